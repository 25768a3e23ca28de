"""The log-likelihood of a sample: sums of the generated kernels over its rows."""

import copy
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from relsym.generated.lifedata import inference
from relsym.lifedata._condensing import condensed, merged
from relsym.lifedata._families import Family
from relsym.models.errors import InputError
from relsym.models.lifedata import LifeData

_BLOCK = 1 << 16
# In a narrower interval, in units of its tail, the density at the middle is the more accurate.
_NARROW = 2e-5
_LOG_HALF = math.log(0.5)


class Group(NamedTuple):
    """Log times, in the likelihood's unit, and their counts."""

    x: Any
    counts: Any


class Likelihood:
    """A function of the shape k and the log scale b, with the longest time as the unit."""

    def __init__(self, data: LifeData, family: Family) -> None:
        if data.entered_late:
            raise InputError("units that enter the study at an age are not supported")
        self.data, self.family = data, family
        every = (data.failures, data.censored, data.left_censored, data.intervals)
        unit = max(each.times[each.counts > 0].max(initial=0) for each in every) or 1.0
        self.log_unit = math.log(unit)

        def group(times: Any, counts: Any, keep: Any = True) -> Group:
            keep = keep & (counts > 0)
            if not keep.all():
                times, counts = times[keep], counts[keep]
            if times.min(initial=unit) < 1e-300 * unit:
                return Group(np.log(times) - self.log_unit, counts)
            return Group(np.log(times / unit), counts)

        pairs, from_zero = data.intervals.times, data.intervals.times[:, 0] == 0
        self.failures = group(data.failures.times, data.failures.counts)
        self.right = group(data.censored.times, data.censored.counts, data.censored.times > 0)
        self.left = group(
            np.append(data.left_censored.times, pairs[from_zero, 1]),
            np.append(data.left_censored.counts, data.intervals.counts[from_zero]),
        )
        self.intervals = group(pairs, data.intervals.counts, ~from_zero)
        self.exact = float(self.failures.counts.sum())
        self.failed = float(self.exact + self.left.counts.sum() + self.intervals.counts.sum())
        self.mean = float(self.failures.counts @ self.failures.x) / max(self.exact, 1)
        self.log_jacobian = -self.exact * (self.mean + self.log_unit)
        """What turns densities of log time into densities of time."""
        self._choose_sums()

    def _choose_sums(self) -> None:
        """Split the rows into those that sufficient statistics stand for, and the rest."""
        rest = {"density": self.failures, "survival": self.right, "failure": self.left}
        self.summed: Group | None = None
        if self.family.conjugate and self.exact:
            parts = [rest.pop("density")]
            parts += [rest.pop("survival")] if self.family.sums_censored else []
            self.summed = Group(*map(np.concatenate, zip(*parts, strict=True)))
        rest["interval"] = self.intervals
        self._rest = {kind: Group(*merged(*each)) for kind, each in rest.items() if len(each.x)}
        self.closed = not self._rest
        """Whether the statistics say it all, so that the scale integrates out in closed form."""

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
        blocks = range(0, len(k), step := max(1, _BLOCK // len(x)))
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
        return math.log(total) + power * top, first + top, weights @ counts / total - first**2

    def at_shapes(self, k: Any) -> Callable[[Any, Any], Any]:
        """The log-likelihood as a function of (index into `k`, b)."""
        statistic = self.statistic(k) if self.summed else None

        def value(index: Any, b: Any) -> Any:
            shapes, total = k[index], np.zeros(len(b))
            if statistic is not None:
                arguments = (shapes, self.exact, self.mean, statistic[index])
                total += self.family.kernels.log_summed(b, *arguments)
            for kind, (x, counts) in self._rest.items():
                for i in range(0, len(b), step := max(1, _BLOCK // len(x))):
                    block = slice(i, i + step)
                    total[block] += counts @ self._rows(kind, x, b[block], shapes[block])
            return np.where(total < np.inf, total, -np.inf)

        return value

    def __call__(self, a: Any, b: Any) -> Any:
        """The log-likelihood at points (a, b), which broadcast."""
        shapes, index = np.unique(a, return_inverse=True)
        index, b = np.broadcast_arrays(index.reshape(np.shape(a)), b)
        return self.at_shapes(np.exp(shapes))(index.ravel(), b.ravel()).reshape(b.shape)

    def _rows(self, kind: str, x: Any, b: Any, k: Any) -> Any:
        kernels = self.family.kernels
        if kind != "interval":
            return getattr(kernels, f"log_{kind}")(x[:, None] - b, k)
        start, end = x[:, :1] - b, x[:, 1:] - b
        wide, narrow = kernels.log_survival(start, k), kernels.log_survival(end, k)
        rows = inference.log_between(wide, narrow)
        # A log survival holds its digits near zero, so it serves all but the extreme intervals.
        plain = (wide - narrow > 2 * _NARROW * np.minimum(-narrow, 1)) & (narrow < -1e-100)
        if not plain.all():
            row, column = extreme = np.nonzero(~plain)
            widths = x[row, 1] - x[row, 0]
            rows[extreme] = self._intervals(start[extreme], end[extreme], widths, k[column])
        return rows

    def _intervals(self, start: Any, end: Any, width: Any, k: Any) -> Any:
        """From whichever tail is the smaller, or from the density if an interval is narrow."""
        kernels = self.family.kernels
        failed = kernels.log_failure(end, k)
        early = failed < _LOG_HALF
        wide = np.where(early, failed, kernels.log_survival(start, k))
        narrow = np.where(early, kernels.log_failure(start, k), kernels.log_survival(end, k))
        middle = kernels.log_density((start + end) / 2, k) + np.log(width)
        return np.where(wide - narrow < _NARROW, middle, inference.log_between(wide, narrow))

    def terms(self, k: float, b: float, statistic: tuple[float, ...]) -> Any:
        """The value, the gradient in (a, b) and the Hessian's three entries."""
        total = np.zeros(6)
        if self.summed:
            total += self.family.kernels.summed_terms(b, k, self.exact, self.mean, *statistic)
        for kind, (x, counts) in self._rest.items():
            rows = (
                self._interval_terms(x, b, k) if kind == "interval" else self._terms(kind, x - b, k)
            )
            total += rows @ counts
        return total

    def _terms(self, kind: str, x: Any, k: float) -> Any:
        rows = np.array(getattr(self.family.kernels, f"{kind}_terms")(x, k))
        if kind != "density":
            # The derivatives of a certainty may come as 0 × ∞.
            rows[1:, rows[0] > -1e-100] = 0
        return rows

    def _interval_terms(self, x: Any, b: float, k: float) -> Any:
        start, end = x.T - b
        failed = self._terms("failure", end, k)
        early = failed[0] < _LOG_HALF
        wide = np.where(early, failed, self._terms("survival", start, k))
        narrow = np.where(early, self._terms("failure", start, k), self._terms("survival", end, k))
        narrow[1:, narrow[0] < wide[0] - 700] = 0
        middle = self._terms("density", (start + end) / 2, k)
        middle[0] += np.log(x[:, 1] - x[:, 0])
        return np.where(
            wide[0] - narrow[0] < _NARROW, middle, inference.between_terms(*wide, *narrow)
        )
