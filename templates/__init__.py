"""Jinja files: modules, stubs, the package skeleton and the report."""

from pathlib import Path

FOLDER = Path(__file__).parent
