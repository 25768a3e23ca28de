"""One fit for each failure mode, and their series."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from relsym import lifetimes
from relsym.lifedata._fit import Ends, Fit
from relsym.lifedata._laws import Alias
from relsym.lifetimes import Lifetime
from relsym.models.lifedata import LifeData


class ModesFit(Fit, Alias):
    """The series of one law for each failure mode: the time to the first failure of any.

    Attributes
    ----------
    modes : dict
        Each mode's own `Fit`, in which a failure of another mode is a suspension.
    parameters : dict
        Those of all the modes, with names such as "shape (seal)".
    """

    def __init__(self, data: LifeData, modes: Mapping[str, Fit]) -> None:
        Alias.__init__(self, lifetimes.series(modes.values()))
        self.data, self.modes = data, dict(modes)
        self._solutions = tuple(each._solutions[0] for each in modes.values())
        self._owners = {
            f"{name} ({mode})": (fit, name)
            for mode, fit in modes.items()
            for name in fit.parameters
        }
        self.family = "series of " + ", ".join(each.family for each in modes.values())
        self.parameters = {key: fit.parameters[name] for key, (fit, name) in self._owners.items()}
        self.fixed = tuple(key for key, (fit, name) in self._owners.items() if name in fit.fixed)
        self.log_likelihood = math.fsum(each.log_likelihood for each in modes.values())
        self.notes = tuple(f"mode {x!r}: {note}" for x, fit in modes.items() for note in fit.notes)

    def __getattr__(self, name: str) -> Any:
        owners = vars(self).get("_owners", {}).values()
        hint = "; each of its .modes has one, and so has the fit that pools them"
        known = any(name == own for _, own in owners)
        raise AttributeError(f"a fit of several failure modes has no {name!r}{hint * known}")

    @property
    def parts(self) -> list[Lifetime]:
        """The law of each mode."""
        return list(self.modes.values())

    def _spread(self) -> tuple[Any, Any]:
        slopes, blocks = zip(*(each._spread() for each in self.modes.values()), strict=True)
        covariance, start = np.zeros((len(self.parameters),) * 2), 0
        for block in blocks:
            covariance[start : start + len(block), start : start + len(block)] = block
            start += len(block)
        return np.concatenate(slopes), covariance

    def _least_mean(self, confidence: float) -> float:
        """Not sought in the series: 0 stands for any finite limit."""
        finite = any(each._least_mean(confidence) < math.inf for each in self.modes.values())
        return 0.0 if finite else math.inf

    def _parameter_ends(self, name: str) -> Ends:
        fit, own = self._owners[name]
        return fit._parameter_ends(own)
