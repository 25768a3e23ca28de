"""The time that a pure death process takes to pass its levels: a sum of exponential stays."""

import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments
from relsym._arguments import Real, common_shape
from relsym.generated.passage import evaluation as compiled
from relsym.models.errors import InputError
from relsym.threads import get_threads

MAX_LEVELS = compiled.MAX_LEVELS
MAX_ORDER = compiled.MAX_ORDER

# The work that repays starting a thread. Setting up a process costs as much as 30 times.
_TIMES_PER_THREAD = 100_000
# So many rates are checked sooner one by one than by NumPy.
_FEW_LEVELS = 50


@cache
def _window_rule() -> tuple[Any, Any]:
    """Gauss's rule on (0, 1), for a window over which the integral of `cdf` less than doubles."""
    nodes, weights = np.polynomial.legendre.leggauss(12)
    return (nodes + 1) / 2, weights / 2


def _flat(values: Any, shape: tuple[int, ...]) -> Any:
    values = np.asarray(values)
    flat = (values if values.shape == shape else np.broadcast_to(values, shape)).ravel()
    return flat if flat.flags.aligned else flat.copy()


def _is_rate(value: Any) -> bool:
    return type(value) in (float, int) and 0 < value <= sys.float_info.max


def _levels(name: str, rates: Any) -> NDArray[np.float64]:
    """The rates with the levels on the first axis."""
    listed = rates.tolist() if type(rates) is np.ndarray and rates.ndim == 1 else rates
    few = type(listed) in (list, tuple) and 0 < len(listed) <= _FEW_LEVELS
    if few and all(map(_is_rate, listed)):
        return np.array(listed, dtype=np.float64)
    if isinstance(rates, list | tuple) and not all(isinstance(x, float | int) for x in rates):
        entries = [_arguments.real(name, each) for each in rates]
        shapes = {f"{name}[{k}]": np.shape(each) for k, each in enumerate(entries)}
        shape = common_shape(shapes)
        rates = [np.broadcast_to(each, shape) for each in entries]
    levels = np.array(_arguments.positive(name, rates))
    if levels.ndim == 0 or not 1 <= len(levels) <= MAX_LEVELS:
        found = f"{len(levels)} rates" if levels.ndim else "a single number"
        raise InputError(f"{name} must be a list of 1 to {MAX_LEVELS} rates; got {found}")
    return levels


