"""The usual simplified formulas, as the leading terms of the exact figures."""

from functools import partial
from itertools import combinations
from math import prod
from typing import Any

import sympy
from sympy import Symbol

from relsym.codegen import COUNT, NON_NEGATIVE, PROBABILITY, Domain
from relsym.derivations.framework.checks import Check
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_up_to
from relsym.derivations.safety.exact import example, offered
from relsym.derivations.safety.formulas import SYMBOLS, figures, overlap, simplified_figures
from relsym.derivations.safety.leading import are_leading, small

_REPAIRED = ("beta", "detected_rate", "detected_beta", "safe_rate", "safe_beta", "repair_time")
_CASES = {
    **{
        f"voted_{needed}oo{units}": (example(needed, units, *_REPAIRED), None, "")
        for needed, units in ((1, 1), (1, 2), (2, 2), (2, 3), (1, 3))
    },
    "shutdown": (example(1, 2, *_REPAIRED, shutdown=True), None, " with a shutdown"),
    "staggered_pair": (example(1, 2, "beta", staggered=True), None, ", tested in turn"),
    "staggered_2oo3": (example(2, 3, "beta", staggered=True), None, ", tested in turn"),
    "partial": (
        example(1, 2, "beta", "partial_coverage", partial_tests=3),
        None,
        " with three partial tests between proof tests",
    ),
    "imperfect": (
        example(1, 2, "beta", "test_coverage"),
        10,
        " with an imperfect test, over ten intervals",
    ),
}

units, count, hidden = sympy.symbols("units count hidden", integer=True, nonnegative=True)
ages = Symbol("ages", nonnegative=True)
_WHOLE, _SHARE = Domain(0, 8, COUNT), Domain(0, 1, PROBABILITY)
_RATE, _TIME = Domain(0, 1e-2, NON_NEGATIVE, 1e-12), Domain(0, 1e6, NON_NEGATIVE, 1e-3)


def _domains(*keys: str) -> dict[Symbol, Domain]:
    return {SYMBOLS[key]: _SHARE if key.endswith("beta") else _RATE for key in keys}


def _simplified(group: Any, intervals: int | None) -> Any:
    return group.simplified(intervals and intervals * group.parameters["test_interval"])


def _sums_to_leading_term(formula: Any, size: int) -> tuple[Any, Any]:
    """For each number of failures, against the exact chance of at least that many."""
    x, untested = SYMBOLS, sympy.symbols(f"age_:{size}", positive=True)
    known = (1 - x["detected_beta"]) * x["detected_rate"] * x["repair_time"]
    chances = [(1 - x["beta"]) * x["undetected_rate"] * age + known for age in untested]
    ring, s, *down = sympy.ring([small, *sympy.symbols(f"q_:{size}")], sympy.QQ)
    exactly = [ring.one]
    for q in down:
        pairs = zip([*exactly, 0], [0, *exactly], strict=True)
        exactly = [same * (1 - s * q) + fewer * s * q for same, fewer in pairs]
    stated, truth = [], []
    for r in range(1, size + 1):
        products = [sum(map(prod, combinations(untested, j))) for j in range(r + 1)]
        terms = [{units: size, count: r, hidden: j, ages: each} for j, each in enumerate(products)]
        stated.append(sum(formula.subs(each) for each in terms))
        truth.append(sum(exactly[r:], ring.zero).coeff_wrt(s, r).as_expr(small, *chances))
    return stated, truth


def _composes(formulas: dict[str, Any], parts: dict[str, Symbol]) -> list[Check]:
    """Put together by hand for a pair, they must lead its chain's figures."""
    x, interval = SYMBOLS, SYMBOLS["test_interval"]
    values = {
        "needed": 1,
        "fatal": 2,
        "fatal_hidden": overlap(2, 2, 1, interval, x) + overlap(2, 2, 2, interval**2 / 3, x),
        "fatal_known": overlap(2, 2, 0, 1, x),
        "critical_hidden": overlap(2, 1, 1, interval, x),
        "critical_known": overlap(2, 1, 0, 1, x),
        "near_trip": 1,
        "common_age": interval / 2,
        "restoration": x["repair_time"] / 2,
    }
    checks = []
    for group in (_CASES[name][0] for name in ("voted_1oo2", "shutdown")):
        point = {
            parts[key]: each for key, each in (values | {"shutdown": int(group.shutdown)}).items()
        }
        pair = {name: each.subs(point) for name, each in formulas.items()}
        checks += are_leading(pair, group)
    return checks


