"""The functions that fit laws by maximum likelihood, and choose among them."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike

from relsym.lifedata._families import FAMILIES
from relsym.lifedata._fit import Fit, fit_of
from relsym.lifedata._model import Families, model_of
from relsym.lifedata._modes import ModesFit
from relsym.lifedata._search import solve
from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata import LifeData


class MoreRows(TypedDict, total=False):
    """The keyword arguments of `LifeData`."""

    left_censored: ArrayLike
    intervals: ArrayLike
    failure_counts: ArrayLike
    censored_counts: ArrayLike
    left_censored_counts: ArrayLike
    interval_counts: ArrayLike
    failure_entries: ArrayLike
    censored_entries: ArrayLike
    left_censored_entries: ArrayLike
    interval_entries: ArrayLike
    failure_modes: Sequence[Any]
    left_censored_modes: Sequence[Any]
    interval_modes: Sequence[Any]


def as_data(failures: ArrayLike | LifeData, censored: ArrayLike, rows: MoreRows) -> LifeData:
    if not isinstance(failures, LifeData):
        return LifeData(failures, censored, **rows)
    if rows or np.size(censored):
        raise InputError("give either a LifeData or its rows, not both; name the family as family=")
    return failures


def names_modes(rows: MoreRows) -> bool:
    """Modes that come with a table may be there by chance. Those that are passed are meant."""
    return any(name.endswith("_modes") for name in rows)


@np.errstate(all="ignore")
def _fitted(
    data: LifeData, family: Any, fixed: Any, location: bool, never_failing: bool, apart: bool
) -> Fit:
    by_mode = isinstance(fixed, Mapping) and any(isinstance(x, Mapping) for x in fixed.values())
    modes = data.modes if apart or by_mode or isinstance(family, Mapping) else ()
    families = _by_name(family, modes) if isinstance(family, Mapping) else {}
    values = _by_name(fixed, modes) if by_mode else {}

    def alone(sample: LifeData, mode: str) -> Fit:
        own = families.get(mode, "weibull") if isinstance(family, Mapping) else family
        model = model_of(own, values.get(mode) if by_mode else fixed, location, never_failing)
        return fit_of(solve(model, sample))

    if len(modes) < 2:
        return alone(data, modes[0] if modes else "")
    fits = {}
    for mode in modes:
        sample = data.of_mode(mode)
        try:
            fits[mode] = alone(sample, mode)
        except InputError as error:
            raise InputError(f"mode {mode!r}: {error.reason}") from None
    return ModesFit(data, fits)


def _by_name(given: Mapping[Any, Any], modes: Sequence[str]) -> dict[str, Any]:
    for mode in (each for each in map(str, given) if each not in modes):
        raise InputError(f"the data have no failure mode {mode!r}{suggestion(mode, modes)}")
    return {str(mode): each for mode, each in given.items()}


def mle(
    failures: ArrayLike | LifeData = (),
    censored: ArrayLike = (),
    family: Families | Mapping[str, Families] = "weibull",
    *,
    fixed: Mapping[str, Any] | None = None,
    location: bool = False,
    never_failing: bool = False,
    by_mode: bool = False,
    **rows: Unpack[MoreRows],
) -> Fit:
    """The law of greatest likelihood.

    Parameters
    ----------
    failures
        Times of failure, or a whole `LifeData` or ``scipy.stats.CensoredData``.
    censored
        Times at which units were still working.
    family
        One of `FAMILIES`, "weibull3", or a package built from ``new_family``. A pair of them, or
        a name such as "weibull+weibull", is a mixture.
    fixed
        Values of parameters that are known, such as ``{"shape": 3}``.
    location
        Fit a time before which nothing fails. "weibull3" is "weibull" with this.
    never_failing
        Fit a fraction of the units that never fails.
    by_mode
        Fit each failure mode of a `LifeData`, where by default they are pooled. Giving
        `failure_modes`, or `family` or `fixed` as a mapping by mode, asks for that too. With two or
        more modes the result is a `ModesFit`.
    **rows
        Other kinds of row, counts, ages at entry and failure modes, as for `LifeData`.

    Returns
    -------
    Fit
        A lifetime of that family, with standard errors and likelihood-ratio intervals.

    Raises
    ------
    InputError
        If the likelihood has no finite maximum, as without failures or with all times equal. With
        a location or a mixture it never has one, and the highest proper local maximum is sought.

    Examples
    --------
    >>> fit = mle([1, 2, 3, 4, 5], [6], censored_counts=[100])
    >>> round(fit.shape, 6), round(fit.scale, 4)
    (1.215545, 71.8322)
    >>> round(mle([3600, 4000, 2500, 4800, 5500], fixed={"shape": 3}).scale, 4)
    4320.5006
    """
    data = as_data(failures, censored, rows)
    if by_mode and not data.modes:
        raise InputError("by_mode needs failure modes, and these data name none")
    fit = _fitted(data, family, fixed, location, never_failing, by_mode or names_modes(rows))
    for note in fit.notes:
        warnings.warn(note, stacklevel=2)
    return fit


@dataclass(frozen=True, repr=False)
class Ranking:
    """What `rank` returns.

    Attributes
    ----------
    fits : list of Fit
        In order of AIC, the best first.
    refused : dict
        For each family that has no fit, the reason.
    """

    fits: list[Fit]
    refused: dict[str, str]

    @property
    def best(self) -> Fit:
        """The fit of least AIC. One within about 2 of it is as well supported."""
        return self.fits[0]

    def _rows(self) -> list[tuple[str, ...]]:
        rows = [(x.family, f"{x.aic:.6g}", f"+{x.aic - self.best.aic:.2f}") for x in self.fits]
        return [*rows, *((name, "", reason) for name, reason in self.refused.items())]

    def __repr__(self) -> str:
        return "\n  ".join([f"Ranking by AIC, {self.best.data}", *map("  ".join, self._rows())])

    def _repr_html_(self) -> str:
        return html_table(self._rows(), ("family", "AIC", ""), f"Ranking: {self.best.data}")


def rank(
    failures: ArrayLike | LifeData = (),
    censored: ArrayLike = (),
    families: Sequence[Families] = (*FAMILIES, "weibull3"),
    *,
    never_failing: bool = False,
    **rows: Unpack[MoreRows],
) -> Ranking:
    """Fit each of `families`, and put them in order of AIC. The other arguments are as for `mle`.

    Examples
    --------
    >>> rank([1.4, 2.5, 3.7, 0.9, 2.1, 3.2, 0.7, 3.5, 3.4, 1.8], [5, 5, 4, 4, 4]).best.family
    'lognormal'
    """
    data = as_data(failures, censored, rows)
    if isinstance(families, str) or not len(families):
        raise InputError(f"families must be a list of one or more; got {families!r:.60}")
    fits, refused = [], {}
    for family in families:
        name = model_of(family, None, False, False).name
        try:
            fits.append(_fitted(data, family, None, False, never_failing, names_modes(rows)))
        except InputError as error:
            refused[name] = error.reason
    if not fits:
        raise InputError(next(iter(refused.values())))
    return Ranking(sorted(fits, key=lambda each: each.aic), refused)
