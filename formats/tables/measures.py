"""Bringing a table's times and rates to one unit."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from relsym.formats.tables import cells, dates, units
from relsym.formats.tables.choices import column_option, unit_option
from relsym.formats.tables.roles import Column, Holds
from relsym.formats.tables.table import Table
from relsym.formats.tables.units import HOURS, Base, Unit
from relsym.models.errors import InputError, suggestion

_NO_UNIT = Unit()
_HOURS_IN = {"months": "A month is 730 hours.", "years": "A year is 8760 hours."}
_HOURS_IN["quarters"] = "A quarter is 2190 hours."


class _Measured(NamedTuple):
    """A column's numbers, and the unit of each."""

    values: list[float | None]
    units: list[Unit]

    def stated(self) -> list[Unit]:
        # Nothing and zero are the same in any unit.
        used = {id(unit): unit for unit, x in zip(self.units, self.values, strict=True) if x}
        return sorted(set(used.values()), key=str)


def measured(
    table: Table, missing: frozenset[str] = cells.MISSING
) -> dict[str, list[float | None]]:
    """Each column of times or rates, in one unit, with None for a cell in `missing`.

    Numbers that are all in one unit stay as they are, but for a multiplier.
    """
    columns = [each for each in table.roles.values() if each.is_measured]
    found: dict[str, _Measured] = {}
    for column in sorted(columns, key=lambda each: bool(each.follows)):
        found[column.name] = _column(table, column, found.get(column.follows), missing)
    stated = {each.name: found[each.name].stated() for each in columns}
    bases = {role: {x.base for x in each if x.base} for role, each in stated.items()}
    _require_one_kind(table, bases)
    native = _common(bases.values())
    for role, each in stated.items():
        if any(unit.base is None for unit in each) and native:
            _assume(table, role, found[role], native, set().union(*bases.values()))
        if spelt := ", ".join(str(unit) for unit in each if unit != Unit()):
            table.column_units[role] = spelt
    target = settle_unit(table, native, {x for each in stated.values() for x in each})
    return {
        each.name: _converted(found[each.name], each.holds is Holds.RATES, native, target)
        for each in columns
    }


def settle_unit(table: Table, native: Base | None, stated: set[Unit]) -> Base | None:
    """The unit of the results: the one that was asked for, or else the table's own. Says which."""
    target = native
    if (asked := table.choices.unit) is not None:
        unit = units.parse(str(asked))
        if not unit or not unit.base or unit != Unit(unit.base):
            raise InputError(f"unknown unit {asked!r}{suggestion(asked, units.NAMES)}")
        target = unit.base
        if native and native.kind != target.kind:
            raise table.error(None, f"{native.name} cannot be converted to {target.name}")
    if target is None:
        table.notes.append("No unit of time is named: all times and rates are taken to be in one.")
        return None
    bases = {each.base for each in stated if each.base} | {target}
    is_converted = len(bases) > 1 or any(each.factor != 1 for each in stated)
    how = "converted to" if is_converted else "in" if native else "taken to be in"
    table.time_unit = target.name
    table.notes.append(f"Times are {how} {target.name}, the unit of options and results too.")
    if len(bases) > 1:
        table.notes += sorted(_HOURS_IN[each.name] for each in bases if each.name in _HOURS_IN)
    return target


def _column(
    table: Table, column: Column, leader: _Measured | None, missing: frozenset[str]
) -> _Measured:
    role, is_rate = column.name, column.holds is Holds.RATES
    example = unit_option({role: "1e-6/h" if is_rate else "hours"})

    def checked(unit: Unit, row: int | None) -> Unit:
        try:
            return units.of_quantity(unit, is_rate)
        except InputError as error:
            advice = f"; name the unit, as in {example}" if row is None else ""
            raise table.error(row, f"{table.headers[role]!r}: {error.reason}{advice}") from None

    own = table.unit(role, example)
    beside = table.cells(f"{role}_unit") if f"{role}_unit" in table else [""] * len(table)
    known: dict[str, Unit] = {}

    def unit_of(text: str, row: int) -> Unit:
        if text not in known:
            unit = units.parse(text) if text else own or Unit()
            if unit is None:
                hint = suggestion(text, units.NAMES)
                raise table.error(row, f"unknown unit {text[:60]!r} of {role}{hint}")
            if text and own and own.base is None and unit.factor == 1:
                unit = replace(unit, factor=own.factor)
            elif text and own and unit.base is None:
                unit = replace(own, factor=own.factor * unit.factor) if own.base else unit
            known[text] = checked(unit, row if text else None)
        return known[text]

    typed = table.cells(role)
    _refuse_clock_times(table, role, typed)
    if not (leader or any(beside)) and (plain := table.plain(role)):
        return _Measured(list(plain), [unit_of("", 0)] * len(plain))
    found = _Measured([], [])
    for row, cell in enumerate(typed):
        value, text = None, ""
        if cell not in missing and cell.casefold() not in missing:
            value, text = _quantity(table, role, row, cell, own)
        if value is None:
            unit = _NO_UNIT
        else:
            unit = unit_of(text or ("" if beside[row] in cells.MISSING else beside[row]), row)
        if leader and value and not (text or own or beside[row]):
            unit = _inherited(leader, row)
        found.values.append(value)
        found.units.append(unit)
    return found