@derivation("The simplified formulas of a voted group")
def simplified(page: Page) -> None:
    """To first order a unit is down with the chance that its rates have built up: over the time
    since a test for a hidden failure, and over the time of a repair for a detected one.

    The formulas hold while that chance is small and repairs are short beside the test interval.
    """
    term = overlap(units, count, hidden, ages, SYMBOLS)
    page.result(
        "overlap",
        term,
        "The chance that `count` units are down independently, `hidden` of them unnoticed. `ages` "
        "sums the products of the untested times over all sets of that many units.",
        checks=lambda term: [
            proved_up_to(
                "summed over hidden, it leads the chance of at least that many failures",
                4,
                lambda size: _sums_to_leading_term(term, size),
            )
        ],
    )
    page.kernel(
        "overlap",
        dict.fromkeys([units, count, hidden], _WHOLE)
        | {ages: _TIME}
        | _domains("undetected_rate", "beta", "detected_rate", "detected_beta")
        | {SYMBOLS["repair_time"]: _TIME},
        term,
        "The chance that several units of a group are down independently, to leading order.",
        where=lambda units, count, hidden, *_: hidden <= count <= units,
        tuned=False,
    )

    layout = {"needed": _WHOLE, "fatal": _WHOLE, "shutdown": Domain(0, 1, COUNT)}
    chances = ("fatal_hidden", "fatal_known", "critical_hidden", "critical_known", "near_trip")
    sums = dict.fromkeys(chances, Domain(0, 1, NON_NEGATIVE))
    sums |= {"common_age": _TIME, "restoration": _TIME}
    parts = {name: Symbol(name, nonnegative=True) for name in layout | sums}
    composed = figures(SYMBOLS | parts)
    page.result(
        "figures",
        composed,
        "The figures of a group that `fatal` failures defeat. The chances are sums of overlaps, "
        "with and without a hidden failure: of that many failures, of one fewer, and of one safe "
        "failure short of a trip. A common failure lasts `common_age`, or if it is detected "
        "`restoration`.",
        checks=partial(_composes, parts=parts),
    )
    page.kernel(
        "figures",
        {parts[name]: domain for name, domain in layout.items()}
        | _domains("undetected_rate", *_REPAIRED[:-1])
        | {parts[name]: domain for name, domain in sums.items()},
        composed,
        "The simplified average PFD, PFH and spurious-trip rate of a group.",
        tuned=False,
    )

    for name, (group, intervals, remark) in _CASES.items():
        page.result(
            name,
            simplified_figures(group, intervals),
            f"The figures of {group}{remark}.",
            checks=partial(are_leading, group=group, intervals=intervals),
            runtime=offered(group, partial(_simplified, intervals=intervals)),
        )

    x = SYMBOLS
    unit = example(1, 1, "test_repair_time")
    repaired = simplified_figures(unit)["pfd_average"]
    interval, repair = x["test_interval"], x["test_repair_time"]
    # Each test renews or starts a repair, so a cycle's down time follows from what it found.
    found = 1 - sympy.exp(-x["undetected_rate"] * interval)
    down = interval - found / x["undetected_rate"] + found * repair
    page.step(
        down,
        "The mean down time of a cycle: hidden until the test, and then under repair.",
        shown="D",
    )
    page.result(
        "repair_after_test",
        repaired,
        "The average PFD of one unit whose repair after a test takes time.",
        checks=[
            proved(
                "leads the time hidden in one interval and the repair that follows it",
                repaired,
                lambda: (down / interval).series(x["undetected_rate"], 0, 2).removeO(),
            )
        ],
        runtime=offered(unit, lambda each: each.simplified().pfd_average),
    )
