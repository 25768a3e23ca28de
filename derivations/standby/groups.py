"""Kernels for standby groups. The number of spares is an argument of each."""

from collections.abc import Callable, Sequence
from typing import Any

from sympy import Expr, Float, Min, Piecewise, S, Symbol, exp, log, oo, symbols
from sympy.codegen.cfunctions import expm1

from relsym.codegen import Kernel, Recurrence
from relsym.codegen.describing.routines import Routine
from relsym.codegen.domain import COUNT, NON_NEGATIVE, PROBABILITY, TIME, Domain
from relsym.derivations import (
    Page,
    derivation,
    numeric,
    of,
    proved,
    proved_up_to,
)
from relsym.derivations.framework.evaluation import in_mpmath
from relsym.derivations.framework.ties import Tie
from relsym.derivations.lifetimes.relations import LARGEST, SMALLEST, law_call
from relsym.derivations.standby import cold_spares, hot_spares, switches, warm_spares
from relsym.derivations.standby.recurrence import (
    SAMPLE_TIMES,
    i,
    laplace,
    m,
    rate,
    standby_rate,
    switch_rate,
    switched,
    t,
    warm,
    written_out,
)
from relsym.derivations.standby.references import (
    bare_main_reference,
    warm_reference,
)
from relsym.derivations.standby.switches import CASE, bare_main, j, kept, overlap

spares = Symbol("spares", nonnegative=True)
wait, lost, exposure, logarithm, power, n = symbols(
    "wait lost exposure logarithm power n", positive=True
)

FEW_SPARES = 8
"""Up to here the sum is unrolled, so that it runs on the processor's vector units."""
GROUP_TIMES, GROUP_RATES = Domain(0, 1000, TIME), Domain(1e-3, 2, NON_NEGATIVE)
STANDBY_RATES = Domain(0, 2, NON_NEGATIVE, smallest=1e-9)
_CANCELLING_DIGITS = 300


def mean_wait(time: Expr, standby_rate: Expr) -> Expr:
    """How much of `time` a waiting spare is expected to live through."""
    exact = warm_spares.lost.subs({t: time, warm_spares.standby_rate: standby_rate}) / standby_rate
    exact = exact.replace(exp, lambda x: expm1(x) + 1)
    return Piecewise((exact, standby_rate * time > Float(1e-20)), (time, True))


def ratio(index: Expr | int) -> Expr:
    """Term `index` + 1 over term `index`, in a form that allows a standby rate of 0."""
    general = warm_spares.term_ratio(i).subs(warm_spares.lost, standby_rate * wait)
    return general.factor().subs(i, index)


def nested_sum(factors: list[Expr]) -> Expr:
    """1 + f₀(1 + f₁(1 + …))."""
    total = S.One
    for each in reversed(factors):
        total = 1 + each * total
    return total


_WARM_FORMULAS = (
    # Not rewritten: t·exprel(−νt) would be 0, not 1/ν, once νt overflows.
    Kernel("warm_wait", [t, standby_rate], mean_wait(Min(t, LARGEST), standby_rate), rewrite=False),
    Kernel("warm_ratio", [i, rate, standby_rate, wait], ratio(i), rewrite=False),
    Kernel("warm_stage_rate", [i, rate, standby_rate], warm_spares.stage_rate(i)),
)


def _routines(
    family: str, reference: Any, formulas: Sequence[Kernel], functions: Sequence[str]
) -> dict[str, Any]:
    def routine(name: str) -> Any:
        members = {
            "template": f"standby/{family}.c.j2",
            "formulas": formulas,
            "context": {"functions": _WARM_FUNCTIONS},
            "in_blocks": family == "warm",
            "reference": staticmethod(lambda *values: reference(*values)[name]),
            "__module__": __name__,
        }
        return type(f"{family}_{name}", (Routine,), members)

    return {name: routine(name) for name in functions}


