"""How often a method's bound really holds."""

import math
import warnings
from bisect import bisect_left
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real
from relsym.confidence import _inputs
from relsym.confidence._bound import Chances, Effort
from relsym.confidence._plan import Plan
from relsym.generated.confidence.search import binomial_tail
from relsym.models.structure import Structure

SAMPLES = 10_000
MOST_OUTCOMES = 2_000_000
MOST_SEARCHES = 20_000
# Counts of failures beyond a tail this small are left out of the enumeration.
TAIL = 1e-16


class _Judge:
    """Says which outcomes give a bound that holds, with as few searches as it can."""

    def __init__(self, plan: Plan, progress: Callable[[str], None] | None) -> None:
        self.plan, self.progress = plan, progress
        self.kinds = plan.ranking.kinds if plan.ranking else list(plan.shape.positions)
        self.trials = np.array([plan.trials[kind] for kind in self.kinds])
        self.bounds: dict[tuple[float, ...], Chances] = {}

    def holds(self, outcome: Any, truth: Chances) -> bool:
        key = tuple(outcome.tolist())
        if key not in self.bounds:
            failures = np.zeros(len(self.plan.trials))
            failures[self.kinds] = key
            effort = Effort(_inputs.TOLERANCE, 1.0, None)
            self.bounds[key] = self.plan.bracket(failures.tolist(), effort)[1].padded()
            if self.progress is not None:
                self.progress(f"coverage: {len(self.bounds)} bounds found")
        return self.bounds[key].badness >= truth.badness

    def ranked(self, outcomes: Any) -> Any:
        """For each outcome, whether it gets Buehler's bound from a ranking."""
        if leaders := self.plan.leaders:
            return leaders.ranking.holds(leaders.all, outcomes)
        return np.full(len(outcomes), self.plan.ranking is not None)

    def doubtful(self, outcomes: Any, p: Any, q: Any) -> Any:
        """The outcomes whose confidence set may not hold the true point. The rest are covered."""
        spent = np.zeros(len(outcomes))
        for column, n, works, fails in zip(outcomes.T, self.trials, p, q, strict=True):
            counts, places = np.unique(column, return_inverse=True)
            tails = np.where(
                counts < n, binomial_tail(np.maximum(n - counts, 1), counts, works, fails), 1
            )
            spent -= np.log(np.maximum(tails, 1e-300))[places]
        outside = spent > self.plan.budget() * (1 - 1e-9)
        return np.flatnonzero(outside | self.ranked(outcomes) | ~outcomes.any(axis=1))

    def misses(self, outcomes: Any, truth: Chances) -> Any:
        """For each outcome, whether its bound is wrong."""
        ranked, missed = self.ranked(outcomes), np.zeros(len(outcomes), bool)
        missed[~ranked] = [not self.holds(each, truth) for each in outcomes[~ranked]]
        if self.plan.ranking is not None:
            # Buehler's bound falls with the rank, so the wrong ones come first.
            rows = np.flatnonzero(ranked)
            ranks = self.plan.ranking.ranks(outcomes[rows])
            order = rows[np.lexsort((ranks, outcomes[rows].any(axis=1)))]
            wrong = bisect_left(order, True, key=lambda row: self.holds(outcomes[row], truth))
            missed[order[:wrong]] = True
        return missed


def _enumerated(trials: Any, q: Any) -> tuple[Any, Any] | None:
    """Every outcome that can matter, and its probability; None if there are too many."""
    from scipy.stats import binom

    least, most = binom.ppf(TAIL, trials, q), trials - binom.ppf(TAIL, trials, 1 - q)
    most = np.where(q < 1e-9, np.minimum(trials, 20 + 10 * np.ceil(trials * q)), most)
    if math.prod((most - least + 1).tolist()) > MOST_OUTCOMES:
        return None
    counts = [np.arange(low, high + 1) for low, high in zip(least, most, strict=True)]
    weights = reduce(np.multiply.outer, map(binom.pmf, counts, trials, q))
    grid = np.stack(np.meshgrid(*counts, indexing="ij"), axis=-1)
    likely = weights > TAIL / weights.size
    return grid[likely], weights[likely]


def coverage(
    s: Structure,
    trials: Mapping[str, int] | int,
    p: Mapping[str, ArrayLike] | float,
    confidence: float = 0.9,
    method: str = "auto",
    side: str = "lower",
    *,
    types: Mapping[str, str] | None = None,
    samples: int | None = None,
    seed: int = 0,
    progress: Callable[[str], None] | None = None,
) -> Real:
    """The probability that `system_bound` is right, when the units' reliabilities are `p`.

    It adds up the outcomes of the tests. If those are too many it simulates 10,000 tests instead,
    and warns that it did.

    Parameters
    ----------
    s, trials, confidence, method, side, types
        As in `system_bound`.
    p
        The true reliability of each component or tested type. Arrays broadcast, and share work.
    samples, seed
        Simulate this many tests, from this seed, whatever the size.
    progress
        Called with a message after each search.

    Examples
    --------
    >>> from relsym import Structure, confidence
    >>> s, p = Structure.parse("a & b"), {"a": 0.43, "b": 0.51}
    >>> round(confidence.coverage(s, 20, p, method="product"), 3)
    0.84
    >>> confidence.coverage(s, 20, p) >= 0.9
    True
    """
    system = _inputs.system_of(s, types)
    plan = Plan(system, trials, confidence, method, side)
    given = system.by_type("p", p, _arguments.probability)
    draws = SAMPLES if samples is None else _arguments.single_count("samples", samples, 1, 10**7)
    generator = np.random.default_rng(int(_inputs.whole("seed", seed)))
    named = zip(system.types, given, strict=True)
    _arguments.require_broadcast(**{f"p[{name!r}]": each for name, each in named})
    grid = np.stack(np.broadcast_arrays(*given), axis=-1) if given else np.empty(0)
    judge = _Judge(plan, _inputs.reporter(progress))
    shape = system.shape.dual if plan.upper else system.shape
    covered, simulated = np.ones(grid.shape[:-1]), False
    for index in np.ndindex(covered.shape) if judge.kinds else ():
        works, fails = (grid[index], 1 - grid[index])[:: -1 if plan.upper else 1]
        truth = Chances(*shape.chances_of(dict(enumerate(zip(works, fails, strict=True)))))
        works, fails = works[judge.kinds], fails[judge.kinds]
        listed = _enumerated(judge.trials, fails) if samples is None else None
        if listed is not None:
            outcomes, weights = listed
            rows = judge.doubtful(outcomes, works, fails)
        if listed is None or np.sum(~judge.ranked(outcomes[rows])) > MOST_SEARCHES:
            drawn = generator.binomial(judge.trials.astype(np.int64), fails, (draws, len(fails)))
            outcomes, repeats = np.unique(drawn.astype(float), axis=0, return_counts=True)
            weights, rows = repeats / draws, judge.doubtful(outcomes, works, fails)
            simulated = True
        covered[index] = max(0.0, 1 - weights[rows][judge.misses(outcomes[rows], truth)].sum())
    if simulated and samples is None:
        warnings.warn(
            f"the outcomes are too many to add up, so {draws} tests were simulated; the standard "
            f"error is at most {0.5 / math.sqrt(draws):.1g}",
            stacklevel=2,
        )
    return _arguments.scalar_or_array(covered)
