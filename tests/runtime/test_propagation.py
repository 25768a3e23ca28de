from itertools import product

import numpy as np
import pytest

from relsym import InputError, Structure, structure
from relsym.propagation import propagate

BRIDGE = Structure.parse("a & d | b & e | a & c & e | b & c & d")
P = dict(zip("abcde", (0.9, 0.85, 0.7, 0.95, 0.6), strict=True))
ERRORS = dict(zip("edcba", (1e-6, -2e-6, 3e-6, 0, 5e-7), strict=True))


def survival(t, rate, shape):
    hazard = (rate * t) ** shape
    value = np.exp(-hazard)
    return value, -value * hazard * shape / rate, -value * hazard * np.log(rate * t)


@pytest.mark.parametrize("s", [BRIDGE, Structure.parse("a & ~b | c & d & ~e")])
def test_the_totals_are_those_of_the_corners_of_the_errors(s):
    def change(signs):
        moved = {name: P[name] + sign * ERRORS[name] for name, sign in zip(P, signs, strict=True)}
        return structure.reliability(s, moved) - structure.reliability(s, P)

    changes, found = np.array([*map(change, product((1, -1), repeat=5))]), propagate(s, P, ERRORS)
    expected = changes[0], changes.max(), changes.std()
    assert (found.shift, found.worst, found.standard) == pytest.approx(
        expected, abs=sum(map(abs, ERRORS.values())) ** 2
    )
    assert found.contributions["b"] == 0


def test_tiny_probabilities_of_failure_keep_their_digits():
    found = propagate(Structure.parse("a | b | c"), 1e-60, 1e-62, failing=True)
    expected = 1e-180, 3e-182, 3**0.5 * 1e-182
    assert (found.value, found.worst, found.standard) == pytest.approx(expected, rel=1e-13, abs=0)


def test_a_function_with_its_gradient_against_simulation_and_point_by_point():
    times, errors = np.array([[10.0], [400.0]]), [np.array([1e-6, 2e-6, 0]), 1e-3]
    found = propagate(survival, [times, 1e-3, 1.7], errors)
    draws = np.random.default_rng(0).normal(size=(2, 40_000))
    for row, column in np.ndindex(2, 3):
        t, error = times[row, 0], errors[0][column]
        assert found.worst[row, column] == propagate(survival, [t, 1e-3, 1.7], [error, 1e-3]).worst
        simulated = survival(t, 1e-3 + error * draws[0], 1.7 + 1e-3 * draws[1])[0].std()
        assert found.standard[row, column] == pytest.approx(simulated, rel=0.02)


def test_the_elements_of_an_array_argument_are_separate_inputs():
    def total(rates):
        return (rates**2).sum(axis=-1), 2 * rates

    found = propagate(total, [np.array([[3.0, -4.0], [0.0, 1.0]])], [0.5])
    assert np.array([found.shift, found.worst, found.standard]).tolist() == [
        [-1, 1],
        [7, 1],
        [5, 1],
    ]


def test_an_exact_input_adds_nothing_where_its_derivative_is_infinite():
    assert propagate(lambda x, y: (y, np.inf, 1.0), [0, 2], [0, 0.25]).worst == 0.25


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((BRIDGE, P, {"a": 0.1}), "errors has no entry for 'd'"),
        ((BRIDGE, P, [0.1] * 5), "errors must map components"),
        ((BRIDGE, P, float("nan")), r"errors\['a'\] must be"),
        (("a & b", P, 0.1), "must be a Structure or a function"),
        ((survival, [1, 1, 1], [0.1]), "2 derivatives, for 1 errors"),
        ((survival, [1, 1, 1], {"shape": 1, "rate": 2}), "in the function's order"),
        ((survival, [[1, 2] * np.ones(2), 1, 1], [[1, 2, 3], 0]), "broadcast"),
        ((np.exp, [1], [0.1]), "value and then its derivatives"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        propagate(*arguments)
