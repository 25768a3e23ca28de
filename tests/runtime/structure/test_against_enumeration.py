import math
import random
from fractions import Fraction
from itertools import compress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relsym import structure
from relsym.diagrams import diagram, flat_diagram, sifted_diagram, without_networks
from relsym.structure import _walk

seeds = st.integers(0, 10**9)


def close(exact, absolute=0):
    return pytest.approx(float(exact), rel=1e-13, abs=absolute)


def chances(s, seed, smallest):
    source = random.Random(seed)
    tiny = {name: 10 ** source.uniform(smallest, 0) for name in s.components}
    return {name: source.choice([x, x, x, 1 - x, 0.5]) for name, x in tiny.items()}


def check_importance(s, truth, q, absolute):
    found, risk = structure.importance(s, q), truth.risk(q)
    assert structure.unreliability(s, q) == close(risk)
    for name in s.components:
        failed, working = truth.risk(q | {name: 1}), truth.risk(q | {name: 0})
        assert found["birnbaum"][name] == close(failed - working, absolute)
        if risk:
            share = close(1 - working / risk, absolute and absolute * q[name] / risk)
            assert found["criticality"][name] == found["fussell_vesely"][name] == share
            assert found["raw"][name] == close(failed / risk)
            assert found["rrw"][name] == (close(risk / working) if working else math.inf)


@given(seeds)
def test_monotone_results_keep_their_digits_however_small(random_structure, enumeration, seed):
    s = random_structure(seed, monotone=True)
    check_importance(s, enumeration(s), chances(s, seed, -30), 0)


@given(seeds)
def test_structures_with_negations(random_structure, enumeration, seed):
    s = random_structure(seed)
    truth, q = enumeration(s), chances(s, seed, -3)
    check_importance(s, truth, q, 1e-15)
    exact = 1 - truth.risk({name: 1 - Fraction(each) for name, each in q.items()})
    assert structure.reliability(s, q) == close(exact)


@settings(max_examples=30)
@given(seeds)
def test_circuits_for_one_point_are_as_accurate(random_structure, seed):
    s = random_structure(seed, monotone=True)
    q = [np.array([x, x / 2]) for x in chances(s, seed, -30).values()]
    wanted = ["unreliability", "birnbaum"]
    expected = _walk.evaluate(s, wanted, None, q)
    np.testing.assert_allclose(_walk._point_by_point(s, wanted, None, q), expected, rtol=1e-13)


@settings(max_examples=150)
@given(seeds)
def test_minimal_sets(random_structure, enumeration, seed):
    s = random_structure(seed, monotone=seed % 2)
    truth = enumeration(s)
    for find, base in ((structure.minimal_cuts, True), (structure.minimal_paths, False)):
        expected, found = truth.minimal(base), find(s)
        listed = list(found)
        assert set(listed) == expected
        assert list(map(len, listed)) == sorted(map(len, expected))
        assert (found.count(), bool(found)) == (len(expected), bool(expected))
        short = find(s, max_order=2)
        assert set(short) == {each for each in expected if len(each) <= 2}
        assert len(short) == len(set(short))
        for state in list(truth.works)[::7]:
            members = frozenset(compress(s.components, state))
            assert (members in found) == (members in expected)
        assert all(each in found for each in expected)


@settings(max_examples=100)
@given(seeds)
def test_flat_diagram_and_monotonicity(random_structure, enumeration, seed):
    s = random_structure(seed)
    works, flat, plain = enumeration(s).works, flat_diagram(s), without_networks(s)
    dual = s.dual()
    assert all(gate.operator != "network" for gate in plain.gates)
    for state, expected in works.items():
        row = flat.root
        while row > 1:
            row = (flat.high if state[flat.variable[row]] else flat.low)[row]
        assert row == expected == plain.works(compress(s.components, state))
        assert dual.works(n for n, up in zip(s.components, state, strict=True) if not up) != row
    mended = ((a, (*a[:i], True, *a[i + 1 :])) for a in works for i in range(len(a)))
    assert structure.is_monotone(s) == all(works[a] <= works[b] for a, b in mended)


@settings(max_examples=30)
@given(seeds)
def test_sifting_keeps_the_function_and_never_adds_nodes(random_structure, enumeration, seed):
    s = random_structure(seed)
    sifted = sifted_diagram(s)
    assert len(sifted) <= len(diagram(s))
    assert all(sifted.states(state)[-1] == works for state, works in enumeration(s).works.items())


@settings(max_examples=150)
@given(seeds)
def test_networks(random_network, enumeration, seed):
    source = random.Random(seed)
    s = random_network(source, [f"e{index}" for index in range(10)], source.randint(2, 8))
    q = {name: source.randint(1, 15) / 16 for name in s.components}
    assert structure.unreliability(s, q) == enumeration(s).risk(q)


@settings(max_examples=20)
@given(seeds)
def test_importance_by_cut_sets(random_structure, enumeration, seed):
    s = random_structure(seed, monotone=True)
    truth, q = enumeration(s), chances(s, seed, -6)
    cuts, risk = truth.minimal(True), truth.risk(q)
    for name, share in structure.cut_set_importance(s, q).items():

        def hit(state, name=name):
            working = set(compress(s.components, state))
            return any(name in cut and not cut & working for cut in cuts)

        assert share == close(truth.chance(q, hit) / risk if risk else 0)


@settings(max_examples=25)
@given(seeds)
def test_failure_frequency_is_the_flow_into_failed_states(random_structure, enumeration, seed):
    s, source = random_structure(seed, monotone=seed % 2), random.Random(seed)
    truth = enumeration(s)
    fail, mend = ({name: 2.0 ** source.randint(-30, 3) for name in s.components} for _ in "ab")
    q = {
        name: Fraction(fail[name]) / (Fraction(fail[name]) + Fraction(mend[name])) for name in fail
    }
    flow = 0
    for i, name in enumerate(s.components):
        for up, rate in ((True, fail[name]), (False, mend[name])):

            def leaves(a, i=i, up=up):
                return a[i] == up and truth.works[a] > truth.works[(*a[:i], not up, *a[i + 1 :])]

            flow += Fraction(rate) * truth.chance(q, leaves)
    risk = truth.risk(q)
    assert structure.failure_frequency(s, fail, mend) == close(flow)
    assert structure.unavailability(s, fail, mend) == close(risk)
    assert structure.availability(s, fail, mend) == close(1 - risk)
    if flow:
        assert structure.mean_up_time(s, fail, mend) == close((1 - risk) / flow)
        assert structure.mean_down_time(s, fail, mend) == close(risk / flow)
