"""``python -m relsym`` is the ``relsym`` command."""

from relsym.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())
