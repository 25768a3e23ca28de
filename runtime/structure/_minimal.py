"""Minimal cuts and paths, counted and listed from the diagram that holds them."""

from collections.abc import Callable, Iterable, Iterator, Set
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any, TypeVar

from relsym import _arguments
from relsym.diagrams.minimal import minimal_sets
from relsym.diagrams.table import TERMINALS
from relsym.models.display import MAX_ROWS, html_table
from relsym.models.structure import Structure

Value = TypeVar("Value")


@lru_cache(maxsize=4096)
def _sums(one: int, other: int) -> int:
    """Of two sets of orders as bit masks, every sum of an order from each."""
    few, many = sorted((one, other), key=int.bit_count)
    result = 0
    while few:
        result |= many << (few & -few).bit_length() - 1
        few &= few - 1
    return result


class MinimalSets(Set[frozenset[str]]):
    """A set of sets of names, which are made only as they are asked for, the smallest first.

    It can be counted, searched with ``in`` and compared with other sets. `minimal_cuts` and
    `minimal_paths` return one.
    """

    def __init__(self, s: Structure, kind: str, max_order: int | None) -> None:
        self._max_order = (
            None if max_order is None else _arguments.single_count("max_order", max_order)
        )
        sets = minimal_sets(s, kind == "cuts")
        self._kind, self._names, self._roots = kind, s.components, sets.roots.tolist()
        columns = (each.tolist() for each in (sets.variable, sets.high, sets.low))
        self._rows = list(zip(*columns, strict=True))

    def _fold(
        self,
        terminals: tuple[Value, Value],
        of_component: Callable[[str], Value],
        join: Callable[[Value, Value, Value], Value],
    ) -> list[Value]:
        """For each row, ``join(value of its variable, value at high, value at low)``."""
        leaves, values = list(map(of_component, self._names)), list(terminals)
        for variable, high, low in islice(self._rows, TERMINALS, None):
            module = variable - len(leaves)
            tested = leaves[variable] if module < 0 else values[self._roots[module]]
            values.append(join(tested, values[high], values[low]))
        return values

    @cached_property
    def _total(self) -> int:
        counts = self._fold((0, 1), lambda _: 1, lambda ways, high, low: ways * high + low)
        return counts[self._roots[-1]]

    @cached_property
    def _orders(self) -> list[int]:
        """For each row, a bit for each order that its sets have."""
        kept = (2 << min(self._limit, len(self._names))) - 1
        return self._fold((0, 1), lambda _: 2, lambda own, high, low: _sums(own, high) & kept | low)

    @property
    def _limit(self) -> int:
        return len(self._names) if self._max_order is None else self._max_order

    @cached_property
    def _counts_by_order(self) -> dict[int, int]:
        def join(own: dict[int, int], high: dict[int, int], low: dict[int, int]) -> dict[int, int]:
            counts = dict(low)
            for added, ways in own.items():
                for order, count in high.items():
                    if order + added <= limit:
                        counts[order + added] = counts.get(order + added, 0) + ways * count
            return counts

        limit = self._limit
        return self._fold(({}, {0: 1}), lambda _: {1: 1}, join)[self._roots[-1]]

    def count_by_order(self) -> dict[int, int]:
        """How many sets there are of each size."""
        return dict(sorted(self._counts_by_order.items()))

    def count(self) -> int:
        """How many sets there are. Unlike ``len``, it can pass 2⁶³."""
        return self._total if self._max_order is None else sum(self._counts_by_order.values())

    def __len__(self) -> int:
        return self.count()

    def __bool__(self) -> bool:
        return bool(self._orders[self._roots[-1]])

    def __iter__(self) -> Iterator[frozenset[str]]:
        orders = self._orders[self._roots[-1]]
        for order in range(orders.bit_length()):
            if orders >> order & 1:
                yield from self._of_order(order)

    def _of_order(self, order: int) -> Iterator[frozenset[str]]:
        """Backtracking that never meets a dead end, since each row's orders are known.

        `after` is a linked list of the rows to go on with when a module's set is complete.
        """
        names, orders, chosen = self._names, self._orders, list[str]()
        stack: list[tuple[int, Any, int]] = [(self._roots[-1], (None, 1, None), 0)]
        while stack:
            row, after, size = stack.pop()
            del chosen[size:]
            while _sums(orders[row], after[1]) >> order - len(chosen) & 1:
                if len(chosen) == order:
                    yield frozenset(chosen)
                    break
                if row < TERMINALS:
                    row, _, after = after
                    continue
                variable, row, low = self._rows[row]
                if low:
                    stack.append((low, after, len(chosen)))
                if variable < len(names):
                    chosen.append(names[variable])
                else:
                    after = row, _sums(orders[row], after[1]), after
                    row = self._roots[variable - len(names)]

    def __contains__(self, members: object) -> bool:
        if isinstance(members, str) or not isinstance(members, Iterable):
            return False
        given = set(members)

        def join(own: int, high: int, low: int) -> int:
            return max(low, own + high) if min(own, high) >= 0 else low

        # The size of the largest set made of these members only, or -1 if there is none.
        largest = self._fold((-1, 0), lambda name: 1 if name in given else -1, join)
        return largest[self._roots[-1]] == len(given) <= self._limit

    @classmethod
    def _from_iterable(cls, sets: Iterable[Any]) -> Any:
        return set(sets)

    def _any_containing(self, name: str) -> Structure:
        """Holds when all the members do of some set that has this one."""
        never, always = Structure.constant(False), Structure.constant(True)

        def join(own: Any, high: Any, low: Any) -> tuple[Structure, Structure]:
            """For a row: any of its sets, and any that has the member."""
            return own[0] & high[0] | low[0], own[1] & high[0] | own[0] & high[1] | low[1]

        def leaf(each: str) -> tuple[Structure, Structure]:
            return Structure.component(each), Structure.component(each) if each == name else never

        pairs = self._fold(((never, never), (always, never)), leaf, join)
        return pairs[self._roots[-1]][1].with_components(self._names)

    def _caption(self) -> str:
        limit = "" if self._max_order is None else f" up to order {self._max_order}"
        count = self.count()
        shown = f"{count:,}" if count < 10**30 else f"about 2^{count.bit_length()}"
        return f"{shown} minimal {self._kind}{limit}"

    def __repr__(self) -> str:
        first = [f"{{{', '.join(sorted(each))}}}" for each in islice(self, 9)]
        listed = ", ".join(first[:8] + ["…"] * len(first[8:]))
        return f"<{self._caption()}{': ' if first else ''}{listed}>"

    def _repr_html_(self) -> str:
        rows = ((len(each), ", ".join(sorted(each))) for each in islice(self, MAX_ROWS + 1))
        return html_table(rows, ("order", "components"), self._caption())


