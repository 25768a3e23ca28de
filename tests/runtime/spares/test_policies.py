import math

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relsym import InputError, spares
from relsym.derivations.spares.simulation import simulate

RATES = [0.004, 0.003, 0.002]


def close(value, rel=1e-11):
    return pytest.approx(value, rel=rel, abs=1e-291)


def test_the_reference_figures():
    periodic = spares.periodic(RATES, 100)
    assert periodic.unavailability == close(8.37052760941e-4)
    assert (periodic.lower, periodic.upper, periodic.gap) == close((8.2e-4, 1e-3, 0.18), 1e-12)
    assert spares.reorder_level(RATES, 1, 20).unavailability == close(2.89000209346e-5)
    assert spares.emergency(RATES, 100, 20).unavailability == close(4.82072038825e-4)


FAMILIES = {
    "equal": lambda n: [0.5] * n,
    "nearly equal": lambda n: [0.5 + 1e-10 * k for k in range(n)],
    "hot": lambda n: [1e-5 * k for k in range(n, 0, -1)],
    "wide": lambda n: (10 ** np.random.default_rng(n).uniform(-6, 3, n)).tolist(),
}


@pytest.mark.parametrize("levels", [1, 2, 7, 60])
@pytest.mark.parametrize("family", FAMILIES)
def test_exact_values_agree_with_mpmath(family, levels, passage_law):
    rates, first = FAMILIES[family](levels), levels // 2
    whole, rest = passage_law(rates), passage_law(rates[first:])

    def check(result, down, length):
        found = (result.unavailability, result.availability, result.down_time, result.cycle_length)
        assert found == close([float(x) for x in (down / length, 1 - down / length, down, length)])
        assert result.lower <= down / length <= result.upper or abs(down / length) < 1e-320

    with mpmath.workdps(60):
        for load in (1e-9, 1e-2, 70, 1e3):
            period = mpmath.mpf(load / sum(rates))
            down = period * whole(period)["down"]
            check(spares.periodic(rates, float(period)), down, period)
            length = period + sum(1 / mpmath.mpf(rate) for rate in rates[:first])
            result = spares.reorder_level(rates, first, float(period))
            check(result, period * rest(period)["down"], length)
            for lead_time in (float(period) * 1e-10, float(period) * 0.3):
                early = (period - lead_time) * whole(period - lead_time)["down"]
                result = spares.emergency(rates, float(period), lead_time)
                check(result, down - early, period - early)


@pytest.mark.parametrize("levels", [1, 4, 60, 600])
def test_emergency_windows_of_every_width(levels):
    def integral(t):
        def cdf(n):
            return mpmath.gammainc(n, 0, t, regularized=True)

        return t * cdf(levels) - levels * cdf(levels + 1)

    with mpmath.workdps(40):
        for period in levels + math.sqrt(levels) * np.array([-0.9, 0, 2, 5, 9, 30]):
            for lead_time in period * np.array([1e-6, 0.01, 0.05, 0.12, 0.28, 0.49, 0.9]):
                down = integral(mpmath.mpf(period)) - integral(mpmath.mpf(period) - lead_time)
                result = spares.emergency([1] * levels, period, lead_time)
                assert result.down_time == close(float(down), 1e-12)


def policies(rates, period, share, order):
    return [
        spares.periodic(rates, period, order),
        spares.reorder_level(rates, round(share * len(rates)), period, order),
        spares.emergency(rates, period, share * period, order),
    ]


ANY_RATES = st.lists(st.floats(-4, 4).map(lambda x: 10**x), min_size=1, max_size=60)
SHARES = st.floats(0, 1).map(lambda x: round(x, 12))


@settings(max_examples=25)
@given(ANY_RATES, SHARES)
def test_the_bounds_enclose_the_exact_value_at_every_order(rates, share):
    periods = np.geomspace(1e-18, 1e5, 93) / sum(rates)
    for order in (1, 2, 3, 4, 7, 20, 50):
        pairs = [(each, each.unavailability) for each in policies(rates, periods, share, order)]
        for of in ("cdf", "average"):
            pairs.append((law := spares.passage_bounds(rates, periods, order, of), law.exact))
        for result, exact in pairs:
            chain = np.array([0 * exact, result.lower, exact, result.upper, 0 * exact + 1])
            assert (np.diff(chain, axis=0) >= 0).all()
        density = spares.passage_bounds(rates, periods, order, "pdf")
        assert ((density.lower <= density.exact) & (density.exact <= density.upper)).all()


@given(ANY_RATES.map(lambda rates: rates[:12]), SHARES, st.floats(0.01, 1))
def test_the_gap_narrows_with_the_order_at_a_small_load(rates, share, load):
    results = [policies(rates, load / sum(rates), share, order) for order in range(1, 9)]
    for gaps in np.array([[each.gap for each in row] for row in results]).T:
        assert (gaps[1:] <= np.maximum(gaps[:-1] / 2, 1e-13)).all()
        assert gaps[-1] < 1e-13


