import math
import pickle

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from xarray import DataArray

import relsym
from relsym import InputError, Structure, structure
from relsym.generated.structure import bridges
from relsym.generated.structure.walk import Program

EXAMPLE = dict(zip("12345", [0.8, 0.85, 0.9, 0.75, 0.7], strict=True))
PAIR = Structure.parse("left | right")


def test_example_7_1(bridge):
    importances = [0.15525, 0.1945, 0.05925, 0.2943, 0.25225]
    assert structure.reliability(bridge, EXAMPLE) == pytest.approx(0.891325, rel=1e-15, abs=0)
    assert list(structure.birnbaum(bridge, EXAMPLE).values()) == pytest.approx(importances)
    assert bridges.checked.bridge(*EXAMPLE.values()) == pytest.approx([0.891325, *importances])
    eighths = [8 * each for each in structure.structural_importance(bridge).values()]
    assert eighths == [3, 3, 1, 3, 3]


def test_one_event_an_event_in_every_cut_and_an_irrelevant_one():
    alone = structure.importance(Structure.parse("a"), {"a": 1e-9})
    assert (alone["birnbaum"]["a"], alone["rrw"]["a"]) == (1, math.inf)
    found = structure.importance(Structure.parse("(a | b) & (a | c) & (a | b | idle)"), 0.1)
    assert found["rrw"]["a"] == math.inf
    assert [each["idle"] for each in found.values()] == [0, 0, 0, 1, 1]


def test_a_system_that_cannot_fail_has_no_undefined_importance():
    found = structure.importance(PAIR, {"left": 0, "right": 0.5})
    assert [each["left"] for each in found.values()] == [0.5, 0, 0, math.inf, 1]


def test_constants():
    assert structure.reliability(Structure.parse("true"), {}) == 1
    assert structure.unreliability(Structure.parse("a & ~a"), 0.3) == 1
    assert structure.importance(Structure.parse("false"), {})["raw"] == {}
    assert set(structure.minimal_cuts(Structure.parse("false"))) == {frozenset()}


def test_importance_hidden_behind_a_large_risk(bridge):
    q = {"1": 0.5, "2": 1e-100, "3": 0.5, "4": 1e-120, "5": 1e-110}
    decides = 0.5 * 1e-110 + 0.5 * 1e-100 * 1e-120
    assert structure.importance(bridge, q)["birnbaum"]["3"] == pytest.approx(decides, 1e-14, 0)


def test_ratios_hold_where_the_risk_is_too_small_for_a_double():
    s = Structure.parse("a | b | (c & d)")
    q = {"a": [1e-200, 0.5, 0], "b": 1e-120, "c": 1e-90, "d": 3e-90}
    found = {name: each["c"] for name, each in structure.importance(s, q).items()}
    assert found["criticality"] == pytest.approx([0.25, 0.25, 0], rel=1e-12)
    assert found["raw"] == pytest.approx([2.5e89, 2.5e89, 1], rel=1e-12)
    assert found["rrw"] == pytest.approx([4 / 3, 4 / 3, 1], rel=1e-12)
    assert found["birnbaum"][0] < 1e-300
    assert structure.cut_set_importance(s, q)["d"] == pytest.approx([0.75, 0.75, 0], rel=1e-12)
    # Any of the 200 crews ends an outage, and any of the 200 units ends a spell of the series.
    units = [f"x{index}" for index in range(200)]
    assert structure.mean_down_time(Structure.any_of(units), 1e-3, 2) == pytest.approx(
        1 / 400, 1e-11
    )
    assert structure.mean_up_time(Structure.all_of(units), 2, 1e-3) == pytest.approx(1 / 400, 1e-11)


@pytest.mark.parametrize("size", [0, 1, 3, 4, 17, 64, 1001])
def test_arrays_give_the_bits_of_scalars(bridge, size):
    p = dict(zip("1234", np.random.default_rng(size).random((4, 2 * size))[:, ::2], strict=True))
    found = structure.birnbaum(bridge, p | {"5": 0.7})
    assert found["5"].shape == (size,)
    for index in list(range(size))[-3:]:
        point = {name: each[index] for name, each in p.items()} | {"5": 0.7}
        assert structure.birnbaum(bridge, point) == {n: x[index] for n, x in found.items()}


def test_broadcasting_and_input_types():
    found = structure.unreliability(PAIR, {"left": [[0.5], [0.25]], "right": np.float32([1, 0.5])})
    assert found.tolist() == [[0.5, 0.25], [0.25, 0.125]]
    assert type(structure.reliability(PAIR, {"left": 1, "right": np.array(0.5)})) is float
    frame = pd.DataFrame({"left": [0.5, 0], "right": [0.5, 1], "spare": [9, 9]})
    assert structure.reliability(PAIR, frame).tolist() == [0.75, 1]
    assert structure.reliability(PAIR, frame.iloc[0]) == 0.75


def test_threads_give_the_same_bits_and_see_bad_input(bridge):
    p = dict(zip("12345", np.random.default_rng(0).random((5, 200_001)), strict=True))
    before, found = relsym.get_threads(), []
    try:
        for count in (1, 3):
            relsym.set_threads(count)
            found.append(structure.reliability(bridge, p))
        np.testing.assert_array_equal(*found)
        np.testing.assert_allclose(found[0], bridges.bridge(*p.values())[0], rtol=1e-14)
        p["4"][-1] = 2
        with pytest.raises(InputError, match=r"p\['4'\]"):
            structure.reliability(bridge, p)
    finally:
        relsym.set_threads(before)


