"""The spread of the unreliability when the components' probabilities are uncertain."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.models.display import html_table
from relsym.models.errors import InputError
from relsym.models.structure import Structure
from relsym.structure._components import entries
from relsym.structure._walk import evaluate

MOST_SAMPLES = 100_000_000
_DRAWS_AT_ONCE = 1 << 23


@dataclass(frozen=True, eq=False, repr=False)
class Uncertainty:
    """A sample of the system's unreliability."""

    samples: NDArray[np.float64]
    clipped: float
    """The share of samples in which some draw lay outside [0, 1], and was moved to that edge."""

    @property
    def mean(self) -> float:
        return float(self.samples.mean())

    @property
    def std(self) -> float:
        # Scaled, because the squares of tiny probabilities would underflow.
        scale = float(self.samples.max()) or 1.0
        return scale * float((self.samples / scale).std(ddof=1))

    @property
    def standard_error(self) -> float:
        """The sampling error of `mean`."""
        return self.std / math.sqrt(len(self.samples))

    def quantile(self, q: ArrayLike) -> Real:
        """The unreliability that a share `q` of the samples do not exceed."""
        return scalar_or_array(np.quantile(self.samples, _arguments.probability("q", q)))

    def _summary(self) -> dict[str, Any]:
        quantiles = {f"{level:.0%}": self.quantile(level) for level in (0.05, 0.5, 0.95)}
        return {"mean": self.mean, "std": self.std, **quantiles, "clipped": self.clipped}

    def __repr__(self) -> str:
        figures = ", ".join(f"{name} {value:.4g}" for name, value in self._summary().items())
        return f"<Uncertainty of {len(self.samples):,} samples: {figures}>"

    def _repr_html_(self) -> str:
        caption = f"Unreliability in {len(self.samples):,} samples"
        return html_table(self._summary().items(), caption=caption)


def _source(name: str, given: Any, samples: int) -> Any:
    if hasattr(given, "rvs"):
        return given
    values = _arguments.probability(name, given)
    if np.shape(values) not in ((), (samples,)):
        raise InputError(f"{name} must be a number, a distribution or an array of {samples} draws")
    return values


def _draws(name: str, law: Any, size: int, generator: "np.random.Generator") -> Any:
    refusal = f"{name} must be the distribution of one number, with its parameters given"
    try:
        drawn = law.rvs(size=size, random_state=generator)
    except (TypeError, ValueError) as error:
        raise InputError(refusal) from error
    if np.shape(drawn) != (size,):
        raise InputError(refusal)
    return _arguments.within(name, drawn, -math.inf, math.inf, "a law of numbers")


def uncertainty(
    s: Structure, q: Mapping[str, Any], samples: int = 10_000, seed: Any = 0
) -> Uncertainty:
    """Sample the components' probabilities of failure, and give the unreliability of each sample.

    Parameters
    ----------
    s
        When the system works.
    q
        For each component a number; a distribution with ``rvs``, such as SciPy's, from which it is
        drawn independently; or an array of `samples` draws. Give components one array when they
        share one uncertain parameter.
    samples
        How many to take.
    seed
        A seed or a NumPy generator; None is a fresh seed.

    Examples
    --------
    >>> from scipy.stats import uniform
    >>> spread = uncertainty(Structure.parse("a | b"), {"a": uniform(0, 0.02), "b": 0.1})
    >>> round(spread.mean, 4), round(spread.quantile(0.95), 4)
    (0.001, 0.0019)
    """
    size = _arguments.single_count("samples", samples, 2, MOST_SAMPLES)
    given = entries(s, "q", q, one_for_all=hasattr(q, "rvs"))
    names = [f"q[{name!r}]" for name in s.components]
    sources = [_source(name, each, size) for name, each in zip(names, given, strict=True)]
    try:
        generator = np.random.default_rng(seed)
    except (TypeError, ValueError):
        raise InputError(f"seed must be a whole number or a generator; got {seed!r}") from None
    results, clipped = np.empty(size), np.zeros(size, bool)
    block = max(256, _DRAWS_AT_ONCE // (len(sources) + 1))
    for start in range(0, size, block):
        part, draws = slice(start, min(start + block, size)), []
        for name, source in zip(names, sources, strict=True):
            if hasattr(source, "rvs"):
                drawn = _draws(name, source, part.stop - start, generator)
                clipped[part] |= (drawn < 0) | (drawn > 1)
                draws.append(np.clip(drawn, 0.0, 1.0))
            else:
                draws.append(source if isinstance(source, float) else source[part])
        results[part] = evaluate(s, ["unreliability"], None, draws)[0]
    results.flags.writeable = False
    return Uncertainty(results, float(clipped.mean()))
