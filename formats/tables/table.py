"""The one reader of tables: CSV in its many forms, and Excel workbooks."""

import copy
import csv
import io
import math
import numbers
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from relsym.formats.tables import cells, sheets
from relsym.formats.tables.headers import STATUS, Column, best_header, chosen_sheet, positions
from relsym.formats.tables.sheets import Row
from relsym.formats.text import FilePath, decode, read_bytes
from relsym.formats.writing import write_atomically
from relsym.models.errors import InputError, suggestion
from relsym.models.garbage import collection_paused

__all__ = ["STATUS", "Column", "Table", "read_table", "write_csv"]

_TOTALS = ("total", "totals", "grand total", "sum", "итого", "всего", "разом")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


class Table:
    """The rows under a header. Each method gives a column, or names the cell that is wrong."""

    def __init__(
        self,
        path: FilePath,
        header: Row,
        found: dict[str, int],
        rows: list[Row],
        separator: str,
        decimal: str | None,
    ) -> None:
        self.path = path
        self.headers = {name: header[1][index] for name, index in found.items()}
        """The header of each column that was found, as it was typed."""
        self.lines = [line for line, _ in rows]
        self._header_line = header[0]
        self._separator = separator
        self._decimal = decimal
        self._cells = {
            name: [row[index] if index < len(row) else "" for _, row in rows]
            for name, index in found.items()
        }
        self._all_columns = list(self._cells.values())

    def __len__(self) -> int:
        return len(self.lines)

    def __contains__(self, name: str) -> bool:
        return name in self._cells

    def only(self, rows: Sequence[int]) -> "Table":
        """The same table with just these rows. All rows still bear on its decimal mark."""
        part = copy.copy(self)
        part.lines = [self.lines[row] for row in rows]
        part._cells = {name: [each[row] for row in rows] for name, each in self._cells.items()}
        return part

    def error(self, row: int | None, message: str) -> InputError:
        """An error at a row, counted from 0, or at the header."""
        return InputError(message, self.path, self._header_line if row is None else self.lines[row])

    def text(self, name: str, allow_empty: bool = False) -> list[str]:
        """The cells of a column, without the apostrophe that keeps a spreadsheet's cell text."""
        column = self._cells[name]
        if not allow_empty and "" in column:
            raise self.error(column.index(""), f"{name} is empty")
        guarded = tuple(f"'{start}" for start in _FORMULA_STARTS)
        return [cell[1:] if cell.startswith(guarded) else cell for cell in column]

    def numbers(self, name: str, least: float = -math.inf) -> list[float]:
        """Finite numbers of at least `least`."""
        column = enumerate(cells.without_common_unit(self.text(name)))
        values = [self._number(name, row, cell) for row, cell in column]
        for row, value in enumerate(values):
            if value < least:
                raise self.error(row, f"{name} must be at least {least:g}; got {value:g}")
        return values

    def optional_numbers(self, name: str) -> list[float | None]:
        """Finite numbers, and None for each empty cell."""
        column = enumerate(cells.without_common_unit(self.text(name, allow_empty=True)))
        return [self._number(name, row, cell) if cell else None for row, cell in column]

    def counts(self, name: str, least: int = 0) -> list[int]:
        """Whole numbers of at least `least`."""
        values = self.numbers(name, least)
        for row, value in enumerate(values):
            if not value.is_integer() or value > 2**53:
                raise self.error(row, f"{name} must be a whole number up to 2^53; got {value!r}")
        return [int(value) for value in values]

    def failed(self, name: str = STATUS.name) -> list[bool]:
        """True for each failure and False for each censored unit."""
        column = self.text(name)
        meanings = {cell: self._status(name, cell, column) for cell in dict.fromkeys(column)}
        return [meanings[cell] for cell in column]

    def _status(self, name: str, cell: str, column: list[str]) -> bool:
        header = self.headers[name]
        one_is_failure = cells.meaning_of_one(header)
        flag = cells.flag(cell)
        if cells.folded(cell) == "f" and any(cells.folded(each) == "t" for each in set(column)):
            flag = False
        elif cells.folded(cell) == "f" and one_is_failure is False and len(set(column)) == 1:
            raise self.error(0, f"F under {header!r} may mean false or failed; write it out")
        if flag is not None and one_is_failure is not None:
            return flag == one_is_failure
        if flag is not None:
            raise self.error(
                column.index(cell),
                f"{cell!r} under {header!r} may mean failed or censored; name the column "
                "'failed' if 1 is a failure, or 'censored' if 1 is a censored unit",
            )
        failed = cells.status(cell)
        if failed is None:
            hint = suggestion(cell, ["failed", "censored", "suspended", "F", "S"])
            raise self.error(column.index(cell), f"unknown {name} {cell[:60]!r}{hint}")
        return failed

    @cached_property
    def _shown_marks(self) -> set[str]:
        columns = map(cells.without_common_unit, self._all_columns)
        typed = (cell for column in columns for cell in column)
        # People type 2.5e-3 with a point, also where their spreadsheet has decimal commas.
        return cells.decimal_marks(
            x for x in typed if self._separator != ";" or "e" not in x.lower()
        )

    def _number(self, name: str, row: int, cell: str) -> float:
        found = cells.readings(cell)
        if self._decimal:
            value = found.get(self._decimal, math.nan)
        elif len(set(found.values())) > 1:
            value = found[self._doubtful_mark(name, row, cell)]
        else:
            value = next(iter(found.values()), math.nan)
        if not math.isfinite(value):
            raise self.error(row, f"{name} must be a finite number; got {cell[:60]!r}")
        return value

    def _doubtful_mark(self, name: str, row: int, cell: str) -> str:
        """The decimal mark for a cell like 1,234: the other cells' or the separator's usual one."""
        if len(self._shown_marks) == 1:
            return next(iter(self._shown_marks))
        usual = "," if self._separator == ";" else "."
        if not self._shown_marks and usual in cell:
            return usual
        low, high = sorted(cells.readings(cell).values())
        raise self.error(
            row,
            f"{name} {cell!r} may mean {low:g} or {high:g}; name the decimal mark, or write the "
            "number without a thousands separator or with a fourth decimal",
        )


