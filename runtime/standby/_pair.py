"""A main unit and one spare, with any laws, by quadrature over the time of the changeover."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifetimes import Exponential, Lifetime
from relsym.lifetimes._combined import ByHazard, rate_or_lifetime
from relsym.lifetimes._moments import landmarks
from relsym.lifetimes._quadrature import EARLIEST, LATEST, in_batches, integrate_in_logs
from relsym.models.errors import InputError

LogOf = Callable[[Lifetime, Any], Any]

_NEVER = Exponential(0.0)
# Shares of half the time at which each half of the integral is cut, besides the laws' quantiles.
_CUTS = np.array([1e-17, 1e-8, 1e-3, 0.2, 1.0])
# Past this cumulative hazard, the logarithms of density and survival are too large to subtract.
_FAR = 1e7


def _log_sf(life: Lifetime, t: Any) -> Any:
    return np.negative(life.cumulative_hazard(t))


def _log_cdf(life: Lifetime, t: Any) -> Any:
    return np.log(life.cdf(t))


def _log_pdf(life: Lifetime, t: Any) -> Any:
    level = life.cumulative_hazard(t)
    return np.where(np.isinf(level), -np.inf, np.log(life.hazard(t)) - level)


def _log_product(one: Any, other: Any) -> Any:
    """A probability of 0 wins over an infinite density."""
    return np.where(np.minimum(one, other) == -np.inf, -np.inf, one + other)


def single(name: str, life: Lifetime) -> Lifetime:
    if life._shape:
        raise InputError(f"{name} must have single numbers as its parameters, not arrays")
    return life


class Pair(ByHazard):
    """The main unit, and then the spare if it has outlived its wait. All is summed in logarithms."""

    def __init__(self, main: Lifetime, working: Any, waiting: Lifetime = _NEVER) -> None:
        self.main, self.working, self.waiting = main, working, waiting

    def __repr__(self) -> str:
        return f"pair({self.main!r}, {self.working!r}, {self.waiting!r})"

    def _spare(self, changeover: Any) -> Lifetime:
        if isinstance(self.working, Lifetime):
            return self.working
        return rate_or_lifetime("what working returns", self.working(changeover))

    @cached_property
    def _marks(self) -> Any:
        """Quantiles of the time of the changeover, and of the time from then on."""
        before = landmarks(self.main)
        spare = single("what working returns", self._spare(before[len(before) // 2]))
        if self.waiting.cdf(np.inf):
            before = np.concatenate([before, landmarks(self.waiting)])
        return before[:, None], landmarks(spare)[:, None]

    def _over_changeover(self, log_outcome: Callable[[Any, Any], Any], t: Any) -> Any:
        """The log of the mean over changeovers up to `t` of an outcome of that time and the rest.

        Each half runs from its own end, where a density may be infinite, to the middle.
        """
        before, after = self._marks

        def half(own: Any, other: Any, times: Any, split: Callable[[Any], Any]) -> Any:
            def log_integrand(x: Any) -> Any:
                changeover, rest = split(x)
                return _log_pdf(self.main, changeover) + log_outcome(changeover, rest)

            middle = np.maximum(times / 2, EARLIEST)
            start = np.maximum(np.minimum(middle, own.min()) * 1e-150, EARLIEST)
            cuts = [[start], np.outer(_CUTS, middle), own + 0 * times, times - other]
            edges = np.sort(np.clip(np.concatenate(cuts), start, middle), axis=0)
            # Cuts that were clipped to an end for every time leave empty panels.
            wide = (edges[1:] > edges[:-1]).any(axis=1)
            wide[-1] = True
            return integrate_in_logs(log_integrand, edges[np.append(True, wide)])

        def of_batch(times: Any) -> Any:
            early = half(before, after, times, lambda x: (x, np.maximum(times - x, 0.0)))
            late = half(after, before, times, lambda x: (np.maximum(times - x, 0.0), x))
            total = np.logaddexp(early, late)
            if at_once := self.main.cdf(0.0):
                total = np.logaddexp(total, np.log(at_once) + log_outcome(0 * times, times))
            return total

        return in_batches(of_batch, t)

    def _works(self, log_of: LogOf) -> Callable[[Any, Any], Any]:
        def log_outcome(changeover: Any, rest: Any) -> Any:
            return _log_sf(self.waiting, changeover) + log_of(self._spare(changeover), rest)

        return log_outcome

    def _log_survival(self, t: Any) -> Any:
        return np.logaddexp(_log_sf(self.main, t), self._over_changeover(self._works(_log_sf), t))

    def _log_failure(self, t: Any) -> Any:
        spent = self._works(_log_cdf)
        return self._over_changeover(
            lambda at, rest: np.logaddexp(_log_cdf(self.waiting, at), spent(at, rest)), t
        )

    def _log_density(self, t: Any) -> Any:
        useless = np.logaddexp(_log_cdf(self.waiting, t), self._works(_log_cdf)(t, 0 * t))
        at_changeover = _log_product(_log_pdf(self.main, t), useless)
        return np.logaddexp(at_changeover, self._over_changeover(self._works(_log_pdf), t))

    @staticmethod
    def _evaluate(function: Callable[[Any], Any], t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        with np.errstate(all="ignore"):
            return scalar_or_array(function(np.minimum(np.ravel(t), LATEST)).reshape(np.shape(t)))

    def _level(self, t: Any) -> Any:
        level = -self._log_survival(t)
        early = level < 0.5
        level[early] = -np.log1p(-np.exp(self._log_failure(t[early])))
        return np.where((t >= LATEST) & (level > _FAR), np.inf, level)

    def _hazard(self, t: Any) -> Any:
        log_survival = self._log_survival(t)
        hazard, far = np.exp(self._log_density(t) - log_survival), log_survival < -_FAR
        step = np.log(self._log_survival(t[far] * (1 - 1e-7)) / log_survival[far])
        slope = step / np.log1p(-1e-7) * -log_survival[far] / t[far]
        hazard[far] = np.where(np.isnan(slope), np.inf, slope)
        return hazard

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        return self._evaluate(self._level, t)

    def hazard(self, t: ArrayLike) -> Real:
        return self._evaluate(self._hazard, t)

    def pdf(self, t: ArrayLike) -> Real:
        return self._evaluate(lambda times: np.exp(self._log_density(times)), t)


def pair(main: Any, working: Any, waiting: Any = 0.0) -> Lifetime:
    """A main unit and one spare, whose failure rates may change with time.

    Each argument is a lifetime, a SciPy distribution, or a constant failure rate.

    Parameters
    ----------
    main
        The life of the main unit.
    working
        The life of the spare, counted from the changeover. If that depends on how long the spare
        has waited, give a function from an array of changeover times to a rate or a lifetime.
    waiting
        The life of the spare while it waits. By default it cannot fail then.

    Examples
    --------
    >>> from relsym.lifetimes import Weibull
    >>> motors = pair(Weibull(2, 1000), working=Weibull(2, 800), waiting=1e-4)
    >>> round(motors.sf(1500), 6)
    0.490946
    >>> round(pair(1e-3, working=lambda waited: 1e-3 + 1e-6 * waited).sf(1500), 6)
    0.460437
    """
    if not callable(working) or hasattr(working, "cdf"):
        working = single("working", rate_or_lifetime("working", working))
    waiting = single("waiting", rate_or_lifetime("waiting", waiting))
    return Pair(single("main", rate_or_lifetime("main", main)), working, waiting)
