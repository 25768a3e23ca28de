"""A chain's probabilities as functions of time, and the measures that are made of them."""

from typing import Any

import sympy
from sympy import Expr

from relsym.derivations.markov.inversion import invert
from relsym.derivations.markov.kolmogorov import t as time
from relsym.derivations.markov.long_run import steady_frequency, steady_share
from relsym.derivations.markov.transform import limited, transform_of
from relsym.models.markov import MarkovChain


@limited()
def probabilities(chain: MarkovChain) -> dict[Any, Expr]:
    """The probability of each state at time ``t``.

    A formula holds where its roots are as distinct as they are for general parameters; where two
    meet, it is 0/0 and has the right limit.

    Raises
    ------
    NoClosedForm
        If the characteristic polynomial has an irreducible factor of degree 3 or more.

    Examples
    --------
    >>> probabilities(MarkovChain([(0, 1, "a"), (1, 2, "a")]))[1]
    a*t*exp(-a*t)
    """
    whole = transform_of(chain)
    solved = invert(whole, lambda each: list(each.numerators.values()))
    return dict.fromkeys(chain.states, sympy.S.Zero) | dict(zip(whole.states, solved, strict=True))


@limited()
def _share(chain: MarkovChain, down: bool, t: Any) -> Expr:
    if t == sympy.oo or t == float("inf"):
        return steady_share(chain, down)
    return invert(transform_of(chain), lambda each: [each.share(down)])[0].subs(time, t)


def availability(chain: MarkovChain, t: Any = sympy.oo) -> Expr:
    """The probability that the system is up, in the long run or at a time such as `markov.t`.

    Examples
    --------
    >>> availability(MarkovChain.repairable(units=1))
    mu/(lambda + mu)
    """
    return _share(chain, False, t)


def unavailability(chain: MarkovChain, t: Any = sympy.oo) -> Expr:
    """The probability that the system is down, in the long run or at a time such as `markov.t`.

    Examples
    --------
    >>> unavailability(MarkovChain.repairable(units=2, crews=2))
    lambda**2/(lambda + mu)**2
    """
    return _share(chain, True, t)


@limited()
def failure_frequency(chain: MarkovChain, t: Any = sympy.oo) -> Expr:
    """The expected number of system failures in a unit of time, in the long run or at `t`.

    Examples
    --------
    >>> failure_frequency(MarkovChain.repairable(units=1))
    lambda*mu/(lambda + mu)
    """
    if t == sympy.oo or t == float("inf"):
        return steady_frequency(chain)
    whole = transform_of(chain)
    (flow,) = invert(whole, lambda each: [each.flow(down=True)])
    return (flow / whole.scale.as_expr()).subs(time, t)


@limited()
def reliability(chain: MarkovChain) -> Expr:
    """The probability that the system does not go down at all up to time ``t``.

    Examples
    --------
    >>> reliability(MarkovChain.repairable(units=2, crews=0))
    2*exp(-lambda*t) - exp(-2*lambda*t)
    """
    return invert(transform_of(chain, True), lambda each: [each.share(down=False)])[0]


def unreliability(chain: MarkovChain) -> Expr:
    """The probability that the system has gone down by time ``t``.

    Examples
    --------
    >>> unreliability(MarkovChain.repairable(units=1))
    1 - exp(-lambda*t)
    """
    return 1 - reliability(chain)
