"""Inert SymPy functions that say how to compute. SymPy cannot simplify them back."""

from sympy import Function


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


class ExpDifference(Function):
    """The divided difference of exp over three or more nodes, which may coincide."""

    MOST_NODES = 12
