"""The posterior of a family's parameters, and the estimates that follow from it."""

import math
import warnings
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifedata import _box
from relsym.lifedata._box import Box
from relsym.lifedata._curves import CurveMarginal
from relsym.lifedata._estimate import SUMMARY_HEADER, Estimate, summary_row
from relsym.lifedata._integration import Integrand
from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._links import FAILING, SURVIVING, Link
from relsym.lifedata._marginals import Certain, Marginal, PosteriorMarginal
from relsym.lifedata._mixture import Mixture
from relsym.lifedata._mle import MoreRows, as_data, names_modes
from relsym.lifedata._model import OneFamily, model_of
from relsym.lifedata._planes import Curve, Plane
from relsym.lifedata._priors import cut_off, first_integrand, mass_ranges
from relsym.lifedata._quantities import Quantity, of_parameter
from relsym.lifedata._sample import sample_of
from relsym.lifedata._surfaces import Plain
from relsym.lifetimes import Lifetime
from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata import LifeData

# A box is suspect if the log-likelihood within it stays this far below its maximum.
_EXCLUDED = 12
# With fewer failures than this among suspensions, lower limits hold less often than they say.
_FEW_FAILURES = 25
# If most units are suspended, the MTTF lies beyond the data, and its limit needs more.
_FEW_FOR_THE_MEAN = 100


