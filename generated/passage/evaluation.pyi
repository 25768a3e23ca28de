# Type stubs.
#
# Written by relsym from derivations/passage/evaluation.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def tick(
    p: _numpy_typing.ArrayLike,
    p_above: _numpy_typing.ArrayLike,
    stay: _numpy_typing.ArrayLike,
    arrive: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A level's probability one tick later.

    Parameters
    ----------
    p : array_like
        Accuracy is checked over: 0 to 1.
    p_above : array_like
        Accuracy is checked over: 0 to 1.
    stay : array_like
        Accuracy is checked over: 0 to 1.
    arrive : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    tick : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def late_up_share(
    t: _numpy_typing.ArrayLike,
    mean: _numpy_typing.ArrayLike,
    beyond: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The average of the survival function, from its integral beyond t.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 1 to 1e+09.
    mean : array_like
        Accuracy is checked over: 1e-09 to 1.
    beyond : array_like
        Accuracy is checked over: 0 to 0.5.

    Returns
    -------
    late_up_share : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def last_part(
    fraction: _numpy_typing.ArrayLike,
    degree: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """What a window keeps of one term.

    Parameters
    ----------
    fraction : array_like
        Accuracy is checked over: 0 to 1.
    degree : array_like
        Accuracy is checked over: 1 to 10000.

    Returns
    -------
    last_part : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def mean_stay(
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A level's part of the mean.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 1e-100 to 1e+100.

    Returns
    -------
    mean_stay : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def stay_variance(
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Its part of the variance.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 1e-100 to 1e+100.

    Returns
    -------
    stay_variance : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def symmetric_step(
    fewer: _numpy_typing.ArrayLike,
    lower: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A complete symmetric polynomial with one more rate.

    Parameters
    ----------
    fewer : array_like
        Accuracy is checked over: 1e-100 to 1e+100.
    lower : array_like
        Accuracy is checked over: 1e-100 to 1e+100.
    rate : array_like
        Accuracy is checked over: 1e-100 to 1e+100.

    Returns
    -------
    symmetric_step : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def tick(
        p: _numpy_typing.ArrayLike,
        p_above: _numpy_typing.ArrayLike,
        stay: _numpy_typing.ArrayLike,
        arrive: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def late_up_share(
        t: _numpy_typing.ArrayLike,
        mean: _numpy_typing.ArrayLike,
        beyond: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def last_part(
        fraction: _numpy_typing.ArrayLike,
        degree: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def mean_stay(
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def stay_variance(
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def symmetric_step(
        fewer: _numpy_typing.ArrayLike,
        lower: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

MAX_LEVELS: int
MAX_ORDER: int
BOUND_FLOOR: float
PDF: int
CDF: int
SF: int
DOWN_SHARE: int
UP_SHARE: int
HAZARD: int
CUMULATIVE_HAZARD: int

def at(quantity: int, rates: object, start: int, count: int, t: float) -> float:
    """A quantity of the process ``rates[start : start + count]`` at one time."""

def bounds_at(
    quantity: int, order: int, rates: object, start: int, count: int, t: float, fraction: float
) -> tuple[float, float]:
    """The polynomial bounds on a quantity of that process at one time."""

def moments_of(rates: object, start: int, count: int) -> tuple[float, float]:
    """The mean and the variance of that process's passage time."""

def evaluate(
    quantity: int, rates: object, starts: object, counts: object, times: object, out: object
) -> None:
    """Fill `out` with a quantity of each process ``rates[start : start + count]``.

    The processes take equal, consecutive shares of `times`.
    """

def bound(
    quantity: int,
    order: int,
    rates: object,
    starts: object,
    counts: object,
    times: object,
    fractions: object,
    lower: object,
    upper: object,
) -> None:
    """Fill in the polynomial bounds on `PDF`, `CDF` or `DOWN_SHARE`, laid out as in `evaluate`."""

def moments(
    rates: object, starts: object, counts: object, means: object, variances: object
) -> None:
    """Fill in the mean and the variance of each process's passage time."""
