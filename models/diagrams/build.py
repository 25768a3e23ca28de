"""From a structure to its diagram, which is kept for as long as the structure lives."""

from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from relsym.models.diagrams import library
from relsym.models.diagrams.budget import Budget, watched
from relsym.models.diagrams.frontier import network_diagram
from relsym.models.diagrams.gates import module_diagram
from relsym.models.diagrams.logic import TRUE, Logic, Node
from relsym.models.diagrams.modules import Module, module_at, split
from relsym.models.diagrams.table import FAILS, TERMINALS, WORKS, Diagram, Rows, indices
from relsym.models.structure import Gate, Structure, from_gates, require_structure

Kept = TypeVar("Kept")


def kept_with_structure(compute: Callable[..., Kept]) -> Callable[..., Kept]:
    """Remember ``compute(s, ...)`` until `s` is collected. The result must not refer to `s`."""
    kept: WeakKeyDictionary[Structure, dict[Any, Kept]] = WeakKeyDictionary()

    @wraps(compute)
    def recall(s: Structure, *options: Any) -> Kept:
        known = kept.setdefault(require_structure(s), {})
        if options not in known:
            known[options] = compute(s, *options)
        return known[options]

    return recall


class _Part(NamedTuple):
    order: list[int]
    """Node numbers of the leaves, by level."""
    rows: Rows


def _chain(literals: tuple[int, ...]) -> _Part:
    """An ``and`` of independent leaves."""
    count = len(literals)
    onward = [WORKS, *range(TERMINALS, count + 1)]
    branches = [
        (FAILS, x) if each & 1 else (x, FAILS)
        for each, x in zip(literals[::-1], onward, strict=True)
    ]
    high, low = indices([(FAILS, FAILS), (WORKS, WORKS), *branches]).T
    level = indices([-1, -1, *reversed(range(count))])
    return _Part([each >> 1 for each in literals], Rows(level, high, low, indices([count + 1])))


def _lone_network(gate: Node, budget: Budget) -> _Part:
    """A network of independent leaves, whose sweep is its diagram."""
    perfect = frozenset(index for index, each in enumerate(gate.literals) if each == TRUE)
    elements, rows = network_diagram(gate.detail, perfect, budget)
    tested = [gate.literals[element] for element in elements]
    negated = np.array([*(each & 1 for each in tested), 0], bool)[rows.level]
    high, low = np.where(negated, rows.low, rows.high), np.where(negated, rows.high, rows.low)
    level = indices([*(np.cumsum([each != TRUE for each in tested]) - 1), -1])[rows.level]
    order = dict.fromkeys(each >> 1 for each in (*tested, *gate.literals) if each != TRUE)
    return _Part(list(order), Rows(level, high, low, rows.roots))


def _part(module: Module, budget: Budget) -> _Part:
    gate = module.gates[module.top]
    varying = len(gate.literals) - gate.literals.count(TRUE) * (gate.operator == "network")
    if len(module.gates) == 1 and varying == len(module.leaves):
        if gate.operator == "and":
            return _chain(gate.literals)
        if gate.operator == "network":
            return _lone_network(gate, budget)
    return _Part(*module_diagram(module, budget))


def _parts(modules: list[Module], budget: Budget) -> list[_Part]:
    """Modules of one shape, such as a thousand two-out-of-three votes, are built once."""
    by_shape: dict[Any, _Part] = {}
    parts, nodes = [], 0
    for module in modules:
        numbers = [0, *module.leaves, *module.gates]
        local = {number: index for index, number in enumerate(numbers)}
        shape = tuple(
            Node(kind, tuple([2 * local[each >> 1] + (each & 1) for each in literals]), detail)
            for kind, literals, detail in module.gates.values()
        )
        key = len(module.leaves), shape
        if key not in by_shape:
            gates = dict(enumerate(shape, len(module.leaves) + 1))
            by_shape[key] = _part(Module(gates, list(range(1, len(module.leaves) + 1))), budget)
        order, rows = by_shape[key]
        parts.append(_Part([numbers[each] for each in order], rows))
        nodes += len(rows.level) - TERMINALS
        budget.require(nodes)
    return parts


