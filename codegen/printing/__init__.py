"""Stage 5: from the graph to C statements."""
