"""The fault-tree layer. Each event becomes the structure that works unless the event occurs."""

from collections.abc import Mapping
from functools import reduce
from operator import or_

from relsym.formats.openpsa.definitions import (
    EVENT_KINDS,
    Definition,
    Namespace,
    descendants,
    in_dependency_order,
    warn,
)
from relsym.formats.openpsa.elements import Element, Unsupported
from relsym.models.structure import Structure

MAX_VARIANTS = 1_000_000

_REFERENCES = frozenset({"event", *EVENT_KINDS})
_CONNECTIVES = (
    *("and", "or", "not", "xor", "iff", "nand", "nor", "imply", "atleast", "cardinality"),
    "constant",
)


class Formulas:
    """The gates of a model, and any other formula over its events.

    A number `flipped` has a bit set for each house event that is not at its defined value.
    """

    def __init__(self, events: Namespace, basic: Mapping[Definition, Structure]) -> None:
        self._events, self._built = events, dict(basic)
        self._variants: dict[tuple[Definition | Element, int], Structure] = {}
        houses = [each for each in events.by_name.values() if each.kind == "house-event"]
        self._values = {each: _house_value(each.element) for each in houses}
        # The bits of the house events under an event.
        self._houses = {each: 1 << place for place, each in enumerate(houses)}
        self._built |= {each: self._house(each, 0) for each in houses}
        gates = [each for each in events.by_name.values() if each.kind == "gate"]
        self._contents = {gate: descendants(gate.element.exactly(1)[0]) for gate in gates}
        self._uses = {gate: self._references(x, gate.scope) for gate, x in self._contents.items()}
        in_dependency_order(self._uses, self._define)
        used = {target for references in self._uses.values() for target, _ in references}
        self.unused = [gate for gate in gates if gate not in used]
        """The gates that no gate uses."""

    def of(self, formula: Element, flipped: int = 0) -> Structure:
        """A formula outside the fault trees."""
        if (formula, flipped) not in self._variants:
            contents = descendants(formula)
            parts = {x: self.event(target, flipped) for target, x in self._references(contents, "")}
            self._variants[formula, flipped] = _combined(contents, parts)
        return self._variants[formula, flipped]

    def event(self, event: Definition, flipped: int = 0) -> Structure:
        """Only the gates above a flipped house event are built again."""
        stack = [event]
        while stack:
            each = stack[-1]
            if self._known(each, flipped) is None:
                uses = self._uses.get(each, [])
                if missing := [x for x, _ in uses if self._known(x, flipped) is None]:
                    stack += missing
                    continue
                if len(self._variants) > MAX_VARIANTS:
                    message = f"house events give gates more than {MAX_VARIANTS:,} forms"
                    raise Unsupported(each.element, message)
                made = (
                    self._gate(each, flipped) if each in self._uses else self._house(each, flipped)
                )
                self._variants[each, flipped & self._houses[each]] = made
            stack.pop()
        return self._ready(event, flipped)

    def setting(self, instruction: Element, flipped: int) -> int:
        """The house events that are flipped after a <set-house-event>."""
        instruction.allow("name", "direction")
        instruction.exactly(1)
        house = self._events.resolve(instruction, "", "house-event")
        bit = self._houses[house]
        return flipped & ~bit if _house_value(instruction) == self._values[house] else flipped | bit

    def _references(self, contents: list[Element], scope: str) -> list[tuple[Definition, Element]]:
        return [(_target(x, scope, self._events), x) for x in contents if x.tag in _REFERENCES]

    def _known(self, event: Definition, flipped: int) -> Structure | None:
        matters = flipped & self._houses.get(event, 0)
        return self._variants.get((event, matters)) if matters else self._ready(event, 0)

    def _ready(self, event: Definition, flipped: int) -> Structure:
        if flipped and (matters := flipped & self._houses.get(event, 0)):
            return self._variants[event, matters]
        if event not in self._built:
            # A basic event that has no definition.
            self._built[event] = Structure.component(event.name)
        return self._built[event]

    def _define(self, gate: Definition) -> None:
        self._built[gate] = self._gate(gate, 0)
        if self._values:
            below = (self._houses.get(target, 0) for target, _ in self._uses[gate])
            self._houses[gate] = reduce(or_, below, 0)

    def _gate(self, gate: Definition, flipped: int) -> Structure:
        parts = {reference: self._ready(target, flipped) for target, reference in self._uses[gate]}
        return _combined(self._contents[gate], parts).labelled(gate.name)

    def _house(self, house: Definition, flipped: int) -> Structure:
        occurs = self._values[house] != bool(flipped & self._houses[house])
        return Structure.constant(not occurs).labelled(house.name)


def _house_value(element: Element) -> bool:
    if not element.children:
        return False
    (constant,) = element.exactly(1)
    if constant.tag not in ("constant", "bool"):
        raise constant.unexpected("the value of a house event", ["constant"])
    return constant.truth()


def _combined(contents: list[Element], parts: dict[Element, Structure]) -> Structure:
    """The first of the contents, given the `parts` of the references among them."""
    for element in reversed(contents):
        if element not in parts:
            parts[element] = _connective(element, [parts[each] for each in element.children])
    return parts[contents[0]]


def _target(reference: Element, scope: str, events: Namespace) -> Definition:
    kind = reference.tag
    if len(reference.attributes) > 1 or reference.children:
        reference.allow("name", *["type"] * (kind == "event"))
        reference.exactly(0)
        kind = reference.get("type", *EVENT_KINDS) if "type" in reference.attributes else kind
    return events.resolve(reference, scope, kind)


def _connective(element: Element, parts: list[Structure]) -> Structure:
    tag = element.tag
    if tag == "constant":
        return Structure.constant(not element.truth())
    if tag not in _CONNECTIVES:
        raise element.unexpected("a Boolean formula", (*_CONNECTIVES, *sorted(_REFERENCES)))
    if element.attributes:
        element.allow(*{"atleast": ["min"], "cardinality": ["min", "max"]}.get(tag, []))
    if tag in ("not", "imply"):
        element.exactly(1 if tag == "not" else 2)
        return ~parts[0] if tag == "not" else ~parts[0] & parts[1]
    count = len(parts)
    if not count:
        raise element.error(f"<{tag}> needs one or more arguments")
    if tag in ("and", "nand"):
        return Structure.any_of(parts) if tag == "and" else ~Structure.any_of(parts)
    if tag in ("or", "nor"):
        return Structure.all_of(parts) if tag == "or" else ~Structure.all_of(parts)
    if len(set(map(id, parts))) < count:
        warn(element, f"<{tag}> repeats an argument, which counts each time")
    if tag in ("xor", "iff"):
        # Both are associative, and each is the other with every value negated.
        odd = Structure.odd_of(parts)
        return ~odd if tag == "xor" and count % 2 == 0 else odd
    least = element.whole_number("min")
    most = element.whole_number("max") if tag == "cardinality" else count
    if not least <= most <= count:
        asked = f"{least} to {most}" if tag == "cardinality" else least
        raise element.error(f"<{tag}> asks for {asked} of its {count} arguments")
    if least and most == count:
        return Structure.at_least(count - least + 1, parts)
    return ~Structure.between(count - most, count - least, parts)
