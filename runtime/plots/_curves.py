"""Curves against time."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

import relsym
from relsym import _arguments
from relsym.loading import LoadedModel, MarkovModel
from relsym.models.errors import InputError
from relsym.plots import _style

_POINTS = 400
_DECADES = 4
_SEARCH = np.geomspace(1e-9, 1e15, 97)

Curve = Callable[[Any], Any]


def survival(
    subject: Any, t: ArrayLike | None = None, *, log: bool = False, ax: Axes | None = None
) -> Axes:
    """Reliability against time, or with `log` the unreliability on a logarithmic scale.

    Parameters
    ----------
    subject
        A lifetime, a frozen SciPy distribution or a loaded model, or a mapping from labels to them.
    t
        The times, or the last of them. By default they run until the curve has settled.

    Examples
    --------
    >>> from relsym import standby
    >>> ax = survival({"hot": standby.hot(1e-3, 2), "cold": standby.cold(1e-3, 2)}, log=True)
    >>> ax.get_yscale()
    'log'
    """
    sides = {label: _sides(each) for label, each in _labelled(subject).items()}
    times = _times(t, log, lambda: max(_settling_time(cdf, 0.01) for _, cdf in sides.values()))
    curves = {label: pair[log] for label, pair in sides.items()}
    return _draw(curves, times, log, ax, "Unreliability" if log else "Reliability")


def hazard(
    subject: Any, t: ArrayLike | None = None, *, log: bool = False, ax: Axes | None = None
) -> Axes:
    """The failure rate against time. The arguments are those of `survival`."""
    laws = {
        label: each.lifetime() if isinstance(each, LoadedModel) else _lifetime(each)
        for label, each in _labelled(subject).items()
    }
    times = _times(t, log, lambda: max(_settling_time(law.cdf, 0.01) for law in laws.values()))
    ax = _draw({label: law.hazard for label, law in laws.items()}, times, log, ax, "Hazard")
    if not log:
        ax.set_ylim(bottom=0)
    return ax


def availability(
    chain: Any,
    parameters: Mapping[str, float] | None = None,
    t: ArrayLike | None = None,
    *,
    log: bool = False,
    ax: Axes | None = None,
) -> Axes:
    """Availability against time and its limit, or with `log` the unavailability.

    `chain` is a `MarkovChain`, or a loaded Markov model, whose own parameters are the defaults.
    """
    if isinstance(chain, MarkovModel):
        chain, parameters = chain.system, {**chain.parameters, **(parameters or {})}

    def down(times: Any) -> Any:
        return relsym.markov.unavailability(chain, parameters, times)

    def up(times: Any) -> Any:
        return relsym.markov.availability(chain, parameters, times)

    curve = down if log else up
    limit = _values(curve, np.array([math.inf]))[0]
    times = _times(t, log, lambda: _settling_time(down, 0.002))
    ax = _draw({None: curve}, times, log, ax, "Unavailability" if log else "Availability")
    if limit > 0:
        line = ax.axhline(limit, color=_style.GREY, linestyle="--", linewidth=1)
        _style.legend(ax, [(line, f"In the long run: {limit:.{4 if log else 8}g}")])
    return ax


def bound(
    compute: Callable[[float], Any] | Mapping[str, Callable[[float], Any]],
    t: ArrayLike,
    *,
    log: bool = False,
    ax: Axes | None = None,
) -> Axes:
    """A confidence bound on reliability against the mission time, beside the point estimate.

    Parameters
    ----------
    compute
        A function from one time to a `relsym.confidence.Bound`, or to the bound on unreliability
        that `relsym.confidence.parallel_bound` gives; or a mapping from labels to such functions.
    t
        The times, or the last of them.
    log
        Draw the bound on unreliability, on a logarithmic scale.
    """
    if t is None:
        raise InputError("t must be the times of the bound, or the last of them")
    times = _times(t, log, lambda: 1.0, points=40)
    curves: dict[Any, Any] = {}
    estimate = None
    for label, function in _labelled(compute).items():
        if not callable(function):
            raise InputError(f"compute must be a function of time; got {repr(function)[:60]}")
        bounds = [function(float(each)) for each in times]
        if hasattr(bounds[0], "reliability"):
            values = [each.unreliability if log else each.reliability for each in bounds]
            estimate = np.array([each.point for each in bounds], float)
        else:
            values = [each if log else 1 - each for each in bounds]
        curves["Confidence bound" if label is None else label] = lambda _, values=values: values
    if estimate is not None:
        # Rounding leaves nothing of a tiny unreliability in the estimate of reliability.
        visible = np.where(estimate < 1 - 1e-13, 1 - estimate, 0.0)
        if not log or visible.any():
            curves["Point estimate"] = lambda _: visible if log else estimate
    ax = _draw(curves, times, log, ax, "Unreliability" if log else "Reliability")
    if "Point estimate" in curves:
        for line in (ax.lines[-1], *ax.get_legend().get_lines()[-1:]):  # type: ignore[union-attr]
            line.set(color=_style.GREY, linestyle="--", linewidth=1.2)
    return ax


def _labelled(subject: Any) -> Mapping[Any, Any]:
    if isinstance(subject, Mapping) and not subject:
        raise InputError("there is nothing to plot: the mapping is empty")
    return subject if isinstance(subject, Mapping) else {None: subject}


def _lifetime(subject: Any) -> Any:
    return relsym.lifetimes.as_lifetime(subject, "subject")


def _sides(subject: Any) -> tuple[Curve, Curve]:
    if isinstance(subject, LoadedModel):
        return subject.reliability, subject.unreliability
    law = _lifetime(subject)
    return law.sf, law.cdf


def _values(curve: Curve, times: Any) -> Any:
    # Times in a column of their own show up any parameter that is an array.
    values = np.asarray(curve(times[:, None]), float)
    if values.size != times.size:
        raise InputError("a curve needs parameters that are single numbers; label several apart")
    return values.ravel()


def _settling_time(curve: Curve, tolerance: float) -> float:
    """When the curve has come to stay near its last value."""
    times = _SEARCH
    values = _values(curve, times)
    band = tolerance * np.abs(values - values[-1]).max()
    last = values[-1]
    for _ in range(2):
        unsettled = np.flatnonzero(np.abs(values - last) > band)
        if not unsettled.size:
            return 1.0
        start = min(unsettled[-1], len(times) - 2)
        times = np.linspace(times[start], times[start + 1], 9)
        values = _values(curve, times)
    return float(times[-1])


def _times(t: ArrayLike | None, log: bool, end: Callable[[], float], points: int = _POINTS) -> Any:
    times = _arguments.non_negative("t", end() if t is None else t)
    if np.ndim(times) == 0:
        last = _arguments.positive("t", times)
        return last * (np.logspace(-_DECADES, 0, points) if log else np.linspace(0, 1, points))
    if times.ndim > 1 or times.size < 2:
        raise InputError("t must be the last time, or a list of two or more times")
    return np.sort(times)


def _draw(curves: Mapping[Any, Curve], times: Any, log: bool, ax: Axes | None, name: str) -> Axes:
    values = {label: _values(curve, times) for label, curve in curves.items()}
    ax = _style.axes(ax)
    lines = [
        (ax.plot(times, _style.positive(each) if log else each, linewidth=1.8)[0], label)
        for label, each in values.items()
    ]
    if log and any((each > 0).any() for each in values.values()):
        ax.set_yscale("log")
    else:
        ax.ticklabel_format(axis="y", useOffset=False)
    if log and times[0] > 0 and times[-1] >= 1000 * times[0]:
        ax.set_xscale("log")
    ax.margins(x=0)
    if None not in values:
        _style.legend(ax, lines)
    return _style.finish(ax, "Time", name)
