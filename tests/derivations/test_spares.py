import pytest
import sympy
from sympy import Rational, exp

from relsym import InputError
from relsym import spares as runtime
from relsym.derivations import passage, spares
from relsym.derivations.passage.exponentials import numerators
from relsym.derivations.spares import cycles, policies

RATES = [0.004, 0.003, 0.002]
T, T1, t, a, b = sympy.symbols("T T1 t a b", positive=True)


def test_the_first_bounds_are_polynomials():
    policy = spares.periodic([a, b], T)
    assert sympy.Poly(policy.upper, T, a, b) == a * b * T**2 / 6
    assert sympy.expand(policy.upper - policy.lower - a * b * (a + b) * T**3 / 24) == 0
    figures = spares.periodic(RATES, 100)
    assert (figures.lower, figures.upper) == (Rational(82, 100_000), Rational(1, 1000))
    urgent = spares.emergency([a, b], T, T1, order=2)
    assert all(x.is_polynomial() for x in (*urgent.cycle_length_bounds, *urgent.down_time_bounds))


@pytest.mark.parametrize("rates", [RATES, [0.003, 0.01, 0.003, 0.003]])
@pytest.mark.parametrize("order", [1, 3])
@pytest.mark.parametrize(
    ("policy", "arguments"),
    [
        ("periodic", (100,)),
        ("reorder_level", (1, 20)),
        ("reorder_level", (3, 20)),
        ("emergency", (100, 20)),
        ("emergency", (100, 150)),
    ],
)
def test_the_runtime_computes_what_is_derived(rates, order, policy, arguments):
    derived, computed = (getattr(x, policy)(rates, *arguments, order) for x in (spares, runtime))
    for name in ("unavailability", "lower", "upper", "cycle_length", "down_time"):
        value = float(getattr(derived, name).evalf(20))
        assert getattr(computed, name) == pytest.approx(value, rel=1e-13, abs=0)


@pytest.mark.parametrize("of", ["pdf", "cdf", "average"])
def test_the_runtime_bounds_the_passage_as_derived(of):
    computed = runtime.passage_bounds(RATES, 150, 2, of)
    derived = [float(each) for each in passage.bounds(RATES, 150, 2, of)]
    assert [computed.lower, computed.upper] == pytest.approx(derived, rel=1e-13, abs=0)


def test_a_cycle_bound_below_zero_leaves_the_trivial_upper_bound():
    assert spares.emergency(RATES, 10_000, 20).upper == 1


def test_numerators_vanish_only_with_the_residual():
    assert numerators(exp(a * t) * (1 / (a - b) + 1 / (b - a) + t) - t * exp(a * t)) == 0
    assert numerators(passage.density([a, b], t) - passage.density([b, a], t)) == 0
    assert numerators(passage.density([a, b], t) - passage.density([a, 2 * b], t)) != 0


def test_a_misread_policy_fails_its_checks(monkeypatch):
    # As if the emergency order were never placed.
    length, _ = cycles.OUTCOMES["emergency"]
    monkeypatch.setitem(cycles.OUTCOMES, "emergency", (length, cycles.OUTCOMES["periodic"][1]))
    checks = policies.restocking.replacing().page.results["emergency"].checks
    assert [each.run().verdict for each in checks if "simulation" in each.claim] == ["refuted"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: spares.periodic([], T), "one rate for each level"),
        (lambda: spares.periodic([1, 0], T), "rates must be a positive"),
        (lambda: spares.periodic(["a"], T), "rates must be a positive"),
        (lambda: spares.periodic([float("nan")], T), "rates must be a positive"),
        (lambda: spares.periodic([1], float("inf")), "period must be a positive finite"),
        (lambda: spares.periodic([1], T, order=0), "order must be a whole number"),
        (lambda: spares.reorder_level([1], 2, T), "from 0 to 1"),
        (lambda: passage.bounds([1], t, of="mean"), "of must name a quantity"),
    ],
)
def test_refuses_with_the_reason(call, message):
    with pytest.raises(InputError, match=message):
        call()
