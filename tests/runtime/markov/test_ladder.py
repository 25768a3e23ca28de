import math
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from relsym import MarkovChain, lifetimes, markov
from relsym.markov import _ladder

UNITS = 7


def cube(fatal):
    flips = [(s, s ^ (1 << i), s >> i & 1) for s in range(2**UNITS) for i in range(UNITS)]
    failed = [s for s in range(2**UNITS) if s.bit_count() >= fatal]
    return MarkovChain([(a, b, ("lambda", "mu")[x]) for a, b, x in flips], 0, failed)


@pytest.mark.parametrize("fatal", [6, 7])
@pytest.mark.parametrize(("rate", "repair"), [(1e-6, 10), (0.3, 1), (1e-3, 0), (0, 1)])
def test_a_large_lifetime_is_that_of_its_lumped_chain(fatal, rate, repair):
    values = {"lambda": rate, "mu": repair}
    life = markov.lifetime(cube(fatal), values)
    truth = markov.lifetime(MarkovChain.repairable(UNITS, UNITS - fatal + 1, UNITS), values)
    q = [1e-60, 1e-9, 0.1, 0.999999]
    np.testing.assert_allclose(life.ppf(q), truth.ppf(q), rtol=1e-11)
    t = np.array([0, *np.geomspace(1e-3, 1e60, 43), 1e308, math.inf])
    for name in ("sf", "cdf", "pdf"):
        np.testing.assert_allclose(getattr(life, name)(t), getattr(truth, name)(t), 1e-11, 1e-280)
    assert len(pickle.dumps(life)) < 10**5


def test_two_wells_are_not_taken_for_settled_while_their_shares_stand_still():
    rings = [((w, k), (w, (k + 1) % 60), 1.0) for w in range(2) for k in range(60)]
    leaks = [((w, k), "down", (1e-20, 1e-30)[w]) for w in range(2) for k in range(60)]
    life = markov.lifetime(MarkovChain(rings + leaks, {(0, 0): 0.5, (1, 0): 0.5}, ["down"]))
    t = np.array([1e9, 1e20, 1e25, 1e31])
    np.testing.assert_allclose(life.sf(t), (np.exp(-1e-20 * t) + np.exp(-1e-30 * t)) / 2, 1e-11)


def test_threads_and_many_times_share_one_ladder():
    values, t = {"lambda": 1e-3, "mu": 1e-2}, np.geomspace(1, 1e9, 9000).reshape(4, -1)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(markov.lifetime(cube(UNITS), values).cdf, t))
    truth = markov.unreliability(MarkovChain.repairable(UNITS, crews=UNITS), values, t)
    np.testing.assert_allclose(found, truth, 1e-11)


@pytest.mark.parametrize(("failed", "reliability"), [([], 1), ([0], 0), ([1], 1)])
def test_a_large_chain_without_transitions(failed, reliability):
    still = MarkovChain([], 0, failed, states=range(120))
    assert markov.reliability(still, t=[1, 1e99, math.inf]).tolist() == [reliability] * 3


def test_quantiles_of_a_sweep_and_of_a_ladder_cut_short(monkeypatch):
    monkeypatch.setattr(_ladder, "_MOST_BYTES", 3 * 8 * 111**2)
    line = MarkovChain([(k, k + 1, "rate") for k in range(110)], 0, [110])
    rate, q = np.array([2.0, 1e-4]), np.array([[0.1], [0.9]])
    life, truth = markov.lifetime(line, {"rate": rate}), lifetimes.Gamma(110, rate)
    np.testing.assert_allclose(life.ppf(q), truth.ppf(q), rtol=1e-11)
