"""Bounds from pass/fail tests."""

from collections.abc import Callable, Mapping

from relsym.confidence import _inputs
from relsym.confidence._bound import Bound, Chances
from relsym.confidence._plan import Plan
from relsym.models.errors import InputError
from relsym.models.structure import Structure

BASES = {
    "buehler": "An outcome that ranks as well as the observed one has probability at least "
    "1 − confidence. Outcomes rank by the system's {side} when each unit's is "
    "({count} + 2) / (trials + 2).",
    "fisher": "Fisher's combination of the units' binomial tails is at least 1 − confidence.",
    "product": "The product of the units' binomial tails is at least 1 − confidence. With more "
    "than one tested type, that holds less often than the confidence says.",
    "capped": "Fisher's combination of the units' binomial tails is at least 1 − confidence, less "
    "any risk that is set aside for the plan's best-ranked outcomes, which get Buehler's bound.",
}


def system_bound(
    s: Structure,
    trials: Mapping[str, int] | int,
    failures: Mapping[str, int] | int,
    confidence: float = 0.9,
    method: str = "auto",
    side: str = "lower",
    *,
    types: Mapping[str, str] | None = None,
    tolerance: float = _inputs.TOLERANCE,
    effort: float = 1.0,
    progress: Callable[[str], None] | None = None,
) -> Bound:
    """A confidence bound on a system's reliability from pass/fail tests of its units.

    Parameters
    ----------
    s
        A monotone structure of independent components.
    trials, failures
        The counts for each component or tested type, or one count for all. An untested one has 0.
    confidence
        The probability with which the bound is to hold.
    method
        "buehler" is the tightest bound for its ranking of outcomes. "fisher" is wider, and takes
        large systems. "auto" gives the first to the best-ranked outcomes, which it chooses from `s`
        and `trials` alone, and the second to the rest. "product" is the published method, which
        does not keep its confidence. Choose before seeing `failures`.
    side
        "lower" or "upper", as a bound on the reliability.
    types
        The tested type of each component that shares one. Positions of a type fail independently,
        with one probability.
    tolerance
        The gap, as a share of the smaller of R and 1 − R, within which the bound is certified.
    effort
        Multiplies the work after which the search gives up and reports the safe side.
    progress
        Called with a message now and then during a long search.

    Examples
    --------
    >>> from relsym import Structure, confidence
    >>> s = Structure.parse("pump & (left | right)")
    >>> bound = confidence.system_bound(s, trials=30, failures={"pump": 0, "left": 2, "right": 1})
    >>> round(bound.reliability, 4), bound.method, bound.guaranteed, bound.certified
    (0.9261, 'buehler', True, True)
    """
    system = _inputs.system_of(s, types)
    plan = Plan(system, trials, confidence, method, side)
    counts = system.by_type("failures", failures, _inputs.whole)
    for name, n, count in zip(system.types, plan.trials, counts, strict=True):
        if count > n:
            raise InputError(f"{name!r} has more failures than trials: {count:.0f} in {n:.0f}")
    if plan.upper:
        counts = [n - count for n, count in zip(plan.trials, counts, strict=True)]
    limits = _inputs.effort_of(tolerance, effort, progress)
    used, bracket = plan.bracket(counts, limits)
    point = {
        name: Chances.of(bracket.hazards.get(kind, 0.0)).swapped(plan.upper)
        for name, kind in system.type_of.items()
    }
    capped = used == "fisher" and plan.leaders is not None
    words = ("reliability", "successes") if plan.upper else ("unreliability", "failures")
    reliability, unreliability = bracket.padded().swapped(plan.upper)
    return Bound(
        reliability=reliability,
        unreliability=unreliability,
        point={name: each[0] for name, each in point.items()},
        method=used,
        guaranteed=plan.method != "product",
        certified=bracket.gap <= limits.tolerance,
        confidence=plan.confidence,
        side=side,
        gap=bracket.gap,
        tolerance=limits.tolerance,
        basis=BASES["capped" if capped else used].format(side=words[0], count=words[1]),
        point_unreliability={name: each[1] for name, each in point.items()},
    )
