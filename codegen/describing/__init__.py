"""Stage 1: what a researcher states, as kernels and modules."""
