"""Print the reliability of a model, and its other numbers."""

import argparse
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from relsym.cli import results
from relsym.cli.model_options import (
    add_budget_argument,
    add_model_arguments,
    model_from,
    require_other_file,
    watching,
)
from relsym.cli.output import add_json_flag, print_json, print_table
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.loading import MarkovModel, StructureModel

_CUTS = 20

Rows = tuple[Sequence[str], list[Sequence[object]]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument(
        "-t", "--time", type=float, metavar="T", help="default: the file's mission_time"
    )
    parser.add_argument("--mttf", action="store_true", help="add the mean time to failure")
    parser.add_argument("--importance", action="store_true", help="add the importance measures")
    parser.add_argument("--cuts", action="store_true", help="add the minimal cut sets")
    parser.add_argument(
        "--max-cuts",
        type=int,
        metavar="N",
        help=f"list this many cut sets, the shortest first (default: {_CUTS})",
    )
    parser.add_argument(
        "--csv", metavar="FILE", help="write the importances, or the states' probabilities, here"
    )
    add_budget_argument(parser)
    add_json_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    from relsym.loading import StructureModel, loaded

    if arguments.csv:
        require_other_file(arguments.csv, arguments)
    model = loaded(model_from(arguments))
    time = model.description.mission_time if arguments.time is None else arguments.time
    found: dict[str, Any] = {"model": model.title, "time": time}
    if isinstance(model, StructureModel):
        with watching(arguments):
            found |= _of_structure(model, time, arguments)
    else:
        found |= _of_chain(model, time, arguments)
    if arguments.csv:
        from relsym.formats.tables.table import write_csv

        write_csv(arguments.csv, *_main_table(found))
    if arguments.json:
        print_json(found)
    else:
        _print(found)
    return 0


def _of_structure(
    model: "StructureModel", time: float | None, arguments: argparse.Namespace
) -> dict[str, Any]:
    most = _CUTS if arguments.max_cuts is None else arguments.max_cuts
    if not 0 <= most <= 10**7:
        raise InputError(f"--max-cuts must be from 0 to 10000000; got {most}")
    found: dict[str, Any] = {"reliability": None, "unreliability": None}
    if time is not None or not (model.is_timed and arguments.mttf):
        found = results.structure_results(model, time)
    if arguments.mttf:
        found["mttf"] = model.lifetime().mean()
    if arguments.importance or arguments.csv:
        found["importance"] = model.importance(time)
    if arguments.cuts or arguments.max_cuts is not None:
        found["minimal_cuts"] = results.cut_sets(model, time, most)
    return found


def _of_chain(
    model: "MarkovModel", time: float | None, arguments: argparse.Namespace
) -> dict[str, Any]:
    if arguments.importance or arguments.cuts or arguments.max_cuts is not None:
        raise model.description.error("is a Markov model, which has no importances or cut sets")
    found = results.markov_results(model, time)
    if time is not None:
        found["probabilities"] = model.probabilities(time)
    return found | {"steady_state": model.probabilities()}


def _main_table(found: Mapping[str, Any]) -> Rows:
    """A row for each component, the most important first, or for each state."""
    if "importance" in found:
        first, columns = "component", found["importance"]
        names = results.ranked(columns)
    else:
        first = "state"
        columns = {key: found[key] for key in ("probabilities", "steady_state") if key in found}
        names = list(found["steady_state"])
    return [first, *columns], [[name, *(each[name] for each in columns.values())] for name in names]


def _print(found: Mapping[str, Any]) -> None:
    shown = {key: x for key, x in found.items() if x is not None and not isinstance(x, Mapping)}
    if "time" not in shown:
        # They would repeat the figures of the long run.
        shown = {
            key: x for key, x in shown.items() if key not in ("availability", "unavailability")
        }
    cuts = found.get("minimal_cuts")
    if cuts:
        shown["minimal cut sets"] = cuts["count"]
    print_table((results.spelt_out(key), value) for key, value in shown.items())
    if "importance" in found or "steady_state" in found:
        header, rows = _main_table(found)
        print()
        print_table(rows, header)
    if cuts and cuts["listed"]:
        print()
        listed = [(each["probability"], ", ".join(each["components"])) for each in cuts["listed"]]
        print_table(listed, ("probability", f"cut set ({len(listed)} of {cuts['count']})"))
