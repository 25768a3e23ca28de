# Type stubs.
#
# Written by relsym from derivations/lifedata/inference.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def log_between(
    wide: _numpy_typing.ArrayLike,
    narrow: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The logarithm of a difference of two probabilities, from their logarithms.

    Parameters
    ----------
    wide : array_like
        Accuracy is checked over: -3 to 0.
    narrow : array_like
        Accuracy is checked over: -700 to -3.5.

    Returns
    -------
    log_between : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def between_terms(
    wide: _numpy_typing.ArrayLike,
    wide_a: _numpy_typing.ArrayLike,
    wide_b: _numpy_typing.ArrayLike,
    wide_aa: _numpy_typing.ArrayLike,
    wide_ab: _numpy_typing.ArrayLike,
    wide_bb: _numpy_typing.ArrayLike,
    narrow: _numpy_typing.ArrayLike,
    narrow_a: _numpy_typing.ArrayLike,
    narrow_b: _numpy_typing.ArrayLike,
    narrow_aa: _numpy_typing.ArrayLike,
    narrow_ab: _numpy_typing.ArrayLike,
    narrow_bb: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """log_between with its gradient and Hessian, from those of its arguments.

    Parameters
    ----------
    wide : array_like
        Accuracy is checked over: -3 to 0.
    wide_a : array_like
        Accuracy is checked over: -3 to 3.
    wide_b : array_like
        Accuracy is checked over: -3 to 3.
    wide_aa : array_like
        Accuracy is checked over: -3 to 3.
    wide_ab : array_like
        Accuracy is checked over: -3 to 3.
    wide_bb : array_like
        Accuracy is checked over: -3 to 3.
    narrow : array_like
        Accuracy is checked over: -700 to -3.5.
    narrow_a : array_like
        Accuracy is checked over: -3 to 3.
    narrow_b : array_like
        Accuracy is checked over: -3 to 3.
    narrow_aa : array_like
        Accuracy is checked over: -3 to 3.
    narrow_ab : array_like
        Accuracy is checked over: -3 to 3.
    narrow_bb : array_like
        Accuracy is checked over: -3 to 3.

    Returns
    -------
    value : float or ndarray
    d_a : float or ndarray
    d_b : float or ndarray
    d_aa : float or ndarray
    d_ab : float or ndarray
    d_bb : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def beta_fit(
    mean: _numpy_typing.ArrayLike,
    complement: _numpy_typing.ArrayLike,
    variance: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The shapes of the beta law with these moments; complement is 1 − mean.

    Parameters
    ----------
    mean : array_like
        Accuracy is checked over: 0.001 to 1.
    complement : array_like
        Accuracy is checked over: 0.001 to 1.
    variance : array_like
        Accuracy is checked over: 1e-30 to 5e-07.

    Returns
    -------
    beta : float or ndarray
    eta : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def log_between(
        wide: _numpy_typing.ArrayLike,
        narrow: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def between_terms(
        wide: _numpy_typing.ArrayLike,
        wide_a: _numpy_typing.ArrayLike,
        wide_b: _numpy_typing.ArrayLike,
        wide_aa: _numpy_typing.ArrayLike,
        wide_ab: _numpy_typing.ArrayLike,
        wide_bb: _numpy_typing.ArrayLike,
        narrow: _numpy_typing.ArrayLike,
        narrow_a: _numpy_typing.ArrayLike,
        narrow_b: _numpy_typing.ArrayLike,
        narrow_aa: _numpy_typing.ArrayLike,
        narrow_ab: _numpy_typing.ArrayLike,
        narrow_bb: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def beta_fit(
        mean: _numpy_typing.ArrayLike,
        complement: _numpy_typing.ArrayLike,
        variance: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
