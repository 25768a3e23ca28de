"""The hazard of a chain's lifetime where its survival underflows, by squaring in logarithms."""

import math

import numpy as np
from numpy.typing import NDArray

from relsym.markov._rates import Array
from relsym.markov._solver import ChainSolver
from relsym.models.markov_table import ChainTable

# One step must outlast this many stages in a row, and its matrix still hold their chances.
MOST_STATES = 500
# After so many doublings the hazard has reached its limit to the last digit.
_DOUBLINGS = 64
# A sum of scaled products above this has lost nothing to underflow.
_SOUND = 1e-280
# Logarithms that a squaring moves by less than this are those of the slowest mode alone.
_SETTLED = 1e-11
_LOWEST = -np.finfo(float).max


def _log_sum(terms: Array) -> Array:
    largest = np.maximum(terms.max(axis=0), _LOWEST)
    return largest + np.log(np.exp(terms - largest).sum(axis=0))


def _log_product(rows: Array, matrix: Array) -> Array:
    """By a scaled product of matrices, and term by term where that underflows."""
    by_row = rows.max(axis=1, keepdims=True, initial=_LOWEST)
    by_column = matrix.max(axis=0, initial=_LOWEST)
    scaled = np.exp(rows - by_row) @ np.exp(matrix - by_column)
    product = np.log(scaled) + by_row + by_column
    if (lost := scaled < _SOUND).any():
        lost &= np.isfinite(rows).astype(float) @ np.isfinite(matrix).astype(float) > 0
        for row in np.flatnonzero(lost.any(axis=1)):
            product[row, lost[row]] = _log_sum(rows[row, :, None] + matrix[:, lost[row]])
    return product


def reachable(table: ChainTable, rates: Array, backward: bool = False) -> NDArray[np.intp]:
    """The up states that the chain can visit, or `backward` those from which it can fail."""
    sources, targets = np.array(table.sources, int), np.array(table.targets, int)
    reached, open_arrows = np.array(table.initial) > 0, rates[table.kinds] > 0
    if backward:
        sources, targets, reached = targets, sources, np.array(table.failed)
    while (new := open_arrows & reached[sources] & ~reached[targets]).any():
        reached[targets[new]] = True
    return np.flatnonzero(reached & ~np.array(table.failed))


@np.errstate(all="ignore")
def far_tail(solver: ChainSolver, rates: Array, times: Array) -> tuple[Array, Array]:
    """The hazard and the cumulative hazard at `times`, for one set of rates."""
    # States that cannot be visited would only spoil the scaling.
    alive = reachable(solver.table, rates)
    if not alive.size:
        return np.full(times.shape, math.inf), np.full(times.shape, math.inf)
    step, matrix, failing = solver.half_life(rates, alive)
    all_steps = times / step
    steps = np.floor(np.minimum(all_steps, 2.0**_DOUBLINGS))
    # Steps left out are spent in the slowest mode, at its constant hazard.
    left_out = np.where(all_steps > 2.0**_DOUBLINGS, all_steps - steps, 0.0)
    part = np.where(left_out > 0, 0.0, all_steps - steps)
    rows = np.log(solver.transient(rates, part * step, True)[alive].T)
    matrix, scale, scales = np.log(matrix), 0.0, np.zeros(times.shape)
    stride, settled = 1.0, False
    while steps.any():
        moving = steps > 0 if settled else steps % 2 == 1
        rows[moving] = _log_product(rows[moving], matrix)
        scales[moving] += scale
        if settled:
            left_out += (steps - moving) * stride
            break
        steps, stride = steps // 2, 2 * stride
        squared = _log_product(matrix, matrix)
        scale = 2 * scale + squared.max()
        squared -= squared.max()
        settled = np.allclose(squared, matrix, 0, _SETTLED)
        matrix = squared
    survival = _log_sum(rows.T)
    hazard = np.exp(rows - survival[:, None]) @ failing
    later = np.where(hazard > 0, hazard * step * left_out, 0.0)
    return hazard, later - scales - survival
