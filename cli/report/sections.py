"""The tables and figures of a report."""

import base64
import io
import math
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import matplotlib
from matplotlib import pyplot

from relsym import plots
from relsym.cli import results
from relsym.loading import LoadedModel, MarkovModel, StructureModel
from relsym.models.errors import InputError

MAX_ROWS = 2000
_CUTS = 30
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


def _figure(caption: str, draw: Callable[[], Any], time: float | None = None) -> Figure:
    # The browser sets the text, so it has glyphs that matplotlib's font lacks.
    look: Any = {"svg.fonttype": "none", "svg.hashsalt": "relsym", "figure.dpi": 72}
    with matplotlib.style.context(["default", look]), pyplot.ioff(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        ax = draw()
        if time and math.isfinite(time):
            ax.axvline(time, color="grey", linewidth=0.8, linestyle=":")
        stream = io.BytesIO()
        ax.figure.savefig(stream, format="svg", metadata={"Date": None})
        pyplot.close(ax.figure)
    encoded = base64.b64encode(stream.getvalue()).decode()
    return Figure(caption, f"data:image/svg+xml;base64,{encoded}")


def _summary(found: Mapping[str, Any], time: float | None, remark: str = "") -> Section:
    rows: list[Sequence[object]] = [] if time is None else [("Time", time)]
    rows += [(results.spelt_out(k).capitalize(), x) for k, x in found.items() if x is not None]
    return Section("Results", remark, tables=[Table((), rows)])


def _span(time: float | None) -> float | None:
    """Curves run to twice the mission time, or else until they settle."""
    return 2 * time if time and math.isfinite(2 * time) else None


def _survival_figures(model: LoadedModel, time: float | None) -> list[Figure]:
    return [
        _figure("Reliability", lambda: plots.survival(model, _span(time)), time),
        _figure("Unreliability", lambda: plots.survival(model, _span(time), log=True), time),
    ]


def _telling_time(model: StructureModel) -> float:
    """The first round time by which the unreliability has made a tenth of its change."""
    start = model.unreliability(0.0)
    changes: dict[float, float] = {}
    # A file's expression may be no probability at a time far past the one it is meant for.
    with suppress(InputError):
        for time in (float(f"{digit}e{power}") for power in range(-6, 16) for digit in "125"):
            changes[time] = abs(float(model.unreliability(time) - start))
    most = max(changes.values(), default=0)
    return next((time for time, change in changes.items() if change > most / 10), 1.0)


def structure_sections(model: StructureModel, time: float | None) -> Iterator[Section]:
    remark = ""
    if time is None and model.is_timed:
        time = _telling_time(model)
        remark = "No mission time was given (--time), so one was chosen from the curves."
    found = results.structure_results(model, time)
    try:
        lifetime = model.lifetime() if model.is_timed else None
    except InputError:
        # Repaired events and structures that are not monotone have no time to failure.
        lifetime = None
    if lifetime is not None:
        found["mttf"] = lifetime.mean()
    yield _summary(found, time, remark)

    is_fault_tree = bool(model.description.places)
    draw = plots.fault_tree if is_fault_tree else plots.structure
    caption = "A name is a failure" if is_fault_tree else "The system works if a path leads through"
    yield Section("Diagram", figures=[_figure(caption, lambda: draw(model))])

    header, rows = model.inputs()
    q = model.unreliabilities(time)
    if model.is_timed:
        header = [*header, "unreliability at the time"]
        rows = [[*row, value] for row, value in zip(rows, q.values(), strict=True)]
    yield Section("Inputs", tables=[Table([each.capitalize() for each in header], rows, 6)])

    if model.is_timed:
        figures = _survival_figures(model, time)
        if lifetime is not None:
            figures.append(_figure("Hazard", lambda: plots.hazard(lifetime, _span(time)), time))
        yield Section("Curves", figures=figures)
    if q:
        yield from _or_why_not("Importance", lambda: _importance(model, time))
        yield from _or_why_not("Minimal cut sets", lambda: _cuts(model, time))


def _or_why_not(title: str, make: Callable[[], Section]) -> Iterator[Section]:
    try:
        yield make()
    except InputError as error:
        yield Section(title, f"Left out: {error.reason}.")


def _importance(model: StructureModel, time: float | None) -> Section:
    measures = model.importance(time)
    names = results.ranked(measures)
    rows: list[Sequence[object]] = [[x, *(measures[key][x] for key in _MEASURES)] for x in names]

    def bars(caption: str, measure: str) -> Figure:
        largest = sorted(measures[measure].values(), reverse=True)[:_BARS]
        log = bool(min(largest) > 0 and largest[0] > 100 * largest[-1])
        return _figure(caption, lambda: plots.importance(measures, measure, most=_BARS, log=log))

    figures = [
        bars("How much each component matters", "birnbaum"),
        bars("Each one's share of failures", "criticality"),
    ]
    return Section("Importance", "", figures, [Table(["Component", *_MEASURES.values()], rows, 6)])


def _cuts(model: StructureModel, time: float | None) -> Section:
    cuts = results.cut_sets(model, time, _CUTS)
    listed = sorted(cuts["listed"], key=lambda each: -each["probability"])
    rows: list[Sequence[object]] = [(", ".join(x["components"]), x["probability"]) for x in listed]
    part = f"; these are {len(rows)} of the shortest" if len(rows) < cuts["count"] else ""
    text = f"Sets of components whose failure fails the system: {cuts['count']:,}{part}."
    return Section("Minimal cut sets", text, tables=[Table(["Cut set", "Probability"], rows, 6)])


def markov_sections(model: MarkovModel, time: float | None) -> Iterator[Section]:
    found = results.markov_results(model, time)
    if time is None:
        del found["availability"], found["unavailability"]
    yield _summary(found, time)
    graph = _figure("Failed states are red", lambda: plots.state_graph(model))
    yield Section("State graph", figures=[graph])

    header, rows = model.inputs()
    tables = [Table(["Parameter", "Value"], list(model.parameters.items()))]
    yield Section("Inputs", tables=[*tables, Table([x.capitalize() for x in header], rows)])

    figures = _survival_figures(model, time) + [
        _figure(name, lambda log=log: plots.availability(model, t=_span(time), log=log), time)  # type: ignore[misc]
        for name, log in (("Availability", False), ("Unavailability", True))
    ]
    yield Section("Curves", figures=figures)

    columns = {"At the start": model.probabilities(0.0)}
    columns |= {} if time is None else {"At the time": model.probabilities(time)}
    columns["In the long run"] = model.probabilities()
    failed = set(model.system.failed)
    states: list[Sequence[object]] = [
        [state, "failed" if state in failed else "works", *(x[state] for x in columns.values())]
        for state in islice(model.system.states, MAX_ROWS + 1)
    ]
    yield Section("State probabilities", tables=[Table(["State", "System", *columns], states, 10)])
