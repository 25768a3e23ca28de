"""The record of how a table was read."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Reading:
    """How a table was read. Printing it gives the lines that the commands show.

    Attributes
    ----------
    columns, column_units
        The header of the column in each role, and the unit that it states, if any.
    ignored_columns
        The headers of the columns that were left out.
    rows, units
        The rows of data, and the units that they stand for; None for tests, which count trials.
    time_unit
        The one unit of all times and rates that were read, or None if the table names none.
    notes
        What was converted or assumed.
    """

    columns: dict[str, str]
    column_units: dict[str, str]
    ignored_columns: tuple[str, ...]
    rows: int
    units: float | None
    time_unit: str | None
    notes: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        return dict(vars(self))

    def lines(self) -> list[str]:
        size = f"{self.rows} row{'s' * (self.rows != 1)}"
        if self.units is not None:
            size += f", {self.units:.13g} unit{'s' * (self.units != 1)}"
        stated = {role: f" ({unit})" for role, unit in self.column_units.items()}
        roles = (f"{role} = {text!r}{stated.get(role, '')}" for role, text in self.columns.items())
        lines = [f"Read {size}: {', '.join(roles)}."]
        if self.ignored_columns:
            lines.append(f"Left out: {', '.join(map(repr, self.ignored_columns))}.")
        return [*lines, *self.notes]

    def __str__(self) -> str:
        return "\n".join(self.lines())
