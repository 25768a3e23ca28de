"""Dynamic fault trees: the top event's tree, and under it the dependencies and restrictions."""

from collections import deque
from typing import Any

from matplotlib.axes import Axes

from relsym import _arguments
from relsym.loading import LoadedModel
from relsym.models.dynamic import DynamicTree
from relsym.models.dynamic_elements import DEPENDENCIES, RESTRICTIONS, Gate
from relsym.models.errors import InputError
from relsym.plots._canvas import Canvas
from relsym.plots._fault_tree import _LEVEL, _place, _width
from relsym.plots._outline import Node
from relsym.plots._style import shortened

_DEEPEST = 12
_LEAST_ROW = 8.0
_PRIORITIES = {
    "pand": ("and", "≤"),
    "pand-excl": ("and", "<"),
    "por": ("or", "≤"),
    "por-excl": ("or", "<"),
}


def _look(gate: Gate) -> tuple[str, str]:
    """The shape of a gate's symbol, and the sign in it."""
    if gate.kind in ("and", "or", "vote"):
        return "atleast" if gate.kind == "vote" else gate.kind, ""
    return _PRIORITIES.get(gate.kind, ("box", shortened(gate.spelling)))


def _depth(node: Node) -> int:
    return 1 + max(map(_depth, node.parts), default=0)


class _Outline:
    """Unfolds each gate once, level by level, while there is room for its inputs."""

    def __init__(self, tree: DynamicTree) -> None:
        self.tree, self.is_folded = tree, False
        self.drawn: set[str] = set()

    def _leaf(self, name: str) -> Node:
        return Node("component" if name in self.tree.events else "folded", shortened(name))

    def of(self, top: str, most: int) -> Node:
        root, room = self._leaf(top), most - 1
        waiting = deque([(root, top, 0)])
        while waiting:
            node, name, depth = waiting.popleft()
            if node.kind != "folded":
                continue
            inputs = self.tree.branches(name)
            if name in self.drawn or depth == _DEEPEST or (depth and len(inputs) - 1 > room):
                self.is_folded = True
                continue
            self.drawn.add(name)
            gate, shown = (
                self.tree.gates[name],
                inputs if len(inputs) - 1 <= room else inputs[:room],
            )
            (node.kind, node.sign), node.needed = _look(gate), gate.needed
            node.parts = list(map(self._leaf, shown))
            waiting += [(x, each, depth + 1) for x, each in zip(node.parts, shown, strict=True)]
            if len(shown) < len(inputs):
                self.is_folded = True
                node.parts.append(Node("folded", f"{len(inputs) - len(shown)} more"))
            room -= len(node.parts) - 1
        return root


def dynamic_tree(tree: Any, *, most: int = 16, ax: Axes | None = None) -> Axes:
    """The gates of a `relsym.dynamic.DynamicTree` or a loaded Galileo file. A name is a failure.

    Dependencies and restrictions stand below the tree. Past `most` leaves, and where it has been
    drawn already, a gate has a transfer triangle in place of its branches.
    """
    tree = tree.system if isinstance(tree, LoadedModel) else tree
    if not isinstance(tree, DynamicTree):
        raise InputError(f"tree must be a DynamicTree or a Galileo model; got {tree!r:.60}")
    most, outline, canvas = _arguments.single_count("most", most, 2, 1000), _Outline(tree), Canvas()
    root = outline.of(tree.top, most)
    _place(canvas, root, 0, 0)
    sides = [
        name
        for name, gate in tree.gates.items()
        if gate.kind in (*DEPENDENCIES, *RESTRICTIONS) and name not in outline.drawn
    ]
    left, top, levels = 0.0, -_LEVEL * _depth(root), 0
    for name in sides[:most]:
        node = outline.of(name, max(most // 3, 2))
        if left and left + _width(node) > max(_width(root), _LEAST_ROW):
            left, top, levels = 0.0, top - _LEVEL * levels, 0
        _place(canvas, node, left, top)
        left, levels = left + _width(node) + 0.3, max(levels, _depth(node))
    kinds = {tree.kind(name) for name in outline.drawn}
    for is_needed, note in (
        (kinds & _PRIORITIES.keys(), "≤ marks a priority gate, whose inputs count from the left"),
        (kinds.intersection(DEPENDENCIES), "The first input of a dependency is its trigger"),
        (outline.is_folded, "A triangle stands for branches that are not drawn there"),
        (sides[most:], f"{len(sides) - most} more dependencies and restrictions are not drawn"),
    ):
        if is_needed:
            canvas.note(note)
    return canvas.render(ax)
