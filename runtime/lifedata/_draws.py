"""Random draws of an uncertain quantity, for carrying it into a system."""

from collections.abc import Callable
from statistics import NormalDist
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifedata._links import Link


def tails(scores: Any) -> Any:
    """The smaller tail probability at each normal score."""
    return np.array([NormalDist().cdf(-abs(each)) for each in scores])


class Tabulated:
    """A law known by its positions at some normal scores, and interpolated between them.

    It has `rvs`, so `structure.uncertainty` takes it.
    """

    def __init__(self, link: Link, scores: Any, positions: Callable[[Any], Any]) -> None:
        from scipy.interpolate import PchipInterpolator

        self._link, self._reach = link, scores[-1]
        found = np.maximum.accumulate(np.clip(positions(scores), *link.limits))
        with np.errstate(all="ignore"):
            self._curve = PchipInterpolator(scores, found)

    @np.errstate(all="ignore")
    def _at(self, scores: Any) -> Real:
        signed = np.clip(scores if self._link.rising else -scores, -self._reach, self._reach)
        return scalar_or_array(self._link.value(self._curve(signed)))

    def quantile(self, q: ArrayLike) -> Real:
        """The value below which the quantity lies with probability `q`."""
        from scipy.special import ndtri

        return self._at(ndtri(_arguments.probability("q", q)))

    def rvs(self, size: int | tuple[int, ...] | None = None, random_state: Any = None) -> Real:
        """Random values. `random_state` is a seed or a NumPy generator."""
        shape = () if size is None else tuple(map(int, np.ravel(_arguments.count("size", size))))
        return self._at(np.random.default_rng(random_state).standard_normal(shape))
