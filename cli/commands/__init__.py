"""One module for each command, named after it.

A module's docstring is its help. It defines ``add_arguments(parser)`` and ``run(arguments)``, which
returns the exit status. Every module is imported at start-up, so heavy imports go inside ``run``.
"""
