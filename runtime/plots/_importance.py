"""Bars of the components' importances."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from relsym import _arguments
from relsym.models.errors import InputError, suggestion
from relsym.plots import _style

MEASURES = {
    "birnbaum": "Birnbaum importance",
    "criticality": "Criticality",
    "fussell_vesely": "Fussell-Vesely importance",
    "raw": "Risk achievement worth",
    "rrw": "Risk reduction worth",
}


def importance(
    values: Mapping[str, Any],
    measure: str | None = None,
    *,
    most: int = 20,
    log: bool = False,
    ax: Axes | None = None,
) -> Axes:
    """Bars for the `most` important components, the largest first.

    Parameters
    ----------
    values
        A number for each component, or all the measures as `relsym.structure.importance` gives.
    measure
        Which of those to draw; by default "birnbaum".

    Examples
    --------
    >>> ax = importance({"pump": 0.3, "valve": 0.7})
    >>> [label.get_text() for label in ax.get_yticklabels()]
    ['valve', 'pump']
    """
    if not isinstance(values, Mapping) or not values:
        raise InputError("values must map one or more components to their importances")
    if all(isinstance(each, Mapping) for each in values.values()):
        measure = measure or "birnbaum"
        if measure not in values:
            raise InputError(f"unknown measure {measure!r}{suggestion(measure, values)}")
        values = values[measure]
    numbers = {
        name: _arguments.real(f"the importance of {name!r}", x) for name, x in values.items()
    }
    if any(np.ndim(each) for each in numbers.values()):
        raise InputError("each importance must be a single number, for one time")
    ranked = sorted(numbers, key=lambda name: (math.isnan(numbers[name]), -abs(numbers[name])))
    shown = ranked[: _arguments.single_count("most", most, 1)]
    heights = np.array([numbers[name] for name in shown])
    finite = heights[np.isfinite(heights)]
    log = log and bool((finite > 0).any())
    # An infinite worth gets a hatched bar that outruns the others.
    longest = (np.abs(finite).max(initial=0) or 1.0) * (3 if log else 1.15)
    lengths = np.nan_to_num(heights, posinf=longest, neginf=-longest)

    ax = _style.axes(ax, (6.4, 1.0 + 0.28 * max(len(shown), 2)))
    bars = ax.barh(range(len(shown)), lengths, 0.7, color=_style.BLUE, log=log)
    for bar in (bar for bar, value in zip(bars, heights, strict=True) if math.isinf(value)):
        bar.set(facecolor=_style.PALE_BLUE, edgecolor=_style.BLUE, hatch="///")
    texts = [f"{each:.3g}".replace("inf", "∞").replace("nan", "undefined") for each in heights]
    ax.bar_label(bars, texts, padding=3, fontsize=9)
    ax.set_yticks(range(len(shown)), [_style.shortened(x) for x in shown], parse_math=False)
    ax.margins(x=0.15)
    ax.set_ylim(len(shown) - 0.4, -0.6)
    name = MEASURES.get(measure or "", measure or "Importance")
    part = f", the largest {len(shown)} of {len(ranked)}" if len(shown) < len(ranked) else ""
    _style.finish(ax, name + part, "").grid(False, axis="y")
    return ax