@pytest.mark.parametrize(
    ("p", "message"),
    [
        ({"left": 0.5, "rigth": 0.5}, "no value for component 'right'; is 'rigth' a misspelling"),
        ({"left": 0.5, "right": math.nan}, r"p\['right'\] must be a probability"),
        ({"left": [0.5, -0.1], "right": 1}, r"p\['left'\] must be a probability.*-0.1"),
        ({"left": [], "right": 7}, r"p\['right'\] must be a probability"),
        ({"left": "0.5", "right": 1}, "must be a real number"),
        ({"left": [0, 1], "right": [0, 1, 1]}, "must broadcast"),
        ([0.5, 0.5], "must map"),
        ({"left": np.ma.array([0, 1], mask=[0, 1]), "right": 1}, "must be a real number"),
        ({"left": pd.Series([0, 1]), "right": pd.Series([0, 1], [1, 0])}, "different labels"),
        ({"left": DataArray([0, 1], dims="x"), "right": DataArray([0, 1], dims="y")}, "labels"),
    ],
)
def test_bad_probabilities(p, message):
    with pytest.raises(InputError, match=message):
        structure.reliability(PAIR, p)


def test_sizes_and_distributions_of_the_wrong_kind():
    with pytest.raises(InputError, match="max_order must be one whole number"):
        structure.minimal_cuts(PAIR, [1, 2])
    for law in (stats.beta, stats.multivariate_normal([0, 0])):
        with pytest.raises(InputError, match=r"q\['left'\] must be the distribution of one number"):
            structure.uncertainty(PAIR, law)
    with pytest.raises(InputError, match="a name must be given as text"):
        structure.reliability(Structure.parse("1 | 2"), {1: 0.5, 2: 0.5})


def test_text_is_not_a_structure():
    with pytest.raises(InputError, match=r"Structure\.parse"):
        structure.reliability("a & b", 0.5)


def test_a_malformed_circuit_is_refused():
    terms = np.int32([[5], [3], [99]])
    with pytest.raises(ValueError, match="does not have"):
        Program(1, 6, *terms, np.int32([5]))


def test_results_pickle_and_show_names_as_text():
    s = Structure.parse("'<b>' | c")
    found = structure.importance(s, 0.5)
    assert pickle.loads(pickle.dumps(found)) == found
    for each in (found, found["raw"], structure.minimal_cuts(s)):
        assert "&lt;b&gt;" in each._repr_html_()


def test_uncertainty_has_the_moments_of_a_product():
    laws = {"left": stats.beta(2, 50), "right": stats.uniform(0, 1e-200)}
    spread = structure.uncertainty(PAIR, laws, samples=100_000)
    mean, square = 2 / 52 * 0.5, 2 * 3 / (52 * 53) / 3
    assert abs(spread.mean - mean * 1e-200) < 4 * spread.standard_error
    assert spread.std * 1e200 == pytest.approx(math.sqrt(square - mean**2), rel=0.02)
    assert spread.mean == structure.uncertainty(PAIR, laws, samples=100_000).mean
    assert spread.clipped == 0


def test_uncertainty_with_shared_draws_and_with_a_tail_past_one():
    draws = np.linspace(0, 1, 101)
    spread = structure.uncertainty(PAIR, {"left": draws, "right": draws}, samples=101)
    assert spread.quantile([0.5, 1]).tolist() == [0.25, 1]
    wide = structure.uncertainty(PAIR, {"left": stats.uniform(0, 2), "right": 1})
    assert wide.clipped == pytest.approx(0.5, abs=0.03)
    assert wide.samples.max() == 1
    with pytest.raises(InputError, match="array of 50 draws"):
        structure.uncertainty(PAIR, {"left": draws, "right": 1}, samples=50)


def test_repairable_edges():
    assert structure.mean_up_time(PAIR, {"left": 0, "right": 1}, 1) == math.inf
    assert structure.mean_down_time(PAIR, 0, 1) == 0
    with pytest.raises(InputError, match=r"repair_rates\['left'\] must be positive"):
        structure.availability(PAIR, 1, 0)


def test_the_runtime_needs_no_symbolic_side(run_python):
    loaded = run_python(
        "import sys; from relsym import Structure, structure\n"
        "structure.importance(Structure.parse('atleast(2, a, b, c)'), 0.1)\n"
        "print([m for m in ('sympy', 'jinja2', 'Cython', 'scipy') if m in sys.modules])\n"
        "import oxidd.bdd\n"
        "print(oxidd.bdd.BDDManager(9, 9, 1).true().valid())"
    )
    # The library's extension is loaded without its package, which must still work afterwards.
    assert loaded.split() == ["[]", "True"]


def test_a_large_result_is_not_reused_while_a_view_of_it_lives():
    ones = np.ones(600_000)
    kept = structure.reliability(PAIR, {"left": ones / 4, "right": 0})[::1000]
    for _ in range(3):
        assert structure.reliability(PAIR, {"left": ones / 2, "right": 0}).min() == 0.5
    assert (kept == 0.25).all()
