"""Damaged samples end in a result or in an InputError, and never in anything else."""

import io
import random
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from relsym import InputError, MarkovChain, Structure, load
from relsym.formats.tables.table import STATUS, Column, read_table

EXAMPLES = Path(__file__).parents[2] / "examples"
ROUNDS = 250
SPLINTERS = [
    *"()[]{}<>&|^~=,.;:*/+-#\"'\\\n\r\t\0 ",
    *("", "0", "-1", "1e999", "1e-999", "9" * 400, "nan", "inf", "true", "[]", "{}", '""', "λ"),
    *("\ufeff", "\u202e", "²", "1979-05-27", "**", "&amp;", "<not>", "atleast", "law", "time"),
]

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def mutants(text, rounds=ROUNDS):
    """The text with a few of its tokens or lines dropped, copied, swapped or replaced."""
    source = random.Random(text)
    for _ in range(rounds):
        pattern = source.choice(
            [r"\w+|\W", r"[\w.+-]+|.|\n", r".*\n?", r"<[^<>]*/>|\"[^\"]*\"|.|\n"]
        )
        pieces = re.findall(pattern, text)
        for _ in range(source.choice([1, 1, 2, 4])):
            solid = [at for at, piece in enumerate(pieces) if len(piece) > 1] or [0]
            at = source.choice(solid if source.random() < 0.7 else range(len(pieces)))
            other = pieces[source.choice(solid)]
            splinter = source.choice(SPLINTERS)
            pieces[at] = source.choice(["", other, splinter, f'"{splinter}"', pieces[at] + other])
        yield "".join(pieces)


def assert_only_input_errors(attempt, inputs):
    outcomes = set()
    for each in inputs:
        try:
            attempt(each)
            outcomes.add("result")
        except InputError as error:
            assert 0 < len(str(error)) < 2000
            outcomes.add("refusal")
        except Exception as error:
            raise AssertionError(f"{error!r} from {each!r}") from error
    assert outcomes == {"result", "refusal"}


def test_the_parser_of_structures():
    def attempt(text):
        structure = Structure.parse(text)
        assert Structure.parse(str(structure)) == structure

    sample = 'a & ~(b | "c d") ^ atleast(2, x, насос-1, exactly(1, y, true))'
    assert_only_input_errors(attempt, mutants(sample, 4 * ROUNDS))


def test_the_parser_of_rates():
    sample = "2.5e-3*lambda + (1 - c)**2 / (mu_1 * 3) - -λ^2"
    assert_only_input_errors(lambda x: MarkovChain([("a", "b", x)]), mutants(sample, 4 * ROUNDS))


@pytest.mark.parametrize(
    "name",
    ["bridge.toml", "pumping_station.toml", "repairable_pair.toml", "cooling.xml", "feedwater.dft"],
)
def test_model_files(tmp_path, name):
    def attempt(text):
        (tmp_path / name).write_text(text, "utf-8")
        assert 0 <= load(tmp_path / name).unreliability(100) <= 1

    assert_only_input_errors(attempt, mutants((EXAMPLES / name).read_text("utf-8")))


def test_event_trees(tmp_path):
    def attempt(text):
        (tmp_path / "m.xml").write_text(text, "utf-8")
        phases = load(tmp_path / "m.xml").phases(100)
        assert "nan" not in repr([*map(dict.values, phases.values())]).replace("'nan'", "")

    more = """<define-house-event name="h"/><define-basic-event name="spare"><float value="0.5"/>
    </define-basic-event><define-alignment name="year"><define-phase name="all" time-fraction="1">
    <set-house-event name="h"><constant value="true"/></set-house-event></define-phase>
    </define-alignment><define-substitution name="s" type="exchange-event"><hypothesis>
    <basic-event name="pump"/></hypothesis><source><basic-event name="pump"/></source>
    <target><basic-event name="spare"/></target></define-substitution>
    <define-rule name="r"><if><test-functional-event name="isolation" state="works"/>
    <block><set-house-event name="h"><constant value="false"/></set-house-event></block></if>
    </define-rule><model-data>"""
    text = (EXAMPLES / "tank_fire.xml").read_text("utf-8").replace("<model-data>", more)
    text = text.replace(
        '<sequence name="contained"/>', '<rule name="r"/><sequence name="contained"/>'
    )
    assert_only_input_errors(attempt, mutants(text))


def read_columns(path, data):
    path.write_bytes(data)
    table = read_table(path, [Column("time"), STATUS])
    assert len(table.numbers("time")) == len(table.failed()) == len(table)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be", "cp1251"])
def test_tables(tmp_path, encoding):
    sample = 'Насосы\ntime (h);status;note\n1 200,5;F;"a;b"\n3400;censored;\n7e2;S;é\n'
    source = random.Random(0)
    saved = (text.encode(encoding, "replace") for text in mutants(sample))
    cut = (data[: source.choice([None, None, source.randrange(len(data) + 1)])] for data in saved)
    assert_only_input_errors(lambda data: read_columns(tmp_path / "data.csv", data), cut)


def test_workbooks(tmp_path):
    book = openpyxl.Workbook()
    for row in (["time", "status"], [1.5, "F"], [7, "S"]):
        book.active.append(row)
    book.save(tmp_path / "clean.xlsx")
    with zipfile.ZipFile(tmp_path / "clean.xlsx") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}

    def packed(sheet):
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            for name, content in (parts | {"xl/worksheets/sheet1.xml": sheet}).items():
                archive.writestr(name, content)
        return stream.getvalue()

    damaged = map(packed, mutants(parts["xl/worksheets/sheet1.xml"].decode(), 80))
    assert_only_input_errors(lambda data: read_columns(tmp_path / "data.xlsx", data), damaged)
