"""Arguments and results that have one entry for each component."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym.models.display import html_table
from relsym.models.errors import InputError, nearest
from relsym.models.structure import Structure, require_structure

Numbers: TypeAlias = Mapping[str, ArrayLike] | float


def entries(s: Structure, argument: str, given: Any, *, one_for_all: bool = False) -> list[Any]:
    """The values of a mapping, in the order of the components."""
    names = require_structure(s).components
    if not hasattr(given, "keys"):
        if one_for_all or np.isscalar(given) or getattr(given, "ndim", None) == 0:
            return [given] * len(names)
        raise InputError(f"{argument} must map components' names to values; got {repr(given)[:60]}")
    try:
        return [given[name] for name in names]
    except KeyError:
        missing = [name for name in names if name not in given]
        known = set(names)
        near = nearest(missing[0], (each for each in given.keys() if each not in known))  # noqa: SIM118
        hint = f"; is {near!r} a misspelling?" if near else ""
        hint = "; a name must be given as text" if near == missing[0] else hint
        more = f" or {len(missing) - 1} more" if missing[1:] else ""
        raise InputError(
            f"{argument} has no value for component {missing[0]!r}{more}{hint}"
        ) from None


def numbers(
    s: Structure, argument: str, given: Any, check: Callable[[str, Any], Any] = _arguments.real
) -> list[Any]:
    """Floats and arrays that broadcast together, each passed by `check`."""
    typed = entries(s, argument, given)
    pairs = zip(typed, s.components, strict=True)
    values = [check(f"{argument}[{name!r}]", value) for value, name in pairs]
    require_broadcast(argument, values)
    if not {float, np.ndarray}.issuperset(map(type, typed)):
        _require_same_labels(argument, typed)
    return values


def _require_same_labels(argument: str, given: list[Any]) -> None:
    """Entries are paired by position, where pandas and xarray would pair them by label."""
    first: dict[tuple[bool, int], tuple[Any, Any]] = {}
    for each in given:
        if is_xarray := hasattr(each, "get_index"):
            axes = [(name, each.get_index(name)) for name in each.dims]
        else:
            axes = [(None, index) for index in getattr(each, "axes", ())]
        for place, (name, index) in enumerate(reversed(axes)):
            first_name, first_index = first.setdefault((is_xarray, place), (name, index))
            if name != first_name or not index.equals(first_index):
                raise InputError(f"the arrays in {argument} have different labels; align them")


def require_broadcast(argument: str, values: Iterable[Any]) -> None:
    """Names each distinct shape once, since there may be thousands of arrays."""
    shapes = {each.shape for each in values if not isinstance(each, float)}
    try:
        if len(shapes) > 1:
            np.broadcast_shapes(*shapes)
    except ValueError:
        listed = ", ".join(map(str, sorted(shapes)[:6]))
        raise InputError(
            f"the arrays in {argument} must broadcast together; got {listed}"
        ) from None


def unstacked(rows: Any) -> list[Any]:
    """A float or an array for each row."""
    return rows.tolist() if rows.ndim == 1 else list(rows)  # type: ignore[no-any-return]


class ByComponent(dict[str, Any]):
    """A dictionary that Jupyter shows as a table."""

    def _repr_html_(self) -> str:
        return html_table(self.items(), ("component", "value"))


class ByMeasure(dict[str, ByComponent]):
    """A dictionary of dictionaries that Jupyter shows as one table."""

    def _repr_html_(self) -> str:
        names = next(iter(self.values()), ())
        rows = ((name, *(column[name] for column in self.values())) for name in names)
        return html_table(rows, ("component", *self))


def by_component(s: Structure, rows: Any) -> ByComponent:
    return ByComponent(zip(s.components, unstacked(rows), strict=True))
