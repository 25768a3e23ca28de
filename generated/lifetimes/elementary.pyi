# Type stubs.
#
# Written by relsym from derivations/lifetimes/elementary.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def exponential_cumulative_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative_hazard of the exponential law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    exponential_cumulative_hazard : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def exponential_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of the exponential law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    exponential_sf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def exponential_cdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of the exponential law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    exponential_cdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def exponential_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of the exponential law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    exponential_pdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def exponential_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of the exponential law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    exponential_hazard : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def exponential_time_at(
    cumulative_hazard: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The time at which the exponential law reaches a cumulative hazard.

    Parameters
    ----------
    cumulative_hazard : array_like
        Accuracy is checked over: 0 to 640.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.

    Returns
    -------
    exponential_time_at : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def exponential_moments(
    rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean and variance of the exponential law.

    Parameters
    ----------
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

def level_of(
    sf: _numpy_typing.ArrayLike,
    cdf: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative hazard, from the smaller of the two probabilities.

    Parameters
    ----------
    sf : array_like
        Accuracy is checked over: 1e-280 to 1.
    cdf : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    level_of : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def density_of(
    hazard: _numpy_typing.ArrayLike,
    cumulative_hazard: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The density, from the hazard and the cumulative hazard.

    Parameters
    ----------
    hazard : array_like
        Accuracy is checked over: 0 to 1000.
    cumulative_hazard : array_like
        Accuracy is checked over: 0 to 640.

    Returns
    -------
    density_of : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def lasts_from(
    before: _numpy_typing.ArrayLike,
    cumulative_hazard: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The chance of lasting while the cumulative hazard rises from `before`.

    Parameters
    ----------
    before : array_like
        Accuracy is checked over: 0 to 100.
    cumulative_hazard : array_like
        Accuracy is checked over: 0 to 100.

    Returns
    -------
    lasts_from : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def mixed_variance(
    weight: _numpy_typing.ArrayLike,
    mean: _numpy_typing.ArrayLike,
    variance: _numpy_typing.ArrayLike,
    centre: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """One law's part of the variance of a mixture.

    Parameters
    ----------
    weight : array_like
        Accuracy is checked over: 0 to 1.
    mean : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    variance : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    centre : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    mixed_variance : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def weibull_cumulative_hazard(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    location: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative_hazard of the Weibull law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 8.
    scale : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    location : array_like
        Accuracy is checked over: 0 to 10.

    Returns
    -------
    weibull_cumulative_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def weibull_sf(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    location: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of the Weibull law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 8.
    scale : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    location : array_like
        Accuracy is checked over: 0 to 10.

    Returns
    -------
    weibull_sf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def weibull_cdf(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    location: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of the Weibull law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 8.
    scale : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    location : array_like
        Accuracy is checked over: 0 to 10.

    Returns
    -------
    weibull_cdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def weibull_pdf(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    location: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of the Weibull law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 8.
    scale : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    location : array_like
        Accuracy is checked over: 0 to 10.

    Returns
    -------
    weibull_pdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def weibull_hazard(
    t: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    location: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of the Weibull law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    shape : array_like
        Accuracy is checked over: 0.1 to 8.
    scale : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    location : array_like
        Accuracy is checked over: 0 to 10.

    Returns
    -------
    weibull_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def weibull_time_at(
    cumulative_hazard: _numpy_typing.ArrayLike,
    shape: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    location: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The time at which the Weibull law reaches a cumulative hazard.

    Parameters
    ----------
    cumulative_hazard : array_like
        Accuracy is checked over: 0 to 640.
    shape : array_like
        Accuracy is checked over: 0.1 to 8.
    scale : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    location : array_like
        Accuracy is checked over: 0 to 10.

    Returns
    -------
    weibull_time_at : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def weibull_moments(
    shape: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    location: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean and variance of the Weibull law.

    Parameters
    ----------
    shape : array_like
        Accuracy is checked over: 0.05 to 1e+06.
    scale : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    location : array_like
        Accuracy is checked over: 0 to 10.

    Returns
    -------
    mean : float or ndarray
    variance : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the C library's ulps for gamma.
    """

def rayleigh_scale(
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The Weibull scale of a Rayleigh law.

    Parameters
    ----------
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    rayleigh_scale : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def rayleigh_sf(
    t: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of the Rayleigh law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    rayleigh_sf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def rayleigh_cdf(
    t: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of the Rayleigh law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    rayleigh_cdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def rayleigh_pdf(
    t: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of the Rayleigh law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    rayleigh_pdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def rayleigh_hazard(
    t: _numpy_typing.ArrayLike,
    sigma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of the Rayleigh law.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+12.
    sigma : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    rayleigh_hazard : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def exponential_cumulative_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def exponential_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def exponential_cdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def exponential_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def exponential_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def exponential_time_at(
        cumulative_hazard: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def exponential_moments(
        rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def level_of(
        sf: _numpy_typing.ArrayLike,
        cdf: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def density_of(
        hazard: _numpy_typing.ArrayLike,
        cumulative_hazard: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lasts_from(
        before: _numpy_typing.ArrayLike,
        cumulative_hazard: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def mixed_variance(
        weight: _numpy_typing.ArrayLike,
        mean: _numpy_typing.ArrayLike,
        variance: _numpy_typing.ArrayLike,
        centre: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def weibull_cumulative_hazard(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        location: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def weibull_sf(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        location: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def weibull_cdf(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        location: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def weibull_pdf(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        location: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def weibull_hazard(
        t: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        location: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def weibull_time_at(
        cumulative_hazard: _numpy_typing.ArrayLike,
        shape: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        location: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def weibull_moments(
        shape: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        location: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def rayleigh_scale(
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def rayleigh_sf(
        t: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def rayleigh_cdf(
        t: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def rayleigh_pdf(
        t: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def rayleigh_hazard(
        t: _numpy_typing.ArrayLike,
        sigma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