_FUNCTIONS = ("sf", "cdf", "pdf", "hazard")
_WARM_FUNCTIONS = (*_FUNCTIONS, "cumulative_hazard")
WARM = _routines("warm", warm_reference, _WARM_FORMULAS, _WARM_FUNCTIONS)
_BARE_MAIN_FORMULAS = (
    *_WARM_FORMULAS,
    Kernel("bare_main_switch_first", [j, rate, switch_rate], switches.switch_first(j)),
    Kernel("bare_main_unit_first", [j, rate, switch_rate], (1 - switches.switch_first(j)).factor()),
    Kernel("bare_main_overlap_ratio", [n, j, lost], switches.overlap_ratio(n, lost)),
    Kernel(
        "bare_main_first_overlap",
        [m, exposure, logarithm, power],
        switches.first_overlap(m, exposure, logarithm, power),
    ),
    Kernel("bare_main_next_overlap", [j, m, kept, overlap], switches.next_overlap()),
)
BARE_MAIN = _routines("bare_main", bare_main_reference, _BARE_MAIN_FORMULAS, _FUNCTIONS)


def _stage_sums(*group: Expr) -> list[Expr]:
    """The mean and variance of a warm group with this rate, standby rate and number of spares."""
    given = dict(zip((rate, standby_rate, m), group, strict=True))
    return [warm_spares.warm_standby[name].xreplace(given) for name in ("mean", "variance")]


def _extra_stage(order: int) -> Expr:
    """A power of the mean length of the stage that a main unit without a switch adds."""
    below, first = Symbol("below", positive=True), switches.switch_first(i + 1)
    step = first * below + (1 - first).factor() / switches.stage_rate(i + 1) ** order
    return Recurrence(step, below, i, rate**-order, spares)


def _unless_immortal(moments: Sequence[Expr]) -> dict[str, Expr]:
    finite = (Piecewise((each, rate >= SMALLEST), (oo, True)) for each in moments)
    return dict(zip(("mean", "variance"), finite, strict=True))


def function_of(name: str, survival: Expr) -> Expr:
    density = -survival.diff(t)
    functions = {"sf": survival, "cdf": 1 - survival, "pdf": density, "hazard": density / survival}
    return functions.get(name, -log(survival))


def of_group(derivation: Any, name: str, *parameters: Symbol) -> Tie:
    """A function of a group with any number of spares, from the survival that is stated for it."""

    def function(survival: Expr) -> Callable[..., Any]:
        stated = function_of(name, survival)
        return in_mpmath(stated, [t, *parameters, m], _CANCELLING_DIGITS)

    return of((derivation, "survival"), function, where=_is_quick)


def _is_quick(*point: float) -> bool:
    """The stated sums take long with many spares, and are 0/0 or 0·∞ where a rate or t is 0."""
    return point[-1] <= 12 and all(point[:-1])


def _of_bare_group(name: str) -> Tie:
    def function(cases: list[Expr]) -> Callable[..., Any]:
        stated = [function_of(name, each) for each in cases]
        by_spares = [in_mpmath(each, [t, rate, switch_rate], _CANCELLING_DIGITS) for each in stated]
        return lambda *point: by_spares[int(point[-1]) - 1](*point[:-1])

    return of((switches.bare_main_unit, "first_cases"), function, where=_is_a_first_case)


def _is_a_first_case(*point: float) -> bool:
    return 1 <= point[-1] <= 3 and all(point)


def _bare_moments(cases: list[Expr]) -> Callable[..., Any]:
    moments = [[laplace(each), 2 * laplace(t * each) - laplace(each) ** 2] for each in cases]
    by_spares = [in_mpmath(each, [rate, switch_rate], _CANCELLING_DIGITS) for each in moments]
    return lambda *point: by_spares[int(point[-1]) - 1](*point[:-1])


