"""Reduces a formula to the functions and inert forms that the later stages know."""

from collections.abc import Callable
from typing import Any

import sympy
from sympy import Basic, Expr, Mul, S, exp

from relsym.codegen.describing.constructs import (
    binds,
    free_names,
    one_limit,
    substituted,
    without_floats,
)
from relsym.codegen.rewriting import forms
from relsym.codegen.rewriting.equivalents import EQUIVALENTS
from relsym.codegen.rewriting.forms import Equal, Every, Less, LessOrEqual, Negation, Select, Some

MOST_WRITTEN_TERMS = 1000
_INERT: dict[Any, Callable[..., Expr]] = {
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
    sympy.Min: forms.Least,
    sympy.Max: forms.Greatest,
}
Visit = Callable[[Basic], Expr]


def _piecewise(expression: sympy.Piecewise, visit: Visit) -> Expr:
    rest = forms.no_branch()
    for value, condition in reversed(expression.args):
        if condition is sympy.true:
            rest = visit(value)
            continue
        rest = Select(visit(condition), visit(value), rest)
        # NaN fails every comparison, and would otherwise slip into the last branch.
        symbols = [each for each in free_names(condition) if isinstance(each, sympy.Symbol)]
        if symbols:
            unknown = Some(*map(forms.IsNaN, sorted(symbols, key=sympy.default_sort_key)))
            rest = Select(unknown, sympy.nan, rest)
    return rest


def vanishes_where(product: Expr) -> list[Any]:
    """Where a derivative through Max or Min is zero, though one of its factors is singular.

    Such a derivative holds a step or an impulse, or a logarithm beside a power of the same Max.
    """
    found = [] if (off := _switched_off(product)) is S.false else [off]
    logged = [each.as_base_exp()[0] for each in product.args]
    logged = [Mul.make_args(each.args[0]) for each in logged if isinstance(each, sympy.log)]
    for base, power in (each.as_base_exp() for each in product.args if logged):
        for clipped in Mul.make_args(base):
            if isinstance(clipped, sympy.Max | sympy.Min) and any(clipped in x for x in logged):
                found.append(sympy.Eq(clipped, 0) & (power > 0))
    return found


def _switched_off(node: Basic) -> Any:
    """Where steps and impulses make `node` zero."""
    if isinstance(node, sympy.Heaviside):
        return node.args[0] < 0
    if isinstance(node, sympy.DiracDelta):
        return sympy.Ne(node.args[0], 0)
    if node.is_Pow and node.exp.is_Number and node.exp > 0:
        return _switched_off(node.base)
    if node.is_Mul:
        return sympy.Or(*(x for x in map(_switched_off, node.args) if x is not S.false))
    if not node.is_Add:
        return S.false
    parts = []
    for each in node.args:
        parts.append(_switched_off(each))
        if parts[-1] is S.false:
            return S.false
    return sympy.And(*parts)


def _is_short(node: Basic) -> bool:
    if not isinstance(node, sympy.Sum | sympy.Product):
        return False
    if node.has(sympy.Float):
        # Written out, a number to a float's power would be rounded.
        return False
    _, _, low, high = one_limit(node)
    return bool(low.is_Integer and high.is_Integer and -1 <= high - low <= MOST_WRITTEN_TERMS)


def _exponentials_inside(product: Expr) -> Expr:
    """exp(−x) Σ xᵏ/k! as one sum, whose scale then stays within a double's range."""
    sums = [each for each in product.args if isinstance(each, sympy.Sum) and not _is_short(each)]
    factor = Mul(*(each for each in product.args if isinstance(each, exp)))
    if len(sums) != 1 or factor == 1:
        return product
    body, index, low, high = one_limit(sums[0])
    if index in free_names(factor) or body.is_Add:
        return product
    others = (each for each in product.args if each not in sums and not isinstance(each, exp))
    return Mul(*others, sympy.Sum(factor * body, (index, low, high)))


def normalise(expression: Expr) -> Expr:
    done: dict[Basic, Expr] = {}

    def visit(node: Basic) -> Expr:
        if node not in done:
            done[node] = convert(node)
        return done[node]

    def convert(node: Any) -> Expr:
        if node.is_Float:
            # SymPy's arithmetic on floats rounds, which no later stage could know.
            return sympy.Rational(node)
        if node.is_Atom and not isinstance(node, sympy.Indexed):
            return node
        if isinstance(node, sympy.Piecewise):
            return _piecewise(node, visit)
        if binds(node) and (exact := without_floats(node)) is not node:
            return visit(exact)
        if _is_short(node):
            return visit(written_out(node))
        if binds(node) or isinstance(node, sympy.Indexed):
            return forms.Opaque(node)
        if node.func in EQUIVALENTS:
            return visit(EQUIVALENTS[node.func](*node.args))
        if node.is_Pow and node.exp.is_Float and sympy.Rational(node.exp).q > 1024:
            # As a fraction, this exponent would be a polynomial's degree to SymPy.
            return visit(node.base) ** node.exp
        if node.is_Mul and (joined := _exponentials_inside(node)) is not node:
            return visit(joined)
        known = isinstance(node, sympy.Add | sympy.Mul | sympy.Pow | sympy.Function)
        if not known and node.func not in _INERT:
            return node
        arguments = tuple(map(visit, node.args))
        if node.func in _INERT:
            return _INERT[node.func](*arguments)
        value = node if arguments == node.args else node.func(*arguments)
        zero = sympy.Or(*vanishes_where(node)) if node.is_Mul else S.false
        if zero in (S.true, S.false):
            return S.Zero if zero else value
        return Select(visit(zero), 0, value)

    return visit(expression)


def written_out(repeated: sympy.Sum | sympy.Product) -> Expr:
    join = sympy.Add if isinstance(repeated, sympy.Sum) else sympy.Mul
    term, index, low, high = one_limit(repeated)
    return join(*(substituted(term, {index: S(k)}) for k in range(low, high + 1)))
