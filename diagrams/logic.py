"""A structure in normal form: no constants inside, no ``or``, and negation on the edges."""

from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

from relsym.models.structure import Structure

FALSE, TRUE = 0, 1


class Node(NamedTuple):
    """A gate. A *literal* is twice a node's number, plus 1 for its negation."""

    operator: str
    literals: tuple[int, ...] = ()
    detail: Any = None


class Logic:
    """Node 0 is false, nodes 1 to n are the components, and gates follow their operands."""

    def __init__(self, structure: Structure) -> None:
        self.nodes = [Node("constant"), *[Node("component")] * len(structure.components)]
        self._known: dict[tuple[Any, ...], int] = {}
        number = {name: index + 1 for index, name in enumerate(structure.components)}
        literal_of: list[int] = []
        for kind, rows, detail, _ in structure.gates:
            if kind == "component":
                literal_of.append(2 * number[detail])
            else:
                literal_of.append(self._gate(kind, [literal_of[row] for row in rows], detail))
        self.top = literal_of[-1]
        self._merge_nested()

    def add(self, node: Node) -> int:
        """The literal of a new node."""
        self.nodes.append(node)
        return 2 * len(self.nodes) - 2

    def _gate(self, kind: str, literals: list[int], detail: Any) -> int:
        if kind == "constant":
            return TRUE if detail else FALSE
        if kind == "not":
            return literals[0] ^ 1
        if kind == "and":
            return self._all(literals)
        if kind == "or":
            return self._all(each ^ 1 for each in literals) ^ 1
        if kind == "xor":
            return self._odd(literals)
        if kind == "atleast":
            return self._at_least(detail, literals)
        return self.add(Node(kind, tuple(literals), detail))

    def _shared(self, kind: str, literals: Iterable[int], detail: int | None = None) -> int:
        key = (kind, detail, *sorted(literals))
        if key not in self._known:
            self._known[key] = self.add(Node(kind, tuple(literals), detail))
        return self._known[key]

    def _all(self, literals: Iterable[int]) -> int:
        distinct = dict.fromkeys(literals)
        distinct.pop(TRUE, None)
        if FALSE in distinct or any(each ^ 1 in distinct for each in distinct):
            return FALSE
        return self._shared("and", distinct) if len(distinct) > 1 else next(iter(distinct), TRUE)

    def _odd(self, literals: list[int]) -> int:
        counts = Counter(each & ~1 for each in literals if each > TRUE)
        odd = [literal for literal, count in counts.items() if count % 2]
        plain = self._shared("xor", odd) if len(odd) > 1 else next(iter(odd), FALSE)
        return plain ^ (sum(literals) & 1)

    def _at_least(self, count: int, literals: list[int]) -> int:
        count -= literals.count(TRUE)
        literals = [each for each in literals if each > TRUE]
        if not 0 < count <= len(literals):
            return TRUE if count <= 0 else FALSE
        if count in (1, len(literals)):
            return self._gate("or" if count == 1 else "and", literals, None)
        return self._shared("atleast", literals, count)

    def _merge_nested(self) -> None:
        """Dissolve each ``and`` whose only use is in another."""
        uses = [0] * len(self.nodes)
        uses[self.top >> 1] = 1
        for number in reversed(range(len(self.nodes))):
            if uses[number]:
                for literal in self.nodes[number].literals:
                    uses[literal >> 1] += 1
        for number in reversed(range(len(self.nodes))):
            if not uses[number] or self.nodes[number].operator != "and":
                continue
            merged, pending = [], list(reversed(self.nodes[number].literals))
            while pending:
                literal = pending.pop()
                inner = self.nodes[literal >> 1]
                if inner.operator == "and" and not literal & 1 and uses[literal >> 1] == 1:
                    uses[literal >> 1] = 0
                    pending += reversed(inner.literals)
                else:
                    merged.append(literal)
            self.nodes[number] = Node("and", tuple(dict.fromkeys(merged)))
