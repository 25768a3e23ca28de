"""Requirements, and comparisons of two samples."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifedata._estimate import Estimate
from relsym.lifedata._marginals import Certain, Marginal
from relsym.lifedata._panels import NODES, SIZE, TO_SERIES, WEIGHTS, misfit, nodes
from relsym.models.display import html_table
from relsym.models.errors import InputError

_TAILS = np.array([1e-11, 1e-5, 0.02, 0.5, 0.02, 1e-5, 1e-11])
_UPPER = np.arange(len(_TAILS)) > 3
_TOLERANCE = 1e-7
_HALVINGS = 12
_TO_SLOPES = (
    2 * chebyshev.chebder(TO_SERIES, axis=1) @ chebyshev.chebvander(2 * NODES - 1, SIZE - 2).T
)


@dataclass(frozen=True)
class Decision:
    """The verdict on a hypothesis. To accept it means only that the data do not refute it.

    Attributes
    ----------
    hypothesis : str
    probability : float
        That the requirement is met, or that the first estimate is the greater.
    significance : float
    accepted : bool
    """

    hypothesis: str
    probability: Real
    significance: Real
    accepted: Any

    def _repr_html_(self) -> str:
        return html_table(list(vars(self).items())[1:], caption=self.hypothesis)


def _require_estimates(**estimates: object) -> None:
    for name, each in estimates.items():
        if not isinstance(each, Estimate):
            raise InputError(
                f"{name} must be an Estimate, such as post.mttf; got {type(each).__name__}"
            )


def _verdict(accepted: Any) -> Any:
    return accepted if np.ndim(accepted) else bool(accepted)


def check_requirement(
    estimate: Estimate, at_least: ArrayLike, significance: ArrayLike = 0.1
) -> Decision:
    """Test that a quantity reaches a required value, by rules (19) and (27) of Lukin et al.

    The requirement is rejected only if the probability of meeting it is below `significance`, so
    the benefit of the doubt goes to the system. To demonstrate a requirement, ask instead that
    `Decision.probability` be high.

    Examples
    --------
    >>> from relsym.lifedata import posterior
    >>> decision = check_requirement(posterior([1.4, 2.5, 3.7, 0.9, 2.1], [5, 4]).mttf, 4)
    >>> round(decision.probability, 3), decision.accepted
    (0.467, True)
    """
    _require_estimates(estimate=estimate)
    level = _arguments.open_probability("significance", significance)
    required = _arguments.finite("at_least", at_least)
    _arguments.require_broadcast(
        estimate=estimate._marginals, at_least=required, significance=level
    )
    probability = estimate.probability_above(required)
    hypothesis = f"{estimate.name} ≥ {required if np.ndim(required) else format(required, '.15g')}"
    return Decision(hypothesis, probability, level, _verdict(probability >= level))


def compare(estimate_a: Estimate, estimate_b: Estimate, significance: ArrayLike = 0.1) -> Decision:
    """Test that two independent samples agree in a quantity, by rule (29) of Lukin et al.

    Equality is rejected if either is the greater with a probability above 1 − `significance`.
    That tells equal systems apart in about twice that share of cases.
    """
    level = _arguments.within("significance", significance, 1e-300, 0.5, "above 0 and at most 0.5")
    probability = probability_greater(estimate_a, estimate_b)
    _arguments.require_broadcast(estimates=probability, significance=level)
    accepted = np.maximum(probability, 1 - probability) <= 1 - level
    return Decision(
        f"{estimate_a.name} is the same in both", probability, level, _verdict(accepted)
    )


def probability_greater(estimate_a: Estimate, estimate_b: Estimate) -> Real:
    """The probability that the first quantity exceeds the second. The samples must be independent.

    A tie, as between two reliabilities at time 0, counts as half.

    Examples
    --------
    >>> from relsym.lifedata import posterior
    >>> old = posterior([1, 2, 4], family="exponential")
    >>> new = posterior([3, 8], family="exponential")
    >>> round(probability_greater(new.mttf, old.mttf), 6)
    0.833362
    """
    _require_estimates(estimate_a=estimate_a, estimate_b=estimate_b)
    _arguments.require_broadcast(estimate_a=estimate_a._marginals, estimate_b=estimate_b._marginals)
    pairs = np.broadcast(estimate_a._marginals, estimate_b._marginals)
    with np.errstate(all="ignore"):
        return scalar_or_array(np.reshape([_exceeds(*pair) for pair in pairs], pairs.shape))


def _exceeds(first: Any, second: Any) -> float:
    if isinstance(second, Certain):
        if isinstance(first, Certain) and first.moments == second.moments:
            return 0.5
        above = first.tail(first.link.position(np.array(second.moments[:1])), first.link.rising)
        return float(above[0])
    if isinstance(first, Certain):
        return 1 - _exceeds(second, first)
    if first.link is second.link:
        pair = (first, second) if first.link.rising else (second, first)
        edges = [np.clip(each.position(_TAILS, _UPPER), *first.link.limits) for each in pair]
        return _stieltjes([lambda v, each=each: each.tail(v, False) for each in pair], edges)
    # Unlike laws meet on their values, drawn in so that a long tail takes few panels.
    values = [each.link.value(each.position(_TAILS, _UPPER)) for each in (first, second)]
    unit = abs(values[0][3]) or 1.0

    def below(each: Marginal) -> Any:
        return lambda u: each.tail(each.link.position(unit * np.sinh(u)), not each.link.rising)

    edges = [np.clip(np.arcsinh(each / unit), -700, 700) for each in values]
    return _stieltjes([below(first), below(second)], edges)


def _stieltjes(distributions: list[Any], edges: list[Any]) -> float:
    """The integral of the second distribution function against the first."""
    cuts = np.unique(np.concatenate(edges))
    low, high = cuts[:-1], cuts[1:]
    # What lies beyond the range of doubles on both sides counts as a tie.
    (start, end), (other_start, other_end) = (each(cuts[[0, -1]]) for each in distributions)
    total = start * other_start / 2 + (1 - end) * (1 + other_end) / 2
    for halving in range(_HALVINGS + 1):
        x = nodes(low, high)
        first, second = (each(x.ravel()).reshape(x.shape) for each in distributions)
        error = misfit(first) * np.ptp(second, axis=1) + misfit(second) * np.ptp(first, axis=1)
        split = (error > _TOLERANCE) & (halving < _HALVINGS)
        total += ((first @ _TO_SLOPES * second)[~split] @ WEIGHTS).sum()
        if not split.any():
            break
        middle = (low + high)[split] / 2
        low, high = np.append(low[split], middle), np.append(middle, high[split])
    return float(np.clip(total, 0, 1))
