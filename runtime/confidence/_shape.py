"""A monotone structure as the searches need it: conditioned, cut into parts, or tabulated."""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from relsym.confidence._bound import Chances
from relsym.diagrams.table import FAILS, WORKS

_PRIME = 2**127 - 1
Node = tuple[int, int, int]


class Shape:
    """A reduced ordered decision diagram in which each level is a position of some type.

    A node is (level, child if the position works, child if it fails). Nodes are numbered from 2,
    after `FAILS` and `WORKS`, the deepest level first.
    """

    def __init__(self, nodes: Sequence[Node], root: int, level_types: Sequence[int]) -> None:
        used = {root}
        for number in range(root, 1, -1):
            if number in used:
                used.update(nodes[number - 2][1:])
        kept = sorted(used - {FAILS, WORKS}, key=lambda number: -nodes[number - 2][0])
        renumbered = {FAILS: FAILS, WORKS: WORKS} | {old: new for new, old in enumerate(kept, 2)}
        levels = sorted({nodes[number - 2][0] for number in kept})
        rank = {level: place for place, level in enumerate(levels)}
        self.nodes = [
            (rank[level], renumbered[high], renumbered[low])
            for level, high, low in (nodes[number - 2] for number in kept)
        ]
        self.root = renumbered[root]
        self.level_types = [level_types[level] for level in levels]
        self.positions = Counter(self.level_types)
        """How many positions each type fills, for the types that matter."""
        self.corners = math.prod(count + 1 for count in self.positions.values())

    @cached_property
    def dual(self) -> "Shape":
        """The shape with working and failing exchanged, in the units and in the system."""

        def flip(number: int) -> int:
            return number ^ 1 if number < 2 else number

        nodes = [(level, flip(low), flip(high)) for level, high, low in self.nodes]
        return Shape(nodes, flip(self.root), self.level_types)

    def given(self, failed: Iterable[int] = (), perfect: Iterable[int] = ()) -> "Shape":
        """What is left when some types always fail and others never do."""
        fixed = frozenset(failed), frozenset(perfect)
        return _conditioned(self, *fixed) if any(fixed) else self

    def chances(self, hazards: Mapping[int, float]) -> Chances:
        units = {kind: Chances.of(hazards.get(kind, 0.0)) for kind in self.positions}
        return Chances(*self.chances_of(units))

    def chances_of(self, units: Mapping[int, Any]) -> tuple[Any, Any]:
        """The reliability and its complement, from that pair for each type. Arrays will do."""
        pairs = [units[kind] for kind in self.level_types]
        return self._values(pairs, 0.0, 1.0)[self.root], self._values(pairs, 1.0, 0.0)[self.root]

    def sensitivities(self, hazards: Mapping[int, float]) -> dict[int, float]:
        """The derivative of the unreliability by each type's hazard."""
        units = [Chances.of(hazards[kind]) for kind in self.level_types]
        values = self._values(units, 1.0, 0.0)
        if values[self.root] > 0.5:
            values = self._values(units, 0.0, -1.0)
        found = dict.fromkeys(self.positions, 0.0)
        for kind, loss in zip(self.level_types, self._losses(units, values), strict=True):
            found[kind] += loss
        return found

    @cached_property
    def series_groups(self) -> list[Counter[int]]:
        """The types of each group of positions that only ever act as one series string.

        Such positions do the same harm when they fail. That is an identity of polynomials, which
        is tested at one random point modulo a 127-bit prime.
        """
        draw = random.Random(0)
        units = [(p, 1 - p) for p in (draw.randrange(_PRIME) for _ in self.level_types)]
        losses = self._losses(units, self._values(units, 1, 0, _PRIME), _PRIME)
        groups: dict[int, Counter[int]] = defaultdict(Counter)
        for kind, loss in zip(self.level_types, losses, strict=True):
            groups[loss % _PRIME][kind] += 1
        return [group for group in groups.values() if len(group) > 1]

    @cached_property
    def parts(self) -> tuple[bool, list["Shape"]]:
        """Whether the shape is a series (or else a parallel) of parts with no type in common."""
        depth = len(self.level_types)
        entered = [depth] * (len(self.nodes) + 2)
        for level, high, low in self.nodes:
            entered[high] = entered[low] = level
        # A cut above a level must be crossed by one node, one terminal and no type.
        change = [0] * (depth + 2)
        last = {kind: level for level, kind in enumerate(self.level_types)}
        spans = [(entered[number], node[0]) for number, node in enumerate(self.nodes[:-1], 2)]
        for start, end in [*spans, *enumerate(last[kind] for kind in self.level_types)]:
            change[start + 1] += 1
            change[end + 1] -= 1
        crossing = list(accumulate(change))
        lowest = min(max(entered[:2]), depth - 1)
        cuts = [0, *(level for level in range(1, lowest + 1) if crossing[level] == 1), depth]
        series = entered[FAILS] < entered[WORKS]
        if len(cuts) == 2:
            return series, [self]
        ends = {node[0]: number for number, node in enumerate(self.nodes, 2)} | {depth: 1}
        onward = WORKS if series else FAILS
        return series, [self._slice(ends[top], ends[cut], onward) for top, cut in pairwise(cuts)]

    @cached_property
    def signature(self) -> tuple[Any, Any]:
        """The chances of failing and of working, given how many positions of each type failed."""
        axes = {kind: axis for axis, kind in enumerate(self.positions, 1)}
        # For each node still open, the number of ways to reach it with each count of failures.
        ways = {self.root: np.ones([1] * (len(axes) + 1))}
        for level, kind in enumerate(self.level_types):
            reached: dict[int, Any] = defaultdict(float)
            for number, counts in ways.items():
                node = self.nodes[number - 2] if number > 1 else None
                children = node[1:] if node and node[0] == level else (number, number)
                nothing = np.zeros_like(counts.take([0], axes[kind]))
                reached[children[0]] += np.concatenate([counts, nothing], axes[kind])
                reached[children[1]] += np.concatenate([nothing, counts], axes[kind])
            ways = reached
        total = ways[FAILS] + ways[WORKS]
        return (ways[FAILS] / total).ravel(), (ways[WORKS] / total).ravel()

    def _slice(self, top: int, below: int, onward: int) -> "Shape":
        def moved(number: int) -> int:
            return number if number < 2 else onward if number == below else number - below + 1

        nodes = [
            (level, moved(high), moved(low)) for level, high, low in self.nodes[below - 1 : top - 1]
        ]
        return Shape(nodes, moved(top), self.level_types)

    def _values(self, units: Sequence[Any], failed: Any, works: Any, modulus: int = 0) -> list[Any]:
        values = [failed, works]
        for level, high, low in self.nodes:
            value = units[level][0] * values[high] + units[level][1] * values[low]
            values.append(value % modulus if modulus else value)
        return values

    def _losses(self, units: Sequence[Any], values: Sequence[Any], modulus: int = 0) -> list[Any]:
        """How much the root's value grows when each position is made to fail."""
        reached: list[Any] = [0] * len(values)
        reached[self.root] = 1
        losses: list[Any] = [0] * len(units)
        for number in range(self.root, 1, -1):
            level, high, low = self.nodes[number - 2]
            weight = reached[number] % modulus if modulus else reached[number]
            reached[high] += weight * units[level][0]
            reached[low] += weight * units[level][1]
            losses[level] += weight * units[level][0] * (values[low] - values[high])
        return losses


@lru_cache(maxsize=64)
def _conditioned(shape: Shape, failed: frozenset[int], perfect: frozenset[int]) -> Shape:
    unique: dict[Node, int] = {}
    image = [FAILS, WORKS]
    for level, high, low in shape.nodes:
        kind, high, low = shape.level_types[level], image[high], image[low]
        if kind in failed or kind in perfect or high == low:
            image.append(low if kind in failed else high)
        else:
            image.append(unique.setdefault((level, high, low), len(unique) + 2))
    return Shape(list(unique), image[shape.root], shape.level_types)
