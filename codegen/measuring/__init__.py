"""Stage 8: the compiled kernel against mpmath."""
