# Type stubs.
#
# Written by relsym from derivations/lifedata/gamma.py; do not edit.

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
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1.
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
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN. It assumes the stated errors of hurwitz_zeta, psi.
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
    Accuracy: sampled. Only comparisons with mpmath speak for it, since its guard is off.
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
    Accuracy: sampled. Only comparisons with mpmath speak for it, since its guard is off.
    """

def power(
    k: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The power of the times in the statistic.

    Parameters
    ----------
    k : array_like
        Accuracy is checked over: 0.2 to 8.

    Returns
    -------
    power : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def conditional(
    k: _numpy_typing.ArrayLike,
    n: _numpy_typing.ArrayLike,
    mean: _numpy_typing.ArrayLike,
    statistic: _numpy_typing.ArrayLike,
    tilt: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Given the shape, offset − power·b has the conjugate standard law of shape `order`.

    Parameters
    ----------
    k : array_like
        Accuracy is checked over: 0.2 to 8.
    n : array_like
        Accuracy is checked over: 6 to 20.
    mean : array_like
        Accuracy is checked over: -1 to 1.
    statistic : array_like
        Accuracy is checked over: 0 to 2.
    tilt : array_like
        Accuracy is checked over: -1 to 1.

    Returns
    -------
    order : float or ndarray
    offset : float or ndarray
    peak : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def log_summed(
    b: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    n: _numpy_typing.ArrayLike,
    mean: _numpy_typing.ArrayLike,
    statistic: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood from the sufficient statistics.

    Parameters
    ----------
    b : array_like
        Accuracy is checked over: -1 to 1.
    k : array_like
        Accuracy is checked over: 0.2 to 8.
    n : array_like
        Accuracy is checked over: 6 to 20.
    mean : array_like
        Accuracy is checked over: -1 to 1.
    statistic : array_like
        Accuracy is checked over: 0 to 2.

    Returns
    -------
    log_summed : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def summed_terms(
    b: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    n: _numpy_typing.ArrayLike,
    mean: _numpy_typing.ArrayLike,
    statistic: _numpy_typing.ArrayLike,
    slope: _numpy_typing.ArrayLike,
    curvature: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood from the sufficient statistics, with its gradient and Hessian. The last two arguments are the derivatives of the statistic by the power.

    Parameters
    ----------
    b : array_like
        Accuracy is checked over: -1 to 1.
    k : array_like
        Accuracy is checked over: 0.2 to 8.
    n : array_like
        Accuracy is checked over: 6 to 20.
    mean : array_like
        Accuracy is checked over: -1 to 1.
    statistic : array_like
        Accuracy is checked over: 0 to 2.
    slope : array_like
        Accuracy is checked over: -1 to 1.
    curvature : array_like
        Accuracy is checked over: 0 to 1.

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
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN. It assumes the stated errors of hurwitz_zeta, psi.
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

    @staticmethod
    def power(
        k: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def conditional(
        k: _numpy_typing.ArrayLike,
        n: _numpy_typing.ArrayLike,
        mean: _numpy_typing.ArrayLike,
        statistic: _numpy_typing.ArrayLike,
        tilt: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_summed(
        b: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        n: _numpy_typing.ArrayLike,
        mean: _numpy_typing.ArrayLike,
        statistic: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def summed_terms(
        b: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        n: _numpy_typing.ArrayLike,
        mean: _numpy_typing.ArrayLike,
        statistic: _numpy_typing.ArrayLike,
        slope: _numpy_typing.ArrayLike,
        curvature: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

FAMILY: dict[str, object]
