"""Derive, check, generate and compile a model or a derivation into a pip-installable package.

A file ending in .py is run as Python and its derivations are built. A failed check, a kernel
that differs from its result, or one that loses digits in its domain, ends the build with status 1
and writes nothing. What no check reaches is built with a warning, and marked as unchecked.
"""

import argparse
import sys
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from relsym.cli.model_options import add_budget_argument, add_model_arguments, model_from, watching
from relsym.cli.output import add_json_flag, cell, print_json
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.derivations import Derivation


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    add_budget_argument(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="DIR", help="the folder"
    )
    parser.add_argument("--name", help="the name to import it by (default: from the file's name)")
    parser.add_argument(
        "--keep-inaccurate",
        action="store_true",
        help="write the package even if a kernel loses digits, with a warning",
    )
    parser.add_argument(
        "--strict",
        action="store_true",
        help="refuse a kernel, result or premise that is unchecked",
    )
    add_json_flag(parser)


def _derivations(arguments: argparse.Namespace) -> "list[Derivation]":
    from relsym.cli.derivation_file import read_derivations
    from relsym.cli.results import derivation_of

    if not any(each.lower().endswith(".py") for each in arguments.model):
        return [derivation_of(model_from(arguments))]
    if len(arguments.model) > 1:
        raise InputError("a derivation file is built alone; import the others into it")
    return read_derivations(Path(arguments.model[0]))


def run(arguments: argparse.Namespace) -> int:
    from relsym.cli.building import build_package, default_name
    from relsym.codegen.compiling.package import Draft
    from relsym.derivations.framework.presentation import as_data, tally

    source = Path(arguments.model[0])
    name = arguments.name or default_name(source)
    with watching(arguments) as progress:
        derivations = _derivations(arguments)
        with Draft(name, arguments.output) as draft:
            build = build_package(
                derivations,
                source.name,
                draft,
                progress,
                arguments.keep_inaccurate,
                arguments.strict,
            )

    for failure in build.failures:
        print(f"relsym: failed: {cell(failure)}", file=sys.stderr)
    for accuracy in build.accuracies:
        if not accuracy.passed and not build.failures:
            warnings.warn(cell(accuracy), stacklevel=1)
    for gap in () if build.failures else build.gaps:
        warnings.warn(cell(gap), stacklevel=1)
    if arguments.json:
        print_json(
            {
                "passed": not build.failures,
                "failures": build.failures,
                "unchecked": build.gaps,
                "package": name,
                "folder": str(arguments.output),
                "functions": {each.name: list(each.arguments) for each in build.functions},
                "errors": {each.kernel.name: each.error for each in build.accuracies},
                "derivations": list(map(as_data, derivations, build.verifications)),
            }
        )
    elif not build.failures:
        checks = [x for done in build.verifications for each in done.results.values() for x in each]
        print(f"checks that hold: {len(checks)} ({tally(each.kind for each in checks)})")
        compared = {name for name, _ in build.comparisons}
        print(f"functions that agree with their results: {len(compared)} of {len(build.functions)}")
        print(*(f"{each}\n" for each in build.accuracies if each.passed), sep="", end="")
        print(f"wrote the package {name} to {arguments.output}; pip install that folder")
        print("functions:", ", ".join(f"{name}.{each.name}" for each in build.functions))
    return int(bool(build.failures))
