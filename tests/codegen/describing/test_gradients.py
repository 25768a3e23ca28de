"""Reverse-mode derivatives against differences in mpmath, and the conditions of Lagrange."""

import random
from itertools import pairwise

import mpmath as mp
import numpy as np
import pytest
import sympy
from sympy import (
    Eq,
    IndexedBase,
    Integral,
    Max,
    Piecewise,
    Product,
    Sum,
    exp,
    factorial,
    log,
    oo,
    sqrt,
)

from relsym.codegen import CodegenError, Kernel, Recurrence, Root
from relsym.codegen.measuring.evaluation import Evaluation
from relsym.derivations import lagrange

a, b, c = ARGUMENTS = sympy.symbols("a b c", positive=True)
u, v = sympy.symbols("u v", positive=True)
i, n = sympy.symbols("i n", integer=True, nonnegative=True)
count = sympy.floor(7 * sympy.atan(a) + 0.123) + 1
# Each keeps positive operands positive.
JOINS = [
    lambda p, q: p + q,
    lambda p, q: p * q * a,
    lambda p, q: p / q,
    lambda p, q: p ** (1 / (1 + q)),
    lambda p, q: log(1 + p) * exp(-q / (1 + q)),
    lambda p, q: Max(p, 1.5 * q, evaluate=False) ** 0.3,
    lambda p, q: Piecewise((sqrt(p - 1.1 * q), p > 1.1 * q), (p * q, True)),
    lambda p, q: Sum(p**i / factorial(i) * q, (i, 0, count)),
    lambda p, q: Product(1 + p / (i + q), (i, 0, count)),
    lambda p, q: Recurrence(sqrt(u + p) + q / (i + 1), u, i, p * q, count),
    lambda p, q: Root(u**3 + p * u - q, u, 0, oo),
]


def test_random_programs(compile_together):
    source, kernels = random.Random(5), []
    for k in range(len(JOINS)):
        known, steps = list(ARGUMENTS), []
        for step, join in enumerate([JOINS[k], *source.sample(JOINS[:7], 3)]):
            steps.append(
                (
                    sympy.Symbol(f"s{step}", positive=True),
                    join(known[-1], source.choice(known[:-1])),
                )
            )
            known.append(steps[-1][0])
        by = source.sample(ARGUMENTS, 3)
        kernels.append(
            (Kernel(f"f{k}", ARGUMENTS, known[-1] * known[-3], steps=steps, gradient=by), steps, by)
        )
    module = compile_together(each[0] for each in kernels)
    for kernel, steps, by in kernels:

        def value(*given, kernel=kernel, steps=steps):
            at = Evaluation(dict(zip(ARGUMENTS, given, strict=True)), set())
            for name, step in steps:
                at.known[name] = at(step)
            return at(kernel.expressions[0])

        point = [source.uniform(0.2, 3) for _ in ARGUMENTS]
        with mp.workdps(40):
            orders = [[int(x == each) for x in ARGUMENTS] for each in (None, *by)]
            expected = [float(mp.diff(value, point, order)) for order in orders]
        assert getattr(module, kernel.name)(*point) == pytest.approx(expected, rel=1e-12, abs=1e-30)


def test_special_cases_and_floats(compile_together):
    general = (exp(-a * c) - exp(-b * c)) / (b - a)
    density = Piecewise((c * exp(-a * c), Eq(a, b)), (general, True))
    kernels = compile_together(
        [
            Kernel("density", ARGUMENTS, density, gradient=ARGUMENTS),
            Kernel("cubic", [a], 0.1 * a**3 - 0.3 * a, gradient=[a]),
        ]
    )
    assert kernels.density(1, 1, 2) == pytest.approx(
        np.exp(-2) * np.array([2, -2, -2, -1]), rel=1e-12
    )
    with mp.workdps(40):
        assert kernels.cubic(1)[1] == pytest.approx(float(3 * mp.mpf(0.1) - 0.3), rel=1e-12, abs=0)


def test_a_piecewise_stays_inside_its_root():
    root = Root(Sum(Piecewise((u, u > i), (0, True)), (i, 0, n)) - a, u, 0, oo)
    assert Product(root, (i, 0, n)).free_symbols == {a, n}


def test_the_cost_is_a_small_multiple_of_the_value():
    from relsym.codegen.printing.views import KernelView

    many = sympy.symbols("p:100", positive=True)
    works = sympy.Mul(*(1 + x * y for x, y in pairwise(many)))
    alone, both = (KernelView(Kernel("f", many, works, gradient=by)).op_count for by in ((), many))
    assert both < 4 * alone


def test_outputs_are_named_and_bad_requests_refused():
    assert Kernel("f", [a, b], {"R": a * b, "Q": a}, gradient=[b]).output_names == (
        "R",
        "dR/db",
        "Q",
        "dQ/db",
    )
    with pytest.raises(CodegenError, match="gradient must list"):
        Kernel("f", [a], a, gradient=[b])
    with pytest.raises(CodegenError, match="split the integral"):
        Kernel("f", [a], Integral(Piecewise((1, u < a), (0, True)), (u, 0, 1)), gradient=[a])


def test_lagrange_conditions_become_kernels(compile_together):
    x, weights = (IndexedBase(name, shape=(n,), positive=True) for name in "xW")
    every, mu = (i, 0, n - 1), sympy.Symbol("mu", positive=True)
    utility = Sum(weights[i] * log(x[i]), every)
    shared = lagrange(utility, Eq(Sum(x[i], every), c), x[i], mu).between(0, oo)
    box = lagrange(u * v, Eq(u**2 / a + v**2, c), [u, v])
    kernels = compile_together(
        [
            Kernel("shared", [weights, c], [shared(utility), shared[x[0]]]),
            Kernel("box", [a, c], box.from_start({u: 1, v: 1})(u * v)),
        ]
    )
    given = np.array([1.0, 2.0, 5.0])
    shares = 3 * given / given.sum()
    assert kernels.shared(given, 3.0) == pytest.approx(
        ((given * np.log(shares)).sum(), shares[0]), rel=1e-12
    )
    assert kernels.box(4.0, 3.0) == pytest.approx(3.0, rel=1e-12)
