"""Plain descriptions of systems and data, and their file readers."""
