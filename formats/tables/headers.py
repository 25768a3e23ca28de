"""Finding a table's header among its rows, and the wanted columns in it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import islice

from relsym.formats.tables import cells
from relsym.formats.tables.sheets import Row
from relsym.formats.text import FilePath
from relsym.models.errors import InputError, suggestion

HEADER_ROWS = 100
"""The header is looked for among this many rows."""


@dataclass(frozen=True)
class Column:
    """A column to look for, under its name or any alias, in any case and with any unit."""

    name: str
    aliases: tuple[str, ...] = ()
    required: bool = True


STATUS = Column(
    "status",
    (
        *("state", "outcome", "result", "event", "f/s", "f or s", "state f or s"),
        *("failed", "failure", "is failed", "censored", "is censored", "right censored"),
        *("censor", "censoring", "suspended", "suspension"),
        *("статус", "состояние", "отказ", "стан", "відмова"),
    ),
)
"""The column that `Table.failed` reads."""


def _spellings(column: Column) -> list[str]:
    return [cells.header_name(each) for each in (column.name, *column.aliases)]


def best_header(rows: Iterable[Row], columns: Sequence[Column]) -> tuple[tuple[int, int], int]:
    """How many required and how many of all columns the best header names, and its position."""
    spellings = [(column.required, set(_spellings(column))) for column in columns]
    best, position = (0, 0, True), 0
    for index, (_, row) in enumerate(islice(rows, HEADER_ROWS)):
        names = {cells.header_name(cell) for cell in row}
        named = [required for required, known in spellings if names & known]
        # A row of data may hold a word like "failed", but a header holds no number.
        is_data = cells.readings(row[0]) and len(named) < 2
        # NumPy writes its header as a remark, but a remark yields to a plain row that is as good.
        score = sum(named), len(named), not row[0].startswith("#")
        if score > best and not is_data:
            best, position = score, index
    return best[:2], position


def chosen_sheet(
    book: dict[str, list[Row]], sheet: str | None, columns: Sequence[Column], path: FilePath
) -> list[Row]:
    if sheet is not None:
        if sheet not in book:
            raise InputError(f"has no sheet {sheet!r}{suggestion(sheet, book)}", path)
        return book[sheet]
    scores = {title: best_header(rows, columns)[0] for title, rows in book.items() if rows}
    best = [title for title, score in scores.items() if score == max(scores.values())]
    if len(best) > 1 and any(scores[best[0]]):
        titles = ", ".join(map(repr, best))
        raise InputError(f"the sheets {titles} each hold such a table; name the sheet", path)
    return book[best[0]] if best else []


def positions(header: Row, columns: Sequence[Column], path: FilePath) -> dict[str, int]:
    line, typed = header
    names = [cells.header_name(cell) for cell in typed]
    found = {}
    for column in columns:
        own, *aliases = _spellings(column)
        matches = [index for index, name in enumerate(names) if name == own]
        matches = matches or [index for index, name in enumerate(names) if name in aliases]
        if len(matches) > 1:
            one, other = (typed[index] for index in matches[:2])
            message = f"both {one!r} and {other!r} could be the column {column.name!r}; keep one"
            raise InputError(message, path, line)
        if matches:
            found[column.name] = matches[0]
    spare = {name: typed[index] for index, name in enumerate(names) if index not in found.values()}
    for column in (each for each in columns if each.name not in found):
        # A misspelt optional column must not pass for an absent one.
        near = get_close_matches(cells.header_name(column.name), spare, n=1, cutoff=0.8)
        if near:
            message = f"unknown column {spare[near[0]]!r}; did you mean {column.name!r}?"
            raise InputError(message, path, line)
        if column.required:
            shown = ", ".join(repr(cell[:40]) for cell in typed[:8] if cell)
            raise InputError(f"no column {column.name!r} in the header: {shown}", path, line)
    if not found:
        expected = ", ".join(repr(column.name) for column in columns)
        raise InputError(f"no header names any of the columns {expected}", path, line)
    return found
