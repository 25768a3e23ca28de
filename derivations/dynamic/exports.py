"""What a package built from a dynamic fault tree offers.

Its functions run the subtraction-free solver on each module and then walk the diagram. A closed
form would be 0/0 where rates meet, and would cancel at short times.
"""

import json
import operator
from collections.abc import Mapping
from functools import cache
from typing import Any

from relsym.codegen import TIME, Domain
from relsym.derivations import Page
from relsym.derivations.dynamic.reference import Reference, law_of
from relsym.derivations.markov.kolmogorov import t
from relsym.derivations.structure.formulas import steps_of
from relsym.models.dynamic import DynamicTree, Modules
from relsym.models.dynamic_elements import Event
from relsym.models.markov import MarkovChain
from relsym.models.markov_table import DOWN, MEAN, UP, tabulate
from relsym.models.model import Model
from relsym.models.rates import Rate, parse_rate

MOST_TRANSITIONS = 100_000
# The solver can always eliminate so many states in their own order.
MOST_STATES_FOR_THE_MEAN = 2000
_LINE = 2000
_SIGNS: dict[Any, str] = {
    operator.add: "+",
    operator.sub: "-",
    operator.mul: "*",
    operator.truediv: "/",
    operator.pow: "**",
}
_SAYS = {
    "reliability": "The probability that the top event has not occurred by time t.",
    "unreliability": "The probability that the top event has occurred by time t.",
}


def _as_python(rate: Rate, parameters: tuple[str, ...]) -> str:
    """Parameters are places in ``p``, so that none of the user's text becomes code."""
    stack: list[str] = []
    for step in rate.steps:
        if callable(step):
            right = stack.pop()
            stack[-1] = f"({stack[-1]} {_SIGNS[step]} {right})"
        else:
            is_name = isinstance(step, str)
            stack.append(f"p[{parameters.index(step)}]" if is_name else f"({float(step)!r})")
    return stack[0]


class _Tables:
    """The parts as data. Each names its numbers by their places in `rates`."""

    def __init__(self, tree: DynamicTree) -> None:
        self.rates: dict[Rate, int] = {}
        self.laws: dict[str, Any] = {}
        self.ranges = [
            (self.place(rate), what == "probability", f"the {what} {rate.text!r} of {name!r}")
            for name, what, rate in tree.quantities()
            if rate.names
        ]

    def place(self, rate: Rate) -> int:
        return self.rates.setdefault(rate, len(self.rates))

    def part(self, name: str, part: Event | MarkovChain) -> dict[str, Any]:
        if isinstance(part, Event) and part.probability is not None:
            working = parse_rate(f"1 - ({part.probability.text})", part.probability.names)
            return {"sides": [self.place(working), self.place(part.probability)]}
        if isinstance(part, Event) and part.rate is None:
            self.laws[name] = law_of(part)
            return {"law": len(self.laws) - 1}
        chain = MarkovChain([(0, 1, part.rate)], 0, [1]) if isinstance(part, Event) else part
        table = tabulate(chain, until_failure=True)
        return {
            "chain": table.solver_arguments,
            "rates": [self.place(x.rate) for x in table.examples],
        }


def _emit_laws(page: Page, laws: Mapping[str, Any]) -> None:
    survivals = {name: sides[0] for name, sides in laws.items()}
    page.describe("survival", survivals, "The reliabilities of the events that have laws.")
    page.kernel(
        "event_laws",
        {t: Domain(0, 1e5, TIME)},
        {
            f"{label}[{name}]": side
            for name, sides in laws.items()
            for label, side in zip(("works", "failed"), sides, strict=True)
        },
        "Both probabilities of each event that has a law.",
        computes=lambda survival: [(each, 1 - each) for each in survival.values()],
        tuned=False,
    )


def export_tree(
    page: Page, model: Model, modules: Modules, whole: MarkovChain | None, point: dict[str, float]
) -> None:
    """A build compares the functions with `Reference`, at `point`."""
    (s, parts), tree = modules, model.system
    chains = {each for each in parts.values() if isinstance(each, MarkovChain)}
    if (size := sum(len(each.transitions) for each in chains)) > MOST_TRANSITIONS:
        reason = f"the modules have {size:,} transitions, and a package holds {MOST_TRANSITIONS:,}"
        page.describe("package", reason, "No package can be built; relsym eval has the numbers.")
        return
    tables = _Tables(tree)
    keys = {name: x if isinstance(x, MarkovChain) else str(x) for name, x in parts.items()}
    first = {key: name for name, key in reversed(keys.items())}
    places = {key: place for place, key in enumerate(first)}
    steps = steps_of(s, "reliability", "unreliability")
    data = {
        "parameters": tree.parameters,
        "ranges": tables.ranges,
        "parts": [tables.part(name, parts[name]) for name in first.values()],
        "components": [places[keys[name]] for name in s.components],
        "sums": list(steps.sums.items()),
        "outputs": steps.outputs,
    }
    if whole is not None and len(whole.states) <= MOST_STATES_FOR_THE_MEAN:
        data["whole"] = tables.part(tree.top, whole)
    else:
        says = "A package has no mttf; relsym eval --mttf needs no chain of the whole tree."
        page.describe("package", "the whole tree has no small chain", says)
    if tables.laws:
        _emit_laws(page, tables.laws)
    text = json.dumps(data)
    page.algorithm(
        "dynamic/model",
        tree=[text[start : start + _LINE] for start in range(0, len(text), _LINE)],
        rates=[_as_python(each, tree.parameters) for each in tables.rates],
        parameters=len(tree.parameters),
        has_laws=bool(tables.laws),
        has_mean="whole" in data,
        rows={"up": UP, "down": DOWN, "mean": MEAN},
    )

    reference = Reference(point)
    points = [point | {"t": each / reference.pace(parts.values())} for each in (0.01, 2)]
    sides = cache(lambda time: reference.sides(modules, time))
    for side, (name, says) in enumerate(_SAYS.items()):
        page.export(name, ["t", *tree.parameters], says)
        page.default(name, model.numbers())
        page.expect(
            name,
            "it agrees with the series of each part",
            points,
            lambda at, side=side: float(sides(at["t"])[side]),  # type: ignore[misc]
            tolerance=1e-11,
            floor=1e-55,
        )
    if whole is not None and "whole" in data:
        page.export("mttf", list(tree.parameters), "The mean time until the top event.")
        page.default("mttf", model.numbers())
        claim = "it agrees with a recursion from the last state"
        page.expect("mttf", claim, [point], lambda _: float(reference.mttf(whole)), tolerance=1e-11)
