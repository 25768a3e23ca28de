"""Delete terms, recovery rules and exchange events."""

from collections.abc import Iterable, Sequence
from itertools import permutations
from typing import NamedTuple

from relsym.diagrams.build import is_free_of_negation
from relsym.diagrams.minimal import fold_sets, minimal_sets
from relsym.formats.openpsa.definitions import Namespace, descendants, warn
from relsym.formats.openpsa.elements import Element
from relsym.formats.openpsa.formulas import Formulas
from relsym.models.structure import Structure

MAX_STEPS = 2_000_000

_PARTS = ("hypothesis", "source", "target")
_TYPES = ("delete-terms", "recovery-rule", "exchange-event")
_ALWAYS = Structure.constant(True)

_Family = dict[frozenset[str], Structure]
"""Cut sets, by those of their members that an exchange names. The value holds when the other
members of one of them do."""


class _Exchange(NamedTuple):
    """A substitution with a source. It has no Boolean meaning, and acts on minimal cut sets."""

    element: Element
    hypothesis: Structure
    source: frozenset[str]
    target: frozenset[str] | None
    """None discards the cut set."""

    def applies(self, cut: frozenset[str]) -> bool:
        return not self.hypothesis.works(set(self.hypothesis.components) - cut)


class Substitutions:
    def __init__(self, elements: Iterable[Element], events: Namespace, formulas: Formulas) -> None:
        self._events, self._formulas = events, formulas
        self._constraints: list[tuple[Element, Structure]] = []
        self._exchanges: list[_Exchange] = []
        self._warned = False
        for element in elements:
            self._read(element)
        # A second rule on what the first has changed would make their order matter.
        for one, other in permutations(self._exchanges, 2):
            added = one.target or frozenset()
            shared = (one.source | added).intersection(other.hypothesis.components)
            for name in sorted(shared | added & other.source):
                raise one.element.error(
                    f"this substitution changes {name!r}, on which that of line "
                    f"{other.element.line} acts, so the result would depend on their order"
                )

    def _read(self, element: Element) -> None:
        element.allow("name", "type")
        if "type" in element.attributes:
            element.get("type", *_TYPES)
        parts: dict[str, Element] = {}
        for each in element.children:
            if each.tag not in _PARTS:
                raise each.unexpected("part of a substitution", _PARTS)
            if parts.setdefault(each.tag, each) is not each:
                raise each.error(f"a substitution has only one <{each.tag}>")
        if not all(tag in parts and parts[tag].children for tag in ("hypothesis", "target")):
            raise element.error("a substitution needs a <hypothesis> and a <target>")
        (hypothesis,), targets = parts["hypothesis"].exactly(1), parts["target"].children
        sources = parts["source"].children if "source" in parts else []
        constant = targets[0].truth() if [x.tag for x in targets] == ["constant"] else None
        for each in (*sources, *(targets if constant is None else ())):
            if each.tag != "basic-event":
                raise each.unexpected("a source or a target", ["basic-event"])
        if not sources:
            unmet = Structure.any_of([self._formulas.of(each) for each in targets])
            self._constraints.append((hypothesis, unmet))
            return
        premise = self._formulas.of(hypothesis)
        self._plain_events([each for each in descendants(hypothesis) if "name" in each.attributes])
        added = self._plain_events(targets if constant is None else [])
        target = None if constant is False else added
        self._exchanges.append(_Exchange(element, premise, self._plain_events(sources), target))

    def _plain_events(self, references: Sequence[Element]) -> frozenset[str]:
        found = {each: self._events.resolve(each, "", "basic-event") for each in references}
        for reference, event in found.items():
            if event.group is not None:
                message = f"{event.name!r} is in a common-cause group, so no cut set holds it"
                raise reference.error(f"{message} for a substitution with a source to act on")
        return frozenset(event.name for event in found.values())

    def applied(self, system: Structure, flipped: int) -> Structure:
        """The system after all substitutions, with the house events of `flipped` changed."""
        if self._constraints:
            # The top event needs each hypothesis to imply its target.
            broken = [~self._formulas.of(x, flipped) & unmet for x, unmet in self._constraints]
            system = Structure.any_of([system, *broken])
        return self._exchanged(system) if self._exchanges else system

    def _exchanged(self, system: Structure) -> Structure:
        cuts = self._cuts(system)
        changed = {cut: self._rewritten(cut) for cut in cuts}
        if all(new == cut for cut, new in changed.items()):
            return system
        if not self._warned and not is_free_of_negation(system):
            self._warned = True
            message = "a substitution with a source acts on minimal cut sets, which hold no"
            warn(self._exchanges[0].element, f"{message} successes; those are left out")
        kept = {cut: new for cut, new in changed.items() if new is not None}
        terms = (Structure.all_of([*sorted(new), cuts[cut]]) for cut, new in kept.items())
        return Structure.any_of(terms).dual()

    def _rewritten(self, cut: frozenset[str]) -> frozenset[str] | None:
        acting = [each for each in self._exchanges if each.applies(cut)]
        if any(each.target is None for each in acting):
            return None
        left = cut.difference(*(each.source for each in acting))
        return left.union(*(each.target or () for each in acting))

    def _cuts(self, system: Structure) -> _Family:
        """From the diagram of the cut sets, so that billions of them need no listing."""
        named = {x for each in self._exchanges for x in (*each.source, *each.hypothesis.components)}
        steps, none = 0, frozenset[str]()

        def join(own: _Family, high: _Family, low: _Family) -> _Family:
            nonlocal steps
            steps += len(own) * len(high) + len(low)
            if steps > MAX_STEPS:
                message = f"rewriting the cut sets passes the limit of {MAX_STEPS:,} steps"
                raise self._exchanges[0].element.error(message)
            found = dict(low)
            for first, one in own.items():
                for second, other in high.items():
                    both = Structure.all_of([x for x in (one, other) if x is not _ALWAYS] or [one])
                    key = first | second
                    found[key] = found[key] | both if key in found else both
            return found

        leaves = [
            {frozenset([name]): _ALWAYS} if name in named else {none: Structure.component(name)}
            for name in system.components
        ]
        sets = minimal_sets(system, True)
        return fold_sets(sets, ({}, {none: _ALWAYS}), leaves, join)[sets.root]
