"""The rate of a transition: plain arithmetic on numbers and names, parsed and never executed."""

import math
import operator
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from numbers import Rational
from typing import Any, NamedTuple, NoReturn

from relsym.models.errors import InputError

TIME = "t"
MAX_LENGTH = 2000
MAX_NESTING = 50
MAX_DEGREE = 1000
_EXACT_BITS = 4096

_TOKEN = re.compile(
    r"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      | (?P<name>[^\W\d]\w*)
      | (?P<quoted>"[^"]+"|'[^']+')
      | (?P<sign>\*\*|[-+*/^()−×·])
      | (?P<other>\S)
    )""",
    re.VERBOSE,
)
# Most rates of a large chain; so few digits survive as a double.
_MULTIPLE = re.compile(r"([0-9]{1,9}(?:\.[0-9]{1,6})?) ?\* ?([^\W\d]\w{1,99}|[^\W\dt])")
_HYPHENATED = re.compile(r"[\w.-]+")
_SPELLINGS = {"**": "^", "−": "-", "×": "*", "·": "*"}
_OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}

_UFUNCS: dict[Any, str] = {
    operator.add: "add",
    operator.sub: "subtract",
    operator.mul: "multiply",
    operator.truediv: "divide",
    operator.pow: "power",
}

Step = Fraction | float | str | Callable[[Any, Any], Any]


class Rate(NamedTuple):
    """A rate as it was written, and as numbers, names and operations in postfix order."""

    text: str
    steps: tuple[Step, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each for each in self.steps if isinstance(each, str)))

    @property
    def as_multiple(self) -> tuple[Fraction | float, str | None] | None:
        """(factor, name) if the rate is no more than that; the name of a constant is None."""
        match self.steps:
            case (float() | Fraction() as factor, str(name), operator.mul):
                return factor, name
            case (str(name),):
                return 1.0, name
            case (float() | Fraction() as factor,):
                return factor, None
        return None

    def evaluate(
        self,
        values: Mapping[str, Any],
        number: Callable[[Any], Any],
        power: Callable[[Any, Any], Any] = operator.pow,
    ) -> Any:
        """The rate in any arithmetic: `values` holds the names', and `number` makes constants."""
        stack: list[Any] = []
        for step in self.steps:
            if isinstance(step, str):
                stack.append(values[step])
            elif callable(step):
                right = stack.pop()
                stack[-1] = (power if step is operator.pow else step)(stack[-1], right)
            else:
                stack.append(number(step))
        return stack[0]

    def postfix(self, parameters: Sequence[str]) -> list[Any]:
        """The steps as plain data: a number, a parameter's place in a list, or a ufunc's name."""

        def plain(step: Step) -> Any:
            if isinstance(step, str):
                return [parameters.index(step)]
            return _UFUNCS[step] if callable(step) else float(step)

        return list(map(plain, self.steps))

    def complaint(self, value: object, values: Mapping[str, Any]) -> str:
        """Why the rate is refused, when these `values` of its names make it `value`."""
        point = ", ".join(f"{name} = {values[name]!r}" for name in self.names)
        return f"the rate {self.text!r} must be non-negative and finite; got {value!r} for {point}"

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Rate {self.text}>"


@dataclass(slots=True)
class _Part:
    steps: list[Step]
    degree: Any = 1
    """How many times a name or number is multiplied in, which bounds the symbolic work."""

    @property
    def constant(self) -> Fraction | None:
        only = self.steps[0]
        return only if len(self.steps) == 1 and type(only) is Fraction else None


