"""Print the formulas of a model, and their checks.

Exits with status 1 if a check fails.
"""

import argparse
import sys

from relsym.cli.model_options import add_budget_argument, add_model_arguments, model_from, watching
from relsym.cli.output import add_json_flag, cell, print_json
from relsym.cli.results import derivation_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    add_budget_argument(parser)
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--latex", action="store_true", help="print a section of a LaTeX document")
    add_json_flag(form)  # type: ignore[arg-type]


def run(arguments: argparse.Namespace) -> int:
    model = model_from(arguments)
    with watching(arguments) as progress:
        from relsym.derivations.framework import presentation

        derivation = derivation_of(model)
        verification = derivation.verify(progress)
    if arguments.json:
        print_json(presentation.as_data(derivation, verification))
    else:
        show = presentation.as_latex if arguments.latex else presentation.as_text
        print(show(derivation, verification))
    for failure in verification.failures:
        print(f"relsym: failed: {cell(failure)}", file=sys.stderr)
    return 0 if verification.passed else 1
