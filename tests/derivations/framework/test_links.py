"""From a premise to the user's number: each link is broken in turn, and must be noticed."""

import numpy as np
import pytest
import sympy
from sympy import Max, Piecewise, exp, oo

import relsym
from relsym.codegen import POSITIVE, TIME, Domain, Root
from relsym.derivations import (
    CHANGES_A_RESULT,
    calls,
    derivation,
    numeric,
    of,
    proved,
)
from relsym.derivations.standby.cold_spares import cold_standby
from relsym.derivations.standby.warm_spares import warm_standby

t, rate, other = sympy.symbols("t rate other", positive=True)
DOMAINS = {t: Domain(0, 100, TIME), rate: Domain(1e-3, 1, POSITIVE)}
SF = exp(-rate * t)


def solves(sf):
    return [proved("equation", sf.diff(t), -rate * sf), proved("start", sf.subs(t, 0), 1)]


def unit(more=lambda page: None, checks=solves, **options):
    @derivation("Unit")
    def written(page):
        exposure = page.premise("exposure", rate * t, "")
        page.result("sf", exp(-exposure), "", checks=checks, **options)
        more(page)

    return written


def with_kernel(name, outputs, domains=DOMAINS, **options):
    return unit(lambda page: page.kernel(name, domains, outputs, "", **options)).verify()


def test_a_sound_derivation_has_no_gap():
    assert unit().verify(strict=True).failures == []


@pytest.mark.parametrize(
    ("name", "outputs", "options", "kind"),
    [
        ("sf", SF, {}, "proved"),
        ("cdf", 1 - SF, {}, "proved"),
        ("both", {"up": SF, "down": 1 - SF}, {}, "proved"),
        ("stepped", exp(-other), {"steps": [(other, rate * t)]}, "proved"),
        ("rearranged", 2 * exp(-rate * t / 2) * sympy.sinh(rate * t / 2), {}, "numeric"),
        ("pdf", rate * SF, {"computes": lambda sf: -sf.diff(t)}, "proved"),
        ("sf", SF**2, {"computes": lambda sf: sf.subs(t, 2 * t)}, "proved"),
        (
            "mean",
            1 / rate + 0 * t,
            {"computes": lambda sf: sympy.integrate(sf, (t, 0, oo))},
            "proved",
        ),
    ],
)
def test_a_kernel_is_tied_to_its_result(name, outputs, options, kind):
    verification = with_kernel(name, outputs, **options)
    assert (verification.failures, verification.gaps) == ([], [])
    assert verification.kernels[name].kind == kind


@pytest.mark.parametrize(
    ("name", "outputs", "options"),
    [
        ("sf", SF * (1 + rate * t), {}),
        ("sf", 1 - SF, {}),
        ("sf", SF * (1 + sympy.Rational(1, 10**10)), {}),
        ("sf", Piecewise((SF, t < 50), (0, True)), {}),
        ("sf", SF**2, {"reference": lambda t, rate: sympy.exp(-rate * t)}),
        ("sf", exp(-other), {"steps": [(other, rate + t)]}),
        ("pdf", SF / rate, {"computes": lambda sf: -sf.diff(t)}),
    ],
)
def test_a_kernel_that_differs_fails_with_a_counterexample(name, outputs, options):
    (failure,) = with_kernel(name, outputs, **options).failures
    assert f"kernel {name}" in failure and "should be" in failure and "at t = " in failure


def test_a_namesake_with_one_more_argument_is_still_compared():
    domains = DOMAINS | {other: Domain(0.1, 1)}
    assert not with_kernel("sf", SF * other, domains).passed


def test_arguments_that_depend_on_others_are_given():
    domains = DOMAINS | {other: Domain(0, 1)}
    assert with_kernel("k", exp(-other), domains, computes=of("sf", given={other: rate * t})).passed
    assert not with_kernel("k", exp(-other), domains, computes=of("sf", given={other: t})).passed


def test_a_kernel_may_choose_a_value_only_where_there_is_no_limit():
    t, rate = sympy.symbols("t rate", nonnegative=True)

    def with_ratio(ratio, chosen):
        def more(page):
            page.result("ratio", ratio, "", checks=[proved("", ratio, ratio)])
            guarded = Piecewise((ratio, Max(t, rate) > 0), (chosen, True))
            domains = {t: Domain(0, 1), rate: Domain(0, 1)}
            page.kernel("ratio", domains, guarded, "", points=[(0, 0)])

        return unit(more).verify().passed

    assert with_ratio(t / (t + rate), 0)
    assert with_ratio((1 - exp(-t - rate)) / (t + rate), 1)
    assert not with_ratio((1 - exp(-t - rate)) / (t + rate), 0)


@pytest.mark.parametrize(
    ("options", "reason"),
    [({}, "no result of the page"), ({"computes": lambda sf: rate * SF}, "when sf is spoilt")],
)
def test_a_kernel_that_is_tied_to_nothing_is_a_gap(options, reason):
    verification = with_kernel("pdf", rate * SF, **options)
    assert verification.passed and reason in verification.untied["pdf"]
    assert not verification.derivation.verify(strict=True).passed


