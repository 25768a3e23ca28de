from collections.abc import Sequence

import numpy

from relsym.native.confidence.evidence import Evidence

_Doubles = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]

class TooManyOutcomes(Exception): ...

class Outcomes(Evidence):
    def __init__(
        self,
        trials: Sequence[float],
        failures: Sequence[float],
        positions: Sequence[int],
        fails: _Doubles,
        works: _Doubles,
        risk: float,
        steps: float,
        grain: float,
    ) -> None: ...
