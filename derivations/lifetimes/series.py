"""Series systems, with sudden and wear-out failures (chapter 3 of the textbook)."""

from sympy import Add, Expr, Function, Integral, Mul, Symbol, exp, integrate, log, oo, symbols

from relsym.derivations import (
    TEXTBOOK,
    Check,
    Page,
    derivation,
    matches_print,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.lifetimes.relations import from_cumulative_hazard, t, tau

_LARGEST_SYSTEM = 5


def _units(n: int) -> list[Expr]:
    return [Function(f"p_{i}")(t) for i in range(1, n + 1)]


def _hazard(survival: Expr) -> Expr:
    return -survival.diff(t) / survival


@derivation("Series systems", TEXTBOOK)
def series(page: Page) -> None:
    """The system fails with the first of its independent units, so their hazards add."""
    units = _units(3)
    page.premise("survival", Mul(*units), "All units must last.", equation="(3.1), (3.6), (4.1)")

    def added(n: int) -> Expr:
        return Add(*map(_hazard, _units(n)))

    page.result(
        "hazard",
        added(3),
        "The hazards add, and the density is their sum times the survival.",
        checks=[
            proved_up_to(
                "It is the hazard of the product",
                _LARGEST_SYSTEM,
                lambda n: (added(n), _hazard(Mul(*_units(n)))),
            )
        ],
        equation="(3.2)–(3.5), (3.8)",
        runtime="lifetimes.series",
    )

    rates = symbols("lambda_1:4", positive=True)
    sudden = from_cumulative_hazard(Add(*rates) * t)
    mean = integrate(exp(-tau * t), (t, 0, oo)).subs(tau, sudden.hazard)
    product = Mul(*(exp(-each * t) for each in rates))
    page.result(
        "sudden",
        [sudden.sf, sudden.pdf, mean],
        "With sudden failures only, the system is exponential: its survival, density and mean.",
        checks=[
            proved("Survival is the product", sudden.sf, product),
            proved("The mean is the inverse of the summed rates", mean, 1 / Add(*rates)),
            matches_print(
                "Problem П2.7", sudden.sf.subs({t: 110, **dict.fromkeys(rates, 0.01)}), "0.037"
            ),
        ],
        equation="(3.10)–(3.13), (4.9), (4.10), Problem П2.7",
        runtime="lifetimes.series",
    )

    wear = [Function(f"w_{i}") for i in (1, 2, 3)]
    each_unit = [
        exp(-rate * t) * exp(-Integral(ageing(tau), (tau, 0, t)))
        for rate, ageing in zip(rates, wear, strict=True)
    ]
    hazard = sudden.hazard + Add(*(ageing(t) for ageing in wear))
    page.result(
        "with_wear",
        [Mul(*each_unit).powsimp(), hazard],
        "Survival and hazard when each unit also wears out, with the hazard w.",
        checks=[proved("That is the hazard of the product", _hazard(Mul(*each_unit)), hazard)],
        equation="(3.17)–(3.24)",
        runtime="lifetimes.series",
    )


def _between(n: int) -> Check:
    """The worst unit's cumulative hazard is at most the sum, and n times it at least the sum."""
    signs = []
    for worst in range(n):
        # Any n numbers of which the largest is known are that one times shares in (0, 1].
        gaps = symbols(f"g0:{n}", nonnegative=True)
        exposures = [t if i == worst else t / (1 + gap) for i, gap in enumerate(gaps)]
        lower, upper = bounds(t, n)
        truth = Mul(*(exp(-each) for each in exposures)).powsimp()
        for difference in (log(upper) - log(truth), log(truth) - log(lower)):
            signs.append(difference.expand(log=True, force=True).factor())
    return proved_sign("The logarithms are in order", signs)


def bounds(worst: Expr, units: Expr | int, known: Expr | int = 0) -> tuple[Expr, Expr]:
    """Reliability if every unit were as bad as the worst, and if the others never failed.

    `worst` is the largest cumulative hazard, and `known` that of causes which are not bounded.
    """
    return exp(-known - units * worst), exp(-known - worst)


@derivation("Bounds on a series system", TEXTBOOK)
def series_bounds(page: Page) -> None:
    """What the worst unit alone says about the system."""
    n = Symbol("n", positive=True, integer=True)
    worst, total, wear = symbols("lambda_max lambda_C W_max", positive=True)
    in_order = proved_up_to("The truth lies between them", 4, _between)
    sudden = page.result(
        "sudden",
        list(bounds(worst * t, n)),
        "The lower and upper bounds from the largest of n failure rates.",
        checks=[in_order],
        equation="(3.14)–(3.16), Example 3.1",
        runtime="design.series_bounds",
    )
    worn = page.result(
        "with_wear",
        list(bounds(wear, n, total * t)),
        "The bounds from the summed sudden rates and the largest cumulative hazard of wear.",
        checks=[
            proved(
                "They are the sudden survival times the bounds for wear alone",
                list(bounds(wear, n, total * t)),
                [exp(-total * t) * each for each in bounds(wear, n)],
            ),
            in_order,
        ],
        equation="(3.25)–(3.27)",
        runtime="design.series_bounds",
    )

    # Two like units with a rate of 1, of which one wears out.
    case = {n: 2, worst: 1, total: 2, wear: 1, t: 1}
    truth = exp(-total * t - wear)
    page.erratum(
        "(3.28)",
        "To leave wear alone, P(t) must be divided by the sudden survival, not multiplied by it.",
        printed=Function("P")(t) * exp(-total * t),
        derived=Function("P")(t) * exp(total * t),
        check=numeric(
            "It is at least the lower bound",
            truth * exp(-total * t),
            bounds(wear, n)[0],
            [case],
            relation=">=",
        ),
    )
    page.erratum(
        "(3.29)",
        "The product of both pairs of bounds counts sudden failures twice, so the upper bound can "
        "fall below the truth.",
        printed=(sudden[1] * worn[1]).powsimp(),
        derived=worn[1],
        check=numeric("It is an upper bound", sudden[1] * worn[1], truth, [case], relation=">="),
    )
