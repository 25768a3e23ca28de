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
# The limits are worked out in logarithms, which may reach 1e5 and round accordingly.
LONG_RUN_TOLERANCE = 1e-7
_WITH_TIME = ("probabilities", "reliability")
_add = np.logaddexp.reduce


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

    def resolvent(self, stopped: bool, log_s: float) -> Callable[[Any], Any]:
        """x ↦ x (s − Q)⁻¹ in logarithms, by an elimination that takes each pivot as a sum."""
        rates = np.log(self.rates[stopped].toarray())
        size = len(rates)
        lost, pivots = np.full(size, log_s), np.empty(size)
        for k in range(size):
            into, out = (
                k + 1 + np.flatnonzero(x > -np.inf) for x in (rates[k + 1 :, k], rates[k, k + 1 :])
            )
            pivots[k] = _add(rates[k, out], initial=lost[k])
            shares, block = rates[into, k] - pivots[k], np.ix_(into, out)
            lost[into] = np.logaddexp(lost[into], shares + lost[k])
            rates[block] = np.logaddexp(rates[block], shares[:, None] + rates[k, out])

        def solve(start: Any) -> Any:
            held = start.copy()
            for k in range(size):
                held[k + 1 :] = np.logaddexp(held[k + 1 :], held[k] - pivots[k] + rates[k, k + 1 :])
            for k in reversed(range(size)):
                held[k] = _add(held[k + 1 :] + rates[k + 1 :, k], initial=held[k]) - pivots[k]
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
    @np.errstate(divide="ignore", over="ignore", invalid="ignore")
    def long_run(self) -> dict[str, Any]:
        """From the Laplace transform, at an s so small that no time of the chain comes near 1/s."""
        slowest = np.log(self.rates[False].data.min(initial=1.0))
        log_s = -1500 - 3 * len(self.initial) * (math.log(len(self.initial)) - slowest)
        start, up, down = np.log([self.initial, self.up, self.down])
        spent = self.resolvent(False, log_s)(start)
        found = self._shares(np.exp(spent + log_s))
        found["steady_state"] = found["probabilities"]
        unit = math.log(self.pace)
        for name, side, other in (("mean_up_time", up, down), ("mean_down_time", down, up)):
            entering = _add(spent + other + np.log(self.rates[False] @ np.exp(side)))
            periods = _add(start + side, initial=entering)
            found[name] = np.exp(_add(spent + side) - periods - unit) if periods > -np.inf else 0
        solve = self.resolvent(True, log_s)
        before = solve(start) + up
        mean, half_square = _add(before) - unit, _add(solve(before) + up) - 2 * unit
        variance = (
            np.exp(half_square) * (2 - np.exp(2 * mean - half_square)) if mean > -np.inf else 0
        )
        return found | {"mttf": np.exp(mean), "variance": variance}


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
            claim += " in the long run"
            page.expect(name, claim, [steady], algebra(name), tolerance=LONG_RUN_TOLERANCE)
