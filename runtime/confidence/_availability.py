"""A bound on long-run unavailability, from the failures and repair times of the units."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from relsym import _arguments
from relsym.confidence import _inputs
from relsym.confidence._bound import Chances
from relsym.confidence._budget import least_reliability
from relsym.confidence._units import RepairedUnits
from relsym.generated.confidence import availability, timed
from relsym.models.display import html_table
from relsym.models.errors import InputError
from relsym.models.structure import Structure

# Inclusion and exclusion overstates the risk when it stops after an odd number of terms.
MOST_TERMS = 59
MOST_RATIO = 1e50
BASIS = (
    "The units' F tails are each above a floor, and their product is above another. The floors "
    "leave a risk of 1 − confidence, for exponential times up and in repair."
)


@dataclass(frozen=True)
class AvailabilityBound:
    """A lower confidence bound on a system's long-run availability, and how it was obtained.

    Attributes
    ----------
    availability, unavailability
        The bound and its complement, each accurate when small. They are always the safe end of
        what the search has proved, whether or not it finished.
    point, point_unavailability
        Each component's availability, and its complement, at the least favourable point found.
    unknown
        The components with no time up or no finished repair. They are taken to be always down.
    method, guaranteed, certified, confidence, side, gap, tolerance, basis
        As in `Bound`. The method is "f-tails".
    """

    availability: float
    unavailability: float
    point: dict[str, float]
    point_unavailability: dict[str, float]
    unknown: tuple[str, ...]
    method: str
    guaranteed: bool
    certified: bool
    confidence: float
    side: str
    gap: float
    tolerance: float
    basis: str

    def _repr_html_(self) -> str:
        names = ("availability", "unavailability", "guaranteed", "certified", "gap", "basis")
        rows = [(name, getattr(self, name)) for name in names]
        rows += [("taken to be down", ", ".join(self.unknown))] if self.unknown else []
        caption = f"Lower bound on long-run availability at confidence {self.confidence}"
        point = [(name, p, self.point_unavailability[name]) for name, p in self.point.items()]
        header = ("component", "availability", "unavailability")
        return html_table(rows, caption=caption) + html_table(
            point, header, "The least favourable point"
        )


def cost_limits(types: int, confidence: float) -> tuple[float, float]:
    """What the costs of so many types may add up to, and the most that one may be."""
    from scipy.optimize import brentq

    ceiling = float(availability.cost_ceiling(types, confidence))
    passing = np.arange(1, min(types, MOST_TERMS) + 1)

    def excess(budget: float) -> float:
        terms = availability.checked.ceiling_term(passing, types, ceiling, budget)
        risk = availability.budget_risk(types, budget) + terms[::2].sum() - terms[1::2].sum()
        return float(risk - (1 - confidence))

    least, most = float(timed.checked.poisson_limit(types - 1, confidence)), types * ceiling
    if types == 1 or excess(least) <= 0:
        return least, ceiling
    if excess(most) >= 0:
        return most, ceiling
    return brentq(excess, least, most, xtol=1e-300, rtol=1e-14) * (1 + 1e-13), ceiling


def _duration(name: str, value: Any) -> float:
    return _inputs.single(name, _arguments.non_negative(name, value))


def _scale(name: str, up: float, failures: float, down: float, repairs: float) -> float:
    if failures and not up:
        raise InputError(f"{name!r} has failures, but a time up of 0")
    if repairs and not down:
        raise InputError(f"{name!r} has repairs, but they took no time")
    if not (up and repairs):
        return math.nan
    if not 1 / MOST_RATIO <= down / up <= MOST_RATIO:
        raise InputError(f"the times up and in repair of {name!r} differ by more than 1e50 times")
    return down / up


def availability_bound(
    s: Structure,
    up_times: Mapping[str, float] | float,
    failures: Mapping[str, int] | int,
    repair_times: Mapping[str, float] | float,
    repairs: Mapping[str, int] | int,
    confidence: float = 0.9,
    *,
    types: Mapping[str, str] | None = None,
    tolerance: float = _inputs.TOLERANCE,
    effort: float = 1.0,
    progress: Callable[[str], None] | None = None,
) -> AvailabilityBound:
    """The upper confidence bound on the share of time that a repaired system is down.

    Each unit fails and is repaired at constant rates of its own, whatever the others do.

    Parameters
    ----------
    s
        A monotone structure of independent components.
    up_times, failures
        For each component or tested type, its total time up and its failures in that time; or one
        number for all.
    repair_times, repairs
        The total time of its repairs, in the same unit, and their number. They may come from
        trials of repair. A unit with none, or with no time up, is taken to be always down.
    confidence, types, tolerance, effort, progress
        As in `system_bound`.

    Examples
    --------
    >>> from relsym import Structure, confidence
    >>> s = Structure.parse("left | right")
    >>> bound = confidence.availability_bound(s, 20_000, 6, repair_times=48, repairs=6)
    >>> f"{bound.unavailability:.3e}", bound.certified
    ('2.715e-05', True)
    """
    system = _inputs.system_of(s, types)
    up = system.by_type("up_times", up_times, _duration)
    failed = system.by_type("failures", failures, _inputs.whole)
    down = system.by_type("repair_times", repair_times, _duration)
    repaired = system.by_type("repairs", repairs, _inputs.whole)
    scales = list(map(_scale, system.types, up, failed, down, repaired))
    confidence = _inputs.level(confidence)
    limits = _inputs.effort_of(tolerance, effort, progress)
    # A unit that happened not to need a repair still counts: the plan must decide the budget.
    watched = system.shape.given(kind for kind, time in enumerate(up) if not time)
    budget, ceiling = cost_limits(max(len(watched.positions), 1), confidence)
    unknown = [math.isnan(each) for each in scales]
    trials = [
        d + (0 if lacks else r) for d, r, lacks in zip(failed, repaired, unknown, strict=True)
    ]
    bracket = least_reliability(
        system.shape, RepairedUnits(trials, failed, budget, scales, ceiling), limits
    )
    point = {
        name: Chances.of(bracket.hazards.get(kind, 0.0)) for name, kind in system.type_of.items()
    }
    works, fails = bracket.padded()
    return AvailabilityBound(
        availability=works,
        unavailability=fails,
        point={name: each.works for name, each in point.items()},
        point_unavailability={name: each.fails for name, each in point.items()},
        unknown=tuple(name for name, kind in system.type_of.items() if unknown[kind]),
        method="f-tails",
        guaranteed=True,
        certified=bracket.gap <= limits.tolerance,
        confidence=confidence,
        side="lower",
        gap=bracket.gap,
        tolerance=limits.tolerance,
        basis=BASIS,
    )
