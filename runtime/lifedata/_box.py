"""Boxes of parameters, and the ranges of a and b that they are."""

import math
from typing import Any

import numpy as np

from relsym import _arguments
from relsym.lifedata._integration import OPEN, Ranges
from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._quantities import BY_POWER
from relsym.models.errors import InputError
from relsym.models.lifedata_parameters import SCALE, SHAPE

Box = tuple[tuple[float, float], ...]

_LOG_SHAPES = (-230.0, 23.1)


def open_ranges(likelihood: Likelihood) -> Ranges:
    return (OPEN if likelihood.family.has_shape else (0.0, 1.0), OPEN)


def checked_box(likelihood: Likelihood, box: Any) -> Box:
    family = likelihood.family
    form = ", ".join(f"({name} low, {name} high)" for name in family.parameters)
    try:
        ends = np.atleast_2d(_arguments.real("box", box))
    except InputError:
        ends = np.empty(0)
    if ends.shape != (len(family.parameters), 2):
        raise InputError(f"box must be ({form}); got {repr(box)[:80]}")
    for (name, role), (low, high) in zip(family.roles.items(), ends, strict=True):
        if not (low < high and (low >= 0 or not role.power)):
            least = "0 ≤ " if role.power else ""
            raise InputError(f"the box of {name} needs {least}low < high; got ({low:g}, {high:g})")
    return tuple((low, high) for low, high in ends.tolist())


def ranges_of(likelihood: Likelihood, box: Box) -> Ranges:
    ranges = list(open_ranges(likelihood))
    for (name, role), ends in zip(likelihood.family.roles.items(), box, strict=True):
        origin = likelihood.log_unit if role.coordinate == SCALE else 0
        low, high = sorted((BY_POWER[role.power].position(np.array(ends)) - origin).tolist())
        if high - low < 1e-9:
            raise InputError(f"the box of {name} is too narrow: its ends agree to nine digits")
        if role.coordinate == SHAPE and not all(
            math.isinf(each) or _LOG_SHAPES[0] < each < _LOG_SHAPES[1] for each in (low, high)
        ):
            allowed = "1e-99 to 1e10" if role.power > 0 else "1e-10 to 1e99"
            raise InputError(f"the box of {name} must end at 0, at infinity or within {allowed}")
        ranges[role.coordinate] = (low, high)
    return ranges[SHAPE], ranges[SCALE]


def box_of(likelihood: Likelihood, ranges: Ranges) -> Box:
    box = []
    for role in likelihood.family.roles.values():
        origin = likelihood.log_unit if role.coordinate == SCALE else 0
        ends = BY_POWER[role.power].value(np.array(ranges[role.coordinate]) + origin)
        box.append((float(ends.min()), float(ends.max())))
    return tuple(box)


def widened(likelihood: Likelihood, ranges: Ranges) -> Ranges:
    """Every end moved out tenfold."""
    shapes, scales = ((low - math.log(10), high + math.log(10)) for low, high in ranges)
    return (shapes if likelihood.family.has_shape else ranges[SHAPE], scales)
