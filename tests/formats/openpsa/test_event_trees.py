"""Event trees and alignments, against playing each outcome of the basic events through the tree."""

import math
import random
from collections import Counter
from itertools import product
from xml.etree import ElementTree

import numpy as np
import pytest

from relsym import InputError, structure

Q = {"a": 0.3, "b": 1e-7, "c": 0.02, "d": 0.85}
GATES = {
    "g0": lambda on: on["a"] or (on["b"] and not on["h0"]),
    "g1": lambda on: on["a"] + on["c"] + on["h1"] >= 2,
    "g2": lambda on: GATES["g0"](on) != on["d"],
}
FAULT_TREES = """
<define-fault-tree name="f">
<define-gate name="g0"><or><event name="a"/><and><event name="b"/><not><event name="h0"/></not>
</and></or></define-gate>
<define-gate name="g1"><atleast min="2"><event name="a"/><event name="c"/><event name="h1"/>
</atleast></define-gate>
<define-gate name="g2"><xor><gate name="g0"/><event name="d"/></xor></define-gate>
<define-house-event name="h0"><constant value="false"/></define-house-event>
<define-house-event name="h1"><constant value="true"/></define-house-event>
{}</define-fault-tree>
""".format(
    "".join(
        f'<define-basic-event name="{x}"><float value="{q}"/></define-basic-event>'
        for x, q in Q.items()
    )
)
END = '<sequence name="s"/>'


def collect(content, what="formula"):
    return f"<collect-{what}>{content}</collect-{what}>"


def factor(value):
    return collect(f'<float value="{value}"/>', "expression")


def setting(house, value, more=""):
    constant = f'<constant value="{str(value).lower()}"/>'
    return f'<set-house-event name="{house}" {more}>{constant}</set-house-event>'


def fork(event, **paths):
    inside = "".join(f'<path state="{state}">{each}</path>' for state, each in paths.items())
    return f'<fork functional-event="{event}">{inside}</fork>'


def tree(start, definitions='<define-sequence name="s"/>', name="t"):
    events = "".join(f'<define-functional-event name="F{k}"/>' for k in range(4))
    inside = f"{events}{definitions}<initial-state>{start}</initial-state>"
    return f'<define-event-tree name="{name}">{inside}</define-event-tree>'


def model(start, definitions='<define-sequence name="s"/>', more=""):
    first = '<define-initiating-event name="i" event-tree="t"/>'
    return first + tree(start, definitions) + more + FAULT_TREES


def random_model(source, factors):
    """Two linked trees whose forks each split into a gate and its negation, or into shares."""

    def instruction():
        change = setting(source.choice(["h0", "h1"]), source.random() < 0.5)
        test = source.choice(
            ['<test-initiating-event name="j"/>', '<test-functional-event name="F0" state="no"/>']
        )
        forms = ["", "", change, f"<if>{test}{change}<block/></if>", '<rule name="r"/>']
        return source.choice(forms)

    def branch(level, ends, shared=""):
        level += source.random() < 0.2
        if level > 3 or (level and source.random() < 0.2):
            return instruction() + f'<sequence name="{source.choice(ends)}"/>'
        if shared and level <= 2 and source.random() < 0.3:
            return instruction() + shared
        gate = f'<gate name="{source.choice(list(GATES))}"/>'
        yes, no = collect(f"<not>{gate}</not>"), collect(gate)
        if factors and source.random() < 0.4:
            yes, no = factor(0.25), factor(0.75)
        yes, no = (each + branch(level + 1, ends, shared) for each in (yes, no))
        return instruction() + fork(f"F{level}", yes=yes, no=no)

    ends = '<define-sequence name="s1"/><define-sequence name="s2"/>'
    linked = tree(branch(0, ["s1", "s2"]), ends, "u")
    ends = '<define-sequence name="s0"/><define-sequence name="on"><event-tree name="u"/>'
    ends += f'</define-sequence><define-branch name="b">{branch(2, ["s0", "on"])}</define-branch>'
    start = branch(0, ["s0", "s1", "on"], '<branch name="b"/>')
    more = '<define-initiating-event name="j" event-tree="t"/>'
    more += f'<define-rule name="r">{setting("h0", True)}{setting("h1", False)}</define-rule>'
    return model(start, ends, linked + more)


