"""The rows of a delimited text file or of an Excel workbook, as text with their line numbers."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from relsym.formats.text import MAX_BYTES, FilePath, evened_out
from relsym.models.errors import InputError

MAX_ROWS = 2**21
MAX_COLUMNS = 1024
MAX_UNPACKED_BYTES = 4 * MAX_BYTES

Row = tuple[int, list[str]]

_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"? *\n', re.IGNORECASE)
_INVISIBLE = re.compile("[\0\x1a\ufeff\u200b]")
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


def text_rows(text: str, separator: str, path: FilePath) -> Iterator[Row]:
    """The rows that are not empty."""
    lines = io.StringIO(_INVISIBLE.sub("", text))
    source = (line.strip().replace("\t", " ") for line in lines) if separator == " " else lines
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if reader.line_num > line:
                _refuse_open_quote(row, separator, path, line)
            cells = [cell.strip() for cell in row]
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
    for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
        row = _within_limits(line, [_cell_text(value) for value in values], path)
        if any(row[1]):
            yield row


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        # A true number must not look like text with a thousands separator.
        text = repr(value)
        return text + "0" if text[-4:-3] == "." and text[-3:].isdigit() else text
    return "" if value is None else _INVISIBLE.sub("", evened_out(str(value))).strip()
