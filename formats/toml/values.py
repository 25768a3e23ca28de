"""Taking values out of a parsed TOML file. A mistake names the keys that lead to its line."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from relsym.formats.toml.text import Keys
from relsym.models.errors import InputError, suggestion

COMMON = ("version", "title", "mission_time")


class Fault(Exception):
    """A mistake, and the keys that lead to it."""

    def __init__(self, message: str, *keys: str | int) -> None:
        self.message = message
        self.keys = keys


@contextmanager
def at(*keys: str | int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise Fault(error.reason, *keys) from None


def table(value: Any, keys: Keys, known: Collection[str] | None = None) -> dict[str, Any]:
    """A table of the format's own keys, which may be typed in any case."""
    path = ".".join(map(str, keys))
    if not isinstance(value, dict):
        raise Fault(f"{path} must be a table; got {shown(value)}", *keys)
    found = {}
    for typed, entry in value.items():
        key = typed.casefold()
        if known is not None and key not in known:
            where = f" in [{path}]" if keys else ""
            hint = "; put it above the first table" if key in COMMON else suggestion(typed, known)
            raise Fault(f"unknown key {typed!r}{where}{hint}", *keys, typed)
        if key in found:
            raise Fault(f"the key {key!r} is given twice", *keys, typed)
        found[key] = entry
    return found


def with_floats(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: with_floats(each) for key, each in value.items()}
    if isinstance(value, list):
        return [with_floats(each) for each in value]
    return float(value) if isinstance(value, Decimal) else value


def shown(value: Any) -> str:
    return repr(with_floats(value))[:60]


def not_number(value: Any) -> str:
    return f"the text {shown(value)}" if isinstance(value, str) else shown(value)


def number(value: Any, most: float) -> Decimal | None:
    """The value, if it is a number from 0 to `most`."""
    if type(value) in (int, Decimal) and Decimal(value).is_finite() and 0 <= value <= most:
        return Decimal(value)
    return None


def name(value: Any, *keys: str | int) -> str:
    """Numbers become text, as they are when they stand as keys of a table."""
    if type(value) not in (str, int) or not str(value).strip():
        raise Fault(f"a name must be text or a whole number; got {shown(value)}", *keys)
    return str(value)


def names(value: Any, *keys: str | int) -> list[str]:
    if not isinstance(value, list) or not value:
        raise Fault(f"expected a list of one or more names; got {shown(value)}", *keys)
    return [name(each, *keys, index) for index, each in enumerate(value)]
