"""The paper's two systems, recomputed from its data."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy
from sympy import Expr

from relsym.derivations import (
    CHANGES_A_RESULT,
    LIFE_DATA,
    Derivation,
    Page,
    calls,
    derivation,
    matches_print,
)
from relsym.derivations.lifedata.gamma import gamma_family
from relsym.derivations.lifedata.inference import estimates
from relsym.derivations.lifedata.notation import scale, shape, t
from relsym.derivations.lifedata.tensor_rule import TensorPosterior
from relsym.derivations.lifedata.weibull import weibull_family

FIRST = ((1.4, 2.5, 3.7, 0.9, 2.1, 3.2, 0.7, 3.5, 3.4, 1.8), (5, 5, 4, 4, 4))
SECOND = ((2.7, 3.3, 1.3, 4.9, 4.5, 3.6, 4.1), (6, 6, 6, 7))
MISSION, REQUIRED_MTTF, REQUIRED_RELIABILITY = 2, 4, 0.8
_SECOND_QUADRATURE = "An adaptive quadrature gives the same figures"


def _shown(values: Any) -> list[Expr]:
    return [sympy.Float(each, 4) for each in values]


def _erratum(page: Page, place: str, says: str, *figures: tuple[str, list[float]]) -> None:
    """One cause, with each group of printed figures that it spoils and their right values."""
    page.erratum(
        place,
        says,
        printed=[sympy.Float(each, "") for printed, _ in figures for each in printed.split()],
        derived=_shown([each for _, derived in figures for each in derived]),
        check=[
            matches_print(f"The data give {printed}", derived, printed.split())
            for printed, derived in figures
        ],
        kind=CHANGES_A_RESULT,
    )


@lru_cache(maxsize=2)
def _posteriors(lifedata: Any, family: str, box: Any) -> list[Any]:
    return [lifedata.posterior(*each, family, "flat", box) for each in (FIRST, SECOND)]


def _offered(name: str, family: str, box: Any, read: Callable[..., Any]) -> Any:
    """`read` takes `relsym.lifedata` and its posteriors of the two systems."""
    return calls(
        f"lifedata.{name}",
        lambda relsym: read(relsym.lifedata, *_posteriors(relsym.lifedata, family, box)),
    )


def _estimates(post: Any) -> list[Any]:
    return [post.mttf, post.reliability(MISSION)]


@lru_cache(maxsize=4)
def _figures(post: Any) -> list[float]:
    mttf, reliability = _estimates(post)
    estimates = [*(getattr(post, name) for name in post.names), mttf, reliability]
    return [
        *(moment for each in estimates for moment in (each.mean, each.std)),
        mttf.probability_above(REQUIRED_MTTF),
        reliability.probability_above(REQUIRED_RELIABILITY),
    ]


def _compared(lifedata: Any, first: Any, second: Any) -> list[float]:
    pairs = zip(_estimates(second), _estimates(first), strict=True)
    return [lifedata.compare(*each).probability for each in pairs]


def _reproduced(
    page: Page, name: str, says: str, values: list[float], claim: str, figures: str, **place: Any
) -> None:
    checks = [matches_print(claim, values, figures.split())]
    page.result(name, _shown(values), says, checks=checks, **place)


def _indices(family: Derivation) -> list[Expr]:
    return [family["mttf"], family["survival"].subs(t, MISSION)]


def _row(posterior: TensorPosterior) -> list[float]:
    mttf, reliability = _indices(posterior.family)
    formulas = [*posterior.parameters, mttf, reliability]
    return [
        *(moment for each in formulas for moment in posterior.moments(each)),
        posterior.above(mttf, REQUIRED_MTTF),
        posterior.above(reliability, REQUIRED_RELIABILITY),
    ]


def _table(
    page: Page, name: str, family: Derivation, box: Any, figures: tuple[str, str, str]
) -> tuple[list[TensorPosterior], list[list[float]], list[float]]:
    stated = page.premise(
        "box",
        sympy.Matrix(box),
        "The ranges of the two parameters. The paper does not state its own.",
    )
    box = tuple(tuple(map(float, each)) for each in stated.tolist())
    systems = [TensorPosterior(family, times, periods, box) for times, periods in (FIRST, SECOND)]
    rows = [_row(each) for each in systems]
    for number, row in enumerate(rows):
        _reproduced(
            page,
            f"system_{number + 1}",
            "Mean and deviation of each parameter, of the MTTF and of R(2); then the probabilities "
            "of MTTF ≥ 4 and of R(2) ≥ 0.8.",
            row,
            _SECOND_QUADRATURE,
            figures[number],
            equation="(8)–(10), (13), (14), (16), (18), (20), (21), (26)",
            runtime=_offered(
                "posterior", name, box, lambda _, *both, own=number: _figures(both[own])
            ),
        )
    better = [systems[1].exceeds(systems[0], each) for each in _indices(family)]
    _reproduced(
        page,
        "comparison",
        "The probabilities that the second system is the better in MTTF and in R(2).",
        better,
        _SECOND_QUADRATURE,
        figures[2],
        equation="(28), (30)",
        runtime=_offered("compare", name, box, _compared),
    )
    return systems, rows, better


def _beta(mean: float, deviation: float) -> list[float]:
    moments = {"mean": mean, "complement": 1 - mean, "variance": deviation**2}
    return [
        float(each.subs({symbol: moments[symbol.name] for symbol in each.free_symbols}))
        for each in estimates["beta_fit"].values()
    ]


@derivation("Life data: the paper's two systems as Weibull", LIFE_DATA)
def weibull_example(page: Page) -> None:
    """Ten failures with five failure-free periods, and seven with four, under the flat prior."""
    _, (first, second), better = _table(
        page,
        "weibull",
        weibull_family,
        ((0.3, 8), (0.01, 30)),
        (
            "1.629 0.468 4.749 1.551 4.440 2.162 0.750 0.088 0.499 0.310",
            "1.941 0.674 7.202 2.676 6.719 3.658 0.884 0.074 0.979 0.870",
            "0.860 0.886",
        ),
    )
    _, reliability = _indices(weibull_family)
    printed_means = [{shape: 1.64, scale: 4.75}, {shape: 1.86, scale: 7.83}]
    _reproduced(
        page,
        "plug_in",
        "R(2) of the Weibull law at the printed mean parameters, for each system.",
        [float(reliability.subs(each)) for each in printed_means],
        "These are the figures that the paper gives as means",
        "0.785 0.924",
        equation="(11)",
    )
    _erratum(
        page,
        "§5.1.3, §5.2.3",
        "R(2) of each system is said to be the mean (20), but is the value at the mean parameters. "
        "The third figure follows from those: the probability that the second system is the "
        "better in R(2). It is below 0.9, so rule (29) does not reject equality as the paper "
        "concludes.",
        ("0.784 0.924", [first[6], second[6]]),
        ("0.94", better[1:]),
    )
    _erratum(
        page,
        "§5.1.3, beta fit",
        "The printed beta law has mean 0.72. The derived shapes are those of (24) for the paper's "
        "own mean 0.784 and deviation 0.091.",
        ("17.0 6.6", _beta(0.784, 0.091)),
    )


@derivation("Life data: the paper's two systems as gamma", LIFE_DATA)
def gamma_example(page: Page) -> None:
    """The same data under the gamma family, whose posterior needs no cut-off."""
    box = ((0.01, 25), (0.001, 6))
    systems, (first, second), better = _table(
        page,
        "gamma",
        gamma_family,
        box,
        (
            "2.926 1.099 0.832 0.372 3.706 0.771 0.743 0.088 0.277 0.280",
            "4.632 2.051 0.912 0.459 5.344 1.082 0.922 0.061 0.953 0.950",
            "0.922 0.955",
        ),
    )
    _reproduced(
        page,
        "as_printed",
        "The first system's parameters with their deviations.",
        first[:4],
        "The paper agrees",
        "2.93 1.10 0.83 0.37",
        equation="(12), §6.1.1",
        runtime=_offered("posterior", "gamma", box, lambda _, post, __: _figures(post)[:4]),
    )
    _decisions(page, systems[0], first)

    other = _row(TensorPosterior(gamma_family, SECOND[0], (5, 5, 4, 4), box))
    _reproduced(
        page,
        "other_periods",
        "The second system's mean shape, rate, MTTF and R(2) with the periods 5, 5, 4, 4.",
        other[:8:2],
        "These are the paper's figures, to two digits",
        "7.7 1.8 4.4 0.94",
        equation="§6.2",
    )
    _erratum(
        page,
        "§6.2",
        "The second system's shape and rate with their deviations, MTTF and R(2) come from the "
        "failure-free periods 5, 5, 4, 4 and not from the stated 6, 6, 6, 7. So do the last two "
        "figures, the probabilities that it is the better in MTTF and in R(2). With the stated "
        "periods the first is above 0.9, so rule (29) rejects the equality that the paper accepts.",
        ("7.69 3.37 1.80 0.86 4.41 0.94", [*second[:5], second[6]]),
        ("0.79 0.975", better),
    )


def _decisions(page: Page, system: TensorPosterior, row: list[float]) -> None:
    indices = _indices(gamma_family)
    limits = [system.lower_limit(each, 0.9) for each in indices]
    page.result(
        "lower_limits",
        _shown(limits),
        "The first system's 90 % lower limits of the MTTF and of R(2).",
        checks=lambda stated: [
            matches_print(
                "The nodes above each hold that share",
                lambda: list(map(system.share_above, indices, map(float, stated))),
                ["0.90", "0.90"],
            )
        ],
        equation="(17), (25)",
        runtime=_offered(
            "Estimate.lower_limit",
            "gamma",
            system.box,
            lambda _, post, __: [each.lower_limit(0.9) for each in _estimates(post)],
        ),
    )
    _reproduced(
        page,
        "requirement",
        "A requirement is rejected only if the probability of meeting it is below α = 0.1. So the "
        "first system's MTTF is accepted, with this probability of reaching 4.",
        [row[8]],
        "The paper agrees",
        "0.28",
        equation="(19), (27)",
        runtime=_offered(
            "check_requirement",
            "gamma",
            system.box,
            lambda lifedata, post, _: lifedata.check_requirement(post.mttf, 4).probability,
        ),
    )
