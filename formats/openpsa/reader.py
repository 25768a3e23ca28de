"""From the files of an Open-PSA model to the `Model` of one top event."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import PurePath

from relsym.formats.openpsa.common_cause import group_events
from relsym.formats.openpsa.definitions import Definition, Definitions, Namespace, warn
from relsym.formats.openpsa.elements import Element, Root, parse_xml
from relsym.formats.openpsa.expressions import Expressions
from relsym.formats.openpsa.formulas import build_gates
from relsym.models.errors import InputError, nearest, suggestion
from relsym.models.laws import read_law
from relsym.models.model import Behaviour, Fixed, Model
from relsym.models.structure import Structure
from relsym.models.terms import TIME, Term

_LAWS = {"exponential": "exponential", "Weibull": "weibull"}


def read_open_psa(texts: Mapping[str, str], top: str | None) -> Model:
    """Check the whole model in these files' texts, and keep what the top event depends on."""
    roots = [parse_xml(text, file) for file, text in texts.items()]
    definitions = Definitions(roots)
    expressions = Expressions(definitions.parameters)
    built: dict[Definition, Structure] = {}
    sources: dict[str, Element] = {}
    behaviours: dict[str, Behaviour] = {}
    for event in definitions.events.by_name.values():
        if event.kind == "house-event":
            built[event] = Structure.constant(not _house_value(event.element)).labelled(event.name)
        elif event.kind == "basic-event" and event.group is None:
            built[event] = Structure.component(event.name)
            sources[event.name] = event.element
            if event.element.children:
                term = expressions.inside(event.element, event.scope)
                behaviours[event.name] = _behaviour(event.name, term, event.element)
    for group, scope, members in definitions.groups:
        causes = defaultdict(list)
        names = [each.name for each in members]
        for together, term in group_events(group, scope, names, expressions).items():
            name = f"[{' '.join(together)}]"
            if sources.setdefault(name, group) is not group:
                raise group.error(f"the name {name!r} of a common-cause event is taken")
            behaviours[name] = _behaviour(name, term, group)
            for member in together:
                causes[member].append(name)
        for each in members:
            built[each] = Structure.all_of(causes[each.name]).labelled(each.name)
    chosen = _top(definitions, build_gates(definitions.events, built), top, ", ".join(texts))
    system = built[chosen]
    _report_undeclared(definitions.events)
    sources |= {each.name: each.element for each in definitions.events.undeclared}
    own_title = roots[0].attributes.get("name", "").strip() or PurePath(roots[0].file).stem
    return Model(
        system,
        {name: behaviours[name] for name in system.components if name in behaviours},
        title=own_title if top is None else f"{own_title}: {chosen.name}",
        mission_time=_mission_time(roots),
        files=tuple(texts),
        places={name: (sources[name].file, sources[name].line) for name in system.components},
    )


def _report_undeclared(events: Namespace) -> None:
    if events.undeclared:
        first, *others = events.undeclared
        near = nearest(first.name, events.by_name.keys() - {x.name for x in events.undeclared})
        more = f" and {len(others)} more" * bool(others)
        hint = f"; did you mean {near!r}?" * bool(near)
        message = f"no definition gives a probability to the basic-event {first.name!r}{more}"
        warn(first.element, message + hint)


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


def _house_value(element: Element) -> bool:
    if not element.children:
        return False
    (constant,) = element.exactly(1)
    if constant.tag not in ("constant", "bool"):
        raise constant.unexpected("the value of a house event", ["constant"])
    return constant.truth()


def _behaviour(name: str, term: Term, element: Element) -> Behaviour:
    if term.value is not None:
        if not 0 <= term.value <= 1:
            raise element.error(f"the probability of {name!r} must lie in [0, 1]; got {term}")
        return Fixed.failing(term.value)
    if term.operator in _LAWS and [x for x in term.operands if x.value is None] == [TIME]:
        numbers = term.numbers
        if "time" not in numbers:
            if numbers.get("location") == 0:
                del numbers["location"]
            return read_law({"law": _LAWS[term.operator], **numbers})
    return term


def _top(
    definitions: Definitions, unused: list[Definition], top: str | None, files: str
) -> Definition:
    if top is not None:
        chosen = definitions.events.lookup(str(top))
        if chosen is None:
            gates = [name for name, x in definitions.events.by_name.items() if x.kind == "gate"]
            raise InputError(f"no gate is named {top!r}{suggestion(top, gates)}", files)
        return chosen
    if not unused:
        raise InputError("no gate is defined, so there is no top event", files)
    if len(unused) > 1:
        names = ", ".join(repr(each.name) for each in unused[:12]) + ", …" * (len(unused) > 12)
        message = f"there are {len(unused)} top events: {names}; choose one with --top or top="
        raise InputError(message, files)
    return unused[0]
