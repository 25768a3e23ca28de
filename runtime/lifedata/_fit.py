"""The most likely law, with its standard errors and likelihood-ratio intervals."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from statistics import NormalDist
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments, lifetimes
from relsym._arguments import Real, scalar_or_array
from relsym.lifedata._draws import Tabulated, tails
from relsym.lifedata._families import Family, find_family
from relsym.lifedata._laws import Alias, KernelLifetime, named_law
from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._links import FAILING, LOG, SURVIVING, Link
from relsym.lifedata._maximum import condense
from relsym.lifedata._model import LOCATION, NEVER, WEIGHT
from relsym.lifedata._profiles import Position, Profiles
from relsym.lifedata._quantities import Quantities, Quantity, of_parameter
from relsym.lifedata._ratio_intervals import Region
from relsym.lifedata._search import CERTAIN, CLOSEST, Solution, without_extras
from relsym.lifedata._surfaces import Surface
from relsym.lifetimes import Lifetime
from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata import LifeData

# The confidence distribution is found at these normal scores.
_SCORES = np.array([0.4, 0.85, 1.2816, 1.6449, 2.1, 2.6, 3.2, 4.0])

Ends = Callable[[float, float], Sequence[float]]
"""The ends of an interval, at an argument and a confidence."""


class Fit(Lifetime):
    """A lifetime fitted by `mle`. Its parameters are attributes, as in `relsym.lifetimes`.

    Attributes
    ----------
    family : str
    data : LifeData
    parameters : dict
        By name, with the shape or sigma first. Those that were fixed are among them.
    fixed : tuple of str
        The names of those that were fixed.
    log_likelihood : float
        At the maximum, with densities in the unit of the data.
    notes : tuple of str
        What `mle` warned of.
    """

    family: str
    data: LifeData
    parameters: dict[str, float]
    fixed: tuple[str, ...]
    log_likelihood: float
    notes: tuple[str, ...]
    _solutions: tuple[Solution, ...]

    def __init__(self, likelihood: Surface, maximum: Solution) -> None:
        model, self._solutions = maximum.model, (maximum,)
        self.family, self.data, self.notes = model.name, maximum.data, maximum.notes
        self.log_likelihood, self.fixed = maximum.value, tuple(model.fixed)
        self.parameters = model.values(likelihood, maximum.point)
        if NEVER in self.parameters and maximum.point[-1] == CERTAIN:
            self.parameters[NEVER] = 0.0
        for name, value in self.parameters.items():
            if name.startswith(("shape", "sigma", "scale", "rate")) and not 1e-307 < value < 1e307:
                raise InputError(f"the fitted {name} overflows: it is beyond 1e±307")
            if name == "mu" and value < 0 and model.families[0].linear:
                raise InputError(f"the fitted mu is {value:.6g}, but a life cannot be negative")
        law: Any = super()
        if isinstance(self, Alias):
            law.__init__(model.law(self.parameters))
            vars(self).update(self.parameters)
        elif isinstance(self, KernelLifetime):
            law.__init__(model.families[0], self.parameters)
        else:
            law.__init__(**self.parameters)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...

    @property
    def aic(self) -> float:
        """Akaike's information criterion. Among families fitted to one sample, lower is better."""
        return 2 * (len(self.parameters) - len(self.fixed) - self.log_likelihood)

    @property
    def parts(self) -> list[Lifetime]:
        """The two laws of a mixture, or the law of the units that can fail."""
        return self._solutions[0].model.parts(self.parameters)

    @np.errstate(all="ignore")
    def _spread(self) -> tuple[Any, Any]:
        """Each parameter's slope in its coordinate, and the covariance of those coordinates."""
        (solution,) = self._solutions
        known = solution.model.parameters(solution.surface)
        own = [known.get(name) for name in self.parameters]
        slopes = [each.slope(solution.point[each.place]) if each else 0.0 for each in own]
        # The scale's place stands in for a parameter that has none, and is never at a bound.
        places = [each.place if each else 1 for each in own]
        return np.array(slopes), solution.covariance[places][:, places]

    @property
    @np.errstate(over="ignore")
    def covariance(self) -> NDArray[np.float64]:
        """The inverse of the observed information, in the order of `parameters`."""
        slopes, covariance = self._spread()
        return np.outer(slopes, slopes) * covariance

    @property
    def standard_errors(self) -> dict[str, float]:
        """From the observed information: 0 for a fixed parameter, NaN for one at its bound."""
        slopes, covariance = self._spread()
        errors = np.abs(slopes) * np.sqrt(covariance.diagonal())
        return dict(zip(self.parameters, errors.tolist(), strict=True))

    def interval(self, name: str, confidence: ArrayLike = 0.9) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of a parameter, or of ``"mttf"``.

        Each end alone is a one-sided limit at ``(1 + confidence) / 2``.

        Examples
        --------
        >>> from relsym.lifedata import mle
        >>> low, high = mle([1, 2, 3, 4, 5], [6] * 100).interval("shape")
        >>> round(low, 3), round(high, 3)
        (0.529, 2.33)
        """
        if name == "mttf" and all(each.model.may_never_fail for each in self._solutions):
            return _intervals(lambda _, level: (self._least_mean(level), math.inf), 0.0, confidence)
        if name == "mttf":
            ends = self._ends(lambda each, _: each.mttf(), LOG, lambda law, _: np.log(law.mean()))
        elif name in self.parameters:
            ends = self._parameter_ends(name)
        else:
            hint = suggestion(name, [*self.parameters, "mttf"])
            raise InputError(f"the {self.family} family has no {name!r}{hint}")
        return _intervals(ends, 0.0, confidence)

    def reliability_interval(self, t: ArrayLike, confidence: ArrayLike = 0.9) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of ``sf(t)``."""
        return _intervals(self._ends_at(SURVIVING), _arguments.time("t", t), confidence)

    def unreliability_interval(
        self, t: ArrayLike, confidence: ArrayLike = 0.9
    ) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of ``cdf(t)``, accurate where that is small."""
        return _intervals(self._ends_at(FAILING), _arguments.time("t", t), confidence)

    def life_interval(self, q: ArrayLike, confidence: ArrayLike = 0.9) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of ``ppf(q)``, such as the B10 life."""
        ends = self._ends(Quantities.life, LOG, lambda law, q: np.log(law.ppf(q)))
        return _intervals(ends, _arguments.open_probability("q", q), confidence)

    @np.errstate(all="ignore")
    def unreliability_distribution(self, t: float) -> Tabulated:
        """The law whose quantiles are the limits of ``cdf(t)``, for `structure.uncertainty`.

        It has ``rvs`` and ``quantile``. Where there is a posterior, prefer its ``unreliability``.
        """
        if not isinstance(time := _arguments.time("t", t), float):
            raise InputError("t must be one time")
        low, high = np.array(self.unreliability_interval(time, 1 - 2 * tails(_SCORES)))
        positions = FAILING.position(np.r_[high[::-1], self.cdf(time), low])
        return Tabulated(FAILING, np.r_[-_SCORES[::-1], 0, _SCORES], lambda _: positions)

    @cached_property
    def _regions(self) -> dict[float, Any]:
        return {}

    def __getstate__(self) -> dict[str, Any]:
        return {
            key: each for key, each in vars(self).items() if key not in ("_regions", "_kernels")
        }

    @property
    def _plain(self) -> Likelihood | None:
        first, *others = self._solutions
        return first.plain[0] if first.plain and not others else None

    def _region(self, confidence: float) -> Any:
        if confidence not in self._regions:
            if len(self._regions) > 64:
                self._regions.clear()
            if self._plain and (plain := self._solutions[0].plain):
                self._regions[confidence] = Region(self._condensed, plain[1], confidence)
            else:
                self._regions[confidence] = Profiles(self._solutions, confidence)
        return self._regions[confidence]

    @cached_property
    def _condensed(self) -> Likelihood:
        assert self._plain
        return condense(self._plain, self._solutions[0].point[0])

    def _between(self, quantity: Quantity | float, confidence: float) -> Sequence[float]:
        if not isinstance(quantity, Quantity):
            return quantity, quantity
        return quantity.link.value(np.array(self._region(confidence).positions(quantity)))

    def _ends(
        self,
        quantity: Callable[[Quantities, float], Quantity | float],
        link: Link,
        position: Callable[[Lifetime, float], Any],
    ) -> Ends:
        """Of a `quantity` of a plain family, which for any other law is at `position`."""
        if plain := self._plain:
            return lambda at, level: self._between(quantity(plain.quantities, at), level)

        def of_points(at: float) -> Position:
            def found(points: Sequence[Any]) -> float:
                laws = [
                    each.model.law(each.model.values(each.surface, point))
                    for each, point in zip(self._solutions, points, strict=True)
                ]
                return float(position(lifetimes.series(laws) if laws[1:] else laws[0], at))

            return found

        return lambda at, level: link.value(np.array(self._region(level).positions(of_points(at))))

    def _least_mean(self, confidence: float) -> float:
        """With a fraction that never fails the mean is finite only where that fraction is 0."""
        (solution,) = self._solutions
        whole = None if NEVER in self.fixed else without_extras(solution.model, self.data)
        room = NormalDist().inv_cdf((1 - confidence) / 2) ** 2
        if whole is None or (room := room - 2 * (solution.value - whole.value)) <= 0:
            return math.inf
        law, level = fit_of(whole), math.erf(math.sqrt(room / 2))
        return float(law.interval("mttf", level)[0] if whole.covariance.any() else law.mean())

    def _ends_at(self, link: Link) -> Ends:
        return self._ends(
            lambda each, t: each.at_time(t, link),
            link,
            lambda law, t: -np.log(law.cumulative_hazard(t)),
        )

    def _parameter_ends(self, name: str) -> Ends:
        if name in self.fixed:
            return lambda *_: [self.parameters[name]] * 2
        (solution,) = self._solutions
        parameter = solution.model.parameters(solution.surface)[name]
        if self._plain:
            return lambda _, level: self._between(of_parameter(parameter), level)

        def ends(_: float, level: float) -> Any:
            found = np.array(self._region(level).positions(lambda at: at[0][parameter.place]))
            # An end at a bound of the search stands for all that lies beyond it.
            if name in (NEVER, WEIGHT):
                found = np.where(np.abs(found) > 16, np.sign(found) * np.inf, found)
            if name == LOCATION:
                found = np.select([found < CLOSEST + 3, found > -1e-9], [-np.inf, 0], found)
            if name == "shape" and solution.surface.size == 3 and abs(found[0]) < 1e-7:
                found[0] = -np.inf
            return parameter.value(found)

        return ends

    @property
    def _paper(self) -> tuple[Family, float]:
        (first, *others), point = self._solutions[0].surface.parts, self._solutions[0].point
        whole = first.whole
        if whole.stretches_log_time:
            return whole, 1.0
        if others or self._solutions[1:]:
            return find_family("weibull"), 1.0
        return whole, float(first.shape(math.exp(point[0])))

    @property
    def linear_in_time(self) -> bool:
        """Whether `paper` goes with time itself, as the normal family's, and not its logarithm."""
        return self._paper[0].linear

    @np.errstate(all="ignore")
    def paper(self, q: ArrayLike) -> Real:
        """The ordinate for a fraction failed on which the family is straight against log time.

        Time counts from the location.
        """
        family, k = self._paper
        levels = np.log(-np.log1p(-_arguments.open_probability("q", q)))
        return scalar_or_array(family.x_at(levels, k)[0])

    def __repr__(self) -> str:
        errors = {name: f"± {each:.3g}" for name, each in self.standard_errors.items()}
        errors |= dict.fromkeys(self.fixed, "(fixed)")
        values = (f"{name} {value:.6g} {errors[name]}" for name, value in self.parameters.items())
        return f"<{self.family} fit to {self.data}: {', '.join(values)}>"

    def _repr_html_(self) -> str:
        errors = self.standard_errors
        rows = [
            (name, *(f"{each:.6g}" for each in (value, errors[name], *self.interval(name))))
            for name, value in self.parameters.items()
        ]
        header = ("", "estimate", "standard error", "90 % interval from", "to")
        return html_table(rows, header, f"Maximum likelihood, {self.family}: {self.data}")


