"""The rates of a chain's transitions for given parameters."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments
from relsym.models.errors import InputError, suggestion
from relsym.models.markov import Transition

Parameters: TypeAlias = Mapping[str, ArrayLike] | None
Array: TypeAlias = NDArray[np.float64]

# No product of two numbers below this overflows.
_MODERATE = 1e150


class Rates:
    """Evaluates and checks the rates of the `transitions`."""

    def __init__(self, transitions: Sequence[Transition], parameters: Sequence[str]) -> None:
        self.transitions, self.parameters = transitions, parameters
        # Most rates are a factor times a parameter, or times the 1 that follows the last of them.
        place = {name: index for index, name in enumerate([*parameters, None])}
        multiples = [each.rate.as_multiple for each in transitions]
        self._factors = np.array([each[0] if each else 0.0 for each in multiples], float)
        self._places = np.array([place[each and each[1]] for each in multiples], np.intp)
        self._others = [
            (row, transitions[row].rate) for row, each in enumerate(multiples) if not each
        ]
        self._moderate = bool(((self._factors >= 0) & (self._factors < _MODERATE)).all())

    def __call__(self, parameters: Parameters) -> Array:
        """A row for each transition, over the shape to which the parameters broadcast."""
        parameters = {} if parameters is None else parameters
        rates = self._of_plain_numbers(parameters) if type(parameters) is dict else None
        return (
            self._checked(parameter_values(self.parameters, parameters)) if rates is None else rates
        )

    def _of_plain_numbers(self, parameters: Mapping[str, Any]) -> Array | None:
        """The rates without NumPy's overheads, if the parameters are scalars and all is well."""
        values = [parameters.get(name) for name in self.parameters]
        for each in values:
            if not (isinstance(each, float | int) and 0 <= each < _MODERATE):
                return None
        if not self._moderate:
            return None
        numbers = np.array([*values, 1.0], float)
        rates = self._factors * numbers[self._places]
        if self._others:
            named = dict(zip(self.parameters, numbers.tolist(), strict=False))
            try:
                for row, rate in self._others:
                    rates[row] = value = rate.evaluate(named, float, math.pow)
                    if not 0 <= value < math.inf:
                        return None
            except (ArithmeticError, ValueError):
                return None
        return rates

    def _checked(self, values: dict[str, Any]) -> Array:
        shape = _arguments.common_shape({name: each.shape for name, each in values.items()})
        numbers = np.empty((len(values) + 1, *shape))
        for row, each in enumerate([*values.values(), 1.0]):
            numbers[row] = each
        rates = numbers[self._places]
        with np.errstate(all="ignore"):
            rates *= self._factors.reshape(-1, *[1] * len(shape))
            for row, rate in self._others:
                rates[row] = rate.evaluate(values, np.float64)
        if rates.size and not (rates.min() >= 0 and rates.max() < math.inf):
            row, *place = np.argwhere(~((rates >= 0) & (rates < math.inf)))[0]
            point = {name: float(np.broadcast_to(v, shape)[*place]) for name, v in values.items()}
            transition = self.transitions[row]
            complaint = transition.rate.complaint(float(rates[row, *place]), point)
            raise InputError(f"transition {transition}: {complaint}")
        return rates


def parameter_values(names: Sequence[str], parameters: Any) -> dict[str, Any]:
    if not hasattr(parameters, "keys"):
        shown = repr(parameters)[:60]
        raise InputError(f"parameters must be a mapping from names to values; got {shown}")
    values = {}
    for name in names:
        if name not in parameters:
            given = list(parameters.keys())
            raise InputError(_missing(name, [str(each) for each in given if each not in names]))
        values[name] = np.float64(_arguments.finite(f"parameter {name!r}", parameters[name]))
    return values


def _missing(name: str, unused: list[str]) -> str:
    message = f"the parameter {name!r} has no value"
    if hyphenated := [each for each in unused if name in each.split("-") and each != name]:
        return f"{message}; if a rate means {hyphenated[0]!r}, put that name in quotes"
    if suggestion(name, unused).startswith("; did you mean"):
        return f"{message}; the chain does not use {', '.join(map(repr, unused[:8]))}"
    return message
