"""The fault-tree layer. Each event becomes the structure that works unless the event occurs."""

from relsym.formats.openpsa.definitions import (
    EVENT_KINDS,
    Definition,
    Namespace,
    descendants,
    in_dependency_order,
    warn,
)
from relsym.formats.openpsa.elements import Element
from relsym.models.structure import Structure

_REFERENCES = frozenset({"event", *EVENT_KINDS})
_CONNECTIVES = (
    *("and", "or", "not", "xor", "iff", "nand", "nor", "imply", "atleast", "cardinality"),
    "constant",
)


def build_gates(events: Namespace, built: dict[Definition, Structure]) -> list[Definition]:
    """Add every gate to `built`, which has the other events. Return those that no gate uses."""
    gates = [each for each in events.by_name.values() if each.kind == "gate"]
    contents = {gate: descendants(gate.element.exactly(1)[0]) for gate in gates}
    uses = {
        gate: [(_target(x, gate.scope, events), x) for x in inside if x.tag in _REFERENCES]
        for gate, inside in contents.items()
    }

    built |= {each: Structure.component(each.name) for each in events.undeclared}

    def build(gate: Definition) -> None:
        parts = {reference: built[target] for target, reference in uses[gate]}
        for element in reversed(contents[gate]):
            if element not in parts:
                parts[element] = _connective(element, [parts[each] for each in element.children])
        built[gate] = parts[contents[gate][0]].labelled(gate.name)

    in_dependency_order(uses, build)
    used = {target for references in uses.values() for target, _ in references}
    return [gate for gate in gates if gate not in used]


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
