from collections.abc import Sequence

from relsym.native.confidence.evidence import Budget

class Repairs(Budget):
    def __init__(
        self,
        trials: Sequence[float],
        failures: Sequence[float],
        positions: Sequence[int],
        scales: Sequence[float],
        budget: float,
        ceiling: float,
    ) -> None: ...
