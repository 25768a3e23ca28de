"""Checks of numeric arguments. Each returns a float for a scalar and a float64 array otherwise."""

import datetime
import math
import sys
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym.models.errors import InputError

Real: TypeAlias = float | NDArray[np.float64]

_LARGEST = sys.float_info.max
_SMALLEST = math.ulp(0.0)


def _calendar_advice(value: Any) -> str | None:
    """What to say of a date or a time difference, whichever library it comes from."""
    try:
        array = np.asarray(value)
    except (TypeError, ValueError):
        return None
    held = set(map(type, array.flat)) if array.dtype.kind == "O" else {array.dtype.type}
    unit = "by the unit of time in use, such as numpy.timedelta64(1, 'h')"
    if any(issubclass(each, np.timedelta64 | datetime.timedelta) for each in held):
        return f"a time difference: divide it {unit}"
    if any(issubclass(each, np.datetime64 | datetime.date) for each in held):
        return f"a date: subtract the start, and divide {unit}"
    return None


def real(name: str, value: ArrayLike) -> Any:
    """`value` as doubles, whatever its range."""
    if isinstance(value, float):
        return float(value)
    try:
        array = np.asarray(value)
        kind = array.dtype.kind
        # Among other objects, NumPy's time difference would be read as a count of its own unit.
        if value is None or kind not in "biufO" or (kind == "O" and _calendar_advice(array)):
            raise TypeError
        # What lies under a mask is no data.
        if array is not value and isinstance(value, np.ndarray) and np.ma.is_masked(value):
            raise TypeError
        return scalar_or_array(array.astype(np.float64, copy=False))
    except (TypeError, ValueError, OverflowError):
        shown = _calendar_advice(value) or repr(value)[:60]
        raise InputError(f"{name} must be a real number or an array of them; got {shown}") from None


def within(name: str, value: ArrayLike, low: float, high: float, requirement: str) -> Any:
    """`value` as doubles in the closed range, which NaN never is."""
    numbers = real(name, value)
    if isinstance(numbers, float):
        if low <= numbers <= high:
            return numbers
        offender = numbers
    elif numbers.size == 0 or (low <= numbers.min() and numbers.max() <= high):
        return numbers
    else:
        offender = float(numbers[~((low <= numbers) & (numbers <= high))][0])
    raise InputError(f"{name} must be {requirement}; got {offender!r}")


def finite(name: str, value: ArrayLike) -> Any:
    return within(name, value, -_LARGEST, _LARGEST, "a finite number")


def positive(name: str, value: ArrayLike) -> Any:
    return within(name, value, _SMALLEST, _LARGEST, "positive and finite")


def non_negative(name: str, value: ArrayLike) -> Any:
    return within(name, value, 0.0, _LARGEST, "non-negative and finite")


def time(name: str, value: ArrayLike) -> Any:
    """A time, which may be infinite."""
    return within(name, value, 0.0, math.inf, "a non-negative time")


def probability(name: str, value: ArrayLike) -> Any:
    return within(name, value, 0.0, 1.0, "a probability in [0, 1]")


def open_probability(name: str, value: ArrayLike) -> Any:
    return within(name, value, _SMALLEST, math.nextafter(1.0, 0.0), "strictly between 0 and 1")


def count(name: str, value: ArrayLike, least: int = 0, most: int = 2**53) -> Any:
    """A whole number, held as a double because that is what kernels take."""
    span = f"of at least {least}" if most == 2**53 else f"from {least} to {most}"
    requirement = f"a whole number {span}"
    numbers = within(name, value, least, most, requirement)
    fractional = np.asarray(numbers)[np.asarray(numbers % 1 != 0)]
    if fractional.size:
        raise InputError(f"{name} must be {requirement}; got {float(fractional[0])!r}")
    return numbers


def common_shape(shapes: Mapping[str, tuple[int, ...]]) -> tuple[int, ...]:
    """The shape to which the arguments of these names and shapes broadcast."""
    arrays = {name: shape for name, shape in shapes.items() if shape}
    try:
        return np.broadcast_shapes(*arrays.values()) if arrays else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in arrays.items())
        raise InputError(f"these shapes do not broadcast together: {listed}") from None


def require_broadcast(**arguments: Any) -> None:
    common_shape({name: np.shape(each) for name, each in arguments.items()})


def single_count(name: str, value: ArrayLike, least: int = 0, most: int = 2**53) -> int:
    """A whole number that sets a size, and so cannot be an array."""
    number = count(name, value, least, most)
    if not isinstance(number, float):
        raise InputError(f"{name} must be one whole number; got {repr(value)[:60]}")
    return int(number)


def scalar_or_array(result: Any) -> Any:
    """A float for a result without dimensions, else the result itself."""
    return float(result) if np.ndim(result) == 0 else result
