"""The arguments of every command that reads a model."""

import argparse
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from relsym.cli.output import Progress
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.models.model import Model


def add_model_arguments(parser: argparse.ArgumentParser, several: bool = True) -> None:
    parser.add_argument(
        "model",
        nargs="+" if several else 1,
        metavar="MODEL",
        help="a TOML, Open-PSA or Galileo file"
        + ", or the several files of an Open-PSA model" * several,
    )
    parser.add_argument(
        "--top",
        metavar="GATE",
        help="the top event of an Open-PSA model: a gate, or INITIATING-EVENT.SEQUENCE",
    )
    parser.add_argument(
        "--model-encoding",
        metavar="ENCODING",
        help="the text encoding of the model, such as cp1251 (default: found from the file)",
    )


def model_from(arguments: argparse.Namespace) -> "Model":
    from relsym.formats.reading import read_model

    model = read_model(arguments.model, arguments.top, arguments.model_encoding)
    for output in (getattr(arguments, key, None) for key in ("output", "csv")):
        if output and os.path.realpath(output) in map(os.path.realpath, model.contents):
            raise InputError("is part of the model; write to another file", output)
    return model


def add_budget_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--max-nodes",
        type=float,
        metavar="N",
        help="give up on a decision diagram of more nodes than this (default: 30 million)",
    )


@contextmanager
def watching(arguments: argparse.Namespace) -> Iterator[Progress]:
    """Show the progress of the work inside the block, and hold its diagrams to the budget."""
    from relsym.diagrams import building

    with Progress() as progress, building(arguments.max_nodes, progress):
        yield progress


def require_other_file(output: str, arguments: argparse.Namespace) -> None:
    """Refuse to write a result over the model."""
    if os.path.realpath(output) in map(os.path.realpath, arguments.model):
        raise InputError("is the model itself; write to another file", output)
