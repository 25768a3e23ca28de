"""Reading the tests of a system's components: pass/fail, timed, or with repairs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from relsym.formats.tables.casting import Casting
from relsym.formats.tables.choices import Choices, column_option
from relsym.formats.tables.measures import measured
from relsym.formats.tables.reading import Reading
from relsym.formats.tables.roles import LOOSE, Column, Holds
from relsym.formats.tables.table import Table, open_table
from relsym.models.errors import InputError, suggestion

COMPONENT = Column("component", ("name", "item", "part", "unit", "элемент", "компонент", "елемент"))
TRIALS = Column(
    "trials",
    (
        *("tests", "demands", "tested", "number tested", "number of trials", "number of tests"),
        *("sample size", "испытания", "випробування"),
    ),
    loose=("n",),
    holds=Holds.COUNTS,
)
FAILURES = Column(
    "failures",
    ("failed", "failure", "fail", "number failed", "number of failures", "отказы", "відмови"),
    loose=("d",),
    holds=Holds.COUNTS,
)
PASSED = Column("passed", ("pass", "passes", "successes", "number passed"), holds=Holds.COUNTS)
TIME = Column(
    "time",
    ("test time", "hours", "operating time", "total time", "exposure", "время", "наработка", "час"),
    holds=Holds.TIMES,
    bare_unit=True,
)
UP_TIME = Column("up_time", ("up times", "time up", "total up time"), holds=Holds.TIMES)
REPAIR_TIME = Column(
    "repair_time",
    (
        *("repair times", "total repair time", "time in repair", "down time", "time down"),
        *("время восстановления", "час відновлення"),
    ),
    holds=Holds.TIMES,
)
REPAIRS = Column(
    "repairs",
    ("repaired", "number of repairs", "восстановления", "відновлення"),
    required=False,
    holds=Holds.COUNTS,
)
SHARED = Column("shared_type", required=False)
ROLES = (COMPONENT, TRIALS, FAILURES, PASSED, TIME, UP_TIME, REPAIR_TIME, REPAIRS, SHARED)


@dataclass(frozen=True)
class Trials:
    """Tests, pooled by type.

    Attributes
    ----------
    totals
        By role and then by type: failures, with trials, or time, or up_time, repair_time and
        repairs.
    types
        The type of each component.
    """

    totals: dict[str, dict[str, Any]]
    types: dict[str, str]
    reading: Reading


def _layout(casting: Casting) -> list[Column]:
    chosen = casting.chosen.keys()

    def has(column: Column) -> bool:
        return bool(casting.candidates(column))

    is_repaired = has(UP_TIME) and (has(REPAIR_TIME) or has(REPAIRS))
    is_settled = chosen & {"trials", "passed", "time"}
    if chosen & {"up_time", "repair_time", "repairs"} or (is_repaired and not is_settled):
        up_time = replace(UP_TIME, loose=(TIME.name, *TIME.aliases), bare_unit=True)
        return [up_time, FAILURES, REPAIR_TIME, REPAIRS]
    time = replace(TIME, loose=(UP_TIME.name, *UP_TIME.aliases))
    counted = casting.candidates(TRIALS) or casting.candidates(PASSED)
    if counted and has(time) and len(chosen & {"trials", "time"}) != 1 and "passed" not in chosen:
        size = {"trials" if has(TRIALS) else "passed": casting.name(counted[0].position)}
        options = column_option(size, {"time": casting.name(casting.candidates(time)[0].position)})
        message = f"needs either a column 'trials' or a column 'time', and not both; add {options}"
        raise casting.grid.error(None, message)
    if "time" in chosen or not (counted or any(x.rank < LOOSE for x in casting.named(TRIALS))):
        if not casting.named(time):
            casting.refuse_misspelt(TRIALS)
            raise casting.missing(TRIALS, ", or the same for time")
        if has(REPAIR_TIME) and "time" not in chosen:
            name = casting.name(casting.named(time)[0].position)
            casting.grid.warn(
                "is read as timed tests, without its times in repair; add "
                f"{column_option({'up_time': name})} for a bound on availability"
            )
        return [time, FAILURES]
    if not has(PASSED):
        return [TRIALS, FAILURES]
    if has(TRIALS):
        return [TRIALS, replace(FAILURES, required=False), PASSED]
    return [FAILURES, PASSED]


def _pass_fail(table: Table) -> dict[str, Sequence[float]]:
    """Trials and failures, from any two of trials, failures and passes."""
    trials = table.counts("trials") if "trials" in table else None
    failures = table.counts("failures", of=trials) if "failures" in table else []
    if "passed" not in table:
        return {"trials": trials or [], "failures": failures}
    passed = table.counts("passed", of=trials)
    trials = trials or [good + bad for good, bad in zip(passed, failures, strict=True)]
    rest = [total - good for total, good in zip(trials, passed, strict=True)]
    for row, count in enumerate(rest):
        if count < 0 or (failures and count != failures[row]):
            option = f"; or add {column_option({'passed': None})}" if failures else ""
            raise table.error(row, f"the passes and failures must add up to the trials{option}")
    return {"trials": trials, "failures": rest}


def _values(table: Table) -> dict[str, Sequence[float]]:
    if "trials" in table or "passed" in table:
        return _pass_fail(table)
    times = {role: table.filled(role, values) for role, values in measured(table).items()}
    counts = {"failures": table.counts("failures")}
    if "repair_time" in table:
        counts["repairs"] = table.counts("repairs" if "repairs" in table else "failures")
    if "repair_time" in table and "repairs" not in table:
        table.notes.append("With no column 'repairs', each failure is taken to have had one.")
    return {**times, **counts}


def _check(name: str, row: dict[str, float]) -> None:
    if row["failures"] > row.get("trials", row["failures"]):
        counts = f"{row['failures']} in {row['trials']}"
        raise InputError(f"{name!r} has more failures than trials: {counts}")
    if row["failures"] and not row.get("time", row.get("up_time", 1)):
        raise InputError(f"{name!r} has failures, but a test time of 0")
    if row.get("repairs") and not row["repair_time"]:
        raise InputError(f"{name!r} has repairs, but they took no time")


def read_trials(
    source: Any, components: Sequence[str], *, ageing: bool = False, **choices: Any
) -> Trials:
    """The tests of `components`, each of which has one row.

    Several short tests of an `ageing` type say less of old age than one long test does, so they
    are not pooled.
    """
    known = set(components)
    casting = open_table(source, ROLES, Choices.of(**choices))
    component = replace(COMPONENT, accepts=known.__contains__)
    table = Table(casting, [component, *_layout(casting), SHARED])
    names, values = table.text("component"), _values(table)
    shared = table.text("shared_type", True) if "shared_type" in table else [""] * len(table)
    totals: dict[str, dict[str, Any]] = {role: {} for role in values}
    types: dict[str, str] = {}
    for row, name in enumerate(names):
        own, kind = {role: column[row] for role, column in values.items()}, shared[row] or name
        try:
            if name not in known:
                raise InputError(f"{name!r} is not in the model{suggestion(name, components)}")
            if name in types:
                raise InputError(f"{name!r} is also on {table.place(names.index(name))}")
            _check(name, own)
            if ageing and own.get("time") and totals["time"].get(kind):
                raise InputError(f"tests of the ageing type {kind!r} cannot be pooled")
        except InputError as error:
            raise table.error(row, error.reason) from None
        types[name] = kind
        for role, value in own.items():
            totals[role][kind] = totals[role].get(kind, 0) + value
    for name in (each for each in components if each not in types):
        raise InputError(f"has no row for {name!r}; give it zeros if it is untested", table.path)
    return Trials(totals, types, table.reading())
