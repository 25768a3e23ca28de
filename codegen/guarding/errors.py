"""The forms in which an error is carried. Each stays a build-time number for as long as it can.

With u = 2⁻⁵³ and η = 2⁻¹⁰⁷⁴, a computed value v differs from the true one by at most

    u · (factor · size + extra) + η · tiny

`size` is |v| until a sum can cancel, and from then on what v would be if nothing cancelled. `extra`
is what a loop has gathered, and `tiny` what underflow may have cost.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import NamedTuple

from relsym.codegen.lowering.values import Value

UNIT = 2.0**-53
TINY_IN_UNITS = 2.0**-1021
# First-order bounds hold, to one part in a million, while a relative error is below this many u.
LINEAR = 2.0**30


@dataclass(frozen=True)
class Factor:
    """A constant plus multiples of non-negative nodes, such as the arguments of exponentials."""

    constant: float = 0.0
    nodes: Mapping[int, float] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.constant or self.nodes)

    def __add__(self, other: "Factor | float") -> "Factor":
        if not isinstance(other, Factor):
            return Factor(self.constant + other, self.nodes)
        nodes = {
            n: self.nodes.get(n, 0) + other.nodes.get(n, 0) for n in {**self.nodes, **other.nodes}
        }
        return Factor(self.constant + other.constant, nodes)

    def __or__(self, other: "Factor") -> "Factor":
        """At least either."""
        nodes = {
            n: max(self.nodes.get(n, 0), other.nodes.get(n, 0))
            for n in {**self.nodes, **other.nodes}
        }
        return Factor(max(self.constant, other.constant), nodes)

    def __mul__(self, scale: float) -> "Factor":
        nodes = {number: weight * scale for number, weight in self.nodes.items() if scale}
        return Factor(self.constant * scale, nodes)


class Growth(NamedTuple):
    """A bound of the form weight · Fᶠ · Vᵛ, which is never above `worst`.

    F and V are the largest of 1 and the sizes of some nodes, which `leaves` has as bits: those that
    are computed once, and those that are computed for each point. So it costs little at run time.
    """

    worst: float = 1.0
    weight: float = 1.0
    fixed: int = 0
    varying: int = 0
    leaves: int = 0

    def plus(self, other: "Growth | None") -> "Growth":
        if other is None:
            return self
        degrees = max(self.fixed, other.fixed), max(self.varying, other.varying)
        sizes = self.worst + other.worst, self.weight + other.weight
        return Growth(*sizes, *degrees, self.leaves | other.leaves)

    def times(self, other: "Growth") -> "Growth":
        degrees = self.fixed + other.fixed, self.varying + other.varying
        sizes = self.worst * other.worst, self.weight * other.weight
        return Growth(*sizes, *degrees, self.leaves | other.leaves)


def fixed_growth(bound: float) -> Growth:
    return Growth(max(bound, 1.0), max(bound, 1.0))


def joined(*parts: Growth | None) -> Growth | None:
    total = None
    for each in parts:
        total = each.plus(total) if each else total
    return total


class Overflow(IntEnum):
    NEVER = 0
    HERE = 1
    """An infinite value stands for one that is too large for a double."""
    EARLIER = 2
    """A value that is not finite may stand for anything."""


@dataclass(frozen=True)
class Error:
    factor: Factor = Factor()
    size: Value | None = None
    extra: Value | None = None
    tiny: Growth | None = None
    overflow: Overflow = Overflow.NEVER
    doubts: int = 0
    """The run-time conditions, as bits, under which this bound may not hold."""

    @property
    def is_relative(self) -> bool:
        """Whether rounding has left the sign certain, underflow apart."""
        return self.size is None and self.extra is None

    @property
    def is_exact(self) -> bool:
        return self.is_relative and not self.factor and self.tiny is None

    def doubting(self, doubts: int) -> "Error":
        return replace(self, doubts=self.doubts | doubts) if doubts else self


def is_power_of_two(value: float | None) -> bool:
    return value is not None and math.isfinite(value) and abs(math.frexp(value)[0]) == 0.5
