# Type stubs.
#
# Written by relsym from derivations/lifedata/loglogistic.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def log_mean(
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The logarithm of the mean at unit scale and shape k.

    Parameters
    ----------
    k : array_like
        Accuracy is checked over: 0.2 to 8.

    Returns
    -------
    log_mean : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def log_density(
    x: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a failure, whose logarithm has the density −∂R/∂x, at x = log(t / scale) and shape k.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: -12 to 4.
    k : array_like
        Accuracy is checked over: 0.2 to 8.

    Returns
    -------
    log_density : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def density_terms(
    x: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a failure, whose logarithm has the density −∂R/∂x, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: -12 to 4.
    k : array_like
        Accuracy is checked over: 0.2 to 8.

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

def log_survival(
    x: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: -12 to 4.
    k : array_like
        Accuracy is checked over: 0.2 to 8.

    Returns
    -------
    log_survival : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def survival_terms(
    x: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: -12 to 4.
    k : array_like
        Accuracy is checked over: 0.2 to 8.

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

def log_failure(
    x: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: -12 to 4.
    k : array_like
        Accuracy is checked over: 0.2 to 8.

    Returns
    -------
    log_failure : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def failure_terms(
    x: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: -12 to 4.
    k : array_like
        Accuracy is checked over: 0.2 to 8.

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

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def log_mean(
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_density(
        x: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def density_terms(
        x: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_survival(
        x: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def survival_terms(
        x: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_failure(
        x: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def failure_terms(
        x: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

FAMILY: dict[str, object]