class Posterior:
    """What `posterior` returns.

    Each parameter of the family is an attribute that holds an `Estimate`: ``shape`` and ``scale``,
    ``shape`` and ``rate``, ``rate`` alone, or ``sigma`` and ``mu``.

    Attributes
    ----------
    family, prior : str
    data : LifeData
    names : tuple of str
        The free parameters, in the order of `box`.
    fixed : dict
        The others, with their values.
    cut_off : bool
        Whether the prior ends at `box`, which was given or had to be chosen.
    """

    def __init__(self, integrand: Integrand, prior: str, box: Box | None) -> None:
        self._integrand, self._given = integrand, box
        self._likelihood = integrand.likelihood
        self._model = model = integrand.model
        self.family, self.prior, self.data = model.name, prior, self._likelihood.data
        self.names, self.fixed = tuple(self._likelihood.parameters), dict(model.fixed)
        self.cut_off = integrand.ranges != self._likelihood.ranges
        with np.errstate(all="ignore"):
            if not math.isfinite(integrand.log_total):
                raise InputError("the likelihood underflows all over the box; check its units")
            self._mixture = Mixture(integrand)

    def __reduce__(self) -> tuple[Any, ...]:
        return Posterior, (replace(self._integrand), self.prior, self._given)

    @cached_property
    @np.errstate(all="ignore")
    def box(self) -> Box:
        """The low and high end of each parameter.

        Without a cut-off these are the ends between which the mass was found: each leaves out
        1e-9 of it. The integrals then run on past them.
        """
        ranges = self._integrand.ranges if self.cut_off else mass_ranges(self._mixture, 1e-9)
        return self._given or _box.box_of(self._likelihood, ranges)

    @property
    def caution(self) -> str:
        """Why lower limits of life and reliability may be too hopeful, where that is known."""
        sample = self._likelihood.sample
        if not sample.failed:
            return "there are no failures, so the box sets these limits, and not the data"
        if sample.failed < _FEW_FAILURES and len(sample.right.x):
            return (
                "after a test of fixed length with few failures, lower limits of life and "
                "reliability hold less often than they say"
            )
        beyond = sample.failed < min(sample.right.counts.sum(), _FEW_FOR_THE_MEAN)
        if beyond and self._likelihood.has_shape:
            return "with most units suspended, the MTTF's lower limit holds less often than it says"
        return ""

    @cached_property
    def _wider(self) -> "Posterior":
        ranges = _box.widened(self._likelihood, self._integrand.ranges)
        wider = replace(self._integrand, ranges=ranges)
        with np.errstate(all="ignore"):
            if wider.diverges:
                # A small enough shape would leave the open scale without an integral.
                wider = replace(
                    wider, ranges=((self._integrand.ranges[0][0], ranges[0][1]), ranges[1])
                )
        return Posterior(wider, self.prior, None)

    def _estimate(
        self, name: str, quantity_at: Callable[[float], Quantity | float], at: Any
    ) -> Estimate:
        marginals = np.empty(np.shape(at), object)
        for index, argument in np.ndenumerate(at):
            marginals[index] = self._marginal(quantity_at(float(argument)))
        wider = (lambda: self._wider._estimate(name, quantity_at, at)) if self.cut_off else None
        return Estimate(name, marginals, wider)

    def _marginal(self, quantity: Quantity | float) -> Marginal:
        if not isinstance(quantity, Quantity):
            return Certain(quantity)
        if isinstance(along := self._likelihood.along(quantity), Curve):
            return CurveMarginal(self._mixture, along)
        return PosteriorMarginal(self._mixture, along)

    def _named(self, name: str) -> Estimate:
        if name in self.fixed:
            return self._estimate(name, lambda _: self.fixed[name], 0.0)
        return self._estimate(name, lambda _: of_parameter(self._likelihood.parameters[name]), 0.0)

    def __getattr__(self, name: str) -> Estimate:
        names = (*vars(self).get("names", ()), *vars(self).get("fixed", ()))
        if name not in names:
            hint = suggestion(name, [*names, "mttf"])
            raise AttributeError(f"this posterior has no {name!r}{hint}")
        return vars(self).setdefault(name, self._named(name))

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self.names, *self.fixed})

    @cached_property
    def mttf(self) -> Estimate:
        """The mean time to failure."""
        return self._estimate("mttf", lambda _: self._likelihood.quantities.mttf(), 0.0)

    def _at_time(self, letter: str, t: ArrayLike, link: Link) -> Estimate:
        times, quantities = _arguments.time("t", t), self._likelihood.quantities
        name = f"{letter}(t)" if np.ndim(times) else f"{letter}({times:g})"
        return self._estimate(name, lambda t: quantities.at_time(t, link), times)

    def reliability(self, t: ArrayLike) -> Estimate:
        """The probability of no failure by time `t`. Its mean is that for a new unit."""
        return self._at_time("R", t, SURVIVING)

    def unreliability(self, t: ArrayLike) -> Estimate:
        """The probability of failure by time `t`, accurate where it is small."""
        return self._at_time("Q", t, FAILING)

    def life(self, q: ArrayLike) -> Estimate:
        """The time by which a fraction `q` has failed; ``life(0.1)`` is the B10 life."""
        fractions = _arguments.open_probability("q", q)
        name = "life" if np.ndim(fractions) else f"B{100 * fractions:g} life"
        return self._estimate(name, self._likelihood.quantities.life, fractions)

    def plug_in(self, at: str = "median") -> Lifetime:
        """The law whose parameters are the posterior's "median" or "mean" of each."""
        if at not in ("median", "mean"):
            raise InputError(f"at must be 'median' or 'mean'; got {at!r}")
        values = {name: getattr(getattr(self, name), at) for name in self.names}
        for name in (name for name, value in values.items() if not math.isfinite(value)):
            raise InputError(f"the {at} of {name} is not finite; use the median, or give a box")
        return self._model.law(values | self.fixed)

    @np.errstate(all="ignore")
    def pdf(self, *parameters: ArrayLike) -> Real:
        """The joint density, at values of the parameters in the order of `names`."""
        if len(parameters) != len(self.names):
            raise InputError(f"pdf takes {' and '.join(self.names)}; got {len(parameters)} values")
        values = dict(zip(self.names, map(_arguments.finite, self.names, parameters), strict=True))
        _arguments.require_broadcast(**values)
        point, slope = [0.5, 0.5], 1.0
        for name, each in self._likelihood.parameters.items():
            point[each.place] = each.coordinate(values[name])
            slope = slope * np.abs(each.slope(point[each.place]))
        a, b = point
        logs = self._integrand(a, b) - self._integrand.log_total - np.log(slope)
        inside = np.isfinite(logs)
        for coordinate, (low, high) in zip((a, b), self._integrand.ranges, strict=True):
            inside = inside & (low <= coordinate) & (coordinate <= high)
        return scalar_or_array(np.where(inside, np.exp(logs), 0))

    def grid(self, points: int = 101, tail: float = 0.002) -> tuple[Any, Any, Any]:
        """Values of the two parameters and the joint density, as matplotlib's `contour` takes them.

        Each axis has `points` values and leaves out `tail` of its parameter's mass at each end.
        """
        if len(self.names) != 2:
            raise InputError(f"this {self.family} posterior has one parameter; draw its pdf")
        count = _arguments.single_count("points", points, 2, 2000)
        share = _arguments.within("tail", tail, 1e-9, 0.49, "from 1e-9 to 0.49")
        if np.ndim(share):
            raise InputError("tail must be one number")
        ends = [getattr(self, name).quantile([share, 1 - share]) for name in self.names]
        x, y = (np.linspace(low, min(high, 1e300), count) for low, high in ends)
        return x, y, self.pdf(x, y[:, None])

    def summary(self, t: float | None = None, confidence: float = 0.9) -> dict[str, dict[str, Any]]:
        """`Estimate.summary` of each parameter, of "mttf" and, given `t`, of "reliability"."""
        estimates = {name: getattr(self, name) for name in (*self.names, "mttf")}
        estimates |= {} if t is None else {"reliability": self.reliability(t)}
        return {name: each.summary(confidence) for name, each in estimates.items()}

    def _extent(self) -> str:
        pairs = zip(self.names, self.box, strict=True)
        box = ", ".join(f"{name} {low:.4g} to {high:.4g}" for name, (low, high) in pairs)
        return f"cut off at {box}" if self.cut_off else f"no cut-off, mass within {box}"

    def _heading(self) -> str:
        known = "".join(f", {name} {value:g}" for name, value in self.fixed.items())
        head = f"Posterior, {self.family}{known}, {self.prior} prior, {self.data}"
        return "; ".join(filter(None, [head, self._extent(), self.caution]))

    def __repr__(self) -> str:
        return "\n  ".join(
            [self._heading(), *(repr(getattr(self, n)) for n in (*self.names, "mttf"))]
        )

    def _repr_html_(self) -> str:
        rows = [summary_row(*each) for each in self.summary().items()]
        return html_table(rows, SUMMARY_HEADER, self._heading())


