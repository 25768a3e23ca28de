"""Laws of the time to failure, and the `Lifetime` interface that every system shares.

Parameters broadcast with one another and with time. Only the gamma, normal and lognormal laws
load SciPy.

Examples
--------
>>> from relsym import lifetimes
>>> bearing = lifetimes.Weibull(shape=1.5, scale=8000)
>>> round(bearing.sf(1000), 6), round(bearing.ppf(0.1), 1)
(0.956768, 1784.6)
"""

from relsym.lifetimes._base import Lifetime
from relsym.lifetimes._combined import mixture, series
from relsym.lifetimes._from_hazard import from_hazard
from relsym.lifetimes._laws import Exponential, Gamma, Lognormal, Normal, Rayleigh, Weibull
from relsym.lifetimes._model_laws import from_law
from relsym.lifetimes._scipy import as_lifetime

__all__ = [
    "Exponential",
    "Gamma",
    "Lifetime",
    "Lognormal",
    "Normal",
    "Rayleigh",
    "Weibull",
    "as_lifetime",
    "from_hazard",
    "from_law",
    "mixture",
    "series",
]
