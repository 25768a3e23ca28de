"""The priors, and what to do when one of them leaves the posterior without an integral."""

import math
from dataclasses import replace

import numpy as np

from relsym.lifedata import _box
from relsym.lifedata._box import Box
from relsym.lifedata._integration import Integrand
from relsym.lifedata._likelihood import Likelihood, Ranges
from relsym.lifedata._links import INVERSE, LINEAR, LOG
from relsym.lifedata._marginals import PosteriorMarginal
from relsym.lifedata._maximum import NoMaximum, condense, maximise, sharpens_for_ever
from relsym.lifedata._mixture import Mixture
from relsym.lifedata._model import Model
from relsym.lifedata._planes import Plane
from relsym.lifedata._quantities import Quantity
from relsym.lifedata._ratio_intervals import Region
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

# After late entry, a cut-off is put at the widest of these likelihood-ratio regions that is closed.
_LEVELS = (1 - 1e-9, 1 - 1e-6, 1 - 1e-4, 1 - 1e-3)
_LOG_SCALE = Quantity(LINEAR, lambda a, b: b + 0 * a, lambda a, v: (v + 0 * a, 1))

_NEEDS_BOX = "give a box that bounds the parameters"
_NO_FAILURES = (
    "weibayes gives a lower limit if the shape is known. Or give a box, which then sets the answer"
)


def first_integrand(
    model: Model, likelihood: Likelihood | Plane, prior: str, box: Box | None
) -> tuple[Integrand, float]:
    """The unnormalised posterior, and the greatest log-likelihood if there is one."""
    if not isinstance(prior, str) or prior not in PRIORS:
        raise InputError(f"unknown prior {prior!r}{suggestion(prior, PRIORS)}")
    tilts = [0.0, 0.0]
    for each in likelihood.parameters.values() if prior == "flat" else ():
        tilts[each.place] = {LOG: 1.0, INVERSE: -1.0}.get(each.link, 0.0)
    ranges = _box.ranges_of(likelihood, box) if box else likelihood.ranges
    lows, highs = np.transpose(ranges)
    try:
        if isinstance(likelihood, Plane):
            a, b, greatest = likelihood.peak
        else:
            a, b, greatest, covariance = maximise(likelihood)
            likelihood = condense(likelihood, max(a, lows[0])).interpolated(a, b, covariance)
    except NoMaximum as error:
        sharpens = isinstance(likelihood, Plane) or sharpens_for_ever(likelihood)
        if likelihood.has_shape and (box is None or (ranges[0][1] == math.inf and sharpens)):
            advice = f"for a posterior, {_NEEDS_BOX}" if likelihood.failed else _NO_FAILURES
            raise InputError(f"{error}; {advice}") from None
        a, b, greatest = 0.0, 0.0, -math.inf
    a, b = np.clip([a, b], lows, highs).tolist()
    return Integrand(model, likelihood, (tilts[0], tilts[1]), ranges, (a, b)), greatest


def _coordinates(mixture: Mixture) -> list[PosteriorMarginal]:
    return [
        PosteriorMarginal(mixture, Quantity(LINEAR, lambda a, b: a + 0 * b, None)),
        PosteriorMarginal(mixture, _LOG_SCALE),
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
    if diverging.likelihood.all_late:
        return _off_the_plateau(diverging)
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
    failed = diverging.likelihood.failed
    if failed and failed == diverging.likelihood.sample.left.counts.sum():
        raise InputError(
            "the posterior has no finite integral: left- and right-censored rows alone never "
            f"exclude an arbitrarily wide law; {_NEEDS_BOX}"
        )
    raise InputError(
        f"the posterior has no finite integral: under this prior, {failed:g} failure"
        f"{'s' * (failed != 1)} cannot pin down the {diverging.likelihood.family.name} family; "
        + (_NEEDS_BOX if failed else _NO_FAILURES)
    )


def _off_the_plateau(diverging: Integrand) -> Integrand:
    """Without the laws that hardly any unit would outlast to its entry, if they fit far worse."""
    likelihood = diverging.likelihood
    if isinstance(likelihood, Likelihood) and likelihood.failed:
        peak = maximise(likelihood)
        for level in _LEVELS:
            region = Region(likelihood, peak, level)
            shapes = (region.shapes[0], math.inf) if likelihood.has_shape else diverging.ranges[0]
            if shapes[0] == -math.inf:
                continue
            if not (cut := replace(diverging, ranges=(shapes, diverging.ranges[1]))).diverges:
                return cut
            low, high = region.positions(_LOG_SCALE)
            if max(-low, high) < 600:
                return replace(diverging, ranges=(shapes, (low, high)))
    raise InputError(
        "the posterior has no finite integral: the units entered late, and the data do not "
        f"exclude a law under which hardly any would reach their ages; {_NEEDS_BOX}"
    )


def _plausible_ranges(log_flat: Integrand) -> Ranges:
    mixture = Mixture(log_flat)
    tails = (_CUT_TAIL, _ONE_DEVIATION, 0.5)
    far, near, middle = (np.array(mass_ranges(mixture, each)) for each in tails)
    reach = np.maximum(np.abs(far - middle), _CUT_DEVIATIONS * np.abs(near - middle))
    shapes, scales = ((float(low), float(high)) for low, high in middle + [-1, 1] * reach)
    if not log_flat.likelihood.has_shape:
        shapes = log_flat.ranges[0]
    return shapes, (max(scales[0], -600), min(scales[1], 600))
