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
    from relsym.loading import StructureModel, loaded

    require_other_file(arguments.output, arguments)
    model = loaded(model_from(arguments))
    if not isinstance(model, StructureModel):
        raise model.description.error("is a Markov model, which Open-PSA cannot hold")
    with watching(arguments):
        model.write_open_psa(arguments.output, arguments.time)
    print(f"wrote {arguments.output}")
    return 0
