"""When a system works, as a Boolean function of which of its components work."""

import operator
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from relsym.models.errors import InputError
from relsym.models.garbage import collection_paused
from relsym.models.network import Network, read_network

Operand: TypeAlias = "Structure | str"


class Gate(NamedTuple):
    """One row of `Structure.gates`.

    ============ ==========================================================
    operator     detail
    ============ ==========================================================
    component    its name
    constant     True or False
    and, or, not None
    xor          None; it holds when an odd number of its operands do
    atleast      how many operands must hold
    network      a `Network`, whose elements are the operands in order
    ============ ==========================================================
    """

    operator: str
    operands: tuple[int, ...]
    """Earlier rows."""
    detail: Any = None
    label: str = ""


class Structure:
    """The condition under which a system works. It is immutable, hashable and picklable.

    Build one with `parse`, `from_paths`, `from_cuts` or `from_network`, or from parts with
    ``&``, ``|``, ``^``, ``~`` and the gate constructors. A name stands for a component wherever a
    structure is expected. Parts may be shared and nested to any depth.

    Examples
    --------
    >>> s = Structure.parse("pump & (left | right)")
    >>> s.components
    ('pump', 'left', 'right')
    >>> s == "pump" & Structure.any_of(["left", "right"])
    True
    >>> s.works({"pump", "right"})
    True
    """

    _operator: str
    _operands: tuple["Structure", ...]
    _detail: Any
    _label: str
    _declared: tuple[str, ...]

    def __init__(self, *_: object, **__: object) -> None:
        raise TypeError("build a Structure with Structure.parse or another of its class methods")

    @staticmethod
    def parse(text: str) -> "Structure":
        """Read an expression such as ``"a & (b | ~c) & atleast(2, x, y, z)"``.

        From the tightest to the loosest, the operators are ``~`` (not), ``&``, ``^`` (exclusive
        or) and ``|``. There are also ``atleast``, ``atmost``, ``exactly``, ``true`` and ``false``.
        Quote a name that holds anything but letters, digits, ``_``, ``-`` and ``.``.
        """
        from relsym.models.structure_text import parse

        with collection_paused():
            return parse(text, Structure)

    @staticmethod
    @collection_paused()
    def from_paths(paths: Iterable[Iterable[str]]) -> "Structure":
        """The system works if all the components of some path work."""
        return Structure.any_of(map(Structure.all_of, _sets(paths, "path")))

    @staticmethod
    @collection_paused()
    def from_cuts(cuts: Iterable[Iterable[str]]) -> "Structure":
        """The system fails if all the components of some cut fail."""
        return Structure.all_of(map(Structure.any_of, _sets(cuts, "cut")))

    @staticmethod
    @collection_paused()
    def from_network(
        edges: Any,
        source: Hashable,
        target: Hashable,
        directed: bool | None = None,
        nodes: Mapping[Hashable, str] | Iterable[Hashable] = (),
    ) -> "Structure":
        """The system works if working links and nodes lead from `source` to `target`.

        Parameters
        ----------
        edges
            A mapping from each link's name to its two ends, or a networkx graph. An edge of a
            graph is named by its ``name`` attribute, or else ``"u-v"``; a name of None makes a
            link that never fails. Links of one name fail together.
        directed
            Whether links lead only from their first end to their second. By default they do not,
            unless `edges` is a directed graph.
        nodes
            The nodes that can fail, or a mapping from each to the name of its component.
        """
        network, names = read_network(edges, source, target, directed, nodes)
        parts = (Structure.constant(True) if name is None else name for name in names)
        return _gate("network", _structures(parts), network)

    @staticmethod
    def component(name: str) -> "Structure":
        """A system of one component."""
        if not isinstance(name, str) or not name.strip():
            raise InputError(f"a component's name must be non-empty text; got {repr(name)[:60]}")
        return _gate("component", (), str(name))

    @staticmethod
    def constant(works: bool) -> "Structure":
        """A system that always works, or never does."""
        if not isinstance(works, Hashable) or works not in (True, False):
            raise InputError(f"a constant must be True or False; got {repr(works)[:60]}")
        return _gate("constant", (), bool(works))

    @staticmethod
    def all_of(parts: Iterable[Operand]) -> "Structure":
        """Series: works if every part does."""
        return _associative("and", parts, True)

    @staticmethod
    def any_of(parts: Iterable[Operand]) -> "Structure":
        """Parallel: works if some part does."""
        return _associative("or", parts, False)

    @staticmethod
    def odd_of(parts: Iterable[Operand]) -> "Structure":
        """Exclusive or: works if an odd number of the parts do."""
        return _associative("xor", parts, False)

    @staticmethod
    def at_least(count: int, parts: Iterable[Operand]) -> "Structure":
        """Works if `count` or more of the parts do. A part given twice counts twice."""
        operands = _structures(parts)
        needed = _count(count, len(operands))
        return _gate("atleast", operands, needed) if operands else Structure.constant(True)

    @staticmethod
    def between(least: int, most: int, parts: Iterable[Operand]) -> "Structure":
        """Works if from `least` to `most` of the parts do."""
        operands = _structures(parts)
        most = _count(most, len(operands))
        enough = Structure.at_least(_count(least, most), operands)
        if most == len(operands):
            return enough
        not_too_many = ~Structure.at_least(most + 1, operands)
        return enough & not_too_many if least else not_too_many

    def __and__(self, other: Operand) -> "Structure":
        return Structure.all_of([self, other])

    def __rand__(self, other: Operand) -> "Structure":
        return Structure.all_of([other, self])

    def __or__(self, other: Operand) -> "Structure":
        return Structure.any_of([self, other])

    def __ror__(self, other: Operand) -> "Structure":
        return Structure.any_of([other, self])

    def __xor__(self, other: Operand) -> "Structure":
        return Structure.odd_of([self, other])

    def __rxor__(self, other: Operand) -> "Structure":
        return Structure.odd_of([other, self])

    def __invert__(self) -> "Structure":
        return _gate("not", (self,))

    def __bool__(self) -> bool:
        raise TypeError("a Structure has no truth value: combine with &, | and ~, or call works()")

    def labelled(self, label: str) -> "Structure":
        """The same structure, with a name for its top gate in drawings and files."""
        return _gate(self._operator, self._operands, self._detail, str(label), self._declared)

    def with_components(self, names: Iterable[str]) -> "Structure":
        """The same structure, with `names` first in `components` even if no gate uses them."""
        declared = tuple(each._detail for each in map(Structure.component, _listed(names, "names")))
        return _gate(
            self._operator, self._operands, self._detail, self._label, declared + self._declared
        )

    @collection_paused()
    def dual(self) -> "Structure":
        """Swap working with failing, of the components and of the system.

        The dual of a fault tree, in which a name means that the component has failed, is the
        structure of its system, and the other way round.
        """
        built: list[Structure] = []
        for kind, rows, detail, label in self.gates:
            operands = tuple(built[row] for row in rows)
            if kind == "network":
                gate = ~_gate(kind, tuple(~each for each in operands), detail)
            elif kind == "xor" and len(operands) % 2 == 0:
                gate = ~_gate(kind, operands)
            elif kind == "atleast":
                needed = len(operands) - detail + 1
                possible = needed <= len(operands)
                gate = _gate(kind, operands, needed) if possible else Structure.constant(False)
            else:
                swapped = {"and": "or", "or": "and"}.get(kind, kind)
                gate = _gate(swapped, operands, not detail if kind == "constant" else detail)
            built.append(gate.labelled(label) if label else gate)
        return built[-1].with_components(self.components)

    def works(self, working: Iterable[str] | Mapping[str, bool]) -> bool:
        """Whether the system works when just these components do, or those that map to True."""
        states: Any = working
        if hasattr(states, "items"):
            # A pandas Series may hold names, or map them to states.
            pairs = list(states.items())
            if isinstance(states, Mapping) or not any(isinstance(x, str) for _, x in pairs):
                working = [name for name, state in pairs if state]
        up = set(_listed(working, "working"))
        holds: list[bool] = []
        for kind, rows, detail, _ in self.gates:
            values = [holds[row] for row in rows]
            if kind == "network":
                holds.append(detail.connects(values))
            elif kind in ("component", "constant"):
                holds.append(detail in up if kind == "component" else detail)
            elif kind in ("not", "xor"):
                holds.append(sum(values) % 2 == (kind == "xor"))
            else:
                holds.append(sum(values) >= {"and": len(rows), "or": 1}.get(kind, detail))
        return holds[-1]

    @property
    def gates(self) -> tuple[Gate, ...]:
        """Every distinct gate once, after its operands. The last is the whole system."""
        return self._flat[0]

    @property
    def components(self) -> tuple[str, ...]:
        """The components' names, in the order of their first appearance."""
        return self._flat[1]

    @cached_property
    @collection_paused()
    def _flat(self) -> tuple[tuple[Gate, ...], tuple[str, ...]]:
        gates: list[Gate] = []
        names: list[str] = list(self._declared)
        row_of_object: dict[int, int] = {}
        row_of_content: dict[tuple[Any, ...], int] = {}
        stack = [(self, iter(self._operands))]
        while stack:
            part, pending = stack[-1]
            for operand in pending:
                if id(operand) not in row_of_object:
                    names += operand._declared
                    stack.append((operand, iter(operand._operands)))
                    break
            else:
                stack.pop()
                rows = tuple([row_of_object[id(each)] for each in part._operands])
                content = (part._operator, rows, part._detail)
                row = row_of_object[id(part)] = row_of_content.setdefault(content, len(gates))
                if row == len(gates):
                    gates.append(Gate(*content, part._label))
                    if part._operator == "component":
                        names.append(part._detail)
        return tuple(gates), tuple(dict.fromkeys(names))

    @cached_property
    def _content(self) -> tuple[Any, ...]:
        columns = (tuple(map(operator.itemgetter(place), self.gates)) for place in range(3))
        return *columns, self.components

    @cached_property
    def _hash(self) -> int:
        return hash(self._content)

    def __eq__(self, other: object) -> bool:
        """Whether the two have the same gates and components. Labels do not count."""
        return self._content == other._content if isinstance(other, Structure) else NotImplemented

    def __hash__(self) -> int:
        return self._hash

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Structure cannot be changed")

    def __reduce__(self) -> tuple[Any, ...]:
        return from_gates, (self.gates, self.components)

    def __str__(self) -> str:
        from relsym.models.structure_text import as_text

        return as_text(self)

    def __repr__(self) -> str:
        from relsym.models.structure_text import as_repr

        return as_repr(self)

    def _repr_html_(self) -> str:
        from relsym.models.structure_text import as_html

        return as_html(self)


