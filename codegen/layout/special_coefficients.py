"""The constants of the special functions in ``native/vector``, derived with mpmath."""

from fractions import Fraction
from statistics import NormalDist
from typing import Any

import mpmath
from mpmath import mpf

from relsym.codegen.layout.fitting import pieces, polynomial, quotient

# A reduction rounds in doubles, so its remainder may pass the exact end by a little.
MARGIN = mpf("1.0001")
# Leaves room for a whole multiplier of up to 2²⁰.
PI_BITS = 33
NORMAL_CENTRE_SQUARE, NORMAL_TAIL_START = 3 / 16, 1.625
STIRLING_FROM = 6.0
# The terms in η that each power of 1/a needs, for a ≥ 100 and |η| ≤ 0.34.
UNIFORM_TERMS = (16, 14, 12, 10, 8, 6, 4)


def _named(name: str, fitted: tuple[list[float], list[float]]) -> dict[str, Any]:
    return {f"{name}_above": fitted[0], f"{name}_below": fitted[1]}


def trigonometric() -> dict[str, Any]:
    quarter, eighth = (mpmath.pi / 4 * MARGIN) ** 2, (mpmath.tan(mpmath.pi / 8) * MARGIN) ** 2
    return {
        "TWO_OVER_PI": float(2 / mpmath.pi),
        "TAN_OF_EIGHTH": float(mpmath.tan(mpmath.pi / 8)),
        "half_pi": pieces(mpmath.pi / 2, 4, PI_BITS),
        "quarter_pi": pieces(mpmath.pi / 4, 2),
        # What follows the first term of each Taylor series, in the square z of the argument.
        "sin_tail": polynomial(lambda z: -mpmath.hyp1f2(1, 2, 2.5, -z / 4) / 6, 0, quarter, 6),
        "cos_tail": polynomial(lambda z: -mpmath.hyp1f2(1, 1.5, 2, -z / 4) / 2, 0, quarter, 7),
        "atan_tail": polynomial(lambda z: -mpmath.hyp2f1(1, 1.5, 2.5, -z) / 3, 0, eighth, 11),
    }


def _score(chance: Any) -> Any:
    """The standard normal quantile below the median, by Newton's steps on the logarithm."""
    z = mpf(NormalDist().inv_cdf(max(float(chance), 5e-324)))
    for _ in range(2 if chance > 1e-300 else 6):
        reached = mpmath.ncdf(z)
        z -= mpmath.log(reached / chance) * reached / mpmath.npdf(z)
    return z


def _normal() -> dict[str, Any]:
    def erfcx(x: Any) -> Any:
        return mpmath.erfc(x) * mpmath.exp(x * x)

    def erf_excess(z: Any) -> Any:
        return 2 / mpmath.sqrt(mpmath.pi) * mpmath.hyp1f1(0.5, 1.5, -z) - 1

    def centre(u: Any) -> Any:
        distance = mpmath.sqrt(NORMAL_CENTRE_SQUARE - u)
        return -_score(0.5 - distance) / distance

    def tail(u: Any) -> Any:
        return -_score(mpmath.exp(-((u + NORMAL_TAIL_START) ** 2)))

    return {
        "NORMAL_CENTRE_SQUARE": NORMAL_CENTRE_SQUARE,
        "NORMAL_TAIL_START": NORMAL_TAIL_START,
        "INVERSE_ROOT_PI": float(1 / mpmath.sqrt(mpmath.pi)),
        "erf_excess": polynomial(erf_excess, 0, 1, 13),
        **_named("erfcx", quotient(erfcx, mpmath.inf, 2.7, 11, 12)),
        **_named("normal_centre", quotient(centre, NORMAL_CENTRE_SQUARE, 0.17, 9, 9)),
        **_named("normal_tail", quotient(tail, 25.7, 6, 12, 11)),
    }


def _uniform_expansion() -> list[list[float]]:
    """Taylor coefficients of Temme's c₀(η), c₁(η), …, where η²/2 = μ − log(1 + μ).

    μ follows from μ μ′ = η (1 + μ). Then c₀ = 1/μ − 1/η, and each next one is c′/η plus the
    multiple of 1/μ that removes the pole.
    """
    length = UNIFORM_TERMS[0] + 2 * len(UNIFORM_TERMS)
    mu = [Fraction(0), Fraction(1)]
    for n in range(2, length + 2):
        mu.append(
            mu[n - 1] / (n + 1) - sum(mu[j] * mu[n + 1 - j] for j in range(2, n)) / Fraction(2)
        )
    inverse = [Fraction(1)]
    for n in range(1, length + 1):
        inverse.append(-sum((mu[j + 1] * inverse[n - j] for j in range(1, n + 1)), Fraction(0)))
    rows = [inverse[1:]]
    for _ in UNIFORM_TERMS[1:]:
        last = rows[-1]
        rows.append([(n + 2) * last[n + 2] - last[1] * rows[0][n] for n in range(len(last) - 2)])
    return [list(map(float, row[:count])) for row, count in zip(rows, UNIFORM_TERMS, strict=True)]


def _gamma() -> dict[str, Any]:
    def between_zeros(u: Any) -> Any:
        return mpmath.loggamma(u + 0.5) / ((u - 0.5) * (u - 1.5))

    def stirling_rest(x: Any) -> Any:
        return mpmath.loggamma(x) - (x - 0.5) * mpmath.log(x) + x - mpmath.log(2 * mpmath.pi) / 2

    def peak(u: Any) -> Any:
        """a^(a + 1/2) exp(−a) / Γ(a + 1), for u = 1/a."""
        return mpmath.exp(-stirling_rest(1 / u)) / mpmath.sqrt(2 * mpmath.pi)

    def stirling_tail(z: Any) -> Any:
        return stirling_rest(1 / mpmath.sqrt(z)) / mpmath.sqrt(z)

    return {
        "STIRLING_FROM": STIRLING_FROM,
        "STIRLING_CONSTANT": float((mpmath.log(2 * mpmath.pi) - 1) / 2),
        "INVERSE_E": float(1 / mpmath.e),
        "stirling_tail": polynomial(stirling_tail, 0, STIRLING_FROM**-2, 7),
        "inverse_factorial": polynomial(lambda a: (mpmath.rgamma(1 + a) - 1) / a, 0, 1, 15),
        **_named("loggamma", quotient(between_zeros, STIRLING_FROM - 0.5, 2.1, 11, 12)),
        **_named("gamma_peak", quotient(peak, 1, 0.6, 9, 9)),
        **{f"uniform_{k}": row for k, row in enumerate(_uniform_expansion())},
    }


def special() -> dict[str, Any]:
    return _normal() | _gamma()
