"""The programs of the later rungs as text: C for double-double, and JSON for balls."""

import json
from collections.abc import Iterator
from typing import Any

from relsym.codegen.guarding.ladder import Ladder
from relsym.codegen.guarding.programs import NATIVE, Program, plain_calls
from relsym.codegen.guarding.sensitivities import SENSITIVITIES
from relsym.codegen.lowering.planning import Planner
from relsym.codegen.printing.printer import literal

_LINE = 96
_IN_DOUBLE_DOUBLE = {"epsilon": 2.0**-102, "goal": 2.0**-75, "bits": 104.0, "reach": 10.5}
_NAMES = {
    "+": "add",
    "-": "subtract",
    "*": "multiply",
    "/": "divide",
    "<": "less",
    "<=": "at_most",
    "==": "equal",
    "rough<": "rough_less",
    "rough<=": "rough_at_most",
    "rough==": "rough_equal",
    "pick": "select",
}
_ROUTINE_ULPS = 64


def c_string(text: str) -> str:
    """A literal that is safe in C, and inside the raw string that Cython holds C in."""
    plain = (
        chr(b) if 32 <= b < 127 and chr(b) not in '"\\?' else f"\\{b:03o}" for b in text.encode()
    )
    return f'"{"".join(plain)}"'


def _lines(items: list[str]) -> list[str]:
    lines = [""]
    for each in items:
        if lines[-1] and len(lines[-1]) + len(each) >= _LINE:
            lines.append("")
        lines[-1] += each
    return [each.rstrip() for each in lines]


class PreciseTable:
    def __init__(self, ladder: Ladder, listed: Program) -> None:
        self._ladder, self._calls = ladder, plain_calls(listed)
        self._constants: dict[str, int] = {}
        self.callees = [callee for callee, _ in self._calls]
        groups = [list(self._rows(*each)) for each in listed.instructions]
        places = [0]
        for each in groups:
            places.append(places[-1] + len(each))
        rows = [
            (name, places[to] if name in ("when", "unless", "repeat") else to, *rest)
            for group in groups
            for name, to, *rest in group
        ]
        padded = ((name.upper(), *numbers, 0, 0, 0)[:5] for name, *numbers in [*rows, ("end", 0)])
        self.instructions = _lines(["{{RL_{}, {}, {}, {}, {}}}, ".format(*row) for row in padded])
        self.constants = _lines([f"{each}, " for each in self._constants or ["0.0"]])
        self.outputs, self.registers = ", ".join(map(str, listed.outputs)), listed.registers
        self.functions = [
            (
                callee.call.format(", ".join(f"x[{j}]" for j in range(count))),
                literal(_ulps(callee) * 2.0**-52),
            )
            for callee, count in self._calls
        ]

    def _constant(self, value: float) -> int:
        return self._constants.setdefault(literal(value), len(self._constants))

    def _rows(
        self, operation: str, to: int, operands: tuple[int, ...], detail: Any
    ) -> Iterator[tuple[Any, ...]]:
        if operation in ("constant", "truth", "precision"):
            yield "constant", to, self._constant(float(_IN_DOUBLE_DOUBLE.get(detail, detail)))
        elif operation == "rounded":
            yield operation, to, *map(self._constant, detail)
        elif operation in ("input", "failure"):
            yield operation, to, detail if operation == "input" else self._ladder.state(detail)
        elif operation != "call":
            yield _NAMES.get(operation, operation), to, *operands
        elif detail.name in NATIVE:
            yield detail.name, to, *operands
        elif detail.name == "loggamma":
            yield detail.name, to, *operands, self._calls.index((detail, 1))
        else:
            yield from (("argument", 0, each) for each in operands)
            yield operation, to, self._calls.index((detail, len(operands))), len(operands)


def _ulps(callee: Any) -> float:
    rule = SENSITIVITIES.get(callee.name)
    return callee.ulps or (rule.ulps if rule else _ROUTINE_ULPS)


def stated_lines(ladder: Ladder, planner: Planner) -> list[str]:
    """The C literals that together are the JSON of ``native/ladder/balls.py``."""

    def detail_of(operation: str, detail: Any) -> Any:
        if operation == "failure":
            return ladder.state(detail), detail.retry
        if operation == "ratio":
            return list(map(hex, detail))
        if operation in ("constant", "call"):
            return repr(detail) if operation == "constant" else detail.name
        return detail if operation in ("input", "precision", "named", "truth") else 0

    kernel = planner.kernel
    text = json.dumps(
        {
            "name": kernel.name,
            "tolerance": kernel.tolerance,
            "floor": kernel.floor,
            "fixed": planner.whole_inputs,
            "registers": ladder.stated.registers,
            "outputs": ladder.stated.outputs,
            "instructions": [
                (*each[:3], detail_of(each[0], each[3])) for each in ladder.stated.instructions
            ],
        },
        separators=(",", ":"),
    )
    # Nothing in it holds a quote or a backslash, and apostrophes are easier to read in C.
    plain = text.replace('"', "'")
    return [c_string(plain[start : start + _LINE]) for start in range(0, len(plain), _LINE)]
