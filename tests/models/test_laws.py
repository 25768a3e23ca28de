import math

import pytest

from relsym.models.laws import LawError, read_law


def test_a_law_keeps_counts_whole_and_rates_real():
    law = read_law({"law": " K-out-of-N", "rate": 1, "needed": 2.0, "units": 3})
    assert str(law) == "k_out_of_n(rate=1.0, needed=2, units=3)"
    assert len({law, read_law({"law": "k_out_of_n", "units": 3, "needed": 2, "rate": 1.0})}) == 1


@pytest.mark.parametrize(
    ("entries", "key", "message"),
    [
        ({"law": "weibul"}, "law", "did you mean 'weibull'"),
        ({"law": ["hot"]}, "law", "unknown law"),
        ({"law": "weibull", "shape": 2, "scael": 1}, "scael", "did you mean 'scale'"),
        ({"law": "warm", "rate": 1}, "law", "needs 'spares' and 'standby_rate'"),
        ({"law": "exponential", "rate": -1}, "rate", "non-negative"),
        ({"law": "exponential", "rate": math.nan}, "rate", "non-negative"),
        ({"law": "exponential", "rate": 10**400}, "rate", "finite"),
        ({"law": "exponential", "rate": True}, "rate", "got True"),
        ({"law": "cold", "rate": 1, "spares": 1.5}, "spares", "whole number"),
        ({"law": "sequence", "rates": []}, "rates", "a list of 1 to"),
        ({"law": "sequence", "rates": [1, "2"]}, "rates", "positive"),
        ({"law": "k_out_of_n", "rate": 1, "needed": 3, "units": 2}, "needed", "at most units"),
        (
            {
                "law": "switched",
                "rate": 1,
                "switch_rate": 1,
                "spares": 5000,
                "main_switched": False,
            },
            "spares",
            "at most 1000",
        ),
    ],
)
def test_a_fault_names_its_entry(entries, key, message):
    with pytest.raises(LawError, match=message) as caught:
        read_law(entries)
    assert caught.value.key == key
