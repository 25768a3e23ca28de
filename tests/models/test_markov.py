import pickle

import pytest

from relsym import InputError, MarkovChain

UNIT = [("up", "down", "lambda"), ("down", "up", "mu")]


def arrows(chain):
    return {(source, target): str(rate) for source, target, rate in chain.transitions}


def test_states_and_parameters_come_in_order_of_appearance():
    chain = MarkovChain([("b", "a", "y*x"), ("a", (1, 2), "z + x")], failed="a")
    assert chain.states == ("b", "a", (1, 2))
    assert chain.parameters == ("y", "x", "z")
    assert (dict(chain.initial), chain.failed) == ({"b": 1.0}, ("a",))


def test_hot_units_all_fail_and_crews_limit_the_repairs():
    chain = MarkovChain.repairable(units=3, needed=2, crews=2)
    failures = {(0, 1): "3*lambda", (1, 2): "2*lambda", (2, 3): "lambda"}
    assert arrows(chain) == failures | {(1, 0): "mu", (2, 1): "2*mu", (3, 2): "2*mu"}
    assert chain.failed == (2, 3)


def test_cold_spares_do_not_fail_and_a_stopped_system_rests():
    chain = MarkovChain.repairable(3, 2, 0, "cold", fails_while_down=False)
    assert arrows(chain) == {(0, 1): "2*lambda", (1, 2): "2*lambda"}


def test_until_failure_drops_the_repairs_of_a_failed_system():
    assert arrows(MarkovChain(UNIT, "up", ["down"]).until_failure()) == {("up", "down"): "lambda"}


def test_a_chain_pickles():
    chain = pickle.loads(pickle.dumps(MarkovChain(UNIT, {"up": 0.25, "down": 0.75}, ["down"])))
    assert arrows(chain)["down", "up"] == "mu"
    assert chain.initial["down"] == 0.75


def test_names_stay_text_in_jupyter():
    page = MarkovChain([("<b>", "x", 1)], failed=["x"])._repr_html_()
    assert "&lt;b&gt;" in page
    assert "<b>" not in page


@pytest.mark.parametrize(
    ("make", "complaint"),
    [
        (lambda: MarkovChain(UNIT, "upp"), "unknown initial state 'upp'; did you mean 'up'"),
        (lambda: MarkovChain(UNIT, "up", ["dwn"]), "unknown failed state 'dwn'.*'down'"),
        (lambda: MarkovChain([(0, 1, 1)], "0"), "did you mean 0"),
        (lambda: MarkovChain(UNIT, states=["up", "out"]), "unknown state 'down'"),
        (lambda: MarkovChain(UNIT, states=["up", "up"]), "listed twice"),
        (lambda: MarkovChain(UNIT, {"up": 0.5}), "add up to 0.5"),
        (lambda: MarkovChain(UNIT, {"up": 2, "down": -1}), r"'up' must be in \[0, 1\]"),
        (lambda: MarkovChain(UNIT, {"up": float("nan")}), r"must be in \[0, 1\]"),
        (lambda: MarkovChain([("a", "b", -1)]), "'a' → 'b'.*non-negative"),
        (lambda: MarkovChain([("a", "b", "sin(x)")]), r"'a' → 'b'.*sin\(x\)"),
        (lambda: MarkovChain([("a", "a", 1)]), "to itself"),
        (lambda: MarkovChain([("a", "b")]), r"\(from, to, rate\)"),
        (lambda: MarkovChain(["abc"]), r"\(from, to, rate\)"),
        (lambda: MarkovChain([(["a"], "b", 1)]), "a state must be"),
        (lambda: MarkovChain([]), "at least one transition"),
        (lambda: MarkovChain.repairable(2, needed=3), "needed must be a whole number from 1 to 2"),
        (lambda: MarkovChain.repairable(2.5), "units must be"),
        (lambda: MarkovChain.repairable(10**9), "units must be"),
        (lambda: MarkovChain.repairable(2, crews=-1), "crews must be"),
        (lambda: MarkovChain.repairable(2, standby="tepid"), "'hot' or 'cold'"),
    ],
)
def test_mistakes_are_named(make, complaint):
    with pytest.raises(InputError, match=complaint):
        make()
