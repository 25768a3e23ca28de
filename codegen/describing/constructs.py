"""Expressions that SymPy lacks: the value of a recurrence, and the root of an equation."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import sympy
from sympy import Basic, Expr, Symbol, Tuple
from sympy.concrete.expr_with_limits import ExprWithLimits

from relsym.codegen.errors import CodegenError

MOST_UNKNOWNS = 8
MOST_UNROLLED = 1000
Differentiate = Callable[[Expr, Any], Expr]


def _listed(value: Any) -> bool:
    return isinstance(value, list | tuple | Tuple | sympy.MatrixBase)


def _expressions(values: Any, what: str) -> Tuple:
    try:
        listed = [
            sympy.sympify(each, strict=True) for each in (values if _listed(values) else [values])
        ]
    except sympy.SympifyError:
        listed = [None]
    listed = [each.lhs - each.rhs if isinstance(each, sympy.Eq) else each for each in listed]
    if not (listed and all(isinstance(each, Expr) and not each.is_Matrix for each in listed)):
        raise CodegenError(f"{what} must be a SymPy expression, or a list of them; got {values!r}")
    return Tuple(*listed)


def _variables(values: Any, what: str) -> Tuple:
    listed = list(values) if _listed(values) else [values]
    if not all(isinstance(each, Symbol) for each in listed) or len(set(listed)) < len(listed):
        raise CodegenError(f"{what} must be a symbol, or a list of different ones; got {values!r}")
    return Tuple(*listed)


def _fresh(name: str, *used: Basic) -> Symbol:
    """A real symbol that stands nowhere in `used`. Unlike a Dummy it is the same in every run."""
    taken = {each.name for each in Tuple(*used).atoms(Symbol)}
    while name in taken:
        name += "'"
    return Symbol(name, real=True)


class Construct(Expr):
    """An expression that binds `bound_symbols` within its first argument, a tuple of formulas."""

    is_commutative = True
    bound_symbols: list[Symbol]

    @property
    def free_symbols(self) -> set[Basic]:
        inner = self.args[0].free_symbols - set(self.bound_symbols)
        return inner | Tuple(*self.outer_arguments).free_symbols

    @property
    def outer_arguments(self) -> tuple[Basic, ...]:
        raise NotImplementedError

    @property
    def is_number(self) -> bool:
        # SymPy would evaluate a number each time that it wonders about its sign.
        return False

    def has(self, *patterns: Any) -> bool:
        # This is how SymPy asks before it folds a Piecewise outwards, past the bound symbols.
        return patterns != (sympy.Piecewise,) and super().has(*patterns)

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_subs(self, old: Basic, new: Basic) -> Expr:
        return within_scopes(self, [old], [new], lambda part, _: part._subs(old, new))

    def _eval_derivative(self, by: Symbol) -> Expr:
        return self.derivative(by, sympy.diff)

    def derivative(self, by: Any, differentiate: Differentiate) -> Expr:
        raise NotImplementedError

    def _eval_evalf(self, prec: int) -> Expr | None:
        return None if self.free_symbols else self.evaluate(self, prec)

    evaluate: Callable[[Expr, int], Expr]
    """Its value to so many bits. The stage that measures supplies this."""


class Recurrence(Construct):
    """x_count, where x_0 = initial and x_{i+1} = step(x_i, i).

    With lists for `step`, `x` and `initial` the states advance together, and the value is a tuple
    of them. `count` must be a whole number of at least 0.

    Examples
    --------
    >>> from sympy import symbols
    >>> a, b, i = symbols("a b i")
    >>> Recurrence([b, a + b], [a, b], i, [0, 1], 10)[0].doit()
    55
    """

    def __new__(
        cls, step: Any, x: Any, i: Symbol, initial: Any, count: Any, which: Any = None
    ) -> Any:
        steps, starts = _expressions(step, "a step"), _expressions(initial, "an initial value")
        states = _variables(x, "the state of a recurrence")
        if not len(steps) == len(states) == len(starts):
            raise CodegenError("a recurrence needs one step and one initial value for each state")
        if not isinstance(i, Symbol) or i in states:
            raise CodegenError(f"the index of a recurrence must be a symbol of its own; got {i!r}")
        arguments = steps, states, i, starts, _expressions(count, "a count")[0]
        if which is None and _listed(x):
            return Tuple(*(cls(*arguments, place) for place in range(len(states))))
        return Expr.__new__(cls, *arguments, sympy.Integer(which or 0))

    @property
    def bound_symbols(self) -> list[Symbol]:  # type: ignore[override]
        return [*self.args[1], self.args[2]]

    @property
    def outer_arguments(self) -> tuple[Basic, ...]:
        return self.args[3:5]

    def doit(self, **hints: Any) -> Expr:
        steps, states, i, values, count, which = (each.doit(**hints) for each in self.args)
        if not (count.is_Integer and 0 <= count <= MOST_UNROLLED):
            return Recurrence(steps, states, i, values, count, which)
        for k in range(count):
            given = {**dict(zip(states, values, strict=True)), i: sympy.Integer(k)}
            values = [substituted(each, given) for each in steps]
        return values[which].doit(**hints)

    def derivative(self, by: Any, differentiate: Differentiate) -> Expr:
        """The derivatives of the states obey a recurrence beside theirs."""
        steps, states, i, starts, count, which = self.args
        slopes: list[Symbol] = []
        for each in states:
            slopes.append(_fresh(f"{each.name}'", self, by, *slopes))
        moves = [
            (0 if by in self.bound_symbols else differentiate(step, by))
            + sum(differentiate(step, x) * slope for x, slope in zip(states, slopes, strict=True))
            for step in steps
        ]
        first = [differentiate(each, by) for each in starts]
        extended = [*steps, *moves], [*states, *slopes], i, [*starts, *first]
        return Recurrence(*extended, count, len(states) + which)

    def _sympystr(self, printer: Any) -> str:
        steps, states, i, starts, count, which = self.args
        if len(states) == 1:
            return (
                f"Recurrence({printer.stringify([steps[0], states[0], i, starts[0], count], ', ')})"
            )
        parts = [list(steps), list(states), i, list(starts), count]
        return f"Recurrence({', '.join(map(printer._print, parts))})[{which}]"

    def _latex(self, printer: Any) -> str:
        steps, states, i, starts, count, which = self.args

        def at(x: Symbol, index: Any) -> str:
            return f"{{{printer._print(x)}}}_{{{printer._print(index)}}}"

        named = {x: Symbol(at(x, i)) for x in states}
        rows = [
            rf"{at(x, 0)} = {printer._print(start)},\; {at(x, i + 1)} = "
            + printer._print(substituted(step, named))
            for x, start, step in zip(states, starts, steps, strict=True)
        ]
        return _such_that(at(states[which], count), rows)


class Root(Construct):
    """The x between `low` and `high` at which `f` changes sign. Either end may be infinite.

    ``Root([f, g], [x, y], [x0, y0])`` is the tuple that solves a system of up to 8 equations, found
    by Newton's method from that start. An equation may be given as ``Eq``.

    Examples
    --------
    >>> from sympy import cos, symbols
    >>> x = symbols("x")
    >>> Root(cos(x) - x, x, 0, 1).evalf(20)
    0.73908513321516064166
    """

    def __new__(
        cls, f: Any, x: Any, low: Any = None, high: Any = None, *, start: Any = None
    ) -> Any:
        equations, unknowns = _expressions(f, "an equation"), _variables(x, "an unknown")
        if not len(equations) == len(unknowns) <= MOST_UNKNOWNS:
            raise CodegenError(
                f"a root needs one equation for each unknown, and {MOST_UNKNOWNS} at most; "
                f"got {len(equations)} for {len(unknowns)}"
            )
        if absent := set(unknowns) - equations.free_symbols:
            raise CodegenError(f"no equation of a root holds {', '.join(sorted(map(str, absent)))}")
        if start is None and not _listed(low):
            if low is None or high is None or len(unknowns) > 1:
                raise CodegenError(
                    "a root needs the two ends of a bracket, or a list to start from"
                )
            ends = (_expressions(each, "an end of a bracket")[0] for each in (low, high))
            return Expr.__new__(cls, equations, unknowns, *ends)
        starts = _expressions(low if start is None else start, "a start")
        if len(starts) != len(unknowns):
            raise CodegenError("a system of equations needs one start for each unknown")
        # In a system, the last argument says which unknown is meant.
        if high is None and _listed(x):
            return Tuple(*(cls(equations, unknowns, starts, place) for place in range(len(starts))))
        return Expr.__new__(cls, equations, unknowns, starts, sympy.Integer(high or 0))

    @property
    def is_system(self) -> bool:
        return isinstance(self.args[2], Tuple)

    @property
    def bound_symbols(self) -> list[Symbol]:  # type: ignore[override]
        return list(self.args[1])

    @property
    def outer_arguments(self) -> tuple[Basic, ...]:
        return self.args[2:]

    def derivative(self, by: Any, differentiate: Differentiate) -> Expr:
        """By the implicit function theorem."""
        equations, unknowns, starts, which = self.args
        if by in unknowns:
            return sympy.S.Zero
        if not self.is_system:
            (f,), (x,) = equations, unknowns
            return substituted(-differentiate(f, by) / differentiate(f, x), {x: self})
        solution = dict(zip(unknowns, Root(equations, unknowns, starts), strict=True))
        slopes: list[Symbol] = []
        for each in unknowns:
            slopes.append(_fresh(f"{each.name}'", self, by, *slopes))
        linear = [
            differentiate(f, by)
            + sum(differentiate(f, x) * slope for x, slope in zip(unknowns, slopes, strict=True))
            for f in equations
        ]
        return Root(
            [substituted(each, solution) for each in linear], slopes, [0] * len(slopes), which
        )

    def _sympystr(self, printer: Any) -> str:
        equations, unknowns, low, high = self.args
        if not self.is_system:
            return f"Root({printer.stringify([equations[0], unknowns[0], low, high], ', ')})"
        parts = ", ".join(printer._print(list(each)) for each in (equations, unknowns, low))
        return f"Root({parts})[{high}]"

    def _latex(self, printer: Any) -> str:
        equations, unknowns, low, high = self.args
        rows = [f"{printer._print(each)} = 0" for each in equations]
        if self.is_system:
            return _such_that(printer._print(unknowns[high]), rows)
        x, low, high = map(printer._print, (unknowns[0], low, high))
        return _such_that(rf"{x} \in \left[{low}, {high}\right]", rows)


def _such_that(value: str, rows: Sequence[str]) -> str:
    stacked = r"\begin{matrix}" + r" \\ ".join(rows) + r"\end{matrix}" if rows[1:] else rows[0]
    return rf"\left({value} : {stacked}\right)"


class Along(Construct):
    """An output that is an array: `element` for each `index` from 0 to `size` − 1."""

    def __new__(cls, element: Any, index: Symbol, size: Expr) -> Any:
        return Expr.__new__(cls, _expressions(element, "an element"), index, size)

    @property
    def bound_symbols(self) -> list[Symbol]:  # type: ignore[override]
        return [self.args[1]]

    @property
    def outer_arguments(self) -> tuple[Basic, ...]:
        return self.args[2:]

    def _sympystr(self, printer: Any) -> str:
        element, index, size = map(printer._print, (self.args[0][0], *self.args[1:]))
        return f"[{element} for {index} in range({size})]"

    def _latex(self, printer: Any) -> str:
        element, index, size = map(printer._print, (self.args[0][0], *self.args[1:]))
        return rf"\left({element}\right)_{{0 \le {index} < {size}}}"


def one_limit(node: ExprWithLimits) -> tuple[Expr, Symbol, Expr, Expr]:
    """The body, variable and ends of the outermost limit of a sum, product or integral."""
    *inner, outer = node.limits
    if len(outer) != 3:
        raise CodegenError(f"{type(node).__name__} over {outer[0]} needs both of its limits")
    body = node.func(node.function, *inner) if inner else node.function
    return (body, *outer)


def binds(node: Basic) -> bool:
    return isinstance(node, Construct | ExprWithLimits)


def within_scopes(
    node: Any, old: Iterable[Basic], new: Iterable[Basic], change: Callable[[Any, set[Basic]], Any]
) -> Expr:
    """`node` with `change(part, bound)` for each part, where no variable is captured or lost."""
    bound = node.bound_symbols if isinstance(node, Construct) else [node.limits[-1][0]]
    incoming = Tuple(*new)
    shadowed = all(each.free_symbols & set(bound) for each in old)
    if not shadowed and (clashes := set(bound) & incoming.free_symbols):
        renamed = {
            each: Symbol(_fresh(each.name, node, incoming).name, **each.assumptions0)
            for each in clashes
        }
    else:
        renamed = {}
    hidden = set(bound) - set(renamed)

    def inside(part: Basic) -> Basic:
        return part if shadowed else change(substituted(part, renamed), hidden)

    if isinstance(node, ExprWithLimits):
        body, variable, low, high = one_limit(node)
        limit = renamed.get(variable, variable), change(low, set()), change(high, set())
        return node.func(inside(body), limit)
    variables = node.args[1 : 3 if isinstance(node, Recurrence) else 2]
    outer = [change(each, set()) for each in node.args[1 + len(variables) :]]
    return node.func(inside(node.args[0]), *(each.xreplace(renamed) for each in variables), *outer)


def substituted(expression: Any, values: Mapping[Any, Any]) -> Any:
    """As ``xreplace``, but a bound variable stays what it is."""
    done: dict[Basic, Any] = dict(values)

    def inner(part: Basic, bound: set[Basic]) -> Any:
        kept = {old: new for old, new in values.items() if not old.free_symbols & bound}
        return visit(part) if len(kept) == len(values) else substituted(part, kept)

    def visit(node: Basic) -> Any:
        if node not in done:
            if binds(node):
                present = {old: new for old, new in values.items() if node.has(old)}
                done[node] = (
                    within_scopes(node, present, present.values(), inner) if present else node
                )
            else:
                arguments = tuple(map(visit, node.args))
                done[node] = node if arguments == node.args else node.func(*arguments)
        return done[node]

    return visit(expression) if values else expression


def without_floats(expression: Any) -> Any:
    """Each float as the fraction that it is, since SymPy's arithmetic on floats rounds."""
    powers = (each for each in expression.atoms(sympy.Pow) if each.exp.is_Float)
    # As a fraction, such an exponent would be a polynomial's degree to SymPy.
    kept = {each.exp for each in powers if sympy.Rational(each.exp).q > 1024}
    return expression.xreplace({x: sympy.Rational(x) for x in expression.atoms(sympy.Float) - kept})


def free_names(expression: Basic) -> set[Basic]:
    """The symbols and arrays on which it depends. Shared parts are looked at once."""
    found: set[Basic] = set()
    waiting, seen = [expression], set()
    while waiting:
        node = waiting.pop()
        if node in seen:
            continue
        seen.add(node)
        if isinstance(node, Symbol | sympy.IndexedBase):
            found.add(node)
        elif isinstance(node, sympy.Idx):
            raise CodegenError(f"the index {node} must be a plain symbol, not an Idx")
        elif isinstance(node, Construct):
            found |= free_names(node.args[0]) - set(node.bound_symbols)
            waiting += node.outer_arguments
        elif isinstance(node, ExprWithLimits):
            body, variable, *ends = one_limit(node)
            found |= free_names(body) - {variable}
            waiting += ends
        else:
            waiting += node.args
    return found
