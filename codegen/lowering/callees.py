"""Which C function computes which SymPy function."""

from typing import Any

import sympy
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import special
from relsym.codegen.describing.routines import Routine
from relsym.codegen.lowering.graph import Callee
from relsym.codegen.rewriting import forms

SCALAR_COST = 400


def _inline(name: str, cost: int) -> Callee:
    wide = f"rv_{name.removeprefix('rs_')}({{}})"
    return Callee(f"{name}({{}}, fused)", cost, True, wide=wide, gains_when_wide=True)


def _instruction(name: str, cost: int = 1) -> Callee:
    return Callee(f"{name}({{}})", cost, True, wide=f"rv_{name.removeprefix('rs_')}({{}})")


def _library(name: str) -> Callee:
    return Callee(f"{name}({{}})", SCALAR_COST, vectorises=False)


SQRT = _instruction("sqrt", 20)
POW = _inline("rs_pow", 100)

_LIBRARY_NAMES = "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh erf erfc"
_FIXED: dict[Any, Callee] = {
    sympy.exp: _inline("rs_exp", 25),
    forms.Exp: _inline("rs_exp", 25),
    expm1: _inline("rs_expm1", 25),
    special.exprel: _inline("rs_exprel", 40),
    sympy.log: _inline("rs_log", 40),
    log1p: _inline("rs_log1p", 40),
    forms.PowerNearOne: _inline("rs_pow_near_one", 120),
    forms.PowerMinusOne: _inline("rs_pow_minus_one", 120),
    forms.Least: _instruction("rs_min"),
    forms.Greatest: _instruction("rs_max"),
    sympy.Abs: _instruction("fabs"),
    sympy.sign: _instruction("rs_sign"),
    sympy.floor: _instruction("floor"),
    sympy.ceiling: _instruction("ceil"),
    forms.NormalTail: _library("erfc"),
    sympy.gamma: _library("tgamma"),
    sympy.loggamma: _library("lgamma"),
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
        return Callee(f"{name}({{}}, fused)", 100, True, function)
    elif issubclass(function, Routine):
        call = f"{name}({{}})"
    else:
        return None
    return Callee(call, 4 * SCALAR_COST, False, function)
