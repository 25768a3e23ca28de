"""Which column plays which role. Doubt is refused or warned of, with the option that settles it."""

import re
import shlex
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache
from itertools import islice
from typing import NamedTuple

from relsym.formats.tables import cells, statuses, units
from relsym.formats.tables.choices import Choices, column_option, in_python
from relsym.formats.tables.grid import Grid
from relsym.formats.tables.headers import header_of, key_of
from relsym.formats.tables.roles import (
    LOOSE,
    OWN,
    Column,
    Holds,
    are_row_numbers,
    is_label,
    is_number,
)
from relsym.models.errors import InputError, suggestion

SAMPLE = 200
"""What a column holds is judged by this many of its different cells."""

_OFF = ("", "-", "none", "off")
_ANY_UNIT = ("unit", "units", "uom", "unitofmeasure")
_LIFE = re.compile(r"time\b|\b(?:life|duration|survival|hours|days|cycles|miles)\b")
_NO_LIFE = re.compile("repair|down|lead|delay|start|per |warranty|design|rated|expected")
_TIME_UNIT = ("timeunit", "timeunits", "unitoftime")


class Candidate(NamedTuple):
    rank: float
    position: int


class Casting:
    """The columns of a grid, before and while they are given roles.

    `columns` are all the roles that the user may name. `cast` takes those of one layout.
    """

    def __init__(self, grid: Grid, columns: Sequence[Column], choices: Choices) -> None:
        self.grid, self.choices = grid, choices
        self.own_statuses = statuses.own_words(choices)
        self.sample = cache(self._sample)
        self._columns = columns
        measured = [f"{each.name}_unit" for each in columns if each.is_measured]
        roles = list(dict.fromkeys([each.name for each in columns] + measured))
        self.chosen: dict[str, int] = {}
        self.off: set[str] = set()
        for role, header in choices.columns.items():
            if role not in roles:
                raise InputError(f"unknown role {role!r}; the roles are {', '.join(roles)}")
            text = "" if header is None or header is False else str(header)
            if text.casefold() in _OFF and not (text and text in grid.headers):
                self.off.add(role)
            else:
                self.chosen[role] = self._position(text)
        self._ignored = {self._position(header) for header in choices.ignore}
        self._ignored -= set(self.chosen.values())
        self._taken = {*self.chosen.values(), *self._ignored}

    def _position(self, wanted: str) -> int:
        """The column that the user means: by its header, its name without a unit, or "#3"."""
        headers = self.grid.headers
        number = re.fullmatch("#([0-9]{1,4})", wanted)
        if number and wanted not in headers and 0 < int(number[1]) <= len(headers):
            return int(number[1]) - 1
        for spelt in (str, cells.folded, lambda text: header_of(text).key):
            found = [at for at, each in enumerate(headers) if each and spelt(each) == spelt(wanted)]
            if len(found) > 1:
                places = " or ".join(f"'#{at + 1}'" for at in found)
                raise self.grid.error(None, f"several columns are {wanted!r}; name one as {places}")
            if found:
                return found[0]
        hint = suggestion(wanted, filter(None, headers))
        raise self.grid.error(None, f"no column {wanted!r} in the header{hint}")

    def name(self, position: int) -> str:
        """How an option names a column."""
        header = self.grid.headers[position]
        is_clear = header and header.isprintable() and self.grid.headers.count(header) == 1
        return header if is_clear else f"#{position + 1}"

    def _sample(self, position: int) -> list[str]:
        different = dict.fromkeys(self.grid.columns[position])
        return list(islice((cell for cell in different if cell not in cells.MISSING), SAMPLE))

    def _share(self, column: Column, position: int) -> float:
        sample = self.sample(position)
        return sum(column.fits(cell, self.own_statuses) for cell in sample) / max(len(sample), 1)

    def named(self, column: Column) -> list[Candidate]:
        """The free columns whose headers name a role, the plainest first."""
        if column.name in self.chosen:
            return [Candidate(OWN, self.chosen[column.name])]
        if column.name in self.off:
            return []
        free = ((at, x) for at, x in enumerate(self.grid.headers) if at not in self._taken)
        claims = ((column.claim(header_of(header)), at) for at, header in free)
        return sorted(Candidate(claim.rank, at) for claim, at in claims if claim)

    def candidates(self, column: Column) -> list[Candidate]:
        """Those of `named` whose cells fit the role."""
        named = self.named(column)
        return named if column.name in self.chosen else [x for x in named if self._fits(column, x)]

    def _fits(self, column: Column, candidate: Candidate) -> bool:
        at = candidate.position
        share, sample = self._share(column, at), self.sample(at)
        if candidate.rank == LOOSE:
            header, unit = header_of(self.grid.headers[at]), self.grid.unit_row[at]
            return share > 0.5 and column.loosely_fits(header, unit, sample)
        # "2 boxes" under "Qty" is a count that cannot be read, not text to be left out.
        is_numeric = column.holds in (Holds.COUNTS, Holds.NUMBERS) or column.is_measured
        return share > 0 or (
            is_numeric and any(re.fullmatch(r"\W?[0-9.,]+ ?[^\W\d]+\.?", x) for x in sample)
        )

    def cast(self, columns: Sequence[Column]) -> dict[str, int]:
        """The position of each role that is filled, and of each column of units."""
        roles = {each.name for each in columns}
        for role in self.chosen:
            if role.removesuffix("_unit") not in roles:
                listed = ", ".join(each.name for each in columns)
                raise self.grid.error(None, f"the role {role!r} does not go with {listed}")
        found = {}
        for column in columns:
            if (position := self._pick(column)) is not None:
                found[column.name] = position
                self._taken.add(position)
        for column in (each for each in columns if each.name not in found):
            self.refuse_misspelt(column)
            if column.required:
                raise self.missing(column)
        if not found:
            raise self.grid.error(None, f"no header names any of {', '.join(sorted(roles))}")
        return found | self._unit_columns([x for x in columns if x.name in found], found)

    def _pick(self, column: Column) -> int | None:
        role, headers = column.name, self.grid.headers
        if role in self.chosen:
            return self.chosen[role]
        candidates = self.candidates(column)
        if not candidates:
            # Its cells are wrong, and reading them will say how.
            for rank, at in self.named(column):
                if (rank < LOOSE and column.required) or (rank == OWN and column.strict):
                    return at
            return None
        rank, best = candidates[0]
        rivals = [at for other, at in candidates if other < rank + 1]
        if rank == LOOSE and column.bare_unit:
            rivals += [at for at in self._fitting(column) if at not in rivals and self._is_life(at)]
        if column.holds is Holds.TEXT:
            rivals = self._preferred(column, rivals)
            best = rivals[0]
        if len(rivals) > 1:
            one, other = (headers[at] for at in rivals[:2])
            options = column_option(*({role: self.name(at)} for at in rivals[:6]))
            message = f"both {one!r} and {other!r} could be the column {role!r}; add {options}"
            raise self.grid.error(None, message)
        if rank == LOOSE and column.holds is not Holds.TEXT:
            self._own_up(column, best)
        return best

    def _own_up(self, column: Column, position: int) -> None:
        """Say so if a loose header fills a role that may stay empty, or counts the rows."""
        role, is_count = column.name, column.holds is Holds.COUNTS
        if is_count and not column.required:
            self.refuse_row_numbers(role, position)
        if not column.required or (is_count and are_row_numbers(self.grid.columns[position])):
            other = "HEADER" if column.required else None
            options = column_option({role: self.name(position)}, {role: other})
            header = self.grid.headers[position]
            self.grid.warn(f"{header!r} is taken for the {role}; settle it with {options}")

    def _is_life(self, position: int) -> bool:
        """Whether a header that no role knows, such as "surv_time", speaks of a life."""
        header = header_of(self.grid.headers[position])
        words = cells.folded(self.grid.headers[position][:200])
        is_known = any(each.claim(header) for each in self._columns)
        return bool(_LIFE.search(words) and not _NO_LIFE.search(words) and not is_known)

    def _preferred(self, column: Column, rivals: list[int]) -> list[int]:
        """Of columns of names, the one that fits best, and then the one with the earlier alias."""

        def order(at: int) -> tuple[float, int]:
            claim = column.claim(header_of(self.grid.headers[at]))
            return -self._share(column, at), list(column.ranks).index(claim.key) if claim else 0

        return [at for at in rivals if order(at) == min(map(order, rivals))]

    def refuse_row_numbers(self, role: str, position: int) -> None:
        if role not in self.chosen and are_row_numbers(self.grid.columns[position]):
            options = column_option({role: None}, {role: self.name(position)})
            header = self.grid.headers[position]
            message = f"{header!r} may be the number of the row, or the {role}; add {options}"
            raise self.grid.error(None, message)

    def _free(self) -> list[int]:
        return [at for at in range(len(self.grid.headers)) if at not in self._taken]

    def _fitting(self, column: Column) -> list[int]:
        return [at for at in self._free() if self._share(column, at) > 0.5]

    def refuse_misspelt(self, column: Column) -> None:
        """A misspelt column must not pass for an absent one."""
        role, headers = column.name, self.grid.headers
        can_matter = column.required or (column.strict and column.holds is not Holds.TEXT)
        if role in self.off or not can_matter:
            return
        spare = {
            header_of(headers[at]).key: at
            for at in self._free()
            if not any(each.claim(header_of(headers[at])) for each in self._columns)
        }
        for near in get_close_matches(key_of(role), spare, cutoff=0.8):
            if self._share(column, at := spare[near]) > 0.5:
                ways = [{role: x} for x in [self.name(at), *[None] * (not column.required)]]
                message = f"unknown column {headers[at]!r}; did you mean {role!r}?"
                raise self.grid.error(None, f"{message} Add {column_option(*ways)}")

    def missing(self, column: Column, more: str = "") -> InputError:
        """The error for a role that no header names, with the columns that could fill it."""
        headers, role = self.grid.headers, column.name
        fitting = (at for at in self._fitting(column) if headers[at] and not is_label(headers[at]))
        likely = [self.name(at) for at in fitting]
        options = column_option(*({role: name} for name in likely[:6] or ["HEADER"]))
        shown = ", ".join(repr(cell[:40]) for cell in headers[:8] if cell)
        message = f"no column {role!r} in the header: {shown}; add {options}{more}"
        return self.grid.error(None, message)

    def _holds_units(self, position: int) -> bool:
        """Letters that name the units of a fleet, such as D and S, are no units of time."""
        found = {cell: units.parse(cell) for cell in self.sample(position) if not is_number(cell)}
        found |= {x: units.parse(x) for x in self.sample(position) if re.match("1.*[/ ]", x)}
        known = [cell for cell, unit in found.items() if unit and unit.base]
        is_all = len(known) == len(self.sample(position))
        return bool(known) and (is_all or any(len(x) > 1 or x == "h" for x in known))

    def _unit_columns(self, columns: list[Column], found: dict[str, int]) -> dict[str, int]:
        """Columns such as "period unit", and "unit" where it can only be that of one column."""
        measured = [each for each in columns if each.is_measured]
        roles = {each.name: f"{each.name}_unit" for each in measured}
        given = {role: self.chosen[role] for role in roles.values() if role in self.chosen}
        keys = {at: header_of(self.grid.headers[at]).forms[0][0] for at in self._free()}
        settled = {*given, *self.off}
        for at, key in keys.items():
            stem = re.fullmatch("(.+?)(?:units?|uom)", key)
            for column in measured if stem and self.sample(at) else ():
                own = header_of(self.grid.headers[found[column.name]]).key
                role = roles[column.name]
                is_its = stem and stem[1] in (own, *column.ranks) and role not in settled
                if is_its and given.setdefault(role, at) != at:
                    raise self._whose(at, [role])
        for at, key in keys.items():
            is_shared = key in _ANY_UNIT + _TIME_UNIT and at not in given.values()
            if not is_shared or not self._holds_units(at):
                continue
            leaders = [x for x in measured if x.follows not in found and x.name in roles]
            free = [x for x in leaders if roles[x.name] not in {*given, *self.off}]
            bare = [x for x in free if not self._states_unit(x, found[x.name])]
            takers = [roles[each.name] for each in bare or free]
            if len(takers) > 1 and not (bare and key in _TIME_UNIT):
                raise self._whose(at, takers)
            given |= dict.fromkeys(takers, at)
        self._taken |= set(given.values())
        return given

    def _whose(self, position: int, roles: list[str]) -> InputError:
        options = column_option(*({role: self.name(position)} for role in roles))
        header = self.grid.headers[position]
        return self.grid.error(None, f"{header!r} holds units, but whose? Add {options}")

    def _states_unit(self, column: Column, position: int) -> bool:
        texts = self.remarks(column, position) + [cells.split(x)[1] for x in self.sample(position)]
        return any((unit := units.parse(text)) and unit.base for text in texts)

    def remarks(self, column: Column, position: int) -> list[str]:
        """The texts in which a column's header and the row of units may state its unit."""
        header = header_of(self.grid.headers[position])
        claim = column.claim(header)
        in_name = claim.unit if claim else next((unit for _, unit in header.forms if unit), "")
        if column.holds is Holds.TIMES:
            in_name = in_name.removeprefix("/")  # "t/h" is a time divided by its unit
        return [in_name, header.remark, self.grid.unit_row[position]]

    def left_out(self, columns: Sequence[Column], found: dict[str, int]) -> list[str]:
        """The headers of the columns that have no role. Warns of those that could matter."""
        headers, used = self.grid.headers, set(found.values())
        left = [at for at, x in enumerate(headers) if at not in used and (x or self.sample(at))]
        if doubtful := [at for at in left if self._could_matter(at, columns, found)]:
            names = [self.name(at) for at in doubtful]
            shown = ", ".join(map(repr, names[:12])) + (", …" if names[12:] else "")
            roles = ", ".join(each.name for each in columns if each.holds is not Holds.TEXT)
            self.grid.warn(
                f"left out {shown}, which could change the answer. Give a column a role ({roles}) "
                f"with --column ROLE=HEADER, or confirm with --ignore {shlex.quote(names[0])} "
                f"{in_python('ignore', names[:1])}"
            )
        return [headers[at] or self.name(at) for at in left]

    def _could_matter(self, at: int, columns: Sequence[Column], found: dict[str, int]) -> bool:
        text, sample = self.grid.headers[at], self.sample(at)
        claims = [(x, claim) for x in self._columns if (claim := x.claim(header_of(text)))]
        if at in self._ignored or not sample or is_label(text):
            return False
        # The user has spoken for this role, or the column is one of several with names.
        if any(x.name in {*self.off, *self.chosen} or x.holds is Holds.TEXT for x, _ in claims):
            return False
        unfilled = [x for x, y in claims if x in columns and x.name not in found and y.rank < LOOSE]
        if any(each.strict or re.search("[0-9]", sample[0]) for each in unfilled):
            return True
        column = self.grid.columns[at]
        if not claims and (are_row_numbers(column) or (not text and column == ["0", "1"])):
            return False
        reads_statuses = any(each.holds is Holds.STATUSES for each in self._columns)
        telling = [
            is_number(cell)
            or statuses.flag(cell) is not None
            or (reads_statuses and "status" not in found and statuses.meaning(cell) is not None)
            for cell in sample
        ]
        has_units = any(x.is_measured for x in columns) and self._holds_units(at)
        return 2 * sum(telling) >= len(sample) or (has_units and len(sample) < 10)
