"""Bound a system's reliability from tests of its components.

TESTS has the columns component, trials, failures for pass/fail tests, or component, time, failures
for timed tests in which each failed unit was replaced at once. With component, up_time, failures,
repair_time, repairs, the bound is on long-run availability. Give an untested component a row of
zeros. Rows with the same entry in a column "shared type" are positions of one type of unit, and
their tests are pooled. The numbers in the model, other than its mission time, are not used.
"""

import argparse
from collections.abc import Callable
from dataclasses import asdict
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import TYPE_CHECKING, Any

from relsym.cli.model_options import add_budget_argument, add_model_arguments, model_from, watching
from relsym.cli.output import add_json_flag, print_json, print_table
from relsym.cli.table_options import add_table_options, print_reading, table_options
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.formats.tables.trials import Trials
    from relsym.models.structure import Structure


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
    add_table_options(parser, life_data=False)
    add_json_flag(parser)


def _limit(value: float, at_least: bool) -> str:
    """Rounded to the side on which the inequality stays true."""
    digits = Context(15, ROUND_FLOOR if at_least else ROUND_CEILING).create_decimal(value)
    return f"{'≥' if at_least else '≤'} {float(digits):.15g}"


def _print(bound: Any, time: float | None) -> None:
    is_repaired = hasattr(bound, "availability")
    good = "availability" if is_repaired else "reliability"
    bad, when = f"un{good}", "long-run " * is_repaired
    guarantee = f"holds with probability at least {bound.confidence}"
    if not bound.guaranteed:
        guarantee = f"NONE: this method can hold less often than {bound.confidence}"
    search = f"certified, to a relative gap of {bound.gap:.1e}"
    if not bound.certified:
        search = f"not certified: the safe side of a gap of {bound.gap:.1e}; try a higher --effort"
    unknown = getattr(bound, "unknown", ())
    print_table(
        [
            *([("Time", time)] if time is not None else []),
            ((when + good).capitalize(), _limit(getattr(bound, good), bound.side == "lower")),
            ((when + bad).capitalize(), _limit(getattr(bound, bad), bound.side != "lower")),
            ("Method", bound.method),
            ("Guarantee", guarantee),
            ("Search", search),
            *([("Taken to be always down", ", ".join(unknown))] if unknown else []),
        ]
    )
    print(f"\n{bound.basis}\n\nThe {'least' if bound.side == 'lower' else 'most'} favourable point")
    print_table(
        [
            (name, f"{p:.6g}", f"{getattr(bound, f'point_{bad}')[name]:.4g}")
            for name, p in bound.point.items()
        ],
        ("Component", good.title(), bad.title()),
    )


def _refuse_other_options(arguments: argparse.Namespace, tests: "Trials") -> None:
    kind = "pass/fail tests" if "trials" in tests.totals else "times up and in repair"
    kind = "timed tests" if "time" in tests.totals else kind
    if "time" not in tests.totals and (arguments.time, arguments.assume) != (None, None):
        raise InputError(f"has {kind}, which take no --time or --assume", arguments.tests)
    if "trials" not in tests.totals and (arguments.method, arguments.side) != ("auto", "lower"):
        raise InputError(f"has {kind}, which take no --method or --side", arguments.tests)


def _bound(
    system: "Structure",
    tests: "Trials",
    time: float | None,
    arguments: argparse.Namespace,
    progress: Callable[[str], None],
) -> Any:
    from relsym import confidence

    totals, failures, level = tests.totals, tests.totals["failures"], arguments.confidence
    options: dict[str, Any] = {"types": tests.types, "progress": progress}
    options |= {"tolerance": arguments.tolerance, "effort": arguments.effort}
    if "trials" in totals:
        how = arguments.method, arguments.side
        return confidence.system_bound(system, totals["trials"], failures, level, *how, **options)
    if "up_time" in totals:
        record = totals["up_time"], failures, totals["repair_time"], totals["repairs"]
        return confidence.availability_bound(system, *record, level, **options)
    if time is None:
        raise InputError("has timed tests: give the mission time with --time", arguments.tests)
    assume = arguments.assume or "exponential"
    return confidence.timed_bound(system, time, totals["time"], failures, level, assume, **options)


def run(arguments: argparse.Namespace) -> int:
    from relsym.formats.tables.trials import read_trials
    from relsym.models.structure import Structure

    model = model_from(arguments)
    if not isinstance(model.system, Structure):
        raise InputError("is a Markov model, and a bound needs a structure", arguments.model[0])
    tests = read_trials(
        arguments.tests,
        model.system.components,
        ageing=arguments.assume == "ageing",
        **table_options(arguments),
    )
    _refuse_other_options(arguments, tests)
    time = None
    if "time" in tests.totals:
        time = model.mission_time if arguments.time is None else arguments.time
    with watching(arguments) as progress:
        bound = _bound(model.system, tests, time, arguments, progress)
    if arguments.json:
        print_json({**asdict(bound), "time": time, **tests.reading.as_json()})
    else:
        print_reading(tests.reading)
        _print(bound, time)
    return 0
