"""From a structure to its diagram, which is kept for as long as the structure lives."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from relsym.diagrams import library
from relsym.diagrams.budget import Budget, watched
from relsym.diagrams.frontier import network_diagram
from relsym.diagrams.gates import module_diagram
from relsym.diagrams.logic import TRUE, Logic, Node
from relsym.diagrams.modules import Module, module_at, split
from relsym.diagrams.table import (
    FAILS,
    TERMINALS,
    WORKS,
    Diagram,
    Part,
    Rows,
    indices,
    joined,
)
from relsym.models.garbage import collection_paused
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


def _chain(literals: tuple[int, ...]) -> Part:
    """An ``and`` of independent leaves."""
    count = len(literals)
    onward = [WORKS, *range(TERMINALS, count + 1)]
    branches = [
        (FAILS, x) if each & 1 else (x, FAILS)
        for each, x in zip(literals[::-1], onward, strict=True)
    ]
    high, low = indices([(FAILS, FAILS), (WORKS, WORKS), *branches]).T
    level = indices([-1, -1, *reversed(range(count))])
    return Part([each >> 1 for each in literals], Rows(level, high, low, indices([count + 1])))


def _lone_network(gate: Node, budget: Budget) -> Part:
    """A network of independent leaves, whose sweep is its diagram."""
    perfect = frozenset(index for index, each in enumerate(gate.literals) if each == TRUE)
    elements, rows = network_diagram(gate.detail, perfect, budget)
    tested = [gate.literals[element] for element in elements]
    negated = np.array([*(each & 1 for each in tested), 0], bool)[rows.level]
    high, low = np.where(negated, rows.low, rows.high), np.where(negated, rows.high, rows.low)
    level = indices([*(np.cumsum([each != TRUE for each in tested]) - 1), -1])[rows.level]
    order = dict.fromkeys(each >> 1 for each in (*tested, *gate.literals) if each != TRUE)
    return Part(list(order), Rows(level, high, low, rows.roots))


def _part(module: Module, budget: Budget) -> Part:
    gate = module.gates[module.top]
    varying = len(gate.literals) - gate.literals.count(TRUE) * (gate.operator == "network")
    if len(module.gates) == 1 and varying == len(module.leaves):
        if gate.operator == "and":
            return _chain(gate.literals)
        if gate.operator == "network":
            return _lone_network(gate, budget)
    return Part(*module_diagram(module, budget))


def _parts(modules: list[Module], budget: Budget) -> list[Part]:
    """Modules of one shape, such as a thousand two-out-of-three votes, are built once."""
    by_shape: dict[Any, Part] = {}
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
        parts.append(Part([numbers[each] for each in order], rows))
        nodes += len(rows.level) - TERMINALS
        budget.require(nodes)
    return parts


def _numbered(components: int, modules: list[Module], parts: list[Part]) -> Diagram:
    """Join parts whose leaves are still nodes of the logic."""
    variable_of = {module.top: components + index for index, module in enumerate(modules)}
    orders = [[variable_of.get(leaf, leaf - 1) for leaf in part.order] for part in parts]
    # Components that no gate uses take the last levels of the system.
    orders[-1] += sorted(set(range(components)).difference(*orders))
    return joined(
        components,
        [Part(*each) for each in zip(orders, (part.rows for part in parts), strict=True)],
    )


@collection_paused()
def _build(s: Structure, *, modular: bool) -> Diagram:
    def work(budget: Budget) -> Diagram:
        logic = Logic(s)
        if not logic.nodes[logic.top >> 1].literals:
            logic.top = logic.add(Node("and", (logic.top,)))
        modules = split(logic) if modular else [module_at(logic, logic.top >> 1, set())]
        whole = _numbered(len(s.components), modules, _parts(modules, budget))
        # A module that works when all components do rises with them, if the structure does.
        failed = ~np.array(whole.states([True] * whole.components))
        failed[-1] = logic.top & 1
        return whole.negating(failed)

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