@derivation("Standby kernels")
def groups(page: Page) -> None:
    """The series of warm standby, summed in positive terms. Hot and cold are its two ends."""
    factors = [
        Piecewise((ratio(k) / wait, spares > k), (0, True)) * wait for k in range(FEW_SPARES)
    ]
    few = exp(-rate * t) * nested_sum(factors)
    waited = warm_spares.lost / standby_rate
    warm_case = {**CASE, standby_rate: 0.3}
    page.result(
        "nested",
        few.subs(spares, 3),
        "Survival with three warm spares, nested. `wait` is (1 − exp(−νt))/ν, or t if ν is 0.",
        checks=[
            proved_up_to(
                "The nested sum is what the recurrence gives",
                3,
                lambda k: (few.subs(spares, k).subs(wait, waited), warm(rate, standby_rate, k)),
            ),
            lambda nested: proved(
                "So is this case", nested.subs(wait, waited), warm(rate, standby_rate, 3)
            ),
            numeric(
                "The references of the kernels agree with the integrated recurrences",
                [
                    WARM["cdf"](t, rate, standby_rate, 3),
                    WARM["pdf"](t, rate, standby_rate, 3),
                    BARE_MAIN["cdf"](t, rate, switch_rate, 3),
                    BARE_MAIN["pdf"](t, rate, switch_rate, 3),
                ],
                [
                    1 - warm(rate, standby_rate, 3),
                    -warm(rate, standby_rate, 3).diff(t),
                    1 - bare_main(3),
                    -bare_main(3).diff(t),
                ],
                [warm_case],
            ),
        ],
        runtime=law_call(
            "standby.warm",
            SAMPLE_TIMES | {rate: 0.8, standby_rate: 0.3, spares: 3},
            "sf",
            expect=lambda nested: nested.subs(wait, waited),
        ),
    )

    times, rates, lighter = GROUP_TIMES, GROUP_RATES, STANDBY_RATES
    parameters = {rate: rates, standby_rate: lighter, spares: Domain(0, 200, COUNT)}
    points = [(x, 1, nu, 200) for x in (4, 7, 150, 500, 1000) for nu in (0, 0.01, 1)]
    arguments = {t: times, **parameters}
    for name, routine in WARM.items():
        page.kernel(
            f"group_{name}",
            arguments,
            routine(*arguments),
            f"The {name} of a warm standby group.",
            computes=of_group(warm_spares.warm_standby, name, rate, standby_rate),
            tuned=False,
            points=points,
        )
    moments = _unless_immortal(_stage_sums(*parameters))
    doc = "The mean and variance of a warm standby group."
    page.kernel(
        "group_moments",
        parameters,
        moments,
        doc,
        tuned=False,
        computes=of(
            (warm_spares.warm_standby, "mean"),
            (warm_spares.warm_standby, "variance"),
            lambda *both: in_mpmath(list(both), [rate, standby_rate, m]),
        ),
    )

    # Beyond this time the survival is 0, and the polynomial must not overflow.
    clipped = Symbol("clipped", positive=True)
    clip = (clipped, Min(t, Min(1000 / rate, LARGEST)))
    bounded, counts = Min(few.subs(t, clipped), 1), Domain(0, FEW_SPARES, COUNT)
    page.kernel(
        "few_warm_sf",
        {t: times, **parameters, spares: counts},
        bounded,
        f"The survival of a warm standby group with at most {FEW_SPARES} spares.",
        steps=[clip, (wait, mean_wait(clipped, standby_rate))],
        reference=WARM["sf"].reference,
        computes=of_group(warm_spares.warm_standby, "sf", rate, standby_rate),
    )
    page.kernel(
        "few_cold_sf",
        {t: times, rate: rates, spares: counts},
        bounded.subs({standby_rate: 0, wait: clipped}),
        f"The survival of a cold standby group with at most {FEW_SPARES} spares.",
        steps=[clip],
        reference=lambda t, rate, spares: WARM["sf"].reference(t, rate, 0, spares),
        computes=of_group(cold_spares.cold_standby, "sf", rate),
    )

    parameters = {rate: rates, switch_rate: lighter, spares: Domain(0, 12, COUNT)}
    for name, routine in BARE_MAIN.items():
        arguments = {t: times, **parameters}
        doc = f"The {name} of a cold standby group whose main unit has no switch."
        page.kernel(
            f"switched_{name}",
            arguments,
            routine(*arguments),
            doc,
            computes=_of_bare_group(name),
            tuned=False,
        )
    mean, variance = _stage_sums(*switches.as_warm(rate, switch_rate), spares - 1)
    first, second = _extra_stage(1), _extra_stage(2)
    variance = Piecewise((variance + 2 * second - first**2, second < LARGEST), (second, True))
    page.kernel(
        "switched_moments",
        parameters,
        _unless_immortal([mean + first, variance]),
        "The mean and variance of a cold standby group whose main unit has no switch.",
        tuned=False,
        computes=of(
            (switches.bare_main_unit, "first_cases"), _bare_moments, where=_is_a_first_case
        ),
    )
    _other_groups(page, rates)