@pytest.mark.parametrize("computes", ["fs", lambda sf: [sf, sf], lambda sf: sf * other])
def test_a_tie_that_makes_no_sense_is_a_failure(computes):
    assert with_kernel("k", SF, computes=computes).kernels["k"].verdict == "undecided"


@pytest.mark.parametrize(
    ("checks", "reason"),
    [
        ([proved("", SF.subs(t, 0), 1)], "no check has"),
        (lambda sf: [proved("", SF.subs(t, 0), 1)], "is scaled"),
        (lambda sf: solves(sf)[:1], "is scaled"),
        (lambda sf: proved("", sf.diff(t), -rate * SF), "is shifted"),
    ],
)
def test_checks_that_a_false_result_would_pass_are_a_gap(checks, reason):
    (gap,) = unit(checks=checks).verify().gaps
    assert "result sf" in gap and reason in gap


def test_each_item_of_a_result_must_be_checked():
    def more(page):
        page.result("two", {"a": SF, "b": t}, "", checks=lambda two: solves(two["a"]))

    assert "when t is scaled" in unit(more).verify().gaps[0]


def test_a_bound_is_held_from_its_one_side():
    def more(page):
        below = {"at": [{t: 0.01, rate: 1}], "relation": "<="}
        page.result("low", 1 - rate * t, "", checks=lambda low: numeric("", low, SF, **below))

    assert unit(more).verify().gaps == []


def test_a_premise_that_nothing_uses_is_a_gap_unless_it_is_only_described():
    (gap,) = unit(lambda page: page.premise("idle", t, "")).verify().gaps
    assert "premise idle" in gap
    described = unit(lambda page: page.describe("idle", t, ""))
    assert described.verify().gaps == []
    with pytest.raises(ValueError, match="no premise 'idle'"):
        described.replacing(idle=1).verify()


@pytest.mark.parametrize("standby", [warm_standby, cold_standby])
def test_the_standby_recurrence_is_no_decoration(standby):
    assert not standby.replacing(recurrence=42).verify().passed


def offered_by(how):
    return unit(runtime=calls("lifetimes.Exponential", how, {t: [0.5, 3], rate: 0.2}))


@pytest.mark.parametrize(
    ("how", "detail"),
    [
        (lambda relsym, t, rate: relsym.lifetimes.Exponential(rate).cdf(t), "on scalars"),
        (lambda _, t, rate: np.exp(-rate * t) * (np.ndim(t) == 0), "on arrays"),
        (lambda _, t, rate: np.exp(-rate * np.sort(np.atleast_1d(t))), "on arrays"),
        (lambda _, t, rate: np.nan * t, "returns nan"),
        (lambda _, t, rate: [], "0 values for 1"),
    ],
)
def test_a_public_function_that_differs_fails(how, detail):
    (failure,) = offered_by(how).verify().failures
    assert detail in failure
    assert offered_by(how).verify(runtime=False).passed


def test_the_runtime_itself_is_called(monkeypatch):
    offered = offered_by(lambda relsym, t, rate: relsym.lifetimes.Exponential(rate).sf(t))
    assert offered.verify(strict=True).passed
    monkeypatch.setattr(relsym.lifetimes.Exponential, "sf", lambda _, t: 0 * t)
    assert not offered.verify().passed


def test_a_function_that_is_only_named_is_a_gap():
    assert "is never called" in unit(runtime="lifetimes.Exponential").verify().gaps[0]


def test_an_erratum_of_several_places_needs_each_refuted():
    def accusing(*printed):
        checks = [proved("", each, SF) for each in printed]
        entry = {"printed": printed, "derived": SF, "check": checks, "kind": CHANGES_A_RESULT}
        return unit(lambda page: page.erratum("(1), (2)", "", **entry)).verify().passed

    assert accusing(t, rate) and not accusing(t, SF)


def test_ties_and_calls_reach_sums_over_arrays_roots_and_gradients():
    n, i = sympy.symbols("n i", integer=True, positive=True)
    rates = sympy.IndexedBase("rates", shape=(n,))
    series = exp(-t * sympy.Sum(rates[i - 1], (i, 1, n)))
    median = Root(SF - sympy.S.Half, t, 0, oo)

    def call(relsym, t, rates):
        return relsym.lifetimes.series(list(map(relsym.lifetimes.Exponential, rates))).sf(t)

    def with_slip(slip):
        def more(page):
            runtime = calls("lifetimes.series", call, {t: [0.5, 2], rates: [0.1, 0.2, 3]})
            page.result("series", series, "", checks=[proved("", series, series)], runtime=runtime)
            halves = [numeric("", median, sympy.log(2) / rate, [{rate: 3}])]
            page.result("median", median, "", checks=halves)
            product = sympy.Product(exp(-slip * t * rates[i - 1]), (i, 1, n))
            page.kernel("series", {t: DOMAINS[t], rates: DOMAINS[rate]}, product, "")
            closed = slip * sympy.log(2) / rate
            page.kernel("median", {rate: DOMAINS[rate]}, closed, "", gradient=[rate])

        return unit(more).verify(strict=True)

    assert with_slip(1).failures == []
    assert [each.verdict for each in with_slip(2).kernels.values()] == ["refuted"] * 2
