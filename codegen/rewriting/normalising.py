"""Reduces SymPy's many functions to the few that the printer knows."""

from collections.abc import Callable
from typing import Any

import sympy
from sympy import Basic, Expr, exp, gamma, loggamma
from sympy.codegen import cfunctions

from relsym.codegen import special
from relsym.codegen.errors import CodegenError
from relsym.codegen.rewriting.forms import (
    Equal,
    Every,
    Greatest,
    IsNaN,
    Least,
    Less,
    LessOrEqual,
    Negation,
    Select,
    Some,
)


def _polygamma(order: Expr, x: Expr) -> Expr:
    if not (order.is_Integer and 0 <= order < 100):
        raise CodegenError(f"polygamma needs a fixed order from 0 to 99; got {order}")
    if order == 0:
        return special.psi(x)
    return (-1) ** (order + 1) * sympy.factorial(order) * special.hurwitz_zeta(order + 1, x)


def _binomial(n: Expr, k: Expr) -> Expr:
    if k.is_Integer and 0 <= k <= 30:
        return sympy.prod(n - i for i in range(k)) / sympy.factorial(k)
    # Logarithms keep it finite, and cost digits: the error is about 1e-16 · n log n.
    return exp(loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1))


def _heaviside(x: Expr, at_zero: Expr = sympy.S.Half) -> Expr:
    return Select(Equal(x, 0), at_zero, (1 + sympy.sign(x)) / 2)


EQUIVALENTS: dict[Any, Callable[..., Expr]] = {
    sympy.StrictLessThan: Less,
    sympy.LessThan: LessOrEqual,
    sympy.StrictGreaterThan: lambda a, b: Less(b, a),
    sympy.GreaterThan: lambda a, b: LessOrEqual(b, a),
    sympy.Eq: Equal,
    sympy.Ne: lambda a, b: Negation(Equal(a, b)),
    sympy.And: Every,
    sympy.Or: Some,
    sympy.Not: Negation,
    sympy.ITE: lambda test, a, b: Some(Every(test, a), Every(Negation(test), b)),
    sympy.Min: Least,
    sympy.Max: Greatest,
    sympy.Heaviside: _heaviside,
    sympy.factorial: lambda n: gamma(n + 1),
    sympy.binomial: _binomial,
    sympy.beta: lambda a, b: exp(loggamma(a) + loggamma(b) - loggamma(a + b)),
    sympy.polygamma: _polygamma,
    sympy.lowergamma: lambda a, x: gamma(a) * special.gammainc(a, x),
    sympy.uppergamma: lambda a, x: gamma(a) * special.gammaincc(a, x),
    sympy.cot: lambda x: sympy.cos(x) / sympy.sin(x),
    sympy.coth: lambda x: 1 / sympy.tanh(x),
    cfunctions.exp2: lambda x: 2**x,
    cfunctions.log2: lambda x: sympy.log(x) / sympy.log(2),
    cfunctions.log10: lambda x: sympy.log(x) / sympy.log(10),
}


def _piecewise(expression: sympy.Piecewise, visit: Callable[[Basic], Expr]) -> Expr:
    rest = sympy.nan
    for value, condition in reversed(expression.args):
        if condition is sympy.true:
            rest = visit(value)
            continue
        # NaN fails every comparison, and would otherwise slip into the last branch.
        unknown = Some(*map(IsNaN, sorted(condition.free_symbols, key=sympy.default_sort_key)))
        rest = Select(unknown, sympy.nan, Select(visit(condition), visit(value), rest))
    return rest


def normalise(expression: Expr) -> Expr:
    done: dict[Basic, Expr] = {}

    def visit(node: Basic) -> Expr:
        if node not in done:
            done[node] = convert(node)
        return done[node]

    def convert(node: Basic) -> Expr:
        if node.is_Float and abs(node) < 2**53 and sympy.Rational(node).q <= 1024:
            # 1.0 − exp(−x) belongs to the same family as 1 − exp(−x).
            return sympy.Rational(node)
        if node.is_Atom:
            return node
        if isinstance(node, sympy.Piecewise):
            return _piecewise(node, visit)
        if isinstance(node, sympy.Sum | sympy.Product) and all(
            (high - low).is_Integer and abs(high - low) <= 1000 for _, low, high in node.limits
        ):
            return visit(written_out(node))
        if not isinstance(node, sympy.Add | sympy.Mul | sympy.Pow | sympy.Function) and (
            node.func not in EQUIVALENTS
        ):
            return node
        arguments = tuple(map(visit, node.args))
        if node.func in EQUIVALENTS:
            return EQUIVALENTS[node.func](*arguments)
        return node if arguments == node.args else node.func(*arguments)

    return visit(expression)


def written_out(repeated: sympy.Sum | sympy.Product) -> Expr:
    join = sympy.Add if isinstance(repeated, sympy.Sum) else sympy.Mul
    term = repeated.function
    for index, low, high in repeated.limits:
        term = join(*(term.subs(index, low + step) for step in range(high - low + 1)))
    return term
