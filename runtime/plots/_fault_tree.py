"""Fault trees, with the usual symbols."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.path import Path

from relsym.diagrams import without_networks
from relsym.plots import _style
from relsym.plots._canvas import BOX_HEIGHT, Canvas, box_width
from relsym.plots._outline import Node, outline, structure_of

_LEVEL = 1.12
_GAP = 0.1
_SYMBOL = 0.2

_MOVE, _LINE, _CURVE = Path.MOVETO, Path.LINETO, Path.CURVE3
# Each symbol has its top at (0, 0), and is 2 wide and 2 high.
_AND = Path(
    [(-1, -2), (-1, -1), (-1, 0), (0, 0), (1, 0), (1, -1), (1, -2), (-1, -2)],
    [_MOVE, _LINE, _CURVE, _CURVE, _CURVE, _CURVE, _LINE, _LINE],
)
_OR = Path(
    [(-1, -2), (-1.1, -0.5), (0, 0), (1.1, -0.5), (1, -2), (0, -1.3), (-1, -2)],
    [_MOVE, *[_CURVE] * 6],
)
_TRANSFER = Path([(0, 0), (0.8, -1.3), (-0.8, -1.3), (0, 0)])
_HOUSE = Path([(0, 0), (0.7, -0.6), (0.7, -1.4), (-0.7, -1.4), (-0.7, -0.6), (0, 0)])


def fault_tree(s: Any, *, most: int = 16, ax: Axes | None = None) -> Axes:
    """The fault tree of a `Structure` or a loaded model, in which a name is a failure.

    Past `most` leaves, a gate is drawn with a transfer triangle in place of its branches.
    """
    root, folded = outline(without_networks(structure_of(s)).dual(), most)
    root.text = root.text or "System fails"
    canvas = Canvas()
    _place(canvas, root, 0, 0)
    if folded:
        canvas.note("A triangle stands for branches that are not drawn")
    return canvas.render(ax)


def _text(node: Node) -> str:
    if node.kind == "constant":
        return f"{node.text}: " * bool(node.text) + str(bool(node.needed)).lower()
    return node.text


def _width(node: Node) -> float:
    return max(box_width(_text(node)) + _GAP, sum(map(_width, node.parts)))


def _place(canvas: Canvas, node: Node, left: float, top: float) -> float:
    """Draw the node's branch, and return where its top is."""
    start = left + (_width(node) - sum(map(_width, node.parts))) / 2
    tops = []
    for part in node.parts:
        tops.append(_place(canvas, part, start, top - _LEVEL))
        start += _width(part)
    half = box_width(_text(node)) / 2
    x = (tops[0] + tops[-1]) / 2 if tops else left + _width(node) / 2
    x = min(max(x, left + half), left + _width(node) - half)
    below = top - BOX_HEIGHT - 0.08
    canvas.line((x, top), (x, below))
    if _text(node):
        grey = {"facecolor": _style.PALE_GREY, "edgecolor": _style.GREY}
        look = {} if node.kind == "component" else grey
        canvas.box((x, top - BOX_HEIGHT / 2), _text(node), 0.03, **look)
    for each in tops:
        bar = top - _LEVEL + 0.14
        canvas.line((x, below), (x, bar), (each, bar), (each, top - _LEVEL))
    _symbol(canvas, node, x, below)
    return x


def _symbol(canvas: Canvas, node: Node, x: float, top: float) -> None:
    if node.kind == "component":
        canvas.circle((x, top - 0.13), 0.13)
    elif node.kind in ("not", "box"):
        look = {"facecolor": "white", "edgecolor": _style.INK}
        canvas.box((x, top - BOX_HEIGHT / 2), node.sign or "not", 0.17, **look)
    else:
        shape = {"and": _AND, "folded": _TRANSFER, "constant": _HOUSE}.get(node.kind, _OR)
        placed = Path(np.asarray(shape.vertices) * _SYMBOL + (x, top), shape.codes)
        canvas.shape(placed, facecolor="white")
        sign = {"and": "&", "or": "≥1", "xor": "odd", "atleast": f"≥{node.needed}"}.get(node.kind)
        if sign := node.sign or sign:
            canvas.text((x, top - 1.05 * _SYMBOL), sign)
