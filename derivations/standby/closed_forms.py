"""Kernels for the standby groups that need no loop: hot ones, and those with few spares."""

from collections.abc import Sequence

from sympy import Expr, Float, Max, Min, Piecewise, S, Symbol, exp, horner, log, symbols
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen.domain import COUNT, Domain
from relsym.derivations import Page, derivation, of, proved, proved_up_to
from relsym.derivations.lifetimes.relations import LARGEST, SMALLEST
from relsym.derivations.standby import cold_spares, hot_spares, switches, warm_spares
from relsym.derivations.standby.groups import (
    BARE_MAIN,
    FEW_SPARES,
    GROUP_RATES,
    GROUP_TIMES,
    STANDBY_RATES,
    WARM,
    function_of,
    mean_wait,
    of_group,
    ratio,
    spares,
    wait,
)
from relsym.derivations.standby.recurrence import hot, rate, standby_rate, switch_rate, t, warm

clipped, unit, scaled, root, kept, lost, part = symbols(
    "clipped unit scaled root kept lost part", positive=True
)
late = Symbol("late", nonpositive=True)
FEW = Domain(0, FEW_SPARES, COUNT)
# Past these multiples of a unit's mean life the density is 0, and the hazard is at its limit.
_DENSITY_ENDS, _HAZARD_SETTLES, _HOT_HAZARD_SETTLES = 1600, Float(1e30), 60
_LOST_NEARS_ONE = 3


def _until(lives: Expr | int) -> tuple[Symbol, Expr]:
    return clipped, Min(t, Min(lives / rate, LARGEST))


def _polynomial(coefficients: list[Expr], x: Symbol) -> Expr:
    names = symbols(f"c:{len(coefficients)}")
    nested = horner(sum(each * x**k for k, each in enumerate(names)), wrt=x)
    return nested.xreplace(dict(zip(names, coefficients, strict=True)))


def _up_to_spares(coefficients: Sequence[Expr], x: Symbol) -> Expr:
    return _polynomial(
        [Piecewise((c, spares >= k), (0, True)) for k, c in enumerate(coefficients)], x
    )


def _last(coefficients: Sequence[Expr], x: Symbol) -> Expr:
    """The term of the last spare, as a polynomial whose other coefficients are 0."""
    chosen = (
        Piecewise((c, (spares >= k) & (spares < k + 1)), (0, True))
        for k, c in enumerate(coefficients)
    )
    return _polynomial(list(chosen), x)


@derivation("Standby kernels without a loop")
def closed_forms(page: Page) -> None:
    """With few spares the series is a polynomial, whose coefficients do not depend on the time."""
    _few_spares(page)
    _hot_spares(page)
    _one_switched_spare(page)


def _few_spares(page: Page) -> None:
    shares = symbols(f"share:{FEW_SPARES + 1}", positive=True)
    steps = [(shares[0], S.One)]
    steps += [(shares[k + 1], shares[k] * ratio(k) / wait / unit) for k in range(FEW_SPARES)]
    total, last = _up_to_spares(shares, scaled), _last(shares, scaled)
    stage = warm_spares.stage_rate(spares)

    def written(formula: Expr, count: int) -> Expr:
        waited = warm_spares.lost / standby_rate
        return formula.subs(spares, count).subs(steps[::-1]).subs(scaled, unit * waited)

    page.result(
        "few_spares",
        [written(exp(-rate * t) * each, 2) for each in (total, stage * last)],
        "Survival and density with two warm spares, as the kernels nest them.",
        checks=[
            lambda both: proved(
                "They are what the recurrence gives",
                both,
                [warm(rate, standby_rate, 2), -warm(rate, standby_rate, 2).diff(t)],
            )
        ],
    )

    kinds = {
        "warm": (warm_spares.warm_standby, {standby_rate: STANDBY_RATES}, {}),
        "cold": (cold_spares.cold_standby, {}, {standby_rate: 0}),
    }
    for kind, (derived, waiting, given) in kinds.items():
        waited = clipped if given else mean_wait(clipped, standby_rate)
        # In this unit no coefficient exceeds 1. The root keeps the exponential from underflowing.
        shared = [(unit, Max(rate + standby_rate, SMALLEST)), *steps, (scaled, unit * waited)]
        early = [(root, exp(-rate * clipped / 2)), (part, stage * last * root)]
        functions = {
            "pdf": (part * root, _DENSITY_ENDS, early),
            "hazard": (stage * part, _HAZARD_SETTLES, [(part, last / total)]),
        }
        for name, (formula, end, own) in functions.items():
            page.kernel(
                f"few_{kind}_{name}",
                {t: GROUP_TIMES, rate: GROUP_RATES, **waiting, spares: FEW},
                formula.subs(given),
                f"The {name} of a {kind} standby group with at most {FEW_SPARES} spares.",
                steps=[(x, value.subs(given)) for x, value in [_until(end), *shared, *own]],
                reference=lambda t, rate, *rest, name=name: WARM[name].reference(
                    t, rate, *(0, *rest)[-2:]
                ),
                computes=of_group(derived, name, rate, *waiting),
            )


