"""A result depends on no order and no name, and an array is its points one by one."""

import random

import numpy as np
import pytest

from relsym import Structure, lifetimes, load, structure
from relsym.formats.openpsa.writer import write_open_psa
from relsym.models.structure import from_gates
from relsym.models.terms import TIME, apply, number

SEEDS = range(25)
CLOSE = {"rtol": 1e-11, "atol": 1e-15}


def disguised(s, source):
    """The same structure with other names, and with its operands and components shuffled."""
    names = source.sample(s.components, len(s.components))
    new = {name: f"{source.choice('aZя')}{index}" for index, name in enumerate(names)}
    gates = []
    for gate in s.gates:
        if gate.operator == "component":
            gate = gate._replace(detail=new[gate.detail])
        elif gate.operator != "network":
            gate = gate._replace(operands=tuple(source.sample(gate.operands, len(gate.operands))))
        gates.append(gate)
    return from_gates(gates, list(new.values())), new


def renamed(values, new):
    return {new[name]: values[name] for name in reversed(list(values))}


def results(s, q):
    found = {"": {"works": structure.reliability(s, q), "fails": structure.unreliability(s, q)}}
    if structure.is_monotone(s):
        repair = {name: 1 - each for name, each in q.items()}
        found[""]["down"] = structure.unavailability(s, q, repair)
        found[""]["frequency"] = structure.failure_frequency(s, q, repair)
    return found | structure.importance(s, q)


@pytest.mark.parametrize("seed", SEEDS)
def test_order_and_names_do_not_matter(random_structure, seed):
    source = random.Random(seed)
    s = random_structure(seed, monotone=seed % 2)
    other, new = disguised(s, source)
    q = {name: source.choice([1e-3, source.random()]) for name in s.components}
    ours, theirs = results(s, q), results(other, renamed(q, new))
    for measure, values in ours.items():
        for name, value in values.items():
            np.testing.assert_allclose(theirs[measure][new.get(name, name)], value, **CLOSE)
    for sets in (structure.minimal_cuts, structure.minimal_paths):
        assert {frozenset(map(new.get, each)) for each in sets(s)} == set(sets(other))
    if seed % 2:
        laws = {name: lifetimes.Weibull(1 + each, 1 / each) for name, each in q.items()}
        means = structure.lifetime(s, laws), structure.lifetime(other, renamed(laws, new))
        assert means[0].mean() == pytest.approx(means[1].mean(), rel=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_an_array_is_its_points(random_structure, seed):
    source = np.random.default_rng(seed)
    s = random_structure(seed, monotone=seed % 2)
    shapes = [(2, 3), (3,), (2, 1), ()]
    q = {
        name: source.choice([0, 1e-200, 1e-3, 0.4, 0.9], shapes[index % 4])
        for index, name in enumerate(s.components)
    }
    whole = results(s, q)
    for at in np.ndindex(2, 3):
        point = results(s, {name: np.broadcast_to(x, (2, 3))[at].item() for name, x in q.items()})
        for measure, values in point.items():
            for name, value in values.items():
                np.testing.assert_allclose(whole[measure][name][at], value, rtol=1e-11)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_fault_tree_in_any_order_and_at_many_times(random_structure, tmp_path, seed):
    source = random.Random(seed)
    s = random_structure(seed)
    forms = [
        ("exponential", 0.01),
        ("Weibull", 50, 2, 5),
        ("GLM", 0.1, 0.01, 0.1),
        ("periodic-test", 0.01, 10, 5),
        ("periodic-test", 0.01, 0.5, 10, 5),
    ]
    drawn = {name: source.choice(forms) for name in s.components}
    terms = {name: apply(law, *map(number, x), TIME) for name, (law, *x) in drawn.items()}
    write_open_psa(tmp_path / "whole.xml", s, terms)
    other, new = disguised(s, source)
    write_open_psa(tmp_path / "other.xml", other, renamed(terms, new))
    lines = (tmp_path / "other.xml").read_text("utf-8").splitlines()
    definitions = [each for each in lines if each.startswith("    <define")]
    source.shuffle(definitions)
    for index in range(2):
        text = f"<opsa-mef>{''.join(definitions[index::2])}</opsa-mef>"
        (tmp_path / f"{index}.xml").write_text(text, "utf-8")
    whole = load(tmp_path / "whole.xml", top="top")
    split = load(tmp_path / "1.xml", tmp_path / "0.xml", top="top")
    times = [0, 5, 1e-9, 15, 0, 37.5, 1e4]
    expected = [whole.unreliability(each) for each in times]
    np.testing.assert_allclose(whole.unreliability(times), expected, rtol=1e-13)
    np.testing.assert_allclose(split.unreliability(times), expected, rtol=1e-11)


def test_the_disguise_changes_something():
    s = Structure.parse("a & (b | c) & d")
    other, new = disguised(s, random.Random(1))
    assert other.components != tuple(map(new.get, s.components)) and len(other.gates) == 6
