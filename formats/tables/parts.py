"""Reading a parts list."""

import re
from typing import Any

from relsym.formats.tables.table import Column, Table, read_table
from relsym.formats.text import FilePath
from relsym.models.errors import InputError
from relsym.models.parts import Part

MAX_PARTS = 100_000

_OPTIONAL = {
    "rate": ("failure rate", "lambda", "λ", "интенсивность", "интенсивность отказов"),
    "mtbf": ("mttf", "наработка на отказ"),
    "installed": ("quantity", "qty", "count", "units", "количество"),
    "needed": ("required", "minimum", "требуется"),
    "standby": ("резерв",),
    "standby_rate": ("storage rate", "dormant rate"),
    "period": ("restock period", "период"),
    "lead_time": ("delivery time", "время доставки"),
    "order_after": (),
}
_COLUMNS = [
    Column("part", ("name", "part name", "item", "component", "part number", "наименование")),
    Column("cost", ("price", "unit cost", "unit price", "цена", "стоимость")),
    *(Column(name, aliases, required=False) for name, aliases in _OPTIONAL.items()),
]
_TIMED = ("rate", "mtbf", "standby_rate", "period", "lead_time")
_TIME_UNITS = {
    "hours": r"h|hrs?|hours?|ч|час\w*",
    "days": r"d|days?|сут\w*|дн\w*",
    "weeks": r"wks?|weeks?|нед\w*",
    "months": r"mo|months?|мес\w*",
    "years": r"y|yrs?|years?|лет",
}
_MULTIPLIER = re.compile(r"\b(fits?|fpmh|ppm|million|billion|млн)\b|10|\de[-+]?\d|%", re.IGNORECASE)


def _require_one_unit(table: Table) -> None:
    """Numbers are taken as they stand, so a header must not say that they need converting."""
    named = {}
    for header in (table.headers[name] for name in _TIMED if name in table):
        if _MULTIPLIER.search(header):
            raise table.error(None, f"{header!r} has a multiplier; write plain numbers, as 2.5e-6")
        for unit, spellings in _TIME_UNITS.items():
            if re.search(rf"(?<![^\W_])({spellings})\b", header, re.IGNORECASE):
                named[unit] = header
    if len(named) > 1:
        one, other, *_ = named.values()
        raise table.error(None, f"{one!r} and {other!r} are in different units of time; use one")


def _part(name: str, row: dict[str, Any]) -> Part:
    mtbf = row.pop("mtbf", None)
    if (mtbf is None) == (row.get("rate") is None):
        raise InputError("give a rate or an mtbf" + ("" if mtbf is None else ", not both"))
    if mtbf is not None:
        if mtbf <= 0:
            raise InputError(f"mtbf must be positive; got {mtbf:g}")
        row["rate"] = 1 / mtbf
    return Part(name, **row)


def read_parts(
    path: FilePath,
    *,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> list[Part]:
    """The parts listed in a CSV or .xlsx file.

    The columns are ``part``, ``cost``, and ``rate`` or ``mtbf``; any other field of `Part` may be
    a column too, with an empty cell for its default.
    """
    table = read_table(path, _COLUMNS, encoding=encoding, decimal=decimal, sheet=sheet)
    if "rate" not in table and "mtbf" not in table:
        raise table.error(None, "no column 'rate' or 'mtbf' in the header")
    if len(table) > MAX_PARTS:
        raise table.error(MAX_PARTS, f"a parts list may have up to {MAX_PARTS:,} rows")
    _require_one_unit(table)
    columns: dict[str, Any] = {"cost": table.numbers("cost")}
    for name in (each for each in _OPTIONAL if each in table):
        if name == "standby":
            columns[name] = [cell.casefold() or None for cell in table.text(name, allow_empty=True)]
        else:
            columns[name] = table.optional_numbers(name)
    parts = []
    lines: dict[str, int] = {}
    for row, name in enumerate(table.text("part")):
        try:
            if name in lines:
                raise InputError(f"it is already listed on line {lines[name]}")
            parts.append(_part(name, {key: column[row] for key, column in columns.items()}))
        except InputError as error:
            raise table.error(row, f"part {name!r}: {error.reason}") from None
        lines[name] = table.lines[row]
    return parts
