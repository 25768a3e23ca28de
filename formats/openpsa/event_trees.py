"""The event-tree layer: walking every path, and collecting what lies along it."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

from relsym.formats.openpsa.definitions import Definitions, by_name, descendants, warn
from relsym.formats.openpsa.elements import Element, Unsupported
from relsym.formats.openpsa.events import BasicEvents
from relsym.formats.openpsa.expressions import Expressions, Walk
from relsym.formats.openpsa.formulas import Formulas
from relsym.models.errors import suggestion
from relsym.models.event_trees import EventTree, Route, Share
from relsym.models.structure import Structure
from relsym.models.terms import Term

MAX_PATHS = 100_000
MAX_STEPS = 2_000_000
MAX_LENGTH = 1000

_ENDS = ("fork", "sequence", "branch")
_PARTS = ("define-functional-event", "define-sequence", "define-branch", "initial-state")
_INSTRUCTIONS = (
    *("set-house-event", "collect-formula", "collect-expression"),
    *("if", "block", "rule", "event-tree"),
)
_UNSUPPORTED = ("set-gate", "set-basic-event", "set-parameter")
_MEMBERS = ("initiating-event", "initiating-event-group")


def _named(reference: Element, known: Mapping[str, Element], key: str = "name") -> Element:
    name = reference.get(key)
    if name not in known:
        what = reference.tag if key == "name" else key
        raise reference.error(f"undefined {what} {name[:60]!r}{suggestion(name, known)}")
    return known[name]


class _Tree:
    def __init__(self, element: Element) -> None:
        element.allow("name")
        parts = defaultdict(list)
        for each in element.children:
            if each.tag not in _PARTS:
                raise each.unexpected("part of an event tree", _PARTS)
            each.allow("name")
            parts[each.tag].append(each)
        if len(parts["initial-state"]) != 1:
            raise element.error("an event tree needs one <initial-state>")
        self.start = parts["initial-state"][0]
        self.functional_events, self.sequences, self.branches = (
            by_name(parts[tag]) for tag in _PARTS[:3]
        )


class _Path(NamedTuple):
    """What has been met on the way."""

    flipped: int
    formulas: tuple[tuple[Element, int], ...] = ()
    """Each with the house events that are flipped for it."""
    factors: tuple[tuple[Hashable, Term], ...] = ()
    """Each with a mark, which paths share if they parted later or it belongs to their sequence."""
    forks: tuple[tuple[Element, str], ...] = ()
    states: Mapping[str, str] = {}
    """Of the functional events of the present tree."""
    within: tuple[Element, ...] = ()
    """The branches and trees that have been entered."""

    def entering(self, reference: Element, target: Element) -> "_Path":
        if target in self.within:
            raise reference.error(
                f"a cycle leads back to the {reference.tag} {target.get('name')!r}"
            )
        return self._replace(within=(*self.within, target))


class EventTrees:
    """The event trees of a model, which can be walked under any setting of its house events."""

    def __init__(
        self,
        definitions: Definitions,
        expressions: Expressions,
        events: BasicEvents,
        formulas: Formulas,
        substituted: Callable[[Structure, int], Structure],
    ) -> None:
        self._expressions, self._events, self._formulas = expressions, events, formulas
        self._substituted = substituted
        self._elements = by_name(definitions.others["define-event-tree"])
        self._rules = by_name(definitions.others["define-rule"])
        self._trees = {each: _Tree(each) for each in self._elements.values()}
        self._starts = self._initiating_events(definitions)
        self._possible: set[tuple[str, ...]] = {(each.get("name"),) for each in self._starts}
        for fork in (x for tree in self._trees for x in descendants(tree) if x.tag == "fork"):
            name = fork.attributes.get("functional-event", "").strip()
            self._possible |= {(name, x.attributes.get("state", "").strip()) for x in fork.children}
        self._entered: set[Element] = set()
        self._steps = self._paths = 0
        self._walks = 0

    def _initiating_events(self, definitions: Definitions) -> dict[Element, Element]:
        """The tree of each, which it names itself or has from a group."""
        known = {kind: by_name(definitions.others[f"define-{kind}"]) for kind in _MEMBERS}
        trees: dict[Element, Element] = {}
        pending = []
        for each in (x for kind in _MEMBERS for x in known[kind].values()):
            each.allow("name", "event-tree")
            if "event-tree" in each.attributes:
                pending.append((each, _named(each, self._elements, "event-tree")))
        for element, tree in pending:
            if element in trees and trees[element] is not tree:
                raise element.error(f"{element.get('name')!r} is given two event trees")
            if element not in trees and element.tag.endswith("group"):
                for member in element.children:
                    if member.tag not in _MEMBERS:
                        raise member.unexpected("a member of the group", _MEMBERS)
                    pending.append((_named(member, known[member.tag]), tree))
            trees[element] = tree
        starts = known["initiating-event"].values()
        for each in (each for each in starts if each not in trees):
            warn(each, f"{each.get('name')!r} is left out: it has no event tree")
        return {each: trees[each] for each in starts if each in trees}

    def walked(self, flipped: int) -> dict[str, EventTree]:
        """By initiating event."""
        self._steps = self._paths = 0
        found = {each.get("name"): self._event_tree(each, flipped) for each in self._starts}
        for name, each in self._elements.items():
            if each not in self._entered and not self._walks:
                warn(each, f"the event tree {name!r} is left out: no initiating event leads to it")
        self._walks += 1
        return found

    def _event_tree(self, start: Element, flipped: int) -> EventTree:
        entered: dict[Element, None] = {}
        ends = list(self._walk(start, flipped, entered))
        self._entered |= entered.keys()
        columns = [x for each in entered for x in self._trees[each].functional_events.values()]
        place = {each: index for index, each in enumerate(columns)}
        routes = [Route(tuple((place[x], state) for x, state in p.forks), end) for end, p in ends]
        grouped: dict[str, dict[Hashable, list[_Path]]] = {}
        for index, (sequence, path) in enumerate(ends):
            # Paths that only collect numbers are taken to exclude each other.
            apart = path.factors and not path.formulas
            key = index if apart else tuple(mark for mark, _ in path.factors)
            grouped.setdefault(sequence, {}).setdefault(key, []).append(path)
        bare = {sequence for sequence, path in ends if not (path.formulas or path.factors)}
        for name in sorted(bare & {x for x, path in ends if path.formulas or path.factors}):
            message = f"a path to {name!r} collects nothing, so it is certain"
            warn(start, f"{message}; SCRAM differs: it leaves that path out")
        sequences = {
            name: tuple(self._share(paths, flipped) for paths in groups.values())
            for name, groups in grouped.items()
        }
        shares = (share for each in sequences.values() for share in each)
        events = tuple(dict.fromkeys(x for share in shares for x in share.system.components))
        return EventTree(
            self._starts[start].get("name"),
            tuple(each.get("name") for each in columns),
            tuple(routes),
            sequences,
            events,
            self._events.behaviours(events),
        )

    def _share(self, paths: Sequence[_Path], flipped: int) -> Share:
        """The sequence occurs if all the formulas of one of its paths hold."""
        system = Structure.all_of(
            Structure.any_of([self._formulas.of(*each) for each in path.formulas]) for path in paths
        )
        system = self._substituted(system, flipped)
        return Share(tuple(term for _, term in paths[0].factors), system)

    def _walk(
        self, start: Element, flipped: int, entered: dict[Element, None]
    ) -> Iterator[tuple[str, _Path]]:
        """Each path with its sequence, in the order of the file."""
        name, first = start.get("name"), self._starts[start]
        path = self._frequency(start, _Path(flipped, within=(first,)))
        entered[first] = None
        stack = [(self._trees[first], self._trees[first].start, path)]
        while stack:
            tree, branch, path = stack.pop()
            if not branch.children or branch.children[-1].tag not in _ENDS:
                raise branch.error(f"<{branch.tag}> must end in a <fork>, <sequence> or <branch>")
            *instructions, end = branch.children
            path, links = self._run(instructions, path, name)
            for link in links:
                raise link.error("only the definition of a sequence may link to an event tree")
            self._step(end, path)
            if end.tag == "fork":
                stack += reversed([(tree, *each) for each in _forked(end, tree, path)])
                continue
            end.allow("name")
            end.exactly(0)
            if end.tag == "branch":
                target = _named(end, tree.branches)
                stack.append((tree, target, path.entering(end, target)))
                continue
            sequence, before = self._sequence(end, tree), path.factors
            path, links = self._run(sequence.children, path, name)
            own = [((sequence, str(term)), term) for _, term in path.factors[len(before) :]]
            path = path._replace(factors=(*before, *own))
            for link in reversed(links):
                target = _named(link, self._elements)
                entered[target] = None
                onward = path.entering(link, target)._replace(states={})
                stack.append((self._trees[target], self._trees[target].start, onward))
            if not links:
                self._paths += 1
                yield end.get("name"), path

    def _frequency(self, start: Element, path: _Path) -> _Path:
        """An initiating event may hold the event or the parameter that stands for it."""
        for each in start.exactly(1) if start.children else ():
            if each.tag.startswith("consequence"):
                raise Unsupported(each, "an initiating event cannot be a consequence")
            if each.tag == "parameter":
                return self._with_factor(start, path, start.get("name"))
            return path._replace(formulas=((each, path.flipped),))
        return path

    def _sequence(self, reference: Element, tree: _Tree) -> Element:
        """The tree's own, or else that of the one other tree that has the name."""
        name = reference.get("name")
        if name not in tree.sequences:
            homes = [each for each in self._trees.values() if name in each.sequences]
            tree = homes[0] if len(homes) == 1 else tree
        return _named(reference, tree.sequences)

    def _step(self, element: Element, path: _Path) -> None:
        self._steps += 1
        if self._steps > MAX_STEPS or self._paths >= MAX_PATHS:
            limit = f"{MAX_PATHS:,} paths or {MAX_STEPS:,} steps"
            raise Unsupported(element, f"the event trees pass the limit of {limit}")
        if max(map(len, (path.formulas, path.factors, path.forks, path.within))) > MAX_LENGTH:
            raise Unsupported(element, f"a path passes the limit of {MAX_LENGTH:,} steps of a kind")

    def _run(
        self, instructions: Sequence[Element], path: _Path, start: str
    ) -> tuple[_Path, list[Element]]:
        """The path after the instructions, and their links."""
        links: list[Element] = []
        stack: list[tuple[Element, tuple[Element, ...]]] = [(x, ()) for x in reversed(instructions)]
        while stack:
            element, rules = stack.pop()
            self._step(element, path)
            tag, inner = element.tag, []
            if tag in _UNSUPPORTED:
                raise Unsupported(element, f"<{tag}> is not supported")
            if tag not in _INSTRUCTIONS:
                raise element.unexpected("an instruction", _INSTRUCTIONS)
            if tag != "set-house-event":
                element.allow(*["name"] * (tag in ("rule", "event-tree")))
            if tag == "event-tree":
                links.append(element)
            elif tag == "block":
                inner = element.children
            elif tag == "if":
                inner = self._chosen(element, Walk(start, path.states, self._possible))
            elif tag == "rule":
                rule = _named(element, self._rules)
                if rule in rules or len(rules) > MAX_LENGTH:
                    raise element.error(f"the rule {rule.get('name')!r} uses itself, or too many")
                inner, rules = rule.children, (*rules, rule)
            elif links:
                raise element.error(f"<{tag}> comes after a link, where it would have no effect")
            elif tag == "collect-formula":
                formula = element.exactly(1)[0], path.flipped
                path = path._replace(formulas=(*path.formulas, formula))
            elif tag == "collect-expression":
                path = self._with_factor(element, path, start)
            else:
                path = self._with_setting(element, path)
            stack += ((each, rules) for each in reversed(inner))
        return path, links

    def _chosen(self, element: Element, walk: Walk) -> list[Element]:
        if len(element.children) not in (2, 3):
            raise element.error("<if> must hold a condition and one or two instructions")
        condition, *choices = element.children
        value = self._expressions.of(condition, walk).value
        if value is None:
            raise Unsupported(condition, "the condition of an <if> must not change with time")
        return choices[:1] if value else choices[1:]

    def _with_factor(self, element: Element, path: _Path, start: str) -> _Path:
        self._step(element, path)
        term = self._expressions.of(element.exactly(1)[0], Walk(start, path.states, self._possible))
        if term.value is not None and term.value < 0:
            raise element.error(f"a collected expression must not be negative; got {term}")
        return path._replace(factors=(*path.factors, (self._steps, term)))

    def _with_setting(self, element: Element, path: _Path) -> _Path:
        direction = "forward"
        if "direction" in element.attributes:
            direction = element.get("direction", "forward", "backward", "both")
        setting = self._formulas.setting
        flipped = setting(element, path.flipped)
        if direction != "forward":
            path = path._replace(formulas=tuple((x, setting(element, y)) for x, y in path.formulas))
        return path if direction == "backward" else path._replace(flipped=flipped)


def _forked(fork: Element, tree: _Tree, path: _Path) -> Iterator[tuple[Element, _Path]]:
    fork.allow("functional-event")
    event, name = (
        _named(fork, tree.functional_events, "functional-event"),
        fork.get("functional-event"),
    )
    if name in path.states:
        raise fork.error(f"the path forks at {name!r} a second time")
    if not fork.children:
        raise fork.error("<fork> needs one or more paths")
    seen = set()
    for each in fork.children:
        if each.tag != "path":
            raise each.unexpected("a path", ["path"])
        each.allow("state")
        state = each.get("state")
        if state in seen:
            raise each.error(f"the fork has two paths for the state {state[:60]!r}")
        seen.add(state)
        states = {**path.states, name: state}
        yield each, path._replace(forks=(*path.forks, (event, state)), states=states)
