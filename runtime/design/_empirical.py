"""Reliability and failure rates from counts of failures in intervals."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments
from relsym.design._inputs import columns, one
from relsym.generated.design.formulas import grouped_mean, grouped_rates
from relsym.models.display import html_table
from relsym.models.errors import InputError


@dataclass(frozen=True, eq=False)
class EmpiricalRates:
    """Estimates for each interval from `start` to `end`."""

    start: NDArray[np.float64]
    end: NDArray[np.float64]
    reliability: NDArray[np.float64]
    """The share of the units that still work at the end."""
    unreliability: NDArray[np.float64]
    density: NDArray[np.float64]
    """Failures per unit of time and per unit put on test."""
    hazard: NDArray[np.float64]
    """Failures per unit of time and per unit working at the start; NaN if there was none."""
    midpoint_hazard: NDArray[np.float64]
    """The same per unit working on average, which is less biased in long intervals."""

    def mean(self) -> float:
        """The mean life, with each failure at the middle of its interval. All must have failed."""
        if self.reliability[-1] > 0:
            raise InputError("the mean is unknown while units still work; see lifedata.mle")
        return float(np.sum(grouped_mean(self.density, self.start, self.end - self.start)))

    def _repr_html_(self) -> str:
        return html_table(zip(*vars(self).values(), strict=True), header=list(vars(self)))


def empirical_rates(edges: ArrayLike, failures: ArrayLike, units: int) -> EmpiricalRates:
    """Estimates from a test of `units` units, none of which is replaced or withdrawn.

    Parameters
    ----------
    edges
        The times that bound the intervals, in rising order, from the start of the test.
    failures
        The number of failures in each interval: one number fewer than `edges`.
    units
        The number put on test.

    Examples
    --------
    >>> rates = empirical_rates([0, 100, 200], failures=[20, 40], units=100)
    >>> rates.reliability, rates.hazard
    (array([0.8, 0.4]), array([0.002, 0.005]))
    """
    (failed,) = columns(failures=_arguments.count("failures", failures))
    times = np.array(_arguments.non_negative("edges", edges))
    total = one("units", _arguments.count("units", units, least=1))
    if times.shape != (len(failed) + 1,):
        raise InputError(f"edges must be a list of {len(failed) + 1} times, one more than failures")
    widths = np.diff(times)
    if (widths <= 0).any():
        place = int(np.argmax(widths <= 0))
        raise InputError(f"edges must rise; got {times[place + 1]:g} after {times[place]:g}")
    if failed.sum() > total:
        raise InputError(f"failures sum to {failed.sum():.0f}, more than the {total:.0f} units")
    running = total - np.cumsum(failed) + failed
    # Adding 0 turns a −0 into 0.
    estimates = [each + 0.0 for each in grouped_rates(failed, running, total, widths)]
    return EmpiricalRates(times[:-1], times[1:], *estimates)
