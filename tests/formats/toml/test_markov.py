import pytest

from relsym import InputError
from relsym.formats.reading import read_model

FILE = """[markov]
initial = "both"
failed = ["none"]
transitions = [
    ["both", "one", "2*lambda"],
    ["one", "both", "mu"],
    ["one", "none", "lambda"],
]

[parameters]
lambda = 0.03
mu = 0.1
"""


@pytest.fixture
def read(tmp_path):
    def read_text(text):
        (tmp_path / "chain.toml").write_text(text, encoding="utf-8")
        return read_model(tmp_path / "chain.toml")

    return read_text


def test_the_tables_give_a_chain_and_its_numbers(read):
    model = read(FILE)
    assert model.system.states == ("both", "one", "none")
    assert model.parameters == {"lambda": 0.03, "mu": 0.1}


def test_numbered_states_tables_and_hyphens(read):
    model = read("""[markov]
        initial = { 0 = 0.75, 1 = 0.25 }
        failed = 2
        transitions = [{ from = 0, to = 1, rate = "2*насос-1" }, [1, 2, 1e-3]]
        [parameters]
        "насос-1" = 2""")
    assert model.system.parameters == ("насос-1",)
    assert (dict(model.system.initial), model.system.failed) == ({"0": 0.75, "1": 0.25}, ("2",))


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ('initial = "both"', 'initial = "bth"', "line 2: unknown initial state 'bth'.*'both'"),
        ('["none"]', '["non"]', "line 3: unknown failed state 'non'"),
        ("failed =", "faild =", "line 3: unknown key 'faild'.*'failed'"),
        ('failed = ["none"]', "", "needs the key 'failed'"),
        ('"mu"]', '"mew"]', "line 6: .*no 'mew'"),
        ('"mu"]', '"exp(mu)"]', "line 6: .*not plain arithmetic"),
        ('"mu"]', '"1/(mu - mu)"]', "line 6: .*non-negative and finite"),
        (', "mu"]', "]", r"line 6: a transition must be \[from, to, rate\]"),
        ('"one", "both"', '"one", "one"', "line 6: .*to itself"),
        ("[markov]", '[markov]\nstates = ["both", "one", "non"]', "line 8: .*unknown state 'none'"),
        ("lambda = 0.03", "lambda = -0.03", "line 5: .*got -0.06 for lambda = -0.03"),
        ("mu = 0.1", "mu = nan", "line 12: .*'mu' must be a finite number"),
        ("mu = 0.1", 'mu = "fast"', "line 12: .*'mu' must be a finite number"),
        ("mu = 0.1", "mu = 0.1\nnu = 1", "line 13: no rate uses the parameter 'nu'"),
    ],
)
def test_mistakes_are_named_with_their_line(read, old, new, complaint):
    with pytest.raises(InputError, match=complaint):
        read(FILE.replace(old, new))
