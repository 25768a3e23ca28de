"""Finding a table in a file: its sheet, its separator, its header and its rows of data."""

import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Any

from relsym.formats.tables import cells, dates, sheets, statuses, units
from relsym.formats.tables.choices import Choices
from relsym.formats.tables.headers import NO_MEASURE, header_of
from relsym.formats.tables.roles import LOOSE, PLAIN, UNIT, Column, Holds, is_number
from relsym.formats.tables.sheets import Row
from relsym.formats.text import FilePath, decode, read_bytes
from relsym.models.errors import InputError, suggestion

HEADER_ROWS = 100
"""The header is looked for among this many rows."""

FRAME = "DataFrame"
_TOTALS = ("total", "totals", "grandtotal", "sum", "итого", "всего", "разом")
_OTHER_UNIT = re.compile(r"[(\[].*[)\]]|[-–—#:]*")
_WEIGHTS = {UNIT: 0.75, LOOSE: 0.5}


@dataclass(frozen=True)
class Grid:
    """A table's cells by column. `separator` is empty for a workbook or a DataFrame."""

    path: FilePath
    header_line: int
    headers: list[str]
    unit_row: list[str]
    lines: list[int]
    columns: list[list[str]]
    separator: str

    def error(self, row: int | None, message: str) -> InputError:
        """An error at a row, counted from 0, or at the header."""
        line = self.header_line if row is None else self.lines[row]
        if self.path is FRAME and line:
            return InputError(message, f"{FRAME}, {self.place(row or 0)}")
        return InputError(message, self.path, line)

    def place(self, row: int) -> str:
        line = self.lines[row]
        return f"iloc[{line - 1}]" if self.path is FRAME else f"line {line}"

    def warn(self, message: str) -> None:
        warnings.warn(str(InputError(message, self.path)), stacklevel=2)


class _Scorer:
    """Tells how much a row looks like the header."""

    def __init__(self, columns: Sequence[Column], choices: Choices) -> None:
        self._columns = columns
        self._named = {cells.folded(str(each)) for each in choices.columns.values() if each}

    def _role(self, cell: str) -> tuple[float, str]:
        if cells.folded(cell) in self._named:
            return 1, cell
        claims = ((column.claim(header_of(cell)), column.name) for column in self._columns)
        ranked = ((_WEIGHTS.get(claim.rank, 1), name) for claim, name in claims if claim)
        return max(ranked, key=lambda each: each[0], default=(0, ""))

    def score(self, row: list[str]) -> float:
        words = [cell for cell in row if cell and not is_number(cell)]
        has_numbers = len(words) < sum(map(bool, row))
        weights: dict[str, float] = {}
        for cell in dict.fromkeys(words):
            weight, role = self._role(cell)
            # A row of data may hold words like "failed" and "hours" beside its numbers.
            if has_numbers and weight and (statuses.meaning(cell) or units.parse(cell)):
                weight = 0.2
            weights[role] = max(weight, weights.get(role, 0))
        total = sum(weights.values())
        if has_numbers and sum(map(bool, weights.values())) < 2:
            return 0
        # NumPy writes its header as a remark, but a remark yields to a plain row that is as good.
        return max(total - 0.01 * row[0].startswith("#"), 0)

    def best(self, rows: Iterable[Row]) -> tuple[float, int]:
        """The score and the position of the best header."""
        sample = [row for _, row in islice(rows, HEADER_ROWS)]
        scores = [self.score(row) for row in sample]
        # A title may name a role too, but its width is not that of the header below it.
        for at, (row, below) in enumerate(pairwise(sample)):
            if scores[at + 1] and not any(map(is_number, below)):
                is_other_width = sum(map(bool, row)) != sum(map(bool, below))
                is_title = is_other_width or (scores[at] == scores[at + 1] and row != below)
                if is_title and not all(units.parse(cell) for cell in below if cell):
                    scores[at] *= 0.4 if scores[at] <= 1 else 1
        return (max(scores), scores.index(max(scores))) if scores else (0, 0)

    def is_named(self, header: str, *holds: Holds) -> bool:
        """Whether the user or a plain name gives this header a role, of these kinds if any."""
        columns = [each for each in self._columns if not holds or each.holds in holds]
        claims = (column.claim(header_of(header)) for column in columns)
        rank = min((claim.rank for claim in claims if claim), default=None)
        is_chosen = not holds and cells.folded(header) in self._named
        return is_chosen or (rank is not None and rank <= (PLAIN if holds else LOOSE))


