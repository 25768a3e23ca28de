import math
import warnings
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relsym import Structure
from relsym.formats.openpsa.writer import write_open_psa
from relsym.formats.reading import read_model
from relsym.models.errors import InputError
from relsym.models.laws import Law
from relsym.models.model import Fixed


def define(kind, name, content="", attributes=""):
    return f'<define-{kind} name="{name}" {attributes}>{content}</define-{kind}>\n'


def tag(name, *parts, attributes=""):
    inside = "".join(x if isinstance(x, str) else f'<float value="{x}"/>' for x in parts)
    return f"<{name} {attributes}>{inside}</{name}>"


A, B, C, D = (f'<event name="{name}"/>' for name in "abcd")
EVENTS = "".join(define("basic-event", name, '<float value="0.1"/>') for name in "abcd").replace(
    "\n", ""
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("trees")


@pytest.fixture(scope="module")
def read(folder):
    def read(*bodies, top=None, before=""):
        paths = [folder / f"{index}.xml" for index in range(len(bodies))]
        for path, body in zip(paths, bodies, strict=True):
            path.write_text(f"{before}<opsa-mef>\n{body}</opsa-mef>", "utf-8")
        return read_model(paths, top)

    return read


def occurs(system, occurred):
    return not system.works(set(system.components) - set(occurred))


def _combined(parts):
    """Pairs of a formula's XML and its meaning, as the specification words it."""

    def pair(name, operands, meaning, attributes=""):
        xml = tag(name, *(each[0] for each in operands), attributes=attributes)
        return xml, lambda state: meaning([each[1](state) for each in operands])

    def chain(values, step):
        return values[0] if len(values) == 1 else step(chain(values[:-1], step), values[-1])

    meanings = {
        "and": all,
        "or": any,
        "nand": lambda x: not all(x),
        "nor": lambda x: not any(x),
        "xor": lambda x: chain(x, lambda f, g: f != g),
        "iff": lambda x: chain(x, lambda f, g: f == g),
    }

    @st.composite
    def formula(draw):
        name = draw(st.sampled_from([*meanings, "not", "imply", "atleast", "cardinality"]))
        count = {"not": 1, "imply": 2}.get(name) or draw(st.integers(1, 4))
        operands = [draw(parts) for _ in range(count)]
        low = draw(st.integers(0, count))
        high = draw(st.integers(low, count))
        if name == "atleast":
            return pair(name, operands, lambda x: sum(x) >= low, f'min="{low}"')
        if name == "cardinality":
            return pair(
                name, operands, lambda x: low <= sum(x) <= high, f'min="{low}" max="{high}"'
            )
        others = {"not": lambda x: not x[0], "imply": lambda x: not x[0] or x[1]}
        return pair(name, operands, (meanings | others)[name])

    return formula()


LEAVES = [(f'<event name="{x}"/>', lambda state, x=x: x in state) for x in "abcd"]
LEAVES += [
    ('<constant value="true"/>', lambda _: True),
    ('<house-event name="h"/>', lambda _: False),
]
STATES = [{x for x, on in zip("abcd", row, strict=True) if on} for row in product([0, 1], repeat=4)]


@pytest.mark.filterwarnings("ignore:.*repeats an argument")
@given(st.recursive(st.sampled_from(LEAVES), _combined, max_leaves=12))
def test_nested_connectives_mean_what_they_should_and_survive_writing(read, folder, formula):
    xml, meaning = formula
    model = read(define("gate", "top", xml) + define("house-event", "h") + EVENTS)
    write_open_psa(folder / "copy.xml", model.system, model.components)
    with warnings.catch_warnings(action="error"):
        copy = read_model(folder / "copy.xml")
    for state in STATES:
        assert occurs(model.system, state) == occurs(copy.system, state) == meaning(state)


def test_a_deep_tree_needs_no_recursion(read):
    depth = 3000
    chain = [define("gate", f"g{i}", tag("not", f'<gate name="g{i + 1}"/>')) for i in range(depth)]
    nested = define("gate", f"g{depth}", "<not>" * depth + A + "</not>" * depth)
    assert occurs(read("".join(chain) + nested + EVENTS).system, "a")


def test_private_names_paths_and_several_files(read):
    def part(name, formula):
        inside = define("gate", "g", formula) + define("basic-event", "a", '<float value="0.5"/>')
        return define("component", name, inside, 'role="private"')

    top = define("gate", "top", tag("and", '<gate name="X.g"/><gate name="FT.Y.g"/>', A))
    tree = define("fault-tree", "FT", top + part("X", A) + part("Y", tag("or", A, B)))
    model = read(tree, tag("model-data", EVENTS))
    assert model.system.components == ("FT.X.a", "FT.Y.a", "b", "a")
    assert model.components["FT.X.a"] == Fixed(0.5, 0.5) and model.components["a"] == Fixed(
        0.9, 0.1
    )
    assert read(tree, EVENTS, top="FT.Y.g").system.components == ("FT.Y.a", "b")
    with pytest.raises(InputError, match=r"1.xml, line 2: undefined gate 'g'; 'FT.X.g' is private"):
        read(tree, define("gate", "other", '<gate name="g"/>') + EVENTS)


def test_the_top_event_is_chosen_when_there_are_several(read):
    body = define("gate", "first", A) + define("gate", "second", tag("or", B, C)) + EVENTS
    with pytest.raises(InputError, match="2 top events: 'first', 'second'; choose"):
        read(body)
    with pytest.raises(InputError, match="did you mean 'second'"):
        read(body, top="secnd")
    assert read(body, top="second").system == Structure.parse("b & c")


def event(expression, more=""):
    return define("gate", "top", A) + define("basic-event", "a", expression) + more


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        (tag("sub", 1, 0.5, 0.25), 0.25),
        (tag("div", tag("mul", 2, 3), tag("add", 4, 4), 2), 0.375),
        (tag("sub", 1, tag("exp", tag("neg", 1e-200))), 1e-200),
        (tag("sub", 1, "<float value='0.999999999999'/>"), 1e-12),
        (tag("pow", tag("sqrt", 0.25), tag("log10", 1000)), 0.125),
        (tag("sin", tag("div", "<pi/>", 6)), 0.5),
        (tag("mean", tag("min", 0.1, 0.2), tag("max", 0.1, 0.3), tag("mod", 7.2, 7)), 0.2),
        (tag("div", tag("floor", 1.5), tag("ceil", tag("abs", -3.5))), 0.25),
        (
            tag("ite", tag("and", tag("lt", 1, 2), tag("not", '<bool value="false"/>')), 0.1, 0.2),
            0.1,
        ),
        (
            tag("switch", tag("case", tag("eq", 1, 2), 0.1), tag("case", tag("geq", 2, 2), 0.2), 0),
            0.2,
        ),
        (tag("uniform-deviate", 0.1, 0.2), 0.15),
        (tag("normal-deviate", 0.1, 0.01), 0.1),
        (tag("lognormal-deviate", 1e-3, 3, 0.95), 1e-3),
        (tag("lognormal-deviate", -5, 1), math.exp(-4.5)),
        (tag("gamma-deviate", 2, 0.01), 0.02),
        (tag("beta-deviate", 1, 3), 0.25),
        (tag("histogram", 0, tag("bin", 1, 0.4), tag("bin", 4, 0.8)), 0.7),
        ('<parameter name="twice"/>', 0.02),
    ],
)
def test_expressions(read, expression, value):
    parameters = define("parameter", "twice", tag("mul", 2, '<parameter name="a"/>'))
    parameters += define("parameter", "a", '<float value=" 1e-2 "/>')
    found = read(event(expression, parameters)).components["a"]
    assert found.unreliability == pytest.approx(value, rel=1e-15, abs=0)


