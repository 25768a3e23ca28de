from collections.abc import Sequence

import numpy

_Doubles = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]

class TooManyOutcomes(Exception): ...

class Ranking:
    def __init__(
        self, trials: Sequence[float], positions: Sequence[int], ranks: _Doubles, limit: float
    ) -> None: ...
    def extents(self) -> list[float]: ...
    def listed(
        self, most: float, steps: float, grain: float
    ) -> list[dict[tuple[float, ...], int]]: ...
