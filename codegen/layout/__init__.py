"""Stage 5: Jinja lays the statements out as files."""
