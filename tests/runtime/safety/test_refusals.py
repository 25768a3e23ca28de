import math

import pytest

from relsym import InputError, safety

PAIR = {"needed": 1, "units": 2, "undetected_rate": 1e-6, "test_interval": 8760}
UNIT = safety.voted(1, 1, 1e-6, 8760)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"needed": 3}, "needed must be one whole number from 1 to 2"),
        ({"needed": 0}, "needed must"),
        ({"units": [2, 3]}, "units must be one whole number"),
        (
            {"undetected_rate": [1e-6, -1]},
            "undetected_rate must be non-negative and finite; got -1",
        ),
        ({"undetected_rate": "fast"}, "undetected_rate must be a real number"),
        ({"test_interval": 0}, "test_interval must be positive"),
        ({"test_interval": math.inf}, "test_interval must be positive and finite"),
        ({"beta": 5}, r"beta must be a fraction in \[0, 1\]; got 5"),
        ({"miss_probability": math.nan}, "miss_probability must"),
        ({"detected_rate": 1e-5}, "a detected_rate needs a positive repair_time"),
        ({"safe_rate": 1e-5, "repair_time": [8, 0]}, "a safe_rate needs a positive repair_time"),
        ({"partial_tests": 3}, "need a partial_coverage"),
        ({"partial_coverage": 0.5}, "needs partial_tests"),
        ({"partial_tests": 1, "partial_coverage": 0.9, "test_coverage": 0.8}, "must not exceed"),
        ({"staggered": "no"}, "staggered must be true or false"),
        ({"units": 11, "staggered": True}, "2,048 states, and the limit is 1,500"),
        ({"beta": [0, 0.1], "test_interval": [1, 2, 3]}, r"test_interval \(3,\), beta \(2,\)"),
    ],
)
def test_impossible_groups(change, message):
    with pytest.raises(InputError, match=message):
        safety.voted(**PAIR | change)


def beside(interval, structure=None):
    return safety.function({"a": UNIT, "b": safety.voted(1, 1, 1e-6, interval)}, structure)


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda: UNIT.pfd(-1), "t must be non-negative"),
        (lambda: UNIT.pfd(1e300), "no limit in time"),
        (lambda: UNIT.pfh(0), "mission_time must be positive"),
        (lambda: UNIT.sil_band(demand="continuous"), "demand must be 'low' or 'high'"),
        (safety.voted(**PAIR, test_coverage=0.9).pfd_average, "needs a mission_time"),
        (safety.voted(**PAIR, miss_probability=1).pfh, "needs a mission_time"),
        (safety.voted(**PAIR, miss_probability=0.1).simplified, "no simplified formula"),
        (beside(8766).pfd_average, "8760 and 8766 have no short common multiple"),
        (lambda: beside(1).pfd_average(1e6), "more than 100,000 tests"),
        (beside(8760, "a | b").simplified, "not in series"),
        (lambda: beside(1, "a & ~b"), "a failure of 'b' can mend it"),
        (lambda: beside(1, "a"), "does not use the group 'b'"),
        (lambda: beside(1, "a & b & c"), "unknown group 'c'"),
        (lambda: safety.function({}), "1 to 16 groups"),
        (lambda: safety.function([UNIT]), "mapping from names"),
        (lambda: safety.function({"a": 0.01}), "must come from safety.voted"),
    ],
)
def test_impossible_questions(ask, message):
    with pytest.raises(InputError, match=message):
        ask()