def load(source: Any, columns: Sequence[Column], choices: Choices) -> Grid:
    """The table under the row that best names `columns`, in a file or a DataFrame."""
    scorer, separator, text = _Scorer(columns, choices), "", ""
    path = FRAME if sheets.is_frame(source) else source
    data = b"" if path is FRAME else read_bytes(path)
    if sheets.is_workbook(data, path):
        rows = _chosen_sheet(sheets.workbook_rows(data, path), choices.sheet, scorer, path)
    elif choices.sheet is not None:
        raise InputError(f"has no sheet {choices.sheet!r}: it is not a workbook", path)
    elif path is FRAME:
        rows = sheets.frame_rows(source, FRAME)
    else:
        text = decode(data, path, choices.encoding)
        separator = max(sheets.separators(text), key=lambda x: _trial(text, x, scorer, path))
        rows = list(sheets.text_rows(text, separator, path))
    if not rows or not rows[0][1]:
        raise InputError("is empty", path)
    position = 0 if path is FRAME else _header_position(rows, scorer)
    line, headers = rows[position]
    below = [each for each in rows[position + 1 :] if not _is_remark(each[1], separator)]
    # Among spaces, the # that opens a remark looks like the header of a column.
    if separator == " " and headers[0] == "#" and all(len(row) < len(headers) for _, row in below):
        headers = headers[1:]
    # R's write.table puts a quoted name before each row, and no header above the names.
    has_spare_cell = all(len(row) == len(headers) + 1 for _, row in below)
    if has_spare_cell and re.match(r'".*\n"[0-9]+"', text):
        headers = ["", *headers]
    return _grid(path, (line, headers), below, separator, scorer)


def _header_position(rows: list[Row], scorer: _Scorer) -> int:
    score, position = scorer.best(rows)
    widths = [sum(map(bool, row)) for _, row in rows[:HEADER_ROWS]]
    # With no name to go by, a row as wide as the data is a better guess than a title.
    return position if score else next(i for i, n in enumerate(widths) if n >= max(widths) - 1)


def _trial(text: str, separator: str, scorer: _Scorer, path: FilePath) -> tuple[float, int]:
    """How well a separator suits: by the header that it gives, or else by the number of cells."""
    rows: list[Row] = []
    # A fault may only mean that this separator is the wrong one.
    with suppress(InputError):
        rows.extend(islice(sheets.text_rows(text, separator, path, on_trial=True), HEADER_ROWS))
    score, position = scorer.best(rows)
    widths = [len(row) for _, row in rows[position:]]
    if separator == " " and len(widths) > 1 and max(widths[1:]) < widths[0] - ("#" in text):
        return 0, 0  # the spaces are those of a header such as "time to failure"
    if separator == " " and "\t" in text and len(set(widths)) > 1 and "#" not in text:
        return 0, 0  # among spaces, an empty cell between tabs would shift the next ones
    ends = ["".join(rows[at][1]) for at in (position, -1)] if separator == " " and widths else []
    if any(all(other in each for each in ends) for other in ",;|" * bool(ends)):
        return 0, 0
    if separator == "," and re.match(r"[^,\n]+, [sd]\n[0-9]+(,[0-9]+)?\n", text):
        return 0, 0  # one column, with its unit after a comma
    return score, 0 if score or not widths else widths[-1]