@pytest.mark.parametrize("rates", [[1.5], [4, 3, 2], [5, 5, 5, 0.7]])
def test_a_simulation_of_each_policy_agrees(rates):
    def agrees(result, **policy):
        estimate, error = simulate(rates, restockings=20_000, seed=7, **policy)
        return abs(result.unavailability - estimate) < 4 * error < 0.1 * estimate

    assert agrees(spares.periodic(rates, 1.2), period=1.2)
    for failures in range(1, len(rates) + 1):
        assert agrees(spares.reorder_level(rates, failures, 1), order_after=failures, lead_time=1)
    for lead_time in (0.3, 2.0):
        result = spares.emergency(rates, 1.2, lead_time)
        assert agrees(result, period=1.2, order_after=len(rates), lead_time=lead_time)


@pytest.mark.parametrize("lead_time", [100, 250, math.inf])
def test_a_lead_time_past_the_period_leaves_periodic_restocking(lead_time):
    late, periodic = spares.emergency(RATES, 100, lead_time), spares.periodic(RATES, 100)
    assert vars(late) == close(vars(periodic), 1e-15)


def test_the_ends_of_the_reorder_level():
    assert vars(spares.reorder_level(RATES, 0, 100)) == vars(spares.periodic(RATES, 100))
    on_failure = spares.reorder_level(RATES, 3, 20)
    assert on_failure.unavailability == close(20 / (250 + 1000 / 3 + 500 + 20))
    assert on_failure.gap < 1e-13


@pytest.mark.parametrize("period", [100, 1e300])
def test_instant_delivery_leaves_no_down_time(period):
    for result in (spares.emergency(RATES, period, 0), spares.reorder_level(RATES, 3, 0)):
        assert (result.unavailability, result.lower, result.upper) == (0, 0, 0)
        assert result.availability == close(1)


def test_bounds_say_when_they_are_too_wide():
    assert spares.periodic(RATES, 100).too_wide is False
    for result in policies(RATES, np.array([1e-110, 10, 1e4, 1e200]), 0.3, 2):
        assert result.too_wide.tolist() == [False, False, True, True]
        assert (result.lower[-1], result.upper[-1]) == (0, 1)
    assert spares.periodic(RATES, 400).too_wide
    assert not spares.periodic(RATES, 400, order=2).too_wide


@pytest.mark.parametrize("unit", [1e-250, 1e250])
def test_the_unit_of_time_changes_nothing(unit):
    rates = [1e-9] * 12
    scaled = policies([rate * unit for rate in rates], 1 / unit, 0.25, 1)
    for one, other in zip(policies(rates, 1, 0.25, 1), scaled, strict=True):
        assert (other.lower, other.unavailability) == close((one.lower, one.unavailability), 1e-13)


def test_every_argument_broadcasts():
    first, second, time = np.array([[[0.004]], [[0.1]]]), np.array([[0], [1], [3]]), [5, 900.0]
    for policy in (spares.reorder_level, lambda r, x, t: spares.emergency(r, t, 4 * x)):
        together = vars(policy([first, 0.003, 0.002], second, time))
        for i, j, k in np.ndindex(2, 3, 2):
            alone = vars(policy([first[i, 0, 0], 0.003, 0.002], second[j, 0], time[k]))
            assert type(alone["unavailability"]) is type(alone["upper"]) is float
            assert alone == {x: np.broadcast_to(together[x], (2, 3, 2))[i, j, k] for x in alone}
    assert spares.emergency(RATES, [], 1).upper.shape == (0,)


def test_a_result_shows_as_a_table():
    assert "<td>upper</td><td>0.001</td>" in spares.periodic(RATES, 100)._repr_html_()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: spares.periodic([1, 0], 1), "rates must be positive"),
        (lambda: spares.emergency([-1], 1, 1), "rates must be positive"),
        (lambda: spares.periodic(RATES, 0), "period must be positive"),
        (lambda: spares.periodic(RATES, math.nan), "period must be positive"),
        (lambda: spares.periodic(RATES, 1, order=0), "order must be a whole number from 1 to 50"),
        (lambda: spares.periodic(RATES, 1, order=1.5), "order must be a whole number"),
        (lambda: spares.periodic(RATES, 1, order=[1, 2]), "order must be one whole number"),
        (lambda: spares.reorder_level(RATES, 4, 1), "from 0 to 3.*no order is ever placed"),
        (lambda: spares.reorder_level(RATES, -1, 1), "order_after must be a whole number"),
        (lambda: spares.reorder_level(RATES, 0.5, 1), "order_after must be a whole number"),
        (lambda: spares.reorder_level(RATES, 0, 0), "the cycle is empty"),
        (lambda: spares.reorder_level([1e-310, 1], 1, 1), "rates are too small"),
        (lambda: spares.emergency(RATES, 1, -1), "lead_time must be a non-negative"),
        (lambda: spares.emergency(RATES, [1, 2], [1, 2, 3]), r"period \(2,\), lead_time \(3,\)"),
        (lambda: spares.passage_bounds(RATES, 1, of="cfd"), "did you mean 'cdf'"),
    ],
)
def test_refuses_with_the_reason(call, message):
    with pytest.raises(InputError, match=message):
        call()
