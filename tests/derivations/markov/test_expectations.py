"""The linear algebra that a built Markov package is held against, itself against mpmath."""

import math
import random

import numpy as np
import pytest

from relsym import MarkovChain
from relsym.derivations import markov
from relsym.derivations.framework.links.functions import export_check
from relsym.derivations.markov import model
from relsym.derivations.markov.expectations import _InDoubles
from relsym.derivations.markov.reference import Reference
from relsym.models.model import Model


@pytest.mark.parametrize("seed", range(25))
def test_any_graph_has_the_limits_that_mpmath_finds(seed):
    source = random.Random(seed)
    pairs = source.sample(
        [(a, b) for a in range(4) for b in range(4) if a != b], source.randint(2, 7)
    )
    rates = {pair: float(f"{10 ** source.uniform(-6, 1):.2g}") for pair in pairs}
    failed = source.sample(range(4), source.randint(1, 2))
    arrows = [(*pair, rate) for pair, rate in rates.items()]
    chain = MarkovChain(arrows, source.randrange(4), failed, states=range(4))
    found, reference = _InDoubles(chain, rates).long_run, Reference(chain, {})
    for name, true in (reference.long_run() | reference.first_failure()).items():
        true = list(map(float, true.values())) if name == "steady_state" else float(true)
        np.testing.assert_allclose(found[name], true, rtol=1e-10, atol=1e-300, err_msg=name)


def test_a_mean_time_of_a_hundred_digits_is_not_taken_for_infinite():
    rates = {(k, k + 1): 1e-5 for k in range(20)} | {(k + 1, k): 1.0 for k in range(19)}
    chain = MarkovChain([(*pair, rate) for pair, rate in rates.items()], 0, [20])
    found = _InDoubles(chain, rates).long_run
    assert found["mttf"] == pytest.approx(1e100 / (1 - 1e-5) ** 2, rel=1e-9)
    assert found["unavailability"] == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize("most_states", [40, 1])
def test_a_package_that_returns_zeros_is_refuted(monkeypatch, most_states):
    monkeypatch.setattr(model, "MOST_STATES", most_states)
    chain = MarkovChain(
        [("ok", "lost", "a"), ("ok", "seen", "b"), ("seen", "ok", "c")], "ok", ["lost", "seen"]
    )
    verification = markov.for_model(Model(chain)).verify(strict=True)
    assert verification.failures == []
    page = verification.derivation.page
    (export,) = (each for each in page.exports if each.name == "unavailability")
    limits = [x for x in page.expectations if x.name == export.name and x.at[0]["t"] == math.inf]
    assert len(limits) == (2 if most_states > 1 else 1)
    for expected in limits:
        assert export_check(expected, export, lambda t, *_: np.ones_like(t)).run().passed
        assert (
            export_check(expected, export, lambda t, *_: np.zeros_like(t)).run().verdict
            == "refuted"
        )
