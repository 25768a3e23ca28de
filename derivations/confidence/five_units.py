"""The five-unit example of the paper on pass/fail tests."""

from functools import cache
from itertools import combinations
from typing import Any

import numpy as np
import sympy
from sympy import Function, Symbol

from relsym.derivations import (
    CHANGES_A_RESULT,
    PASS_FAIL_TESTS,
    Page,
    calls,
    derivation,
    matches_print,
    numeric,
    structure,
)
from relsym.derivations.confidence.pass_fail import D, lagrange, n, p, tail
from relsym.derivations.structure.bridges import usual_bridge, voted_series
from relsym.models.structure import Structure

FAILURES = ((0, 2, 1, 0, 1), (1, 1, 2, 1, 0), (0, 1, 2, 2, 1))
CASES = [
    (trials, row, level) for trials in (10, 15, 20) for row in FAILURES for level in (0.9, 0.95)
]
PRINTED = """0.665 0.607 0.521 0.465 0.458 0.402 0.767 0.723 0.657 0.611 0.606 0.557
0.820 0.785 0.735 0.694 0.692 0.651""".split()  # noqa: SIM905


class _Problem:
    """The least of a polynomial in five reliabilities over the product set, in floats."""

    def __init__(self, system: Structure, idle: list[set[int]]) -> None:
        # Groups of units that can sit at p = 1 together, because none then matters alone.
        self.idle = [set(), *idle]
        self.polynomial = structure.reliability(system)
        self.units = sorted(self.polynomial.free_symbols, key=str)
        self.value = sympy.lambdify([self.units], self.polynomial, "math")
        self.slopes = sympy.lambdify(
            [self.units], [self.polynomial.diff(each) for each in self.units], "math"
        )

    def by_conditions(self, trials: int, failures: tuple[int, ...], level: float) -> float:
        """The least solution of the Lagrange conditions, over the faces that they allow."""
        from scipy.optimize import root

        tails = [_unit_functions(trials, k) for k in failures]
        spotless = [unit for unit, k in enumerate(failures) if k == 0]
        found = []
        faces = [set(each) for size in range(3) for each in combinations(spotless, size)]
        for perfect in {frozenset(face | more) for face in faces for more in self.idle}:
            free = [unit for unit in range(5) if unit not in perfect]

            def point(logs: Any, free: list[int] = free) -> Any:
                works = np.ones(5)
                works[free] = np.exp(-np.exp(np.clip(logs, -25, 2)))
                return works

            def misses(logs: Any, free: list[int] = free, point: Any = point) -> Any:
                works = point(logs)
                slopes = self.slopes(works)
                prices = np.log([max(tails[u][1](works[u], slopes[u]), 1e-300) for u in free])
                spent = sum(np.log(tails[u][0](works[u])) for u in free)
                return [*(prices[1:] - prices[0]), spent - np.log(1 - level)]

            for string, vote in ((2, 0.01), (0.3, 1)):
                # From most of the budget on units 3 and 4, to most on the others.
                start = [
                    (failures[u] + 0.1) / trials * (string if u in (2, 3) else vote) for u in free
                ]
                solution = root(misses, np.log(start))
                if np.abs(solution.fun).max() < 1e-7:
                    found.append(self.value(point(solution.x)))
        return float(min(found))

    def by_descent(self, trials: int, failures: tuple[int, ...], level: float) -> float:
        """The best of SLSQP from a start near each unit's axis, without the conditions."""
        from scipy.optimize import minimize
        from scipy.special import bdtr

        def slack(works: Any) -> float:
            return float(np.log(bdtr(failures, trials, 1 - works)).sum() - np.log(1 - level))

        ends = (
            minimize(
                self.value, 0.98 - start * 3 / trials, jac=self.slopes, method="SLSQP", tol=1e-12,
                bounds=[(0.05, 1)] * 5, constraints={"type": "ineq", "fun": slack},
            )
            for start in np.eye(5)
        )  # fmt: skip
        return float(min(end.fun for end in ends if slack(end.x) > -1e-8))


@cache
def _unit_functions(trials: int, failures: int) -> tuple[Any, Any]:
    slope = Symbol("B")
    price = lagrange["price"].subs({Function("R")(p).diff(p): slope, n: trials, D: failures})
    price = price.subs(Function("F")(p), tail(trials, failures))
    return sympy.lambdify(p, tail(trials, failures), "math"), sympy.lambdify(
        (p, slope), price, "math"
    )


@derivation("The five-unit example", PASS_FAIL_TESTS)
def example(page: Page) -> None:
    """Units 3 and 4 in series with two out of units 1, 2 and 5, which the paper calls a bridge."""
    system = page.premise(
        "system", voted_series["system"], "The system whose polynomial is printed."
    )
    problem = _Problem(system, [{0, 1, 4}])
    minima = [problem.by_conditions(*case) for case in CASES]
    figures = [sympy.Float(each, 4) for each in minima]
    page.result(
        "minima",
        sympy.Matrix(9, 2, figures),
        "The true minima for the rows of the table, at γ = 0.9 and 0.95.",
        equation="Table 1",
        runtime=calls(
            "confidence.system_bound",
            lambda relsym: [_by_runtime(relsym, system, *case) for case in CASES],
        ),
        checks=[
            numeric(
                "a direct descent agrees to 1e-7",
                lambda: [
                    abs(problem.by_descent(*case) - each)
                    for case, each in zip(CASES, minima, strict=True)
                ],
                1e-7,
                relation="<=",
            ),
            numeric(
                "none is more than 0.005 below its printed figure",
                minima,
                [float(each) - 0.005 for each in PRINTED],
                relation=">=",
            ),
            numeric(
                "none is above its printed figure",
                minima,
                [float(each) for each in PRINTED],
                relation="<=",
            ),
        ],
    )
    page.erratum(
        "Table 1",
        "The figures are up to 0.004 above the minima, so they overstate the reliability. Most "
        "minima have a unit at p = 1.",
        printed=sympy.Matrix(9, 2, [sympy.Float(each, 3) for each in PRINTED]),
        derived=sympy.Matrix(9, 2, figures),
        check=matches_print("the printed table", minima, PRINTED),
        kind=CHANGES_A_RESULT,
    )
    bridge, first = _Problem(usual_bridge(), [{0, 1, 2}, {2, 3, 4}]), CASES[0]
    least, by_conditions = bridge.by_descent(*first), bridge.by_conditions(*first)
    page.result(
        "usual_bridge",
        sympy.Float(least, 4),
        "The first entry of the table for the usual bridge, which is not the paper's system.",
        checks=lambda f: [
            numeric(
                "the Lagrange conditions give the same four digits",
                abs(f - by_conditions),
                5e-5,
                relation="<=",
            )
        ],
        runtime=calls(
            "confidence.system_bound", lambda relsym: _by_runtime(relsym, usual_bridge(), *first)
        ),
    )


def _by_runtime(relsym: Any, system: Structure, trials: int, row: Any, level: float) -> Any:
    failures = dict(zip(sorted(system.components), row, strict=True))
    return relsym.confidence.system_bound(system, trials, failures, level, "product").reliability
