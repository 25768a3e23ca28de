"""How errors in the inputs carry over to a result, to first order."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from relsym import _arguments, structure
from relsym._arguments import Real, scalar_or_array
from relsym.models.errors import InputError, suggestion
from relsym.models.structure import Structure

__all__ = ["Propagated", "propagate"]


@dataclass(frozen=True)
class Propagated:
    """A result and its error, by the first term of its Taylor series.

    Attributes
    ----------
    value
        The result at the given values.
    shift
        Its change when each input changes by its error, signs included.
    worst
        The greatest change when each input may be off by its error either way.
    standard
        Its standard deviation, when the errors are those of independent inputs.
    contributions
        Each derivative times its error: by component for a structure, and in order for a function.
    """

    value: Real
    shift: Real
    worst: Real
    standard: Real
    contributions: Any


def propagate(
    model: Structure | Callable[..., Any], values: Any, errors: Any, *, failing: bool = False
) -> Propagated:
    """Carry small errors of the inputs through a structure, or a function with its gradient.

    The terms left out are of second order, so the errors must be small beside the inputs. For
    redundant units, that means small beside their probabilities of failure.

    Parameters
    ----------
    model
        A `Structure`; or a function that returns its value and then its derivatives, as a kernel
        from ``compile_kernel(..., gradient=[a, b])`` does.
    values
        For a structure, each component's reliability, or one for all. For a function, its
        arguments in order.
    errors
        For a structure, each component's absolute error, or one for all. For a function, one for
        each derivative, in their order. All numbers broadcast.
    failing
        For a structure: the values and the result are probabilities of failure.

    Examples
    --------
    >>> from relsym import Structure
    >>> found = propagate(Structure.parse("a & b"), {"a": 0.9, "b": 0.8}, {"a": 0.01, "b": -0.02})
    >>> [round(each, 6) for each in (found.value, found.shift, found.worst, found.standard)]
    [0.72, -0.01, 0.026, 0.019698]
    """
    if isinstance(model, Structure):
        value, slopes = _of_structure(model, values, failing)
        given = _by_component(model, errors)
        labelled = [(f"errors[{name!r}]", slopes[name], given[name]) for name in model.components]
    elif not callable(model):
        raise InputError(f"model must be a Structure or a function; got {type(model).__name__}")
    elif failing:
        raise InputError("failing applies only to a Structure")
    else:
        value, *slopes = _of_function(model, values, errors)
        labelled = [
            (f"errors[{i}]", *each) for i, each in enumerate(zip(slopes, errors, strict=True))
        ]
    terms, parts = [], []
    for name, slope, error in labelled:
        error = _arguments.finite(name, error)
        _arguments.require_broadcast(**{name: error, "its derivative": slope})
        # An exact input adds nothing, even where the derivative is infinite.
        terms.append(scalar_or_array(np.where(error == 0, 0.0, slope) * error))
        # The derivative by an array has its elements along a last axis, which the value lacks.
        parts += (
            list(np.moveaxis(terms[-1], -1, 0)) if np.ndim(slope) > np.ndim(value) else terms[-1:]
        )
    _arguments.require_broadcast(**{f"term {i + 1}": each for i, each in enumerate(parts)})
    zero = np.zeros(np.shape(value))
    totals = sum(parts, zero), sum(map(abs, parts), zero), reduce(np.hypot, parts, zero)
    shift, worst, standard = map(scalar_or_array, totals)
    contributions: Any = tuple(terms)
    if isinstance(model, Structure):
        contributions = dict(zip(model.components, terms, strict=True))
    return Propagated(value, shift, worst, standard, contributions)


def _of_structure(s: Structure, values: Any, failing: bool) -> tuple[Any, Any]:
    if failing:
        return structure.unreliability(s, values), structure.importance(s, values)["birnbaum"]
    return structure.reliability(s, values), structure.birnbaum(s, values)


def _by_component(s: Structure, errors: Any) -> dict[str, Any]:
    if not hasattr(errors, "keys"):
        if isinstance(errors, Sequence) or np.ndim(errors):
            raise InputError("errors must map components to numbers, or be one number for all")
        return dict.fromkeys(s.components, errors)
    for name in s.components:
        if name not in errors:
            hint = suggestion(name, [str(key) for key in errors.keys()])  # noqa: SIM118 (a Series)
            raise InputError(f"errors has no entry for {name!r}; give 0 if it is exact{hint}")
    return {name: errors[name] for name in s.components}


def _of_function(function: Callable[..., Any], values: Any, errors: Any) -> Sequence[Any]:
    for name, given in (("values", values), ("errors", errors)):
        if not isinstance(given, list | tuple):
            raise InputError(f"for a function, {name} must be a list, in the function's order")
    found = function(*values)
    if not isinstance(found, list | tuple) or len(found) < 2:
        raise InputError("the function must return its value and then its derivatives")
    if len(found) - 1 != len(errors):
        raise InputError(
            f"the function gives {len(found) - 1} derivatives, for {len(errors)} errors"
        )
    return found
