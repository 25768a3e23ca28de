"""Drawings of graphs: networks, and the states of a Markov chain."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.path import Path
from scipy.sparse.csgraph import shortest_path

from relsym import _arguments
from relsym.loading import LoadedModel
from relsym.models.markov import MarkovChain, require_chain
from relsym.models.structure import Structure
from relsym.plots import _style
from relsym.plots._canvas import BOX_HEIGHT, Canvas, box_width, text_width
from relsym.plots._style import shortened

MOST_NODES = 100

_ROUND = BOX_HEIGHT / 2
_ON_WHITE = {"facecolor": "white", "edgecolor": "none", "pad": 1.2}
_GREEK = {"lambda": "λ", "mu": "μ"}


def state_graph(chain: Any, *, most: int = 24, ax: Axes | None = None) -> Axes:
    """The states and rates of a `MarkovChain` or a loaded Markov model.

    Failed states are red, and a short arrow marks each initial one. A chain of more than `most`
    states is drawn as far as that many reach from its start.

    Examples
    --------
    >>> from relsym import MarkovChain
    >>> ax = state_graph(MarkovChain([("up", "down", "2*lambda")], initial="up", failed=["down"]))
    >>> sorted(text.get_text() for text in ax.texts)
    ['2·λ', 'down', 'up']
    """
    chain = require_chain(chain.system if isinstance(chain, LoadedModel) else chain)
    states = _nearest_states(chain, _arguments.single_count("most", most, 1, MOST_NODES))
    index = {state: position for position, state in enumerate(states)}
    rates = defaultdict(list)
    for source, target, rate in chain.transitions:
        if source in index and target in index:
            rates[index[source], index[target]].append(str(rate))
    labels = {ends: _rate_text(" + ".join(each), chain) for ends, each in rates.items()}
    names = [shortened(each) for each in states]
    failed = [index[each] for each in chain.failed if each in index]
    length = max(map(box_width, names)) + max([0.5, *map(text_width, labels.values())]) + 0.45
    places = length * _layout(len(states), list(rates), 0, failed or [len(states) - 1])

    canvas = Canvas()
    for (start, end), label in labels.items():
        bend = 0.16 if (end, start) in labels else _detour(places, start, end)
        curve = _arc(places[start], places[end], bend)
        clear = _outside(curve, places[start], names[start]) & _outside(
            curve, places[end], names[end]
        )
        _arrow(canvas, curve[clear] if clear.sum() > 1 else curve)
        canvas.text(curve[len(curve) // 2], label, bbox=_ON_WHITE)
    for position, (state, name) in enumerate(zip(states, names, strict=True)):
        red = {"facecolor": _style.PALE_RED, "edgecolor": _style.RED}
        canvas.box(places[position], name, _ROUND, **(red if position in failed else {}))
        if chain.initial.get(state):
            tip = places[position] - (box_width(name) / 2 + 0.02, 0)
            _arrow(canvas, np.array([tip - (0.28, 0), tip]))
    if len(states) < len(chain.states):
        canvas.note(f"The {len(states)} of {len(chain.states)} states that are nearest the start")
    return canvas.render(ax)


def network(s: Structure) -> Canvas:
    """A structure that is one network of plain components."""
    top = s.gates[-1]
    graph = top.detail
    elements = [s.gates[row] for row in top.operands]
    names = [shortened(each.detail) if each.operator == "component" else "" for each in elements]
    failing = dict(zip(graph.failing_nodes, names[len(graph.links) :], strict=True))
    nodes = [failing.get(at) or shortened(name) for at, name in enumerate(graph.nodes)]
    length = max(map(box_width, nodes)) + max(map(box_width, names or [""])) + 0.65
    places = length * _layout(len(nodes), graph.links, graph.source, [graph.target])

    canvas = Canvas()
    totals, drawn = Counter(map(frozenset, graph.links)), Counter[frozenset[int]]()
    for (start, end), name in zip(graph.links, names, strict=False):
        pair = frozenset((start, end))
        offset = (drawn[pair] - (totals[pair] - 1) / 2) * (box_width(name) + 0.2) / length
        drawn[pair] += 1
        if start == end:
            continue
        bend = offset * np.sign(end - start) or _detour(places, start, end)
        curve = _arc(places[start], places[end], bend)
        if graph.directed:
            _arrow(canvas, curve[: max(2, np.argmin(_outside(curve, places[end], nodes[end])))])
        else:
            canvas.line(*curve)
        if name:
            canvas.box(curve[len(curve) // 2], name)
    for at, name in enumerate(nodes):
        look: dict[str, Any] = {} if at in failing else {"facecolor": "white"}
        if at in (graph.source, graph.target):
            look |= {"edgecolor": _style.INK, "linewidth": 2}
        canvas.box(places[at], name, _ROUND, **{"edgecolor": _style.GREY, **look})
    return canvas


def _nearest_states(chain: MarkovChain, most: int) -> list[Any]:
    onward = defaultdict(list)
    for source, target, _ in chain.transitions:
        onward[source].append(target)
    order = [state for state, share in chain.initial.items() if share]
    seen = set(order)
    for state in order:
        if len(order) >= most:
            break
        new = [each for each in dict.fromkeys(onward[state]) if each not in seen]
        seen.update(new)
        order += new
    return [*order, *(each for each in chain.states if each not in seen)][:most]


def _rate_text(text: str, chain: MarkovChain) -> str:
    for name, letter in _GREEK.items():
        if letter not in chain.parameters:
            text = re.sub(rf"\b{name}(?![^\W\d_])", letter, text)
    return shortened(text.replace("**", "^").replace("*", "·"))


def _layout(count: int, edges: Sequence[tuple[int, int]], first: int, last: list[int]) -> Any:
    """Places whose distances follow those in the graph, with `first` to the left of `last`."""
    linked = np.zeros((count, count))
    for start, end in edges:
        linked[start, end] = start != end
    steps = shortest_path(linked, directed=False, unweighted=True)
    steps[np.isinf(steps)] = steps[np.isfinite(steps)].max() + 1
    # Columns by the distance from the first node look tidiest, but may be a poor local minimum.
    ranks = [np.sum(steps[first, :at] == steps[first, at]) for at in range(count)]
    widths = np.sum(steps[first][:, None] == steps[first], axis=1)
    columns = np.column_stack([steps[first], (widths - 1) / 2 - ranks])
    least, places = _relaxed(steps, columns)
    for start in np.random.default_rng(0).normal(size=(6, count, 2)):
        stress, other = _relaxed(steps, start)
        if stress < 0.9 * least - 1e-6:
            least, places = stress, other
    x, y = places[last].mean(0) - places[first]
    angle = np.arctan2(y, x) if np.hypot(x, y) > 0.1 else 0.0
    places = places @ np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    apart = np.linalg.norm(places[:, None] - places, axis=2) + np.eye(count)
    return places / np.clip(apart.min(), 0.4, 1)


def _relaxed(steps: Any, places: Any) -> tuple[float, Any]:
    """Stress majorisation: the stress that is left, and the places."""
    weights = np.divide(1, steps**2, out=np.zeros_like(steps), where=steps > 0)
    inverse = np.linalg.pinv(np.diag(weights.sum(1)) - weights)
    for _ in range(150):
        gaps = places[:, None] - places
        distances = np.maximum(np.hypot(gaps[..., 0], gaps[..., 1]), 1e-9)
        places = inverse @ np.einsum("ij,ijk->ik", weights * steps / distances, gaps)
    return float(np.sum(weights * (distances - steps) ** 2)), places


def _detour(places: Any, start: int, end: int) -> float:
    """How much an edge must bend so as not to run through another node."""
    between = _arc(places[start], places[end], 0)
    others = np.delete(places, [start, end], axis=0)
    return 0.22 if (np.linalg.norm(others[:, None] - between, axis=2) < 0.35).any() else 0.0


def _arc(start: Any, end: Any, bend: float) -> Any:
    """Points of a parabola that bulges to the left of its way by `bend` times its length."""
    along = np.linspace(0, 1, 101)[:, None]
    left = np.array([start[1] - end[1], end[0] - start[0]])
    return start + along * (end - start) + 4 * bend * along * (1 - along) * left


def _outside(curve: Any, centre: Any, name: str) -> Any:
    beyond = np.abs(curve - centre) - (box_width(name) / 2 - _ROUND, 0)
    return np.linalg.norm(np.maximum(beyond, 0), axis=1) > _ROUND + 0.02


def _arrow(canvas: Canvas, curve: Any) -> None:
    canvas.line(*curve)
    tip, way = curve[-1], curve[-1] - curve[max(-5, -len(curve))]
    way = way / max(np.linalg.norm(way), 1e-9)
    side = np.array([-way[1], way[0]])
    head = [tip, tip - 0.11 * way + 0.035 * side, tip - 0.11 * way - 0.035 * side, tip]
    canvas.shape(Path(head), facecolor=_style.INK, linewidth=0.5)
