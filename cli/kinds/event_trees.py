"""Event trees and alignments, alone or beside a top event."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NoReturn

import relsym
from relsym.cli.kinds import Asked, Kind, Rows
from relsym.cli.report import sections
from relsym.cli.report.sections import Section, Table, figure, or_why_not
from relsym.loading._event_trees import EventTreeModel, no_top_event

if TYPE_CHECKING:
    from relsym.loading._sequences import ModelWithSequences
    from relsym.models.model import Model

_MOST_DRAWINGS = 12
_VALUE = (
    "A sequence's value is the exact probability that the formulas along its paths hold, successes "
    "and shared events included, times the expressions that are collected there."
)
_PHASES = "Each phase has its own house events, and lasts its fraction of the time."


def sequences_and_phases(model: "ModelWithSequences", time: float | None) -> dict[str, Any]:
    found: dict[str, Any] = {}
    if model.description.event_trees:
        found["sequences"] = model.sequences(time)
    if model.description.alignments:
        found["phases"] = model.phases(time)
    return found


def _sequence_rows(sequences: Mapping[str, Mapping[str, Any]]) -> list[Sequence[object]]:
    return [(start, name, x) for start, each in sequences.items() for name, x in each.items()]


def _phase_table(phases: Mapping[str, Mapping[str, Any]]) -> Rows:
    rows: list[Sequence[object]] = []
    for alignment, each in phases.items():
        for name, found in each.items():
            values = {"unreliability": found["unreliability"]} if "unreliability" in found else {}
            values |= {f"{x}.{y}": z for x, y, z in _sequence_rows(found.get("sequences", {}))}
            rows += [(alignment, name, found["time_fraction"], *pair) for pair in values.items()]
    return ("alignment", "phase", "time fraction", "result", "value"), rows


def tables(found: Mapping[str, Any]) -> list[Rows]:
    made: list[Rows] = []
    if found.get("sequences"):
        made.append((("initiating event", "sequence", "value"), _sequence_rows(found["sequences"])))
    if found.get("phases"):
        made.append(_phase_table(found["phases"]))
    return made


def _table(rows: Rows) -> Table:
    return Table([each.capitalize() for each in rows[0]], rows[1], 6)


def report_sections(model: "ModelWithSequences", time: float | None) -> Iterator[Section]:
    def sequences() -> Section:
        (rows,) = tables({"sequences": model.sequences(time)})
        return Section("Sequences", _VALUE, tables=[_table(rows)])

    def phases() -> Section:
        return Section("Phases", _PHASES, tables=[_table(_phase_table(model.phases(time)))])

    starts = list(model.description.event_trees)
    if starts:
        yield from or_why_not("Sequences", sequences)
    for start in starts[:_MOST_DRAWINGS]:
        drawing = figure(f"What may follow {start}", partial(relsym.plots.event_tree, model, start))
        yield Section(f"Event tree of {start}", figures=[drawing])
    if others := len(starts[_MOST_DRAWINGS:]):
        yield Section(
            "Other event trees", f"Those of {others} more initiating events are not drawn."
        )
    if model.description.alignments:
        yield from or_why_not("Phases", phases)


class EventTreeKind(Kind[EventTreeModel]):
    name = "a model of event trees without one top event (see --top)"
    has_formulas = False
    method = (
        "Basic events occur independently, and a common cause is an event of its own. The formulas "
        "of each sequence are turned into a binary decision diagram, which gives exact "
        "probabilities: no cut set is dropped and no rare-event approximation is made. Uncertain "
        "parameters stand at their means. The report of one sequence, chosen with --top, has its "
        "cut sets, importances and formulas.",
    )

    def numbers(self, model: EventTreeModel, time: float | None, asked: Asked) -> dict[str, Any]:
        return {"reliability": None, "unreliability": None} | sequences_and_phases(model, time)

    def tables(self, found: Mapping[str, Any]) -> list[Rows]:
        return tables(found)

    def derivation(self, description: "Model") -> NoReturn:
        raise no_top_event(description)

    def sections(self, model: EventTreeModel, time: float | None) -> Iterator[Section]:
        # Without its sequences this report would say nothing.
        found = model.sequences(time)
        counts = {"initiating_events": len(found), "sequences": sum(map(len, found.values()))}
        yield sections.summary(counts, time)
        yield from report_sections(model, time)
        yield Section("Inputs", tables=[_table(model.inputs())])


KIND = EventTreeKind()
