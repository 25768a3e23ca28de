"""A kernel's true values: its formulas as stated, evaluated by mpmath until the digits settle."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import mpmath
import sympy
from mpmath import mpf
from sympy import Basic

from relsym.codegen.describing.description import Kernel
from relsym.codegen.measuring.evaluation import SETTLED, UNDEFINED, Evaluation

MOST_DIGITS = 7000
MOST_DIGITS_WITH_INTEGRALS = 700
DIGITS_FOR_A_TRUE_ZERO = 360


def flattened(values: Sequence[Any]) -> list[Any]:
    """With the elements of each array in its place."""
    return [x for each in values for x in (each if isinstance(each, list | tuple) else [each])]


def _mapped(change: Callable[[int, float], Any], point: Sequence[Any]) -> list[Any]:
    places = iter(range(len(flattened(point))))
    return [
        [change(next(places), x) for x in each]
        if isinstance(each, list | tuple)
        else change(next(places), each)
        for each in point
    ]


def _evaluate(kernel: Kernel, arguments: Sequence[Any], cancelled: set[Basic]) -> list[Any]:
    """The outputs. Sums that lose nearly all the working digits are added to `cancelled`."""
    if kernel.reference is not None:
        stated = kernel.reference(*arguments)
        return list(
            map(mpmath.mpmathify, flattened(stated if kernel.expressions[1:] else [stated]))
        )
    given = dict(zip(kernel.symbols, arguments, strict=True))
    value = Evaluation(given | {x.shape[0]: mpf(len(given[x])) for x in kernel.arrays}, cancelled)
    for name, step in kernel.steps:
        try:
            value.known[name] = value(sympy.S(step))
        except UNDEFINED as undefined:
            # It may only be used in a branch that is not taken.
            value.known[name] = undefined
    return flattened([value(each) for each in kernel.expressions])


def _agree(rough: Sequence[Any], fine: Sequence[Any], floor: float) -> bool:
    return all(
        a == b or abs(a - b) <= SETTLED * max(abs(b), floor)
        for a, b in zip(rough, fine, strict=True)
    )


def _has_integral(kernel: Kernel) -> bool:
    formulas = (*kernel.expressions, *(sympy.S(value) for _, value in kernel.steps))
    return kernel.reference is None and any(each.has(sympy.Integral) for each in formulas)


def _settled(kernel: Kernel, point: Callable[[], Sequence[Any]], digits: int) -> list[Any] | None:
    previous = None
    most = MOST_DIGITS_WITH_INTEGRALS if _has_integral(kernel) else MOST_DIGITS
    while digits <= most:
        with mpmath.workdps(digits):
            cancelled: set[Basic] = set()
            try:
                values = _evaluate(kernel, point(), cancelled)
            except UNDEFINED:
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


def true_values(kernel: Kernel, point: Sequence[Any]) -> list[Any] | None:
    """The outputs at `point`, or their limit there. None if they are undefined.

    An array is given as a tuple, and one among the outputs is spread out in the result.
    """
    sizes = (abs(math.log10(abs(x))) for x in flattened(point) if x and math.isfinite(x))
    values = _settled(
        kernel, lambda: _mapped(lambda _, x: mpf(x), point), 40 + int(max(sizes, default=0))
    )
    if values is not None:
        return values
    counts = {x for x, domain in kernel.domains.items() if domain.admits.whole and x.is_integer}
    fixed = flattened(
        [
            [x in counts] * len(flattened([value]))
            for x, value in zip(kernel.symbols, point, strict=True)
        ]
    )

    def nudged(by: int) -> Callable[[], list[Any]]:
        def move(place: int, x: float) -> Any:
            step = 0 if fixed[place] else mpf(10) ** -by * (place + 1)
            return mpf(x) * (1 - step) if x else step * mpf(10) ** -300

        return lambda: _mapped(move, point)

    near, nearer = (_settled(kernel, nudged(by), 1500) for by in (40, 50))
    return nearer if near and nearer and _agree(near, nearer, kernel.floor) else None
