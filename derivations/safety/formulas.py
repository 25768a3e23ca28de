"""The simplified formulas of a voted group: its parts, and the whole for a given plan of tests."""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy import QQ, Expr, Symbol

from relsym.models.safety import NEUTRAL, RANGES, Group

SYMBOLS = {key: Symbol(key, positive=True) for key in RANGES}


def symbols_of(group: Group) -> dict[str, Expr]:
    """A symbol for each number that has an effect in this group, and else its neutral value."""
    always = ["undetected_rate", *["partial_coverage"] * bool(group.partial_tests)]
    return {
        key: SYMBOLS[group.key_of(key)]
        if key in always or group[key] != neutral
        else sympy.Integer(int(neutral))
        for key, neutral in NEUTRAL.items()
    }


def overlap(
    units: Any, count: Any, hidden: Any, ages: Any, x: Mapping[str, Expr], kind: str = "detected"
) -> Expr:
    """The chance that `count` units fail apart: `hidden` unnoticed, the others of this `kind`.

    `ages` is the sum, over the sets of `hidden` units, of the products of their untested times.
    """
    unnoticed = (1 - x["beta"]) * x["undetected_rate"]
    known = (1 - x[f"{kind}_beta"]) * x[f"{kind}_rate"] * x["repair_time"]
    choices = sympy.binomial(units - hidden, count - hidden)
    return choices * ages * unnoticed**hidden * known ** (count - hidden)


def figures(x: Mapping[str, Any]) -> dict[str, Expr]:
    """From the `overlap` of enough failures to defeat the group, and of one fewer."""
    own, common = {}, {}
    for kind, beta in (
        ("undetected", "beta"),
        ("detected", "detected_beta"),
        ("safe", "safe_beta"),
    ):
        own[kind], common[kind] = (1 - x[beta]) * x[f"{kind}_rate"], x[beta] * x[f"{kind}_rate"]
    # Defeat by detected failures alone is a danger, or with a shutdown a trip.
    known_share = x["fatal_known"] + common["detected"] * x["restoration"]
    known_rate = x["needed"] * own["detected"] * x["critical_known"] + common["detected"]
    hidden_share = x["fatal_hidden"] + common["undetected"] * x["common_age"]
    hidden_rate = common["undetected"] + x["needed"] * (
        own["undetected"] * (x["critical_hidden"] + x["critical_known"])
        + own["detected"] * x["critical_hidden"]
    )
    tripping = x["fatal"] * own["safe"] * x["near_trip"] + common["safe"]
    return {
        "pfd_average": hidden_share + (1 - x["shutdown"]) * known_share,
        "pfh": hidden_rate + (1 - x["shutdown"]) * known_rate,
        "spurious_trip_rate": tripping + x["shutdown"] * known_rate,
    }


def _mean_ages(group: Group, x: Mapping[str, Expr], intervals: int | None) -> list[Expr]:
    """The age of a common failure, then the sums of products of 0, 1, 2, … units' ages."""
    keys = ("test_interval", "partial_coverage", "test_coverage", "test_repair_time")
    ring, u, *_ = sympy.ring([Symbol("u"), *SYMBOLS.values()], QQ)
    interval, partial, coverage, repair = (ring(x[key]) for key in keys)
    slots = group.slots * (intervals or 1)

    def age(untested: Any) -> Any:
        shares = zip((partial, coverage - partial, 1 - coverage), untested, strict=True)
        slots = sum(share * (whole + u) for share, whole in shares)
        return slots * interval / group.slots + coverage * repair

    totals = [ring.zero] * (group.fatal + 2)
    for slot in range(slots):
        periods = (group.partial_slots, group.slots)
        since = [[(slot - each) % period for each in group.offsets] for period in periods]
        since = [[min(each, slot) for each in row] if intervals else row for row in since]
        since.append([slot] * group.units)
        sums = [ring.one] + [ring.zero] * group.fatal
        for own in map(age, zip(*since, strict=True)):
            sums[1:] = [held + own * fewer for held, fewer in zip(sums[1:], sums, strict=False)]
        common = age([sorted(row)[-group.fatal] for row in since])
        totals = [total + each for total, each in zip(totals, [common, *sums], strict=True)]
    means = [
        sum((ring({(0, *rest): c / (power + 1)}) for (power, *rest), c in each.terms()), ring.zero)
        for each in totals
    ]
    return [sympy.factor((each / slots).as_expr()) for each in means]


def simplified_figures(group: Group, intervals: int | None = None) -> dict[str, Expr]:
    """The average PFD, the PFH and the spurious-trip rate, in the long run or over `intervals`."""
    x = symbols_of(group)
    common_age, *ages = _mean_ages(group, x, intervals)

    def with_hidden(count: int) -> Expr:
        return sum(overlap(group.units, count, j, ages[j], x) for j in range(1, count + 1))

    repairs = range(group.fatal, group.units + 1)
    return figures(
        {
            **x,
            "needed": group.needed,
            "fatal": group.fatal,
            "shutdown": int(group.shutdown),
            "fatal_hidden": with_hidden(group.fatal),
            "fatal_known": overlap(group.units, group.fatal, 0, 1, x),
            "critical_hidden": with_hidden(group.fatal - 1),
            "critical_known": overlap(group.units, group.fatal - 1, 0, 1, x),
            "near_trip": overlap(group.units, group.needed - 1, 0, 1, x, "safe"),
            "common_age": common_age,
            "restoration": sum(x["repair_time"] / left for left in repairs),
        }
    )
