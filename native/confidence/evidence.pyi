from collections.abc import Sequence

import numpy

_Doubles = numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]

def hazards_bought(
    trials: float, failures: float, budgets: _Doubles
) -> tuple[_Doubles, _Doubles]: ...

class Evidence:
    work_per_box: float

class Budget(Evidence):
    def __init__(
        self,
        trials: Sequence[float],
        failures: Sequence[float],
        positions: Sequence[int],
        budget: float,
    ) -> None: ...
