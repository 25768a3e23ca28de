"""The time that a pure death process takes to pass its levels, as SymPy expressions.

`rates` lists the death rates from the first level to the last. They may repeat.
"""

from relsym.derivations.passage.polynomials import bounds
from relsym.derivations.passage.solution import (
    density,
    distribution,
    down_time,
    mean,
    survival,
    variance,
)

__all__ = ["bounds", "density", "distribution", "down_time", "mean", "survival", "variance"]
