"""The symbols that the textbook's chains share, and its figures."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy
from sympy import Expr

from relsym.derivations import (
    MISPRINT,
    Page,
    calls,
    matches_print,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.framework.values import exact
from relsym.derivations.markov.kolmogorov import symbols, t
from relsym.models.markov import MarkovChain

# Equal to the symbols of a chain whose parameters have these names.
rate, repair = sympy.symbols("lambda mu", positive=True)
rho = rate / repair


def with_numbers(formula: Expr, numbers: dict[str, Any]) -> Expr:
    named = (each for each in formula.free_symbols if each.name in numbers)
    return formula.xreplace({each: exact(numbers[each.name]) for each in named})


def chain_call(
    name: str,
    chain: MarkovChain,
    numbers: Mapping[str, Any] | None = None,
    *,
    timed: bool = False,
    **options: Any,
) -> Call:
    """A function of `relsym.markov` on this chain, by default with unlike rates of two sizes."""
    names = chain.parameters
    numbers = numbers or {
        x: [0.3 * 1.7**k, 0.002 * 7.3 ** (k % 3) * (k + 1)] for k, x in enumerate(names)
    }
    at = {symbols(chain)[x]: numbers[x] for x in names} | ({t: [0.6, 45]} if timed else {})

    def call(relsym: Any, *values: Any) -> Any:
        parameters = dict(zip(names, values, strict=False))
        return getattr(relsym.markov, name)(chain, parameters, *values[len(names) :])

    return calls(f"markov.{name}", call, at, **options)


def last_digit(page: Page, place: str, values: Sequence[Expr], printed: Sequence[str]) -> None:
    """Record printed figures that are not the rounded values of their own formula."""
    page.erratum(
        place,
        "The last digit is off by one.",
        kind=MISPRINT,
        printed=", ".join(printed),
        derived=[each.evalf(7) for each in values],
        check=[matches_print(figure, x, figure) for x, figure in zip(values, printed, strict=True)],
    )
