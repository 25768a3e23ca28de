"""A mistake of a source for its reader: what is printed, what is derived, and one example."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from relsym.derivations.framework.errata import Erratum
from relsym.derivations.framework.presentation.blocks import (
    Block,
    Heading,
    Paragraph,
    Span,
    Styled,
    Table,
    joined,
    prose,
)
from relsym.derivations.framework.presentation.chapter import symbol_table
from relsym.derivations.framework.presentation.formulas import leaves
from relsym.derivations.framework.presentation.glossary import glossary_of, names_in, split
from relsym.derivations.framework.presentation.places import placed
from relsym.derivations.framework.presentation.typesetter import Typesetter
from relsym.derivations.framework.verification import Written

_FIGURE = r"[-−]?\d[\d.]*(?:e-?\d+)?"
_POINT = r"(?: at (?P<point>[^;]*?))?"
_BY_FIGURE = "the source prints {b} where the model gives {a}"
_REFUTATIONS = {
    rf"the model gives (?P<a>{_FIGURE}), not (?P<b>{_FIGURE})": _BY_FIGURE,
    rf"(?P<a>{_FIGURE}) against (?P<b>{_FIGURE}){_POINT}, a difference": "it finds {a} against {b}",
    rf"residual .*? is (?P<a>{_FIGURE}){_POINT}(?:;|$)": "the two sides differ by {a}",
}
_ROUND_VALUES = ("1/2", "1/5", "4/5", "3/10", "9/10", "1/10", "7/10", "2/5")
"""Each may stand for a rate, a time or a probability."""


def _figures(form: Any) -> list[str] | None:
    """Its items, if all are plain numbers."""
    found: list[str] = []
    for _, item in leaves(form):
        entries = list(item) if isinstance(item, sympy.MatrixBase) else [item]
        found += [part for each in entries for part in str(each).split(", ")]
    return found if all(re.fullmatch(_FIGURE, each) for each in found) else None


def _at(point: dict[str, Any], setter: Typesetter) -> list[Span]:
    equations = [sympy.Eq(sympy.Symbol(x), y, evaluate=False) for x, y in point.items()]
    return ["at ", *joined([setter.inline(each) for each in equations]), ", "] if point else []


def _evaluated(erratum: Erratum, setter: Typesetter) -> list[Span] | None:
    """The first formulas of the two forms at round values, if each form is a closed one."""
    forms = [[item for _, item in leaves(each)] for each in (erratum.printed, erratum.derived)]
    pair = [each[0] for each in forms]
    if all(isinstance(each, sympy.Eq) for each in pair) and pair[0].lhs == pair[1].lhs:
        pair = [each.rhs for each in pair]
    closed = all(isinstance(x, sympy.Expr) and not x.has(AppliedUndef) for x in pair)
    if not closed or len(forms[0]) != len(forms[1]) or not pair[0].free_symbols:
        return None
    if not pair[1].free_symbols <= pair[0].free_symbols:
        return None
    symbols = sorted(pair[0].free_symbols, key=str)
    values = iter(_ROUND_VALUES * len(symbols))
    point = {
        x: sympy.S(2 if x.is_integer else 1 if x.name == "t" else next(values)) for x in symbols
    }
    printed, derived = (each.subs(point).doit().evalf() for each in pair)
    if not (printed.is_real and derived.is_real) or f"{printed:.4g}" == f"{derived:.4g}":
        return None
    shown = {x.name: y if y.is_integer else y.evalf(3) for x, y in point.items()}
    values_there = f"{float(printed):.4g} as printed, and {float(derived):.4g} as derived."
    return [
        *_at(shown, setter),
        f"the {'first ' * (len(forms[0]) > 1)}formula gives {values_there}",
    ]


def _refuted(erratum: Erratum, setter: Typesetter) -> list[Span]:
    """The first numbers at which its check fails."""
    outcome = erratum.check.run()
    if outcome.verdict != "refuted":
        raise ValueError(f"the printed form of {erratum.place} is not refuted: {outcome.detail}")
    matches = [(re.search(each, outcome.detail), says) for each, says in _REFUTATIONS.items()]
    found, says = min(matches, key=lambda each: each[0].start() if each[0] else len(outcome.detail))
    if not found:
        return [f"{outcome.detail}."]
    parts = found.groupdict()
    pairs = re.findall(r"(\w+) = ([-\d./]+)", parts.pop("point", "") or "")
    point = {x: sympy.Rational(y) if y.isdigit() else sympy.Rational(y).evalf(4) for x, y in pairs}
    numbers = {
        key: x.removesuffix(".0") if len(x) < 8 else f"{float(x):.6g}" for key, x in parts.items()
    }
    if "b" not in numbers:
        numbers["a"] = numbers["a"].lstrip("-")
    if says == _BY_FIGURE:
        return [f"{says.format(**numbers)}."]
    claim = erratum.check.claim.partition("; ")[0]
    return [f"the check “{claim}” fails: ", *_at(point, setter), f"{says.format(**numbers)}."]


def _forms(erratum: Erratum, labels: Sequence[str], setter: Typesetter) -> Iterator[Block]:
    printed, derived = _figures(erratum.printed), _figures(erratum.derived)
    if printed and derived and len(printed) == len(derived):
        if len(labels) != len(printed):
            yield Table(
                ("Printed", "Derived"), [[[a], [b]] for a, b in zip(printed, derived, strict=True)]
            )
        else:
            rows = zip(labels, printed, derived, strict=True)
            yield Table(("Figure", "Printed", "Derived"), [[[x] for x in row] for row in rows])
        return
    for heading, form in (("Printed", erratum.printed), ("Derived", erratum.derived)):
        if isinstance(form, str):
            yield Paragraph([Styled(f"{heading}:", "strong"), f" {form}"])
        else:
            yield Paragraph([Styled(f"{heading}:", "strong")])
            yield setter.formulas("", form, labels if not isinstance(form, dict) else ())


def erratum_entry(derivation: Written, erratum: Erratum, level: int) -> list[Block]:
    """Raises ``ValueError`` unless its check refutes the printed form."""
    glossary, source = glossary_of(derivation), derivation.source
    names = names_in([erratum.printed, erratum.derived])
    setter = Typesetter(
        glossary, [*names, *names_in(x.formula for x in derivation.page.results.values())]
    )
    place = placed(erratum.place, source)
    refuted = _refuted(erratum, setter)
    return [
        Heading(f"{source.label}, {place}" if source else place, level),
        Paragraph(prose(erratum.says)),
        *_forms(erratum, split(glossary.errata.get(erratum.place, "")), setter),
        *symbol_table([erratum.printed, erratum.derived], glossary, setter),
        Paragraph([Styled("Example:", "strong"), " ", *(_evaluated(erratum, setter) or refuted)]),
    ]
