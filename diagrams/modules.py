"""Independent modules: parts of a structure that share no component with the rest.

They are found from the dates of one depth-first visit, by the method of Dutuit and Rauzy.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from relsym.diagrams.logic import Logic, Node


class Module(NamedTuple):
    """Gates over independent `leaves`, which are components or the tops of other modules."""

    gates: dict[int, Node]
    """By node number, each after its operands."""
    leaves: list[int]

    @property
    def top(self) -> int:
        return next(reversed(self.gates))


def depth_first(top: int, operands: Callable[[int], Iterable[int]]) -> Iterator[int]:
    """Each node under `top` once, after the nodes of the literals that `operands` gives for it."""
    seen, stack = {top}, [(top, iter(operands(top)))]
    while stack:
        for literal in stack[-1][1]:
            if literal >> 1 not in seen:
                seen.add(literal >> 1)
                stack.append((literal >> 1, iter(operands(literal >> 1))))
                break
        else:
            yield stack.pop()[0]


def module_at(logic: Logic, top: int, independent: set[int]) -> Module:
    """The gates from `top` down to the components and the nodes in `independent`."""

    def operands(number: int) -> tuple[int, ...]:
        return () if number != top and number in independent else logic.nodes[number].literals

    module = Module({}, [])
    for number in depth_first(top, operands):
        if operands(number):
            module.gates[number] = logic.nodes[number]
        elif number:
            module.leaves.append(number)
    return module


def _dates(logic: Logic) -> tuple[dict[int, int], dict[int, int], dict[int, int]]:
    """When the visit first enters each node, leaves it, and last meets it."""
    top, clock = logic.top >> 1, 0
    entered, left, met = {top: 0}, {}, {}
    stack = [(top, iter(logic.nodes[top].literals))]
    while stack:
        for literal in stack[-1][1]:
            number = literal >> 1
            met[number] = clock = clock + 1
            if number not in entered:
                entered[number] = clock
                stack.append((number, iter(logic.nodes[number].literals)))
                break
        else:
            number = stack.pop()[0]
            left[number] = met[number] = clock = clock + 1
    return entered, left, met


def _independent_gates(logic: Logic) -> set[int]:
    """The tops of modules. Operands of an ``and`` that only share among themselves get a gate."""
    entered, left, met = _dates(logic)
    span: dict[int, tuple[int, int]] = {}
    independent = set()
    for number, leaving in left.items():
        node, entering = logic.nodes[number], entered[number]
        clusters: list[tuple[int, int, list[int]]] = []
        for (first, last), literal in sorted([(span[each >> 1], each) for each in node.literals]):
            members: list[int] = []
            if clusters and first <= clusters[-1][1]:
                first, end, members = clusters.pop()
                last = max(last, end)
            members.append(literal)
            clusters.append((first, last, members))
        first, last = (clusters[0][0], clusters[-1][1]) if clusters else (leaving, entering)
        span[number] = min(first, entering), max(last, met[number])
        if clusters and entering < first and last < leaving:
            independent.add(number)
        if node.operator == "and" and len(clusters) > 1:
            gate_of = {}
            for first, last, members in clusters:
                if len(members) > 1 and entering < first and last < leaving:
                    gate = logic.add(Node("and", ()))
                    independent.add(gate >> 1)
                    gate_of.update(dict.fromkeys(members, gate))
            _regroup(logic, number, gate_of)
    return independent


def _regroup(logic: Logic, number: int, gate_of: dict[int, int]) -> None:
    """Move operands of an ``and`` into the new ``and`` gates that `gate_of` gives for them."""
    literals = logic.nodes[number].literals
    moved = defaultdict(list)
    for literal in literals:
        if literal in gate_of:
            moved[gate_of[literal] >> 1].append(literal)
    for gate, members in moved.items():
        logic.nodes[gate] = Node("and", tuple(members))
    kept = dict.fromkeys(gate_of.get(each, each) for each in literals)
    logic.nodes[number] = Node("and", tuple(kept))


def _join_companions(logic: Logic, module: Module, independent: set[int]) -> bool:
    """Make one module of leaves that stand in just the same ``and`` gates. Tells if any did."""
    places: dict[int, list[tuple[int, int]]] = {leaf: [] for leaf in module.leaves}
    for number, node in module.gates.items():
        for literal in node.literals:
            if literal >> 1 in places:
                places[literal >> 1].append((number, literal))
    companions = defaultdict(list)
    for found in places.values():
        numbers, literals = zip(*found, strict=True)
        if len(set(literals)) == 1 and all(module.gates[n].operator == "and" for n in numbers):
            companions[numbers].append(literals[0])
    gate_of, changed = {}, set[int]()
    for numbers, members in companions.items():
        if len(members) > 1:
            gate = logic.add(Node("and", ()))
            independent.add(gate >> 1)
            gate_of.update(dict.fromkeys(members, gate))
            changed.update(numbers)
    for number in changed:
        _regroup(logic, number, gate_of)
    return bool(changed)


def split(logic: Logic) -> list[Module]:
    """The modules of a structure whose top is a gate, each after the modules among its leaves."""
    independent = _independent_gates(logic)
    modules, pending = [], [logic.top >> 1]
    while pending:
        module = module_at(logic, pending.pop(), independent)
        if len(module.gates) > 1 and _join_companions(logic, module, independent):
            module = module_at(logic, module.top, independent)
        modules.append(module)
        pending += [leaf for leaf in module.leaves if leaf in independent]
    return modules[::-1]
