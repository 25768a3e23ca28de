"""The maximum of the likelihood, or the reason why there is none."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from relsym.lifedata._climbing import climb
from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._roots import solve_one
from relsym.lifedata._surfaces import Plain
from relsym.models.errors import InputError

_LOG_SHAPES = (-16.0, 30.0)
# Below this, R(t) and R(entry) agree in too many digits for their ratio to be trusted.
_LEAST_WHEN_LATE = -7.0
_DIRECT_STEPS = 10


class NoMaximum(InputError):
    def __init__(self, cause: str) -> None:
        super().__init__(f"the likelihood has no finite maximum: {cause}")
        self.cause = cause

    def __reduce__(self) -> tuple[Any, ...]:
        return NoMaximum, (self.cause,)


class Maximum(NamedTuple):
    a: float
    b: float
    value: float
    covariance: Any
    """Of a and b. A family without a shape has zeros for a."""


def log_shapes(likelihood: Likelihood) -> tuple[float, float]:
    """The range of a that is searched."""
    return (_LEAST_WHEN_LATE if likelihood.all_late else _LOG_SHAPES[0]), _LOG_SHAPES[1]


def sharpens_for_ever(likelihood: Likelihood) -> str:
    """Why one fixed lifetime would explain every row, if it would. Then no shape is too steep."""
    failures, pairs = likelihood.failures.x, likelihood.intervals.x
    latest = max(each.max(initial=-np.inf) for each in (failures, likelihood.right.x, pairs[:, 0]))
    earliest = min(each.min(initial=np.inf) for each in (failures, likelihood.left.x, pairs[:, 1]))
    if not likelihood.family.has_shape or latest > earliest:
        return ""
    if likelihood.failed > likelihood.exact:
        return "one and the same lifetime agrees with every row"
    if likelihood.exact <= 1 and len(failures) == 1:
        return "the only failure is also the longest time"
    if likelihood.right.x.min(initial=latest) == latest:
        return "all times are equal"
    return "all failures are at one time, which is also the longest"


def require_maximum(likelihood: Likelihood) -> None:
    if not likelihood.failed:
        raise NoMaximum("there are no failures, so a longer life always fits better")
    if not likelihood.sample.seen_working:
        raise NoMaximum("no unit was ever seen working, so a shorter life always fits better")
    if cause := sharpens_for_ever(likelihood):
        raise NoMaximum(f"{cause}, so a narrower law always fits better")
    left, right, late = likelihood.left, likelihood.right, len(likelihood.entries.x)
    if likelihood.family.has_shape and likelihood.failed == left.counts.sum() and len(right.x):
        found_failed, working = (np.average(each.x, weights=each.counts) for each in (left, right))
        if found_failed <= working and likelihood.family.stretches_log_time and not late:
            raise NoMaximum(_NO_AGEING)


_NO_AGEING = "older units were not found failed more often, so a wider law always fits better"
_TOO_LATE = (
    "the units entered late, and a law under which ever fewer reach their ages always fits "
    "better; fix the shape, or add units that were observed from new"
)


class _Profile:
    """The best b for each a, starting from the last one found."""

    def __init__(self, likelihood: Likelihood) -> None:
        self.likelihood = likelihood
        self.a = self.b = self.drift = 0.0

    def terms(self, a: float) -> Any:
        likelihood, k = self.likelihood, math.exp(a)
        statistic: Any = likelihood.statistic_terms(k) if likelihood.summed else ()
        if likelihood.closed:
            sample = (likelihood.exact, likelihood.mean, statistic[0])
            b = likelihood.family.kernels.conditional(k, *sample, 0.0)[2]
        else:

            def falling(b: float) -> tuple[float, float]:
                terms = likelihood.terms(k, b, statistic)
                # Where a kernel overflows, the way back is towards the longest time.
                return (-terms[2] if math.isfinite(terms[2]) else b * math.inf), -terms[5]

            guess = self.b + self.drift * (a - self.a)
            used = float(likelihood.family.shape(k))
            b = solve_one(falling, guess, 1 / min(used, used**0.5), 1e-9 / max(used, 1))
        terms = likelihood.terms(k, b, statistic)
        if math.isfinite(terms.sum()):
            self.a, self.b, self.drift = a, float(b), -terms[4] / terms[5]
        return terms

    def falling(self, a: float) -> tuple[float, float]:
        """The profile's slope and curvature, negated."""
        _, d_a, d_b, d_aa, d_ab, d_bb = self.terms(a)
        return d_b * d_ab / d_bb - d_a, d_ab**2 / d_bb - d_aa


