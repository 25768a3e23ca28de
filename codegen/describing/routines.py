"""Functions that kernels call in C: a series or a recurrence that no expression can state."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

import mpmath
import sympy

from relsym.codegen.describing.description import Kernel, require_identifier


class Routine(sympy.Function):
    """A SymPy function whose compiled form is C in a template. Subclass it.

    The template defines ``static double <class name>(double, ...)``. It can call ``rs_exp``,
    ``rs_expm1``, ``rs_log``, ``rs_log1p`` and ``rs_pow`` (with a last argument ``RS_FUSED``), the C
    library, and each kernel in `formulas` as ``<name>_at``. It must end for any input, NaN too.

    Examples
    --------
    ::

        class poisson_tail(Routine):
            template = "standby/poisson_tail.c.j2"

            @staticmethod
            def reference(m, x):
                return mpmath.gammainc(m + 1, 0, x, regularized=True)
    """

    template: ClassVar[str | Path]
    """A name under ``templates/``, or the `Path` of a file elsewhere."""
    context: ClassVar[Mapping[str, Any]] = {}
    formulas: ClassVar[Sequence[Kernel]] = ()
    reference: ClassVar[Callable[..., Any]]
    """Its value for mpmath arguments, at the working precision."""
    vectorises: ClassVar[bool] = False
    """True if the C is branch-free: then it is ``RS_INLINE`` and takes a last ``int fused``."""
    in_blocks: ClassVar[bool] = False
    """True if the C also has the `rs_loop` ``<class name>_in_blocks``, for when only the first
    argument is an array. A kernel that is just this call of its own arguments then runs it."""

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        require_identifier(cls.__name__, "a routine's name")

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        # SymPy's printer would take a routine for its own function of the same name.
        name = type(self).__name__.replace("_", r"\_")
        power = "" if exp is None else f"^{{{exp}}}"
        arguments = ", ".join(map(printer._print, self.args))
        return rf"\operatorname{{{name}}}{power}\left({arguments}\right)"

    def _eval_is_extended_real(self) -> bool:
        return True

    def _eval_evalf(self, prec: int) -> sympy.Expr | None:
        if not all(each.is_number for each in self.args):
            return None
        with mpmath.workprec(prec + 20):
            values = [mpmath.mpf(each._to_mpmath(prec + 20)) for each in self.args]
            return sympy.Expr._from_mpmath(mpmath.mpf(type(self).reference(*values)), prec)
