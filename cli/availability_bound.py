"""The part of ``relsym bound`` for a table of times up and in repair, and what all bounds print."""

import argparse
from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import TYPE_CHECKING, Any

from relsym.cli.output import print_table

if TYPE_CHECKING:
    from relsym.confidence import AvailabilityBound, Bound
    from relsym.formats.tables.table import Table
    from relsym.models.structure import Structure

ONE_REPAIR_EACH = "The table has no column 'repairs', so each failure is taken to have had one."


def limit(value: float, at_least: bool) -> str:
    """Rounded to the side on which the inequality stays true."""
    digits = Context(15, ROUND_FLOOR if at_least else ROUND_CEILING).create_decimal(value)
    return f"{'≥' if at_least else '≤'} {float(digits):.15g}"


def assurances(bound: "Bound | AvailabilityBound") -> list[tuple[str, str]]:
    guarantee = f"holds with probability at least {bound.confidence}"
    if not bound.guaranteed:
        guarantee = f"NONE: this method can hold less often than {bound.confidence}"
    search = f"certified, to a relative gap of {bound.gap:.1e}"
    if not bound.certified:
        search = f"not certified: the safe side of a gap of {bound.gap:.1e}; try a higher --effort"
    return [("Method", bound.method), ("Guarantee", guarantee), ("Search", search)]


def pooled_repairs(table: "Table", types: Mapping[str, str]) -> tuple[Any, Any]:
    """Each type's total time in repair, and its number of repairs."""
    times = table.numbers("repair time", least=0)
    counts = table.counts("repairs" if "repairs" in table else "failures")
    time_of, count_of = dict.fromkeys(types.values(), 0.0), Counter[str]()
    for row, name in enumerate(table.text("component")):
        if counts[row] and not times[row]:
            raise table.error(row, f"{name!r} has repairs, but a repair time of 0")
        time_of[types[name]] += times[row]
        count_of[types[name]] += counts[row]
    return time_of, dict(count_of)


def availability_of(
    system: "Structure",
    table: "Table",
    up_times: Mapping[str, float],
    failures: Mapping[str, int],
    arguments: argparse.Namespace,
    **options: Any,
) -> "AvailabilityBound":
    """The totals are by type, and `options` are the keywords of `availability_bound`."""
    from relsym import confidence

    given = arguments.method, arguments.side, arguments.time, arguments.assume
    if given != ("auto", "lower", None, None):
        raise table.error(
            None, "has repair times, which take no --method, --side, --time or --assume"
        )
    repairs = pooled_repairs(table, options["types"])
    return confidence.availability_bound(
        system, up_times, failures, *repairs, arguments.confidence, **options
    )


def notes_on(bound: "AvailabilityBound", table: "Table") -> list[str]:
    notes = [] if "repairs" in table else [ONE_REPAIR_EACH]
    if bound.unknown:
        names = ", ".join(bound.unknown)
        notes.append(f"Taken to be always down, for want of time up or of a repair: {names}.")
    return notes


def availability_json(bound: "AvailabilityBound", table: "Table") -> dict[str, Any]:
    return {**asdict(bound), "notes": notes_on(bound, table)}


def print_availability(bound: "AvailabilityBound", table: "Table") -> None:
    print_table(
        [
            ("Long-run availability", limit(bound.availability, True)),
            ("Long-run unavailability", limit(bound.unavailability, False)),
            *assurances(bound),
        ]
    )
    print("", bound.basis, *notes_on(bound, table), "", "The least favourable point", sep="\n")
    print_table(
        [
            (name, f"{p:.6g}", f"{bound.point_unavailability[name]:.4g}")
            for name, p in bound.point.items()
        ],
        ("Component", "Availability", "Unavailability"),
    )
