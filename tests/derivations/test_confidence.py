import numpy as np
import pytest
from sympy import Symbol, exp

from relsym import confidence
from relsym.codegen import compile_kernel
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


def test_weibull_units_of_known_shape_get_a_kernel_of_their_own():
    shape = Symbol("k", positive=True)
    weibull = timed.parallel.replacing(unit_failure=1 - exp(-timed.rate * timed.t**shape))
    assert not failed_claims(weibull)
    (kernel,) = weibull.page.kernels
    compiled = compile_kernel(
        kernel.name,
        kernel.arguments,
        kernel.outputs,
        steps=kernel.steps,
        tolerance=kernel.tolerance,
        caveat=kernel.caveat,
    )
    times, tested = np.array([0.01, 9, 60]), np.array([3.0, 70, 400])
    for k in (0.7, 2.5):
        # On the clock t^k such units are exponential.
        expected = confidence.parallel_bound(times**k, tested**k, 0)
        assert compiled(times, tested, np.log(10), k) == pytest.approx(expected, rel=1e-12, abs=0)
