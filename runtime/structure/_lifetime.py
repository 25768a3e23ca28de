"""The time to failure of a structure whose components are not repaired."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.diagrams import is_monotone
from relsym.diagrams.build import is_free_of_negation
from relsym.diagrams.circuit import Quantity
from relsym.lifetimes import Lifetime, as_lifetime
from relsym.models.display import html_table
from relsym.models.errors import InputError
from relsym.models.structure import Structure
from relsym.structure._components import entries, require_broadcast
from relsym.structure._logarithms import LEAST_LOGARITHM, logarithms
from relsym.structure._walk import decisive, evaluate, weighted_sum

# Below this reliability the walk is repeated on logarithms.
_UNDERFLOWING = 1e-250
# Stand-ins for the two ends of time, where only a limit is defined.
_EARLIEST, _EARLY, _LATEST = 1e-300, 1e-290, 1e30
# Only rounding, or a power of t below 1e-10, changes a density so little between the first two.
_SAME_DENSITY = 1e-9
# Past this cumulative hazard, rounding would hide the ties between the longest-lived paths.
_LARGEST_RESOLVED = 1e8


class OnDemand(Lifetime):
    """A component that has either failed from the start, or works for ever."""

    def __init__(self, reliability: float, unreliability: float) -> None:
        self.reliability, self.unreliability = reliability, unreliability

    def sf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.full(np.shape(t), self.reliability))

    def cdf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.full(np.shape(t), self.unreliability))

    def pdf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.zeros(np.shape(t)))

    def hazard(self, t: ArrayLike) -> Real:
        return self.pdf(t)

    def __repr__(self) -> str:
        return f"failed from the start with probability {self.unreliability!r}"


class StructureLifetime(Lifetime):
    """What `lifetime` returns. `system` is the structure and `components` maps names to laws."""

    def __init__(self, system: Structure, components: Mapping[str, Lifetime]) -> None:
        self.system, self.components = system, dict(components)

    def _each(self, function: str, t: Any) -> list[Any]:
        """A function of every component's law. A law that several share is evaluated once."""
        laws = {id(law): law for law in self.components.values()}
        found = {
            key: _arguments.real(function, getattr(law, function)(t)) for key, law in laws.items()
        }
        require_broadcast("the lifetimes and t", found.values())
        return [found[id(law)] for law in self.components.values()]

    def _walk(self, quantity: Quantity, t: Any) -> Any:
        return evaluate(self.system, [quantity], self._each("sf", t), self._each("cdf", t))

    def _probability(self, quantity: Quantity, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        if not self.components:
            return scalar_or_array(np.full(np.shape(t), self._walk(quantity, t)[0]))
        # The other side may then be a complement: see derivations.structure.walk.decomposition.
        if is_free_of_negation(self.system):
            working = quantity == "reliability"
            given = self._each("sf" if working else "cdf", t)
            sides = (given, None) if working else (None, given)
            return scalar_or_array(evaluate(self.system, [quantity], *sides)[0])
        return scalar_or_array(self._walk(quantity, t)[0])

    def sf(self, t: ArrayLike) -> Real:
        return self._probability("reliability", t)

    def cdf(self, t: ArrayLike) -> Real:
        return self._probability("unreliability", t)

    def pdf(self, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        slopes, densities = self._walk("birnbaum", t), self._each("pdf", t)
        density = weighted_sum(slopes, densities) + np.zeros(np.shape(t))
        if np.any(t == 0):
            pairs = zip(slopes, densities, strict=True)
            undefined = [(t == 0) & (a == 0) & np.isinf(b) for a, b in pairs]
            if any(map(np.any, undefined)):
                density = density + self._limit_at_the_start(undefined)
        return scalar_or_array(density)

    def _limit_at_the_start(self, chosen: list[Any]) -> Any:
        """The limit of the chosen components' terms of the density, which go as powers of t."""

        def terms(t: float) -> Any:
            pairs = zip(chosen, self._each("pdf", t), strict=True)
            return weighted_sum(self._walk("birnbaum", t), [np.where(*each, 0.0) for each in pairs])

        earliest, early = terms(_EARLIEST), terms(_EARLY)
        settled = np.isclose(earliest, early, rtol=_SAME_DENSITY, atol=0)
        return np.where(settled, earliest, np.where(earliest > early, np.inf, 0.0))

    def _logarithms(self, t: Any, scale: Any = 1.0) -> tuple[Any, list[Any]] | None:
        """log R, and for each component log(p·∂R/∂p); with every log p multiplied by `scale`."""
        if not self.components:
            return None
        with np.errstate(divide="ignore"):
            log_q = list(map(np.log, self._each("cdf", t)))
        hazards = self._each("cumulative_hazard", t)
        log_p = [np.maximum(-each, LEAST_LOGARITHM) * scale for each in hazards]
        # The structure is monotone, so the probability that a component decides is ∂R/∂p.
        found = logarithms(self.system, ["reliability", decisive(self.system)], log_p, log_q)
        if found is None:
            return None
        total, *slopes = found
        return total, [slope + each for slope, each in zip(slopes, log_p, strict=True)]

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        plain = super().cumulative_hazard(t)
        far = np.asarray(plain > -np.log(_UNDERFLOWING))
        if not far.any() or (found := self._logarithms(t)) is None:
            return plain
        deep = np.where(found[0] > LEAST_LOGARITHM, -found[0], np.inf)
        return scalar_or_array(np.where(far, deep, plain))

    def hazard(self, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        plain, far = super().hazard(t), np.asarray(self.sf(t) < _UNDERFLOWING)
        if not far.any() or (first := self._logarithms(t)) is None:
            return plain
        late = np.where(first[0] > LEAST_LOGARITHM, t, np.minimum(t, _LATEST))
        first = self._logarithms(late) or first
        scale = _LARGEST_RESOLVED / np.maximum(-first[0], _LARGEST_RESOLVED)
        total, parts = self._logarithms(late, scale) or first
        shares = np.exp(np.minimum(np.subtract(parts, total), 0.0))
        return scalar_or_array(np.where(far, weighted_sum(shares, self._each("hazard", t)), plain))

    def __repr__(self) -> str:
        return f"<lifetime of {self.system!r}>"

    def _repr_html_(self) -> str:
        rows = ((name, repr(law)) for name, law in self.components.items())
        return html_table(rows, ("component", "lifetime"), f"Lifetime of {self.system!r}")


def lifetime(s: Structure, lifetimes: Mapping[str, Any] | Lifetime) -> Lifetime:
    """The time to failure of a monotone structure of independent components without repair.

    Parameters
    ----------
    s
        When the system works.
    lifetimes
        Each component's `Lifetime` or frozen SciPy distribution, or one law for all. Components
        that are given the same object have the same law, and still fail independently.

    Examples
    --------
    >>> from relsym.lifetimes import Exponential
    >>> round(lifetime(Structure.parse("a | b"), Exponential(0.01)).mean(), 9)
    150.0
    """
    given = entries(s, "lifetimes", lifetimes, one_for_all=hasattr(lifetimes, "sf"))
    coerced: dict[int, Lifetime] = {}
    for name, law in zip(s.components, given, strict=True):
        if id(law) not in coerced:
            coerced[id(law)] = as_lifetime(law, f"lifetimes[{name!r}]")
    if not is_monotone(s):
        raise InputError(
            "only a monotone structure has a lifetime: here a failure can make the system work"
        )
    laws = {name: coerced[id(law)] for name, law in zip(s.components, given, strict=True)}
    return StructureLifetime(s, laws)
