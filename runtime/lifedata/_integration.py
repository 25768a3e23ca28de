"""The posterior's integral over both coordinates: slices in b, inside a quadrature in a."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from relsym.lifedata._likelihood import OPEN, Likelihood, Ranges
from relsym.lifedata._model import Model
from relsym.lifedata._panels import DEPTH, Table, tabulate
from relsym.lifedata._planes import Plane
from relsym.lifedata._slices import ClosedSlices, closed_slices

# Open ends of a are searched this far below and above the start.
_BELOW, _ABOVE = 45.0, 12.0
# Past this order the incomplete gamma function costs more than a quadrature, and rounds more.
_LARGEST_ORDER = 1e6


@dataclass(frozen=True)
class Integrand:
    """Likelihood × exp(tilts · (a, b)) × a weight, over `ranges` of a and b.

    A family without a shape ignores a, which then runs from 0 to 1.
    """

    model: Model
    likelihood: Likelihood | Plane
    tilts: tuple[float, float]
    ranges: Ranges
    start: tuple[float, float]
    log_weight: Callable[[Any, Any], Any] | None = None

    def __call__(self, a: Any, b: Any) -> Any:
        """The logarithm at points, which broadcast."""
        return self.likelihood(a, b) + self._log_factor(a, b)

    def _log_factor(self, a: Any, b: Any) -> Any:
        prior = self.tilts[0] * a + self.tilts[1] * b
        return prior + self.log_weight(a, b) if self.log_weight else prior

    @cached_property
    def noise(self) -> float:
        """A bound on the rounding error of the logarithm, from its jitter over tiny steps."""
        a, b = self.start
        steps = 1e-12 * np.arange(24)
        values = self.likelihood(a + steps, b + steps * math.exp(-max(a, 0) / 2))
        return float(np.nan_to_num(4 * np.abs(np.diff(values, 2)).max()))

    @cached_property
    def closed(self) -> bool:
        """Whether the slices have a closed form."""
        if not self.likelihood.closed or self.ranges[1] != OPEN or self.log_weight:
            return False
        order = closed_slices(self.likelihood, np.array(self.start[:1]), self.tilts).order[0]
        return bool(order < _LARGEST_ORDER or self.likelihood.family.conjugate == "lognormal")

    def slices(self, a: Any) -> ClosedSlices | Table:
        if self.closed:
            return closed_slices(self.likelihood, a, self.tilts)
        return self.tabulated(a, self._typical_mass)

    @cached_property
    def _typical_mass(self) -> float:
        return float(self.tabulated(np.array(self.start[:1])).log_mass[0])

    @cached_property
    def _too_small(self) -> float:
        return float(self(*self.start)) - DEPTH

    def tabulated(self, a: Any, negligible: float = -math.inf, error: float = 0.0) -> Table:
        likelihood, k = self.likelihood, np.exp(a)
        value = likelihood.at_shapes(k)
        width = likelihood.width(k)
        start = np.full(len(a), self.start[1])
        if likelihood.summed and (likelihood.closed or not likelihood.family.stretches_log_time):
            start = closed_slices(likelihood, a, (0, 0)).centre

        def logarithm(owner: Any, b: Any) -> Any:
            factor = self._log_factor(a[owner], b)
            return value(owner, b, self._too_small - factor) + factor

        return tabulate(
            logarithm,
            start,
            width / math.sqrt(likelihood.failed + 1),
            (max(self.ranges[1][0], -1e300), min(self.ranges[1][1], 1e300)),
            self.noise + error,
            negligible,
        )

    def _over_shapes(self, start: float, limits: tuple[float, float]) -> Table:
        step = np.array([min(0.5, (self.likelihood.failed + 1) ** -0.5)])
        noise = self.noise + (0 if self.closed else 1e-12)
        return tabulate(lambda _, a: self.slices(a).log_mass, [start], step, limits, noise)

    @cached_property
    def marginal(self) -> Table:
        """The density of a."""
        (low, high), start = self.ranges[0], self.start[0]
        low = low if low > -math.inf else start - _BELOW
        return self._over_shapes(start, (low, high if high < math.inf else start + _ABOVE))

    @cached_property
    def log_total(self) -> float:
        """The logarithm of the integral, which may have a second peak at the least shape."""
        if self.diverges:
            return math.inf
        total, reached, least = self.marginal.log_mass[0], self.marginal.low[0], self.ranges[0][0]
        if -math.inf < least < reached and self.slices(np.r_[least]).log_mass[0] > total - DEPTH:
            total = np.logaddexp(total, self._over_shapes(least, (least, reached)).log_mass[0])
        return float(total)

    @cached_property
    def diverges(self) -> bool:
        """Whether the integrand fails to die out towards an open end of b, or a low one of a.

        Both happen first at the least shapes, where the data say next to nothing of the scale.
        """
        likelihood, (shapes, scales) = self.likelihood, self.ranges
        if likelihood.all_late and shapes[0] == -math.inf and self.tilts[0] <= 0:
            return True
        faint = min(self.start[0], 0) - math.log(1e3 * (likelihood.failed + 1))
        a = min(faint, shapes[1]) if shapes[0] == -math.inf else shapes[0]
        reach = float(likelihood.width(np.exp(a)))
        reach = reach if likelihood.family.stretches_log_time else max(reach, 1)
        b = np.clip(self.start[1] + reach * np.array([0, -300, -600, 300, 600]), *scales)
        logs = self(np.full(len(b), a), b)
        rising = logs[[2, 4]] > logs[[1, 3]] - 1e-6
        if logs.max() == math.inf or (rising & np.isinf(scales)).any():
            return True
        if shapes[0] > -math.inf:
            return False
        least = np.array([a, a - 3])
        near, far = (
            self.slices(least) if self.closed else self.tabulated(least, error=0.01)
        ).log_mass
        return bool(far > near - 0.5)
