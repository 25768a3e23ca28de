"""The identities by which the passage time is computed, and the code that computes it."""

from typing import Any

import mpmath
import sympy
from sympy import Add, Expr, Rational, Symbol, exp, factorial

from relsym.codegen import Domain
from relsym.derivations import (
    SPARE_PARTS,
    Page,
    derivation,
    numeric,
    of,
    proved,
    proved_up_to,
)
from relsym.derivations.passage.bounding import MAX_LEVELS, bound
from relsym.derivations.passage.exponentials import numerators
from relsym.derivations.passage.polynomials import MAX_ORDER
from relsym.derivations.passage.solution import (
    by_matrix_exponential,
    density,
    down_time,
    mean,
    passage_time,
    rate_symbols,
    s,
    sequence_call,
    survival,
    t,
    transform,
    variance,
)
from relsym.derivations.passage.uniformisation import MOST_TERMS, MOST_TICKS, uniformise

QUANTITIES = ("pdf", "cdf", "sf", "down_share", "up_share", "hazard", "cumulative_hazard")

# Found by a search over one pole, thousands of poles, and poles on both sides of the saddle: the
# trapezoid rule on this hyperbola is then within 1e-17, and the integrand dies within the nodes.
SIZE, TILT, STEP, NODES = Rational(5, 2), Rational(2, 5), Rational(1, 16), 112


def hyperbola() -> list[tuple[str, ...]]:
    """Each node of the upper half and its weight, as real and imaginary parts."""
    u = Symbol("u", real=True)
    path = SIZE * (sympy.sin(TILT) - sympy.sin(TILT - sympy.I * u))
    at = sympy.lambdify(u, [path, path.diff(u) * STEP / sympy.pi], "mpmath")
    with mpmath.workdps(40):
        pairs = [at(mpmath.mpf(2 * n + 1) * STEP.p / (2 * STEP.q)) for n in range(NODES)]
        return [tuple(repr(float(x)) for z in pair for x in (z.real, z.imag)) for pair in pairs]


def _split(constant: Expr) -> dict[str, str]:
    """A high part of which small multiples are exact, and the rest."""
    high = sympy.floor(constant * 2**29) / 2**29
    return {"high": repr(float(high)), "low": repr(float((constant - high).evalf(30)))}


def _rotation() -> list[tuple[str, ...]]:
    """The series of cos x and of sin x / x in x², to 1e-19 where |x| ≤ π/2."""
    pairs = ([(-1) ** n / factorial(2 * n + odd) for odd in (0, 1)] for n in range(12))
    return [tuple(repr(float(each)) for each in pair) for pair in pairs]


def _inversion(page: Page) -> None:
    rates = rate_symbols(3)
    integrand = transform(rates) * exp(s * t)

    def residues(size: int, times: int) -> Expr:
        each = rate_symbols(size)
        function = transform(each) * exp(s * t) / (-s) ** times
        return Add(*(((s + rate) * function).subs(s, -rate) for rate in each))

    def tails(size: int) -> Any:
        each = rate_symbols(size)
        stated = [density(each, t), survival(each, t), down_time(each, t) - t + mean(each)]
        return proved("", [residues(size, times) for times in range(3)], stated, using=numerators)

    def at_poles(stated: Expr) -> Expr:
        return Add(
            *(
                sympy.cancel((s + rate) * stated / exp(s * t)).subs(s, -rate) * exp(-rate * t)
                for rate in rates
            )
        )

    def on_hyperbola(*point: Any) -> list[Any]:
        at = sympy.lambdify([s, *rates, t], integrand, "mpmath")
        step, sums = mpmath.mpf(1) / 60, mpmath.zeros(3, 1)
        for n in range(240):
            angle = 0.75 - 1j * (n + 0.5) * step
            z = 6 * (1 - mpmath.sin(angle))
            weighted = at(z, *point) * 6j * mpmath.cos(angle) * step / mpmath.pi
            sums += mpmath.matrix([(weighted / z**times).imag for times in range(3)])
        return list(sums)

    page.result(
        "inverse_transform",
        integrand,
        "Integrated around all its poles and divided by 2πi, this is the density; with 1/s it is "
        "Q, and with 1/s² the integral of Q. Leaving the pole at 0 outside gives the integrals "
        "from t on instead.",
        runtime=sequence_call("pdf", [0.3, 400], expect=at_poles),
        checks=[
            proved_up_to("the residues at the rates are the density and its tails", 3, tails),
            lambda stated: proved("so are those of this one", at_poles(stated), density(rates, t)),
            lambda stated: proved("at s = 0 it is the total probability", stated.subs(s, 0), 1),
            numeric(
                "the integrals on a hyperbola agree with the matrix exponential",
                on_hyperbola,
                lambda *point: by_matrix_exponential(point[:-1], point[-1]),
                [dict(zip([*rates, t], (4, 4, 0.2, 1.5), strict=True))],
            ),
        ],
    )

    average, beyond = sympy.symbols("mean beyond", positive=True)
    up_share = average / t - beyond
    page.result(
        "late_up_share",
        up_share,
        "The share of (0, t) before the passage, where t·beyond is the integral of the survival "
        "function from t on.",
        checks=lambda up_share: [
            proved(
                "it is the complement of the average of Q",
                lambda: up_share.subs({average: mean(rates), beyond: residues(3, 2) / t}),
                1 - down_time(rates, t) / t,
                using=numerators,
            )
        ],
    )
    page.kernel(
        "late_up_share",
        {t: Domain(1, 1e9), average: Domain(1e-9, 1), beyond: Domain(0, 0.5)},
        up_share,
        "The average of the survival function, from its integral beyond t.",
        where=lambda time, first, rest: rest < first / time / 2,
        tuned=False,
    )


@derivation("Computing the passage time", SPARE_PARTS)
def computation(page: Page) -> None:
    """The solved sums of exponentials cancel where rates are close. These forms do not."""
    uniformise(page)
    _inversion(page)
    bound(page)
    rate = Symbol("rate", positive=True)
    span = Domain(1e-100, 1e100)

    def of_one_level(name: str) -> Any:
        """The other levels are passed at once."""
        alone = dict(zip(rate_symbols(3), (rate, sympy.oo, sympy.oo), strict=True))
        return of((passage_time, "moments"), lambda moments: moments[name].subs(alone))

    page.kernel(
        "mean_stay",
        {rate: span},
        mean([rate]),
        "A level's part of the mean.",
        tuned=False,
        computes=of_one_level("mean"),
    )
    page.kernel(
        "stay_variance",
        {rate: span},
        variance([rate]),
        "Its part of the variance.",
        tuned=False,
        computes=of_one_level("variance"),
    )
    page.algorithm(
        "passage/law",
        quantities=QUANTITIES,
        max_levels=MAX_LEVELS,
        max_order=MAX_ORDER,
        most_ticks=MOST_TICKS,
        most_terms=MOST_TERMS,
        floor="1e-300",
        nodes=hyperbola(),
        rotation=_rotation(),
        ln2=_split(sympy.log(2)),
        pi=_split(sympy.pi),
    )
