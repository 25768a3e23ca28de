"""The states of a dynamic module, and its Markov chain."""

import math
import random
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from relsym.diagrams import TooLargeError
from relsym.diagrams.budget import Budget, watched
from relsym.dynamic._program import Program, conflicts, product, value_of
from relsym.dynamic._settings import Settings
from relsym.dynamic._symmetry import first_twins, swaps
from relsym.generated.dynamic.explorer import Explorer, Node
from relsym.models.dynamic import DynamicTree
from relsym.models.errors import InputError
from relsym.models.garbage import collection_paused
from relsym.models.markov import MarkovChain
from relsym.models.rates import Rate

FAILED, SAFE = "failed", "safe"
# Visits of elements between two looks at the budget: some hundredths of a second.
_WORK = 2_000_000
_BYTES_PER_STATE, _LEAST_BYTES = 1000, 10**8

# How often each state is reached by each sorted list of weights.
Outcome = Mapping[tuple[int, tuple[int, ...]], int]


class OrderMattersError(InputError):
    """The result depends on the order of simultaneous failures, which the tree leaves open."""


class Start(NamedTuple):
    """A chain, and the chance that it is the one that runs: a sum of products."""

    chain: MarkovChain
    chance: Sequence[Rate]


def explore(
    tree: DynamicTree, module: Program, names: Sequence[str], settings: Settings
) -> "StateSpace":
    used, name = settings.reductions, names[module.top]
    exchanges = swaps(module) if "symmetry" in used else []
    explorer = Explorer(
        module, exchanges, conflicts(module, "commuting" in used), "dropping" in used
    )
    most_bytes = max(_BYTES_PER_STATE * settings.max_states, _LEAST_BYTES)

    def is_finished() -> bool:
        finished = explorer.advance(_WORK, settings.max_states)
        if explorer.contest:
            spare, one, other = (names[each] for each in explorer.contest)
            message = (
                f"{one!r} and {other!r} can claim the spare {spare!r} at the same instant, and the "
                "tree does not say which gets it; let an fdep fail their units, for the least and "
                "the greatest value"
            )
            raise tree.error(message, other, OrderMattersError)
        if explorer.count > settings.max_states or explorer.bytes_used > most_bytes:
            large = (
                "" if explorer.count > settings.max_states else f"the {most_bytes:.0e} bytes of "
            )
            message = (
                f"the dynamic module {name!r} needs more than {large}its budget of "
                f"{settings.max_states:,} states; simplify it, or raise max_states (--max-states, "
                "or relsym.dynamic.exploring) if there is memory for it"
            )
            raise tree.error(message, name, TooLargeError)
        return finished

    def finish(budget: Budget) -> None:
        while not is_finished():
            budget.report(f"exploring {name}, {explorer.count:,} states")

    if not is_finished():
        watched(finish, 0)
    twins = first_twins(len(names), exchanges)
    return StateSpace(module.weights, twins, explorer.count, *explorer.merged("lumping" in used))


class StateSpace:
    """Nodes whose arrows lead to earlier nodes. Node 0 has failed, and node 1 never will.

    An arrow's weight is a rate if it leaves a timed node, and a probability if it leaves a draw.
    """

    def __init__(
        self, weights: Sequence[Rate], twins: list[int], explored: int, initial: int, *columns: Any
    ) -> None:
        self.weights, self.twins, self.explored, self.initial = weights, twins, explored, initial
        self.nodes, self.first, self.targets, self.kinds = columns
        self.sources = np.repeat(np.arange(len(self.nodes)), np.diff(self.first))

    def _arrows(self, node: int) -> Iterable[tuple[int, int]]:
        span = slice(self.first[node], self.first[node + 1])
        return zip(self.targets[span].tolist(), self.kinds[span].tolist(), strict=True)

    @cached_property
    def _somewhere(self) -> list[float]:
        """The weights at a random point, where only equal polynomials are equal."""
        source = random.Random(0)
        names = sorted({name for each in self.weights for name in each.names})
        point = {name: np.float64(source.uniform(0.3, 0.7)) for name in names}
        with np.errstate(all="ignore"):
            return [each.evaluate(point, np.float64) for each in self.weights]

    def _agree(self, *outcomes: Outcome) -> bool:
        one, other = totals = [Counter[int]() for _ in outcomes]
        for outcome, total in zip(outcomes, totals, strict=True):
            for (target, kinds), count in outcome.items():
                total[target] += count * math.prod(self._somewhere[each] for each in kinds)  # type: ignore[assignment]
        return all(math.isclose(one[x], other[x], rel_tol=1e-13) for x in {*one, *other})

    @cached_property
    def _outcomes(self) -> dict[int, Outcome] | None:
        """Where each instant node ends; None if that depends on a choice."""
        found: dict[int, Outcome] = {}
        for node in np.flatnonzero(self.nodes > Node.TIMED).tolist():
            if self.nodes[node] == Node.CHANCE:
                found[node] = _followed(self._arrows(node), found)
                continue
            first, *others = (found.get(x) or {(x, ()): 1} for x, _ in self._arrows(node))
            if not all(self._agree(first, each) for each in others):
                return None
            found[node] = first
        return found

    @property
    def is_determined(self) -> bool:
        return self._outcomes is not None

    @cached_property
    @collection_paused()
    def starts(self) -> list[Start]:
        """One chain, unless the chances of its initial states have parameters."""
        outcomes = self._outcomes or {}
        timed = np.flatnonzero(self.nodes == Node.TIMED)[:0:-1].tolist()
        names: dict[int, Any] = {node: place for place, node in enumerate(timed)} | {
            1: SAFE,
            0: FAILED,
        }
        rates: dict[tuple[tuple[int, ...], int], Rate] = {}

        def rate(kinds: tuple[int, ...], count: int) -> Rate:
            if (kinds, count) not in rates:
                rates[kinds, count] = product((self.weights[each] for each in kinds), count)
            return rates[kinds, count]

        transitions = [
            (names[node], names[target], rate(kinds, count))
            for node in timed
            for (target, kinds), count in _followed(self._arrows(node), outcomes).items()
        ]
        chances: dict[Any, list[Rate]] = {}
        for (node, kinds), count in (outcomes.get(self.initial) or {(self.initial, ()): 1}).items():
            chances.setdefault(names[node], []).append(rate(kinds, count))
        is_safe = SAFE in chances or any(each[1] == SAFE for each in transitions)
        states = [each for each in names.values() if each != SAFE or is_safe]

        def chain(initial: Any) -> MarkovChain:
            return MarkovChain(transitions, initial, [FAILED], states=states)

        if any(term.names for terms in chances.values() for term in terms):
            return [Start(chain(state), terms) for state, terms in chances.items()]
        shares = {state: float(sum(map(value_of, terms))) for state, terms in chances.items()}  # type: ignore[arg-type]
        return [Start(chain(shares), ())]


def _followed(arrows: Iterable[tuple[int, int]], outcomes: Mapping[int, Outcome]) -> Outcome:
    """The arrows, each continued through the instant nodes that it meets."""
    total: dict[tuple[int, tuple[int, ...]], int] = {}
    for target, kind in arrows:
        if target not in outcomes:
            total[target, (kind,)] = total.get((target, (kind,)), 0) + 1
            continue
        for (end, kinds), count in outcomes[target].items():
            key = end, tuple(sorted((kind, *kinds)))
            total[key] = total.get(key, 0) + count
    return total
