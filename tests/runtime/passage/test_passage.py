import math
import pickle

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relsym import InputError
from relsym.passage import MAX_LEVELS, Passage, _passage

LAWS = ("pdf", "cdf", "sf", "hazard", "cumulative_hazard")


def values(passage, t):
    down, up = passage.shares(t)
    return {name: getattr(passage, name)(t) for name in LAWS} | {"down": down, "up": up}


def assert_agree(rates, times, law):
    found = values(Passage.of(rates), times)
    for index, t in enumerate(times):
        for name, true in law(t).items():
            error = abs(float(found[name][index]) - true) / max(abs(true), 1e-280)
            assert error < 1e-12 or found[name][index] == float(true), (name, t, float(true))


def spanning(rates):
    mean = sum(1 / rate for rate in rates)
    scaled = [x / max(rates) for x in (1e-18, 1e-3, 127, 129)] + [
        x / min(rates) for x in (500, 1e7)
    ]
    return np.array(scaled + [mean * x for x in (1e-4, 0.1, 0.7, 0.999, 1.001, 1.3, 4)])


FAMILIES = {
    "equal": lambda n, rng: np.full(n, 0.3),
    "nearly equal": lambda n, rng: 0.3 * (1 + 1e-11 * rng.random(n)),
    "hot": lambda n, rng: 1e-6 * np.arange(n, 0, -1),
    "wide": lambda n, rng: 10 ** rng.uniform(-9, 6, n),
    "two clusters": lambda n, rng: rng.choice([1e-3, 50.0], n) * (1 + 1e-3 * rng.random(n)),
    "one slow": lambda n, rng: np.append(200 + rng.random(n - 1), 1.0),
}


@pytest.mark.parametrize("levels", [1, 2, 3, 9, 25])
@pytest.mark.parametrize("family", FAMILIES)
def test_agrees_with_partial_fractions(family, levels, passage_law):
    rates = FAMILIES[family](levels, np.random.default_rng(levels)).tolist()
    assert_agree(rates, spanning(rates), passage_law(rates))


@pytest.mark.parametrize(("family", "levels"), [("hot", 128), ("wide", 129), ("two clusters", 60)])
def test_many_levels(family, levels, passage_law):
    rates = FAMILIES[family](levels, np.random.default_rng(0)).tolist()
    assert_agree(rates, spanning(rates), passage_law(rates))


@pytest.mark.parametrize("levels", [128, 300, MAX_LEVELS])
def test_many_equal_levels_follow_erlang(levels):
    def law(t):
        with mpmath.workdps(40):
            x = 0.7 * mpmath.mpf(t)
            density = 0.7 * x ** (levels - 1) * mpmath.exp(-x) / mpmath.factorial(levels - 1)
            sf = mpmath.gammainc(levels, x, regularized=True)
            cdf = mpmath.gammainc(levels, 0, x, regularized=True) if x < levels else 1 - sf
            return {"pdf": density, "sf": sf, "cdf": cdf, "hazard": density / sf}

    deviations = np.array([-11, -3, -0.01, 0, 0.5, 4, 30, 1e4])
    assert_agree([0.7] * levels, (levels + deviations * math.sqrt(levels)) / 0.7, law)


@pytest.mark.parametrize(
    "rates", [[1e-150, 1e150], [1e300, 1e-300, 1.0], [1e305] * 3, [1e-305, 2e-305], [1e200] * 2]
)
def test_rates_at_the_ends_of_the_range(rates, passage_law):
    times = [10.0**power for power in range(-307, 308, 51) if min(rates) * 10.0**power < 1e60]
    assert_agree(rates, np.array(times), passage_law(rates, digits=950))


@pytest.mark.parametrize("rates", [[2.0], [3.0, 2.0, 5.0], [2.0] * 200])
def test_the_ends_of_time(rates):
    first = 2.0 if len(rates) == 1 else 0.0
    start = {"pdf": first, "cdf": 0, "sf": 1, "hazard": first, "cumulative_hazard": 0}
    end = {"pdf": 0, "cdf": 1, "sf": 0, "hazard": 2, "cumulative_hazard": math.inf}
    assert values(Passage.of(rates), 0.0) == start | {"down": 0, "up": 1}
    assert values(Passage.of(rates), math.inf) == end | {"down": 1, "up": 0}
    assert Passage.of(rates).hazard(1.7e308) == pytest.approx(2, rel=1e-13)


