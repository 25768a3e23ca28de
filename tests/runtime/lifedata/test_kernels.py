"""The gamma tails far outside the domain that `relsym verify` samples."""

import mpmath
import numpy as np
import pytest

from relsym.generated.lifedata import gamma


@pytest.mark.parametrize("shape", [1e-3, 1, 3, 40.5, 50, 2000])
@pytest.mark.parametrize("deviations", [-40, -9, -1, 0, 0.5, 3, 6.5, 38, 200])
def test_gamma_tails_and_their_shape_derivatives(shape, deviations):
    x = np.log(shape + 1) + np.arcsinh(deviations / np.sqrt(shape + 1))

    def tail(a, upper):
        ends = (mpmath.exp(x), mpmath.inf) if upper else (0, mpmath.exp(x))
        return mpmath.log(mpmath.gammainc(mpmath.exp(a), *ends, regularized=True))

    for kernel, upper in ((gamma.survival_terms, True), (gamma.failure_terms, False)):
        with mpmath.workdps(40):
            a, h = mpmath.log(shape), mpmath.mpf(10) ** -12
            low, middle, high = (tail(a + each * h, upper) for each in (-1, 0, 1))
            expected = [middle, (high - low) / (2 * h), (high - 2 * middle + low) / h**2]
        value, d_a, _, d_aa, _, _ = kernel(x, shape)
        assert [value, d_a, d_aa] == pytest.approx(list(map(float, expected)), rel=1e-9, abs=1e-12)
