"""The last rung: a kernel's formula as stated, in ball arithmetic at rising precision.

Built packages carry this file, so it imports nothing of relsym.
"""

import ctypes
import json
import math
import threading
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from flint import arb, ctx

from .ball_functions import FUNCTIONS, OPERATIONS, Failed

FIRST_BITS = 256
MOST_BITS = 16384
MOST_STEPS = 5_000_000
# The states of native/ladder/program.h.
FINE, DOUBT, UNKNOWN, UNREAL, EXHAUSTED, NO_LIMIT, NO_BALLS = 0, 2, 3, 4, 5, 6, 7
_LEAVES = ("constant", "ratio", "named", "precision", "failure", "truth")
_NUDGES = (128, 1200, 2600)
_DIRECTIONS = ((1, 1, 0), (1, -1, 37), (-1, 1, 59), (-1, -1, 83))
# python-flint has one precision for the whole process.
_lock = threading.RLock()


def _double(x: Any, towards: float) -> float:
    """The nearest double on one side of an exact ball."""
    near = float(x)
    past = arb(near) > x if towards < 0 else arb(near) < x
    return math.nextafter(near, towards) if past or (near == -towards and x.is_finite()) else near


class Formula:
    def __init__(self, text: bytes) -> None:
        given = json.loads(text.replace(b"'", b'"'))
        self.name, self.instructions = given["name"], given["instructions"]
        self.outputs, self.registers = given["outputs"], given["registers"]
        self.tolerance, self.floor = given["tolerance"], given["floor"]
        self.fixed = set(given["fixed"])
        """The inputs that a limit must not move: counts, and addresses of arrays."""
        calls = {each[3] for each in self.instructions if each[0] == "call"}
        self.lacking = sorted(calls - FUNCTIONS.keys())
        self._program: list[Any] = [
            (FUNCTIONS.get(each[3]) if each[0] == "call" else OPERATIONS.get(each[0]), *each)
            for each in self.instructions
        ]
        self._starts: dict[int, list[Any]] = {}
        self._steps = 0

    def _leaf(self, operation: str, detail: Any) -> Any:
        if operation == "precision":
            share = {"epsilon": 1, "goal": 0.35}.get(detail)
            scalar = {"bits": ctx.prec, "reach": 10.5}
            return arb(2) ** -int(share * ctx.prec) if share else arb(scalar[detail])
        if operation == "ratio":
            return arb(int(detail[0], 16)) / int(detail[1], 16)
        if operation == "named":
            return arb.pi() if detail == "pi" else getattr(arb, f"const_{detail}")()
        if operation == "failure":
            return Failed(*detail)
        if operation == "truth":
            return detail
        return Failed(UNKNOWN) if detail == "nan" else arb(float(detail))

    def _constants(self) -> list[Any]:
        """The registers before a run at the present precision."""
        if ctx.prec not in self._starts:
            values: list[Any] = [Failed(DOUBT)] * self.registers
            for operation, target, _, detail in self.instructions:
                if operation in _LEAVES:
                    values[target] = self._leaf(operation, detail)
            self._starts[ctx.prec] = values
        return self._starts[ctx.prec].copy()

    def _run(self, inputs: Sequence[Any]) -> list[Any]:
        values, program, place = self._constants(), self._program, 0
        # At the last precision, two sides that cannot be told apart are taken to be equal.
        ties, weight, end = ctx.prec >= MOST_BITS, 1 + ctx.prec // 1024, len(program)
        while place < end:
            function, operation, target, operands, detail = program[place]
            place += 1
            if function:
                values[target] = function([values[each] for each in operands], ties)
            elif operation == "input":
                values[target] = inputs[detail]
            elif operation == "repeat":
                self._steps += (place - target) * weight
                place = target
                if self._steps > MOST_STEPS:
                    return [Failed(EXHAUSTED)] * len(self.outputs)
            elif operation in ("when", "unless"):
                if values[operands[0]] is not (operation == "unless"):
                    place = target
            elif operation == "load":
                address = int(float(values[operands[0]]))
                number = ctypes.c_double.from_address(address).value if address else math.nan
                values[target] = Failed(UNKNOWN) if math.isnan(number) else arb(number)
        return [values[each] for each in self.outputs]

    def _is_tight(self, x: Any, tolerance: float) -> bool:
        size, radius = abs(float(x)), float(x.rad())
        if size == math.inf:
            return x.is_exact() or x.abs_lower() > arb(2) ** 1024
        return radius <= 0.99 * tolerance * max(size, self.floor)

    def _refined(
        self, point: Callable[[], Sequence[Any]], wanted: Sequence[int], bits: int, tolerance: float
    ) -> dict[int, Any]:
        """A ball for each wanted output that is tight if one can be had, or else its failure."""
        found: dict[int, Any] = {}
        left = list(wanted)
        while left and bits <= MOST_BITS:
            ctx.prec = bits
            values = self._run(point())
            found |= {place: values[place] for place in left}
            left = [
                place
                for place in left
                if (
                    x.may_pass(bits)
                    if isinstance(x := values[place], Failed)
                    else not self._is_tight(x, tolerance)
                )
            ]
            bits *= 2
        return found

    def _nudged(
        self, inputs: Sequence[float], depth: int
    ) -> Iterator[tuple[Callable[[], list[Any]], int]]:
        """Points around the given one, each with the precision to begin at."""
        sizes = [
            abs(math.frexp(x)[1])
            for j, x in enumerate(inputs)
            if j not in self.fixed and math.isfinite(x)
        ]
        room = 2 * max(sizes, default=0)
        for first, turn, extra in _DIRECTIONS:

            def point(first: int = first, turn: int = turn, extra: int = extra) -> list[Any]:
                moved = []
                for j, x in enumerate(inputs):
                    step = arb(2) ** -(depth + extra) * (
                        first * turn**j * (2 * j + 1 + extra % (j + 2))
                    )
                    if j in self.fixed:
                        moved.append(arb(x))
                    elif x == 0 or math.isinf(x):
                        step /= arb(2) ** room
                        moved.append(step if x == 0 else (math.copysign(1, x) / abs(step)).mid())
                    else:
                        moved.append(x * (1 + step))
                return moved

            yield point, 1 << (2 * depth + 256).bit_length()

    def _limit(self, inputs: Sequence[float], place: int) -> Any:
        """The value that the formula nears from every side on which it has one."""
        for depth in _NUDGES:
            found = [
                self._refined(point, [place], bits, self.tolerance / 100)[place]
                for point, bits in self._nudged(inputs, depth)
            ]
            near = [
                x for x in found if not isinstance(x, Failed) and self._is_tight(x, self.tolerance)
            ]
            if len(near) < 2:
                break
            if all(math.isinf(float(x)) and float(x) == float(near[0]) for x in near):
                return arb(float(near[0]))
            hull = near[0]
            for each in near[1:]:
                hull = hull.union(each)
            if self._is_tight(hull, self.tolerance / 100):
                return hull
        return Failed(NO_LIMIT)

    def _balls(
        self, inputs: Sequence[float], wanted: Sequence[int], tolerance: float
    ) -> dict[int, Any]:
        with _lock:
            kept, self._steps = ctx.prec, 0
            try:
                found = self._refined(lambda: list(map(arb, inputs)), wanted, FIRST_BITS, tolerance)
                return {
                    place: self._limit(inputs, place)
                    if isinstance(x, Failed) and x.state == NO_LIMIT
                    else x
                    for place, x in found.items()
                }
            finally:
                ctx.prec = kept

    def settle(self, inputs: Sequence[float], wanted: Sequence[int]) -> list[tuple[float, int]]:
        """The value and the state of each wanted output."""
        if self.lacking:
            return [(math.nan, NO_BALLS)] * len(wanted)
        results = []
        for x in self._balls(inputs, wanted, self.tolerance / 2).values():
            if isinstance(x, Failed):
                results.append((math.nan, x.state))
            elif self._is_tight(x, self.tolerance / 2):
                results.append((0.0 if x.contains(0) else float(x), FINE))
            else:
                results.append((math.nan, DOUBT))
        return results

    def enclose(self, inputs: Sequence[float]) -> list[tuple[float, float]]:
        """Doubles below and above each output. They are NaN where it has no value."""
        if self.lacking:
            raise ValueError(
                f"{self.name} calls {', '.join(self.lacking)}, which has no form in balls"
            )
        places = range(len(self.outputs))
        if any(map(math.isnan, inputs)):
            return [(math.nan, math.nan) for _ in places]
        ends = []
        for x in self._balls(inputs, places, 2.0**-60).values():
            if isinstance(x, Failed):
                ends.append((-math.inf, math.inf) if x.state == DOUBT else (math.nan, math.nan))
            elif x.is_exact():
                ends.append((_double(x, -math.inf), _double(x, math.inf)))
            else:
                ends.append((_double(x.lower(), -math.inf), _double(x.upper(), math.inf)))
        return ends


