"""What had to be assumed where a dynamic fault tree can be read in more than one way."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

from relsym.models.dynamic_elements import DEPENDENCIES, RESTRICTIONS, SPARES, Event

if TYPE_CHECKING:
    from relsym.models.dynamic import DynamicTree

Doubts = Iterator[tuple[str, str]]
"""Pairs of what is assumed, and an element of which it is."""

_NAMED_DORMANCY = {"csp": 0, "hsp": 1}


def listed(names: Iterable[str]) -> str:
    every = list(dict.fromkeys(names))
    return ", ".join(map(repr, every[:4])) + (f" and {len(every) - 4} more" if every[4:] else "")


def _dormancy(event: Event) -> float | None:
    """None if it has parameters."""
    given = event.dormancy
    return 1 if given is None else None if given.names else given.evaluate({}, float)


def _of_spare(
    tree: "DynamicTree", kind: str, spare: str, readers: Mapping[str, list[str]]
) -> Doubts:
    module = tree.below([spare], waiting=False)
    outside = {reader for each in module for reader in readers.get(each, ())} - module
    is_shared = spare in tree.active or any(
        tree.kind(each) not in SPARES or module.intersection(tree.branches(each)) != {spare}
        for each in outside
    )
    for each in sorted(module & tree.events.keys()):
        event = tree.events[each]
        dormancy = _dormancy(event)
        if event.probability is not None:
            yield "a spare with a probability is failed from the start, used or not", each
        elif event.dormancy is None and kind != "hsp":
            yield "a spare without dorm is hot, under any spare gate; dorm=0 is cold", each
        elif dormancy not in (None, _NAMED_DORMANCY.get(kind, dormancy)):
            yield f"dorm counts, and not that the gate is a {kind}", each
        elif (dormancy or 0) > 1:
            yield "with dorm above 1, a spare fails faster while it waits", each
        if dormancy != 1 and event.phases > 1:
            yield "dorm slows every phase of a spare, and not only its last", each
        if dormancy != 1 and is_shared:
            yield "where modules overlap, an event is active once any gate above uses it", each


def _of_gates(tree: "DynamicTree") -> Doubts:
    readers: dict[str, list[str]] = {}
    for name, gate in tree.gates.items():
        for each in tree.branches(name) if gate.kind not in (*DEPENDENCIES, *RESTRICTIONS) else ():
            readers.setdefault(each, []).append(name)
    gates = (gate for gate in tree.gates.values() if gate.kind in SPARES)
    for kind, spare in dict.fromkeys((gate.kind, x) for gate in gates for x in gate.inputs[1:]):
        yield from _of_spare(tree, kind, spare, readers)
    for name, gate in tree.gates.items():
        if gate.kind == "and" and tree.branches(name) != gate.inputs:
            yield "a dependency has no output, so it is no input of an and gate", name
        elif gate.kind == "pdep" and gate.inputs[2:]:
            yield "one draw decides for all the dependents of a pdep", name
        elif gate.kind == "seq":
            cones = [tree.below([each]) for each in gate.inputs]
            if sum(map(len, cones)) > len(set().union(*cones)):
                yield "inputs of a seq that share an event may fail at the same instant", name


def _of_forced_failures(tree: "DynamicTree") -> Doubts:
    gates = tree.gates
    restrictions = [each for each in gates.values() if each.kind in RESTRICTIONS]
    held = tree.below(x for each in restrictions for x in each.inputs[each.kind == "seq" :])
    forced = [x for each in gates.values() if each.kind in DEPENDENCIES for x in each.inputs[1:]]
    for each in forced + [name for name, x in tree.events.items() if x.probability is not None]:
        if each in gates:
            yield "a gate that is a dependent fails, and its inputs go on as before", each
        if each in held:
            yield "a failure that a seq or mutex forbids waits until it is allowed", each
    for each, event in tree.events.items():
        if each in held and event.phases > 1:
            yield "a seq or mutex holds back only the last phase of an event", each


def _of_outputs(tree: "DynamicTree") -> Doubts:
    used = {tree.top, *(each for gate in tree.gates.values() for each in gate.inputs)}
    for name in (*tree.events, *tree.gates):
        if name in used and tree.kind(name) == "seq":
            yield "a seq that is used as an event fails when all its inputs have", name
        elif name not in used and tree.kind(name) not in (*DEPENDENCIES, *RESTRICTIONS):
            yield "nothing uses the failure of", name


def assumptions(tree: "DynamicTree") -> list[str]:
    """A line for each kind of doubt, with the elements that it is about."""
    found: dict[str, list[str]] = {}
    for doubt, name in (*_of_gates(tree), *_of_forced_failures(tree), *_of_outputs(tree)):
        found.setdefault(doubt, []).append(name)
    return [f"{doubt}: {listed(names)}" for doubt, names in found.items()]
