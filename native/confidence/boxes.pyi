from collections.abc import Callable

import numpy

from relsym.native.confidence.evidence import Evidence

_Doubles = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]

class Search:
    work: float
    def __init__(self, evidence: Evidence, fails: _Doubles, works: _Doubles) -> None: ...
    def bracket(
        self,
        tolerance: float,
        work: float,
        polish: float = 0,
        report: Callable[[float], None] | None = None,
        goal: tuple[float, float] | None = None,
    ) -> tuple[tuple[float, float], tuple[float, float], list[float]]: ...
    def spend(self, budget: float) -> None: ...
    def line(self, reach: float, tolerance: float, work: float) -> tuple[float, float, float]: ...
