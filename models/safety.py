"""A voted group of proof-tested units, and a safety function made of such groups.

Built packages carry a copy of this file.
"""

import math
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from relsym.models.errors import InputError

MAX_UNITS = 32
MAX_PARTIAL_TESTS = 1000
MAX_GROUPS = 16

_AMOUNT = (0.0, sys.float_info.max, "non-negative and finite")
_SHARE = (0.0, 1.0, "a fraction in [0, 1]")

RANGES = {
    "undetected_rate": _AMOUNT,
    "test_interval": (sys.float_info.min, sys.float_info.max, "positive and finite"),
    "beta": _SHARE,
    "detected_rate": _AMOUNT,
    "detected_beta": _SHARE,
    "safe_rate": _AMOUNT,
    "safe_beta": _SHARE,
    "repair_time": _AMOUNT,
    "test_repair_time": _AMOUNT,
    "test_coverage": _SHARE,
    "partial_coverage": _SHARE,
    "miss_probability": _SHARE,
}
"""The numbers of a group, each of which may be an array."""
FOLLOWS = {"detected_beta": "beta", "safe_beta": "beta", "test_repair_time": "repair_time"}
"""A number that is not given takes the value of this other one."""
NEUTRAL = dict.fromkeys(RANGES, 0.0) | {"test_coverage": 1.0}
"""The value at which a number has no effect."""


class GroupError(InputError):
    """A group that cannot exist. `key` is the argument at fault."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


def _whole(key: str, value: Any, least: int, most: int) -> int:
    number = isinstance(value, Real) and not isinstance(value, bool)
    if not (number and least <= value <= most and value % 1 == 0):
        shown = repr(value)[:60]
        raise GroupError(key, f"{key} must be one whole number from {least} to {most}; got {shown}")
    return int(value)


@dataclass(frozen=True, eq=False)
class Group:
    """Like units of which `needed` must act. The arguments are those of `relsym.safety.voted`."""

    needed: int
    units: int
    numbers: Mapping[str, Any]
    """Those of `RANGES` that were given."""
    partial_tests: int = 0
    staggered: bool = False
    shutdown: bool = False

    def __post_init__(self) -> None:
        units = _whole("units", self.units, 1, MAX_UNITS)
        vars(self).update(
            units=units,
            needed=_whole("needed", self.needed, 1, units),
            partial_tests=_whole("partial_tests", self.partial_tests, 0, MAX_PARTIAL_TESTS),
        )
        for key in ("staggered", "shutdown"):
            if not isinstance(flag := getattr(self, key), bool | np.bool_):
                raise GroupError(key, f"{key} must be true or false; got {repr(flag)[:60]}")
        for key, value in self.numbers.items():
            (low, high, requirement), values = RANGES[key], np.asarray(value)
            for wrong in values[~((low <= values) & (values <= high))]:
                raise GroupError(key, f"{key} must be {requirement}; got {float(wrong)!r}")
        self._require_consistent()

    def _require_consistent(self) -> None:
        for key in ("detected_rate", "safe_rate"):
            if np.any((self[key] > 0) & (self["repair_time"] == 0)):
                raise GroupError(key, f"a {key} needs a positive repair_time")
        if self.partial_tests and "partial_coverage" not in self.numbers:
            raise GroupError("partial_tests", "partial_tests need a partial_coverage")
        if not self.partial_tests and np.any(self["partial_coverage"] > 0):
            message = "a partial_coverage needs partial_tests, their number between proof tests"
            raise GroupError("partial_coverage", message)
        if np.any(self["partial_coverage"] > self["test_coverage"]):
            message = "partial_coverage must not exceed test_coverage: a proof test finds no less"
            raise GroupError("partial_coverage", message)

    def key_of(self, key: str) -> str:
        """The number that stands in for this one, if it is not given itself."""
        return key if key in self.numbers else FOLLOWS.get(key, key)

    def __getitem__(self, key: str) -> Any:
        return self.numbers.get(self.key_of(key), NEUTRAL[key])

    def require_horizon(self, mission_time: Any) -> None:
        lasting = (self["test_coverage"] < 1) | (self["miss_probability"] == 1)
        if np.any(lasting & (mission_time == math.inf)):
            raise InputError(
                "with a test_coverage below 1, or tests that always miss, some failures are never "
                "found, so an average needs a mission_time: the time until the units are replaced"
            )

    @property
    def fatal(self) -> int:
        """How many dangerous failures defeat the group."""
        return self.units - self.needed + 1

    @property
    def slots(self) -> int:
        """Every test falls at the end of one of so many equal parts of the test interval."""
        return math.lcm(self.units if self.staggered else 1, self.partial_tests + 1)

    @property
    def offsets(self) -> list[int]:
        """For each unit, the slots before its first proof test."""
        if not self.staggered:
            return [self.slots] * self.units
        return [(unit + 1) * self.slots // self.units for unit in range(self.units)]

    @property
    def partial_slots(self) -> int:
        """The slots from one test of a unit to its next, of either kind."""
        return self.slots // (self.partial_tests + 1)

    def __str__(self) -> str:
        return f"{self.needed}-out-of-{self.units}"


@dataclass(frozen=True, eq=False)
class SafetySystem:
    """Independent groups by name, and the `Structure` over those names in which they must work."""

    groups: Mapping[str, Group]
    structure: Any
    works: int
    """Bit k says whether the function works when just the groups of the set bits of k do."""

    def __str__(self) -> str:
        return str(self.structure)
