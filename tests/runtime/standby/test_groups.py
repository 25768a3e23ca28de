import math
import pickle

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg, stats

from relsym import Structure, lifetimes, standby, structure
from relsym.derivations.standby.references import bare_main_reference
from relsym.generated.standby import closed_forms, groups
from relsym.generated.standby.groups import group_cdf

mpf = mpmath.mpf
EXPOSURES = [1e-18, 1e-7, 0.02, 0.9, 3, 4.6, 6.5, 30, 110, 201, 500]


def close(expected, rel=1e-12):
    return pytest.approx(expected, rel=rel, abs=1e-292)


def warm_truth(t, ratio, spares):
    """By the incomplete beta and gamma functions, and not by the series that the kernels sum."""
    t, n = mpf(t), spares + 1
    if ratio == 0:
        sf, cdf = (mpmath.gammainc(n, *ends, regularized=True) for ends in ((t,), (0, t)))
        return sf, cdf, t**spares * mpmath.exp(-t) / mpmath.factorial(spares)
    a, kept, lost = 1 / mpf(ratio), mpmath.exp(-ratio * t), -mpmath.expm1(-ratio * t)
    pdf = ratio * lost**spares * kept**a / mpmath.beta(n, a)
    if lost < n / (n + a):
        cdf = pdf / ratio * lost / n * mpmath.hyp2f1(n + a, 1, n + 1, lost)
        return 1 - cdf, cdf, pdf
    sf = pdf * lost * mpmath.hyp2f1(-spares, 1, a + 1, -kept / lost) / lost
    return sf, 1 - sf, pdf


def functions(life, t):
    return [life.sf(t), life.cdf(t), life.pdf(t), life.hazard(t)]


@pytest.mark.parametrize("spares", [0, 1, 3, 8, 9, 40, 200])
@pytest.mark.parametrize("ratio", [0, 1e-12, 1e-3, 0.1, 0.5, 1, 30])
def test_warm_standby_agrees_with_mpmath(ratio, spares):
    group = standby.warm(1, ratio, spares)
    # Parameters that are arrays take another loop.
    twins = standby.warm(1, ratio, [spares] * 2)
    with mpmath.workdps(60):
        for t in [*EXPOSURES, 699, 701]:
            sf, cdf, pdf = warm_truth(t, ratio, spares)
            level = -mpmath.log1p(-cdf) if cdf < 0.5 else -mpmath.log(sf)
            truth = close([float(x) for x in (sf, cdf, pdf, pdf / sf, level)])
            assert [*functions(group, t), group.cumulative_hazard(t)] == truth, t
            assert [x[1] for x in (*functions(twins, t), twins.cumulative_hazard(t))] == truth, t


@pytest.mark.parametrize(("ratio", "spares"), [(0, 3), (0.1, 30), (1, 30), (1, 200), (500, 9)])
def test_a_value_does_not_depend_on_its_neighbours(ratio, spares):
    group, source = standby.warm(1, ratio, spares), np.random.default_rng(0)
    parts = [[0, 800, 800, math.inf], np.geomspace(1e-9, 1e3, 200), source.uniform(0, 8, 900)]
    t = source.permutation(np.concatenate(parts))
    for function in (group.sf, group.cdf, group.pdf, group.hazard, group.cumulative_hazard):
        alone = [function(each) for each in t.tolist()]
        assert function(t).tolist() == alone
        assert function(t[::-3]).tolist() == alone[::-3]


def test_the_bare_kernel_gives_nan_for_bad_arguments_and_pickles():
    assert pickle.loads(pickle.dumps(group_cdf)) is group_cdf
    assert np.isnan(group_cdf([-1, 1, math.nan], 1, 0.1, 30)).tolist() == [True, False, True]
    for parameters in ((-1, 0, 3), (1, math.nan, 3), (1, 1, math.inf)):
        assert np.isnan(group_cdf([1, 2], *parameters)).all()


@pytest.mark.parametrize(
    ("ratio", "spares"),
    [*((r, m) for r in (1e-9, 0.03, 1.1, 1e4 / 3) for m in (1, 2, 7, 25)), (0.7, 200)],
)
def test_a_main_unit_without_a_switch_agrees_with_its_recurrence(ratio, spares):
    group = standby.switched(1, ratio, spares, main_switched=False)
    for t in [*EXPOSURES, 1e5] if spares < 200 else [0.5, 4, 8.4, 8.7, 110, 500]:
        truth = bare_main_reference(mpf(t), mpf(1), mpf(ratio), spares)
        assert functions(group, t) == close(
            [float(truth[x]) for x in ("sf", "cdf", "pdf", "hazard")]
        ), t


GROUPS = [
    standby.hot(2, 3),
    standby.cold(2, 3),
    standby.cold(2, 200),
    standby.warm(2, 0.3, 3),
    standby.warm(2, 0.3, 30),
    standby.warm(2, 0.3, 3, switch_failure=0.1),
    standby.switched(2, 0.3, 3, main_switched=False),
    standby.switched(2, 0, 3, main_switched=False),
]


