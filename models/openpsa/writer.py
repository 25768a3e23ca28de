"""Forwards to `relsym.formats.openpsa.writer`."""

from relsym.formats.openpsa.writer import write_open_psa

__all__ = ["write_open_psa"]
