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
    curves = {label: _values(pair[log], times) for label, pair in sides.items()}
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
    curves = {label: _values(law.hazard, times) for label, law in laws.items()}
    ax = _draw(curves, times, log, ax, "Hazard")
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
    name = "Unavailability" if log else "Availability"
    ax = _draw({None: _values(curve, times)}, times, log, ax, name)
    if limit > 0:
        line = ax.axhline(limit, color=_style.GREY, linestyle="--", linewidth=1)
        _style.legend(ax, [(line, f"In the long run: {limit:.{4 if log else 8}g}")])
    return ax


def bound(t: ArrayLike, bounds: Any, *, log: bool = False, ax: Axes | None = None) -> Axes:
    """A confidence bound on reliability against the mission time, or with `log` on unreliability.

    Parameters
    ----------
    t
        The times.
    bounds
        What `relsym.confidence.timed_bound` or `relsym.confidence.parallel_bound` gives for those
        times, or a mapping from labels to such results.

    Examples
    --------
    >>> from relsym import confidence
    >>> t = np.linspace(0, 5, 50)
    >>> bound(t, confidence.parallel_bound(t, [15, 15], [1, 1])).get_ylabel()
    'Lower bound on reliability'
    """
    times = _arguments.non_negative("t", t)
    values = {}
    for label, each in _labelled(bounds).items():
        if hasattr(each, "unreliability"):
            values[label] = np.asarray(each.unreliability if log else each.reliability)
        else:
            failure = np.asarray(_arguments.probability("bounds", each))
            values[label] = failure if log else 1 - failure
        if np.ndim(times) != 1 or values[label].shape != times.shape:
            raise InputError("t must be a list of times, and each bound must be for those times")
    order = np.argsort(times)
    name = "Upper bound on unreliability" if log else "Lower bound on reliability"
    return _draw({label: x[order] for label, x in values.items()}, times[order], log, ax, name)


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


def _times(t: ArrayLike | None, log: bool, end: Callable[[], float]) -> Any:
    times = _arguments.non_negative("t", end() if t is None else t)
    if np.ndim(times) == 0:
        last = _arguments.positive("t", times)
        return last * (np.logspace(-_DECADES, 0, _POINTS) if log else np.linspace(0, 1, _POINTS))
    if times.ndim > 1 or times.size < 2:
        raise InputError("t must be the last time, or a list of two or more times")
    return np.sort(times)


def _draw(values: Mapping[Any, Any], times: Any, log: bool, ax: Axes | None, name: str) -> Axes:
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
