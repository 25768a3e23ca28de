"""What the data say of one quantity."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.generated.lifedata import inference
from relsym.lifedata._draws import Tabulated, tails
from relsym.lifedata._links import FAILING, SURVIVING
from relsym.lifedata._marginals import Approximation, Certain, Marginal
from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion

# A moment depends on the cut-off if a wider box moves it by this share of the deviation.
_NOTICEABLE = 0.01
# Draws are interpolated between the quantiles at these normal scores.
_SCORES = np.linspace(-5.2, 5.2, 79)


def _values(marginal: Marginal, share: Any, above: Any) -> Any:
    """The values with `share` of the probability above them, or else below."""
    upper = np.broadcast_to(above == marginal.link.rising, share.shape)
    return marginal.link.value(marginal.position(share, upper))


class Estimate:
    """The posterior law of a parameter, the MTTF, a life or a reliability.

    Quantiles and probabilities always exist. The mean and the deviation may be infinite, or set by
    the box; `note` then says so. An estimate at an array of times broadcasts as that array does.

    Examples
    --------
    >>> from relsym.lifedata import posterior
    >>> mttf = posterior([1.4, 2.5, 3.7, 0.9, 2.1], [5, 4]).mttf
    >>> round(mttf.lower_limit(0.9), 3), round(mttf.median, 3), mttf.mean
    (2.55, 3.868, inf)
    """

    def __init__(self, name: str, marginals: Any, wider: Callable[[], "Estimate"] | None) -> None:
        self.name, self._marginals, self._wider = name, marginals, wider

    def _each(self, function: Callable[[Any], Any], kind: type = float) -> Any:
        with np.errstate(all="ignore"):
            found: Any = np.array([function(each) for each in self._marginals.flat], kind)
        return found.reshape(self._marginals.shape) if self._marginals.ndim else found.item()

    def _broadcast(self, function: Callable[[Marginal, Any], Any], argument: Any) -> Real:
        numbers = np.arange(self._marginals.size).reshape(self._marginals.shape)
        _arguments.common_shape({self.name: numbers.shape, "the argument": np.shape(argument)})
        numbers, argument = np.broadcast_arrays(numbers, argument)
        flat, found = argument.ravel(), np.empty(numbers.size)
        groups = np.argsort(numbers, axis=None, kind="stable")
        if flat.size:
            with np.errstate(all="ignore"):
                for marginal, group in zip(
                    self._marginals.flat, groups.reshape(self._marginals.size, -1), strict=True
                ):
                    found[group] = function(marginal, flat[group])
        return scalar_or_array(found.reshape(numbers.shape))

    def quantile(self, q: ArrayLike) -> Real:
        """The value below which the quantity lies with probability `q`."""
        shares = _arguments.probability("q", q)
        return self._broadcast(lambda each, share: _values(each, share, False), shares)

    @property
    def median(self) -> Real:
        """The point estimate that always exists."""
        return self.quantile(0.5)

    def lower_limit(self, confidence: ArrayLike = 0.9) -> Real:
        """The value that the quantity exceeds with probability `confidence`."""
        shares = _arguments.open_probability("confidence", confidence)
        return self._broadcast(lambda each, share: _values(each, share, True), shares)

    def upper_limit(self, confidence: ArrayLike = 0.9) -> Real:
        """The value that the quantity stays below with probability `confidence`."""
        return self.quantile(_arguments.open_probability("confidence", confidence))

    def interval(self, confidence: ArrayLike = 0.9) -> tuple[Real, Real]:
        """The interval that holds `confidence`, with equal tails outside."""
        tail = (1 - _arguments.open_probability("confidence", confidence)) / 2
        return self.quantile(tail), self.lower_limit(tail)

    def _probability(self, x: ArrayLike, above: bool) -> Real:
        def tail(each: Marginal, values: Any) -> Any:
            return each.tail(each.link.position(values), above == each.link.rising)

        return self._broadcast(tail, _arguments.within("x", x, -math.inf, math.inf, "a number"))

    def probability_above(self, x: ArrayLike) -> Real:
        """The probability that the quantity is at least `x`."""
        return self._probability(x, True)

    def probability_below(self, x: ArrayLike) -> Real:
        """The probability that the quantity is less than `x`, computed directly."""
        return self._probability(x, False)

    def pdf(self, x: ArrayLike) -> Real:
        """The marginal density."""

        def density(each: Marginal, values: Any) -> Any:
            v = each.link.position(values)
            found = each.density(v)
            return np.where(found > 0, found / each.link.slope(v), 0)

        return self._broadcast(density, _arguments.within("x", x, -math.inf, math.inf, "a number"))

    @cached_property
    @np.errstate(all="ignore")
    def _tabulated(self) -> Tabulated:
        marginal = self._marginals.item()
        return Tabulated(marginal.link, _SCORES, lambda z: marginal.position(tails(z), z > 0))

    def rvs(self, size: int | tuple[int, ...] | None = None, random_state: Any = None) -> Real:
        """Random values, from a seed or a NumPy generator, as `structure.uncertainty` asks."""
        if self._marginals.ndim:
            raise InputError(f"draws need an estimate of {self.name} at one point, not an array")
        return self._tabulated.rvs(size, random_state)

    @property
    def mean(self) -> Real:
        """The posterior mean: infinite if its integral diverges, NaN if it does so both ways."""
        return self._each(lambda each: each.moments[0])

    @property
    def std(self) -> Real:
        """The posterior standard deviation; infinite if its integral diverges."""
        return self._each(lambda each: each.moments[2])

    @cached_property
    def depends_on_cutoff(self) -> Any:
        """Whether a box ten times wider moves the mean or the deviation by 1 % of the deviation."""
        if self._wider is None:
            return self._each(lambda _: False, bool)
        wider, deviation = self._wider(), self.std
        with np.errstate(invalid="ignore"):
            moved = np.fmax(np.abs(wider.mean - self.mean), np.abs(wider.std - deviation))
            scale = np.where(np.isfinite(deviation), deviation, np.abs(self.mean))
        found = moved > _NOTICEABLE * scale
        return found if found.ndim else bool(found)

    @property
    def note(self) -> str:
        """What is wrong with the mean or the deviation, if anything is."""
        if not np.isfinite(self.mean).all():
            return (
                "the mean is infinite" if np.isinf(self.mean).any() else "the mean does not exist"
            )
        notes = ["the deviation is infinite"] * bool(np.isinf(self.std).any())
        return "; ".join(
            notes + ["moments depend on the cut-off"] * bool(np.any(self.depends_on_cutoff))
        )

    def approximation(self, law: str) -> "Estimate":
        """The "normal" or, for a probability, the "beta" law with the same mean and deviation.

        Lukin et al. take their probabilities from these. They can be far from the posterior's own.
        """
        from scipy import stats

        if law not in ("normal", "beta"):
            raise InputError(f"unknown approximation {law!r}{suggestion(law, ['normal', 'beta'])}")

        def fitted(each: Marginal) -> Marginal:
            mean, complement, deviation = each.moments
            if not math.isfinite(deviation):
                raise InputError(f"{self.name} has no finite deviation to match; give a box")
            if deviation == 0:
                return Certain(mean)
            if law == "normal":
                return Approximation(stats.norm(mean, deviation), each.moments)
            if each.link not in (SURVIVING, FAILING):
                raise InputError(f"a beta law suits only a probability, not {self.name}")
            shapes = inference.beta_fit(mean, complement, deviation**2)
            return Approximation(stats.beta(*shapes), each.moments)

        marginals = np.asarray(self._each(fitted, object), object)
        return Estimate(f"{self.name} ({law} approximation)", marginals, self._wider)

    def summary(self, confidence: float = 0.9) -> dict[str, Any]:
        """The median, the one-sided limits at `confidence`, the moments, and the note on them."""
        level = _arguments.open_probability("confidence", confidence)
        if np.ndim(level):
            raise InputError("confidence must be one number")
        shares = np.reshape([0.5, 1 - level, level], (3,) + (1,) * self._marginals.ndim)
        median, lower, upper = map(scalar_or_array, np.asarray(self.quantile(shares)))
        found = {"median": median, "lower": lower, "upper": upper, "mean": self.mean}
        return found | {
            "std": self.std,
            "depends_on_cutoff": self.depends_on_cutoff,
            "note": self.note,
        }

    def __repr__(self) -> str:
        if self._marginals.ndim:
            return f"<Estimate of {self.name}, shape {self._marginals.shape}>"
        row = self.summary()
        text = "median {median:.4g}, 10 % to 90 % {lower:.4g} to {upper:.4g}".format(**row)
        if math.isfinite(row["mean"]):
            text += ", mean {mean:.4g} ± {std:.4g}".format(**row)
        return f"<Estimate of {self.name}: {'; '.join(filter(None, [text, row['note']]))}>"

    def _repr_html_(self) -> str | None:
        if self._marginals.ndim:
            return None
        return html_table([summary_row(self.name, self.summary())], SUMMARY_HEADER)


SUMMARY_HEADER = ("", "median", "10 %", "90 %", "mean", "deviation", "")


def summary_row(name: str, summary: dict[str, Any]) -> list[str]:
    numbers = (summary[key] for key in ("median", "lower", "upper", "mean", "std"))
    return [name, *(f"{each:.6g}" for each in numbers), summary["note"]]
