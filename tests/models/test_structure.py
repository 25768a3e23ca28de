import contextlib
import pickle
from itertools import compress, product

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relsym import InputError, Structure


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("a | b & c", lambda a, b, c: a or (b and c)),
        ("~a & b ^ c | false", lambda a, b, c: (not a and b) != c),
        ("a ^ b ^ ~~c", lambda a, b, c: (a + b + c) % 2),
        ("~(a | b) | c & true", lambda a, b, c: not (a or b) or c),
        ("atleast(2, a, a, b & c)", lambda a, b, c: a),
        ("atleast(0, a)", lambda a, b, c: True),
        ("atmost(1, a, b,\n c)", lambda a, b, c: a + b + c <= 1),
        ("exactly(2, a, b, c)", lambda a, b, c: a + b + c == 2),
    ],
)
def test_meaning_and_dual(text, meaning):
    s = Structure.parse(text)
    for state in product((False, True), repeat=3):
        assert s.works(compress("abc", state)) == meaning(*state)
        assert s.dual().works(compress("abc", [not each for each in state])) != meaning(*state)
    assert Structure.parse(str(s)) == s


def test_names_are_ordinary_text():
    s = Structure.parse("lambda & λ & I & int & насос-1 & 7 & a.b & atleast & 'it''s' & \"true\"")
    plain = "lambda", "λ", "I", "int", "насос-1", "7", "a.b", "atleast"
    assert s.components == (*plain, "it's", "true")


@given(st.lists(st.text(min_size=1).filter(str.strip), min_size=1, max_size=3))
def test_any_name_survives_printing(names):
    s = Structure.all_of(names)
    assert Structure.parse(str(s)) == s


@settings(max_examples=400)
@given(st.lists(st.sampled_from([*"ab2()&|^~,' *", "atleast(", "exactly(1,", "true"]), max_size=9))
def test_any_text_gives_a_structure_or_a_clear_error(pieces):
    with contextlib.suppress(InputError):
        s = Structure.parse("".join(pieces))
        assert Structure.parse(str(s)) == s


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected a component"),
        ("a and b", "write & for and.*character 3"),
        ("not a", "write ~ for not"),
        ("a + b", r"write \| for \+"),
        ("(a & b", "not closed, at character 1"),
        ("a & b)", "expected an operator"),
        ("atleats(2, a, b)", "did you mean 'atleast'"),
        ("atleast(3, a, b)", "has only 2"),
        ("atleast(a, b)", "whole number"),
        ("__import__('os')", "unknown function"),
    ],
)
def test_bad_expressions(text, message):
    with pytest.raises(InputError, match=message):
        Structure.parse(text)


def test_states_may_be_given_by_name():
    s = Structure.parse("a | b")
    assert not s.works({"a": False, "b": False}) and s.works({"a": 0, "b": 1})


def test_paths_and_cuts():
    assert Structure.from_paths([["a", "d"], ["b"]]) == Structure.parse("a & d | b")
    assert Structure.from_cuts({frozenset("da"), frozenset("b")}) == Structure.parse("(a | d) & b")
    for bad in ([], [[]], ["ab"], "ab", [[1]], None):
        with pytest.raises(InputError):
            Structure.from_paths(bad)


def test_depth_and_sharing_have_no_limit():
    deep = Structure.parse("(" * 5000 + "a" + " & b)" * 5000)
    assert pickle.loads(pickle.dumps(deep)) == deep == deep.dual().dual()
    doubled = Structure.component("a")
    for _ in range(100):
        doubled = doubled | doubled
    assert repr(doubled) == "<Structure of 1 components and 100 gates>"


def test_immutable_and_without_a_truth_value():
    s = Structure.parse("a | b").labelled("top").with_components(["z"])
    assert s.components == ("z", "a", "b")
    assert pickle.loads(pickle.dumps(s.dual())).gates[-1].label == "top"
    with pytest.raises(AttributeError):
        s.components = ()
    with pytest.raises(TypeError, match="no truth value"):
        bool(s)


def test_graphs_bring_their_direction_and_names():
    graph = nx.MultiDiGraph([("s", "x"), ("s", "x"), ("t", "x", {"name": "back"})])
    s = Structure.from_network(graph, "s", "t")
    assert s.components == ("s-x-0", "s-x-1", "back")
    assert not s.works(s.components)
    assert Structure.from_network(graph, "s", "t", directed=False).works(["s-x-1", "back"])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"target": "sinc"}, "did you mean 'sink'"),
        ({"target": "s"}, "must differ"),
        ({"edges": {"a": ("s", "x", "sink")}}, "pair of nodes"),
        ({"edges": [("s", "sink")]}, "must map"),
        ({"edges": {"s": ("s", "sink")}, "nodes": ["s"]}, "a link and a node"),
        ({"edges": nx.Graph([("s", "sink")]), "directed": True}, "directed graph"),
        ({"nodes": ["x"]}, "not in the network"),
        ({"source": ([],)}, "not in the network"),
        ({"edges": nx.Graph([("s", "sink", {"name": [1]})])}, "must be text"),
        ({"edges": {"a": ("s", 1), "b": ("1", "sink")}, "nodes": [1, "1"]}, "the same name"),
    ],
)
def test_bad_networks(changes, message):
    arguments = {"edges": {"a": ("s", "sink")}, "source": "s", "target": "sink"}
    with pytest.raises(InputError, match=message):
        Structure.from_network(**arguments | changes)


def test_jupyter_shows_the_links_as_text():
    shown = Structure.from_network({"<a>": ("s", "t")}, "s", "t", directed=True)._repr_html_()
    assert "<td>&lt;a&gt;</td><td>s → t</td>" in shown
