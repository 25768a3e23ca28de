"""Puts the report together."""

import math
import platform
from collections.abc import Callable
from datetime import UTC, datetime
from importlib import metadata, resources
from pathlib import PurePath

import jinja2
from markupsafe import Markup

import relsym
from relsym.cli.report import sections
from relsym.derivations.framework.presentation import chapter
from relsym.derivations.framework.presentation.writers import html

_LIBRARIES = ("numpy", "scipy", "sympy", "matplotlib")


def report(
    contents: sections.Contents, no_formulas: bool, progress: Callable[[str], None]
) -> tuple[str, list[str]]:
    """The page, and a message for each check that failed."""
    made = []
    for section in contents.sections:
        progress(f"report: {section.title.lower()}")
        made.append(section)
    formulas, failures = "", []
    if derivation := contents.derivation:
        verification = derivation.verify(progress)
        _, *blocks = chapter(derivation, verification, level=2, brief=True)
        formulas, failures = html.write(blocks), verification.failures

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
        formulas=Markup(formulas),
        formula_style=Markup(html.FORMULA_STYLE),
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
