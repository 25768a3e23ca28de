"""A tree by the numbers of its elements, with what each of them depends on."""

from collections.abc import Iterable
from copy import copy
from typing import NamedTuple, Self

from relsym.generated.dynamic.explorer import Role
from relsym.models.dynamic import DynamicTree
from relsym.models.dynamic_elements import DEPENDENCIES, RESTRICTIONS, SPARES, Event
from relsym.models.rates import Rate

EVENT, VOTE, SPARE, DEPENDENCY = Role.EVENT, Role.VOTE, Role.SPARE, Role.DEPENDENCY
NEVER = Event(0)
"""The event of elements that the tree does not name, and that only a dependency fails."""
_ROLES = {
    "pand": Role.PAND,
    "pand-excl": Role.PAND_EXCL,
    "por": Role.POR,
    "por-excl": Role.POR_EXCL,
    **dict.fromkeys(SPARES, SPARE),
}


class Element(NamedTuple):
    role: Role
    name: str
    inputs: tuple[int, ...] = ()
    """A dependency has its one dependent, and then its trigger."""
    needed: int = 0
    event: Event = NEVER
    chance: Rate | None = None


class Graph:
    """Static gates are votes, and only events are dependents. A gate comes after its inputs.

    Attributes
    ----------
    events
        The number of each event of the tree.
    causes
        For an event, the dependencies that fail it and the restrictions that may hold it back.
    users
        For an input of spare gates, those gates.
    members
        For such an input, the events and spare gates that become active with it.
    """

    def __init__(self, tree: DynamicTree) -> None:
        self.tree = tree
        self.elements = [Element(EVENT, name, event=each) for name, each in tree.events.items()]
        self.events = {name: place for place, name in enumerate(tree.events)}
        self.causes: dict[int, list[int]] = {}
        self.users: dict[int, list[int]] = {}
        outputs, dependents = self._add_gates()
        self.top = outputs[tree.top]
        self.active = {i for i, each in enumerate(self.elements) if each.name in tree.active}
        for name, gate in tree.gates.items():
            if gate.kind in DEPENDENCIES:
                failing = [dependents[each] for each in gate.inputs[1:]]
                self._add_dependency(name, outputs[gate.inputs[0]], failing, gate.probability)
            elif gate.kind in RESTRICTIONS:
                inputs = tuple(outputs[each] for each in gate.inputs)
                held = self.below(inputs[gate.kind == "seq" :])
                self._add_cause(Element(Role[gate.kind.upper()], name, inputs), held)
        self.members = {module: self._woken_with(module) for module in self.users}
        self.owners: dict[int, list[int]] = {}
        for module, members in self.members.items():
            for member in members:
                self.owners.setdefault(member, []).append(module)

    def add(self, element: Element) -> int:
        self.elements.append(element)
        return len(self.elements) - 1

    def _add_gates(self) -> tuple[dict[str, int], dict[str, int]]:
        """By name, the element that others read, and the event that a dependency fails."""
        tree, outputs, dependents = self.tree, dict(self.events), dict(self.events)
        forced = {x for g in tree.gates.values() if g.kind in DEPENDENCIES for x in g.inputs[1:]}
        for name, gate in tree.gates.items():
            if gate.kind in (*DEPENDENCIES, "mutex"):
                continue
            inputs = tuple([outputs[each] for each in tree.branches(name)])
            needed = {"or": 1, "and": len(inputs), "seq": len(inputs)}.get(gate.kind, gate.needed)
            outputs[name] = self.add(Element(_ROLES.get(gate.kind, VOTE), name, inputs, needed))
            for each in inputs if gate.kind in SPARES else ():
                self.users.setdefault(each, []).append(outputs[name])
            if name in forced:
                dependents[name] = self.add(Element(EVENT, name))
                outputs[name] = self.add(Element(VOTE, name, (outputs[name], dependents[name]), 1))
        return outputs, dependents

    def _add_dependency(
        self, name: str, trigger: int, dependents: list[int], chance: Rate | None
    ) -> None:
        if chance is not None and dependents[1:]:
            # One draw decides for all, so it fails an event that stands between.
            between = self.add(Element(EVENT, name))
            self.active.add(between)
            self._add_dependency(name, trigger, [between], chance)
            trigger, chance = between, None
        for each in dependents:
            self._add_cause(Element(DEPENDENCY, name, (each, trigger), chance=chance), [each])

    def _add_cause(self, element: Element, affected: Iterable[int]) -> None:
        number = self.add(element)
        for each in affected:
            if self.elements[each].role == EVENT:
                self.causes.setdefault(each, []).append(number)

    def below(self, roots: Iterable[int], stop: Role | None = None) -> set[int]:
        """The roots and all under them, but nothing under a gate of the role `stop`."""
        found, stack = set(), list(roots)
        while stack:
            if (each := stack.pop()) not in found:
                found.add(each)
                if self.elements[each].role != stop:
                    stack += self.elements[each].inputs
        return found

    def _woken_with(self, module: int) -> list[int]:
        found = self.below([module], SPARE)
        return sorted(each for each in found if self.elements[each].role in (EVENT, SPARE))

    def influences(self, root: int) -> list[int]:
        """All that can affect when `root` fails, with each gate after its inputs."""
        order: list[int] = []
        seen, waiting = set(), [root]
        for start in waiting:
            stack = [(start, False)]
            while stack:
                each, is_ready = stack.pop()
                if is_ready:
                    order.append(each)
                    waiting += self._sideways(each)
                elif each not in seen:
                    seen.add(each)
                    stack.append((each, True))
                    stack += [(x, False) for x in reversed(self.elements[each].inputs)]
        return order

    def _sideways(self, each: int) -> list[int]:
        """What acts on an element without being its input: causes, rivals and those who wake it."""
        element = self.elements[each]
        modules = list(element.inputs) if element.role == SPARE else []
        modules += () if each in self.active else self.owners.get(each, ())
        return [*self.causes.get(each, ()), *(gate for x in modules for gate in self.users[x])]

    def rooted(self, top: int) -> Self:
        """A copy that may be changed, in which `top` is the top event and so is active."""
        other = copy(self)
        other.top, other.elements, other.causes = top, list(self.elements), dict(self.causes)
        other.active, waking = set(self.active), [top]
        for module in waking:
            members = [each for each in self.members.get(module, ()) if each not in other.active]
            other.active.update(members)
            waking += [
                self.elements[x].inputs[0] for x in members if self.elements[x].role == SPARE
            ]
        return other
