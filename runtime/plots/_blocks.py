"""Reliability block diagrams."""

from typing import Any

from matplotlib.axes import Axes

from relsym.plots import _style
from relsym.plots._canvas import BOX_HEIGHT, Canvas, box_width
from relsym.plots._graphs import MOST_NODES, network
from relsym.plots._outline import Node, outline, structure_of

_GAP = 0.24
_ROW_GAP = 0.14


def structure(s: Any, *, most: int = 40, ax: Axes | None = None) -> Axes:
    """A block diagram of a `Structure` or a loaded model: it works if a path leads through.

    A network is drawn as its graph. Past `most` blocks, whole gates are drawn as grey blocks.

    Examples
    --------
    >>> from relsym import Structure
    >>> ax = structure(Structure.parse("pump & atleast(2, a, b, c)"))
    >>> sorted(text.get_text() for text in ax.texts)
    ['2 of 3', 'a', 'b', 'c', 'pump']
    """
    s = structure_of(s)
    gates = s.gates
    is_plain = all(not each.operands for each in gates[:-1])
    if gates[-1].operator == "network" and is_plain and len(gates[-1].detail.nodes) <= MOST_NODES:
        return network(s).render(ax)
    root, folded = outline(s, most)
    canvas = Canvas()
    width, _ = _size(root)
    _place(canvas, root, 0, 0)
    for start, end in ((0, -_GAP), (width, width + _GAP)):
        canvas.line((start, 0), (end, 0))
        canvas.circle((end, 0), 0.04, _style.INK)
    if folded:
        canvas.note("A grey block stands for several components")
    return canvas.render(ax)


def _text(node: Node) -> str:
    if node.kind == "constant":
        state = "works" if node.needed else "failed"
        return f"{node.text}: {state}" if node.text else f"always {state}"
    return node.text


def _voter(node: Node) -> str:
    """What stands at the exit of a group that is not simply parallel."""
    return {"atleast": f"{node.needed} of {node.count}", "xor": "odd", "not": "not"}.get(
        node.kind, ""
    )


def _size(node: Node) -> tuple[float, float]:
    if not node.parts:
        return box_width(_text(node)), BOX_HEIGHT
    widths, heights = zip(*map(_size, node.parts), strict=True)
    if node.kind == "and":
        return sum(widths) + _GAP * (len(widths) - 1), max(heights)
    voter = box_width(_voter(node)) + _GAP / 2 if _voter(node) else 0
    frame = _ROW_GAP if node.kind == "not" else 0
    return max(widths) + 2 * _GAP + voter, sum(heights) + _ROW_GAP * (len(heights) - 1) + frame


def _place(canvas: Canvas, node: Node, left: float, middle: float) -> None:
    width, height = _size(node)
    if not node.parts:
        grey = {"facecolor": _style.PALE_GREY, "edgecolor": _style.GREY}
        look = {"component": {}, "constant": {**grey, "facecolor": "white"}}.get(node.kind, grey)
        canvas.box((left + width / 2, middle), _text(node), 0.03, **look)
    elif node.kind == "and":
        for index, part in enumerate(node.parts):
            if index:
                canvas.line((left - _GAP, middle), (left, middle))
            _place(canvas, part, left, middle)
            left += _size(part)[0] + _GAP
    else:
        _place_group(canvas, node, left, middle, width, height)


def _place_group(
    canvas: Canvas, node: Node, left: float, middle: float, width: float, height: float
) -> None:
    inner = max(_size(part)[0] for part in node.parts)
    right = left + inner + 2 * _GAP
    top = middle + height / 2
    if node.kind == "not":
        # The frame shows how far the negation reaches.
        corners = [
            (left + 0.1, top),
            (right, top),
            (right, top - height),
            (left + 0.1, top - height),
        ]
        canvas.line(*corners, corners[0], edgecolor=_style.GREY, linestyle=":")
        top -= _ROW_GAP / 2
    for part in node.parts:
        part_width, part_height = _size(part)
        start, level = left + _GAP + (inner - part_width) / 2, top - part_height / 2
        canvas.line((left, middle), (left, level), (start, level))
        canvas.line((start + part_width, level), (right, level), (right, middle))
        _place(canvas, part, start, level)
        top -= part_height + _ROW_GAP
    if voter := _voter(node):
        canvas.line((right, middle), (left + width, middle))
        centre = (left + width - box_width(voter) / 2, middle)
        canvas.box(centre, voter, BOX_HEIGHT / 2, facecolor="white", edgecolor=_style.INK)
