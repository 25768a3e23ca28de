"""What the user has settled about a table, and how a message spells the option that does so."""

import json
import shlex
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from relsym.models.errors import InputError

DATE_ORDERS = ("dmy", "mdy", "ymd")


@dataclass(frozen=True)
class Choices:
    """The options of every reader of tables. What is left open is found from the table."""

    columns: Mapping[str, Any] = field(default_factory=dict)
    ignore: Collection[str] = ()
    units: Mapping[str, str] = field(default_factory=dict)
    unit: str | None = None
    statuses: Mapping[Any, str] = field(default_factory=dict)
    dates: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    sheet: str | None = None

    @classmethod
    def of(cls, **given: Any) -> "Choices":
        """The keyword arguments of a reader, checked. None leaves a choice open."""
        given = {name: value for name, value in given.items() if value is not None}
        for name in ("columns", "units", "statuses"):
            if not isinstance(given.get(name, {}), Mapping):
                raise InputError(f"{name} must be a dict; got {repr(given[name])[:60]}")
        for name in ("columns", "units"):
            given[name] = {_role(role): value for role, value in given.get(name, {}).items()}
        ignore = given.get("ignore", ())
        is_list = isinstance(ignore, Iterable) and not isinstance(ignore, str)
        given["ignore"] = [str(each) for each in (ignore if is_list else [ignore])]
        if given.get("decimal", ".") not in (".", ","):
            raise InputError(f"decimal must be '.' or ','; got {given['decimal']!r}")
        if given.get("dates", "dmy") not in DATE_ORDERS:
            raise InputError(f"dates must be 'dmy', 'mdy' or 'ymd'; got {given['dates']!r}")
        return cls(**given)


def _role(name: object) -> str:
    return "_".join(str(name).casefold().replace("-", " ").split())


def flags(flag: str, pairs: Mapping[str, str | None]) -> str:
    """The command's options for these pairs, ready to be pasted into a shell."""
    # A terminal would obey the control characters of a cell.
    typed = (f"{key}={value or ''}" for key, value in pairs.items())
    texts = ("".join(c if c.isprintable() else " " for c in text) for text in typed)
    # A value that starts with a dash would pass for an option.
    return " ".join(f"--{flag}{'=' if x[0] == '-' else ' '}{shlex.quote(x)}" for x in texts)


def in_python(keyword: str, value: object) -> str:
    spelt = json.dumps(value, ensure_ascii=False).replace(": null", ": None")
    return f"(in Python, {keyword}={spelt})"


def _options(flag: str, keyword: str, alternatives: tuple[Mapping[str, str | None], ...]) -> str:
    either = " or ".join(flags(flag, each) for each in alternatives)
    return f"{either} {in_python(keyword, alternatives[0])}"


def column_option(*alternatives: Mapping[str, str | None]) -> str:
    return _options("column", "columns", alternatives)


def status_option(*alternatives: Mapping[str, str]) -> str:
    return _options("status", "statuses", alternatives)


def unit_option(*alternatives: Mapping[str, str]) -> str:
    return _options("unit", "units", alternatives)
