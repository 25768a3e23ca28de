"""Expressions for probabilities, as the Open-PSA Model Exchange Format has them."""

import decimal
import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, reduce
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from relsym.models.errors import InputError

if TYPE_CHECKING:
    from fractions import Fraction

MAX_DEPTH = 100
MAX_SIZE = 10_000

# Enough digits for 1 − exp(−x) to keep those of the smallest double.
EXACT = decimal.Context(prec=350, Emax=400, Emin=-400)
_QUICK = decimal.Context(prec=30)
# What an irrational number is rounded to before an operation that jumps, so log 8 / log 2 is 3.
_BEFORE_A_JUMP = decimal.Context(prec=15)
_MOST_EXACT_BITS = 4000

_PROBABILITY = (0.0, 1.0, "a probability in [0, 1]")
_NON_NEGATIVE = (0.0, math.nextafter(math.inf, 0), "non-negative and finite")
_POSITIVE = (math.ulp(0.0), _NON_NEGATIVE[1], "positive and finite")

ARGUMENT_RANGES = {
    **dict.fromkeys(["rate", "test_rate", "repair_rate", "first_test"], _NON_NEGATIVE),
    **dict.fromkeys(["location", "duration"], _NON_NEGATIVE),
    **dict.fromkeys(["scale", "shape", "interval"], _POSITIVE),
    **dict.fromkeys(["on_demand", "available", "coverage", "bad_restart"], _PROBABILITY),
    "time": (0.0, math.inf, "a non-negative time"),
}

BUILT_INS: dict[str, list[tuple[str, ...]]] = {
    "exponential": [("rate", "time")],
    "GLM": [("on_demand", "rate", "repair_rate", "time")],
    "Weibull": [("scale", "shape", "location", "time")],
    "periodic-test": [
        ("rate", "interval", "first_test", "time"),
        ("rate", "repair_rate", "interval", "first_test", "time"),
        (
            *("rate", "test_rate", "repair_rate", "interval", "first_test", "on_demand"),
            *("duration", "available", "coverage", "bad_restart", "time"),
        ),
    ],
}
"""The names of the arguments in each form of each built-in law."""

FUNCTIONS = (
    *("acos", "asin", "atan", "cos", "cosh", "sin", "sinh", "tan", "tanh"),
    *("exp", "log", "log10", "sqrt", "ceil", "floor"),
)

_Operation = Callable[[Any, Sequence[Any]], Any]


def _chained(step: Callable[[Any, Any], Any]) -> _Operation:
    return lambda _, x: reduce(step, x)


def _function(name: str) -> _Operation:
    return lambda algebra, x: getattr(algebra, name)(*x)


def _comparison(name: str) -> _Operation:
    return lambda algebra, x: algebra.where(getattr(algebra, name)(*x), 1, 0)


def _truths(algebra: Any, values: Sequence[Any]) -> list[Any]:
    return [algebra.where(algebra.eq(each, 0), 0, 1) for each in values]


OPERATIONS: dict[str, tuple[int | None, _Operation]] = {
    "neg": (1, lambda _, x: -x[0]),
    "abs": (1, lambda _, x: abs(x[0])),
    "add": (None, _chained(operator.add)),
    "sub": (None, _chained(operator.sub)),
    "mul": (None, _chained(operator.mul)),
    "div": (None, _chained(operator.truediv)),
    "mean": (None, lambda _, x: sum(x) / len(x)),
    "min": (None, lambda algebra, x: reduce(algebra.min, x)),
    "max": (None, lambda algebra, x: reduce(algebra.max, x)),
    "pow": (2, _function("pow")),
    "mod": (2, _function("fmod")),
    **{name: (1, _function(name)) for name in FUNCTIONS},
    **{name: (2, _comparison(name)) for name in ("eq", "df", "lt", "gt", "leq", "geq")},
    "not": (1, lambda algebra, x: 1 - _truths(algebra, x)[0]),
    "and": (None, lambda algebra, x: reduce(algebra.min, _truths(algebra, x))),
    "or": (None, lambda algebra, x: reduce(algebra.max, _truths(algebra, x))),
    "ite": (3, lambda algebra, x: algebra.where(algebra.eq(x[0], 0), x[2], x[1])),
}
"""The number of operands, None for any, and the meaning in an algebra such as `algebra` makes."""


