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

_LIBRARY_NAMES = "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh erf"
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
    sympy.erfc: _library("erfc", 16),
    forms.NormalTail: _library("erfc", 16),
    sympy.gamma: _library("tgamma", 16),
    sympy.loggamma: _library("lgamma", 16),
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
