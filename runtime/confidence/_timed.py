"""Bounds from timed tests for any monotone structure, and the test time that shows a target."""

import math
import sys
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real
from relsym.confidence import _inputs
from relsym.confidence._bound import Bound, Bracket, Chances, Effort
from relsym.confidence._budget import least_reliability
from relsym.confidence._parallel import ASSUMPTIONS, require_tested
from relsym.confidence._shape import Shape
from relsym.confidence._units import Units
from relsym.generated.confidence import timed
from relsym.generated.confidence.ageing import ageing_reach
from relsym.models.errors import InputError
from relsym.models.structure import Structure

_TARGETS = "a probability from 1e-250 to 1 − 1e-12"
_POISSON = "The expected number of failures in all tests is at most its Poisson upper limit"
BASES = {
    "exponential": f"{_POISSON}, for constant failure rates.",
    "identical": f"{_POISSON}, for one constant failure rate.",
    "ageing": f"{_POISSON}, for failure rates that never fall.",
}


def _test_time(name: str, value: Any) -> float:
    return _inputs.single(name, _arguments.non_negative(name, value))


def _bracket(
    shape: Shape, t: float, tested: Sequence[float], budget: float, pooled: bool, effort: Effort
) -> Bracket:
    if t == 0 or pooled:
        total = min(sum(tested), sys.float_info.max)
        hazard = t and (float(timed.pooled_hazard(t, budget, total)) if total else math.inf)
        return Bracket.exactly(shape.chances, dict.fromkeys(range(len(tested)), hazard))
    # A unit's cost is its hazard times T / t. Both limits on that ratio err on the safe side.
    missions = [min(each / t, 1e290) if each / t > 1e-100 else 0.0 for each in tested]
    return least_reliability(shape, Units(missions, [0.0] * len(tested), budget), effort)


def timed_bound(
    s: Structure,
    t: ArrayLike,
    test_times: Mapping[str, float] | float,
    failures: Mapping[str, int] | int,
    confidence: float = 0.9,
    assume: str = "exponential",
    *,
    types: Mapping[str, str] | None = None,
    tolerance: float = _inputs.TOLERANCE,
    effort: float = 1.0,
    progress: Callable[[str], None] | None = None,
) -> Bound:
    """The lower confidence bound on a system's reliability at `t`, from timed tests of its units.

    Parameters
    ----------
    s
        A monotone structure of independent components.
    t
        The mission time, or an array of them. The bound holds at all times together.
    test_times, failures
        For each component or tested type, how long it was tested, with each failed unit replaced
        at once, and how many failed; or one number for all. An untested one has 0 for both.
    confidence, assume
        As in `parallel_bound`.
    types, tolerance, effort, progress
        As in `system_bound`.

    Examples
    --------
    >>> from relsym import Structure, confidence
    >>> s = Structure.parse("atleast(2, a, b, c)")
    >>> bound = confidence.timed_bound(s, 10, {"a": 900, "b": 1200, "c": 1500}, failures=0)
    >>> f"{bound.unreliability:.3e}", bound.certified
    ('1.324e-04', True)
    """
    system = _inputs.system_of(s, types)
    times = _arguments.time("t", t)
    tested = system.by_type("test_times", test_times, _test_time)
    counts = system.by_type("failures", failures, _inputs.whole)
    require_tested(system.types, tested, counts)
    confidence = _inputs.level(confidence)
    assume = _inputs.choice("assume", assume, ASSUMPTIONS)
    limits = _inputs.effort_of(tolerance, effort, progress)
    budget = timed.checked.poisson_limit(sum(counts), confidence)
    reach = ageing_reach(tested, sum(counts)) if assume == "ageing" else np.inf
    brackets = []
    for at in np.ravel(times).tolist():
        telling = np.where(at <= reach, tested, 0.0).tolist()
        brackets.append(_bracket(system.shape, at, telling, budget, assume == "identical", limits))

    def shaped(values: Any) -> Any:
        return values[0] if isinstance(times, float) else np.reshape(values, times.shape)

    def point(side: int) -> dict[str, Any]:
        return {
            name: shaped([Chances.of(each.hazards.get(kind, 0.0))[side] for each in brackets])
            for name, kind in system.type_of.items()
        }

    gap = shaped([each.gap for each in brackets])
    return Bound(
        reliability=shaped([each.padded().works for each in brackets]),
        unreliability=shaped([each.padded().fails for each in brackets]),
        point=point(0),
        method="poisson",
        guaranteed=True,
        certified=gap <= limits.tolerance,
        confidence=confidence,
        side="lower",
        gap=gap,
        tolerance=limits.tolerance,
        basis=BASES[assume],
        point_unreliability=point(1),
    )


