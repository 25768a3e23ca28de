import pytest

from relsym import confidence
from relsym.derivations.confidence import guarantees, pass_fail, timed


def failed_claims(derivation):
    checks = (check for result in derivation.page.results.values() for check in result.checks)
    return [check.claim for check in checks if not check.run().passed]


def test_a_ranking_that_rewards_failures_is_refuted():
    backwards = guarantees.buehler.replacing(estimate=1 / (pass_fail.D + 2))
    assert "another failure never improves the rank" in failed_claims(backwards)


def test_the_runtime_agrees_with_the_derived_bound():
    budget = 2.302585092994046
    derived = timed.bound_at(timed.parallel, 9, [3, 70, 400], budget)
    assert confidence.parallel_bound(9, [3, 70, 400], 0) == pytest.approx(float(derived), rel=1e-12)
