"""The roles of life data, and which layout a table has."""

from dataclasses import replace

from relsym.formats.tables import cells, statuses
from relsym.formats.tables.casting import Casting
from relsym.formats.tables.choices import column_option, flags, in_python
from relsym.formats.tables.headers import header_of
from relsym.formats.tables.roles import LOOSE, STATUS, Column, Holds

OPEN_END = cells.MISSING | {"na", "n/a", "nan", "null", ".", "inf", "+inf", "-inf", "infinity", "∞"}
"""What stands for the end of an interval that has none."""

_INFINITE = {"inf", "Inf", "-inf", "-Inf"}
_STARTS = ("start", "start time", "begin", "from", "tstart")
_ENDS = ("end", "end time", "stop", "stop time", "to", "tstop", "finish")
_FAILURE_DATES = (
    *("failure date", "date of failure", "date failed", "failed on", "failed date", "fail date"),
    "дата отказа",
)

TIME = Column(
    "time",
    (
        *("times", "life", "lifetime", "duration", "hours", "days", "cycles", "mileage", "ttf"),
        *("time to failure", "failure time", "operating time", "time to f or s", "time failed"),
        *("state end time", "time at failure", "time to event", "time in service", "run time"),
        *("running time", "service time", "survival time", "test time", "time on test", "futime"),
        *("age at failure", "service life", "время", "наработка", "час", "напрацювання"),
    ),
    loose=("t", "age", "distance", "odometer", "end age", "exit age", "exit", *_ENDS),
    holds=Holds.TIMES,
    bare_unit=True,
)
COUNT = Column(
    "count",
    (
        *("counts", "quantity", "qty", "units", "number of units", "no of units", "frequency"),
        *("number in state", "number in group", "freq", "case weight", "weights"),
        *("количество", "кол-во", "число", "кількість"),
    ),
    required=False,
    loose=("n",),
    holds=Holds.COUNTS,
)
LAST_WORKING = Column(
    "last_working",
    ("last inspected", "last inspection", "last good", "last seen working", "interval start"),
    required=False,
    holds=Holds.TIMES,
    follows="time",
)
ENTRY = Column(
    "entry",
    (
        *("entry time", "entry age", "age at entry", "time at entry", "start age", "age at start"),
        *("left truncation", "truncation time", "truncation"),
    ),
    required=False,
    holds=Holds.TIMES,
    follows="time",
    strict=False,
)
MODE = Column("mode", ("failure mode", "mode of failure", "вид отказа"), False, strict=False)
LOWER = Column(
    "lower",
    ("lower bound", "lower limit", "lower time", "time lower", "last pass", *LAST_WORKING.aliases),
    loose=("left", "l", "xl", "low"),
    holds=Holds.TIMES,
    follows="upper",
)
UPPER = Column(
    "upper",
    ("upper bound", "upper limit", "upper time", "time upper", "first fail", "interval end"),
    loose=("right", "r", "u", "xr", "high"),
    holds=Holds.TIMES,
)
INSTALLED = Column(
    "installed",
    (
        *("install date", "installation date", "date installed", "installed on", "installation"),
        *("date of installation", "in service date", "date in service", "start date", "date in"),
        *("commissioned", "дата установки", *_STARTS),
    ),
    holds=Holds.DATES,
)
REMOVED = Column(
    "removed",
    (
        *("removal date", "date removed", "removed on", "date of removal", "removal", "end date"),
        *("date out", "date of return", "return date", "дата снятия", *_FAILURE_DATES, *_ENDS),
    ),
    loose=("failed",),
    holds=Holds.DATES,
)
FAILURES = Column(
    "failures",
    (
        *("failed", "failure", "number failed", "no failed", "n failed", "number of failures"),
        *(
            "no of failures",
            "qty failed",
            "units failed",
            "failed units",
            "events",
            "deaths",
            "отказы",
        ),
    ),
    loose=("f", "fail", "fails"),
    holds=Holds.COUNTS,
)
SUSPENSIONS = Column(
    "suspensions",
    (
        *("suspended", "suspension", "censored", "right censored", "survivors", "survived"),
        *("number suspended", "number censored", "no suspended", "n censored", "n suspended"),
        *(
            "number of suspensions",
            "no of suspensions",
            "qty suspended",
            "units suspended",
            "suspended units",
        ),
        *("withdrawn", "passed", "not failed", "unfailed", "приостановки"),
    ),
    loose=("s", "c", "pass"),
    holds=Holds.COUNTS,
)
FOUND_FAILED = Column("found_failed", ("left censored",), False, holds=Holds.COUNTS, strict=False)