@collection_paused()
def read_table(
    path: FilePath,
    columns: Sequence[Column],
    *,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> Table:
    """Read the given columns of a CSV, TSV or .xlsx file, which must have a row of data.

    The header is the row that names most of them. Rows above it, empty rows, a row of units and
    other columns are passed over. The encoding, the decimal mark ("." or ",") and the sheet are
    found from the file unless they are given.
    """
    if decimal not in (None, ".", ","):
        raise InputError(f"decimal must be '.' or ','; got {decimal!r}")
    data = read_bytes(path)
    if sheets.is_workbook(data, path):
        separator = ""
        rows = chosen_sheet(sheets.workbook_rows(data, path), sheet, columns, path)
    elif sheet is not None:
        raise InputError(f"has no sheet {sheet!r}: it is not a workbook", path)
    else:
        text = decode(data, path, encoding)
        separator = max(
            sheets.separators(text),
            key=lambda each: best_header(_readable(sheets.text_rows(text, each, path)), columns)[0],
        )
        rows = list(sheets.text_rows(text, separator, path))
    if not rows:
        raise InputError("is empty", path)
    position = best_header(rows, columns)[1]
    header = line, names = rows[position]
    below = [each for each in rows[position + 1 :] if not _is_remark(each[1], separator)]
    # Among spaces, the # that opens a remark looks like the header of a column.
    if separator == " " and names[0] == "#" and all(len(row) < len(names) for _, row in below):
        header = line, names[1:]
    found = positions(header, columns, path)
    body = _data_rows(header, below, found, separator, path)
    return Table(path, header, found, body, separator, decimal)


def _readable(rows: Iterator[Row]) -> Iterator[Row]:
    """The rows up to a fault, which may only mean that the separator on trial is wrong."""
    with suppress(InputError):
        yield from rows


def _is_remark(row: list[str], separator: str) -> bool:
    return row[0] == "#" if separator == " " else row[0].startswith("# ") and not any(row[1:])


def _holds_units(row: list[str], found: dict[str, int]) -> bool:
    typed = {name: row[index] for name, index in found.items() if index < len(row)}
    # S is a suspension here, not seconds.
    has_status = cells.status(typed.get(STATUS.name, "")) is not None
    return not has_status and all(map(cells.is_unit, typed.values()))


def _data_rows(
    header: Row, rows: list[Row], found: dict[str, int], separator: str, path: FilePath
) -> list[Row]:
    if rows and _holds_units(rows[0][1], found):
        rows = rows[1:]
    if len(rows) > 1 and cells.header_name(rows[-1][1][0]) in _TOTALS:
        remark = InputError("the last row is taken for a total and left out", path, rows.pop()[0])
        warnings.warn(str(remark), stacklevel=2)
    if not rows:
        raise InputError("has a header but no rows of data", path, header[0])
    width = len(header[1])
    for line, row in rows if separator else ():
        if any(row[width:]):
            cause = "; a decimal comma needs semicolons or quotes" if separator == "," else ""
            raise InputError(f"has {len(row)} cells under {width} headers{cause}", path, line)
    return rows


def write_csv(path: FilePath, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table in which numbers keep every digit and no text becomes a formula."""

    def guarded(value: object) -> str:
        text = "" if value is None else str(value)
        starts = text.startswith(_FORMULA_STARTS) or text.lstrip().startswith(_FORMULA_STARTS)
        return f"'{text}" if starts else text

    stream = io.StringIO()
    # Excel takes a file for UTF-8 only with this mark.
    stream.write("\ufeff")
    writer = csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC)
    for row in (header, *rows):
        writer.writerow(each if isinstance(each, numbers.Real) else guarded(each) for each in row)
    write_atomically(path, stream.getvalue())
