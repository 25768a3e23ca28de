"""How much each event of a dynamic fault tree matters."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import scalar_or_array
from relsym.dynamic._plan import Parameters, Values, plan_of
from relsym.dynamic._program import Forced
from relsym.generated.structure import measures as kernels
from relsym.models.dynamic import DynamicTree
from relsym.structure._components import ByComponent, ByMeasure
from relsym.structure._importance import measures
from relsym.structure._walk import evaluate

Sides = tuple[Any, Any]


def _rise(before: Sides, after: Sides) -> Any:
    """Of a probability of failure, from the smaller of that and its complement."""
    return np.where(before[1] + after[1] < 1, after[1] - before[1], before[0] - after[0])


def importance(tree: DynamicTree, parameters: Parameters, t: ArrayLike) -> ByMeasure:
    """Five measures of every event at time `t`; for a static tree, those of a structure.

    Returns
    -------
    dict
        ``{measure: {event: value}}``. With Q the unreliability, Q₁ its value if the event is failed
        from the start, and Q₀ its value if the event never fails by itself:

        - ``birnbaum``: Q₁ − Q₀, which is negative if an early failure averts the top event.
        - ``criticality`` and ``fussell_vesely``: (Q − Q₀)/Q.
        - ``raw``: Q₁/Q.
        - ``rrw``: Q/Q₀.

    Examples
    --------
    >>> from relsym.dynamic import parse
    >>> found = importance(parse("toplevel S; S pand A B; A lambda=1; B lambda=1;"), {}, 1)
    >>> {name: round(value, 4) for name, value in found["raw"].items()}
    {'A': 3.164, 'B': 0.0}
    """
    plan, values, t = plan_of(tree), Values(tree, parameters), _arguments.time("t", t)
    shape = _arguments.common_shape({"the parameters": values.shape, "t": np.shape(t)})
    known: dict[Any, Sides] = {}

    def sides(part: str, forced: Forced | None = None) -> Sides:
        if (life := plan.life_of(part, values, forced)) not in known:
            known[life] = life.sf(t) + np.zeros(shape), life.cdf(t) + np.zeros(shape)
        return tuple(map(scalar_or_array, known[life]))

    def risk(changed: dict[str, Sides]) -> Any:
        p, q = zip(*(usual | changed).values(), strict=True)
        return evaluate(plan.structure, ["unreliability"], p, q)[0]

    usual = {part: sides(part) for part in plan.structure.components}
    of_parts = measures(plan.structure, *map(list, zip(*usual.values(), strict=True)))
    holders: dict[int, list[str]] = {}
    for part in usual:
        for event in plan.events[part]:
            holders.setdefault(event, []).append(part)
    found, whole = ByMeasure({key: ByComponent() for key in of_parts}), risk({})
    for name, event in plan.graph.events.items():
        parts = holders.get(event, [])
        if len(parts) == 1 and plan.plain_event(parts[0]):
            own = [column[parts[0]] for column in of_parts.values()]
        else:
            never, at_once = ({x: sides(x, Forced(event, y)) for x in parts} for y in (False, True))
            # The parts that hold one event belong to cases that exclude each other.
            slope, share = (
                sum((of_parts["birnbaum"][x] * _rise(never[x], other[x]) for x in parts), 0 * whole)
                for other in (at_once, usual)
            )
            # The kernel takes Q − Q₀ as a product of a probability and a slope.
            factors = np.abs(share), np.copysign(1.0, share)
            with np.errstate(all="ignore"):
                ratios = kernels.importance(*factors, whole, risk(never), risk(at_once))
            own = [slope, ratios[0], np.copy(ratios[0]), *ratios[1:]]
        for column, value in zip(found.values(), own, strict=True):
            column[name] = scalar_or_array(value)
    return found
