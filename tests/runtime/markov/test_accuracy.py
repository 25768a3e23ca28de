import math

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relsym import MarkovChain, markov
from relsym.derivations.markov.reference import Reference

SHAPES = ["dense", "line", "ring", "acyclic", "reducible"]


def assert_close(found, truth):
    found, truth = (list(x.values()) if isinstance(x, dict) else x for x in (found, truth))
    np.testing.assert_allclose(found, np.array(truth, float), rtol=1e-11, atol=1e-290)


@pytest.mark.parametrize(
    ("size", "shape"), [*((n, shape) for n in (3, 9) for shape in SHAPES), (30, "acyclic")]
)
def test_every_state_from_a_microsecond_to_a_billion(
    random_chain, fixed_point_solution, size, shape
):
    chain = random_chain(size, shape, seed=size)
    t, at, mean = fixed_point_solution(chain, 0.93e-6, 50)
    assert_close(markov.probabilities(chain, {}, t), at)
    assert_close(markov.unavailability(chain, {}, t), at[-1])
    assert_close(markov.mean_unavailability(chain, {}, t), mean[-1])
    assert_close(markov.mean_availability(chain, {}, t), mean[:-1].sum(axis=0))


def test_the_fixed_point_solution_is_that_of_mpmath(random_chain, fixed_point_solution):
    chain = random_chain(4, "ring", seed=0)
    t, at, _ = fixed_point_solution(chain, 0.5, 20)
    with mpmath.workdps(30):
        assert_close(at[:, -1], Reference(chain, {}).probabilities(float(t[-1])))


def assert_long_run(chain):
    with mpmath.workdps(25):
        reference = Reference(chain, {})
        long_run, moments = reference.long_run(), reference.first_failure()
    for name, truth in long_run.items():
        assert_close(getattr(markov, name)(chain), truth)
    assert_close([markov.mttf(chain), markov.lifetime(chain).var()], moments)


@pytest.mark.parametrize(("size", "shape"), [*((10, shape) for shape in SHAPES), (30, "line")])
def test_the_long_run_and_the_time_to_failure(random_chain, size, shape):
    assert_long_run(random_chain(size, shape, seed=1))


states = st.integers(0, 4)
rates = st.one_of(st.just(0.0), st.floats(-9, 3).map(lambda power: 10**power))


@given(
    st.lists(st.tuples(states, states, rates).filter(lambda each: each[0] != each[1]), max_size=9),
    st.sets(states),
    st.sampled_from([0, 4, {0: 0.5, 2: 0.25, 3: 0.25}]),
)
def test_any_graph_with_zero_and_parallel_rates(transitions, failed, initial):
    chain = MarkovChain(transitions, initial, failed, states=range(5))
    assert_long_run(chain)
    assert_close(markov.probabilities(chain, {}, 1e200), markov.steady_state(chain))


def test_weights_beyond_the_range_of_a_double():
    chain, values = MarkovChain.repairable(60, standby="cold"), {"lambda": 1e-9, "mu": 1e3}
    limit = markov.steady_state(chain, values)
    assert_close([limit[k] for k in range(24)], [1e-12**k * (1 - 1e-12) for k in range(24)])
    assert (limit[60], markov.mttf(chain, values)) == (0, math.inf)
    assert_close(markov.mean_down_time(chain, values), 1e-3)


def test_two_wells_that_only_an_underflowing_rate_joins():
    # Leaving either end takes 40 steps against odds of 1e12; the left one twice as seldom.
    left = [(k, k + 1, 1e-9) for k in range(40)] + [(k + 1, k, 1e3) for k in range(40)]
    right = [(80 - a, 80 - b, rate) for a, b, rate in left] + [(80, 79, 1e-9)]
    limit = markov.steady_state(MarkovChain(left + right))
    assert limit[0] == pytest.approx(2 / 3, rel=1e-11)


@pytest.mark.parametrize("unit", [1e-250, 1e-30, 1e30, 1e250])
def test_the_unit_of_time_changes_nothing(unit):
    chain, scaled = MarkovChain.repairable(3), {"lambda": 1e-4 / unit, "mu": 2 / unit}
    values = {"lambda": 1e-4, "mu": 2}
    for measure in (markov.probabilities, markov.mean_unavailability, markov.unreliability):
        assert_close(measure(chain, scaled, 7e3 * unit), measure(chain, values, 7e3))
    assert_close(markov.mttf(chain, scaled) / unit, markov.mttf(chain, values))
