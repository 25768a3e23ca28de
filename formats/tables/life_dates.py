"""Lives from the dates, or the readings of a meter, at installation and removal."""

from datetime import date, timedelta
from typing import Any

from relsym.formats.tables import cells, dates, units
from relsym.formats.tables.choices import in_python
from relsym.formats.tables.measures import settle_unit
from relsym.formats.tables.roles import is_number
from relsym.formats.tables.table import Table
from relsym.formats.tables.units import DAYS, Unit
from relsym.models.errors import InputError


def are_readings(table_cells: list[str]) -> bool:
    return all(is_number(cell) for cell in table_cells if cell not in cells.MISSING)


def spans(
    table: Table, starts: list[float], ends: list[float | None], as_of: float | None
) -> list[float]:
    """The differences, in which `as_of` stands for a removal that has not happened."""
    lives = []
    for row, (start, end) in enumerate(zip(starts, ends, strict=True)):
        last = as_of if end is None else end
        if last is None:
            raise table.error(
                row,
                "this unit has not been removed; say when the record ends with --as-of "
                f"YYYY-MM-DD {in_python('as_of', 'YYYY-MM-DD')}",
            )
        if last < start:
            what = "the record ends" if end is None else "it is removed"
            raise table.error(row, f"{what} before this unit is installed")
        if as_of is not None and last > as_of:
            raise table.error(row, "this unit is removed after the record ends")
        lives.append(last - start)
    return lives


def dated_lives(table: Table, as_of: Any) -> list[float]:
    """The life of each row: in days, unless another unit is asked for."""
    installed = table.text("installed")
    removed = table.cells("removed") if "removed" in table else [""] * len(table)
    try:
        moments, note = dates.moments(
            installed + [cell for cell in removed if cell not in cells.MISSING], table.choices.dates
        )
    except dates.DoubtfulDate as doubt:
        row = (installed if doubt.cell in installed else removed).index(doubt.cell)
        raise table.error(row, doubt.reason) from None
    origin = min(moments.values())
    seconds = {text: (moment - origin).total_seconds() for text, moment in moments.items()}
    end = None
    if as_of is not None:
        text = as_of.isoformat() if isinstance(as_of, date) else str(as_of)
        try:
            moment = dates.moments([text], table.choices.dates)[0][text]
        except dates.DoubtfulDate as doubt:
            raise InputError(f"as_of: {doubt.reason}") from None
        end = (moment - origin).total_seconds()
        table.notes.append(f"Units that were not removed are censored on {moment.date()}.")
    lives = spans(table, [seconds[x] for x in installed], [seconds.get(x) for x in removed], end)
    table.notes += [note] * bool(note)
    # The ages at entry are in the table's unit by now, and the lives must be too.
    if table.time_unit is None:
        settle_unit(table, DAYS, {Unit(DAYS)})
    unit = units.parse(table.time_unit or "")
    if not unit or not unit.base or unit.base.kind != "time":
        raise table.error(None, f"the time between dates cannot be converted to {table.time_unit}")
    size = timedelta(hours=1).total_seconds() * unit.base.size
    return [life / size for life in lives]
