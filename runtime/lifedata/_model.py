"""What is fitted: one family or two, perhaps with a location or a fraction that never fails."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from types import ModuleType
from typing import Any

import numpy as np

from relsym import _arguments, lifetimes
from relsym.lifedata._families import Family, KnownShape, find_family
from relsym.lifedata._laws import member
from relsym.lifedata._links import REST, SHARE, Parameter, before, parameters_of
from relsym.lifedata._sample import Sample, axis_of
from relsym.lifedata._surfaces import Mixed, Plain, Shifted, Surface
from relsym.lifetimes import Lifetime
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata_parameters import SHAPE

LOCATION, NEVER, WEIGHT = "location", "never_failing", "weight_1"

OneFamily = str | ModuleType
Families = OneFamily | Sequence[OneFamily]


@dataclass(frozen=True)
class Model:
    families: tuple[Family, ...]
    shifted: bool
    limited: bool
    """Whether a fraction never fails."""
    fixed: Mapping[str, float]

    @property
    def name(self) -> str:
        name = "+".join(each.name for each in self.families)
        if self.shifted:
            name += "3" if name == "weibull" else " with a location"
        return name + " with a fraction that never fails" * self.limited

    def _suffix(self, part: int) -> str:
        return f"_{part + 1}" if self.families[1:] else ""

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Of all the parameters, in the order in which results give them."""
        own = [
            name + self._suffix(part)
            for part, family in enumerate(self.families)
            for name in family.parameters
        ]
        more = {WEIGHT: len(self.families) > 1, LOCATION: self.shifted, NEVER: self.limited}
        return (*own, *(name for name, has in more.items() if has))

    @property
    def delay(self) -> float:
        """The location, if it is fixed."""
        return self.fixed.get(LOCATION, 0.0)

    @property
    def may_never_fail(self) -> bool:
        return self.limited and self.fixed.get(NEVER) != 0

    @property
    def kind(self) -> type[Surface]:
        if self.families[1:] or self.may_never_fail:
            return Mixed
        return Shifted if self.shifted and LOCATION not in self.fixed else Plain

    def surface(self, sample: Sample) -> Surface:
        """The likelihood, in which a family with a fixed shape is one without a shape."""
        parts = list(self.families)
        for part, family in enumerate(self.families if self.fixed else ()):
            for name, each in parameters_of(family, axis_of(sample, family.linear)).items():
                value = self.fixed.get(name + self._suffix(part))
                if value is not None and each.place == SHAPE:
                    parts[part] = KnownShape(family, math.exp(each.coordinate(value)))
        return self.kind(parts, sample)

    def parameters(self, surface: Surface) -> dict[str, Parameter]:
        """Those that are coordinates of the surface, be they free or not."""
        found = {
            name + self._suffix(part): each
            for part, (family, axis) in enumerate(zip(surface.parts, surface.axes, strict=True))
            for name, each in parameters_of(family, axis, 2 * part).items()
        }
        if isinstance(surface, Shifted):
            found[LOCATION] = Parameter(2, before(surface.first))
        if isinstance(surface, Mixed):
            found |= {NEVER: Parameter(4, REST)} if self.limited else {WEIGHT: Parameter(4, SHARE)}
        return found

    def held(self, surface: Surface) -> dict[int, float]:
        """The coordinates that are fixed, by place."""
        return {
            each.place: float(each.coordinate(self.fixed[name]))
            for name, each in (self.parameters(surface) if self.fixed else {}).items()
            if name in self.fixed
        }

    def free(self, surface: Surface) -> Any:
        free = surface.used
        free[list(self.held(surface))] = False
        return free

    def values(self, surface: Surface, point: Any) -> dict[str, float]:
        """All the parameters at a point of the surface."""
        found = {
            name: each.value(point[each.place]) for name, each in self.parameters(surface).items()
        }
        found |= self.fixed
        return {name: float(found[name]) for name in self.names}

    def parts(self, values: Mapping[str, float]) -> list[Lifetime]:
        """The law of each family."""
        return [
            member(
                family,
                {name: values[name + self._suffix(part)] for name in family.parameters},
                values.get(LOCATION, 0.0),
            )
            for part, family in enumerate(self.families)
        ]

    def law(self, values: Mapping[str, float]) -> Lifetime:
        parts = self.parts(values)
        if parts[1:]:
            return lifetimes.mixture(parts, [values[WEIGHT], 1 - values[WEIGHT]])
        if values.get(NEVER):
            return lifetimes.mixture([parts[0], 0.0], [1 - values[NEVER], values[NEVER]])
        return parts[0]


def _fixed_value(name: str, value: Any) -> float:
    label, kind = f"fixed[{name!r}]", name.removesuffix("_1").removesuffix("_2")
    if name == NEVER:
        number = _arguments.within(label, value, 0, np.nextafter(1, 0), "at least 0 and below 1")
    elif kind in ("shape", "sigma"):
        number = _arguments.within(label, value, 1e-300, 1e300, "positive and finite")
    else:
        checks = {
            "mu": _arguments.finite,
            "weight": _arguments.open_probability,
            LOCATION: _arguments.non_negative,
        }
        number = checks.get(kind, _arguments.positive)(label, value)
    if not isinstance(number, float):
        raise InputError(f"{label} must be one number")
    return number


def _is_weibull3(family: Any) -> bool:
    return isinstance(family, str) and family.strip().casefold() == "weibull3"


def model_of(
    family: Families, fixed: Mapping[str, float] | None, location: bool, never_failing: bool
) -> Model:
    """The model that the arguments of `mle` ask for."""
    if not isinstance(fixed, Mapping | None):
        raise InputError(f"fixed must map names to values, as {{'shape': 3}}; got {fixed!r:.60}")
    for name, flag in ((LOCATION, location), (NEVER, never_failing)):
        if not isinstance(flag, bool | np.bool_):
            raise InputError(
                f"{name} is True or False; to give its value, use fixed={{{name!r}: …}}"
            )
    fixed = fixed or {}
    given: Any = family.split("+") if isinstance(family, str) else family
    given = given if isinstance(given, list | tuple) else [given]
    if len(given) not in (1, 2):
        raise InputError(f"a mixture has two families; got {len(given)}")
    families = tuple(find_family("weibull" if _is_weibull3(each) else each) for each in given)
    shifted = bool(location or LOCATION in fixed or any(map(_is_weibull3, given)))
    values: dict[str, float] = {}
    model = Model(families, shifted, bool(never_failing or NEVER in fixed), values)
    for name, value in fixed.items():
        if name not in model.names:
            hint = suggestion(name, model.names)
            raise InputError(f"the {model.name} family has no {name!r} to fix{hint}")
        values[name] = _fixed_value(name, value)
    if len(values) == len(model.names):
        raise InputError("every parameter is fixed, so nothing is left to fit")
    if shifted and any(each.linear for each in families):
        raise InputError("the normal family has no location besides mu")
    if model.limited and families[1:]:
        raise InputError("a mixture cannot also have a fraction that never fails")
    if shifted and LOCATION not in values and model.kind is Mixed:
        raise InputError(
            "a location cannot be fitted together with a mixture or a fraction that never fails; "
            "fix it"
        )
    return model
