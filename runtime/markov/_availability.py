"""Where a chain is: at a time, on average over an interval, and in the long run."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.markov._phased import Chain, any_solver
from relsym.markov._rates import Parameters
from relsym.markov._solver import required, row_of
from relsym.models.display import html_table
from relsym.models.markov import MarkovChain, require_chain
from relsym.models.markov_table import DOWN, FREQUENCY, MEAN_DOWN_TIME, MEAN_UP_TIME, UP


class _ByState(dict[Any, Real]):
    def _repr_html_(self) -> str:
        return html_table(self.items(), ("State", "Probability"))


def _measure(
    row: int, chain: Chain, parameters: Parameters, t: ArrayLike | None, start: Any = None
) -> Real:
    solver = any_solver(chain)
    return row_of(solver.at(solver.rates(parameters), required(t), start=start), row)


def probabilities(
    chain: Chain, parameters: Parameters = None, t: ArrayLike | None = None
) -> dict[Any, Real]:
    """The probability of each state at time `t`, which may be infinite.

    Examples
    --------
    >>> unit = MarkovChain([("up", "down", "lambda")], "up", ["down"])
    >>> round(probabilities(unit, {"lambda": 6}, 0.1)["up"], 10)
    0.5488116361
    """
    solver = any_solver(chain)
    rows = solver.at(solver.rates(parameters), required(t), states=True)
    return _ByState(zip(chain.states, rows.tolist() if rows.ndim == 1 else rows, strict=True))


def steady_state(chain: MarkovChain, parameters: Parameters = None) -> dict[Any, Real]:
    """The limit of each state's probability.

    It exists for every chain. With several closed classes it depends on the initial state.

    Examples
    --------
    >>> steady_state(MarkovChain.repairable(units=1), {"lambda": 1, "mu": 3})
    {0: 0.75, 1: 0.25}
    """
    return probabilities(chain, parameters, math.inf)


def availability(chain: Chain, parameters: Parameters = None, t: ArrayLike = math.inf) -> Real:
    """The probability that the system is up at time `t`; by default in the long run.

    Examples
    --------
    >>> availability(MarkovChain.repairable(units=1), {"lambda": 1, "mu": 3}, [0, 0.5]).round(6)
    array([1.      , 0.783834])
    """
    return _measure(UP, chain, parameters, t)


def unavailability(chain: Chain, parameters: Parameters = None, t: ArrayLike = math.inf) -> Real:
    """The probability that the system is down at time `t`, computed directly.

    Examples
    --------
    >>> f"{unavailability(MarkovChain.repairable(units=3), {'lambda': 1e-20, 'mu': 1}):.12g}"
    '6e-60'
    """
    return _measure(DOWN, chain, parameters, t)


def failure_frequency(chain: Chain, parameters: Parameters = None, t: ArrayLike = math.inf) -> Real:
    """The expected number of system failures in a unit of time, at time `t`.

    Examples
    --------
    >>> failure_frequency(MarkovChain.repairable(units=1), {"lambda": 1, "mu": 3})
    0.75
    """
    return _measure(FREQUENCY, chain, parameters, t)


def mean_up_time(chain: MarkovChain, parameters: Parameters = None) -> Real:
    """The mean time from a repair of the system to its next failure, in the long run.

    It differs from `mttf`, which starts in the initial state. It is infinite if the system may
    stay up for ever and failures die out. If the system ends down for good, it is the mean over
    the up periods before that.

    Examples
    --------
    >>> round(mean_up_time(MarkovChain.repairable(units=2), {"lambda": 0.03, "mu": 0.1}), 4)
    88.8889
    """
    return _measure(MEAN_UP_TIME, require_chain(chain), parameters, math.inf)


def mean_down_time(chain: MarkovChain, parameters: Parameters = None) -> Real:
    """The mean time from a failure of the system to its repair; see `mean_up_time`.

    Examples
    --------
    >>> round(mean_down_time(MarkovChain.repairable(2, crews=2), {"lambda": 0.03, "mu": 0.1}), 9)
    5.0
    """
    return _measure(MEAN_DOWN_TIME, require_chain(chain), parameters, math.inf)


def mean_availability(
    chain: Chain,
    parameters: Parameters = None,
    t: ArrayLike | None = None,
    start: ArrayLike = 0.0,
) -> Real:
    """The expected share of the time from `start` to `t` in which the system is up.

    Examples
    --------
    >>> unit = MarkovChain([("up", "down", 6)], "up", ["down"])
    >>> round(mean_availability(unit, {}, 0.1), 9)
    0.751980607
    """
    return _measure(UP, chain, parameters, t, _arguments.real("start", start))


def mean_unavailability(
    chain: Chain,
    parameters: Parameters = None,
    t: ArrayLike | None = None,
    start: ArrayLike = 0.0,
) -> Real:
    """The expected share of the time from `start` to `t` in which the system is down.

    Over a proof-test interval this is the average probability of failure on demand.

    Examples
    --------
    >>> unit = MarkovChain([("up", "down", 1e-20)], "up", ["down"])
    >>> f"{mean_unavailability(unit, {}, 8760):.12g}"
    '4.38e-17'
    """
    return _measure(DOWN, chain, parameters, t, _arguments.real("start", start))


def mean_failure_frequency(
    chain: Chain, parameters: Parameters = None, t: ArrayLike | None = None, start: ArrayLike = 0.0
) -> Real:
    """The expected number of system failures from `start` to `t`, over the length of that time.

    Examples
    --------
    >>> unit = MarkovChain([("up", "down", 6)], "up", ["down"])
    >>> round(mean_failure_frequency(unit, t=0.1), 9)
    4.511883639
    """
    return _measure(FREQUENCY, chain, parameters, t, _arguments.real("start", start))


def _expected_time(row: int, chain: Chain, parameters: Parameters, t: Any, start: Any) -> Real:
    t, start = _arguments.non_negative("t", required(t)), _arguments.real("start", start)
    return scalar_or_array(np.multiply(_measure(row, chain, parameters, t, start), t - start))


def expected_up_time(
    chain: Chain,
    parameters: Parameters = None,
    t: ArrayLike | None = None,
    start: ArrayLike = 0.0,
) -> Real:
    """The expected time that the system is up between `start` and a finite `t`.

    Examples
    --------
    >>> unit = MarkovChain([("up", "down", 6)], "up", ["down"])
    >>> round(expected_up_time(unit, {}, 0.1), 10)
    0.0751980607
    """
    return _expected_time(UP, chain, parameters, t, start)


def expected_down_time(
    chain: Chain,
    parameters: Parameters = None,
    t: ArrayLike | None = None,
    start: ArrayLike = 0.0,
) -> Real:
    """The expected time that the system is down between `start` and a finite `t`.

    Examples
    --------
    >>> unit = MarkovChain([("up", "down", 6)], "up", ["down"])
    >>> round(expected_down_time(unit, {}, 0.1), 10)
    0.0248019393
    """
    return _expected_time(DOWN, chain, parameters, t, start)
