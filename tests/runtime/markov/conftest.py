import random
from fractions import Fraction

import numpy as np
import pytest

from relsym import MarkovChain

BITS = 1150


@pytest.fixture
def random_chain():
    """Makes a seeded chain with rates from 1e-9 to 1e3, of a given shape."""

    def make(size, shape, seed):
        source = random.Random(seed)
        pairs = [(i, j) for i in range(size) for j in range(size) if i != j]
        keep = {
            "dense": lambda i, j: True,
            "line": lambda i, j: abs(i - j) == 1,
            "ring": lambda i, j: j == (i + 1) % size or source.random() < 1.5 / size,
            "acyclic": lambda i, j: j == i + 1 or (i < j and source.random() < 1 / size),
            "reducible": lambda i, j: source.random() < 1.5 / size,
        }[shape]
        arrows = [(i, j, 10 ** source.uniform(-9, 3)) for i, j in pairs if keep(i, j)]
        initial = {0: 0.75, size // 2: 0.25} if shape == "reducible" else 0
        return MarkovChain(arrows, initial, [size - 1], states=range(size))

    return make


@pytest.fixture
def fixed_point_solution():
    """The distribution and its mean at `first` × 2^k, by plain Taylor series and squaring in
    1,150-bit fixed point: mpmath's method, at a speed that 30 states allow."""

    def solve(chain, first, doublings):
        size, one, halvings = len(chain.states), 1 << BITS, 24
        step = np.zeros((size, size), object)
        for source, target, rate in chain.transitions:
            entry = int(Fraction(float(rate.text)) * Fraction(first) * one) >> halvings
            step[source, target] += entry
            step[source, source] -= entry
        start = np.array(
            [int(Fraction(chain.initial.get(i, 0)) * one) for i in range(size)], object
        )
        matrix = term = np.diag([one] * size).astype(object)
        mean, order = start, 0
        while np.abs(term).max() > 1:
            order += 1
            term = (term @ step >> BITS) // order
            matrix, mean = matrix + term, mean + (start @ term >> BITS) // (order + 1)
        rows = []
        for level in range(-halvings, doublings + 1):
            rows.append([(start @ matrix >> BITS) / one, mean / one])
            if level < doublings:
                matrix, mean = matrix @ matrix >> BITS, (mean + (mean @ matrix >> BITS)) >> 1
        at, means = np.array(rows[halvings:], float).transpose(1, 2, 0)
        return first * 2.0 ** np.arange(doublings + 1), at, means

    return solve
