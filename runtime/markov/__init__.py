"""Numbers from Markov chains: state probabilities, availability and the time to failure.

Every function takes a `relsym.MarkovChain` and a mapping from its parameters' names to numbers or
arrays. Parameters and times broadcast against each other, so a sweep is one call. Nothing is
formed as a difference, so tiny probabilities keep their digits however stiff the chain is.

The values at a time, their means and the reliability also take a `PhasedChain`.

Examples
--------
>>> from relsym import MarkovChain, markov
>>> pair = MarkovChain.repairable(units=2)
>>> f"{markov.unavailability(pair, {'lambda': 1e-9, 'mu': 0.1}):.9e}"
'1.999999960e-16'
"""

from relsym.markov._availability import (
    availability,
    expected_down_time,
    expected_up_time,
    failure_frequency,
    mean_availability,
    mean_down_time,
    mean_failure_frequency,
    mean_unavailability,
    mean_up_time,
    probabilities,
    steady_state,
    unavailability,
)
from relsym.markov._lifetime import lifetime, mttf, reliability, unreliability
from relsym.markov._series import RepairableSeries, series
from relsym.models.markov_phases import Phase, PhasedChain

__all__ = [
    "Phase",
    "PhasedChain",
    "RepairableSeries",
    "availability",
    "expected_down_time",
    "expected_up_time",
    "failure_frequency",
    "lifetime",
    "mean_availability",
    "mean_down_time",
    "mean_failure_frequency",
    "mean_unavailability",
    "mean_up_time",
    "mttf",
    "probabilities",
    "reliability",
    "series",
    "steady_state",
    "unavailability",
    "unreliability",
]
