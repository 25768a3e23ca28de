import gc
import math
import random
import signal
import threading
from itertools import islice, pairwise

import networkx as nx
import numpy as np
import pytest
from scipy import stats

from relsym import InputError, Structure, structure
from relsym.diagrams import diagram, flat_diagram, library


def grid(size):
    return Structure.from_network(nx.grid_2d_graph(size, size), (0, 0), (size - 1, size - 1))


def tangle(components, cuts):
    source = random.Random(1)
    names = [f"x{index}" for index in range(components)]
    return Structure.from_cuts(source.sample(names, 3) for _ in range(cuts))


@pytest.mark.parametrize(("size", "expected"), [(6, 0.975644995285164), (8, 0.975661264482074)])
def test_grids(size, expected):
    assert structure.reliability(grid(size), 0.9) == pytest.approx(expected, rel=1e-14, abs=0)


def test_paths_of_a_grid_are_the_self_avoiding_walks():
    assert structure.count_minimal_paths(grid(6)) == 1_262_816
    assert structure.minimal_paths(grid(5), max_order=8).count_by_order() == {8: math.comb(8, 4)}


def test_a_directed_grid_has_only_the_shortest_paths():
    forward = nx.DiGraph(sorted(map(sorted, nx.grid_2d_graph(6, 6).edges)))
    s = Structure.from_network(forward, (0, 0), (5, 5))
    assert structure.minimal_paths(s).count_by_order() == {10: math.comb(10, 5)}


def test_many_parallel_routes_keep_a_narrow_frontier():
    s = Structure.from_network(nx.complete_bipartite_graph(2, 200), 0, 1)
    assert structure.unreliability(s, 0.5) == pytest.approx(0.75**200, 1e-13, 0)


def test_links_that_never_fail_or_fail_together():
    graph = nx.cycle_graph(4)
    nx.set_edge_attributes(graph, None, "name")
    only_nodes = Structure.from_network(graph, 0, 2, nodes=[0, 1, 3])
    assert set(structure.minimal_cuts(only_nodes)) == {frozenset("0"), frozenset("13")}
    nx.set_edge_attributes(graph, {(0, 1): "duct", (2, 3): "duct"}, "name")
    assert structure.reliability(Structure.from_network(graph, 0, 2), {"duct": 0.25}) == 0.25


def test_a_deep_tree():
    s, expected = Structure.component("x0"), 0.5
    for index in range(1, 5000):
        s = s & f"x{index}" if index % 2 else s | f"x{index}"
        expected = expected / 2 if index % 2 else (1 + expected) / 2
    assert structure.reliability(s, 0.5) == pytest.approx(expected, rel=1e-14, abs=0)
    assert structure.birnbaum(s, 0.5)["x4998"] == pytest.approx(1 / 3)
    assert structure.count_minimal_cuts(s) == 2501


def test_a_diagram_deeper_than_the_usual_stack():
    names = [f"x{index}" for index in range(100_000)]
    series = Structure.all_of(names)
    assert len(flat_diagram(series ^ "last")) == 2 * len(names) + 3


def test_a_long_chain_of_overlapping_cuts():
    size, q = 3000, 0.01
    s = Structure.from_cuts([f"x{index}", f"x{index + 1}"] for index in range(size - 1))
    transfer = np.linalg.matrix_power([[1 - q, q], [1 - q, 0]], size)
    assert structure.unreliability(s, q) == pytest.approx(1 - transfer[0].sum(), rel=1e-11, abs=0)


def test_a_large_vote():
    s = Structure.at_least(120, [f"x{index}" for index in range(200)])
    assert structure.unreliability(s, 0.01) == pytest.approx(
        stats.binom.sf(80, 200, 0.01), 1e-12, 0
    )
    slope = structure.importance(s, 0.01)["birnbaum"]["x77"]
    assert slope == pytest.approx(stats.binom.pmf(80, 199, 0.01), 1e-12, 0)


@pytest.mark.parametrize("piece", [1, 50])
def test_a_diagram_is_read_out_in_pieces_through_a_temporary_file(monkeypatch, piece):
    monkeypatch.setattr(library, "_BYTES_AT_ONCE", piece)
    monkeypatch.delattr("os.memfd_create", raising=False)
    s = Structure.at_least(5, [f"x{piece}.{index}" for index in range(9)])
    assert structure.reliability(s, 0.5) == 0.5


def test_astronomically_many_paths_are_listed_lazily():
    s = Structure.from_cuts([f"a{index}", f"b{index}"] for index in range(300))
    paths = structure.minimal_paths(s)
    assert paths.count() == 2**300
    assert all(s.works(each) and len(each) == 300 for each in islice(paths, 5))
    assert "about 2^" in repr(paths)


def test_an_order_that_swells_is_replaced():
    left, right = ([f"{side}{index}" for index in range(40)] for side in "ab")
    pairs = Structure.from_paths(zip(left, right, strict=True))
    assert len(diagram(Structure.any_of(left) & Structure.at_least(3, left) & pairs)) < 2000


@pytest.mark.parametrize("make", [lambda: tangle(120, 400), lambda: grid(30)])
def test_a_hopeless_model_ends_at_its_budget(make):
    with (
        structure.building(max_nodes=50_000),
        pytest.raises(structure.TooLargeError, match="50,000"),
    ):
        structure.reliability(make(), 0.9)


def test_importances_that_outgrow_the_budget_go_point_by_point():
    s, p = grid(5), np.array([0.3, 0.9])
    with structure.building(max_nodes=4000):
        tight = structure.birnbaum(s, dict.fromkeys(s.components, p))
    for name in s.components[:3]:
        up, down = (dict.fromkeys(s.components, p) | {name: each} for each in (1, 0))
        difference = structure.reliability(s, up) - structure.reliability(s, down)
        np.testing.assert_allclose(tight[name], difference, rtol=1e-10)


@pytest.fixture
def ctrl_c():
    # A process that a script starts in the background inherits an ignored SIGINT.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: signal.raise_signal(signal.SIGINT)
    signal.signal(signal.SIGINT, inherited)


def test_progress_and_ctrl_c(ctrl_c):
    news = []

    def interrupt(line):
        news.append(line)
        ctrl_c()

    with structure.building(progress=interrupt), pytest.raises(KeyboardInterrupt):
        structure.reliability(tangle(150, 600), 0.9)
    assert "decision diagram" in news[0] or "another order" in news[0]
    assert gc.isenabled()
    for thread in threading.enumerate():
        if thread.name == "relsym-diagram":
            thread.join(60)
            assert not thread.is_alive()


def test_a_large_build_sets_off_no_pass_over_old_objects():
    cuts = list(pairwise(f"x{index}" for index in range(3000)))
    gc.collect()
    before = gc.get_stats()[1]["collections"]
    diagram(Structure.from_cuts(cuts))
    assert gc.get_stats()[1]["collections"] == before


@pytest.mark.parametrize("budget", [0, 1.5e3 + 0.5, math.nan, "many", 10**12])
def test_a_bad_budget(budget):
    with pytest.raises(InputError, match="max_nodes"), structure.building(max_nodes=budget):
        pass
