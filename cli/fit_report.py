"""What `relsym report` says of life data."""

import argparse
import hashlib
import math
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import relsym
from relsym.cli.fit_options import add_fit_options
from relsym.cli.table_options import add_table_options
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.cli.fit_results import Analysis
    from relsym.cli.report.sections import Contents, Section

_METHOD = (
    "The likelihood is the product of a density for each failure, a survival probability for each "
    "suspension and a difference of two for each interval. A row that entered late is divided by "
    "the probability of reaching its age at entry.",
    "Intervals of the most likely law are likelihood-ratio intervals, which rest on the χ² "
    "approximation. The posterior is the likelihood times the prior, integrated by deterministic "
    "quadrature. Classical limits take 2r + 2 degrees of freedom for r failures.",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_fit_options(parser.add_argument_group("for life data, as in `relsym fit`"))
    add_table_options(parser)


def contents(arguments: argparse.Namespace, progress: Callable[[str], None]) -> "Contents":
    from relsym.cli import fit_results
    from relsym.cli.report.sections import Contents

    path, *others = arguments.model
    if others:
        raise InputError("a report on life data takes one file", others[0])
    if arguments.time is not None and not 0 < arguments.time < math.inf:
        raise InputError(f"--time must be a positive time; got {arguments.time:g}")
    progress("fitting")
    analysis, derivation = fit_results.analyse(arguments, path), None
    family = analysis.result["family"].split()[0].removesuffix("3")
    if family in relsym.lifedata.FAMILIES and not arguments.no_formulas:
        module = import_module(f"relsym.derivations.lifedata.{family}")
        derivation = getattr(module, f"{family}_family")
    digests = {path: hashlib.sha256(Path(path).read_bytes()).hexdigest()}
    return Contents(Path(path).stem, _sections(analysis), _METHOD, digests, derivation)


def _sections(analysis: "Analysis") -> Iterator["Section"]:
    from relsym.cli import fit_text
    from relsym.cli.report.sections import Section, Table, figure, or_why_not, survival_figures

    result, plots = analysis.result, relsym.plots
    heading = fit_text.heading(result | {"file": Path(result["file"]).name})
    yield Section("Data", " ".join([f"{heading}.", *result["reading"]]))
    for title, detail, header, rows, remarks in fit_text.blocks(result):
        detail = detail.lstrip(",;: ")
        text = " ".join([f"{detail[:1].upper()}{detail[1:]}."] * bool(detail) + list(remarks))
        yield Section(title, text, tables=[Table(header, list(rows))] if rows else [])

    def drawn(title: str, caption: str, draw: Callable[[], Any]) -> Iterator[Section]:
        return or_why_not(title, lambda: Section(title, figures=[figure(caption, draw)]))

    fit: Any = analysis.by_mode or analysis.fit
    if fit:
        yield from drawn(
            "Probability plot",
            "The failures at their median ranks, and the most likely law",
            lambda: plots.probability_plot(fit, analysis.band),
        )
        yield from or_why_not(
            "Curves", lambda: Section("Curves", figures=survival_figures(fit, result["time"]))
        )
    if post := analysis.posterior:
        yield from drawn(
            "Posterior density", "Where the parameters lie", lambda: plots.posterior(post)
        )
