"""Trees whose values follow from a formula, a quadrature or another part of the runtime."""

import math
import pickle
from itertools import combinations

import mpmath
import numpy as np
import pytest
from scipy import integrate, stats

from relsym import Structure, dynamic, lifetimes, standby, structure
from relsym.dynamic import DynamicTree, Event, Gate

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

TIMES = np.array([1e-9, 1e-3, 0.4, 3.0, 40.0])


def tree(text, **rates):
    events = "".join(f"{name} lambda={rate};" for name, rate in rates.items())
    return dynamic.parse(f"toplevel S; {text}; {events}")


def assert_same_law(life, other, rel=1e-12):
    for method in ("sf", "cdf", "pdf"):
        np.testing.assert_allclose(getattr(life, method)(TIMES), getattr(other, method)(TIMES), rel)
    assert life.mean() == pytest.approx(other.mean(), rel=rel)


@pytest.mark.parametrize("spares", [1, 4, 30])
def test_the_textbooks_standby_groups_are_special_cases(spares):
    def group(dormancy):
        units = {f"unit {k}": Event(0.7, dormancy) for k in range(spares + 1)}
        return dynamic.lifetime(DynamicTree("S", {"S": Gate("spare", *units), **units}))

    assert_same_law(group(0), standby.cold(0.7, spares), 1e-11)
    if spares < 10:
        assert_same_law(group(0.2), standby.warm(0.7, 0.14, spares))
        assert_same_law(group(1), standby.hot(0.7, spares))


def test_a_switch_that_fails_on_demand_is_a_pdep():
    found = tree("S csp A B; B lambda=2 dorm=0; F pdep=0.1 A B", A=2)
    assert_same_law(dynamic.lifetime(found), standby.cold(2, 1, switch_failure=0.1))


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("S pand A B", lambda a, b, q: q(b) - b / (a + b) * q(a + b)),
        ("S por A B", lambda a, b, q: a / (a + b) * q(a + b)),
        ("S and A B; X seq A B", lambda a, b, q: (b * q(a) - a * q(b)) / (b - a)),
        ("S seq A B", lambda a, b, q: (b * q(a) - a * q(b)) / (b - a)),
        ("S or A; X mutex A B", lambda a, b, q: a / (a + b) * q(a + b)),
        ("S and A B; F fdep A B", lambda a, b, q: q(a)),
        ("S or B; F pdep=0.25 A B", lambda a, b, q: q(b) + (1 - q(b)) * q(a) / 4),
        ("S and X Y; X prob=0; Y prob=0; F pdep=0.25 A X Y", lambda a, b, q: q(a) / 4),
        ("S pand G B; G or A B", lambda a, b, q: q(b)),
        ("S pand-excl G B; G or A B", lambda a, b, q: q(b) - b / (a + b) * q(a + b)),
        ("S por B G; G or A B", lambda a, b, q: b / (a + b) * q(a + b)),
        ("S por-excl B G; G or A B", lambda a, b, q: 0),
        ("S and G A; G and B B2; B2 lambda=0; F fdep A G", lambda a, b, q: q(a)),
        ("S and P Q; P pand A B; Q pand A2 B2; A2 lambda=a; B2 lambda=b",
         lambda a, b, q: (q(b) - b / (a + b) * q(a + b)) ** 2),
    ],
)  # fmt: skip
@pytest.mark.parametrize("scale", [1, 1e-9, 1e-40])
def test_gates_against_mpmath_however_small_the_probability(text, formula, scale):
    found = tree(f"param a; param b; {text}", A="a", B="b")
    with mpmath.workdps(200):
        a, b = mpmath.mpf(2 * scale), mpmath.mpf(3 * scale)
        expected = formula(a, b, lambda rate: -mpmath.expm1(-rate * 0.5))
        given = found, {"a": 2 * scale, "b": 3 * scale}, 0.5
        assert dynamic.unreliability(*given) == pytest.approx(float(expected), rel=1e-13, abs=0)
        assert dynamic.reliability(*given) == pytest.approx(float(1 - expected), rel=1e-13)


