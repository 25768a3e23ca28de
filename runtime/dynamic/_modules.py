"""Splitting a tree into a static structure over independent parts.

Dynamic gates, dependencies and restrictions tie the elements below them into clusters. Above those
the tree is a Boolean expression, whose atoms are plain events and outputs of clusters. Where two
atoms belong to one cluster, the expression is rewritten until the least possible part of it has to
join that cluster's chain.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from operator import or_

from relsym.dynamic._graph import DEPENDENCY, EVENT, NEVER, VOTE, Element, Graph
from relsym.models.dynamic_elements import Event
from relsym.models.structure import Structure

_FAILED, _WORKING = -1, -2
MOST_CASES = 2000


class Splitting:
    """`structure` says when the system works, from its `parts`: a name and an element each.

    The expression's gates are added to `graph`, and dependencies that it expresses are removed.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.parts: dict[str, int] = {}
        self.has_cases = False
        self._gates: dict[tuple[int, tuple[int, ...]], int] = {}
        self._support: dict[int, int] = {}
        """For each atom and gate of the expression, a bit for each atom in it."""
        self._is_gate: set[int] = set()
        self._expressions: dict[int, int] = {}
        self._structures: dict[int, Structure] = {}
        self._cases = 0
        relevant = graph.influences(graph.top)
        self._static_causes, ties = self._static_dependencies(relevant)
        self._cluster = self._clusters(ties)
        top = self._expression(graph.top)
        ports: dict[int, int] = {}
        for atom in self._support.keys() & self._cluster.keys():
            ports[self._cluster[atom]] = ports.get(self._cluster[atom], 0) | 1 << atom
        self._tied = [each for each in ports.values() if each.bit_count() > 1]
        self.structure = self._split(top)

    def _static_dependencies(self, relevant: list[int]) -> tuple[dict[int, list[int]], list[int]]:
        """By dependent, those that act as "or"; and all other elements for which order counts."""
        graph, elements = self.graph, self.graph.elements
        ties = [each for each in relevant if elements[each].role not in (EVENT, VOTE, DEPENDENCY)]
        left = [each for each in relevant if elements[each].role == DEPENDENCY]
        static: dict[int, list[int]] = {}
        while True:
            watched = graph.below([*ties, *(elements[each].inputs[1] for each in left)])
            free = {elements[each].inputs[0] for each in left} - watched
            if not free:
                return static, ties + left
            static |= {each: graph.causes.pop(each) for each in free}
            left = [each for each in left if elements[each].inputs[0] not in free]

    def _clusters(self, ties: list[int]) -> dict[int, int]:
        neighbours: dict[int, list[int]] = {each: [] for each in self.graph.below(ties)}
        for each in neighbours:
            for other in self.graph.elements[each].inputs:
                neighbours[each].append(other)
                neighbours[other].append(each)
        cluster: dict[int, int] = {}
        for first in ties:
            stack = [first]
            while stack:
                if (each := stack.pop()) not in cluster:
                    cluster[each] = first
                    stack += neighbours[each]
        return cluster

    def _expression(self, number: int) -> int:
        """Built from below with a stack of its own, since static trees may be deep."""
        done, elements, stack = self._expressions, self.graph.elements, [number]
        while stack:
            element = elements[each := stack[-1]]
            causes = [elements[x] for x in self._static_causes.get(each, ())]
            is_atom = each in self._cluster or element.role == EVENT
            inputs = [cause.inputs[1] for cause in causes] if is_atom else element.inputs
            if missing := [x for x in inputs if x not in done]:
                stack += reversed(missing)
            elif stack.pop() in done:
                continue
            elif is_atom:
                own = _WORKING if causes and element.event is NEVER else self._atom(each)
                ways = [own, *map(self._triggered, causes)]
                done[each] = self._vote(element.name, 1, ways)
            else:
                done[each] = self._vote(element.name, element.needed, [done[x] for x in inputs])
        return done[number]

    def _atom(self, number: int) -> int:
        self._support[number] = 1 << number
        return number

    def _triggered(self, cause: Element) -> int:
        trigger = cause.inputs[1]
        if cause.chance is None:
            return self._expressions[trigger]
        name = cause.name
        draw = self.graph.add(Element(EVENT, name, event=Event(probability=cause.chance)))
        return self._vote(name, 2, [self._expressions[trigger], self._atom(draw)])

    def _vote(self, name: str, needed: int, given: Sequence[int]) -> int:
        """The gate, or what is left of it once constants and repetitions are taken out."""
        needed -= given.count(_FAILED)
        inputs = tuple([each for each in given if each >= 0])
        if not 0 < needed <= len(inputs):
            return _FAILED if needed <= 0 else _WORKING
        if needed in (1, len(inputs)):
            inputs = tuple(dict.fromkeys(inputs))
            needed = min(needed, len(inputs))
        if len(inputs) == 1:
            return inputs[0]
        if (needed, inputs) not in self._gates:
            number = self._gates[needed, inputs] = self.graph.add(
                Element(VOTE, name, inputs, needed)
            )
            self._support[number] = reduce(or_, map(self._support.__getitem__, inputs))
            self._is_gate.add(number)
        return self._gates[needed, inputs]

    def _gates_below(self, top: int) -> list[int]:
        """The expression's gates, each after its inputs."""
        found, stack = set(), [top]
        while stack:
            if (each := stack.pop()) in self._is_gate and each not in found:
                found.add(each)
                stack += self.graph.elements[each].inputs
        return sorted(found)

    def _given(self, top: int, known: Mapping[int, int]) -> int:
        done = dict(known)
        for each in self._gates_below(top):
            gate = self.graph.elements[each]
            done[each] = self._vote(gate.name, gate.needed, [done.get(x, x) for x in gate.inputs])
        return done.get(top, top)

    def _entangled(self, top: int) -> int:
        """The bits of the atoms that share their cluster with another one below `top`."""
        shared = (each & self._support[top] for each in self._tied)
        return reduce(or_, (each for each in shared if each.bit_count() > 1), 0)

    def _part(self, number: int) -> Structure:
        name = stem = self.graph.elements[number].name
        count = 1
        while name in self.parts:
            count += 1
            name = f"{stem} ({count})"
        self.parts[name] = number
        return Structure.component(name)

    def _static(self, top: int) -> Structure:
        done = self._structures
        for each in self._gates_below(top):
            gate = self.graph.elements[each]
            if each not in done:
                done[each] = _working(
                    gate, [done[x] if x in done else self._split(x) for x in gate.inputs]
                )
        return done[top]

    def _split(self, top: int) -> Structure:
        """The structure of a part of the expression that is independent of all the rest."""
        if top < 0:
            return Structure.constant(top == _WORKING)
        if top not in self._structures:
            if top not in self._is_gate:
                self._structures[top] = self._part(top)
            elif not self._entangled(top):
                return self._static(top)
            else:
                self._structures[top] = (
                    self._by_groups(top) or self._by_atoms(top) or [self._part(top)]
                )[0]
        return self._structures[top]

    def _flattened(self, gate: Element) -> list[int]:
        inputs: dict[int, None] = {}
        stack = list(reversed(gate.inputs))
        while stack:
            below = self.graph.elements[each := stack.pop()]
            if each not in inputs:
                inputs[each] = None
                if each in self._is_gate and _is_like(below, gate):
                    stack += reversed(below.inputs)
        elements = self.graph.elements
        return [x for x in inputs if not (x in self._is_gate and _is_like(elements[x], gate))]

    def _groups(self, inputs: Iterable[int]) -> list[list[int]]:
        """The inputs, in groups that are independent of each other."""
        groups: dict[int, list[int]] = {}
        seen = 0
        for each in inputs:
            bits, members = self._support[each], [each]
            bits = reduce(or_, (tied for tied in self._tied if tied & bits), bits)
            for other in [other for other in groups if other & bits] if bits & seen else ():
                bits, members = bits | other, groups.pop(other) + members
            groups[bits], seen = members, seen | bits
        return list(groups.values())

    def _by_groups(self, top: int) -> list[Structure]:
        """A list, as in `_by_atoms`, since a structure has no truth value."""
        gate = self.graph.elements[top]
        if 1 < gate.needed < len(gate.inputs):
            if len(self._groups(gate.inputs)) < len(gate.inputs):
                return []
            return [_working(gate, list(map(self._split, gate.inputs)))]
        groups = self._groups(self._flattened(gate))
        if len(groups) == 1:
            return []
        is_or = gate.needed == 1
        parts = [self._split(self._vote(gate.name, 1 if is_or else len(x), x)) for x in groups]
        return [(Structure.all_of if is_or else Structure.any_of)(parts).labelled(gate.name)]

    def _deciding(self, top: int, state: int) -> set[int]:
        """The atoms that put `top` into this state by being in it, whatever the others do."""
        found: dict[int, set[int]] = {}
        for each in self._gates_below(top):
            gate = self.graph.elements[each]
            votes = Counter(atom for x in gate.inputs for atom in found.get(x, (x,)))
            needed = gate.needed if state == _FAILED else len(gate.inputs) - gate.needed + 1
            found[each] = {atom for atom, count in votes.items() if count >= needed}
        return found[top]

    def _by_atoms(self, top: int) -> list[Structure]:
        """Take out the atoms that decide alone, or else tell apart the cases of one with a law."""
        entangled, graph = self._entangled(top), self.graph
        for state, other, join in (
            (_FAILED, _WORKING, Structure.all_of),
            (_WORKING, _FAILED, Structure.any_of),
        ):
            if atoms := sorted(x for x in self._deciding(top, state) if not entangled >> x & 1):
                rest = self._given(top, dict.fromkeys(atoms, other))
                return [join(list(map(self._split, [*atoms, rest])))]
        free = self._support[top] & ~entangled
        for atom in (x for x in range(free.bit_length()) if free >> x & 1):
            if any(graph.elements[x].event.law is not None for x in graph.influences(atom)):
                self.has_cases, self._cases = True, self._cases + 1
                if self._cases > MOST_CASES:
                    name = graph.elements[top].name
                    message = f"the laws among the dynamic gates of {name!r} make more than "
                    raise graph.tree.error(f"{message}{MOST_CASES} cases", name)
                # The two cases exclude each other, so their parts may count as independent.
                works, failed = (
                    self._split(self._given(top, {atom: x})) for x in (_WORKING, _FAILED)
                )
                return [self._split(atom) & works | ~self._split(atom) & failed]
        return []


def _is_like(one: Element, other: Element) -> bool:
    """Whether both are "or" gates, or both "and" gates."""
    return all(x.needed == 1 for x in (one, other)) or all(
        x.needed == len(x.inputs) for x in (one, other)
    )


def _working(gate: Element, inputs: list[Structure]) -> Structure:
    if gate.needed in (1, len(inputs)):
        join = Structure.all_of if gate.needed == 1 else Structure.any_of
        return join(inputs).labelled(gate.name)
    return Structure.at_least(len(inputs) - gate.needed + 1, inputs).labelled(gate.name)