def demonstration_time(
    s: Structure | int,
    t: ArrayLike,
    unreliability: ArrayLike,
    failures: ArrayLike = 0,
    confidence: ArrayLike = 0.9,
    assume: str = "exponential",
    *,
    types: Mapping[str, str] | None = None,
) -> Real:
    """How long each unit must be tested for the bound at `t` to be at most `unreliability`.

    Parameters
    ----------
    s
        A monotone structure, or a number of units in parallel.
    t, unreliability
        The mission time, and the probability of failure within it that is to be shown.
    failures
        The total of failures that the test may have and still pass.
    confidence, assume, types
        As in `timed_bound`. All the numbers broadcast.

    Examples
    --------
    >>> from relsym import confidence
    >>> round(confidence.demonstration_time(2, t=2, unreliability=1e-4), 1)
    229.1
    """
    assume = _inputs.choice("assume", assume, ASSUMPTIONS)
    t = _arguments.non_negative("t", t)
    target = _arguments.within("unreliability", unreliability, 1e-250, 1 - 1e-12, _TARGETS)
    failures = _arguments.count("failures", failures)
    level = _arguments.open_probability("confidence", confidence)
    _arguments.require_broadcast(t=t, unreliability=target, failures=failures, confidence=level)
    budget = timed.poisson_limit(failures, level)
    if isinstance(s, Structure):
        system = _inputs.system_of(s, types)
        needed = np.vectorize(lambda q: _missions(system, q, assume == "identical"), "d")(target)
    elif types is not None:
        raise InputError("types needs a Structure, not a number of units")
    else:
        needed = timed.missions_needed(target, _arguments.count("s", s, least=1))
    # The margin keeps rounding from leaving the bound just above the target.
    missions = needed * budget * (1 + 1e-12)
    if assume == "ageing":
        missions = np.maximum(missions, (1 + 1e-15) / ageing_reach(1.0, failures))
    with np.errstate(over="ignore"):
        return _arguments.scalar_or_array(missions * t)


def _missions(system: _inputs.System, target: float, pooled: bool) -> float:
    """The test time, in mission times, that shows the target with a budget of 1."""
    from scipy.optimize import brentq

    if not system.shape.nodes:
        raise InputError("the structure does not depend on its components, so no test tells")
    effort = Effort(_inputs.TOLERANCE, 1.0, None)

    def excess(power: float) -> float:
        tested = [math.exp(power)] * len(system.types)
        fails = _bracket(system.shape, 1.0, tested, 1.0, pooled, effort).padded().fails
        # Aiming a tolerance lower covers a search that ends elsewhere in its bracket.
        return math.log(max(fails, 1e-300) / target) + 2 * effort.tolerance * (1 - target)

    # The system fails no more often than all its positions in series.
    longest = math.log(2 * len(system.type_of) / target)
    shortest = longest - 1
    while excess(shortest) < 0:
        longest, shortest = shortest, shortest - 2 * (longest - shortest)
    power = brentq(excess, shortest, longest, xtol=1e-9) + 2e-9
    while excess(power) > effort.tolerance * (1 - target):
        power += 0.01
    return math.exp(power)
