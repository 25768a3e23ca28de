"""Choose the best kit of spares for a parts list.

The list has the columns part, cost, and rate or mtbf. It may also have installed, needed, standby,
standby_rate, period, lead_time and order_after. Times and rates are brought to one unit, which is
printed; --period and --lead-time are in that unit.
"""

import argparse
from pathlib import Path

from relsym.cli.output import Progress, add_json_flag, print_json, print_table
from relsym.cli.table_options import add_table_options, print_reading, table_options

KIT_HEADER = ("part", "spares", "cost", "unavailability")
CURVE_HEADER = ("cost", "availability", "unavailability", "part", "spares")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("parts", type=Path, metavar="PARTS.csv", help="the parts list")
    goal = parser.add_mutually_exclusive_group(required=True)
    goal.add_argument("--budget", type=float, help="the most that the kit may cost")
    goal.add_argument("--availability", type=float, help="a target, to be met at the least cost")
    goal.add_argument("--unavailability", type=float, help="the same, for a target near 1")
    policy = parser.add_argument_group("the policy of parts that state none")
    policy.add_argument("--period", type=float, help="the time between restockings")
    policy.add_argument("--lead-time", type=float, help="the time that an order takes")
    policy.add_argument("--order-after", type=int, metavar="N", help="order after N failures")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="KIT.csv", help="write the kit, as .csv, .tsv or .xlsx"
    )
    parser.add_argument(
        "--curve", type=Path, metavar="CURVE.csv", help="write the cost-availability curve"
    )
    add_json_flag(parser)
    add_table_options(parser, life_data=False)


def run(arguments: argparse.Namespace) -> int:
    from relsym import InputError, spares
    from relsym.formats.tables.writing import require_writable, write_table

    files = [
        path.resolve() for path in (arguments.parts, arguments.output, arguments.curve) if path
    ]
    if len(set(files)) < len(files):
        raise InputError("the parts list, the kit and the curve must be different files")
    for path in filter(None, (arguments.output, arguments.curve)):
        require_writable(path)
    parts = spares.read_parts(arguments.parts, **table_options(arguments))
    names = ("budget", "availability", "unavailability", "period", "lead_time", "order_after")
    with Progress() as progress:
        kit = spares.kit(parts, progress=progress, **{x: getattr(arguments, x) for x in names})
    rows = [
        (part.name, count, count * part.cost, kit.part_unavailability[part.name])
        for part, count in zip(parts, kit.spares.values(), strict=True)
    ]
    curve = kit.curve
    figures = (each.tolist() for each in (curve.cost, curve.availability, curve.unavailability))
    points = list(zip(*figures, (None, *curve.part), (None, *curve.spares), strict=True))
    if arguments.output:
        write_table(arguments.output, KIT_HEADER, rows)
    if arguments.curve:
        write_table(arguments.curve, CURVE_HEADER, points)
    totals = {name: getattr(kit, name) for name in ("cost", "availability", "unavailability")}
    if arguments.json:
        listed = [dict(zip(KIT_HEADER, row, strict=True)) for row in rows]
        steps = [dict(zip(CURVE_HEADER, point, strict=True)) for point in points]
        print_json({**totals, "parts": listed, "curve": steps, **parts.reading.as_json()})
    else:
        print_reading(parts.reading)
        print_table(rows, KIT_HEADER)
        print()
        print_table(totals.items())
    return 0
