"""What holds for every family: interval rows, the priors, and estimates drawn from a posterior."""

import math
from functools import cache
from typing import Any

import mpmath
import sympy
from sympy import (
    Eq,
    Function,
    Integral,
    Piecewise,
    Rational,
    Symbol,
    exp,
    gamma,
    integrate,
    log,
    oo,
    symbols,
)
from sympy.codegen.cfunctions import expm1

from relsym.codegen import FINITE, NUMBER, POSITIVE, PROBABILITY, Domain
from relsym.derivations import LIFE_DATA, MISPRINT, Page, calls, derivation, numeric, proved
from relsym.derivations.lifedata.gamma import gamma_family
from relsym.derivations.lifedata.notation import (
    GAMMA,
    LOGNORMAL,
    SUMMAND,
    WEIBULL,
    a,
    b,
    k,
    named_terms,
    parameters_of,
    rate,
    shape,
)
from relsym.models.lifedata_parameters import ROLES


@derivation("Life data: failures between two checks")
def interval_rows(page: Page) -> None:
    """The likelihood of a failure in an interval is a difference of two tail probabilities."""
    wide, narrow = symbols("wide narrow", real=True)
    plain = page.premise(
        "interval",
        log(exp(wide) - exp(narrow)),
        "The logarithms are those of R at the start and the end, or of F at the end and the start.",
    )
    between = page.result(
        "log_between",
        wide + log(-expm1(narrow - wide)),
        "The same without forming either probability.",
        checks=lambda stated: [
            proved("The likelihoods agree", exp(stated).rewrite(exp).expand(), exp(plain))
        ],
    )

    def jets(symbol: Symbol) -> list[Symbol]:
        return [symbol, *symbols([f"{symbol}_{by}" for by in ("a", "b", "aa", "ab", "bb")])]

    def derivatives(formula: sympy.Expr) -> list[sympy.Expr]:
        return [formula, *(formula.diff(*by) for by in ([a], [b], [a, a], [a, b], [b, b]))]

    functions = {each: Function(each.name)(a, b) for each in (wide, narrow)}
    names = {
        derivative: name
        for symbol, function in functions.items()
        for derivative, name in zip(derivatives(function), jets(symbol), strict=True)
    }
    terms = [each.xreplace(names) for each in derivatives(between.subs(functions))]
    page.result(
        "between_terms",
        terms,
        "Its gradient and Hessian from those of the two tails, by the chain rule.",
        checks=lambda stated: [
            proved("The first is the value", stated[0], between),
            proved(
                "They are the derivatives of the plain form",
                [each.replace(expm1, lambda u: exp(u) - 1) for each in stated[1:]],
                [each.xreplace(names) for each in derivatives(plain.subs(functions))[1:]],
                using=lambda residual: residual.subs(narrow, log(Symbol("N", positive=True))).subs(
                    wide, log(Symbol("W", positive=True))
                ),
            ),
        ],
    )
    ends = {wide: Domain(-3, 0, NUMBER), narrow: Domain(-700, -3.5, NUMBER)}
    page.kernel(
        "log_between",
        ends,
        Piecewise((between, narrow < wide), (-oo, True)),
        "The logarithm of a difference of two probabilities, from their logarithms.",
        tuned=False,
        **SUMMAND,
    )
    page.kernel(
        "between_terms",
        {each: ends.get(each, Domain(-3, 3, FINITE)) for each in (*jets(wide), *jets(narrow))},
        named_terms(terms),
        "log_between with its gradient and Hessian, from those of its arguments.",
        tuned=False,
        **SUMMAND,
    )


@derivation("Life data: the posterior and its estimates", LIFE_DATA)
def estimates(page: Page) -> None:
    """The paper's density of the estimates is the likelihood, normalised: a flat-prior posterior.

    Integrals over the two parameters are checked against the paper's data in its worked example.
    """
    _flat_prior(page)
    _change_of_variables(page)
    _beta_fit(page)
    _comparison(page)


