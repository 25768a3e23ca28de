# Type stubs.
#
# Written by relsym from derivations/confidence/availability.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def cost_ceiling(
    s: _numpy_typing.ArrayLike,
    gamma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The most that one of s repaired units may cost.

    Parameters
    ----------
    s : array_like
        Accuracy is checked over: whole, 1 to 400.
    gamma : array_like
        Accuracy is checked over: 1e-06 to 1.

    Returns
    -------
    cost_ceiling : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def budget_risk(
    s: _numpy_typing.ArrayLike,
    B: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The probability that s costs add up to more than B.

    Parameters
    ----------
    s : array_like
        Accuracy is checked over: whole, 1 to 400.
    B : array_like
        Accuracy is checked over: 0.001 to 500.

    Returns
    -------
    budget_risk : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def ceiling_term(
    k: _numpy_typing.ArrayLike,
    s: _numpy_typing.ArrayLike,
    c: _numpy_typing.ArrayLike,
    B: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Term k of what the ceiling adds to the risk. The terms alternate in sign.

    Parameters
    ----------
    k : array_like
        Accuracy is checked over: whole, 1 to 8.
    s : array_like
        Accuracy is checked over: whole, 1 to 400.
    c : array_like
        Accuracy is checked over: 1 to 30.
    B : array_like
        Accuracy is checked over: 1 to 700.

    Returns
    -------
    ceiling_term : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def cost_ceiling(
        s: _numpy_typing.ArrayLike,
        gamma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def budget_risk(
        s: _numpy_typing.ArrayLike,
        B: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def ceiling_term(
        k: _numpy_typing.ArrayLike,
        s: _numpy_typing.ArrayLike,
        c: _numpy_typing.ArrayLike,
        B: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
