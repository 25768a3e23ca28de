"""Puts the report together."""

import math
import platform
from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from importlib import metadata, resources
from pathlib import PurePath
from typing import Any

import jinja2
import sympy

import relsym
from relsym.cli.report import sections
from relsym.cli.report.mathml import mathml
from relsym.derivations import Derivation
from relsym.derivations.framework.page import Premise, Result
from relsym.derivations.framework.presentation import formula_lines
from relsym.derivations.framework.verification import Verification

MAX_LINES = 60
MAX_TERMS = 1500

_LIBRARIES = ("numpy", "scipy", "sympy", "matplotlib")


def report(
    contents: sections.Contents, no_formulas: bool, progress: Callable[[str], None]
) -> tuple[str, list[str]]:
    """The page, and a message for each check that failed."""
    made = []
    for section in contents.sections:
        progress(f"report: {section.title.lower()}")
        made.append(section)
    statements, failures = [], []
    if derivation := contents.derivation:
        verification = derivation.verify(progress)
        statements, failures = list(_statements(derivation, verification)), verification.failures

    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["shown"] = _shown
    source = resources.files("relsym.templates").joinpath("report/page.html.j2").read_text("utf-8")
    page = environment.from_string(source).render(
        title=contents.title,
        method=contents.method,
        no_formulas=no_formulas,
        sections=made,
        max_rows=sections.MAX_ROWS,
        statements=statements,
        failures=failures,
        files=[(PurePath(file).name, digest) for file, digest in contents.digests.items()],
        version=relsym.__version__,
        libraries=[f"Python {platform.python_version()}"]
        + [f"{name} {metadata.version(name)}" for name in _LIBRARIES],
        written=f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC",
    )
    return page, failures


def _shown(value: object, digits: int) -> str:
    if not isinstance(value, float):
        return "".join(each if each.isprintable() else " " for each in str(value))
    return "undefined" if math.isnan(value) else f"{value:.{digits}g}".replace("inf", "∞")


def _is_short(formula: Any) -> bool:
    if isinstance(formula, sympy.MatrixBase):
        return max(formula.shape) <= 16 and _is_short(sympy.Tuple(*formula))
    if not isinstance(formula, sympy.Basic):
        return True
    return not any(count > MAX_TERMS for count, _ in enumerate(sympy.preorder_traversal(formula)))


def _statements(derivation: Derivation, verification: Verification) -> Iterator[dict[str, Any]]:
    page = derivation.page
    everything: list[Premise | Result] = [*page.premises.values(), *page.results.values()]
    for stated in everything:
        lines = formula_lines(stated.name, stated.formula)
        shown = [mathml(label, each) for label, each in lines[:MAX_LINES] if _is_short(each)]
        yield {
            "says": stated.says,
            "lines": shown,
            "left_out": len(lines) - len(shown),
            "outcomes": verification.results.get(stated.name, []),
        }
