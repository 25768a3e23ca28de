"""The lifetime of a static structure over the parts of a tree."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym._arguments import Real, scalar_or_array
from relsym.dynamic._program import evaluated
from relsym.lifetimes import Lifetime
from relsym.lifetimes._quadrature import integrate
from relsym.models.rates import Rate
from relsym.models.structure import Structure
from relsym.structure._lifetime import StructureLifetime

# The share of the mean that may lie before the first panel, and after the last.
_NEGLIGIBLE = 1e-17
_EARLY = np.array([_NEGLIGIBLE, 1e-12, 1e-8, 1e-5, 1e-3, 3e-2])
_STRIDES = 3.0 ** np.arange(1, 5)
_SLOWEST, _FASTEST = 1e-250, 1e250


class TreeLifetime(StructureLifetime):
    """`stages` counts the phases of events by the rates at which they may pass, if none has a law.

    A structure with cases is not monotone in its parts, though the tree is in its events.
    """

    direct_mean: Callable[[], Real | None] | None = None
    """A way to the mean that is tried first."""

    def __init__(
        self,
        system: Structure,
        components: Mapping[str, Lifetime],
        has_cases: bool,
        stages: Mapping[Rate, int],
        parameters: Mapping[str, Any],
    ) -> None:
        super().__init__(system, components)
        self._has_cases, self._stages, self._parameters = has_cases, stages, parameters

    def pdf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.maximum(super().pdf(t), 0.0))

    def hazard(self, t: ArrayLike) -> Real:
        return Lifetime.hazard(self, t) if self._has_cases else super().hazard(t)

    def mean(self) -> Real:
        """The rates say where the survival changes, which spares a search for its quantiles."""
        if not self._stages:
            return super().mean()
        if self.direct_mean and (direct := self.direct_mean()) is not None:
            return direct
        never = np.asarray(self.sf(math.inf))
        if (never > 0).all():
            return scalar_or_array(np.full(never.shape, math.inf))
        rates = np.array(
            np.broadcast_arrays(*(evaluated(x, self._parameters) for x in self._stages))
        )
        slowest, fastest = rates.min(initial=math.inf, where=rates > 0), rates.max()
        if not _SLOWEST < slowest <= fastest < _FASTEST:
            return super().mean()

        def survival(t: Any) -> Any:
            return np.where(never > 0, 0.0, self.sf(t))

        def spread(times: Any) -> Any:
            return np.multiply.outer(times, np.ones(never.shape))

        # From any state, all that can still fail has done so after this time, on average.
        phases = sum(self._stages.values())
        longest = phases / slowest
        edges, least = _EARLY / (fastest * phases), 0.0
        while True:
            times = edges[-1] * _STRIDES
            left = survival(spread(times))
            least = np.maximum(least, (spread(times) * left).max(axis=0))
            is_over = (left * longest <= _NEGLIGIBLE * least).reshape(len(times), -1).all(axis=1)
            edges = np.concatenate([edges, times[: np.argmax([*is_over, True]) + 1]])
            if is_over.any():
                found = integrate(survival, spread(edges))
                return scalar_or_array(np.where(never > 0, math.inf, found))
