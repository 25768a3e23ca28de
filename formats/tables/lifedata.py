"""Life data from a table with the columns time and status."""

from dataclasses import replace
from itertools import compress

from relsym.formats.tables import cells
from relsym.formats.tables.table import STATUS, Column, Table, read_table
from relsym.formats.text import FilePath
from relsym.models.lifedata import FAILURE_AT_ZERO, MAX_UNITS, LifeData

__all__ = ["read"]

TIME = Column(
    "time",
    (
        *("times", "t", "age", "life", "lifetime", "duration", "hours", "days", "cycles"),
        *("mileage", "ttf", "time to failure", "failure time", "operating time", "end time"),
        *("time to f or s", "state end time", "время", "наработка", "час", "напрацювання"),
    ),
)
COUNT = Column(
    "count",
    (
        *("counts", "n", "quantity", "qty", "units", "number of units", "number in state"),
        *("frequency", "freq", "количество", "число", "кількість"),
    ),
    required=False,
)
LAST_WORKING = Column(
    "last_working",
    ("last inspected", "last inspection", "last good", "last seen working", "interval start"),
    required=False,
)
ENTRY = Column("entry_time", ("entry", "entry age", "left truncation", "truncation"), False)

_LEFT = frozenset({"l", "lc", "left", "left censored"})
_INTERVAL = frozenset({"i", "ic", "interval", "interval censored"})


def read(
    path: FilePath,
    *,
    all_failed: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> LifeData:
    """Read life data from a CSV, TSV or .xlsx file.

    The columns are ``time`` and ``status``, and if wanted ``count`` for tied rows. A status is
    failed, censored, or left for a unit found failed at its first check. A failure with a time
    under ``last_working`` happened between that time and its own.

    Parameters
    ----------
    all_failed
        Take every row as a failure if the file has no status column.
    encoding, decimal, sheet
        The text encoding, the decimal mark and the workbook's sheet, if the file leaves doubt.
    """
    columns = [TIME, replace(STATUS, required=not all_failed), COUNT, LAST_WORKING, ENTRY]
    table = read_table(path, columns, encoding=encoding, decimal=decimal, sheet=sheet)
    for row, entry in _filled(table, ENTRY.name).items():
        if entry:
            raise table.error(row, "units that enter the study at an age are not supported")
    times = table.numbers(TIME.name, least=0)
    counts = table.counts(COUNT.name) if COUNT.name in table else [1] * len(table)
    if not 0 < sum(counts) <= MAX_UNITS:
        raise table.error(None, f"the counts must add up to between 1 and {MAX_UNITS:.0e}")
    starts = _filled(table, LAST_WORKING.name)
    kinds = [
        _checked(table, row, kind, times[row], starts.get(row))
        for row, kind in enumerate(_kinds(table))
    ]

    def of_kind(kind: str, column: list[float] | list[int]) -> list[float]:
        return list(compress(column, (each == kind for each in kinds)))

    return LifeData(
        of_kind("failed", times),
        of_kind("censored", times),
        left_censored=of_kind("left", times),
        intervals=[(starts[row], times[row]) for row in starts if kinds[row] == "interval"],
        failure_counts=of_kind("failed", counts),
        censored_counts=of_kind("censored", counts),
        left_censored_counts=of_kind("left", counts),
        interval_counts=of_kind("interval", counts),
    )


def _filled(table: Table, name: str) -> dict[int, float]:
    """The numbers of an optional column, by row."""
    texts = table.text(name, allow_empty=True) if name in table else []
    rows = [row for row, text in enumerate(texts) if text not in ("", "-", "–", "—")]
    return dict(zip(rows, table.only(rows).numbers(name, least=0), strict=True)) if rows else {}


def _kinds(table: Table) -> list[str]:
    if STATUS.name not in table:
        return ["failed"] * len(table)
    texts = table.text(STATUS.name)
    words = {text: cells.folded(text).replace("-", " ") for text in set(texts)}
    special = {text: "left" for text, word in words.items() if word in _LEFT}
    special |= {text: "interval" for text, word in words.items() if word in _INTERVAL}
    failed = iter(
        table.only([row for row, text in enumerate(texts) if text not in special]).failed()
    )
    return [special.get(text) or ("failed" if next(failed) else "censored") for text in texts]


def _checked(table: Table, row: int, kind: str, time: float, start: float | None) -> str:
    """The kind of a row once its `last_working` cell is taken into account."""
    if start is not None and start > time:
        raise table.error(row, f"last_working, {start:g}, is after the time, {time:g}")
    if kind == "censored":
        return kind
    if time == 0:
        raise table.error(row, FAILURE_AT_ZERO)
    if start is None:
        if kind == "interval":
            raise table.error(row, "an interval needs its start in a column 'last_working'")
        return kind
    if kind == "left" and start > 0:
        raise table.error(row, f"a left-censored unit was never seen working; got {start:g}")
    return "failed" if start == time else "interval" if start else "left"
