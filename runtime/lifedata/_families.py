"""A family of lifetimes as the runtime sees it: generated kernels and their description.

Kernels take x, the logarithm of time over scale, and the shape k. A posterior's coordinates are
a = log k and b, the logarithm of the scale. The normal family takes the lognormal's kernels, with
time itself in place of its logarithm.
"""

import math
from functools import cache, cached_property
from importlib import import_module
from types import ModuleType
from typing import Any

import numpy as np

from relsym.lifedata._panels import tabulate
from relsym.lifedata._roots import solve_increasing, solve_one
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata_parameters import ROLES, SCALE

FAMILIES = ("weibull", "gamma", "exponential", "lognormal", "normal", "loglogistic")
"""The names of the families that ship with relsym."""

_FEW = 8
_MEDIAN = math.log(math.log(2))


class Family:
    def __init__(self, module: str, linear: bool = False) -> None:
        self._module, self.linear = module, linear
        self.kernels: Any = import_module(module)
        described = self.kernels.FAMILY
        self.name: str = "normal" if linear else described["name"]
        self.parameters: tuple[str, ...] = described["parameters"]
        self.conjugate: str | None = described["conjugate"]
        self.sums_censored: bool = described["sums_censored"]
        self.stretches_log_time: bool = described["stretches_log_time"]
        """Whether the shape only multiplies x."""
        self.roles = {name: ROLES[name] for name in self.parameters}
        self.has_shape = len(self.parameters) == 2
        self.shipped = module.startswith("relsym.generated.")

    def __reduce__(self) -> tuple[Any, ...]:
        return _loaded, (self._module, self.linear)

    @property
    def whole(self) -> "Family":
        """With all of its parameters."""
        return self

    def shape(self, k: Any) -> Any:
        """The shape that the kernels use when they are given `k`."""
        return k

    def width(self, k: Any) -> Any:
        """Roughly, the spread of x."""
        if not self.has_shape:
            return np.ones_like(k)
        return 1 / k if self.stretches_log_time else np.maximum(1 / k, k**-0.5)

    def matching(self, centre: Any, spread: Any) -> tuple[Any, Any]:
        """An a and b with about this median and deviation of x, from which to start a search."""
        a = -np.log(spread / self._unit_spread) if self.has_shape else 0 * centre
        if not self.stretches_log_time:
            a = np.maximum(a, 2 * a)
            return a, centre - self.x_at(_MEDIAN, np.exp(a))[0]
        return a, centre - self._unit_median * np.exp(-a)

    @cached_property
    def _unit_spread(self) -> float:
        return float(np.diff(self.x_at(np.log(-np.log([0.84, 0.16])), 1.0)[0])[0] / 2)

    @cached_property
    def _unit_median(self) -> float:
        return float(self.x_at(_MEDIAN, 1.0)[0])

    def log_hazard(self, x: Any, k: Any) -> tuple[Any, Any]:
        """The logarithm of the cumulative hazard, which is nearly linear in x, and its slope."""
        surviving = self.kernels.log_survival(x, k)
        level = np.log(-surviving)
        if (surviving > -1e-100).any():
            level = np.where(surviving > -1e-100, self.kernels.log_failure(x, k), level)
        return level, np.exp(self.kernels.log_density(x, k) - surviving - level)

    def x_at(self, level: Any, k: Any) -> tuple[Any, Any]:
        """The x at which `log_hazard` reaches `level`, and its derivative by the level."""
        if self.stretches_log_time:
            distinct, place = np.unique(level, return_inverse=True)
            if len(distinct) > _FEW:
                found = np.transpose(self._solved(distinct, 1.0))
            else:
                found = np.array(list(map(self._unit_x_at, distinct.tolist()))).reshape(-1, 2)
            x, slope = found.T[:, place.reshape(np.shape(level))]
            return x / k, slope / k
        return self._solved(level, k)

    def _solved(self, level: Any, k: Any) -> tuple[Any, Any]:
        shape = np.broadcast_shapes(np.shape(level), np.shape(k))
        levels, shapes = (np.broadcast_to(each, shape).ravel() for each in (level, k))

        def miss(items: Any, x: Any) -> tuple[Any, Any]:
            reached, slope = self.log_hazard(x, shapes[items])
            return reached - levels[items], slope

        start = np.nan_to_num(self.log_mean(shapes), posinf=0)
        stride = (1 + np.abs(levels)) * np.maximum(1, 1 / shapes)
        x = solve_increasing(miss, start, stride, 1e-9 / np.maximum(1, shapes))
        return x.reshape(shape), 1 / self.log_hazard(x, shapes)[1].reshape(shape)

    def _unit_x_at(self, level: float) -> tuple[float, float]:
        def miss(x: float) -> tuple[float, float]:
            reached, slope = self.log_hazard(x, 1.0)
            return reached - level, slope

        x = solve_one(miss, min(level, 0.0), 1 + abs(level), 1e-9)
        return x, 1 / miss(x)[1]

    def log_mean(self, k: Any) -> Any:
        """The logarithm of the mean at unit scale: derived, or else by quadrature."""
        if hasattr(self.kernels, "log_mean"):
            return self.kernels.log_mean(k)
        shapes, place = np.unique(k, return_inverse=True)

        def weighted(owner: Any, x: Any) -> Any:
            return x + self.kernels.log_density(x, shapes[owner])

        # A kernel may overflow far out, so the tail is judged at a few distances.
        far = np.outer(2.0 ** np.arange(5, 10), 1 / shapes)
        tail = weighted(np.arange(len(shapes)), far)
        finite = np.flatnonzero(~(np.diff(tail, axis=0) > -1e-6).any(axis=0))
        means = np.full(len(shapes), np.inf)
        if finite.size:
            table = tabulate(
                lambda owner, x: weighted(finite[owner], x), 0 * finite, 1 / shapes[finite]
            )
            means[finite] = table.log_mass
        return means[place].reshape(np.shape(k))


