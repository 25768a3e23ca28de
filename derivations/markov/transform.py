"""The Laplace transform of a chain's solution, from which every closed form follows.

The transform is p(0) adj(s − Q) / det(s − Q). Both parts are built without division, in a ring of
polynomials with whole coefficients, mostly by multiplying a long polynomial with a single rate.
"""

import math
import random
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from functools import cached_property, lru_cache
from typing import Any, Self, TypeAlias

import sympy
from sympy.utilities.iterables import strongly_connected_components

from relsym.derivations.framework.time_limit import OutOfTime, time_limit
from relsym.derivations.markov.kolmogorov import arrows, initial_distribution
from relsym.derivations.markov.polynomials import Polynomial, value_at
from relsym.models.errors import InputError
from relsym.models.markov import MarkovChain, require_chain

MOST_STATES = 100
SECONDS = 30

Entries: TypeAlias = dict[tuple[Any, Any], Any]
_VARIABLES = (sympy.Dummy("s"), sympy.Dummy("root"))


class NoClosedForm(InputError):
    """The chain has no closed form, or none of a useful size. `relsym.markov` has its numbers."""


@contextmanager
def limited(seconds: float = SECONDS) -> Iterator[None]:
    """Turn running out of processor time into `NoClosedForm`."""
    try:
        with time_limit(seconds):
            yield
    except OutOfTime:
        raise NoClosedForm(
            "the closed form was not found in the time allowed; relsym.markov has the numbers"
        ) from None


def _visited(
    chain: MarkovChain, rates: Mapping[tuple[Any, Any], Any], barred: set[Any]
) -> list[Any]:
    reached = set(chain.initial) - barred
    while new := {target for source, target in rates if source in reached} - reached - barred:
        reached |= new
    return [state for state in chain.states if state in reached]


def _adjugate(
    row: Mapping[Any, Any], matrix: Entries, characteristic: list[Any]
) -> Iterator[dict[Any, Any]]:
    """The coefficients of row · adj(s − matrix), highest first, by Horner's rule."""
    last = dict.fromkeys(row, 0)
    for coefficient in characteristic[:-1]:
        following = {state: coefficient * entry for state, entry in row.items()}
        for (source, target), entry in matrix.items():
            if last[source]:
                following[target] += last[source] * entry
        yield (last := following)


def _characteristic(matrix: Entries, states: list[Any]) -> list[Any]:
    """The coefficients of det(s − matrix) over `states`, highest first, a state at a time."""
    coefficients: list[Any] = [1]
    for count, new in enumerate(states):
        row = {each: matrix.get((new, each), 0) for each in states[:count]}
        column = {each: matrix[each, new] for each in row if (each, new) in matrix}
        inner = {pair: each for pair, each in matrix.items() if pair[0] in row and pair[1] in row}
        returns = [
            sum(each[state] * entry for state, entry in column.items())
            for each in _adjugate(row, inner, coefficients)
        ]
        parts = zip([*coefficients, 0], [0, *coefficients], [0, 0, *returns], strict=True)
        coefficients = [a - b * matrix.get((new, new), 0) - c for a, b, c in parts]
    return coefficients


class Transform:
    """The transform over the states that the chain can visit, or with `until_failure` the up ones.

    Time is counted in units of `scale`, which makes every rate a polynomial with even coefficients,
    so that the roots of a quadratic need no fractions. The ring's first two variables are the
    transform's `s` and a `root` for such roots; the others are the parameters.
    """

    def __init__(self, chain: MarkovChain, until_failure: bool) -> None:
        if len(require_chain(chain).states) > MOST_STATES:
            raise NoClosedForm(
                f"closed forms are sought for up to {MOST_STATES} states, and this chain has "
                f"{len(chain.states)}; relsym.markov has the numbers"
            )
        rates, self.failed = arrows(chain), set(chain.failed)
        self.states = _visited(chain, rates, self.failed if until_failure else set())
        rates = {pair: rate for pair, rate in rates.items() if pair[0] in self.states}
        written = [part for rate in rates.values() for part in rate.as_numer_denom()]
        found, (_, *parts) = sympy.sring([sum(_VARIABLES), *written], domain=sympy.ZZ)
        parameters = [each for each in found.symbols if each not in _VARIABLES]
        self.ring, self.s, self.root, *_ = sympy.ring([*_VARIABLES, *parameters], sympy.ZZ)
        parts = [each.set_ring(self.ring) for each in parts]
        self.scale = self.ring.one
        for denominator in set(parts[1::2]):
            self.scale *= denominator.cofactors(self.scale)[1]
        self.scale *= 2
        self.rates = {
            pair: above * self.scale.exquo(below)
            for pair, above, below in zip(rates, parts[::2], parts[1::2], strict=True)
        }
        initial = initial_distribution(chain)
        self.mass = self.ring(math.lcm(*(each.q for each in initial.values())))
        self.initial = {state: int(initial[state] * self.mass.LC) for state in self.states}
        """Whole numbers, which are probabilities once divided by `mass`."""

    @cached_property
    def _generator(self) -> Entries:
        entries: Entries = {}
        for (source, target), rate in self.rates.items():
            entries[source, source] = entries.get((source, source), 0) - rate
            if target in self.initial:
                entries[source, target] = rate
        return entries

    @cached_property
    def blocks(self) -> list[Polynomial]:
        """The characteristic polynomial of each class of states that lead to one another."""
        classes = strongly_connected_components((self.states, list(self._generator)))
        return [self._in_powers_of_s(_characteristic(self._generator, each)) for each in classes]

    @cached_property
    def determinant(self) -> Polynomial:
        return math.prod(self.blocks, start=self.ring.one)

    @cached_property
    def numerators(self) -> dict[Any, Polynomial]:
        powers = range(len(self.states), -1, -1)
        coefficients = [self.determinant.coeff_wrt(0, each) for each in powers]
        rows = list(_adjugate(self.initial, self._generator, coefficients))
        return {state: self._in_powers_of_s([row[state] for row in rows]) for state in self.states}

    def _in_powers_of_s(self, coefficients: Any) -> Polynomial:
        terms = (each * self.s**power for power, each in enumerate(reversed(coefficients)))
        return sum(terms, self.ring.zero)

    def share(self, down: bool) -> Polynomial:
        """The numerator of the probability of being down, or of being up."""
        chosen = (each for state, each in self.numerators.items() if (state in self.failed) == down)
        return sum(chosen, self.ring.zero)

    def flow(self, down: bool) -> Polynomial:
        """The numerator of the flow into the down states, or the up ones, in scaled time."""
        flows = (
            self.numerators[source] * rate
            for (source, target), rate in self.rates.items()
            if (target in self.failed) == down and (source in self.failed) != down
        )
        return sum(flows, self.ring.zero)

    def at_random_parameters(self) -> Self:
        """The transform with whole numbers for the parameters, which is quick to work out."""
        source = random.Random(0)
        point = [source.randint(2, 1000) for _ in self.ring.gens]
        special = copy(self)
        for name in ("_generator", "blocks", "determinant", "numerators"):
            vars(special).pop(name, None)
        special.ring, special.s = sympy.ring(_VARIABLES[:1], sympy.ZZ)
        special.rates = {pair: value_at(rate, point) for pair, rate in self.rates.items()}
        return special


@lru_cache(maxsize=16)
def transform_of(chain: MarkovChain, until_failure: bool = False) -> Transform:
    return Transform(chain, until_failure)
