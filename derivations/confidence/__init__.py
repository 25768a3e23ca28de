"""Confidence bounds on a system's reliability from tests of its units."""
