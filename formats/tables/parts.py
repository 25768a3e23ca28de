"""Reading a parts list."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from relsym.formats.tables.choices import Choices
from relsym.formats.tables.measures import measured
from relsym.formats.tables.reading import Reading
from relsym.formats.tables.roles import Column, Holds
from relsym.formats.tables.table import Table, open_table
from relsym.models.errors import InputError
from relsym.models.parts import Part

MAX_PARTS = 100_000


def _optional(name: str, holds: Holds, *aliases: str, **more: Any) -> Column:
    return Column(name, aliases, required=False, holds=holds, **more)


RATE = _optional(
    "rate",
    Holds.RATES,
    *("failure rate", "lambda", "λ", "интенсивность", "интенсивность отказов"),
    bare_unit=True,
)
MTBF = _optional("mtbf", Holds.TIMES, "mttf", "mean time between failures", "наработка на отказ")
ROLES = (
    Column(
        "part",
        ("part number", "part no", "p/n", "part name", "name", "component", "наименование"),
        loose=("item", "part id", "description"),
    ),
    Column(
        "cost",
        (
            "price",
            "unit cost",
            "unit price",
            "cost per unit",
            "price per unit",
            "цена",
            "стоимость",
        ),
        holds=Holds.NUMBERS,
    ),
    RATE,
    MTBF,
    _optional(
        "installed",
        Holds.COUNTS,
        *("quantity", "qty", "count", "units", "qty per system", "quantity per system", "qpa"),
        *("qty installed", "quantity installed", "installed qty", "installed quantity"),
        *("number installed", "no installed", "units installed", "количество", "кол-во"),
    ),
    _optional("needed", Holds.COUNTS, "required", "minimum", "требуется"),
    _optional("standby", Holds.TEXT, "резерв"),
    _optional("standby_rate", Holds.RATES, "storage rate", "dormant rate", follows="rate"),
    _optional("period", Holds.TIMES, "restock period", "период"),
    _optional("lead_time", Holds.TIMES, "delivery time", "время доставки"),
    _optional("order_after", Holds.COUNTS),
)


class PartsList(list[Part]):
    """Parts from a table. Its `reading` says which column served as what, and in what unit."""

    reading: Reading


def _part(name: str, row: dict[str, Any]) -> Part:
    mtbf = row.pop("mtbf", None)
    if (mtbf is None) == (row.get("rate") is None):
        raise InputError("give a rate or an mtbf" + ("" if mtbf is None else ", not both"))
    if mtbf is not None:
        if mtbf <= 0:
            raise InputError(f"mtbf must be positive; got {mtbf:g}")
        row["rate"] = 1 / mtbf
    return Part(name, **row)


def _table(source: Any, choices: Choices) -> Table:
    casting = open_table(source, ROLES, choices)
    roles = list(ROLES)
    if any(each.rank <= 1 for each in casting.candidates(MTBF)) and "rate" not in casting.chosen:
        # A header that is only a unit, such as FIT, yields to a plain mtbf.
        roles[roles.index(RATE)] = replace(RATE, bare_unit=False)
    table = Table(casting, roles)
    if "rate" not in table and "mtbf" not in table:
        error = casting.missing(RATE, ", or the same for mtbf")
        raise table.error(None, error.reason.replace("'rate'", "'rate' or 'mtbf'", 1))
    if len(table) > MAX_PARTS:
        raise table.error(MAX_PARTS, f"a parts list may have up to {MAX_PARTS:,} rows")
    return table


def read_parts(
    path: Any,
    *,
    columns: Mapping[str, str | None] | None = None,
    ignore: Collection[str] | None = None,
    units: Mapping[str, str] | None = None,
    unit: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> PartsList:
    """The parts listed in a CSV or .xlsx file, or in a pandas DataFrame.

    The columns are ``part``, ``cost``, and ``rate`` or ``mtbf``; any other field of `Part` may be
    a column too, with an empty cell for its default. Times and rates are brought to one unit. The
    list's ``reading`` names it, and says what was read. The options are those of `lifedata.read`.
    """
    choices = Choices.of(
        columns=columns, ignore=ignore, units=units, unit=unit, encoding=encoding, decimal=decimal,
        sheet=sheet,
    )  # fmt: skip
    table = _table(path, choices)
    fields: dict[str, Any] = {"cost": table.numbers("cost"), **measured(table)}
    counted = (role for role, each in table.roles.items() if each.holds is Holds.COUNTS)
    fields |= {role: table.amounts(role) for role in counted}
    if "standby" in table:
        fields["standby"] = [cell.casefold() or None for cell in table.text("standby", True)]
    if "cost" in table.column_units:
        table.notes.append(f"Costs, and a budget, are in {table.column_units['cost']}.")
    parts = PartsList()
    rows: dict[str, int] = {}
    for row, name in enumerate(table.text("part")):
        try:
            if name in rows:
                raise InputError(f"it is already listed on {table.place(rows[name])}")
            parts.append(_part(name, {key: column[row] for key, column in fields.items()}))
        except InputError as error:
            raise table.error(row, f"part {name!r}: {error.reason}") from None
        rows[name] = row
    parts.reading = table.reading(sum(part.installed or 0 for part in parts))
    return parts
