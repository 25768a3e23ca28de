"""Standby redundancy, derived by adding one spare at a time.

`add_spare` is the textbook's recurrence. `hot`, `cold`, `warm` and `switched` mirror
`relsym.standby` and return the survival for a whole number of spares, as a function of `t`.
"""

from relsym.derivations.standby.recurrence import add_spare, cold, hot, switched, t, warm

__all__ = ["add_spare", "cold", "hot", "switched", "t", "warm"]
