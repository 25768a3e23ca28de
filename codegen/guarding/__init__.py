"""Stage 4: bound each result's error, and say what to do where the bound is too large."""
