import numpy as np
import pytest

from relsym import InputError, markov

FAILING = [0.01, 0.03, 0.04, 0.01, 0.02, 0.03, 0.07, 0.07]
MENDING = [0.7, 0.9, 0.2, 0.2, 0.7, 0.7, 0.9, 0.3]


def test_tables_8_3_and_8_4():
    line = markov.series(FAILING, MENDING)
    assert (round(line.availability(), 6), round(line.mean_up_time(), 3)) == (0.595182, 3.571)
    assert line.repair_rate() == pytest.approx(0.28 / np.divide(FAILING, MENDING).sum(), rel=1e-14)
    table = line.approximate_availability([0, 1, 2, 3, 4, 5, 7]).round(3).tolist()
    assert table == [1, 0.798, 0.697, 0.646, 0.621, 0.608, 0.598]
    assert round(line.availability(1), 5) == 0.81007


def test_names_in_any_order_arrays_and_units_that_never_fail():
    line = markov.series({"pump": [0, 1e-30], "fan": [0, 3e-30]}, {"fan": 2, "pump": 2})
    np.testing.assert_allclose(line.unavailability(), [0, 2e-30], 1e-15)
    np.testing.assert_allclose(line.approximate_availability(1), line.availability(1), 1e-15)


@pytest.mark.parametrize(
    ("failing", "mending", "message"),
    [
        ([1, 2], [1], "the same one or more units"),
        (1, 1, "a rate for each unit"),
        ({"a": 1}, {"a": 0}, r"repair_rates\['a'\] must be positive"),
    ],
)
def test_refusals(failing, mending, message):
    with pytest.raises(InputError, match=message):
        markov.series(failing, mending)
