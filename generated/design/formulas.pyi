# Type stubs.
#
# Written by relsym from derivations/design/formulas.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def grouped_mean(
    density: _numpy_typing.ArrayLike,
    start: _numpy_typing.ArrayLike,
    width: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """An interval's part of the mean life.

    Parameters
    ----------
    density : array_like
        Accuracy is checked over: 0 to 1000.
    start : array_like
        Accuracy is checked over: 0 to 1e+06.
    width : array_like
        Accuracy is checked over: 0.001 to 1e+06.

    Returns
    -------
    grouped_mean : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def grouped_rates(
    failed: _numpy_typing.ArrayLike,
    running: _numpy_typing.ArrayLike,
    units: _numpy_typing.ArrayLike,
    width: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Reliability at the end of an interval, and the rates within it.

    Parameters
    ----------
    failed : array_like
        Accuracy is checked over: whole, 0 to 100.
    running : array_like
        Accuracy is checked over: whole, 100 to 1000.
    units : array_like
        Accuracy is checked over: whole, 1000 to 1e+06.
    width : array_like
        Accuracy is checked over: 0.001 to 1e+06.

    Returns
    -------
    reliability : float or ndarray
    unreliability : float or ndarray
    density : float or ndarray
    hazard : float or ndarray
    midpoint_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def unit_reliability(
    target: _numpy_typing.ArrayLike,
    units: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The reliability of each of so many units in series that meets a target.

    Parameters
    ----------
    target : array_like
        Accuracy is checked over: 1e-09 to 1.
    units : array_like
        Accuracy is checked over: whole, 1 to 1000.

    Returns
    -------
    unit_reliability : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def parallel_spares(
    main: _numpy_typing.ArrayLike,
    spare: _numpy_typing.ArrayLike,
    goal: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hot spares, not rounded, from minus the logarithm of each probability of failure.

    Parameters
    ----------
    main : array_like
        Accuracy is checked over: 0 to 10.
    spare : array_like
        Accuracy is checked over: 1e-30 to 600.
    goal : array_like
        Accuracy is checked over: 15 to 600.

    Returns
    -------
    parallel_spares : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def parallel_loss(
    q: _numpy_typing.ArrayLike,
    units: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Minus the logarithm of the reliability of so many units in parallel.

    Parameters
    ----------
    q : array_like
        Accuracy is checked over: 1e-12 to 0.99.
    units : array_like
        Accuracy is checked over: whole, 1 to 1000.

    Returns
    -------
    parallel_loss : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def duplication(
    q: _numpy_typing.ArrayLike,
    units: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The unreliability with each unit duplicated, and with the whole system duplicated.

    Parameters
    ----------
    q : array_like
        Accuracy is checked over: 0 to 1.
    units : array_like
        Accuracy is checked over: whole, 1 to 1000.

    Returns
    -------
    each_unit : float or ndarray
    whole_system : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def series_bounds(
    worst: _numpy_typing.ArrayLike,
    units: _numpy_typing.ArrayLike,
    known: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Bounds on the reliability of a series system, from cumulative hazards.

    Parameters
    ----------
    worst : array_like
        Accuracy is checked over: 0 to 0.3.
    units : array_like
        Accuracy is checked over: whole, 1 to 1000.
    known : array_like
        Accuracy is checked over: 0 to 0.3.

    Returns
    -------
    lower : float or ndarray
    upper : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def efficiency(
    sf: _numpy_typing.ArrayLike,
    cdf: _numpy_typing.ArrayLike,
    price: _numpy_typing.ArrayLike,
    income: _numpy_typing.ArrayLike,
    rent: _numpy_typing.ArrayLike,
    upkeep: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Expected income over expected cost, from the totals up to some time.

    Parameters
    ----------
    sf : array_like
        Accuracy is checked over: 0 to 1.
    cdf : array_like
        Accuracy is checked over: 0 to 1.
    price : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    income : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    rent : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    upkeep : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    efficiency : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def cost_rate(
    cdf: _numpy_typing.ArrayLike,
    replacement_cost: _numpy_typing.ArrayLike,
    failure_cost: _numpy_typing.ArrayLike,
    cycle: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cost of replacements and failures per unit of time.

    Parameters
    ----------
    cdf : array_like
        Accuracy is checked over: 0 to 1.
    replacement_cost : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    failure_cost : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    cycle : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    cost_rate : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def grouped_mean(
        density: _numpy_typing.ArrayLike,
        start: _numpy_typing.ArrayLike,
        width: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def grouped_rates(
        failed: _numpy_typing.ArrayLike,
        running: _numpy_typing.ArrayLike,
        units: _numpy_typing.ArrayLike,
        width: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def unit_reliability(
        target: _numpy_typing.ArrayLike,
        units: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def parallel_spares(
        main: _numpy_typing.ArrayLike,
        spare: _numpy_typing.ArrayLike,
        goal: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def parallel_loss(
        q: _numpy_typing.ArrayLike,
        units: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def duplication(
        q: _numpy_typing.ArrayLike,
        units: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def series_bounds(
        worst: _numpy_typing.ArrayLike,
        units: _numpy_typing.ArrayLike,
        known: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def efficiency(
        sf: _numpy_typing.ArrayLike,
        cdf: _numpy_typing.ArrayLike,
        price: _numpy_typing.ArrayLike,
        income: _numpy_typing.ArrayLike,
        rent: _numpy_typing.ArrayLike,
        upkeep: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def cost_rate(
        cdf: _numpy_typing.ArrayLike,
        replacement_cost: _numpy_typing.ArrayLike,
        failure_cost: _numpy_typing.ArrayLike,
        cycle: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