def played(body, start):
    root = ElementTree.fromstring(f"<m>{body}</m>")
    totals = Counter()

    def play(elements, on, weight, states):
        on, elements = dict(on), list(elements)
        while elements:
            each = elements.pop(0)
            name = each.get("name")
            if each.tag == "collect-formula":
                gate = GATES[each.find(".//gate").get("name")]
                weight *= bool(gate(on)) == (each[0].tag == "gate")
            elif each.tag == "collect-expression":
                weight *= float(each[0].get("value"))
            elif each.tag == "set-house-event":
                on[name] = each[0].get("value") == "true"
            elif each.tag == "if":
                holds = start == "j" if "init" in each[0].tag else states.get("F0") == "no"
                elements[:0] = [each[1]] if holds else []
            elif each.tag == "fork":
                for path in each:
                    play(
                        path, on, weight, states | {each.get("functional-event"): path.get("state")}
                    )
            elif each.tag == "event-tree":
                play(root.find(f"*[@name='{name}']/initial-state"), on, weight, {})
            elif each.tag == "sequence" and name != "on":
                totals[name] += weight
            else:
                elements[:0] = root.find(f".//define-{each.tag}[@name='{name}']")

    for outcome in product([False, True], repeat=len(Q)):
        weight = math.prod(q if x else 1 - q for q, x in zip(Q.values(), outcome, strict=True))
        on = dict(zip(Q, outcome, strict=True)) | {"h0": False, "h1": True}
        play(root.find("*[@name='t']/initial-state"), on, weight, {})
    return dict(totals)


@pytest.mark.filterwarnings("ignore:.*(never holds|is left out)")
@pytest.mark.parametrize("seed", range(40))
def test_random_event_trees(load_xml, seed):
    body = random_model(random.Random(seed), factors=seed % 2)
    found = load_xml(body).sequences()
    for start in "ij":
        assert found[start] == pytest.approx(played(body, start), rel=1e-12, abs=0)
        assert sum(found[start].values()) == pytest.approx(1, rel=1e-12)


A, C = collect('<event name="a"/>'), collect('<event name="c"/>')
G1 = collect('<gate name="g1"/>')


@pytest.mark.parametrize(
    ("body", "value"),
    [
        (model(END), 1),
        (model(A + A + END), 0.3),
        # Without success branches the paths overlap, and a sum would count the overlap twice.
        (model(factor(5) + fork("F0", x=A + END, y=C + END)), 5 * (1 - 0.7 * 0.98)),
        (
            model(
                fork("F0", x=A + END, y=C + END),
                f'<define-sequence name="s">{factor(5)}</define-sequence>',
            ),
            5 * (1 - 0.7 * 0.98),
        ),
        (model(G1 + setting("h1", False) + END), 1 - 0.7 * 0.98),
        (model(G1 + setting("h1", False, 'direction="backward"') + END), 0.3 * 0.02),
        (model(setting("h1", False, 'direction="backward"') + G1 + END), 1 - 0.7 * 0.98),
        (model(setting("h1", False, 'direction="both"') + G1 + END), 0.3 * 0.02),
        (model(A + END).replace('"t"/>', '"t"><event name="c"/></define-initiating-event>'), 0.006),
        (
            model(
                A + END, more='<define-parameter name="f"><int value="7"/></define-parameter>'
            ).replace('"t"/>', '"t"><parameter name="f"/></define-initiating-event>'),
            2.1,
        ),
        (
            model(A + END).replace(
                ' event-tree="t"/>',
                '/><define-initiating-event-group name="all" event-tree="t">'
                '<initiating-event name="i"/></define-initiating-event-group>',
            ),
            0.3,
        ),
        (
            model(
                fork("F0", x='<rule name="r"/>' + END, y='<rule name="r"/>' + END),
                more='<define-parameter name="p"><ite><test-functional-event name="F0" state="x"/>'
                '<float value="0.5"/><float value="0.125"/></ite></define-parameter>'
                f"""<define-rule name="r">{collect('<parameter name="p"/>', "expression")}"""
                "</define-rule>",
            ),
            0.625,
        ),
    ],
    ids=lambda each: "" if isinstance(each, str) else None,
)
def test_single_sequences(load_xml, body, value):
    assert load_xml(body).sequences() == {"i": {"s": pytest.approx(value, rel=1e-14)}}


def timed():
    law = '<exponential><float value="0.01"/><mission-time/></exponential>'
    body = model(collect("<mission-time/>", "expression") + G1 + END)
    return body.replace('<float value="0.3"/>', law)


def test_sequences_at_many_times(load_xml):
    plant, times = load_xml(timed()), np.array([[0.0, 10], [1e-9, 500]])
    expected = times * (0.02 - 0.98 * np.expm1(-0.01 * times))
    np.testing.assert_allclose(plant.sequences(times)["i"]["s"], expected, rtol=1e-14)
    assert plant.sequences(10) == {"i": {"s": pytest.approx(expected[0, 1], rel=1e-14)}}
    assert load_xml(model(END)).sequences(times)["i"]["s"].shape == (2, 2)
    with pytest.raises(InputError, match="'a' changes with time, so a time is needed"):
        plant.sequences()


def alignment(*fractions):
    first, second = (
        f'<define-phase name="p{k}" time-fraction="{x}">' for k, x in enumerate(fractions)
    )
    phases = f"{first}</define-phase>{second}{setting('h1', False)}</define-phase>"
    return f'<define-alignment name="year">{phases}</define-alignment>'