def posterior(
    failures: ArrayLike | LifeData = (),
    censored: ArrayLike = (),
    family: OneFamily = "weibull",
    prior: str = "log-flat",
    box: ArrayLike | None = None,
    *,
    fixed: Mapping[str, float] | None = None,
    location: bool = False,
    never_failing: bool = False,
    **rows: Unpack[MoreRows],
) -> Posterior:
    """The posterior of a family's parameters, by deterministic quadrature.

    Parameters
    ----------
    failures, censored, family, fixed, location, never_failing, **rows
        As for `mle`. At most two parameters may be free, and of two, one must be the scale.
    prior
        "log-flat" is flat in the logarithms of shape and scale. "flat" is flat in the parameters
        themselves, as in Lukin et al. (2011). Both are flat in a location, and in a fraction that
        never fails.
    box
        ((shape low, high), (scale or rate low, high)), outside which the prior is zero. An end may
        be 0 or infinite. By default there is none, unless the flat prior or late entry leaves
        no integral without one; then it is chosen, with a warning.

    Raises
    ------
    InputError
        If the data are too few for a posterior without a box.

    Examples
    --------
    >>> failures = [1.4, 2.5, 3.7, 0.9, 2.1, 3.2, 0.7, 3.5, 3.4, 1.8]
    >>> post = posterior(failures, [5, 5, 4, 4, 4], prior="flat", box=((0.3, 8), (0.01, 30)))
    >>> round(post.shape.mean, 3), round(post.mttf.probability_above(4), 3)
    (1.629, 0.499)
    """
    data, model = (
        as_data(failures, censored, rows),
        model_of(family, fixed, location, never_failing),
    )
    if names_modes(rows) and len(data.modes) > 1:
        warnings.warn(
            "the posterior pools the failure modes; for one, give it LifeData(...).of_mode(name)",
            stacklevel=2,
        )
    with np.errstate(all="ignore"):
        surface = model.surface(sample_of(data, model.delay))
        likelihood: Likelihood | Plane
        if isinstance(surface, Plain) and not model.held(surface):
            likelihood = Likelihood(data, surface.parts[0], model.delay, surface.sample)
        else:
            likelihood = Plane(model, data, surface)
        given = None if box is None else _box.checked_box(likelihood, box)
        integrand, greatest = first_integrand(model, likelihood, prior, given)
        if integrand.diverges:
            result = Posterior(cut_off(integrand, given), prior, None)
            late = likelihood.all_late
            warnings.warn(
                f"{'as every unit entered late,' if late else 'under the flat prior'} the "
                f"{result.family} posterior has no finite integral, so its means may depend on the "
                f"cut-off. It was {result._extent()}; give a box to choose your own"
                + ", or use the log-flat prior"
                * (not late),
                stacklevel=2,
            )
            return result
        result = Posterior(integrand, prior, given)
        if given and result._mixture.best_fit() < greatest - _EXCLUDED:
            warnings.warn(
                "the box excludes every law that fits the data; check its order and units: "
                f"the posterior was {result._extent()}",
                stacklevel=2,
            )
    return result
