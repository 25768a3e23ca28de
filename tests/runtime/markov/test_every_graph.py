"""Every small graph against the matrix-forest theorem, in whole numbers.

Drawn graphs alone are not enough: sparse ones nearly always have several closed classes and dense
ones are irreducible, so they seldom have one closed class with states outside it.
"""

import itertools
import math

import numpy as np
import pytest

from relsym import MarkovChain, markov
from relsym.derivations import markov as symbolic
from relsym.generated.markov.solver import Solver
from relsym.markov import _sparse

MEASURES = ("unavailability", "failure_frequency", "mean_up_time", "mean_down_time", "mttf")


def resolvent(rates):
    """The coefficients by power of s of adj(s − Q) and det(s − Q), as sums over rooted forests."""
    size, graphs = len(rates), rates.shape[-1]
    above, below = np.zeros((size + 1, size, size, graphs), int), np.zeros((size + 1, graphs), int)
    for parents in itertools.product(range(size), repeat=size):
        roots = list(range(size))
        for _ in range(size):
            roots = [parents[each] for each in roots]
        if all(parents[each] == each for each in roots):
            weight = math.prod(rates[i, j] for i, j in enumerate(parents) if i != j)
            below[len(set(roots))] += weight
            above[len(set(roots)) - 1, range(size), roots] += weight
    return above, below


def at_zero(above, below):
    """The limit of a ratio of polynomials with non-negative coefficients; 0 for 0/0."""
    first = np.argmax(above + below > 0, axis=0)[None]
    above, below = (np.take_along_axis(each, first, 0)[0] for each in (above, below))
    return np.divide(above, below, np.where(above > 0, np.inf, 0), where=below > 0)


def exact(rates, failed):
    """For each initial state, the measures of every graph."""
    down = np.isin(range(len(rates)), failed)
    (above, below), stopped = resolvent(rates), resolvent(rates * ~down[:, None, None])
    for start in range(len(rates)):
        held = above[:, start]

        def flow(side, held=held):
            return (held[:, ~side] * rates[~side][:, side].sum(axis=1)).sum(axis=1)

        def spell(side, held=held, start=start):
            return at_zero(held[:, side].sum(axis=1), flow(side) + side[start] * below)

        limit = [at_zero(np.roll(each, 1, axis=0), below) for each in held.swapaxes(0, 1)]
        yield {
            "steady_state": limit,
            "unavailability": np.array(limit)[down].sum(axis=0),
            "failure_frequency": at_zero(np.roll(flow(down), 1, axis=0), below),
            "mean_up_time": spell(~down),
            "mean_down_time": spell(down),
            "mttf": at_zero(stopped[0][:, start, ~down].sum(axis=1), stopped[1]),
        }


def pairs_of(size):
    return list(itertools.permutations(range(size), 2))


def every_graph(size):
    """Rates by source, target and graph."""
    present = np.array(list(itertools.product([0, 1], repeat=size * size - size)), int).T
    rates = np.zeros((size, size, present.shape[1]), int)
    rates[~np.eye(size, dtype=bool)] = present
    return rates * np.random.default_rng(size).integers(1, 10, rates.shape)


def drawn_graphs(size, count):
    source = np.random.default_rng(size)
    present = source.random((size, size, count)) < np.linspace(0.1, 0.6, count)
    return present * source.integers(1, 10, present.shape) * ~np.eye(size, dtype=bool)[..., None]


def chain_of(rates, start, failed):
    arrows = [(i, j, int(rates[i, j])) for i, j in pairs_of(len(rates)) if rates[i, j]]
    return MarkovChain(arrows, start, failed, states=range(len(rates)))


def assert_close(found, truth, tolerance=1e-13):
    found = list(found.values()) if isinstance(found, dict) else found
    np.testing.assert_allclose(np.array(found, float), truth, rtol=tolerance, atol=0)


@pytest.mark.parametrize(
    ("rates", "failed"),
    [
        *((every_graph(size), [size - 1]) for size in (2, 3, 4)),
        (every_graph(3), [0]),
        (every_graph(4), [0, 2]),
        (drawn_graphs(5, 1000), [1, 4]),
        pytest.param(drawn_graphs(6, 2000), [1, 4], marks=pytest.mark.audit),
    ],
)
def test_every_graph_from_every_state_in_one_sweep(rates, failed):
    size = len(rates)
    values = {f"q{i}{j}": rates[i, j] for i, j in pairs_of(size)}
    arrows = [(i, j, f"q{i}{j}") for i, j in pairs_of(size)]
    for start, truth in enumerate(exact(rates, failed)):
        chain = MarkovChain(arrows, start, failed, states=range(size))
        for name, value in truth.items():
            assert_close(getattr(markov, name)(chain, values), value)
        assert_close(markov.probabilities(chain, values, 1e12), truth["steady_state"])


@pytest.mark.parametrize(
    "rates",
    [
        every_graph(3),
        every_graph(4)[..., ::29],
        drawn_graphs(5, 60),
        pytest.param(every_graph(4), marks=pytest.mark.audit),
    ],
)
def test_each_graph_with_only_its_own_arrows(rates):
    for start, truth in enumerate(exact(rates, [1])):
        chains = [chain_of(each, start, [1]) for each in np.moveaxis(rates, -1, 0)]
        limits = [list(markov.steady_state(each).values()) for each in chains]
        assert_close(np.transpose(limits), truth["steady_state"])
        for name in MEASURES:
            assert_close([getattr(markov, name)(each) for each in chains], truth[name])


