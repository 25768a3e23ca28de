"""The steady state and the moments of the time to failure: the transform near s = 0."""

import math
from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Expr

from relsym.derivations.markov.kolmogorov import symbols
from relsym.derivations.markov.polynomials import Polynomial, ratio
from relsym.derivations.markov.transform import Transform, limited, transform_of
from relsym.models.markov import MarkovChain


def _order(polynomial: Polynomial) -> float:
    """How many times s divides it."""
    return min((powers[0] for powers in polynomial), default=math.inf)


def _at_zero(above: list[Polynomial], below: list[Polynomial]) -> Expr:
    """The limit, as s falls to 0, of a quotient of products that is never negative."""
    excess = sum(map(_order, above)) - sum(map(_order, below))
    if excess != 0:
        return sympy.oo if excess < 0 else sympy.S.Zero
    return ratio(*([each.coeff_wrt(0, _order(each)) for each in side] for side in (above, below)))


def _final_value(chain: Transform, numerator: Polynomial, *divisors: Polynomial) -> Expr:
    return _at_zero([chain.s, numerator], [chain.mass, *chain.blocks, *divisors])


def _integral(chain: Transform, numerator: Polynomial) -> Expr:
    return _at_zero([chain.scale, numerator], [chain.mass, *chain.blocks])


@limited()
def steady_state(chain: MarkovChain) -> dict[Any, Expr]:
    """The limit of each state's probability, from the chain's initial state.

    Examples
    --------
    >>> steady_state(MarkovChain.repairable(units=1))
    {0: mu/(lambda + mu), 1: lambda/(lambda + mu)}
    """
    whole = transform_of(chain)
    limits = {state: _final_value(whole, each) for state, each in whole.numerators.items()}
    return {state: limits.get(state, sympy.S.Zero) for state in chain.states}


@limited()
def steady_share(chain: MarkovChain, down: bool) -> Expr:
    whole = transform_of(chain)
    return _final_value(whole, whole.share(down))


@limited()
def steady_frequency(chain: MarkovChain) -> Expr:
    whole = transform_of(chain)
    return _final_value(whole, whole.flow(down=True), whole.scale)


@limited()
def _mean_period(chain: MarkovChain, down: bool) -> Expr:
    """The time spent on one side over the number of periods spent there, as both grow."""
    whole = transform_of(chain)
    first = sum(share for state, share in whole.initial.items() if (state in whole.failed) == down)
    periods = whole.flow(down) + whole.determinant * first
    return _at_zero([whole.scale, whole.share(down)], [periods]) if periods else sympy.S.Zero


def mean_up_time(chain: MarkovChain) -> Expr:
    """The mean time from a repair of the system to its next failure, in the long run.

    Examples
    --------
    >>> mean_up_time(MarkovChain.repairable(units=2))
    (2*lambda + mu)/(2*lambda**2)
    """
    return _mean_period(chain, False)


def mean_down_time(chain: MarkovChain) -> Expr:
    """The mean time from a failure of the system to its repair, in the long run.

    Examples
    --------
    >>> mean_down_time(MarkovChain.repairable(units=2, crews=2))
    1/(2*mu)
    """
    return _mean_period(chain, True)


@limited()
def times_before_failure(chain: MarkovChain) -> dict[Any, Expr]:
    """The mean time spent in each up state that the chain can visit before it first fails."""
    alive = transform_of(chain, True)
    return {state: _integral(alive, each) for state, each in alive.numerators.items()}


@limited()
def mttf(chain: MarkovChain) -> Expr:
    """The mean time from the initial state to the first failure; ``oo`` if it may never come.

    Examples
    --------
    >>> mttf(MarkovChain.repairable(units=2))
    (3*lambda + mu)/(2*lambda**2)
    """
    alive = transform_of(chain, True)
    return _integral(alive, alive.share(down=False))


@limited()
def variance(chain: MarkovChain) -> Expr:
    """The variance of the time to the first failure.

    Examples
    --------
    >>> variance(MarkovChain.repairable(units=2, crews=0))
    5/(4*lambda**2)
    """
    alive = transform_of(chain, True)
    if alive.determinant.coeff_wrt(0, 0) == 0:
        return sympy.oo
    # With F(s) the transform of the reliability, the mean is F(0) and the mean square −2 F′(0).
    n0, n1 = (alive.share(down=False).coeff_wrt(0, power) for power in (0, 1))
    d0, d1 = (alive.determinant.coeff_wrt(0, power) for power in (0, 1))
    spread = 2 * alive.mass * (n0 * d1 - n1 * d0) - n0 * n0
    return _at_zero([spread, alive.scale**2], [alive.mass, *alive.blocks] * 2)


def derivatives(chain: MarkovChain, formula: Expr | Mapping[Any, Expr]) -> dict[str, Any]:
    """The derivative by each parameter of one of the chain's formulas, or of a mapping of them.

    Examples
    --------
    >>> unit = MarkovChain.repairable(units=1)
    >>> derivatives(unit, mttf(unit))
    {'lambda': -1/lambda**2, 'mu': 0}
    """
    if isinstance(formula, Mapping):
        by_key = {key: derivatives(chain, each) for key, each in formula.items()}
        return {name: {key: by_key[key][name] for key in formula} for name in chain.parameters}
    return {name: sympy.diff(formula, symbol) for name, symbol in symbols(chain).items()}
