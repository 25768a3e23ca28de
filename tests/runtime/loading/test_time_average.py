import itertools

import mpmath
import numpy as np
import pytest
from scipy import integrate

from relsym import InputError, load, safety
from relsym.loading._time_average import mean_unavailability

TIME = "<system-mission-time/>"


def apply(name, *operands):
    inside = "".join(x if isinstance(x, str) else f'<float value="{x}"/>' for x in operands)
    return f"<{name}>{inside}</{name}>"


@pytest.fixture
def tree(tmp_path):
    def make(gate, *laws):
        used = "".join(f'<basic-event name="e{k}"/>' for k in range(len(laws)))
        events = "".join(
            f'<define-basic-event name="e{k}">{law}</define-basic-event>'
            for k, law in enumerate(laws)
        )
        top = f'<define-gate name="top">{apply(gate, used) if laws[1:] else used}</define-gate>'
        path = tmp_path / "tree.xml"
        path.write_text(
            f'<opsa-mef><define-fault-tree name="t">{top}{events}</define-fault-tree></opsa-mef>'
        )
        return load(path)

    return make


@pytest.mark.parametrize("rate", [1e-11, 1e-3])
def test_a_staggered_pair_against_mpmath(tree, rate):
    pair = tree("and", *(apply("periodic-test", rate, 1000, first, TIME) for first in (500, 1000)))
    with mpmath.workdps(30):
        scaled = mpmath.quad(
            lambda t: mpmath.expm1(-rate * t) * mpmath.expm1(-rate * (t + 500)) / rate**2, [0, 500]
        )
    found = mean_unavailability(pair, [1500, 40_000], 1000)
    np.testing.assert_allclose(found, float(scaled) * rate**2 / 500, 1e-12)


@pytest.mark.parametrize("repair", [1e-3, 20])
def test_repairs_after_tests_are_those_of_a_safety_function(tree, repair):
    intervals = (700, 1100)
    events = tree("or", *(apply("periodic-test", 1e-6, 1 / repair, x, x, TIME) for x in intervals))
    groups = {str(x): safety.voted(1, 1, 1e-6, x, repair_time=repair) for x in intervals}
    truth = safety.function(groups).pfd_average(5000)
    assert mean_unavailability(events, 5000) == pytest.approx(truth, rel=1e-12, abs=0)


def test_a_brief_outage_for_each_test_is_counted(tree):
    tested = apply("periodic-test", 0, 0, 1, 1000, 300, 0, 0.01, 0, 1, 0, TIME)
    assert mean_unavailability(tree("or", tested), 5000) == pytest.approx(1e-5, rel=1e-10, abs=0)


def test_other_laws_and_windows_beside_a_test(tree):
    window = apply("and", apply("gt", TIME, 410), apply("lt", TIME, 410.5))
    laws = [
        apply("periodic-test", 1e-4, 300, 100, TIME),
        apply("Weibull", 1e6, 0.5, 250, TIME),
        apply("GLM", 1e-3, 1e-4, 0.1, TIME),
        apply("ite", window, 0.5, 0),
    ]
    model, edges = tree("or", *laws), [0, 100, 250, 400, 410, 410.5, 600]
    parts = [
        integrate.quad(model.unreliability, *each, epsabs=0, epsrel=1e-11)[0]
        for each in itertools.pairwise(edges)
    ]
    found = mean_unavailability(model, [0, 600])
    np.testing.assert_allclose(found, [model.unreliability(0), sum(parts) / 600], 1e-10)
    assert mean_unavailability(tree("or", *laws[::-1]), 600) == pytest.approx(found[1], rel=1e-13)


def test_a_tree_that_never_changes(tree):
    model = tree("and", '<float value="0.5"/>', '<float value="0.1"/>')
    assert mean_unavailability(model, 10) == pytest.approx(0.05, rel=1e-14)


@pytest.mark.parametrize(
    ("law", "t", "message"),
    [
        (apply("periodic-test", 1e-4, 1, 1, TIME), 1e9, "event 'e0': .* more than 100,000 tests"),
        (apply("periodic-test", 1e-4, 1, 1, apply("mul", 2, TIME)), 9, "on the mission time"),
        (apply("div", apply("mod", TIME, 7), 7), 9, "at which <mod> jumps"),
        (apply("exponential", 1e-4, TIME), np.inf, "t must be non-negative and finite"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*SCRAM")
def test_refusals(tree, law, t, message):
    with pytest.raises(InputError, match=message):
        mean_unavailability(tree("or", law), t)
