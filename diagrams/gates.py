"""The diagram of one module, built gate by gate under whichever order of its leaves does well."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from relsym.diagrams import library, orders
from relsym.diagrams.budget import Budget
from relsym.diagrams.frontier import NetworkDiagram, network_diagram
from relsym.diagrams.logic import Node
from relsym.diagrams.modules import Module, depth_first
from relsym.diagrams.table import Rows

# Each order gets a try within each of these sizes before the leader is given the whole budget.
_TRIALS = (40_000, 600_000, 3_000_000)
# An order goes first in the next round if it got further by this share of the gates.
_LEAD_THAT_COUNTS = 0.03


class _Signed(NamedTuple):
    """A function or its negation. Negating in the library would copy every node."""

    function: Any
    negated: bool

    def plain(self) -> Any:
        return ~self.function if self.negated else self.function

    def both(self, other: "_Signed") -> "_Signed":
        if self.negated and other.negated:
            return _Signed(self.function | other.function, True)
        if self.negated or other.negated:
            barred, needed = (self, other) if self.negated else (other, self)
            return _Signed(barred.function.imp_strict(needed.function), False)
        return _Signed(self.function & other.function, False)

    def either(self, other: "_Signed") -> "_Signed":
        return _Signed(self.function ^ other.function, self.negated != other.negated)


class _Attempt:
    """One try at a module, which ends in `MemoryError` if it outgrows its size."""

    def __init__(self, order: Sequence[int], size: int, budget: Budget, *, last: bool) -> None:
        self.size, self.budget, self.last = size, budget, last
        # A trial stops before the library collects garbage, whose timing would vary its outcome.
        capacity = size if last else size + size // 4 + 200_000
        self.manager = library.new_manager(len(order), capacity, size)
        self.built = {0: _Signed(self.manager.false(), False)}
        for level, leaf in enumerate(order):
            self.built[leaf] = _Signed(self.manager.var(level), False)
        self.share_done = 0.0

    def run(self, module: Module, networks: Mapping[int, NetworkDiagram]) -> Rows:
        uses = Counter(each >> 1 for gate in module.gates.values() for each in gate.literals)
        for index, (number, gate) in enumerate(module.gates.items()):
            self.share_done = index / len(module.gates)
            self.budget.report(
                f"building the decision diagram: gate {index + 1:,} of {len(module.gates):,}",
                self.manager.approx_num_inner_nodes,
            )
            operands = []
            for literal in gate.literals:
                uses[literal >> 1] -= 1
                take = self.built.__getitem__ if uses[literal >> 1] else self.built.pop
                function, negated = take(literal >> 1)
                operands.append(_Signed(function, negated != literal & 1))
            self.built[number] = self._gate(gate, operands, networks.get(number))
        self.budget.report("reading out the decision diagram")
        top = self.built[module.top]
        rows = library.export(self.manager, [top.function])
        return rows.negated() if top.negated else rows

    def _check(self) -> None:
        self.budget.report()
        manager = self.manager
        if not self.last and (manager.approx_num_inner_nodes() > self.size or manager.gc_count()):
            raise MemoryError

    def _gate(self, gate: Node, operands: list[_Signed], network: NetworkDiagram | None) -> _Signed:
        if network:
            tests = [operands[element].plain() for element in network.elements]
            terminals = self.manager.false(), self.manager.true()

            def decide(level: int, high: Any, low: Any) -> Any:
                return tests[level].ite(high, low)

            return _Signed(library.fold(network.rows, terminals, decide, self.budget)[0], False)
        # From the deepest up, each step only adds nodes on top of what is there.
        operands.sort(key=lambda each: -(each.function.node_level() or 0))
        if gate.operator == "atleast":
            return _Signed(self._at_least(gate.detail, operands), False)
        result = operands[0]
        for operand in operands[1:]:
            result = result.both(operand) if gate.operator == "and" else result.either(operand)
            self._check()
        return result

    def _at_least(self, needed: int, operands: list[_Signed]) -> Any:
        reaches = [self.manager.true()] + [self.manager.false()] * needed
        for seen, (function, negated) in enumerate(operands, 1):
            fewest = max(1, needed - (len(operands) - seen))
            for count in range(min(seen, needed), fewest - 1, -1):
                branches = reaches[count - 1], reaches[count]
                reaches[count] = function.ite(*(branches[::-1] if negated else branches))
            self._check()
        return reaches[needed]


def _along_networks(module: Module, networks: Mapping[int, NetworkDiagram]) -> list[int]:
    def operands(number: int) -> Sequence[int]:
        literals = module.gates[number].literals if number in module.gates else ()
        if number not in networks:
            return sorted(literals, key=lambda literal: literal >> 1 not in networks)
        return [*(literals[element] for element in networks[number].elements), *literals]

    return [each for each in depth_first(module.top, operands) if each and each not in module.gates]


def module_diagram(module: Module, budget: Budget) -> tuple[list[int], Rows]:
    """The leaves by level, and the diagram. An order that swells is dropped for another."""
    networks = {
        number: network_diagram(gate.detail, frozenset(), budget)
        for number, gate in module.gates.items()
        if gate.operator == "network"
    }
    rules = [lambda _: _along_networks(module, networks)] if networks else orders.rules(module)
    found: dict[Any, list[int]] = {}
    reached = dict.fromkeys(rules, 0.0)
    least = sum(len(gate.literals) for gate in module.gates.values())
    least += sum(len(network.rows.level) for network in networks.values())
    for size in [*(each for each in _TRIALS if least < each < budget.max_nodes), budget.max_nodes]:
        last = size == budget.max_nodes
        ranked = sorted(rules, key=lambda each: -round(reached[each] / _LEAD_THAT_COUNTS))
        for rule in ranked[:1] if last and size > _TRIALS[-1] else ranked:
            if rule not in found:
                found[rule] = rule(module)
            attempt = _Attempt(found[rule], size, budget, last=last)
            try:
                return found[rule], attempt.run(module, networks)
            except MemoryError:
                reached[rule] = attempt.share_done
            budget.report("trying another order of the components")
            del attempt
    raise budget.exceeded()
