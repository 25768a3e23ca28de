"""Dates and durations in cells."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from relsym.formats.tables.choices import DATE_ORDERS, in_python
from relsym.models.errors import InputError

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july", "august", "september"),
    *("october", "november", "december"),
)
_DATE = re.compile(
    r"([0-9]{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/. ]+([0-9]{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?"
    r"[-/., ]+([0-9]{1,4})"
    r"(?:[t, ]+([0-9]{1,2}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]+)?))? ?([ap]m)?"
    r" ?(z|utc|[-+][01][0-9]:?[0-5][0-9])?)?"
)
# The second form is how pandas and Python write a time difference.
_DURATION = re.compile(
    r"(?:([0-9]{1,9}) days?,? )?([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]+)?))?"
)
_SPELT = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}


class Duration(NamedTuple):
    """`length` is in hours, or in minutes if a cell that lacks `has_seconds` is mm:ss."""

    length: float
    has_seconds: bool
    may_be_clock: bool


class DoubtfulDate(InputError):
    """A cell that is no date, or more than one."""

    def __init__(self, message: str, cell: str) -> None:
        super().__init__(message)
        self.cell = cell


def duration(text: str) -> Duration | None:
    match = _DURATION.fullmatch(text) if ":" in text else None
    if not match:
        return None
    days, hours, minutes, seconds = (float(each or 0) for each in match.groups())
    length = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) / 3600
    return Duration(length, match[4] is not None, match[1] is None and hours < 24)


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    return next((number for number, name in enumerate(_MONTHS, 1) if name.startswith(text)), 0)


def _moment(match: re.Match[str], order: str) -> datetime | None:
    fields = match.group(1, 2, 3)
    # A year of four digits or a month's name fixes the order, whatever the other cells have.
    if fields[0].isalpha():
        order = "mdy"
    elif len(fields[0]) == 4:
        order = "ymd"
    elif fields[1].isalpha() and (order == "mdy" or len(fields[2]) == 4):
        order = "dmy"
    year, month, day = (fields[order.index(letter)] for letter in "ymd")
    if not (year.isdigit() and day.isdigit() and len(year) in (2, 4) and len(day) <= 2):
        return None
    hours, half, zone = int(match[4] or 0), match[7], (match[8] or "").replace(":", "")
    if half:
        hours = hours % 12 + 12 * (half == "pm")
    ahead = int(zone[:3]) * 60 + int(zone[0] + zone[3:]) if zone[1:].isdigit() else 0
    century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900
    try:
        start = datetime(century + int(year), _month(month), int(day), hours, tzinfo=UTC)
        return start + timedelta(minutes=int(match[5] or 0) - ahead, seconds=float(match[6] or 0))
    except (ValueError, OverflowError):
        return None


def _readings(text: str) -> dict[str, datetime]:
    match = _DATE.fullmatch(text.casefold()) if len(text) < 60 else None
    found = {order: _moment(match, order) for order in DATE_ORDERS} if match else {}
    return {order: moment for order, moment in found.items() if moment}


def is_date(text: str) -> bool:
    return bool(_readings(text))


def moments(texts: Sequence[str], order: str | None) -> tuple[dict[str, datetime], str]:
    """The moment of each text, under the one order that suits them all, and a note on it."""
    found = {text: _readings(text) for text in dict.fromkeys(texts)}
    orders = [order] if order else list(DATE_ORDERS)
    for text, readings in found.items():
        left = [each for each in orders if each in readings]
        if not left:
            how = f" with the {_SPELT[orders[0]]}" if readings else ", such as 2024-03-31"
            raise DoubtfulDate(f"{text[:60]!r} is not a date{how}", text)
        orders = left
    for text, readings in found.items():
        if len({readings[each] for each in orders}) > 1:
            meanings = " or ".join(dict.fromkeys(str(readings[x].date()) for x in orders))
            options = " or ".join(f"--dates {each}" for each in orders)
            message = f"{text!r} may mean {meanings}; add {options} {in_python('dates', orders[0])}"
            raise DoubtfulDate(message, text)
    mattered = any(len(set(readings.values())) > 1 for readings in found.values())
    note = f"Dates have the {_SPELT[orders[0]]}." if mattered else ""
    return {text: readings[orders[0]] for text, readings in found.items()}, note
