"""Compares a compiled kernel with mpmath over its declared domain."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from relsym.codegen.describing.description import Kernel
from relsym.codegen.errors import CodegenError
from relsym.codegen.measuring.reference import true_values
from relsym.codegen.measuring.sampling import sample_points

DEFAULT_SAMPLES = 60


@dataclass(frozen=True)
class Accuracy:
    """The worst relative error that was seen, and its place."""

    kernel: Kernel
    points: int
    error: float
    point: tuple[float, ...]
    output: str
    computed: float
    true: float

    @property
    def passed(self) -> bool:
        return self.error <= self.kernel.tolerance

    @property
    def place(self) -> str:
        pairs = zip(self.kernel.symbols, self.point, strict=True)
        return ", ".join(f"{symbol.name} = {value!r}" for symbol, value in pairs)

    def __str__(self) -> str:
        if self.passed:
            return f"kernel {self.kernel.name}: within {self.error:.1e} at {self.points} points"
        return (
            f"kernel {self.kernel.name} loses digits: {self.output} is {self.computed!r} and "
            f"should be {self.true!r} (relative error {self.error:.1e}) at {self.place}"
        )


def relative_error(computed: float, true: Any, floor: float) -> float:
    if computed == float(true):
        return 0.0
    if not math.isfinite(computed) or not math.isfinite(float(true)):
        return math.inf
    return float(abs(computed - true) / max(abs(true), floor))


class Yardstick:
    """Sampled points of a kernel's domain with their true values, to hold functions against."""

    def __init__(self, kernel: Kernel, samples: int = DEFAULT_SAMPLES) -> None:
        if not kernel.domains:
            raise CodegenError(f"kernel {kernel.name} declares no domain to measure it over")
        self.kernel = kernel
        found = ((point, true_values(kernel, point)) for point in sample_points(kernel, samples))
        pairs = list(found)
        self._truth = {point: values for point, values in pairs if values is not None}
        if 2 * len(self._truth) <= len(pairs):
            undefined = [point for point, values in pairs if values is None]
            where = f", such as {undefined[0]}" if undefined else ""
            raise CodegenError(
                f"kernel {kernel.name} has no real value at {len(undefined)} of the {len(pairs)} "
                f"points sampled from its domain{where}"
            )

    def _results(self, function: Callable[..., Any]) -> Iterator[Sequence[Any]]:
        """The outputs at each point. Points go in one call, unless they hold arrays."""
        several = len(self.kernel.output_names) > 1
        if self.kernel.arrays:
            found = (function(*map(np.array, point)) for point in self._truth)
            return (each if several else [each] for each in found)
        results = function(*np.array(list(self._truth)).T)
        columns = (
            np.broadcast_to(x, len(self._truth)) for x in (results if several else [results])
        )
        return zip(*columns, strict=True)

    def measure(self, function: Callable[..., Any]) -> Accuracy:
        found = []
        for (point, values), outputs in zip(
            self._truth.items(), self._results(function), strict=True
        ):
            named = zip(self.kernel.output_names, outputs, strict=True)
            numbers = [(name, float(x)) for name, each in named for x in np.ravel(each)]
            for (name, computed), true in zip(numbers, values, strict=True):
                error = relative_error(computed, true, self.kernel.floor)
                found.append(
                    Accuracy(
                        self.kernel, len(self._truth), error, point, name, computed, float(true)
                    )
                )
        return max(found, key=lambda each: each.error)


def measure_accuracy(
    kernel: Kernel, function: Callable[..., Any], samples: int = DEFAULT_SAMPLES
) -> Accuracy:
    """The worst error of `function` as an implementation of `kernel`, corners included."""
    return Yardstick(kernel, samples).measure(function)
