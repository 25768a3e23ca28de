"""Stage 7: the compiled kernel against mpmath."""
