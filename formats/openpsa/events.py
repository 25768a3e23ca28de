"""The basic events of a model, and how each fails."""

from collections import defaultdict
from collections.abc import Iterable

from relsym.formats.openpsa.common_cause import group_events
from relsym.formats.openpsa.definitions import Definition, Definitions, warn
from relsym.formats.openpsa.elements import Element
from relsym.formats.openpsa.expressions import Expressions
from relsym.models.errors import nearest
from relsym.models.laws import read_law
from relsym.models.model import Behaviour, Fixed
from relsym.models.structure import Structure
from relsym.models.terms import TIME, Term

_LAWS = {"exponential": "exponential", "Weibull": "weibull"}


class BasicEvents:
    """Each becomes a component, or for a member of a group the series of its causes."""

    def __init__(self, definitions: Definitions, expressions: Expressions) -> None:
        self.built: dict[Definition, Structure] = {}
        self._events = definitions.events
        self._sources: dict[str, Element] = {}
        self._behaviours: dict[str, Behaviour] = {}
        for event in self._events.by_name.values():
            if event.kind == "basic-event" and event.group is None:
                self.built[event] = Structure.component(event.name)
                if event.element.children:
                    self.add(
                        event.name, expressions.inside(event.element, event.scope), event.element
                    )
        for group, scope, members in definitions.groups:
            causes = defaultdict(list)
            names = [each.name for each in members]
            for together, term in group_events(group, scope, names, expressions).items():
                name = self.add(f"[{' '.join(together)}]", term, group)
                for member in together:
                    causes[member].append(name)
            for each in members:
                self.built[each] = Structure.all_of(causes[each.name]).labelled(each.name)

    def add(self, name: str, term: Term, source: Element) -> str:
        defined = self._events.by_name.get(name)
        earlier = defined.element if defined else self._sources.get(name, source)
        self._sources[name] = source
        if earlier is not source:
            raise source.error(f"the name {name!r} of a common-cause event or factor is taken")
        self._behaviours[name] = _behaviour(name, term, source)
        return name

    def behaviours(self, names: Iterable[str]) -> dict[str, Behaviour]:
        return {name: self._behaviours[name] for name in names if name in self._behaviours}

    def places(self, names: Iterable[str]) -> dict[str, tuple[str, int]]:
        sources = {x: self._sources.get(x) or self._events.by_name[x].element for x in names}
        return {name: (source.file, source.line) for name, source in sources.items()}

    def report_undeclared(self) -> None:
        undeclared = self._events.undeclared
        if undeclared:
            first, *others = undeclared
            near = nearest(first.name, self._events.by_name.keys() - {x.name for x in undeclared})
            more = f" and {len(others)} more" * bool(others)
            hint = f"; did you mean {near!r}?" * bool(near)
            message = f"no definition gives a probability to the basic-event {first.name!r}{more}"
            warn(first.element, message + hint)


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
