"""Sums in one quantity x that cancel at x = 0, such as 1 − exp(−x)(1 + x) or x − log(1 + x).

Near zero such a sum is replaced by its Taylor polynomial. The reach and the degree are found from
the sum itself: the polynomial serves until the terms as written lose little to cancellation.
"""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import mpmath
import sympy
from sympy import Add, Expr, Mul, Rational, exp
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen.rewriting.forms import Every, Polynomial, Select, Truncated, WellBelow
from relsym.codegen.rewriting.taylor import NotExpandable, Series, taylor

# The sum of the terms' sizes over the size of their sum, below which no polynomial is needed.
TOLERATED_CANCELLATION = 24
HIGHEST_DEGREE = 60
MOST_OPERATIONS = 400

_z = sympy.Dummy("z")


def _candidates(terms: list[Expr]) -> list[Expr]:
    """What x might be: the arguments of the exponentials, logarithms and roots."""
    found = []
    for node in sympy.preorder_traversal(sympy.Tuple(*terms)):
        if node.func in (exp, expm1, log1p):
            found.append(node.args[0])
        elif node.func is sympy.log or (node.is_Pow and node.exp.is_Rational and node.exp.q > 1):
            found.append(node.args[0] - 1)
    bare = (sympy.factor_terms(each).as_coeff_Mul()[1] for each in found)
    return [each for each in dict.fromkeys(bare) if each.free_symbols]


def _in_terms_of(term: Expr, x: Expr) -> tuple[Expr, Expr] | None:
    """`term` as a weight times a function of x alone."""
    linear = [s for s in Mul.make_args(x) if s.is_Symbol and not (x / s).has(s)]
    # Eliminating a factor of x also finds it where it is spread out, as in 1/a + t.
    for attempt in (*(term.xreplace({s: _z * s / x}) for s in linear[::-1]), term.subs(x, _z)):
        tidy = attempt.replace(lambda node: node.func in (exp, expm1), _with_cancelled_argument)
        weight, function = sympy.factor_terms(tidy).as_independent(_z, as_Add=False)
        if function.free_symbols <= {_z}:
            number, weight = weight.as_coeff_Mul()
            return weight, number * function
    return None


def _with_cancelled_argument(node: Expr) -> Expr:
    return node.func(sympy.cancel(node.args[0])) if node.has(_z) else node


def _valuation(series: Series) -> int:
    return next((place for place, each in enumerate(series) if each), len(series))


def _sizes(series: Series, x: Any) -> list[Any]:
    return [mpmath.mpf(c.numerator) / c.denominator * x**n for n, c in enumerate(series)]


def _cancellation(values: list[Any]) -> Any:
    return sum(map(abs, values)) / (abs(sum(values)) or mpmath.mpf(10) ** -1000)


def _reach(functions: list[Expr], series: Series, side: int) -> tuple[Rational, int]:
    """How far the polynomial serves on one side of zero, and how many terms it needs for that."""
    modules = [{"expm1": mpmath.expm1, "log1p": mpmath.log1p}, "mpmath"]
    direct = sympy.lambdify(_z, functions, modules)
    reach, needed = Rational(0), 0
    with mpmath.workdps(len(series) * 3):
        for step in range(-20, 16):
            edge = side * Rational(2 + step % 2, 2) * Rational(2) ** (step // 2)
            x = mpmath.mpf(edge.p) / edge.q
            sizes = _sizes(series, x)
            negligible = abs(sum(sizes)) * mpmath.mpf(2) ** -56
            count = max(
                (n + 1 for n, each in enumerate(sizes) if abs(each) > negligible), default=0
            )
            if count > len(series) - 4:
                break
            reach, needed = edge, max(needed, count)
            if _cancellation(direct(x)) <= max(TOLERATED_CANCELLATION, _cancellation(sizes)):
                break
    return reach, needed


def _polynomial_near_zero(
    functions: list[Expr], x: Expr, direct: Expr, weight: Expr
) -> Expr | None:
    total = Add(*functions)
    powers = [each.exp for each in total.atoms(sympy.Pow) if each.base == _z]
    degree = max([1, *powers])
    if degree > HIGHEST_DEGREE or not all(each.is_Integer for each in powers):
        return None
    lift = _z ** -min([0, *powers])
    lifted = [sympy.expand_mul(each * lift) for each in functions]
    if sum(taylor(each, _z, 2)[0] for each in lifted):
        return None
    length = 64 + 3 * int(degree) + 4 * len(functions)
    lowest = min(_valuation(taylor(each, _z, 8)) for each in lifted)
    order = _valuation(taylor(Add(*lifted), _z, length // 2))
    if order <= lowest or order == length // 2 or (len(functions), lowest, order) == (2, 0, 1):
        return None  # nothing cancels, everything does, or expm1 is enough

    # With the fastest decay taken out, the coefficients of a survival law have one sign.
    rates = [each.args[0] / _z for each in total.atoms(exp)]
    decay = min([0, *(each for each in rates if each.is_Rational)])
    series = taylor(Add(*lifted) * exp(-decay * _z), _z, length)
    (low, low_count), (high, high_count) = (_reach(lifted, series, side) for side in (-1, 1))
    coefficients = [Rational(each) for each in series[order : max(low_count, high_count)]]
    if not coefficients:
        return None
    first = coefficients[0]
    near = Truncated(Polynomial(x, *(each / first for each in coefficients)))
    near *= first * (_z**order / lift).xreplace({_z: x}) * exp(decay * x) * weight
    return Select(Every(WellBelow(low, x), WellBelow(x, high)), near, direct)


def split_off_series(
    terms: list[Expr], rewrite: Callable[[Expr], Expr]
) -> tuple[list[Expr], list[Expr]]:
    """The groups of `terms` that cancel at zero, rewritten, and the terms that are left."""
    candidates = _candidates(terms)
    if not candidates or len(candidates) > 4 or sympy.count_ops(terms) > MOST_OPERATIONS:
        return [], terms
    expanded = []
    for x in candidates:
        groups: dict[Expr, dict[Expr, Expr]] = defaultdict(dict)
        for term in terms:
            if found := _in_terms_of(term, x):
                groups[found[0]][term] = found[1]
        for weight, group in groups.items():
            if len(group) < 2:
                continue
            try:
                direct = Add(*map(rewrite, group))
                form = _polynomial_near_zero([*group.values()], rewrite(x), direct, rewrite(weight))
            except NotExpandable:
                continue
            if form is not None:
                expanded.append(form)
                terms = [each for each in terms if each not in group]
    return expanded, terms
