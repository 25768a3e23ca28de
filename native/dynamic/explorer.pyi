import enum as _enum
import typing as _typing

import numpy as _numpy
import numpy.typing as _numpy_typing

class Role(_enum.IntEnum):
    EVENT = 0
    VOTE = 1
    PAND = 2
    PAND_EXCL = 3
    POR = 4
    POR_EXCL = 5
    SPARE = 6
    DEPENDENCY = 7
    SEQ = 8
    MUTEX = 9

class Cell(_enum.IntEnum):
    OPEN = 0
    FAILED = 1
    SAFE = 2
    GONE = 3
    ACTIVE = 4
    TAKEN = 8

class Node(_enum.IntEnum):
    DOWN = 0
    TIMED = 1
    CHANCE = 2
    CHOICE = 3

_Indices: _typing.TypeAlias = _numpy_typing.NDArray[_numpy.int64]

class Explorer:
    count: int
    bytes_used: int
    contest: tuple[int, int, int] | None
    def __init__(
        self, program: _typing.Any, swaps: list[list[int]], conflicts: list[int], dropping: bool
    ) -> None: ...
    def advance(self, work: int, most_states: int) -> bool: ...
    def merged(self, lumping: bool) -> tuple[int, _Indices, _Indices, _Indices, _Indices]: ...
