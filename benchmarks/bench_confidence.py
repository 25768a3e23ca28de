"""Confidence bounds.

The peer for the pass/fail paper's table is SciPy's SLSQP from 25 starts, with exact gradients of
the objective and of the constraint. It finds a point, where relsym also proves that none is worse.
The 50-unit plans have 50 to 400 trials and 0 to 3 failures for each unit.
"""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from harness import Options, Row, duration, race, speedup
from scipy.optimize import minimize
from scipy.special import bdtr, comb

from relsym import Structure, confidence

UNITS = ["p1", "p2", "p3", "p4", "p5"]
EXAMPLE = Structure.parse("p3 & p4 & atleast(2, p1, p2, p5)")
ROWS = [(0, 2, 1, 0, 1), (1, 1, 2, 1, 0), (0, 1, 2, 2, 1)]
TABLE = [(n, row, level) for n in (10, 15, 20) for row in ROWS for level in (0.9, 0.95)]


def bridge(a: str, b: str, c: str, d: str, e: str) -> Structure:
    return Structure.from_paths([[a, d], [b, e], [a, c, e], [b, c, d]])


def reliability_and_gradient(p: Any) -> tuple[float, Any]:
    a, b, c, d, e = p.tolist()
    vote, string = a * b + a * e + b * e - 2 * a * b * e, c * d
    by_vote = [string * (x + y - 2 * x * y) for x, y in ((b, e), (a, e), (a, b))]
    return string * vote, np.array([by_vote[0], by_vote[1], d * vote, c * vote, by_vote[2]])


def slsqp(n: int, row: tuple[int, ...], level: float) -> float:
    failures, floor = np.array(row), np.log(1 - level)
    factor = comb(n, failures) * (n - failures)

    def slack(p: Any) -> float:
        return float(np.log(bdtr(failures, n, 1 - p)).sum() - floor)

    def slopes(p: Any) -> Any:
        return factor * p ** (n - failures - 1) * (1 - p) ** failures / bdtr(failures, n, 1 - p)

    options = {
        "jac": True,
        "method": "SLSQP",
        "bounds": [(0.01, 1)] * 5,
        "constraints": {"type": "ineq", "fun": slack, "jac": slopes},
    }
    starts = np.random.default_rng(0).uniform(0.5, 1, (25, 5))
    ends = [minimize(reliability_and_gradient, start, **options) for start in starts]
    return float(min(end.fun for end in ends if slack(end.x) > -1e-6))


def ours(n: int, row: tuple[int, ...], level: float) -> float:
    failures = dict(zip(UNITS, row, strict=True))
    return float(confidence.system_bound(EXAMPLE, n, failures, level, "product").reliability)


def timed_row(case: str, call: Any, at_most: float | None) -> Row:
    seconds, bound = race({"relsym": call}, rounds=2)["relsym"], call()
    verdict = "certified" if bound.certified else f"not certified, gap {bound.gap:.2g}"
    return Row(case, f"{duration(seconds)}, {verdict}", seconds, "s", at_most=at_most)


def large_systems() -> dict[str, Structure]:
    names = [f"u{number}" for number in range(50)]

    def groups(size: int) -> list[list[str]]:
        return [names[first : first + size] for first in range(0, 50, size)]

    return {
        "in series": Structure.all_of(names),
        "in parallel": Structure.any_of(names),
        "as 25 pairs in series": Structure.all_of([Structure.any_of(each) for each in groups(2)]),
        "as 5 strings in parallel": Structure.any_of(
            [Structure.all_of(each) for each in groups(10)]
        ),
        "as 10 bridges in series": Structure.all_of([bridge(*each) for each in groups(5)]),
        "of which 45 must work": Structure.at_least(45, names),
    }


def measure(options: Options) -> Iterator[Row]:
    solvers = {"relsym": ours, "SLSQP": slsqp}
    tables = {
        name: lambda solve=solve: [solve(*case) for case in TABLE]
        for name, solve in solvers.items()
    }
    yield speedup("The paper's 18 minima", race(tables, rounds=4), at_least=50)
    excess = max(np.subtract(tables["relsym"](), tables["SLSQP"]()))
    note = "SLSQP may end 1e-6 outside the set"
    yield Row("Most by which one is above SLSQP's", note, max(excess, 0.0), "", at_most=1e-6)

    usual = bridge(*UNITS)
    for row in ((1, 1, 2, 1, 1), (3, 3, 0, 0, 0)):
        call = partial(
            confidence.system_bound, usual, 20, dict(zip(UNITS, row, strict=True)), method="buehler"
        )
        yield timed_row(f"`buehler`, bridge, n = 20, failures {row}", call, 10)

    generator = np.random.default_rng(0)
    for case, system in large_systems().items():
        trials = {name: int(generator.integers(50, 401)) for name in system.components}
        failures = {name: int(generator.integers(0, 4)) for name in system.components}
        call = partial(confidence.system_bound, system, trials, failures, method="fisher")
        yield timed_row(f"`fisher`, 50 units {case}", call, 1)

    times = np.geomspace(1e-3, 1e3, 100_000)
    call = partial(confidence.parallel_bound, times, [100, 250, 900], [1, 0, 2])
    seconds = race({"relsym": call})["relsym"]
    yield Row("`parallel_bound`, 3 units, 10⁵ times", duration(seconds), seconds * 1e4, "ns a time")
