"""Which equation numbers of a source are legible in our copy, and which are inferred."""

import re

from relsym.derivations.framework.sources import PASS_FAIL_TESTS, SPARE_PARTS, Source

LEGIBLE = {PASS_FAIL_TESTS: {*range(1, 10), 17}, SPARE_PARTS: {5, 6}}
"""The numbers that still stand beside their equations. The prose refers to the others."""


def placed(equation: str, source: Source | None) -> str:
    """The place, marked if we had to infer which equation one of its numbers belongs to."""
    if source not in LEGIBLE:
        return equation
    numbers = set(map(int, re.findall(r"\((\d+)\)", equation)))
    if numbers <= LEGIBLE[source]:
        return equation
    lost = ", ".join(f"({each})" for each in sorted(numbers - LEGIBLE[source]))
    which = f"{lost} inferred" if numbers & LEGIBLE[source] else "numbering inferred"
    return f"{equation}; {which}"