@pytest.mark.parametrize("size", [3, 12])
def test_a_long_priority_and_shared_spares_keep_their_digits(size):
    units = {f"u{k}": Event(1e-8) for k in range(size)}
    ordered = DynamicTree("S", {"S": Gate("pand", *units), **units})
    gates = {f"g{k}": Gate("csp", name, "r1", "r2") for k, name in enumerate(units)}
    spares = dict.fromkeys(["r1", "r2"], Event(1e-8, 0))
    pooled = DynamicTree("S", {"S": Gate("or", *gates), **gates, **units, **spares})
    with mpmath.workdps(60):
        rate = mpmath.mpf("1e-8")
        in_order = (-mpmath.expm1(-rate)) ** size / math.factorial(size)
        third = mpmath.gammainc(3, 0, size * rate, regularized=True)
    assert dynamic.unreliability(ordered, {}, 1) == pytest.approx(float(in_order), rel=1e-13, abs=0)
    assert dynamic.unreliability(pooled, {}, 1) == pytest.approx(float(third), rel=1e-13, abs=0)


def test_phases_make_an_erlang_law():
    assert_same_law(dynamic.lifetime(tree("S lambda=2 phases=5")), lifetimes.Gamma(5, 2))


def test_a_module_is_woken_only_by_an_active_gate():
    nested = tree("S csp A G; G csp B C; B lambda=2 dorm=0; C lambda=3 dorm=0", A=1)
    assert_same_law(dynamic.lifetime(nested), standby.sequence([1, 2, 3]))


def test_the_mean_needs_no_chain_of_the_whole():
    elements = {"S": Gate("and", *(f"g{k}" for k in range(40)))}
    for k in range(40):
        elements |= {f"g{k}": Gate("csp", f"a{k}", f"b{k}"), f"a{k}": Event(k + 1)}
        elements[f"b{k}"] = Event(k + 1, 0)

    def survival(t):
        return 1 - np.prod(stats.gamma.cdf(t * np.arange(1, 41), 2))

    with dynamic.exploring(max_states=10):
        found = dynamic.mttf(DynamicTree("S", elements))
    assert found == pytest.approx(integrate.quad(survival, 0, 60, epsrel=1e-12)[0], rel=1e-10)


def test_the_mean_of_a_large_stiff_module_among_others():
    rates = [10.0**-k for k in range(9)]
    events = {f"e{k}": Event(rate) for k, rate in enumerate(rates)}
    gates = {
        "S": Gate("or", "P", "other"),
        "P": Gate("por", "G", "idle"),
        "G": Gate("and", *events),
    }
    found = DynamicTree("S", {**gates, **events, "idle": Event(0), "other": Event(1e-8)})
    terms = (
        (-1) ** (count + 1) / (1e-8 + sum(chosen))
        for count in range(1, 10)
        for chosen in combinations(rates, count)
    )
    assert dynamic.mttf(found) == pytest.approx(math.fsum(terms), rel=1e-10)


def test_sweeps_broadcast_and_equal_their_points():
    text = "param a; param d; param c; param idle; S or G P; G wsp A B; F pdep=c T B; P prob=c/10"
    found = tree(f"{text}; B lambda=2*a dorm=d; X lambda=idle; Y pdep=c P A", A="a", T=1)
    a, d, c, idle = np.ix_([0.0, 0.5], [0.0, 1.0], [0.0, 0.3, 1.0], [1.0, 2.0])
    given = {"a": a, "d": d, "c": c, "idle": idle}
    risks, means = dynamic.unreliability(found, given, 2.0), dynamic.mttf(found, given)
    assert risks.shape == means.shape == (2, 2, 3, 2)
    for point in np.ndindex(risks.shape):
        own = {name: np.broadcast_to(x, risks.shape)[point] for name, x in given.items()}
        assert risks[point] == pytest.approx(dynamic.unreliability(found, own, 2.0), rel=1e-13)
        assert means[point] == pytest.approx(dynamic.mttf(found, own), rel=1e-12)


def test_a_start_that_depends_on_a_parameter():
    found = tree("param p; S pand A B; A prob=p", B=2)
    chances = np.array([0, 0.25, 1])
    expected = chances * -math.expm1(-2)
    np.testing.assert_allclose(dynamic.unreliability(found, {"p": chances}, 1), expected, 1e-14)
    assert dynamic.mttf(found, {"p": chances}).tolist() == [math.inf, math.inf, 0.5]


def test_trees_pickle_and_their_lifetimes_nest():
    found = tree("S or P C; P pand A B", A=1, B=2, C=3)
    life = pickle.loads(pickle.dumps(dynamic.lifetime(pickle.loads(pickle.dumps(found)))))
    both = structure.lifetime(Structure.parse("x | y"), life)
    assert both.cdf(0.5) == pytest.approx(dynamic.unreliability(found, {}, 0.5) ** 2, rel=1e-14)
    assert life.cdf(life.ppf(0.3)) == pytest.approx(0.3, rel=1e-12)


