import itertools

import numpy as np
import pytest
from scipy import stats

from relsym import InputError, MarkovChain, markov
from relsym.markov import _sparse
from relsym.markov._solver import solver_for
from relsym.models.markov_table import tabulate

VALUES = {"lambda": 0.01, "mu": 1.0}


@pytest.fixture(scope="module")
def independent_units():
    return MarkovChain.repairable(units=2100, needed=2000, crews=2100)


def down_at(t):
    return -0.01 / 1.01 * np.expm1(-1.01 * np.asarray(t))


def test_uniformisation_keeps_the_tails_of_a_binomial_law(independent_units):
    t = np.array([0.7, 0, 1e-4, 1e12, 0.7001, np.inf])
    found = np.array(list(markov.probabilities(independent_units, VALUES, t).values()))
    truth = stats.binom.pmf(np.arange(2101)[:, None], 2100, down_at(t))
    np.testing.assert_allclose(found, truth, rtol=1e-10, atol=1e-280)
    tail = stats.binom.sf(100, 2100, down_at(t))
    np.testing.assert_allclose(
        markov.unavailability(independent_units, VALUES, t), tail, 1e-10, 1e-280
    )


def test_uniformised_means_agree_with_squaring():
    small = MarkovChain.repairable(units=6, needed=3)
    padded = MarkovChain(small.transitions, 0, small.failed, states=range(2100))
    t, start = np.array([0, 1e-3, 50, 4e3, 1e9]), np.array([[0.0], [2.0]])
    np.testing.assert_allclose(
        *(markov.mean_unavailability(each, VALUES, t + start, start) for each in (padded, small)),
        rtol=1e-10,
    )


def test_a_stiff_chain_of_some_hundred_states_is_squared():
    chain, values = MarkovChain.repairable(150, 148, crews=150), {"lambda": 1e-9, "mu": 1e3}
    t = np.array([1e-3, 1e9])
    truth = stats.binom.sf(2, 150, -1e-9 / (1e3 + 1e-9) * np.expm1(-(1e3 + 1e-9) * t))
    assert markov.unavailability(chain, values, t) == pytest.approx(truth, rel=1e-12, abs=0)


def test_the_failed_states_of_a_large_chain_do_not_burden_its_lifetime(independent_units):
    stopped = MarkovChain.repairable(2100, 2000, 2100, fails_while_down=False)
    life, truth = (markov.lifetime(each, VALUES) for each in (independent_units, stopped))
    assert life.hazard(np.inf) == pytest.approx(1 / truth.mean(), rel=1e-11, abs=0)


def test_a_chain_too_large_for_the_far_tail_still_has_quantiles():
    line = MarkovChain([(k, k + 1, 2) for k in range(520)], 0, [520])
    life = markov.lifetime(line)
    assert life.ppf(0.1) == pytest.approx(stats.gamma.ppf(0.1, 520) / 2, rel=1e-11)
    with pytest.raises(InputError, match="at most 500 up states"):
        life.hazard(2000)


def test_a_shuffled_grid_is_ordered_and_eliminated():
    cells = list(itertools.product(range(45), repeat=2))
    steps = [(a, b) for a in cells for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1)) if max(b) < 45]
    arrows = [(a, b, 1e-3) for a, b in steps] + [(b, a, 1.0) for a, b in steps]
    np.random.default_rng(0).shuffle(cells)
    limit = markov.steady_state(MarkovChain(arrows, states=cells))
    truth = [1e-3 ** sum(cell) * 0.999**2 for cell in cells]
    np.testing.assert_allclose(list(limit.values()), truth, rtol=1e-12)


def cube(units):
    flips = [(s, s ^ (1 << i), s >> i & 1) for s in range(2**units) for i in range(units)]
    return MarkovChain([(a, b, ("lambda", "mu")[x]) for a, b, x in flips], 0, [2**units - 1])


def test_a_chain_too_broad_to_eliminate_is_iterated():
    chain, lumped = cube(13), MarkovChain.repairable(13, crews=13)
    for measure in (markov.unavailability, markov.mean_down_time, markov.mttf):
        assert measure(chain, VALUES) == pytest.approx(measure(lumped, VALUES), rel=1e-10, abs=0)
    assert solver_for(chain)._iterates


def iterated(chain):
    table = tabulate(chain)
    rates = np.array([float(each.rate.text) for each in chain.transitions])
    return _sparse.iterate(
        np.array(table.sources), np.array(table.targets), rates, table.initial, True
    )


def test_iteration_shares_out_several_closed_classes():
    arrows = [
        (0, 1, 1),
        (1, 0, 5),
        (1, 2, 1e-9),
        (0, 5, 3e-9),
        (2, 3, 1),
        (3, 4, 2),
        (4, 2, 4),
        (0, 6, 0),
    ]
    chain = MarkovChain(arrows, 0, range(2, 7), states=range(7))
    limit, time, twice = iterated(chain)
    np.testing.assert_allclose(limit, list(markov.steady_state(chain).values()), rtol=1e-10)
    life = markov.lifetime(chain)
    moments = [life.mean(), (life.var() + life.mean() ** 2) / 2]
    np.testing.assert_allclose([time.sum(), twice.sum()], moments, rtol=1e-10)


def test_iteration_refuses_what_it_cannot_bound(monkeypatch):
    monkeypatch.setattr(_sparse, "MOST_UPDATES", 1e8)
    wells = [(0, 1, 1), (1, 0, 1), (1, 2, 1e-9), (2, 1, 1e-9), (2, 3, 1), (3, 2, 1)]
    with pytest.raises(InputError, match="did not reach a relative error"):
        iterated(MarkovChain(wells))