@pytest.mark.parametrize("stride", [3, pytest.param(1, marks=pytest.mark.audit)])
def test_iteration_and_the_closed_forms_on_graphs_of_three_states(stride):
    rates, (sources, targets) = every_graph(3), np.transpose(pairs_of(3))
    for start, truth in enumerate(exact(rates, [1])):
        for graph in range(start % stride, 64, stride):
            limit = np.array(truth["steady_state"])[:, graph]
            flows = rates[sources, targets, graph].astype(float)
            assert_close(
                _sparse.iterate(sources, targets, flows, np.eye(3)[start], 0)[0], limit, 1e-9
            )
            chain = chain_of(rates[..., graph], start, [1])
            assert_close(symbolic.steady_state(chain), limit)
            assert_close(
                [getattr(symbolic, name)(chain) for name in MEASURES],
                [truth[name][graph] for name in MEASURES],
            )


def test_a_hidden_failure_that_is_never_repaired():
    arrows = [("ok", "DU", 1e-6), ("ok", "DD", 1e-5), ("DD", "ok", 0.125)]
    assert markov.steady_state(MarkovChain(arrows, "ok")) == {"ok": 0, "DU": 1, "DD": 0}
    assert markov.unavailability(MarkovChain(arrows, "ok", ["DU", "DD"])) == 1
    swept = markov.availability(MarkovChain.repairable(2), {"lambda": [1e-3, 0, 1e-3, 0], "mu": 1})
    assert swept[1::2].tolist() == [1, 1]


@pytest.mark.parametrize(("size", "shuffled"), [(150, False), (150, True), (3000, True)])
def test_a_large_chain_that_ends_in_a_class_anywhere_among_its_states(size, shuffled):
    line = [(k, k - 1, 2.0) for k in range(2, size)] + [(k, k + 1, 1.0) for k in range(2, size - 1)]
    order = np.random.default_rng(0).permutation(size).tolist() if shuffled else range(size)
    chain = MarkovChain([(0, 1, 1.0), (1, 0, 3.0), *line], size - 1, [1], states=order)
    assert_close([markov.availability(chain), markov.mean_down_time(chain)], [0.75, 1 / 3])
    assert_close(markov.unavailability(chain, t=1e9), 0.25, 1e-10)


@pytest.mark.parametrize("seed", range(12))
def test_neither_the_order_nor_the_names_matter_and_arrays_equal_their_points(seed):
    source, size = np.random.default_rng(seed), 4 + seed
    pairs = [each for each in pairs_of(size) if source.random() < 2.2 / size]
    arrows = [(i, j, f"{10 ** source.uniform(-3, 1):.5f}*{'abc'[(i + j) % 3]}") for i, j in pairs]
    chain = MarkovChain(arrows, 0, [1, 2], states=range(size))
    name = [f"state {each}" for each in source.permutation(size)]
    renamed = [(name[i], name[j], rate) for i, j, rate in arrows]
    source.shuffle(renamed)
    other = MarkovChain(renamed, name[0], name[1:3], states=sorted(name))
    values = {key: source.choice([0, 1e-6, 0.5, 30], 40) for key in "abc"}
    t = source.choice([0, 0.3, 1e4], 40)
    points = [{key: each[i] for key, each in values.items()} for i in range(40)]
    for measure in (getattr(markov, each) for each in MEASURES):
        assert_close(measure(other, values), measure(chain, values))
        assert [measure(chain, each) for each in points] == measure(chain, values).tolist()
    for measure in (markov.unavailability, markov.mean_unavailability, markov.unreliability):
        swept = measure(chain, values, t)
        assert_close(measure(other, values, t), swept, 1e-11)
        assert_close(list(map(measure, [chain] * 40, points, t)), swept)


@pytest.mark.parametrize("limit", [[0, 0], [0.5, 0.6], [math.nan, 1]])
def test_a_distribution_that_does_not_add_up_never_leaves_the_solver(limit):
    class Faulty(Solver):
        def without_elimination(self, rates, moments):
            return [limit, [0, 0], [0, 0]]

    solver = Faulty([0], [1], [0], [1, 0], [False, True])
    for solve in (solver.long_run, solver.moments, lambda x: solver.transient(x, math.inf)):
        with pytest.raises(ArithmeticError, match="and not to 1"):
            solve([1.0])
    with pytest.raises((ArithmeticError, ValueError), match=r"and not to 1|non-negative"):
        solver.carry([1.0], [[limit]], [[3.0]])
    with pytest.raises(ValueError, match="must add up to 1"):
        Solver([0], [1], [0], limit, [False, True])


@pytest.mark.parametrize(
    "name",
    [
        *("reliability", "unreliability", "probabilities", "mean_availability"),
        *("mean_unavailability", "expected_up_time", "expected_down_time"),
    ],
)
def test_a_chain_of_plain_numbers_needs_a_time_but_no_parameters(name):
    unit, measure = MarkovChain([(0, 1, 2.0)], 0, [1]), getattr(markov, name)
    assert measure(unit, t=1) == measure(unit, {}, 1)
    with pytest.raises(ValueError, match="a time is needed"):
        measure(unit, {})
