"""Symbolic checks: identities and signs, for general parameters or up to a size."""

from collections.abc import Callable
from typing import Any, Literal

import mpmath
import sympy
from sympy import Expr

from relsym.derivations.framework.checks import (
    PROVED,
    SECONDS_PER_CHECK,
    Check,
    Refuted,
    Undecided,
    evidence,
)
from relsym.derivations.framework.probing import Point, probe, vanishing_denominator
from relsym.derivations.framework.tactics import hint, vanishes
from relsym.derivations.framework.time_limit import OutOfTime, time_limit
from relsym.derivations.framework.values import abridge, describe, pair_up, resolve

Sign = Literal["positive", "nonnegative", "negative", "nonpositive"]
Step = Callable[[Expr], Expr]

_SIGNS: dict[str, Callable[[Any], bool]] = {
    "positive": lambda x: x > 0,
    "nonnegative": lambda x: x >= 0,
    "negative": lambda x: x < 0,
    "nonpositive": lambda x: x <= 0,
}
_UP_TO = f"{PROVED} up to "
# Less than a check has, so that a proof that runs out of time can still say what to try.
_SECONDS_TO_REDUCE = SECONDS_PER_CHECK - 10


def _exact_expression(value: Any) -> Expr:
    expression = sympy.sympify(value, strict=True)
    if not isinstance(expression, Expr):
        raise Undecided(f"{abridge(value)} is not an expression; give the two sides apart")
    if expression.has(sympy.Float):
        raise Undecided(f"a proof needs exact numbers, and {abridge(expression)} holds a float")
    if expression.has(sympy.nan, sympy.zoo):
        raise Undecided(f"{abridge(expression)} is undefined")
    if (denominator := vanishing_denominator(expression)) is not None:
        raise Undecided(f"it divides by {abridge(denominator)}, which is zero")
    evidence().sides.append(expression)
    return expression


def _value_at(point: Point, value: Any) -> str:
    return mpmath.nstr(value, 6) + (f" at {describe(point)}" if point else "")


def _require_zero(residual: Expr, using: Step | None) -> None:
    # The points come before any step, which therefore cannot turn a false claim into a true one.
    tried = probe(residual)
    for point, value in tried:
        if value:
            raise Refuted(f"the residual {abridge(residual)} is {_value_at(point, value)}")
    try:
        with time_limit(_SECONDS_TO_REDUCE):
            if using:
                (evidence().steps if tried else evidence().untested_steps).append(using)
                residual = sympy.S(using(residual))
                for point, value in probe(residual) if residual != 0 else ():
                    if value:
                        at = _value_at(point, value)
                        raise Undecided(f"its step does not keep the value: it gives {at}")
            if vanishes(residual):
                return
        reason = f"SymPy could not reduce the residual {abridge(residual)} to zero"
    except OutOfTime:
        reason = f"SymPy ran out of time on the residual {abridge(residual)}"
    seen = ", though it is zero at each point tried" if tried else ""
    raise Undecided(f"{reason}{seen}. {hint(residual)}")


def proved(claim: str, left: Any, right: Any = 0, *, using: Step | None = None) -> Check:
    """An identity: `left` − `right` is exactly zero, given the assumptions on its symbols.

    Each side is an expression, a list, matrix or mapping of them, or a function that returns one.
    `using` is applied to the residual first, to point SymPy at the step that it needs. The residual
    is also tried at random points and at the ends of its symbols' ranges, before that step.
    """

    def test() -> None:
        for pair in pair_up(resolve(left), resolve(right)):
            one, other = map(_exact_expression, pair)
            if one != other:
                _require_zero(one - other, using)

    return Check(claim, PROVED, test)


def proved_sign(claim: str, expression: Any, sign: Sign = "nonnegative") -> Check:
    """A sign that follows from the assumptions on the symbols, for one expression or several."""
    if sign not in _SIGNS:
        raise ValueError(f"sign must be positive, nonnegative, negative or nonpositive: {sign!r}")

    def test() -> None:
        for item, _ in pair_up(resolve(expression), 0):
            item = _exact_expression(item)
            if item == 0 and not _SIGNS[sign](0):
                raise Refuted("the expression is zero")
            shown = getattr(item, f"is_{sign}")
            for point, value in () if shown and item.is_Atom else probe(item, 3 if shown else 12):
                # A zero may be a value too small for the working digits.
                if value and (mpmath.im(value) or not _SIGNS[sign](mpmath.re(value))):
                    raise Refuted(f"{abridge(item)} is {_value_at(point, value)}")
            forms = (sympy.factor, sympy.expand, sympy.simplify)
            if not shown and not any(getattr(form(item), f"is_{sign}") for form in forms):
                raise Undecided(
                    f"SymPy could not show that {abridge(item)} is {sign}. Try this: substitute "
                    "x = y + gap where x > y, and 1/(1 + x) for a probability, in positive symbols"
                )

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
            if check.kind.startswith(_UP_TO) and int(check.kind.removeprefix(_UP_TO)) < size:
                raise Undecided(f"size {size} is only {check.kind}")
            try:
                check.require()
            except (Refuted, Undecided) as failure:
                raise type(failure)(f"for size {size}, {failure}") from None

    return Check(claim, f"{_UP_TO}{n}", test)
