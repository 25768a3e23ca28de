"""Dynamic fault trees: why their states may be merged, and the formulas of a given tree."""
