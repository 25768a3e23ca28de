"""The symbols that the textbook's chains share, and its figures."""

from typing import Any

import sympy
from sympy import Expr

from relsym.derivations.framework.numeric import matches_print
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.values import exact

# Equal to the symbols of a chain whose parameters have these names.
rate, repair = sympy.symbols("lambda mu", positive=True)
rho = rate / repair


def with_numbers(formula: Expr, numbers: dict[str, Any]) -> Expr:
    named = (each for each in formula.free_symbols if each.name in numbers)
    return formula.xreplace({each: exact(numbers[each.name]) for each in named})


def last_digit(page: Page, place: str, value: Expr, printed: str) -> None:
    """Record a printed figure that is not the rounded value of its own formula."""
    page.erratum(
        place,
        "The last digit is off by one.",
        printed=printed,
        derived=value.evalf(7),
        check=matches_print("the printed figure", value, printed),
    )
