"""Random structures, and their exact results by enumeration."""

import random
from fractions import Fraction
from itertools import combinations, compress, product
from math import prod

import pytest

from relsym import Structure


def _network(source, parts, links):
    nodes = range(source.randint(2, 6))
    ends = [(0, source.choice(nodes)), (source.choice(nodes), 1)]
    ends += [(source.choice(nodes), source.choice(nodes)) for _ in range(links - 2)]
    present = sorted({node for pair in ends for node in pair})
    failing = source.sample(present, source.randint(0, 2))
    names = iter(parts)
    return Structure.from_network(
        {next(names): pair for pair in ends},
        0,
        1,
        directed=source.random() < 0.5,
        nodes={node: next(names) for node in failing},
    )


def _random_structure(seed, monotone=False):
    source = random.Random(seed)
    names = [f"x{index}" for index in range(source.randint(1, 8))]
    pool = [Structure.component(name) for name in names]
    if source.random() < 0.2:
        pool.append(Structure.constant(source.random() < 0.5))
    if len(names) > 3 and source.random() < 0.3:
        pool.append(_network(source, source.sample(names, len(names)), len(names) - 2))
    kinds = ["all_of", "any_of", "all_of", "any_of", "at_least"] + ["odd_of"] * (not monotone)
    for _ in range(source.randint(1, 9)):
        parts = source.sample(pool, min(len(pool), source.randint(2, 4)))
        # Parts that leave the pool are used once, which makes modules.
        pool = [each for each in pool if each not in parts or source.random() < 0.5]
        parts = [~each if not monotone and source.random() < 0.2 else each for each in parts]
        kind = source.choice(kinds)
        count = [source.randint(1, len(parts))] * (kind == "at_least")
        pool.append(getattr(Structure, kind)(*count, parts))
    return source.choice([Structure.all_of, Structure.any_of])(pool[-2:])


class Enumeration:
    def __init__(self, s):
        self.names = s.components
        states = product((False, True), repeat=len(self.names))
        self.works = {state: s.works(compress(self.names, state)) for state in states}

    def chance(self, q, event):
        q = [Fraction(q[name]) for name in self.names]
        return sum(
            prod(1 - x if up else x for x, up in zip(q, state, strict=True))
            for state in self.works
            if event(state)
        )

    def risk(self, q):
        return self.chance(q, lambda state: not self.works[state])

    def minimal(self, base):
        found = []
        for size in range(len(self.names) + 1):
            for chosen in map(frozenset, combinations(self.names, size)):
                state = tuple((name in chosen) != base for name in self.names)
                if self.works[state] != base and not any(each < chosen for each in found):
                    found.append(chosen)
        return set(found)


@pytest.fixture(scope="session")
def random_structure():
    return _random_structure


@pytest.fixture(scope="session")
def random_network():
    return _network


@pytest.fixture(scope="session")
def enumeration():
    return Enumeration


@pytest.fixture(scope="session")
def bridge():
    ends = {"1": "AB", "2": "AD", "3": "BD", "4": "BC", "5": "DC"}
    return Structure.from_network({name: tuple(pair) for name, pair in ends.items()}, "A", "C")
