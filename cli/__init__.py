"""The ``relsym`` command."""
