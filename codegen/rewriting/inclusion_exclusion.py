"""Polynomials in several survivals that vanish when all are one, such as 1 − x − y + xy.

The terms cancel to second order or beyond, which no pairing of two of them mends. In the
complements 1 − x and 1 − y, which are known without subtracting, those orders are simply absent.
"""

import math
from collections.abc import Callable

import sympy
from sympy import Add, Dummy, Expr, Mul, S, exp
from sympy.codegen.cfunctions import expm1

MOST_OPERATIONS = 300
MOST_TERMS = 2048
# Where the complements are near one, the new terms cancel by up to the sum of their weights.
HEAVIEST = 1000


class _Unsuited(Exception):
    """The sum is no polynomial in survivals."""


def _is_one_minus(total: Expr) -> bool:
    return len(total.args) == 2 and S.One in total.args and (total - 1).as_coeff_Mul()[0] == -1


def _in_complements(node: Expr, names: dict[Expr, Dummy], is_whole: bool = False) -> Expr:
    """`node` with each survival as one less a name. `names` collects those by complement."""

    def survival(complement: Expr) -> Expr:
        return 1 - names.setdefault(complement, Dummy())

    if node.is_Rational:
        return node
    if isinstance(node, exp):
        parts = [each.as_coeff_Mul() for each in Add.make_args(sympy.expand_mul(node.args[0]))]
        if all(multiple.is_Integer and multiple < 0 and x != 1 for multiple, x in parts):
            return Mul(*(survival(-expm1(-x)) ** -multiple for multiple, x in parts))
    elif node.is_Add and not is_whole and _is_one_minus(node):
        return survival(1 - node)
    elif node.is_Add or node.is_Mul:
        return node.func(*(_in_complements(each, names) for each in node.args))
    elif node.is_Pow and node.exp.is_Integer and node.exp > 0:
        return _in_complements(node.base, names) ** node.exp
    raise _Unsuited


def _degree(polynomial: Expr, name: Dummy) -> int:
    """At least its degree, found without multiplying out."""
    if polynomial.is_Atom:
        return int(polynomial == name)
    if polynomial.is_Pow:
        return int(polynomial.exp) * _degree(polynomial.base, name)
    degrees = [_degree(each, name) for each in polynomial.args]
    return max(degrees) if polynomial.is_Add else sum(degrees)


def in_complements(total: Expr, rewrite: Callable[[Expr], Expr]) -> Expr | None:
    """The sum as a polynomial in the complements, if that removes a cancellation."""
    if total.as_coeff_Add()[0] == 0 or sympy.count_ops(total) > MOST_OPERATIONS:
        return None
    names: dict[Expr, Dummy] = {}
    try:
        stated = _in_complements(total, names, is_whole=True)
    except _Unsuited:
        return None
    symbols = list(names.values())
    # One exponential alone is left to its Taylor polynomial.
    lone_exponential = len(names) == 1 and next(iter(names)).has(expm1)
    if not names or lone_exponential or stated.xreplace(dict.fromkeys(symbols, S.Zero)) != 0:
        return None
    if math.prod(_degree(stated, each) + 1 for each in symbols) > MOST_TERMS:
        return None
    polynomial = sympy.Poly(stated, *symbols)
    first_order = all(polynomial.coeff_monomial(each) for each in symbols)
    # With no value when all have failed, the cancellation would only move to that end.
    if first_order or polynomial.l1_norm() > HEAVIEST * abs(sum(polynomial.coeffs())):
        return None
    return sympy.horner(polynomial).xreplace({name: rewrite(x) for x, name in names.items()})
