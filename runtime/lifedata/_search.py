"""The maximum of a model's likelihood: where its climbs start, and which of their ends count."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from relsym.lifedata._climbing import Ends, climb
from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._maximum import Maximum, NoMaximum, maximise, require_maximum
from relsym.lifedata._model import LOCATION, Model
from relsym.lifedata._sample import sample_of, thinned
from relsym.lifedata._surfaces import Mixed, Shifted, Surface
from relsym.models.lifedata import LifeData

_SKETCH_ROWS = 120
# Of the peaks that a sketch shows, this many are climbed again with all the rows.
_FINALISTS = 4
CERTAIN = 36.0
"""The log odds at which a share is 1 to the last digit."""
CLOSEST = -20.0
"""The least u: a location within 2e-9 of the first failure has reached it."""

# A law of a mixture must explain this many failures, and more if it is this much the narrower.
_FEWEST, _FEWEST_IF_NARROW, _NARROWER = 2.5, 10, 10
# A second law often gains this much log-likelihood by chance.
_CLEAR_GAIN = 7
# The first law starts on these shares of the failures, in order of time.
_WINDOWS = np.array(
    [(0, end) for end in (0.04, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.96)]
    + [(start, start + 0.2) for start in (0.1, 0.25, 0.4, 0.55, 0.7)]
    + [(start, start + 0.45) for start in (0.05, 0.2, 0.35, 0.5)]
    + [(0.15, 0.85), (0.15, 0.97)]
)


@dataclass(frozen=True)
class Solution:
    model: Model
    data: LifeData
    surface: Surface
    point: Any
    value: float
    covariance: Any
    """Of the coordinates: 0 for a fixed one, and NaN for one that is at its bound."""
    rivals: list[Any] = field(default_factory=list)
    """Other proper peaks."""
    notes: tuple[str, ...] = ()
    """What the user should be warned of."""
    plain: tuple[Likelihood, Maximum] | None = None
    """Set if the free parameters are a family's scale and perhaps its shape."""


class _Search:
    def __init__(self, model: Model, data: LifeData, surface: Surface) -> None:
        self.model, self.data, self.surface = model, data, surface
        self.free, self.held = model.free(surface), model.held(surface)
        self.likelihood = Likelihood(data, surface.parts[0], model.delay, surface.sample)
        few = thinned(data, _SKETCH_ROWS)
        self.sketch = surface
        if few is not data:
            self.sketch = type(surface)(surface.parts, sample_of(few, model.delay), surface)

    def points(self, *columns: Any) -> Any:
        points = np.column_stack(np.broadcast_arrays(*map(np.atleast_1d, columns))).astype(float)
        points[:, list(self.held)] = list(self.held.values())
        return points

    def climbed(self, starts: Any, lost: Callable[[Any], Any], keep: Any = None) -> Ends:
        """Climbs on the sketch, and then the best of those that `keep` passes on all the rows."""
        self.first_ends = ends = climb(self.sketch, starts, self.free, lost)
        if self.sketch is self.surface:
            return ends
        good = ends.at_peak & (keep(ends) if keep else True)
        chosen = _distinct(ends, good)[:_FINALISTS] or [int(ends.values.argmax())]
        return climb(self.surface, ends.points[chosen], self.free, lost)

    def solution(self, ends: Ends, best: int, proper: Any = False) -> Solution:
        rivals = [ends.points[each] for each in _distinct(ends, ends.at_peak & proper)]
        found = (ends.points[best], float(ends.values[best]), ends.covariance(best), rivals[1:])
        return Solution(self.model, self.data, self.surface, *found)

    def at_bound(self, coordinate: float, note: str) -> Solution | None:
        """The fit of the family alone, which is the model with its last coordinate at a bound."""
        if (found := without_extras(self.model, self.data)) is None:
            return None
        point, covariance = np.zeros(self.surface.size), np.zeros((self.surface.size,) * 2)
        point[:2], point[-1] = found.point, coordinate
        covariance[:2, :2], covariance[-1], covariance[:, -1] = found.covariance, np.nan, np.nan
        return Solution(
            self.model, self.data, self.surface, point, found.value, covariance, notes=(note,)
        )


