import math
import pickle

import numpy as np
import pytest

from relsym import MarkovChain, Structure, lifetimes, markov, standby, structure

VALUES = {"lambda": 0.03, "mu": 0.1}


@pytest.mark.parametrize(
    ("kind", "mean", "table"),
    [
        ("hot", 105.6, [1, 0.8653, 0.7097, 0.5811, 0.4758, 0.3895]),
        ("cold", 177.8, [1, 0.9230, 0.8228, 0.7322, 0.6515, 0.5797]),
    ],
)
def test_example_8_3(kind, mean, table):
    pair = markov.lifetime(MarkovChain.repairable(2, standby=kind), VALUES)
    assert pair.sf(np.arange(0, 101, 20)).round(4).tolist() == table
    assert round(pair.mean(), 1) == mean


def test_example_5_1():
    arrows = [((1, k), (0, k), 20) for k in range(4)]
    arrows += [((1, k), (1, k - 1), 5 * k) for k in (1, 2, 3)]
    arrows += [((0, k), (0, k - 1), 5 + 5 * k) for k in (1, 2, 3)]
    found = markov.reliability(MarkovChain(arrows, (1, 3), [(0, 0)]), {}, [0.1, 0.3])
    np.testing.assert_allclose(found, [0.8807314834, 0.2481629127], rtol=0, atol=5e-11)


@pytest.mark.parametrize("rates", [[2.0] * 6, [1e3, 1e-3, 1e-3 + 1e-15, 7.0], [3.0, 1.0]])
def test_a_line_of_states_is_a_death_process_far_into_the_tail(rates):
    chain = MarkovChain([(k, k + 1, x) for k, x in enumerate(rates)], 0, [len(rates)])
    ours, theirs = markov.lifetime(chain), standby.sequence(rates)
    t = np.array([0, 1e-9, 0.3, 40, 570, 900, 1e5, 1e18, 1e200, math.inf]) / min(rates)
    for name in ("sf", "cdf", "pdf", "hazard", "cumulative_hazard"):
        np.testing.assert_allclose(getattr(ours, name)(t), getattr(theirs, name)(t), 1e-11, 1e-290)
    np.testing.assert_allclose([ours.mean(), ours.var()], [theirs.mean(), theirs.var()], 1e-14)


def test_the_hazard_of_a_repairable_pair_tends_to_its_slowest_mode():
    rate, repair = np.array([1e-9, 0.03]), 1e3
    damping = 3 * rate + repair
    slowest = 4 * rate**2 / (damping + np.sqrt(damping**2 - 8 * rate**2))
    pair = markov.lifetime(MarkovChain.repairable(2), {"lambda": rate, "mu": repair})
    t = np.array([[10], [1e4], [math.inf]]) / slowest
    np.testing.assert_allclose(pair.hazard(t), np.tile(slowest, (3, 1)), rtol=1e-12)


def test_a_small_hazard_outlasts_the_underflow_of_the_density():
    life = markov.lifetime(MarkovChain.repairable(12), {"lambda": 1e-9, "mu": 1})
    levels = np.array([400, 550, 1e6, 1e30])
    np.testing.assert_allclose(life.hazard(levels * life.mean()), 1 / life.mean(), 1e-12)
    np.testing.assert_allclose(life.cumulative_hazard(levels * life.mean()), levels, 1e-12)


def test_a_long_line_of_states_keeps_its_hazard_in_the_tail():
    line = markov.lifetime(MarkovChain([(k, k + 1, 3.0) for k in range(90)], 0, [90]))
    t, erlang = np.array([400, 3e3, 1e7]), lifetimes.Gamma(90, 3.0)
    np.testing.assert_allclose(line.hazard(t), erlang.hazard(t), 1e-11)
    np.testing.assert_allclose(line.cumulative_hazard(t), erlang.cumulative_hazard(t), 1e-12)


def test_quantiles_invert_the_distribution():
    pair = markov.lifetime(MarkovChain.repairable(2), {"lambda": [1e-6, 0.03], "mu": 0.1})
    q = np.array([[1e-30], [0.1], [0.999]])
    np.testing.assert_allclose(pair.cdf(pair.ppf(q)), np.tile(q, 2), rtol=1e-11)


def test_a_life_may_be_over_at_once_or_never_end():
    chain = MarkovChain([(0, 1, 1), (0, 2, "x")], {0: 0.75, 1: 0.25}, [1])
    life = markov.lifetime(chain, {"x": [0, 2]})
    np.testing.assert_allclose(life.cdf([[0], [math.inf]]), [[0.25, 0.25], [1, 0.5]])
    assert life.mean().tolist() == [0.75, math.inf]
    assert life.hazard(math.inf).tolist() == pytest.approx([1, 0])


def test_it_nests_in_a_structure_and_pickles():
    pair = pickle.loads(pickle.dumps(markov.lifetime(MarkovChain.repairable(2), VALUES)))
    units = {"pair": pair, "valve": lifetimes.Exponential(0.01)}
    system = structure.lifetime(Structure.parse("pair & valve"), units)
    arrows = [*MarkovChain.repairable(2).transitions, (0, 2, 0.01), (1, 2, 0.01)]
    assert system.mean() == pytest.approx(
        markov.mttf(MarkovChain(arrows, 0, [2]), VALUES), rel=1e-10
    )
