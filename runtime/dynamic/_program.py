"""A dynamic module as the tables that the compiled explorer runs."""

import operator
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from relsym._arguments import scalar_or_array
from relsym.dynamic._graph import DEPENDENCY, EVENT, NEVER, SPARE, VOTE, Element, Graph
from relsym.generated.dynamic.explorer import Cell, Role
from relsym.models.rates import Rate

Rows = tuple[tuple[int, ...], ...]
ONE = Rate("1", (Fraction(1),))
_EVERYTHING = 2**64 - 1


class Forced(NamedTuple):
    """An event that is failed from the start, or that never fails by itself."""

    event: int
    failed: bool


class Program(NamedTuple):
    """Columns by element: events and gates, inputs first; then dependencies; then restrictions.

    Modules that are alike have equal programs.
    """

    top: int
    roles: tuple[Role, ...]
    needed: tuple[int, ...]
    """The failures that a vote needs, the phases of an event, or whether a dependency is sure."""
    inputs: Rows
    readers: Rows
    members: Rows
    owners: Rows
    causes: Rows
    initial: tuple[int, ...]
    active_weights: tuple[int, ...]
    """Places in `weights`, or -1 for none: of an event's rate, or the chance that a pdep acts."""
    dormant_weights: tuple[int, ...]
    """Of an event's rate while it waits, or the chance that a pdep does not act."""
    weights: tuple[Rate, ...]


def constant(value: Fraction) -> Rate:
    return Rate(str(value), (value,))


def value_of(rate: Rate) -> Fraction | None:
    """None if it has parameters."""
    return Fraction(rate.steps[0]) if len(rate.steps) == 1 and not rate.names else None  # type: ignore[arg-type]


def evaluated(rate: Rate, parameters: Mapping[str, Any]) -> Any:
    with np.errstate(all="ignore"):
        named = {name: np.float64(parameters[name]) for name in rate.names}
        return scalar_or_array(rate.evaluate(named, np.float64))


def product(rates: Iterable[Rate], times: int = 1) -> Rate:
    factor, named = Fraction(times), []
    for rate in rates:
        if (value := value_of(rate)) is None:
            named.append(rate)
        else:
            factor *= value
    if not (named and factor):
        return constant(factor)
    first, *others = [constant(factor)] * (factor != 1) + named
    texts = [x.text if len(x.steps) == 1 else f"({x.text})" for x in (first, *others)]
    steps = [*first.steps, *(step for each in others for step in (*each.steps, operator.mul))]
    return Rate("*".join(texts), tuple(steps)) if others else first


def complement(chance: Rate) -> Rate:
    if (value := value_of(chance)) is not None:
        return constant(1 - value)
    return Rate(f"1 - ({chance.text})", (Fraction(1), *chance.steps, operator.sub))


def _elements(graph: Graph, root: int, forced: Forced | None) -> dict[int, Element]:
    """Events that fail at the start get a dependency without a trigger, under a negative key."""
    found: dict[int, Element] = {}
    for number in graph.influences(root):
        element = graph.elements[number]
        chance = element.event.probability
        if forced and forced.event == number:
            element, chance = element._replace(event=NEVER), ONE if forced.failed else None
        elif element.event.law is not None:
            message = (
                f"{element.name!r} has no constant failure rate, but the order of its failure "
                f"matters to {graph.elements[root].name!r}; other laws are for static parts, and "
                "for spares that are not shared"
            )
            raise graph.tree.error(message, element.name)
        found[number] = element
        if chance is not None:
            found[~number] = Element(DEPENDENCY, element.name, (number,), chance=chance)
    ranked = sorted(found, key=lambda each: min(max(found[each].role, SPARE), Role.SEQ))
    return {each: found[each] for each in ranked}


def program(graph: Graph, root: int, forced: Forced | None) -> tuple[Program, dict[int, str]]:
    """The program of the module whose top event is `root`, and its elements' numbers and names."""
    elements = _elements(graph, root, forced)
    place = {number: index for index, number in enumerate(elements)}
    weights: dict[Rate, int] = {}

    def row(numbers: Iterable[int]) -> tuple[int, ...]:
        return tuple([place[each] for each in numbers if each in place])

    def weight(*factors: Rate | None) -> int:
        rate = product(each for each in factors if each is not None)
        return weights.setdefault(rate, len(weights))

    readers: dict[int, list[int]] = {number: [] for number in elements}
    for number, element in elements.items():
        for each in element.inputs:
            readers[each].append(number)
    taken = {each.inputs[0] for each in elements.values() if each.role == SPARE}
    columns = []
    for number, element in elements.items():
        role, event, needed = element.role, element.event, element.needed
        active, both = number in graph.active or role not in (EVENT, SPARE), (-1, -1)
        causes = row([*graph.causes.get(number, ()), ~number]) if role == EVENT else ()
        if role == DEPENDENCY:
            needed = element.chance is None or value_of(element.chance) == 1
            if element.chance is not None and not needed:
                both = weight(element.chance), weight(complement(element.chance))
        elif role == EVENT:
            needed = event.phases
            if event.rate is not None and value_of(event.rate) != 0:
                dormancy = None if active else event.dormancy
                is_cold = dormancy is not None and value_of(dormancy) == 0
                both = weight(event.rate), -1 if is_cold else weight(event.rate, dormancy)
            active = both[0] == both[1]
        cell = Cell.ACTIVE * (active and role in (EVENT, SPARE)) | Cell.TAKEN * (number in taken)
        if role == EVENT and both[0] < 0 and not causes:
            cell |= Cell.SAFE
        if element.chance is not None and value_of(element.chance) == 0:
            cell = Cell.GONE
        members = row(graph.members.get(number, ()))
        owners = () if active else row(graph.owners.get(number, ()))
        links = row(element.inputs), row(readers[number]), members, owners, causes
        columns.append((role, int(needed), *links, int(cell), *both))
    made = Program(place[root], *zip(*columns, strict=True), tuple(weights))  # type: ignore[call-arg,arg-type]
    return made, {number: each.name for number, each in elements.items()}


def conflicts(module: Program, commuting: bool) -> list[int]:
    """For each dependency, a bit for each gate at which the order of its action could show.

    Dependencies that share no bit commute. Past 64 such gates, bits are shared.
    """
    roles, inputs = module.roles, module.inputs
    if not commuting or DEPENDENCY not in roles:
        return [_EVERYTHING] * len(roles)
    marks = [0] * len(roles)
    bits: dict[int, int] = {}
    for i, role in enumerate(roles):
        # Gates that share a spare meet at that spare.
        for key in inputs[i] if role == SPARE else () if role in (EVENT, VOTE, DEPENDENCY) else [i]:
            if role != SPARE or sum(roles[x] == SPARE for x in module.readers[key]) > 1:
                marks[i] |= 1 << bits.setdefault(key, len(bits)) % 64
        if role == SPARE:
            marks[i] |= 1 << bits.setdefault(~i, len(bits)) % 64
    stack = list(range(len(roles)))
    while stack:
        i = stack.pop()
        if roles[i] == DEPENDENCY:
            # What a draw shows may guide any later choice.
            mark, sources = marks[i] if module.needed[i] else _EVERYTHING, inputs[i][1:]
        else:
            mark = marks[i]
            sources = (*inputs[i], *(x for x in module.causes[i] if roles[x] == DEPENDENCY))
        for each in sources:
            if mark & ~marks[each]:
                marks[each] |= mark
                stack.append(each)
    return marks
