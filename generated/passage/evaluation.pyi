# Type stubs.
#
# Written by relsym from derivations/passage/evaluation.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def tick_shares(
    rate: _numpy_typing.ArrayLike,
    q: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """What a level keeps at a tick, and what it passes on.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 1e-100 to 1e+100.
    q : array_like
        Accuracy is checked over: 1e-100 to 1e+100.

    Returns
    -------
    stay : float or ndarray
    arrive : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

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

def no_tick(
    ticks: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The chance of no tick.

    Parameters
    ----------
    ticks : array_like
        Accuracy is checked over: 0 to 128.

    Returns
    -------
    no_tick : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def poisson_step(
    chance: _numpy_typing.ArrayLike,
    total: _numpy_typing.ArrayLike,
    weight: _numpy_typing.ArrayLike,
    ticks: _numpy_typing.ArrayLike,
    inverse: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """One term of a Poisson mean.

    Parameters
    ----------
    chance : array_like
        Accuracy is checked over: 0 to 1.
    total : array_like
        Accuracy is checked over: 0 to 1.
    weight : array_like
        Accuracy is checked over: 0 to 1.
    ticks : array_like
        Accuracy is checked over: 0 to 128.
    inverse : array_like
        Accuracy is checked over: 0.00260417 to 1.

    Returns
    -------
    chance : float or ndarray
    total : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def averaged_weight(
    total: _numpy_typing.ArrayLike,
    weight: _numpy_typing.ArrayLike,
    inverse: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sum of the weights so far, and their average.

    Parameters
    ----------
    total : array_like
        Accuracy is checked over: 0 to 384.
    weight : array_like
        Accuracy is checked over: 0 to 1.
    inverse : array_like
        Accuracy is checked over: 0.00260417 to 1.

    Returns
    -------
    total : float or ndarray
    average : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def outflow(
    rate: _numpy_typing.ArrayLike,
    p: _numpy_typing.ArrayLike,
    lasting: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard, or with `lasting` 1 the density.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 1e-100 to 1e+100.
    p : array_like
        Accuracy is checked over: 0 to 1.
    lasting : array_like
        Accuracy is checked over: 1e-100 to 1.

    Returns
    -------
    outflow : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def accumulated_hazard(
    failing: _numpy_typing.ArrayLike,
    lasting: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative hazard, from the distribution and survival functions.

    Parameters
    ----------
    failing : array_like
        Accuracy is checked over: 0 to 1.
    lasting : array_like
        Accuracy is checked over: 1e-100 to 1.

    Returns
    -------
    accumulated_hazard : float or ndarray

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

def term_ratio(
    growth: _numpy_typing.ArrayLike,
    degree: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A term over the one before it.

    Parameters
    ----------
    growth : array_like
        Accuracy is checked over: 1e-100 to 1e+100.
    degree : array_like
        Accuracy is checked over: 1 to 10000.

    Returns
    -------
    term_ratio : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def alternating_sums(
    t: _numpy_typing.ArrayLike,
    fraction: _numpy_typing.ArrayLike,
    first: _numpy_typing.ArrayLike,
    r: _numpy_typing.ArrayLike,
    odd: _numpy_typing.ArrayLike,
    pair: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The polynomial bounds over their leading term, rounded outward.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 10.
    fraction : array_like
        Accuracy is checked over: 0 to 1.
    first : array_like
        Accuracy is checked over: 0 to 1.
    r : array_like
        Accuracy is checked over: 0 to 5000.
    odd : array_like, with order values on its last axis
        Accuracy is checked over: 0 to 4.
    pair : array_like, with order values on its last axis
        Accuracy is checked over: 0 to 4.

    Returns
    -------
    lower : float or ndarray
    upper : float or ndarray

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

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def tick_shares(
        rate: _numpy_typing.ArrayLike,
        q: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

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
    def no_tick(
        ticks: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def poisson_step(
        chance: _numpy_typing.ArrayLike,
        total: _numpy_typing.ArrayLike,
        weight: _numpy_typing.ArrayLike,
        ticks: _numpy_typing.ArrayLike,
        inverse: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def averaged_weight(
        total: _numpy_typing.ArrayLike,
        weight: _numpy_typing.ArrayLike,
        inverse: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def outflow(
        rate: _numpy_typing.ArrayLike,
        p: _numpy_typing.ArrayLike,
        lasting: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def accumulated_hazard(
        failing: _numpy_typing.ArrayLike,
        lasting: _numpy_typing.ArrayLike,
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
    def symmetric_step(
        fewer: _numpy_typing.ArrayLike,
        lower: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def term_ratio(
        growth: _numpy_typing.ArrayLike,
        degree: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def alternating_sums(
        t: _numpy_typing.ArrayLike,
        fraction: _numpy_typing.ArrayLike,
        first: _numpy_typing.ArrayLike,
        r: _numpy_typing.ArrayLike,
        odd: _numpy_typing.ArrayLike,
        pair: _numpy_typing.ArrayLike,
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
