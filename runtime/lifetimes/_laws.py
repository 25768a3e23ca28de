"""The named laws of the time to failure."""

from numpy.typing import ArrayLike

from relsym._arguments import Real, finite, non_negative, positive
from relsym.generated.lifetimes.elementary import checked
from relsym.lifetimes._base import Lifetime
from relsym.lifetimes._compiled import Compiled, kept, parameter

_ELEMENTARY, _SPECIAL = "lifetimes.elementary", "lifetimes.special"


class Exponential(Compiled):
    """Sudden failures at a constant `rate`. A rate of 0 never fails.

    Examples
    --------
    >>> Exponential(1e-9).cdf(1e-9)
    1e-18
    """

    rate = parameter(0, "The failure rate.")

    def __init__(self, rate: ArrayLike) -> None:
        super().__init__(_ELEMENTARY, "exponential", rate=non_negative("rate", rate))


class Weibull(Compiled):
    """The law with survival ``exp(-((t - location) / scale) ** shape)``.

    Parameters
    ----------
    shape
        Below 1 the hazard falls with age; above 1 it rises.
    scale
        The time after `location` by which 63.2 % have failed.
    location
        The time before which nothing fails.

    Examples
    --------
    >>> Weibull(2, 100, location=50).hazard([10, 100])
    array([0.  , 0.01])
    """

    shape = parameter(0, "The power of time in the cumulative hazard.")
    scale = parameter(1, "The characteristic life.")
    location = parameter(2, "The time before which nothing fails.")

    def __init__(self, shape: ArrayLike, scale: ArrayLike, location: ArrayLike = 0.0) -> None:
        super().__init__(
            _ELEMENTARY,
            "weibull",
            shape=positive("shape", shape),
            scale=positive("scale", scale),
            location=non_negative("location", location),
        )

    def _without_delay(self) -> tuple[Real, Lifetime]:
        return self.location, Weibull(self.shape, self.scale)


class Rayleigh(Weibull):
    """The law with hazard ``t / sigma**2``, which is the Weibull law of shape 2.

    Examples
    --------
    >>> round(Rayleigh(10).hazard(50), 12)
    0.5
    """

    def __init__(self, sigma: ArrayLike) -> None:
        (self._sigma,) = kept(sigma=positive("sigma", sigma))
        super().__init__(2.0, checked.rayleigh_scale(self._sigma))
        self._names = ("sigma",)

    @property
    def sigma(self) -> Real:
        """The most likely time of failure."""
        return self._sigma

    def sf(self, t: ArrayLike) -> Real:
        return checked.rayleigh_sf(t, self._sigma)

    def cdf(self, t: ArrayLike) -> Real:
        return checked.rayleigh_cdf(t, self._sigma)

    def pdf(self, t: ArrayLike) -> Real:
        return checked.rayleigh_pdf(t, self._sigma)

    def hazard(self, t: ArrayLike) -> Real:
        return checked.rayleigh_hazard(t, self._sigma)


class Gamma(Compiled):
    """The time to pass `shape` exponential stages of this `rate`; `shape` need not be whole.

    Examples
    --------
    >>> Gamma(3, 0.5).mean()
    6.0
    """

    shape = parameter(0, "The number of stages.")
    rate = parameter(1, "The rate of each stage, which is the inverse of SciPy's scale.")

    def __init__(self, shape: ArrayLike, rate: ArrayLike) -> None:
        super().__init__(
            _SPECIAL, "gamma", shape=positive("shape", shape), rate=positive("rate", rate)
        )


class Normal(Compiled):
    """Wear-out around the age `mu`, with the spread `sigma`.

    The mass below zero counts as failure at time zero. That shows in `mean` and `var` only if `mu`
    is less than about eight times `sigma`.

    Examples
    --------
    >>> Normal(1000, 100).sf(1000), Normal(1000, 100).mean()
    (0.5, 1000.0)
    """

    mu = parameter(0, "The median life.")
    sigma = parameter(1, "The spread of the life.")

    def __init__(self, mu: ArrayLike, sigma: ArrayLike) -> None:
        super().__init__(
            _SPECIAL, "normal", mu=non_negative("mu", mu), sigma=positive("sigma", sigma)
        )


class Lognormal(Compiled):
    """The law under which the logarithm of the life has the mean `mu` and the deviation `sigma`.

    Examples
    --------
    >>> Lognormal(0, 0.5).cdf(1)
    0.5
    """

    mu = parameter(0, "The logarithm of the median life.")
    sigma = parameter(1, "The standard deviation of the logarithm of the life.")

    def __init__(self, mu: ArrayLike, sigma: ArrayLike) -> None:
        super().__init__(_SPECIAL, "lognormal", mu=finite("mu", mu), sigma=positive("sigma", sigma))
