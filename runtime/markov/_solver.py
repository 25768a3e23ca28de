"""A chain in the form that the compiled solver takes, and its rates for given parameters."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments
from relsym.generated.markov.solver import Solver
from relsym.models.errors import InputError, suggestion
from relsym.models.markov import MarkovChain, require_chain
from relsym.models.markov_table import tabulate

Parameters: TypeAlias = Mapping[str, ArrayLike] | None
Array: TypeAlias = NDArray[np.float64]

_WORK_NOT_WORTH_ORDERING = 3e7


class ChainSolver(Solver):
    """The compiled solver, with the chain's rate expressions and a way round too much fill."""

    def __init__(self, chain: MarkovChain, until_failure: bool) -> None:
        self.table = tabulate(chain, until_failure)
        self.parameters = chain.parameters
        self._iterates: bool | None = None
        self._ordered = False
        # Most rates are a number times a name. Those of one name are evaluated together.
        multiples: dict[str | None, tuple[list[int], list[Any]]] = defaultdict(lambda: ([], []))
        self._others = []
        for row, transition in enumerate(self.table.examples):
            if multiple := transition.rate.as_multiple:
                rows, factors = multiples[multiple[1]]
                rows.append(row)
                factors.append(multiple[0])
            else:
                self._others.append((row, transition.rate))
        self._multiples = [
            (name, np.array(rows), np.array(factors, float))
            for name, (rows, factors) in multiples.items()
        ]
        super().__init__(*self.table.solver_arguments)

    def rates(self, parameters: Parameters) -> Array:
        """A row for each distinct rate, over the shape to which the parameters broadcast."""
        values = self._values({} if parameters is None else parameters)
        shape = common_shape({name: each.shape for name, each in values.items()})
        rates = np.empty((len(self.table.examples), *shape))
        with np.errstate(all="ignore"):
            for name, rows, factors in self._multiples:
                column = factors.reshape(-1, *[1] * len(shape))
                rates[rows] = column if name is None else column * values[name]
            for row, rate in self._others:
                rates[row] = rate.evaluate(values, np.float64)
        if rates.size and not (rates.min() >= 0 and rates.max() < math.inf):
            row, *place = np.argwhere(~((rates >= 0) & (rates < math.inf)))[0]
            point = {name: float(np.broadcast_to(v, shape)[*place]) for name, v in values.items()}
            transition = self.table.examples[row]
            complaint = transition.rate.complaint(float(rates[row, *place]), point)
            raise InputError(f"transition {transition}: {complaint}")
        return rates

    def _values(self, parameters: Any) -> dict[str, Any]:
        if not hasattr(parameters, "keys"):
            shown = repr(parameters)[:60]
            raise InputError(f"parameters must be a mapping from names to values; got {shown}")
        values = {}
        for name in self.parameters:
            if name not in parameters:
                raise InputError(self._missing(name, list(parameters.keys())))
            values[name] = np.float64(_arguments.finite(f"parameter {name!r}", parameters[name]))
        return values

    def _missing(self, name: str, given: list[Any]) -> str:
        unused = [str(each) for each in given if each not in self.parameters]
        message = f"the parameter {name!r} has no value"
        if hyphenated := [each for each in unused if name in each.split("-") and each != name]:
            return f"{message}; if a rate means {hyphenated[0]!r}, put that name in quotes"
        if suggestion(name, unused).startswith("; did you mean"):
            return f"{message}; the chain does not use {', '.join(map(repr, unused[:8]))}"
        return message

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
        shapes = {"the parameters": rates.shape[1:], "t": np.shape(t)}
        if start is not None:
            start = _arguments.non_negative("start", start)
            shapes["start"] = np.shape(start)
        common_shape(shapes)
        try:
            return self.transient(rates, t, states, start)
        except ValueError as refusal:
            raise InputError(str(refusal)) from None


def common_shape(shapes: Mapping[str, tuple[int, ...]]) -> tuple[int, ...]:
    arrays = {name: shape for name, shape in shapes.items() if shape}
    try:
        return np.broadcast_shapes(*arrays.values()) if arrays else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in arrays.items())
        raise InputError(f"these shapes do not broadcast together: {listed}") from None


_SOLVERS: WeakKeyDictionary[MarkovChain, dict[bool, ChainSolver]] = WeakKeyDictionary()


def solver_for(chain: MarkovChain, *, until_failure: bool = False) -> ChainSolver:
    made = _SOLVERS.setdefault(require_chain(chain), {})
    if until_failure not in made:
        made[until_failure] = ChainSolver(chain, until_failure)
    return made[until_failure]
