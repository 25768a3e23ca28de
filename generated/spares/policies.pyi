# Type stubs.
#
# Written by relsym from derivations/spares/policies.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def gap(
    lower: _numpy_typing.ArrayLike,
    upper: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The relative gap of two bounds.

    Parameters
    ----------
    lower : array_like
        Accuracy is checked over: 0 to 1.
    upper : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    gap : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def planned_cycle(
    W: _numpy_typing.ArrayLike,
    T: _numpy_typing.ArrayLike,
    down: _numpy_typing.ArrayLike,
    up: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A wait and then a delivery, from the averages of Q and 1 − Q over the delivery.

    Parameters
    ----------
    W : array_like
        Accuracy is checked over: 0 to 1e+09.
    T : array_like
        Accuracy is checked over: 1e-09 to 1e+09.
    down : array_like
        Accuracy is checked over: 0 to 1.
    up : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    unavailability : float or ndarray
    availability : float or ndarray
    length : float or ndarray
    down : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def emergency_cycle(
    T: _numpy_typing.ArrayLike,
    T_1: _numpy_typing.ArrayLike,
    window: _numpy_typing.ArrayLike,
    early_up: _numpy_typing.ArrayLike,
    up: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """From the last T_1's part of the average of Q, and those of 1 − Q to T − T_1 and to T.

    Parameters
    ----------
    T : array_like
        Accuracy is checked over: 1e-09 to 1e+09.
    T_1 : array_like
        Accuracy is checked over: 1e-09 to 1e+09.
    window : array_like
        Accuracy is checked over: 0 to 1.
    early_up : array_like
        Accuracy is checked over: 0 to 1.
    up : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    unavailability : float or ndarray
    availability : float or ndarray
    length : float or ndarray
    down : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def emergency_bound(
    T: _numpy_typing.ArrayLike,
    T_1: _numpy_typing.ArrayLike,
    window: _numpy_typing.ArrayLike,
    down: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A bound on the unavailability, from those on that part and on Q's average before it.

    Parameters
    ----------
    T : array_like
        Accuracy is checked over: 1e-09 to 1e+09.
    T_1 : array_like
        Accuracy is checked over: 1e-09 to 1e+09.
    window : array_like
        Accuracy is checked over: 0 to 1.
    down : array_like
        Accuracy is checked over: 0 to 2.

    Returns
    -------
    emergency_bound : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def gap(
        lower: _numpy_typing.ArrayLike,
        upper: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def planned_cycle(
        W: _numpy_typing.ArrayLike,
        T: _numpy_typing.ArrayLike,
        down: _numpy_typing.ArrayLike,
        up: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def emergency_cycle(
        T: _numpy_typing.ArrayLike,
        T_1: _numpy_typing.ArrayLike,
        window: _numpy_typing.ArrayLike,
        early_up: _numpy_typing.ArrayLike,
        up: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def emergency_bound(
        T: _numpy_typing.ArrayLike,
        T_1: _numpy_typing.ArrayLike,
        window: _numpy_typing.ArrayLike,
        down: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
