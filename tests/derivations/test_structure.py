import math
import random
from decimal import Decimal

import numpy as np
import pytest
import sympy

from relsym import InputError, Structure, lifetimes
from relsym import structure as numeric
from relsym.codegen.compiling.cache import build
from relsym.derivations import structure
from relsym.derivations.framework.links.functions import export_check
from relsym.derivations.framework.registry import emitted_module
from relsym.derivations.structure import bridges, model, spot_checks, truth
from relsym.models.laws import read_law
from relsym.models.model import Fixed, Model

STATION = Structure.parse("lambda & atleast(2, R1, насос-1, step0)")


def tangle():
    source = random.Random(0)
    names = [f"R{index}" for index in range(14)]
    return Structure.from_cuts(source.sample(names, 3) for _ in range(20))


def test_symbols_bear_the_components_names():
    a, b, c, d = map(sympy.Symbol, STATION.components)
    expected = a * (b * c + b * d + c * d - 2 * b * c * d)
    assert structure.reliability(STATION).expand() == expected.expand()
    assert structure.birnbaum(STATION)["R1"].expand() == expected.diff(b).expand()
    assert structure.structural_importance(STATION)["lambda"] == sympy.Rational(1, 2)
    assert structure.reliability(Structure.parse("a | ~a")) is sympy.S.One


def test_a_monotone_structure_has_no_negative_factor():
    s = Structure.parse("a & (b | c & (d | e))")
    assert str(structure.birnbaum(s)["d"]) == "a*c*(1 - b)*(1 - e)"


def test_a_complement_stays_whole_in_a_sum():
    formula = structure.unreliability(Structure.parse("(a | b) & (c | d)"))
    assert "(1 - a)" in str(formula) and "+ 1" not in str(formula)


def test_named_steps_avoid_the_components_names():
    s = tangle()
    steps, (result,) = structure.named_steps(s, "unreliability")
    known = dict.fromkeys(map(sympy.Symbol, s.components), sympy.Rational(1, 8))
    for symbol, value in steps:
        assert symbol not in known
        known[symbol] = value.xreplace(known)
    assert result.xreplace(known) == sympy.Rational(numeric.unreliability(s, 1 / 8))
    assert not {str(each) for each, _ in structure.named_steps(s)[0]} & set(s.components)


def test_a_formula_too_large_for_one_expression():
    with pytest.raises(InputError, match="named_steps"):
        structure.reliability(Structure.at_least(15, [f"x{index}" for index in range(30)]))


def test_planted_mistakes_are_refuted(monkeypatch):
    other = Structure.parse("lambda & (R1 | насос-1 | step0)")
    for name in ("reliability", "unreliability", "birnbaum"):
        checks = getattr(truth, f"{name}_checks")(STATION, getattr(structure, name)(other))
        assert checks[0].run().verdict == "refuted"
    squared = structure.reliability(STATION) * sympy.Symbol("R1")
    assert truth.reliability_checks(STATION, squared)[1].run().verdict == "refuted"
    wrong = spot_checks.sifted_diagram(other)
    monkeypatch.setattr(spot_checks, "sifted_diagram", lambda _: wrong)
    assert spot_checks.agrees_with_gates(STATION).run().verdict == "refuted"
    for name in ("reliability", "unreliability", "birnbaum"):
        check = spot_checks.agrees_with_recursion(STATION, name, getattr(structure, name)(STATION))
        assert check.run().verdict == "refuted"


def test_the_bridge_can_be_derived_again_for_another_system():
    varied = bridges.bridge.replacing(system=Structure.parse("p1 & (p2 | p3)"))
    assert varied.verify().passed
    assert varied["structural_importance"]["p1"] == sympy.Rational(3, 4)


@pytest.mark.parametrize(
    "s", [STATION, tangle(), Structure.parse("a ^ b"), Structure.parse("true")]
)
def test_a_models_checks_pass(s):
    assert structure.for_model(Model(s)).verify(strict=True).failures == []


def test_a_name_that_a_law_needs():
    laws = {"pump": read_law({"law": "exponential", "rate": 1.0})}
    with pytest.raises(InputError, match="'t' names a component"):
        structure.for_model(Model(Structure.parse("pump & t"), laws)).verify()


def test_tables_give_the_runtimes_numbers(monkeypatch):
    monkeypatch.setenv("RELSYM_CFLAGS", "-O0")
    monkeypatch.setattr(model, "MOST_COMPILED_OPERATIONS", 0)
    given = {
        "R1": read_law({"law": "weibull", "shape": 2.0, "scale": 10.0}),
        "lambda": Fixed.failing(Decimal("1e-30")),
    }
    tabled = structure.for_model(Model(STATION, given))
    built = build(emitted_module("tabled", "a test", [tabled])).module
    assert tabled.verify(strict=True).failures == []
    for export, expected in zip(tabled.page.exports, tabled.page.expectations, strict=True):
        assert export_check(expected, export, getattr(built, export.name)).run().detail == ""
    assert export_check(expected, export, built.birnbaum).run().verdict == "refuted"
    t, law = np.array([1e-9, 5, math.inf]), lifetimes.Weibull(2, 10)
    q = {"lambda": 1e-30, "R1": law.cdf(t), "насос-1": 1e-8, "step0": 1e-40}
    arguments = t, 2, 10, 1e-30, 1e-8, 1e-40
    np.testing.assert_allclose(built.unreliability(*arguments), numeric.unreliability(STATION, q))
    expected = list(numeric.importance(STATION, q)["birnbaum"].values())
    np.testing.assert_allclose(built.unreliability_gradient(*arguments), expected, rtol=1e-13)
    assert built.reliability(0, 2, 10, 0.5, 0.5, 0.5) == 0.375
    assert built.birnbaum(0, 2, 10, 0.5, 0.5, 0.5) == (0.75, 0.25, 0.25, 0.25)
    with pytest.raises(ValueError, match="насос-1 must be a probability"):
        built.reliability(0, 2, 10, 0.5, [0.5, math.nan], 0.5)


def test_a_probability_is_one_value_and_importances_go_by_component():
    kernels = {each.name: each for each in structure.for_model(Model(STATION)).page.kernels}
    assert isinstance(kernels["unreliability"].outputs, sympy.Expr)
    assert kernels["birnbaum"].output_names == STATION.components
