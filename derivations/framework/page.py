"""The page on which a derivation writes its premises, results, errata and kernels."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from sympy import Symbol

from relsym.codegen import Algorithm, Domain, Kernel
from relsym.derivations.framework.checks import NUMERIC, PRINTED, PROVED, Check
from relsym.derivations.framework.errata import UNCLASSED, Erratum, any_of
from relsym.derivations.framework.ties import STANDARD_TOLERANCE, Call, Expectation, Tie, of

Stated = TypeVar("Stated")
Checker = Callable[[Any], Check | Sequence[Check]]
"""A function from a stated formula to checks of it."""


def checks_of(checker: Checker, formula: Any) -> list[Check]:
    made = checker(formula)
    return list(made) if isinstance(made, Sequence | Iterator) else [made]


def _display_names(shown: str | Sequence[str]) -> tuple[str, ...]:
    return tuple(filter(None, [shown])) if isinstance(shown, str) else tuple(shown)


@dataclass(frozen=True)
class Premise:
    name: str
    formula: Any
    says: str
    equation: str
    replaceable: bool = True
    shown: tuple[str, ...] = ()


@dataclass(frozen=True)
class Step:
    formula: Any
    says: str
    equation: str
    shown: tuple[str, ...]
    results_before: int


@dataclass(frozen=True)
class Meaning:
    says: str
    shown: str = ""


@dataclass(frozen=True)
class Result:
    name: str
    formula: Any
    says: str
    equation: str
    runtime: str
    checks: tuple[Check, ...]
    checkers: tuple[Checker, ...] = ()
    calls: tuple[Call, ...] = ()
    shown: tuple[str, ...] = ()

    @property
    def basis(self) -> str:
        """The strongest kind of check that it has."""
        kinds = {each.kind for each in self.checks}
        if PROVED in kinds:
            return PROVED
        if any(each.startswith(PROVED) for each in kinds):
            return f"{PROVED} up to a size"
        return "a printed figure alone" if kinds == {PRINTED} else f"{NUMERIC} checks alone"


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
        self.steps: list[Step] = []
        self.meanings: dict[str, Meaning] = {}
        self.errata: list[Erratum] = []
        self.kernels: list[Kernel] = []
        self.ties: dict[str, Tie] = {}
        self.without_gradient: dict[str, Kernel] = {}
        self.expectations: list[Expectation] = []
        self.algorithms: list[Algorithm] = []
        self.exports: list[Export] = []
        self.defaults: dict[str, Mapping[str, float]] = {}

    def symbol(self, symbol: Stated, means: str, *, shown: str = "") -> Stated:
        """Say what a symbol or an undefined function means, and how it is `shown`, such as "λ₀"."""
        self.meanings[str(symbol)] = Meaning(means, shown)
        return symbol

    def step(
        self, formula: Stated, says: str, *, equation: str = "", shown: str | Sequence[str] = ""
    ) -> Stated:
        """Show a value on the way to the next result, and go on with it. It has no check."""
        self.steps.append(Step(formula, says, equation, _display_names(shown), len(self.results)))
        return formula

    @property
    def is_varied(self) -> bool:
        """Whether a premise is replaced, so that the source's own figures no longer apply."""
        return bool(self._replacements)

    def premise(
        self,
        name: str,
        formula: Stated,
        says: str,
        *,
        equation: str = "",
        shown: str | Sequence[str] = "",
    ) -> Stated:
        """State an assumption of the model. Go on with the returned value: it can be replaced."""
        self._require_new(name)
        formula = self._replacements.get(name, formula)
        self.premises[name] = Premise(name, formula, says, equation, shown=_display_names(shown))
        return formula

    def describe(self, name: str, formula: Any, says: str, *, equation: str = "") -> None:
        """Show a fact about the model that no step starts from, and that cannot be replaced."""
        self._require_new(name)
        self.premises[name] = Premise(name, formula, says, equation, replaceable=False)

    def result(
        self,
        name: str,
        formula: Stated,
        says: str,
        *,
        checks: Checker | Sequence[Check | Checker],
        equation: str = "",
        runtime: str | Call | Sequence[Call] = "",
        shown: str | Sequence[str] = "",
    ) -> Stated:
        """State what follows, with its checks.

        `formula` is a SymPy object, or a list or mapping of them. `checks` is a function from that
        formula to its checks, or a list of checks and such functions. A plain check counts for an
        item of the formula only if that item is one of its sides. `equation` is its place in the
        source, such as "(5.20)". `runtime` says by `calls` which public function offers it.
        `shown` is its display name, such as "P(t)", or one for each of its items.
        """
        self._require_new(name)
        given = [checks] if callable(checks) else list(checks or ())
        made = [
            x for each in given for x in (checks_of(each, formula) if callable(each) else [each])
        ]
        if not made or not all(isinstance(each, Check) for each in made):
            raise ValueError(f"result {name!r} needs a list of one or more checks")
        calls = () if isinstance(runtime, str) else runtime
        calls = (calls,) if isinstance(calls, Call) else tuple(calls)
        if not isinstance(runtime, str):
            runtime = ", ".join(dict.fromkeys(each.name for each in calls))
        checkers = tuple(each for each in given if callable(each))
        self.results[name] = Result(
            name,
            formula,
            says,
            equation,
            runtime,
            tuple(made),
            checkers,
            calls,
            _display_names(shown),
        )
        return formula

    def erratum(
        self,
        place: str,
        says: str,
        *,
        printed: Any,
        derived: Any,
        check: Check | Sequence[Check],
        kind: str = UNCLASSED,
    ) -> None:
        """Record a mistake of the source, once for all the places that it spoils.

        `printed` holds only what the source prints. Each `check` tests that, and must be refuted.
        `kind` is `CHANGES_A_RESULT`, `MISPRINT` or `UNDECIDABLE`.
        """
        check = check if isinstance(check, Check) else any_of(check)
        self.errata.append(Erratum(place, says, printed, derived, check, kind))

    def kernel(
        self,
        name: str,
        arguments: Mapping[Symbol, Domain],
        outputs: Any,
        doc: str,
        *,
        computes: str | Callable[..., Any] | Tie | None = None,
        **options: Any,
    ) -> Kernel:
        """Emit a ufunc, accurate over its arguments' domains. The options are those of `Kernel`.

        `computes` ties it to what is stated: a name, a function whose parameters are such names,
        or `of(...)`. A kernel that is a result, or one minus a result, needs none.
        """
        if not isinstance(arguments, Mapping):
            raise ValueError(f"kernel {name!r} needs a mapping from each argument to its Domain")
        if computes is not None:
            self.ties[name] = computes if isinstance(computes, Tie) else of(computes)
        self.kernels.append(Kernel(name, arguments, outputs, doc, **options))
        if options.pop("gradient", None):
            self.without_gradient[name] = Kernel(name, arguments, outputs, doc, **options)
        return self.kernels[-1]

    def algorithm(self, template: str, **context: Any) -> None:
        """Emit the Cython of a template beside the kernels; see `relsym.codegen.Algorithm`."""
        self.algorithms.append(Algorithm(template, context))

    def export(
        self, name: str, arguments: Sequence[str], doc: str, outputs: Sequence[str] | None = None
    ) -> None:
        """Offer an algorithm's function of positional arrays. With `outputs` it returns a tuple."""
        self.exports.append(Export(name, arguments, outputs, doc))

    def expect(
        self,
        name: str,
        claim: str,
        at: Sequence[Mapping[str, float]],
        value: Callable[[Mapping[str, float]], Any],
        *,
        tolerance: float = STANDARD_TOLERANCE,
        floor: float = 1e-280,
    ) -> None:
        """Have a build call an export at these points, and compare it with ``value(point)``."""
        self.expectations.append(Expectation(name, claim, at, value, tolerance, floor))

    def default(self, name: str, values: Mapping[str, float]) -> None:
        """Give default arguments, by name, to a kernel or export in a built package."""
        self.defaults[name] = {**self.defaults.get(name, {}), **values}

    def _require_new(self, name: str) -> None:
        if name in self.premises or name in self.results:
            raise ValueError(f"{name!r} is stated twice in one derivation")
