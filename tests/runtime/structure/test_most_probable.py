import math
import random
from itertools import islice, pairwise

import pytest

from relsym import InputError, Structure, structure


@pytest.mark.parametrize("seed", range(60))
def test_every_set_comes_once_and_in_order(random_structure, enumeration, seed):
    source = random.Random(seed)
    s = random_structure(seed, monotone=seed % 2)
    q = {name: source.choice([0, 1, 0.1, 0.01, source.random()]) for name in s.components}
    max_order, cutoff = source.choice([None, None, 1, 2, 3]), source.choice([0, 0, 1e-3, 0.1])
    for base, sets in ((True, structure.minimal_cuts), (False, structure.minimal_paths)):
        chances = {x: math.prod(map(q.get, x)) for x in enumeration(s).minimal(base)}
        expected = {
            cut: chance
            for cut, chance in chances.items()
            if chance >= cutoff * (1 - 1e-14) and len(cut) <= (max_order or len(q))
        }
        found = list(sets(s, max_order).most_probable(q, cutoff))
        assert len(found) == len(expected) and dict(found) == pytest.approx(expected, rel=1e-14)
        assert all(x[1] >= y[1] * (1 - 1e-14) for x, y in pairwise(found))


def test_the_first_of_very_many_come_without_the_rest():
    names = [f"x{index}" for index in range(100)]
    cuts = structure.minimal_cuts(Structure.at_least(51, names))
    q = {name: 0.5 - index / 1000 for index, name in enumerate(names)}
    first, second = (cut for cut, _ in islice(cuts.most_probable(q), 2))
    assert first == set(names[:50]) and second == {*names[:49], names[50]}
    assert len(list(islice(cuts.most_probable(0.1), 100))) == 100


def test_a_product_on_the_cutoff_is_listed_and_the_smaller_set_first():
    cuts = structure.minimal_cuts(Structure.from_cuts([["a", "b"], ["c"], ["d", "e"]]))
    q = {"a": 0.7, "b": 0.1, "c": 0.25, "d": 0.25, "e": 1}
    assert ["".join(sorted(cut)) for cut, _ in cuts.most_probable(q, 0.07)] == ["c", "de", "ab"]
    with pytest.raises(InputError, match="must not be arrays"):
        cuts.most_probable(q | {"a": [0.1, 0.2]})
    with pytest.raises(InputError, match="cutoff must be a probability"):
        cuts.most_probable(q, 2)
