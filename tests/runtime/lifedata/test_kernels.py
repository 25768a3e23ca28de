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


@pytest.mark.parametrize("shape", [1e-6, 0.3, 3, 2000])
def test_the_gamma_logarithms_on_every_branch(shape):
    places = np.array([-1e7, -601, -599, -40, -1, 0, 2, 6, 7.5, 7.7, 9, 700, 710, 1e8])
    with mpmath.workdps(40):
        ends = [mpmath.exp(min(x, 711)) for x in places]
        below = [mpmath.gammainc(shape, 0, y, regularized=True) if y < 1e4 else 1 for y in ends]
        above = [
            mpmath.gammainc(shape, y, regularized=True) if y > 1 else 1 - p
            for y, p in zip(ends, below, strict=True)
        ]

        def logarithms(own, other):
            pairs = zip(own, other, strict=True)
            return [float(mpmath.log(x) if x < y else mpmath.log1p(-y)) for x, y in pairs]

        expected = logarithms(above, below), logarithms(below, above)
    for kernel, true in zip((gamma.log_survival, gamma.log_failure), expected, strict=True):
        assert kernel(places, shape) == pytest.approx(true, rel=1e-12, abs=1e-290)
