"""Stage 7: from files to a loaded module or a package."""
