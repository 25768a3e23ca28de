"""The long run of a large chain through SciPy: an order that spares fill, or else iteration."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, reverse_cuthill_mckee
from scipy.sparse.linalg import spilu, splu

from relsym.markov._rates import Array
from relsym.models.errors import InputError

TOLERANCE = 1e-10
MOST_UPDATES = 2e9
_WIDEST_BAND = 1500
_ROUNDING = 2.0**-51
_FLOOR = 1e-290
# A sweep keeps this share of the last one, so that sweeps cannot cycle.
_KEPT = 0.125


def _links(states: int, sources: Any, targets: Any) -> Any:
    return sparse.csc_array((np.ones(len(sources)), (sources, targets)), (states, states))


def is_broad(states: int, sources: Any, targets: Any) -> bool:
    """Whether so many states lie equally far from one end that even ordering them is slow."""
    position = np.argsort(reverse_cuthill_mckee(_links(states, sources, targets)))
    return bool(np.abs(position[sources] - position[targets]).max() > _WIDEST_BAND)


def sparing_order(states: int, sources: Any, targets: Any) -> Any:
    """Each state's place in SuperLU's minimum-degree order."""
    dominant = _links(states, sources, targets) + sparse.eye_array(states) * (
        1.0 + 2 * len(sources)
    )
    # An incomplete factorisation that drops everything costs little more than the order itself.
    options = {"SymmetricMode": True}
    return spilu(
        dominant.tocsc(), 1.0, 1, "basic", "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options
    ).perm_c


class _Sweeps:
    """Gauss-Seidel sweeps for the time spent in each of some states, as a non-negative series."""

    def __init__(self, rates: Any, outflow: Array) -> None:
        self._back = sparse.tril(rates).T.tocsr()
        ahead = (sparse.diags_array(outflow) - sparse.triu(rates)).T.tocsc()
        self._solve = splu(ahead, "NATURAL", diag_pivot_thresh=0, relax=1, panel_size=1).solve
        self._most = int(MOST_UPDATES / (rates.nnz + 10 * len(outflow) + 1e5))

    def first(self, entering: Array) -> Array:
        return (1 - _KEPT) * self._solve(entering)

    def next(self, term: Array) -> Array:
        return _KEPT * term + self.first(self._back @ term)

    def total(self, entering: Array) -> Array:
        """The sum, once the rest of the series is bracketed to `TOLERANCE` in every state.

        If a sweep shrinks each entry by a factor in [low, high], so does every later sweep.
        """
        total = term = self.first(entering)
        for _ in range(self._most):
            last, term = term, self.next(term)
            total = total + term
            felt = term > _FLOOR
            if not felt.any():
                return total
            ratios = term[felt] / np.maximum(last[felt], _FLOOR * 1e-10)
            low, high = ratios.min(), ratios.max()
            if high < 1:
                least, most = total + term * (low / (1 - low)), total + term * (high / (1 - high))
                if (most - least <= TOLERANCE / 10 * least + _FLOOR).all():
                    # The rest is as uncertain as the distance of the ratios from 1.
                    if (
                        (most - total) * (_ROUNDING / (1 - high)) <= TOLERANCE * least + _FLOOR
                    ).all():
                        return (least + most) / 2
                    break
        raise InputError(
            f"this chain has too many links to eliminate, and iteration over {len(total)} of its "
            f"states did not reach a relative error of {TOLERANCE:g}"
        )


class _Excursions:
    """Time in a set of states, split at its busiest one: short excursions converge quickly,
    however rarely the set is left."""

    def __init__(self, rates: Any, chosen: Any, entering: Array) -> None:
        rows = rates[chosen]
        inner, outflow = rows[:, chosen], rows.sum(axis=1)
        self._leaving = rows @ np.isin(np.arange(rates.shape[0]), chosen, invert=True)
        sweeps = _Sweeps(inner, outflow)
        term = sweeps.first(entering)
        for _ in range(30):
            term = sweeps.next(term / max(term.max(), _FLOOR))
        self._hub = hub = int(np.argmax(term * outflow))
        self._others = others = np.delete(np.arange(len(chosen)), hub)
        self._returning = inner[:, [hub]].toarray().ravel()
        self._sweeps = _Sweeps(inner[others][:, others], outflow[others]) if others.size else None
        self.per_hub_time = self._away(inner[[hub]].toarray().ravel())
        self.per_hub_time[hub] = 1

    def _away(self, entering: Array) -> Array:
        time = np.zeros(len(entering))
        if self._sweeps:
            time[self._others] = self._sweeps.total(entering[self._others])
        return time

    def time(self, entering: Array) -> Array:
        before = self._away(entering)
        arriving = entering[self._hub] + before @ self._returning
        return before + self.per_hub_time * (arriving / (self.per_hub_time @ self._leaving))


def iterate(
    sources: Any, targets: Any, arrow_rates: Array, initial: Sequence[float], moments: bool
) -> Array:
    """The limit, the time spent outside closed classes and, for `moments`, it spent again."""
    start = np.array(initial)
    rates = sparse.csr_array((arrow_rates, (sources, targets)), (len(start), len(start)))
    rates.eliminate_zeros()
    _, component = connected_components(rates, connection="strong")
    left = (arrow_rates > 0) & (component[sources] != component[targets])
    passing = np.isin(component, component[sources[left]])
    limit, time, timed_twice = rows = np.zeros((3, len(start)))
    if start[passing].any():
        excursions = _Excursions(rates, np.flatnonzero(passing), start[passing])
        time[passing] = excursions.time(start[passing])
        if moments:
            timed_twice[passing] = excursions.time(time[passing])
    limit[~passing] = (start + time @ rates)[~passing]
    reached = (np.bincount(component) > 1) & (np.bincount(component, limit) > 0)
    for each in np.flatnonzero(reached):
        members = np.flatnonzero(component == each)
        shares = _Excursions(rates, members, limit[members]).per_hub_time
        limit[members] = shares * (limit[members].sum() / shares.sum())
    return rows