def algebra(functions: Mapping[str, Any]) -> SimpleNamespace:
    """What `OPERATIONS` needs of a kind of number: `FUNCTIONS`, pow, fmod, min, max and where."""
    comparisons = {"eq": operator.eq, "df": operator.ne, "lt": operator.lt, "gt": operator.gt}
    return SimpleNamespace(**{**comparisons, "leq": operator.le, "geq": operator.ge, **functions})


def _through_doubles(name: str) -> Callable[[Decimal], Decimal]:
    return lambda x: Decimal(getattr(math, name)(x))


def _exp(x: Decimal) -> Decimal:
    """With as many digits more as 1 − exp(x) would cancel."""
    with decimal.localcontext(EXACT, prec=min(_QUICK.prec + max(0, -x.adjusted()), EXACT.prec)):
        return x.exp()


def _power(base: Decimal, exponent: Decimal) -> Decimal:
    if base > 0 and exponent != exponent.to_integral_value():
        return _exp(exponent * _QUICK.ln(base))
    return base**exponent


_DECIMALS = algebra(
    {name: _through_doubles(name) for name in FUNCTIONS}
    | {"exp": _exp, "log": _QUICK.ln, "log10": _QUICK.log10, "sqrt": Decimal.sqrt}
    | {"pow": _power, "fmod": operator.mod, "min": min, "max": max}
    | {"where": lambda condition, yes, no: Decimal(yes if condition else no)}
)

_FRACTIONS = algebra(
    {"ceil": math.ceil, "floor": math.floor, "pow": pow, "min": min, "max": max}
    | {"fmod": lambda x, y: x - y * math.trunc(x / y)}
    | {"where": lambda condition, yes, no: yes if condition else no}
)
_JUMPS = ("ceil", "floor", "mod", "eq", "df", "lt", "gt", "leq", "geq")
_IRRATIONAL = set(FUNCTIONS) - set(_JUMPS)
# Each leaves a lone operand as it is. Other tools refuse to read that.
_NEUTRAL_ALONE = ("add", "sub", "mul", "div", "mean", "min", "max")


@dataclass(frozen=True, eq=False)
class Term:
    """A "number", the mission "time", or one of `OPERATIONS` or `BUILT_INS` on other terms."""

    operator: str
    operands: tuple["Term", ...] = ()
    value: Decimal | None = None
    depth: int = 0
    size: int = 1
    """The number of terms in it, when it is written out in full."""
    exact: "Fraction | Decimal | None" = None
    """The rational number that `value` is rounded from, if it is known to be one."""

    @property
    def arguments(self) -> dict[str, "Term"]:
        """The operands of a built-in law, by name."""
        form = next(each for each in BUILT_INS[self.operator] if len(each) == len(self.operands))
        return dict(zip(form, self.operands, strict=True))

    @cached_property
    def timed(self) -> bool:
        return self.operator == "time" or any(each.timed for each in self.operands)

    @property
    def parameters(self) -> dict[str, tuple["Term", str]]:
        """The law and the argument of each number that a law takes. A second "rate" is "rate2"."""
        named: dict[str, tuple[Term, str]] = {}
        for count, law in enumerate(dict.fromkeys(self._built_ins()), 1):
            suffix = str(count) * (count > 1)
            given = [key for key, each in law.arguments.items() if each.value is not None]
            named |= {key + suffix: (law, key) for key in given}
        return named

    @property
    def numbers(self) -> dict[str, float]:
        places = self.parameters.items()
        return {name: float(law.arguments[key].value or 0) for name, (law, key) in places}

    def _built_ins(self) -> Iterator["Term"]:
        if self.operator in BUILT_INS:
            yield self
        for each in self.operands:
            yield from each._built_ins()

    def __str__(self) -> str:
        if self.value is not None:
            return repr(float(self.value)).removesuffix(".0")
        if self.operator == "time":
            return "t"
        return f"{self.operator}({', '.join(map(str, self.operands))})"


