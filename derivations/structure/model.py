"""The derivation of a model file's structure, for ``relsym derive`` and ``relsym build``."""

import base64
import decimal
import json
import random
import zlib
from collections.abc import Mapping
from typing import Any, NamedTuple

import mpmath
import numpy as np
from sympy import Symbol

from relsym.codegen import PROBABILITY, TIME, Domain
from relsym.derivations import Derivation, Page, basic_events
from relsym.derivations.structure import formulas, spot_checks, truth
from relsym.derivations.structure.kernels import (
    Laws,
    diagram_kernel,
    periodic_options,
    reliabilities,
)
from relsym.derivations.structure.walk import emit_walk
from relsym.diagrams import TooLargeError, building, sifted_diagram
from relsym.diagrams.build import is_free_of_negation
from relsym.diagrams.circuit import Circuit, Quantity, circuit
from relsym.models.model import Fixed, Model
from relsym.models.structure import Structure, require_structure
from relsym.models.structure_text import network_rows

# Up to this many components a formula is proved against the truth table.
LARGEST_TRUTH_TABLE = 10
# Limits in terms of a circuit: for printing it, and for building importances into a package.
MOST_PRINTED_TERMS = 40_000
MOST_GRADIENT_PAIRS = 1_000_000
# Past this many operations a function is a table and a loop, because C compilers slow down.
MOST_COMPILED_OPERATIONS = 1_500
_SYMBOLS_IN_ONE_FORMULA = 60
_BYTES_PER_LINE = 3000

t = Symbol("t", nonnegative=True)
_SAYS = {
    "reliability": "The probability that the system works, from the components' reliabilities",
    "unreliability": "The probability that it is failed, from their probabilities of failure",
    "birnbaum": "Each component's Birnbaum importance, from the components' reliabilities",
}
_GRADIENT_SAYS = "Each component's Birnbaum importance, from their probabilities of failure"


class _Function(NamedTuple):
    name: str
    quantity: Quantity
    failures_given: bool
    doc: str


def _state(page: Page, s: Structure, quantity: Any, terms: int) -> None:
    if terms > MOST_PRINTED_TERMS:
        formula: Any = f"a sum of products over the diagram, too long to print ({terms:,} terms)"
        page.result(quantity, formula, _SAYS[quantity], checks=[spot_checks.agrees_with_gates(s)])
        return
    size = formulas.steps_of(s, quantity).written_out()[0]
    results = len(s.components) if quantity == "birnbaum" else 1
    if size > _SYMBOLS_IN_ONE_FORMULA * min(results, LARGEST_TRUTH_TABLE):
        steps, outputs = formulas.named_steps(s, quantity)
        labels = s.components if quantity == "birnbaum" else ["system"]
        formula = dict(steps) | dict(zip(labels, outputs, strict=True))
    else:
        formula = getattr(formulas, quantity)(s)
    checks: Any = [
        spot_checks.agrees_with_gates(s),
        lambda stated: spot_checks.agrees_with_recursion(s, quantity, stated),
    ]
    if len(s.components) <= LARGEST_TRUTH_TABLE:
        against_table = getattr(truth, f"{quantity}_checks")
        checks = [lambda stated: against_table(s, _without_steps(stated, quantity))]
    page.result(quantity, formula, _SAYS[quantity], checks=checks)


def _without_steps(formula: Any, quantity: Quantity) -> Any:
    if not isinstance(formula, Mapping):
        return formula
    known: dict[Any, Any] = {}
    steps: dict[Symbol, Any] = {}
    for name, each in formula.items():
        (steps if isinstance(name, Symbol) else known)[name] = each.xreplace(steps)
    return known if quantity == "birnbaum" else known["system"]


def _expect(
    page: Page, s: Structure, function: _Function, arguments: Mapping[Symbol, Domain], laws: Laws
) -> None:
    """What a function that walks a table must return."""
    source = random.Random(0)

    def draw(symbol: Symbol, domain: Domain) -> float:
        if symbol.name in s.components and symbol.name not in laws:
            failure = source.uniform(1, 10) / (len(s.components) + 20)
            return failure if function.failures_given else 1 - failure
        return source.uniform(domain.low, domain.high) / (1000 if symbol == t else 1)

    @mpmath.workdps(spot_checks.DIGITS)
    def value(point: Mapping[str, float]) -> list[Any]:
        at = {each: mpmath.mpf(point[each.name]) for each in arguments}
        p = reliabilities(s, at, laws, function.failures_given)
        # Decimals are several times as fast, which tells on a diagram of a million nodes.
        with decimal.localcontext(prec=spot_checks.DIGITS, Emin=decimal.MIN_EMIN):
            p = [decimal.Decimal(str(each)) for each in p]
            return list(map(float, spot_checks.by_recursion(s, function.quantity, p)))

    points = [{x.name: draw(x, domain) for x, domain in arguments.items()} for _ in range(2)]
    cancels = function.quantity == "birnbaum" and not is_free_of_negation(s)
    claim = "it agrees with a plain recursion on the diagram"
    page.expect(
        function.name, claim, points, value, tolerance=1e-9, floor=1e-4 if cancels else 1e-280
    )


