# Type stubs.
#
# Written by relsym from derivations/structure/walk.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def log_pivot(
    log_p: _numpy_typing.ArrayLike,
    log_high: _numpy_typing.ArrayLike,
    log_q: _numpy_typing.ArrayLike,
    log_low: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """One step of a diagram walk on logarithms.

    Parameters
    ----------
    log_p : array_like
        Accuracy is checked over: -10000 to -1.
    log_high : array_like
        Accuracy is checked over: -10000 to -1.
    log_q : array_like
        Accuracy is checked over: -10000 to -1.
    log_low : array_like
        Accuracy is checked over: -10000 to -1.

    Returns
    -------
    log_pivot : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def pivot(
    p: _numpy_typing.ArrayLike,
    high: _numpy_typing.ArrayLike,
    q: _numpy_typing.ArrayLike,
    low: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """One step of a diagram walk.

    Parameters
    ----------
    p : array_like
        Accuracy is checked over: 0 to 1.
    high : array_like
        Accuracy is checked over: 0 to 1.
    q : array_like
        Accuracy is checked over: 0 to 1.
    low : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    pivot : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def log_pivot(
        log_p: _numpy_typing.ArrayLike,
        log_high: _numpy_typing.ArrayLike,
        log_q: _numpy_typing.ArrayLike,
        log_low: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def pivot(
        p: _numpy_typing.ArrayLike,
        high: _numpy_typing.ArrayLike,
        q: _numpy_typing.ArrayLike,
        low: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

from relsym.native.structure.logarithms import *

from relsym.native.structure.walk import *
