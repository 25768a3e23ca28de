"""The page on which a derivation writes its premises, results, errata and kernels."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from sympy import Symbol

from relsym.codegen import Algorithm, Domain, Kernel
from relsym.derivations.framework.checks import Check

Stated = TypeVar("Stated")


@dataclass(frozen=True)
class Premise:
    name: str
    formula: Any
    says: str
    equation: str


@dataclass(frozen=True)
class Result:
    name: str
    formula: Any
    says: str
    equation: str
    runtime: str
    checks: tuple[Check, ...]


@dataclass(frozen=True)
class Erratum:
    place: str
    says: str
    printed: Any
    derived: Any
    check: Check


@dataclass(frozen=True)
class Export:
    """A function that an algorithm defines, which a built package offers beside the kernels."""

    name: str
    arguments: Sequence[str]
    outputs: Sequence[str] | None
    doc: str


class Page:
    """What a derivation has stated so far."""

    def __init__(self, replacements: Mapping[str, Any]) -> None:
        self._replacements = replacements
        self.premises: dict[str, Premise] = {}
        self.results: dict[str, Result] = {}
        self.errata: list[Erratum] = []
        self.kernels: list[Kernel] = []
        self.algorithms: list[Algorithm] = []
        self.exports: list[Export] = []
        self.defaults: dict[str, Mapping[str, float]] = {}

    def premise(self, name: str, formula: Stated, says: str, *, equation: str = "") -> Stated:
        """State an assumption of the model. Go on with the returned value: it can be replaced."""
        self._require_new(name)
        formula = self._replacements.get(name, formula)
        self.premises[name] = Premise(name, formula, says, equation)
        return formula

    def result(
        self,
        name: str,
        formula: Stated,
        says: str,
        *,
        checks: Sequence[Check],
        equation: str = "",
        runtime: str = "",
    ) -> Stated:
        """State what follows, with its checks.

        `formula` is a SymPy object, or a list or mapping of them. `equation` is its place in the
        source, such as "(5.20)" or "Example 7.1". `runtime` names the function that offers it, as
        reached from ``relsym``, such as "standby.warm".
        """
        self._require_new(name)
        if not checks or not all(isinstance(each, Check) for each in checks):
            raise ValueError(f"result {name!r} needs a list of one or more checks")
        self.results[name] = Result(name, formula, says, equation, runtime, tuple(checks))
        return formula

    def erratum(self, place: str, says: str, *, printed: Any, derived: Any, check: Check) -> None:
        """Record a mistake of the source. `check` tests the printed form and must be refuted."""
        self.errata.append(Erratum(place, says, printed, derived, check))

    def kernel(
        self, name: str, arguments: Mapping[Symbol, Domain], outputs: Any, doc: str, **options: Any
    ) -> Kernel:
        """Emit a ufunc, accurate over its arguments' domains. The options are those of `Kernel`."""
        if not isinstance(arguments, Mapping):
            raise ValueError(f"kernel {name!r} needs a mapping from each argument to its Domain")
        self.kernels.append(Kernel(name, arguments, outputs, doc, **options))
        return self.kernels[-1]

    def algorithm(self, template: str, **context: Any) -> None:
        """Emit the Cython of a template beside the kernels; see `relsym.codegen.Algorithm`."""
        self.algorithms.append(Algorithm(template, context))

    def export(
        self, name: str, arguments: Sequence[str], doc: str, outputs: Sequence[str] | None = None
    ) -> None:
        """Offer an algorithm's function of positional arrays. With `outputs` it returns a tuple."""
        self.exports.append(Export(name, arguments, outputs, doc))

    def default(self, name: str, values: Mapping[str, float]) -> None:
        """Give default arguments, by name, to a kernel or export in a built package."""
        self.defaults[name] = {**self.defaults.get(name, {}), **values}

    def _require_new(self, name: str) -> None:
        if name in self.premises or name in self.results:
            raise ValueError(f"{name!r} is stated twice in one derivation")
