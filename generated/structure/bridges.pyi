# Type stubs.
#
# Written by relsym from derivations/structure/bridges.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def bridge(
    p1: _numpy_typing.ArrayLike,
    p2: _numpy_typing.ArrayLike,
    p3: _numpy_typing.ArrayLike,
    p4: _numpy_typing.ArrayLike,
    p5: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The reliability and each unit's Birnbaum importance, from the units' reliabilities.

    Parameters
    ----------
    p1 : array_like
        Accuracy is checked over: 0 to 1.
    p2 : array_like
        Accuracy is checked over: 0 to 1.
    p3 : array_like
        Accuracy is checked over: 0 to 1.
    p4 : array_like
        Accuracy is checked over: 0 to 1.
    p5 : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    reliability : float or ndarray
    birnbaum[p1] : float or ndarray
    birnbaum[p2] : float or ndarray
    birnbaum[p3] : float or ndarray
    birnbaum[p4] : float or ndarray
    birnbaum[p5] : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def bridge_unreliability(
    q1: _numpy_typing.ArrayLike,
    q2: _numpy_typing.ArrayLike,
    q3: _numpy_typing.ArrayLike,
    q4: _numpy_typing.ArrayLike,
    q5: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The unreliability, from the units' probabilities of failure.

    Parameters
    ----------
    q1 : array_like
        Accuracy is checked over: 0 to 1.
    q2 : array_like
        Accuracy is checked over: 0 to 1.
    q3 : array_like
        Accuracy is checked over: 0 to 1.
    q4 : array_like
        Accuracy is checked over: 0 to 1.
    q5 : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    bridge_unreliability : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def bridge_of_exponentials(
    t: _numpy_typing.ArrayLike,
    lambda_1: _numpy_typing.ArrayLike,
    lambda_2: _numpy_typing.ArrayLike,
    lambda_3: _numpy_typing.ArrayLike,
    lambda_4: _numpy_typing.ArrayLike,
    lambda_5: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The reliability at time t of a bridge of units with constant failure rates.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 100000.
    lambda_1 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_2 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_3 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_4 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_5 : array_like
        Accuracy is checked over: 0 to 0.001.

    Returns
    -------
    bridge_of_exponentials : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def bridge_of_exponentials_unreliability(
    t: _numpy_typing.ArrayLike,
    lambda_1: _numpy_typing.ArrayLike,
    lambda_2: _numpy_typing.ArrayLike,
    lambda_3: _numpy_typing.ArrayLike,
    lambda_4: _numpy_typing.ArrayLike,
    lambda_5: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The unreliability at time t of a bridge of units with constant failure rates.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 100000.
    lambda_1 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_2 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_3 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_4 : array_like
        Accuracy is checked over: 0 to 0.001.
    lambda_5 : array_like
        Accuracy is checked over: 0 to 0.001.

    Returns
    -------
    bridge_of_exponentials_unreliability : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def voted_series(
    p1: _numpy_typing.ArrayLike,
    p2: _numpy_typing.ArrayLike,
    p3: _numpy_typing.ArrayLike,
    p4: _numpy_typing.ArrayLike,
    p5: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The reliability and each unit's Birnbaum importance, from the units' reliabilities.

    Parameters
    ----------
    p1 : array_like
        Accuracy is checked over: 0 to 1.
    p2 : array_like
        Accuracy is checked over: 0 to 1.
    p3 : array_like
        Accuracy is checked over: 0 to 1.
    p4 : array_like
        Accuracy is checked over: 0 to 1.
    p5 : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    reliability : float or ndarray
    birnbaum[p1] : float or ndarray
    birnbaum[p2] : float or ndarray
    birnbaum[p3] : float or ndarray
    birnbaum[p4] : float or ndarray
    birnbaum[p5] : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def voted_series_unreliability(
    q1: _numpy_typing.ArrayLike,
    q2: _numpy_typing.ArrayLike,
    q3: _numpy_typing.ArrayLike,
    q4: _numpy_typing.ArrayLike,
    q5: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The unreliability, from the units' probabilities of failure.

    Parameters
    ----------
    q1 : array_like
        Accuracy is checked over: 0 to 1.
    q2 : array_like
        Accuracy is checked over: 0 to 1.
    q3 : array_like
        Accuracy is checked over: 0 to 1.
    q4 : array_like
        Accuracy is checked over: 0 to 1.
    q5 : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    voted_series_unreliability : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def bridge(
        p1: _numpy_typing.ArrayLike,
        p2: _numpy_typing.ArrayLike,
        p3: _numpy_typing.ArrayLike,
        p4: _numpy_typing.ArrayLike,
        p5: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def bridge_unreliability(
        q1: _numpy_typing.ArrayLike,
        q2: _numpy_typing.ArrayLike,
        q3: _numpy_typing.ArrayLike,
        q4: _numpy_typing.ArrayLike,
        q5: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def bridge_of_exponentials(
        t: _numpy_typing.ArrayLike,
        lambda_1: _numpy_typing.ArrayLike,
        lambda_2: _numpy_typing.ArrayLike,
        lambda_3: _numpy_typing.ArrayLike,
        lambda_4: _numpy_typing.ArrayLike,
        lambda_5: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def bridge_of_exponentials_unreliability(
        t: _numpy_typing.ArrayLike,
        lambda_1: _numpy_typing.ArrayLike,
        lambda_2: _numpy_typing.ArrayLike,
        lambda_3: _numpy_typing.ArrayLike,
        lambda_4: _numpy_typing.ArrayLike,
        lambda_5: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def voted_series(
        p1: _numpy_typing.ArrayLike,
        p2: _numpy_typing.ArrayLike,
        p3: _numpy_typing.ArrayLike,
        p4: _numpy_typing.ArrayLike,
        p5: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def voted_series_unreliability(
        q1: _numpy_typing.ArrayLike,
        q2: _numpy_typing.ArrayLike,
        q3: _numpy_typing.ArrayLike,
        q4: _numpy_typing.ArrayLike,
        q5: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
