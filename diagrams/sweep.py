"""An order of a network's links that keeps the frontier narrow.

The frontier holds the nodes that have both a link that is decided and a link that is not.
"""

import heapq
from collections.abc import Sequence
from itertools import accumulate

from relsym.models.network import Network

_Neighbours = Sequence[dict[int, None]]


def _breadth_first(neighbours: _Neighbours, start: int) -> list[int]:
    order, seen = [start], {start}
    for node in order:
        new = [each for each in neighbours[node] if each not in seen]
        seen.update(new)
        order += new
    return order


def _greedy(neighbours: _Neighbours, start: int) -> list[int]:
    """Always take the node that widens the frontier least."""
    rank = {node: index for index, node in enumerate(_breadth_first(neighbours, start))}
    unplaced = [len(each) for each in neighbours]
    closes = [0] * len(neighbours)
    placed: dict[int, None] = {}
    candidates = [(0, 0, start)]
    while candidates:
        node = heapq.heappop(candidates)[-1]
        if node in placed:
            continue
        placed[node] = None
        for each in neighbours[node]:
            unplaced[each] -= 1
        changed = [each for each in neighbours[node] if each not in placed]
        for each in (node, *neighbours[node]):
            if each in placed and unplaced[each] == 1:
                changed.append(next(other for other in neighbours[each] if other not in placed))
                closes[changed[-1]] += 1
        for each in changed:
            heapq.heappush(candidates, ((unplaced[each] > 0) - closes[each], rank[each], each))
    return list(placed)


def _cost(network: Network, links: list[int]) -> int:
    first: dict[int, int] = {}
    last = {}
    for step, link in enumerate(links):
        for node in network.links[link]:
            first.setdefault(node, step)
            last[node] = step
    change = [0] * len(links)
    for node in first:
        change[first[node]] += 1
        change[last[node]] -= 1
    return sum(3 ** min(width, 100) for width in accumulate(change))


def link_order(network: Network) -> list[int]:
    """The links that could matter, in order. There are none if nothing joins the terminals."""
    useful = {
        link: (start, end)
        for link, (start, end) in enumerate(network.links)
        if start != end
        and not (network.directed and (end == network.source or start == network.target))
    }
    neighbours: list[dict[int, None]] = [{} for _ in network.nodes]
    for start, end in useful.values():
        neighbours[start][end] = neighbours[end][start] = None
    around_source = _breadth_first(neighbours, network.source)
    if network.target not in around_source:
        return []

    def links_by(nodes: list[int]) -> list[int]:
        rank = {node: index for index, node in enumerate(nodes)}
        joined = (link for link, ends in useful.items() if ends[0] in rank)
        return sorted(joined, key=lambda link: sorted(map(rank.__getitem__, useful[link]))[::-1])

    starts = dict.fromkeys([network.source, around_source[-1]])
    sweeps = (rule(neighbours, start) for start in starts for rule in (_breadth_first, _greedy))
    return min(map(links_by, sweeps), key=lambda links: _cost(network, links))
