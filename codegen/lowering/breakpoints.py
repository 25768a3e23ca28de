"""Where an integrand may peak, bend or be singular, read from its formula.

An integral is split at those points, and the rule's nodes crowd towards them at every scale.
"""

from dataclasses import dataclass, field

import sympy
from sympy import Basic, Expr, S, Symbol
from sympy.codegen.cfunctions import expm1, log1p
from sympy.core.relational import Relational

from relsym.codegen.describing.constructs import binds, free_names

MOST_BREAKPOINTS = 12
_KINKS = (sympy.Heaviside, sympy.Abs, sympy.sign)


def _linear(expression: Expr, u: Symbol) -> tuple[Expr, Expr] | None:
    """The slope and the zero of a sum that is linear in u."""
    rest, moving = expression.as_independent(u, as_Add=True)
    parts = [each.as_independent(u, as_Add=False) for each in sympy.Add.make_args(moving)]
    if not all(x == u for _, x in parts):
        return None
    slope = sympy.Add(*(weight for weight, _ in parts))
    return slope, -rest / slope


def _solved(expression: Expr, value: Expr, u: Symbol) -> Expr | None:
    """The u at which the expression takes a value, if u stands once in it and can be undone."""
    if expression == u:
        return value
    moving = [each for each in expression.args if u in free_names(each)]
    if len(moving) != 1:
        return None
    (inner,) = moving
    others = [each for each in expression.args if each is not inner]
    if expression.is_Add:
        value -= sympy.Add(*others)
    elif expression.is_Mul:
        value /= sympy.Mul(*others)
    elif expression.is_Pow:
        raised = inner is expression.base
        value = value ** (1 / expression.exp) if raised else sympy.log(value) / sympy.log(others[0])
    else:
        undo = {sympy.exp: sympy.log, sympy.log: sympy.exp, expm1: log1p, log1p: expm1}
        if expression.func not in undo:
            return None
        value = undo[expression.func](value)
    return _solved(inner, value, u)


@dataclass
class Breakpoints:
    """`integrand` has a symbol of `gaps` for each u − point, which is known without rounding."""

    u: Symbol
    integrand: Expr = S.Zero
    gaps: dict[Expr, Symbol] = field(default_factory=dict)
    points: list[Expr] = field(default_factory=list)
    complete: bool = True
    """Whether every switch from one formula to another is among the points."""

    @classmethod
    def of(cls, integrand: Expr, u: Symbol) -> "Breakpoints":
        found = cls(u)
        found.integrand = found._visit(integrand, {}, inside=False)
        return found

    def _note(self, point: Expr | None) -> bool:
        if point is None:
            return False
        unreal = point.has(sympy.I, sympy.zoo, sympy.nan, sympy.oo, -sympy.oo)
        unreal = unreal or (point.is_number and not point.is_extended_real)
        if not unreal and point not in self.points:
            self.points.append(point)
        return True

    def _note_zero(self, expression: Expr) -> bool:
        if self.u not in free_names(expression):
            return True
        line = _linear(expression, self.u)
        if line:
            return self._note(line[1])
        for square in (x for x in expression.atoms(sympy.Pow) if x.exp.is_even and x.has(self.u)):
            # Undoing an even power finds one root of two.
            mirrored = expression.xreplace(
                {square: sympy.Pow(-square.base, square.exp, evaluate=False)}
            )
            self._note(_solved(mirrored, S.Zero, self.u))
        return self._note(_solved(expression, S.Zero, self.u))

    def _visit(self, node: Basic, done: dict[Basic, Basic], inside: bool) -> Basic:
        """`inside` says whether a function or a power is applied to the node."""
        if self.u not in free_names(node) or binds(node) or node.is_Atom:
            return node
        if node not in done:
            changed = self._convert(node, done, inside)
            if not inside and node.is_Add:
                return changed
            done[node] = changed
        return done[node]

    def _convert(self, node: Basic, done: dict[Basic, Basic], inside: bool) -> Basic:
        u = self.u
        if isinstance(node, Relational):
            if len(kinks := [each for each in node.atoms(sympy.Abs) if each.has(u)]) == 1:
                inner = kinks[0].args[0]
                above, below = (node.xreplace({kinks[0]: side}) for side in (inner, -inner))
                return self._visit(((inner >= 0) & above) | ((inner < 0) & below), done, inside)
            self.complete &= self._note_zero(node.lhs - node.rhs)
            return node.func(self._visit(node.lhs - node.rhs, done, True), 0)
        if isinstance(node, sympy.exp):
            # A Weibull density peaks where its exponent is −1.
            power = node.args[0].as_independent(u, as_Add=False)[1]
            if power.is_Pow and u not in free_names(power.exp):
                self._note(_solved(node.args[0], S.NegativeOne, u))
        elif isinstance(node, sympy.log) and node.args[0] != u:
            # A lognormal one peaks where its logarithm is zero.
            self._note(_solved(node, S.Zero, u))
        if isinstance(node, sympy.Max | sympy.Min):
            for place, each in enumerate(node.args):
                for other in node.args[:place]:
                    self.complete &= self._note_zero(each - other)
        elif isinstance(node, _KINKS):
            self.complete &= self._note_zero(node.args[0])
        elif isinstance(node, sympy.floor | sympy.ceiling | sympy.Mod):
            self.complete = False
        elif isinstance(node, sympy.log) or (node.is_Pow and node.exp.is_negative):
            if node.args[0] == u:
                self._note(S.Zero)
        elif node.is_Add and inside:
            if (line := _linear(node, u)) and self._note(line[1]):
                name = Symbol(f"∂{u.name}{len(self.gaps)}", real=True)
                return line[0] * self.gaps.setdefault(line[1], name)
            if node.is_polynomial(u) and sympy.degree(node, u) == 2:
                a, b, _ = sympy.Poly(node, u).all_coeffs()
                factors = sympy.Mul.make_args(sympy.factor(node))
                if all(not each.is_Add or not each.has(u) or _linear(each, u) for each in factors):
                    return sympy.Mul(*(self._visit(each, done, True) for each in factors))
                self._note(-b / (2 * a))
            self._note_zero(node)
        deeper = inside or not (node.is_Add or node.is_Mul)
        arguments = tuple(self._visit(each, done, deeper) for each in node.args)
        return node if arguments == node.args else node.func(*arguments)
