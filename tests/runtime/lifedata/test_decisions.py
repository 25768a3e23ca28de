import numpy as np
import pytest
from scipy import stats

from relsym import InputError
from relsym.lifedata import check_requirement, compare, posterior, probability_greater


def exponential(failures, total):
    return posterior([total / failures], family="exponential", failure_counts=[failures])


@pytest.mark.parametrize(("first", "second"), [((3, 7), (2, 11)), ((1, 5), (40_000, 1e5))])
def test_two_exponential_samples_compare_by_a_beta_law(first, second):
    one, other = exponential(*first), exponential(*second)
    expected = stats.beta.cdf(first[1] / (first[1] + second[1]), first[0], second[0])
    found = [
        probability_greater(one.mttf, other.mttf),
        probability_greater(other.rate, one.rate),
        probability_greater(one.reliability(1e-20), other.reliability(1e-20)),
        probability_greater(other.unreliability(3), one.unreliability(3)),
    ]
    assert found == pytest.approx([expected] * 4, abs=1e-7)


def test_unlike_estimates_compare_by_their_values():
    one, other = exponential(3, 7), exponential(4, 2)
    rates = stats.gamma(3, scale=1 / 7)
    expected = rates.expect(lambda rate: stats.gamma.cdf(1 / rate, 4, scale=1 / 2))
    assert probability_greater(one.mttf, other.rate) == pytest.approx(expected, abs=1e-6)
    assert probability_greater(one.reliability([0, np.inf]), other.reliability(1)).tolist() == [
        1,
        0,
    ]


def test_approximations_match_two_moments(systems):
    post = posterior(*systems[0], "gamma", "flat", ((0.01, 25), (0.001, 6)))
    reliability = post.reliability(2)
    size = reliability.mean * (1 - reliability.mean) / reliability.std**2 - 1
    beta = stats.beta(size * reliability.mean, size * (1 - reliability.mean))
    assert reliability.approximation("beta").lower_limit(0.9) == pytest.approx(beta.ppf(0.1))
    normal = post.mttf.approximation("normal")
    assert normal.probability_above(4) == pytest.approx(
        stats.norm.sf(4, post.mttf.mean, post.mttf.std)
    )
    other = exponential(9, 40).mttf
    gap = (normal.mean - other.mean) / np.hypot(normal.std, other.std)
    found = probability_greater(normal, other.approximation("normal"))
    assert found == pytest.approx(stats.norm.cdf(gap), abs=1e-7)
    with pytest.raises(InputError, match="only a probability"):
        post.mttf.approximation("beta")
    with pytest.raises(InputError, match="no finite deviation"):
        posterior(*systems[0]).mttf.approximation("normal")


def test_a_requirement_is_rejected_only_below_the_significance():
    mttf = exponential(3, 7).mttf
    required = 7 / stats.gamma.ppf([0.09, 0.11], 3)
    decision = check_requirement(mttf, required)
    assert decision.probability == pytest.approx([0.09, 0.11])
    assert decision.accepted.tolist() == [False, True]
    assert check_requirement(mttf, required[0], significance=0.05).accepted is True
    assert "mttf ≥ 4" in check_requirement(mttf, 4)._repr_html_()


def test_equality_is_rejected_in_either_direction():
    one, other = exponential(3, 7).mttf, exponential(2, 11).mttf
    assert compare(one, other).probability == pytest.approx(0.16665, abs=1e-4)
    assert compare(one, other).accepted is True
    assert not compare(one, other, 0.2).accepted
    assert not compare(other, one, 0.2).accepted
    with pytest.raises(InputError, match="estimate_b must be an Estimate"):
        probability_greater(one, 4)


def test_two_certainties_that_agree_are_not_told_apart():
    one, other = (exponential(*each).reliability(0) for each in ((3, 7), (2, 11)))
    decision = compare(one, other)
    assert (decision.probability, decision.accepted) == (0.5, True)
