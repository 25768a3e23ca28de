"""The time until a chain first enters a failed state."""

import math
from copy import copy
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.generated.lifetimes.elementary import level_of
from relsym.lifetimes import Lifetime
from relsym.markov import _ladder
from relsym.markov._phased import Chain, any_solver
from relsym.markov._rates import Parameters
from relsym.markov._solver import required, row_of, solver_for
from relsym.markov._tail import MOST_STATES, far_tail
from relsym.models.errors import InputError
from relsym.models.markov import MarkovChain
from relsym.models.markov_table import DOWN, FREQUENCY, MEAN, UP, VARIANCE

_FAINT = 1e-250


class MarkovLifetime(Lifetime):
    """What `lifetime` returns: a phase-type law."""

    def __init__(self, chain: MarkovChain, parameters: Parameters) -> None:
        self.chain = chain
        self._rates = solver_for(chain, until_failure=True).rates(parameters)
        self._ladder: _ladder.Ladder | None = None

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_ladder": None}

    def _at(self, t: ArrayLike) -> Any:
        solver = solver_for(self.chain, until_failure=True)
        if self._shape or not self._has_ladder:
            return solver.at(self._rates, t)
        self._ladder = self._ladder or _ladder.Ladder(solver, self._rates)
        return self._ladder.at(_arguments.time("t", t))

    def _time_at(self, cumulative_hazard: Any) -> Real:
        if not (self._shape and self._has_ladder):
            return super()._time_at(cumulative_hazard)
        # One set of rates at a time, so that its search can keep its matrices.
        sets = np.arange(math.prod(self._shape)).reshape(self._shape)
        which, levels = np.broadcast_arrays(sets, cumulative_hazard)
        times = np.empty(levels.shape)
        for place in np.ndindex(self._shape):
            one, chosen = copy(self), which == sets[place]
            one._rates = self._rates[:, *place]
            times[chosen] = one._time_at(levels[chosen])
        return times

    def _moment(self, row: int) -> Real:
        return row_of(solver_for(self.chain, until_failure=True).moments(self._rates), row)

    def sf(self, t: ArrayLike) -> Real:
        return row_of(self._at(t), UP)

    def cdf(self, t: ArrayLike) -> Real:
        return row_of(self._at(t), DOWN)

    def pdf(self, t: ArrayLike) -> Real:
        return row_of(self._at(t), FREQUENCY)

    def hazard(self, t: ArrayLike) -> Real:
        rows = self._at(t)
        hazard = np.array(rows[FREQUENCY] / np.maximum(rows[UP], _FAINT))
        # With a small hazard the density underflows long before the survival does.
        faint = (rows[UP] < _FAINT) | ((rows[FREQUENCY] < 1e-280) & (rows[UP] < 1e-10))
        if faint.any() and self._is_large:
            first = np.broadcast_to(_arguments.time("t", t), faint.shape)[faint][0]
            raise InputError(
                f"the reliability or the density at t = {first:g} is close to underflow, where the "
                f"hazard is only computed for chains of at most {MOST_STATES} up states"
            )
        return self._mend_tail(hazard, faint, t, 0)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        rows = self._at(t)
        level = np.array(level_of(rows[UP], rows[DOWN]))
        if self._is_large:
            return scalar_or_array(level)
        faint = (level > -math.log(_FAINT)) & np.isfinite(_arguments.time("t", t))
        return self._mend_tail(level, faint, t, 1)

    def _mend_tail(self, values: Any, faint: Any, t: ArrayLike, column: int) -> Real:
        """Replace the `faint` ones of `values` by that `column` of `far_tail`."""
        faint = np.asarray(faint)
        if faint.any():
            solver = solver_for(self.chain, until_failure=True)
            count = math.prod(self._shape)
            sets = np.broadcast_to(np.arange(count).reshape(self._shape), faint.shape)
            times = np.broadcast_to(_arguments.time("t", t), faint.shape)
            for each in np.unique(sets[faint]):
                chosen = faint & (sets == each)
                rates = self._rates.reshape(len(self._rates), count)[:, each]
                values[chosen] = far_tail(solver, rates, times[chosen])[column]
        return scalar_or_array(values)

    def mean(self) -> Real:
        return self._moment(MEAN)

    def var(self) -> Real:
        return self._moment(VARIANCE)

    @property
    def _has_ladder(self) -> bool:
        return len(self.chain.states) - len(self.chain.failed) + 1 in _ladder.STATES

    @property
    def _is_large(self) -> bool:
        return len(self.chain.states) - len(self.chain.failed) > MOST_STATES

    @property
    def _shape(self) -> tuple[int, ...]:
        return self._rates.shape[1:]

    def __repr__(self) -> str:
        return f"<Lifetime of {self.chain!r}>"


def lifetime(chain: MarkovChain, parameters: Parameters = None) -> Lifetime:
    """The time until the chain first enters a failed state, as a `Lifetime` that nests in others.

    Repairs count as long as the system is up. The mean is infinite if failure may never come.

    Examples
    --------
    >>> pair = lifetime(MarkovChain.repairable(units=2), {"lambda": 0.03, "mu": 0.1})
    >>> round(pair.sf(100), 4), round(pair.mean(), 1)
    (0.3895, 105.6)
    """
    return MarkovLifetime(chain, parameters)


def _until_failure(chain: Chain, parameters: Parameters, t: ArrayLike) -> Any:
    if isinstance(chain, MarkovChain):
        return MarkovLifetime(chain, parameters)._at(t)
    solver = any_solver(chain, until_failure=True)
    return solver.at(solver.rates(parameters), t)


def reliability(chain: Chain, parameters: Parameters = None, t: ArrayLike | None = None) -> Real:
    """The probability that the system does not go down at all up to time `t`.

    Examples
    --------
    >>> round(reliability(MarkovChain.repairable(units=2), {"lambda": 0.03, "mu": 0.1}, 20), 4)
    0.8653
    """
    return row_of(_until_failure(chain, parameters, required(t)), UP)


def unreliability(chain: Chain, parameters: Parameters = None, t: ArrayLike | None = None) -> Real:
    """The probability that the system has gone down by time `t`, computed directly.

    Examples
    --------
    >>> pair = MarkovChain.repairable(units=2)
    >>> f"{unreliability(pair, {'lambda': 1e-9, 'mu': 1}, 1e-12):.9g}"
    '1e-42'
    """
    return row_of(_until_failure(chain, parameters, required(t)), DOWN)


def mttf(chain: MarkovChain, parameters: Parameters = None) -> Real:
    """The mean time from the initial state to the first failure; infinite if it may never come.

    Examples
    --------
    >>> round(mttf(MarkovChain.repairable(2, standby="cold"), {"lambda": 0.03, "mu": 0.1}), 1)
    177.8
    """
    return lifetime(chain, parameters).mean()
