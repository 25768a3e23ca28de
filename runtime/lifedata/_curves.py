"""The posterior law of a function of one parameter, which need not be monotone."""

import math
from functools import cached_property
from typing import Any

import numpy as np

from relsym.lifedata._links import LOG
from relsym.lifedata._mixture import Mixture
from relsym.lifedata._panels import DEPTH, nodes
from relsym.lifedata._planes import Curve

_POINTS_PER_PANEL = 400


class CurveMarginal:
    """The probability of a set of values is that of the stretches of a between their crossings."""

    def __init__(self, mixture: Mixture, curve: Curve) -> None:
        self._mixture, self._table, self._curve = mixture, mixture.marginal, curve
        self.link = curve.link

    @cached_property
    def _spline(self) -> Any:
        from scipy.interpolate import PchipInterpolator

        a = np.unique(np.linspace(self._table.low, self._table.high, _POINTS_PER_PANEL))
        return PchipInterpolator(
            a, np.clip(self._curve.position(a), *self.link.limits), extrapolate=False
        )

    def _at(self, v: float, upper: bool) -> tuple[float, float]:
        """The tail's probability, and the density."""
        spline = self._spline
        crossings = spline.solve(v) if math.isfinite(v) else np.empty(0)
        crossings = np.unique(crossings[np.isfinite(crossings)])
        edges = np.r_[spline.x[0], crossings, spline.x[-1]]
        below, density = self._table.tail(
            np.zeros(len(edges), int), edges, np.zeros(len(edges), bool)
        )
        chosen = (spline((edges[1:] + edges[:-1]) / 2) > v) == upper
        return np.diff(below)[chosen].sum(), (density[1:-1] / np.abs(spline(crossings, 1))).sum()

    def tail(self, v: Any, upper: bool) -> Any:
        return np.array([self._at(each, upper)[0] for each in v])

    def density(self, v: Any) -> Any:
        return np.array([self._at(each, False)[1] for each in v])

    def position(self, share: Any, upper: Any) -> Any:
        from scipy.optimize import brentq

        reached = self._spline(self._spline.x)
        least, most = reached.min(), reached.max()

        def solved(wanted: float, above: bool) -> float:
            def miss(v: float) -> float:
                return (self._at(v, above)[0] - wanted) * (-1 if above else 1)

            inner = np.nextafter([least, most], [most, least])
            if miss(inner[0]) >= 0 or miss(inner[1]) <= 0:
                return float(least if miss(inner[0]) >= 0 else most)
            return float(brentq(miss, *inner, xtol=1e-11, maxiter=500))

        return np.array([solved(*each) for each in zip(share, upper, strict=True)])

    @cached_property
    def moments(self) -> tuple[float, float, float]:
        table, integrand = self._table, self._mixture.integrand
        positions = self._curve.position(nodes(table.low, table.high))
        values, masses = self.link.value(positions), table.masses
        mean = float(np.sum(masses * values, where=masses > 0))
        deviation = float(np.sqrt(np.sum(masses * (values - mean) ** 2, where=masses > 0)))
        if self.link is LOG:
            # A life grows so fast as the shape falls that a moment may lie beyond the panels.
            a = np.maximum(table.low[0] - np.array([0, 2, 6, 12]), integrand.ranges[0][0])
            logs, v = integrand(a, 0.5) - integrand.log_total, self._curve.position(a)
            beyond = a < table.low[0]
            if (beyond & (logs + 2 * (v - np.log(mean)) > -DEPTH / 4)).any() or mean == math.inf:
                deviation = math.inf
            if (beyond & (logs + v - np.log(mean) > -DEPTH / 4)).any():
                mean = math.inf
        return mean, 1 - mean, deviation
