"""Lifetimes made of others: the first of several failures, and one law drawn from several."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.generated.lifetimes import elementary as kernels
from relsym.lifetimes._base import Lifetime
from relsym.lifetimes._compiled import Compiled
from relsym.lifetimes._laws import Exponential
from relsym.lifetimes._scipy import as_lifetime
from relsym.models.errors import InputError

# Survival and failure from a cumulative hazard are those of this law at that time.
STANDARD = Exponential(1.0)


def rate_or_lifetime(name: str, value: Any) -> Lifetime:
    """A number is the rate of an exponential law."""
    if isinstance(value, Lifetime) or hasattr(value, "cdf"):
        return as_lifetime(value, name)
    return Exponential(_arguments.non_negative(name, value))


def single(name: str, life: Lifetime) -> Lifetime:
    """For methods that keep one table or grid for each lifetime."""
    if life._shape:
        raise InputError(f"{name} must have single numbers as its parameters, not arrays")
    return life


def listed(name: str, values: Any, may_be_empty: bool = False) -> list[Lifetime]:
    """A list of rates and lifetimes, as lifetimes."""
    if isinstance(values, str | Mapping) or not np.iterable(values):
        raise InputError(
            f"{name} must be a list of failure rates or lifetimes; got {repr(values)[:60]}"
        )
    found = [rate_or_lifetime(f"{name}[{place}]", each) for place, each in enumerate(values)]
    if not (found or may_be_empty):
        raise InputError(f"{name} must not be empty")
    shapes = {
        f"{name}[{k}]": each._shape for k, each in enumerate(found) if isinstance(each, Compiled)
    }
    _arguments.common_shape(shapes)
    return found


class ByHazard(Lifetime):
    """A lifetime that gives `hazard` and `cumulative_hazard`, from which the rest follows."""

    def sf(self, t: ArrayLike) -> Real:
        return STANDARD.sf(self.cumulative_hazard(t))

    def cdf(self, t: ArrayLike) -> Real:
        return STANDARD.cdf(self.cumulative_hazard(t))

    def pdf(self, t: ArrayLike) -> Real:
        level = self.cumulative_hazard(t)
        # Where nothing is left, the hazard may be undefined.
        hazard = np.where(np.isinf(level), 0.0, self.hazard(t))
        return scalar_or_array(kernels.density_of(hazard, level))


class _Series(ByHazard):
    def __init__(self, units: list[Lifetime]) -> None:
        self.units = tuple(units)

    def __repr__(self) -> str:
        return f"series({list(self.units)})"

    def hazard(self, t: ArrayLike) -> Real:
        with np.errstate(over="ignore"):
            return sum(unit.hazard(t) for unit in self.units)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        with np.errstate(over="ignore"):
            return sum(unit.cumulative_hazard(t) for unit in self.units)


def series(units: Iterable[Any]) -> Lifetime:
    """The time to the first failure of independent units, or of one unit from several causes.

    Parameters
    ----------
    units
        Lifetimes, SciPy distributions, or numbers, which are rates of sudden failure.

    Examples
    --------
    >>> from relsym.lifetimes import Weibull
    >>> series([0.25, 0.25])
    Exponential(rate=0.5)
    >>> round(series([1e-4, Weibull(3, 5000)]).mean(), 3)
    3517.317
    """
    found = listed("units", units)
    rates = [each.rate for each in found if isinstance(each, Exponential)]
    others = [each for each in found if not isinstance(each, Exponential)]
    merged = [Exponential(sum(rates)), *others] if rates else others
    return _Series(merged) if merged[1:] else merged[0]


class Mixture(Lifetime):
    def __init__(self, lives: list[Lifetime], weights: Iterable[float]) -> None:
        self.parts = tuple((w, life) for w, life in zip(weights, lives, strict=True) if w > 0)

    def __repr__(self) -> str:
        weights, lives = map(list, zip(*self.parts, strict=True))
        return f"mixture({lives}, {weights})"

    def sf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.minimum(sum(w * life.sf(t) for w, life in self.parts), 1.0))

    def cdf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.minimum(sum(w * life.cdf(t) for w, life in self.parts), 1.0))

    def pdf(self, t: ArrayLike) -> Real:
        return sum(w * life.pdf(t) for w, life in self.parts)

    def _survivors(self, t: ArrayLike) -> tuple[Any, Any]:
        """Each part's share of the survival, over exp(−least), and the least cumulative hazard."""
        levels = np.broadcast_arrays(*(life.cumulative_hazard(t) for _, life in self.parts))
        least = np.min(levels, axis=0)
        with np.errstate(invalid="ignore"):
            shares = [np.where(each == least, 1.0, np.exp(least - each)) for each in levels]
        return [w * share for (w, _), share in zip(self.parts, shares, strict=True)], least

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        shares, least = self._survivors(t)
        far = least - np.log(sum(shares))
        return scalar_or_array(np.where(far > 1, far, super().cumulative_hazard(t)))

    def hazard(self, t: ArrayLike) -> Real:
        shares, least = self._survivors(t)
        hazards = np.broadcast_arrays(*(life.hazard(t) for _, life in self.parts))
        with np.errstate(invalid="ignore"):
            flow = sum(np.where(s > 0, s * h, 0.0) for s, h in zip(shares, hazards, strict=True))
        # In the end only the part with the least hazard is left.
        return scalar_or_array(
            np.where(np.isinf(least), np.min(hazards, axis=0), flow / sum(shares))
        )

    def mean(self) -> Real:
        return sum(w * life.mean() for w, life in self.parts)

    def var(self) -> Real:
        centre = self.mean()
        parts = (
            kernels.mixed_variance(w, life.mean(), life.var(), centre) for w, life in self.parts
        )
        return scalar_or_array(sum(parts))


def mixture(lives: Iterable[Any], weights: ArrayLike) -> Lifetime:
    """The life of a unit that follows one of `lives`, with the probabilities `weights`.

    Examples
    --------
    >>> mixture([0.5, 0.125], [0.75, 0.25]).mean()
    3.5
    """
    found, shares = listed("lives", lives), _arguments.probability("weights", weights)
    if np.shape(shares) != (len(found),):
        raise InputError(f"weights must be a list of {len(found)} probabilities, one for each life")
    if abs(shares.sum() - 1) > 1e-9:
        raise InputError(f"weights must sum to 1; got a sum of {float(shares.sum())!r}")
    return Mixture(found, (shares / shares.sum()).tolist())
