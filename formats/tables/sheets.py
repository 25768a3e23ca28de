"""The rows of a text file, an Excel workbook or a DataFrame, as text with their line numbers."""

import csv
import io
import numbers
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any

from relsym.formats.tables import units
from relsym.formats.tables.cells import Exact
from relsym.formats.text import MAX_BYTES, FilePath, evened_out
from relsym.models.errors import InputError

MAX_ROWS = 2**21
MAX_COLUMNS = 1024
MAX_UNPACKED_BYTES = 4 * MAX_BYTES

Row = tuple[int, list[str]]

_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"? *\n', re.IGNORECASE)
_INVISIBLE = re.compile("[\0\x1a\ufeff\u200b]")
_QUOTED = re.compile(r'"([^"]*)"|\\(.)')
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes, path: FilePath) -> bool:
    if data.startswith(_COMPOUND_FILE):
        message = "is an .xls or a password-protected workbook; save it as .xlsx or CSV"
        raise InputError(message, path)
    return data.startswith(b"PK\x03\x04")


def separators(text: str) -> str:
    """Those worth trying, the least likely to split a number first. A space is any run of them."""
    declared = _DECLARED_SEPARATOR.match(text)
    return declared[1] if declared and declared[1] in "\t;,|: " else "\t;,| "


def text_rows(text: str, separator: str, path: FilePath, on_trial: bool = False) -> Iterator[Row]:
    """The rows that are not empty. On trial, a row past the limit of columns is the last."""
    lines = io.StringIO(_INVISIBLE.sub("", text))
    source = (line.strip().replace("\t", " ") for line in lines) if separator == " " else lines
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if reader.line_num > line:
                _refuse_open_quote(row, separator, path, line)
            cells = [cell.strip() for cell in row]
            if on_trial and any(cells[MAX_COLUMNS:]):
                yield line, cells[: 16 * MAX_COLUMNS]
                return
            if any(cells):
                yield _within_limits(line, cells, path)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"cannot be read as a table: {error}", path, line) from None


def _refuse_open_quote(row: list[str], separator: str, path: FilePath, line: int) -> None:
    """A quotation mark left open would swallow the rows below it without a trace."""
    for cell in row:
        swallowed = [each for each in cell.split("\n")[1:] if each]
        looks_like_rows = all(each.count(separator) >= len(row) - 1 for each in swallowed)
        if swallowed and looks_like_rows:
            raise InputError("a quotation mark opens here and takes in the next rows", path, line)


def _within_limits(line: int, cells: list[str], path: FilePath) -> Row:
    if line > MAX_ROWS:
        raise InputError(f"has more than the limit of {MAX_ROWS} rows", path)
    if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
        raise InputError(f"has more than the limit of {MAX_COLUMNS} columns", path, line)
    return line, cells


def workbook_rows(data: bytes, path: FilePath) -> dict[str, list[Row]]:
    """The rows of each sheet, by its title. A formula gives the value that was saved with it."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(each.file_size for each in archive.infolist())
        if unpacked > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // 2**20
            raise InputError(f"unpacks to more than the limit of {limit} MiB", path)
        with warnings.catch_warnings():
            # They are about styles and extensions, which are of no concern here.
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {sheet.title: list(_sheet_rows(sheet, path)) for sheet in book.worksheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged file causes
        raise InputError(f"is not a readable .xlsx workbook ({error})", path) from None


def _sheet_rows(sheet: Any, path: FilePath) -> Iterator[Row]:
    # Some writers state a wrong size, which would cut the data short.
    sheet.reset_dimensions()
    for line, cells in enumerate(sheet.iter_rows(), 1):
        row = _within_limits(line, [_shown(cell) for cell in cells], path)
        if any(row[1]):
            yield row


def _shown(cell: Any) -> str:
    """A cell's text, with the percent sign or the unit that its number format shows."""
    text = _cell_text(cell.value)
    if not isinstance(text, Exact) or " " in text or cell.number_format == "General":
        return text
    form = cell.number_format.partition(";")[0]
    if "%" in _QUOTED.sub("", form):
        return Exact(f"{cell.value * 100:.15g} %")
    literal = "".join(map("".join, _QUOTED.findall(form))).strip()
    unit = units.parse(literal)
    # Commas after the digits divide what is shown by 1000, so the unit is not that of the value.
    is_scaled = re.search("[0#],+(?![0#,])", form)
    return Exact(f"{text} {literal}") if unit and not is_scaled else text


def _cell_text(value: object) -> str:
    if isinstance(value, timedelta):
        return Exact(f"{value / timedelta(hours=1)!r} h")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return Exact(str(value).removesuffix(".0"))
    return "" if value is None else _INVISIBLE.sub("", evened_out(str(value))).strip()


def is_frame(source: object) -> bool:
    """Whether this is a pandas DataFrame, found without importing pandas."""
    return all(hasattr(type(source), name) for name in ("itertuples", "isna", "columns"))


def frame_rows(frame: Any, path: str) -> list[Row]:
    """The header as line 0, and the rows from 1. An index that has a name counts as a column."""
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    levels = (label if isinstance(label, tuple) else (label,) for label in frame.columns)
    header = [
        " ".join(text for text in map(_cell_text, each) if not text.startswith("Unnamed: ")).strip()
        for each in levels
    ]
    rows = [_within_limits(0, header, path)]
    gaps = frame.isna().to_numpy().tolist()
    for line, values in enumerate(frame.itertuples(index=False, name=None), 1):
        pairs = zip(values, gaps[line - 1], strict=True)
        cells = ["" if gap else _cell_text(value) for value, gap in pairs]
        if any(cells):
            rows.append(_within_limits(line, cells, path))
    return rows
