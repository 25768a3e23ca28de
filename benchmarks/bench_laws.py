"""Laws and standby groups.

Each function is called through the public API, with its input checks, at 10⁶ random times. The peer
is the fastest form in NumPy or `scipy.special` that keeps the digits of a small value, with the
number of spares written in, Horner's rule, and shared parts computed once. Times are relsym's and
then the peer's, and a law's figure is the lowest of its four. The exponential and Rayleigh hazards
are a constant and one product, so both sides wait on memory; relsym also checks the times.
"""

import math
import statistics
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import sympy
from harness import Options, Row, race
from numpy import exp, expm1, log, log1p
from scipy import special

from relsym import lifetimes, standby
from relsym.derivations.standby import recurrence, switches

RATE = 1e-3
BY_INSTRUCTION_SET = True
FUNCTIONS = ("sf", "cdf", "pdf", "hazard")
Forms = tuple[Callable[[Any], Any], ...]


def horner(x: Any, coefficients: list[float]) -> Any:
    total = x * coefficients[-1]
    for each in coefficients[-2:0:-1]:
        total += each
        total *= x
    total += coefficients[0]
    return total


def exponential() -> Forms:
    return (
        lambda t: exp(-RATE * t),
        lambda t: -expm1(-RATE * t),
        lambda t: RATE * exp(-RATE * t),
        lambda t: np.full(t.shape, RATE),
    )


def weibull(shape: float, scale: float) -> Forms:
    def pdf(t: Any) -> Any:
        level = (t * (1 / scale)) ** shape
        return shape * level / t * exp(-level)

    return (
        lambda t: exp(-((t * (1 / scale)) ** shape)),
        lambda t: -expm1(-((t * (1 / scale)) ** shape)),
        pdf,
        lambda t: shape / scale**shape * t ** (shape - 1),
    )


def rayleigh(sigma: float) -> Forms:
    return (
        lambda t: exp(t * t * (-0.5 / sigma**2)),
        lambda t: -expm1(t * t * (-0.5 / sigma**2)),
        lambda t: exp(t * t * (-0.5 / sigma**2)) * t * sigma**-2,
        lambda t: t * sigma**-2,
    )


def gamma(shape: float) -> Forms:
    def sf(t: Any) -> Any:
        return special.gammaincc(shape, RATE * t)

    def pdf(t: Any) -> Any:
        return exp((shape - 1) * log(t) - RATE * t + (shape * log(RATE) - math.lgamma(shape)))

    return sf, lambda t: special.gammainc(shape, RATE * t), pdf, lambda t: pdf(t) / sf(t)


def gaussian(mu: float, sigma: float, logarithmic: bool) -> Forms:
    def score(t: Any, scale: float) -> Any:
        return ((log(t) if logarithmic else t) - mu) * (scale / sigma)

    def per_time(value: Any, t: Any) -> Any:
        return value / t if logarithmic else value

    half, peak = math.sqrt(0.5), 1 / (sigma * math.sqrt(2 * math.pi))
    return (
        lambda t: special.ndtr(score(t, -1)),
        lambda t: special.ndtr(score(t, 1)),
        lambda t: per_time(exp(-(score(t, half) ** 2)) * peak, t),
        lambda t: per_time(2 * peak / special.erfcx(score(t, half)), t),
    )


def warm(rate: float, waiting: float, spares: int) -> Forms:
    terms = [1.0]
    for k in range(spares):
        terms.append(terms[-1] * (rate + k * waiting) / (k + 1) / (-waiting if waiting else 1))
    last = terms[-1] * (rate + spares * waiting)

    def variable(t: Any) -> Any:
        return expm1(-waiting * t) if waiting else t

    def power(x: Any) -> Any:
        return math.prod([x] * (spares - 1), start=x) if spares <= 4 else abs(x) ** spares

    def cdf(t: Any) -> Any:
        if waiting:
            return special.betainc(spares + 1, rate / waiting, -variable(t))
        return special.gammainc(spares + 1, rate * t)

    def hazard(t: Any) -> Any:
        x = variable(t)
        return last * power(x) / horner(x, terms)

    return (
        lambda t: exp(-rate * t) * horner(variable(t), terms),
        cdf,
        lambda t: last * power(variable(t)) * exp(-rate * t),
        hazard,
    )


def hot_pair() -> Forms:
    def sf(t: Any) -> Any:
        kept = exp(-RATE * t)
        return kept * (2 - kept)

    def hazard(t: Any) -> Any:
        x = expm1(-RATE * t)
        return 2 * RATE * x / (x - 1)

    return (
        sf,
        lambda t: expm1(-RATE * t) ** 2,
        lambda t: -2 * RATE * exp(-RATE * t) * expm1(-RATE * t),
        hazard,
    )


