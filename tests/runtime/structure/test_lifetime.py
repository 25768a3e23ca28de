import math
import pickle

import numpy as np
import pytest
from scipy import stats

from relsym import InputError, Structure, structure
from relsym.generated.structure import bridges
from relsym.lifetimes import Exponential, Weibull
from relsym.structure._lifetime import OnDemand

PAIR = Structure.parse("a | b")


def test_three_parallel_units_in_the_tail():
    life = structure.lifetime(Structure.parse("a | b | c"), Exponential(1e-17))
    assert life.cdf(1) == pytest.approx(1e-51, 1e-14, 0)
    assert life.pdf(1) == pytest.approx(3e-51, 1e-14, 0)
    assert life.ppf(1e-51) == pytest.approx(1, rel=1e-12, abs=0)


def test_the_bridge_of_exponentials(bridge):
    assert structure.lifetime(bridge, Exponential(1)).mean() == pytest.approx(
        49 / 60, rel=1e-12, abs=0
    )
    rates, t = [1, 2, 3, 4, 5], np.geomspace(1e-60, 50, 40)
    life = structure.lifetime(bridge, dict(zip("12345", map(Exponential, rates), strict=True)))
    np.testing.assert_allclose(life.sf(t), bridges.bridge_of_exponentials(t, *rates), 1e-12)
    failed = bridges.bridge_of_exponentials_unreliability(t, *rates)
    np.testing.assert_allclose(life.cdf(t), failed, 1e-12)


def test_a_series_of_weibulls_is_a_weibull():
    life = structure.lifetime(Structure.parse("a & b & c & d"), Weibull(2, 10))
    expected, t = Weibull(2, 5), np.array([0, 1e-9, 3, 50, 200])
    for name in ("sf", "cdf", "pdf", "hazard", "cumulative_hazard"):
        np.testing.assert_allclose(getattr(life, name)(t), getattr(expected, name)(t), rtol=1e-12)
    assert life.var() == pytest.approx(expected.var(), rel=1e-10, abs=0)


@pytest.mark.parametrize("t", [1e3, 1e7, 1e30, 1e300, math.inf])
def test_the_hazard_where_the_reliability_underflows(t):
    unlike = structure.lifetime(PAIR, {"a": Exponential(2), "b": Exponential(3)})
    assert unlike.sf(t) == 0
    assert unlike.hazard(t) == pytest.approx(2, rel=1e-7)
    vote = structure.lifetime(Structure.parse("atleast(2, a, b, c)"), Exponential(1))
    assert vote.hazard(t) == pytest.approx(2, rel=1e-7)


def test_infinite_densities_at_the_start():
    assert structure.lifetime(PAIR, Weibull(0.5, 4)).pdf(0) == pytest.approx(0.25)
    assert structure.lifetime(Structure.parse("a & b"), Weibull(0.5, 4)).pdf(0) == math.inf
    # The pair fails by t with the probability (t/4)^(2·shape), and c adds its rate.
    laws = dict.fromkeys("ab", Weibull([0.499, 0.5, 0.501, 1], 4)) | {"c": Exponential(1)}
    life = structure.lifetime(Structure.parse("c & (a | b)"), laws)
    assert life.pdf([[0], [1]])[0] == pytest.approx([math.inf, 1.25, 1, 1], rel=1e-12)


@pytest.mark.parametrize("text", ["a | (~a & b)", "a | b | (a & (x ^ y))"])
def test_the_far_hazard_of_a_monotone_structure_with_negations(text):
    life = structure.lifetime(Structure.parse(text), Exponential(1))
    assert life.hazard(800) == pytest.approx(1, rel=1e-12)
    assert life.cumulative_hazard(800) == pytest.approx(800 - math.log(2), rel=1e-14)


def test_lifetimes_nest_broadcast_and_pickle():
    inner = structure.lifetime(PAIR, {"a": stats.expon(), "b": Exponential([1, 2])})
    outer = pickle.loads(pickle.dumps(structure.lifetime(PAIR, {"a": inner, "b": Exponential(1)})))
    assert outer.sf([[0], [1], [2]]).shape == (3, 2)
    assert outer.mean()[0] == pytest.approx(11 / 6, rel=1e-10, abs=0)


def test_a_component_that_fails_on_demand():
    laws = {"a": OnDemand(0.75, 0.25), "b": Exponential(1)}
    assert structure.lifetime(Structure.parse("a & b"), laws).mean() == pytest.approx(0.75)
    assert structure.lifetime(PAIR, laws).mean() == math.inf


def test_refusals():
    with pytest.raises(InputError, match="monotone"):
        structure.lifetime(Structure.parse("a & ~b"), Exponential(1))
    with pytest.raises(InputError, match=r"lifetimes\['b'\]"):
        structure.lifetime(PAIR, {"a": Exponential(1), "b": 0.01})
    with pytest.raises(InputError, match="t must be"):
        structure.lifetime(PAIR, Exponential(1)).sf(-1)


def test_the_far_hazard_of_nested_groups():
    life = structure.lifetime(Structure.parse("a & (b | c & (d | e))"), Exponential(1))
    assert life.hazard(2000) == pytest.approx(2, rel=1e-11)
    assert life.cumulative_hazard(2000) == pytest.approx(4000, rel=1e-14)
