"""A square root less something nearly as large, such as the small root of a quadratic."""

from collections.abc import Callable

import sympy
from sympy import Abs, Add, Expr, Mul, S

from relsym.codegen.rewriting.forms import Prefers, Select

MOST_OPERATIONS = 60


def _has_root(term: Expr) -> bool:
    return any(each.is_Pow and each.exp is S.Half for each in Mul.make_args(term))


def by_conjugate(total: Expr, rewrite: Callable[[Expr], Expr]) -> Expr | None:
    """a + r as (a² − r²) / (a − r) where it cancels, if that numerator has terms of one sign."""
    roots = [each for each in total.args if each.free_symbols and _has_root(each)]
    if not 1 <= len(roots) <= 2 or sympy.count_ops(total) > MOST_OPERATIONS:
        return None
    root, rest = roots[0], total - roots[0]
    squares = sympy.Tuple(rest**2, root**2)
    powers = (each.exp for each in squares.atoms(sympy.Pow) if each.base.is_Add)
    if squares.has(sympy.Function) or not all(each in (1, 2) for each in powers):
        return None
    numerator = sympy.expand(squares[0] - squares[1])
    if len({each.as_coeff_Mul()[0].is_negative for each in Add.make_args(numerator)}) > 1:
        return None
    root, rest = rewrite(root), rewrite(rest)
    direct = rest + root
    cancels = Prefers(2 * Abs(direct, evaluate=False), Abs(root, evaluate=False))
    return Select(cancels, numerator / (rest - root), direct)
