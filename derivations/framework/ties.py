"""How a page says what a kernel computes, and how a public function is to be called."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from sympy import Expr, Symbol

STANDARD_TOLERANCE = 1e-12


def _itself(*formulas: Any) -> Any:
    return formulas[0] if len(formulas) == 1 else list(formulas)


@dataclass(frozen=True)
class Tie:
    """What a kernel computes: `how` makes its outputs of the formulas that `stated` names."""

    stated: tuple[Any, ...]
    how: Callable[..., Any] = _itself
    given: Mapping[Symbol, Expr] = field(default_factory=dict)
    where: Callable[..., bool] | None = None

    @property
    def names(self) -> str:
        return ", ".join(each if isinstance(each, str) else each[1] for each in self.stated)


def of(
    *stated: Any,
    given: Mapping[Symbol, Expr] | None = None,
    where: Callable[..., bool] | None = None,
) -> Tie:
    """What a kernel computes, for ``page.kernel(..., computes=of(...))``.

    Parameters
    ----------
    stated
        Names of results or premises, or pairs ``(derivation, name)`` for those of another page.
        A function may come last: it takes their formulas and returns the kernel's outputs, or else
        a function of the kernel's arguments in mpmath. Alone, its parameters are the names.
    given
        Arguments of the kernel that depend on its others, such as ``{cdf: 1 - sf}``.
    where
        A condition on the other arguments, as floats, outside which the two are not compared.
    """
    how = _itself
    if stated and callable(stated[-1]):
        how, stated = stated[-1], stated[:-1]
        parameters = inspect.signature(how).parameters.values()
        stated = stated or tuple(each.name for each in parameters if each.default is each.empty)
    if not stated:
        raise ValueError("computes must name a result or a premise")
    return Tie(stated, how, given or {}, where)


@dataclass(frozen=True)
class Call:
    name: str
    how: Callable[..., Any] | None
    at: Mapping[Symbol, Any]
    expect: Callable[[Any], Any]
    tolerance: float
    floor: float
    arrays: bool | int


def calls(
    name: str,
    how: Callable[..., Any] | None = None,
    at: Mapping[Symbol, Any] | None = None,
    *,
    expect: Callable[[Any], Any] = _itself,
    tolerance: float = STANDARD_TOLERANCE,
    floor: float = 0.0,
    arrays: bool | int = True,
) -> Call:
    """The public function that offers a result, for ``page.result(..., runtime=calls(...))``.

    Parameters
    ----------
    name
        The function, as reached from ``relsym``, such as "standby.warm".
    how
        Takes the package ``relsym`` and the values of `at` in order, and returns the result's
        values in its own order. By default the function itself is called with the values.
    at
        A number or a list of them for each symbol. Lists are equally long. The call is made for
        each point, and then once with arrays for the lists, unless `arrays` is false. For a slow
        function, `arrays` may give their length. An `IndexedBase` takes its list whole.
    expect
        Turns the stated formula into what the call returns, by a substitution or a choice of items.
    tolerance, floor
        The error allowed, relative to the true value or to `floor` if that is larger.
    """
    return Call(name, how, at or {}, expect, tolerance, floor, arrays)


@dataclass(frozen=True)
class Expectation:
    """What a function of a built package must return at some points."""

    name: str
    claim: str
    at: Sequence[Mapping[str, float]]
    value: Callable[[Mapping[str, float]], Any]
    tolerance: float
    floor: float
