import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chi2

from relsym import InputError, confidence


def poisson_limit(failures, level=0.9):
    return chi2.ppf(level, 2 * failures + 2) / 2


def by_bisection(t, test_times, failures):
    with mpmath.workdps(25):
        ratios = [mpmath.mpf(t) / each for each in test_times]
        low, high, limit = mpmath.mpf(-20), mpmath.mpf(2000), poisson_limit(failures)
        for _ in range(62):
            middle = (low + high) / 2
            spent = sum(mpmath.log1p(mpmath.exp(middle) * each) / each for each in ratios)
            low, high = (middle, high) if spent < limit else (low, middle)
        return float(mpmath.fprod(1 / (1 + mpmath.exp(-low) / each) for each in ratios))


@pytest.mark.parametrize(
    ("failures", "bound", "substituted"),
    [([0, 0], 0.02025045728, 0.06988501763), ([1, 1], 0.08922245770, 0.16375296689)],
)
def test_the_published_examples(failures, bound, substituted):
    assert confidence.parallel_bound(2, [15, 15], failures) == pytest.approx(bound, rel=1e-9)
    assert confidence.substituted_bound(2, 15, failures) == pytest.approx(substituted, rel=1e-9)


@given(
    st.floats(-60, 6).map(lambda power: 10**power),
    st.lists(st.floats(-2, 7).map(lambda power: 10**power), min_size=1, max_size=4),
    st.integers(0, 40),
)
def test_it_keeps_its_digits_at_any_time(t, test_times, total):
    failures = [total] + [0] * (len(test_times) - 1)
    expected = by_bisection(t, test_times, total)
    assert confidence.parallel_bound(t, test_times, failures) == pytest.approx(expected, 1e-12, 0)


def test_times_and_confidences_broadcast_and_reach_both_ends():
    times = np.array([0, 1e-310, 3, 1e300, np.inf])
    for assume in ("exponential", "identical", "ageing"):
        bounds = confidence.parallel_bound(times, [10, 40], [1, 0], [[0.8], [0.9]], assume)
        middle = confidence.parallel_bound(3, [10, 40], [1, 0], 0.9, assume)
        assert isinstance(middle, float)
        assert bounds[1].tolist() == [0, 0, middle, 1, 1]
        assert bounds[0, 2] < middle


def test_knowing_that_units_are_identical_gains_the_ratio_of_the_means():
    unlike, alike = (
        confidence.parallel_bound(1e-9, [10, 40, 160], 0, assume=each)
        for each in ("exponential", "identical")
    )
    assert unlike / alike == pytest.approx((70 / 40) ** 3, rel=1e-9)


def test_an_ageing_unit_drops_out_past_its_reach_but_its_failures_count():
    bounds = confidence.parallel_bound([5, 5.01, 20, 20.01], [60, 15], [0, 2], assume="ageing")
    alone = -np.expm1(-poisson_limit(2) * np.array([5.01, 20]) / 60)
    assert bounds == pytest.approx([by_bisection(5, [15, 60], 2), *alone, 1], rel=1e-12)


def test_an_untested_unit_is_taken_to_fail():
    for bound in (confidence.parallel_bound, confidence.substituted_bound):
        assert bound(2, [15, 0], [1, 0]) == pytest.approx(bound(2, [15], [1]))
        assert bound([0, 2], [0, 0], [0, 0]).tolist() == [0, 1]


@pytest.mark.parametrize("assume", ["exponential", "identical", "ageing"])
@pytest.mark.parametrize("target", [1e-200, 1e-6, 0.2])
def test_the_demonstration_time_is_the_least_that_shows_the_target(assume, target):
    needed = confidence.demonstration_time(3, 10, target, failures=2, assume=assume)
    enough, less = (
        confidence.parallel_bound(10, [each] * 3, [2, 0, 0], assume=assume)
        for each in (needed, needed * (1 - 1e-9))
    )
    assert enough <= target < less


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"t": -1}, "t must be"),
        ({"t": np.nan}, "t must be"),
        ({"t": [1, 2, 3], "confidence": [0.8, 0.9]}, r"t \(3,\), confidence \(2,\)"),
        ({"confidence": 1}, "confidence must be strictly between"),
        ({"failures": [1.5, 0]}, "failures must be a whole number"),
        ({"failures": [1]}, "the same one or more units"),
        ({"test_times": [], "failures": []}, "one or more units"),
        ({"test_times": [0, 5]}, "failures, but a test time of 0"),
        ({"assume": "aging"}, "did you mean 'ageing'"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(InputError, match=message):
        confidence.parallel_bound(**{"t": 1, "test_times": [5, 5], "failures": [1, 0], **change})


@pytest.mark.parametrize("scale", [1e-300, 1.0, 1e150])
@pytest.mark.parametrize("tested", [[1.0], [1e-150, 1e-9, 1.0], list(np.geomspace(1e-3, 1, 40))])
def test_the_bound_rises_from_0_to_1_at_any_scale(tested, scale):
    times = np.array([0, 5e-324, *(scale * np.geomspace(1e-20, 1e4, 25)), 1.7e308, np.inf])
    bounds = confidence.parallel_bound(times, np.maximum(scale * np.array(tested), 5e-324), 1)
    assert (bounds[0], bounds[-2], bounds[-1]) == (0, 1, 1)
    assert np.all(np.diff(bounds) >= -1e-15)
