import itertools
import math

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

from relsym import InputError
from relsym.spares import _knapsack
from relsym.spares._knapsack import allocate, marginal_steps


def total(groups, choice):
    return math.fsum(group[option] for group, option in zip(groups, choice, strict=True))


def brute_force(weights, losses, limit):
    choices = itertools.product(*(range(len(group)) for group in weights))
    return min(total(losses, each) for each in choices if total(weights, each) <= limit)


DRAWS = {
    "real": lambda rng, n: rng.uniform(0, 10, n),
    "tied": lambda rng, n: rng.integers(0, 4, n).astype(float),
    "spread": lambda rng, n: 10 ** rng.uniform(-30, 3, n),
    "vast": lambda rng, n: 10 ** rng.uniform(-300, 3, n),
}


@pytest.mark.parametrize(("weight", "loss"), list(itertools.product(DRAWS, repeat=2)))
def test_matches_brute_force(weight, loss):
    rng = np.random.default_rng(1)
    for _ in range(60):
        sizes = rng.integers(1, 6, rng.integers(1, 5))
        weights, losses = ([DRAWS[kind](rng, n) for n in sizes] for kind in (weight, loss))
        limit = total(weights, rng.integers(0, sizes)) * rng.choice([1, 1.1])
        choice = allocate(weights, losses, limit)
        assert total(weights, choice) <= limit * (1 + 1e-13)
        assert total(losses, choice) <= brute_force(weights, losses, limit) * (1 + 1e-12)


def test_matches_integer_programming_on_many_groups():
    rng = np.random.default_rng(2)
    weights = np.outer(rng.uniform(1, 50, 40), np.arange(6))
    losses = rng.uniform(0.1, 0.7, (40, 1)) ** np.arange(6) * 100
    one_each = LinearConstraint(np.kron(np.eye(40), np.ones(6)), 1, 1)
    within = LinearConstraint(weights.ravel(), 0, 2000)
    peer = milp(
        losses.ravel(),
        constraints=[one_each, within],
        integrality=1,
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    assert total(losses, allocate(weights, losses, 2000)) == pytest.approx(peer.fun, rel=1e-8)


def test_each_marginal_step_is_the_best_for_its_weight():
    rng = np.random.default_rng(3)
    weights, losses = rng.uniform(0, 9, (2, 4, 5))
    steps = marginal_steps(weights, losses)
    assert len(steps.groups) > 2
    for count in range(len(steps.groups) + 1):
        choice = steps.after(count)
        assert total(losses, choice) == brute_force(weights, losses, total(weights, choice))


def test_decimal_weights_fill_the_limit():
    assert allocate([[0, 0.1]] * 3, [[1, 0]] * 3, 0.3) == [1, 1, 1]


def test_refuses_a_limit_below_the_lightest_choice():
    with pytest.raises(InputError, match="the least is 3"):
        allocate([[1, 2], [2, 3]], [[1, 0], [1, 0]], 2)


def test_a_narrowed_search_says_how_far_off_it_may_be(monkeypatch):
    sizes = np.random.default_rng(4).uniform(1, 2, 13)
    problem = ([[0, x] for x in sizes], [[x, 0] for x in sizes], 10)
    monkeypatch.setattr(_knapsack, "MAX_CANDIDATES", 10)
    monkeypatch.setattr(_knapsack, "_MOST_HOPEFUL", 2)
    with pytest.warns(UserWarning, match="narrowed after 10 candidates") as caught:
        choice = allocate(*problem)
    gap = float(str(caught[0].message).split("relative ")[1].split()[0])
    assert total(problem[0], choice) <= 10
    assert 0 < 1 - brute_force(*problem) / total(problem[1], choice) <= 1.05 * gap < 0.1
