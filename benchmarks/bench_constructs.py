"""Roots, integrals, sums and gradients.

The root is the quantile of a mixture of two Weibull laws, and the integral is stress against
strength for two Weibull laws. Both peers are asked for 1e-12 or better, and their results are held
to relsym's. The sum is the head of a Poisson law with 41 terms; Numba's loop steps by the same
ratio. The gradient is that of a series of 50 pairs of exponential units by their 100 rates. relsym
runs with its guard on.
"""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import sympy
from bench_kernels import one_core
from harness import Options, Row, instruction_set, race, speedup, timings
from sympy import Integral, Sum, exp, factorial, oo

from relsym.codegen import Root, compile_kernel

POINTS = 10**5
random = np.random.default_rng(0)


def root() -> Row:
    from scipy.optimize.elementwise import find_root

    t, p = sympy.symbols("t p", positive=True)
    failed = 1 - exp(-(t**1.5)) / 2 - exp(-((t / 3) ** 2.5)) / 2
    kernel = compile_kernel("quantile", [p], Root(failed - p, t, 0, 50))
    levels = random.uniform(0.01, 0.9, POINTS)

    def peer() -> np.ndarray:
        def miss(t: np.ndarray, p: np.ndarray) -> np.ndarray:
            return -np.expm1(-(t**1.5)) / 2 - np.expm1(-((t / 3) ** 2.5)) / 2 - p

        return find_root(miss, (0, 50), args=(levels,), tolerances={"xrtol": 1e-12}).x

    np.testing.assert_allclose(kernel(levels), peer(), rtol=1e-11)
    return speedup(
        "Root, 10⁵ points", race({"relsym": partial(kernel, levels), "find_root": peer}, 3), 5
    )


def integral() -> Row:
    from scipy.integrate import tanhsinh

    u, ratio, power = sympy.symbols("u ratio power", positive=True)
    survives = Integral(exp(-u - ratio * u**power), (u, 0, oo))
    kernel = compile_kernel("survives", [ratio, power], survives)
    ratios = random.uniform(0.01, 10, POINTS // 10)

    def peer() -> np.ndarray:
        # From a lower level it stops early at some points, and is off by 1e-8.
        with np.errstate(over="ignore"):
            options = {"args": (ratios,), "rtol": 1e-12, "minlevel": 4}
            return tanhsinh(lambda u, r: np.exp(-u - r * u**1.7), 0, np.inf, **options).integral

    np.testing.assert_allclose(kernel(ratios, 1.7), peer(), rtol=2e-12)
    times = race({"relsym": partial(kernel, ratios, 1.7), "tanhsinh": peer}, 3)
    return speedup("Integral, 10⁴ points", times, 5)


def series() -> Row:
    import numba

    x, k, m = (
        sympy.Symbol("x", positive=True),
        *sympy.symbols("k m", integer=True, nonnegative=True),
    )
    kernel = compile_kernel("head", [x, m], exp(-x) * Sum(x**k / factorial(k), (k, 0, m)))

    @numba.njit(error_model="numpy")
    def loop(means: np.ndarray, most: int, out: np.ndarray) -> np.ndarray:
        for place in range(means.size):
            term, total = 1.0, 0.0
            for count in range(most + 1):
                total += term
                term *= means[place] / (count + 1)
            out[place] = total * math.exp(-means[place])
        return out

    means, out = random.uniform(1, 60, POINTS), np.empty(POINTS)
    np.testing.assert_allclose(kernel(means, 40.0), loop(means, 40, out), rtol=1e-12)
    times = race({"relsym": partial(kernel, means, 40.0), "Numba": partial(loop, means, 40, out)})
    return speedup("Sum, 10⁵ points", times, 2)


def gradient() -> Iterator[Row]:
    import jax

    jax.config.update("jax_enable_x64", True)
    rates = sympy.symbols("rate:100", positive=True)
    pairs = list(zip(rates[::2], rates[1::2], strict=True))
    works = sympy.Mul(*(exp(-a) + exp(-b) * (1 - exp(-a)) for a, b in pairs))
    value = compile_kernel("works", rates, works, varying=rates)
    both = compile_kernel("works", rates, works, varying=rates, gradient=rates)

    def in_jax(given: jax.Array) -> jax.Array:
        a, b = given[::2], given[1::2]
        return (jax.numpy.exp(-a) - jax.numpy.exp(-b) * jax.numpy.expm1(-a)).prod(axis=0).sum()

    given = random.uniform(0.01, 0.3, (100, POINTS // 10))
    peer, placed, rows = jax.jit(jax.grad(in_jax)), jax.numpy.asarray(given), list(given)
    np.testing.assert_allclose(both(*rows)[1:], peer(placed), rtol=1e-11)
    times = race(
        {
            "relsym": partial(both, *rows),
            "value alone": partial(value, *rows),
            "jax.grad": lambda: peer(placed).block_until_ready(),
        }
    )
    cost = times["relsym"] / times["value alone"]
    yield Row("Gradient by 100, 10⁴ points", timings(times), cost, "× the value", at_most=4)
    del times["value alone"]
    yield speedup("The same against JAX", times, 1)


def measure(options: Options) -> Iterator[Row]:
    with one_core():
        for row in (root(), integral(), series(), *gradient()):
            yield Row(f"{row.case} ({instruction_set()})", *list(vars(row).values())[1:])
