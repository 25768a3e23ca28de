"""Compiled kernels. `relsym generate` writes this folder; do not edit it."""