def minimal_cuts(s: Structure, max_order: int | None = None) -> MinimalSets:
    """The least sets of components whose failure, while all others work, fails the system.

    Parameters
    ----------
    s
        When the system works. It need not be monotone.
    max_order
        Leaves out the cuts that have more components than this.

    Examples
    --------
    >>> minimal_cuts(Structure.parse("pump & (left | right)"))
    <2 minimal cuts: {pump}, {left, right}>
    """
    return MinimalSets(s, "cuts", max_order)


def minimal_paths(s: Structure, max_order: int | None = None) -> MinimalSets:
    """The least sets of components that, with all others failed, make the system work.

    Examples
    --------
    >>> {"pump", "left"} in minimal_paths(Structure.parse("pump & (left | right)"))
    True
    """
    return MinimalSets(s, "paths", max_order)


def count_minimal_cuts(s: Structure, max_order: int | None = None) -> int:
    """The number of `minimal_cuts`, found without listing them.

    Examples
    --------
    >>> count_minimal_cuts(Structure.at_least(51, [f"unit{i}" for i in range(100)]))
    100891344545564193334812497256
    """
    return minimal_cuts(s, max_order).count()


def count_minimal_paths(s: Structure, max_order: int | None = None) -> int:
    """The number of `minimal_paths`, found without listing them.

    Examples
    --------
    >>> count_minimal_paths(Structure.parse("atleast(2, a, b, c, d)"))
    6
    """
    return minimal_paths(s, max_order).count()
