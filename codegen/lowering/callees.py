"""Which C function computes which SymPy function, at what cost and with what error.

The errors of the functions in ``native/vector`` are tested on every instruction set. Those of the C
library are assumed, with room above what its makers publish. Below the least normal number, an ulp
is the least subnormal.
"""

from typing import Any

import sympy
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import special
from relsym.codegen.describing.routines import Routine
from relsym.codegen.lowering.graph import Callee
from relsym.codegen.rewriting import forms

SCALAR_COST = 400


def _vector(name: str, cost: int, ulps: float, header: str | None = None) -> Callee:
    return Callee(f"rv_{name}({{}})", cost, True, ulps=ulps, header=header and f"vector/{header}.h")


def _extreme(name: str, after_constant: str) -> Callee:
    return Callee(f"rv_{name}({{}})", 1, True, ulps=0, after_constant=f"rv_{after_constant}({{}})")


def _library(name: str, ulps: float = 4) -> Callee:
    return Callee(f"{name}({{}})", SCALAR_COST, False, ulps=ulps, by_lane=True)


SQRT = _vector("sqrt", 20, 0.5)
POW = _vector("pow", 100, 2)
EXP = _vector("exp", 25, 1.5)
EXPM1 = _vector("expm1", 25, 2)
_ERFC = _vector("erfc", 70, 12, "special")

_LIBRARY_NAMES = "asin acos atan2 sinh cosh asinh acosh atanh"
_FIXED: dict[Any, Callee] = {
    sympy.exp: EXP,
    forms.Exp: EXP,
    expm1: EXPM1,
    special.exprel: _vector("exprel", 40, 4),
    sympy.log: _vector("log", 40, 2),
    log1p: _vector("log1p", 40, 2),
    # For an excess below 1e-13, these two lose three more for each unit of exponent × excess.
    forms.PowerNearOne: _vector("pow_near_one", 120, 4),
    forms.PowerMinusOne: _vector("pow_minus_one", 120, 4),
    forms.Least: _extreme("min", "lesser"),
    forms.Greatest: _extreme("max", "greater"),
    sympy.Abs: _vector("fabs", 1, 0),
    sympy.sign: _vector("sign", 1, 0),
    sympy.floor: _vector("floor", 1, 0),
    sympy.ceiling: _vector("ceil", 1, 0),
    sympy.sin: _vector("sin", 35, 3, "trigonometric"),
    sympy.cos: _vector("cos", 35, 3, "trigonometric"),
    sympy.tan: _vector("tan", 45, 6, "trigonometric"),
    sympy.atan: _vector("atan", 40, 3, "trigonometric"),
    sympy.tanh: _vector("tanh", 40, 4, "trigonometric"),
    sympy.erf: _vector("erf", 90, 3, "special"),
    sympy.erfc: _ERFC,
    forms.NormalTail: _ERFC,
    special.erfcx: _vector("erfcx", 45, 10, "special"),
    special.ndtr: _vector("ndtr", 70, 12, "special"),
    special.log_ndtr: _vector("log_ndtr", 130, 12, "special"),
    special.ndtri: _vector("ndtri", 130, 12, "special"),
    sympy.loggamma: _vector("loggamma", 100, 16, "special"),
    special.gammainc: _vector("gammainc", 500, 64, "special"),
    special.gammaincc: _vector("gammaincc", 500, 64, "special"),
    sympy.gamma: _library("tgamma", 16),
} | {getattr(sympy, name): _library(name) for name in _LIBRARY_NAMES.split()}


def callee(function: Any, count: int) -> Callee | None:
    """How to call a SymPy function class on `count` operands, if it can be called."""
    if function in _FIXED:
        return _FIXED[function]
    name = function.__name__
    if function is forms.ExpDifference:
        call = f"rs_exp_difference({count}, (const double[]){{{{{{}}}}}})"
    elif issubclass(function, special.Borrowed):
        call = f"rs_call_special(&rs_scipy_{name}, {count}, {{}}{', 0.0' * (3 - count)})"
    elif issubclass(function, Routine) and function.vectorises:
        return Callee(f"{name}({{}}, RV_FUSED)", 100, True, function, by_lane=True)
    elif issubclass(function, Routine):
        call = f"{name}({{}})"
    else:
        return None
    return Callee(call, 4 * SCALAR_COST, False, function, by_lane=True)
