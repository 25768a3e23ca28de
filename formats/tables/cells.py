"""What people mean by the text in a table's cells: headers, numbers and statuses."""

import re
import unicodedata
from collections.abc import Iterable

_UNIT = (
    r"h|hrs?|hours?|s|secs?|seconds?|mins?|minutes?|d|days?|weeks?|months?|y|yrs?|years?|cycles?"
    r"|km|miles?|pcs|count|ч|час|часы|часов|с|мин|сут|сутки|дни|лет|год|годы|циклы|км|шт"
)
_REMARK = re.compile(rf"\s*(?:[(\[].*|[,/ ]\s*(?:in )?(?:{_UNIT})\.?)$")
_CURRENCY = "[$€£¥₽₴]"
_WITH_UNIT = re.compile(rf"({_CURRENCY}?) ?(.*?[0-9]) ?({_CURRENCY}|(?:{_UNIT})\.?|)")
_BARE_UNIT = re.compile(
    rf"(?:1?/|per )?(?:{_UNIT})\.?|{_CURRENCY}|%|kg|usd|eur|[(\[].*[)\]]|[-–—#:]*"
)

_PLAIN = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]+)?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\2[0-9]{3})*)([.,][0-9]*)?")

FAILED = frozenset(
    {"f", "fail", "failed", "failure", "fault", "event", "broken", "dead", "uncensored", "exact"}
    | {"отказ", "отказал", "відмова"}
)
CENSORED = frozenset(
    {"s", "susp", "suspended", "suspension", "c", "rc", "cens", "censored", "right censored"}
    | {"survived", "survivor", "running", "working", "operating", "alive", "ok", "not failed"}
    | {"no failure", "цензурировано", "приостановка", "работает", "исправен", "без отказа"}
)
# Spreadsheets save their Booleans in the user's language.
_YES = frozenset({"1", "true", "yes", "y", "t", "да", "истина", "так", "істина", "wahr", "vrai"})
_NO = frozenset({"0", "false", "no", "n", "нет", "ложь", "ні", "хибність", "falsch", "faux"})
_LEGEND = re.compile(r"\b([01])\s*(?:=|:|-|–|for|if|is)\s*([^\W\d]+(?: [^\W\d]+)?)")
_REVERSED_LEGEND = re.compile(r"([^\W\d]+(?: [^\W\d]+)?)\s*[=:]\s*([01])\b")


def folded(text: str) -> str:
    """`text` without the differences of case, spacing and width that people do not mean."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().replace("_", " ").split())


def header_name(text: str) -> str:
    """A column's name without its unit or legend: "Time (h)" and "time, h" are "time"."""
    return _REMARK.sub("", folded(text[:200]).lstrip("# ")).rstrip(" :?*").replace("-", " ")


def is_unit(text: str) -> bool:
    """Whether a cell could stand in a row of units."""
    return bool(_BARE_UNIT.fullmatch(folded(text[:200])))


def without_common_unit(column: list[str]) -> list[str]:
    """The column's numbers, if each has the same unit or currency sign beside it."""
    units, bare = set(), []
    for cell in column:
        match = _WITH_UNIT.fullmatch(cell.casefold()) if len(cell) < 200 else None
        if cell and not (match and (match[1] or match[3])):
            return column
        units |= {(match[1], match[3])} if match else set()
        bare.append(match[2] if match else "")
    return bare if len(units) == 1 else column


def readings(text: str) -> dict[str, float]:
    """The number that `text` is under each decimal mark, "." or ",", that makes it one."""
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


def status(text: str) -> bool | None:
    """True for a word for a failure, False for a word for a censored unit."""
    word = folded(text).replace("-", " ").rstrip(".")
    return True if word in FAILED else False if word in CENSORED else None


def flag(text: str) -> bool | None:
    """True for 1, yes or true, and False for their opposites."""
    word = re.sub(r"[.,]0+(e[+-]0+)?$", "", folded(text[:40]))
    return True if word in _YES else False if word in _NO else None


def meaning_of_one(header: str) -> bool | None:
    """Whether 1 means a failure under this header, if the header says."""
    text = folded(header[:200]).replace("right-censored", "censored")
    legend = _LEGEND.findall(text) + [pair[::-1] for pair in _REVERSED_LEGEND.findall(text)]
    name = header_name(header).removeprefix("is ")
    named = True if name == "failures" else status(name)
    meanings = set()
    for digit, words in legend:
        first = words.split()[0]
        failed = status(words)
        if failed is None and (answer := flag(words)) is not None and named is not None:
            failed = answer == named
        elif failed is None and first not in ("no", "not", "без"):
            failed = status(first)
        if failed is not None:
            meanings.add(failed == (digit == "1"))
    if legend:
        return meanings.pop() if len(meanings) == 1 else None
    return named
