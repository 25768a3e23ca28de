"""An event's two probabilities are computed apart, so nothing but a test makes them add up."""

import numpy as np
import pytest

from relsym import Structure
from relsym.loading import loaded
from relsym.models.model import Model
from relsym.models.terms import BUILT_INS, TIME, apply, number

FORMS = [(law, form[:-1]) for law, forms in BUILT_INS.items() for form in forms]
RANGES = {
    **dict.fromkeys(["on_demand", "coverage", "bad_restart"], (0, 1)),
    **dict.fromkeys(["rate", "test_rate", "repair_rate"], (0.01, 0.5)),
    **dict.fromkeys(["interval", "first_test", "scale", "location"], (2, 9)),
    **dict.fromkeys(["duration", "shape"], (0.5, 2)),
}


@pytest.mark.parametrize(("law", "names"), FORMS)
@pytest.mark.parametrize("seed", range(4))
def test_they_add_up_to_one_and_combine_in_a_gate(law, names, seed):
    source, t = np.random.default_rng(seed), np.linspace(0, 40, 201)

    def drawn():
        values = (source.uniform(*RANGES[x]) if x in RANGES else seed % 2 for x in names)
        return apply(law, *map(number, values), TIME)

    model = loaded(Model(Structure.parse("a & b"), {"a": drawn(), "b": drawn()}))
    a, b = model.unreliabilities(t).values()
    np.testing.assert_allclose(model.reliabilities(t)["a"] + a, 1, rtol=1e-13)
    np.testing.assert_allclose(model.unreliability(t), a + b - a * b, rtol=1e-13)
