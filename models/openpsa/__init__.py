"""Keeps a public import path working. The format itself is `relsym.formats.openpsa`."""
