"""Writing a table in which numbers keep their digits and no text becomes a formula."""

import csv
import io
import math
import numbers
from collections.abc import Iterable, Sequence
from pathlib import Path

from relsym.formats.text import FilePath
from relsym.formats.writing import write_atomically
from relsym.models.errors import InputError

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
MAX_SHEET_ROWS = 2**20
MAX_CELL_LENGTH = 32_767

_NOT_WRITTEN = (".xls", ".xlsm", ".xlsb", ".ods", ".numbers", ".json", ".parquet")


def require_writable(path: FilePath) -> None:
    """Refuse a name that promises a format which is not written."""
    if (suffix := Path(path).suffix.lower()) in _NOT_WRITTEN:
        raise InputError(f"cannot be written as {suffix}; use .csv, .tsv or .xlsx", path)


def write_table(path: FilePath, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a workbook if the name ends in .xlsx, with tabs if in .tsv, and else CSV."""
    require_writable(path)
    suffix, lines = Path(path).suffix.lower(), [header, *rows]
    if suffix == ".xlsx":
        write_atomically(path, _workbook(lines, path))
    else:
        write_atomically(path, _text(lines, "\t" if suffix == ".tsv" else ","))


def _text(rows: list[Sequence[object]], separator: str) -> str:
    def guarded(value: object) -> str:
        text = "" if value is None else str(value)
        starts = text.startswith(FORMULA_STARTS) or text.lstrip().startswith(FORMULA_STARTS)
        return f"'{text}" if starts else text

    stream = io.StringIO()
    # Excel takes a file for UTF-8 only with this mark.
    stream.write("\ufeff")
    writer = csv.writer(stream, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC)
    for row in rows:
        writer.writerow(each if isinstance(each, numbers.Real) else guarded(each) for each in row)
    return stream.getvalue()


def _workbook(rows: list[Sequence[object]], path: FilePath) -> bytes:
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    if len(rows) > MAX_SHEET_ROWS:
        raise InputError(f"a sheet holds up to {MAX_SHEET_ROWS} rows; use .csv", path)
    book = openpyxl.Workbook()
    for line, row in enumerate(rows, 1):
        for place, value in ((at, x) for at, x in enumerate(row, 1) if x is not None):
            text = str(value)
            if len(text) > MAX_CELL_LENGTH or ILLEGAL_CHARACTERS_RE.search(text):
                raise InputError(f"a workbook cannot hold the text {text[:60]!r}; use .csv", path)
            # openpyxl would take "=1+1" for a formula, and round a number to 16 digits.
            cell = book.active.cell(line, place, text)
            is_number = isinstance(value, numbers.Real) and not isinstance(value, bool)
            cell.data_type = "n" if is_number and math.isfinite(float(text)) else "s"
            if text.startswith(FORMULA_STARTS) and not is_number:
                cell.quotePrefix = True
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
