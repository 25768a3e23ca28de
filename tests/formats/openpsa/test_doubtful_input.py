"""What is missing, rounded or read otherwise by other tools is refused or said."""

import math
import re
import warnings
from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relsym import InputError, load
from relsym.models.terms import apply, number

TIME = "<system-mission-time/>"


def tag(name, /, *parts, **attributes):
    inside = "".join(x if isinstance(x, str) else f'<float value="{x}"/>' for x in parts)
    given = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f"<{name}{given}>{inside}</{name}>"


def events(names):
    return [tag("basic-event", name=each) for each in names]


def event(name, expression):
    return tag("define-basic-event", expression, name=name)


def gate(name, formula):
    return tag("define-gate", formula, name=name)


def lone(expression):
    return gate("top", *events("a")) + event("a", expression)


def group(model, members, factors, total=0.001):
    listed = tag("factors", *(tag("factor", x, level=level) for level, x in factors.items()))
    parts = tag("members", *events(members)), tag("distribution", total), listed
    return tag("define-CCF-group", *parts, name="g", model=model)


ALL_FOUR = gate("top", tag("and", *events("abcd")))


@pytest.mark.parametrize(("model", "first"), [("MGL", 2), ("alpha-factor", 1), ("phi-factor", 1)])
def test_no_missing_factor_passes_in_silence(load_xml, model, first):
    levels = range(first, 5)
    for given_levels in (x for size in range(1, len(levels)) for x in combinations(levels, size)):
        body = ALL_FOUR + group(model, "abcd", dict.fromkeys(given_levels, 1 / len(given_levels)))
        missing = min(set(levels) - set(given_levels))
        if missing < max(given_levels):
            with pytest.raises(InputError, match=f"'g' has no factor for level {missing}"):
                load_xml(body)
        elif model != "phi-factor":
            with pytest.warns(UserWarning, match=f"level {missing}, so no more than {missing - 1}"):
                load_xml(body)


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        (tag("div", tag("floor", tag("mul", tag("div", 1, 3), 3)), 10), 0.1),
        (tag("div", tag("ceil", tag("mul", tag("div", 2, 3), 3)), 10), 0.2),
        (tag("mod", tag("mul", tag("div", 1, 3), 3), 1), 0),
        (tag("eq", tag("mul", tag("div", 1, 7), 7), 1), 1),
        (tag("lt", tag("mul", tag("div", 1, 3), 3), 1), 0),
        (tag("mul", tag("div", 2, 3), 1.5), 1),
        (tag("sub", 1, tag("mul", tag("div", 2, 3), 1.5)), 0),
        (tag("div", tag("floor", tag("mul", tag("pow", 3, -2), 9)), 10), 0.1),
        (tag("div", tag("floor", tag("div", tag("log", 1000), tag("log", 10))), 10), 0.3),
        (tag("div", tag("ceil", tag("mul", tag("sqrt", 2), tag("sqrt", 2))), 10), 0.2),
        (tag("div", tag("floor", tag("mul", tag("sin", tag("div", "<pi/>", 6)), 2)), 10), 0.1),
        (tag("floor", '<float value="0.99999999999999999999"/>'), 0),
        (tag("pow", 0.5, 1e9), 0),
    ],
)
def test_rounding_does_not_cross_a_jump(load_xml, expression, value):
    assert load_xml(lone(expression)).unreliability() == value


@given(st.integers(-99, 99), st.integers(1, 99), st.integers(-99, 99).filter(bool))
def test_arithmetic_on_ratios_is_exact(above, below, factor):
    term = apply("mul", apply("div", number(above), number(below)), number(below * factor))
    for name in ("floor", "ceil"):
        assert apply(name, term).value == above * factor
    ratio = apply("div", number(above), number(below))
    assert apply("floor", ratio).value == math.floor(Fraction(above, below))
    assert apply("mod", term, number(below)).value == math.fmod(above * factor, below)


