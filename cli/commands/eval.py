"""Print the reliability of a model, and its other numbers."""

import argparse
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from relsym.cli.model_options import (
    add_budget_argument,
    add_model_arguments,
    model_from,
    require_other_file,
    watching,
)
from relsym.cli.output import add_json_flag, print_json, print_table
from relsym.cli.results import spelt_out
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.cli.kinds import Asked, Kind

_CUTS = 20
_CUTS_TO_A_CUTOFF = 10_000
_OPTIONS = {
    "mttf": "mean time to failure",
    "importance": "importances",
    "cuts": "cut sets",
    "average": "mean unavailability",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument(
        "-t", "--time", type=float, metavar="T", help="default: the file's mission_time"
    )
    parser.add_argument("--mttf", action="store_true", help="add the mean time to failure")
    parser.add_argument(
        "--average", action="store_true", help="add the mean unavailability from 0 to the time"
    )
    parser.add_argument("--importance", action="store_true", help="add the importance measures")
    parser.add_argument(
        "--cuts", action="store_true", help="add the most probable minimal cut sets"
    )
    parser.add_argument(
        "--max-cuts",
        type=int,
        metavar="N",
        help=f"list this many cut sets (default: {_CUTS}, or {_CUTS_TO_A_CUTOFF:,} with --cutoff)",
    )
    order = parser.add_mutually_exclusive_group()
    order.add_argument(
        "--cutoff", type=float, metavar="P", help="list the cut sets of at least this probability"
    )
    order.add_argument("--shortest", action="store_true", help="list the shortest cut sets first")
    parser.add_argument(
        "--csv", metavar="FILE", help="write the importances, states or sequences here"
    )
    add_budget_argument(parser)
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    from relsym.cli.kinds import kind_of
    from relsym.loading import loaded

    if arguments.csv:
        require_other_file(arguments.csv, arguments)
    asked = _asked(arguments)
    with watching(arguments):
        description = model_from(arguments)
        kind = kind_of(description)
        lacking = [option for option in _OPTIONS if option not in kind.options]
        if any(getattr(asked, option) for option in lacking):
            what = " or ".join(_OPTIONS[option] for option in lacking)
            raise description.error(f"is {kind.name}, which has no {what}")
        time = description.mission_time if arguments.time is None else arguments.time
        found = {"model": description.title, "time": time}
        found |= kind.numbers(loaded(description), time, asked)
    if arguments.csv:
        from relsym.formats.tables.writing import write_table

        tables = kind.tables(found)
        if not tables:
            raise description.error(f"is {kind.name}, which has no table for --csv")
        write_table(arguments.csv, *tables[0])
    if arguments.json:
        print_json(found)
    else:
        _print(kind, found)
    return 0


def _asked(arguments: argparse.Namespace) -> "Asked":
    from relsym.cli.kinds import Asked, Cuts

    cuts = None
    cutoff, most = arguments.cutoff, arguments.max_cuts
    if arguments.cuts or arguments.shortest or (cutoff, most) != (None, None):
        if cutoff is not None and not 0 <= cutoff <= 1:
            raise InputError(f"--cutoff must be a probability in [0, 1]; got {cutoff}")
        if most is None:
            most = _CUTS if cutoff is None else _CUTS_TO_A_CUTOFF
        if not 0 <= most <= 10**7:
            raise InputError(f"--max-cuts must be from 0 to 10000000; got {most}")
        cuts = Cuts(most, cutoff or 0.0, arguments.shortest)
    return Asked(arguments.mttf, arguments.importance, cuts, bool(arguments.csv), arguments.average)


def _print(kind: "Kind[Any]", found: Mapping[str, Any]) -> None:
    print_table((spelt_out(key, kind.labels), x) for key, x in kind.summary(found).items())
    for header, rows in kind.tables(found):
        print()
        print_table(rows, header)
