"""The cycle of each policy, for arrays of processes and arguments that are already checked."""

import math
from typing import Any, NamedTuple

import numpy as np

from relsym.generated.passage.evaluation import DOWN_SHARE
from relsym.generated.spares import policies as kernels
from relsym.models.errors import InputError
from relsym.models.parts import EMPTY_CYCLE
from relsym.passage import Passage

RATES_TOO_SMALL = "rates are too small for this unit of time: the mean time to pass them overflows"


class Cycle(NamedTuple):
    unavailability: Any
    availability: Any
    length: Any
    down_time: Any


def anywhere(condition: Any) -> bool:
    """As `np.any`, which takes longer over one value than a policy's own arithmetic does."""
    return condition if isinstance(condition, bool) else bool(condition.any())


class Planned:
    """An order after so many failures. Periodic restocking is an order after none."""

    def __init__(self, passage: Passage, order_after: Any, lead_time: Any) -> None:
        if anywhere((order_after == 0) & (lead_time == 0)):
            raise InputError(EMPTY_CYCLE)
        waiting, self._left = passage.split(order_after)
        self._wait, self._lead_time = waiting.mean(), lead_time
        if anywhere(self._wait == math.inf):
            raise InputError(RATES_TOO_SMALL)

    def exact(self) -> Cycle:
        down, up = self._left.shares(self._lead_time)
        return Cycle(*kernels.planned_cycle(self._wait, self._lead_time, down, up))

    def bounds(self, order: int) -> list[Any]:
        shares = self._left.bounds(DOWN_SHARE, self._lead_time, order)
        return [kernels.planned_cycle(self._wait, self._lead_time, each, 0.0)[0] for each in shares]


class Emergency:
    """Restocking every period, or a lead time after the system fails if that is sooner."""

    def __init__(self, passage: Passage, period: Any, lead_time: Any) -> None:
        self._passage, self._period = passage, period
        # An order that takes longer than the period never arrives first.
        single = isinstance(lead_time, float) and isinstance(period, float)
        self._lead_time = min(lead_time, period) if single else np.minimum(lead_time, period)
        self._fraction, self._before = self._lead_time / period, period - self._lead_time

    def exact(self) -> Cycle:
        down, up = self._passage.shares(self._period)
        early_down, early_up = self._passage.shares(self._before)
        before = early_down * (self._before / self._period)
        window = self._passage.window_share(self._period, self._fraction, down, before)
        return Cycle(*kernels.emergency_cycle(self._period, self._lead_time, window, early_up, up))

    def bounds(self, order: int) -> list[Any]:
        windows = self._passage.bounds(DOWN_SHARE, self._period, order, self._fraction)
        early = self._passage.bounds(DOWN_SHARE, self._before, order)
        return [
            kernels.emergency_bound(self._period, self._lead_time, window, down)
            for window, down in zip(windows, early, strict=True)
        ]
