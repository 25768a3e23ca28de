import numpy as _numpy
import numpy.typing as _numpy_typing

class Solver:
    sources: _numpy_typing.NDArray[_numpy.intp]
    targets: _numpy_typing.NDArray[_numpy.intp]
    def __init__(
        self,
        sources: _numpy_typing.ArrayLike,
        targets: _numpy_typing.ArrayLike,
        kinds: _numpy_typing.ArrayLike,
        initial: _numpy_typing.ArrayLike,
        failed: _numpy_typing.ArrayLike,
    ) -> None: ...
    def plan(
        self, position: _numpy_typing.ArrayLike, most_links: float = ..., most_work: float = ...
    ) -> bool: ...
    def without_elimination(
        self, rates: _numpy_typing.NDArray[_numpy.float64], moments: bool
    ) -> _numpy_typing.NDArray[_numpy.float64] | None: ...
    def long_run(
        self, rates: _numpy_typing.ArrayLike, states: bool = ...
    ) -> _numpy_typing.NDArray[_numpy.float64]: ...
    def moments(self, rates: _numpy_typing.ArrayLike) -> _numpy_typing.NDArray[_numpy.float64]: ...
    def carry(
        self,
        rates: _numpy_typing.ArrayLike,
        rows: _numpy_typing.ArrayLike,
        spans: _numpy_typing.ArrayLike,
        averaged: bool = ...,
    ) -> _numpy_typing.NDArray[_numpy.float64]: ...
    def half_life(
        self, rates: _numpy_typing.ArrayLike, alive: _numpy_typing.ArrayLike
    ) -> tuple[
        float, _numpy_typing.NDArray[_numpy.float64], _numpy_typing.NDArray[_numpy.float64]
    ]: ...
    def transient(
        self,
        rates: _numpy_typing.ArrayLike,
        t: _numpy_typing.ArrayLike,
        states: bool = ...,
        start: _numpy_typing.ArrayLike | None = ...,
    ) -> _numpy_typing.NDArray[_numpy.float64]: ...