def without_extras(model: Model, data: LifeData) -> Solution | None:
    """With a free location or fraction that never fails at 0, if there is a maximum then."""
    alone = replace(model, shifted=LOCATION in model.fixed, limited=False)
    if alone.fixed.keys() >= set(alone.names):
        surface = alone.surface(sample_of(data, alone.delay))
        point = np.array([0, alone.held(surface)[1]])
        return Solution(
            alone, data, surface, point, surface.values(point[None])[0], np.zeros((2, 2))
        )
    with suppress(NoMaximum):
        return solve(alone, data)
    return None


def _distinct(ends: Ends, chosen: Any) -> list[int]:
    """One of each group of equal ends, from the highest down."""
    order = np.flatnonzero(chosen)[np.argsort(-ends.values[chosen], kind="stable")]
    return order[np.diff(ends.values[order], prepend=np.inf) < -1e-6].tolist()


def _out_of_shapes(points: Any) -> Any:
    return (points[:, 0] < -7) | (points[:, 0] > 30)


def _with_fixed_scale(search: _Search) -> Solution:
    a, b = search.sketch.start()
    ends = search.climbed(search.points([a, 0, -2], b), _out_of_shapes)
    if (best := ends.highest_peak()) is None:
        side = "narrower" if ends.points[ends.values.argmax(), 0] > 0 else "wider"
        raise NoMaximum(f"at this scale a {side} law always fits better")
    return search.solution(ends, best)


def _first_guesses(sketch: Shifted) -> Any:
    """Values of u at which the first failure lies about where that of so many units would."""
    times, counts = sketch.failure_times()
    lead = (np.average(times, weights=counts) - sketch.first) / sketch.first
    return np.clip(
        np.log(np.array([0.5, 2]) * max(lead, 1e-6) / math.sqrt(counts.sum())), -12, [-0.7, -0.2]
    )


def _with_location(search: _Search) -> Solution:
    """The highest peak short of the first failure, where the likelihood may have no bound."""
    sketch: Any = search.sketch
    require_maximum(search.likelihood)

    def starts(u: Any) -> Any:
        times = sketch.since(sketch.failure_times().x, u[:, None])
        return search.points(*sketch.start(times=times), u)

    def lost(points: Any) -> Any:
        return (points[:, 2] < CLOSEST) | (points[:, 2] > 1) | _out_of_shapes(points)

    def inside(ends: Ends) -> Any:
        return ends.at_peak & (ends.points[:, 2] <= 0)

    def best_of(ends: Ends) -> list[Solution]:
        return [
            search.solution(ends, each, inside(ends)) for each in _distinct(ends, inside(ends))[:1]
        ]

    if found := best_of(search.climbed(starts(_first_guesses(sketch)), lost, inside)):
        return found[0]
    # Before saying that there is none, look for a rise and fall along the whole profile.
    grid = np.append(np.linspace(0, -4, 17), np.linspace(-4.5, -16, 16))
    profile = climb(sketch, starts(grid), search.free & [True, True, False], _out_of_shapes)
    falling = profile.gradients[:, 2] > 0
    turns = np.flatnonzero(~falling[:-1] & falling[1:])
    if turns.size:
        near = profile.points[np.append(turns, turns + 1)]
        found = best_of(search.climbed(near, lost, inside))
    note = "the likelihood falls as the location rises from 0, so the location is 0"
    bound = search.at_bound(0.0, note)
    if bound and search.surface.terms(bound.point[None])[1][0, 2] >= 0:
        found.append(bound)
    if not found:
        raise NoMaximum(
            "it has no proper local one either, as it keeps rising while the location nears the "
            "first failure; fix the location, or fit the family without one"
        )
    return max(found, key=lambda each: each.value)


