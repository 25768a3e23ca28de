"""The classical limit for a known shape, which holds after a test of fixed length."""

from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, lifetimes
from relsym.lifedata._mle import MoreRows, as_data
from relsym.models.errors import InputError
from relsym.models.lifedata import LifeData


@np.errstate(all="ignore")
def weibayes(
    failures: ArrayLike | LifeData = (),
    censored: ArrayLike = (),
    shape: ArrayLike | None = None,
    confidence: ArrayLike = 0.9,
    **rows: Unpack[MoreRows],
) -> lifetimes.Weibull:
    """The Weibull law of a known shape, at the lower confidence limit of its scale.

    The limit takes 2r + 2 degrees of freedom for r failures, and needs none. The law's reliability,
    lives and mean are lower limits too. At shape 1 its mean is the usual limit of the MTTF.

    Parameters
    ----------
    failures, censored, **rows
        As for `mle`. A failure between two checks is taken at the first, which lowers the limit.
    shape
        It must be known from elsewhere: the limit holds only if it is right.
    confidence
        One-sided.

    Examples
    --------
    >>> round(weibayes([], [100] * 10, shape=2).scale, 3)
    208.397
    """
    # It loads SciPy, which the Weibull fits do not need.
    from relsym.generated.lifedata.classical import log_scale_limit

    data = as_data(failures, censored, rows)
    if shape is None:
        raise InputError("weibayes needs the shape, known from elsewhere; 1 is a constant rate")
    k, level = (
        _arguments.positive("shape", shape),
        _arguments.open_probability("confidence", confidence),
    )
    _arguments.require_broadcast(shape=k, confidence=level)
    exact, right, left, pairs = data.rows
    ends = np.concatenate([exact.times, right.times, left.entries, pairs.times[:, 0]])
    entries = np.concatenate([each.entries for each in data.rows])
    counts = np.concatenate([each.counts for each in data.rows])
    working = (ends > entries) & (counts > 0)
    if not working.any():
        raise InputError("no unit was ever seen working, so the scale has no lower limit")
    ends, entries, counts = ends[working], entries[working], counts[working]
    unit, powers = ends.max(), np.asarray(k)[..., None]
    exposure = ((ends / unit) ** powers * -np.expm1(powers * np.log(entries / ends))) @ counts
    failed = exact.units + left.units + pairs.units
    return lifetimes.Weibull(k, unit * np.exp(log_scale_limit(np.log(exposure), k, failed, level)))
