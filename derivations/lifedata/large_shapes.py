"""The incomplete gamma functions at large shapes, where their series and fraction are slow."""

from fractions import Fraction
from typing import Any

import mpmath
import sympy
from sympy import Integral, Poly, Rational, Symbol, exp, log, oo

from relsym.derivations import Page, derivation, numeric, proved, proved_up_to

TERMS = 32


def _coefficients() -> list[Fraction]:
    """Those of f(ζ) = ζ/μ, term by term from ζf′ = f − f³ − ζf²."""
    f, square = [Fraction(1)], [Fraction(1)]
    for n in range(1, TERMS):
        inner = sum((f[i] * f[n - i] for i in range(1, n)), Fraction(0))
        cube = inner + sum(f[i] * square[n - i] for i in range(1, n))
        f.append(-(cube + square[n - 1]) / (n + 2))
        square.append(inner + 2 * f[n])
    return f


COEFFICIENTS = _coefficients()


@derivation("Life data: gamma tails at large shapes")
def large_shapes(page: Page) -> None:
    """Temme's change of variable makes the gamma integrand Gaussian, times a slow function.

    With the variable of integration at s(1 + μ), put ζ²/2 = μ − ln(1 + μ), and let η be the ζ of
    y. Each term of the slow function's series then integrates to a moment of the Gaussian tail.
    """
    s, eta, zeta = Symbol("s", positive=True), Symbol("eta", real=True), Symbol("zeta", real=True)
    mu, n = Symbol("mu", positive=True), Symbol("n", integer=True, positive=True)
    variable = sympy.sqrt(2 * (mu - log(1 + mu)))
    slow = variable / mu
    series = Poly([Rational(each) for each in reversed(COEFFICIENTS)], zeta)

    def residual(series: Poly, terms: int) -> list[Any]:
        z = Poly(zeta)
        return (z * series.diff() - series + series**3 + z * series**2).all_coeffs()[-terms:]

    page.result(
        "slow_function",
        (series.as_expr() + sympy.O(zeta**5)).removeO(),
        f"The start of ζ/μ as a series in ζ, of which {TERMS} terms are checked.",
        checks=[
            proved(
                "It is the factor that the change of variable leaves",
                1 / ((1 + mu) * variable.diff(mu)),
                slow,
            ),
            proved(
                "It meets ζf′ = f − f³ − ζf²",
                variable * slow.diff(mu) / variable.diff(mu),
                slow - slow**3 - variable * slow**2,
            ),
            proved("So does the series, in each of those terms", lambda: residual(series, TERMS)),
            lambda start: [proved("So does its start", lambda: residual(Poly(start, zeta), 5))],
        ],
    )

    def moment(order: Any) -> Any:
        return exp(s * eta**2 / 2) * Integral(zeta**order * exp(-s * zeta**2 / 2), (zeta, eta, oo))

    def from_lower(order: Any, lower: Any) -> Any:
        return (eta ** (order - 1) + (order - 1) * lower) / s

    def by_parts(stated: Any, order: int) -> tuple[Any, Any]:
        # Both sides vanish at infinity, so it is enough that their slopes agree.
        sides = (each.subs(n, order) for each in stated.args)
        one, other = (sympy.expand(each * exp(-s * eta**2 / 2)).diff(eta) for each in sides)
        return one, other

    def truncation(shape: Any, ratio: Any) -> Any:
        side, y = (1 if ratio > 1 else -1), shape * ratio
        end = mpmath.sqrt(2 * (ratio - 1 - mpmath.log(ratio)))
        z = end * mpmath.sqrt(shape / 2)
        moments = [mpmath.sqrt(mpmath.pi / (2 * shape)) * mpmath.exp(z * z) * mpmath.erfc(z)]
        moments.append(1 / shape)
        step = sympy.lambdify((n, mu, eta, s), from_lower(n, mu), "mpmath")
        for order in range(2, TERMS):
            moments.append(step(order, moments[-2], end, shape))
        terms = zip(COEFFICIENTS, moments, strict=True)
        total = sum(side**i * f.numerator * m / f.denominator for i, (f, m) in enumerate(terms))
        exact = mpmath.gammainc(shape, *((y, mpmath.inf) if side > 0 else (0, y)))
        return abs(total * y**shape * mpmath.exp(-y) / exact - 1)

    page.result(
        "moments",
        sympy.Eq(moment(n), from_lower(n, moment(n - 2)), evaluate=False),
        "Γ(s, y) over yˢe⁻ʸ is the sum of these moments, each times its coefficient in the series. "
        "For γ(s, y), change the signs of η and of the odd coefficients.",
        checks=[
            lambda stated: [
                proved_up_to(
                    "The recurrence is integration by parts",
                    4,
                    lambda order: by_parts(stated, order),
                    start=2,
                )
            ],
            numeric(
                "From shape 50, for y/s from 0.31 to 2.35, the sum is right to 1e-15",
                truncation,
                1e-15,
                [{s: shape, mu: at} for shape in (50, 400) for at in ("0.31", "1.001", "2.35")],
                relation="<=",
            ),
        ],
    )
