"""One decision diagram of a structure, in which each independent module's levels are adjacent.

Only then can it be cut into its parts in series and in parallel. An order that is chosen to make a
flat diagram small interleaves them.
"""

from collections.abc import Generator, Sequence
from typing import Any

from relsym.confidence._shape import Node, Shape
from relsym.diagrams import diagram, flat_diagram
from relsym.diagrams.table import FAILS, TERMINALS, WORKS, Diagram, Part
from relsym.models.structure import Structure

# A module is copied for each node that tests it. Past this many nodes any order will do.
MOST_NODES = 200_000


def shape_of(structure: Structure, type_of: Sequence[int]) -> Shape:
    """`type_of` gives the type of each component."""
    modular = diagram(structure)
    chosen = modular if _size(modular) <= MOST_NODES else flat_diagram(structure)
    parts, components = list(chosen.parts()), chosen.components
    order, pending = [], [components + len(parts) - 1]
    while pending:
        if (variable := pending.pop()) < components:
            order.append(variable)
        else:
            pending += parts[variable - components].order[::-1]
    nodes, root = _substituted(parts, components, {each: i for i, each in enumerate(order)})
    return Shape(nodes, root, [type_of[component] for component in order])


def _size(modular: Diagram) -> int:
    sizes = [1] * modular.components
    for order, rows in modular.parts():
        sizes.append(sum(sizes[order[level]] for level in rows.level[TERMINALS:].tolist()))
    return sizes[-1]


def _substituted(
    parts: list[Part], components: int, level_of: dict[int, int]
) -> tuple[list[Node], int]:
    """The nodes, children first, and the root."""
    unique: dict[Node, int] = {}

    def copy(part: Part, works: int, fails: int) -> Generator[tuple[Part, int, int], int, int]:
        """A module that leads on to these two nodes. It yields each inner module to be copied."""
        image = [fails, works]
        columns = (each[TERMINALS:].tolist() for each in part.rows[:3])
        for level, high, low in zip(*columns, strict=True):
            variable, high, low = part.order[level], image[high], image[low]
            if high == low:
                image.append(high)
            elif variable < components:
                node = level_of[variable], high, low
                image.append(unique.setdefault(node, len(unique) + TERMINALS))
            else:
                image.append((yield parts[variable - components], high, low))
        return image[part.rows.roots[0]]

    # Modules may nest deeper than Python's stack.
    open_copies = [copy(parts[-1], WORKS, FAILS)]
    root: Any = None
    while open_copies:
        try:
            open_copies.append(copy(*open_copies[-1].send(root)))
            root = None
        except StopIteration as finished:
            open_copies.pop()
            root = finished.value
    return list(unique), root
