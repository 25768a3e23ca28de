import math

import numpy as np
import pytest
from scipy.integrate import quad

from relsym import InputError, MarkovChain, markov

PAIR = MarkovChain.repairable(2)
VALUES = {"lambda": 0.03, "mu": 0.1}


def test_a_unit_that_is_never_repaired():
    unit = MarkovChain([("up", "down", "lambda")], "up", ["down"])
    assert markov.expected_up_time(unit, {"lambda": 6}, 0.1) == pytest.approx(
        0.0751980607, abs=5e-11
    )
    assert markov.mean_up_time(unit, {"lambda": 6}) == pytest.approx(1 / 6)
    assert markov.mean_down_time(unit, {"lambda": 6}) == math.inf


@pytest.mark.parametrize(
    ("repair", "crews", "availabilities", "times"),
    [
        (0.15, 1, (0.3934, 0.4839), (4.323, 6.25)),
        (0.15, 2, (0.6279, 0.7778), (5.625, 11.667)),
        (0.3, 1, (0.6308, 0.8), (5.694, 13.333)),
        (0.3, 2, (0.85, 0.9565), (9.444, 36.667)),
    ],
)
def test_tables_8_5_and_8_6(repair, crews, availabilities, times):
    chains = [MarkovChain.repairable(4, 1, crews, standby) for standby in ("hot", "cold")]
    values = {"lambda": 0.3, "mu": repair}
    assert [round(markov.availability(each, values), 4) for each in chains] == list(availabilities)
    assert [round(markov.mean_up_time(each, values), 3) for each in chains] == list(times)


def test_the_series_system_of_table_8_3():
    rates = (0.01, 0.03, 0.04, 0.01, 0.02, 0.03, 0.07, 0.07)
    repairs = (0.7, 0.9, 0.2, 0.2, 0.7, 0.7, 0.9, 0.3)
    arrows = [("up", i, x) for i, x in enumerate(rates)] + [
        (i, "up", x) for i, x in enumerate(repairs)
    ]
    chain = MarkovChain(arrows, "up", range(8))
    assert markov.availability(chain) == pytest.approx(0.595182, abs=5e-7)
    assert markov.availability(chain, t=1) == pytest.approx(0.81007, abs=5e-6)


def test_parameters_and_times_broadcast_to_the_same_bits_as_scalars():
    rates, t = np.array([[0.0], [1e-6], [0.5]]), [30.0, 0.0, math.inf, 1e-3]
    for measure in (markov.unavailability, markov.failure_frequency, markov.mean_availability):
        one_by_one = [[measure(PAIR, {"lambda": x, "mu": 2}, each) for each in t] for (x,) in rates]
        assert measure(PAIR, {"lambda": rates, "mu": 2}, t).tolist() == one_by_one
        assert type(one_by_one[0][0]) is float


def test_a_long_sweep_gives_the_same_bits_as_scalars():
    pairs = [(i, j, "abc"[(i + 2 * j) % 3]) for i in range(5) for j in range(5) if (i - j) % 5 > 2]
    chain, source = MarkovChain(pairs, 1, [0, 3]), np.random.default_rng(0)
    choices = [0, 1e-200, 1e-9, 0.3, 0.7, 2, 50, 1e200]
    values = {name: source.choice(choices, 150) for name in "abc"}
    sets = [{name: each[i] for name, each in values.items()} for i in range(150)]
    for measure in (markov.unavailability, markov.mean_down_time, markov.failure_frequency):
        assert measure(chain, values).tolist() == [measure(chain, each) for each in sets]
    swept = markov.steady_state(chain, values)[2]
    assert swept.tolist() == [markov.steady_state(chain, each)[2] for each in sets]


def test_more_times_than_one_batch():
    t = np.random.default_rng(0).uniform(0, 50, 2500)
    found = markov.unavailability(MarkovChain.repairable(1), VALUES, t)
    np.testing.assert_allclose(found, -0.03 / 0.13 * np.expm1(-0.13 * t), rtol=1e-14)


