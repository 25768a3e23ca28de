"""Write one self-contained HTML page: diagram, inputs, results, curves and formulas.

A table (.csv, .tsv, .txt, .dat or .xlsx) is taken for life data, and gets the report of a fit.
Exits with status 1 if a check fails; the page says which.
"""

import argparse
import sys
from importlib.util import find_spec
from itertools import chain
from typing import TYPE_CHECKING

from relsym.cli import fit_report
from relsym.cli.model_options import (
    add_budget_argument,
    add_model_arguments,
    model_from,
    require_other_file,
    watching,
)
from relsym.cli.output import cell
from relsym.formats.writing import write_atomically
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.cli.report.sections import Contents


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE.html")
    parser.add_argument(
        "-t", "--time", type=float, metavar="T", help="default: the file's mission_time"
    )
    parser.add_argument(
        "--no-formulas", action="store_true", help="leave out the derivation and its checks"
    )
    add_budget_argument(parser)
    fit_report.add_arguments(parser)


def _is_life_data(arguments: argparse.Namespace) -> bool:
    """Also refuses the options of the other kind of input, which would have no effect."""
    from relsym.formats.reading import is_model

    path, others = arguments.model[0], argparse.ArgumentParser()
    if is_data := not is_model(path):
        add_model_arguments(others)
        add_budget_argument(others)
    else:
        fit_report.add_arguments(others)
    for name, default in vars(others.parse_args(["file"] * is_data)).items():
        if name != "model" and getattr(arguments, name) != default:
            what = "a table of life data" if is_data else "a model"
            raise InputError(f"is {what}, so the option {name!r} does not apply", path)
    return is_data


def _contents(arguments: argparse.Namespace) -> "Contents":
    from relsym.cli import results
    from relsym.cli.kinds import kind_of
    from relsym.cli.report.sections import Contents, Section
    from relsym.loading import loaded

    description = model_from(arguments)
    kind = kind_of(description)
    time = description.mission_time if arguments.time is None else arguments.time
    sections, derivation = kind.sections(loaded(description), time), None
    if kind.has_formulas and not arguments.no_formulas:
        try:
            derivation = results.derivation_of(description)
        except InputError as error:
            sections = chain(sections, [Section("Formulas", f"Left out: {error.reason}.")])
    return Contents(description.title, sections, kind.method, description.digests, derivation)


def run(arguments: argparse.Namespace) -> int:
    require_other_file(arguments.output, arguments)
    if find_spec("matplotlib") is None:
        raise InputError("a report needs matplotlib: pip install matplotlib")
    with watching(arguments) as progress:
        is_data = _is_life_data(arguments)
        contents = fit_report.contents(arguments, progress) if is_data else _contents(arguments)
        from relsym.cli.report.page import report

        page, failures = report(contents, arguments.no_formulas, progress)
    write_atomically(arguments.output, page)
    print(f"wrote {arguments.output}")
    for failure in failures:
        print(f"relsym: failed: {cell(failure)}", file=sys.stderr)
    return 1 if failures else 0
