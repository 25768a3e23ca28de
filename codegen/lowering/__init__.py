"""Stage 3: from SymPy to a graph of operations on doubles."""