def test_laws_of_the_mission_time_become_lifetimes(read):
    time = "<system-mission-time/>"
    weibull = Law("weibull", {"shape": 2, "scale": 100, "location": 5})
    assert read(event(tag("Weibull", 100, 2, 5, time))).components["a"] == weibull
    glm = read(event(tag("GLM", 0.1, 2, 3, time)))
    assert glm.numbers() == {"a_on_demand": 0.1, "a_rate": 2, "a_repair_rate": 3}


def group(model, *factors, members="abc"):
    listed = tag("members", *(f'<basic-event name="{each}"/>' for each in members))
    parts = listed + tag("distribution", 0.1) + tag("factors", *(tag("factor", x) for x in factors))
    return define("gate", "top", tag("and", A, B, C)) + define(
        "CCF-group", "g", parts, f'model="{model}"'
    )


@pytest.mark.parametrize(
    ("model", "factors", "by_size"),
    [
        ("beta-factor", [0.2], {1: 0.08, 3: 0.02}),
        ("MGL", [0.2, 0.1], {1: 0.08, 2: 0.009, 3: 0.002}),
        ("MGL", [0.2], {1: 0.08, 2: 0.01}),
        ("alpha-factor", [0.7, 0.2, 0.1], {1: 0.07 / 1.4, 2: 0.02 / 1.4, 3: 0.03 / 1.4}),
        ("phi-factor", [0.7, 0.2, 0.1], {1: 0.07, 2: 0.02, 3: 0.01}),
    ],
)
def test_common_cause_groups(read, model, factors, by_size):
    found = read(group(model, *factors))
    assert len(found.components) == sum(math.comb(3, size) for size in by_size)
    for name, fixed in found.components.items():
        assert fixed.unreliability == pytest.approx(by_size[len(name.split())], rel=1e-15)
    assert occurs(found.system, ["[a]", "[b c]"]) == (2 in by_size)
    assert occurs(found.system, ["[a]", "[b]", "[c]"]) and not occurs(found.system, ["[a]", "[b]"])


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (define("consequence", "melt"), "line 4: every <define-consequence> is left out"),
        (define("parameter", "p", '<int value="1"/>', 'unit="fit"'), "not converted"),
        (define("basic-event", "a", '<float value="0.5"/>'), "line 4: 'a' is defined again"),
    ],
)
def test_what_is_left_out_or_replaced_gets_a_warning(read, more, message):
    with pytest.warns(UserWarning, match=message):
        model = read(event('<float value="0.1"/>', more))
    assert model.components["a"].unreliability == (0.5 if "again" in message else 0.1)


