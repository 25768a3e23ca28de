"""The name and the unit in a column's header."""

import re
from dataclasses import dataclass
from functools import lru_cache

from relsym.formats.tables import units
from relsym.formats.tables.cells import CURRENCY

NO_MEASURE = re.compile(rf"pcs?\.?|ea\.?|each|units?|шт\.?|{CURRENCY}|usd|eur|gbp|руб\.?|kg|count")
"""What may stand beside a count or a cost without changing it."""

_BOUNDARY = re.compile(r"[ ,/*×%]")
_SEPARATING_DOT = re.compile(r"(?<![0-9])\.|\.(?![0-9])")


@dataclass(frozen=True)
class Header:
    """A header, read in each way that may name a role.

    Attributes
    ----------
    key
        The name without its remark, spaces and punctuation: "Qty. (pcs)" is "qty".
    forms
        Each key that it may have, with the text that is then its unit. "Test hours" may be "test"
        or "testtime" in hours, and "Miles to failure" may be "timetofailure" in miles.
    unit
        The unit, if that is all the name holds, as in "kilocycles".
    remark
        What stands in brackets.
    """

    key: str
    forms: tuple[tuple[str, str], ...]
    unit: units.Unit | None
    remark: str


def key_of(name: str) -> str:
    return re.sub(r"[^\w°%]|_", "", name)


@lru_cache(maxsize=4096)
def header_of(text: str) -> Header:
    whole = units.plain(text).lstrip("# ")
    name, remark = re.findall(r"^([(\[]?[^(\[]*)(.*)", whole)[0]
    name = " ".join(_SEPARATING_DOT.sub(" ", name).split()).rstrip(" :?*")
    key, with_unit = key_of(name), []
    for boundary in list(_BOUNDARY.finditer(name))[:12]:
        before, after = name[: boundary.start()], name[boundary.start() :].lstrip(" ,")
        if before and NO_MEASURE.fullmatch(after) and not after.startswith("unit"):
            key = key_of(before)
        if before and units.parse(after):
            with_unit += [(key_of(before), after), (key_of(f"{before} time"), after)]
        lead, rest = name[: boundary.end()], name[boundary.end() :]
        if rest and len(lead) > 2 and (unit := units.parse(lead)) and unit.base:
            with_unit += [(key_of(rest if unit.per else f"time {rest}"), lead)]
        elif lead.strip() in ("%", "percent"):
            with_unit += [(key_of(rest), lead)]
    # A single letter is a name more often than a unit.
    unit = units.parse(name) if len(name) > 1 else None
    forms = [(key_of(name), name if unit else ""), (key, ""), *with_unit]
    return Header(key, tuple(forms), unit, remark)
