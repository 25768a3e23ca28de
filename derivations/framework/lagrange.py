"""The conditions for an extreme of an objective under equality constraints."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import sympy
from sympy import Expr, Indexed, Symbol

from relsym.codegen import Root
from relsym.codegen.describing.constructs import free_names, substituted
from relsym.codegen.describing.gradients import partials


def _listed(given: Any) -> list[Any]:
    return list(given) if isinstance(given, list | tuple | sympy.Tuple) else [given]


def _slope(lagrangian: Expr, variable: Any) -> Expr:
    """By x[i], this is the condition for any one element that the sums run over."""
    if not isinstance(variable, Indexed):
        return partials(lagrangian, [variable])[0]
    other = sympy.Dummy("j", integer=True)
    slope = partials(lagrangian, [variable.base[other]])[0]
    in_range = {
        each: each.args[0][0]
        for each in slope.atoms(sympy.Piecewise)
        if each.args[1:] == ((0, True),) and other in each.args[0][1].free_symbols
        if not each.args[0][1].has(Indexed, sympy.Eq)
    }
    return substituted(slope.xreplace(in_range), {other: variable.indices[0]})


@dataclass(frozen=True)
class Solution:
    """A stationary point: ``point[x]`` is one unknown, and ``point(f)`` any formula there."""

    values: Mapping[Any, Expr]

    def __getitem__(self, unknown: Any) -> Expr:
        return self(unknown)

    def __call__(self, formula: Expr) -> Expr:
        arrays = {each.base: each for each in self.values if isinstance(each, Indexed)}
        elements = {}
        for each in formula.atoms(Indexed):
            if each.base in arrays:
                index = arrays[each.base].indices[0]
                elements[each] = substituted(
                    self.values[arrays[each.base]], {index: each.indices[0]}
                )
        plain = {x: value for x, value in self.values.items() if not isinstance(x, Indexed)}
        # An element is replaced under the sum that binds its index.
        return substituted(formula, plain).xreplace(elements)


@dataclass(frozen=True)
class Conditions:
    """What `lagrange` gives. Each of `stationary` and `constraints` is zero at a solution."""

    objective: Expr
    variables: tuple[Any, ...]
    multipliers: tuple[Symbol, ...]
    constraints: tuple[Expr, ...]
    lagrangian: Expr
    stationary: Mapping[Any, Expr]

    @property
    def equations(self) -> list[sympy.Eq]:
        zeros = (*self.stationary.values(), *self.constraints)
        return [sympy.Eq(each, 0, evaluate=False) for each in zeros]

    def from_start(self, start: Mapping[Symbol, Any]) -> Solution:
        """What Newton's method finds from `start`. A multiplier starts at 1 by default."""
        unknowns = [*self.variables, *self.multipliers]
        if any(isinstance(each, Indexed) for each in unknowns):
            raise ValueError("a system has a fixed size; for an array of variables, use between")
        if missing := [str(each) for each in self.variables if each not in start]:
            raise ValueError(f"the start needs a value for {', '.join(missing)}")
        zeros = [*self.stationary.values(), *self.constraints]
        found = Root(zeros, unknowns, [start.get(each, 1) for each in unknowns])
        return Solution(dict(zip(unknowns, found, strict=True)))

    def along_multiplier(self, within: tuple[Any, Any] | None = None) -> Solution:
        """The variables in terms of the multipliers.

        SymPy solves for them. If each condition holds only its own variable, `within` makes each a
        `Root` in that bracket.
        """
        names = {
            each: Symbol(f"{each.base}_{each.indices[0]}", **each.base.assumptions0)
            for each in self.variables
            if isinstance(each, Indexed)
        }
        unknowns = [names.get(each, each) for each in self.variables]
        zeros = [substituted(each, names) for each in self.stationary.values()]
        if any(each.base in free_names(zero) for each in names for zero in zeros):
            raise ValueError("an element's condition holds the other elements; take logarithms")
        if within is not None:
            if any(
                free_names(f) & set(unknowns) != {x} for f, x in zip(zeros, unknowns, strict=True)
            ):
                raise ValueError("with within, each condition must hold its own variable alone")
            values = [Root(f, x, *within) for f, x in zip(zeros, unknowns, strict=True)]
        else:
            found = sympy.solve(zeros, unknowns, dict=True)
            if len(found) != 1 or set(found[0]) != set(unknowns):
                raise ValueError(
                    f"SymPy finds {len(found)} solutions of the conditions, not one; give the "
                    "variables assumptions, give a bracket as within, or use from_start"
                )
            values = [found[0][each] for each in unknowns]
        return Solution(dict(zip(self.variables, values, strict=True)))

    def between(self, low: Any, high: Any, within: tuple[Any, Any] | None = None) -> Solution:
        """The solution whose one multiplier lies in this bracket. `within` is as above."""
        if len(self.multipliers) != 1:
            raise ValueError("a bracket is for one constraint; for several, use from_start")
        (multiplier,), along = self.multipliers, self.along_multiplier(within)
        root = {multiplier: Root(along(self.constraints[0]), multiplier, low, high)}
        return Solution({x: substituted(value, root) for x, value in along.values.items()} | root)


def lagrange(
    objective: Expr, constraints: Any, variables: Any, multipliers: Sequence[Symbol] | Symbol = ()
) -> Conditions:
    """The conditions under which `objective` is stationary while the constraints hold.

    Parameters
    ----------
    constraints
        One or a list: an ``Eq``, or an expression that is to be zero.
    variables
        One or a list: symbols, or an element such as ``x[i]`` of an array that sums run over.
    multipliers
        Their symbols, by default ``mu``. The Lagrangian is the objective less their multiples of
        the constraints.

    Examples
    --------
    >>> from sympy import Eq, symbols
    >>> x, y, c = symbols("x y c", positive=True)
    >>> lagrange(x * y, Eq(x + y, c), [x, y]).stationary
    {x: -mu + y, y: -mu + x}
    """
    zeros = [x.lhs - x.rhs if isinstance(x, sympy.Eq) else x for x in _listed(constraints)]
    if not zeros or not all(isinstance(each, Expr) for each in zeros):
        raise ValueError("each constraint must be an Eq, or an expression that is to be zero")
    unknowns = _listed(variables)
    if not unknowns or not all(isinstance(each, Symbol | Indexed) for each in unknowns):
        raise ValueError("each variable must be a symbol, or an element such as x[i]")
    default = [Symbol(f"mu{k + 1}" if zeros[1:] else "mu", real=True) for k in range(len(zeros))]
    weights = _listed(multipliers) or default
    taken = {str(each) for each in free_names(sympy.Tuple(objective, *zeros))}
    if len(weights) != len(zeros) or taken & set(map(str, weights)):
        raise ValueError("give each constraint a multiplier whose name the formulas do not use")
    lagrangian = objective - sum(w * zero for w, zero in zip(weights, zeros, strict=True))
    stationary = {each: _slope(lagrangian, each) for each in unknowns}
    return Conditions(
        objective, tuple(unknowns), tuple(weights), tuple(zeros), lagrangian, stationary
    )
