"""A safe bracket for a structure that is too large to search.

Its safe end lets every node of the decision diagram spend on its own, at a price. Its other end is
the best of a few local ascents.
"""

import math

import numpy as np

from relsym.confidence._bound import Bracket, Chances, Effort
from relsym.confidence._shape import Shape
from relsym.confidence._units import Units
from relsym.generated.confidence.search import discounted_failure, unit_chances

CELLS = 512
MOST_STARTS = 4
STEPS = 40
# The price of the whole budget stays low enough that its discount cannot underflow.
PRICES = (1e-3, 300.0)


def relaxed(shape: Shape, units: Units, effort: Effort, work: float) -> Bracket:
    fails = _ceiling(shape, units)
    bracket = Bracket(Chances(1 - fails, fails), Chances(1.0, 0.0), {})
    generator = np.random.default_rng(0)
    count = len(shape.positions)
    starts = work / (STEPS * (2e3 * len(shape.nodes) + 2e4 * count))
    for start in range(max(1, min(MOST_STARTS, int(starts)))):
        shares = generator.dirichlet(np.full(count, 0.2)) + 1e-6 if start else np.ones(count)
        for _ in range(STEPS if starts >= 1 else 1 + int(STEPS * starts)):
            shares = shares / shares.sum()
            bought = [
                units.hazards_bought(kind, np.array([spent]))
                for kind, spent in zip(shape.positions, shares * units.budget, strict=True)
            ]
            values, rises = np.array(bought)[:, :, 0].T
            hazards = dict(zip(shape.positions, values.tolist(), strict=True))
            bracket = bracket.narrowed(Bracket(bracket.safe, shape.chances(hazards), hazards))
            # At a stationary point every type that spends gains alike, so the shares stand still.
            gains = np.minimum(rises, 1e300) * list(shape.sensitivities(hazards).values())
            if not shares @ gains > 0:
                break
            shares = np.maximum(shares * np.maximum(gains, 0) / (shares @ gains), 1e-12)
        effort.report(bracket.gap)
    return bracket


def _ceiling(shape: Shape, units: Units) -> float:
    from scipy.optimize import minimize_scalar

    edges = np.concatenate([[0.0], np.geomspace(1e-6, 1, CELLS)])
    rows = {kind: row for row, kind in enumerate(shape.positions)}
    failing = np.array(
        [
            unit_chances(units.hazards_bought(kind, edges[1:] * units.budget)[0])[1]
            for kind in shape.positions
        ]
    )
    # Positions of one type are let differ, and each pays its part of the type's cost.
    spent = np.outer([1 / count for count in shape.positions.values()], edges[:-1])
    table = [(rows[shape.level_types[level]], high, low) for level, high, low in shape.nodes]
    variable, high, low = np.array([(-1, 0, 0), (-1, 1, 1), *table], np.int32).T.copy()

    def ceiling(price: float) -> float:
        discounted = discounted_failure(variable, high, low, failing, np.exp(-price * spent))
        return (discounted + 1e-305) * math.exp(price)

    least = minimize_scalar(
        lambda power: math.log(ceiling(math.exp(power))),
        bounds=np.log(PRICES),
        options={"xatol": 0.02},
    )
    return min(1.0, min(math.exp(least.fun), ceiling(0.0)) * (1 + 1e-12))
