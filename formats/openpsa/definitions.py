"""The named things of an Open-PSA model, and what a reference to one means."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from relsym.formats.openpsa.elements import Element
from relsym.models.errors import suggestion

MAX_CONTAINER_DEPTH = 50

EVENT_KINDS = ("gate", "basic-event", "house-event")
ROOTS = ("opsa-mef", "open-psa")
EVENT_TREE_LAYER = (
    *("define-event-tree", "define-rule"),
    *("define-initiating-event", "define-initiating-event-group"),
)

_DEFINITIONS = {f"define-{kind}": kind for kind in (*EVENT_KINDS, "parameter")}
_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
_OTHERS = (*EVENT_TREE_LAYER, "define-substitution", "define-alignment")
_LEFT_OUT = {
    **dict.fromkeys(
        ["define-consequence", "define-consequence-group"], "sequences are not grouped"
    ),
    "define-mission": "only the phases of a <define-alignment> are evaluated",
    **dict.fromkeys(["define-extern-library", "define-extern-function"], "no library is loaded"),
}


@dataclass(eq=False, slots=True)
class Definition:
    kind: str
    name: str
    """Unique in the model: a private name has the path of its containers before it."""
    element: Element
    scope: str
    """The path of its containers, each followed by a dot."""
    group: Element | None = None
    """The common-cause group that defines this basic event, if one does."""


def warn(element: Element, message: str) -> None:
    warnings.warn(str(element.error(message)), stacklevel=2)


def by_name(elements: Iterable[Element]) -> dict[str, Element]:
    """Definitions that may not share a name."""
    found: dict[str, Element] = {}
    for each in elements:
        name = each.get("name")
        if (earlier := found.setdefault(name, each)) is not each:
            raise each.error(f"{name!r} is already defined, at {earlier.file}, line {earlier.line}")
    return found


class Namespace:
    """Events, or parameters: the two may share a name."""

    def __init__(self) -> None:
        self.by_name: dict[str, Definition] = {}
        self.undeclared: list[Definition] = []
        self._name_at_path: dict[str, str] = {}
        self._all_public = True

    def add(self, kind: str, element: Element, scope: str, private: bool) -> Definition:
        own = element.get("name")
        path = scope + own
        self._all_public &= not private
        added = Definition(kind, path if private else own, element, scope)
        name = self._name_at_path.setdefault(path, added.name)
        if earlier := self.by_name.get(name):
            place = f"{earlier.element.file}, line {earlier.element.line}"
            if earlier.kind != kind or name != added.name:
                raise element.error(f"{own!r} is already defined as a {earlier.kind}, at {place}")
            # The specification asks for a warning, and for the last definition to hold.
            warn(element, f"{own!r} is defined again, which replaces its definition at {place}")
            added.group = earlier.group
        self.by_name[added.name] = added
        return added

    def lookup(self, name: str, scope: str = "") -> Definition | None:
        """By a path from this container or one around it, or else by its public name."""
        if self._all_public and name in self.by_name:
            return self.by_name[name]
        while True:
            if found := self._name_at_path.get(scope + name):
                return self.by_name[found]
            if not scope:
                return self.by_name.get(name)
            scope = scope[: scope.rfind(".", 0, -1) + 1]

    def declared_here(self, name: str, scope: str, private: bool) -> Definition | None:
        """What a definition of this name in this container would define again."""
        if "." in name:
            return self.lookup(name, scope)
        found = self._name_at_path.get(scope + name, None if private else name)
        return self.by_name.get(found or "")

    def _undefined(self, reference: Element, kind: str) -> Definition:
        """A basic event needs no definition, since cut sets and formulas need no probability."""
        name = reference.get("name")
        if not self._all_public:
            for hidden in (each for each in self.by_name if each.endswith(f".{name}")):
                raise reference.error(f"undefined {kind} {name!r}; {hidden!r} is private")
        if kind != "basic-event":
            raise reference.error(f"undefined {kind} {name!r}{suggestion(name, self.by_name)}")
        self.undeclared.append(self.add(kind, reference, "", False))
        return self.undeclared[-1]

    def _compare_with_scram(self, reference: Element, scope: str, found: Definition) -> None:
        """SCRAM takes a public name, unless the container itself defines one outside a group."""
        name = reference.get("name")
        public = self.by_name.get(name)
        if public not in (None, found) and (found.group or scope + name not in self._name_at_path):
            message = f"{name!r} means the private {found.name!r} here"
            warn(reference, f"{message}; SCRAM differs: it takes the public {name!r}")

    def resolve(self, reference: Element, scope: str, kind: str) -> Definition:
        name = reference.get("name")
        found = self.lookup(name, scope) or self._undefined(reference, kind)
        if not self._all_public:
            self._compare_with_scram(reference, scope, found)
        if kind not in (found.kind, "event"):
            raise reference.error(f"{name!r} is a {found.kind}, not a {kind}")
        return found


class Definitions:
    """Everything that the files of a model define."""

    def __init__(self, roots: Iterable[Element]) -> None:
        self.events = Namespace()
        self.parameters = Namespace()
        self.groups: list[tuple[Element, str, list[Definition]]] = []
        self.others: dict[str, list[Element]] = {tag: [] for tag in _OTHERS}
        self._reported: set[str] = set()
        groups: list[tuple[Element, str, bool]] = []
        for root in roots:
            if root.tag not in ROOTS:
                raise root.unexpected("the root of an Open-PSA model", ["opsa-mef"])
            groups += self._collect(root, "", False, 0)
        # A group defines its members, and may come before or after their bare declarations.
        for group, scope, private in groups:
            self.groups.append((group, scope, list(self._members(group, scope, private))))

    def _collect(
        self, container: Element, scope: str, private: bool, depth: int
    ) -> Iterator[tuple[Element, str, bool]]:
        """Add what the container defines, and yield its common-cause groups."""
        if depth > MAX_CONTAINER_DEPTH:
            raise container.error(f"containers nest past the limit of {MAX_CONTAINER_DEPTH} levels")
        for element in container.children:
            tag, hidden = element.tag, private
            if "role" in element.attributes:
                hidden = element.get("role", "public", "private") == "private"
            if tag == "define-parameter":
                element.allow("name", "role", "unit")
                self.parameters.add("parameter", element, scope, hidden)
            elif tag in _DEFINITIONS:
                element.allow("name", "role")
                self.events.add(_DEFINITIONS[tag], element, scope, hidden)
            elif tag in _CONTAINERS:
                element.allow("name", "role")
                inner = scope if tag == "model-data" else f"{scope}{element.get('name')}."
                yield from self._collect(element, inner, hidden, depth + 1)
            elif tag == "define-CCF-group":
                element.allow("name", "role", "model")
                yield element, scope, hidden
            elif tag in _OTHERS:
                if scope:
                    raise element.error(f"<{tag}> belongs at the top level of the model")
                self.others[tag].append(element)
            else:
                self._pass_over(element)

    def _pass_over(self, element: Element) -> None:
        tag = element.tag
        if tag not in _LEFT_OUT:
            expected = [*_DEFINITIONS, *_CONTAINERS, "define-CCF-group", *_OTHERS]
            raise element.unexpected("a definition", expected)
        if tag not in self._reported:
            self._reported.add(tag)
            warn(element, f"every <{tag}> is left out: {_LEFT_OUT[tag]}")

    def _members(self, group: Element, scope: str, private: bool) -> Iterator[Definition]:
        for listing in (each for each in group.children if each.tag == "members"):
            for element in listing.children:
                if element.tag != "basic-event":
                    raise element.unexpected("a member of a group", ["basic-event"])
                element.allow("name")
                member = self.events.declared_here(element.get("name"), scope, private)
                member = member or self.events.add("basic-event", element, scope, private)
                if member.group is not None:
                    other = member.group.get("name")
                    raise element.error(f"{member.name!r} is already in the group {other!r}")
                if member.kind != "basic-event":
                    raise element.error(f"{member.name!r} is a {member.kind}, not a basic-event")
                if member.element.children:
                    warn(element, f"the group's distribution replaces that of {member.name!r}")
                member.group = group
                yield member


def in_dependency_order(
    uses: dict[Definition, list[tuple[Definition, Element]]],
    build: Callable[[Definition], None],
) -> None:
    """Call `build` on each key of `uses` after those that it refers to, at any depth."""
    done: set[Definition] = set()
    for start in uses:
        if start in done:
            continue
        path = {start: iter(uses[start])}
        stack = [start]
        while stack:
            for used, reference in path[stack[-1]]:
                if used in path:
                    names = [each.name for each in (*stack[stack.index(used) :], used)]
                    shown = names if len(names) <= 12 else [*names[:6], "…", *names[-5:]]
                    raise reference.error(f"a cycle of {used.kind}s: {' → '.join(shown)}")
                if used not in done and used in uses:
                    path[used] = iter(uses[used])
                    stack.append(used)
                    break
            else:
                finished = stack.pop()
                del path[finished]
                done.add(finished)
                build(finished)


def descendants(element: Element) -> list[Element]:
    """The element and all inside it, each before its children."""
    found = [element]
    for each in found:
        found += each.children
    return found
