"""The one reader of tables: CSV in its many forms, Excel workbooks and DataFrames."""

import math
import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any

from relsym.formats.tables import cells, grid, statuses, units
from relsym.formats.tables.casting import Casting
from relsym.formats.tables.choices import Choices, in_python, unit_option
from relsym.formats.tables.headers import NO_MEASURE
from relsym.formats.tables.reading import Reading
from relsym.formats.tables.roles import STATUS, Column, Holds
from relsym.formats.tables.units import Unit
from relsym.formats.tables.writing import FORMULA_STARTS
from relsym.models.errors import InputError, suggestion
from relsym.models.garbage import collection_paused

__all__ = ["STATUS", "Column", "Table", "open_table", "read_table"]

_GUARDED = tuple(f"'{start}" for start in FORMULA_STARTS)
_DECIMAL = f"--decimal . or --decimal , {in_python('decimal', '.')}"


class Table:
    """Columns in their roles. Each method gives a column, or names the cell that is wrong."""

    def __init__(self, casting: Casting, columns: Sequence[Column]) -> None:
        self.casting, self.choices = casting, casting.choices
        self._grid, self._columns = casting.grid, columns
        self._found = casting.cast(columns)
        self.path, self.lines = self._grid.path, self._grid.lines
        self.error, self.place = self._grid.error, self._grid.place
        self.roles = {each.name: each for each in columns if each.name in self._found}
        self.headers = {
            role: self._grid.headers[at] or casting.name(at) for role, at in self._found.items()
        }
        self.column_units: dict[str, str] = {}
        self.time_unit: str | None = None
        self.notes: list[str] = []
        self._cells = {role: self._grid.columns[at] for role, at in self._found.items()}
        self._marks: dict[str, str] = {}
        for role in self.choices.units.keys() - self.roles.keys():
            hint = suggestion(role, self.roles)
            raise self.error(None, f"a unit is given for {role!r}, which is not read{hint}")

    def __len__(self) -> int:
        return len(self.lines)

    def __contains__(self, role: str) -> bool:
        return role in self._cells

    def name(self, role: str) -> str:
        """How an option names the column in this role."""
        return self.casting.name(self._found[role])

    def remarks(self, role: str) -> list[str]:
        return self.casting.remarks(self.roles[role], self._found[role])

    def cells(self, role: str) -> list[str]:
        return self._cells[role]

    def rewrite(self, role: str, typed: list[str]) -> None:
        """Put other cells in a column's place, such as its own without a mark that they carry."""
        self._cells[role] = typed

    def reading(self, units: float | None = None) -> Reading:
        """The record of what was read, with a warning of left-out columns that could matter."""
        ignored = tuple(self.casting.left_out(self._columns, self._found))
        notes = tuple(self.notes)
        return Reading(
            self.headers, self.column_units, ignored, len(self), units, self.time_unit, notes
        )

    def text(self, role: str, allow_empty: bool = False) -> list[str]:
        """The cells of a column, without the apostrophe that keeps a spreadsheet's cell text."""
        column = self._cells[role]
        if not allow_empty and "" in column:
            raise self.error(column.index(""), f"{role} is empty")
        return [cell[1:] if cell.startswith(_GUARDED) else str(cell) for cell in column]

    def unit(self, role: str, example: str) -> Unit | None:
        """The unit of a whole column: the user's, or that of its header and the row of units."""
        if role in self.choices.units:
            given = str(self.choices.units[role])
            if (unit := units.parse(given)) is None and given != "1":
                raise InputError(f"unknown unit {given!r}{suggestion(given, units.NAMES)}")
            return unit
        try:
            return units.stated(self.remarks(role))
        except InputError as error:
            message = f"{self.headers[role]!r}: {error.reason}; name the unit, as in {example}"
            raise self.error(None, message) from None

    def numbers(self, role: str, least: float = -math.inf) -> list[float]:
        """Finite numbers of at least `least`, as they stand: any unit must be the same for all."""
        column = self._cells[role]
        pairs = [cells.split(cell) for cell in column]
        beside = {cells.folded(unit) for unit in {unit for _, unit in pairs}}
        is_shared = len(beside) == 1 and all(
            not unit or NO_MEASURE.fullmatch(unit) or units.parse(unit) for unit in beside
        )
        typed = [number for number, _ in pairs] if is_shared else column
        remarks = [*self.remarks(role), *(unit for _, unit in pairs[:1] if is_shared)]
        if spelt := " ".join(filter(None, (each.strip("()[]-") for each in remarks))):
            self.column_units[role] = spelt
        values = [self.number(role, row, cell) for row, cell in enumerate(typed)]
        return self.filled(role, values, least)

    def filled(self, role: str, values: Sequence[float | None], least: float = 0) -> list[float]:
        """`values`, each of which must be there and be at least `least`."""
        for row, value in enumerate(values):
            if value is None:
                cell = self._cells[role][row]
                raise self.error(row, f"{role} is {f'missing: {cell!r}' if cell else 'empty'}")
            if value < least:
                raise self.error(row, f"{role} must be at least {least:g}; got {value:g}")
        return [value for value in values if value is not None]

    def amounts(self, role: str, of: Sequence[float] | None = None) -> list[float | None]:
        """Numbers of things, with any multiplier applied. A percentage is a share `of` others."""
        own, header = self.unit(role, unit_option({role: "1"})), self.headers[role]
        if own is None and (plain := self.plain(role)):
            return list(plain)
        found: list[float | None] = []
        for row, cell in enumerate(self._cells[role]):
            number, text = cells.split(cell)
            unit = own
            if text and not NO_MEASURE.fullmatch(cells.folded(text)):
                unit = units.parse(text)
                number = number if unit else cell
            value = None if cell in cells.MISSING else self.number(role, row, number)
            if unit and value:
                is_share = unit.factor < 1
                if unit.per or (unit.base and unit.base.kind == "time") or (is_share and not of):
                    advice = "" if text else f", or add {unit_option({role: '1'})} if they are"
                    message = f"{header!r} is in {unit}, but must be counts; write them so{advice}"
                    raise self.error(row if text else None, message)
                whole = Fraction(of[row]) if is_share and of else 1
                size = unit.factor * (unit.base.size if unit.base else 1)
                value = float(Fraction(repr(value)) * size * whole)
                self.column_units[role] = str(unit)
                if is_share and not value.is_integer():
                    message = f"{number} {unit} of {whole} is {value:g}; write {role} as counts"
                    raise self.error(row, message)
            found.append(value)
        return found

    def counts(self, role: str, of: Sequence[float] | None = None) -> list[int]:
        """Whole numbers that are not negative."""
        values = self.filled(role, self.amounts(role, of))
        for row, value in enumerate(values):
            if not value.is_integer() or value > 2**53:
                raise self.error(row, f"{role} must be a whole number up to 2^53; got {value!r}")
        return [int(value) for value in values]

    def kinds(self, role: str = STATUS.name) -> list[str]:
        """What became of each row: failed, censored, left or interval."""
        column = self._cells[role]
        try:
            found = statuses.kinds(self.headers[role], column, self.casting.own_statuses)
        except statuses.DoubtfulStatus as doubt:
            raise self.error(column.index(doubt.cell), doubt.reason) from None
        meanings = sorted(set(zip(column, found, strict=True)))
        if coded := [f"{x!r} is {kind}" for x, kind in meanings if statuses.meaning(x) != kind]:
            self.notes.append(f"Under {self.headers[role]!r}, {', '.join(coded[:8])}.")
        return found

    def failed(self, role: str = STATUS.name) -> list[bool]:
        """False for each unit that was still working."""
        return [kind != statuses.CENSORED for kind in self.kinds(role)]

    def plain(self, role: str) -> list[float] | None:
        """The quick way through a column of bare numbers, or None if it is not one."""
        return None if self.choices.decimal == "," else cells.plain_numbers(self._cells[role])

    def number(self, role: str, row: int, cell: str) -> float:
        """The finite number that a cell's text is."""
        found = cells.readings(cell)
        if self.choices.decimal:
            value = found.get(self.choices.decimal, math.nan)
        elif len(set(found.values())) > 1:
            value = found[self._doubtful_mark(role, row, cell)]
        else:
            value = next(iter(found.values()), math.nan)
        if not math.isfinite(value):
            problem = f"must be a finite number; got {cell[:60]!r}" if cell else "is empty"
            raise self.error(row, f"{role} {problem}")
        return value

    @cached_property
    def _shown_marks(self) -> set[str]:
        # A part called 1.5 says nothing about the numbers, if any role says what it holds.
        words = (Holds.TEXT, Holds.DATES, Holds.STATUSES)
        numeric = [each for each in self.roles.values() if each.holds not in words]
        columns = (self._cells[each.name] for each in numeric or self.roles.values())
        typed = (cells.split(cell)[0] for column in columns for cell in column)
        # People type 2.5e-3 with a point, also where their spreadsheet has decimal commas.
        is_semicolon = self._grid.separator == ";"
        return cells.decimal_marks(x for x in typed if not is_semicolon or "e" not in x.lower())

    def _doubtful_mark(self, role: str, row: int, cell: str) -> str:
        """The decimal mark for a cell like 1,234: the other cells' or the separator's usual one."""
        if len(self._shown_marks) == 1:
            return next(iter(self._shown_marks))
        usual = "," if self._grid.separator == ";" else "."
        if role in self._marks and usual in cell:
            return usual
        low, high = sorted(cells.readings(cell).values())
        doubt = f"{role} {cell!r} may mean {low:g} or {high:g}"
        if self._shown_marks or usual not in cell or self._look_like_thousands(role):
            raise self.error(row, f"{doubt}; name the decimal mark with {_DECIMAL}")
        if self._grid.separator not in (",", ";"):
            self._grid.warn(f"{doubt}, and is read as {low:g}; settle it with {_DECIMAL}")
        self._marks[role] = usual
        return usual

    def _look_like_thousands(self, role: str) -> bool:
        """Who writes 900 or 12 without decimals would not write 1.2 as 1.200."""
        typed = {cells.split(cell)[0] for cell in self._cells[role]}
        whole = [float(x) for x in typed if re.fullmatch(r"[0-9]{1,3}(\.[0-9]{1,2})?", x)]
        marked = {x: min(y) for x in typed if len(y := set(cells.readings(x).values())) > 1}
        largest = max(whole, default=0)
        is_padded = any(text.endswith("0") for text in marked)
        return bool(largest) and (is_padded or largest > max(99, *marked.values()))


@collection_paused()
def open_table(source: Any, columns: Sequence[Column], choices: Choices) -> Casting:
    """Find a table in a file or a DataFrame, for a reader that picks among layouts."""
    return Casting(grid.load(source, columns, choices), columns, choices)


def read_table(source: Any, roles: Sequence[Column], **choices: Any) -> Table:
    """Read the given columns of a CSV, TSV or .xlsx file or a DataFrame, with these `Choices`.

    The header is the row that names most of them. Rows above it and empty rows are passed over.
    """
    return Table(open_table(source, roles, Choices.of(**choices)), roles)
