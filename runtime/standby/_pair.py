"""A main unit and one spare, with any laws, by quadrature over the time of the changeover."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifetimes import Exponential, Lifetime
from relsym.lifetimes._combined import ByHazard, rate_or_lifetime, single
from relsym.lifetimes._moments import landmarks
from relsym.lifetimes._quadrature import EARLIEST, LATEST, LOG_TINY, in_batches, integrate_in_logs

LogOf = Callable[[Lifetime, Any], Any]

_NEVER = Exponential(0.0)
# Shares of half the time at which each half of the integral is cut, besides the laws' quantiles.
_CUTS = np.array([1e-17, 1e-8, 1e-3, 0.2, 1.0])
# Past this cumulative hazard, the logarithms of density and survival are too large to subtract.
_FAR = 1e7
_START = 1e-150
_EARLY = np.array([[True], [False]])


def _log_sf(life: Lifetime, t: Any) -> Any:
    return np.negative(life.cumulative_hazard(t))


def _log_cdf(life: Lifetime, t: Any) -> Any:
    return np.log(life.cdf(t))


def _log_product(one: Any, other: Any) -> Any:
    """A probability of 0 wins over an infinite density."""
    return np.where(np.minimum(one, other) == -np.inf, -np.inf, one + other)


class Pair(ByHazard):
    """The main unit, and then the spare if it has outlived its wait. Summed in logarithms."""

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

    def _edges(self, times: Any) -> Any:
        """Cuts for the two halves of the integral, each measured from its own end."""
        middle, halves = np.maximum(times / 2, EARLIEST), []
        for own, other in (self._marks, self._marks[::-1]):
            start = np.maximum(np.minimum(middle, own.min()) * _START, EARLIEST)
            parts: list[Any] = [
                [start],
                np.outer(_CUTS, middle),
                own + 0 * times,
                times - other[1:-1],
            ]
            # A law may jump at its ends, which are known here only to the rounding of the time.
            parts += [times * (1 + side * 1e-15) - other[[0, -1]] for side in (-1, 1)]
            cuts = np.sort(np.clip(np.concatenate(parts), start, middle), axis=0)
            # Cuts that were clipped to the start go to the end, where empty panels are dropped.
            cuts[1:] = np.sort(np.where(cuts[1:] > start, cuts[1:], middle), axis=0)
            halves.append(cuts)
        edges = np.stack(halves, axis=1)
        return edges[: max((edges < middle).sum(axis=0).max(), 1) + 1]

    def _over_changeover(self, log_outcome: Callable[[Any, Any], Any], t: Any, floor: Any) -> Any:
        """The log of the mean over changeovers up to `t` of an outcome of that time and the rest.

        Each half runs from its own end, where a density may be infinite, to the middle. `floor`
        gives for each time the log of a value below which digits do not matter.
        """

        def of_batch(times: Any) -> Any:
            def log_integrand(x: Any) -> Any:
                other = np.maximum(times - x, 0.0)
                changeover, rest = np.where(_EARLY, x, other), np.where(_EARLY, other, x)
                return self.main._log_pdf(changeover) + log_outcome(changeover, rest)

            total = integrate_in_logs(log_integrand, self._edges(times), floor(times))
            if at_once := self.main.cdf(0.0):
                total = np.logaddexp(total, np.log(at_once) + log_outcome(0 * times, times))
            return total

        return in_batches(of_batch, t)

    def _works(self, log_of: LogOf) -> Callable[[Any, Any], Any]:
        def log_outcome(changeover: Any, rest: Any) -> Any:
            return _log_sf(self.waiting, changeover) + log_of(self._spare(changeover), rest)

        return log_outcome

    def _log_survival(self, t: Any) -> Any:
        alone = partial(_log_sf, self.main)
        return np.logaddexp(alone(t), self._over_changeover(self._works(_log_sf), t, alone))

    def _log_failure(self, t: Any) -> Any:
        spent = self._works(_log_cdf)
        return self._over_changeover(
            lambda at, rest: np.logaddexp(_log_cdf(self.waiting, at), spent(at, rest)),
            t,
            lambda _: LOG_TINY,
        )

    def _log_pdf(self, t: Any) -> Any:
        return self._evaluate(self._log_density, t)

    def _log_density(self, t: Any) -> Any:
        useless = np.logaddexp(_log_cdf(self.waiting, t), self._works(_log_cdf)(t, 0 * t))
        at_changeover = _log_product(self.main._log_pdf(t), useless)

        def floor(times: Any) -> Any:
            return _log_sf(self.main, times) + LOG_TINY - np.minimum(np.log(times), 0.0)

        return np.logaddexp(
            at_changeover,
            self._over_changeover(self._works(lambda life, x: life._log_pdf(x)), t, floor),
        )

    @staticmethod
    def _evaluate(function: Callable[[Any], Any], t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        with np.errstate(all="ignore"):
            return scalar_or_array(function(np.minimum(np.ravel(t), LATEST)).reshape(np.shape(t)))

    def _level(self, t: Any, log_survival: Any) -> Any:
        level = -log_survival
        early = level < 0.5
        level[early] = -np.log1p(-np.exp(self._log_failure(t[early])))
        return np.where((t >= LATEST) & (level > _FAR), np.inf, level)

    def _hazard(self, t: Any, log_survival: Any) -> Any:
        hazard, far = np.exp(self._log_density(t) - log_survival), log_survival < -_FAR
        step = np.log(self._log_survival(t[far] * (1 - 1e-7)) / log_survival[far])
        slope = step / np.log1p(-1e-7) * -log_survival[far] / t[far]
        hazard[far] = np.where(np.isnan(slope), np.inf, slope)
        return hazard

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        return self._evaluate(lambda times: self._level(times, self._log_survival(times)), t)

    def hazard(self, t: ArrayLike) -> Real:
        return self._evaluate(lambda times: self._hazard(times, self._log_survival(times)), t)

    def level_and_hazard(self, t: Any) -> list[Any]:
        """The cumulative hazard and the hazard at an array of times, from one survival."""
        times = np.minimum(t.ravel(), LATEST)
        with np.errstate(all="ignore"):
            log_survival = self._log_survival(times)
            return [of(times, log_survival).reshape(t.shape) for of in (self._level, self._hazard)]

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
    0.491776
    >>> round(pair(1e-3, working=lambda waited: 1e-3 + 1e-6 * waited).sf(1500), 6)
    0.45653
    """
    if not callable(working) or hasattr(working, "cdf"):
        working = single("working", rate_or_lifetime("working", working))
    waiting = single("waiting", rate_or_lifetime("waiting", waiting))
    return Pair(single("main", rate_or_lifetime("main", main)), working, waiting)
