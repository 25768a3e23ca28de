"""The top of a structure as a tree that is small enough to draw."""

from collections import deque
from dataclasses import dataclass, field
from typing import Any

from relsym import _arguments
from relsym.loading import LoadedModel
from relsym.models.structure import Gate, Structure, require_structure
from relsym.plots._style import shortened

_DEEPEST = 12


@dataclass
class Node:
    """A gate with its parts, or a leaf: a component, a constant, or a "folded" part."""

    kind: str
    text: str
    needed: int = 0
    count: int = 0
    parts: list["Node"] = field(default_factory=list)
    sign: str = ""
    """What is written in its symbol, in place of the usual sign."""


def structure_of(subject: Any) -> Structure:
    return require_structure(subject.system if isinstance(subject, LoadedModel) else subject)


def outline(s: Structure, most: int) -> tuple[Node, bool]:
    """The tree, unfolded level by level up to `most` leaves, and whether anything stays folded."""
    gates = s.gates
    spare = _arguments.single_count("most", most, 2, 1000) - 1
    root = _leaf(gates[-1])
    waiting = deque([(root, gates[-1], 0)])
    folded = False
    while waiting:
        node, gate, depth = waiting.popleft()
        if node.kind != "folded":
            continue
        rows = gate.operands
        too_large = len(rows) - 1 > spare and node is not root
        if gate.operator == "network" or depth == _DEEPEST or too_large:
            folded = True
            continue
        shown = rows if len(rows) - 1 <= spare else rows[:spare]
        node.kind, node.text = gate.operator, shortened(gate.label)
        node.needed, node.count = gate.detail or 0, len(rows)
        node.parts = [_leaf(gates[row]) for row in shown]
        waiting += [(x, gates[row], depth + 1) for x, row in zip(node.parts, shown, strict=True)]
        if len(shown) < len(rows):
            folded = True
            node.parts.append(Node("folded", f"{len(rows) - len(shown)} more"))
        spare -= len(node.parts) - 1
    return root, folded


def _leaf(gate: Gate) -> Node:
    if gate.operator == "component":
        return Node("component", shortened(gate.detail))
    if gate.operator == "constant":
        return Node("constant", shortened(gate.label), int(gate.detail))
    return Node("folded", shortened(gate.label or f"{gate.operator} of {len(gate.operands)}"))
