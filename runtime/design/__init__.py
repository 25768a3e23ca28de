"""Design tools: how many spares, where to put them, when to replace, and what a system earns.

Examples
--------
>>> from relsym import design
>>> design.fewest_spares(rate=0.5, t=8, target=0.95)
8
"""

from relsym.design._allocation import Allocation, allocate_redundancy, cheapest_kit, spare_kit
from relsym.design._capacity import Shortfall, capacity_shortfall
from relsym.design._economics import efficiency, profitable_life
from relsym.design._empirical import EmpiricalRates, empirical_rates
from relsym.design._replacement import Replacement, replacement_age, replacement_interval
from relsym.design._series import duplication, series_bounds, unit_reliability
from relsym.design._targets import fewest_parallel_spares, fewest_spares

__all__ = [
    "Allocation",
    "EmpiricalRates",
    "Replacement",
    "Shortfall",
    "allocate_redundancy",
    "capacity_shortfall",
    "cheapest_kit",
    "duplication",
    "efficiency",
    "empirical_rates",
    "fewest_parallel_spares",
    "fewest_spares",
    "profitable_life",
    "replacement_age",
    "replacement_interval",
    "series_bounds",
    "spare_kit",
    "unit_reliability",
]
