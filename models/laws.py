"""A law of the time to failure, or a standby group, as a model file names it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from relsym.models.errors import InputError, suggestion

MOST_SPARES = 100_000
MOST_IN_SEQUENCE = 1_000


class LawError(InputError):
    """A law that cannot be read. `key` is the entry at fault."""

    def __init__(self, message: str, key: str = "law") -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True)
class Law:
    """The name of a law and its arguments, which bear the names that they have in Python."""

    name: str
    parameters: Mapping[str, Any]

    def __str__(self) -> str:
        given = ", ".join(f"{key}={value!r}" for key, value in self.parameters.items())
        return f"{self.name}({given})"

    def __hash__(self) -> int:
        return hash((self.name, frozenset(self.parameters.items())))


Reader = Callable[[str, Any], Any]


def _number(requirement: str, admits: Callable[[float], bool], kind: type = float) -> Reader:
    def read(key: str, value: Any) -> Any:
        numeric = isinstance(value, int | float) and not isinstance(value, bool)
        if not (numeric and abs(value) <= math.nextafter(math.inf, 0) and admits(value)):
            raise LawError(f"{key} must be {requirement}; got {repr(value)[:60]}", key)
        return kind(value)

    return read


def _whole(least: int) -> Reader:
    requirement = f"a whole number from {least} to {MOST_SPARES}"
    return _number(requirement, lambda n: least <= n <= MOST_SPARES and n % 1 == 0, int)


_FINITE = _number("a finite number", lambda x: True)
_POSITIVE = _number("positive and finite", lambda x: x > 0)
_NON_NEGATIVE = _number("non-negative and finite", lambda x: x >= 0)
_PROBABILITY = _number("a probability in [0, 1]", lambda x: 0 <= x <= 1)


def _flag(key: str, value: Any) -> bool:
    if not isinstance(value, bool):
        raise LawError(f"{key} must be true or false; got {repr(value)[:60]}", key)
    return value


def _rates(key: str, value: Any) -> tuple[float, ...]:
    if not isinstance(value, list | tuple) or not 1 <= len(value) <= MOST_IN_SEQUENCE:
        raise LawError(f"{key} must be a list of 1 to {MOST_IN_SEQUENCE} failure rates", key)
    return tuple(_POSITIVE(key, each) for each in value)


_GROUP = {"rate": _NON_NEGATIVE, "spares": _whole(0)}
LAWS: Mapping[str, Mapping[str, Reader]] = {
    "exponential": {"rate": _NON_NEGATIVE},
    "weibull": {"shape": _POSITIVE, "scale": _POSITIVE, "location": _NON_NEGATIVE},
    "gamma": {"shape": _POSITIVE, "rate": _POSITIVE},
    "rayleigh": {"sigma": _POSITIVE},
    "normal": {"mu": _NON_NEGATIVE, "sigma": _POSITIVE},
    "lognormal": {"mu": _FINITE, "sigma": _POSITIVE},
    "hot": _GROUP,
    "cold": {**_GROUP, "switch_failure": _PROBABILITY},
    "warm": {**_GROUP, "standby_rate": _NON_NEGATIVE, "switch_failure": _PROBABILITY},
    "switched": {**_GROUP, "switch_rate": _NON_NEGATIVE, "main_switched": _flag},
    "sequence": {"rates": _rates, "switch_failure": _PROBABILITY},
    "k_out_of_n": {"rate": _NON_NEGATIVE, "needed": _whole(1), "units": _whole(1)},
}
_OPTIONAL = {"location", "switch_failure", "main_switched"}


def read_law(entries: Mapping[str, Any]) -> Law:
    """The law that a component's table states, such as ``{"law": "exponential", "rate": 1e-4}``."""
    stated = entries.get("law")
    name = stated.strip().casefold().replace("-", "_") if isinstance(stated, str) else None
    if name is None or name not in LAWS:
        raise LawError(f"unknown law {repr(stated)[:60]}{suggestion(stated, LAWS)}")
    readers = LAWS[name]
    for key in entries:
        if key != "law" and key not in readers:
            raise LawError(f"the {name} law takes no {key!r}{suggestion(key, readers)}", key)
    if missing := [key for key in readers if key not in entries and key not in _OPTIONAL]:
        raise LawError(f"the {name} law needs {' and '.join(map(repr, missing))}")
    parameters = {key: read(key, entries[key]) for key, read in readers.items() if key in entries}
    if name == "k_out_of_n" and parameters["needed"] > parameters["units"]:
        needed, units = parameters["needed"], parameters["units"]
        raise LawError(f"needed must be at most units, which is {units}; got {needed}", "needed")
    if parameters.get("main_switched") is False and parameters["spares"] > MOST_IN_SEQUENCE:
        reason = f"spares must be at most {MOST_IN_SEQUENCE} if the main unit has no switch"
        raise LawError(reason, "spares")
    return Law(name, parameters)
