"""The options of every command that reads a table, and the lines that say what it read."""

import argparse
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from relsym.cli.output import cell
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.formats.tables.reading import Reading

_PLAIN = ("ignore", "as_of", "dates", "encoding", "decimal", "sheet")


def _pair(form: str, from_right: bool = False) -> Callable[[str], tuple[str, str]]:
    def parse(text: str) -> tuple[str, str]:
        key, sign, value = text.rpartition("=") if from_right else text.partition("=")
        if not sign:
            raise argparse.ArgumentTypeError(f"must be {form}; got {text!r}")
        return key.strip(), value.strip()

    return parse


def add_table_options(parser: argparse.ArgumentParser, life_data: bool = True) -> None:
    group = parser.add_argument_group("reading the table (each is found from the file by default)")
    add = group.add_argument
    add(
        "--column",
        action="append",
        type=_pair("ROLE=HEADER"),
        metavar="ROLE=HEADER",
        help="the column for a role; ROLE= leaves the role empty. Repeatable",
    )
    add("--ignore", action="append", metavar="HEADER", help="leave a column out. Repeatable")
    add(
        "--unit",
        action="append",
        metavar="[ROLE=]UNIT",
        help="the unit of a column; without a role, that of the options and results. Repeatable",
    )
    if life_data:
        add(
            "--status",
            action="append",
            type=_pair("WORD=MEANING", from_right=True),
            metavar="WORD=MEANING",
            help="what a status means: failed, censored, left or interval. Repeatable",
        )
        add("--as-of", metavar="DATE", help="when units without a removal were still running")
        add("--dates", choices=["dmy", "mdy", "ymd"], help="the order of day, month and year")
    add("--encoding", help="the text encoding, such as cp1251")
    add("--decimal", choices=[".", ","], metavar="MARK", help="'.' or ','")
    add("--sheet", help="the sheet of an .xlsx workbook")


def _once(flag: str, pairs: list[tuple[str, str]] | None) -> dict[str, str]:
    found: dict[str, str] = {}
    for key, value in pairs or ():
        if found.setdefault(key, value) != value:
            what = f"{flag} {key}".strip()
            raise InputError(f"{what} is given as both {found[key]!r} and {value!r}")
    return found


def table_options(arguments: argparse.Namespace) -> dict[str, Any]:
    """The keyword arguments of a reader of tables."""
    given = vars(arguments)
    units = _once("--unit", [text.rpartition("=")[::2] for text in arguments.unit or ()])
    options = {name: given.get(name) for name in _PLAIN}
    options |= {"unit": units.pop("", None), "units": units}
    options |= {"columns": _once("--column", arguments.column)}
    options |= {"statuses": _once("--status", given.get("status"))}
    return {name: value for name, value in options.items() if value}


def print_reading(reading: "Reading") -> None:
    print(*map(cell, reading.lines()), "", sep="\n")