ROLES = (
    *(TIME, STATUS, COUNT, LAST_WORKING, ENTRY, MODE, LOWER, UPPER, INSTALLED, REMOVED),
    *(FAILURES, SUSPENSIONS, FOUND_FAILED),
)
_START = replace(LOWER, aliases=_STARTS, loose=())
_END = replace(UPPER, aliases=_ENDS, loose=())
ALL_FAILED = "--all-failed (in Python, all_failed=True)"
FAILURE_DATE = Column("failure_date", _FAILURE_DATES, loose=("failed",))


def layout(casting: Casting, all_failed: bool) -> list[Column]:
    """The roles that this table is to be read in."""
    lives = _lives(casting, all_failed)
    roles = {each.name for each in lives}
    count, entry = COUNT, ENTRY
    if "upper" in roles:
        # Beside times, "weight" is as often a mass; beside bounds, it is R's and lifelines' word.
        count = replace(COUNT, aliases=(*COUNT.aliases, "weight", "number", *FAILURES.ranks))
        count = replace(count, aliases=tuple(x for x in count.aliases if x not in STATUS.ranks))
        entry = replace(ENTRY, follows="upper")
    return [*lives, *_outcomes(casting, roles, all_failed), count, entry, MODE]


def _pair(casting: Casting, first: Column, second: Column) -> bool:
    """Whether both are there. One may be empty, as when nothing has failed."""
    found = [casting.candidates(each) for each in (first, second)]
    empty = [
        [x for x in casting.named(each) if not set(casting.sample(x.position)) - _INFINITE]
        for each in (first, second)
    ]
    return any(found) and all(one or other for one, other in zip(found, empty, strict=True))


def _lives(casting: Casting, all_failed: bool) -> list[Column]:
    """The roles that say how long each unit lived."""
    times, dated = [TIME, LAST_WORKING], [INSTALLED, replace(REMOVED, required=False)]
    chosen = casting.chosen.keys()
    if chosen & {"installed", "removed"}:
        return dated
    if chosen & {"lower", "upper"}:
        return [
            replace(LOWER, loose=LOWER.loose + _STARTS),
            replace(UPPER, loose=UPPER.loose + _ENDS),
        ]
    candidates = casting.candidates(TIME)
    if "last_working" in chosen or any(each.rank < LOOSE for each in candidates):
        return times
    is_bounded, has_dates = _pair(casting, LOWER, UPPER), bool(casting.candidates(INSTALLED))
    has_span = _pair(casting, _START, _END)
    if is_bounded and casting.named(LOWER)[0].rank < LOOSE:
        return [LOWER, UPPER]
    if has_dates and not (candidates and _is_age(casting, candidates[0].position)):
        return dated if _pair(casting, INSTALLED, REMOVED) or not candidates else times
    if is_bounded and (candidates or has_span):
        lower, upper = (casting.name(casting.named(x)[0].position) for x in (LOWER, UPPER))
        options = column_option({"lower": lower, "upper": upper}, {"lower": None})
        message = f"{lower!r} and {upper!r} may be the bounds of the life, or not; add {options}"
        raise casting.grid.error(None, message)
    if is_bounded:
        return [LOWER, UPPER]
    if has_span:
        return _start_and_end(casting, all_failed)
    if not candidates:
        _ask_about_readings(casting)
    return times


def _ask_about_readings(casting: Casting) -> None:
    """Numbers where dates belong are a meter's readings, or a spreadsheet's count of days."""
    roles = [replace(each, holds=Holds.TIMES) for each in (INSTALLED, REMOVED)]
    if all(found := [casting.candidates(each) for each in roles]):
        first, last = (casting.name(each[0].position) for each in found)
        option = column_option({"installed": first, "removed": last})
        message = f"{first!r} and {last!r} hold no dates; if the life is their difference, add"
        raise casting.grid.error(None, f"{message} {option}")


