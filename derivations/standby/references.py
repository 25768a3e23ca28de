"""True values of the standby kernels in mpmath, from forms that cancel, with digits to spare."""

from functools import lru_cache
from typing import Any

import mpmath

# The complement of a survival is good down to 1e-280 with this many more digits.
_COMPLEMENT_DIGITS = 300


def _functions(survival: Any, density: Any) -> dict[str, Any]:
    failure = 1 - survival if 1 - survival > mpmath.mpf(10) ** -_COMPLEMENT_DIGITS else 0
    return {
        "sf": survival,
        "cdf": failure,
        "pdf": density,
        "hazard": density / survival,
        "cumulative_hazard": -mpmath.log1p(-failure) if failure < 0.5 else -mpmath.log(survival),
    }


def warm_reference(t: Any, rate: Any, standby_rate: Any, spares: Any) -> dict[str, Any]:
    """The printed sums (5.23) and (6.22), with enough digits for their complement."""
    with mpmath.extradps(_COMPLEMENT_DIGITS + 10):
        waited = -mpmath.expm1(-standby_rate * t) / standby_rate if standby_rate else t
        terms = [mpmath.exp(-rate * t)]
        for k in range(int(spares)):
            terms.append(terms[-1] * (rate + k * standby_rate) * waited / (k + 1))
        return _functions(mpmath.fsum(terms), (rate + spares * standby_rate) * terms[-1])


@lru_cache(maxsize=256)
def _coefficients(
    rate: Any, switch_rate: Any, spares: int, bits: int
) -> tuple[list[Any], list[Any]]:
    with mpmath.workprec(bits):
        a, b = [mpmath.mpf(1)], [mpmath.mpf(0)]
        for _ in range(spares):
            gained_a, gained_b = [0, mpmath.mpf(0)], [0, rate]
            for k in range(1, len(a)):
                decay = k * switch_rate
                area = rate * (a[k] + b[k] / decay) / decay
                gained_a[1] += area
                gained_a.append(-area - a[k])
                gained_b.append(-rate * b[k] / decay - b[k])
            a = [x + y for x, y in zip([*a, 0], gained_a, strict=True)]
            b = [x + y for x, y in zip([*b, 0], gained_b, strict=True)]
    return a, b


def bare_main_reference(t: Any, rate: Any, switch_rate: Any, spares: Any) -> dict[str, Any]:
    """The recurrence (6.31), run on the coefficients of Σ (aₖ + bₖt)·exp(−(λ₀ + kλₖ)t)."""
    if not (switch_rate and spares and t and rate):
        return warm_reference(t, rate, 0, spares)
    cancelling = int(spares * mpmath.log10(4 + 4 * rate / switch_rate))
    with mpmath.extradps(2 * _COMPLEMENT_DIGITS + cancelling):
        a, b = _coefficients(rate, switch_rate, int(spares), mpmath.mp.prec)
        survival = density = mpmath.mpf(0)
        decayed, step = mpmath.exp(-rate * t), mpmath.exp(-switch_rate * t)
        for k, (constant, slope) in enumerate(zip(a, b, strict=True)):
            survival += (constant + slope * t) * decayed
            density += ((rate + k * switch_rate) * (constant + slope * t) - slope) * decayed
            decayed *= step
        return _functions(survival, density)
