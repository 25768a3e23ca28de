"""Plain descriptions of systems and data."""
