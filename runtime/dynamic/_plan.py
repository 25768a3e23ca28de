"""A tree as independent parts, each of which has a lifetime."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary, proxy

import numpy as np

from relsym import _arguments, lifetimes, markov
from relsym.dynamic._graph import EVENT, NEVER, SPARE, Graph
from relsym.dynamic._lifetime import TreeLifetime
from relsym.dynamic._modules import Splitting
from relsym.dynamic._program import (
    ONE,
    Forced,
    Program,
    complement,
    evaluated,
    product,
    program,
    value_of,
)
from relsym.dynamic._settings import Settings, current
from relsym.dynamic._states import OrderMattersError, StateSpace, explore
from relsym.lifetimes import Lifetime
from relsym.models.dynamic import DynamicTree
from relsym.models.dynamic_elements import Event
from relsym.models.errors import InputError
from relsym.models.laws import Law
from relsym.models.rates import Rate
from relsym.models.structure import Structure
from relsym.structure._lifetime import OnDemand

Parameters = Mapping[str, Any] | None

_HOW = "; give it in the parameters, or with --set to a command"


class Values:
    """The checked parameters of one call, and the lifetimes that it has made so far."""

    def __init__(self, tree: DynamicTree, given: Parameters) -> None:
        given = {} if given is None else given
        if not hasattr(given, "keys"):
            raise InputError(
                f"parameters must be a mapping from names to values; got {given!r:.60}"
            )
        self.named: dict[str, Any] = {}
        self.lives: dict[object, Lifetime] = {}
        for name in tree.parameters:
            if name not in given:
                user = next(each for each, _, rate in tree.quantities() if name in rate.names)
                raise tree.error(f"the parameter {name!r} has no value{_HOW}", user)
            self.named[name] = _arguments.finite(f"parameter {name!r}", given[name])
        self.shape = _arguments.common_shape({k: np.shape(x) for k, x in self.named.items()})
        for name, what, rate in tree.quantities() if self.named else ():
            check = _arguments.probability if what == "probability" else _arguments.non_negative
            try:
                check(f"the {what} {rate.text!r} of {name!r}", self.of(rate))
            except InputError as error:
                raise tree.error(error.reason, name) from None

    def of(self, rate: Rate) -> Any:
        return evaluated(rate, self.named)


class Plan:
    """`structure` says when the top event of `graph` has not occurred, from its `parts`."""

    def __init__(
        self, graph: Graph, settings: Settings, spaces: dict[Program, StateSpace] | None = None
    ) -> None:
        self.graph, self.settings = graph, settings
        # Before the splitting takes dependencies out of the graph.
        self._relevant = graph.influences(graph.top)
        self._spaces = {} if spaces is None else spaces
        self._space_of: dict[tuple[int, Forced | None], StateSpace] = {}
        self._twins: dict[int, dict[int, int]] = {}
        """By module and element, the first element that plays the same part in it."""
        name = graph.elements[graph.top].name
        self.structure, self.parts, self.has_cases = (
            Structure.component(name),
            {name: graph.top},
            False,
        )
        if "modules" in settings.reductions:
            try:
                split = Splitting(graph)
            except RecursionError:
                message = "the gates above the dynamic ones are nested too deeply to be split"
                raise graph.tree.error(message, name) from None
            self.structure, self.parts, self.has_cases = (
                split.structure,
                split.parts,
                split.has_cases,
            )

    @cached_property
    def events(self) -> dict[str, frozenset[int]]:
        """Those that each part depends on."""
        graph = self.graph
        return {
            name: frozenset(x for x in graph.influences(root) if graph.elements[x].role == EVENT)
            for name, root in self.parts.items()
        }

    def plain_event(self, name: str) -> Event | None:
        """The event that a part is, if it needs no chain."""
        element = self.graph.elements[self.parts[name]]
        alone = element.role == EVENT and self.parts[name] not in self.graph.causes
        return element.event if alone and element.event.phases == 1 else None

    def space(self, name: str, forced: Forced | None = None) -> StateSpace:
        root = self.parts[name]
        if forced:
            self.space(name)
            forced = forced._replace(event=self._twins[root][forced.event])
        if (root, forced) not in self._space_of:
            module, names = program(self.graph, root, forced)
            if module not in self._spaces:
                tree = self.graph.tree
                self._spaces[module] = explore(tree, module, list(names.values()), self.settings)
            space = self._space_of[root, forced] = self._spaces[module]
            if not forced:
                numbers = list(names)
                self._twins[root] = {x: numbers[i] for x, i in zip(names, space.twins, strict=True)}
        return self._space_of[root, forced]

    @cached_property
    def groups(self) -> dict[str, list[tuple["Plan", Rate]]]:
        """Spare gates that have laws below them and share nothing: each unit and its dormancy."""
        elements, found = self.graph.elements, {}
        for name, root in self.parts.items():
            if elements[root].role == SPARE and any(
                elements[each].event.law is not None for each in self.events[name]
            ):
                found[name] = self._units(root)
        return {name: units for name, units in found.items() if units}

    def _units(self, gate: int) -> list[tuple["Plan", Rate]]:
        graph, covered = self.graph, [gate]
        units: list[tuple[Graph, Rate]] = []
        for unit in graph.elements[gate].inputs:
            own = graph.rooted(unit)
            covered += (inside := own.influences(unit))
            events = {x: graph.elements[x].event for x in inside if graph.elements[x].role == EVENT}
            ageing = [x for x, event in events.items() if event.probability is None]
            paces = {
                ONE if x in graph.active else product([events[x].dormancy or ONE]) for x in ageing
            }
            pace = next(iter(paces), ONE)
            # A module ages as a whole only if all in it age alike, before and after it is claimed.
            is_even = len(paces) <= 1 and (
                value_of(pace) in (0, 1) or own.active.issuperset(ageing)
            )
            if units and not is_even:
                return []
            units.append((own, pace))
        if sorted(covered) != sorted(graph.influences(gate)):
            return []
        return [(Plan(own, self.settings, self._spaces), pace) for own, pace in units]

    def life_of(self, name: str, values: Values, forced: Forced | None = None) -> Lifetime:
        if forced and forced.event not in self.events[name]:
            forced = None
        if event := self.plain_event(name):
            if forced:
                return OnDemand(float(not forced.failed), float(forced.failed))
            key: object = event.rate, event.probability, id(event.law)
            if key not in values.lives:
                values.lives[key] = _life_of_event(event, values, name)
        elif name in self.groups:
            from relsym.dynamic._laws import spared

            lives = [plan.lifetime(values, forced) for plan, _ in self.groups[name]]
            return spared(lives, [values.of(pace) for _, pace in self.groups[name]])
        else:
            key = space = self.determined(name, forced)
            if key not in values.lives:
                values.lives[key] = _life_of_space(space, values)
        return values.lives[key]

    def determined(self, name: str, forced: Forced | None = None) -> StateSpace:
        if not (space := self.space(name, forced)).is_determined:
            gate = self.graph.elements[self.parts[name]].name
            case = ""
            if forced:
                state = "is failed from the start" if forced.failed else "never fails"
                case = f"if {self.graph.elements[forced.event].name!r} {state}, "
            message = (
                f"{case}{gate!r} depends on the order of simultaneous failures, which the tree "
                "leaves open; unreliability_bounds and mttf_bounds give the least and the greatest "
                "value"
            )
            raise self.graph.tree.error(message, gate, OrderMattersError)
        return space

    @property
    def largest(self) -> StateSpace | None:
        """Of the modules that have been explored."""
        return max(self._spaces.values(), key=lambda each: len(each.nodes), default=None)

    def is_open(self, name: str) -> bool:
        """Whether a part depends on the order of simultaneous failures."""
        is_chain = not (self.plain_event(name) or name in self.groups)
        return is_chain and not self.space(name).is_determined

    def lifetime(self, values: Values, forced: Forced | None = None) -> Lifetime:
        lives = {name: self.life_of(name, values, forced) for name in self.structure.components}
        if len(self.structure.gates) == len(lives) == 1:
            return lives.popitem()[1]
        return TreeLifetime(self.structure, lives, self.has_cases, self._stages, values.named)

    @cached_property
    def _stages(self) -> Counter[Rate]:
        """How many phases of events pass at each rate; empty if some event has a law."""
        graph, stages = self.graph, Counter[Rate]()
        for event in (graph.elements[each].event for each in self._relevant):
            if event.law is not None:
                return Counter()
            if event.rate is not None and event is not NEVER:
                stages[event.rate] += event.phases
                if event.dormancy is not None:
                    stages[product([event.rate, event.dormancy])] += event.phases
        return stages


def _life_of_event(event: Event, values: Values, name: str) -> Lifetime:
    if event.rate is not None:
        return lifetimes.Exponential(values.of(event.rate))
    if event.probability is None:
        if isinstance(event.law, Law):
            return lifetimes.from_law(event.law)
        return lifetimes.as_lifetime(event.law, f"the law of {name!r}")
    working, failed = values.of(complement(event.probability)), values.of(event.probability)
    if isinstance(failed, float):
        return OnDemand(working, failed)
    from relsym.dynamic._laws import ENDLESS, FAILED_AT_ONCE, Weighted

    return Weighted([(working, ENDLESS), (failed, FAILED_AT_ONCE)])


def _life_of_space(space: StateSpace, values: Values) -> Lifetime:
    lives = [markov.lifetime(each.chain, values.named) for each in space.starts]
    if not space.starts[0].chance:
        return lives[0]
    from relsym.dynamic._laws import Weighted

    chances = [sum(map(values.of, each.chance)) for each in space.starts]
    return Weighted(list(zip(chances, lives, strict=True)))


_PLANS: WeakKeyDictionary[DynamicTree, dict[Settings, Plan]] = WeakKeyDictionary()


def plan_of(tree: DynamicTree, *, whole: bool = False) -> Plan:
    """With `whole`, the tree is one part."""
    if not isinstance(tree, DynamicTree):
        hint = "; relsym.dynamic.parse reads Galileo text" if isinstance(tree, str) else ""
        raise InputError(f"tree must be a DynamicTree; got {tree!r:.60}{hint}")
    settings, plans = current.get(), _PLANS.setdefault(tree, {})
    if whole:
        settings = settings._replace(reductions=settings.reductions - {"modules"})
    if settings not in plans:
        # A plan that held its tree would keep both alive.
        plans[settings] = Plan(Graph(proxy(tree)), settings)
    return plans[settings]
