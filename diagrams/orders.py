"""Orders of a module's leaves. No one rule suits all models, so the build tries several."""

from collections.abc import Callable, Iterator

from relsym.diagrams.modules import Module, depth_first

# The two adaptive rules cost about leaves × operands.
_MOST_ADAPTIVE_WORK = 3_000_000


def _by_tree_size(module: Module, sign: int) -> list[int]:
    """Depth first, with the operands of each gate sorted by their size as a tree."""
    size = dict.fromkeys([0, *module.leaves], 1.0)
    for number, gate in module.gates.items():
        size[number] = sum(size[literal >> 1] for literal in gate.literals)

    def operands(number: int) -> list[int]:
        literals = module.gates[number].literals if number in module.gates else ()
        return sorted(literals, key=lambda literal: sign * size[literal >> 1])

    return [each for each in depth_first(module.top, operands) if each and each not in module.gates]


def smallest_first(module: Module) -> list[int]:
    return _by_tree_size(module, 1)


def largest_first(module: Module) -> list[int]:
    return _by_tree_size(module, -1)


def fewest_new_leaves(module: Module) -> list[int]:
    """Depth first, always into the operand that has the fewest leaves still to place."""
    under = {0: 0} | {leaf: 1 << index for index, leaf in enumerate(module.leaves)}
    for number, gate in module.gates.items():
        under[number] = 0
        for literal in gate.literals:
            under[number] |= under[literal >> 1]
    order, unplaced = [], under[module.top]

    def operands(number: int) -> Iterator[int]:
        waiting = module.gates[number].literals if number in module.gates else ()
        while new := {x: n for x in waiting if (n := (under[x >> 1] & unplaced).bit_count())}:
            waiting = tuple(new)
            yield min(new, key=new.__getitem__)

    for number in depth_first(module.top, operands):
        if number not in module.gates:
            order.append(number)
            unplaced &= ~under[number]
    return order


def most_influential(module: Module) -> list[int]:
    """Minato's rule: share a weight down from the top, take the heaviest leaf out, and repeat."""
    operands = {n: [each >> 1 for each in gate.literals] for n, gate in module.gates.items()}
    unplaced, order, gone = dict.fromkeys(module.leaves), [], {0}
    while unplaced:
        for number, below in list(operands.items()):
            if not gone.isdisjoint(below):
                operands[number] = [each for each in below if each not in gone]
                if not operands[number]:
                    gone.add(number)
                    del operands[number]
        weight = dict.fromkeys([*operands, *unplaced], 0.0) | {module.top: 1.0}
        for number, below in reversed(operands.items()):
            share = weight[number] / len(below)
            for each in below:
                weight[each] += share
        order.append(max(unplaced, key=weight.__getitem__))
        del unplaced[order[-1]]
        gone = {order[-1]}
    return order


def rules(module: Module) -> list[Callable[[Module], list[int]]]:
    """The rules worth trying on this module, the most promising first."""
    if len(module.gates) == 1:
        return [smallest_first]
    operands = sum(len(gate.literals) for gate in module.gates.values())
    if operands * len(module.leaves) > _MOST_ADAPTIVE_WORK:
        return [smallest_first, largest_first]
    return [most_influential, fewest_new_leaves, largest_first]