def test_a_phase_has_its_own_house_events_and_its_share_of_the_time(load_xml):
    plant = load_xml(timed() + alignment(0.9, 0.1), top="g1")
    first, second = plant.phases(100)["year"].values()
    assert first["unreliability"] == pytest.approx(1 - 0.98 * math.exp(-0.9), rel=1e-14)
    assert second["unreliability"] == pytest.approx(-0.02 * math.expm1(-0.1), rel=1e-14)
    assert second["sequences"]["i"]["s"] == pytest.approx(10 * second["unreliability"], rel=1e-14)
    assert second["time_fraction"] == 0.1
    assert set(structure.minimal_cuts(plant.in_phase("year", "p1").system)) == {frozenset("ac")}
    with pytest.raises(InputError, match="no phase is named 'p2'"):
        plant.in_phase("year", "p2")


def test_a_sequence_as_the_top_event(load_xml):
    body = model(factor(0.5) + A + fork("F0", x=C + END, y=collect('<event name="b"/>') + END))
    with pytest.raises(InputError, match=r"no single top event; choose .* 'i.s'"):
        load_xml(body).unreliability()
    chosen = load_xml(body, top="i.s")
    assert chosen.unreliability() == pytest.approx(load_xml(body).sequences()["i"]["s"], rel=1e-14)
    cuts = {frozenset(["[i.s]", "a", each]) for each in "bc"}
    assert set(structure.minimal_cuts(chosen.system)) == cuts
    with pytest.raises(InputError, match="is a sum over paths"):
        load_xml(model(fork("F0", x=factor(0.1) + END, y=factor(0.2) + END)), top="i.s")


def doubling(count):
    """Each rule uses the last one twice."""
    uses = ["<block/>", *(f'<rule name="r{k}"/>' * 2 for k in range(count))]
    return "".join(f'<define-rule name="r{k}">{x}</define-rule>' for k, x in enumerate(uses))


LOOP = '<define-sequence name="s"><event-tree name="t"/></define-sequence>'


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (model('<sequence name="ss"/>'), "line 2: undefined sequence 'ss'; did you mean 's'"),
        (model(fork("G", x=END)), "undefined functional-event 'G'"),
        (model(A), "must end in a <fork>, <sequence> or <branch>"),
        (model(END + END), "<sequence> is not an instruction"),
        (model(fork("F0", x=fork("F0", y=END))), "forks at 'F0' a second time"),
        (model(fork("F0", x=END, y=END).replace('"y"', '"x"')), "two paths for the state 'x'"),
        (model(END, LOOP), "a cycle leads back to the event-tree 't'"),
        (model('<event-tree name="t"/>' + END), "only the definition of a sequence may link"),
        (
            model(
                '<branch name="b"/>', '<define-branch name="b"><branch name="b"/></define-branch>'
            ),
            "a cycle leads back to the branch 'b'",
        ),
        (
            model(
                '<rule name="r"/>' + END,
                more='<define-rule name="r"><rule name="r"/></define-rule>',
            ),
            "the rule 'r' uses itself",
        ),
        (model('<rule name="r40"/>' + END, more=doubling(40)), "pass the limit of .* steps"),
        (model(factor(-1) + END), "must not be negative"),
        (model(setting("a", True) + END), "'a' is a basic-event, not a house-event"),
        (model("<if><mission-time/><block/></if>" + END), "must not change with time"),
        (model('<set-gate name="g0"/>' + END), "<set-gate> is not supported"),
        (model(END, more=tree(END)), "'t' is already defined"),
        (model(END, more=alignment(0.5, 0.4)), "must add up to 1; these give 0.9"),
        (model(END, more=alignment(1, "nan")), "time-fraction must be above 0"),
    ],
    ids=lambda each: "" if "<define" in each else each,
)
def test_faults_are_refused(load_xml, monkeypatch, body, message):
    monkeypatch.setattr("relsym.formats.openpsa.event_trees.MAX_STEPS", 5000)
    with pytest.raises(InputError, match=message):
        load_xml(body)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (model('<set-gate name="g0"/>' + END), "not supported, so the event trees are left out"),
        (model(END, more=tree(END, name="u")), "'u' is left out: no initiating event"),
        (model(END, more='<define-initiating-event name="j"/>'), "'j' is left out"),
        (model(fork("F0", x=END, y=A + END)), "collects nothing, so it is certain; SCRAM differs"),
        (
            model(
                fork("F0", x='<if><test-functional-event name="F0" state="X"/><block/></if>' + END)
            ),
            "never holds: no fork gives 'F0' the state 'X'",
        ),
    ],
    ids=lambda each: "" if "<define" in each else each,
)
def test_what_is_left_out_is_said_and_the_fault_tree_still_opens(load_xml, body, message):
    with pytest.warns(UserWarning, match=message):
        assert load_xml(body, top="g1").unreliability() == pytest.approx(1 - 0.7 * 0.98)