@collection_paused()
def from_gates(gates: Sequence[Gate], components: Sequence[str] = ()) -> Structure:
    """The structure that has these `Structure.gates`."""
    built: list[Structure] = []
    for kind, rows, detail, label in gates:
        built.append(_gate(kind, tuple(built[row] for row in rows), detail, label))
    return built[-1].with_components(components)


def require_structure(value: object) -> Structure:
    if not isinstance(value, Structure):
        hint = "; Structure.parse reads an expression" if isinstance(value, str) else ""
        raise InputError(f"s must be a Structure; got {repr(value)[:60]}{hint}")
    return value


def _gate(
    kind: str,
    operands: tuple[Structure, ...],
    detail: str | int | Network | None = None,
    label: str = "",
    declared: tuple[str, ...] = (),
) -> Structure:
    gate = object.__new__(Structure)
    gate.__dict__.update(
        _operator=kind, _operands=operands, _detail=detail, _label=label, _declared=declared
    )
    return gate


def _listed(items: Any, what: str) -> list[Any]:
    if type(items) in (list, tuple):
        return list(items)
    if isinstance(items, str | bytes) or not isinstance(items, Iterable):
        raise InputError(f"{what} must be a list; got {repr(items)[:60]}")
    # Sets have no order of their own, and results must not vary from run to run.
    if isinstance(items, set | frozenset):
        return sorted(
            items, key=lambda x: sorted(map(str, x)) if type(x) is frozenset else [str(x)]
        )
    return list(items)


def _structures(parts: Iterable[Operand]) -> tuple[Structure, ...]:
    listed = _listed(parts, "the parts of a gate")
    return tuple([x if isinstance(x, Structure) else Structure.component(x) for x in listed])


def _associative(kind: str, parts: Iterable[Operand], of_none: bool) -> Structure:
    operands = _structures(parts)
    if len(operands) > 1:
        return _gate(kind, operands)
    return operands[0] if operands else Structure.constant(of_none)


def _sets(sets: Iterable[Iterable[str]], what: str) -> list[list[str]]:
    listed = [_listed(each, f"each {what}") for each in _listed(sets, f"{what}s")]
    if not listed or not all(listed):
        raise InputError(f"{what}s must be one or more lists, each of one or more components")
    return listed


def _count(count: Any, most: int) -> int:
    whole = hasattr(count, "__index__") and not isinstance(count, bool)
    if not whole or not 0 <= count <= most:
        raise InputError(f"the count must be a whole number from 0 to {most}; got {count!r}")
    return operator.index(count)
