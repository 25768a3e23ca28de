"""From a state graph to its generator and its Kolmogorov equations."""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Eq, Expr, Symbol

from relsym.derivations.framework.values import exact
from relsym.models.errors import InputError
from relsym.models.markov import MarkovChain, require_chain
from relsym.models.rates import MAX_DEGREE, TIME

t = Symbol(TIME, nonnegative=True)


def symbols(chain: MarkovChain) -> dict[str, Symbol]:
    """The positive symbol that stands for each parameter.

    Examples
    --------
    >>> symbols(MarkovChain.repairable(units=2))
    {'lambda': lambda, 'mu': mu}
    """
    return {name: Symbol(name, positive=True) for name in require_chain(chain).parameters}


def _power(base: Expr, exponent: Expr) -> Expr:
    # SymPy would work a power out in full, where no time limit can stop it.
    if any(abs(each) > MAX_DEGREE for each in exponent.atoms(sympy.Rational)):
        raise InputError(f"the exponent {exponent} in a rate holds a number above {MAX_DEGREE}")
    return base**exponent


def arrows(chain: MarkovChain) -> dict[tuple[Any, Any], Expr]:
    """The total rate from each state to each other one, where it is not zero."""
    names = symbols(chain)
    total: dict[tuple[Any, Any], Expr] = {}
    for transition in chain.transitions:
        source, target, rate = transition
        value = rate.evaluate(names, exact, _power)
        if value.is_negative or value.has(sympy.nan, sympy.zoo, sympy.I):
            raise InputError(
                f"transition {transition}: the rate {rate.text!r} must be non-negative and finite "
                "for positive parameters"
            )
        total[source, target] = total.get((source, target), 0) + value
    return {pair: rate for pair, rate in total.items() if rate != 0}


def initial_distribution(chain: MarkovChain) -> dict[Any, Expr]:
    """Exact probabilities that add up to 1. A double such as 1/3 is read as that fraction."""
    shares = {}
    for state, share in chain.initial.items():
        simple = exact(share).limit_denominator(10**6)
        shares[state] = simple if abs(simple - exact(share)) < 3e-16 * share else exact(share)
    return {state: shares.get(state, 0) / sum(shares.values()) for state in chain.states}


def generator(chain: MarkovChain) -> sympy.ImmutableMatrix:
    """The matrix Q of rates from row to column, in the order of the states. Its rows sum to 0.

    Examples
    --------
    >>> generator(MarkovChain.repairable(units=1)).tolist()
    [[-lambda, lambda], [mu, -mu]]
    """
    rates = arrows(chain)
    number = {state: index for index, state in enumerate(chain.states)}
    matrix = sympy.zeros(len(number))
    for (source, target), rate in rates.items():
        matrix[number[source], number[target]] = rate
        matrix[number[source], number[source]] -= rate
    return sympy.ImmutableMatrix(matrix)


def net_inflow(chain: MarkovChain, held: Mapping[Any, Expr]) -> dict[Any, Expr]:
    """For each state, the flow along the arrows that enter it less that along those that leave."""
    terms: dict[Any, list[Expr]] = {state: [] for state in chain.states}
    for (source, target), rate in arrows(chain).items():
        terms[target].append(rate * held.get(source, 0))
        terms[source].append(-rate * held.get(source, 0))
    return {state: sympy.Add(*each) for state, each in terms.items()}


def unknowns(chain: MarkovChain) -> dict[Any, Expr]:
    return {state: sympy.Function(f"P_{state}")(t) for state in chain.states}


def equations(chain: MarkovChain) -> list[Eq]:
    """The Kolmogorov equations, one for each state's function ``P_<state>(t)``.

    Examples
    --------
    >>> equations(MarkovChain.repairable(units=1))[1]
    Eq(Derivative(P_1(t), t), lambda*P_0(t) - mu*P_1(t))
    """
    held = unknowns(require_chain(chain))
    inflow = net_inflow(chain, held)
    return [Eq(held[state].diff(t), inflow[state], evaluate=False) for state in chain.states]
