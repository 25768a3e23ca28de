"""Symbolic checks: identities and signs, for general parameters or up to a size."""

from collections.abc import Callable, Iterator
from typing import Any, Literal

import sympy
from sympy import Expr

from relsym.derivations.framework.checks import PROVED, Check, Refuted, Undecided
from relsym.derivations.framework.values import (
    abridge,
    describe,
    pair_up,
    resolve,
    sample_values,
)

Sign = Literal["positive", "nonnegative", "negative", "nonpositive"]
Step = Callable[[Expr], Expr]


def _exact_expression(value: Any) -> Expr:
    expression = sympy.sympify(value, strict=True)
    if not isinstance(expression, Expr):
        raise Undecided(f"{abridge(value)} is not an expression; give the two sides apart")
    if expression.has(sympy.Float):
        raise Undecided(f"a proof needs exact numbers, and {abridge(expression)} holds a float")
    if expression.has(sympy.nan, sympy.zoo):
        raise Undecided(f"{abridge(expression)} is undefined")
    return expression


def _numerator(residual: Expr) -> Expr:
    return sympy.expand(sympy.together(residual).as_numer_denom()[0])


def _harder_forms(residual: Expr) -> Iterator[Expr]:
    residual = residual.doit()
    yield _numerator(sympy.expand(sympy.expand_func(residual)))
    yield sympy.powsimp(sympy.expand(residual))
    yield sympy.simplify(residual)


def _require_equal(left: Any, right: Any, using: Step | None) -> None:
    for one, other in pair_up(resolve(left), resolve(right)):
        one, other = _exact_expression(one), _exact_expression(other)
        if one == other:
            continue
        residual = using(one - other) if using else one - other
        if residual == 0 or _numerator(residual) == 0:
            continue
        # A counterexample is far cheaper than a simplification that is bound to fail.
        for point, value in sample_values(residual, 3):
            place = f" at {describe(point)}" if point else ""
            raise Refuted(f"the residual {abridge(residual)} is {sympy.N(value, 6)}{place}")
        if not any(form == 0 for form in _harder_forms(residual)):
            raise Undecided(f"SymPy could not reduce the residual {abridge(residual)} to zero")


def proved(claim: str, left: Any, right: Any = 0, *, using: Step | None = None) -> Check:
    """An identity: `left` − `right` is exactly zero, given the assumptions on its symbols.

    Each side is an expression, a list, matrix or mapping of them, or a function that returns one.
    `using` is applied to the residual first, to point SymPy at the step that it needs.
    """
    return Check(claim, PROVED, lambda: _require_equal(left, right, using))


def proved_sign(claim: str, expression: Any, sign: Sign = "nonnegative") -> Check:
    """A sign that follows from the assumptions on the symbols, for one expression or several."""
    if sign not in ("positive", "nonnegative", "negative", "nonpositive"):
        raise ValueError(f"sign must be positive, nonnegative, negative or nonpositive: {sign!r}")

    def has_sign(value: Expr) -> bool | None:
        answer: bool | None = getattr(value, f"is_{sign}")
        return answer

    def test() -> None:
        for item, _ in pair_up(resolve(expression), 0):
            item = _exact_expression(item)
            if has_sign(item):
                continue
            if item == 0:
                raise Refuted("the expression is zero")
            for point, value in sample_values(item, 12):
                if not has_sign(value):
                    raise Refuted(f"{abridge(item)} is {sympy.N(value, 6)} at {describe(point)}")
            forms = (sympy.factor, sympy.expand, sympy.simplify)
            if not any(has_sign(form(item)) for form in forms):
                raise Undecided(f"SymPy could not show that {abridge(item)} is {sign}")

    return Check(claim, PROVED, test)


def proved_up_to(
    claim: str, n: int, case: Callable[[int], tuple[Any, Any] | Check], *, start: int = 1
) -> Check:
    """A proof for each size from `start` to `n`. `case(size)` gives two sides, or a proof."""

    def test() -> None:
        if n < start:
            raise Undecided(f"there is no size from {start} to {n}")
        for size in range(start, n + 1):
            stated = case(size)
            check = stated if isinstance(stated, Check) else proved(claim, *stated)
            if not check.kind.startswith(PROVED):
                raise Undecided(f"size {size} has a {check.kind} check, which is no proof")
            try:
                check.test()
            except (Refuted, Undecided) as failure:
                raise type(failure)(f"for size {size}, {failure}") from None

    return Check(claim, f"{PROVED} up to {n}", test)
