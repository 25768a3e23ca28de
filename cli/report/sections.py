"""The tables and figures that reports are made of. Drawing is what imports matplotlib."""

import base64
import io
import math
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import relsym
from relsym.cli.kinds import ranked
from relsym.cli.results import spelt_out
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.derivations import Derivation
    from relsym.loading import LoadedModel

MAX_ROWS = 2000
_BARS = 20
_MEASURES = {
    "birnbaum": "Birnbaum",
    "criticality": "Criticality",
    "raw": "RAW",
    "rrw": "RRW",
}


@dataclass(frozen=True)
class Figure:
    caption: str
    source: str
    """A data URL. As an image, an SVG can run no script and shares no names with the page."""


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: list[Sequence[object]]
    digits: int = 15


@dataclass(frozen=True)
class Section:
    title: str
    text: str = ""
    figures: Sequence[Figure] = ()
    tables: Sequence[Table] = field(default_factory=tuple)


@dataclass(frozen=True)
class Contents:
    """All that a report says."""

    title: str
    sections: Sequence[Section] | Iterator[Section]
    method: Sequence[str]
    digests: Mapping[str, str]
    """The SHA-256 of each input file."""
    derivation: "Derivation | None" = None


def figure(caption: str, draw: Callable[[], Any], time: float | None = None) -> Figure:
    """What `draw` puts on the axes that it returns, with a dotted line at the time."""
    from matplotlib import pyplot, style

    # The browser sets the text, so it has glyphs that matplotlib's font lacks.
    look: Any = {"svg.fonttype": "none", "svg.hashsalt": "relsym", "figure.dpi": 72}
    with style.context(["default", look]), pyplot.ioff(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        ax = draw()
        if time and math.isfinite(time):
            ax.axvline(time, color="grey", linewidth=0.8, linestyle=":")
        stream = io.BytesIO()
        ax.figure.savefig(stream, format="svg", metadata={"Date": None})
        pyplot.close(ax.figure)
    encoded = base64.b64encode(stream.getvalue()).decode()
    return Figure(caption, f"data:image/svg+xml;base64,{encoded}")


def summary(
    found: Mapping[str, Any],
    time: float | None,
    remark: str = "",
    labels: Mapping[str, str] | None = None,
) -> Section:
    rows: list[Sequence[object]] = [] if time is None else [("Time", time)]
    named = ((spelt_out(key, labels), x) for key, x in found.items() if x is not None)
    rows += [(name[:1].upper() + name[1:], x) for name, x in named]
    return Section("Results", remark, tables=[Table((), rows)])


def span(time: float | None) -> float | None:
    """Curves run to twice the mission time, or else until they settle."""
    return 2 * time if time and math.isfinite(2 * time) else None


def survival_figures(model: "LoadedModel", time: float | None) -> list[Figure]:
    plots = relsym.plots
    return [
        figure("Reliability", lambda: plots.survival(model, span(time)), time),
        figure("Unreliability", lambda: plots.survival(model, span(time), log=True), time),
    ]


def telling_time(model: "LoadedModel") -> float:
    """The first round time by which the unreliability has made a tenth of its change."""
    start = model.unreliability(0.0)
    changes: dict[float, float] = {}
    # A file's expression may be no probability at a time far past the one it is meant for.
    with suppress(InputError):
        for time in (float(f"{digit}e{power}") for power in range(-6, 16) for digit in "125"):
            changes[time] = abs(float(model.unreliability(time) - start))
    most = max(changes.values(), default=0)
    return next((time for time, change in changes.items() if change > most / 10), 1.0)


def or_why_not(title: str, make: Callable[[], Section]) -> Iterator[Section]:
    try:
        yield make()
    except InputError as error:
        yield Section(title, f"Left out: {error.reason}.")


def importance(measures: Mapping[str, Mapping[str, Any]]) -> Section:
    """Bars and a table of those of the usual measures that are given."""
    given = {key: name for key, name in _MEASURES.items() if key in measures}
    rows: list[Sequence[object]] = [
        [name, *(measures[key][name] for key in given)] for name in ranked(measures)
    ]

    def bars(caption: str, measure: str) -> Figure:
        largest = sorted(measures[measure].values(), reverse=True)[:_BARS]
        log = bool(min(largest) > 0 and largest[0] > 100 * largest[-1])
        draw = relsym.plots.importance
        return figure(caption, lambda: draw(measures, measure, most=_BARS, log=log))

    captions = {
        "birnbaum": "How much each component matters",
        "criticality": "Each one's share of failures",
    }
    figures = [bars(caption, key) for key, caption in captions.items() if key in given]
    return Section("Importance", "", figures, [Table(["Component", *given.values()], rows, 6)])
