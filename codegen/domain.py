"""Where a kernel's arguments may lie, and where its accuracy is promised."""

import math
import sys
from dataclasses import dataclass

from relsym.codegen.errors import CodegenError

_LARGEST = sys.float_info.max


@dataclass(frozen=True)
class Limits:
    """The closed range of values that a checked call admits, and how its error puts that."""

    low: float
    high: float
    requirement: str
    whole: bool = False


NUMBER = Limits(-math.inf, math.inf, "a number")
FINITE = Limits(-_LARGEST, _LARGEST, "a finite number")
TIME = Limits(0.0, math.inf, "a non-negative time")
NON_NEGATIVE = Limits(0.0, _LARGEST, "non-negative and finite")
POSITIVE = Limits(math.ulp(0.0), _LARGEST, "positive and finite")
PROBABILITY = Limits(0.0, 1.0, "a probability in [0, 1]")
COUNT = Limits(0.0, 2.0**53, "a whole number of at least 0", whole=True)


@dataclass(frozen=True)
class Domain:
    """The range of one argument over which a kernel is compared with mpmath.

    Parameters
    ----------
    low, high
        The ends, both finite and both sampled.
    admits
        The wider range outside which the kernel's checked call raises ``ValueError``.
    smallest
        If the range reaches zero, the least magnitude sampled besides zero itself.
    """

    low: float
    high: float
    admits: Limits = NUMBER
    smallest: float = 1e-18

    def __post_init__(self) -> None:
        ends = [float(self.low), float(self.high)]
        if not (all(map(math.isfinite, ends)) and ends[0] <= ends[1]):
            raise CodegenError(f"a domain needs finite ends in order; got {ends}")
        if ends[0] < self.admits.low or ends[1] > self.admits.high:
            raise CodegenError(
                f"the domain {ends} has values that are not {self.admits.requirement}"
            )

    def __str__(self) -> str:
        return f"{'whole, ' * self.admits.whole}{float(self.low):g} to {float(self.high):g}"