@pytest.mark.parametrize("group", GROUPS, ids=repr)
def test_the_ends_of_time_and_a_hazard_that_outlasts_the_survival(group):
    assert functions(group, 0)[:2] == [1, 0]
    for t in (1e18, 1e300, math.inf):
        assert functions(group, t) == [0, 1, 0, close(2)]
    assert pickle.loads(pickle.dumps(group)).sf(1) == group.sf(1)


@pytest.mark.parametrize("group", GROUPS, ids=repr)
def test_moments_are_those_of_the_curves_and_quantiles_invert_them(group):
    generic = lifetimes.Lifetime
    assert [group.mean(), group.var()] == close([generic.mean(group), generic.var(group)])
    q = np.array([1e-100, 0.1, 0.99])
    assert group.cdf(group.ppf(q)) == close(q)


@given(
    st.floats(0, 1), st.integers(0, 30), st.floats(1e-3, 60), st.integers(-200, 200), st.booleans()
)
def test_the_unit_of_time_changes_nothing(ratio, spares, t, power, main_switched):
    unit = 2.0**power
    one = standby.switched(1, ratio, spares, main_switched)
    other = standby.switched(1 / unit, ratio / unit, spares, main_switched)
    assert [other.sf(t * unit), other.cdf(t * unit)] == close([one.sf(t), one.cdf(t)])
    assert [other.hazard(t * unit) * unit, other.mean() / unit] == close(
        [one.hazard(t), one.mean()]
    )
    assert one.sf(t) + one.cdf(t) == pytest.approx(1, abs=1e-13)


@given(st.floats(0, 1), st.integers(0, 50), st.floats(1e-6, 100))
def test_colder_and_more_spares_are_never_worse(ratio, spares, t):
    failures = [
        standby.cold(1, spares + 1).cdf(t),
        standby.cold(1, spares).cdf(t),
        standby.warm(1, ratio, spares).cdf(t),
        standby.hot(1, spares).cdf(t),
    ]
    assert (np.diff(failures) >= -1e-12 * np.array(failures[1:]) - 1e-300).all()


def test_spares_and_rates_broadcast():
    spares = np.array([0, 3, 50])
    found = standby.warm([[1], [2]], 0.1, spares).sf(4.0)
    assert found[1] == close([standby.warm(2, 0.1, m).sf(4.0) for m in spares])
    assert standby.cold(2, spares).ppf(0.5) == close(stats.gamma.median(spares + 1) / 2)


def test_the_most_spares_allowed():
    assert standby.cold(1, 100_000).cdf(99_000) == close(stats.gamma.cdf(99_000, 100_001), 1e-9)


def test_the_textbooks_switched_figures():
    assert standby.switched(1, 0.5, 2).sf(1) == pytest.approx(0.6937823447, abs=5e-11)
    for spares, survival, mean in ((2, 0.7593134194, 65 / 36), (3, 0.8673426333, 211 / 100)):
        group = standby.switched(1, 0.5, spares, main_switched=False)
        assert group.sf(1) == pytest.approx(survival, abs=5e-11)
        assert group.mean() == close(mean)


def test_the_textbooks_cold_figures():
    table = standby.cold(2, 5).sf([1, 2, 3, 4, 5])
    assert table.round(4).tolist() == [0.9834, 0.7851, 0.4457, 0.1912, 0.0671]
    assert round(standby.cold(0.5, 7).sf(8), 4) == 0.9489
    assert standby.cold(0.5, 3).std() == 4


def test_problem_30_of_the_appendix():
    nodes = {"a": standby.k_out_of_n(1 / 7000, 3, 4), "b": lifetimes.series([1e-4, 1e-4])}
    nodes["c"] = lifetimes.Exponential(1 / 8000)
    system = structure.lifetime(Structure.parse("a & (b | c)"), nodes)
    assert round(system.cdf(1000), 6) == 0.107815


def test_gains():
    assert standby.mean_gain(standby.switched(1, 0.5, 1, main_switched=False), 1) == close(13 / 9)
    cold, lost = standby.cold(1, 1), 1 - math.exp(-1)
    assert standby.failure_gain(cold, 1, t=1) == close(lost / (1 - 2 / math.e))
    assert standby.failure_gain(cold, standby.hot(1, 1), t=1) == close(lost**2 / (1 - 2 / math.e))


@pytest.mark.parametrize("lost", [1e-3, 0.4, 1])
def test_a_switch_that_fails_on_demand_agrees_with_its_chain(lost):
    waiting = np.array([3, 2, 1, 0]) * 0.25
    generator = np.diag(-2 - waiting) + np.diag(2 * (1 - lost) + waiting[:-1], 1)
    group = standby.warm(2, 0.25, 3, switch_failure=lost)
    assert group.sf(1.5) == close(linalg.expm(1.5 * generator)[0].sum())
    assert group.mean() == close(-np.linalg.inv(generator)[0].sum())
    assert group.cdf(1e-20) == close(2e-20 * lost)


