"""Event trees: a column for each functional event, and a row for each path."""

from itertools import accumulate, groupby
from typing import Any

from matplotlib.axes import Axes

from relsym import _arguments
from relsym.models.errors import InputError, suggestion
from relsym.models.event_trees import EventTree, Route
from relsym.plots import _style
from relsym.plots._canvas import Canvas, box_width, text_width

_ROW = 0.42
_GAP = 0.12


def event_tree(
    model: Any, initiating_event: str | None = None, *, most: int = 48, ax: Axes | None = None
) -> Axes:
    """The paths from an initiating event of a loaded model to its sequences.

    The initiating event may be left out if there is only one. The first `most` paths are drawn.
    """
    trees = getattr(getattr(model, "description", model), "event_trees", None)
    if not trees:
        raise InputError(f"model must be loaded from a file of event trees; got {repr(model)[:60]}")
    start = next(iter(trees)) if initiating_event is None and len(trees) == 1 else initiating_event
    if start not in trees:
        raise InputError(f"no initiating event is named {start!r}{suggestion(start, trees)}")
    tree: EventTree = trees[start]
    routes = tree.routes[: _arguments.single_count("most", most, 1)]
    steps = [_steps(tree, route) for route in routes]
    headers = [_style.shortened(each) for each in (str(start), *tree.functional_events)]
    widths = [box_width(each) for each in headers]
    for column, label in (each for route in steps for each in route):
        widths += [0.0] * (column + 1 - len(widths))
        widths[column] = max(widths[column], box_width(label))
    lefts = [0.0, *accumulate(each + _GAP for each in widths)]

    canvas = Canvas()
    grey = {"facecolor": _style.PALE_GREY, "edgecolor": _style.GREY}
    for column, header in enumerate(headers):
        look = grey if column else {}
        canvas.box((lefts[column] + widths[column] / 2, 1.5 * _ROW), header, 0.03, **look)
    # A fork lies on the row of its first path, so the uppermost way is a straight line.
    pending = [(0, list(range(len(routes))))]
    canvas.line((0, 0), (lefts[-1], 0))
    while pending:
        depth, rows = pending.pop()
        for step, group in groupby(rows, lambda row: steps[row][depth : depth + 1]):  # noqa: B023
            below = list(group)
            y = -_ROW * below[0]
            if not step:
                continue
            column, label = step[0]
            canvas.line((lefts[column], -_ROW * rows[0]), (lefts[column], y), (lefts[-1], y))
            canvas.text((lefts[column] + _GAP / 2 + text_width(label) / 2, y + 0.11), label)
            pending.append((depth + 1, below))
    for row, route in enumerate(routes):
        name = _style.shortened(route.sequence)
        canvas.box((lefts[-1] + box_width(name) / 2, -_ROW * row), name)
    if len(routes) < len(tree.routes):
        canvas.note(f"The first {len(routes)} of {len(tree.routes):,} paths")
    return canvas.render(ax)


def _steps(tree: EventTree, route: Route) -> list[tuple[int, str]]:
    """The column and the label of each fork. One that comes out of its turn bears its name."""
    found, column = [], 0
    for place, state in route.forks:
        column = max(column, place) + 1
        own = column == place + 1
        found.append(
            (
                column,
                _style.shortened(state if own else f"{tree.functional_events[place]}: {state}"),
            )
        )
    return found