def _flat_over_log_flat(relsym: Any, *point: float) -> Any:
    """The ratio of the two Weibull posteriors at (a, b), over that at (0, 0)."""
    flat, log_flat = (
        relsym.lifedata.posterior([1, 2, 4], prior=prior, box=[(0.5, 5)] * 2).pdf(
            *([1, math.exp(each)] for each in point)
        )
        for prior in ("flat", "log-flat")
    )
    return flat[1] / log_flat[1] * log_flat[0] / flat[0]


def _exponential(relsym: Any, *failures: float) -> Any:
    """A posterior whose rate has the gamma law, with the sum of the times as its rate."""
    return relsym.lifedata.posterior(failures, family="exponential")


def _flat_prior(page: Page) -> None:
    jacobians, stated = {}, {}
    for name, survival in {"weibull": WEIBULL, "gamma": GAMMA, "lognormal": LOGNORMAL}.items():
        parameters = parameters_of(survival)
        values = sympy.Matrix([each.subs(k, exp(a)) for each in parameters.values()])
        jacobians[name] = abs(values.jacobian([a, b]).det())
        roles = [ROLES[each.name] for each in parameters]
        stated[name] = exp(sum(role.power * (a, b)[role.coordinate] for role in roles))
    page.result(
        "flat_prior",
        jacobians,
        "A prior that is flat in the parameters, as a density in a = log k and b = log scale.",
        checks=[proved("Each parameter's power is its exponent in the prior", jacobians, stated)],
        equation="(7)",
        runtime=calls(
            "lifedata.posterior",
            _flat_over_log_flat,
            {a: 0.5, b: 1.25},
            expect=lambda found: found["weibull"] / found["weibull"].subs({a: 0, b: 0}),
        ),
    )


def _change_of_variables(page: Page) -> None:
    mttf = Symbol("T", positive=True)
    joint = Function("f")
    (shape_at,) = sympy.solve(Eq(gamma_family["mttf"], mttf), shape)
    density = Integral(joint(shape_at, rate) * shape_at.diff(mttf), (rate, 0, oo))
    trial = sympy.Lambda((shape, rate), shape * exp(-shape - rate))

    @cache
    def from_its_distribution() -> sympy.Expr:
        below = integrate(trial(shape, rate), (rate, shape / mttf, oo))
        return integrate(sympy.powsimp(below), (shape, 0, oo)).diff(mttf)

    page.result(
        "mttf_density",
        density,
        "The density of the gamma family's MTTF T from the joint density f of shape and rate.",
        checks=lambda stated: [
            proved(
                "For a trial density it is the slope of P(MTTF ≤ T), found in the other order",
                lambda: stated.replace(joint, trial).doit(),
                from_its_distribution,
            )
        ],
        equation="(15)",
    )


def _beta_fit(page: Page) -> None:
    p, beta, eta, mean, complement, variance = symbols(
        "p beta eta mean complement variance", positive=True
    )
    density = page.premise(
        "beta_density",
        p ** (beta - 1) * (1 - p) ** (eta - 1) * gamma(beta + eta) / (gamma(beta) * gamma(eta)),
        "The approximate density of a reliability p.",
        equation="(22)",
    )
    # A power of p turns the density into another beta density, whose integral is 1.
    first, second = (
        sympy.gammasimp(sympy.powsimp(p**order * density / density.subs(beta, beta + order)))
        for order in (1, 2)
    )
    moments = [first, sympy.factor(second - first**2)]

    def by_quadrature(*shapes: mpmath.mpf) -> list[mpmath.mpf]:
        function = sympy.lambdify([p, beta, eta], density, "mpmath")
        centre = mpmath.quad(lambda at: at * function(at, *shapes), [0, 1])
        return [centre, mpmath.quad(lambda at: (at - centre) ** 2 * function(at, *shapes), [0, 1])]

    page.step(
        [first, second],
        "A power of p turns the density into another beta density, whose integral is 1.",
        shown=["E(p)", "E(p²)"],
    )
    page.result(
        "beta_moments",
        moments,
        "Its mean and variance.",
        checks=[numeric("Quadrature agrees", moments, by_quadrature, [{beta: 3.5, eta: 1.25}])],
        equation="(23)",
    )
    (found,) = sympy.solve([moments[0] - mean, moments[1] - variance], [beta, eta], dict=True)
    # The complement of the mean is an argument of its own, as it may be tiny.
    size = sympy.factor(found[beta] / mean + 1).subs(mean - 1, -complement) - 1
    fit = {"beta": mean * size, "eta": complement * size}

    def with_shapes(formula: sympy.Expr, shapes: dict[str, sympy.Expr]) -> sympy.Expr:
        return formula.subs({beta: shapes["beta"], eta: shapes["eta"]}).subs(complement, 1 - mean)

    page.result(
        "beta_fit",
        fit,
        "The beta density with a given mean and variance; complement is 1 − mean.",
        checks=lambda stated: [
            proved(
                "It has those moments",
                [with_shapes(each, stated) for each in moments],
                [mean, variance],
            )
        ],
        equation="(24)",
        # Two failures in a time of 3 give R(1) the moments (3/4)² and (3/5)².
        runtime=calls(
            "lifedata.Estimate.approximation",
            lambda relsym, at, *_: (
                _exponential(relsym, 1, 2).reliability(1).approximation("beta").pdf(at)
            ),
            {p: [0.2, 0.7], mean: 0.75**2, variance: 0.6**2 - 0.75**4},
            expect=lambda shapes: with_shapes(density, shapes),
            tolerance=1e-7,
        ),
    )
    share = Domain(1e-3, 1, PROBABILITY)
    page.kernel(
        "beta_fit",
        {mean: share, complement: share, variance: Domain(1e-30, 5e-7, POSITIVE)},
        fit,
        "The shapes of the beta law with these moments; complement is 1 − mean.",
        tuned=False,
    )


