"""What had to be assumed where a dynamic fault tree can be read in more than one way."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from relsym.models.dynamic_elements import DEPENDENCIES, RESTRICTIONS, SPARES, Event

if TYPE_CHECKING:
    from relsym.models.dynamic import DynamicTree

_NAMED_DORMANCY = {"csp": 0, "hsp": 1}


def listed(names: Iterable[str]) -> str:
    every = list(dict.fromkeys(names))
    return ", ".join(map(repr, every[:4])) + (f" and {len(every) - 4} more" if every[4:] else "")


def _dormancy(event: Event) -> float | None:
    """None if it has parameters."""
    given = event.dormancy
    return 1 if given is None else None if given.names else given.evaluate({}, float)


def _doubts(tree: "DynamicTree") -> Iterator[tuple[str, str]]:
    """Pairs of what is assumed, and an element of which it is."""
    events, gates = tree.events, tree.gates
    homes: dict[str, set[str]] = {}
    for name, gate in gates.items():
        for spare in gate.inputs[1:] if gate.kind in SPARES else ():
            for each in sorted(tree.below([spare], waiting=False) & events.keys()):
                homes.setdefault(each, set()).add(spare)
                event, dormancy = events[each], _dormancy(events[each])
                if event.probability is not None:
                    yield "a spare with a probability is failed from the start, used or not", each
                elif event.dormancy is None and gate.kind != "hsp":
                    yield "a spare without dorm is hot, under any spare gate; dorm=0 is cold", each
                elif dormancy not in (None, _NAMED_DORMANCY.get(gate.kind, dormancy)):
                    yield f"dorm counts, and not that the gate is a {gate.kind}", each
                elif (dormancy or 0) > 1:
                    yield "with dorm above 1, a spare fails faster while it waits", each
        if gate.kind == "and" and tree.branches(name) != gate.inputs:
            yield "a dependency has no output, so it is no input of an and gate", name
    for each, modules in homes.items():
        if (len(modules) > 1 or each in tree.active) and _dormancy(events[each]) != 1:
            yield "an event in several modules is active as soon as one of them is", each

    restrictions = [each for each in gates.values() if each.kind in RESTRICTIONS]
    held = tree.below(x for each in restrictions for x in each.inputs[each.kind == "seq" :])
    for gate in gates.values():
        for each in gate.inputs[1:] if gate.kind in DEPENDENCIES else ():
            if each in gates:
                yield "a gate that is a dependent fails, and its inputs go on as before", each
            if each in held:
                yield "a failure that a seq or mutex forbids waits until it is allowed", each
    for each, event in events.items():
        if each in held and event.probability is not None:
            yield "a failure that a seq or mutex forbids waits until it is allowed", each
        if each in held and event.phases > 1:
            yield "a seq or mutex holds back only the last phase of an event", each

    used = {tree.top, *(each for gate in gates.values() for each in gate.inputs)}
    for name in (*events, *gates):
        if name in used and tree.kind(name) == "seq":
            yield "a seq that is used as an event fails when all its inputs have", name
        elif name not in used and tree.kind(name) not in (*DEPENDENCIES, *RESTRICTIONS):
            yield "nothing uses the failure of", name


def assumptions(tree: "DynamicTree") -> list[str]:
    """A line for each kind of doubt, with the elements that it is about."""
    found: dict[str, list[str]] = {}
    for doubt, name in _doubts(tree):
        found.setdefault(doubt, []).append(name)
    return [f"{doubt}: {listed(names)}" for doubt, names in found.items()]
