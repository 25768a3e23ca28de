import pickle

import mpmath
import numpy as np
import pytest

from relsym import InputError, standby
from relsym.standby._lasting import lasting_switches


@mpmath.workdps(120)
def exact(t, rate, switch_rate, spares):
    """By the number of failures of the units, each of which needs one more whole switch."""

    def survival(t):
        whole = mpmath.exp(-switch_rate * t)
        masses = [
            mpmath.binomial(spares, j) * whole**j * (1 - whole) ** (spares - j)
            for j in range(spares + 1)
        ]
        terms = ((rate * t) ** i / mpmath.factorial(i) * sum(masses[i:]) for i in range(spares + 1))
        return mpmath.exp(-rate * t) * sum(terms)

    t = mpmath.mpf(t)
    return [float(each) for each in (survival(t), 1 - survival(t), -mpmath.diff(survival, t))]


@pytest.mark.parametrize("spares", [0, 1, 4, 9])
@pytest.mark.parametrize("rates", [(1.0, 0.5), (1e-3, 2.0), (3.0, 1e-9)])
def test_each_function_keeps_its_digits_alone_and_in_an_array(rates, spares):
    group, times = lasting_switches(*rates, spares), np.array([1e-6, 0.3, 7, 150])
    together = np.array([group.sf(times), group.cdf(times), group.pdf(times)]).T
    for t, row in zip(times, together, strict=True):
        assert [group.sf(t), group.cdf(t), group.pdf(t)] == pytest.approx(row, rel=1e-13, abs=0)
        assert row == pytest.approx(exact(t, *rates, spares), rel=1e-12, abs=0)


def test_two_hundred_spares():
    group = lasting_switches(1.0, 0.004, 200)
    found = [group.sf(110), group.cdf(110), group.pdf(110)]
    assert found == pytest.approx(exact(110, 1.0, 0.004, 200), rel=1e-12, abs=0)


def test_it_is_never_above_the_switches_that_need_last_only_until_their_use():
    spares, times = np.arange(5)[:, None], np.geomspace(0.01, 20, 9)
    lasting = lasting_switches(1.0, 0.5, spares).sf(times)
    until_use = standby.switched(1.0, 0.5, spares, main_switched=False).sf(times)
    assert lasting[:2] == pytest.approx(until_use[:2], rel=1e-12, abs=0)
    assert (lasting[2:] < until_use[2:]).all()


def test_the_ends_of_time_and_rates_of_zero():
    group, ends = lasting_switches(2.0, 0.5, 3), [0, 1e308, np.inf]
    assert [each(ends).tolist() for each in (group.sf, group.cdf, group.pdf)] == [
        [1, 0, 0],
        [0, 1, 1],
        [0, 0, 0],
    ]
    assert lasting_switches(0, 0.5, 3).sf(ends) == pytest.approx(1, rel=1e-14)
    assert lasting_switches(0, 0.5, 3).mean() == np.inf
    assert lasting_switches(2.0, 0, 3).mean() == pytest.approx(2, rel=1e-10)


def test_it_pickles_and_names_bad_input():
    assert repr(pickle.loads(pickle.dumps(lasting_switches(1, 2, 3)))).startswith(
        "lasting_switches(rate=1.0"
    )
    with pytest.raises(InputError, match="spares must be"):
        lasting_switches(1, 1, 201)
    with pytest.raises(ValueError, match="t must be"):
        lasting_switches(1, 1, 2).sf(-1)