@pytest.mark.parametrize("unit", [0.3, stats.weibull_min(2, scale=3)])
def test_k_out_of_n_is_binomial(unit):
    failed = -math.expm1(-0.6) if unit == 0.3 else unit.cdf(2)
    assert standby.k_out_of_n(unit, 3, 7).cdf(2) == close(stats.binom.sf(4, 7, failed))
    assert standby.hot(unit, 4).cdf(2) == close(failed**5)
    assert standby.hot(unit, 999).cdf(9) == close(standby.hot(unit, 0).cdf(9) ** 1000)
    assert standby.hot(unit, 0).cdf(2) == close(failed)


def test_a_bridge_of_warm_groups():
    def warm_sf(t):
        lost = -mpmath.expm1(-t / 4)
        return mpmath.exp(-t) * (1 + 4 * lost + 10 * lost**2)

    def bridge(t):
        p = warm_sf(mpf(t))
        return 2 * p**2 + 2 * p**3 - 5 * p**4 + 2 * p**5

    paths = Structure.from_paths([["a", "d"], ["b", "e"], ["a", "c", "e"], ["b", "c", "d"]])
    system = structure.lifetime(paths, dict.fromkeys("abcde", standby.warm(1e-6, 0.25e-6, 2)))
    with mpmath.workdps(80):
        for t in (1e-8, 1, 100):
            found = [system.sf(t * 1e6), system.cdf(t * 1e6)]
            assert found == close([float(bridge(t)), float(1 - bridge(t))])
    assert system.mean() == close(1e6 * float(mpmath.quad(bridge, [0, 2, 8, 40])))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: standby.hot(-1, 1), "rate must be non-negative"),
        (lambda: standby.warm(1, -0.1, 1), "standby_rate must be non-negative"),
        (lambda: standby.cold(1, 1.5), "spares must be a whole number"),
        (lambda: standby.cold(1, -1), "spares must be a whole number"),
        (lambda: standby.cold(1, 1e9), "from 0 to 100000"),
        (lambda: standby.cold(1, math.nan), "spares must be"),
        (lambda: standby.cold(1, 1, switch_failure=2), "switch_failure must be a probability"),
        (lambda: standby.switched(1, math.inf, 1), "switch_rate must be"),
        (lambda: standby.switched(1, 1, 1, "no"), "main_switched must be True or False"),
        (lambda: standby.k_out_of_n(1, 4, 3), "needed must be at most units"),
        (lambda: standby.warm(1e308, 1e308, 3), "take a shorter unit of time"),
        (lambda: standby.warm(1, 1, 30).cdf([1] * 40 + [-1]), "t must be a non-negative time"),
        (lambda: standby.warm(1, 1, 1).sf(-1), "t must be a non-negative time"),
        (lambda: standby.failure_gain(standby.cold(1, 1), 1, t=0), "undefined"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("spares", [0, 1, 8, 9, 200])
@pytest.mark.parametrize("rate", [0.0, 1e-300, 1e-9, 1.0, 1e290])
@pytest.mark.parametrize("ratio", [0, 0.3, 1])
def test_the_closed_forms_agree_with_the_series_at_extremes(ratio, rate, spares):
    exposures = np.array([0, 1e-30, 0.5, 59, 61, 720, 800, 1599, 1e4, 1e29, 1e31])
    with np.errstate(over="ignore"):
        t = np.append(exposures / (rate or 1), math.inf)
    group = standby.warm(rate, ratio * rate, spares)
    for name in ("sf", "cdf", "pdf", "hazard"):
        series = getattr(groups, f"group_{name}")(t, rate, ratio * rate, spares)
        np.testing.assert_allclose(getattr(group, name)(t), series, 1e-12, 1e-290, err_msg=name)


@pytest.mark.parametrize("rate", [0.0, 1e-200, 1.0, 1e290])
@pytest.mark.parametrize("ratio", [0, 1e-12, 0.3, 40])
def test_one_switched_spare_agrees_with_the_general_group(ratio, rate):
    t = np.append(np.array([0, 1e-30, 1e-3, 0.5, 3, 50, 600, 1e4]) / (rate or 1), math.inf)
    one, general = (standby.switched(rate, ratio * rate, n, False) for n in (1, [1]))
    np.testing.assert_allclose(functions(one, t), functions(general, t), 1e-12, 1e-290)


@pytest.mark.parametrize("name", ["sf", "cdf", "pdf", "hazard"])
def test_many_hot_spares_need_only_doubles(name):
    rungs = getattr(closed_forms, f"hot_{name}").rungs(np.geomspace(1e-12, 1e3, 3000), 1.0, 200.0)
    assert rungs["double"] == 1


def test_the_moments_of_a_group_that_cannot_fail_or_barely_can():
    for rate in (0.0, 1e-320):
        for group in (standby.warm(rate, 0, 2), standby.switched(rate, 0, 2, main_switched=False)):
            assert (group.mean(), group.var()) == (math.inf, math.inf)
