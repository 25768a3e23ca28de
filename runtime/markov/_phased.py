"""A phased chain behind the interface that the measures ask of a solver."""

from typing import Any, TypeAlias
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym.markov._rates import Array, Parameters, parameter_values
from relsym.markov._schedule import Schedule
from relsym.markov._solver import ChainSolver, solver_for
from relsym.models.markov import MarkovChain
from relsym.models.markov_phases import PhasedChain, tabulate_phases

Chain: TypeAlias = MarkovChain | PhasedChain


class PhasedSolver:
    def __init__(self, phased: PhasedChain) -> None:
        self._names = phased.parameters
        self._schedule = Schedule(tabulate_phases(phased))

    def rates(self, parameters: Parameters) -> Array:
        values = parameter_values(self._names, {} if parameters is None else parameters)
        _arguments.require_broadcast(**values)
        return self._schedule.values(values)

    def at(self, rates: Array, t: ArrayLike, *, states: bool = False, start: Any = None) -> Array:
        t = _arguments.time("t", t)
        start = None if start is None else _arguments.non_negative("start", start)
        shapes = {"the parameters": rates.shape[1:], "t": np.shape(t), "start": np.shape(start)}
        _arguments.common_shape(shapes)
        if start is None:
            return self._schedule.at(rates, t, states)
        return self._schedule.mean(rates, t, start)


_SOLVERS: WeakKeyDictionary[PhasedChain, dict[bool, PhasedSolver]] = WeakKeyDictionary()


def any_solver(chain: Chain, *, until_failure: bool = False) -> ChainSolver | PhasedSolver:
    if not isinstance(chain, PhasedChain):
        return solver_for(chain, until_failure=until_failure)
    made = _SOLVERS.setdefault(chain, {})
    if until_failure not in made:
        made[until_failure] = PhasedSolver(chain.until_failure() if until_failure else chain)
    return made[until_failure]