def _inherited(leader: _Measured, row: int) -> Unit:
    if leader.values[row]:
        return leader.units[row]
    # The nearest rows that have one stand for the column, so that this stays linear.
    near = range(max(row - 100, 0), min(row + 100, len(leader.values)))
    stated = {leader.units[each] for each in near if leader.values[each]}
    return stated.pop() if len(stated) == 1 else _NO_UNIT


def _quantity(table: Table, role: str, row: int, cell: str, own: Unit | None) -> tuple[float, str]:
    """The number in a cell, and the text of its unit."""
    if length := dates.duration(cell):
        if length.has_seconds or "day" in cell:
            return length.length, "h"
        if own not in (Unit(HOURS), Unit(units.MINUTES)):
            options = unit_option({role: "hours"}, {role: "minutes"})
            raise table.error(row, f"{role} {cell!r} may be h:mm or mm:ss; add {options}")
        return length.length, ""
    number, unit = cells.split(cell)
    if unit and not units.parse(unit):
        raise table.error(row, f"{role} must be a finite number; got {cell[:60]!r}")
    return table.number(role, row, number), unit


def _refuse_clock_times(table: Table, role: str, typed: Sequence[str]) -> None:
    lengths = (dates.duration(cell) for cell in typed if cell not in cells.MISSING)
    is_said = role in table.casting.chosen or role in table.choices.units or table.unit(role, "")
    is_empty = all(cell in cells.MISSING for cell in typed)
    if not (is_said or is_empty) and all(each and each.may_be_clock for each in lengths):
        option = column_option({role: table.name(role)})
        message = f"{table.headers[role]!r} may hold times of day; for durations, add {option}"
        raise table.error(None, message)


def _require_one_kind(table: Table, bases: dict[str, set[Base]]) -> None:
    kinds = {x.kind: f"{table.headers[role]!r} in {x.name}" for role in bases for x in bases[role]}
    if len(kinds) > 1:
        one, other, *_ = sorted(kinds.values())
        raise table.error(None, f"{one} and {other} cannot be converted to one unit")


def _common(bases: Iterable[set[Base]]) -> Base | None:
    """Hours if any number is in hours, and else the least unit of the first column with any."""
    stated = [each for each in bases if each]
    if any(HOURS in each for each in stated):
        return HOURS
    return min(stated[0], key=lambda base: base.size) if stated else None


def _assume(table: Table, role: str, column: _Measured, native: Base, bases: set[Base]) -> None:
    """Numbers that state no unit have that of the others, if there is only one."""
    header = table.headers[role]
    names = sorted({base.name for base in bases} | ({"hours"} if native.kind == "time" else set()))
    options = unit_option(*({role: name} for name in names))
    if len(bases) > 1 or any(unit.base for unit in column.stated()):
        pairs = enumerate(zip(column.values, column.units, strict=True))
        row = next(row for row, (value, unit) in pairs if value and not unit.base)
        message = f"{header!r} states no unit here, while other numbers do; add {options}"
        raise table.error(row, message)
    remark = f"{header!r} states no known unit, and is taken to be in {native.name}"
    table.notes.append(f"{remark}.")
    if native != HOURS or any(table.remarks(role)):
        table.casting.grid.warn(f"{remark}; settle it with {options}")


def _converted(
    column: _Measured, is_rate: bool, native: Base | None, target: Base | None
) -> list[float | None]:
    def ratio(unit: Unit) -> tuple[int, int]:
        base = unit.base or native
        size = base.size / target.size if base and target else Fraction(1)
        return (unit.factor * (1 / size if is_rate else size)).as_integer_ratio()

    ratios = {key: ratio(unit) for key, unit in {id(x): x for x in column.units}.items()}
    # Dividing by 10⁹ rounds once, where multiplying by 1e-9 would round twice.
    return [
        value and value * ratios[id(unit)][0] / ratios[id(unit)][1]
        for value, unit in zip(*column, strict=True)
    ]
