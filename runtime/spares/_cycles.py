"""The cycle of each policy, for arrays of processes and arguments that are already checked."""

from typing import Any, NamedTuple

import numpy as np

from relsym._passage import Passage
from relsym.generated.passage.evaluation import DOWN_SHARE
from relsym.generated.spares import policies as kernels
from relsym.models.errors import InputError


class Cycle(NamedTuple):
    unavailability: Any
    availability: Any
    length: Any
    down_time: Any


def _cycle(unavailability: Any, availability: Any, length: Any, down_time: Any) -> Cycle:
    return Cycle(np.minimum(unavailability, 1.0), np.minimum(availability, 1.0), length, down_time)


class Planned:
    """An order after so many failures. Periodic restocking is an order after none."""

    def __init__(self, passage: Passage, order_after: Any, lead_time: Any) -> None:
        if np.any((order_after == 0) & (lead_time == 0)):
            raise InputError("lead_time must be positive if order_after is 0: the cycle is empty")
        waiting, self._left = passage.split(order_after)
        self._wait, self._lead_time = waiting.mean(), lead_time

    def exact(self) -> Cycle:
        down, up = self._left.shares(self._lead_time)
        return _cycle(*kernels.planned_cycle(self._wait, self._lead_time, down, up))

    def bounds(self, order: int) -> list[Any]:
        shares = self._left.bounds(DOWN_SHARE, self._lead_time, order)
        return [kernels.planned_cycle(self._wait, self._lead_time, each, 0.0)[0] for each in shares]


class Emergency:
    """Restocking every period, or a lead time after the system fails if that is sooner."""

    def __init__(self, passage: Passage, period: Any, lead_time: Any) -> None:
        self._passage, self._period = passage, period
        # An order that takes longer than the period never arrives first.
        self._lead_time = np.minimum(lead_time, period)
        self._fraction, self._before = self._lead_time / period, period - self._lead_time

    def exact(self) -> Cycle:
        down, up = self._passage.shares(self._period)
        early_down, early_up = self._passage.shares(self._before)
        before = early_down * (self._before / self._period)
        window = self._passage.window_share(self._period, self._fraction, down, before)
        return _cycle(*kernels.emergency_cycle(self._period, self._lead_time, window, early_up, up))

    def bounds(self, order: int) -> list[Any]:
        windows = self._passage.bounds(DOWN_SHARE, self._period, order, self._fraction)
        early = self._passage.bounds(DOWN_SHARE, self._before, order)
        # More down time goes with less up time before the window, and so with a shorter cycle.
        ups = (np.maximum(1 - each, 0.0) for each in early)
        return [
            np.where(
                self._lead_time > 0,
                kernels.emergency_cycle(self._period, self._lead_time, window, up, 0.0)[0],
                0.0,
            )
            for window, up in zip(windows, ups, strict=True)
        ]
