"""Write a structure model as an Open-PSA fault tree, for other tools."""

import argparse

from relsym.cli.model_options import (
    add_budget_argument,
    add_model_arguments,
    model_from,
    require_other_file,
    watching,
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE.xml")
    parser.add_argument(
        "--time", type=float, metavar="T", help="write each probability as its value at this time"
    )
    add_budget_argument(parser)


def run(arguments: argparse.Namespace) -> int:
    from relsym.loading import loaded

    require_other_file(arguments.output, arguments)
    with watching(arguments):
        loaded(model_from(arguments)).write_open_psa(arguments.output, arguments.time)
    print(f"wrote {arguments.output}")
    return 0
