"""The parametric models of common-cause failure."""

from collections.abc import Sequence
from math import comb

from relsym.models.terms import Term, apply, number

MODELS = ("beta-factor", "MGL", "alpha-factor", "phi-factor")
_ONE = number(1)


def shares(model: str, size: int, factors: Sequence[Term]) -> dict[int, Term]:
    """For each k, the probability that one given set of k members fails, as a share of a member's.

    The factors start at level 2 for the MGL model and at level 1 for the others. The alpha factors
    are those for non-staggered testing. The derivations check that the shares add up.
    """
    if model == "beta-factor":
        return {1: apply("sub", _ONE, factors[0]), size: factors[0]}
    if model == "phi-factor":
        return dict(enumerate(factors, 1))
    if model == "MGL":
        stops = [apply("sub", _ONE, each) for each in factors] + [_ONE]
        totals = [apply("mul", *factors[:level], stop) for level, stop in enumerate(stops)]
    else:
        weights = [apply("mul", number(k), each) for k, each in enumerate(factors, 1)]
        weight = apply("add", *weights)
        totals = [apply("div", each, weight) for each in weights]
    return {k: apply("div", x, number(comb(size - 1, k - 1))) for k, x in enumerate(totals, 1)}
