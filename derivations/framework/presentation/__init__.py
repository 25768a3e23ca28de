"""Showing a derivation. `chapter` lays it out once, and a writer puts that in each form."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from relsym.derivations.framework.checks import NUMERIC, PRINTED, PROVED
from relsym.derivations.framework.page import Premise, Result
from relsym.derivations.framework.presentation.chapter import chapter, verdict
from relsym.derivations.framework.presentation.formulas import (
    formula_lines,
    latex,
    latex_lines,
    text_lines,
)
from relsym.derivations.framework.presentation.writers import latex as latex_writer
from relsym.derivations.framework.presentation.writers import markdown, text
from relsym.derivations.framework.presentation.writers.markdown import markdown_text
from relsym.derivations.framework.verification import Verification, Written

__all__ = [
    "as_data",
    "as_latex",
    "as_markdown",
    "as_text",
    "chapter",
    "count_kinds",
    "formula_lines",
    "latex",
    "latex_lines",
    "markdown_text",
    "tally",
    "text_lines",
    "verdict",
]


def count_kinds(kinds: Iterable[str]) -> dict[str, int]:
    """How many checks there are of each kind, with all sizes of "proved up to" as one."""
    counts = Counter(f"{PROVED} up to n" if " up to " in each else each for each in kinds)
    return dict.fromkeys((PROVED, f"{PROVED} up to n", NUMERIC, PRINTED), 0) | counts


def tally(kinds: Iterable[str]) -> str:
    return ", ".join(f"{kind}: {count}" for kind, count in count_kinds(kinds).items() if count)


def as_text(derivation: Written, verification: Verification) -> str:
    return text.write(chapter(derivation, verification))


def as_latex(derivation: Written, verification: Verification) -> str:
    """A section to put in a document that loads amsmath."""
    return latex_writer.write(chapter(derivation, verification))


def as_markdown(derivation: Written) -> str:
    """The statements with the checks that they carry, which are not run."""
    return markdown.write(chapter(derivation, level=3))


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
