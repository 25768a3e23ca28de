"""The passage time, from the Kolmogorov equations of the death process."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from numbers import Real
from operator import itemgetter
from typing import Any

import mpmath
import sympy
from sympy import Add, Expr, Function, Integral, Mul, S, Symbol, exp, factorial, oo

from relsym.derivations import (
    SPARE_PARTS,
    Check,
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.framework.values import exact
from relsym.derivations.passage.exponentials import integrated, numerators
from relsym.models.errors import InputError

t, tau, s = sympy.symbols("t tau s", positive=True)

# A sum of c·tⁿ·exp(−b·t), as {(b, n): c}.
Terms = dict[tuple[Expr, int], Expr]


def sequence_call(method: str, times: Sequence[float] = (), **options: Any) -> Call:
    """A method of the passage time over three levels."""

    def call(relsym: Any, *values: Any) -> Any:
        return getattr(relsym.standby.sequence(values[:3]), method)(*values[3:])

    return calls(
        "standby.sequence", call, SAMPLE_RATES | ({t: list(times)} if times else {}), **options
    )


def rate_symbols(levels: int) -> list[Symbol]:
    return list(sympy.symbols(f"Lambda_1:{levels + 1}", positive=True))


SAMPLE_RATES = dict(zip(rate_symbols(3), (4, 3, 0.2), strict=True))


def argument(name: str, value: Any, *, may_be_zero: bool = False) -> Expr:
    """A positive number, read as the decimal that was typed, or an expression that may be one."""
    if isinstance(value, Real | Expr) and value == value:
        stated = exact(value) if abs(value) != oo else S.NaN
        if stated is not S.NaN and (stated.is_positive is not False or (may_be_zero and not value)):
            return stated
    sign = "non-negative" if may_be_zero else "positive"
    raise InputError(f"{name} must be a {sign} finite number or a SymPy expression; got {value!r}")


def death_rates(rates: Sequence[Any]) -> list[Expr]:
    if not hasattr(rates, "__len__") or not len(rates):
        raise InputError(f"rates must list one rate for each level; got {rates!r}")
    return [argument("rates", each) for each in rates]


def _fed_by(inflow: Terms, factor: Expr, rate: Expr) -> Terms:
    """The solution of p′ = factor·inflow − rate·p with p(0) = 0, term by term."""
    solution: Terms = defaultdict(lambda: S.Zero)
    for (decay, power), coefficient in inflow.items():
        coefficient *= factor
        if sympy.expand(rate - decay) == 0:
            solution[decay, power + 1] += coefficient / (power + 1)
            continue
        for lower in range(power, -1, -1):
            coefficient /= rate - decay
            solution[decay, lower] += coefficient
            coefficient *= -lower or 1
        solution[rate, 0] -= coefficient
    return solution


def _solved(rates: Sequence[Expr]) -> list[Terms]:
    levels: list[Terms] = [{(rates[0], 0): S.One}]
    for above, rate in pairwise(rates):
        levels.append(_fed_by(levels[-1], above, rate))
    return levels


def _written(terms: Terms, time: Any) -> Expr:
    time = argument("t", time, may_be_zero=True)
    return Add(*(c * time**power * exp(-decay * time) for (decay, power), c in terms.items()))


def occupancy(rates: Sequence[Any], t: Any) -> list[Expr]:
    """The probability of being at each level at time `t`."""
    return [_written(level, t) for level in _solved(death_rates(rates))]


def density(rates: Sequence[Any], t: Any) -> Expr:
    """The density of the passage time: the flow out of the last level.

    Rates that differ as expressions are taken to differ in value.

    Examples
    --------
    >>> density([2, 2, 2], Symbol("t"))
    4*t**2*exp(-2*t)
    """
    rates = death_rates(rates)
    return rates[-1] * _written(_solved(rates)[-1], t)


def survival(rates: Sequence[Any], t: Any) -> Expr:
    """The probability that the passage is not over by time `t`."""
    return Add(*occupancy(rates, t))


def distribution(rates: Sequence[Any], t: Any) -> Expr:
    """The probability that the passage is over by time `t`."""
    return 1 - survival(rates, t)


def down_time(rates: Sequence[Any], t: Any) -> Expr:
    """The mean time in (0, `t`) after the passage: the integral of `distribution`."""
    spent = (_fed_by(level, S.One, S.Zero) for level in _solved(death_rates(rates)))
    return argument("t", t, may_be_zero=True) - Add(*(_written(each, t) for each in spent))


def _euler_integral(rates: Sequence[Expr], power: int, damping: Expr) -> Expr:
    """The integral of density·t^power·exp(−damping·t) over all t, term by term."""
    return rates[-1] * Add(
        *(
            coefficient * factorial(n + power) / (decay + damping) ** (n + power + 1)
            for (decay, n), coefficient in _solved(rates)[-1].items()
        )
    )


def transform(rates: Sequence[Expr]) -> Expr:
    """The Laplace transform of the density, in `s`: the stays at the levels are independent."""
    return Mul(*(_euler_integral([rate], 0, s) for rate in rates))


def _cumulant(rates: Sequence[Any], order: int) -> Expr:
    logarithms = (sympy.log(transform([each])) for each in death_rates(rates))
    return Add(*((-1) ** order * each.diff(s, order).subs(s, 0) for each in logarithms))


def mean(rates: Sequence[Any]) -> Expr:
    """The mean passage time."""
    return _cumulant(rates, 1)


def variance(rates: Sequence[Any]) -> Expr:
    """The variance of the passage time."""
    return _cumulant(rates, 2)


def over_simplex(integrand: Expr, stays: Sequence[Symbol]) -> Integral | Expr:
    """The integral over all non-negative `stays` that add up to t."""
    *free, last = stays
    limits = [(stay, 0, t - Add(*free[:k])) for k, stay in reversed(list(enumerate(free)))]
    integrand = integrand.subs(last, t - Add(*free))
    return Integral(integrand, *limits) if limits else integrand


def stay_symbols(levels: int) -> list[Symbol]:
    return list(sympy.symbols(f"x_1:{levels + 1}", positive=True))


def exposure(rates: Sequence[Expr]) -> Expr:
    return Add(*(rate * stay for rate, stay in zip(rates, stay_symbols(len(rates)), strict=True)))


def _simplex_integral(rates: Sequence[Expr]) -> Expr:
    return Mul(*rates) * over_simplex(exp(-exposure(rates)), stay_symbols(len(rates)))


def by_matrix_exponential(rates: Sequence[Any], time: Any) -> list[Any]:
    """Density, distribution function and down time from mpmath, as an independent check."""
    size = len(rates)
    generator = mpmath.zeros(size + 2)
    for k, rate in enumerate(rates):
        generator[k, k], generator[k, k + 1] = -rate, rate
    generator[size, size + 1] = 1
    row = mpmath.expm(generator * time)[0, :]
    return [row[size - 1] * rates[-1], row[size], row[size + 1]]


def kolmogorov(rates: Sequence[Expr], levels: Sequence[Expr]) -> list[Expr]:
    """The right-hand sides: the flow in from above, less the flow out."""
    flows = [rate * level for rate, level in zip(rates, levels, strict=True)]
    return [inflow - outflow for inflow, outflow in zip([0, *flows], flows, strict=False)]


def _residuals(rates: Sequence[Expr]) -> list[Expr]:
    levels = occupancy(rates, t)
    slopes = [p.diff(t) - flow for p, flow in zip(levels, kolmogorov(rates, levels), strict=True)]
    return slopes + [p.subs(t, 0) - int(k == 0) for k, p in enumerate(levels)]


def _moment(rates: Sequence[Expr], order: int) -> Expr:
    return _euler_integral(rates, order, S.Zero)


@derivation("Passage time of a death process", SPARE_PARTS)
def passage_time(page: Page) -> None:
    """Units fail one at a time and none is restored. How long until a given number has failed?

    Formulas are shown for three levels; `relsym.derivations.passage` gives them for any rates.
    """
    rates = page.premise("rates", rate_symbols(3), "The death rate at each level, first to last.")
    unknown = [Function(f"p_{k + 1}")(t) for k in range(len(rates))]
    equations = page.premise(
        "kolmogorov",
        [sympy.Eq(p.diff(t), f) for p, f in zip(unknown, kolmogorov(rates, unknown), strict=True)],
        "The process starts at the first level, and each level is fed by the one above it.",
    )
    a, b = rate_symbols(2)

    def imbalances() -> list[Expr]:
        solved = dict(zip(unknown, occupancy(rates, t), strict=True))
        return [(each.lhs - each.rhs).subs(solved).doit() for each in equations]

    def in_runtime(relsym: Any, time: Any, *rates: float) -> list[Any]:
        life = relsym.standby.sequence(rates)
        return [life.pdf(time), life.cdf(time), relsym.spares.periodic(rates, time).down_time]

    points = [{**SAMPLE_RATES, t: x} for x in (0.01, 9)]
    page.step(
        occupancy(rates, t),
        "Solve the equations level by level. The density is the flow out of the last.",
        shown=["p₁(t)", "p₂(t)", "p₃(t)"],
    )
    page.result(
        "law",
        {
            "density": density(rates, t),
            "distribution": distribution(rates, t),
            "down_time": down_time(rates, t),
        },
        "The density of the passage time, its distribution function Q, and the integral of Q.",
        equation="(1)",
        runtime=calls("standby.sequence", in_runtime, {t: [1e-4, 0.3, 9, 400], **SAMPLE_RATES}),
        checks=[
            proved_up_to(
                "the levels solve the equations and start from the first",
                4,
                lambda r: proved("", _residuals(rate_symbols(r)), using=numerators),
            ),
            proved("these levels solve the equations as stated", imbalances, using=numerators),
            proved("so do they with repeated rates", lambda: _residuals([a, b, a, a, b])),
            proved(
                "each is the integral of the one before it",
                lambda: [
                    distribution(rates, t).diff(t) - density(rates, t),
                    down_time(rates, t).diff(t) - distribution(rates, t),
                    down_time(rates, 0),
                ],
                using=numerators,
            ),
            numeric(
                "they agree with the matrix exponential",
                [law(rate_symbols(3), t) for law in (density, distribution, down_time)],
                lambda *point: by_matrix_exponential(point[:-1], point[-1]),
                points,
            ),
        ],
    )

    inflow = Function("f")
    one_more = a * exp(-a * t) * Integral(inflow(tau) * exp(a * tau), (tau, 0, t))
    page.result(
        "simplex_integral",
        _simplex_integral(rates),
        "The density is the product of the rates times an integral over the stays that sum to t.",
        equation="(2)",
        checks=[
            proved(
                "one more integration over a stay solves the equation of one more level",
                [one_more.diff(t) + a * one_more, one_more.subs(t, 0).doit()],
                [a * inflow(t), 0],
            ),
            proved_up_to(
                "the integral equals the solution of the equations",
                4,
                lambda r: proved(
                    "",
                    integrated(_simplex_integral(rate_symbols(r))),
                    density(rate_symbols(r), t),
                    using=numerators,
                ),
            ),
            lambda stated: proved(
                "so does this one", lambda: integrated(stated), density(rates, t), using=numerators
            ),
        ],
    )

    r = Symbol("r", positive=True, integer=True)
    rate = Symbol("lambda", positive=True)
    erlang = rate**r * t ** (r - 1) * exp(-rate * t) / factorial(r - 1)
    page.result(
        "erlang",
        erlang,
        "With r equal rates the integrand is constant on the simplex: Erlang's density.",
        equation="after (3) and (27)",
        runtime=calls(
            "standby.sequence",
            lambda relsym, time, rate, r: relsym.standby.sequence([rate] * r).pdf(time),
            {t: [0.5, 40, 300], rate: 2, r: 60},
        ),
        checks=lambda erlang: [
            proved(
                "the density for r + 1 levels is fed by that for r",
                erlang.subs(r, r + 1).diff(t),
                rate * (erlang - erlang.subs(r, r + 1)),
                using=sympy.simplify,
            ),
            proved_up_to(
                "it is the solution of the equations",
                8,
                lambda levels: (erlang.subs(r, levels), density([rate] * levels, t)),
            ),
        ],
    )

    def from_density(levels: int) -> Check:
        each = rate_symbols(levels)
        stated = [mean(each), variance(each) + mean(each) ** 2]
        return proved("", stated, [_moment(each, 1), _moment(each, 2)], using=numerators)

    page.step(
        transform(rates),
        "The stays are independent, so the Laplace transform of the density is a product.",
        shown="f*(s)",
    )
    page.result(
        "moments",
        {"mean": mean(rates), "variance": variance(rates)},
        "The cumulants of the independent stays add up.",
        equation="after (15)",
        runtime=[
            sequence_call(method, expect=itemgetter(name))
            for method, name in (("mean", "mean"), ("var", "variance"))
        ],
        checks=[
            proved_up_to("they are the moments of the solved density", 4, from_density),
            proved(
                "with equal rates they are r/λ and r/λ²",
                [_moment([rate] * 5, 1), _moment([rate] * 5, 2) - _moment([rate] * 5, 1) ** 2],
                [mean([rate] * 5), variance([rate] * 5)],
            ),
            lambda stated: proved(
                "so are these",
                stated,
                [_moment(rates, 1), _moment(rates, 2) - _moment(rates, 1) ** 2],
            ),
        ],
    )
