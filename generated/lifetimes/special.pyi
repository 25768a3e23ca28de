# Type stubs.
#
# Written by relsym from derivations/lifetimes/special.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def gamma_cumulative_hazard(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative_hazard of the gamma law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 201.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    gamma_cumulative_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def gamma_sf(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of the gamma law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 201.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    gamma_sf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def gamma_cdf(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of the gamma law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 201.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    gamma_cdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def gamma_pdf(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of the gamma law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 201.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    gamma_pdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def gamma_hazard(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of the gamma law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 201.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    gamma_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def gamma_time_at(
    cumulative_hazard: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The time at which the gamma law reaches a cumulative hazard.

    Parameters
    ----------
    cumulative_hazard : array_like
        Accuracy is checked over: 0 to 640.
    shape : array_like
        Accuracy is checked over: 0.1 to 201.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    gamma_time_at : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of gammainccinv, gammaincinv.
    """

def gamma_moments(
    shape: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean and variance of the gamma law.

    Parameters
    ----------
    shape : array_like
        Accuracy is checked over: 0.1 to 201.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    mean : float or ndarray
    variance : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def normal_cumulative_hazard(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative_hazard of the normal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: 0 to 1e+09.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    normal_cumulative_hazard : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def normal_sf(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of the normal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: 0 to 1e+09.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    normal_sf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def normal_cdf(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of the normal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: 0 to 1e+09.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    normal_cdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def normal_pdf(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of the normal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: 0 to 1e+09.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    normal_pdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def normal_hazard(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of the normal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: 0 to 1e+09.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    normal_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def normal_time_at(
    cumulative_hazard: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The time at which the normal law reaches a cumulative hazard.

    Parameters
    ----------
    cumulative_hazard : array_like
        Accuracy is checked over: 1e-200 to 640.
    mu : array_like
        Accuracy is checked over: 0 to 1e+09.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    normal_time_at : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def normal_moments(
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean and variance of the normal law, with negative times taken as zero.

    Parameters
    ----------
    mu : array_like
        Accuracy is checked over: 0 to 1e+09.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    mean : float or ndarray
    variance : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lognormal_cumulative_hazard(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative_hazard of the lognormal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: -20 to 20.
    sigma : array_like
        Accuracy is checked over: 0.2 to 10.

    Returns
    -------
    lognormal_cumulative_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lognormal_sf(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of the lognormal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: -20 to 20.
    sigma : array_like
        Accuracy is checked over: 0.2 to 10.

    Returns
    -------
    lognormal_sf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lognormal_cdf(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of the lognormal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: -20 to 20.
    sigma : array_like
        Accuracy is checked over: 0.2 to 10.

    Returns
    -------
    lognormal_cdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lognormal_pdf(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of the lognormal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: -20 to 20.
    sigma : array_like
        Accuracy is checked over: 0.2 to 10.

    Returns
    -------
    lognormal_pdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lognormal_hazard(
    t: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of the lognormal law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    mu : array_like
        Accuracy is checked over: -20 to 20.
    sigma : array_like
        Accuracy is checked over: 0.2 to 10.

    Returns
    -------
    lognormal_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lognormal_time_at(
    cumulative_hazard: _numpy_typing.ArrayLike,
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The time at which the lognormal law reaches a cumulative hazard.

    Parameters
    ----------
    cumulative_hazard : array_like
        Accuracy is checked over: 1e-200 to 640.
    mu : array_like
        Accuracy is checked over: -20 to 20.
    sigma : array_like
        Accuracy is checked over: 0.2 to 10.

    Returns
    -------
    lognormal_time_at : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lognormal_moments(
    mu: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean and variance of the lognormal law.

    Parameters
    ----------
    mu : array_like
        Accuracy is checked over: -20 to 20.
    sigma : array_like
        Accuracy is checked over: 0.2 to 10.

    Returns
    -------
    mean : float or ndarray
    variance : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def gamma_cumulative_hazard(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def gamma_sf(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def gamma_cdf(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def gamma_pdf(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def gamma_hazard(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def gamma_time_at(
        cumulative_hazard: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def gamma_moments(
        shape: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def normal_cumulative_hazard(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def normal_sf(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def normal_cdf(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def normal_pdf(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def normal_hazard(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def normal_time_at(
        cumulative_hazard: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def normal_moments(
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lognormal_cumulative_hazard(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lognormal_sf(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lognormal_cdf(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lognormal_pdf(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lognormal_hazard(
        t: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lognormal_time_at(
        cumulative_hazard: _numpy_typing.ArrayLike,
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lognormal_moments(
        mu: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
