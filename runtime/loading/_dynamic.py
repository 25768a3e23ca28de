"""A dynamic fault tree with its file's parameters."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Self

from numpy.typing import ArrayLike

from relsym import dynamic
from relsym._arguments import Real
from relsym.formats.text import FilePath
from relsym.lifetimes import Lifetime
from relsym.loading._base import LoadedModel
from relsym.models.errors import suggestion


class DynamicModel(LoadedModel):
    """What `load` gives for a Galileo file. Its methods are the functions of `relsym.dynamic`.

    Examples
    --------
    >>> from relsym import load
    >>> plant = load("examples/feedwater.dft")
    >>> plant.with_parameters(pump=[1e-4, 2e-4]).unreliability(1000).round(6).tolist()
    [0.003844, 0.008096]
    """

    system: dynamic.DynamicTree

    @property
    def parameters(self) -> dict[str, Any]:
        return dict(self.description.parameters)

    def with_parameters(
        self, values: Mapping[str, ArrayLike] | None = None, /, **more: ArrayLike
    ) -> Self:
        """The same tree with other values of its parameters. Arrays make a sweep."""
        given, known = {**(values or {}), **more}, self.system.parameters
        for name in (each for each in given if each not in known):
            raise self.description.error(f"has no parameter {name!r}{suggestion(name, known)}")
        parameters: dict[str, Any] = {**self.parameters, **given}
        return type(self)(replace(self.description, parameters=parameters))

    def reliability(self, t: ArrayLike | None = None) -> Real:
        """The probability that the top event has not occurred by time `t`."""
        return dynamic.reliability(self.system, self.parameters, self._mission(t))

    def unreliability(self, t: ArrayLike | None = None) -> Real:
        """The probability that the top event has occurred by time `t`."""
        return dynamic.unreliability(self.system, self.parameters, self._mission(t))

    def lifetime(self) -> Lifetime:
        return dynamic.lifetime(self.system, self.parameters)

    def mttf(self) -> Real:
        """The mean time until the top event; infinite if it may never come."""
        return dynamic.mttf(self.system, self.parameters)

    def importance(self, t: ArrayLike | None = None) -> Mapping[str, Mapping[str, Real]]:
        """The measures of `relsym.dynamic.importance`."""
        return dynamic.importance(self.system, self.parameters, self._mission(t))

    def unreliability_bounds(self, t: ArrayLike | None = None) -> dynamic.Bounds:
        """The least and the greatest value over every order of simultaneous failures."""
        return dynamic.unreliability_bounds(self.system, self.parameters, self._mission(t))

    def mttf_bounds(self) -> dynamic.Bounds:
        """The least and the greatest value over every order of simultaneous failures."""
        return dynamic.mttf_bounds(self.system, self.parameters)

    def write_open_psa(self, path: FilePath, t: float | None = None) -> None:
        """Write the static part as a fault tree, with each part's probability at time `t`."""
        from relsym.dynamic._measures import static_model
        from relsym.loading._structure import StructureModel

        time = self._time(t, "Open-PSA holds a dynamic module only as its probability")
        static = static_model(self.system, self.parameters, time)
        StructureModel(replace(static, title=self.title)).write_open_psa(path)

    def inputs(self) -> tuple[Sequence[str], list[Sequence[object]]]:
        elements = {**self.system.gates, **self.system.events}
        return ("element", "definition"), [(name, str(each)) for name, each in elements.items()]

    def _mission(self, t: ArrayLike | None) -> Any:
        return self._time(t, "the reliability of a dynamic fault tree changes with time")