@np.errstate(all="ignore")
def _intervals(ends: Ends, at: Any, confidence: ArrayLike) -> tuple[Real, Real]:
    levels = _arguments.open_probability("confidence", confidence)
    _arguments.common_shape({"the argument": np.shape(at), "confidence": np.shape(levels)})
    pairs = np.broadcast(at, levels)
    found = np.reshape([sorted(ends(float(x), float(level))) for x, level in pairs], (-1, 2))
    low, high = (scalar_or_array(each.reshape(pairs.shape)) for each in found.T)
    return low, high


class _WeibullFit(Fit, lifetimes.Weibull):
    pass


class _GammaFit(Fit, lifetimes.Gamma):
    pass


class _ExponentialFit(Fit, lifetimes.Exponential):
    pass


class _LognormalFit(Fit, lifetimes.Lognormal):
    pass


class _NormalFit(Fit, lifetimes.Normal):
    pass


class _KernelFit(Fit, KernelLifetime):
    pass


class _CompositeFit(Fit, Alias):
    pass


_BY_LAW: dict[Any, Callable[[Surface, Solution], Fit]] = {
    each.__bases__[1]: each
    for each in (_WeibullFit, _GammaFit, _ExponentialFit, _LognormalFit, _NormalFit)
}


def fit_of(solution: Solution) -> Fit:
    """A fit that is also the law of `relsym.lifetimes`, where there is one."""
    model = solution.model
    named = named_law(model.families[0])
    if model.families[1:] or model.limited or (model.shifted and named is not lifetimes.Weibull):
        return _CompositeFit(solution.surface, solution)
    return _BY_LAW.get(named, _KernelFit)(solution.surface, solution)
