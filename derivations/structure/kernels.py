"""Straight-line kernels from a structure's diagram."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import mpmath
from sympy import Expr, Symbol, ceiling, floor, lambdify, numbered_symbols

from relsym.codegen import Domain
from relsym.derivations import Page, of
from relsym.derivations.framework.evaluation import Values
from relsym.derivations.structure.formulas import steps_of
from relsym.derivations.structure.spot_checks import DIGITS, stated_values
from relsym.derivations.structure.steps import Named
from relsym.diagrams.build import is_free_of_negation
from relsym.diagrams.circuit import Quantity
from relsym.models.structure import Structure

Laws = Mapping[str, tuple[Expr, Expr]]
"""For the components that have a law, the probabilities of working and of having failed."""

_CANCELLING = (
    "The structure has negations, so an importance can be a difference of two probabilities. Where "
    "they cancel its error is absolute, about 1e-15."
)
_MOST_MAGNIFICATION = 100
_PERIODIC = (
    "A law is periodic. The time into its period carries the rounding of t, about 1e-16 t, so "
    f"accuracy is checked where t is at most {_MOST_MAGNIFICATION} times as long."
)


def periodic_options(arguments: Mapping[Symbol, Domain], laws: Laws) -> dict[str, Any]:
    """The options of a kernel whose laws may count periods, such as those between tests."""
    counts = {
        each.args[0] for _, failure in laws.values() for each in failure.atoms(floor, ceiling)
    }
    if not counts:
        return {}
    periods = lambdify(list(arguments), list(counts), "math", dummify=True)

    def where(*point: float) -> bool:
        return all(x <= 0 or x <= _MOST_MAGNIFICATION * (x % 1) for x in periods(*point))

    return {"where": where, "caveat": _PERIODIC}


def reliabilities(
    s: Structure, point: Mapping[Symbol, Any], laws: Laws, failures_given: bool
) -> list[Any]:
    """Each component's, at the mpmath arguments of a function: from its law, or as given."""
    plain = iter(list(point.values())[len(point) - len(s.components) + len(laws) :])
    value = Values(point)
    return [
        value(laws[name][0]) if name in laws else 1 - next(plain) if failures_given else next(plain)
        for name in s.components
    ]


def diagram_kernel(
    page: Page,
    name: str,
    s: Structure,
    wanted: Sequence[Quantity],
    arguments: Mapping[Symbol, Domain],
    laws: Laws,
    doc: str,
    *,
    failures_given: bool = False,
) -> None:
    """Emit one step for each node. `wanted` is one probability, the importances, or both in turn.

    The page must state each of them, under that name.

    The last of `arguments` are the probabilities of the components that have no law, in order:
    those of failure if `failures_given`, or if the unreliability is wanted.
    """
    failures_given |= "unreliability" in wanted
    plain = iter(list(arguments)[len(arguments) - len(s.components) + len(laws) :])
    monotone = is_free_of_negation(s)
    # Here one minus the given side only ever weighs the less likely branch, so its rounding is
    # harmless (see `walk.decomposition`), and a law costs one exponential, not two.
    one_sided = monotone and "birnbaum" not in wanted
    taken = [Symbol(each.name) for each in arguments]
    names = numbered_symbols("step", exclude=taken)
    first: Named = []

    def step(value: Expr) -> Symbol:
        first.append((next(names), value))
        return first[-1][0]

    given, others = [], []
    for component in s.components:
        law = laws.get(component)
        given.append(step(law[failures_given]) if law else next(plain))
        others.append(step(law[not failures_given] if law and not one_sided else 1 - given[-1]))
    p, q = (others, given) if failures_given else (given, others)
    steps, outputs = steps_of(s, *wanted).named(p, q, names)
    results: Any = outputs[0]
    if list(wanted) == ["birnbaum"]:
        results = dict(zip(s.components, outputs, strict=True))
    elif "birnbaum" in wanted:
        labels = [*wanted[:-1], *(f"birnbaum[{each}]" for each in s.components)]
        results = dict(zip(labels, outputs, strict=True))

    def from_results(*formulas: Any) -> Callable[..., Any]:
        @mpmath.extradps(DIGITS)
        def true(*point: Any) -> Any:
            works = reliabilities(s, dict(zip(arguments, point, strict=True)), laws, failures_given)
            found = []
            for quantity, formula in zip(wanted, formulas, strict=True):
                sides = [1 - each if quantity == "unreliability" else each for each in works]
                found += stated_values(s, formula, sides)
            return found if len(found) > 1 else found[0]

        return true

    options = periodic_options(arguments, laws)
    if "birnbaum" in wanted and not monotone:
        options |= {"floor": 1e-2, "caveat": f"{_CANCELLING} {options.get('caveat', '')}".strip()}
    page.kernel(
        name,
        arguments,
        results,
        doc,
        computes=of(*wanted, from_results),
        steps=first + steps,
        rewrite=bool(laws),
        varying=None if laws else list(arguments),
        **options,
    )
