"""Exact Taylor coefficients at zero, far faster than SymPy's general `series`."""

from fractions import Fraction
from functools import reduce

import sympy
from sympy import Expr, Symbol
from sympy.codegen.cfunctions import expm1, log1p

Series = list[Fraction]


class NotExpandable(Exception):
    """The expression has no Taylor series with rational coefficients that is known here."""


def multiply(left: Series, right: Series) -> Series:
    product = [Fraction(0)] * len(left)
    nonzero = [(j, b) for j, b in enumerate(right) if b]
    for i, a in enumerate(left):
        for j, b in nonzero if a else ():
            if i + j >= len(product):
                break
            product[i + j] += a * b
    return product


def _exp(inner: Series) -> Series:
    if inner[0]:
        raise NotExpandable
    slopes = [(j, j * c) for j, c in enumerate(inner) if c]
    result = [Fraction(1)]
    for n in range(1, len(inner)):
        result.append(Fraction(sum(c * result[n - j] for j, c in slopes if j <= n), n))
    return result


def _log(inner: Series) -> Series:
    if inner[0] != 1:
        raise NotExpandable
    terms = [(j, c) for j, c in enumerate(inner) if j and c]
    result = [Fraction(0)]
    for n in range(1, len(inner)):
        known = sum((n - j) * c * result[n - j] for j, c in terms if j < n)
        result.append(inner[n] - Fraction(known, n))
    return result


def taylor(expression: Expr, z: Symbol, length: int) -> Series:
    def shifted(series: Series, constant: int) -> Series:
        return [series[0] + constant, *series[1:]]

    def expand(node: Expr) -> Series:
        if node.is_Rational:
            return [Fraction(node.p, node.q)] + [Fraction(0)] * (length - 1)
        if node == z:
            return [Fraction(place == 1) for place in range(length)]
        if node.is_Add:
            return [Fraction(sum(each)) for each in zip(*map(expand, node.args), strict=True)]
        if node.is_Mul:
            return reduce(multiply, map(expand, node.args))
        if node.is_Pow and node.exp.is_Integer and 0 < node.exp <= 200:
            return reduce(multiply, [expand(node.base)] * int(node.exp))
        if node.is_Pow and node.exp.is_Rational:
            return _exp([Fraction(node.exp.p, node.exp.q) * c for c in _log(expand(node.base))])
        if node.func in (sympy.exp, expm1):
            return shifted(_exp(expand(node.args[0])), -(node.func is expm1))
        if node.func in (sympy.log, log1p):
            return _log(shifted(expand(node.args[0]), node.func is log1p))
        raise NotExpandable

    return expand(expression)