def test_empty_arrays():
    assert markov.availability(PAIR, VALUES, []).shape == (0,)
    assert markov.availability(PAIR, {"lambda": [], "mu": 1}, 1).shape == (0,)
    assert markov.mttf(PAIR, {"lambda": [], "mu": 1}).shape == (0,)


def test_the_mean_over_a_later_interval_is_the_integral():
    start, t = np.array([0.0, 5.0, 5.0, 40.0]), np.array([3.0, 6.0, 90.0, 41.0])
    integrals = [
        quad(lambda x: markov.unavailability(PAIR, VALUES, x), *ends, epsabs=0, epsrel=1e-13)[0]
        for ends in zip(start, t, strict=True)
    ]
    np.testing.assert_allclose(markov.expected_down_time(PAIR, VALUES, t, start), integrals, 1e-12)
    assert markov.mean_availability(PAIR, VALUES, 7, 7) == markov.availability(PAIR, VALUES, 7)


def test_several_absorbing_states_share_the_initial_distribution():
    arrows = [("a", "safe", 3), ("a", "unsafe", 0.5), ("a", "unsafe", 0.5), ("b", "unsafe", 1)]
    chain = MarkovChain(arrows, {"a": 0.8, "b": 0.2}, ["unsafe"])
    assert markov.steady_state(chain) == pytest.approx({"a": 0, "b": 0, "safe": 0.6, "unsafe": 0.4})
    assert markov.mttf(chain) == math.inf
    assert "<td>safe</td><td>0.6</td>" in markov.steady_state(chain)._repr_html_()


def test_rates_are_arithmetic_on_arrays():
    chain = MarkovChain([(0, 1, "(1 - c)*x^2"), (1, 0, "1/mttr")], 0, [1])
    values = {"c": np.array([0.5, 0.75]), "x": 2, "mttr": 0.5}
    np.testing.assert_allclose(markov.unavailability(chain, values), [1 / 2, 1 / 3])
    assert markov.unavailability(chain, values | {"c": 0.75}) == pytest.approx(1 / 3)
    for bad in ({"c": 2}, {"c": 0, "mttr": 0}, {"c": 0, "x": 1e200}):
        with pytest.raises(InputError, match="must be non-negative and finite"):
            markov.unavailability(chain, values | bad)


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (({"lambda": 1}, 1), "the parameter 'mu' has no value"),
        (({"lamda": 1, "mu": 1}, 1), "'lambda' has no value.*'lamda'"),
        (({"lambda": [1, -2], "mu": 1}, 1), r"0 → 1: the rate '2\*lambda'.*lambda = -2.0"),
        (({"lambda": math.nan, "mu": 1}, 1), "parameter 'lambda' must be a finite number"),
        (({"lambda": "fast", "mu": 1}, 1), "parameter 'lambda' must be a real number"),
        (({"lambda": [1, 2], "mu": [1, 2, 3]}, 1), r"lambda \(2,\), mu \(3,\)"),
        (({"lambda": [1, 2], "mu": 1}, [1, 2, 3]), "do not broadcast"),
        (([0.03, 0.1], 1), "must be a mapping"),
        ((VALUES, -1), "t must be a non-negative time"),
        ((VALUES, math.nan), "t must be a non-negative time"),
        ((VALUES, 1, 2), "no earlier than start"),
        ((VALUES, 1, -2), "start must be non-negative"),
    ],
)
def test_bad_arguments_are_named(arguments, complaint):
    with pytest.raises(InputError, match=complaint):
        markov.mean_availability(PAIR, *arguments)


def test_a_hyphenated_name_gets_a_hint():
    with pytest.raises(InputError, match="put that name in quotes"):
        markov.mttf(MarkovChain([(0, 1, "насос-1")]), {"насос-1": 2})


def test_the_runtime_stays_light(run_python):
    code = """import sys, relsym
relsym.markov.availability(relsym.MarkovChain.repairable(3), {"lambda": 1, "mu": 2}, [1, 1e999])
print([name for name in ("sympy", "jinja2", "Cython", "scipy.sparse") if name in sys.modules])"""
    assert run_python(code) == "[]"
