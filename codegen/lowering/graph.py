"""A kernel as a graph of operations on real numbers, free of SymPy and of any language.

Besides arithmetic, comparisons and ``select`` there are:

=============== ============================================================================
constant        A double. ``rounded`` is a pair of them, ``ratio`` and ``named`` are exact
precision       What a loop aims at, which depends on the arithmetic that runs the graph
failure         No value, with the `Failure` that says why
state           A value that a `Loop` carries. ``final`` is that value once the loop has ended
load            The double at an address
mid             Its operand's value, taken as exact. The detail may declare its range
widen           The first operand, known only to within the second
error, zero     A bound on the operand's error, and whether it is known to be exactly zero
pick            ``select`` between conditions
=============== ============================================================================
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

COMPARISONS = frozenset({"<", "<=", "=="})
CONDITIONS = COMPARISONS | {"isnan", "and", "or", "not", "pick", "truth", "zero"}
LEAVES = frozenset(
    {"input", "constant", "rounded", "ratio", "named", "precision", "failure", "state", "truth"}
)
FREE = LEAVES | {"mid", "widen", "final", "loop"}
ROUGH = "rough"
"""The detail of a comparison that rounding may decide either way."""
LOOSE = "loose"
"""That of a comparison whose threshold may be off by a small share."""
IN_DOUBLES = {"epsilon": 2.0**-53, "goal": 2.0**-50, "bits": 53.0, "reach": 6.5}
_TYPICAL_ROUNDS = 30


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
    name: str = field(default="", compare=False)
    """The mathematical function that it computes."""


class Failure(NamedTuple):
    reason: str
    final: bool = False
    """Whether more precision is not worth trying."""
    retry: bool = False
    """Whether it may be for want of precision even in double-double."""


IMPRECISE = Failure("")
"""A failure that is only for want of precision."""


class Node(NamedTuple):
    operation: str
    operands: tuple[int, ...] = ()
    detail: Any = None


@dataclass(eq=False)
class Loop:
    """While `condition` holds, every state takes its `following` value at once."""

    number: int
    node: int = -1
    condition: int = -1
    initial: dict[int, int] = field(default_factory=dict)
    following: dict[int, int] = field(default_factory=dict)
    declared: dict[int, tuple[Any, ...]] = field(default_factory=dict)
    """The states that only steer it and carry no error, with their ranges as for ``mid``."""

    def __hash__(self) -> int:
        return self.number


class Graph:
    """Nodes by number. An operation on the same operands is stored once."""

    def __init__(self, varying_inputs: Iterable[int]) -> None:
        self.nodes: list[Node] = []
        self.varies: list[bool] = []
        self.scopes: list[frozenset[int]] = []
        """The loops on whose states each node depends. It is computed inside the last of them."""
        self.stand_ins: dict[int, int] = {}
        """What computes an ``error`` or a ``zero`` in plain doubles."""
        self.in_doubles = False
        """Whether the errors are in the graph, and not in the arithmetic that runs it."""
        self.assumptions: dict[str, None] = {}
        self.loops: list[Loop] = []
        self._varying_inputs = set(varying_inputs)
        self._numbers: dict[Node, int] = {}

    def add(self, operation: str, *operands: int, detail: Any = None) -> int:
        commutes = operation in ("+", "*", "and", "or")
        node = Node(operation, tuple(sorted(operands)) if commutes else operands, detail)
        if node not in self._numbers:
            self._store(node, operands)
            if operation == "input":
                self.varies[-1] = detail in self._varying_inputs
        return self._numbers[node]

    def _store(self, node: Node, sources: Iterable[int]) -> int:
        self._numbers[node] = len(self.nodes)
        self.nodes.append(node)
        self.varies.append(any(self.varies[each] for each in sources))
        self.scopes.append(frozenset().union(*(self.scopes[each] for each in sources)))
        return len(self.nodes) - 1

    def constant(self, value: float) -> int:
        return self.add("constant", detail=float(value))

    def open_loop(self) -> Loop:
        self.loops.append(Loop(len(self.loops)))
        return self.loops[-1]

    def state(self, loop: Loop, initial: int) -> int:
        number = self._store(Node("state", (), (loop, len(loop.initial))), ())
        self.scopes[number] = frozenset({loop.number})
        loop.initial[number] = initial
        return number

    def close(self, loop: Loop, condition: int) -> None:
        loop.condition = condition
        parts = [condition, *loop.initial.values(), *loop.following.values()]
        loop.node = self._store(Node("loop", (), loop), parts)
        self.scopes[loop.node] -= {loop.number}

    def final(self, state: int) -> int:
        return self.add("final", self.nodes[state].detail[0].node, detail=state)

    def home(self, number: int) -> int:
        """The loop inside which the node is computed, or −1."""
        return max(self.scopes[number], default=-1)

    def rank(self, number: int) -> tuple[int, bool]:
        """Rises with how often the node is computed."""
        return self.home(number), self.varies[number]

    def cost(self, numbers: Iterable[int]) -> int:
        """Roughly the time that these nodes take, in additions."""
        total = 0
        for number in numbers:
            operation, _, detail = self.nodes[number]
            if operation not in FREE:
                own = detail.cost if operation == "call" else 12 if operation == "/" else 1
                total += own * _TYPICAL_ROUNDS ** min(len(self.scopes[number]), 3)
        return total
