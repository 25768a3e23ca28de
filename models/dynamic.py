"""A dynamic fault tree: events, and gates for which the order of failures can matter."""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

from relsym.models.display import html_table
from relsym.models.dynamic_assumptions import assumptions
from relsym.models.dynamic_elements import DEPENDENCIES, SPARES, Event, Gate, require_name
from relsym.models.errors import InputError, suggestion
from relsym.models.markov import MarkovChain
from relsym.models.rates import Rate
from relsym.models.structure import Structure

__all__ = ["DynamicTree", "Modules"]

MOST_ELEMENTS = 50_000


class DynamicTree:
    """Named events and gates, of which `top` is the failure of the system.

    Dependencies and restrictions act wherever they are listed; they need not be below `top`.

    Attributes
    ----------
    top : str
    events, gates : Mapping
        By name. Each gate comes after the gates that are its inputs.
    parameters : tuple
    assumptions : tuple
        What was assumed or left out, where the tree's meaning is doubtful. Each is also a warning.

    Examples
    --------
    >>> DynamicTree("pumps", {
    ...     "pumps": Gate("spare", "main", "reserve"),
    ...     "main": Event("lambda"),
    ...     "reserve": Event("lambda", dormancy=0),
    ... })
    <DynamicTree 'pumps': 2 events, 1 gates, parameters ['lambda']>
    """

    def __init__(
        self,
        top: str,
        elements: Mapping[str, Event | Gate],
        *,
        places: Mapping[str, tuple[str, int]] | None = None,
        remarks: Iterable[str] = (),
    ) -> None:
        if not isinstance(elements, Mapping):
            raise InputError(f"elements must map names to events and gates; got {elements!r:.60}")
        self.top, self._places = top, dict(places or {})
        if len(elements) > MOST_ELEMENTS:
            raise InputError(f"a dynamic fault tree may have at most {MOST_ELEMENTS:,} elements")
        for name, each in elements.items():
            require_name(name)
            if not isinstance(each, Event | Gate):
                raise InputError(f"{name!r} must be an Event or a Gate; got {each!r:.60}")
        require_name(top)
        if top not in elements:
            raise self.error(
                f"the top event {top!r} is not defined{suggestion(top, elements)}", top
            )
        self._events = {name: x for name, x in elements.items() if isinstance(x, Event)}
        self._gates = {name: x for name, x in elements.items() if isinstance(x, Gate)}
        self._check_inputs()
        self._gates = {name: self._gates[name] for name in self._inputs_first()}
        self.assumptions = (*remarks, *assumptions(self))
        for line in self.assumptions:
            warnings.warn(str(self.error(line, "")), stacklevel=2)

    @property
    def events(self) -> Mapping[str, Event]:
        return MappingProxyType(self._events)

    @property
    def gates(self) -> Mapping[str, Gate]:
        return MappingProxyType(self._gates)

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for *_, each in self.quantities() for name in each.names))

    def quantities(self) -> Iterator[tuple[str, str, Rate]]:
        """Each rate, dormancy and probability, after its element's name and its own."""
        for name, element in (self._events | self._gates).items():
            for what in ("rate", "dormancy", "probability"):
                if (value := getattr(element, what, None)) is not None:
                    yield name, what, value

    def kind(self, name: str) -> str:
        return self._gates[name].kind if name in self._gates else "event"

    def branches(self, name: str) -> tuple[str, ...]:
        """The inputs of a gate, without the dependencies that files hang below gates."""
        inputs = self._gates[name].inputs if name in self._gates else ()
        return tuple(each for each in inputs if self.kind(each) not in DEPENDENCIES)

    def below(self, names: Iterable[str], *, waiting: bool = True) -> set[str]:
        """These elements and all under them; without `waiting`, not the spares that wait."""
        found, stack = set(), list(names)
        while stack:
            if (name := stack.pop()) not in found:
                found.add(name)
                branches = self.branches(name)
                stack += branches if waiting or self.kind(name) not in SPARES else branches[:1]
        return found

    @cached_property
    def active(self) -> frozenset[str]:
        """What is active from the start. A trigger only watches: it wakes nothing."""
        spare_gates = [name for name, gate in self._gates.items() if gate.kind in SPARES]
        held = self.below(each for name in spare_gates for each in self.branches(name))
        roots = [self.top, *(name for name in spare_gates if name not in held)]
        free = (self._events.keys() | self._gates.keys()) - held
        return frozenset(free | self.below(roots, waiting=False))

    def error(self, message: str, name: str, kind: type[InputError] = InputError) -> InputError:
        """An error at the line of an element, if the tree came from a file."""
        file = next(iter(self._places.values()), (None,))[0]
        return kind(message, *self._places.get(name, (file, None)))

    def _check_inputs(self) -> None:
        if self.kind(self.top) in (*DEPENDENCIES, "mutex"):
            message = f"the top event {self.top!r} is a {self.kind(self.top)}, which never fails"
            raise self.error(message, self.top)
        for name, gate in self._gates.items():
            for each in gate.inputs:
                if each not in self._events and each not in self._gates:
                    hint = suggestion(each, [*self._events, *self._gates][:2000])
                    raise self.error(f"the input {each!r} of {name!r} is not defined{hint}", name)
                hung = self.kind(each) in DEPENDENCIES and gate.kind in ("or", "and", "vote")
                if self.kind(each) in (*DEPENDENCIES, "mutex") and not hung:
                    message = f"{each!r} has no output, so it cannot be an input of {name!r}"
                    raise self.error(message, name)
            if len(self.branches(name)) < max(gate.needed, 1):
                raise self.error(f"{name!r} has too few inputs besides dependencies", name)

    def _inputs_first(self) -> Iterator[str]:
        done: dict[str, bool] = dict.fromkeys(self._events, True)
        for root in self._gates:
            stack = [] if root in done else [(root, iter(self.branches(root)))]
            done.setdefault(root, False)
            while stack:
                name, pending = stack[-1]
                each = next((x for x in pending if not done.get(x)), None)
                if each is None:
                    done[stack.pop()[0]] = True
                    yield name
                elif each in done:
                    raise self.error(f"{each!r} is an input of itself, through {name!r}", name)
                else:
                    done[each] = False
                    stack.append((each, iter(self.branches(each))))

    def _repr_html_(self) -> str:
        rows = ((name, str(each)) for name, each in (self._gates | self._events).items())
        return html_table(rows, ("element", "definition"), repr(self))

    def __repr__(self) -> str:
        return (
            f"<DynamicTree {self.top!r}: {len(self._events)} events, {len(self._gates)} gates, "
            f"parameters {list(self.parameters)}>"
        )


class Modules(NamedTuple):
    """A tree as a structure of independent parts."""

    structure: Structure
    """When the system works, given which parts do."""
    parts: Mapping[str, Event | MarkovChain]
    """Parts that are alike share one chain."""
