import numpy as np
import pytest

from relsym import safety
from relsym.derivations.safety import exact_average, simplified_figures
from relsym.derivations.safety.formulas import SYMBOLS
from relsym.derivations.safety.leading import are_leading

REPAIRED = {"detected_rate": 2e-5, "safe_rate": 1e-5, "repair_time": 8, "beta": 0.1}
PARTIAL = {"partial_tests": 2, "partial_coverage": 0.5}


def value(formula, group):
    return float(formula.evalf(20, {SYMBOLS[key]: x for key, x in group.parameters.items()}))


@pytest.mark.parametrize(
    ("needed", "units", "more", "intervals"),
    [
        (2, 3, REPAIRED | {"detected_beta": 0.02, "test_repair_time": 50}, None),
        (2, 4, REPAIRED | {"shutdown": True}, None),
        (1, 2, REPAIRED | PARTIAL | {"staggered": True}, None),
        (1, 3, PARTIAL | {"beta": 0.1, "test_coverage": 0.9, "staggered": True}, 3),
    ],
)
def test_the_runtime_gives_the_numbers_of_the_formulas(needed, units, more, intervals):
    group = safety.voted(needed, units, 3e-6, 8760, **more)
    formulas = simplified_figures(group.description, intervals)
    found = group.simplified(intervals and intervals * 8760)
    np.testing.assert_allclose(found, [value(each, group) for each in formulas.values()], 1e-13)


@pytest.mark.parametrize("rate", [1e-11, 1e-4])
def test_the_exact_average_of_a_larger_group(rate):
    group = safety.voted(3, 7, rate, 8760, beta=0.25)
    truth = value(exact_average(group.description), group)
    assert group.pfd_average() == pytest.approx(truth, rel=1e-12, abs=0)


def test_the_formulas_of_a_joint_test_do_not_pass_for_a_staggered_one():
    joint, staggered = (safety.voted(1, 2, 1e-6, 1, staggered=x).description for x in (False, True))
    (check,) = are_leading(simplified_figures(joint), staggered)
    assert check.run().verdict == "refuted"
