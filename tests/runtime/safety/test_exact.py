import pickle

import numpy as np
import pytest

from relsym import markov, safety

YEAR = 8760.0


def design(needed, units, undetected_rate=2e-5, test_interval=YEAR, **more):
    given = {"undetected_rate": undetected_rate, "test_interval": test_interval}
    return {"needed": needed, "units": units, **given, **more}


def drawn(seed, most_units, low, high):
    source = np.random.default_rng(seed)
    units = int(source.integers(1, most_units + 1))
    rates = dict(
        zip(("undetected", "detected", "safe"), 10 ** source.uniform(low, high, 3), strict=True)
    )
    effects = [
        {"beta": source.uniform(0, 0.3)},
        {"detected_rate": rates["detected"], "repair_time": 8.0, "detected_beta": 0.01},
        {"safe_rate": rates["safe"], "repair_time": 30.0},
        {"test_repair_time": source.choice([0.0, 72.0])},
        {"test_coverage": 0.9},
        {"miss_probability": 10 ** source.uniform(-6, -0.5)},
        {"partial_tests": int(source.integers(1, 4)), "partial_coverage": 0.5},
        {"staggered": True},
        {"shutdown": True},
    ]
    chosen = {k: x for each in effects if source.random() < 0.5 for k, x in each.items()}
    return design(int(source.integers(1, units + 1)), units, rates["undetected"], **chosen)


def assert_figures(function, truth, end, tolerance):
    np.testing.assert_allclose([function.pfd(end), *function.figures(end)], truth, tolerance, 0)


def test_two_out_of_three_and_its_simplified_formula():
    group = safety.voted(2, 3, 2.5e-5, [8760, 87600], beta=0.02)
    exact, simplified, difference = group.comparison()
    assert [f"{each:.3g}" for each in exact.pfd_average] == ["0.0376", "0.625"]
    assert [f"{each:.3g}" for each in simplified.pfd_average] == ["0.0483", "4.63"]
    assert (difference.pfd_average == simplified.pfd_average - exact.pfd_average).all()
    assert group.sil_band().tolist() == [1, 0]


@pytest.mark.parametrize("rate", [1e-11, 1e-3])
@pytest.mark.parametrize(
    "more",
    [
        design(1, 3),
        design(1, 2, beta=0.05, miss_probability=1e-3, repair_time=8, staggered=True),
        design(
            *(1, 1),
            **{"detected_rate": 1e-10, "safe_rate": 1e-6, "repair_time": 0.01},
            **{"test_coverage": 0.9, "partial_tests": 2, "partial_coverage": 0.4},
        ),
    ],
)
def test_against_mpmath(reference, rate, more):
    given = more | {"undetected_rate": rate}
    assert_figures(safety.voted(**given), reference([given], 2.5 * YEAR), 2.5 * YEAR, 1e-12)


@pytest.mark.audit
@pytest.mark.parametrize("seed", range(30))
def test_drawn_designs_against_mpmath(reference, seed):
    given = drawn(seed, 2, -11, -3)
    assert_figures(safety.voted(**given), reference([given], 2.5 * YEAR), 2.5 * YEAR, 1e-12)


@pytest.mark.parametrize("seed", range(40))
def test_drawn_designs_against_the_chain_of_every_unit(reference, seed):
    given, end = drawn(seed, 3 if seed < 10 else 2, -5, -3.5), (0.4, 1, 3.3)[seed % 3] * YEAR
    assert_figures(safety.voted(**given), reference([given], end, exact=False), end, 1e-9)


@pytest.mark.parametrize("rate", [1e-11, 1e-4])
def test_a_function_against_mpmath(reference, rate):
    a = design(1, 1, rate, YEAR / 2, repair_time=1e-3)
    b = design(1, 1, 3 * rate, YEAR * 0.75, safe_rate=1e-6, repair_time=24, test_repair_time=0)
    groups = {"a": safety.voted(**a), "b": safety.voted(**b)}
    for structure, works in (("a | b", any), (None, all)):
        truth = reference([a, b], 1.25 * YEAR, works)
        assert_figures(safety.function(groups, structure), truth, 1.25 * YEAR, 1e-12)


@pytest.mark.parametrize("repair", 10.0 ** np.arange(-4, 2))
def test_a_short_repair_beside_a_renewed_unit_is_not_overlooked(repair):
    rate = 1e-20
    a, b = (safety.voted(1, 1, rate, YEAR, repair_time=each) for each in (repair, 0))
    found = safety.function({"a": a, "b": b}, "a | b").pfd_average()
    assert found == pytest.approx(rate**2 * (YEAR**2 / 3 + repair**2), rel=1e-12, abs=0)


def test_a_function_does_not_depend_on_the_order_or_names_of_its_groups(reference):
    designs = [drawn(3, 2, -5, -4), design(1, 2, 1e-4, 3000, staggered=True), drawn(5, 1, -5, -4)]
    truth = reference(designs, 2e4, lambda x: x[0] and (x[1] or x[2]), exact=False)
    a, b, c = (safety.voted(**each) for each in designs)
    assert_figures(safety.function({"a": a, "b": b, "c": c}, "a & (b | c)"), truth, 2e4, 1e-9)
    assert_figures(safety.function({"x": c, "z": a, "y": b}, "(x | y) & z"), truth, 2e4, 1e-9)


