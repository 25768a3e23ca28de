import itertools
import math
import pickle

import numpy as np
import pytest
from scipy.linalg import expm

from relsym import InputError, MarkovChain, markov
from relsym.markov import Phase, PhasedChain

VALVE = MarkovChain([("ok", "stuck", "rate")], "ok", ["stuck"])
TESTED = PhasedChain([Phase(VALVE, "interval", {"stuck": "ok"})])
SIZE = 4


def drawn(seed):
    """For each phase its rates, failed states, duration and jump."""
    source = np.random.default_rng(seed)
    for _ in range(1 + seed % 3):
        rates = (
            source.random((SIZE, SIZE)) * (source.random((SIZE, SIZE)) < 0.5) * (1 - np.eye(SIZE))
        )
        jump = source.random((SIZE, SIZE)) * (source.random((SIZE, SIZE)) < 0.4) + np.eye(SIZE) / 99
        duration = source.choice([0.5, 1.25, 0 if _ else 2])
        yield rates, source.random(SIZE) < 0.3, duration, jump / jump.sum(axis=1, keepdims=True)


def phased(phases, names=range(SIZE)):
    def triples(matrix):
        return [(names[i], names[j], matrix[i, j]) for i, j in np.argwhere(matrix)]

    return PhasedChain(
        Phase(
            MarkovChain(
                triples(rates), names[0], itertools.compress(names, down), states=sorted(names)
            ),
            duration,
            triples(jump),
        )
        for rates, down, duration, jump in phases
    )


def follow(phases, t, stopped=False):
    """The distribution at t and the chance of being down, then the time down and the failures."""
    held, now = np.eye(SIZE + 2)[0], 0
    for (rates, down, duration, jump), following in itertools.pairwise(itertools.cycle(phases)):
        matrix = np.zeros((SIZE + 2, SIZE + 2))
        matrix[:SIZE, :SIZE] = rates - np.diag(rates.sum(axis=1))
        matrix[:SIZE, SIZE:] = np.transpose([down, ~down * (rates @ down)])
        if stopped:
            held[:SIZE][down] = matrix[:, :SIZE][:, down] = 0
        held, now = held @ expm(matrix * min(duration, t - now)), now + duration
        if now >= t:
            return held[:SIZE], held[:SIZE] @ down, held[SIZE:]
        held[-1] += held[:SIZE] @ (~down * (jump @ following[1]))
        held[:SIZE] = held[:SIZE] @ jump


@pytest.mark.parametrize("seed", range(12))
def test_drawn_phases_against_following_them_one_by_one(seed):
    phases = list(drawn(seed))
    chain, t = phased(phases), np.array([0, 0.2, 0.3, 0.5, 1.25, 2.5, 4, 9.1, 11.25])
    held, down, integrals = map(np.array, zip(*(follow(phases, each) for each in t), strict=True))

    def assert_close(found, truth):
        np.testing.assert_allclose(found, truth, 1e-11, 1e-14)

    assert_close(list(markov.probabilities(chain, t=t).values()), held.T)
    assert_close(markov.unavailability(chain, t=t), down)
    assert_close(markov.reliability(chain, t=t), [follow(phases, x, True)[0].sum() for x in t])
    assert_close(markov.expected_down_time(chain, t=t), integrals[:, 0])
    first, last = np.triu_indices(len(t))
    start, end, gained = t[first], t[last], integrals[last] - integrals[first]
    assert_close(markov.expected_down_time(chain, {}, end, start), gained[:, 0])
    assert_close(markov.mean_failure_frequency(chain, {}, end, start) * (end - start), gained[:, 1])
    means = markov.mean_unavailability(chain, {}, end, start)
    assert_close(means[first == last], down)
    renamed = phased(phases, "dbca")
    points = zip(end[::4], start[::4], strict=True)
    assert_close([markov.mean_unavailability(renamed, {}, *each) for each in points], means[::4])
    late = 2**20 * sum(each[2] for each in phases)
    for measure in (markov.mean_availability, markov.mean_failure_frequency):
        assert_close(measure(chain, t=math.inf), measure(chain, {}, 2 * late, late))


def test_a_tiny_probability_keeps_its_digits_over_a_million_cycles():
    values = {"rate": np.array([1e-30, 1e-9]), "interval": 8.0}
    exposure = values["rate"] * 8
    mean = exposure / 2 - exposure**2 / 6
    for t in (8e6, math.inf):
        np.testing.assert_allclose(markov.mean_unavailability(TESTED, values, t), mean, 1e-13)
    found = markov.unreliability(pickle.loads(pickle.dumps(TESTED)), values, 8e6)
    np.testing.assert_allclose(found, -np.expm1(-1e6 * exposure), 1e-13)


def test_jumps_that_never_settle_still_have_a_mean():
    still = MarkovChain([], "a", ["b"], states=["a", "b"])
    swapping = PhasedChain([Phase(still, 2, {"a": "b", "b": "a"})])
    assert markov.mean_unavailability(swapping, t=math.inf) == 0.5
    assert markov.mean_failure_frequency(swapping, t=math.inf) == 0.25


def mean_with(duration=1, jump=()):
    chain = PhasedChain([Phase(VALVE, duration, jump)])
    return markov.mean_availability(chain, {"rate": 1, "p": 0.5}, 3)


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda: mean_with(jump=[("stuck", "ok", "p")]), "from 'stuck' must add up to 1"),
        (lambda: mean_with(jump={"stuk": "ok"}), "unknown state 'stuk' in a jump; did you mean"),
        (lambda: mean_with(jump=[("stuck", "ok")]), r"must be \(from, to, probability\)"),
        (lambda: mean_with("p - 1"), "the duration 'p - 1' must be non-negative"),
        (lambda: mean_with(-1), "a duration"),
        (lambda: mean_with(0), "must add up to a positive, finite time"),
        (lambda: mean_with("T"), "the parameter 'T' has no value"),
        (lambda: PhasedChain([]), "one or more Phase"),
        (lambda: PhasedChain([*TESTED.phases, Phase(MarkovChain.repairable(1), 1)]), "differ in"),
        (lambda: markov.availability(TESTED, {"rate": 1, "interval": 1}), "no limit in time"),
        (lambda: markov.mean_availability(TESTED, {"rate": 1, "interval": 1}, 1, 2), "no earlier"),
        (lambda: markov.mttf(TESTED), "must be a MarkovChain"),
    ],
)
def test_refusals(ask, message):
    with pytest.raises(InputError, match=message):
        ask()
