"""Checks of what the bounds are given: the structure, its tested types, and options."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from relsym import _arguments
from relsym.confidence._bound import Effort
from relsym.confidence._flattening import shape_of
from relsym.confidence._shape import Shape
from relsym.diagrams import is_monotone
from relsym.models.errors import InputError, suggestion
from relsym.models.structure import Structure, require_structure

TOLERANCE = 1e-6


@dataclass(frozen=True)
class System:
    """A monotone structure whose components are positions of tested types."""

    shape: Shape
    types: tuple[str, ...]
    type_of: Mapping[str, int]

    def by_type(self, name: str, values: Any, check: Callable[[str, Any], Any]) -> list[Any]:
        """One checked value for each type, from a mapping or from one value for all."""
        if not hasattr(values, "keys"):
            if isinstance(values, Sequence) or getattr(values, "ndim", 0) > 0:
                raise InputError(f"{name} must map names to numbers, or be one number for all")
            return [check(name, values)] * len(self.types)
        known = set(self.types)
        for key in values.keys():  # noqa: SIM118 (a pandas Series iterates over its values)
            if key not in known and key in self.type_of:
                kind = self.types[self.type_of[key]]
                raise InputError(f"{name} names {key!r}, which is tested as type {kind!r}")
            if key not in known:
                hint = suggestion(key, self.types)
                raise InputError(f"{name} names {key!r}, which is not in the structure{hint}")
        for key in self.types:
            if key not in values:
                raise InputError(f"{name} has no entry for {key!r}")
        return [check(f"{name}[{key!r}]", values[key]) for key in self.types]


def system_of(structure: Structure, types: Mapping[str, str] | None) -> System:
    require_structure(structure)
    if types is None:
        return _system(structure, tuple(structure.components))
    if not isinstance(types, Mapping):
        raise InputError("types must map components to the names of their tested types")
    for component, kind in types.items():
        if component not in structure.components:
            hint = suggestion(component, structure.components)
            raise InputError(f"types names {component!r}, which is not in the structure{hint}")
        if not isinstance(kind, str):
            raise InputError(f"the type of {component!r} must be a name; got {kind!r}")
    return _system(structure, tuple(types.get(each, each) for each in structure.components))


@lru_cache(maxsize=16)
def _system(structure: Structure, kinds: tuple[str, ...]) -> System:
    if not is_monotone(structure):
        raise InputError(
            "the structure must be monotone for a confidence bound, but in this one the failure "
            "of a component can make the system work"
        )
    numbers = {kind: number for number, kind in enumerate(dict.fromkeys(kinds))}
    type_of = [numbers[kind] for kind in kinds]
    shape = shape_of(structure, type_of)
    return System(shape, tuple(numbers), dict(zip(structure.components, type_of, strict=True)))


def single(name: str, value: Any) -> float:
    if not isinstance(value, float):
        raise InputError(f"{name} must be a single number, not an array")
    return value


def whole(name: str, value: Any) -> float:
    if type(value) is int and 0 <= value <= 10**15:
        return float(value)
    return single(name, _arguments.count(name, value, most=10**15))


def level(confidence: Any) -> float:
    return single("confidence", _arguments.open_probability("confidence", confidence))


def choice(name: str, value: Any, options: Sequence[str]) -> str:
    if not isinstance(value, str) or value not in options:
        raise InputError(f"{name} cannot be {value!r}{suggestion(value, options)}")
    return value


def effort_of(tolerance: Any, effort: Any, progress: Callable[[str], None] | None) -> Effort:
    tolerance = _arguments.within("tolerance", tolerance, 1e-11, 0.5, "from 1e-11 to 0.5")
    effort = _arguments.within("effort", effort, 0.0, 1000.0, "from 0 to 1000")
    return Effort(single("tolerance", tolerance), single("effort", effort), reporter(progress))


def reporter(progress: Callable[[str], None] | None) -> Callable[[str], None] | None:
    if progress is not None and not callable(progress):
        raise InputError("progress must be a function that takes a message")
    return progress
