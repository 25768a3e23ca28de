"""Scalar calls and design tools.

relsym is called through its public API, with its input checks. The allocation has weights that are
not whole numbers, and a limit of three units a stage.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
from harness import Options, Row, race, timings

from relsym import design, lifetimes, standby

RATE, STANDBY_RATE = 1e-3, 1e-4


def scalar_calls() -> Iterator[Row]:
    laws = {
        "Exponential": lifetimes.Exponential(RATE),
        "Weibull": lifetimes.Weibull(1.5, 8000),
        "Gamma": lifetimes.Gamma(2.5, RATE),
        "Lognormal": lifetimes.Lognormal(7, 1),
        "warm standby": standby.warm(RATE, STANDBY_RATE, 3),
    }
    for name, law in laws.items():
        functions = ("sf", "cdf", "pdf", "hazard")
        times = race({each: partial(getattr(law, each), 1e3) for each in functions}, rounds=15)
        yield Row(
            f"Slowest scalar call, {name}", timings(times), max(times.values()) * 1e6, "µs", None, 3
        )


def measure(options: Options) -> Iterator[Row]:
    yield from scalar_calls()
    source = np.random.default_rng(2)
    failures, weights = source.uniform(0.01, 0.3, 50), source.uniform(1, 10, 50)
    solve = partial(design.allocate_redundancy, failures, weights, 3 * weights.sum())
    times = race({"relsym": solve}, rounds=3)
    yield Row("Exact allocation over 50 stages", timings(times), times["relsym"], "s", None, 1)
    unit = lifetimes.Weibull(2, 1000)
    times = race({"relsym": lambda: standby.cold(unit, 3).sf(3000.0)}, rounds=2)
    yield Row("Cold standby of 4 Weibull units, first call", timings(times), times["relsym"], "s")
