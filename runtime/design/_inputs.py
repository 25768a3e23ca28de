"""Checks that several design tools share."""

from fractions import Fraction
from typing import Any

import numpy as np

from relsym.models.errors import InputError


def one(name: str, value: Any) -> float:
    """A checked value that may not be an array."""
    if not isinstance(value, float):
        raise InputError(f"{name} must be one number; got an array of shape {np.shape(value)}")
    return value


def columns(**values: Any) -> list[Any]:
    """Checked lists of one length. The first sets it, and one number may stand for any other."""
    first = next(iter(values))
    shape = np.shape(values[first])
    if len(shape) != 1 or not shape[0]:
        raise InputError(f"{first} must be a list of one or more numbers")
    for name, value in values.items():
        if np.shape(value) not in ((), shape):
            raise InputError(f"{name} must be one number or a list of {shape[0]}, like {first}")
    return [np.broadcast_to(value, shape) for value in values.values()]


def as_typed(value: float) -> Fraction:
    """The shortest decimal that gives this double: 0.1 is a tenth."""
    return Fraction(repr(float(value)))
