"""The options of every command that reads a table."""

import argparse
from typing import Any


def add_table_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("reading the table (each is found from the file by default)")
    group.add_argument("--encoding", help="the text encoding, such as cp1251")
    group.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="'.' or ','")
    group.add_argument("--sheet", help="the sheet of an .xlsx workbook")


def table_options(arguments: argparse.Namespace) -> dict[str, Any]:
    """The keyword arguments of `read_table`."""
    return {name: getattr(arguments, name) for name in ("encoding", "decimal", "sheet")}
