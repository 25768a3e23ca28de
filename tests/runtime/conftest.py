import mpmath
import pytest


@pytest.fixture(scope="session")
def passage_law():
    """The law of a sum of exponential times, by partial fractions with digits to spare."""

    def law_of(rates, digits=340):
        def with_weights():
            # Equal rates are moved apart by far less than a double can tell.
            apart = [mpmath.mpf(x) * (1 + k * mpmath.mpf(2) ** -80) for k, x in enumerate(rates)]
            product = mpmath.fprod(apart)
            return [(a, product / a / mpmath.fprod(b - a for b in apart if b != a)) for a in apart]

        with mpmath.workdps(40):
            digits += int(mpmath.log10(max(abs(weight) for _, weight in with_weights())))
        with mpmath.workdps(digits):
            terms = with_weights()

        def law(t):
            with mpmath.workdps(digits):
                left = [(a, weight, weight * mpmath.exp(-a * t)) for a, weight in terms]
                sf, pdf = sum(x for _, _, x in left), sum(a * x for a, _, x in left)
                up = sum((weight - x) / a for a, weight, x in left) / t
                found = {"pdf": pdf, "cdf": 1 - sf, "sf": sf, "up": up, "down": 1 - up}
            logarithm = mpmath.log1p(-found["cdf"]) if sf > 0.5 else mpmath.log(+sf)
            return found | {"hazard": pdf / sf, "cumulative_hazard": -logarithm}

        return law

    return law_of
