"""What a package built from a Markov model offers.

Its functions run the subtraction-free solver and never a closed form, which is 0/0 where rates
meet or vanish, and cancels at short times.
"""

import json
import math
from typing import NamedTuple

from relsym.derivations.framework.page import Page
from relsym.models.markov import MarkovChain
from relsym.models.markov_table import (
    DOWN,
    FREQUENCY,
    MEAN,
    MEAN_DOWN_TIME,
    MEAN_UP_TIME,
    UP,
    VARIANCE,
    tabulate,
)
from relsym.models.rates import TIME

_LINE = 90


class _Function(NamedTuple):
    name: str
    solver: str
    method: str
    row: int | None
    """None for every state's probability."""
    averaged: bool = False

    @property
    def timed(self) -> bool:
        return self.method == "transient"


_FUNCTIONS = {
    _Function("reliability", "until_failure", "transient", UP): (
        "The probability that the system does not go down at all up to time t."
    ),
    _Function("unreliability", "until_failure", "transient", DOWN): (
        "The probability that the system has gone down by time t."
    ),
    _Function("density", "until_failure", "transient", FREQUENCY): (
        "The density of the time to the first failure."
    ),
    _Function("mttf", "until_failure", "moments", MEAN): "The mean time to the first failure.",
    _Function("variance", "until_failure", "moments", VARIANCE): (
        "The variance of the time to the first failure."
    ),
    _Function("probabilities", "whole", "transient", None): (
        "The probability of each state at time t."
    ),
    _Function("steady_state", "whole", "long_run", None): "The limit of each state's probability.",
    _Function("availability", "whole", "transient", UP): (
        "The probability that the system is up at time t; by default in the long run."
    ),
    _Function("unavailability", "whole", "transient", DOWN): (
        "The probability that the system is down at time t; by default in the long run."
    ),
    _Function("failure_frequency", "whole", "transient", FREQUENCY): (
        "The expected number of failures in a unit of time, at t; by default in the long run."
    ),
    _Function("mean_availability", "whole", "transient", UP, averaged=True): (
        "The expected share of the time from 0 to t in which the system is up."
    ),
    _Function("mean_unavailability", "whole", "transient", DOWN, averaged=True): (
        "The expected share of the time from 0 to t in which the system is down."
    ),
    _Function("mean_up_time", "whole", "long_run", MEAN_UP_TIME): (
        "The mean time from a repair of the system to its next failure."
    ),
    _Function("mean_down_time", "whole", "long_run", MEAN_DOWN_TIME): (
        "The mean time from a failure of the system to its repair."
    ),
}
_STEADY_BY_DEFAULT = ("availability", "unavailability", "failure_frequency")


def _as_json(chain: MarkovChain) -> str:
    tables = {"whole": tabulate(chain), "until_failure": tabulate(chain, until_failure=True)}
    rates = [
        (f"transition {each}: the rate {each.rate.text!r}", each.rate.postfix(chain.parameters))
        for each in tables["whole"].examples
    ]
    solvers = {name: table.solver_arguments for name, table in tables.items()}
    return json.dumps({"parameters": chain.parameters, "rates": rates, **solvers})


def in_lines(data: str) -> list[str]:
    return [data[start : start + _LINE] for start in range(0, len(data), _LINE)]


def export_solver(page: Page, chain: MarkovChain, defaults: dict[str, float]) -> None:
    page.algorithm(
        "markov/model",
        chain=in_lines(_as_json(chain)),
        states=len(chain.states),
        parameters=len(chain.parameters),
        functions=list(_FUNCTIONS),
    )
    for function, doc in _FUNCTIONS.items():
        outputs = list(map(str, chain.states)) if function.row is None else None
        page.export(function.name, [TIME] * function.timed + list(chain.parameters), doc, outputs)
        page.default(function.name, defaults)
    for name in _STEADY_BY_DEFAULT:
        page.default(name, {TIME: math.inf})