def _other_groups(page: Page, rates: Domain) -> None:
    """The arguments with which the kernels above serve the other kinds of group."""
    needed, units = symbols("needed units", positive=True)
    counts, chances = Domain(1, 1000, COUNT), Domain(0, 1, PROBABILITY)
    page.result(
        "as_warm",
        {
            "k_out_of_n": hot_spares.as_warm(rate, needed, units),
            "switched": switches.as_warm(rate, switch_rate),
        },
        "The rate, standby rate and spares with which a warm group is 'needed' out of 'units', and "
        "the rates with which it is a group that has a switch on every unit.",
        checks=lambda kinds: [
            proved(
                "Two out of four",
                lambda: warm(*(each.subs({needed: 2, units: 4}) for each in kinds["k_out_of_n"])),
                hot_spares.at_least(2, [exp(-rate * t)] * 4),
            ),
            proved(
                "Two switched spares",
                lambda: warm(kinds["switched"][0], kinds["switched"][1], 2),
                switched(rate, switch_rate, 2),
            ),
        ],
    )
    on_demand = cold_spares.demand_failures
    page.result(
        "split_rate",
        cold_spares.split_rate(rate, lost),
        "The rates of the failures whose changeover is lost, and of the others.",
        checks=lambda both: proved(
            "In series they give the group whose switch fails on demand",
            lambda: exp(-both[0] * t) * warm(rate, standby_rate, 1).subs(rate, both[1]),
            written_out(on_demand["survival"], m, 1).subs(on_demand["switch_failure"], lost),
        ),
    )

    def reached_and_lost(reached: Expr) -> list[Expr]:
        this, following = (
            reached.subs(on_demand["switch_failure"], lost).subs(i, x) for x in (n, n + 1)
        )
        return [this, this - following]

    reached = cold_spares.reaches(n, lost)
    for name, arguments, outputs, computes, doc in (
        (
            "k_out_of_n_as_warm",
            {rate: rates, needed: counts, units: counts},
            hot_spares.as_warm(rate, needed, units),
            lambda as_warm: as_warm["k_out_of_n"],
            "The rate, standby rate and spares of the warm group that is k out of n.",
        ),
        (
            "switched_as_warm",
            {rate: rates, switch_rate: rates},
            switches.as_warm(rate, switch_rate),
            lambda as_warm: as_warm["switched"],
            "The rate and standby rate of the warm group that has a switch on every unit.",
        ),
        (
            "split_rate",
            {rate: rates, lost: chances},
            cold_spares.split_rate(rate, lost),
            "split_rate",
            "The rates of the failures whose changeover is lost, and of the others.",
        ),
        (
            "reached",
            {n: Domain(0, 1000, COUNT), lost: Domain(0, 0.4, PROBABILITY)},
            (reached, cold_spares.split_rate(reached, lost)[0]),
            of((on_demand, "reached"), reached_and_lost),
            "The chances that n changeovers work, and that the next is then lost.",
        ),
    ):
        page.kernel(name, arguments, outputs, doc, computes=computes, tuned=False)  # type: ignore[arg-type]
