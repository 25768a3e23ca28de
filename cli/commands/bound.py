"""Bound a system's reliability from tests of its components.

TESTS has the columns component, trials, failures for pass/fail tests, or component, time, failures
for timed tests in which each failed unit was replaced at once. Give an untested component a row of
zeros. Rows with the same entry in a column "shared type" are positions of one type of unit, and
their tests are pooled. The numbers in the model, other than its mission time, are not used.
"""

import argparse
from dataclasses import asdict
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import TYPE_CHECKING, Any

from relsym.cli.model_options import add_budget_argument, add_model_arguments, model_from, watching
from relsym.cli.output import add_json_flag, print_json, print_table
from relsym.cli.table_options import add_table_options, table_options
from relsym.models.errors import InputError, suggestion

if TYPE_CHECKING:
    from relsym.confidence import Bound
    from relsym.formats.tables.table import Table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument("tests", metavar="TESTS", help="a CSV or .xlsx table of test results")
    parser.add_argument("--confidence", type=float, default=0.9, help="default: 0.9")
    group = parser.add_argument_group("pass/fail tests")
    group.add_argument("--method", choices=["auto", "buehler", "fisher", "product"], default="auto")
    group.add_argument("--side", choices=["lower", "upper"], default="lower")
    group = parser.add_argument_group("timed tests")
    group.add_argument("--time", type=float, help="the mission time (default: the model's)")
    group.add_argument("--assume", choices=["exponential", "identical", "ageing"])
    group = parser.add_argument_group("the search")
    group.add_argument("--tolerance", type=float, default=1e-6, help="the gap that is certified")
    group.add_argument("--effort", type=float, default=1.0, help="multiplies the work allowed")
    add_budget_argument(parser)
    add_table_options(parser)
    add_json_flag(parser)


def _read_tests(arguments: argparse.Namespace) -> "Table":
    from relsym.formats.tables.table import Column, read_table

    columns = [
        Column("component", ("unit", "name", "item", "part", "элемент", "компонент", "елемент")),
        Column("trials", ("tests", "demands", "n", "испытания", "випробування"), required=False),
        Column("time", ("test time", "hours", "время", "наработка", "час"), required=False),
        Column("failures", ("failed", "failure", "d", "отказы", "відмови")),
        Column("shared type", required=False),
    ]
    table = read_table(arguments.tests, columns, **table_options(arguments))
    if ("trials" in table) == ("time" in table):
        raise table.error(None, "needs either a column 'trials' or a column 'time', and not both")
    return table


def _pooled(table: "Table", components: tuple[str, ...]) -> tuple[Any, Any, dict[str, str]]:
    """Each type's trials or time, its failures, and the type of each component."""
    names, failures = table.text("component"), table.counts("failures")
    sizes = table.counts("trials") if "trials" in table else table.numbers("time", least=0)
    shared = table.text("shared type", True) if "shared type" in table else [""] * len(table)
    known = set(components)
    types: dict[str, str] = {}
    size_of: dict[str, float] = {}
    failures_of: dict[str, int] = {}
    for row, name in enumerate(names):
        if name not in known:
            raise table.error(row, f"{name!r} is not in the model{suggestion(name, components)}")
        if name in types:
            raise table.error(row, f"{name!r} is also on line {table.lines[names.index(name)]}")
        if "trials" in table and failures[row] > sizes[row]:
            counts = f"{failures[row]} in {sizes[row]}"
            raise table.error(row, f"{name!r} has more failures than trials: {counts}")
        if failures[row] and not sizes[row]:
            raise table.error(row, f"{name!r} has failures, but a test time of 0")
        kind = types[name] = shared[row] or name
        size_of[kind] = size_of.get(kind, 0) + sizes[row]
        failures_of[kind] = failures_of.get(kind, 0) + failures[row]
    for name in components:
        if name not in types:
            raise InputError(
                f"has no row for {name!r}; give it zeros if it is untested", table.path
            )
    return size_of, failures_of, types


def _require_one_test_each(table: "Table", types: dict[str, str]) -> None:
    """Several short tests of an ageing type say less of old age than one long test does."""
    tested: set[str] = set()
    for row, (name, time) in enumerate(
        zip(table.text("component"), table.numbers("time"), strict=True)
    ):
        if time and types[name] in tested:
            raise table.error(row, f"tests of the ageing type {types[name]!r} cannot be pooled")
        if time:
            tested.add(types[name])


def _limit(value: float, at_least: bool) -> str:
    """Rounded to the side on which the inequality stays true."""
    digits = Context(15, ROUND_FLOOR if at_least else ROUND_CEILING).create_decimal(value)
    return f"{'≥' if at_least else '≤'} {float(digits):.15g}"


def _print(bound: "Bound", time: float | None) -> None:
    guarantee = f"holds with probability at least {bound.confidence}"
    if not bound.guaranteed:
        guarantee = f"NONE: this method can hold less often than {bound.confidence}"
    search = f"certified, to a relative gap of {bound.gap:.1e}"
    if not bound.certified:
        search = f"not certified: the safe side of a gap of {bound.gap:.1e}; try a higher --effort"
    print_table(
        [
            *([("Time", time)] if time is not None else []),
            ("Reliability", _limit(bound.reliability, bound.side == "lower")),
            ("Unreliability", _limit(bound.unreliability, bound.side != "lower")),
            ("Method", bound.method),
            ("Guarantee", guarantee),
            ("Search", search),
        ]
    )
    print(f"\n{bound.basis}\n\nThe {'least' if bound.side == 'lower' else 'most'} favourable point")
    print_table(
        [
            (name, f"{p:.6g}", f"{bound.point_unreliability[name]:.4g}")
            for name, p in bound.point.items()
        ],
        ("Component", "Reliability", "Unreliability"),
    )


def run(arguments: argparse.Namespace) -> int:
    from relsym import confidence
    from relsym.models.structure import Structure

    model = model_from(arguments)
    if not isinstance(model.system, Structure):
        raise InputError("is a Markov model, and a bound needs a structure", arguments.model[0])
    table = _read_tests(arguments)
    sizes, failures, types = _pooled(table, model.system.components)
    if arguments.assume == "ageing" and "time" in table:
        _require_one_test_each(table, types)
    options = {"types": types, "tolerance": arguments.tolerance, "effort": arguments.effort}
    time = None
    with watching(arguments) as progress:
        if "trials" in table:
            if arguments.time is not None or arguments.assume is not None:
                raise InputError(
                    "has pass/fail tests, which take no --time or --assume", table.path
                )
            bound = confidence.system_bound(
                model.system, sizes, failures, arguments.confidence, arguments.method,
                arguments.side, progress=progress, **options,
            )  # fmt: skip
        else:
            if (arguments.method, arguments.side) != ("auto", "lower"):
                raise InputError("has timed tests, which take no --method or --side", table.path)
            time = model.mission_time if arguments.time is None else arguments.time
            if time is None:
                raise InputError("has timed tests: give the mission time with --time", table.path)
            bound = confidence.timed_bound(
                model.system, time, sizes, failures, arguments.confidence,
                arguments.assume or "exponential", progress=progress, **options,
            )  # fmt: skip
    if arguments.json:
        print_json({**asdict(bound), "time": time})
    else:
        _print(bound, time)
    return 0