def maximise(likelihood: Likelihood) -> Maximum:
    """Newton's method on the shape, with the scale at its best for each."""
    require_maximum(likelihood)
    if len(likelihood.entries.x) and not likelihood.closed:
        return _climbed(likelihood)
    if likelihood.has_shape and not likelihood.closed and (found := _directly(likelihood)):
        return found
    profile, a = _Profile(likelihood), 0.0
    if likelihood.family.has_shape:
        a = float(solve_one(profile.falling, 0.0, 1.0, 1e-7, log_shapes(likelihood)))
    if a == -math.inf and likelihood.all_late:
        raise NoMaximum(_TOO_LATE)
    if math.isinf(a):
        raise NoMaximum(_NO_AGEING if a < 0 else "the times are too nearly equal to tell a shape")
    value, _, _, d_aa, d_ab, d_bb = profile.terms(a)
    if likelihood.family.has_shape:
        covariance = np.array([[-d_bb, d_ab], [d_ab, -d_aa]]) / (d_aa * d_bb - d_ab**2)
    else:
        covariance = np.diag([0, -1 / d_bb])
    if not (np.isfinite(covariance).all() and covariance[1, 1] > 0):
        raise NoMaximum("it is flat to within rounding")
    return Maximum(a, profile.b, float(value), covariance)


def _directly(likelihood: Likelihood) -> Maximum | None:
    """Newton's method on both coordinates at once, which is quicker where it works."""
    a, b = map(float, Plain([likelihood.family], likelihood.sample).start())
    length = math.inf
    for _ in range(_DIRECT_STEPS):
        k = math.exp(a)
        statistic = likelihood.statistic_terms(k) if likelihood.summed else ()
        value, d_a, d_b, d_aa, d_ab, d_bb = likelihood.terms(k, b, statistic).tolist()
        determinant = d_aa * d_bb - d_ab * d_ab
        if not (d_bb < 0 and 0 < determinant < math.inf and math.isfinite(value + d_a + d_b)):
            return None
        if length < 1e-8:
            return Maximum(a, b, value, np.array([[-d_bb, d_ab], [d_ab, -d_aa]]) / determinant)
        step_a, step_b = (
            (d_ab * d_b - d_bb * d_a) / determinant,
            (d_ab * d_a - d_aa * d_b) / determinant,
        )
        length = max(abs(step_a), abs(step_b) / float(likelihood.width(k)))
        a, b = a + step_a / max(length, 1), b + step_b / max(length, 1)
    return None


def _climbed(likelihood: Likelihood) -> Maximum:
    """With late entry some shapes have no best scale, so both are moved at once."""
    surface = Plain([likelihood.family], likelihood.sample)
    a, b = surface.start()
    starts = np.array([[a, b], [a, max(b, 0)]])
    least = np.array([log_shapes(likelihood)[0], -np.inf])
    ends = climb(surface, starts, surface.used, lambda points: (points < least).any(axis=1))
    if (best := ends.highest_peak()) is None:
        sharpened = ends.points[ends.values.argmax(), 0] > a + 3
        raise NoMaximum("a narrower law always fits better" if sharpened else _TOO_LATE)
    a, b = ends.points[best].tolist()
    return Maximum(a, b, ends.values[best] - likelihood.log_jacobian, ends.covariance(best))


def best_scale(likelihood: Likelihood, near: Maximum) -> Callable[[float], Any]:
    """The likelihood's terms at a given a and the best b, for shapes around a maximum."""
    profile = _Profile(likelihood)
    profile.a, profile.b = near.a, near.b
    return profile.terms


def condense(likelihood: Likelihood, a: float) -> Likelihood:
    """The likelihood from few rows, good for every shape that is plausible beside exp(a)."""
    groups = (likelihood.failures, likelihood.right, likelihood.left, likelihood.entries)
    if max(len(each.x) for each in groups) < 100:
        return likelihood
    levels = np.log(-np.log([0.75, 0.25]))
    first, third = likelihood.family.x_at(levels, math.exp(a))[0]
    return likelihood.condensed(1.5 * min(third - first, 1) / (1 + 6 / likelihood.failed**0.5))
