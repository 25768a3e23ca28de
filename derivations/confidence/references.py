"""What the checks of several pages share: roots in mpmath, and calls of the runtime."""

from collections.abc import Sequence
from typing import Any

import mpmath
import sympy
from sympy import Expr, Symbol

from relsym.codegen.special import betainc


def in_mpmath(arguments: Any, expression: Any) -> Any:
    return sympy.lambdify(
        arguments, expression, [{"betainc": betainc.reference, "log1p": mpmath.log1p}, "mpmath"]
    )


def root_of(expression: Expr, unknown: Symbol, low: float, high: float, digits: int = 25) -> Expr:
    """Where an expression in one symbol changes sign."""
    with mpmath.workdps(digits + 5):
        function = in_mpmath(unknown, expression.doit())
        return sympy.Float(mpmath.findroot(function, (low, high), solver="anderson"), digits)


def pass_fail_bound(
    relsym: Any, structure: str, trials: Any, failures: Any, *options: Any, **more: Any
) -> Any:
    """`system_bound`, with counts in the order of the components or one for all."""
    s = relsym.Structure.parse(structure)
    tests = (by_name(s, each) for each in (trials, failures))
    return relsym.confidence.system_bound(s, *tests, *options, **more)


def by_name(s: Any, values: Any) -> Any:
    return dict(zip(s.components, values, strict=True)) if isinstance(values, Sequence) else values
