"""The diagram of a network, by a frontier method that lists no paths.

Links are decided one at a time. All that matters of the decisions so far is which nodes of the
frontier lead to which, so histories that agree on that are merged into one *state*. A state is a
row of bit masks. The mask in a node's column has a bit for each node that it leads to; column 0
belongs to the source, and bit 0 to the target. The states of one step are handled together.
"""

from collections import Counter
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from relsym.diagrams.budget import Budget, TooLargeError
from relsym.diagrams.sweep import link_order
from relsym.diagrams.table import FAILS, TERMINALS, WORKS, Indices, Rows, indices
from relsym.models.network import Network

WIDEST_FRONTIER = 63
_MIXERS = np.array([pow(0x9E3779B97F4A7C15, 2 * i + 1, 1 << 64) for i in range(64)], np.uint64)

_States: TypeAlias = NDArray[np.unsignedinteger[Any]]


class NetworkDiagram(NamedTuple):
    elements: list[int]
    """The element of the network that each level tests."""
    rows: Rows


class _Step(NamedTuple):
    """One decision. Nodes go by their column."""

    element: int
    entering: list[tuple[int, int]]
    """(column, node) for those that join the frontier: anyhow before a link, or if they work."""
    arcs: list[tuple[int, int]]
    no_more_entries: list[int]
    no_more_exits: list[int]


def _plan(network: Network) -> tuple[list[_Step], int]:
    """The decisions in order, and how many columns they use."""
    links = link_order(network)

    def arcs_of(link: int) -> list[tuple[int, int]]:
        return [network.links[link], network.links[link][::-1]][: 1 if network.directed else 2]

    exits = Counter(start for link in links for start, _ in arcs_of(link))
    entries = Counter(end for link in links for _, end in arcs_of(link))
    element_of = {node: len(network.links) + i for i, node in enumerate(network.failing_nodes)}
    column: dict[int, int] = {}
    free, steps, width = list(range(WIDEST_FRONTIER, 0, -1)), [], 1
    for link in links:
        ends, entering = network.links[link], []
        for node in (each for each in ends if each not in column):
            if not free:
                raise TooLargeError(
                    f"the network is too meshed: its frontier has over {WIDEST_FRONTIER} nodes"
                )
            column[node] = free.pop()
            width = max(width, column[node] + 1)
            if node in element_of:
                steps.append(_Step(element_of[node], [(column[node], node)], [], [], []))
            else:
                entering.append((column[node], node))
        for start, end in arcs_of(link):
            exits[start] -= 1
            entries[end] -= 1
        arcs = [(column[start], column[end]) for start, end in arcs_of(link)]
        spent = ([column[node] for node in ends if not left[node]] for left in (entries, exits))
        steps.append(_Step(link, entering, arcs, *spent))
        free += [column.pop(node) for node in ends if not entries[node] and not exits[node]]
    return steps, width


def _branches(states: _States, step: _Step, network: Network) -> _States:
    """The states if the element works, and after them those if it fails; a column to a row."""
    count, mask = states.shape[1], states.dtype.type
    both = np.concatenate([states, states], axis=1)
    working = both[:, :count]
    for column, node in step.entering:
        entered = both if step.arcs else working
        entered[column] = 1 << column | (node == network.target)
        if node == network.source:
            entered[0] = 1 << column
    for start, end in step.arcs:
        working |= (working >> mask(start) & mask(1)) * working[end]
    # Forget what can no longer matter, so that more states agree: ways to nodes that the source
    # reaches anyhow, and all other ways from nodes that lead to the target.
    both[1:] &= ~both[0]
    both &= ((both & mask(1)) - mask(1)) | mask(1)
    both[step.no_more_entries] = 0
    both &= ~mask(sum(1 << column for column in step.no_more_exits))
    return both


def _distinct(states: _States) -> tuple[_States, Indices]:
    """The distinct states, and the place of each given one among them."""
    key = np.zeros(states.shape[1], np.uint64)
    for column, mixer in zip(states, _MIXERS, strict=False):
        key += column * mixer
    order = np.argsort(key)
    ranked = states.take(order, axis=1)
    # Comparing whole states makes a clash of keys harmless: it only leaves twins unmerged.
    new = np.ones(len(order), bool)
    new[1:] = (ranked[:, 1:] != ranked[:, :-1]).any(axis=0)
    place = np.empty(len(order), np.int32)
    place[order] = np.cumsum(new) - 1
    return ranked.compress(new, axis=1), place


def _reduce(outcomes: list[tuple[Indices, Indices]]) -> Rows:
    """Drop the decisions that change nothing and merge equal ones, from the last step up."""
    columns = [[indices([-1, -1])], [indices([FAILS, WORKS])], [indices([FAILS, WORKS])]]
    row_of, filled = indices([FAILS, WORKS, FAILS]), TERMINALS
    for level in reversed(range(len(outcomes))):
        high, low = (row_of[each] for each in outcomes[level])
        matters = high != low
        pairs = high[matters].astype(np.int64) << 32 | low[matters]
        pairs, place = np.unique(pairs, return_inverse=True)
        low[matters] = filled + place
        row_of = np.concatenate([row_of[:TERMINALS], low])
        filled += len(pairs)
        added = np.full(len(pairs), level), pairs >> 32, pairs & 0xFFFFFFFF
        for column, values in zip(columns, added, strict=True):
            column.append(indices(values))
    level_of, highs, lows = map(np.concatenate, columns)
    return Rows(level_of, highs, lows, row_of[TERMINALS:])


def network_diagram(network: Network, perfect: frozenset[int], budget: Budget) -> NetworkDiagram:
    """When the target is reached. The elements in `perfect` always work, and no row tests them."""
    steps, width = _plan(network)
    states = np.zeros((width, 1), np.min_scalar_type((1 << width) - 1))
    outcomes, entered, total = [], set[int](), 0
    for index, step in enumerate(steps):
        budget.report(
            f"sweeping the network: step {index + 1:,} of {len(steps):,}, {total:,} nodes"
        )
        count = states.shape[1]
        total += count
        # One step holds several copies of its states, which can outweigh all the nodes.
        budget.require(max(total, states.nbytes // 4), "the network's decision diagram")
        both = _branches(states, step, network)
        entered.update(node for _, node in step.entering)
        joined = both[0] & 1 == 1
        undecided = ~joined
        if network.source in entered:
            undecided &= both[0] != 0
        if network.target in entered:
            undecided &= np.bitwise_or.reduce(both, axis=0) & 1 == 1
        if step.element in perfect:
            undecided[count:] = False
        states, place = _distinct(both.compress(undecided, axis=1))
        outcome = indices(joined)
        outcome[undecided] = TERMINALS + place
        high, low = outcome[:count], outcome[count:]
        outcomes.append((high, high if step.element in perfect else low))
    return NetworkDiagram([step.element for step in steps], _reduce(outcomes))
