"""The algebra of logic, as `Structure` implements it."""

from collections.abc import Sequence

import sympy
from sympy import Equivalent, symbols

from relsym.derivations import (
    MISPRINT,
    TEXTBOOK,
    Check,
    Page,
    calls,
    derivation,
    proved,
)
from relsym.derivations.structure.formulas import reliability
from relsym.models.structure import Structure

A, B, C = symbols("A B C")
_LAWS = {
    "one_variable": (
        "Rules for one variable",
        "§7.2",
        "A & true = A; A & false = false; A & A = A; A & ~A = false; A | true = true; "
        "A | false = A; A | A = A; A | ~A = true; ~~A = A; ~~~A = ~A",
    ),
    "associative": (
        "Brackets do not matter within one operation",
        "(7.5), (7.6)",
        "A & (B & C) = (A & B) & C; A | (B | C) = (A | B) | C",
    ),
    "commutative": ("Nor does order", "(7.7), (7.8)", "A & B = B & A; A | B = B | A"),
    "distributive": (
        "Each operation distributes over the other",
        "(7.9), (7.10)",
        "A & (B | C) = (A & B) | (A & C); A | (B & C) = (A | B) & (A | C)",
    ),
    "duality": (
        "Negation exchanges the two operations",
        "§7.2",
        "~(A & B) = ~A | ~B; ~(A | B) = ~A & ~B",
    ),
}
_TRUTH_TABLE = {
    "A & B": (0, 0, 0, 1),
    "A | B": (0, 1, 1, 1),
    "~A": (1, 1, 0, 0),
    "~(A ^ B)": (1, 0, 0, 1),
    "~A | B": (1, 1, 0, 1),
}


def polynomial(text: str) -> sympy.Expr:
    """Two expressions are the same Boolean function just if these are the same polynomial."""
    return reliability(Structure.parse(text))


def holds(claim: str, laws: Sequence[str]) -> Check:
    left, right = zip(*(map(polynomial, law.split("=")) for law in laws), strict=True)
    return proved(claim, left, right)


@derivation("The algebra of logic", TEXTBOOK)
def algebra(page: Page) -> None:
    """Each connective has a multilinear polynomial, which is its probability of being true."""
    connectives = {text: polynomial(text) for text in _TRUTH_TABLE}
    corners = [{A: x, B: y} for x in (0, 1) for y in (0, 1)]
    page.result(
        "connectives",
        connectives,
        "And, or, not, equivalence and implication of independent statements",
        equation="Table 7.1, (7.1)–(7.4)",
        runtime=calls(
            "Structure.parse",
            lambda relsym, *p: [
                relsym.structure.reliability(
                    relsym.Structure.parse(text).with_components(["A", "B"]),
                    dict(zip("AB", p, strict=True)),
                )
                for text in connectives
            ],
            {A: [0.9, 0.2], B: [0.7, 1e-3]},
        ),
        checks=lambda connectives: [
            proved(
                "at 0 and 1 they give the printed truth table",
                {text: [each.subs(at) for at in corners] for text, each in connectives.items()},
                _TRUTH_TABLE,
            )
        ],
    )
    for name, (says, equation, text) in _LAWS.items():
        laws = text.split("; ")
        check = holds("both sides have the same polynomial", laws)
        page.result(name, laws, says, equation=equation, checks=[check])
    excess = sympy.factor((A + B) * (A + C) - (A + B * C))
    page.result(
        "arithmetic_excess",
        excess,
        "Among numbers, (A + B)(A + C) exceeds A + BC by this, so sums do not distribute",
        equation="(7.11)",
        checks=lambda excess: [
            proved("it is their difference", (A + B) * (A + C) - excess, A + B * C),
            proved("it is 2 where all three are 1", excess.subs({A: 1, B: 1, C: 1}), 2),
        ],
    )
    page.erratum(
        "(7.6)",
        "The associative law of “or” is printed with “and” as its inner operation; it then fails "
        "when A is true and C is false.",
        printed=Equivalent(A | (B & C), (A | B) & C),
        derived="A | (B | C) = (A | B) | C",
        check=holds("the printed law holds", ["A | (B & C) = (A | B) & C"]),
        kind=MISPRINT,
    )
