import numpy as np
import pytest
from scipy.stats import chi2

from relsym import InputError, Structure, confidence, structure

VOTE = Structure.parse("atleast(2, a, b, c)")
HOURS = {"a": 300.0, "b": 500.0, "c": 900.0}


@pytest.mark.parametrize("assume", ["exponential", "identical", "ageing"])
@pytest.mark.parametrize("units", [2, 9])
def test_units_in_parallel_give_the_closed_form(assume, units):
    hours = {f"u{number}": 20.0 * (number + 1) for number in range(units)}
    failures = dict.fromkeys(hours, 0) | {"u0": 1}
    times = np.array([[0, 1e-12, 4], [15, 1e4, np.inf]])
    bound = confidence.timed_bound(Structure.any_of(hours), times, hours, failures, 0.9, assume)
    expected = confidence.parallel_bound(
        times, [*hours.values()], [*failures.values()], 0.9, assume
    )
    assert bound.unreliability == pytest.approx(expected, rel=1e-6, abs=0)
    assert (bound.unreliability >= expected * (1 - 1e-13)).all()
    assert bound.certified.all()
    assert bound.point["u0"].shape == times.shape


def test_in_series_the_least_tested_unit_takes_all_the_blame():
    hours = {f"u{number}": 100.0 + number // 3 for number in range(60)}
    bound = confidence.timed_bound(Structure.all_of(hours), 5, hours, 1)
    assert bound.reliability == pytest.approx(np.exp(-chi2.ppf(0.9, 122) / 2 * 5 / 100), rel=1e-12)
    assert (bound.method, bound.guaranteed, bound.certified) == ("poisson", True, True)


@pytest.mark.parametrize("t", [1e-6, 30, 400])
def test_a_vote_is_as_bad_as_the_worst_point_of_a_grid(t):
    first, second = np.meshgrid(np.linspace(0, 1, 301), np.linspace(0, 1, 301))
    shares = dict(zip("abc", [first * second, first * (1 - second), 1 - first], strict=True))
    limit = chi2.ppf(0.9, 8) / 2
    q = {name: -np.expm1(-limit * share * t / HOURS[name]) for name, share in shares.items()}
    worst = structure.unreliability(VOTE, q).max()
    bound = confidence.timed_bound(VOTE, t, HOURS, 1)
    assert worst <= bound.unreliability <= worst * (1 + 1e-4)
    assert structure.unreliability(VOTE, bound.point_unreliability) == pytest.approx(worst, 1e-4, 0)


def test_the_ageing_bound_covers_weibull_units_where_the_exponential_one_does_not():
    generator, t = np.random.default_rng(1), 700
    lives = 600 * generator.weibull(6, (400, 3, 12))
    totals = (lives.cumsum(axis=-1) <= np.array([*HOURS.values()])[:, None]).sum(axis=(1, 2))
    truth = structure.unreliability(VOTE, dict.fromkeys("abc", -np.expm1(-((t / 600) ** 6))))

    def coverage(assume):
        counts, repeats = np.unique(totals, return_counts=True)
        tests = ({"a": 0, "b": 0, "c": count} for count in counts)
        bounds = [confidence.timed_bound(VOTE, t, HOURS, each, 0.5, assume) for each in tests]
        return repeats[[each.unreliability >= truth for each in bounds]].sum() / 400

    assert coverage("exponential") < 0.5 <= coverage("ageing")


def test_positions_of_one_type_share_its_test():
    types = dict.fromkeys("abc", "gauge")
    bound = confidence.timed_bound(VOTE, 10, {"gauge": 900}, {"gauge": 1}, types=types)
    q = -np.expm1(-chi2.ppf(0.9, 4) / 2 * 10 / 900)
    assert bound.unreliability == pytest.approx(3 * q**2 - 2 * q**3, rel=1e-12)


@pytest.mark.parametrize("assume", ["exponential", "identical", "ageing"])
def test_the_demonstration_time_of_a_structure_shows_its_target(assume):
    needed = confidence.demonstration_time(VOTE, 10, 1e-5, failures=3, assume=assume)
    bound = confidence.timed_bound(VOTE, 10, needed, 1, assume=assume)
    assert 1e-5 * (1 - 1e-5) < bound.unreliability <= 1e-5


def test_bad_input_is_named():
    with pytest.raises(InputError, match=r"test_times\['b'\] must be non-negative"):
        confidence.timed_bound(VOTE, 1, HOURS | {"b": -1}, 0)
    with pytest.raises(InputError, match="'b' has failures, but a test time of 0"):
        confidence.timed_bound(VOTE, 1, HOURS | {"b": 0}, 1)
    with pytest.raises(InputError, match="does not depend on its components"):
        confidence.demonstration_time(Structure.parse("a | ~a"), 1, 0.1)
