"""Checks of a structure's formulas against its truth table, which needs no diagram."""

from collections.abc import Mapping, Sequence
from itertools import compress, product
from typing import Any

import sympy
from sympy import ZZ, Expr

from relsym.derivations import Check, proved
from relsym.derivations.structure.formulas import symbols_of
from relsym.models.structure import Structure


def by_enumeration(s: Structure, p: Sequence[Any]) -> Any:
    """The sum of the probabilities of the states in which the system works."""
    states = product((False, True), repeat=len(p))
    values: list[Any] = [int(s.works(compress(s.components, state))) for state in states]
    for chance in reversed(p):
        pairs = zip(values[::2], values[1::2], strict=True)
        values = [(1 - chance) * failed + chance * working for failed, working in pairs]
    return values[0]


def _ring(s: Structure) -> Any:
    """Polynomials in the components. They expand far faster than expressions do."""
    return sympy.ring(symbols_of(s) or [sympy.Dummy()], ZZ)[0]


def truth_polynomial(s: Structure) -> Expr:
    ring = _ring(s)
    return ring(by_enumeration(s, ring.gens[: len(s.components)])).as_expr()


def expanded(s: Structure, formula: Expr) -> Expr:
    return _ring(s)(formula).as_expr()


def reliability_checks(s: Structure, formula: Expr) -> list[Check]:
    def curvatures() -> list[Expr]:
        ring = _ring(s)
        return [ring(formula).diff(each).diff(each).as_expr() for each in ring.gens]

    return [
        proved(
            "it equals the sum over the truth table",
            lambda: expanded(s, formula),
            lambda: truth_polynomial(s),
        ),
        proved("it is linear in each component", curvatures, 0),
    ]


def unreliability_checks(s: Structure, formula: Expr) -> list[Check]:
    return [
        proved(
            "it equals the sum over the truth table of the fault tree",
            lambda: expanded(s, formula),
            lambda: truth_polynomial(s.dual()),
        )
    ]


def birnbaum_checks(s: Structure, formulas: Mapping[str, Expr]) -> list[Check]:
    def stated() -> list[Expr]:
        return [expanded(s, each) for each in formulas.values()]

    def derivatives() -> list[Expr]:
        whole = _ring(s)(truth_polynomial(s))
        return [whole.diff(each).as_expr() for each in whole.ring.gens]

    def differences() -> list[Expr]:
        whole = _ring(s)(truth_polynomial(s))
        return [(whole.subs(each, 1) - whole.subs(each, 0)).as_expr() for each in whole.ring.gens]

    return [
        proved("each is the derivative of the truth table's polynomial", stated, derivatives),
        proved("each equals R(1ᵢ) − R(0ᵢ)", stated, differences),
    ]