class _Parser:
    def __init__(self, text: str, declared: Collection[str]) -> None:
        self.text = text
        self.tokens = self.scan(declared)[::-1]

    def refuse(self, reason: str) -> NoReturn:
        shown = self.text if len(self.text) <= 80 else self.text[:80] + "…"
        raise InputError(f"the rate {shown!r} is not plain arithmetic: {reason}")

    def scan(self, declared: Collection[str]) -> list[tuple[str, str]]:
        if len(self.text) > MAX_LENGTH:
            self.refuse(f"it is longer than {MAX_LENGTH} characters")
        tokens, position = [], 0
        while found := _TOKEN.match(self.text, position):
            kind = str(found.lastgroup)
            word, position = found[kind], found.end()
            if kind == "other":
                self.refuse(f"{word!r} is none of + - * / ^ ( ), a number or a name")
            if kind == "quoted":
                kind, word = "name", word[1:-1]
            elif kind == "name" and declared:
                whole = _HYPHENATED.match(self.text, found.start(kind))
                if whole and whole[0] in declared:
                    word, position = whole[0], whole.end()
            tokens.append((kind, _SPELLINGS.get(word, word) if kind == "sign" else word))
        return [*tokens, ("end", "")]

    def take(self, signs: str) -> str:
        kind, word = self.tokens[-1]
        return self.tokens.pop()[1] if kind == "sign" and word in signs else ""

    def whole(self) -> _Part:
        part = self.sum(0)
        if self.tokens[-1] == ("sign", ")"):
            self.refuse("a ')' has no '('")
        if self.tokens[-1][0] != "end":
            self.refuse(f"an operator such as * is missing before {self.tokens[-1][1]!r}")
        return part

    def sum(self, depth: int) -> _Part:
        part = self.product(depth)
        while sign := self.take("+-"):
            part = self.combine(part, sign, self.product(depth))
        return part

    def product(self, depth: int) -> _Part:
        part = self.power(depth)
        while sign := self.take("*/"):
            part = self.combine(part, sign, self.power(depth))
        return part

    def power(self, depth: int) -> _Part:
        if depth > MAX_NESTING:
            self.refuse(f"it is nested deeper than {MAX_NESTING}")
        if sign := self.take("+-"):
            return self.combine(_Part([Fraction(0)]), sign, self.power(depth + 1))
        base = self.atom(depth)
        return self.combine(base, "^", self.power(depth + 1)) if self.take("^") else base

    def atom(self, depth: int) -> _Part:
        if self.take("("):
            part = self.sum(depth + 1)
            if not self.take(")"):
                self.refuse("a '(' has no ')', or an operator is missing")
            return part
        kind, word = self.tokens.pop()
        if kind == "number":
            return _Part([self.number(word)])
        if kind != "name":
            self.refuse(f"a number or a name is missing {f'before {word!r}' if word else 'in it'}")
        if self.take("("):
            self.refuse(f"{word}(…) calls a function, and a rate has only + - * / ^ and brackets")
        if not word.isprintable():
            self.refuse(f"the name {word!r} has a control character")
        if word == TIME:
            raise InputError(
                f"the rate {self.text[:80]!r} uses {TIME!r}, which stands for time; rates are "
                "constant in time, so give the parameter another name"
            )
        return _Part([word])

    def number(self, word: str) -> Fraction:
        rounded = float(word)
        if math.isinf(rounded) or (not rounded and word.lower().partition("e")[0].strip("0.")):
            self.refuse(f"{word} is outside the range of a double")
        if word.isdigit():
            return Fraction(int(word))
        return Fraction(word) if rounded else Fraction(0)

    def combine(self, left: _Part, sign: str, right: _Part) -> _Part:
        one, other = left.constant, right.constant
        if sign == "/" and other == 0:
            self.refuse("it divides by zero")
        if sign == "^":
            degree = left.degree * (1 if other is None else max(1, min(abs(other), MAX_DEGREE + 1)))
        else:
            degree = max(left.degree, right.degree) if sign in "+-" else left.degree + right.degree
        if degree > MAX_DEGREE:
            self.refuse(f"its powers and products exceed the degree {MAX_DEGREE}")
        if one is not None and other is not None:
            return _Part([self.fold(one, sign, other)])
        left.steps += [*right.steps, _OPERATIONS[sign]]
        return _Part(left.steps, degree)

    def fold(self, one: Fraction, sign: str, other: Fraction) -> Fraction:
        """Constants combine exactly, so that 1 - 0.999999999 keeps its digits."""
        try:
            value = _OPERATIONS[sign](one, other)
            rounded = float(value)
        except (ArithmeticError, TypeError):
            self.refuse("a part of it is not a finite real number")
        exact = isinstance(value, Fraction) and value.denominator.bit_length() <= _EXACT_BITS
        return value if exact else Fraction(repr(rounded))


def parse_rate(rate: object, declared: Collection[str] = ()) -> Rate:
    """A rate from a number or from text. A `declared` name may hold hyphens without quotes."""
    if isinstance(rate, str):
        if found := _MULTIPLE.fullmatch(rate):
            return Rate(rate, (float(found[1]), found[2], operator.mul))
        parsed = Rate(rate.strip(), tuple(_Parser(rate, declared).whole().steps))
    elif isinstance(rate, Rate):
        return rate
    elif hasattr(rate, "free_symbols"):
        return parse_rate(str(rate), declared)
    else:
        parsed = _constant(rate)
    only = parsed.steps[0]
    if len(parsed.steps) == 1 and isinstance(only, float | Fraction) and not 0 <= only < math.inf:
        raise InputError(f"a rate must be non-negative and finite; got {parsed.text}")
    return parsed


def _constant(rate: Any) -> Rate:
    try:
        kind = getattr(getattr(rate, "dtype", None), "kind", "f")
        if isinstance(rate, bool | bytes) or kind in "bc" or getattr(rate, "shape", None):
            raise TypeError
        rounded = float(rate)
    except (TypeError, ValueError, OverflowError):
        raise InputError(
            f"a rate must be a number or arithmetic such as '2*lambda'; got {repr(rate)[:60]}"
        ) from None
    # Rates of one text count as equal, so a float32 must not pass for the double that it prints as.
    text = str(rate) if isinstance(rate, Rational) else repr(rounded)
    return Rate(text, (rate if isinstance(rate, Fraction) else rounded,))
