"""Random formulas with cancellation planted in them: the results, and the guard's own bounds."""

import math
import random
from unittest import mock

import mpmath as mp
import numpy as np
import pytest
import sympy
from sympy import Abs, Max, Piecewise, Rational, atan, cos, erf, erfc, exp, log, sin, sqrt, tanh

from relsym.codegen import CodegenError, Kernel
from relsym.codegen.measuring import reference
from relsym.codegen.measuring.accuracy import relative_error
from relsym.codegen.rewriting.forms import ErrorBound

x, y, z = SYMBOLS = sympy.symbols("x y z", real=True)
UNARY = [
    lambda a: exp(-Abs(a)),
    lambda a: exp(tanh(a) * 40),
    lambda a: log(Abs(a)),
    lambda a: log(1 + a**2),
    lambda a: sqrt(Abs(a)),
    lambda a: Abs(a) ** Rational(7, 3),
    lambda a: 1 / a,
    lambda a: a**3,
    lambda a: sin(atan(a) * 9),
    lambda a: cos(tanh(a)),
    lambda a: erfc(atan(a) * 15),
    erf,
    atan,
]
BINARY = [
    lambda a, b: a + b,
    lambda a, b: a - b,
    lambda a, b: a * b,
    lambda a, b: a / b,
    lambda a, b: Max(a, b, evaluate=False),
    lambda a, b: Abs(a) ** tanh(b),
    lambda a, b: Piecewise((a, a < b), (2 * b, True)),
]


def tree(source, depth):
    if depth == 0:
        return source.choice([x, y, z, x, y, z, Rational(1, 3), sympy.S(2)])
    first, choice = tree(source, depth - 1), source.random()
    if choice < 0.3:
        return source.choice(UNARY)(first)
    second = tree(source, source.randrange(depth))
    if choice < 0.7:
        return source.choice(BINARY)(first, second)
    f = source.choice(UNARY)
    planted = [
        f(first + second) - f(first),
        sympy.expand((first - second) ** 3, deep=False),
        f(first * (1 + second**2)) / f(first) - 1,
    ]
    return source.choice(planted)


def has_a_constant_past_doubles(formula):
    parts = (each for each in sympy.preorder_traversal(formula) if isinstance(each, sympy.Expr))
    return any(not 1e-300 < abs(each.n()) < 1e300 for each in parts if each.is_number and each != 0)


def formulas(source, count):
    while count:
        formula = tree(source, source.choice([2, 2, 3]))
        unreal = formula.has(sympy.zoo, sympy.nan, sympy.I, sympy.oo)
        refused = unreal or has_a_constant_past_doubles(formula)
        if formula.free_symbols and not refused and sympy.count_ops(formula) < 60:
            count -= 1
            yield formula


def point(source):
    span = source.choice([1, 3, 12, 40, 150])
    values = [source.choice([-1, 1]) * 10 ** source.uniform(-span, span) for _ in SYMBOLS]
    if source.random() < 0.3:
        values[1] = values[0] * (1 + 10 ** source.uniform(-16, -1))
    return values


SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.audit) for seed in range(1, 25))]


@pytest.mark.parametrize("seed", SEEDS)
def test_results_and_bounds_hold(compile_together, seed):
    source = random.Random(seed)
    stated = [
        Kernel(f"f{k}", SYMBOLS, formula, rewrite=k % 3 > 0, varying=SYMBOLS[: 1 + k % 3])
        for k, formula in enumerate(formulas(source, 24))
    ]
    bare = [
        Kernel(
            f"bare_{k.name}",
            SYMBOLS,
            [k.outputs, ErrorBound(k.outputs)],
            rewrite=k.rewrite,
            guard=False,
        )
        for k in stated
    ]
    module, compared, redone = compile_together(stated + bare), 0, 0
    for kernel in stated:
        points = [point(source) for _ in range(16)]
        columns = np.array(points).T
        results = getattr(module, kernel.name)(*columns)
        unguarded = zip(*getattr(module, f"bare_{kernel.name}")(*columns), strict=True)
        for at, result, (plain, bound) in zip(points, results, unguarded, strict=True):
            truth = reference.true_values(kernel, at)
            if truth is not None and relative_error(result, truth[0], 1e-280) > 1e-12:
                # The reference may have taken a very deep cancellation for a true zero.
                with mock.patch.object(reference, "DIGITS_FOR_A_TRUE_ZERO", 2000):
                    truth = reference.true_values(kernel, at)
                assert truth is not None
            if truth is None:
                continue
            where = f"{kernel.outputs} at {at}"
            assert relative_error(result, truth[0], 1e-280) <= 1e-12, where
            if math.isfinite(plain) and math.isfinite(bound):
                # The reference itself settles to 1e-17, or to that share of the floor.
                assert abs(mp.mpf(plain) - truth[0]) <= bound + 2e-17 * max(
                    abs(truth[0]), 1e-280
                ), where
            compared += 1
            redone += relative_error(plain, truth[0], 1e-280) > 1e-12
    assert compared > 300 and redone > 10


def test_the_size_of_a_rewritten_part_is_real(compile_together):
    formula = Abs(exp(Max(-Abs(x + z), -Abs(x), evaluate=False)), evaluate=False)
    size = compile_together([Kernel("size", [x, z], formula)]).size
    assert size(3.0, -1.0) == pytest.approx(math.exp(-2), rel=1e-15)


def test_a_tolerance_must_be_possible():
    with pytest.raises(CodegenError, match="tolerance must lie"):
        Kernel("f", [x], x, tolerance=1e-20)
