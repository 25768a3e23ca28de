# Type stubs.
#
# Written by relsym from derivations/markov/solver.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

import numpy as _numpy
import numpy.typing as _arrays

class Solver:
    sources: _arrays.NDArray[_numpy.intp]
    targets: _arrays.NDArray[_numpy.intp]
    def __init__(
        self,
        sources: _arrays.ArrayLike,
        targets: _arrays.ArrayLike,
        kinds: _arrays.ArrayLike,
        initial: _arrays.ArrayLike,
        failed: _arrays.ArrayLike,
    ) -> None: ...
    def plan(
        self, position: _arrays.ArrayLike, most_links: float = ..., most_work: float = ...
    ) -> bool: ...
    def without_elimination(
        self, rates: _arrays.NDArray[_numpy.float64], moments: bool
    ) -> _arrays.NDArray[_numpy.float64] | None: ...
    def long_run(
        self, rates: _arrays.ArrayLike, states: bool = ...
    ) -> _arrays.NDArray[_numpy.float64]: ...
    def moments(self, rates: _arrays.ArrayLike) -> _arrays.NDArray[_numpy.float64]: ...
    def transient(
        self,
        rates: _arrays.ArrayLike,
        t: _arrays.ArrayLike,
        states: bool = ...,
        start: _arrays.ArrayLike | None = ...,
    ) -> _arrays.NDArray[_numpy.float64]: ...