class TestLaws:
    WEAR = lifetimes.Weibull(2.5, 2.0)

    def test_static_parts_and_dependencies(self):
        elements = {"S": Gate("and", "A", "B"), "F": Gate("fdep", "T", "A", "B")}
        elements |= {"A": Event(law=self.WEAR), "B": Event(1), "T": Event(law=stats.lognorm(1))}
        laws = {"A": self.WEAR, "B": lifetimes.Exponential(1), "T": lifetimes.Lognormal(0, 1)}
        expected = structure.lifetime(Structure.parse("T & (A | B)"), laws)
        assert_same_law(dynamic.lifetime(DynamicTree("S", elements)), expected, 1e-10)

    @pytest.mark.parametrize(
        "text",
        [
            "S wsp A B C; B {} dorm=0.3; C {} dorm=0; A {}",
            "S csp A G; G or B C; A {}; B {} dorm=0; C {} dorm=0",
            "S wsp A G; G and B C; A {}; B {} dorm=0.5; C lambda=1 dorm=0.5",
            "S and X Y; X or G A; Y or H B; G csp U R; H csp V R; A {}; B {};"
            "U lambda=1; V lambda=2; R lambda=1 dorm=0.5",
        ],
    )
    def test_a_weibull_law_of_shape_1_is_a_rate(self, text):
        def made(law):
            return tree(text.format(*(law(each) for each in (2, 4, 0.5))))

        by_law, by_rate = made("shape=1 scale={}".format), made("lambda=1/{}".format)
        lives, times = list(map(dynamic.lifetime, (by_law, by_rate))), [0.01, 2.0]
        for method in ("sf", "cdf", "pdf"):
            np.testing.assert_allclose(*(getattr(x, method)(times) for x in lives), rtol=1e-9)
        if "A B C" not in text:
            one, other = (dynamic.importance(x, {}, 1.0) for x in (by_law, by_rate))
            for measure in one:
                assert one[measure] == pytest.approx(other[measure], rel=1e-8), measure

    @pytest.mark.parametrize("pace", [0, 0.4, 1])
    def test_a_spare_ages_at_the_pace_of_its_dormancy(self, pace):
        wear = self.WEAR
        units = {"A": Event(law=wear), "B": Event(law=wear, dormancy=pace)}
        found = dynamic.unreliability(
            DynamicTree("S", {"S": Gate("spare", *units), **units}), {}, 3
        )
        expected = integrate.quad(lambda x: wear.pdf(x) * wear.cdf(3 - x + pace * x), 0, 3)[0]
        assert found == pytest.approx(expected, rel=1e-9)

    @pytest.mark.parametrize(
        "text",
        [
            "S pand A W",
            "S and G H; G wsp A W; H wsp B W",
            "S wsp A G; G or W V; V lambda=1 dorm=0.1",
            "S wsp W B; F fdep A W B",
        ],
    )
    def test_a_law_where_only_a_chain_will_do_is_refused(self, text):
        with pytest.raises(ValueError, match="'W' has no constant failure rate"):
            dynamic.lifetime(tree(f"{text}; W shape=2 scale=1 dorm=0.5", A=1, B=1))


class TestImportance:
    def test_of_a_static_tree_is_that_of_its_structure(self):
        rates = {"A": 0.1, "B": 0.2, "C": 1e-7, "D": 0.4}
        found = tree("S or G D; G 2of3 A B C", **rates)
        q = {name: -math.expm1(-2 * rate) for name, rate in rates.items()}
        expected = structure.importance(Structure.parse("D & atleast(2, A, B, C)"), q)
        for left_out in ([], ["modules"]):
            with dynamic.exploring(without=left_out):
                for measure, values in dynamic.importance(found, {}, 2).items():
                    assert values == pytest.approx(expected[measure], rel=1e-7)

    def test_of_an_event_that_never_fails(self):
        found = dynamic.importance(tree("S or P C; P pand A B", A=0, B=1, C=1), {}, 1)
        assert found["raw"]["A"] == pytest.approx(1 + math.exp(-1), rel=1e-14)
        assert (found["criticality"]["A"], found["rrw"]["A"]) == (0, 1)

    def test_of_a_cold_spare_over_an_array_of_times(self):
        times = np.array([1e-6, 1.0])
        found = dynamic.importance(tree("S csp A B; B lambda=1 dorm=0", A=1), {}, times)
        alone, both = stats.expon.cdf(times), stats.gamma.cdf(times, 2)
        np.testing.assert_allclose(found["birnbaum"]["B"], alone, 1e-13)
        np.testing.assert_allclose(found["raw"]["B"], alone / both, 1e-13)
