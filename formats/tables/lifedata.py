"""Life data from a table, in any of the layouts that people keep."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from relsym.formats.tables import cells, life_dates, life_layouts
from relsym.formats.tables.choices import Choices, column_option, unit_option
from relsym.formats.tables.headers import header_of
from relsym.formats.tables.life_layouts import ALL_FAILED, OPEN_END
from relsym.formats.tables.measures import measured
from relsym.formats.tables.reading import Reading
from relsym.formats.tables.roles import Holds
from relsym.formats.tables.statuses import CENSORED, FAILED, INTERVAL, LEFT
from relsym.formats.tables.table import Table, open_table
from relsym.models.errors import InputError
from relsym.models.garbage import collection_paused
from relsym.models.lifedata import FAILURE_AT_ZERO, MAX_UNITS, LifeData

__all__ = ["LifeTable", "read"]

Numbers = list[float | None]
Pair = tuple[float, float]

_COUNTED = {"failures": FAILED, "suspensions": CENSORED, "found_failed": LEFT}


class LifeTable(LifeData):
    """Life data from a table. Its `reading` says which column served as what, and in what unit."""

    reading: Reading


@collection_paused()
def read(
    path: Any,
    *,
    all_failed: bool = False,
    columns: Mapping[str, str | None] | None = None,
    ignore: Collection[str] | None = None,
    statuses: Mapping[Any, str] | None = None,
    units: Mapping[str, str] | None = None,
    unit: str | None = None,
    as_of: Any = None,
    dates: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> LifeTable:
    """Read life data from a CSV, TSV or .xlsx file, or from a pandas DataFrame.

    Lives are under ``time``, between ``lower`` and ``upper``, or from ``installed`` to
    ``removed``. Outcomes are under ``status``, or counted under ``failures`` and ``suspensions``.
    A table may also have ``count``, ``last_working``, ``entry`` and ``mode``. The result's
    ``reading`` says what was read. What is in doubt is refused, or warned of.

    Parameters
    ----------
    all_failed
        Take every row as a failure if the table has no status column.
    columns
        The header of the column in a role, or None to leave the role empty: ``{"time": "week"}``.
    ignore
        Headers of columns to leave out without a warning.
    statuses
        What a word or a code means: "failed", "censored", "left" or "interval".
    units, unit
        The unit of the column in a role, in place of its header's; and the unit of the result.
    as_of, dates
        The date at which units without a removal were still running; and the order of dates in
        the table, "dmy", "mdy" or "ymd".
    encoding, decimal, sheet
        The text encoding, the decimal mark and the workbook's sheet, if the file leaves doubt.
    """
    choices = Choices.of(
        columns=columns, ignore=ignore, statuses=statuses, units=units, unit=unit, dates=dates,
        encoding=encoding, decimal=decimal, sheet=sheet,
    )  # fmt: skip
    table = _table(path, choices, all_failed)
    if as_of is not None and "installed" not in table:
        raise table.error(None, "has no dates of installation, so --as-of has no use")
    marked = _plus_signs(table)
    starts, ends, entries, implied = _lives(table, as_of, all_failed)
    pairs, counts, rows = [], [], []
    for row, kind, count in _groups(table, marked or implied):
        pair = _pair(table, row, kind, starts[row], ends[row])
        _check_entry(table, row, entries[row], pair)
        pairs.append(pair)
        counts.append(count)
        rows.append(row)
    if not 0 < sum(counts) <= MAX_UNITS:
        raise table.error(None, f"the counts must add up to between 1 and {MAX_UNITS:.0e}")
    data = LifeTable(
        intervals=pairs,
        interval_counts=counts,
        interval_entries=[entries[row] or 0 for row in rows],
        interval_modes=_modes(table, rows, pairs),
    )
    data.reading = table.reading(sum(data.units.values()))
    return data


def _table(source: Any, choices: Choices, all_failed: bool) -> Table:
    casting = open_table(source, life_layouts.ROLES, choices)
    roles = life_layouts.layout(casting, all_failed)
    at = casting.chosen.get("installed", casting.chosen.get("removed"))
    if at is not None and life_dates.are_readings(casting.grid.columns[at]):
        meter = {"installed": "removed", "removed": "", "entry": "installed"}
        roles = [
            replace(x, holds=Holds.TIMES, follows=meter[x.name]) if x.name in meter else x
            for x in roles
        ]
    table = Table(casting, roles)
    if "entry" in table and header_of(table.headers["entry"]).key == "entry":
        casting.refuse_row_numbers("entry", casting.grid.headers.index(table.headers["entry"]))
    return table


def _plus_signs(table: Table) -> list[str] | None:
    """The outcomes of times that R has printed, if these are such. The signs are taken off."""
    typed = table.cells("time") if "time" in table and "status" not in table else []
    if not any(cell.endswith("+") for cell in typed):
        return None
    table.rewrite("time", [cell[:-1] if cell.endswith("+") else cell for cell in typed])
    table.notes.append("A time that ends in + is censored.")
    return [CENSORED if cell.endswith("+") else FAILED for cell in typed]


def _lives(
    table: Table, as_of: Any, all_failed: bool
) -> tuple[Numbers, Numbers, Numbers, list[str] | None]:
    """Each row's last time working, its time, its age at entry, and any outcome that they imply."""
    nothing: Numbers = [None] * len(table)
    is_dated = "installed" in table and not table.roles["installed"].is_measured
    times: dict[str, Numbers] = {}
    if "entry" in table or not is_dated:
        times = measured(table, OPEN_END if "upper" in table else cells.MISSING)
    for role, values in times.items():
        table.filled(role, [value or 0 for value in values])
    entries = times.get("entry", nothing)
    if "time" in table:
        table.filled("time", times["time"])
        return times.get("last_working", nothing), times["time"], entries, None
    if "upper" in table:
        return times["lower"], times["upper"], entries, None
    if is_dated and any(entries) and "entry" not in table.column_units:
        option = unit_option({"entry": "days"})
        raise table.error(None, f"{table.headers['entry']!r} needs a unit, as in {option}")
    if is_dated:
        lives = life_dates.dated_lives(table, as_of)
    else:
        starts = table.filled("installed", times["installed"])
        lives = life_dates.spans(table, starts, times.get("removed", nothing), _reading(as_of))
    return nothing, list(lives), entries, _removals(table, all_failed)