def test_single_units_in_a_structure_are_a_voted_group():
    given = {"detected_rate": 1e-5, "repair_time": 10, "miss_probability": 0.2}
    unit, group = (safety.voted(k, n, 1e-9, YEAR, **given) for k, n in ((1, 1), (2, 3)))
    function = safety.function(dict.fromkeys("abc", unit), "atleast(2, a, b, c)")
    for mission in (None, 3.7 * YEAR):
        np.testing.assert_allclose(function.figures(mission), group.figures(mission), 1e-12)


def test_the_long_run_is_a_late_common_period():
    a = safety.voted(1, 2, 1e-5, 2920, repair_time=100, miss_probability=0.1, staggered=True)
    function = safety.function({"a": a, "b": safety.voted(1, 1, 1e-5, 4380)}, "a | b")
    for each in (a, function):
        early, late = (np.array(each.figures(k * YEAR)) * k for k in (7, 8))
        np.testing.assert_allclose(each.figures(), late - early, 1e-11)


def test_a_mission_far_shorter_than_the_interval_keeps_its_digits():
    exact, simplified, _ = safety.voted(1, 2, 1e-11, 1e300).comparison(1e-3)
    np.testing.assert_allclose([exact, simplified], [[1e-28 / 3, 1e-25, 0]] * 2, 1e-13)


def test_the_value_at_a_test_is_that_just_before_it():
    group = safety.voted(1, 1, 1e-3, 0.7, partial_tests=48, partial_coverage=1.0)
    peaks = group.pfd(np.arange(1, 500) * (0.7 / 49))
    np.testing.assert_allclose(peaks, -np.expm1(-1e-3 * 0.7 / 49), 1e-11)
    assert group.pfd(0) == 0 and group.pfd(0.7 + 1e-12) < 2e-15


def test_arrays_equal_their_points():
    swept = {
        "undetected_rate": np.array([[0], [1e-5]]),
        "test_interval": np.array([2000, 4000, 2000]),
        "repair_time": np.array([0, 8, 50]),
        "beta": np.array([0.1, 0, 1]),
    }
    times, other = np.array([[[500.0]], [[9000.0]]]), safety.voted(1, 1, 1e-6, 1000)

    def results(numbers, t):
        group = safety.voted(1, 2, staggered=True, **numbers)
        whole = safety.function({"a": group, "b": other})
        found = [x for f in (group, whole) for x in (f.pfd(t), *f.figures(t), *f.simplified(t))]
        return np.array(np.broadcast_arrays(*found, whole.pfd_average()))

    every = results(swept, times)
    for place in np.ndindex(2, 2, 3):
        point = {key: np.broadcast_to(x, (2, 2, 3))[place] for key, x in swept.items()}
        np.testing.assert_allclose(results(point, times[place[0], 0, 0]), every[:, *place], 1e-12)


def test_empty_arrays():
    group = safety.voted(1, 2, [], YEAR)
    for each in (group, safety.function({"a": group, "b": safety.voted(1, 1, 1e-6, YEAR)})):
        assert {x.shape for x in (each.pfd(1), *each.figures(), *each.simplified())} == {(0,)}


def test_a_group_pickles_and_offers_its_chain():
    rates = np.array([1e-6, 1e-5])
    group = safety.voted(2, 3, rates, YEAR, beta=0.1, repair_time=8)
    rates[:] = 0
    average = group.pfd_average()
    assert average.all() and (pickle.loads(pickle.dumps(group)).pfd_average() == average).all()
    found = markov.mean_unavailability(group.chain, group.parameters, np.inf)
    np.testing.assert_allclose(found, average, 1e-14)


@pytest.mark.parametrize("seed", range(40))
def test_the_simplified_figures_are_the_limit_for_small_rates_and_short_repairs(seed):
    given = drawn(seed, 3 if seed < 10 else 2, -12, -11.5)
    given.pop("miss_probability", None)
    # Detected failures weigh as much as hidden ones, and common ones as much as the rest.
    fatal = given["units"] - given["needed"] + 1
    scales = {"repair_time": 1e-5, "test_repair_time": 1e-5, "detected_rate": 1e8}
    scales |= dict.fromkeys(["beta", "detected_beta"], 1e-8 ** (fatal - 1))
    if given.get("shutdown"):
        scales["detected_rate"] = 1e2
    group = safety.voted(
        **given | {key: given[key] * x for key, x in scales.items() if key in given}
    )
    for mission in (2.6 * YEAR, *[None] * ("test_coverage" not in given)):
        exact, simplified, _ = group.comparison(mission)
        np.testing.assert_allclose(simplified, exact, 1e-4)


@pytest.mark.parametrize(
    ("figure", "demand", "band"),
    [(0.1, "low", 0), (0.0999, "low", 1), (1e-3, "low", 2), (0, "low", 4), (1e-8, "high", 3)],
)
def test_a_band_includes_its_lower_limit(figure, demand, band):
    assert safety.sil_band(figure, demand) == band