def _with_survivors(search: _Search) -> Solution:
    """A fraction that never fails."""
    likelihood, sample = search.likelihood, search.surface.sample
    if not sample.failed:
        require_maximum(likelihood)
    note = "the data show no fraction that never fails, so it is 0"
    bound = search.at_bound(CERTAIN, note) if search.free[4] else None
    a, b = search.sketch.start()
    odds = math.log(sample.failed) - math.log(sample.right.counts.sum() + 0.1)
    starts = [search.points(a, b, 0, 0, [odds + 0.1, max(odds, 0) + 1])]
    if bound:
        whole = bound.point[:2]
        starts.append(search.points(*whole, 0, 0, 2.5))
        starts.append(search.points(*(whole + np.array([a, b])) / 2, 0, 0, odds + 1))
    ends = search.climbed(np.vstack(starts), lambda at: (at[:, 4] > 12) | _out_of_shapes(at))
    if bound and ends.values.max() < bound.value + 1e-9 * (1 + abs(bound.value)):
        return bound
    if (best := ends.highest_peak()) is None:
        if ends.points[ends.values.argmax(), 0] > a + 3:
            raise NoMaximum("one lifetime agrees with every failure, so a narrower law fits better")
        raise NoMaximum("the data cannot tell the fraction that never fails from a long life")
    return search.solution(ends, best, True)


def _mixture_starts(search: _Search) -> Any:
    sketch, sample = search.sketch, search.sketch.sample
    times, counts = sketch.failure_times()
    order = np.lexsort([counts, times])
    edges = np.append(0, counts[order].cumsum()) / counts.sum()
    overlap = np.diff(np.clip(edges, _WINDOWS[:, :1], _WINDOWS[:, 1:]))
    inner = np.empty_like(overlap)
    inner[:, order] = overlap
    outer = np.maximum(counts / counts.sum() - inner, 0)
    # The units that outlast the middle failure start in the law that has the last one.
    lasting = sample.right.counts @ (sample.right.x > np.median(times)) / counts.sum()
    odds = np.log(inner.sum(axis=1) / (outer.sum(axis=1) + lasting))
    last = np.log((inner.sum(axis=1) + lasting) / outer.sum(axis=1))
    starts = [search.points(*sketch.start(0, inner), *sketch.start(1, outer), odds)]
    if lasting > 0.05:
        starts.append(search.points(*sketch.start(0, inner), *sketch.start(1, outer), last)[::2])
        # The second law may lie mostly beyond the failures.
        (a, b), (other, _) = sketch.start(0), sketch.start(1)
        beyond = np.array([[0, 0.2], [0, 1], [-1, 1], [-1, 4], [-2, 8]]).T
        far = other + beyond[0], beyond[1] * np.maximum(np.exp(-other), 0.5)
        starts.append(search.points(a, b, *far, -math.log(lasting)))
    if search.model.families[0] is not search.model.families[1] or search.model.fixed:
        starts.append(search.points(*sketch.start(0, outer), *sketch.start(1, inner), -odds))
    return np.vstack(starts)


def _spreads(surface: Surface, points: Any) -> Any:
    """Each law's median, and the logarithm of the ratio of its quartiles, as time goes."""
    found = []
    for part, (family, axis) in enumerate(zip(surface.parts, surface.axes, strict=True)):
        levels = np.log(-np.log([[0.75], [0.5], [0.25]]))
        x = family.x_at(levels, np.exp(points[:, 2 * part]))[0] + points[:, 2 * part + 1]
        logs = axis.origin + axis.stretch * x
        logs = np.log(np.maximum(logs, 1e-9 * axis.unit)) if axis.spread else logs
        found.append([logs[1], logs[2] - logs[0]])
    return np.swapaxes(found, 0, 1)