RATES = st.lists(st.floats(-6, 6).map(lambda x: 10**x), min_size=1, max_size=12)


@given(RATES, st.floats(-3, 1.5), st.integers(-250, 250))
def test_neither_the_unit_nor_the_order_of_levels_matters(rates, when, unit):
    t, scale = Passage.of(rates).mean() * 10**when, 10.0**unit
    one = values(Passage.of(rates), t)
    other = values(Passage.of([rate * scale for rate in reversed(rates)]), t / scale)
    for name in ("cdf", "sf", "down", "up"):
        assert other[name] == pytest.approx(one[name], rel=1e-12, abs=0)


@given(RATES)
def test_a_value_does_not_depend_on_its_neighbours(rates):
    passage = Passage.of(rates)
    times = np.random.default_rng(0).permutation(np.geomspace(1e-3, 300, 37)) / max(rates)
    for name in LAWS:
        law = getattr(passage, name)
        assert law(times).tolist() == [law(t) for t in times.tolist()]


@pytest.mark.parametrize("t_shape", [(), (4,), (3, 1), (5, 1, 1), (5, 3, 4), (0, 1, 1)])
@pytest.mark.parametrize("rate_shape", [(4,), (3, 1), (3, 4), (1,)])
def test_rates_broadcast_against_times(rate_shape, t_shape):
    rng = np.random.default_rng(0)
    first, t = rng.uniform(1, 2, rate_shape), rng.uniform(0, 200, t_shape)
    one_by_one = np.vectorize(lambda a, x: Passage.of([a, 0.01]).cdf(x), otypes=[float])
    passage = Passage.of([first, 0.01])
    np.testing.assert_array_equal(passage.cdf(t), one_by_one(first, t), strict=True)
    np.testing.assert_array_equal(passage.rates[0], first)
    np.testing.assert_allclose(passage.mean(), 1 / first + 100, rtol=1e-15)
    np.testing.assert_allclose(passage.var(), first**-2 + 1e4, rtol=1e-15)


@pytest.mark.parametrize(("rate_shape", "t_shape"), [((), (50,)), ((7, 1), (9,)), ((2, 1), (40,))])
def test_threads_give_the_same_bits(rate_shape, t_shape, monkeypatch):
    rng = np.random.default_rng(0)
    passage, t = Passage.of([rng.uniform(1, 2, rate_shape), 0.1]), rng.uniform(0, 200, t_shape)

    def results(threads):
        monkeypatch.setattr(_passage, "get_threads", lambda: threads)
        return [passage.sf(t), *passage.bounds(_passage.compiled.CDF, t / 999, 2), passage.mean()]

    monkeypatch.setattr(_passage, "_TIMES_PER_THREAD", 1)
    np.testing.assert_equal(results(3), results(1))


def test_strided_times_a_changed_input_and_a_pickle():
    rates, times = np.array([1.0, 2.0]), np.linspace(0, 5, 24).reshape(4, 6)
    passage = pickle.loads(pickle.dumps(Passage.of(rates)))
    rates[:] = 9
    np.testing.assert_allclose(passage.cdf(times.T[::2]), np.expm1(-times.T[::2]) ** 2, rtol=1e-14)
    assert type(passage.cdf(1)) is float


@pytest.mark.parametrize(
    ("rates", "message"),
    [
        ([1, 0], "positive and finite; got 0"),
        ([-1], "positive and finite"),
        ([math.nan], "positive and finite; got nan"),
        ([math.inf], "positive and finite"),
        ([], "got 0 rates"),
        (2.0, "a single number"),
        ("12", "real number"),
        ([1, None], "real number"),
        ([[1, 2], [1, 2, 3]], "do not broadcast"),
        ([1] * (MAX_LEVELS + 1), "1 to 5000 rates"),
    ],
)
def test_refuses_bad_rates(rates, message):
    with pytest.raises(InputError, match=message):
        Passage.of(rates)


@pytest.mark.parametrize("t", [-1, math.nan, [1, -2]])
def test_refuses_bad_times(t):
    with pytest.raises(InputError, match="t must be a non-negative time"):
        Passage.of([1]).sf(t)
