"""The propagation of errors through a reliability (appendix 1 of the textbook)."""

from itertools import product
from typing import Any

import sympy
from sympy import Expr, Rational, Symbol, symbols

from relsym.derivations import TEXTBOOK, Page, calls, derivation, proved

works, errors = symbols("p_1:4", positive=True), symbols("Delta_1:4", positive=True)
_POINT = dict(zip(works + errors, ([0.9, 0.5], 0.8, 0.3, [1e-3, 0.02], 4e-3, 1e-2), strict=True))


def _call(total: str) -> Any:
    def how(relsym: Any, *values: Any) -> Any:
        given = (dict(zip("abc", each, strict=True)) for each in (values[:3], values[3:]))
        found = relsym.propagation.propagate(relsym.Structure.parse("a & (b | c)"), *given)
        return getattr(found, total)

    return calls("propagation.propagate", how, _POINT)


@derivation("The propagation of errors", TEXTBOOK)
def propagation(page: Page) -> None:
    """Keep the first term of the Taylor series in the errors. Any smooth function will do for P."""
    system = page.premise(
        "reliability",
        works[0] * (1 - (1 - works[1]) * (1 - works[2])),
        "For example, P is that of one unit in series with two in parallel.",
    )
    size = Symbol("epsilon", positive=True)

    def change(signs: tuple[int, ...]) -> Expr:
        moved = {
            p: p + size * sign * error for p, sign, error in zip(works, signs, errors, strict=True)
        }
        return sympy.expand(system.subs(moved, simultaneous=True)).coeff(size, 1)

    terms = [system.diff(p) * error for p, error in zip(works, errors, strict=True)]
    page.result(
        "shift",
        sympy.Add(*terms),
        "The change of P. With each term taken positive, it is the most that errors of these "
        "sizes can do.",
        equation="(П1.19)",
        checks=lambda f: [
            proved("It is the part that is linear in the errors", f, change((1, 1, 1)))
        ],
        runtime=[_call("shift"), _call("worst")],
    )
    either_way = [change(signs) ** 2 for signs in product((1, -1), repeat=3)]
    page.result(
        "standard",
        sympy.sqrt(sympy.Add(*(each**2 for each in terms))),
        "The standard deviation of that change, for independent errors with these deviations.",
        checks=lambda f: [
            proved(
                "Its square is the mean square over all signs of the errors",
                f**2,
                Rational(1, 8) * sum(either_way),
            )
        ],
        runtime=_call("standard"),
    )
