"""A bound does not depend on the order or names of components, and an array is its points."""

import random
import re

import numpy as np
import pytest

from relsym import Structure, confidence

# Each structure is written in two orders.
FORMS = [
    ("a & b & c", "c & (b & a)"),
    ("a & (b | c)", "(c | b) & a"),
    ("atleast(2, a, b, c) & d", "d & (c & b | a & c | b & a)"),
    ("(a | b) & (c | d)", "d & b | c & a | d & a | b & c"),
    ("a & d | b & e | a & c & e | b & c & d", "(e | d) & (b | a) & (d | c | b) & (e | c | a)"),
]


def twins(forms, seed):
    """The structure, and the same one reordered and renamed, with a map between their names."""
    first = Structure.parse(forms[0])
    names = random.Random(seed).sample(["z", "y9", "Pump", "a", "k_2", "e"], len(first.components))
    renamed = dict(zip(first.components, names, strict=True))
    second = Structure.parse(re.sub(r"\b[a-e]\b", lambda found: renamed[found[0]], forms[1]))
    return first, second, lambda values: {renamed[key]: values[key] for key in reversed(values)}


def drawn(s, options, seed):
    generator = random.Random(seed)
    return {name: generator.choice(options) for name in s.components}


@pytest.mark.parametrize("side", ["lower", "upper"])
@pytest.mark.parametrize("method", ["auto", "buehler", "fisher", "product"])
@pytest.mark.parametrize("forms", FORMS)
def test_pass_fail_bounds_ignore_order_and_names(forms, method, side):
    first, second, moved = twins(forms, 1)
    trials, failures = drawn(first, [5, 8, 8], 2), drawn(first, [0, 1, 1, 2], 3)
    one, other = (
        confidence.system_bound(*each, 0.9, method, side, tolerance=1e-4)
        for each in ((first, trials, failures), (second, moved(trials), moved(failures)))
    )
    assert (one.method, one.certified) == (other.method, other.certified)
    assert one.unreliability == pytest.approx(other.unreliability, rel=1e-4, abs=0)


@pytest.mark.parametrize("forms", FORMS[2:])
def test_the_leaders_of_a_large_plan_ignore_order_and_names(forms):
    first, second, moved = twins(forms, 4)
    trials, chosen = drawn(first, [900, 900, 2500], 5), []
    for s, plan in ((first, trials), (second, moved(trials))):
        system = confidence._inputs.system_of(s, None)
        chosen.append(confidence._plan.Plan(system, plan, 0.9, "auto", "lower").leaders.all)
    assert chosen[0] == pytest.approx(chosen[1], rel=1e-13, abs=0)


@pytest.mark.parametrize("assume", ["exponential", "identical", "ageing"])
@pytest.mark.parametrize("forms", FORMS)
def test_timed_bounds_ignore_order_and_names_and_take_arrays(forms, assume):
    first, second, moved = twins(forms, 6)
    hours, failures = drawn(first, [90.0, 400.0, 2000.0], 7), drawn(first, [0, 0, 1], 8)
    times = np.array([[25.0, 0.0], [3.0, 700.0]])
    together = confidence.timed_bound(first, times, hours, failures, assume=assume)
    for index, t in np.ndenumerate(times):
        same = confidence.timed_bound(first, t, hours, failures, assume=assume)
        other = confidence.timed_bound(second, t, moved(hours), moved(failures), assume=assume)
        assert together.unreliability[index] == same.unreliability
        assert {name: each[index] for name, each in together.point.items()} == same.point
        assert other.unreliability == pytest.approx(same.unreliability, rel=1e-6, abs=0)


@pytest.mark.parametrize("assume", ["exponential", "identical", "ageing"])
def test_parallel_bounds_ignore_order_and_take_arrays(assume):
    generator = np.random.default_rng(9)
    hours, failures = np.array([40, 0, 900, 15, 900, 7.5]), np.array([1, 0, 2, 0, 0, 0])
    times, levels = np.array([0, 1e-9, 1.5, 9, 200, 1e5]), np.array([[0.5], [0.99]])
    together = confidence.parallel_bound(times, hours, failures, levels, assume)
    substituted = confidence.substituted_bound(times, hours, failures, levels)
    for row, column in np.ndindex(together.shape):
        order = generator.permutation(len(hours))
        point = times[column], hours[order], failures[order], levels[row, 0]
        alone = confidence.parallel_bound(*point, assume), confidence.substituted_bound(*point)
        assert alone == pytest.approx((together[row, column], substituted[row, column]), 1e-13, 0)


@pytest.mark.parametrize("forms", FORMS[:2])
def test_coverage_and_demonstration_time_ignore_order_and_names_and_take_arrays(forms):
    first, second, moved = twins(forms, 10)
    trials = drawn(first, [4, 7], 11)
    p = dict(zip(first.components, np.random.default_rng(12).uniform(0.3, 1, (3, 4)), strict=True))
    points = [moved({name: each[i] for name, each in p.items()}) for i in range(4)]
    assert confidence.coverage(first, trials, p) == pytest.approx(
        [confidence.coverage(second, moved(trials), each) for each in points], abs=1e-12
    )
    targets = [1e-2, 1e-7]
    assert confidence.demonstration_time(first, 10, targets, [0, 2]) == pytest.approx(
        [confidence.demonstration_time(second, 10, *each) for each in ((1e-2, 0), (1e-7, 2))], 1e-5
    )
