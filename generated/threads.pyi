# Type stubs.
#
# Written by relsym from the thread-count template; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

MOST: int

def get_count() -> int: ...
def set_count(count: int) -> None: ...
