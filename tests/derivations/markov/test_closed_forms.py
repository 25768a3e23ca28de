from pathlib import Path

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import relsym
from relsym import InputError, MarkovChain
from relsym.derivations import markov
from relsym.derivations.markov.checks import is_mttf
from relsym.derivations.markov.transform import limited

VALUES = {"a": 0.7, "b": 1.9, "c": 0.3}
RING = [(0, 1, "a"), (1, 2, "b"), (2, 0, "c")]
CHAINS = {
    "distinct rates": [(0, 1, "a"), (1, 2, "b"), (0, 2, "c")],
    "repeated rates": [(0, 1, "a"), (1, 3, "b"), (3, 4, "a"), (4, 5, "a"), (5, 2, "b")],
    "a real pair": [(0, 1, "2*a"), (1, 0, "b"), (1, 2, "a"), (2, 1, "b")],
    "a complex pair": [(0, 1, "a"), (1, 2, "a"), (2, 0, "a")],
    "a pair that is real or complex": RING,
    "a repeated pair": [
        (0, 1, "a"),
        (1, 0, "b"),
        (1, 3, "c"),
        (3, 4, "a"),
        (4, 3, "b"),
        (4, 2, "c"),
    ],
    "quotients and roots": [(0, 1, "1/a"), (1, 0, "b^0.5"), (1, 2, "(1 - c)/(a + b)")],
    "numbers alone": [(0, 1, 0.1), (1, 0, "1/3"), (1, 2, 2), (0, 3, 0)],
}


def evaluated(formula, **more):
    values = VALUES | more
    return float(
        formula.xreplace(
            {each: sympy.Float(values[each.name], 40) for each in formula.free_symbols}
        )
    )


def verdicts(checks):
    return {each.run().verdict for each in checks}


@pytest.mark.parametrize("name", CHAINS)
def test_a_transient_passes_its_checks_and_matches_the_numbers(name):
    chain = MarkovChain(CHAINS[name], {0: 1 / 3, 1: 2 / 3}, [2])
    solution = markov.probabilities(chain)
    assert verdicts(markov.solves(chain, solution)) == {"holds"}
    assert not any(each.has(sympy.I, sympy.Float) for each in solution.values())
    found = {state: evaluated(each, t=1.3) for state, each in solution.items()}
    assert found == pytest.approx(relsym.markov.probabilities(chain, VALUES, 1.3), rel=1e-12)
    for measure in ("availability", "unavailability", "failure_frequency"):
        number = getattr(relsym.markov, measure)(chain, VALUES, 1.3)
        assert evaluated(getattr(markov, measure)(chain, markov.t), t=1.3) == pytest.approx(number)


@pytest.mark.parametrize("b", [0.5, 9.0])
def test_the_ring_is_real_on_both_sides_of_oscillation(b):
    chain = MarkovChain(RING)
    truth = relsym.markov.probabilities(chain, VALUES | {"b": b}, 2)[1]
    assert evaluated(markov.probabilities(chain)[1], b=b, t=2) == pytest.approx(truth, rel=1e-12)


states = st.integers(0, 4)
rates = st.sampled_from(["a", "b", "2*a", "a + c", "1/b", "0", "3"])


@settings(max_examples=30)
@given(
    st.lists(st.tuples(states, states, rates).filter(lambda each: each[0] != each[1]), max_size=8),
    st.sets(states),
    st.sampled_from([0, {0: 0.5, 2: 0.5}]),
)
def test_the_long_run_of_any_graph_matches_the_numbers(transitions, failed, initial):
    chain = MarkovChain(transitions, initial, failed, states=range(5))
    limit = markov.steady_state(chain)
    assert verdicts(markov.balances(chain, limit)) == {"holds"}
    found = {state: evaluated(each) for state, each in limit.items()}
    assert found == pytest.approx(relsym.markov.steady_state(chain, VALUES))
    for name in ("mttf", "mean_up_time", "mean_down_time", "failure_frequency", "unavailability"):
        number = getattr(relsym.markov, name)(chain, VALUES)
        assert evaluated(getattr(markov, name)(chain)) == pytest.approx(number)
    variance = relsym.markov.lifetime(chain, VALUES).var()
    assert evaluated(markov.variance(chain)) == pytest.approx(variance)