def _reading(as_of: Any) -> float | None:
    try:
        return None if as_of is None else float(as_of)
    except (TypeError, ValueError):
        raise InputError(
            f"as_of must be a number, as the table has no dates; got {as_of!r}"
        ) from None


def _removals(table: Table, all_failed: bool) -> list[str]:
    """Failed for each unit that was removed. Without a status, it must be known that they did."""
    typed = table.cells("removed") if "removed" in table else [""] * len(table)
    kinds = [CENSORED if cell in cells.MISSING else FAILED for cell in typed]
    is_said = life_layouts.FAILURE_DATE.claim(header_of(table.headers.get("removed", "")))
    if FAILED in kinds and not (
        is_said or all_failed or {"status", *_COUNTED} & table.roles.keys()
    ):
        more = f"; or, if every removal was a failure, {ALL_FAILED}"
        raise table.casting.missing(life_layouts.STATUS, more)
    if "removed" not in table and "status" not in table:
        raise table.casting.missing(life_layouts.REMOVED)
    return kinds


def _groups(table: Table, implied: list[str] | None) -> Iterator[tuple[int, str | None, float]]:
    """The row, the outcome and the number of each group of like units."""
    counts = table.filled("count", table.amounts("count")) if "count" in table else None
    if counts and not all(count.is_integer() for count in counts):
        header = table.headers["count"]
        if "count" not in table.casting.chosen and "weight" not in header.casefold():
            row = next(row for row, count in enumerate(counts) if not count.is_integer())
            option = column_option({"count": table.name("count")}, {"count": None})
            message = (
                f"count must be a whole number; got {counts[row]!r}. For weights, add {option}"
            )
            raise table.error(row, message)
    if _COUNTED.keys() & table.roles:
        yield from _counted_groups(table, counts)
        return
    stated = table.kinds() if "status" in table else None
    for row in range(len(table)):
        if stated and implied and implied[row] == CENSORED != stated[row]:
            raise table.error(row, "this unit has failed, but has no date of removal")
        kinds = stated or implied
        kind = kinds[row] if kinds else None if "upper" in table else FAILED
        yield row, kind, counts[row] if counts else 1