@dataclass(frozen=True, eq=False)
class Passage:
    """An array of death processes. Each has the rates ``stored[start : start + count]``.

    Processes may share rates, as do the stocks of one part. One without levels is over at once.
    A single process has plain integers as its start and count, and then floats bypass NumPy.
    """

    stored: NDArray[np.float64]
    starts: Any
    counts: Any

    @classmethod
    def of(cls, rates: Any, name: str = "rates") -> Self:
        """From one entry for each level. Entries that are arrays broadcast together."""
        levels = _levels(name, rates)
        shape = levels.shape[1:]
        if not shape:
            return cls(levels, 0, len(levels))
        starts = np.arange(0, levels.size, len(levels), dtype=np.int64).reshape(shape)
        counts = np.full(shape, len(levels), dtype=np.int64)
        return cls(np.moveaxis(levels, 0, -1).ravel(), starts, counts)

    @property
    def shape(self) -> tuple[int, ...]:
        return () if isinstance(self.starts, int) else self.starts.shape

    @property
    def rates(self) -> NDArray[np.float64]:
        """The rates given to `of`, with the levels on the first axis."""
        return self.stored[np.add.outer(np.arange(np.max(self.counts, initial=0)), self.starts)]

    def split(self, levels: Any) -> tuple["Passage", "Passage"]:
        """The passage of the first so many levels, and that of the rest."""
        first: Any
        if not self.shape and isinstance(levels, (int, float)):
            starts, counts, first = self.starts, self.counts, int(levels)
        else:
            starts, counts, first = np.broadcast_arrays(self.starts, self.counts, np.int64(levels))
        rest = Passage(self.stored, starts + first, counts - first)
        return Passage(self.stored, starts, first), rest

    def select(self, shape: tuple[int, ...], index: Any) -> "Passage":
        """The processes at `index`, once they are broadcast to `shape`."""
        if not self.shape:
            return self
        chosen = (np.broadcast_to(each, shape)[index] for each in (self.starts, self.counts))
        return Passage(self.stored, *map(np.asarray, chosen))

    def pdf(self, t: ArrayLike) -> Real:
        return self.evaluate(compiled.PDF, t)

    def cdf(self, t: ArrayLike) -> Real:
        return self.evaluate(compiled.CDF, t)

    def sf(self, t: ArrayLike) -> Real:
        return self.evaluate(compiled.SF, t)

    def hazard(self, t: ArrayLike) -> Real:
        return self.evaluate(compiled.HAZARD, t)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        return self.evaluate(compiled.CUMULATIVE_HAZARD, t)

    def shares(self, t: ArrayLike) -> tuple[Real, Real]:
        """The averages of `cdf` and of `sf` over (0, t)."""
        down = self.evaluate(compiled.DOWN_SHARE, t)
        if isinstance(down, float):
            return down, self.evaluate(compiled.UP_SHARE, t) if down > 0.5 else 1 - down
        up, small = np.array(1 - down), np.asarray(down > 0.5)
        if small.any():
            late = np.broadcast_to(t, up.shape)[small]
            up[small] = self.select(up.shape, small).evaluate(compiled.UP_SHARE, late)
        return down, up

    def window_share(self, t: Any, fraction: Any, whole: Any, before: Any) -> Real:
        """The integral of `cdf` over the last `fraction` of (0, t), divided by `t`.

        `whole` and `before` are the same for all of (0, t) and for the rest of it.
        """
        share, cancelled = whole - before, 2 * before > whole
        if isinstance(share, float):
            return float(self._by_gauss(t, fraction)[0]) if cancelled else share
        if cancelled.any():
            window = (np.broadcast_to(each, share.shape)[cancelled, None] for each in (t, fraction))
            share[cancelled] = self.select(share.shape, (cancelled, None))._by_gauss(*window)[:, 0]
        return share

    def _by_gauss(self, t: Any, fraction: Any) -> Any:
        """The share of a window, with the nodes along a last axis, which is kept."""
        nodes, weights = _window_rule()
        values = self.cdf(t - t * fraction * nodes)
        return fraction * (values * weights).sum(axis=-1, keepdims=True)

    def bounds(self, quantity: int, t: Any, order: int, fraction: Any = 1.0) -> tuple[Real, Real]:
        """The polynomial bounds on a quantity, rounded outward. The upper one is not clipped."""
        if isinstance(t, float) and isinstance(fraction, float) and not self.shape:
            return compiled.bounds_at(
                quantity, order, self.stored, self.starts, self.counts, t, fraction
            )
        shape = common_shape(
            {"rates": self.shape, "t": np.shape(t), "fraction": np.shape(fraction)}
        )
        lower, upper = np.empty(shape), np.empty(shape)
        self._run(partial(compiled.bound, quantity, order), shape, t, fraction, lower, upper)
        return lower, upper

    def mean(self) -> Real:
        return self._moments()[0]

    def var(self) -> Real:
        return self._moments()[1]

    def _moments(self) -> tuple[Real, Real]:
        if not self.shape:
            return compiled.moments_of(self.stored, self.starts, self.counts)
        means, variances = np.empty(self.shape), np.empty(self.shape)
        self._run(compiled.moments, self.shape, means, variances)
        return means, variances

    def evaluate(self, quantity: int, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        if isinstance(t, float) and not self.shape:
            return compiled.at(quantity, self.stored, self.starts, self.counts, t)
        shape = common_shape({"rates": self.shape, "t": np.shape(t)})
        out = np.empty(shape)
        self._run(partial(compiled.evaluate, quantity), shape, t, out)
        return out

    def _run(self, loop: Callable[..., None], shape: tuple[int, ...], *arrays: Any) -> None:
        """Call a compiled loop on arrays of `shape`, in threads if they are large."""
        own = (1,) * (len(shape) - len(self.shape)) + self.shape
        varying = max((axis + 1 for axis, size in enumerate(own) if size != 1), default=0)
        # A process is listed once for each run of times, so that its series is worked out once.
        layout = shape[:varying] + own[varying:] if varying else self.shape
        starts, counts = (_flat(np.int64(x), layout) for x in (self.starts, self.counts))
        flat = [_flat(each, shape) for each in arrays]
        size = len(flat[0])
        threads = min(get_threads(), size, (size + 30 * len(starts)) // _TIMES_PER_THREAD)
        if threads < 2:
            loop(self.stored, starts, counts, *flat)
            return
        if len(starts) == 1:
            starts, counts = starts.repeat(threads), counts.repeat(threads)
        else:
            flat = [each.reshape(len(starts), -1) for each in flat]
        shares = zip(*(np.array_split(x, threads) for x in (starts, counts, *flat)), strict=True)
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(lambda share: loop(self.stored, *map(np.ravel, share)), shares))
