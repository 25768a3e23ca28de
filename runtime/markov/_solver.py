"""A chain in the form that the compiled solver takes."""

import math
from collections.abc import Callable
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real
from relsym.generated.markov.solver import Solver
from relsym.markov._rates import Array, Rates
from relsym.models.errors import InputError
from relsym.models.garbage import collection_paused
from relsym.models.markov import MarkovChain, require_chain
from relsym.models.markov_table import tabulate

_WORK_NOT_WORTH_ORDERING = 3e7


class ChainSolver(Solver):
    """The compiled solver, with the chain's rate expressions and a way round too much fill."""

    @collection_paused()
    def __init__(self, chain: MarkovChain, until_failure: bool, rates: Rates | None) -> None:
        self.table = tabulate(chain, until_failure)
        self.rates = rates or Rates(self.table.examples, chain.parameters)
        self._iterates: bool | None = None
        self._ordered = False
        super().__init__(*self.table.solver_arguments)

    def without_elimination(self, rates: Array, moments: bool) -> Array | None:
        states = len(self.table.initial)
        if self._iterates is None:
            cheap, own = (20 * states + 1e5, _WORK_NOT_WORTH_ORDERING), np.arange(states)
            if self.plan(own, *cheap) or self.plan(own[::-1], *cheap):
                return None
        # SciPy's sparse package is slow to import, and small chains never need it.
        from relsym.markov import _sparse

        graph = (states, self.sources, self.targets)
        if self._iterates is None:
            self._iterates = _sparse.is_broad(*graph)
            if not self._iterates and self._plan_sparingly(_sparse.sparing_order, graph):
                return None
            self._iterates = True
        try:
            return _sparse.iterate(self.sources, self.targets, rates, self.table.initial, moments)
        except InputError:
            if self._plan_sparingly(_sparse.sparing_order, graph):
                return None
            raise

    def _plan_sparingly(self, order: Callable[..., Any], graph: tuple[Any, ...]) -> bool:
        """Try elimination in the order of least fill, once."""
        untried, self._ordered = not self._ordered, True
        return untried and self.plan(order(*graph))

    def at(self, rates: Array, t: ArrayLike, *, states: bool = False, start: Any = None) -> Array:
        """`transient` for times that are not yet checked."""
        t = _arguments.time("t", t)
        if start is None and isinstance(t, float) and t == math.inf:
            return self.long_run(rates, states)
        if start is not None:
            start = _arguments.non_negative("start", start)
        if isinstance(t, np.ndarray) or isinstance(start, np.ndarray):
            shapes = {"the parameters": rates.shape[1:], "t": np.shape(t), "start": np.shape(start)}
            _arguments.common_shape(shapes)
        try:
            return self.transient(rates, t, states, start)
        except ValueError as refusal:
            raise InputError(str(refusal)) from None


def required(t: ArrayLike | None) -> ArrayLike:
    """The time, which has no default although it follows the optional parameters."""
    if t is None:
        raise InputError("a time is needed: give t by name, or after the parameters")
    return t


def row_of(results: Array, row: int) -> Real:
    """One of the solver's results: a float if the parameters and the times were scalars."""
    return results.item(row) if results.ndim == 1 else results[row]


_SOLVERS: WeakKeyDictionary[MarkovChain, dict[bool, ChainSolver]] = WeakKeyDictionary()


def solver_for(chain: MarkovChain, *, until_failure: bool = False) -> ChainSolver:
    made = _SOLVERS.get(require_chain(chain)) or _SOLVERS.setdefault(chain, {})
    if until_failure not in made:
        rates = made[not until_failure].rates if made else None
        made[until_failure] = ChainSolver(chain, until_failure, rates)
    return made[until_failure]
