"""Algebra on sums of exponentials, over which SymPy's general methods take minutes."""

from collections import defaultdict
from itertools import product

import sympy
from sympy import Add, Expr, Integral, Mul, S, exp


def _terms(expression: Expr) -> list[tuple[Expr, Expr]]:
    """Pairs of a coefficient and an exponent. Denominators stay in factors."""
    if isinstance(expression, exp):
        return [(S.One, expression.exp)]
    if not (expression.has(exp) and isinstance(expression, Add | Mul)):
        return [(expression, S.Zero)]
    parts = [_terms(each) for each in expression.args]
    if isinstance(expression, Add):
        return [term for part in parts for term in part]
    return [
        (Mul(*(factor for factor, _ in choice)), Add(*(power for _, power in choice)))
        for choice in product(*parts)
    ]


def numerators(residual: Expr) -> Expr:
    """Each exponential times the numerator of its coefficient: zero just when `residual` is."""
    parts: dict[Expr, list[Expr]] = defaultdict(list)
    for coefficient, power in _terms(residual):
        parts[sympy.expand(power)].append(sympy.signsimp(coefficient))
    ring = sympy.QQ[tuple(sorted(residual.free_symbols, key=str))]
    tops = {power: sympy.numer(sympy.together(Add(*part))) for power, part in parts.items()}
    return Add(*(ring.to_sympy(ring.from_sympy(top)) * exp(power) for power, top in tops.items()))


def integrated(expression: Expr) -> Expr:
    """With its iterated integrals done, each of exponentials that are linear in the variables."""
    for integral in expression.atoms(Integral):
        value = integral.function
        for variable, low, high in integral.limits:
            primitive = Add(*(c * exp(power) / power.diff(variable) for c, power in _terms(value)))
            value = primitive.xreplace({variable: high}) - primitive.xreplace({variable: low})
        expression = expression.xreplace({integral: value})
    return expression
