"""Cutting the long upper tails off a posterior, by the rule of Lukin et al. (2011)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from relsym import _arguments
from relsym.lifedata import _box
from relsym.lifedata._posterior import Posterior
from relsym.models.errors import InputError, suggestion


def trimmed(
    post: Posterior, probability: float = 0.999, parameters: str | Sequence[str] | None = None
) -> Posterior:
    """The posterior without the greatest values of its parameters, which hold little of it.

    Means and deviations are then finite, but they belong to the cut-off as much as to the data. If
    `post` had to be cut off itself, `probability` is a share of what its box holds.

    Parameters
    ----------
    post
        What `posterior` returned.
    probability
        The least probability that is kept. Lukin et al. keep from 0.995 to 0.999.
    parameters
        The names of those to cut, which share the rest equally. By default, all.

    Examples
    --------
    >>> from relsym.lifedata import posterior
    >>> failures = [1.4, 2.5, 3.7, 0.9, 2.1, 3.2, 0.7, 3.5, 3.4, 1.8]
    >>> post = posterior(failures, [5, 5, 4, 4, 4], prior="flat", box=((0.3, 8), (0.01, 100)))
    >>> cut = trimmed(post, 0.999, "scale")
    >>> round(cut.box[1][1], 1), round(cut.scale.mean, 2), round(cut.scale.std, 2)
    (21.3, 4.74, 1.47)
    """
    if not isinstance(post, Posterior):
        raise InputError(f"post must be a Posterior; got {type(post).__name__}")
    kept = _arguments.within("probability", probability, 0.5, 1 - 1e-9, "from 0.5 to 1 − 1e-9")
    if np.ndim(kept):
        raise InputError("probability must be one number")
    names = [parameters] if isinstance(parameters, str) else parameters
    names = post.names if names is None else tuple(dict.fromkeys(names))
    for name in names:
        if name not in post.names:
            raise InputError(f"the posterior has no {name!r}{suggestion(name, post.names)}")
    if not names:
        raise InputError(f"parameters must name one or more of {', '.join(post.names)}")
    likelihood, integrand = post._likelihood, post._integrand
    with np.errstate(all="ignore"):
        whole = post._given or _box.box_of(likelihood, integrand.ranges)
        box = tuple(
            (low, getattr(post, name).upper_limit(1 - (1 - kept) / len(names)))
            if name in names
            else (low, high)
            for name, (low, high) in zip(post.names, whole, strict=True)
        )
        cut = replace(integrand, ranges=_box.ranges_of(likelihood, box))
    return Posterior(cut, post.prior, box)
