"""Two-sided polynomial bounds on the passage time, of any order."""

from collections.abc import Sequence
from functools import partial
from numbers import Integral as Whole
from operator import attrgetter
from typing import Any, NamedTuple

import sympy
from sympy import Add, Expr, Function, Mul, S, Symbol, exp, factorial, integrate

from relsym.derivations import (
    SPARE_PARTS,
    Check,
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.passage.solution import (
    SAMPLE_RATES,
    argument,
    death_rates,
    density,
    distribution,
    down_time,
    exposure,
    over_simplex,
    rate_symbols,
    stay_symbols,
    t,
)
from relsym.models.errors import InputError, suggestion

MAX_ORDER = 50
INTEGRATIONS = {"pdf": 0, "cdf": 1, "average": 2}


class Bounds(NamedTuple):
    lower: Expr
    upper: Expr


def symmetric_step(fewer: Expr, lower: Expr, rate: Expr) -> Expr:
    """hₖ with one more rate: a monomial either lacks that rate, or is it times one of hₖ₋₁."""
    return fewer + rate * lower


def complete_symmetric(rates: Sequence[Expr], degree: int) -> list[Expr]:
    """h₀ to h_degree: the sums of all monomials in the rates, of each degree."""
    sums = [S.One] + [S.Zero] * degree
    for rate in rates:
        for k in range(1, degree + 1):
            sums[k] = sympy.expand(symmetric_step(sums[k], sums[k - 1], rate))
    return sums


def series_term(product: Expr, symmetric: Expr, k: Any, degree: Any, time: Expr) -> Expr:
    return S.NegativeOne**k * product * symmetric * time**degree / factorial(degree)


def integrated_terms(rates: Sequence[Expr], time: Expr, count: int, times: int) -> list[Expr]:
    """The first terms of the density's series, each integrated from 0 to `time` so many times."""
    sums = enumerate(complete_symmetric(rates, count - 1))
    return [series_term(Mul(*rates), h, k, len(rates) - 1 + times + k, time) for k, h in sums]


def partial_sums(rates: Sequence[Expr], time: Expr, order: int, times: int) -> Bounds:
    if not isinstance(order, Whole) or not 1 <= order <= MAX_ORDER:
        raise InputError(f"order must be a whole number from 1 to {MAX_ORDER}; got {order!r}")
    terms = integrated_terms(rates, time, 2 * order, times)
    return Bounds(Add(*terms), Add(*terms[:-1]))


def bounds(rates: Sequence[Any], t: Any, order: int = 1, of: str = "cdf") -> Bounds:
    """Polynomials in `t` and the rates that enclose the law of the passage time for all t ≥ 0.

    Parameters
    ----------
    order
        The lower bound has ``2 * order`` terms, and the upper bound one fewer.
    of
        "pdf", "cdf", or "average" for the average of the distribution function over (0, t).

    Examples
    --------
    >>> bounds([2, 1], Symbol("t"))
    Bounds(lower=-t**3 + t**2, upper=t**2)
    """
    if of not in tuple(INTEGRATIONS):
        raise InputError(f"of must name a quantity; got {of!r}{suggestion(of, INTEGRATIONS)}")
    time = sympy.Dummy(positive=True)
    sums = partial_sums(death_rates(rates), time, order, INTEGRATIONS[of])
    if of == "average":
        sums = Bounds(*(Add(*(term / time for term in Add.make_args(each))) for each in sums))
    return Bounds(*(each.subs(time, argument("t", t, may_be_zero=True)) for each in sums))


def relative_gap(levels: Any, total: Expr, time: Expr, of: str) -> Expr:
    """The second term of the series over the first; `total` is the sum of the rates."""
    degree = levels - 1 + INTEGRATIONS[of]
    ratio = -series_term(S.One, total, 1, degree + 1, t) / series_term(S.One, S.One, 0, degree, t)
    return sympy.simplify(ratio).subs(t, time)


def _polynomial_over_simplex(integrand: Expr, levels: int) -> Expr:
    integral = over_simplex(integrand, stay_symbols(levels))
    value = getattr(integral, "function", integral)
    for variable, _, high in getattr(integral, "limits", ()):
        value = sympy.Poly(value, variable).integrate().as_expr().subs(variable, high)
    return sympy.expand(value)


def _series(page: Page, rates: Sequence[Expr]) -> None:
    r, k = sympy.symbols("r k", positive=True, integer=True)
    product, rate, fewer, lower = sympy.symbols("P Lambda h_fewer h_lower", positive=True)
    volume, stay = t ** (r - 1) / factorial(r - 1), t**r / factorial(r)
    page.result(
        "simplex_moments",
        {"volume": volume, "stay": stay},
        "The integrals of 1 and of any one stay over the simplex of r stays.",
        equation="(3), (5)",
        checks=lambda stated: [
            proved_up_to(
                "they are what direct integration gives",
                5,
                lambda n: (
                    [_polynomial_over_simplex(each, n) for each in (S.One, *stay_symbols(n))],
                    [stated["volume"].subs(r, n)] + [stated["stay"].subs(r, n)] * n,
                ),
            )
        ],
    )

    def first_terms(series: Expr, rates: Sequence[Expr]) -> list[Expr]:
        """Of the series as it is stated."""
        ((index, first, _),) = series.limits
        term = series.function.subs({product: Mul(*rates), r: len(rates)})
        sums = complete_symmetric(rates, first + 3)
        terms = (term.subs(index, n) for n in range(first, first + 4))
        return [each.replace(Function("h"), lambda n: sums[n]) for each in terms]

    def expanded(series: Expr, levels: int) -> tuple[list[Expr], list[Expr]]:
        each = rate_symbols(levels)
        powers = (Mul(*each) * (-exposure(each)) ** n / factorial(n) for n in range(4))
        integrals = [_polynomial_over_simplex(power, levels) for power in powers]
        return integrals, first_terms(series, each)

    here = series_term(product * rate, symmetric_step(fewer, lower, rate), k, r + k, t)
    above = series_term(product, fewer, k, r - 1 + k, t)
    before = series_term(product * rate, lower, k - 1, r + k - 1, t)
    page.step(
        complete_symmetric(rates, 2)[1:],
        "The integral of a power of the exponent is a multiple of one of these sums.",
        shown=["h(1)", "h(2)"],
    )
    page.result(
        "series",
        sympy.Sum(series_term(product, Function("h")(k), k, r - 1 + k, t), (k, 0, sympy.oo)),
        "The density, with the exponential expanded under the integral. P is the product of the "
        "r rates, and h(k) the sum of all their monomials of degree k.",
        equation="(25)",
        checks=lambda series: [
            proved(
                "for any r and k, the terms solve the Kolmogorov equation of level r + 1",
                here.diff(t),
                rate * (above - before),
                using=sympy.simplify,
            ),
            proved_up_to(
                "term k is the simplex integral of the exponential's term k",
                3,
                partial(expanded, series),
            ),
            proved(
                "they are the Taylor coefficients of the solved density",
                lambda: [
                    sympy.factor(density(rates, t).diff(t, n).subs(t, 0)) * t**n / factorial(n)
                    for n in range(len(rates) + 3)
                ],
                [0] * (len(rates) - 1) + first_terms(series, rates),
            ),
        ],
    )


def _remainder_checks() -> list[Check]:
    """exp(−z) lies between consecutive partial sums; an integral over the simplex keeps that."""
    z, u = sympy.symbols("z u", positive=True)
    n = Symbol("n", positive=True, integer=True)
    earlier = Function("S")(z)

    def term(k: Any) -> Expr:
        return S.NegativeOne**k * z**k / factorial(k)

    def remainder(partial_sum: Expr, k: Any) -> Expr:
        return S.NegativeOne ** (k + 1) * (exp(-z) - partial_sum)

    # The hypothesis of the induction: the partial sum to n has minus that to n − 1 as its slope.
    slope = remainder(earlier + term(n + 1), n + 1).diff(z)
    slope = slope.subs(earlier.diff(z), -(earlier - term(n)))
    return [
        proved(
            "for any n, the signed remainder of exp(−z) after term n + 1 is the integral of that "
            "after term n, so it keeps its sign",
            [slope, remainder(1 + term(n + 1), n + 1).subs(z, 0)],
            [remainder(earlier, n), 0],
            using=sympy.simplify,
        ),
        proved(
            "the remainder after term 0 is the integral of exp(−z)",
            remainder(term(0), 0),
            integrate(exp(-u), (u, 0, z)),
        ),
        proved_sign("exp(−z) is positive", remainder(S.Zero, -1), "positive"),
    ]


@derivation("Polynomial bounds on the passage time", SPARE_PARTS)
def polynomial_bounds(page: Page) -> None:
    """Cut after an even term, the series is an upper bound; after an odd term, a lower one."""
    rates = rate_symbols(3)
    _series(page, rates)
    truths = {
        "pdf": density(rates, t),
        "cdf": distribution(rates, t),
        "average": down_time(rates, t) / t,
    }
    points = [{**SAMPLE_RATES, t: x} for x in (1e-3, 0.3, 2, 40)]

    def encloses(of: str, orders: Sequence[int]) -> list[Check]:
        pairs = [bounds(rates, t, order, of) for order in orders]
        lows, highs = (list(each) for each in zip(*pairs, strict=True))
        return [
            numeric("the lower bound is below", lows, truths[of], points, relation="<="),
            numeric("the upper bound is above", highs, truths[of], points, relation=">="),
        ]

    def call(of: str, order: int, *fields: str, **options: Any) -> Call:
        def in_runtime(relsym: Any, time: Any, *rates: float) -> list[Any]:
            found = relsym.spares.passage_bounds(rates, time, order, of)
            return [getattr(found, each) for each in fields or ("lower", "upper")]

        return calls(
            "spares.passage_bounds", in_runtime, {t: [1e-3, 0.2], **SAMPLE_RATES}, **options
        )

    def integral_of(of: str, scale: Expr, integrand: str) -> Check:
        return proved_up_to(
            "they are the integrals of the bounds before them",
            3,
            lambda order: (
                [sympy.expand(scale * each) for each in bounds(rates, t, order, of)],
                [
                    sympy.Poly(each, t).integrate().as_expr()
                    for each in bounds(rates, t, order, integrand)
                ],
            ),
        )

    for name, of, says, equation, proofs in (
        ("density", "pdf", "the density", "(4), (6) to (8)", _remainder_checks()),
        ("distribution", "cdf", "Q", "(9) to (13)", [integral_of("cdf", S.One, "pdf")]),
        ("average", "average", "Q's average", "(14), (15)", [integral_of("average", t, "cdf")]),
    ):
        page.result(
            f"{name}_bounds",
            bounds(rates, t, 1, of)._asdict(),
            f"Bounds of the first order on {says}, for every t ≥ 0.",
            equation=equation,
            runtime=call(of, 1),
            checks=[*proofs, *encloses(of, [1])],
        )
    page.result(
        "refined_bounds",
        bounds(rates, t, 2, "pdf")._asdict(),
        "Bounds of the second order on the density. Every higher order follows in the same way.",
        equation="(25) to (27)",
        runtime=call("pdf", 2),
        checks=[check for of in truths for check in encloses(of, [2, 3])],
    )

    r = Symbol("r", positive=True, integer=True)
    total, rate = sympy.symbols("Sigma lambda", positive=True)
    gaps = {of: relative_gap(r, total, t, of) for of in INTEGRATIONS}

    def gaps_of(gaps: dict[str, Expr], levels: int) -> tuple[dict[str, Expr], dict[str, Expr]]:
        each = rate_symbols(levels)
        pairs = {of: bounds(each, t, 1, of) for of in gaps}
        return (
            {of: gap.subs({r: levels, total: Add(*each)}) for of, gap in gaps.items()},
            {of: 1 - pair.lower / pair.upper for of, pair in pairs.items()},
        )

    page.result(
        "relative_gap",
        gaps,
        "ε = 1 − lower/upper at the first order, where Σ is the sum of the r rates.",
        equation="ε, after (8) and (10)",
        runtime=[
            call(
                of,
                1,
                "gap",
                expect=lambda gaps, of=of: gaps[of].subs({r: 3, total: Add(*rates)}),
                floor=1,
            )
            for of in gaps
        ],
        checks=lambda gaps: [
            proved_up_to("it is the gap of the bounds", 6, partial(gaps_of, gaps))
        ],
    )

    leading = series_term(rate**r, 1, 0, r - 1, t)
    cut = [Add(*((-rate * t) ** k / factorial(k) for k in range(count))) for count in (4, 3)]
    erlang = Bounds(*(leading * each for each in cut))
    page.result(
        "erlang_bounds",
        erlang._asdict(),
        "With equal rates the bounds are Erlang's density with its exponential cut short.",
        equation="after (27)",
        runtime=calls(
            "spares.passage_bounds",
            lambda relsym, time, rate, r: attrgetter("lower", "upper")(
                relsym.spares.passage_bounds([rate] * r, time, 2, "pdf")
            ),
            {t: [1e-3, 0.2], rate: 2, r: 6},
        ),
        checks=lambda stated: [
            proved_up_to(
                "they are the general bounds of the second order",
                8,
                lambda n: (
                    [each.subs(r, n) for each in stated.values()],
                    bounds([rate] * n, t, 2, "pdf"),
                ),
            )
        ],
    )
