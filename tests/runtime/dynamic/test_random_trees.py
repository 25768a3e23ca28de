"""Random trees against every path of their histories, a simulation, and themselves."""

import math
import random

import numpy as np
import pytest

from relsym import dynamic
from relsym.dynamic import DynamicTree, Gate

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

REDUCTIONS = ["modules", "symmetry", "dropping", "commuting", "lumping"]
AUDIT = pytest.mark.audit


def shown(tree):
    return "\n".join(f"{name} {each};" for name, each in {**tree.gates, **tree.events}.items())


def bounds_or_contest(tree):
    try:
        return dynamic.mttf_bounds(tree)
    except dynamic.OrderMattersError as error:
        assert "claim the spare" in str(error)
        return None


@pytest.mark.parametrize(
    ("count", "size", "copies"),
    [
        (120, 4, False),
        (25, 3, True),
        pytest.param(1500, 4, False, marks=AUDIT),
        pytest.param(500, 5, False, marks=AUDIT),
        pytest.param(300, 3, True, marks=AUDIT),
    ],
)
def test_the_mean_is_that_of_every_path(random_trees, history, count, size, copies):
    open_orders = compared = 0
    for tree in random_trees(count, size, count, copies):
        start = history(tree)
        expected, found = start.mean(), bounds_or_contest(tree)
        if found is None:
            assert start.contests, shown(tree)
            continue
        assert found == pytest.approx(expected, rel=1e-11), shown(tree)
        compared += 1
        open_orders += found.greatest > found.least * (1 + 1e-9)
    assert compared > count / 2 and (open_orders or copies)


@pytest.mark.parametrize(
    ("count", "size", "copies"),
    [
        (25, 7, False),
        (25, 4, True),
        pytest.param(600, 8, False, marks=AUDIT),
        pytest.param(400, 5, True, marks=AUDIT),
    ],
)
def test_no_reduction_changes_a_result(random_trees, count, size, copies):
    compared = 0
    for tree in random_trees(count, size, count, copies):
        with dynamic.exploring(without=REDUCTIONS[:-1]):
            if (plain := bounds_or_contest(tree)) is None:
                continue
            risk = None if dynamic.order_matters(tree) else dynamic.unreliability(tree, {}, 0.8)
        compared += 1
        for left_out in [[], *([each] for each in REDUCTIONS)]:
            with dynamic.exploring(without=left_out):
                assert dynamic.mttf_bounds(tree) == pytest.approx(plain, rel=1e-11), shown(tree)
                if risk is not None:
                    found = dynamic.unreliability_bounds(tree, {}, 0.8)
                    assert found == pytest.approx((risk, risk), rel=1e-10), shown(tree)
    assert compared > count / 2


@pytest.mark.parametrize(("count", "runs"), [(8, 1000), pytest.param(100, 4000, marks=AUDIT)])
def test_the_unreliability_is_that_of_a_simulation(random_trees, history, count, runs):
    source, times, compared = random.Random(1), np.array([0.3, 1.0]), 0
    for tree in random_trees(count, 7, runs):
        if bounds_or_contest(tree) is None:
            continue
        least, greatest = dynamic.unreliability_bounds(tree, {}, times)
        start = history(tree)
        lives = np.array([start.simulated(source) for _ in range(runs)])
        share, error = (lives[:, None] <= times).mean(axis=0), 4 * math.sqrt(0.25 / runs)
        assert np.all((least - error < share) & (share < greatest + error)), shown(tree)
        compared += 1
    assert compared > count / 2


@pytest.mark.parametrize("copies", [False, True])
def test_names_and_order_do_not_count(random_trees, copies):
    source = random.Random(2)

    def shuffled(items):
        return source.sample(list(items), len(items))

    for tree in random_trees(25, 4 if copies else 7, 3, copies):
        elements = {**tree.events, **tree.gates}
        new = dict(zip(elements, shuffled(elements), strict=True))
        renamed = {}
        for name in shuffled(elements):
            if isinstance(each := elements[name], Gate):
                inputs = [new[x] for x in each.inputs]
                fixed = {"and": 0, "or": 0, "vote": 0, "mutex": 0, "fdep": 1, "pdep": 1, "por": 1}
                keep = fixed.get(each.kind, len(inputs))
                inputs[keep:] = shuffled(inputs[keep:])
                each = Gate(each.spelling.partition("=")[0], *inputs, probability=each.probability)
            renamed[new[name]] = each
        one, other = map(bounds_or_contest, (tree, DynamicTree(new[tree.top], renamed)))
        assert one is other is None or one == pytest.approx(other, rel=1e-11), shown(tree)
