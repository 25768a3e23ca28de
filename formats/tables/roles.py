"""The roles that columns play, and how plainly a header and its cells claim one."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from relsym.formats.tables import cells, dates, statuses, units
from relsym.formats.tables.headers import NO_MEASURE, Header, header_of, key_of

OWN, PLAIN, UNIT, LOOSE = 0.0, 1.0, 1.5, 2.0
"""How plainly a header names a role. It beats another only by a whole step, so a header that is
just a unit, such as "miles", ties with "hours to failure" and with "age"."""

_SYMBOL = re.compile(r".*[°%].*|[^\s\d]{1,4}|(?:deg|kelvin|celsius|fahrenheit|volt).*")
_CALENDAR = frozenset({"hour", "day", "week", "month", "quarter", "year", "min", "minute", "rev"})


class Holds(Enum):
    TEXT = auto()
    NUMBERS = auto()
    COUNTS = auto()
    TIMES = auto()
    RATES = auto()
    STATUSES = auto()
    DATES = auto()


@dataclass(frozen=True)
class Column:
    """A role, and the headers under which it is looked for, in any case and with any unit.

    Attributes
    ----------
    aliases, loose
        Headers that plainly name the role, and headers that may. For text, the earlier one wins.
    bare_unit
        Whether a header that is only a unit, such as "miles" or "FIT", names the role.
    follows
        The role whose unit it shares if it states none.
    strict
        Whether a header that is, or nearly is, the role's own name must not be left out.
    accepts
        A test of a cell, in place of that for what the column `holds`.
    """

    name: str
    aliases: tuple[str, ...] = ()
    required: bool = True
    loose: tuple[str, ...] = ()
    holds: Holds = Holds.TEXT
    bare_unit: bool = False
    follows: str = ""
    strict: bool = True
    accepts: Callable[[str], bool] | None = None

    @property
    def is_measured(self) -> bool:
        return self.holds in (Holds.TIMES, Holds.RATES)

    @cached_property
    def ranks(self) -> dict[str, float]:
        ranks: dict[str, float] = {}
        for rank, names in ((OWN, (self.name,)), (PLAIN, self.aliases), (LOOSE, self.loose)):
            for name in names:
                ranks.setdefault(key_of(cells.folded(name)), rank)
        return ranks

    def claim(self, header: Header) -> "Claim | None":
        """How a header names this role, if it does."""
        found = []
        for key, unit in header.forms:
            parsed = units.parse(unit) if unit else None
            if key in self.ranks and (self.is_measured or not (parsed and parsed.base)):
                # In "failure hours" and "time to F or S" the last word is no mere unit.
                found.append(Claim(self.ranks[key], key, unit))
        bare = header.unit
        if self.bare_unit and bare and bare.base and bare.per == (self.holds is Holds.RATES):
            found.append(Claim(LOOSE if header.key in _CALENDAR else UNIT, *header.forms[0]))
        return min(found, key=lambda each: each.rank, default=None)

    def fits(self, cell: str, own_statuses: Mapping[str, str]) -> bool:
        if self.accepts:
            return self.accepts(cell)
        if self.holds is Holds.STATUSES:
            return statuses.is_status(cell, own_statuses)
        if self.holds is Holds.DATES:
            return dates.is_date(cell)
        if self.holds is Holds.TIMES and (length := dates.duration(cell)):
            return not length.may_be_clock
        return self.holds is Holds.TEXT or is_number(cell.removesuffix("+"))

    def loosely_fits(self, header: Header, unit_cell: str, sample: list[str]) -> bool:
        """Whether the unit and the values bear out a header that only may name the role."""
        if self.holds in (Holds.TEXT, Holds.STATUSES, Holds.DATES):
            return True
        for remark in (header.remark, unit_cell):
            unit, text = units.parse(remark), cells.folded(remark).strip("()[]-–—#: ")
            is_measure = bool(unit and unit.base)
            if _SYMBOL.fullmatch(text) and not (
                is_measure if self.is_measured else NO_MEASURE.fullmatch(text)
            ):
                return False
        found = (cells.readings(cells.split(cell)[0]).values() for cell in sample)
        values = [max(each) for each in found if each]
        if header.key == "year" and all(1900 <= value <= 2200 for value in values):
            return False
        is_whole = self.holds is not Holds.COUNTS or all(value.is_integer() for value in values)
        return is_whole and min(values, default=0) >= 0


@dataclass(frozen=True)
class Claim:
    """The rank of a header for a role, the key by which it has it, and the text of its unit."""

    rank: float
    key: str
    unit: str


def is_number(cell: str) -> bool:
    """Whether a cell is a number, with or without a unit."""
    number, unit = cells.split(cell)
    is_unit = not unit or units.parse(unit) or NO_MEASURE.fullmatch(cells.folded(unit))
    return bool(is_unit and cells.readings(number))


def are_row_numbers(column: list[str]) -> bool:
    """Whether the cells count up by one, or did before the rows were sorted."""
    if not all(re.fullmatch("[0-9]{1,9}", cell) for cell in column):
        return False
    values = [int(cell) for cell in column]
    run = list(range(min(values), min(values) + len(values)))
    if values == run:
        return len(run) > 2 or run == [1, 2]
    return len(run) > 3 and run[0] <= 1 and sorted(values) == run


def is_label(header: str) -> bool:
    """Whether a header says that its column only tells the rows apart."""
    words = re.findall(r"[^\W_]+", cells.folded(header[:200]))
    return header_of(header).key in _LABELS or words[-1:] == ["id"] or words[:1] == ["serial"]


_LABELS = frozenset(
    {"sn", "row", "rownames", "index", "line", "partnumber", "partno", "pn", "lot", "batch", "note"}
    | {"notes", "comment", "comments", "remark", "remarks", "description", "specimen", "name"}
)

STATUS = Column(
    "status",
    (
        *("state", "outcome", "result", "event", "f/s", "f or s", "state f or s", "pass/fail"),
        *("failed", "failure", "is failed", "censored", "is censored", "right censored"),
        *("cens", "censor", "censoring", "censoring indicator", "suspended", "suspension"),
        *("статус", "состояние", "отказ", "стан", "відмова"),
    ),
    loose=(
        *("e", "c", "d", "delta", "type", "category", "condition", "fail", "dead", "death", "died"),
        *("observed", "event observed", "survived", "passed", "running", "in service"),
    ),
    holds=Holds.STATUSES,
)
