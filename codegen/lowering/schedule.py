"""The order in which a graph's nodes run, and the loop or branch that each belongs to."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from relsym.codegen.lowering.graph import FREE, Graph, Loop

Guard = frozenset[tuple[int, bool]]


class Schedule:
    """The nodes that `outputs` need: operands first, and a condition before its branches."""

    def __init__(self, graph: Graph, outputs: Sequence[int]) -> None:
        self.graph, self.outputs = graph, list(outputs)
        self._live = self._reached()
        order: dict[int, None] = {}
        pending = [(each, False) for each in reversed(self.outputs)]
        while pending:
            number, ready = pending.pop()
            if ready:
                order.setdefault(number)
            elif number not in order:
                pending.append((number, True))
                pending += [(each, False) for each in reversed(self.needs(number))]
        self.order = list(order)
        self.inside: dict[int, list[int]] = defaultdict(list)
        """The nodes that each loop computes, by its number; −1 has the rest."""
        for number in self.order:
            self.inside[graph.home(number)].append(number)

    def _reached(self) -> set[int]:
        found, waiting = set(), list(self.outputs)
        while waiting:
            number = waiting.pop()
            if number in found:
                continue
            found.add(number)
            operation, operands, detail = self.graph.nodes[number]
            if operation == "state":
                waiting += [detail[0].initial[number], detail[0].following[number]]
            elif operation == "loop":
                waiting.append(detail.condition)
            elif operation == "final":
                waiting += [*operands, detail]
            else:
                waiting += self.needs(number)
        return found

    def states(self, loop: Loop) -> list[int]:
        """Those that something needs."""
        return [each for each in loop.initial if each in self._live]

    def needs(self, number: int) -> Sequence[int]:
        operation, operands, loop = self.graph.nodes[number]
        if number in self.graph.stand_ins:
            return [self.graph.stand_ins[number]]
        if operation == "widen" and self.graph.in_doubles:
            return operands[:1]
        if operation != "loop":
            return operands
        states = self.states(loop)
        starts, steps = ([part[each] for each in states] for part in (loop.initial, loop.following))
        return [*starts, loop.condition, *steps]

    def halves(self, loop: Loop) -> tuple[list[int], list[int]]:
        """What a round computes before its condition is tested, and what after."""
        body = self.inside[loop.number]
        cut = body.index(loop.condition) + 1 if loop.condition in body else 0
        return body[:cut], body[cut:]

    @cached_property
    def guards(self) -> dict[int, Guard]:
        """For each node, the (condition, truth) pairs that hold wherever its value is used."""
        found: dict[int, Guard] = dict.fromkeys(self.outputs, frozenset())
        nodes, scopes = self.graph.nodes, self.graph.scopes
        for number in reversed(self.order):
            needed = self.needs(number)
            for place, operand in enumerate(needed):
                guard = found[number]
                if place and nodes[number].operation in ("select", "pick"):
                    guard |= {(needed[0], place == 1)}
                found[operand] = found.get(operand, guard) & guard
        place_of = {number: place for place, number in enumerate(self.order)}
        return {
            number: frozenset(
                (test, truth)
                for test, truth in guard
                if scopes[test] <= scopes[number] and place_of[test] < place_of[number]
            )
            for number, guard in found.items()
        }

    @property
    def op_count(self) -> int:
        return sum(self.graph.nodes[each].operation not in FREE for each in self.order)

    def has(self, *operations: str) -> bool:
        return any(self.graph.nodes[each].operation in operations for each in self.order)
