"""Formulas from Markov chains, as SymPy expressions in the parameters' names and the time `t`.

Examples
--------
>>> from relsym import MarkovChain
>>> from relsym.derivations import markov
>>> markov.mttf(MarkovChain.repairable(units=2, standby="cold"))
(2*lambda + mu)/lambda**2
"""

from relsym.derivations.markov.checks import balances, solves
from relsym.derivations.markov.kolmogorov import equations, generator, symbols, t
from relsym.derivations.markov.long_run import (
    derivatives,
    mean_down_time,
    mean_up_time,
    mttf,
    steady_state,
    variance,
)
from relsym.derivations.markov.model import for_model
from relsym.derivations.markov.transform import NoClosedForm
from relsym.derivations.markov.transient import (
    availability,
    failure_frequency,
    probabilities,
    reliability,
    unavailability,
    unreliability,
)

__all__ = [
    "NoClosedForm",
    "availability",
    "balances",
    "derivatives",
    "equations",
    "failure_frequency",
    "for_model",
    "generator",
    "mean_down_time",
    "mean_up_time",
    "mttf",
    "probabilities",
    "reliability",
    "solves",
    "steady_state",
    "symbols",
    "t",
    "unavailability",
    "unreliability",
    "variance",
]