def _mixture(search: _Search) -> Solution:
    """The highest proper peak. Any failure gives an endless spike, as one law narrows onto it."""
    failed = search.surface.sample.failed
    if not failed:
        require_maximum(search.likelihood)

    def proper(ends: Ends) -> Any:
        good, peaks = ends.at_peak.copy(), ends.points[ends.at_peak]
        if good.any():
            surface: Any = search.sketch
            first, spreads = surface.explained(peaks), _spreads(surface, peaks)[1]
            shaped = search.free[[0, 2], None]
            needed = np.where(_NARROWER * spreads < spreads[::-1], _FEWEST_IF_NARROW, _FEWEST)
            good[good] = ([first, failed - first] >= np.where(shaped, needed, 0.5)).all(axis=0)
        return good

    starts = _mixture_starts(search)
    steepest = starts[:, [0, 2]].max(axis=0) + [
        4 if x.stretches_log_time else 8 for x in search.surface.parts
    ]

    def lost(points: Any) -> Any:
        shapes = points[:, [0, 2]]
        return ((shapes > steepest) | (shapes < -7)).any(axis=1) | (np.abs(points[:, 4]) > 30)

    ends = search.climbed(starts, lost, proper)
    good = proper(ends)
    if not good.any():
        raise NoMaximum(
            "it has no proper local one either: at each peak one of the two laws explains too few "
            "of the failures, or both are the same; fit one law"
        )
    found = search.solution(ends, _distinct(ends, good)[0], good)
    if _outdone_by_an_idle_law(search, proper(search.first_ends)):
        note = (
            "the likelihood is higher where one law of the mixture explains hardly any failure; "
            "a fraction that never fails may suit these data better"
        )
        found = replace(found, notes=(note,))
    elif found.value < _best_single(search) + _CLEAR_GAIN:
        note = "the data hardly tell this mixture from one law; its intervals may be too short"
        found = replace(found, notes=(note,))
    alike = search.model.families[0] is search.model.families[1]
    return _earlier_first(found) if alike and search.model.fixed.keys() <= {LOCATION} else found


def _best_single(search: _Search) -> float:
    values = [-math.inf]
    for family in dict.fromkeys(search.surface.parts):
        likelihood = Likelihood(search.data, family, search.model.delay, search.surface.sample)
        with suppress(NoMaximum):
            values.append(maximise(likelihood).value + likelihood.log_jacobian)
    return max(values)


def _outdone_by_an_idle_law(search: _Search, proper: Any) -> bool:
    """Whether a climb rose well above every proper peak as one law moved beyond the data."""
    ends, sketch = search.first_ends, search.sketch
    points = ends.points[ends.values > ends.values[proper].max(initial=-np.inf) + 1]
    if not len(points):
        return False
    assert isinstance(sketch, Mixed)
    first, units = sketch.explained(points), sketch.sample.failed + sketch.sample.right.counts.sum()
    explained = np.array([first, sketch.sample.failed - first])
    members = units / (1 + np.exp([-points[:, 4], points[:, 4]]))
    return bool(((explained < _FEWEST) & (members > 2 * _FEWEST)).any())


def _earlier_first(found: Solution) -> Solution:
    points = np.array([found.point, *found.rivals])
    medians = _spreads(found.surface, points)[0]
    swapped, other, sign = medians[0] > medians[1], [2, 3, 0, 1, 4], np.array([1, 1, 1, 1, -1])
    points[swapped] = points[swapped][:, other] * sign
    covariance = found.covariance
    if swapped[0]:
        covariance = covariance[np.ix_(other, other)] * np.outer(sign, sign)
    return replace(found, point=points[0], rivals=list(points[1:]), covariance=covariance)


def solve(model: Model, data: LifeData) -> Solution:
    surface = model.surface(sample_of(data, model.delay))
    if isinstance(surface, Mixed):
        return (_with_survivors if model.limited else _mixture)(_Search(model, data, surface))
    if isinstance(surface, Shifted):
        return _with_location(_Search(model, data, surface))
    if model.held(surface):
        if not surface.sample.failed:
            raise NoMaximum("there are no failures")
        return _with_fixed_scale(_Search(model, data, surface))
    likelihood = Likelihood(data, surface.parts[0], model.delay, surface.sample)
    peak = maximise(likelihood)
    found = (np.array([peak.a, peak.b]), peak.value + likelihood.log_jacobian, peak.covariance)
    return Solution(model, data, surface, *found, plain=(likelihood, peak))
