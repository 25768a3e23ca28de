"""A kernel's true values: its formulas as stated, evaluated by mpmath until the digits settle."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any

import mpmath
import sympy
from mpmath import mpf
from sympy import Basic
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen.describing.description import Kernel
from relsym.codegen.describing.routines import Routine
from relsym.codegen.rewriting.normalising import written_out

MOST_DIGITS = 7000
DIGITS_FOR_A_TRUE_ZERO = 360
SETTLED = 1e-17

_SAME_NAME = (
    "exp log sin cos tan sinh cosh tanh erf erfc gamma loggamma factorial binomial beta sign floor"
)
_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.Add: lambda *terms: mpmath.fsum(terms),
    sympy.Mul: lambda *factors: mpmath.fprod(factors),
    sympy.Pow: operator.pow,
    sympy.Abs: abs,
    sympy.Min: min,
    sympy.Max: max,
    sympy.StrictLessThan: operator.lt,
    sympy.LessThan: operator.le,
    sympy.StrictGreaterThan: operator.gt,
    sympy.GreaterThan: operator.ge,
    sympy.Eq: operator.eq,
    sympy.Ne: operator.ne,
    sympy.Not: operator.not_,
    sympy.ITE: lambda test, a, b: a if test else b,
    expm1: mpmath.expm1,
    log1p: mpmath.log1p,
} | {getattr(sympy, name): getattr(mpmath, name) for name in _SAME_NAME.split()}


def _evaluate(kernel: Kernel, arguments: Sequence[Any], cancelled: set[Basic]) -> list[Any]:
    """The outputs. Sums that lose nearly all the working digits are added to `cancelled`."""
    if kernel.reference is not None:
        stated = kernel.reference(*arguments)
        return [mpmath.mpmathify(each) for each in (stated if kernel.expressions[1:] else [stated])]
    known: dict[Basic, Any] = dict(zip(kernel.symbols, arguments, strict=True))

    def value(node: Basic) -> Any:
        if node not in known:
            known[node] = compute(node)
        result = known[node]
        if isinstance(result, Exception):
            raise result
        return result

    def compute(node: Basic) -> Any:
        if node in (sympy.true, sympy.false):
            return bool(node)
        if node.is_Atom:
            return mpmath.mpmathify(node._to_mpmath(mpmath.mp.prec))
        if isinstance(node, sympy.Piecewise):
            return next((value(each) for each, test in node.args if value(test)), mpmath.nan)
        if isinstance(node, sympy.And | sympy.Or):
            return (all if isinstance(node, sympy.And) else any)(map(value, node.args))
        if isinstance(node, sympy.Sum | sympy.Product):
            return value(written_out(node))
        operands = [value(each) for each in node.args]
        if isinstance(node, Routine):
            return mpmath.mpmathify(type(node).reference(*operands))
        if node.is_Add and not all(each.as_coeff_Mul()[1].is_Atom for each in node.args):
            total, rounding = mpmath.fsum(operands), max(map(abs, operands)) * mpmath.eps
            if abs(total) * SETTLED < rounding:
                cancelled.add(node)
            return total
        if node.func is sympy.log and abs(operands[0] - 1) * SETTLED < mpmath.eps:
            cancelled.add(node)
        if node.func in _FUNCTIONS:
            return _FUNCTIONS[node.func](*operands)
        numbers = (
            sympy.Integer(int(x)) if mpmath.isint(x) else sympy.Float(x, mpmath.mp.dps)
            for x in operands
        )
        return mpmath.mpmathify(node.func(*numbers)._to_mpmath(mpmath.mp.prec))

    for name, step in kernel.steps:
        try:
            known[name] = value(sympy.S(step))
        except (ArithmeticError, ValueError, TypeError) as undefined:
            # It may only be used in a branch that is not taken.
            known[name] = undefined
    return [value(each) for each in kernel.expressions]


def _agree(rough: Sequence[Any], fine: Sequence[Any], floor: float) -> bool:
    return all(
        a == b or abs(a - b) <= SETTLED * max(abs(b), floor)
        for a, b in zip(rough, fine, strict=True)
    )


def _settled(kernel: Kernel, point: Callable[[], Sequence[Any]], digits: int) -> list[Any] | None:
    previous = None
    while digits <= MOST_DIGITS:
        with mpmath.workdps(digits):
            cancelled: set[Basic] = set()
            try:
                values = _evaluate(kernel, point(), cancelled)
            except (ArithmeticError, ValueError, TypeError):
                values = [mpmath.nan]
            # Terms that cancel outright do so at two precisions alike, so agreement is not enough.
            vanished = kernel.reference is None and 0 in values
            doubtful = (bool(cancelled) or vanished) and digits < DIGITS_FOR_A_TRUE_ZERO
            real = all(isinstance(each, mpf) and not mpmath.isnan(each) for each in values)
            if not (real or doubtful):
                return None
            if real and previous and not doubtful and _agree(previous, values, kernel.floor):
                return values
        previous, digits = values if real else None, 2 * digits
    return None


def true_values(kernel: Kernel, point: Sequence[float]) -> list[Any] | None:
    """The outputs at `point`, or their limit there. None if they are undefined."""
    scale = max((abs(math.log10(abs(x))) for x in point if x and math.isfinite(x)), default=0)
    values = _settled(kernel, lambda: list(map(mpf, point)), 40 + int(scale))
    if values is not None:
        return values

    def nudged(by: int) -> Callable[[], list[Any]]:
        step = mpf(10) ** -by
        return lambda: [
            mpf(x) * (1 - step * (place + 1)) if x else step * (place + 1) * mpf(10) ** -300
            for place, x in enumerate(point)
        ]

    near, nearer = (_settled(kernel, nudged(by), 1500) for by in (40, 50))
    return nearer if near and nearer and _agree(near, nearer, kernel.floor) else None