def hot(spares: int) -> Forms:
    def hazard(t: Any) -> Any:
        kept = exp(-RATE * t)
        level = log1p(-kept)
        return -(spares + 1) * RATE * kept * exp(spares * level) / expm1((spares + 1) * level)

    return (
        lambda t: -expm1((spares + 1) * log1p(-exp(-RATE * t))),
        lambda t: (-expm1(-RATE * t)) ** (spares + 1),
        lambda t: (spares + 1) * RATE * exp(-RATE * t) * (-expm1(-RATE * t)) ** spares,
        hazard,
    )


def bare_main(switch: float, spares: int) -> Forms:
    """The integrated recurrence, which cancels: for want of a closed form that keeps its digits."""
    time, kept = recurrence.t, sympy.Symbol("kept")
    exact = switches.bare_main(spares) * sympy.exp(recurrence.rate * time)
    left = sympy.powsimp(exact.expand())
    falling = recurrence.rate * left - left.diff(time)

    def nested(formula: Any) -> Any:
        plain = formula.subs(sympy.exp(-recurrence.switch_rate * time), kept)
        numbers = plain.subs({recurrence.rate: RATE, recurrence.switch_rate: switch})
        return sympy.lambdify([time, kept], sympy.horner(numbers.expand(), wrt=time))

    left, falling = nested(left), nested(falling)

    def sf(t: Any) -> Any:
        return exp(-RATE * t) * left(t, exp(-switch * t))

    def hazard(t: Any) -> Any:
        kept = exp(-switch * t)
        return falling(t, kept) / left(t, kept)

    return sf, lambda t: 1 - sf(t), lambda t: exp(-RATE * t) * falling(t, exp(-switch * t)), hazard


def laws() -> Iterator[tuple[str, Any, Forms]]:
    """Each has most of its mass within the times that are drawn."""
    yield "Exponential", lifetimes.Exponential(RATE), exponential()
    yield "Weibull", lifetimes.Weibull(1.7, 4000), weibull(1.7, 4000)
    yield "Rayleigh", lifetimes.Rayleigh(3000), rayleigh(3000)
    yield "Gamma", lifetimes.Gamma(2.5, RATE), gamma(2.5)
    yield "Normal", lifetimes.Normal(5000, 1500), gaussian(5000, 1500, False)
    yield "Lognormal", lifetimes.Lognormal(8, 0.6), gaussian(8, 0.6, True)
    yield "Cold standby, 3 spares", standby.cold(RATE, 3), warm(RATE, 0, 3)
    yield "Cold standby, 30 spares", standby.cold(5e-3, 30), warm(5e-3, 0, 30)
    yield "Warm standby, 3 spares", standby.warm(RATE, 1e-4, 3), warm(RATE, 1e-4, 3)
    yield "Warm standby, 30 spares", standby.warm(4e-3, 1e-4, 30), warm(4e-3, 1e-4, 30)
    yield "Hot standby, 1 spare", standby.hot(RATE, 1), hot_pair()
    yield "Hot standby, 200 spares", standby.hot(RATE, 200), hot(200)
    yield "3 out of 5", standby.k_out_of_n(2e-4, 3, 5), warm(6e-4, 2e-4, 2)
    yield "Switched, 3 spares", standby.switched(RATE, 1e-4, 3), warm(RATE + 1e-4, 1e-4, 3)
    for spares, counted in ((1, "1 spare"), (3, "3 spares")):
        unswitched = standby.switched(RATE, 1e-4, spares, main_switched=False)
        yield f"Main unit without a switch, {counted}", unswitched, bare_main(1e-4, spares)


def measure(options: Options) -> Iterator[Row]:
    t, every = np.random.default_rng(1).uniform(1, 10_000, 10**6), []
    for case, law, forms in laws():
        ratios, measured = [], []
        for name, theirs in zip(FUNCTIONS, forms, strict=True):
            ours, some = getattr(law, name), t[:2000]
            np.testing.assert_allclose(ours(some), theirs(some), rtol=1e-9, atol=1e-12)
            times = race({"relsym": partial(ours, t), "peer": partial(theirs, t)}, 3, least=0.01)
            measured.append(f"{name} {times['relsym'] * 1e3:.3g} : {times['peer'] * 1e3:.3g}")
            ratios.append(times["peer"] / times["relsym"])
        every += ratios
        yield Row(case, f"{', '.join(measured)} ms", min(ratios), at_least=1.5)
    mean, counted = statistics.geometric_mean(every), f"{len(every)} functions"
    yield Row("geometric mean", counted, mean, at_least=2.5)
