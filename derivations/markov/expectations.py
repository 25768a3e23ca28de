"""What the functions of a package built from a Markov model must return.

They run the compiled solver. A build holds them against the page's closed forms, and against plain
linear algebra, which reaches the chains and the measures that have none.
"""

import math
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import expm_multiply
from sympy import Expr, S

from relsym.derivations.framework.evaluation import settled
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.values import exact, items
from relsym.derivations.markov import kolmogorov
from relsym.models.markov import MarkovChain
from relsym.models.rates import TIME

MOST_STATES_IN_THE_LONG_RUN = 1500
TOLERANCE = 1e-9
# A limit is the transform at this s, in units of the fastest rate. What is then smaller than its
# root has vanished, and what is larger than one over that is infinite.
_TINY = 1e-120
_WITH_TIME = ("probabilities", "reliability")


def _limit(value: Any) -> Any:
    return np.select([value < math.sqrt(_TINY), value > 1 / math.sqrt(_TINY)], [0, np.inf], value)


class _InDoubles:
    """The chain at one set of parameters, with time in units of its fastest state's mean stay."""

    def __init__(self, chain: MarkovChain, rates: Mapping[tuple[Any, Any], float]) -> None:
        number = {state: index for index, state in enumerate(chain.states)}
        ends = np.array([[number[a], number[b]] for a, b in rates if a != b], int).reshape(-1, 2)
        values = [rate for (a, b), rate in rates.items() if a != b]
        whole = sparse.csr_array((values, (ends[:, 0], ends[:, 1])), (len(number),) * 2, float)
        self.pace = float(whole.sum(axis=1).max()) or 1.0
        self.down = np.array([each in chain.failed for each in chain.states], float)
        self.up = 1 - self.down
        self.rates = {False: whole / self.pace, True: sparse.diags(self.up) @ whole / self.pace}
        self.initial = np.array([*map(float, kolmogorov.initial_distribution(chain).values())])

    def flow(self, held: Any, into: Any) -> float:
        return float((held * (1 - into)) @ (self.rates[False] @ into))

    def at(self, t: float, stopped: bool = False) -> tuple[Any, Any]:
        """The distribution at `t`, and its mean up to then."""
        rates, size = sparse.csr_array(self.rates[stopped]), len(self.initial)
        generator = (rates - sparse.diags(rates.sum(axis=1))).T * (t * self.pace)
        nothing = sparse.csr_array((size, size))
        both = sparse.bmat([[generator, None], [sparse.identity(size), nothing]], format="csr")
        found = expm_multiply(both, np.concatenate([self.initial, np.zeros(size)]))
        return found[:size], found[size:]

    def resolvent(self, stopped: bool) -> Callable[[Any], Any]:
        """x ↦ x (s − Q)⁻¹, by an elimination that takes each pivot as a sum."""
        rates = self.rates[stopped].toarray()
        size = len(rates)
        lost, pivots = np.full(size, _TINY), np.empty(size)
        for k in range(size):
            pivots[k] = lost[k] + rates[k, k + 1 :].sum()
            feeding = k + 1 + np.flatnonzero(rates[k + 1 :, k])
            lost[feeding] += rates[feeding, k] * (lost[k] / pivots[k])
            rates[feeding, k + 1 :] += np.outer(rates[feeding, k], rates[k, k + 1 :] / pivots[k])

        def solve(start: Any) -> Any:
            held = start.copy()
            for k in range(size):
                held[k + 1 :] += held[k] * (rates[k, k + 1 :] / pivots[k])
            for k in reversed(range(size)):
                held[k] = (held[k] + held[k + 1 :] @ rates[k + 1 :, k]) / pivots[k]
            return held

        return solve

    def _shares(self, held: Any) -> dict[str, Any]:
        return {
            "probabilities": held,
            "availability": held @ self.up,
            "unavailability": held @ self.down,
            "failure_frequency": self.flow(held, self.down) * self.pace,
        }

    def transient(self, t: float) -> dict[str, Any]:
        (held, mean), (stopped, _) = self.at(t), self.at(t, stopped=True)
        return self._shares(held) | {
            "mean_availability": mean @ self.up,
            "mean_unavailability": mean @ self.down,
            "reliability": stopped @ self.up,
            "unreliability": stopped @ self.down,
            "density": self.flow(stopped, self.down) * self.pace,
        }

    @cached_property
    def long_run(self) -> dict[str, Any]:
        spent = self.resolvent(False)(self.initial)
        found = self._shares(spent * _TINY)
        found["steady_state"] = found["probabilities"]
        for name, side in (("mean_up_time", self.up), ("mean_down_time", self.down)):
            periods = self.initial @ side + self.flow(spent, side)
            found[name] = _limit(spent @ side / periods) / self.pace if periods else 0
        solve = self.resolvent(True)
        before = solve(self.initial)
        mean = _limit(before @ self.up)
        variance = mean if np.isinf(mean) else 2 * solve(before * self.up) @ self.up - mean**2
        return found | {"mttf": mean / self.pace, "variance": variance / self.pace**2}


def expect_solver(page: Page, chain: MarkovChain, point: Mapping[str, Expr]) -> None:
    """Say what each export returns at `point`, where every rate is positive."""
    symbols = kolmogorov.symbols(chain)
    values = {symbols[name]: each for name, each in point.items()}
    rates = {pair: float(x.xreplace(values)) for pair, x in kolmogorov.arrows(chain).items()}
    model = _InDoubles(chain, rates)
    steady = {name: float(each) for name, each in point.items()} | {TIME: math.inf}
    times = [steady | {TIME: each / model.pace} for each in (0.7, 40)]
    at_times: dict[float, dict[str, Any]] = {}

    def algebra(name: str) -> Callable[[Mapping[str, float]], Any]:
        def value(at: Mapping[str, float]) -> Any:
            if at[TIME] not in at_times:
                is_limit = math.isinf(at[TIME])
                at_times[at[TIME]] = model.long_run if is_limit else model.transient(at[TIME])
            return at_times[at[TIME]][name]

        return value

    def closed_form(name: str) -> Callable[[Mapping[str, float]], Any]:
        def value(at: Mapping[str, float]) -> Any:
            time = {} if math.isinf(at[TIME]) else {kolmogorov.t: exact(at[TIME])}
            stated = map(S, items(page.results[name].formula))
            return [complex(x if x.is_infinite else settled(x, values | time)) for x in stated]

        return value

    has_limits = len(chain.states) <= MOST_STATES_IN_THE_LONG_RUN
    for export in page.exports:
        name, timed = export.name, TIME in export.arguments
        if name in page.results:
            at = times if name in _WITH_TIME else [steady]
            page.expect(name, "it is the closed form", at, closed_form(name), tolerance=TOLERANCE)
        claim = "it agrees with plain linear algebra"
        unit = model.pace if name in ("failure_frequency", "density") else 1
        if timed:
            # The matrix exponential has an absolute error.
            page.expect(name, claim, times, algebra(name), tolerance=TOLERANCE, floor=1e-4 * unit)
        if has_limits and (not timed or TIME in page.defaults.get(name, {})):
            floor = math.sqrt(_TINY) * unit
            claim += " in the long run"
            page.expect(name, claim, [steady], algebra(name), tolerance=TOLERANCE, floor=floor)
