"""Boxes of parameters, and the ranges of a and b that they are."""

import math
from typing import Any

import numpy as np

from relsym import _arguments
from relsym.lifedata._likelihood import Likelihood, Ranges
from relsym.lifedata._links import LINEAR
from relsym.lifedata._planes import Plane
from relsym.models.errors import InputError
from relsym.models.lifedata_parameters import SCALE, SHAPE

Box = tuple[tuple[float, float], ...]

_LOG_SHAPES = (-230.0, 23.1)


def checked_box(likelihood: Likelihood | Plane, box: Any) -> Box:
    parameters = likelihood.parameters
    form = ", ".join(f"({name} low, {name} high)" for name in parameters)
    try:
        ends = np.atleast_2d(_arguments.real("box", box))
    except InputError:
        ends = np.empty(0)
    if ends.shape != (len(parameters), 2):
        raise InputError(f"box must be ({form}); got {repr(box)[:80]}")
    for (name, parameter), (low, high) in zip(parameters.items(), ends, strict=True):
        signed = parameter.link is LINEAR
        if not (low < high and (low >= 0 or signed)):
            least = "" if signed else "0 ≤ "
            raise InputError(f"the box of {name} needs {least}low < high; got ({low:g}, {high:g})")
    return tuple((low, high) for low, high in ends.tolist())


def ranges_of(likelihood: Likelihood | Plane, box: Box) -> Ranges:
    ranges = list(likelihood.ranges)
    for (name, parameter), ends in zip(likelihood.parameters.items(), box, strict=True):
        coordinates = np.clip(parameter.coordinate(np.array(ends)), *ranges[parameter.place])
        low, high = sorted(coordinates.tolist())
        if not high - low >= 1e-9:
            raise InputError(
                f"the box of {name} is too narrow: its ends agree to nine digits, or it holds no "
                "possible value"
            )
        if (parameter.place == SHAPE and likelihood.has_shape) and not all(
            math.isinf(each) or _LOG_SHAPES[0] < each < _LOG_SHAPES[1] for each in (low, high)
        ):
            least, most = np.sort(parameter.value(np.log([1e-99, 1e10])))
            raise InputError(
                f"the box of {name} must end at 0, at infinity or within "
                + f"{least:.0e} to {most:.0e}".replace("+", "")
            )
        ranges[parameter.place] = (low, high)
    return ranges[SHAPE], ranges[SCALE]


def box_of(likelihood: Likelihood | Plane, ranges: Ranges) -> Box:
    ends = (each.value(np.array(ranges[each.place])) for each in likelihood.parameters.values())
    return tuple((float(each.min()), float(each.max())) for each in ends)


def widened(likelihood: Likelihood | Plane, ranges: Ranges) -> Ranges:
    """Every end moved out tenfold, as far as it can go."""
    shapes, scales = (
        (max(low - math.log(10), least), min(high + math.log(10), most))
        for (low, high), (least, most) in zip(ranges, likelihood.ranges, strict=True)
    )
    return shapes, scales
