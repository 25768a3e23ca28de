"""Fitting lifetimes to failures and failure-free periods.

`mle` gives the most likely law. `posterior` gives the whole uncertainty of its parameters, its
MTTF and its reliability, from which come lower limits, requirements and comparisons.
"""

from relsym.formats.tables.lifedata import read
from relsym.lifedata._decisions import Decision, check_requirement, compare, probability_greater
from relsym.lifedata._estimate import Estimate
from relsym.lifedata._families import FAMILIES
from relsym.lifedata._fit import Fit, mle
from relsym.lifedata._posterior import Posterior, posterior
from relsym.lifedata._priors import PRIORS
from relsym.models.lifedata import LifeData

__all__ = [
    "FAMILIES",
    "PRIORS",
    "Decision",
    "Estimate",
    "Fit",
    "LifeData",
    "Posterior",
    "check_requirement",
    "compare",
    "mle",
    "posterior",
    "probability_greater",
    "read",
]
