"""Stage 6: Jinja lays the statements out as files."""