def test_formulas_are_in_lowest_terms():
    flips = [(s, s ^ (1 << i), "abcd"[2 * i + (s >> i & 1)]) for s in range(4) for i in range(2)]
    chain = MarkovChain(flips, 0, [3])
    a, b, c, d = (markov.symbols(chain)[name] for name in "abcd")
    assert markov.unavailability(chain) == a * c / ((a + b) * (c + d))


def test_twelve_states_and_their_derivatives():
    model = relsym.load(Path(__file__).parents[3] / "examples" / "two_groups.toml")
    chain, values = model.system, dict(model.parameters)
    limit, mean = markov.steady_state(chain), markov.mttf(chain)
    found = [evaluated(each, **values) for each in limit.values()]
    np.testing.assert_allclose(
        found, list(relsym.markov.steady_state(chain, values).values()), 1e-13
    )
    low, high = relsym.markov.mttf(chain, values | {"mu_p": 0.125 + np.array([-1e-6, 1e-6])})
    slope = markov.derivatives(chain, mean)["mu_p"]
    assert evaluated(slope, **values) == pytest.approx((high - low) / 2e-6, rel=1e-8)
    with pytest.raises(markov.NoClosedForm, match="irreducible factor of degree"):
        markov.probabilities(chain)


def test_modes_that_cancel_in_a_sum_do_not_stand_in_the_way():
    ring = [(k, (k + 1) % 7, "a") for k in range(7)]
    chain = MarkovChain(ring + [(k, "out", "b") for k in range(7)], 0, ["out"])
    assert markov.reliability(chain) == sympy.exp(-markov.symbols(chain)["b"] * markov.t)


def test_sympy_is_stopped():
    flips = [(s, s ^ (1 << i), f"{'lm'[s >> i & 1]}{i}") for s in range(32) for i in range(5)]
    with pytest.raises(markov.NoClosedForm, match="time allowed"), limited(0.2):
        markov.steady_state(MarkovChain(flips))
    with pytest.raises(markov.NoClosedForm, match="up to 100 states"):
        markov.mttf(MarkovChain.repairable(500))


@pytest.mark.parametrize(
    ("rate", "complaint"), [("-a", "non-negative"), ("9^(1e30*a/a)", "exponent")]
)
def test_senseless_rates_are_refused(rate, complaint):
    with pytest.raises(InputError, match=complaint):
        markov.generator(MarkovChain([(0, 1, rate)]))


@pytest.mark.parametrize(
    ("transitions", "has_cases"),
    [
        (CHAINS["repeated rates"], False),
        (CHAINS["a real pair"], False),
        ([(0, 1, 1), (1, 2, 1), (2, 0, "a")], True),
    ],
)
def test_planted_mistakes_fail_the_checks(transitions, has_cases):
    chain = MarkovChain(transitions, 0, [2])
    a, solution = markov.symbols(chain)["a"], markov.probabilities(chain)
    assert solution[0].has(sympy.Piecewise) == has_cases
    slow = {state: each.subs(markov.t, markov.t / 2) for state, each in solution.items()}
    double = {state: 2 * each for state, each in solution.items()}
    assert [each.run().verdict for each in markov.solves(chain, slow)] == ["refuted", "holds"]
    assert [each.run().verdict for each in markov.solves(chain, double)] == ["holds", "refuted"]
    assert "refuted" in verdicts(
        markov.balances(chain, markov.steady_state(chain) | {0: 1 / (1 + a)})
    )
    assert is_mttf(chain, markov.mttf(chain) + 1 / a).run().verdict == "refuted"
