"""Random trees against every path of their histories, a simulation, and themselves."""

import math
import random

import numpy as np
import pytest

from relsym import InputError, dynamic
from relsym.dynamic import DynamicTree, Event, Gate
from relsym.lifetimes import Exponential

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

REDUCTIONS = ["modules", "symmetry", "dropping", "commuting", "lumping"]
AUDIT = pytest.mark.audit


def shown(tree):
    return "\n".join(f"{name} {each};" for name, each in {**tree.gates, **tree.events}.items())


def changed(tree, name, event):
    return DynamicTree(tree.top, {**tree.events, **tree.gates, name: event})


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
        pytest.param(800, 4, False, marks=AUDIT),
        pytest.param(200, 5, False, marks=AUDIT),
        pytest.param(150, 3, True, marks=AUDIT),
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
        (15, 4, True),
        pytest.param(200, 8, False, marks=AUDIT),
        pytest.param(150, 4, True, marks=AUDIT),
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


@pytest.mark.parametrize(("count", "runs"), [(5, 800), pytest.param(40, 2000, marks=AUDIT)])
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


@pytest.mark.parametrize("count", [30, pytest.param(700, marks=AUDIT)])
def test_an_exponential_law_is_a_rate_wherever_it_is_accepted(random_trees, count):
    source, accepted = random.Random(4), 0
    for tree in random_trees(count, 6, count):
        if bounds_or_contest(tree) is None or dynamic.order_matters(tree):
            continue
        expected = dynamic.lifetime(tree)
        for name, event in source.sample(list(tree.events.items())[:-1], 3):
            if event.rate is None or event.phases > 1:
                continue
            law = Event(law=Exponential(event.rate.evaluate({}, float)), dormancy=event.dormancy)
            try:
                life = dynamic.lifetime(changed(tree, name, law))
            except InputError as error:
                assert "no constant failure rate" in str(error), shown(tree)
                continue
            found = life.cdf(0.8), life.pdf(0.8)
            assert found == pytest.approx((expected.cdf(0.8), expected.pdf(0.8)), rel=1e-8), (
                f"{name} in\n{shown(tree)}"
            )
            accepted += 1
    assert accepted > count / 3


@pytest.mark.parametrize("count", [6, pytest.param(200, marks=AUDIT)])
def test_importances_are_those_of_changed_trees(random_trees, count):
    compared = 0
    for tree in random_trees(count, 3, count, copies=True):
        try:
            found, risk = dynamic.importance(tree, {}, 0.8), dynamic.unreliability(tree, {}, 0.8)
        except dynamic.OrderMattersError:
            continue
        compared += 1
        for name in tree.events:
            never, at_once = (
                dynamic.unreliability(changed(tree, name, each), {}, 0.8)
                for each in (Event(0), Event(probability=1))
            )
            expected = at_once - never, 1 - never / risk, at_once / risk, never / risk
            own = [found[each][name] for each in ("birnbaum", "criticality", "raw")]
            assert [*own, 1 / found["rrw"][name]] == pytest.approx(expected, abs=1e-12), shown(tree)
    assert compared > count / 3