def enclosure(parts: Sequence[Formula], layout: str, arguments: Sequence[Any]) -> Any:
    """(low, high) for one output, and a tuple of such pairs for several.

    `layout` has for each argument the place of its length among the arrays' lengths, or -1, and for
    each output the part that computes it, its place there, and likewise its length.
    """
    lengths_of, results = json.loads(layout)
    if len(arguments) != len(lengths_of):
        raise TypeError(f"expected {len(lengths_of)} arguments, got {len(arguments)}")
    given = [np.asarray(each, dtype=float) for each in arguments]
    sizes: dict[int, int] = {}
    for array, which in zip(given, lengths_of, strict=True):
        if which >= 0 and (
            array.ndim == 0 or sizes.setdefault(which, array.shape[-1]) != array.shape[-1]
        ):
            raise ValueError("the arrays' last axes do not have the lengths that the kernel states")
    cores = [() if which < 0 else (sizes[which],) for which in lengths_of]
    shape = np.broadcast_shapes(
        *(x.shape[: x.ndim - len(core)] for x, core in zip(given, cores, strict=True))
    )
    given = [np.broadcast_to(x, shape + core) for x, core in zip(given, cores, strict=True)]
    ends: list[Any] = [
        np.empty(shape + (() if which < 0 else (sizes[which],)) + (2,)) for *_, which in results
    ]
    for index in np.ndindex(shape):
        rows = [
            np.ascontiguousarray(x[index]) if core else x[index]
            for x, core in zip(given, cores, strict=True)
        ]
        inputs = [float(x.ctypes.data if core else x) for x, core in zip(rows, cores, strict=True)]
        hidden = [8.0 for core in cores if core] + [float(sizes[k]) for k in sorted(sizes)]
        numbers = None
        for found, (part, place, which) in zip(ends, results, strict=True):
            if which < 0:
                numbers = numbers or parts[part].enclose([*inputs, *hidden, *[0.0] * bool(sizes)])
                found[index] = numbers[place]
            for j in range(sizes.get(which, 0)):
                found[(*index, j)] = parts[part].enclose([*inputs, *hidden, float(j)])[0]
    pairs = [tuple(x.tolist()) if x.ndim == 1 else (x[..., 0], x[..., 1]) for x in ends]
    return tuple(pairs) if pairs[1:] else pairs[0]
