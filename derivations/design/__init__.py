"""Design decisions: how many spares, where to put them, when to replace, and what it earns."""
