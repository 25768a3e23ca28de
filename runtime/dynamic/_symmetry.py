"""Symmetries of a module: exchanges of elements after which its program is the same.

The search may miss one, which costs states. Each that it returns has been checked in full.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from relsym.dynamic._graph import VOTE
from relsym.dynamic._program import Program
from relsym.generated.dynamic.explorer import Role

_UNORDERED = (VOTE, Role.MUTEX)
_MOST_ROUNDS = 30
# A part is compared with this many of the earlier ones that look like it.
_MOST_TRIES = 8


def _numbered(keys: Iterable[object]) -> list[int]:
    numbers: dict[object, int] = {}
    return [numbers.setdefault(each, len(numbers)) for each in keys]


class _Search:
    def __init__(self, module: Program) -> None:
        self.module = module
        is_top = [i == module.top for i in range(len(module.roles))]
        columns = module.needed, module.initial, module.active_weights, module.dormant_weights
        self.colours = _numbered(zip(module.roles, is_top, *columns, strict=True))
        for _ in range(_MOST_ROUNDS):
            before, self.colours = self.colours, _numbered(map(self._look, range(len(is_top))))
            if max(before) == max(self.colours):
                break

    def _inputs(self, i: int, label: Sequence[int]) -> list[int]:
        labels = [label[each] for each in self.module.inputs[i]]
        return sorted(labels) if self.module.roles[i] in _UNORDERED else labels

    def _look(self, i: int) -> tuple[object, ...]:
        readers = sorted([self.colours[each] for each in self.module.readers[i]])
        return self.colours[i], *self._inputs(i, self.colours), None, *readers

    def _matched(
        self, ones: Sequence[int], others: Sequence[int], image: dict[int, int]
    ) -> Iterable[tuple[int, int]]:
        """Pairs of like colour, of those that are neither common to both sides nor paired yet."""
        common = set(ones) & set(others)
        sides = (
            sorted(
                (x for x in side if x not in common and x not in image),
                key=self.colours.__getitem__,
            )
            for side in (ones, others)
        )
        return zip(*sides, strict=False)

    def exchange(self, one: int, other: int) -> dict[int, int] | None:
        """A symmetry that exchanges these two, found by pairing their neighbours in turn."""
        module, image, pairs = self.module, {one: other, other: one}, [(one, other)]
        for a, b in pairs:
            if self.colours[a] != self.colours[b]:
                return None
            below: Iterable[tuple[int, int]] = zip(module.inputs[a], module.inputs[b], strict=False)
            if module.roles[a] in _UNORDERED:
                below = self._matched(module.inputs[a], module.inputs[b], image)
            for x, y in (*below, *self._matched(module.readers[a], module.readers[b], image)):
                if x != y and x not in image and y not in image:
                    image |= {x: y, y: x}
                    pairs.append((x, y))
        same = range(len(module.roles))
        moved = [image.get(i, i) for i in same]
        touched = {*image, *(reader for i in image for reader in module.readers[i])}
        holds = all(self._inputs(i, moved) == self._inputs(moved[i], same) for i in touched)
        return image if holds else None


def swaps(module: Program) -> list[list[int]]:
    """Exchanges of neighbours among like inputs of a gate, each as its pairs one after another."""
    search = _Search(module)
    found: dict[tuple[int, ...], None] = {}
    for role, inputs in zip(module.roles, module.inputs, strict=True):
        earlier: dict[int, list[int]] = defaultdict(list)
        for each in sorted(set(inputs)) if role in _UNORDERED else ():
            alike = earlier[search.colours[each]]
            for other in alike[: -_MOST_TRIES - 1 : -1]:
                if image := search.exchange(other, each):
                    found[
                        tuple(x for a in sorted(image) if a < image[a] for x in (a, image[a]))
                    ] = None
                    alike.remove(other)
                    break
            alike.append(each)
    return list(map(list, found))


def first_twins(size: int, exchanges: Iterable[Sequence[int]]) -> list[int]:
    """For each element, the first one into which these symmetries can turn it."""
    first = list(range(size))

    def root(i: int) -> int:
        while first[i] != i:
            first[i] = first[first[i]]
            i = first[i]
        return i

    for pairs in exchanges:
        for one, other in zip(pairs[::2], pairs[1::2], strict=True):
            low, high = sorted([root(one), root(other)])
            first[high] = low
    return list(map(root, range(size)))
