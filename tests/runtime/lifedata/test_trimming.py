import numpy as np
import pytest

from relsym import InputError, lifedata

DATA = [2.7, 3.3, 1.3, 4.9, 4.5, 3.6, 4.1], [6, 6, 6, 7]


@pytest.mark.parametrize("family", ["weibull", "gamma", "lognormal", "exponential"])
def test_each_parameter_loses_its_share_of_the_upper_tail(family):
    whole = lifedata.posterior(*DATA, family=family)
    cut = lifedata.trimmed(whole, 0.995)
    lost = [
        getattr(whole, name).probability_above(top)
        for name, (_, top) in zip(whole.names, cut.box, strict=True)
    ]
    assert lost == pytest.approx([0.005 / len(lost)] * len(lost), rel=1e-6)
    assert cut.cut_off
    middle = [getattr(whole, name).median for name in whole.names]
    assert 0.995 - 1e-9 <= whole.pdf(*middle) / cut.pdf(*middle) < 0.9976


def test_it_is_the_posterior_in_the_box_that_it_reports():
    whole = lifedata.posterior(*DATA)
    cut = lifedata.trimmed(whole, parameters="scale")
    again = lifedata.posterior(*DATA, box=cut.box)
    assert whole.scale.mean == np.inf
    assert cut.box[0] == (0, np.inf)
    assert cut.scale.mean == pytest.approx(again.scale.mean, rel=1e-9)
    assert cut.scale.median == pytest.approx(whole.scale.quantile(0.999 / 2), rel=1e-7)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"probability": 99.9}, "probability must be from 0.5"),
        ({"probability": [0.9, 0.99]}, "one number"),
        ({"parameters": "scal"}, "did you mean 'scale'"),
        ({"parameters": []}, "one or more of shape, scale"),
        ({"post": DATA}, "must be a Posterior"),
    ],
)
def test_bad_input_is_named(options, message):
    with pytest.raises(InputError, match=message):
        lifedata.trimmed(**{"post": lifedata.posterior(*DATA), **options})
