"""Standby redundancy: a working unit and spares that take over in turn. Each is a `Lifetime`.

Examples
--------
>>> from relsym import standby
>>> pumps = standby.warm(rate=1e-3, standby_rate=1e-4, spares=2)
>>> round(pumps.sf(1000), 6), round(pumps.mean(), 1)
(0.901195, 2742.4)
"""

from relsym.standby._gains import failure_gain, mean_gain
from relsym.standby._groups import cold, hot, k_out_of_n, switched, warm
from relsym.standby._lasting import lasting_switches
from relsym.standby._pair import pair
from relsym.standby._sequence import sequence

__all__ = [
    "cold",
    "failure_gain",
    "hot",
    "k_out_of_n",
    "lasting_switches",
    "mean_gain",
    "pair",
    "sequence",
    "switched",
    "warm",
]
