"""Alignments: shares of the mission time, each with its own setting of house events."""

import math
from collections.abc import Iterable

from relsym.formats.openpsa.definitions import by_name
from relsym.formats.openpsa.elements import Element, Unsupported
from relsym.formats.openpsa.formulas import Formulas

_ROUNDING = 1e-4


def read_alignments(
    elements: Iterable[Element], formulas: Formulas
) -> dict[str, dict[str, tuple[float, int]]]:
    """For each phase of each alignment, its share of the time and the house events it flips."""
    found = {}
    for name, alignment in by_name(elements).items():
        alignment.allow("name")
        for each in alignment.children:
            if each.tag != "define-phase":
                raise each.unexpected("a phase", ["define-phase"])
        phases = by_name(alignment.children).items()
        found[name] = {key: (_fraction(each), _flipped(each, formulas)) for key, each in phases}
        total = sum(fraction for fraction, _ in found[name].values())
        if abs(total - 1) > _ROUNDING:
            raise alignment.error(f"the time fractions must add up to 1; these give {total:g}")
    return found


def _fraction(phase: Element) -> float:
    phase.allow("name", "time-fraction")
    text = phase.get("time-fraction")
    try:
        fraction = float(text)
    except ValueError:
        fraction = math.nan
    if not 0 < fraction <= 1:
        raise phase.error(f"time-fraction must be above 0 and at most 1; got {text[:60]!r}")
    return fraction


def _flipped(phase: Element, formulas: Formulas) -> int:
    flipped = 0
    for each in phase.children:
        if each.tag != "set-house-event":
            raise Unsupported(each, "a phase may only set house events")
        flipped = formulas.setting(each, flipped)
    return flipped
