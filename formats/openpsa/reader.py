"""From the files of an Open-PSA model to the `Model` of one top event, or of its event trees."""

import math
import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from relsym.formats.openpsa.definitions import EVENT_TREE_LAYER, Definitions, warn
from relsym.formats.openpsa.elements import Root, Unsupported, parse_xml
from relsym.formats.openpsa.events import BasicEvents
from relsym.formats.openpsa.expressions import Expressions
from relsym.formats.openpsa.formulas import Formulas
from relsym.models.errors import InputError, suggestion
from relsym.models.model import Model, Phase
from relsym.models.structure import Structure
from relsym.models.terms import apply

if TYPE_CHECKING:
    from relsym.models.event_trees import EventTree


def read_open_psa(texts: Mapping[str, str], top: str | None, encoding: str | None = None) -> Model:
    """Check the whole model in these files' texts, and keep what its results depend on."""
    given = {file: parse_xml(text, file) for file, text in texts.items()}
    roots, contents = list(given.values()), {}
    if any("include" in text for text in texts.values()):
        from relsym.formats.openpsa.includes import Includes

        includes = Includes(encoding)
        roots, contents = includes.expanded(given), includes.contents
    stem = os.path.splitext(os.path.basename(roots[0].file))[0]
    title = roots[0].attributes.get("name", "").strip() or stem
    about = {"mission_time": _mission_time(roots), "files": tuple(texts), "contents": contents}
    return _Reading(Definitions(roots), top, title, about).whole()


class _Reading:
    """The layers that few models have are imported only when they are there."""

    def __init__(
        self, definitions: Definitions, top: str | None, title: str, about: dict[str, Any]
    ) -> None:
        self._definitions, self._top, self._title, self._about = definitions, top, title, about
        expressions = Expressions(definitions.parameters)
        self._events = BasicEvents(definitions, expressions)
        self._formulas = formulas = Formulas(definitions.events, self._events.built)
        self._gate = None if top is None else definitions.events.lookup(str(top))
        if top is None and len(formulas.unused) == 1:
            (self._gate,) = formulas.unused
        self._substituted = lambda system, _: system
        if elements := definitions.others["define-substitution"]:
            from relsym.formats.openpsa.substitutions import Substitutions

            self._substituted = Substitutions(elements, definitions.events, formulas).applied
        self._trees = None
        if any(definitions.others[tag] for tag in EVENT_TREE_LAYER):
            from relsym.formats.openpsa.event_trees import EventTrees

            with self._if_supported("event trees"):
                self._trees = EventTrees(
                    definitions, expressions, self._events, formulas, self._substituted
                )

    @contextmanager
    def _if_supported(self, what: str) -> Iterator[None]:
        """What cannot be evaluated need not stand in the way of a fault tree that can."""
        try:
            yield
        except Unsupported as error:
            if self._gate is None:
                raise
            warnings.warn(f"{error}, so the {what} are left out", stacklevel=3)

    def whole(self) -> Model:
        model, alignments = self._model(0), {}
        if elements := self._definitions.others["define-alignment"]:
            from relsym.formats.openpsa.alignments import read_alignments

            with self._if_supported("alignments"):
                for name, phases in read_alignments(elements, self._formulas).items():
                    alignments[name] = {
                        phase: Phase(fraction, self._model(flipped) if flipped else model)
                        for phase, (fraction, flipped) in phases.items()
                    }
        self._events.report_undeclared()
        return replace(model, alignments=alignments)

    def _model(self, flipped: int) -> Model:
        trees: dict[str, EventTree] = {}
        if self._trees:
            walker, self._trees = self._trees, None
            with self._if_supported("event trees"):
                trees, self._trees = walker.walked(flipped), walker
        if self._gate:
            name, plain = self._gate.name, self._formulas.event(self._gate, flipped)
            system = self._substituted(plain, flipped)
            system = system if system is plain else system.labelled(name)
        elif self._top is not None:
            name = str(self._top)
            system, trees = self._sequence(name, trees), {}
        elif not trees:
            raise self._no_top()
        places = self._events.places(x for tree in trees.values() for x in tree.events)
        about = {**self._about, "event_trees": trees, "title": self._title}
        if self._gate is None and self._top is None:
            return Model(trees, kind="event_trees", places=places, **about)
        about["title"] += f": {name}" * (self._top is not None)
        places |= self._events.places(system.components)
        return Model(system, self._events.behaviours(system.components), places=places, **about)

    def _sequence(self, top: str, trees: Mapping[str, "EventTree"]) -> Structure:
        """A sequence as a top event. Its factors become one more basic event."""
        known = {
            f"{x}.{y}": each for x, tree in trees.items() for y, each in tree.sequences.items()
        }
        if top not in known:
            gates = [x.name for x in self._definitions.events.by_name.values() if x.kind == "gate"]
            what = "gate or sequence" if known else "gate"
            raise self._error(f"no {what} is named {top!r}{suggestion(top, [*known, *gates])}")
        (factors, system), *others = known[top]
        if others:
            raise self._error(f"{top!r} is a sum over paths with different factors, not one event")
        if factors:
            source = self._definitions.others["define-event-tree"][0]
            system |= self._events.add(f"[{top}]", apply("mul", *factors), source)
        return system.labelled(top)

    def _no_top(self) -> InputError:
        unused = self._formulas.unused
        if not unused:
            return self._error("no gate is defined, so there is no top event")
        names = ", ".join(repr(each.name) for each in unused[:12]) + ", …" * (len(unused) > 12)
        return self._error(
            f"there are {len(unused)} top events: {names}; choose one with --top or top="
        )

    def _error(self, message: str) -> InputError:
        return InputError(message, ", ".join(self._about["files"]))


def _mission_time(roots: Iterable[Root]) -> float | None:
    """The format has no element for it, so `write_open_psa` makes it an attribute of the model."""
    time = None
    for element in (each for root in roots for each in root.notes):
        if element.attributes.get("name") == "mission-time":
            try:
                value = float(element.attributes.get("value", ""))
            except ValueError:
                value = math.nan
            if not 0 <= value < math.inf:
                warn(element, "the attribute mission-time is left out: it is no plain time")
            elif time not in (None, value):
                raise element.error(f"the mission time is {value:g} here and {time:g} elsewhere")
            else:
                time = value
    return time
