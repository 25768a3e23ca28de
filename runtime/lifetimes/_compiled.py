"""Lifetimes whose functions are generated kernels."""

from functools import cache
from importlib import import_module
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym._arguments import Real, require_broadcast
from relsym.lifetimes._base import Lifetime

_FUNCTIONS = ("sf", "cdf", "pdf", "hazard", "cumulative_hazard", "time_at", "moments")


@cache
def _kernels(module: str, family: str) -> SimpleNamespace:
    checked = import_module(f"relsym.generated.{module}").checked
    return SimpleNamespace(
        **{name: getattr(checked, f"{family}_{name}", None) for name in _FUNCTIONS}
    )


def kept(**parameters: Any) -> tuple[Any, ...]:
    """Checked parameters, which must broadcast. Arrays are copied, so that they stay checked."""
    values = tuple(parameters.values())
    if all(type(each) is float for each in values):
        return values
    require_broadcast(**parameters)
    values = tuple(each.copy() if isinstance(each, np.ndarray) else each for each in values)
    for each in values:
        if isinstance(each, np.ndarray):
            each.flags.writeable = False
    return values


def parameter(place: int, doc: str) -> Any:
    """A read-only attribute for one of the kernels' arguments."""
    return property(lambda self: self._parameters[place], doc=doc)


class Compiled(Lifetime):
    """A law with the kernels ``<family>_sf`` and so on in a generated module."""

    def __init__(self, module: str, family: str, /, **parameters: Any) -> None:
        self._home = (module, family)
        self._names = tuple(parameters)
        self._parameters = kept(**parameters)
        self._kernels = _kernels(module, family)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_kernels"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _kernels=_kernels(*state["_home"]))

    def __repr__(self) -> str:
        given = ", ".join(f"{name}={getattr(self, name)!r}" for name in self._names)
        return f"{type(self).__name__}({given})"

    def sf(self, t: ArrayLike) -> Real:
        return self._kernels.sf(t, *self._parameters)

    def cdf(self, t: ArrayLike) -> Real:
        return self._kernels.cdf(t, *self._parameters)

    def pdf(self, t: ArrayLike) -> Real:
        return self._kernels.pdf(t, *self._parameters)

    def hazard(self, t: ArrayLike) -> Real:
        return self._kernels.hazard(t, *self._parameters)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        kernel = self._kernels.cumulative_hazard
        return kernel(t, *self._parameters) if kernel else super().cumulative_hazard(t)

    def mean(self) -> Real:
        return self._kernels.moments(*self._parameters)[0]

    def var(self) -> Real:
        return self._kernels.moments(*self._parameters)[1]

    @property
    def _shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(
            *(x.shape for x in self._parameters if isinstance(x, np.ndarray))
        )

    def _time_at(self, cumulative_hazard: Any) -> Real:
        kernel = self._kernels.time_at
        if kernel is None:
            return super()._time_at(cumulative_hazard)
        return kernel(cumulative_hazard, *self._parameters)
