"""Stage 6: from files to a loaded module or a package."""
