# Type stubs.
#
# Written by relsym from derivations/safety/simplified.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def overlap(
    units: _numpy_typing.ArrayLike,
    count: _numpy_typing.ArrayLike,
    hidden: _numpy_typing.ArrayLike,
    ages: _numpy_typing.ArrayLike,
    undetected_rate: _numpy_typing.ArrayLike,
    beta: _numpy_typing.ArrayLike,
    detected_rate: _numpy_typing.ArrayLike,
    detected_beta: _numpy_typing.ArrayLike,
    repair_time: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The chance that several units of a group are down independently, to leading order.

    Parameters
    ----------
    units : array_like
        Accuracy is checked over: whole, 0 to 8.
    count : array_like
        Accuracy is checked over: whole, 0 to 8.
    hidden : array_like
        Accuracy is checked over: whole, 0 to 8.
    ages : array_like
        Accuracy is checked over: 0 to 1e+06.
    undetected_rate : array_like
        Accuracy is checked over: 0 to 0.01.
    beta : array_like
        Accuracy is checked over: 0 to 1.
    detected_rate : array_like
        Accuracy is checked over: 0 to 0.01.
    detected_beta : array_like
        Accuracy is checked over: 0 to 1.
    repair_time : array_like
        Accuracy is checked over: 0 to 1e+06.

    Returns
    -------
    overlap : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def figures(
    needed: _numpy_typing.ArrayLike,
    fatal: _numpy_typing.ArrayLike,
    shutdown: _numpy_typing.ArrayLike,
    undetected_rate: _numpy_typing.ArrayLike,
    beta: _numpy_typing.ArrayLike,
    detected_rate: _numpy_typing.ArrayLike,
    detected_beta: _numpy_typing.ArrayLike,
    safe_rate: _numpy_typing.ArrayLike,
    safe_beta: _numpy_typing.ArrayLike,
    fatal_hidden: _numpy_typing.ArrayLike,
    fatal_known: _numpy_typing.ArrayLike,
    critical_hidden: _numpy_typing.ArrayLike,
    critical_known: _numpy_typing.ArrayLike,
    near_trip: _numpy_typing.ArrayLike,
    common_age: _numpy_typing.ArrayLike,
    restoration: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The simplified average PFD, PFH and spurious-trip rate of a group.

    Parameters
    ----------
    needed : array_like
        Accuracy is checked over: whole, 0 to 8.
    fatal : array_like
        Accuracy is checked over: whole, 0 to 8.
    shutdown : array_like
        Accuracy is checked over: whole, 0 to 1.
    undetected_rate : array_like
        Accuracy is checked over: 0 to 0.01.
    beta : array_like
        Accuracy is checked over: 0 to 1.
    detected_rate : array_like
        Accuracy is checked over: 0 to 0.01.
    detected_beta : array_like
        Accuracy is checked over: 0 to 1.
    safe_rate : array_like
        Accuracy is checked over: 0 to 0.01.
    safe_beta : array_like
        Accuracy is checked over: 0 to 1.
    fatal_hidden : array_like
        Accuracy is checked over: 0 to 1.
    fatal_known : array_like
        Accuracy is checked over: 0 to 1.
    critical_hidden : array_like
        Accuracy is checked over: 0 to 1.
    critical_known : array_like
        Accuracy is checked over: 0 to 1.
    near_trip : array_like
        Accuracy is checked over: 0 to 1.
    common_age : array_like
        Accuracy is checked over: 0 to 1e+06.
    restoration : array_like
        Accuracy is checked over: 0 to 1e+06.

    Returns
    -------
    pfd_average : float or ndarray
    pfh : float or ndarray
    spurious_trip_rate : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def overlap(
        units: _numpy_typing.ArrayLike,
        count: _numpy_typing.ArrayLike,
        hidden: _numpy_typing.ArrayLike,
        ages: _numpy_typing.ArrayLike,
        undetected_rate: _numpy_typing.ArrayLike,
        beta: _numpy_typing.ArrayLike,
        detected_rate: _numpy_typing.ArrayLike,
        detected_beta: _numpy_typing.ArrayLike,
        repair_time: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def figures(
        needed: _numpy_typing.ArrayLike,
        fatal: _numpy_typing.ArrayLike,
        shutdown: _numpy_typing.ArrayLike,
        undetected_rate: _numpy_typing.ArrayLike,
        beta: _numpy_typing.ArrayLike,
        detected_rate: _numpy_typing.ArrayLike,
        detected_beta: _numpy_typing.ArrayLike,
        safe_rate: _numpy_typing.ArrayLike,
        safe_beta: _numpy_typing.ArrayLike,
        fatal_hidden: _numpy_typing.ArrayLike,
        fatal_known: _numpy_typing.ArrayLike,
        critical_hidden: _numpy_typing.ArrayLike,
        critical_known: _numpy_typing.ArrayLike,
        near_trip: _numpy_typing.ArrayLike,
        common_age: _numpy_typing.ArrayLike,
        restoration: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
