import math
from pathlib import Path

import pytest
from sympy import Symbol, lambdify

from relsym import Structure, load
from relsym.derivations.basic_events import definitions, symbolic
from relsym.derivations.structure import for_model
from relsym.models import common_cause
from relsym.models.model import Model
from relsym.models.terms import TIME, apply, number

COOLING = Path(__file__).parents[2] / "examples" / "cooling.xml"
t = Symbol("t", nonnegative=True)


@pytest.mark.parametrize("time", [100, 360, 1080, 1500])
def test_symbolic_events_agree_with_the_runtime_at_the_files_numbers(time):
    model = load(COOLING)
    numbers, q = model.description.numbers(), model.unreliabilities(time)
    for name in ("diesel", "valve-a", "valve-b", "[pump-a pump-b]"):
        law = symbolic(model.description.components[name], name, t)
        assert law.parameters == {each: numbers[each.name] for each in law.domains}
        point = {**law.parameters, t: time}
        assert float(law.failure.subs(point)) == pytest.approx(q[name], rel=1e-11)
        assert float(law.survival.subs(point)) == pytest.approx(1 - q[name], rel=1e-11)


def test_arithmetic_and_conditions_of_time():
    early = apply("and", apply("lt", TIME, number(10)), apply("df", TIME, number(3)))
    term = apply("ite", early, apply("mod", TIME, number(4)), apply("log10", TIME))
    failure = symbolic(apply("div", term, number(10)), "e", t).failure
    assert [float(failure.subs(t, x)) for x in (5, 100)] == pytest.approx([0.1, 0.2])


def test_a_condition_keeps_the_digits_of_a_small_survival():
    late = apply("exponential", number(1), apply("sub", TIME, number(10)))
    law = symbolic(apply("ite", apply("gt", TIME, number(10)), late, number(0)), "e", t)
    survival = lambdify(t, law.survival.subs(law.parameters), "math")
    assert (survival(5), survival(110)) == (1, pytest.approx(math.exp(-100), rel=1e-13, abs=0))


def test_a_frequent_test_is_compared_only_where_its_age_is_known_well():
    daily = apply("periodic-test", *map(number, (1e-4, 24, 8)), TIME)
    kernel = for_model(Model(Structure.parse("e"), {"e": daily})).page.kernels[0]
    assert [kernel.where(time, 1e-4, 24, 8) for time in (0, 100, 1e5)] == [True, True, False]
    assert "periodic" in kernel.caveat


def test_a_periodic_test_with_a_time_to_repair_has_no_closed_form():
    assert symbolic(apply("periodic-test", *map(number, (1, 2, 3, 4)), TIME), "e", t) is None


def test_a_wrong_count_of_sets_fails_the_checks(monkeypatch):
    monkeypatch.setattr(common_cause, "comb", lambda n, k: 1)
    assert not definitions.common_causes.replacing().verify().passed
