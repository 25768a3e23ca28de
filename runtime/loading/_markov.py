"""A Markov chain with its file's parameters."""

import math
from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

import relsym
from relsym._arguments import Real
from relsym.loading._base import LoadedModel

if TYPE_CHECKING:
    from relsym.lifetimes import Lifetime
    from relsym.models.markov import MarkovChain


class MarkovModel(LoadedModel):
    """What `load` gives for a ``[markov]`` file. For more, pass `system` and `parameters` to the
    functions of `relsym.markov`.

    Examples
    --------
    >>> from relsym import load
    >>> pair = load("examples/repairable_pair.toml")
    >>> round(pair.lifetime().mean(), 1), round(pair.unavailability(), 6)
    (105.6, 0.101124)
    """

    system: "MarkovChain"

    @property
    def parameters(self) -> dict[str, float]:
        return dict(self.description.parameters)

    def reliability(self, t: ArrayLike | None = None) -> Real:
        """The probability that no failed state is entered up to time `t`."""
        return relsym.markov.reliability(self.system, self.parameters, self._mission(t))

    def unreliability(self, t: ArrayLike | None = None) -> Real:
        """The probability that a failed state is entered by time `t`."""
        return relsym.markov.unreliability(self.system, self.parameters, self._mission(t))

    def availability(self, t: ArrayLike = math.inf) -> Real:
        """The probability of being in a working state at time `t`; by default in the long run."""
        return relsym.markov.availability(self.system, self.parameters, t)

    def unavailability(self, t: ArrayLike = math.inf) -> Real:
        """The probability of being in a failed state at time `t`; by default in the long run."""
        return relsym.markov.unavailability(self.system, self.parameters, t)

    def probabilities(self, t: ArrayLike = math.inf) -> dict[Hashable, Real]:
        """The probability of each state at time `t`; by default in the long run."""
        return relsym.markov.probabilities(self.system, self.parameters, t)

    def lifetime(self) -> "Lifetime":
        return relsym.markov.lifetime(self.system, self.parameters)

    def inputs(self) -> tuple[Sequence[str], list[Sequence[object]]]:
        values = self.parameters
        return ("from", "to", "rate", "value"), [
            (source, target, str(rate), float(rate.evaluate(values, float)))
            for source, target, rate in self.system.transitions
        ]

    def _mission(self, t: ArrayLike | None) -> Any:
        return self._time(t, "the reliability of a Markov model changes with time")
