"""Inert SymPy functions that say how to compute. SymPy cannot simplify them back."""

from typing import Any

import mpmath
from sympy import Function

from relsym.codegen.describing.routines import Routine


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