def _counted_groups(table: Table, totals: list[float] | None) -> Iterator[tuple[int, str, float]]:
    counted = {
        kind: table.filled(role, [each or 0 for each in table.amounts(role)])
        for role, kind in _COUNTED.items()
        if role in table
    }
    sums = list(map(sum, zip(*counted.values(), strict=True)))
    if totals and totals != sums and set(sums) != {1}:
        raise table.error(
            None,
            f"{table.headers['count']!r} is not the sum of the failures and suspensions of each "
            f"row; leave it out with {column_option({'count': None})}",
        )
    passed = header_of(table.headers.get("suspensions", "")).key in ("pass", "passed")
    is_open = "time" in table and "last_working" not in table and max(sums) > 1
    if passed and is_open and not table.casting.chosen.keys() & {"failures", "found_failed"}:
        name = table.name("failures")
        table.casting.grid.warn(
            f"the units under {name!r} are taken to have failed at their time, not before it; "
            f"settle it with {column_option({'failures': name}, {'found_failed': name})}"
        )
    if "upper" in table and CENSORED in counted:
        table.notes.append("The suspensions of an interval are taken to have reached its end.")
    for row in range(len(table)):
        for kind, counts in counted.items():
            if counts[row]:
                yield row, kind, totals[row] if totals and sums[row] == 1 else counts[row]


def _pair(table: Table, row: int, kind: str | None, start: float | None, end: float | None) -> Pair:
    """The ends between which a row fails, as `LifeData` takes them."""
    first, second = ("lower", "upper") if "upper" in table else ("last_working", "the time")
    if start is not None and end is not None and start > end:
        raise table.error(row, f"{first}, {start:g}, is after {second}, {end:g}")
    if end is None:
        if start is None:
            raise table.error(row, "has neither a lower nor an upper end")
        if kind not in (None, CENSORED):
            raise table.error(row, "a failure needs its upper end")
        return start, math.inf
    if kind == CENSORED:
        if "upper" in table and "status" in table and start != end:
            message = (
                "a censored unit has its time under lower, and no other under upper; to go by "
                f"the bounds alone, add {column_option({'status': None})}"
            )
            raise table.error(row, message)
        return end, math.inf
    if end == 0:
        raise table.error(row, FAILURE_AT_ZERO)
    if start is None and kind == INTERVAL and "upper" not in table:
        raise table.error(row, "an interval needs its start in a column 'last_working'")
    if start is None and kind == FAILED and "upper" not in table:
        return end, end
    if kind == LEFT and start and not (start == end and "upper" in table):
        raise table.error(row, f"a left-censored unit was never seen working; got {start:g}")
    return (start, end) if start and kind != LEFT else (-math.inf, end)


def _modes(table: Table, rows: list[int], pairs: list[Pair]) -> list[str] | None:
    """The mode of each group, unless a column that nobody asked for would stop the fit."""
    if "mode" not in table:
        return None
    typed = table.text("mode", allow_empty=True)
    modes = ["" if typed[row] in cells.MISSING else typed[row] for row in rows]
    failed = [(mode, a == b) for mode, (a, b) in zip(modes, pairs, strict=True) if b < math.inf]
    names = {mode for mode, _ in failed} - {""}
    if len(names) < 2 or "mode" in table.casting.chosen or all(map(all, failed)):
        return modes
    table.casting.grid.warn(
        "the failure modes are pooled, as not every failure has both a mode and an exact time; "
        f"settle it with {column_option({'mode': None}, {'mode': table.name('mode')})}"
    )
    table.notes.append("The failure modes are pooled.")
    return None


def _check_entry(table: Table, row: int, entry: float | None, pair: Pair) -> None:
    start, end = pair
    if entry and (entry >= end or 0 <= start < entry):
        time = end if entry >= end else start
        raise table.error(
            row,
            f"the age at entry, {entry:g}, must come before the time, {time:g}, which is an age "
            f"too; if {table.headers['entry']!r} is something else, add "
            f"{column_option({'entry': None})}",
        )
