"""Whatever the rewrites make of a formula, its value stays the same."""

import random

import numpy as np
import sympy
from sympy import Rational, exp, log, sqrt

from relsym.codegen import Kernel, Module
from relsym.codegen.compiling.cache import build

SYMBOLS = t, a, b, c = sympy.symbols("t a b c")
LEAVES = [*SYMBOLS, a * t, b * t, a + b, exp(-a * t), exp(-b * t), exp(-2 * a * t), 1 - c]
LEAVES += [
    Rational(1, 3),
    sympy.Integer(2),
    sympy.Float(0.3),
    (exp(-a * t) - exp(-b * t)) / (b - a),
]
SHAPES = [
    lambda x, y: x + y,
    lambda x, y: x - y,
    lambda x, y: x * y,
    lambda x, y: x / (1 + y**2),
    lambda x, y: x / (a - b),
    lambda x, y: 1 - x,
    lambda x, y: 1 - x * y,
    lambda x, y: x - x * y,
    lambda x, y: 1 - exp(-x) * (1 + x),
    lambda x, y: exp(-x) - exp(-y),
    lambda x, y: (1 - x) ** 3,
    lambda x, y: 1 - (1 + x**2) ** y,
    lambda x, y: log(1 + x**2) - x,
    lambda x, y: sqrt(1 + x**2) - 1,
    lambda x, y: sqrt(c**2 + x**2) - x,
    lambda x, y: 1 - 3 * (1 - x) ** 2 + 2 * (1 - x) ** 3,
    lambda x, y: 1 - exp(-x) - exp(-y) + exp(-x - y),
    lambda x, y: sympy.Max(x, y, evaluate=False),
    lambda x, y: sympy.Piecewise((x, (a < b) & (t > c)), (y, True)),
]


def formula(source, depth):
    if depth == 0 or source.random() < 0.1:
        return source.choice(LEAVES)
    return source.choice(SHAPES)(formula(source, depth - 1), formula(source, depth - 1))


def disagreements(seeds):
    formulas = {f"f{seed}": formula(random.Random(seed), 2 + seed % 2) for seed in seeds}
    kernels = [Kernel(name, SYMBOLS, each, tuned=False) for name, each in formulas.items()]
    compiled = build(Module("random", "a test", kernels)).module
    points = np.random.default_rng(0).uniform(-1.5, 1.5, (4, 200))
    points = points[:, abs(points[1] - points[2]) > 0.3]
    for name, each in formulas.items():
        with np.errstate(all="ignore"):
            expected = sympy.lambdify(SYMBOLS, each)(*points.astype(np.longdouble))
        agree = np.isclose(getattr(compiled, name)(*points), expected, rtol=1e-8, atol=1e-10)
        if not (agree | ~(abs(expected) < 1e100)).all():
            yield name, each


def test_random_formulas_keep_their_values():
    assert list(disagreements(range(60))) == []
