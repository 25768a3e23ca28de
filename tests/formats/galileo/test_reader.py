import warnings
from pathlib import Path

import pytest

from relsym import InputError, load

EXAMPLE = Path(__file__).parents[3] / "examples" / "feedwater.dft"
PAIR = 'toplevel "S";\n"S" and "A" "B";\n"A" lambda=1;\n'


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (tmp_path / "tree.dft").write_bytes(text.encode(encoding))
        return load(tmp_path / "tree.dft", **options)

    return read


@pytest.mark.parametrize(
    "respell",
    [
        lambda x: x.replace("\n", "\r\n"),
        lambda x: x.replace("\n", "\r"),
        lambda x: "\ufeff" + x.replace("=", " = ").replace('" ', '"\t'),
        lambda x: x.replace(";", " /* a ; \n // */ ;;").replace(" or ", "\n  OR\n"),
        lambda x: x.replace("toplevel", "TopLevel").replace("lambda", "Lambda"),
        lambda x: "\n".join(reversed(x.splitlines())),
        lambda x: x.replace(" and ", " 2of2 ").replace(" or ", " vot1 ").replace("pand", "pand<="),
        lambda x: x.replace("tank", "бак; // №1").replace('"bus"', "bus"),
        lambda x: x.replace("lambda=1e-5", "lambda=1/100000 phases=1 repl=1 repair=0.0"),
    ],
)
def test_spellings_of_one_tree(read, respell):
    with warnings.catch_warnings(action="error"):
        found = read(respell(EXAMPLE.read_text("utf-8"))).unreliability(1000)
    assert found == pytest.approx(load(EXAMPLE).unreliability(1000), rel=1e-13)


def test_another_top_event_and_other_parameters():
    with pytest.warns(UserWarning, match="nothing uses the failure of: 'no feedwater'"):
        assert load(EXAMPLE, top="controllers").mttf() == pytest.approx(4e4)
    model = load(EXAMPLE)
    assert model.with_parameters({"pump": 1e-4}).parameters == {"pump": 1e-4, "reserve_wear": 0.1}
    with pytest.raises(InputError, match="no parameter 'pumps'; did you mean 'pump'"):
        model.with_parameters(pumps=1)


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("", "line 2: the input 'B' of 'S' is not defined"),
        ("B lambda=1", "line 4: a ; is missing"),
        ("B lambda=1\nC lambda=1;", "line 4: .*is a ; missing"),
        ("B or C\nC lambda=1;", "line 4: .*is a ; missing"),
        ('"B lambda=1;', 'line 4: a " is not closed'),
        ("\n/* B lambda=1;", r"line 5: a /\* is not closed"),
        ("A lambda=2;", "line 4: 'A' is defined twice, first in line 3"),
        ("toplevel A;", "line 4: toplevel is given twice"),
        ("B lambda=-1;", "line 4: 'B': a rate must be non-negative"),
        ("B lambda=1,5;", "line 4: 'B': the rate '1,5' is not plain arithmetic"),
        ("B lambda=inf;", "line 4: 'B': unknown parameter 'inf'"),
        ("param rate; B lambda=rat;", "unknown parameter 'rat'; did you mean 'rate'"),
        ("param t;", "line 4: 't' cannot name a parameter"),
        ("B lambda=1 lambda=2;", "lambda= is given twice"),
        ("B lamda=1;", "unknown attribute 'lamda'; did you mean 'lambda'"),
        ("B lambda=1 prob=0.1;", "prob= does not go with lambda="),
        ("B prob=1.5;", "probability must be from 0 to 1"),
        ("B dorm=1;", "an event needs lambda="),
        ("B shape=2;", "shape= goes with one scale="),
        ("B lambda=1 phases=2.5;", "phases must be a whole number"),
        ("B lambda=1 repair=0.1;", "line 4: 'B': repair is not modelled"),
        ("B lambda=1 repl=2;", "replication is not modelled"),
        ("B 2insp4 A;", "inspections and repair are not modelled"),
        ("B nand A;", "unknown gate 'nand'"),
        ("B 2of3 A S;", "a 2of3 gate needs 3 inputs; got 2"),
        ("B vot2 A;", "a vote needs from 1 to all"),
        ("B wsp A A;", "the input 'A' is listed twice"),
        ("B or S;", "is an input of itself"),
        ("B mutex A;", "line 2: 'B' has no output"),
        ("B or F;\nF fdep A S;", "line 4: 'B' has too few inputs"),
    ],
)
def test_errors_name_the_file_and_the_line(read, rest, message):
    with pytest.raises(InputError, match=message) as refusal:
        read(PAIR + rest)
    assert refusal.value.file.endswith("tree.dft") and refusal.value.line


@pytest.mark.parametrize(
    ("rest", "remark"),
    [
        ("B csp C D; C lambda=1; D lambda=1;", "a spare without dorm is hot.*: 'D'"),
        ("B csp C D; C lambda=1; D lambda=1 dorm=0.5;", "dorm counts, and not .* csp: 'D'"),
        ("B hsp C D; C lambda=1; D lambda=1 dorm=0;", "dorm counts, and not .* hsp: 'D'"),
        ("B wsp C D; C lambda=1; D lambda=1 dorm=3;", "with dorm above 1"),
        ("B wsp C D; C lambda=1; D prob=0.1;", "a spare with a probability"),
        ("B wsp C G; G or D; C or D; D lambda=1 dorm=0;", "where modules overlap.*'D'"),
        (
            "B wsp C G; C lambda=1 dorm=1; G and C D; D lambda=1 dorm=0;",
            "overlap.*'D'",
        ),
        ("B wsp C D; C lambda=1; D lambda=1 dorm=0 phases=2;", "dorm slows every phase"),
        ("B lambda=1; C lambda=1; F pdep=0.5 C A B;", "one draw decides for all"),
        ("B or A C; C lambda=1; X seq B C;", "may fail at the same instant"),
        ("B lambda=1 cov=0.9;", "cov= is left out.*'B'"),
        ("B lambda=1 res=0.9;", "res= is left out"),
        ("B lambda=1 interval=1;", "interval= is left out"),
        ("B shape=2 rate=100;", "rate= is the Weibull scale"),
        ("B mean=2 stddev=1;", "those of the logarithm"),
        ("B lambda=1; C lambda=1;", "nothing uses the failure of: 'C'"),
        ("B or C; C lambda=1; F fdep A B;", "a gate that is a dependent"),
        ("B lambda=1; C lambda=1; X seq A B; F fdep C B;", "waits until it is allowed"),
        ("B lambda=1 phases=2; X seq A B;", "only the last phase"),
        ("B seq C D; C lambda=1; D lambda=1;", "a seq that is used as an event"),
        ("B fdep C A; C lambda=1;", "no input of an and gate"),
    ],
)
def test_what_is_assumed_or_left_out_is_said(read, rest, remark):
    with pytest.warns(UserWarning, match=f"tree.dft: .*{remark}") as caught:
        model = read(PAIR + rest)
    assert len(caught) == len(model.system.assumptions) == 1
    assert 0 < model.unreliability(1) < 1
