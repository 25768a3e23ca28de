import pytest

from relsym import Structure
from relsym.formats.reading import read_model
from relsym.formats.toml.text import line_of
from relsym.models.errors import InputError
from relsym.models.laws import Law
from relsym.models.model import Fixed

WORKS = '[structure]\nworks = "pump & left"\n'
PARTS = WORKS + "[components]\npump = { reliability = 0.99 }\n"
CHAIN = """[markov]
initial = "up"
failed = ["down"]
transitions = [
    ["up", "down", "λ"],  # ["not", "this"]
    ["down", "up", "mu"],
]
[parameters]
λ = 0.03
"""


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "m.toml").write_bytes(text.encode(encoding))
        return read_model(tmp_path / "m.toml")

    return read


def test_components_and_their_numbers_by_argument_name(read):
    model = read(
        f'version = 1\nmission_time = 5\n{PARTS}left = {{ law = "exponential", rate = 2 }}'
    )
    assert model.system == Structure.parse("pump & left") and model.title == "m"
    assert model.components == {"pump": Fixed(0.99, 0.01), "left": Law("exponential", {"rate": 2})}
    assert model.numbers() == {"t": 5, "pump": 0.99, "left_rate": 2}
    assert model.numbers("unreliability")["pump"] == 0.01


def test_the_complement_comes_from_the_typed_digits(read):
    model = read(PARTS + "left = { reliability = 0.99999999999999999999 }")
    assert model.components["left"] == Fixed(1.0, 1e-20)


@pytest.mark.parametrize(
    "structure",
    [
        'works = "1 & (2 | 3)"',
        "paths = [[1, 2], [1, 3]]",
        'cuts = [["1"], ["2", "3"]]',
        'edges = { 1 = ["s", 7], 2 = [7, "t"], 3 = [7, "t"] }\nsource = "s"\ntarget = "t"',
        'edges = { 2 = ["s", 1], 3 = ["s", 1] }\nsource = "s"\ntarget = 1\nnodes = [1]',
    ],
)
def test_every_form_of_a_structure(read, structure):
    system = read(f"[structure]\n{structure}").system
    states = ["", "1", "2", "3", "12", "13", "23", "123"]
    assert [each for each in states if system.works(list(each))] == ["12", "13", "123"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_files_as_people_type_and_save_them(read, encoding):
    text = '[Structure]\r\nWorks\xa0= "насос-1"\r\n[COMPONENTS]\r\nнасос-1 = { Reliability = 1 }'
    assert read(text, encoding).components == {"насос-1": Fixed(1, 0)}


def test_a_markov_model(read):
    model = read(CHAIN + "mu = 1")
    assert model.system.states == ("up", "down") and model.numbers() == {"λ": 0.03, "mu": 1}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" \n", "m.toml: is empty"),
        ('title = "x"', r"needs one table, \[structure\] or \[markov\]"),
        ("\n[structur]", "line 2: unknown key 'structur'; did you mean 'structure'"),
        (WORKS + "wrks = 1", r"line 3: unknown key 'wrks' in \[structure\]; did you mean 'works'"),
        (WORKS + "mission_time = 1", "line 3: .* put it above the first table"),
        (WORKS + "paths = []", "line 3: .* exactly one of"),
        (WORKS + "[parameters]", r"line 3: \[parameters\] goes with \[markov\]"),
        ("version = 2\nnew = 1", "line 1: this relsym reads version 1"),
        ("mission_time = nan\n" + WORKS, "line 1: mission_time must be"),
        ('[structure]\n\nworks = "a &"', "line 3: expected a component"),
        ("[structure]\npaths = [\n['a'],\n['b',\n2.5]]", "line 5: a name must be text"),
        ('[structure]\nsource = "ss"\ntarget = "t"\nedges.a = ["s", "t"]', "line 2: .*mean 's'"),
        (PARTS + "lefft = { reliability = 1 }", "line 2: .* no 'left'; did you mean 'lefft'"),
        (PARTS + "left.reliability = 1\nx.reliability = 1", "line 6: .* no component 'x'"),
        (PARTS + "left = 0.9", "line 5: component 'left' must be { reliability"),
        (PARTS + "left = { reliabilty = 1 }", "line 5: .*did you mean 'reliability'"),
        (PARTS + "left = { reliability = 1, unreliability = 0 }", "line 5: .*not both"),
        (PARTS + "[components.left]\nlaw = 'weibull'\nshape = -1\nscale = 1", "line 7: .*shape"),
        (PARTS + "left = { law = exponential }", "line 5: not valid TOML.*needs quotation marks"),
        (PARTS + "left = { reliability = 0,9 }", "line 5: not valid TOML.*decimal point"),
        *(
            (PARTS + f"left = {{ reliability = {value} }}", r"line 5: .*probability in \[0, 1\]")
            for value in ("1.5", "-1e-400", "nan", "true", '"0.9"', "[]")
        ),
        (CHAIN, r"line 6: .*\[parameters\] has no 'mu'"),
        (CHAIN + "mu = nan", "line 10: the parameter 'mu'"),
        ("a = " + "[" * 5000, "line 1: nests deeper than the limit"),
        ("a" + ".a" * 5000 + " = 1", "line 1: nests deeper than the limit"),
        ("a = " + "9" * 5000, "too long or too large"),
    ],
    ids=lambda value: ascii(value[-30:]),
)
def test_faults_are_named_with_their_line(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_lines_are_found_past_strings_comments_and_arrays_of_tables():
    text = 'a = """\n[b]\nc = 1"""  # [b]\n[[b.d]]\nc = 1.5\n[[b."d"]]\nc = [{x = 1},\n{x = 2}]\n'
    keys = [("a",), ("b", "d", 0, "c"), ("b", "d", 1), ("b", "d", 1, "c", 1, "x"), ("z",)]
    assert [line_of(text, each) for each in keys] == [1, 5, 6, 8, None]
