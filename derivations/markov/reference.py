"""A chain's numbers from mpmath's matrix functions, which share nothing with the other methods."""

import math
from collections.abc import Mapping
from typing import Any

import mpmath
import sympy

from relsym.derivations.framework.values import exact
from relsym.derivations.markov.kolmogorov import arrows, initial_distribution, symbols
from relsym.models.markov import MarkovChain


class Reference:
    """The chain at one set of parameters, right to mpmath's working precision.

    Limits in time are taken from the Laplace transform, at an s far below any rate of the chain.
    """

    def __init__(self, chain: MarkovChain, values: Mapping[str, Any]) -> None:
        self.chain = chain
        point = {symbol: exact(values[name]) for name, symbol in symbols(chain).items()}
        rates = {pair: rate.xreplace(point) for pair, rate in arrows(chain).items()}
        sizes = [math.log10(each) for each in (1, *rates.values(), *chain.initial.values()) if each]
        # No probability, time or squared time of the chain is beyond 10 to the ± this.
        reach = 2 * len(chain.states) * math.ceil(max(sizes) - min(sizes) + 1)
        self._far = 2 * reach + mpmath.mp.dps
        self._digits = 2 * self._far
        with mpmath.workdps(self._digits):
            self._s = mpmath.mpf(10) ** -self._far
            self._rates = {pair: self._number(rate) for pair, rate in rates.items()}
            self._initial = mpmath.matrix(
                [*map(self._number, initial_distribution(chain).values())]
            )

    def _number(self, value: Any) -> Any:
        return sympy.N(value, self._digits)._to_mpmath(mpmath.mp.prec)

    def _limit(self, value: Any) -> Any:
        """What is of the order of s has vanished, and what is of the order of 1/s is infinite."""
        if value**2 < self._s:
            return mpmath.mpf(0)
        return mpmath.inf if value**2 * self._s > 1 else value

    def _generator(self, until_failure: bool) -> Any:
        """Transposed, to act on a column."""
        number = {state: index for index, state in enumerate(self.chain.states)}
        matrix = mpmath.zeros(len(number))
        for (source, target), rate in self._rates.items():
            if not (until_failure and source in self.chain.failed):
                matrix[number[target], number[source]] += rate
                matrix[number[source], number[source]] -= rate
        return matrix

    def _transformed(self, until_failure: bool, times: int) -> list[dict[Any, Any]]:
        """(s − Q)^-k p(0) for k = 1 to `times`, at a tiny s."""
        with mpmath.workdps(self._digits):
            shift = mpmath.eye(len(self._initial)) * self._s
            factors, pivots = mpmath.mp.LU_decomp(shift - self._generator(until_failure))
            columns = [self._initial]
            for _ in range(times):
                columns.append(
                    mpmath.mp.U_solve(factors, mpmath.mp.L_solve(factors, columns[-1], pivots))
                )
        return [dict(zip(self.chain.states, each, strict=True)) for each in columns[1:]]

    def total(self, by_state: Mapping[Any, Any], down: bool) -> Any:
        return mpmath.fsum(p for s, p in by_state.items() if (s in self.chain.failed) == down)

    def flow(self, by_state: Mapping[Any, Any], down: bool) -> Any:
        failed = self.chain.failed
        return mpmath.fsum(
            by_state[source] * rate
            for (source, target), rate in self._rates.items()
            if (target in failed) == down and (source in failed) != down
        )

    def probabilities(self, t: Any) -> dict[Any, Any]:
        with mpmath.workdps(2 * mpmath.mp.dps):
            column = mpmath.expm(self._generator(False) * self._number(exact(t))) * self._initial
        return dict(zip(self.chain.states, column, strict=True))

    def long_run(self) -> dict[str, Any]:
        """The steady state and the measures of the long run, by their public names."""
        (transformed,) = self._transformed(False, 1)
        limit = {state: self._limit(each * self._s) for state, each in transformed.items()}
        initial = dict(zip(self.chain.states, self._initial, strict=True))
        periods = [
            self.total(initial, down) + self.flow(transformed, down) for down in (False, True)
        ]
        up, down = (
            self._limit(self.total(transformed, side) / periods[side]) if periods[side] else 0
            for side in (False, True)
        )
        return {
            "steady_state": limit,
            "availability": self.total(limit, False),
            "unavailability": self.total(limit, True),
            "failure_frequency": self.flow(limit, True),
            "mean_up_time": up,
            "mean_down_time": down,
        }

    def first_failure(self) -> dict[str, Any]:
        """The mean and the variance of the time to failure."""
        mean, half_square = (
            self._limit(self.total(each, False)) for each in self._transformed(True, 2)
        )
        variance = mean if mpmath.isinf(mean) else 2 * half_square - mean**2
        return {"mttf": mean, "variance": variance}
