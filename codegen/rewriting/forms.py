"""Inert SymPy functions that say how to compute. SymPy cannot simplify them back."""

from typing import Any

import mpmath
from sympy import AtomicExpr, Basic, Function

from relsym.codegen.describing.routines import Routine


class Opaque(AtomicExpr):
    """A loop or an element of an array, which the rewrites take for a symbol."""

    __slots__ = ("hidden",)
    hidden: Basic
    is_commutative = True
    is_number = False

    def __new__(cls, hidden: Basic) -> "Opaque":
        self = super().__new__(cls)
        self.hidden = hidden
        return self

    def __getnewargs__(self) -> tuple[Basic]:
        return (self.hidden,)

    def _hashable_content(self) -> tuple[Basic]:
        return (self.hidden,)

    @property
    def free_symbols(self) -> set[Basic]:
        return {self}

    def _sympystr(self, printer: Any) -> str:
        return f"({printer._print(self.hidden)})"


class Failure(Function):
    """No value, for the reason at that place."""

    REASONS = ("no branch of a Piecewise applies", "the formula has no real value")
    is_number = False


def no_branch() -> Failure:
    return Failure(0)


def not_real() -> Failure:
    return Failure(1)


class Truncated(Function):
    """A form that differs from what it stands for by less than a double's rounding."""


class Prefers(Function):
    """a < b, between two forms of one value, so that rounding may decide it either way."""


class WellBelow(Function):
    """a < b, where both forms still serve a little way past the threshold."""


class ErrorBound(Function):
    """The bound that the guard has on the argument's error, for testing it."""


class LogAbsGamma(Function):
    """log |Γ(x)|."""


class Exp(Function):
    """exp(x), whose powers stay powers."""


class NormalTail(Function):
    """erfc(x), which SymPy would turn into 2 − erfc(−x) for an argument with a minus sign."""


class Select(Function):
    """(condition, if true, if false)."""


class Less(Function):
    """a < b."""


class LessOrEqual(Function):
    """a ≤ b."""


class Equal(Function):
    """a = b."""


class IsNaN(Function):
    """Whether the argument is NaN."""


class Every(Function):
    """All the conditions hold."""


class Some(Function):
    """One of the conditions holds."""


class Negation(Function):
    """The condition does not hold."""


class Least(Function):
    """Min, which SymPy is slow to construct."""


class Greatest(Function):
    """Max."""


class Polynomial(Function):
    """(x, c₀, c₁, …), in nested form."""


class PowerNearOne(Function):
    """(x, x − 1, y): x to the power y."""


class PowerMinusOne(Function):
    """(x, x − 1, y): x to the power y, less one."""


class ExpDifference(Routine):
    """The divided difference of exp over three or more nodes, which may coincide."""

    MOST_NODES = 12

    @staticmethod
    def reference(*given: Any) -> Any:
        """Newton's table, with the nodes nudged apart and enough digits for what then cancels."""
        bits = mpmath.mp.prec + 20
        with mpmath.workprec((len(given) + 1) * (bits + 20)):
            nodes = [x + mpmath.ldexp(place, -bits) for place, x in enumerate(sorted(given))]
            table = [mpmath.exp(x) for x in nodes]
            for gap in range(1, len(nodes)):
                table = [
                    (table[i + 1] - table[i]) / (nodes[i + gap] - nodes[i])
                    for i in range(len(table) - 1)
                ]
        return +table[0]
