"""Checks of the arithmetic that the reader puts in place of common causes and random deviates."""

from collections.abc import Callable, Sequence
from math import comb
from typing import Any

import mpmath
from sympy import Expr, Matrix, Mul, Symbol, exp, integrate, oo, pi, sqrt, symbols

from relsym.derivations import (
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.basic_events.expressions import as_expression
from relsym.derivations.basic_events.source import OPEN_PSA, element, load_event, load_tree
from relsym.derivations.framework.ties import Call
from relsym.models import common_cause, deviates
from relsym.models.terms import Term

_LARGEST_GROUP = 8
_SHOWN_GROUP = 4


def _with_unknowns(
    build: Callable[[list[Term]], Sequence[Term]], unknowns: Sequence[Symbol]
) -> list[Expr]:
    """What the reader would build of these unknown numbers."""
    places = {Term("unknown"): each for each in unknowns}
    return [as_expression(each, Symbol("t"), places) for each in build(list(places))]


def _levels(model: str, size: int, factors: Sequence[Symbol]) -> dict[int, Expr]:
    levels = [1, size] if model == "beta-factor" else range(1, size + 1)
    shares = _with_unknowns(lambda x: [*common_cause.shares(model, size, x).values()], factors)
    return dict(zip(levels, shares, strict=True))


def _factors(model: str, size: int) -> list[Symbol]:
    names = {
        "beta-factor": "beta,",
        "MGL": f"rho2:{size + 1}",
        "alpha-factor": f"alpha1:{size + 1}",
    }
    return list(symbols(names[model], positive=True, seq=True))


def _involving_one(model: str, size: int, least: int) -> Expr:
    """The share of a member's failures that take `least` or more members."""
    levels = _levels(model, size, _factors(model, size))
    return sum(comb(size - 1, k - 1) * share for k, share in levels.items() if k >= least)


def _recovered_factors(model: str, size: int) -> tuple[list[Expr], list[Expr]]:
    """The factors by their definitions, from the events' probabilities, and as they were given."""
    factors = _factors(model, size)
    if model == "alpha-factor":
        events = [comb(size, k) * x for k, x in _levels(model, size, factors).items()]
        return [each / sum(events) for each in events], [each / sum(factors) for each in factors]
    steps = range(2, len(factors) + 2)
    ratios = [_involving_one(model, size, k) / _involving_one(model, size, k - 1) for k in steps]
    return ratios, list(factors)


def _any_member_fails(model: str) -> Call:
    """The group in series, when each member fails with the probability 1/10."""
    at = dict(zip(_factors(model, _SHOWN_GROUP), (0.5, 0.3, 0.15, 0.05), strict=False))
    first = {"beta-factor": _SHOWN_GROUP, "MGL": 2, "alpha-factor": 1}[model]

    def call(relsym: Any, *factors: float) -> Any:
        members = [element("basic-event", name=f"m{k}") for k in range(_SHOWN_GROUP)]
        levels = [element("factor", each, level=k) for k, each in enumerate(factors, first)]
        parts = (
            element("members", *members),
            element("distribution", 0.1),
            element("factors", *levels),
        )
        group = element("define-CCF-group", *parts, name="G", model=model)
        return load_tree(relsym, element("or", *members), group).unreliability()

    def expect(shares: dict[int, Expr]) -> Expr:
        return 1 - Mul(*((1 - each / 10) ** comb(_SHOWN_GROUP, k) for k, each in shares.items()))

    return calls("load", call, at, expect=expect)


@derivation("Common-cause groups", OPEN_PSA)
def common_causes(page: Page) -> None:
    """A member's failure probability is shared among the sets of members that fail together."""
    meanings = {
        "beta-factor": "β is the share of a member's failures that are common to all",
        "MGL": "ρₖ is the chance that a failure of k − 1 or more members takes k or more",
        "alpha-factor": "αₖ is the share of the group's failure events that take k members",
    }

    def state(model: str) -> None:
        page.result(
            model.lower().replace("-", "_"),
            _levels(model, _SHOWN_GROUP, _factors(model, _SHOWN_GROUP)),
            f"The {model} model: the share of one set of k members, in a group of {_SHOWN_GROUP}.",
            checks=[
                lambda shares: proved(
                    "The shares of one member add up to 1",
                    sum(comb(_SHOWN_GROUP - 1, k - 1) * each for k, each in shares.items()),
                    1,
                ),
                proved_up_to(
                    "So they do in other groups",
                    _LARGEST_GROUP,
                    lambda size: (_involving_one(model, size, 1), 1),
                    start=2,
                ),
                proved_up_to(
                    meanings[model], 5, lambda size: _recovered_factors(model, size), start=2
                ),
            ],
            equation=model,
            runtime=_any_member_fails(model),
        )

    for model in meanings:
        state(model)


@derivation("Means of random deviates", OPEN_PSA)
def deviate_means(page: Page) -> None:
    """Outside a simulation, a random deviate stands for its mean."""
    x = Symbol("x", real=True)
    a, b = symbols("a b", positive=True)
    bins = symbols("x0 x1 v1 x2 v2", positive=True)

    def mean(name: str, *arguments: Symbol) -> Expr:
        return _with_unknowns(lambda given: [deviates.mean(name, given)], arguments)[0]

    def by_quadrature(weight: Callable[..., mpmath.mpf], *ends: float) -> Callable[..., mpmath.mpf]:
        def ratio(a: mpmath.mpf, b: mpmath.mpf) -> mpmath.mpf:
            moment = mpmath.quad(lambda x: x * weight(x, a, b), ends)
            return moment / mpmath.quad(lambda x: weight(x, a, b), ends)

        return ratio

    def over_the_line(integrand: Expr) -> Expr:
        return integrate(integrand.expand().powsimp(), (x, -oo, oo), meijerg=True)

    normal = exp(-(x**2) / 2) / sqrt(2 * pi)
    means = {
        name: mean(f"{name}-deviate", a, b)
        for name in ("uniform", "normal", "lognormal", "gamma", "beta")
    }
    means["histogram"] = mean("histogram", *bins)
    x0, x1, v1, x2, v2 = bins
    area = integrate(v1, (x, x0, x1)) + integrate(v2, (x, x1, x2))
    gamma_mean = by_quadrature(lambda x, a, b: x ** (a - 1) * mpmath.exp(-x / b), 0, 10, 400)
    beta_mean = by_quadrature(lambda x, a, b: x ** (a - 1) * (1 - x) ** (b - 1), 0, 1)
    point = [{a: 3, b: 2}]
    named = [each for each in means if each != "histogram"]

    def as_probabilities(relsym: Any, *values: float) -> list[Any]:
        scaled = (element("div", element(f"{each}-deviate", *values), 100) for each in named)
        return [100 * load_event(relsym, each).unreliability() for each in scaled]

    page.result(
        "means",
        means,
        "The mean of each deviate of the arguments a and b, and of a histogram of two bins.",
        checks=[
            proved(
                "Uniform, normal, lognormal and histogram: the integrals of their values",
                Matrix([means[each] for each in ("uniform", "normal", "lognormal", "histogram")]),
                lambda: [
                    integrate(x / (b - a), (x, a, b)),
                    over_the_line((a + b * x) * normal),
                    # Moving the peak to 0 spares SymPy a long search.
                    over_the_line((exp(a + b * x) * normal).subs(x, x + b)),
                    area / (x2 - x0),
                ],
            ),
            numeric("Gamma: quadrature of its density", means["gamma"], gamma_mean, point),
            numeric("Beta: quadrature of its density", means["beta"], beta_mean, point),
        ],
        equation="random deviates",
        runtime=calls(
            "load",
            as_probabilities,
            {a: 0.5, b: 2},
            expect=lambda means: [means[each] for each in named],
        ),
    )
