"""The arguments of every command that reads a model."""

import argparse
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from relsym.models.model import Model


def add_model_arguments(parser: argparse.ArgumentParser, several: bool = True) -> None:
    parser.add_argument(
        "model",
        nargs="+" if several else 1,
        metavar="MODEL",
        help="a TOML or Open-PSA file" + ", or the several files of an Open-PSA model" * several,
    )
    parser.add_argument("--top", metavar="GATE", help="the top event of an Open-PSA model")
    parser.add_argument(
        "--model-encoding",
        metavar="ENCODING",
        help="the text encoding of the model, such as cp1251 (default: found from the file)",
    )


def model_from(arguments: argparse.Namespace) -> "Model":
    from relsym.models.reading import read_model

    return read_model(arguments.model, arguments.top, arguments.model_encoding)
