"""Minimal cuts and paths, counted and listed from the diagram that holds them."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Set
from functools import cached_property, lru_cache
from heapq import heappop, heappush
from itertools import islice
from math import log, prod
from typing import Any, TypeVar

from relsym import _arguments
from relsym.diagrams.minimal import fold_sets, minimal_sets
from relsym.diagrams.table import TERMINALS
from relsym.models.display import MAX_ROWS, html_table
from relsym.models.errors import InputError
from relsym.models.structure import Structure
from relsym.structure._components import Numbers, numbers

Value = TypeVar("Value")

# A product that misses the cut-off only by its rounding is still listed.
_ROUNDING = 1e-13
# More than any set of possible failures costs.
_COST_OF_ZERO = 1 << 100


def _cheapest(own: int | None, high: int | None, low: int | None) -> int | None:
    """The least cost of a row's sets, or None if it has none."""
    if own is None or high is None:
        return low
    return own + high if low is None else min(own + high, low)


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
        self._sets = minimal_sets(s, kind == "cuts")
        self._system, self._kind = s, kind
        self._names, self._roots = s.components, self._sets.roots.tolist()

    def _fold(
        self,
        terminals: tuple[Value, Value],
        of_component: Callable[[str], Value],
        join: Callable[[Value, Value, Value], Value],
    ) -> list[Value]:
        return fold_sets(self._sets, terminals, list(map(of_component, self._names)), join)

    @cached_property
    def _rows(self) -> list[tuple[int, int, int]]:
        columns = (each.tolist() for each in (self._sets.variable, self._sets.high, self._sets.low))
        return list(zip(*columns, strict=True))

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

    def most_probable(
        self, q: Numbers, cutoff: float = 0.0
    ) -> Iterator[tuple[frozenset[str], float]]:
        """Each set with the product of its members' `q`, the largest first.

        The sets are found one by one, so the first few of billions come at once. Of two that are
        equally probable, the smaller comes first.

        Parameters
        ----------
        q
            One probability for each component: for cuts, that of being failed.
        cutoff
            Ends the list before the first set that is less probable than this.

        Examples
        --------
        >>> cuts = minimal_cuts(Structure.parse("pump & (left | right)"))
        >>> found = cuts.most_probable({"pump": 0.01, "left": 0.5, "right": 0.25}, cutoff=0.1)
        >>> [(sorted(cut), probability) for cut, probability in found]
        [(['left', 'right'], 0.125)]
        """
        chances = numbers(self._system, "q", q, _arguments.probability)
        least = _arguments.probability("cutoff", cutoff)
        if not all(isinstance(each, float) for each in (*chances, least)):
            raise InputError(
                "sets have an order only at one point: q and cutoff must not be arrays"
            )
        return self._by_probability(chances, least * (1 - _ROUNDING))

    def _by_probability(
        self, q: list[float], least: float
    ) -> Iterator[tuple[frozenset[str], float]]:
        """A best-first search that knows the cheapest way on from every row, so it never strays.

        Costs are whole numbers, whose sums do not depend on their order: the negative logarithm in
        the high bits, and the number of members in the low ones.
        """
        shift = len(q).bit_length()
        costs = [(round(-log(x) * 2**60) if x else _COST_OF_ZERO) << shift | 1 for x in q]
        rest: Any = fold_sets(self._sets, (None, 0), costs, _cheapest)
        limited = self._max_order is not None
        fewest: Any = limited and fold_sets(self._sets, (None, 0), [1] * len(q), _cheapest)
        heap: list[Any] = []
        newest_first = itertools.count(0, -1)

        def offer(cost: int, size: int, row: int, after: Any, chosen: Any) -> None:
            """`cost` and `size` count all but the row. `after` and `chosen` are linked lists, of
            the rows to go on with when a module's set is complete and of the members."""
            if rest[row] is not None and (not fewest or size + fewest[row] <= self._limit):
                heappush(
                    heap, (cost + rest[row], next(newest_first), cost, size, row, after, chosen)
                )

        offer(0, 0, self._roots[-1], None, None)
        while heap:
            _, _, cost, size, row, after, chosen = heappop(heap)
            if row >= TERMINALS:
                variable, high, low = self._rows[row]
                offer(cost, size, low, after, chosen)
                if variable < len(q):
                    offer(cost + costs[variable], size + 1, high, after, (variable, chosen))
                else:
                    inner, later = self._roots[variable - len(q)], fewest[high] if fewest else 0
                    offer(cost + rest[high], size + later, inner, (high, later, after), chosen)
            elif after:
                row, later, after = after
                offer(cost - rest[row], size - later, row, after, chosen)
            else:
                members = []
                while chosen:
                    variable, chosen = chosen
                    members.append(variable)
                probability = prod(sorted(q[each] for each in members), start=1.0)
                if probability < least:
                    return
                yield frozenset(self._names[each] for each in members), probability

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
