"""A flat-prior posterior in a box by a plain Gauss rule, which shares no code with the runtime."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy
from sympy import Expr

from relsym.derivations import Derivation
from relsym.derivations.lifedata.notation import parameters_of, t

_NODES = 120
_FILL = 12
_BISECTIONS = 30


@lru_cache
def _in_scipy(arguments: tuple[sympy.Symbol, ...], formula: Expr) -> Any:
    return sympy.lambdify(arguments, formula, "scipy", docstring_limit=0)


def _log_rule(low: Any, high: Any, rule: tuple[Any, Any]) -> tuple[Any, Any]:
    """Nodes and weights for an integral over (low, high), spaced evenly in the logarithm."""
    half = np.log(high / low) / 2
    nodes = low * np.exp(half * (rule[0] + 1))
    return nodes, half * rule[1] * nodes


class TensorPosterior:
    """The likelihood of failures and failure-free periods, normalised over `box`."""

    def __init__(
        self, family: Derivation, failures: Sequence[float], periods: Sequence[float], box: Any
    ) -> None:
        self.family, self.failures, self.periods, self.box = family, failures, periods, box
        self.parameters = list(parameters_of(family["survival"]))
        self._rule = np.polynomial.legendre.leggauss(_NODES)
        self._shapes, self._shape_weights = (
            each[:, None] for each in _log_rule(box[0][0], box[0][1], self._rule)
        )

    def _function(self, formula: Expr) -> Any:
        return _in_scipy((*self.parameters, t), formula)

    @cached_property
    def _laws(self) -> tuple[Any, Any]:
        survival = self.family["survival"]
        return self._function(-survival.diff(t)), self._function(survival)

    def _weighted(self, low: Any, high: Any) -> tuple[Any, Any]:
        """Nodes of the second parameter, and the likelihood times the weights."""
        second, weights = _log_rule(low, high, self._rule)
        mass = weights * self._shape_weights
        for law, times in zip(self._laws, (self.failures, self.periods), strict=True):
            for time, count in zip(*np.unique(times, return_counts=True), strict=True):
                mass = mass * law(self._shapes, second, time) ** count
        return second, mass

    @cached_property
    def _whole(self) -> tuple[Any, Any]:
        return self._weighted(*self.box[1])

    def _values(self, formula: Expr) -> tuple[Any, Any]:
        """A function of the parameters at the nodes, and the nodes' probabilities."""
        second, mass = self._whole
        values = self._function(formula)(self._shapes, second, None)
        return np.broadcast_to(values, mass.shape).ravel(), mass.ravel() / mass.sum()

    def moments(self, formula: Expr) -> list[float]:
        """The mean and the standard deviation."""
        values, weights = self._values(formula)
        mean = weights @ values
        return [float(mean), float(np.sqrt(weights @ (values - mean) ** 2))]

    def above(self, formula: Expr, level: float) -> float:
        """The probability of reaching `level`, for a formula monotone in the second parameter."""
        function = self._function(formula)
        low, high = (np.full_like(self._shapes, end) for end in self.box[1])
        middle_shape = np.sqrt(np.prod(self.box[0]))
        rising = function(middle_shape, high[0], None) > function(middle_shape, low[0], None)
        for _ in range(_BISECTIONS):
            middle = np.sqrt(low * high)
            beyond = (function(self._shapes, middle, None) >= level) == rising
            low, high = np.where(beyond, low, middle), np.where(beyond, middle, high)
        ends = (low, self.box[1][1]) if rising else (self.box[1][0], low)
        return float(self._weighted(*ends)[1].sum() / self._whole[1].sum())

    def _distribution(self, formula: Expr) -> tuple[Any, Any, Any]:
        """Values in order, their probabilities, and the probability below each.

        Steps between the nodes would show, so splines fill in more of them.
        """
        from scipy.interpolate import CubicSpline

        finer = np.linspace(0, _NODES - 1, _NODES * _FILL)
        values, weights = (
            CubicSpline(np.arange(_NODES), each.reshape(_NODES, _NODES), axis=1)(finer).ravel()
            for each in self._values(formula)
        )
        order = np.argsort(values)
        weights = weights[order] / weights.sum()
        return values[order], weights, weights.cumsum() - weights / 2

    def share_above(self, formula: Expr, level: float) -> float:
        """`above`, roughly, by adding up nodes."""
        values, _, below = self._distribution(formula)
        return float(1 - np.interp(level, values, below))

    def lower_limit(self, formula: Expr, confidence: float) -> float:
        from scipy.optimize import brentq

        mean, deviation = self.moments(formula)
        ends = (mean - 2 * deviation, mean)
        return float(brentq(lambda at: self.above(formula, at) - confidence, *ends, xtol=1e-5))

    def exceeds(self, other: "TensorPosterior", formula: Expr) -> float:
        """The probability that a formula is greater here than under the other posterior."""
        values, weights, _ = self._distribution(formula)
        rivals, _, below = other._distribution(formula)
        return float(weights @ np.interp(values, rivals, below))
