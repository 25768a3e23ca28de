"""The functions of a package built from a safety model, which carries a copy of this file."""

import json
import math
from functools import cache
from typing import Any

import numpy as np

from relsym.markov._schedule import Schedule
from relsym.models.errors import InputError
from relsym.models.safety import Group
from relsym.safety._combination import DOWN, FAILING, Combination


@cache
def _read(text: str) -> tuple[dict[str, Any], list[Schedule], int]:
    model = json.loads(text)
    groups = model["groups"]
    return groups, [Schedule(each["table"]) for each in groups.values()], int(model["works"], 16)


def _numbers(name: str, value: Any) -> Any:
    numbers = np.asarray(value)
    if value is None or numbers.dtype.kind not in "biufO":
        raise InputError(f"{name} must be a real number or an array of them; got {value!r}")
    return numbers.astype(float)


def figure(text: str, name: str, time: Any, arguments: tuple[Any, ...]) -> Any:
    """One figure of the model that `text` describes, for its groups' numbers in order."""
    try:
        return _figure(text, name, time, arguments)
    except InputError as error:
        # Without relsym, nobody could name that class, or unpickle it.
        raise ValueError(error.reason) from None


def _figure(text: str, name: str, time: Any, arguments: tuple[Any, ...]) -> Any:
    described, schedules, works = _read(text)
    given, groups = iter(arguments), []
    for label, each in described.items():
        numbers = {key: _numbers(f"{label}_{key}", next(given)) for key in each["keys"]}
        try:
            groups.append(Group(numbers=numbers, **each["layout"]))
        except InputError as error:
            raise InputError(f"group {label!r}: {error.reason}") from None
    function = Combination(groups, schedules, works)
    if name == "pfd":
        time = _numbers("t", time)
        if not ((time >= 0) & (time < math.inf)).all():
            raise InputError("t must be non-negative and finite")
        result = function.at(time)[DOWN]
    elif not ((time := _numbers("mission_time", time)) > 0).all():
        raise InputError("mission_time must be positive")
    elif name == "spurious_trip_rate":
        result = function.trip_rate(time)
    else:
        result = function.mean(time)[FAILING if name == "pfh" else DOWN]
    return result if np.ndim(result) else float(result)
