"""A kernel as a graph of operations on doubles, free of SymPy and of any language."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

CONDITIONS = frozenset({"<", "<=", "==", "isnan", "and", "or", "not"})
LEAVES = frozenset({"input", "constant"})


@dataclass(frozen=True)
class Callee:
    """A C function. `call` is a format with one field, which takes the operands."""

    call: str
    cost: int
    vectorises: bool
    routine: Any = None
    """The SymPy function class, if the module has to define or borrow the function."""
    ulps: float | None = None
    """Its worst error for exact operands, in units of the result's last place, if that is known."""
    by_lane: bool = False
    """Whether it takes doubles, and not the vectors of ``native/vector/names.h``."""
    header: str | None = None
    """The file that defines it, unless every module has it."""
    after_constant: str | None = None
    """A cheaper call for two operands that commute, when the first is a constant."""


class Node(NamedTuple):
    operation: str
    operands: tuple[int, ...] = ()
    detail: Any = None
    """An input's position, a constant's value or a call's `Callee`."""


class Graph:
    """Nodes by number. An operation on the same operands is stored once."""

    def __init__(self, varying_inputs: Iterable[int]) -> None:
        self.nodes: list[Node] = []
        self.varies: list[bool] = []
        self._varying_inputs = set(varying_inputs)
        self._numbers: dict[Node, int] = {}

    def add(self, operation: str, *operands: int, detail: Any = None) -> int:
        node = Node(operation, tuple(sorted(operands)) if operation in "+*" else operands, detail)
        if node not in self._numbers:
            self._numbers[node] = len(self.nodes)
            self.nodes.append(node)
            self.varies.append(
                detail in self._varying_inputs
                if operation == "input"
                else any(self.varies[each] for each in operands)
            )
        return self._numbers[node]

    def constant(self, value: float) -> int:
        return self.add("constant", detail=value)

    def schedule(self, outputs: Sequence[int]) -> list[int]:
        """The nodes that `outputs` need, operands first and a condition before its branches."""
        order: dict[int, None] = {}
        pending = [(each, False) for each in reversed(outputs)]
        while pending:
            number, ready = pending.pop()
            if ready:
                order.setdefault(number)
            elif number not in order:
                pending.append((number, True))
                pending += [(each, False) for each in reversed(self.nodes[number].operands)]
        return list(order)

    def guards(self, order: Sequence[int], outputs: Sequence[int]) -> dict[int, frozenset[Any]]:
        """For each node, the (condition, truth) pairs that hold wherever its value is used."""
        found: dict[int, frozenset[Any]] = dict.fromkeys(outputs, frozenset())
        for number in reversed(order):
            node = self.nodes[number]
            for place, operand in enumerate(node.operands):
                guard = found[number]
                if node.operation == "select" and place:
                    guard |= {(node.operands[0], place == 1)}
                found[operand] = found.get(operand, guard) & guard
        return found

    def cost(self, numbers: Iterable[int]) -> int:
        """Roughly the time that these nodes take, in additions."""
        nodes = (self.nodes[each] for each in numbers)
        return sum(
            node.detail.cost if node.operation == "call" else 12 if node.operation == "/" else 1
            for node in nodes
            if node.operation not in LEAVES
        )