def private_train():
    inside = gate("g", tag("or", *events("ab"))) + group("beta-factor", "ab", {2: 0.1})
    return tag("define-component", inside, name="train", role="private")


@pytest.mark.parametrize("train_first", [False, True])
def test_private_members_of_a_group_are_events_of_their_own(load_xml, train_first):
    train = 1 - (1 - 9e-4) ** 2 * (1 - 1e-4)
    pair = 1 - (1 - 9e-4**2) * (1 - 1e-4)
    for names, outer, value in (
        ("a", event("a", 0.5), 0.5),
        ("ab", group("beta-factor", "ab", {2: 0.1}), pair),
    ):
        top = gate("top", tag("and", *events(names), '<gate name="train.g"/>'))
        parts = [private_train(), top, outer][:: 1 if train_first else -1]
        with pytest.warns(UserWarning, match="means the private 'train.[ab]' here; SCRAM differs"):
            assert load_xml("".join(parts)).unreliability() == pytest.approx(value * train, 1e-10)


def test_where_scram_gives_another_value_there_is_a_warning(load_xml):
    inner = tag("define-component", gate("g", *events("x")), name="inner")
    outer = tag("define-component", event("x", 0.5), inner, name="outer", role="private")
    for body, value in (
        (outer + event("x", 0.001), 0.5),
        (lone(tag("histogram", 0, tag("bin", 0.1, 0.5), tag("bin", 0.2, 0.5))), 0.5),
        (lone(tag("exponential", 0.01, tag("mod", TIME, 2.5))), -math.expm1(-0.015)),
    ):
        with pytest.warns(UserWarning, match="line 2: .*SCRAM differs"):
            assert load_xml(body).unreliability(4) == pytest.approx(value, rel=1e-14)
    with warnings.catch_warnings(action="error"):
        assert load_xml(outer).unreliability() == 0.5
        assert load_xml(lone(tag("div", tag("mod", 7, 4), 10))).unreliability() == 0.3


def test_a_basic_event_needs_no_definition_until_its_probability_is_needed(load_xml):
    body = gate("top", tag("or", *events(["pump", "valv", "pipe"]))) + event("valve", 0.1)
    with pytest.warns(UserWarning, match="line 2: .*'pump' and 2 more"):
        model = load_xml(body)
    assert model.system.components == ("pump", "valv", "pipe")
    with pytest.raises(InputError, match="line 2: no probability or law is given for 'pump'"):
        model.unreliability()
    with pytest.warns(UserWarning, match="'valv'; did you mean 'valve'"):
        load_xml(gate("top", *events(["valv"])) + event("valve", 0.1))


def test_no_operation_is_written_on_one_operand(load_xml, tmp_path):
    law = tag("exponential", 1e-5, TIME)
    alone = [tag(name, law) for name in ("add", "sub", "mul", "div", "min", "max", "mean", "or")]
    for body in (ALL_FOUR + group("MGL", "abcd", {2: law, 3: 0.2, 4: 0.3}, law), *map(lone, alone)):
        model = load_xml(body)
        model.write_open_psa(tmp_path / "copy.xml")
        text = (tmp_path / "copy.xml").read_text().partition("<model-data>")[2]
        text = re.sub("<exponential>.*?</exponential>", "<law/>", text)
        assert not re.search(r"<(\w+)><law/></\1>", text)
        assert load(tmp_path / "copy.xml").unreliability(100) == model.unreliability(100)


def test_an_export_keeps_the_mission_time_and_says_how(tmp_path):
    (tmp_path / "m.toml").write_text(
        'mission_time = 2000\n[structure]\nworks = "a"\n'
        '[components]\na = { law = "exponential", rate = 1e-4 }'
    )
    with pytest.warns(UserWarning, match="give 2000 to other tools"):
        load(tmp_path / "m.toml").write_open_psa(tmp_path / "m.xml")
    assert load(tmp_path / "m.xml").reliability() == pytest.approx(math.exp(-0.2), rel=1e-15)
