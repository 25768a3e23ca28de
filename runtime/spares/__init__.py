"""Availability with spare parts: three restocking policies, and the stock and costs they lead to.

Examples
--------
>>> from relsym import spares
>>> rates = spares.death_rates(1e-3, needed=2, installed=3, spares=1, standby="hot")
>>> round(spares.periodic(rates, period=100).unavailability, 12)
0.000837052761
"""

from relsym.formats.tables.parts import read_parts
from relsym.models.parts import Part
from relsym.spares._costs import BestPeriod, BestReorderLevel, best_period, best_reorder_level
from relsym.spares._kit import Curve, Kit, kit
from relsym.spares._policies import (
    PassageBounds,
    Restocking,
    emergency,
    passage_bounds,
    periodic,
    reorder_level,
)
from relsym.spares._stock import death_rates, smallest_stock

__all__ = [
    "BestPeriod",
    "BestReorderLevel",
    "Curve",
    "Kit",
    "Part",
    "PassageBounds",
    "Restocking",
    "best_period",
    "best_reorder_level",
    "death_rates",
    "emergency",
    "kit",
    "passage_bounds",
    "periodic",
    "read_parts",
    "reorder_level",
    "smallest_stock",
]