def _is_age(casting: Casting, position: int) -> bool:
    """An age beside dates is most often their difference. Says that it is preferred to them."""
    if header_of(casting.grid.headers[position]).key not in ("age", "t"):
        return False
    name, installed = (casting.name(x) for x in (position, casting.named(INSTALLED)[0].position))
    options = column_option({"time": name}, {"installed": installed})
    casting.grid.warn(f"the life is taken from {name!r}, not from dates; settle it with {options}")
    return True


def _start_and_end(casting: Casting, all_failed: bool) -> list[Column]:
    found = [casting.candidates(each) or casting.named(each) for each in (_START, _END)]
    at = [each[0].position for each in found]
    starts, ends = (casting.grid.columns[each] for each in at)
    has_status = all_failed or casting.candidates(STATUS)
    if has_status and all(set(cells.readings(cell).values()) == {0} for cell in set(starts)):
        casting.chosen.setdefault("entry", at[0])
        return [TIME, LAST_WORKING]
    # Minitab's arbitrary censoring: no status, and an asterisk for an end that is open.
    if not has_status and any(cell.casefold() in OPEN_END for cell in starts + ends):
        return [_START, _END]
    start, end = map(casting.name, at)
    ways = {
        "the life is their difference": {"installed": start, "removed": end},
        "the unit entered at the first age": {"entry": start, "time": end},
        "it failed between them": {"lower": start, "upper": end},
    }
    if has_status:
        ways["it failed between them"] = {"last_working": start, "time": end}
    options = "; ".join(f"if {way}, add {flags('column', each)}" for way, each in ways.items())
    python = in_python("columns", {"entry": start, "time": end})
    raise casting.grid.error(
        None, f"{start!r} and {end!r} may mean three things: {options} {python}"
    )


def _outcomes(casting: Casting, lives: set[str], all_failed: bool) -> list[Column]:
    """The roles that say what became of the units: a status, or a count for each outcome."""
    chosen = casting.chosen.keys()
    failures, suspensions = casting.candidates(FAILURES), casting.candidates(SUSPENSIONS)
    counted = {each.position for each in failures + suspensions}
    told = [each for each in casting.candidates(STATUS) if each.position not in counted]
    has_both = _pair(casting, FAILURES, SUSPENSIONS)
    if chosen & {"failures", "suspensions", "found_failed"} or (has_both and not told):
        is_complete = all_failed or "suspensions" in casting.off or "upper" in lives
        return [
            replace(FAILURES, required="found_failed" not in chosen),
            replace(SUSPENSIONS, required=not is_complete),
            FOUND_FAILED,
        ]
    if failures and not told and "status" not in chosen and "upper" not in lives:
        at = failures[0].position
        name, is_flag = (
            casting.name(at),
            all(statuses.flag(x) is not None for x in casting.sample(at)),
        )
        if not (is_flag and STATUS.claim(header_of(casting.grid.headers[at]))):
            if all_failed and not (is_flag and len(casting.sample(at)) > 1):
                return [FAILURES, FOUND_FAILED]
            counts = flags("column", {"failures": name, "suspensions": None})
            raise casting.grid.error(
                None,
                f"{name!r} has no column of suspensions beside it. If it counts the failures and "
                f"no unit survived, add {counts}; if it is a status, add "
                f"{flags('column', {'status': name})} {in_python('columns', {'status': name})}",
            )
    if all_failed or "time" not in lives or has_plus_signs(casting):
        return [replace(STATUS, required=False, loose=() if all_failed else STATUS.loose)]
    if not casting.candidates(STATUS) and all(x.rank == LOOSE for x in casting.named(STATUS)):
        if not casting.named(TIME):
            return [STATUS]
        casting.refuse_misspelt(STATUS)
        raise casting.missing(STATUS, f"; or, if no unit survived, {ALL_FAILED}")
    return [STATUS]


def has_plus_signs(casting: Casting) -> bool:
    """R prints a censored time as 12+."""
    columns = (casting.grid.columns[each.position] for each in casting.candidates(TIME)[:1])
    return any(cell.endswith("+") for column in columns for cell in column)
