"""The log-likelihood of a sample: sums of the generated kernels over its rows."""

import copy
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from relsym.lifedata._condensing import condensed, merged, sketched
from relsym.lifedata._families import Family
from relsym.lifedata._interpolant import Interpolant, interpolant
from relsym.lifedata._links import Parameter, parameters_of
from relsym.lifedata._quantities import Quantities, Quantity
from relsym.lifedata._rows import BLOCK, row_terms, row_values
from relsym.lifedata._sample import Group, Sample, axis_of, sample_of
from relsym.models.lifedata import LifeData

Ranges = tuple[tuple[float, float], tuple[float, float]]
OPEN, UNUSED = (-math.inf, math.inf), (0.0, 1.0)

# With fewer intervals than this, their kernels cost no more than an interpolant does.
_MANY_INTERVALS = 24


class Likelihood:
    """A function of the shape k and the log scale b, with the longest time as the unit."""

    def __init__(
        self, data: LifeData, family: Family, location: float = 0.0, sample: Sample | None = None
    ) -> None:
        self.data, self.family, self.location = data, family, location
        self.sample = sample = sample or sample_of(data, location)
        self.axis = axis_of(sample, family.linear)
        groups = map(self.axis.placed, sample[:5])
        self.failures, self.right, self.left, self.intervals, self.entries = groups
        self.exact, self.failed = float(self.failures.counts.sum()), sample.failed
        self.mean = float(self.failures.counts @ self.failures.x) / (self.exact or 1)
        self.log_jacobian = self.exact * self.axis.log_slope(self.mean)
        """What turns densities of x into densities of time."""
        self._interpolant: Interpolant | None = None
        self._choose_sums()

    @property
    def parameters(self) -> dict[str, Parameter]:
        return parameters_of(self.family, self.axis)

    @property
    def quantities(self) -> Quantities:
        return Quantities(self.family, self.axis, location=self.location)

    @property
    def ranges(self) -> Ranges:
        """All that a and b can be."""
        return (OPEN if self.family.has_shape else UNUSED, OPEN)

    @property
    def has_shape(self) -> bool:
        """Whether a is the logarithm of a shape."""
        return self.family.has_shape

    def width(self, k: Any) -> Any:
        return self.family.width(k)

    def along(self, quantity: Quantity) -> Quantity:
        return quantity

    @property
    def all_late(self) -> bool:
        """Whether no unit was seen working from new. Then ever wider laws fit about equally."""
        return bool(len(self.entries.x)) and not self.sample.seen_from_new

    def _choose_sums(self) -> None:
        """Split the rows into those that sufficient statistics stand for, and the rest."""
        survival = self.right.joined(self.entries, -1)
        rest = {"density": self.failures, "survival": survival, "failure": self.left}
        self.summed: Group | None = None
        if self.family.conjugate and self.exact:
            self.summed = rest.pop("density")
            if self.family.sums_censored:
                self.summed = self.summed.joined(rest.pop("survival"))
        rest["interval"] = self.intervals
        self._rest = {kind: Group(*merged(*each)) for kind, each in rest.items() if len(each.x)}
        self.closed = not self._rest
        """Whether the statistics say it all, so that the scale integrates out in closed form."""

    def interpolated(self, a: float, b: float, covariance: Any) -> "Likelihood":
        """The same to about 1e-10, and quicker around a peak, if it has many distinct intervals."""
        if len(self._rest.get("interval", [()])[0]) < _MANY_INTERVALS:
            return self
        quick, sketch = copy.copy(self), copy.copy(self)
        sketch._rest = {kind: Group(*sketched(*each)) for kind, each in self._rest.items()}
        quick._interpolant = interpolant(self, sketch, a, b, covariance)
        return quick

    def condensed(self, width: float) -> "Likelihood":
        """The same to rounding, from few rows, where the kernels are smooth over `width` in x."""
        short = copy.copy(self)
        short._rest = {
            kind: each if kind == "interval" else Group(*condensed(*each, width))
            for kind, each in self._rest.items()
        }
        if self.summed:
            short.summed = Group(*condensed(*merged(*self.summed), width))
        return short

    def statistic(self, k: Any) -> Any:
        """The sufficient statistic, besides the number of failures and their mean, at each k."""
        assert self.summed
        x, counts = self.summed
        if self.family.conjugate == "lognormal":
            return np.full(len(k), counts @ (x - self.mean) ** 2 / self.exact)
        power, top = self.family.kernels.power(k), x.max()
        blocks = range(0, len(k), step := max(1, BLOCK // len(x)))
        sums = [np.exp(np.outer(power[i : i + step], x - top)) @ counts for i in blocks]
        return np.log(np.concatenate(sums)) + power * top

    def statistic_terms(self, k: float) -> tuple[float, float, float]:
        """The statistic at one k, and its first two derivatives by the power."""
        assert self.summed
        if self.family.conjugate == "lognormal":
            return self.statistic(np.array([k]))[0], 0.0, 0.0
        x, counts = self.summed
        power, top = self.family.kernels.power(k), x.max()
        x = x - top if top else x
        weights = np.multiply(x, power)
        np.exp(weights, out=weights)
        total = weights @ counts
        weights *= x
        first = weights @ counts / total
        weights *= x
        return np.log(total) + power * top, first + top, weights @ counts / total - first**2

    def at_shapes(self, k: Any) -> Callable[..., Any]:
        """The log-likelihood as a function of (index into `k`, b), and perhaps of a floor.

        A value below its floor may be rough.
        """
        exact = self._summing(k)
        return self._interpolant.at_shapes(k, exact) if self._interpolant else exact

    def _summing(self, k: Any) -> Callable[..., Any]:
        statistic = self.statistic(k) if self.summed else None

        def value(index: Any, b: Any, _floor: Any = None) -> Any:
            shapes, total = k[index], np.zeros(len(b))
            if statistic is not None:
                arguments = (shapes, self.exact, self.mean, statistic[index])
                total += self.family.kernels.log_summed(b, *arguments)
            for kind, (x, counts) in self._rest.items():
                for i in range(0, len(b), step := max(1, BLOCK // max(len(x), 1))):
                    block = slice(i, i + step)
                    rows = row_values(
                        self.family.kernels, kind, x[:, None], b[block], shapes[block]
                    )
                    total[block] += counts @ rows
            return np.where(total < np.inf, total, -np.inf)

        return value

    def __call__(self, a: Any, b: Any) -> Any:
        """The log-likelihood at points (a, b), which broadcast."""
        shapes, index = np.unique(a, return_inverse=True)
        index, b = np.broadcast_arrays(index.reshape(np.shape(a)), b)
        return self.at_shapes(np.exp(shapes))(index.ravel(), b.ravel()).reshape(b.shape)

    def terms(self, k: float, b: float, statistic: tuple[float, ...]) -> Any:
        """The value, the gradient in (a, b) and the Hessian's three entries."""
        total = np.zeros(6)
        if self.summed:
            total += self.family.kernels.summed_terms(b, k, self.exact, self.mean, *statistic)
        for kind, (x, counts) in self._rest.items():
            total += row_terms(self.family.kernels, kind, x, b, k) @ counts
        return total
