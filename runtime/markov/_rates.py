"""The rates of a chain's transitions for given parameters."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments
from relsym.models.errors import InputError, suggestion
from relsym.models.markov import Transition

Parameters: TypeAlias = Mapping[str, ArrayLike] | None
Array: TypeAlias = NDArray[np.float64]


class Rates:
    """Evaluates and checks the rates of the `transitions`."""

    def __init__(self, transitions: Sequence[Transition], parameters: Sequence[str]) -> None:
        self.transitions, self.parameters = transitions, parameters
        # Most rates are a number times a name. Those of one name are evaluated together.
        multiples: dict[str | None, tuple[list[int], list[Any]]] = defaultdict(lambda: ([], []))
        self._others = []
        for row, transition in enumerate(self.transitions):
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

    def __call__(self, parameters: Parameters) -> Array:
        """A row for each transition, over the shape to which the parameters broadcast."""
        values = self._values({} if parameters is None else parameters)
        shape = common_shape({name: each.shape for name, each in values.items()})
        rates = np.empty((len(self.transitions), *shape))
        with np.errstate(all="ignore"):
            for name, rows, factors in self._multiples:
                column = factors.reshape(-1, *[1] * len(shape))
                rates[rows] = column if name is None else column * values[name]
            for row, rate in self._others:
                rates[row] = rate.evaluate(values, np.float64)
        if rates.size and not (rates.min() >= 0 and rates.max() < math.inf):
            row, *place = np.argwhere(~((rates >= 0) & (rates < math.inf)))[0]
            point = {name: float(np.broadcast_to(v, shape)[*place]) for name, v in values.items()}
            transition = self.transitions[row]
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


def common_shape(shapes: Mapping[str, tuple[int, ...]]) -> tuple[int, ...]:
    arrays = {name: shape for name, shape in shapes.items() if shape}
    try:
        return np.broadcast_shapes(*arrays.values()) if arrays else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in arrays.items())
        raise InputError(f"these shapes do not broadcast together: {listed}") from None
