"""Fitting lifetimes to failures and failure-free periods.

`mle` gives the most likely law. `posterior` gives the whole uncertainty of its parameters, its
MTTF and its reliability, from which come lower limits, requirements and comparisons.
`weibayes` gives the classical limit for a known shape, and `rank` chooses among families.
"""

from relsym.formats.tables.lifedata import read
from relsym.lifedata._classical import weibayes
from relsym.lifedata._decisions import Decision, check_requirement, compare, probability_greater
from relsym.lifedata._estimate import Estimate
from relsym.lifedata._families import FAMILIES
from relsym.lifedata._fit import Fit
from relsym.lifedata._mle import Ranking, mle, rank
from relsym.lifedata._modes import ModesFit
from relsym.lifedata._posterior import Posterior, posterior
from relsym.lifedata._priors import PRIORS
from relsym.lifedata._trimming import trimmed
from relsym.models.lifedata import LifeData

__all__ = [
    "FAMILIES",
    "PRIORS",
    "Decision",
    "Estimate",
    "Fit",
    "LifeData",
    "ModesFit",
    "Posterior",
    "Ranking",
    "check_requirement",
    "compare",
    "mle",
    "posterior",
    "probability_greater",
    "rank",
    "read",
    "trimmed",
    "weibayes",
]
