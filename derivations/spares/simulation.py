"""The policies played out event by event, with none of their formulas."""

import math
import random
from collections.abc import Sequence
from statistics import fmean, stdev

BATCHES = 40


def simulate(
    rates: Sequence[float],
    *,
    period: float = math.inf,
    order_after: int | None = None,
    lead_time: float = 0.0,
    restockings: int = 8000,
    seed: int = 1,
) -> tuple[float, float]:
    """The share of time that the system is down, and its standard error by batch means.

    Restocking is planned `period` after the last one. The failure numbered `order_after` places an
    order that takes `lead_time`. Whichever comes first fills the stock and cancels the other.
    """
    source = random.Random(seed)
    clock, failed, delivery = 0.0, 0, period
    batches = []
    for _ in range(BATCHES):
        opened, down, deliveries = clock, 0.0, 0
        while deliveries < restockings // BATCHES:
            working = failed < len(rates)
            failure = clock + source.expovariate(rates[failed]) if working else math.inf
            if failure < delivery:
                clock, failed = failure, failed + 1
                if failed == order_after:
                    delivery = min(delivery, clock + lead_time)
            else:
                down += 0.0 if working else delivery - clock
                clock, failed, deliveries = delivery, 0, deliveries + 1
                delivery = clock + period
        batches.append((down, clock - opened))
    share = math.fsum(down for down, _ in batches) / clock
    scatter = stdev(down - share * length for down, length in batches)
    return share, scatter / fmean(length for _, length in batches) / math.sqrt(BATCHES)
