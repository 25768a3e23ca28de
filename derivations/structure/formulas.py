"""The formulas of any structure. Their symbols bear the components' names."""

from fractions import Fraction
from typing import Literal

import sympy
from sympy import Expr, Rational, Symbol

from relsym.derivations.structure.steps import Named, Steps
from relsym.diagrams import sifted_diagram
from relsym.diagrams.build import kept_with_structure
from relsym.diagrams.circuit import Quantity, circuit
from relsym.models.errors import InputError, suggestion
from relsym.models.structure import Structure

MOST_SYMBOLS = 100_000
DEEPEST_NESTING = 60
_STEMS = {"reliability": "R", "unreliability": "Q", "birnbaum": "B"}
_SYMBOLS_IN_A_STEP = 8


@kept_with_structure
def steps_of(s: Structure, *wanted: Quantity) -> Steps:
    return Steps.of(circuit(sifted_diagram(s), wanted))


def symbols_of(s: Structure) -> list[Symbol]:
    return [Symbol(name) for name in s.components]


def sides(s: Structure, quantity: Quantity) -> tuple[list[Expr], list[Expr]]:
    """Each component's p and q. Its symbol is q in the unreliability, and p in the rest."""
    given = symbols_of(s)
    others = [1 - each for each in given]
    return (others, given) if quantity == "unreliability" else (given, others)


def _written_out(s: Structure, quantity: Quantity) -> list[Expr]:
    steps = steps_of(s, quantity)
    size, depth = steps.written_out()
    if size > MOST_SYMBOLS or depth > DEEPEST_NESTING:
        raise InputError(
            f"this formula is too large for one SymPy expression (over {MOST_SYMBOLS:,} symbols or "
            f"{DEEPEST_NESTING} nested sums); named_steps(s, {quantity!r}) gives it in steps"
        )
    return list(map(sympy.S, steps.evaluate(*sides(s, quantity))))


def reliability(s: Structure) -> Expr:
    """The probability that the system works, in its components' reliabilities.

    Examples
    --------
    >>> reliability(Structure.parse("pump & (left | right)"))
    pump*(left + right*(1 - left))
    """
    return _written_out(s, "reliability")[0]


def unreliability(s: Structure) -> Expr:
    """The probability that the system is failed, in its components' probabilities of failure.

    Examples
    --------
    >>> unreliability(Structure.parse("pump & (left | right)"))
    left*right*(1 - pump) + pump
    """
    return _written_out(s, "unreliability")[0]


def birnbaum(s: Structure) -> dict[str, Expr]:
    """The derivative of the reliability with respect to each component's.

    Examples
    --------
    >>> birnbaum(Structure.parse("pump & (left | right)"))["left"]
    pump*(1 - right)
    """
    formulas = _written_out(s, "birnbaum")
    return dict(zip(s.components, formulas, strict=True))


def structural_importance(s: Structure) -> dict[str, Rational]:
    """Birnbaum's importance, exactly, when every component works with probability one half.

    Examples
    --------
    >>> structural_importance(Structure.parse("pump & (left | right)"))
    {'pump': 3/4, 'left': 1/4, 'right': 1/4}
    """
    steps = steps_of(s, "birnbaum")
    halves = [Fraction(1, 2)] * steps.components
    return dict(zip(s.components, map(Rational, steps.evaluate(halves, halves)), strict=True))


def named_steps(
    s: Structure, quantity: Literal["reliability", "unreliability", "birnbaum"] = "reliability"
) -> tuple[Named, list[Expr]]:
    """A formula of any size as (symbol, expression) steps and results, as `sympy.cse` gives them.

    Examples
    --------
    >>> steps, (result,) = named_steps(Structure.parse("atleast(3, a, b, c, d, e)"))
    >>> result.subs(steps[::-1]).subs(dict.fromkeys("abcde", sympy.S.Half))
    1/2
    """
    if quantity not in _STEMS:
        raise InputError(f"unknown quantity {quantity!r}{suggestion(quantity, _STEMS)}")
    steps = steps_of(s, quantity)
    names = sympy.numbered_symbols(_STEMS[quantity], start=1, exclude=symbols_of(s))
    return steps.named(*sides(s, quantity), names, _SYMBOLS_IN_A_STEP)
