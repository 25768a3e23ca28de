"""Lifetimes, standby and design tools.

relsym is called through its public API, with its input checks. NumPy has the same formula in its
best form: Horner's rule and `expm1`, with the number of spares written in. SciPy's regularised
incomplete beta and gamma functions are the accurate rivals for the probability of failure. The
allocation has weights that are not whole numbers, and a limit of three units a stage.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
from harness import Options, Row, race, speedup, timings
from scipy import special

from relsym import design, lifetimes, standby

RATE, STANDBY_RATE = 1e-3, 1e-4


def numpy_warm(t: np.ndarray) -> np.ndarray:
    a, x = RATE / STANDBY_RATE, -np.expm1(-STANDBY_RATE * t)
    second = a * (a + 1) / 2
    return np.exp(-RATE * t) * (1 + x * (a + x * (second + x * (second * (a + 2) / 3))))


def numpy_cold(t: np.ndarray) -> np.ndarray:
    x = RATE * t
    return np.exp(-x) * (1 + x * (1 + x * (1 / 2 + x * (1 / 6))))


def arrays() -> Iterator[Row]:
    t = np.random.default_rng(1).uniform(0, 10_000, 10**6)
    warm, cold = standby.warm(RATE, STANDBY_RATE, 3), standby.cold(RATE, 3)

    def scipy_warm(spares: int, t: np.ndarray) -> np.ndarray:
        return special.betainc(spares + 1, RATE / STANDBY_RATE, -np.expm1(-STANDBY_RATE * t))

    def scipy_cold(spares: int, t: np.ndarray) -> np.ndarray:
        return special.gammainc(spares + 1, RATE * t)

    def scipy_hot(t: np.ndarray) -> np.ndarray:
        return special.betainc(201, 1, -np.expm1(-RATE * t))

    many_warm, many_cold = standby.warm(RATE, STANDBY_RATE, 30), standby.cold(RATE, 30)
    for case, ours, peer, theirs, target in (
        ("Warm standby, 3 spares: sf", warm.sf, "NumPy", numpy_warm, 1.5),
        ("Cold standby, 3 spares: sf", cold.sf, "NumPy", numpy_cold, None),
        ("Warm standby, 3 spares: cdf", warm.cdf, "SciPy", partial(scipy_warm, 3), 2),
        ("Cold standby, 3 spares: cdf", cold.cdf, "SciPy", partial(scipy_cold, 3), 2),
        ("Warm standby, 30 spares: cdf", many_warm.cdf, "SciPy", partial(scipy_warm, 30), 2),
        ("Cold standby, 30 spares: cdf", many_cold.cdf, "SciPy", partial(scipy_cold, 30), 2),
        ("Hot standby, 200 spares: cdf", standby.hot(RATE, 200).cdf, "SciPy", scipy_hot, None),
    ):
        np.testing.assert_allclose(ours(t), theirs(t), rtol=1e-11, atol=1e-280)
        times = race({"relsym": partial(ours, t), peer: partial(theirs, t)}, rounds=5)
        yield speedup(f"{case} at 10⁶ times", times, target)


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
    yield from arrays()
    yield from scalar_calls()
    source = np.random.default_rng(2)
    failures, weights = source.uniform(0.01, 0.3, 50), source.uniform(1, 10, 50)
    solve = partial(design.allocate_redundancy, failures, weights, 3 * weights.sum())
    times = race({"relsym": solve}, rounds=3)
    yield Row("Exact allocation over 50 stages", timings(times), times["relsym"], "s", None, 1)
    unit = lifetimes.Weibull(2, 1000)
    times = race({"relsym": lambda: standby.cold(unit, 3).sf(3000.0)}, rounds=2)
    yield Row("Cold standby of 4 Weibull units, first call", timings(times), times["relsym"], "s")
