"""Substitutions on random trees, against their definitions on lists of outcomes and cut sets."""

import math
import random
from itertools import combinations

import pytest

from relsym import InputError, structure

Q = dict(zip("abcdefxy", [0.1, 0.2, 0.3, 0.4, 1e-5, 0.6, 0.7, 0.05], strict=True))
OUTCOMES = [frozenset(each) for size in range(len(Q) + 1) for each in combinations(Q, size)]


def events(names):
    return "".join(f'<basic-event name="{each}"/>' for each in names)


def substitution(hypothesis, source, target):
    """It applies where all of the hypothesis occurs. A target is names, True or False."""
    given = events(target) if isinstance(target, str) else f'<constant value="{target}"/>'
    return (
        f"<define-substitution><hypothesis><and>{events(hypothesis)}</and></hypothesis>"
        f"<source>{events(source)}</source><target>{given}</target></define-substitution>"
    )


def model(cuts, *substitutions):
    top = "".join(f"<and>{events(each)}</and>" for each in cuts)
    given = (
        f'<define-basic-event name="{x}"><float value="{q}"/></define-basic-event>'
        for x, q in Q.items()
    )
    rules = "".join(substitution(*each) for each in substitutions)
    return f'<define-gate name="top"><or>{top}</or></define-gate>{"".join(given)}{rules}'


def chance(occurs):
    outcomes = filter(occurs, OUTCOMES)
    return math.fsum(math.prod(q if x in on else 1 - q for x, q in Q.items()) for on in outcomes)


def minimal(sets):
    return {each for each in sets if not any(other < each for other in sets)}


def random_cuts(source):
    return {frozenset(source.sample("abcdef", source.randint(1, 4))) for _ in range(5)}


@pytest.mark.parametrize("seed", range(15))
def test_without_a_source_the_hypothesis_must_imply_the_target(load_xml, seed):
    source = random.Random(seed)
    cuts = random_cuts(source)
    rules = [
        (source.sample("abcdef", 2), "", source.choice(["x", "xy", False, True])) for _ in "12"
    ]

    def occurs(on):
        met = (x if isinstance(x, bool) else set(x) <= on for h, _, x in rules if set(h) <= on)
        return any(cut <= on for cut in cuts) and all(met)

    assert load_xml(model(cuts, *rules)).unreliability() == pytest.approx(chance(occurs), rel=1e-12)


@pytest.mark.parametrize("seed", range(25))
def test_with_a_source_the_minimal_cut_sets_are_rewritten(load_xml, seed):
    source = random.Random(seed)
    cuts = random_cuts(source)
    rules = [
        (
            names[: source.randint(1, 2)],
            source.sample(names, 2),
            source.choice([new, new, True, False]),
        )
        for names, new in (("abc", "x"), ("def", "y"))
    ]
    rewritten = set()
    for cut in minimal(cuts):
        acting = [(gone, target) for given, gone, target in rules if set(given) <= cut]
        if all(target for _, target in acting):
            added = {target for _, target in acting} - {True}
            rewritten.add(cut.difference(*(gone for gone, _ in acting)) | added)
    for order in (rules, rules[::-1]):
        found = load_xml(model(cuts, *order))
        assert set(structure.minimal_cuts(found.system)) == minimal(rewritten)
        expected = chance(lambda on: any(cut <= on for cut in rewritten))
        assert found.unreliability() == pytest.approx(expected, rel=1e-12)


def test_cut_sets_are_rewritten_without_being_listed(load_xml):
    pairs = [(f"u{k}", f"v{k}") for k in range(60)]
    top = "".join(f"<or>{events(each)}</or>" for each in pairs)
    body = f'<define-gate name="top"><and>{top}</and></define-gate>'
    with pytest.warns(UserWarning, match="no definition gives a probability"):
        found = load_xml(body + substitution(["u0", "u59"], ["u0"], False))
    assert structure.count_minimal_cuts(found.system) == 3 * 2**58


def test_what_has_no_one_meaning_is_refused_or_said(load_xml):
    with pytest.raises(InputError, match=r"changes 'x', .* would depend on their order"):
        load_xml(model(["ab"], ("a", "a", "x"), ("x", "x", "y")))
    with pytest.warns(UserWarning, match="hold no successes; those are left out"):
        load_xml(model(["ab", "c"], ("a", "a", "x"), ("cd", "", False)))
