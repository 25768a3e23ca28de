"""Structures and fault trees."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from math import prod
from typing import TYPE_CHECKING, Any

import relsym
from relsym.cli.kinds import Asked, Cuts, Kind, Rows, event_trees
from relsym.cli.report import sections
from relsym.cli.report.sections import Section, Table, figure, or_why_not
from relsym.loading import StructureModel
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.derivations import Derivation
    from relsym.models.model import Model

_CUTS_IN_A_REPORT = 30


def _results(model: StructureModel, time: float | None) -> dict[str, Any]:
    return {"reliability": model.reliability(time), "unreliability": model.unreliability(time)}


def _cut_sets(model: StructureModel, q: Mapping[str, Any] | None, wanted: Cuts) -> dict[str, Any]:
    """Without the probabilities `q`, the shortest come first."""
    order = {name: place for place, name in enumerate(model.system.components)}
    cuts = relsym.structure.minimal_cuts(model.system)
    found: Iterator[tuple[frozenset[str], Any]]
    if q is None:
        found = ((cut, None) for cut in cuts)
    elif wanted.shortest:
        found = ((cut, prod(sorted(map(q.__getitem__, cut)), start=1.0)) for cut in cuts)
    else:
        found = cuts.most_probable(q, wanted.cutoff)
    listed = [
        {"components": sorted(cut, key=order.__getitem__), "probability": probability}
        for cut, probability in islice(found, wanted.most)
    ]
    if wanted.cutoff and next(found, None):
        message = f"more than {wanted.most:,} cut sets reach the cut-off; --max-cuts lists more"
        warnings.warn(message, stacklevel=1)
    return {"count": cuts.count(), "listed": listed}


def _unless_missing(model: StructureModel, time: float | None) -> Mapping[str, Any] | None:
    """The components' probabilities, or None if the file or the time is not enough for them."""
    if model.description.components.keys() < set(model.system.components):
        lacking = "not every component has a probability"
    elif model.is_timed and time is None:
        lacking = "no time is given"
    else:
        return model.unreliabilities(time)
    warnings.warn(f"{lacking}, so cut sets are listed by size alone", stacklevel=1)
    return None


def _cuts_section(model: StructureModel, time: float | None) -> Section:
    cuts = _cut_sets(model, model.unreliabilities(time), Cuts(_CUTS_IN_A_REPORT))
    rows: list[Sequence[object]] = [
        (", ".join(each["components"]), each["probability"]) for each in cuts["listed"]
    ]
    part = f"; these are the {len(rows)} most probable" if len(rows) < cuts["count"] else ""
    text = f"Sets of components whose failure fails the system: {cuts['count']:,}{part}."
    return Section("Minimal cut sets", text, tables=[Table(["Cut set", "Probability"], rows, 6)])


class StructureKind(Kind[StructureModel]):
    name = "a structure"
    options = ("mttf", "importance", "cuts", "average")
    method = (
        "Components fail independently, and a common cause is an event of its own. The structure "
        "is turned into a binary decision diagram, which gives exact probabilities: no cut set is "
        "dropped and no rare-event approximation is made. Reliability and unreliability are each "
        "summed directly, so a small one keeps its digits. Reliability is the probability that the "
        "system works at the time; where events are repaired or tested, that is an availability. "
        "Uncertain parameters stand at their means.",
        "Birnbaum importance is the difference in reliability between the component working and "
        "failed. Criticality is the probability that the component is failed and critical, given "
        "that the system is failed. It equals the Fussell-Vesely importance, taken as the share of "
        "the unreliability that a perfect component would remove. RAW and RRW are the factors by "
        "which the unreliability rises if the component is failed, and falls if it is perfect.",
    )

    def numbers(self, model: StructureModel, time: float | None, asked: Asked) -> dict[str, Any]:
        found: dict[str, Any] = {"reliability": None, "unreliability": None}
        q = None
        if asked.cuts:
            q = model.unreliabilities(time) if asked.cuts.cutoff else _unless_missing(model, time)
        lacks_time = time is None and model.is_timed
        has_values = not (lacks_time and asked.mttf) and not (asked.cuts and q is None)
        if has_values:
            found = _results(model, time)
        if asked.mttf:
            found["mttf"] = model.lifetime().mean()
        if asked.average:
            found["mean_unavailability"] = model.mean_unavailability(time)
        if asked.importance or asked.table:
            found["importance"] = model.importance(time)
        if asked.cuts:
            found["minimal_cuts"] = _cut_sets(model, q, asked.cuts)
        if has_values:
            try:
                found |= event_trees.sequences_and_phases(model, time)
            except InputError as error:
                # They may need a time or probabilities that the top event does not.
                warnings.warn(f"{error}; sequences and phases are left out", stacklevel=1)
        return found

    def summary(self, found: Mapping[str, Any]) -> dict[str, Any]:
        cuts = found.get("minimal_cuts")
        return super().summary(found) | ({"minimal cut sets": cuts["count"]} if cuts else {})

    def tables(self, found: Mapping[str, Any]) -> list[Rows]:
        tables, cuts = super().tables(found), found.get("minimal_cuts")
        if cuts and cuts["listed"]:
            rows: list[Sequence[object]] = [
                (each["probability"], ", ".join(each["components"])) for each in cuts["listed"]
            ]
            header = ("probability", f"cut set ({len(rows)} of {cuts['count']})")
            first = int(rows[0][0] is None)
            tables.append((header[first:], [row[first:] for row in rows]))
        return tables + event_trees.tables(found)

    def derivation(self, description: "Model") -> "Derivation":
        from relsym.derivations.structure import for_model

        return for_model(description)

    def sections(self, model: StructureModel, time: float | None) -> Iterator[Section]:
        plots, remark = relsym.plots, ""
        if time is None and model.is_timed:
            time = sections.telling_time(model)
            remark = "No mission time was given (--time), so one was chosen from the curves."
        found = _results(model, time)
        try:
            lifetime = model.lifetime() if model.is_timed else None
        except InputError:
            # Repaired events and structures that are not monotone have no time to failure.
            lifetime = None
        if lifetime is not None:
            found["mttf"] = lifetime.mean()
        yield sections.summary(found, time, remark)

        if model.description.places:
            drawing = figure("A name is a failure", lambda: plots.fault_tree(model))
        else:
            caption = "The system works if a path leads through"
            drawing = figure(caption, lambda: plots.structure(model))
        yield Section("Diagram", figures=[drawing])

        header, rows = model.inputs()
        q = model.unreliabilities(time)
        if model.is_timed:
            header = [*header, "unreliability at the time"]
            rows = [[*row, value] for row, value in zip(rows, q.values(), strict=True)]
        yield Section("Inputs", tables=[Table([each.capitalize() for each in header], rows, 6)])

        if model.is_timed:
            figures = sections.survival_figures(model, time)
            if lifetime is not None:
                span = sections.span(time)
                figures.append(figure("Hazard", lambda: plots.hazard(lifetime, span), time))
            yield Section("Curves", figures=figures)
        if q:
            yield from or_why_not("Importance", lambda: sections.importance(model.importance(time)))
            yield from or_why_not("Minimal cut sets", lambda: _cuts_section(model, time))
        yield from event_trees.report_sections(model, time)


KIND = StructureKind()
