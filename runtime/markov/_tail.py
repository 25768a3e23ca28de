"""The hazard of a chain's lifetime where its survival underflows, by squaring in logarithms."""

import math

import numpy as np
from numpy.typing import NDArray

from relsym.generated.markov.solver import Solver
from relsym.markov._rates import Array
from relsym.models.errors import InputError
from relsym.models.markov_table import FREQUENCY, MEAN, ChainTable

FAINT = 1e-250
MOST_STATES = 500
# After so many doublings the hazard has reached its limit to the last digit.
_DOUBLINGS = 64


def _log_product(rows: Array, matrix: Array) -> Array:
    return np.array([_log_sum(row[:, None] + matrix) for row in rows]).reshape(rows.shape)


def _log_sum(terms: Array) -> Array:
    largest = np.maximum(terms.max(axis=0), -np.finfo(float).max)
    return largest + np.log(np.exp(terms - largest).sum(axis=0))


def _reachable(table: ChainTable, rates: Array) -> NDArray[np.intp]:
    """The up states that the chain can visit. Others would only spoil the scaling."""
    sources, targets = np.array(table.sources, int), np.array(table.targets, int)
    reached, open_arrows = np.array(table.initial) > 0, rates[table.kinds] > 0
    while (new := open_arrows & reached[sources] & ~reached[targets]).any():
        reached[targets[new]] = True
    return np.flatnonzero(reached & ~np.array(table.failed))


def far_tail(table: ChainTable, rates: Array, times: Array) -> tuple[Array, Array]:
    """The hazard and the cumulative hazard at `times`, for one set of rates."""
    alive = _reachable(table, rates)
    if not alive.size:
        return np.full(times.shape, math.inf), np.full(times.shape, math.inf)
    if len(table.initial) > MOST_STATES:
        raise InputError(
            f"the reliability at t = {times[0]:g} is below {FAINT:g}, where the hazard is only "
            f"computed for chains of up to {MOST_STATES} states"
        )

    def started(initial: object) -> Solver:
        return Solver(table.sources, table.targets, table.kinds, np.array(initial), table.failed)

    from_state = [started(row) for row in np.eye(len(table.initial))[alive]]
    failing = np.array([each.transient(rates, 0.0)[FREQUENCY] for each in from_state])
    # The step is a power of two in which the survival from some state has fallen to about 1/e.
    longest = max(float(each.moments(rates)[MEAN]) for each in from_state)
    step = 2.0 ** math.floor(math.log2(min(longest, 1e300)))
    with np.errstate(all="ignore"):
        all_steps = times / step
        counted = np.minimum(all_steps, 2.0**_DOUBLINGS)
        steps = np.floor(counted)
        rows = np.log(started(table.initial).transient(rates, (counted - steps) * step, True))
        rows, scales = rows[alive].T, np.zeros(times.shape)
        matrix = np.log([each.transient(rates, step, True)[alive] for each in from_state])
        scale = 0.0
        while steps.any():
            odd = steps % 2 == 1
            rows[odd] = _log_product(rows[odd], matrix)
            scales[odd] += scale
            steps //= 2
            matrix = _log_product(matrix, matrix)
            scale = 2 * scale + matrix.max()
            matrix -= matrix.max()
        survival = _log_sum(rows.T)
        hazard = np.exp(rows - survival[:, None]) @ failing
        beyond = np.where(all_steps > counted, hazard * (times - counted * step), 0.0)
    return hazard, beyond - scales - survival