TIME = Term("time")


def number(value: Decimal | int | float) -> Term:
    if not math.isfinite(value):
        raise InputError(f"{value} is not a finite number")
    return Term("number", value=Decimal(value), exact=Decimal(value))


def inexact(value: Decimal | float) -> Term:
    """A number that has been rounded."""
    return Term("number", value=number(value).value)


def apply(name: str, *operands: Term) -> Term:
    """The term, or its value if it is arithmetic on numbers."""
    counts = [len(form) for form in BUILT_INS[name]] if name in BUILT_INS else [OPERATIONS[name][0]]
    if not operands or (counts != [None] and len(operands) not in counts):
        wanted = " or ".join(str(each or "1 or more") for each in counts)
        raise InputError(f"<{name}> takes {wanted} arguments; got {len(operands)}")
    values = [each.value for each in operands]
    if name == "ite" and values[0] is not None:
        return operands[1] if values[0] else operands[2]
    if len(operands) == 1 and name in _NEUTRAL_ALONE:
        return operands[0]
    if len(operands) == 1 and name in ("and", "or"):
        return apply("df", operands[0], number(0))
    if name in OPERATIONS and None not in values:
        return _folded(name, operands)
    depth = 1 + max(each.depth for each in operands)
    term = Term(name, operands, None, depth, 1 + sum(each.size for each in operands))
    if term.depth > MAX_DEPTH or term.size > MAX_SIZE:
        raise InputError(
            f"with its parameters written out, the expression passes the limit of {MAX_DEPTH} "
            f"levels or {MAX_SIZE} terms"
        )
    for key, argument in term.arguments.items() if name in BUILT_INS else ():
        low, high, requirement = ARGUMENT_RANGES[key]
        if argument.value is not None and not low <= float(argument.value) <= high:
            raise InputError(f"the {key} of <{name}> must be {requirement}; got {argument}")
    return term


def _folded(name: str, operands: Sequence[Term]) -> Term:
    try:
        if (ratio := _rational(name, operands)) is not None:
            value = EXACT.divide(ratio.numerator, ratio.denominator)
            return Term("number", value=number(value).value, exact=ratio)
        values: list[Any] = [each.value for each in operands]
        if name in _JUMPS:
            values = list(map(_BEFORE_A_JUMP.plus, values))
        with decimal.localcontext(EXACT):
            return inexact(OPERATIONS[name][1](_DECIMALS, values))
    except (ArithmeticError, ValueError):
        shown = ", ".join(map(str, operands[:4]))
        raise InputError(f"<{name}> of {shown} is not a finite real number") from None


def _bits(x: "Fraction | Decimal") -> int:
    if not isinstance(x, Decimal):
        return x.numerator.bit_length() + x.denominator.bit_length()
    _, digits, exponent = x.as_tuple()
    return (len(digits) + abs(int(exponent))) * 10 // 3


def _rational(name: str, operands: Sequence[Term]) -> "Fraction | None":
    """The exact result, if the operation keeps numbers rational and these stay of modest size."""
    from fractions import Fraction

    given = [each.exact for each in operands if each.exact is not None]
    if name in _IRRATIONAL or len(given) < len(operands):
        return None
    if sum(map(_bits, given)) > _MOST_EXACT_BITS:
        return None
    x = [Fraction(each) for each in given]
    if name == "pow" and (not x[0] or x[1] % 1 or _bits(x[0]) * abs(x[1]) > _MOST_EXACT_BITS):
        return None
    return Fraction(OPERATIONS[name][1](_FRACTIONS, x))