class _AtShape:
    """Kernels that take one shape, whatever they are given."""

    # Where the shape stands among a kernel's arguments, if that is not second.
    _FIRST = ("log_mean", "power", "conditional")

    def __init__(self, kernels: Any, k: float) -> None:
        self._kernels, self._k = kernels, k

    def __getattr__(self, name: str) -> Any:
        kernel, place = getattr(self._kernels, name), int(name not in self._FIRST)

        def call(*given: Any) -> Any:
            return kernel(*given[:place], self._k + 0 * given[place], *given[place + 1 :])

        return call


class KnownShape(Family):
    """A family with its shape fixed, which is then a family without one."""

    def __init__(self, whole: Family, k: float) -> None:
        super().__init__(whole._module, whole.linear)
        self._whole, self._k, self.kernels = whole, k, _AtShape(whole.kernels, k)
        self.roles = {name: role for name, role in self.roles.items() if role.coordinate == SCALE}
        self.parameters, self.has_shape, self.stretches_log_time = tuple(self.roles), False, False

    def __reduce__(self) -> tuple[Any, ...]:
        return KnownShape, (self._whole, self._k)

    @property
    def whole(self) -> Family:
        return self._whole

    def shape(self, k: Any) -> Any:
        return np.full(np.shape(k), self._k)

    def width(self, k: Any) -> Any:
        return self._whole.width(self.shape(k))

    def x_at(self, level: Any, k: Any) -> tuple[Any, Any]:
        levels, shapes = np.broadcast_arrays(level, self.shape(k))
        return self._whole.x_at(levels, shapes)

    def log_mean(self, k: Any) -> Any:
        return self._whole.log_mean(self.shape(k))


@cache
def _loaded(module: str, linear: bool = False) -> Family:
    return Family(module, linear)


def find_family(family: str | ModuleType) -> Family:
    """A shipped family by its name, or one that ``relsym build`` made, by its package."""
    if isinstance(family, str):
        name = family.strip().casefold().replace("log-", "log")
        if name not in FAMILIES:
            hint = suggestion(family, [*FAMILIES, "weibull3"])
            raise InputError(f"unknown family {family[:60]!r}{hint}")
        if name == "normal":
            return _loaded("relsym.generated.lifedata.lognormal", True)
        return _loaded(f"relsym.generated.lifedata.{name}")
    compiled = getattr(family, "_kernels", family)
    if not isinstance(compiled, ModuleType) or not hasattr(compiled, "FAMILY"):
        raise InputError(
            f"family must be one of {', '.join(FAMILIES)}, or a package that `relsym build` made "
            f"from new_family; got {repr(family)[:80]}"
        )
    return _loaded(compiled.__name__)
