"""What people mean by the text in a table's cells: numbers, in any country's spelling."""

import re
import unicodedata
from collections.abc import Iterable

MISSING = frozenset({"", "-", "–", "—", "*", "NA"})
"""What people, Minitab and R put in a cell that has no value."""

CURRENCY = "[$€£¥₽₴]"
_WITH_UNIT = re.compile(
    rf"({CURRENCY}?) ?([-+−]?[.,]?\d(?:[\d.,'’]|\s(?=\d{{3}}(?!\d)))*(?:e[-+−]?\d+)?)"
    r"\s*((?:1/|[^\d_:]).*)?",
    re.IGNORECASE,
)
_PLAIN = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]+)?")
_PLAIN_COLUMN = re.compile(r"(?:[0-9]{1,99}+(?:\.[0-9]++)?+(?:\n|\Z))++(?<!\n)")
_LIKE_THOUSANDS = re.compile(r"\.[0-9]{3}$", re.MULTILINE)
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\2[0-9]{3})*)([.,][0-9]*)?")


class Exact(str):
    """A true number of a workbook or a DataFrame, which no decimal mark bears on."""

    __slots__ = ()


def folded(text: str) -> str:
    """`text` without the differences of case, spacing and width that people do not mean."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().replace("_", " ").split())


def split(cell: str) -> tuple[str, str]:
    """The number in a cell, and the unit or currency sign beside it."""
    if isinstance(cell, Exact):
        number, _, unit = cell.partition(" ")
        return Exact(number), unit
    is_bare = _PLAIN.fullmatch(cell) if cell.isascii() else readings(cell)
    match = None if is_bare or len(cell) > 200 else _WITH_UNIT.fullmatch(cell)
    return (match[2], match[1] + (match[3] or "")) if match else (cell, "")


def plain_numbers(column: list[str]) -> list[float] | None:
    """The numbers of a column whose every cell is one, with a point that is beyond doubt."""
    text = "\n".join(column)
    if not _PLAIN_COLUMN.fullmatch(text) or text.count("\n") >= len(column):
        return None
    return None if _LIKE_THOUSANDS.search(text) else list(map(float, column))


def readings(text: str) -> dict[str, float]:
    """The number that `text` is under each decimal mark, "." or ",", that makes it one."""
    if isinstance(text, Exact):
        return dict.fromkeys(".,", float(text)) if " " not in text else {}
    if not text.isascii():
        # Not NFKC alone, which would read 10² as 102.
        wide = (unicodedata.normalize("NFKC", c) if c >= "\uff00" else c for c in text)
        text = " ".join("".join(wide).replace("−", "-").split())
    text = text.lower()
    found = {}
    if _PLAIN.fullmatch(text):
        found["."] = float(text)
    if "." not in text and _PLAIN.fullmatch(pointed := text.replace(",", ".")):
        found[","] = float(pointed)
    if grouped := _GROUPED.fullmatch(text):
        whole, separator, fraction = grouped.groups("")
        for mark in {fraction[0]} - {separator} if fraction else {".", ","} - {separator}:
            found[mark] = float(f"{whole.replace(separator, '')}.{fraction[1:]}")
    return found


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these cells show beyond doubt."""
    marks: set[str] = set()
    for text in texts:
        if ("." in text and "." not in marks) or "," in text:
            found = readings(text)
            marks.update(found if len(found) == 1 else ())
    return marks
