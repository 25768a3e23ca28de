"""The bounds and the coverage of two equally tested units, by enumeration on a grid."""

from collections.abc import Callable
from typing import Any

import numpy as np
from sympy import Expr

from relsym.derivations.confidence.pass_fail import D, n

GRID = np.linspace(0, 1, 401)
Pair = Callable[[Any, Any], Any]


def series(one: Any, other: Any) -> Any:
    return one * other


def parallel(one: Any, other: Any) -> Any:
    return one + other - one * other


def _masses(trials: int, works: Any) -> Any:
    from scipy.special import comb

    failures, works = np.arange(trials + 1)[:, None], np.atleast_1d(works)
    return comb(trials, failures) * works ** (trials - failures) * (1 - works) ** failures


def budget_bounds(system: Pair, trials: int, budget: float) -> Any:
    """The bound of each outcome, over a grid of the ways to share the budget."""
    from scipy.special import betaincinv

    failures = np.arange(trials)[:, None]
    least = betaincinv(trials - failures, failures + 1, np.exp(-budget * GRID))
    least = np.vstack([least, 0 * GRID])
    return system(least[:, None, :], least[None, :, ::-1]).min(axis=-1)


def ranks(system: Pair, trials: int, estimate: Expr) -> Any:
    """The system's reliability at the estimates, for each outcome."""
    works = np.array([1 - float(estimate.subs({n: trials, D: k})) for k in range(trials + 1)])
    return system(works[:, None], works).round(12)


def least_while_likely(system: Pair, outcomes: Any, risk: float, grid: Any = GRID[::4]) -> float:
    """The least reliability at which the marked outcomes have a probability above `risk`."""
    masses = _masses(len(outcomes) - 1, grid)
    return float(system(grid[:, None], grid)[masses.T @ outcomes @ masses > risk].min())


def ranked_bounds(system: Pair, ranked: Any, risk: float = 0.1) -> Any:
    """Buehler's bound of each outcome."""
    least = {rank: least_while_likely(system, ranked >= rank, risk) for rank in set(ranked.flat)}
    return np.vectorize(least.get)(ranked)


def coverage(system: Pair, bounds: Any, one: Any, other: Any) -> float:
    trials = len(bounds) - 1
    weights = _masses(trials, one) @ _masses(trials, other).T
    return float(weights[bounds <= system(one, other) + 1e-12].sum())


def worst_coverage(bounds_of: Callable[[Pair], Any]) -> list[float]:
    """In series and in parallel."""
    points = GRID[20::40]
    tables = {system: bounds_of(system) for system in (series, parallel)}
    return [
        min(coverage(system, bounds, one, other) for one in points for other in points)
        for system, bounds in tables.items()
    ]