def _chosen_sheet(
    book: dict[str, list[Row]], sheet: str | None, scorer: _Scorer, path: FilePath
) -> list[Row]:
    if sheet is not None:
        if sheet not in book:
            raise InputError(f"has no sheet {sheet!r}{suggestion(sheet, book)}", path)
        return book[sheet]
    scores = {title: scorer.best(rows)[0] for title, rows in book.items() if rows}
    best = [title for title, score in scores.items() if score == max(scores.values())]
    if len(best) > 1 and scores[best[0]]:
        titles = ", ".join(map(repr, best))
        raise InputError(f"the sheets {titles} each hold such a table; name one with --sheet", path)
    if rivals := [title for title, score in scores.items() if score > 1 and title != best[0]]:
        message = f"the sheet {best[0]!r} is read, and not {rivals[0]!r}; name one with --sheet"
        warnings.warn(str(InputError(message, path)), stacklevel=2)
    return book[best[0]] if best else []


def _is_remark(row: list[str], separator: str) -> bool:
    return row[0] == "#" if separator == " " else row[0].startswith("# ") and not any(row[1:])


def _holds_units(headers: list[str], rows: list[Row], scorer: _Scorer) -> bool:
    """Whether the first row under the header gives the units."""

    def is_unit(cell: str) -> bool:
        text = cells.folded(cell[:200])
        return bool(units.parse(cell) or NO_MEASURE.fullmatch(text) or _OTHER_UNIT.fullmatch(text))

    named = [pair for pair in zip(headers, rows[0][1], strict=False) if scorer.is_named(pair[0])]
    typed = [cell for _, cell in named]
    # S is a suspension here, not seconds.
    if any(statuses.meaning(cell) and scorer.is_named(x, Holds.STATUSES) for x, cell in named):
        return False
    if any(cells.readings(cell) or dates.is_date(cell) for cell in typed):
        return False
    plain = (cell for x, cell in named if scorer.is_named(x, *Holds))
    if not named or not all(map(is_unit, plain)) or not any(map(is_unit, typed)):
        return False
    # "1000 h" and "1e-6/h" are units only above bare numbers.
    pairs = zip(rows[0][1], rows[1][1] if rows[1:] else rows[0][1], strict=False)
    numbers = [(cell, below) for cell, below in pairs if is_number(cell) and cell in typed]
    has_word = any(not is_number(cell) for cell in typed)
    return all(
        re.match("1 ?/", cell) or (has_word and is_unit(cell) and cells.readings(below))
        for cell, below in numbers
    )


def _grid(path: FilePath, header: Row, rows: list[Row], separator: str, scorer: _Scorer) -> Grid:
    line, headers = header
    unit_row = rows.pop(0)[1] if rows and _holds_units(headers, rows, scorer) else []
    if len(rows) > 1 and header_of(next(filter(None, rows[-1][1]))).key in _TOTALS:
        remark = InputError("the last row is taken for a total and left out", path, rows.pop()[0])
        warnings.warn(str(remark), stacklevel=2)
    if not rows:
        raise InputError("has a header but no rows of data", path, line)
    width = len(headers)
    for number, row in rows if separator else ():
        if any(row[width:]):
            cause = "; a decimal comma needs semicolons or quotes" if separator == "," else ""
            raise InputError(f"has {len(row)} cells under {width} headers{cause}", path, number)
    short = (number for number, row in rows if len(row) < width)
    if separator == " " and (first := next(short, None)):
        message = "has fewer cells than headers, and the last ones are taken to be empty"
        warnings.warn(str(InputError(message, path, first)), stacklevel=2)
    if not separator:
        width = min(max(width, *(len(row) for _, row in rows)), sheets.MAX_COLUMNS)

    def padded(row: list[str]) -> list[str]:
        return row if len(row) == width else (row + [""] * width)[:width]

    columns: Iterator[Any] = zip(*(padded(row) for _, row in rows), strict=True)
    lines = [number for number, _ in rows]
    return Grid(
        path, line, padded(headers), padded(unit_row), lines, list(map(list, columns)), separator
    )