def doubling(count):
    twice = [tag("add", *[f'<parameter name="p{i}"/>'] * 2) for i in range(count)]
    parameters = ["<system-mission-time/>", *twice]
    return "".join(define("parameter", f"p{i}", each) for i, each in enumerate(parameters))


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (
            define("gate", "top", '\n<event name="aa"/>') + EVENTS,
            "line 3: undefined event 'aa'.*'a'",
        ),
        (define("gate", "top", '<gate name="a"/>') + EVENTS, "'a' is a basic-event, not a gate"),
        (define("gate", "a", B) + define("gate", "b", A), "line 3: a cycle of gates: a → b → a"),
        (event("", define("parameter", "p", '<parameter name="p"/>')), "line 4: a cycle of param"),
        (event("", define("gate", "a", B)), "line 4: 'a' is already defined as a basic-event"),
        (define("gate", "top", tag("adn", A)) + EVENTS, "<adn> is not a Boolean.*mean 'and'"),
        (define("gate", "top", tag("and", A, "b")) + EVENTS, "stray text 'b'"),
        (define("gate", "top", A + B) + EVENTS, "must hold 1 element; got 2"),
        (define("gate", "top", tag("atleast", A, attributes='min="2"')) + EVENTS, "2 of its 1"),
        (define("gate", "top", A, 'rol="private"') + EVENTS, "no attribute 'rol'.*'role'"),
        (EVENTS, "no gate is defined"),
        ("<define-gate>\n", r"line 3: not well-formed XML: mismatched tag \(inside <define-gate>"),
        (event("", '<include file="more.xml"/>'), "line 4: there is no file 'more.xml'"),
        (event("", define("substitution", "s")), "needs a <hypothesis> and a <target>"),
        (event('<extern-function name="f"/>'), "line 3: <extern-function> is not supported"),
        (event('<float value="1.5"/>'), r"line 3: the probability of 'a' must lie in \[0, 1\]"),
        *((event(f'<float value="{x}"/>'), "line 3: .*finite") for x in ("NaN", "0,1", "1e999")),
        (event(tag("div", 1, 0)), "line 3: <div> of 1, 0 is not a finite real number"),
        (event(tag("log", -1)), "not a finite real number"),
        (event(tag("pow", 9, tag("pow", 9, 99))), "not a finite real number"),
        (event(tag("exponential", -1, 1)), "the rate of <exponential> must be non-negative"),
        (event(tag("periodic-test", 1, 1, 1)), "takes 4 or 5 or 11 arguments; got 3"),
        (event(tag("uniform-deviate", 0.2, 0.1)), "its lower bound first"),
        (event("<neg>" * 5000 + "<pi/>" + "</neg>" * 5000), "limit of 100 levels"),
        (event("", doubling(60)), "limit of 100 levels or 10000 terms"),
        (group("beta-factor", 1.5), r"a factor must lie in \[0, 1\]"),
        (group("beta-factor", 0.1, 0.1), "one factor for each level"),
        (group("alpha-factor", 0, 0, 0), "not a finite real number"),
        (group("phi-factor", 0.5, 0.1), "add up to 1"),
        (group("MGL", 0.1, members="aba"), "'a' is already in the group 'g'"),
        (group("MGL", *[0.1] * 9, members="abcdefghijklmnopqrstuvwxyz"), "limit of 4095 events"),
    ],
    ids=lambda value: ascii(value[:24]),
)
def test_faults_are_named_with_their_line(read, body, message):
    with pytest.raises(InputError, match=message):
        read(body)


def test_no_entity_is_expanded_and_no_other_file_read(read):
    body = event('<float value="0.1"/>')
    assert read(body, before="\n<?xml version='1.0'?><!DOCTYPE opsa-mef>").components
    for doctype in ('[<!ENTITY x "y">]', 'SYSTEM "0.xml"', '[<!ENTITY x SYSTEM "0.xml">]'):
        with pytest.raises(InputError, match="line 1: the DOCTYPE"):
            read(body, before=f"<!DOCTYPE opsa-mef {doctype}>")
    with pytest.raises(InputError, match="undefined entity"):
        read(body + "&x;")


def test_written_names_are_portable_and_distinct(folder):
    names = ["a b", "a_b", "1", "<x>", "насос-1", "top"]
    components = {name: Fixed(1e-30, 1.0) for name in names}
    write_open_psa(folder / "names.xml", Structure.all_of(names), components, "a & b")
    copy = read_model(folder / "names.xml")
    assert copy.system.components == ("a_b_2", "a_b", "_1", "_x_", "насос-1", "top")
    assert set(copy.components.values()) == {Fixed(1e-30, 1.0)}
    assert "<label>&lt;x&gt;</label>" in (folder / "names.xml").read_text("utf-8")
