"""Running a structure's circuits through the compiled loop.

`p` and `q` list a float or an array for each component. Either may be None, for one minus the
other; give both when each is known more accurately than that.
"""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from relsym import _arguments
from relsym.diagrams import TooLargeError, diagram, sifted_diagram
from relsym.diagrams.build import is_free_of_negation, kept_with_structure
from relsym.diagrams.circuit import Quantity, circuit
from relsym.generated.structure.walk import Program
from relsym.models.structure import Structure

Side: TypeAlias = Sequence[Any] | None

# On a diagram this large, importances at one point are quicker by a circuit made for that point.
_LARGE = 100_000
# From this many points on, it pays to shrink the diagram first.
_MANY_POINTS = 500_000


@kept_with_structure
def program(s: Structure, sifted: bool, *wanted: Quantity) -> Program | None:
    """None if the importances outgrow the budget, though the diagram itself does not."""
    whole = sifted_diagram(s) if sifted else diagram(s)
    try:
        return Program(*circuit(whole, wanted))
    except TooLargeError:
        if "birnbaum" not in wanted:
            raise
        return None


def _run(s: Structure, compiled: Program, p: Side, q: Side) -> Any:
    rows = compiled(p, q)
    if rows is None:
        for argument, side in (("p", p), ("q", q)):
            for name, value in zip(s.components, side or (), strict=False):
                _arguments.probability(f"{argument}[{name!r}]", value)
    return rows


def _point_by_point(s: Structure, wanted: Sequence[Quantity], p: Side, q: Side) -> Any:
    shape = np.broadcast_shapes(*{np.shape(each) for each in (*(p or ()), *(q or ()))})
    size = sum(1 if each.endswith("reliability") else len(s.components) for each in wanted)
    result = np.empty((size, *shape))
    for index in np.ndindex(shape):
        sides = [
            side and [float(np.broadcast_to(x, shape)[index]) for x in side] for side in (p, q)
        ]
        at = evaluate(s, ["rows"], *sides).reshape(2, -1)
        result[:, *index] = Program(*circuit(diagram(s), wanted, at))(sides[0], sides[1])
    return result


def evaluate(s: Structure, wanted: Sequence[Quantity], p: Side, q: Side) -> Any:
    """The outputs of the `wanted` quantities, one after another along the first axis."""
    arrays = [each for side in (p, q) for each in side or () if not isinstance(each, float)]
    points = max((each.size for each in arrays), default=1)
    one_off = points == 1 and "birnbaum" in wanted and len(diagram(s)) > _LARGE
    compiled = None if one_off else program(s, points >= _MANY_POINTS, *wanted)
    return _run(s, compiled, p, q) if compiled else _point_by_point(s, wanted, p, q)


def decisive(s: Structure) -> Quantity:
    """Without negations that is Birnbaum's importance, which can be had from a larger diagram."""
    return "birnbaum" if is_free_of_negation(s) else "decisive"


def weighted_sum(rows: Any, weights: Sequence[Any]) -> Any:
    """Σ rows[i]·weights[i], where a zero row outweighs an infinite weight."""
    with np.errstate(invalid="ignore", over="ignore"):
        terms = (
            np.where(row == 0, 0.0, row * each) for row, each in zip(rows, weights, strict=True)
        )
        return sum(terms, np.zeros(rows.shape[1:]))