def _comparison(page: Page) -> None:
    u, v, one_rate, other_rate, level = symbols("u v lambda_1 lambda_2 alpha", positive=True)
    first, second = Function("f_1"), Function("f_2")
    exceeds = Integral(first(u) * Integral(second(v), (v, 0, u)), (u, 0, oo))
    printed = Integral(first(u) * Integral(second(v), (v, 0, oo)), (u, 0, oo))

    def for_exponentials(formula: sympy.Expr) -> sympy.Expr:
        for function, each in ((first, one_rate), (second, other_rate)):
            formula = formula.replace(function, sympy.Lambda(u, each * exp(-each * u)))
        return formula.doit()

    def race() -> sympy.Expr:
        return integrate(other_rate * exp(-(one_rate + other_rate) * v), (v, 0, oo))

    page.result(
        "probability_greater",
        exceeds,
        "The probability that the first of two independent estimates is the greater.",
        checks=lambda stated: [
            proved(
                "For exponential densities it is the chance that the second ends first",
                lambda: for_exponentials(stated),
                race,
            )
        ],
        equation="(28), (30)",
        runtime=calls(
            "lifedata.probability_greater",
            lambda relsym, *times: relsym.lifedata.probability_greater(
                *(_exponential(relsym, each).rate for each in times)
            ),
            {one_rate: 2, other_rate: 3},
            expect=for_exponentials,
            tolerance=1e-7,
        ),
    )
    page.erratum(
        "(28), (30)",
        "Both integrals run over the whole range, which gives 1 for any two samples. The inner one "
        "must stop at the outer variable, as the event in the same line says.",
        printed=printed,
        derived=exceeds,
        check=proved("The printed form is that chance", lambda: for_exponentials(printed), race),
        kind=MISPRINT,
    )

    # Two equal systems with well-measured estimates make B₁ uniform on (0, 1).
    def rejected(at: Rational) -> sympy.Expr:
        region = sympy.Interval(0, 1) - sympy.solveset(
            abs(a - Rational(1, 2)) + Rational(1, 2) <= 1 - at, a, sympy.Interval(0, 1)
        )
        return region.measure

    levels = [Rational(1, 10), Rational(1, 40)]
    page.result(
        "rejection_rate",
        2 * level,
        "How often max(B₁, 1 − B₁) > 1 − α tells two equal systems apart, B₁ being uniform.",
        checks=lambda stated: [
            proved(
                "It is the length of the region, at two levels",
                lambda: [rejected(each) for each in levels],
                [stated.subs(level, each) for each in levels],
            )
        ],
        equation="(29)",
    )
