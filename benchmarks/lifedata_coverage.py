"""How often 90 % lower limits hold after a test of fixed length: the table in docs/lifedata.md.

Some units run until a time by which a given number of them is expected to fail. A posterior's
limits are counted among the samples that have a posterior, and the classical limit among all.

    python benchmarks/lifedata_coverage.py [SAMPLES]
"""

import sys
from contextlib import suppress
from typing import Any

import numpy as np
from scipy import stats

from relsym import InputError, lifedata

CONFIDENCE = 0.9
# The units, and how many of them are expected to fail.
TESTS = ((20, 2.3), (20, 5), (20, 10), (100, 30))
# The first two have posteriors in closed form, so they can afford five times the samples.
LAWS = {
    "exponential": (stats.expon(), 1, 5),
    "weibull": (stats.weibull_min(2), 2, 5),
    "gamma": (stats.gamma(3), None, 1),
    "lognormal": (stats.lognorm(0.7), None, 1),
    "normal": (stats.norm(6, 1), None, 1),
    "loglogistic": (stats.fisk(3), None, 1),
}


def coverage(family: str, units: int, expected: float, samples: int) -> list[str]:
    """Of the posterior's MTTF and R at the end of the test, and of the classical limit."""
    law, shape, repeats = LAWS[family]
    end, mttf = law.ppf(expected / units), law.mean()
    held: Any = [[], [], []]
    for lives in law.rvs((samples * repeats, units), random_state=0):
        data = lifedata.LifeData(intervals=[(t, t) if t < end else (end, np.inf) for t in lives])
        if shape:
            held[2].append(
                lifedata.weibayes(data, shape=shape, confidence=CONFIDENCE).mean() <= mttf
            )
        with suppress(InputError):
            post = lifedata.posterior(data, family=family)
            held[0].append(post.mttf.probability_above(mttf) <= CONFIDENCE)
            held[1].append(
                post.reliability(end).probability_above(1 - expected / units) <= CONFIDENCE
            )
    return [str(len(held[0])), *(f"{np.mean(each):.2f}" if each else "" for each in held)]


def main(samples: int = 400) -> None:
    print("| Family | Failures expected | Samples with a posterior | MTTF | R(T) | `weibayes` |")
    print("|---|---|---|---|---|---|")
    for family in LAWS:
        for units, expected in TESTS:
            cells = [
                family,
                f"{expected:g} of {units}",
                *coverage(family, units, expected, samples),
            ]
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
