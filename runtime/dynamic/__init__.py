"""Dynamic fault trees: spares, priorities, dependencies and sequences.

Static parts go to a decision diagram, and each dynamic module becomes a Markov chain. Parameters
and times broadcast against each other, so a sweep is one call.

Examples
--------
>>> from relsym import dynamic
>>> from relsym.dynamic import DynamicTree, Event, Gate
>>> tree = DynamicTree("no flow", {
...     "no flow": Gate("or", "left", "right"),
...     "left": Gate("spare", "pump 1", "reserve"),
...     "right": Gate("spare", "pump 2", "reserve"),
...     "pump 1": Event("lambda"),
...     "pump 2": Event("lambda"),
...     "reserve": Event("lambda", dormancy=0),
... })
>>> dynamic.mttf(tree, {"lambda": [0.01, 0.001]}).round(9).tolist()
[100.0, 1000.0]
"""

from relsym.diagrams import TooLargeError
from relsym.dynamic._importance import importance
from relsym.dynamic._measures import (
    Bounds,
    lifetime,
    modules,
    mttf,
    mttf_bounds,
    order_matters,
    parse,
    reliability,
    unreliability,
    unreliability_bounds,
)
from relsym.dynamic._settings import exploring
from relsym.dynamic._states import OrderMattersError
from relsym.models.dynamic import DynamicTree, Modules
from relsym.models.dynamic_elements import Event, Gate

__all__ = [
    "Bounds",
    "DynamicTree",
    "Event",
    "Gate",
    "Modules",
    "OrderMattersError",
    "TooLargeError",
    "exploring",
    "importance",
    "lifetime",
    "modules",
    "mttf",
    "mttf_bounds",
    "order_matters",
    "parse",
    "reliability",
    "unreliability",
    "unreliability_bounds",
]
