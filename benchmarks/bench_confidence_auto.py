"""What `auto` gives for pass/fail tests, beside `buehler` and `fisher`.

Plans are drawn from a fixed seed. The cap is measured where it costs most: on the first outcome
past the best-ranked ones, along a random line of growing failures.
"""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from harness import Options, Row, duration, race

from relsym import Structure, confidence
from relsym.confidence._inputs import system_of
from relsym.confidence._plan import Plan

SMALL = ["a & b", "a | b", "a & b & c", "a & (b | c)", "a | b & c", "atleast(2, a, b, c)"]
LARGE = [
    "a & b & c & d",
    "(a | b) & (c | d)",
    "a & b & (c | d)",
    "a & b & c & d & e",
    "(a | b) & (c | d) & e",
    "a & d | b & e | a & c & e | b & c & d",
    "(a | b) & (c | d) & (e | f)",
]


def named(s: Structure, counts: Any) -> dict[str, int]:
    return dict(zip(s.components, counts.tolist(), strict=True))


def bound(s: Structure, trials: Any, failures: Any, method: str = "auto") -> confidence.Bound:
    tests = named(s, trials), named(s, failures)
    return confidence.system_bound(s, *tests, method=method, tolerance=1e-3, effort=0.1)


def plans(texts: list[str], count: int, least: float, most: float) -> Iterator[tuple[Any, ...]]:
    """A structure, trials within a factor of 3 of one another, and up to 3 failures."""
    generator = np.random.default_rng(0)
    for number in range(count):
        s = Structure.parse(texts[number % len(texts)])
        size = len(s.components)
        typical = np.exp(generator.uniform(np.log(least), np.log(most)))
        trials = (typical * 3 ** generator.uniform(0, 1, size)).astype(int)
        failures = generator.multinomial(generator.integers(1, 4), trials / trials.sum())
        yield s, trials, failures, generator.dirichlet(np.ones(size))


def cost_of_the_cap(s: Structure, trials: Any, direction: Any) -> float:
    def outcome(total: int) -> Any:
        return np.minimum(np.floor(total * direction), trials - 1).astype(int)

    leaders = Plan(system_of(s, None), named(s, trials), 0.9, "auto", "lower").leaders
    assert leaders is not None
    totals = np.unique(np.geomspace(4, 20 * trials.max(), 200).astype(int))
    rest = (n for n in totals if leaders.up_to(outcome(n)[leaders.ranking.kinds]) is None)
    if (first := next(rest, None)) is None:
        return 0.0
    auto, fisher = (bound(s, trials, outcome(first), each) for each in ("auto", "fisher"))
    return float(auto.unreliability / fisher.unreliability - 1)


def measure(options: Options) -> Iterator[Row]:
    series = Structure.all_of(list("abcdef"))
    for failed in ({"a": 2}, {"a": 1, "b": 1}):
        call = partial(confidence.system_bound, series, 25, dict.fromkeys("abcdef", 0) | failed)
        seconds = race({"relsym": call}, rounds=2)["relsym"]
        note = f"{duration(seconds)}, {'certified' if call().certified else 'not certified'}"
        case = f"Six in series, n = 25, failures {tuple(failed.values())}"
        yield Row(case, note, seconds, "s", at_most=1)

    ratios = np.array(
        [
            [bound(*plan[:3], method).unreliability for method in ("auto", "buehler", "fisher")]
            for plan in plans(LARGE, 21, 20, 300)
        ]
    )
    worst = max(ratios[:, 0] / ratios[:, 1])
    yield Row("Up to 3 failures: `auto` over `buehler`", "worst of 21", worst, "", at_most=1.1)
    yield Row("The same: `auto` over `fisher`", "worst of 21", max(ratios[:, 0] / ratios[:, 2]), "")

    costs = [cost_of_the_cap(s, n, line) for s, n, _, line in plans(LARGE, 14, 20, 1e4)]
    note = f"worst of 14; median {100 * np.median(costs):.1f} %"
    yield Row("The cap adds to `fisher`'s unreliability", note, 100 * max(costs), "%")

    rises = np.array(
        [
            max(
                bound(s, trials + one, failures).unreliability
                for one in np.eye(len(line), dtype=int)
            )
            / bound(s, trials, failures).unreliability
            for s, trials, failures, line in plans(SMALL, 300, 5, 50)
        ]
    )
    note = f"worst of 300; it adds anything in {100 * np.mean(rises > 1.002):.0f} %"
    yield Row("One more passed trial adds to the unreliability", note, 100 * (rises.max() - 1), "%")
