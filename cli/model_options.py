"""The arguments of every command that reads a model."""

import argparse
import math
import os
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING

import relsym
from relsym.cli.output import Progress
from relsym.models.errors import InputError, suggestion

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
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="give a parameter of a Markov model or a dynamic fault tree this value",
    )


def model_from(arguments: argparse.Namespace) -> "Model":
    from relsym.formats.reading import read_model

    model = read_model(arguments.model, arguments.top, arguments.model_encoding)
    for output in (getattr(arguments, key, None) for key in ("output", "csv")):
        if output and os.path.realpath(output) in map(os.path.realpath, model.contents):
            raise InputError("is part of the model; write to another file", output)
    return _with_parameters(model, arguments.set)


def _with_parameters(model: "Model", settings: list[str]) -> "Model":
    from dataclasses import replace

    known, values = getattr(model.system, "parameters", ()), dict(model.parameters)
    for each in settings:
        name, _, text = map(str.strip, each.rpartition("="))
        try:
            values[name] = float(text)
        except ValueError:
            values[name] = math.nan
        if not (name and math.isfinite(values[name])):
            raise InputError(f"--set takes NAME=NUMBER; got {each[:60]!r}")
        if name not in known:
            raise model.error(f"has no parameter {name!r} to set{suggestion(name, known)}")
    return replace(model, parameters=values)


def add_budget_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--max-nodes",
        type=float,
        metavar="N",
        help="give up on a decision diagram of more nodes than this (default: 30 million)",
    )
    parser.add_argument(
        "--max-states",
        type=float,
        metavar="N",
        help="give up on a dynamic module of more states than this (default: 1 million)",
    )


@contextmanager
def watching(arguments: argparse.Namespace) -> Iterator[Progress]:
    """Show the progress of the work inside the block, and hold its diagrams to the budget."""
    from relsym.diagrams import building

    states = arguments.max_states
    exploring = nullcontext() if states is None else relsym.dynamic.exploring(states)
    with Progress() as progress, building(arguments.max_nodes, progress), exploring:
        yield progress


def require_other_file(output: str, arguments: argparse.Namespace) -> None:
    """Refuse to write a result over the model."""
    if os.path.realpath(output) in map(os.path.realpath, arguments.model):
        raise InputError("is the model itself; write to another file", output)
