"""The classical lower limit of the Weibull scale at a known shape."""

from typing import Any

import mpmath
import sympy
from sympy import Rational, Symbol, exp, factorial, gamma, log, symbols, uppergamma

from relsym.codegen import FINITE, NON_NEGATIVE, PROBABILITY, Domain
from relsym.codegen.special import gammaincinv
from relsym.derivations import Page, calls, derivation, numeric, proved, proved_up_to
from relsym.derivations.lifedata.notation import SHAPES, SUMMAND, WEIBULL, k, scale, shape, t


@derivation("Life data: the classical limit at a known shape")
def classical_limit(page: Page) -> None:
    """With the shape known, failures come as a Poisson stream in the time t to that power.

    The limit is the scale at which as few failures as were seen have the probability
    1 − confidence. It is the χ² limit with 2r + 2 degrees of freedom, and exists without failures.
    """
    survival = page.premise("survival", WEIBULL, "The probability of outliving t.")
    exposure, expected, confidence = symbols("exposure m confidence", positive=True)
    r, statistic = Symbol("r", nonnegative=True), Symbol("statistic", real=True)
    hazard = sympy.expand_power_base(-log(survival)).subs(shape, k)
    mean = hazard.subs(t, 1) * exposure
    times = symbols("t_1 t_2", positive=True)
    page.result(
        "expected_failures",
        mean,
        "The sum of the units' cumulative hazards, where exposure is the sum of tᵏ − entryᵏ.",
        checks=lambda stated: [
            proved(
                "For one unit it is the hazard met between its entry and its end",
                stated.subs(exposure, times[1] ** k - times[0] ** k),
                sympy.expand_power_base(
                    log(survival.subs(t, times[0]) / survival.subs(t, times[1])).expand()
                ).subs(shape, k),
            )
        ],
    )
    at_most = uppergamma(r + 1, expected) / gamma(r + 1)
    page.result(
        "at_most",
        at_most,
        "The probability of at most r failures when m are expected.",
        checks=lambda stated: [
            proved_up_to(
                "It is the sum of the Poisson probabilities",
                4,
                lambda n: (
                    stated.subs(r, n - 1),
                    sum(expected**i * exp(-expected) / factorial(i) for i in range(n)),
                ),
            )
        ],
    )
    (solved,) = sympy.solve(
        sympy.expand_log(log(mean / expected)).subs(log(scale), statistic), statistic
    )
    limit = solved.subs(expected, gammaincinv(r + 1, confidence)).subs(log(exposure), statistic)
    stated = exp(limit.subs(statistic, log(exposure)))

    def by_search(*point: Any) -> Any:
        total, power, failures, level = point
        tail = sympy.lambdify([scale, exposure, k, r], at_most.subs(expected, mean), "mpmath")
        return mpmath.findroot(
            lambda at: tail(at, total, power, failures) - 1 + level, (100, 300), solver="anderson"
        )

    page.result(
        "scale_limit",
        stated,
        "The lower limit of the scale after r failures.",
        checks=[
            numeric(
                "At that scale, so few failures have the probability 1 − confidence",
                stated,
                by_search,
                [{exposure: 10**5, k: 2, r: each, confidence: Rational(9, 10)} for each in (0, 3)],
            )
        ],
        runtime=calls(
            "lifedata.weibayes",
            # Failures at time 1, and one suspension that makes up the exposure.
            lambda relsym, total, power, failed, level: (
                relsym.lifedata.weibayes(
                    [1] * failed, [(total - failed) ** (1 / power)], power, level
                ).scale
            ),
            {exposure: 500, k: 2.5, r: 3, confidence: [0.6, 0.95]},
        ),
    )
    page.kernel(
        "log_scale_limit",
        {
            statistic: Domain(-5, 30, FINITE),
            k: SHAPES,
            r: Domain(0, 200, NON_NEGATIVE),
            confidence: Domain(0.5, 0.999, PROBABILITY),
        },
        limit,
        "The logarithm of the scale's lower limit, from that of the exposure.",
        computes=lambda scale_limit: log(scale_limit.subs(exposure, exp(statistic))),
        tuned=False,
        **SUMMAND,
    )
