"""Plots of what was inferred from life data."""

from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym.models.errors import InputError
from relsym.plots import _style

_TICKS = np.array([1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99])


def posterior(post: Any, levels: ArrayLike = (0.5, 0.9, 0.99), *, ax: Axes | None = None) -> Axes:
    """Contours of a `relsym.lifedata.posterior` around the given shares of its probability.

    A family of one parameter gets its density, with the central intervals of those shares.
    """
    if not hasattr(post, "names") or not hasattr(post, "grid"):
        raise InputError(f"post must come from lifedata.posterior; got {repr(post)[:60]}")
    shares = np.unique(_arguments.open_probability("levels", levels))[::-1]
    if not shares.size:
        raise InputError("levels must be one or more probabilities")
    tail = (1 - shares[0]) / 20
    if len(post.names) == 1:
        return _density(getattr(post, post.names[0]), post.names[0], shares, tail, ax)
    x, y, density = post.grid(points=301, tail=tail / 20)
    masses = (density * np.outer(np.gradient(y), np.gradient(x))).ravel()
    order = np.argsort(-density.ravel())
    reached = np.minimum(np.searchsorted(np.cumsum(masses[order]), shares), order.size - 1)
    heights, first = np.unique(density.ravel()[order[reached]], return_index=True)
    shares = shares[first]
    ax = _style.axes(ax, (5.6, 4.4))
    shades = [(0.12, 0.44, 0.7, 0.5 * (k + 1) / len(shares)) for k in range(len(shares))]
    ax.contourf(x, y, density, [*heights, 2 * density.max()], colors=shades)
    lines = ax.contour(x, y, density, heights, colors=_style.BLUE, linewidths=1)
    ax.clabel(lines, fmt=dict(zip(heights, map(_percent, shares), strict=True)), fontsize=9)
    row, column = np.unravel_index(order[0], density.shape)
    (mode,) = ax.plot(x[column], y[row], "+", color=_style.INK, markersize=10)
    _style.legend(ax, [(mode, "Most probable")])
    inside = density >= heights[0]
    ax.set(xlim=_around(x, inside.any(0)), ylim=_around(y, inside.any(1)))
    return _style.finish(ax, *(name.capitalize() for name in post.names))


def _around(grid: Any, inside: Any) -> tuple[float, float]:
    low, high = grid[inside].min(), grid[inside].max()
    margin = max(0.08 * (high - low), grid[1] - grid[0])
    return low - margin, high + margin


def _percent(share: float) -> str:
    return f"{100 * share:.6g} %"


def _density(estimate: Any, name: str, shares: Any, tail: float, ax: Axes | None) -> Axes:
    def central(beyond: float) -> Any:
        return np.linspace(estimate.quantile(beyond), estimate.quantile(1 - beyond), 300)

    ax = _style.axes(ax)
    for share in shares:
        x = central((1 - share) / 2)
        ax.fill_between(x, estimate.pdf(x), color=_style.BLUE, alpha=0.18, linewidth=0)
    x = central(tail)
    (line,) = ax.plot(x, estimate.pdf(x), color=_style.BLUE, linewidth=1.8)
    _style.legend(ax, [(line, f"Shaded: the central {', '.join(map(_percent, shares[::-1]))}")])
    ax.set_ylim(bottom=0)
    return _style.finish(ax, name.capitalize(), "Posterior density")


def probability_plot(fit: Any, confidence: float | None = 0.9, *, ax: Axes | None = None) -> Axes:
    """The failures of a `relsym.lifedata.mle` fit, on paper that makes its law a straight line.

    Each failure stands at its median rank, adjusted for the censored units and for late entry. The
    band holds the failure probability at each time with the given `confidence`; None leaves it out.
    Time counts from the location. A mixture, several modes or a fraction that never fails bend
    the line.
    """
    if not hasattr(fit, "paper"):
        raise InputError(f"fit must come from lifedata.mle; got {repr(fit)[:60]}")
    times, fractions = map(np.asarray, fit.data.plotting_positions())
    if entry := fit.data.first_entry:
        # No unit was seen before that age, so the share that had failed by then is the law's.
        fractions = fit.cdf(entry) + fit.sf(entry) * fractions
    location, linear = fit.parameters.get("location", 0.0), fit.linear_in_time
    on_paper = (times > location) & np.isfinite(times) & (fractions > 0) & (fractions < 1)
    times, fractions = times[on_paper] - location, fractions[on_paper]
    if not times.size:
        raise InputError("a probability plot needs a failure at a positive time")
    span = _span(times, linear)
    lowest = _TICKS[0.8 * fractions.min() > _TICKS].max(initial=fractions.min() / 10)
    highest = max(0.9, 1 - (1 - fractions.max()) / 3)

    def paper(probabilities: Any) -> Any:
        return fit.paper(np.clip(probabilities, 1e-300, 1 - 1e-15))

    band = None
    if confidence is not None:
        band = [paper(each) for each in fit.unreliability_interval(location + span, confidence)]
    ax = _style.axes(ax, (5.6, 4.6))
    many, fine = times.size > 200, _span(times, linear, 200)
    dots = ax.plot(times, paper(fractions), "." if many else "o", color=_style.INK, markersize=4.5)
    line = ax.plot(fine, paper(fit.cdf(location + fine)), color=_style.BLUE, linewidth=1.6)
    entries: list[tuple[Line2D | Any, object]] = [(dots[0], "Failures"), (line[0], _law_name(fit))]
    if band is not None and confidence is not None:
        area = ax.fill_between(span, *band, color=_style.BLUE, alpha=0.15, linewidth=0)
        entries.append((area, f"{_percent(confidence)} confidence"))
    for dashes, (name, mode) in zip(cycle(["--", ":", "-."]), getattr(fit, "modes", {}).items()):
        own = ax.plot(fine, paper(mode.cdf(fine)), dashes, color=_style.GREY, linewidth=1.1)
        entries.append((own[0], name))
    ax.set(xscale="linear" if linear else "log", xlim=(span[0], span[-1]))
    ticks = _TICKS[(lowest <= _TICKS) & (highest >= _TICKS)]
    ax.set_yticks(paper(ticks), [f"{100 * each:g}" for each in ticks])
    ax.set_ylim(paper(lowest), paper(highest))
    if not linear and span[-1] < 1000 * span[0]:
        ax.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        ax.xaxis.set(major_formatter=StrMethodFormatter("{x:g}"), minor_formatter=NullFormatter())
    _style.legend(ax, entries)
    return _style.finish(ax, f"Time − {location:.6g}" if location else "Time", "Failed, %")


def _span(times: Any, linear: bool, points: int = 25) -> Any:
    if not linear:
        return np.geomspace(times.min() / 1.5, times.max() * 1.5, points)
    margin = (np.ptp(times) or times.max()) / 8
    return np.linspace(max(times.min() - margin, 0), times.max() + margin, points)


def _law_name(fit: Any) -> str:
    if hasattr(fit, "modes"):
        return "All modes in series"
    values = ", ".join(f"{name} {value:.4g}" for name, value in fit.parameters.items())
    name = f"{fit.family.capitalize()}: {values}"
    return name if len(name) <= 60 else fit.family.capitalize()
