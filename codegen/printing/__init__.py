"""Stage 4: from the graph to C statements."""
