"""The compiled polynomial bounds, against the same polynomials in exact fractions."""

import math
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from relsym.generated.passage.evaluation import CDF, DOWN_SHARE, PDF
from relsym.passage import MAX_ORDER, Passage


def exact_terms(rates, t, order, quantity, fraction):
    """From the Taylor series of the Kolmogorov equations, with no symmetric polynomials."""
    rates, t, rest = [Fraction(x) for x in rates], Fraction(t), 1 - Fraction(fraction)
    levels, terms = [1] + [0] * (len(rates) - 1), []
    for n in range(len(rates) - 1 + 2 * order):
        flows = [rate * level for rate, level in zip(rates, levels, strict=True)]
        degree = n + (PDF, CDF, DOWN_SHARE).index(quantity)
        share = 1 - rest**degree if rest else 1
        terms.append(flows[-1] * share * t ** (n + (quantity != PDF)) / math.factorial(degree))
        levels = [inflow - outflow for inflow, outflow in zip([0, *flows], flows, strict=False)]
    return terms[len(rates) - 1 :]


@given(
    st.lists(st.floats(1e-3, 1), min_size=1, max_size=5),
    st.floats(-6, 1.6),
    st.sampled_from([1, 2, 3, 12, 20, MAX_ORDER]),
    st.sampled_from([(PDF, 1.0), (CDF, 1.0), *((DOWN_SHARE, x) for x in (1.0, 0.7, 0.01, 1e-12))]),
    st.sampled_from([1e-40, 1.0, 3e40]),
)
@example([0.9] * 3, 0.7, MAX_ORDER, (DOWN_SHARE, 1e-12), 1.0)
@example([0.9], 1.0, MAX_ORDER, (PDF, 1.0), 1.0)
def test_they_lie_just_outside_the_exact_polynomials(rates, when, order, wanted, unit):
    (quantity, fraction), rates = wanted, [unit * rate for rate in rates]
    t = 10**when / max(rates)
    terms = exact_terms(rates, t, order, quantity, fraction)
    allowed = sum(abs(x) * (len(rates) + n + 8) for n, x in enumerate(terms)) / 2**49
    passage = Passage.of(rates)
    lower, upper = passage.bounds(quantity, t, order, fraction)
    assert sum(terms) - allowed <= lower <= max(sum(terms), 0)
    assert sum(terms[:-1]) <= upper <= sum(terms[:-1]) + allowed
    together = passage.bounds(quantity, np.array([t, 9 * t]), order, fraction)
    assert [each[0] for each in together] == [lower, upper]


@pytest.mark.parametrize("order", [1, MAX_ORDER])
def test_a_process_without_levels_is_down_throughout(order):
    lower, upper = Passage.of([2.0]).split(1)[1].bounds(DOWN_SHARE, 1e300, order, 0.25)
    assert 0.25 - 1e-14 < lower < 0.25 < upper < 0.25 + 1e-14


@pytest.mark.parametrize("order", [2, MAX_ORDER])
@pytest.mark.parametrize("t", [1e160, 1e308])
def test_terms_that_overflow_leave_no_bound(t, order):
    assert Passage.of([2.0, 30.0]).bounds(CDF, t, order) == (0, math.inf)


def test_the_first_upper_bound_survives_an_overflow_of_the_next_term():
    assert Passage.of([1e-200, 1e300]).bounds(PDF, 1e100, 1) == (0, pytest.approx(1e200))
