"""Checks of a chain's formulas: put back into their equations, or compared with mpmath."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy
from sympy import Expr

from relsym.derivations.framework.checks import Check
from relsym.derivations.framework.proofs import proved
from relsym.derivations.markov.kolmogorov import (
    generator,
    initial_distribution,
    net_inflow,
    t,
    unknowns,
)
from relsym.derivations.markov.long_run import times_before_failure
from relsym.derivations.markov.residuals import by_modes
from relsym.models.markov import MarkovChain


def identical(claim: str, left: Any, right: Any = 0) -> Check:
    """`proved`, for rational functions of the rates and sums of exponentials in time."""
    return proved(claim, left, right, using=by_modes)


def are_kolmogorov(chain: MarkovChain, equations: Sequence[sympy.Eq]) -> list[Check]:
    """The right sides are p Q, and conserve probability."""
    sides = [each.rhs for each in equations]

    def product() -> list[Expr]:
        return list(sympy.Matrix([list(unknowns(chain).values())]) * generator(chain))

    return [
        identical("are the distribution times the generator", sides, product),
        identical("keep the total probability constant", sympy.Add(*sides)),
    ]


def solves(chain: MarkovChain, solution: Mapping[Any, Expr]) -> list[Check]:
    """`solution` meets the Kolmogorov equations and the initial condition, which fix it."""
    return [
        identical(
            "satisfies the Kolmogorov equations",
            lambda: {state: each.diff(t) for state, each in solution.items()},
            lambda: net_inflow(chain, solution),
        ),
        identical(
            "meets the initial condition",
            lambda: {state: each.xreplace({t: sympy.S.Zero}) for state, each in solution.items()},
            lambda: initial_distribution(chain),
        ),
    ]


def balances(chain: MarkovChain, limit: Mapping[Any, Expr]) -> list[Check]:
    return [
        identical("the flows in and out of each state balance", lambda: net_inflow(chain, limit)),
        identical("the probabilities add up to 1", lambda: sympy.Add(*limit.values()), 1),
    ]


def total(chain: MarkovChain, by_state: Mapping[Any, Expr], down: bool = False) -> Expr:
    return sympy.Add(*(each for state, each in by_state.items() if (state in chain.failed) == down))


def is_mttf(chain: MarkovChain, mean: Expr) -> Check:
    """`mean` is the sum of times that meet the Kolmogorov equations integrated over all time."""

    def residuals() -> list[Expr]:
        times = times_before_failure(chain)
        inflow, initial = net_inflow(chain, times), initial_distribution(chain)
        up = (state for state in chain.states if state not in chain.failed)
        return [mean - total(chain, times), *(initial[each] + inflow[each] for each in up)]

    return identical("is the total of times in up states that meet their equations", residuals)
