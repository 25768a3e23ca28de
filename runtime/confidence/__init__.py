"""Confidence bounds on a system's reliability from tests of its units.

`system_bound` takes pass/fail tests and `timed_bound` takes timed ones, for any monotone structure.
`parallel_bound` is the closed form for units in parallel, and `availability_bound` is for units
that are repaired. `coverage` gives the true confidence of a method, and `demonstration_time` the
length of test that shows a target.
"""

from relsym.confidence._availability import AvailabilityBound, availability_bound
from relsym.confidence._bound import Bound
from relsym.confidence._coverage import coverage
from relsym.confidence._parallel import parallel_bound, substituted_bound
from relsym.confidence._pass_fail import system_bound
from relsym.confidence._timed import demonstration_time, timed_bound

__all__ = [
    "AvailabilityBound",
    "Bound",
    "availability_bound",
    "coverage",
    "demonstration_time",
    "parallel_bound",
    "substituted_bound",
    "system_bound",
    "timed_bound",
]
