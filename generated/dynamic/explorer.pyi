# Type stubs.
#
# Written by relsym from derivations/dynamic/explorer.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

from relsym.native.dynamic.explorer import *
