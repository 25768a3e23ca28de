"""The priors, and what to do when one of them leaves the posterior without an integral."""

import math
from dataclasses import replace

import numpy as np

from relsym.lifedata import _box
from relsym.lifedata._box import Box
from relsym.lifedata._integration import Integrand, Ranges
from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._marginals import PosteriorMarginal
from relsym.lifedata._maximum import NoMaximum, condense, maximise, sharpens_for_ever
from relsym.lifedata._mixture import Mixture
from relsym.lifedata._quantities import LINEAR, Quantity
from relsym.models.errors import InputError, suggestion

PRIORS = ("log-flat", "flat")

# A cut-off that has to be chosen leaves out this much of the log-flat posterior at each end...
_CUT_TAIL = 1e-4
# ...but lies at least this many of its deviations from the median.
_CUT_DEVIATIONS = 6
_ONE_DEVIATION = 0.1587
# The density at such a cut-off must be below this share of the peak's.
_CLEAR = 0.1
_LOOKS = 64

_NEEDS_BOX = "give a box that bounds the parameters"


def first_integrand(likelihood: Likelihood, prior: str, box: Box | None) -> tuple[Integrand, float]:
    """The unnormalised posterior, and the greatest log-likelihood if there is one."""
    if not isinstance(prior, str) or prior not in PRIORS:
        raise InputError(f"unknown prior {prior!r}{suggestion(prior, PRIORS)}")
    tilts = [0.0, 0.0]
    for role in likelihood.family.roles.values():
        tilts[role.coordinate] = role.power if prior == "flat" else 0
    ranges = _box.ranges_of(likelihood, box) if box else _box.open_ranges(likelihood)
    lows, highs = np.transpose(ranges)
    try:
        peak = maximise(likelihood)
        start = np.clip([peak.a, peak.b], lows, highs)
        likelihood = condense(likelihood, max(peak.a, start[0]))
        greatest = peak.value
    except NoMaximum as error:
        unbounded = ranges[0][1] == math.inf and sharpens_for_ever(likelihood)
        if unbounded or (box is None and likelihood.family.has_shape):
            raise InputError(f"{error}; for a posterior, {_NEEDS_BOX}") from None
        start, greatest = np.clip([0.0, 0.0], lows, highs), -math.inf
    a, b = start.tolist()
    return Integrand(likelihood, (tilts[0], tilts[1]), ranges, (a, b)), greatest


def _coordinates(mixture: Mixture) -> list[PosteriorMarginal]:
    return [
        PosteriorMarginal(mixture, Quantity(LINEAR, lambda a, b: a + 0 * b, None)),
        PosteriorMarginal(
            mixture, Quantity(LINEAR, lambda a, b: b + 0 * a, lambda a, v: (v + 0 * a, 1))
        ),
    ]


def mass_ranges(mixture: Mixture, tail: float) -> Ranges:
    """The ranges of a and b that leave out `tail` at each end."""
    sides = np.array([False, True])
    shapes, scales = (each.position(np.full(2, tail), sides) for each in _coordinates(mixture))
    return (shapes[0], shapes[1]), (scales[0], scales[1])


def cut_off(diverging: Integrand, box: Box | None) -> Integrand:
    """The same within a box, if its peak stands clear of its endless tail in the scale."""
    if box:
        raise InputError("the posterior has no finite integral in this box; close its open ends")
    log_flat = replace(diverging, tilts=(0.0, 0.0))
    if diverging.tilts[1] > 0 and not log_flat.diverges:
        cut = replace(diverging, ranges=_plausible_ranges(log_flat))
        shapes, (low, high) = cut.ranges
        # Where the density of b rises again, the cut comes at its lowest point.
        b = np.linspace(min(cut.start[1], high), high - 1e-9 * (high - low), _LOOKS)
        density = _coordinates(Mixture(cut))[1].density(b)
        relative = (density + 1e-300) / np.maximum.accumulate(density + 1e-300)
        if relative.min() < _CLEAR:
            return replace(cut, ranges=(shapes, (low, b[relative == relative.min()][-1])))
    failed = int(diverging.likelihood.failed)
    if failed and failed == diverging.likelihood.left.counts.sum():
        raise InputError(
            "the posterior has no finite integral: left- and right-censored rows alone never "
            f"exclude an arbitrarily wide law; {_NEEDS_BOX}"
        )
    raise InputError(
        f"the posterior has no finite integral: under this prior, {failed} failure"
        f"{'s' * (failed != 1)} cannot pin down the {diverging.likelihood.family.name} family; "
        + _NEEDS_BOX
    )


def _plausible_ranges(log_flat: Integrand) -> Ranges:
    mixture = Mixture(log_flat)
    tails = (_CUT_TAIL, _ONE_DEVIATION, 0.5)
    far, near, middle = (np.array(mass_ranges(mixture, each)) for each in tails)
    reach = np.maximum(np.abs(far - middle), _CUT_DEVIATIONS * np.abs(near - middle))
    shapes, scales = ((float(low), float(high)) for low, high in middle + [-1, 1] * reach)
    if not log_flat.likelihood.family.has_shape:
        shapes = log_flat.ranges[0]
    return shapes, (max(scales[0], -600), min(scales[1], 600))
