from collections.abc import Sequence

from relsym.native.confidence.evidence import Evidence

class Outcomes(Evidence):
    work_per_interval: float
    def __init__(
        self,
        trials: Sequence[float],
        positions: Sequence[int],
        labels: Sequence[int],
        layers: Sequence[dict[tuple[float, ...], int]],
        risk: float,
    ) -> None: ...
