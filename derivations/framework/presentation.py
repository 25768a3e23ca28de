"""A derivation and its checks as plain text, LaTeX, JSON data and Jupyter Markdown."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter
from sympy.printing.printer import Printer
from sympy.printing.str import StrPrinter

from relsym.codegen.text import comment
from relsym.derivations.framework.checks import NUMERIC, PRINTED, PROVED, Outcome
from relsym.derivations.framework.page import Premise, Result
from relsym.derivations.framework.verification import Verification, Written

_TEX_ESCAPES = {each: f"\\{each}" for each in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
}


def tex_text(text: object) -> str:
    """Text that LaTeX shows and never obeys."""
    return "".join(_TEX_ESCAPES.get(each, each) for each in comment(str(text)))


def markdown_text(text: object) -> str:
    """Text that Markdown shows and never obeys."""
    escaped = "".join(f"\\{each}" if each in "\\`*_[]|$#" else each for each in comment(str(text)))
    return escaped.replace("&", "&amp;").replace("<", "&lt;")


class _PositiveFirst(Printer):
    """Prints 1 − x, where SymPy's order gives −x + 1."""

    def _as_ordered_terms(self, total: sympy.Add, order: Any = None) -> list[sympy.Expr]:
        terms: list[sympy.Expr] = super()._as_ordered_terms(total, order)
        lead = next((each for each in terms if not each.as_coeff_Mul()[0].is_negative), terms[0])
        terms.remove(lead)
        return [lead, *terms]


class _Text(_PositiveFirst, StrPrinter):
    pass


class _Latex(_PositiveFirst, LatexPrinter):
    """Treats a name as mathematics only if it looks like it: ``lambda_0``, but not ``pump-1``."""

    def _print_Symbol(self, symbol: sympy.Symbol, style: str = "plain") -> str:
        name = symbol.name
        if all(each.isalnum() or each == "_" for each in name):
            printed: str = super()._print_Symbol(symbol, style)
            stem = name.partition("_")[0].rstrip("0123456789")
            if len(stem) == 1 or (stem and printed.lower().startswith(f"\\{stem.lower()}")):
                return printed
        return rf"\text{{{tex_text(name)}}}"

    _print_Dummy = _print_Symbol

    def _print_str(self, text: str) -> str:
        return rf"\text{{{tex_text(text)}}}"


def latex(formula: Any) -> str:
    # A thin space keeps a factor that is a word apart from the next.
    printed: str = _Latex({"mul_symbol": r"\,"}).doprint(formula)
    return printed


def formula_lines(name: str, formula: Any) -> list[tuple[str, Any]]:
    """(label, formula) for each line that shows a statement. An equation needs no label."""
    if isinstance(formula, Mapping):
        # A symbol as a key names a step, and later formulas use it.
        labels = [
            str(key) if isinstance(key, sympy.Symbol) else f"{name}[{key}]" for key in formula
        ]
        pairs = zip(labels, formula.values(), strict=True)
        return [line for label, each in pairs for line in formula_lines(label, each)]
    if isinstance(formula, list | tuple):
        return formula_lines(name, dict(enumerate(formula)))
    return [("" if isinstance(formula, sympy.Rel | str) else name, formula)]


def text_lines(name: str, formula: Any) -> list[str]:
    def shown(each: Any) -> str:
        if isinstance(each, sympy.Eq):
            return f"{shown(each.lhs)} = {shown(each.rhs)}"
        return _Text().doprint(each) if isinstance(each, sympy.Basic) else str(each)

    lines = formula_lines(name, formula)
    return [comment(f"{label} = {shown(each)}" if label else shown(each)) for label, each in lines]


def latex_lines(name: str, formula: Any) -> list[str]:
    return [
        rf"\text{{{tex_text(label)}}} = {latex(each)}" if label else latex(each)
        for label, each in formula_lines(name, formula)
    ]


def _statements(derivation: Written) -> Iterator[Premise | Result]:
    yield from derivation.page.premises.values()
    yield from derivation.page.results.values()


def _caption(stated: Premise | Result) -> str:
    lead = "Premise: " if isinstance(stated, Premise) else ""
    place = f" [{stated.equation}]" if stated.equation else ""
    unproved = isinstance(stated, Result) and not stated.basis.startswith(PROVED)
    return f"{lead}{stated.says}{place}" + (f" (rests on {stated.basis})" if unproved else "")  # type: ignore[union-attr]


def _outcomes(stated: Premise | Result, verification: Verification) -> list[Outcome]:
    return verification.results.get(stated.name, []) + verification.calls.get(stated.name, [])


def verdict(outcome: Outcome) -> str:
    if outcome.passed:
        return f"{outcome.kind}: {outcome.claim}" + (
            f", {outcome.detail}" if outcome.detail else ""
        )
    return f"FAILED ({outcome.verdict}): {outcome.claim}: {outcome.detail}"


def count_kinds(kinds: Iterable[str]) -> dict[str, int]:
    """How many checks there are of each kind, with all sizes of "proved up to" as one."""
    counts = Counter(f"{PROVED} up to n" if " up to " in each else each for each in kinds)
    return dict.fromkeys((PROVED, f"{PROVED} up to n", NUMERIC, PRINTED), 0) | counts


def tally(kinds: Iterable[str]) -> str:
    return ", ".join(f"{kind}: {count}" for kind, count in count_kinds(kinds).items() if count)


def as_text(derivation: Written, verification: Verification) -> str:
    lines = [comment(derivation.title)]
    for stated in _statements(derivation):
        lines += ["", comment(_caption(stated))]
        lines += [f"    {each}" for each in text_lines(stated.name, stated.formula)]
        lines += [f"  {comment(verdict(each))}" for each in _outcomes(stated, verification)]
    return "\n".join(lines)


def as_latex(derivation: Written, verification: Verification) -> str:
    """A section to put in a document that loads amsmath."""
    lines = [rf"\section*{{{tex_text(derivation.title)}}}"]
    for stated in _statements(derivation):
        lines += ["", tex_text(_caption(stated))]
        lines += [rf"\[ {each} \]" for each in latex_lines(stated.name, stated.formula)]
        lines += [
            rf"\par\emph{{{tex_text(verdict(each))}}}" for each in _outcomes(stated, verification)
        ]
    return "\n".join(lines)


def as_markdown(derivation: Written) -> str:
    """The statements with the checks that they carry, which are not run."""
    lines = [f"### {markdown_text(derivation.title)}"]
    if derivation.source:
        lines += ["", markdown_text(derivation.source.citation)]
    for stated in _statements(derivation):
        lines += ["", markdown_text(_caption(stated)), ""]
        lines += [f"$${each}$$\n" for each in latex_lines(stated.name, stated.formula)]
        checks = stated.checks if isinstance(stated, Result) else ()
        lines += [f"- Check ({each.kind}): {markdown_text(each.claim)}" for each in checks]
    return "\n".join(lines)


def as_data(derivation: Written, verification: Verification) -> dict[str, Any]:
    def entry(stated: Premise | Result) -> dict[str, Any]:
        return {
            "name": stated.name,
            "says": stated.says,
            "equation": stated.equation,
            "formula": text_lines(stated.name, stated.formula),
            "latex": latex_lines(stated.name, stated.formula),
        }

    return {
        "title": derivation.title,
        "source": derivation.source.citation if derivation.source else None,
        "passed": verification.passed,
        "premises": [entry(each) for each in derivation.page.premises.values()],
        "results": [
            entry(each)
            | {"checks": list(map(asdict, verification.results[each.name])), "basis": each.basis}
            for each in derivation.page.results.values()
        ],
    }
