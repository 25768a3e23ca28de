# Type stubs.
#
# Written by relsym from derivations/markov/solver.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

import numpy as _numpy
import numpy.typing as _typing

class Solver:
    sources: _typing.NDArray[_numpy.intp]
    targets: _typing.NDArray[_numpy.intp]
    def __init__(
        self,
        sources: _typing.ArrayLike,
        targets: _typing.ArrayLike,
        kinds: _typing.ArrayLike,
        initial: _typing.ArrayLike,
        failed: _typing.ArrayLike,
    ) -> None: ...
    def plan(
        self, position: _typing.ArrayLike, most_links: float = ..., most_work: float = ...
    ) -> bool: ...
    def without_elimination(
        self, rates: _typing.NDArray[_numpy.float64], moments: bool
    ) -> _typing.NDArray[_numpy.float64] | None: ...
    def long_run(
        self, rates: _typing.ArrayLike, states: bool = ...
    ) -> _typing.NDArray[_numpy.float64]: ...
    def moments(self, rates: _typing.ArrayLike) -> _typing.NDArray[_numpy.float64]: ...
    def transient(
        self,
        rates: _typing.ArrayLike,
        t: _typing.ArrayLike,
        states: bool = ...,
        start: _typing.ArrayLike | None = ...,
    ) -> _typing.NDArray[_numpy.float64]: ...
