"""Life data.

Weibull samples of shape 1.6, with about a quarter of the units censored at times of their own. The
peers fit the same arrays with plots and printing off; `reliability` runs with each of its
optimisers, and the best counts. Every fit must agree with relsym's. The posterior's side includes
the median, limits, mean and deviation of both parameters, the MTTF and one reliability; surpyval's
side is its Bayesian fit alone, under the same log-flat prior. At 10⁵ points that is run once.
"""

import time
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from harness import Options, Row, race, speedup

from relsym import lifedata

OPTIMISERS = ("TNC", "L-BFGS-B", "nelder-mead")


def sample(size: int) -> tuple[Any, Any]:
    """Times, and whether each is censored."""
    source = np.random.default_rng(size)
    lives, ends = 5 * source.weibull(1.6, size), source.uniform(2, 12, size)
    return np.minimum(lives, ends), ends < lives


def most_likely(size: int) -> Row:
    import surpyval
    from reliability.Fitters import Fit_Weibull_2P

    times, censored = sample(size)
    failures, survivors, flags = times[~censored], times[censored], censored.astype(int)

    def by_reliability(optimiser: str) -> float:
        quiet = {"show_probability_plot": False, "print_results": False}
        return Fit_Weibull_2P(failures, survivors, optimizer=optimiser, **quiet).beta

    trial = race({each: partial(by_reliability, each) for each in OPTIMISERS}, rounds=1)

    def by_relsym() -> float:
        fit = lifedata.mle(failures, survivors)
        # The peers work out standard errors as they fit.
        return fit.shape if fit.standard_errors else np.nan

    contenders = {
        "relsym": by_relsym,
        "surpyval": lambda: surpyval.Weibull.fit(times, flags).params[1],
        "reliability": partial(by_reliability, min(trial, key=trial.__getitem__)),
    }
    np.testing.assert_allclose([each() for each in contenders.values()], by_relsym(), rtol=1e-3)
    return speedup(f"Weibull MLE, {size:,} points", race(contenders, rounds=5), at_least=20)


def bayesian(size: int) -> Row:
    import surpyval

    times, censored = sample(size)
    failures, survivors, flags = times[~censored], times[censored], censored.astype(int)
    contenders = {
        "relsym": lambda: lifedata.posterior(failures, survivors).summary(t=2),
        "surpyval": lambda: surpyval.Weibull.fit_bayes(times, flags),
    }
    if size < 1000:
        seconds, peer = race(contenders, rounds=5), contenders["surpyval"]()
    else:
        start = time.perf_counter()
        peer = contenders["surpyval"]()
        seconds = {"surpyval": time.perf_counter() - start}
        seconds = race({"relsym": contenders["relsym"]}, rounds=3) | seconds
    np.testing.assert_allclose(peer.params[1], contenders["relsym"]()["shape"]["median"], rtol=1e-3)
    return speedup(f"Weibull posterior with summaries, {size:,} points", seconds, at_least=10)


def measure(options: Options) -> Iterator[Row]:
    for comparison in (most_likely, bayesian):
        for size in (15, 100_000):
            yield comparison(size)