def _joined(components: int, modules: list[Module], parts: list[_Part]) -> Diagram:
    variable_of = {module.top: components + index for index, module in enumerate(modules)}
    order = [variable_of.get(leaf, leaf - 1) for part in parts for leaf in part.order]
    # Components that no gate uses take the last levels of the system.
    order += sorted(set(range(components)).difference(order))
    starts = np.cumsum([0, *(len(part.order) for part in parts)])
    starts[-1] = len(order)
    sizes = [len(part.rows.level) - TERMINALS for part in parts]
    offsets = indices(np.cumsum([0, *sizes[:-1]]))
    level, high, low = (
        np.concatenate([part.rows[column][TERMINALS:] for part in parts]) for column in range(3)
    )
    shift = np.repeat(offsets, sizes)
    roots = np.concatenate([part.rows.roots for part in parts])
    return Diagram(
        components,
        indices(np.r_[-1, -1, level + np.repeat(starts[:-1], sizes)]),
        indices(np.r_[FAILS, WORKS, high + shift * (high >= TERMINALS)]),
        indices(np.r_[FAILS, WORKS, low + shift * (low >= TERMINALS)]),
        indices(roots + offsets * (roots >= TERMINALS)),
        indices(order),
        indices(starts),
    )


def _build(s: Structure, *, modular: bool) -> Diagram:
    def work(budget: Budget) -> Diagram:
        logic = Logic(s)
        if not logic.nodes[logic.top >> 1].literals:
            logic.top = logic.add(Node("and", (logic.top,)))
        modules = split(logic) if modular else [module_at(logic, logic.top >> 1, set())]
        parts = _parts(modules, budget)
        if logic.top & 1:
            parts[-1] = _Part(parts[-1].order, parts[-1].rows.negated())
        return _joined(len(s.components), modules, parts)

    return watched(work, len(s.components))


@kept_with_structure
def diagram(s: Structure) -> Diagram:
    """The diagrams of the independent modules of `s`."""
    return _build(s, modular=True)


@kept_with_structure
def flat_diagram(s: Structure) -> Diagram:
    """One diagram, all of whose variables are components."""
    return _build(s, modular=False)


@kept_with_structure
def is_free_of_negation(s: Structure) -> bool:
    """Whether each way down to a component passes an even number of ``not`` and no ``xor``."""
    plain, negated = 1, 2
    senses = [0] * (len(s.gates) - 1) + [plain]
    for row, gate in reversed(list(enumerate(s.gates))):
        sense = senses[row]
        if gate.operator == "xor" or (gate.operator == "component" and sense & negated):
            return False
        if gate.operator == "not" and sense != plain | negated:
            sense ^= plain | negated
        for operand in gate.operands:
            senses[operand] |= sense
    return True


@kept_with_structure
def is_monotone(s: Structure) -> bool:
    """Whether mending a component can never make the system fail.

    Examples
    --------
    >>> from relsym import Structure, structure
    >>> structure.is_monotone(Structure.parse("a | (~a & b)"))
    True
    >>> structure.is_monotone(Structure.parse("a ^ b"))
    False
    """
    if is_free_of_negation(s):
        return True
    flat = flat_diagram(s)

    def work(budget: Budget) -> bool:
        manager = library.new_manager(len(flat.order), 2 * len(flat) + budget.max_nodes, len(flat))

        def join(level: int, high: Any, low: Any) -> Any:
            if high is None or low is None or not low.imp(high).valid():
                return None
            return manager.var(level).ite(high, low)

        terminals = manager.false(), manager.true()
        return library.fold(flat.rows, terminals, join, budget)[0] is not None

    return watched(work, flat.components)


def without_networks(s: Structure) -> Structure:
    """The same structure, with ``and`` and ``or`` gates for the diagram of each network."""
    gates: list[Gate] = []
    row_of: list[int] = []

    def add(gate: Gate) -> int:
        gates.append(gate)
        return len(gates) - 1

    def expand(network: Gate, budget: Budget) -> int:
        elements, rows = network_diagram(network.detail, frozenset(), budget)
        never, always = (add(Gate("constant", (), value)) for value in (False, True))

        def join(level: int, high: int, low: int) -> int:
            test = network.operands[elements[level]]
            through = test if high == always else add(Gate("and", (test, high)))
            return through if low == never else add(Gate("or", (through, low)))

        (root,) = library.fold(rows, (never, always), join, budget)
        return add(gates[root]._replace(label=network.label or gates[root].label))

    def work(budget: Budget) -> Structure:
        for gate in s.gates:
            gate = gate._replace(operands=tuple(row_of[row] for row in gate.operands))
            row_of.append(expand(gate, budget) if gate.operator == "network" else add(gate))
        return from_gates(gates, s.components)

    return watched(work, 0) if any(gate.operator == "network" for gate in s.gates) else s