def _hot_spares(page: Page) -> None:
    units = spares + 1
    powers = [S.One] * (FEW_SPARES + 1)
    few_sf, few_power = kept * _up_to_spares(powers, lost), _last(powers, lost)
    chances = {kept: exp(-rate * t), lost: 1 - exp(-rate * t)}
    page.result(
        "few_hot_spares",
        few_sf.subs(spares, 2).subs(chances),
        "Survival with two hot spares, in positive terms.",
        checks=[
            lambda two: proved("It is what the recurrence gives", two, hot(rate, 2)),
            proved_up_to(
                "So are the other cases",
                3,
                lambda k: (few_sf.subs(spares, k).subs(chances), hot(rate, k)),
            ),
        ],
    )

    x = rate * clipped
    chance_steps = [(kept, exp(-x)), (lost, -expm1(-x))]
    # The digits of a unit's failure probability are first in `lost`, and later in `kept`.
    logged = [*chance_steps, (late, log1p(-kept))]
    survival = -expm1(units * Piecewise((log(lost), x < S.Half), (late, True)))

    def power(count: Expr) -> Expr:
        return Piecewise((lost**count, x < _LOST_NEARS_ONE), (exp(count * late), True))

    halves = [(root, exp(-x / 2)), (part, rate * units * power(spares) * root)]
    share = (part, units * kept * power(spares) / survival)
    for family, name, formula, steps in (
        ("few_hot", "sf", Min(few_sf, 1), chance_steps),
        ("few_hot", "cdf", lost * few_power, chance_steps[1:]),
        ("hot", "sf", survival, logged),
        ("hot", "cdf", power(units), logged),
        ("hot", "pdf", part * root, [*logged, *halves]),
        ("hot", "hazard", rate * part, [*logged, share]),
    ):
        counts = Domain(0, 200, COUNT) if family == "hot" else FEW
        limit = f" with at most {FEW_SPARES} spares" if counts is FEW else ""
        page.kernel(
            f"{family}_{name}",
            {t: GROUP_TIMES, rate: GROUP_RATES, spares: counts},
            formula,
            f"The {name} of a hot standby group{limit}.",
            steps=[_until(_HOT_HAZARD_SETTLES if name == "hazard" else _DENSITY_ENDS), *steps],
            reference=lambda t, rate, spares, name=name: WARM[name].reference(
                t, rate, rate, spares
            ),
            computes=of_group(hot_spares.hot_standby, name, rate),
        )


def _one_switched_spare(page: Page) -> None:
    """A main unit without a switch and one spare with one. `kept` is the switch's survival."""
    x, y = symbols("x y", positive=True)
    # The density and the survival, each over the main unit's survival.
    falling, left = rate * (lost + kept * x + kept * y), 1 + kept * x
    functions = {
        "sf": (Min(exp(-x) * left, 1), []),
        "cdf": (Min(part + x * exp(-x) * lost, 1), [(part, 1 - exp(-x) * (1 + x))]),
        "pdf": (part * root, [(root, exp(-x / 2)), (part, falling * root)]),
        "hazard": (rate * part, [(part, falling / rate / left)]),
    }
    steps = [
        (x, Min(rate * clipped, _HAZARD_SETTLES**10)),
        (y, Min(switch_rate * clipped, LARGEST)),
    ]
    steps = [(clipped, Min(t, LARGEST)), *steps, (kept, exp(-y)), (lost, -expm1(-y))]
    for name, (formula, own) in functions.items():
        page.kernel(
            f"one_switched_{name}",
            {t: GROUP_TIMES, rate: GROUP_RATES, switch_rate: STANDBY_RATES},
            formula,
            f"The {name} of a main unit without a switch and one cold spare with one.",
            steps=[*steps, *own],
            reference=lambda *point, name=name: BARE_MAIN[name].reference(*point, 1),
            computes=of(
                (switches.bare_main_unit, "first_cases"),
                lambda cases, name=name: function_of(name, cases[0]),
            ),
        )
