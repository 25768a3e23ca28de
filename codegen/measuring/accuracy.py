"""Compares a compiled kernel with mpmath over its declared domain."""

import math
from collections.abc import Callable, Sequence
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

    def measure(self, function: Callable[..., Any]) -> Accuracy:
        names = self.kernel.output_names
        results = function(*np.array(list(self._truth)).T)
        columns: Sequence[Any] = results if names[1:] else [results]
        return max(
            (
                Accuracy(
                    self.kernel,
                    len(self._truth),
                    relative_error(float(computed), values[place], self.kernel.floor),
                    point,
                    name,
                    float(computed),
                    float(values[place]),
                )
                for place, (name, column) in enumerate(zip(names, columns, strict=True))
                for computed, (point, values) in zip(
                    np.broadcast_to(column, len(self._truth)), self._truth.items(), strict=True
                )
            ),
            key=lambda each: each.error,
        )


def measure_accuracy(
    kernel: Kernel, function: Callable[..., Any], samples: int = DEFAULT_SAMPLES
) -> Accuracy:
    """The worst error of `function` as an implementation of `kernel`, corners included."""
    return Yardstick(kernel, samples).measure(function)