def _packed(whole: Circuit) -> dict[str, Any]:
    """A circuit as text. Neighbouring terms are alike, so their differences compress well."""
    columns = np.diff([whole.target, whole.left, whole.right], prepend=0).astype("<i4")
    planes = columns.view(np.uint8).reshape(-1, 4).T.tobytes()
    data = zlib.compress(planes, 6 if len(planes) < 1 << 24 else 1)
    pieces = (data[at : at + _BYTES_PER_LINE] for at in range(0, len(data), _BYTES_PER_LINE))
    lines = [base64.b64encode(each).decode() for each in pieces]
    return {"values": whole.values, "outputs": whole.outputs.tolist(), "lines": lines}


def _laws(page: Page, model: Model, s: Structure) -> tuple[Laws, dict[Symbol, Domain]]:
    """The components' laws, and the arguments that those take."""
    laws, arguments = {}, {t: Domain(0, 1e5, TIME)}
    for name in s.components:
        behaviour = model.components.get(name)
        if behaviour is not None and not isinstance(behaviour, Fixed):
            law = basic_events.symbolic(behaviour, name, t)
            if law:
                laws[name] = law.survival, law.failure
                arguments |= law.domains
    if not laws:
        return {}, {}
    plain = set(s.components) - laws.keys()
    for clash in sorted(plain & {each.name for each in arguments}):
        raise model.error(f"{clash!r} names a component and an argument of a law; rename one")
    survivals = {name: sides[0] for name, sides in laws.items()}
    page.describe("survival", survivals, "The reliabilities of components at time t")
    return laws, arguments


def _emit(
    page: Page,
    model: Model,
    s: Structure,
    laws: Laws,
    timed: Mapping[Symbol, Domain],
    circuits: Mapping[Quantity, Circuit],
) -> None:
    plain = [Symbol(name) for name in s.components if name not in laws]
    arguments = {**timed, **dict.fromkeys(plain, Domain(0, 1, PROBABILITY))}
    functions = [_Function(each, each, each == "unreliability", _SAYS[each]) for each in circuits]
    if plain and "birnbaum" in circuits:
        functions.append(_Function("unreliability_gradient", "birnbaum", True, _GRADIENT_SAYS))
    tabled = []
    for function in functions:
        name, quantity, failures_given, doc = function
        doc += ". A component with a law takes the time and its parameters." if laws else "."
        small = len(circuits[quantity].target) <= MOST_PRINTED_TERMS
        if (
            arguments
            and small
            and formulas.steps_of(s, quantity).operations <= MOST_COMPILED_OPERATIONS
        ):
            diagram_kernel(
                page, name, s, [quantity], arguments, laws, doc, failures_given=failures_given
            )
        else:
            labels = list(s.components)
            several = quantity == "birnbaum" and len(labels) > 1
            page.export(name, [each.name for each in arguments], doc, labels if several else None)
            _expect(page, s, function, arguments, laws)
            tabled.append(function)
        page.default(name, model.numbers("unreliability" if failures_given else "reliability"))
    if not tabled:
        return
    if laws:
        labels = ["works", "failed"]
        outputs = {
            f"{label}[{name}]": side
            for name in laws
            for label, side in zip(labels, laws[name], strict=True)
        }
        page.kernel(
            "component_laws",
            timed,
            outputs,
            "Both probabilities of each component that has a law.",
            computes=lambda survival: [(each, 1 - each) for each in survival.values()],
            tuned=False,
            **periodic_options(timed, laws),
        )
        page.default("component_laws", model.numbers())
    emit_walk(page)
    page.algorithm(
        "structure/tables",
        functions=tabled,
        tables={
            each: _packed(circuits[each]) for each in dict.fromkeys(f.quantity for f in tabled)
        },
        has_law=json.dumps([name in laws for name in s.components]),
        law_arguments=len(timed),
        plain_names=json.dumps([each.name for each in plain]),
        arguments=len(arguments),
    )


def for_model(model: Model) -> Derivation:
    """The reliability, unreliability and importances of a model whose system is a `Structure`."""
    s = require_structure(model.system)

    def write(page: Page) -> None:
        """The formulas follow the structure's decision diagram, so no term is subtracted."""
        whole = sifted_diagram(s)
        page.describe("system", str(s), "The components are independent, and the system works when")
        if links := [f"{name or 'unnamed'}: {place}" for name, place in network_rows(s)]:
            page.describe(
                "links", links, "A network works when working elements join its terminals"
            )
        laws, timed = _laws(page, model, s)
        circuits: dict[Quantity, Circuit] = {
            "reliability": circuit(whole, ["reliability"]),
            "unreliability": circuit(whole, ["unreliability"]),
        }
        try:
            with building(max_nodes=MOST_GRADIENT_PAIRS):
                circuits |= {"birnbaum": circuit(whole, ["birnbaum"])} if s.components else {}
        except TooLargeError:
            says = "The importances are too large to state or build; they are computed by"
            page.describe("importances", "relsym eval, relsym.structure.importance", says)
        for quantity, terms in circuits.items():
            _state(page, s, quantity, len(terms.target))
        _emit(page, model, s, laws, timed, circuits)

    return Derivation(model.title, None, write)
