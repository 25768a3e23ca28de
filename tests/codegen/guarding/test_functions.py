"""Every function against mpmath, with exact arguments and with arguments that carry an error."""

import random

import mpmath as mp
import numpy as np
import pytest
import sympy
from sympy import Max, Rational, exp, symbols

from relsym.codegen import Kernel, special
from relsym.codegen.measuring.accuracy import relative_error
from relsym.codegen.measuring.reference import true_values
from relsym.codegen.rewriting.forms import ErrorBound

x, a = symbols("x a", real=True)
ANY, POSITIVE, UNIT, SHAPE = (-1e-9, 30), (1e-9, 600), (1e-30, 0.999), (0.05, 150)
OF_ONE = {
    ANY: "sin cos tan atan sinh cosh tanh asinh erf erfc sinc Ei gamma erfcx ndtr log_ndtr exprel",
    POSITIVE: "sqrt log loggamma digamma trigamma LambertW E1",
    UNIT: "asin acos atanh erfinv erfcinv ndtri",
}
CASES = {
    name: (getattr(sympy, name, None) or getattr(special, name))(x)
    for names in OF_ONE.values()
    for name in names.split()
}
SPANS = {name: span for span, names in OF_ONE.items() for name in names.split()}
for name in [
    "besselj",
    "bessely",
    "besseli",
    "besselk",
    "lowergamma",
    "uppergamma",
    "gammainc",
    "gammaincc",
]:
    CASES[name] = (getattr(sympy, name, None) or getattr(special, name))(a, x)
CASES |= {
    "expint": sympy.expint(a / 10, x),
    "expn": sympy.expint(3, x),
    "Mod": sympy.Mod(x, a),
    "gammaincinv": special.gammaincinv(a, x),
    "betainc": special.betainc(a, 3, x),
    "betaincc": special.betaincc(Rational(1, 2), a, x),
}
SPANS |= dict.fromkeys(["gammaincinv", "betainc", "betaincc"], UNIT)
# One keeps a relative error, and one has cancelled a little.
ARGUMENTS = [
    x,
    x * Rational(6, 7),
    (x + a) * Rational(6, 7) - a * Rational(6, 7) * exp(-x * 10**-40),
]


def drawn(source, span):
    low, high = span
    size = source.choice(
        [mp.mpf(abs(low)) * (high / abs(low)) ** source.random(), high * source.random()]
    )
    return float(size) * (source.choice([-1, 1]) if low < 0 else 1)


def check(compile_together, names, count, arguments):
    stated = [
        Kernel(f"{name}_{k}", [x, a], CASES[name].subs(x, given), rewrite=False)
        for name in names
        for k, given in enumerate(arguments)
    ]
    bare = [
        Kernel(
            f"bare_{k.name}", [x, a], [k.outputs, ErrorBound(k.outputs)], rewrite=False, guard=False
        )
        for k in stated
    ]
    module = compile_together([*stated, *bare])
    for kernel in stated:
        name = kernel.name[:-2]
        source = random.Random(kernel.name)
        for _ in range(count):
            at = drawn(source, SPANS.get(name, POSITIVE)), drawn(source, SHAPE)
            if (truth := true_values(kernel, at)) is None:
                continue
            result = getattr(module, kernel.name)(*at)
            assert relative_error(result, truth[0], 1e-280) <= 1e-12, (kernel.name, at)
            unguarded = getattr(module, f"bare_{kernel.name}")
            plain, bound = unguarded(*at)
            # A root that doubles cannot certify is found further up, and rounded after its bound.
            if unguarded.rungs(*at)["double"] < 1:
                bound += abs(np.spacing(plain)) / 2
            if np.isfinite([plain, bound]).all():
                assert abs(plain - truth[0]) <= bound + 2e-17 * max(abs(truth[0]), 1e-280), (
                    kernel.name,
                    at,
                )
        low, high = getattr(module, kernel.name).enclosure(*at)
        assert truth is None or low <= float(truth[0]) <= high, (kernel.name, at)


def test_each_function_of_a_rounded_argument(compile_together):
    check(compile_together, CASES, 6, ARGUMENTS[1:2])


@pytest.mark.audit
@pytest.mark.parametrize("part", range(4))
def test_each_function_at_length(compile_together, part):
    check(compile_together, list(CASES)[part::4], 150, ARGUMENTS)


def test_binomials_and_betas_have_their_signs(compile_together):
    module = compile_together(
        [Kernel("choose", [x, a], sympy.binomial(x, a)), Kernel("beta", [x, a], sympy.beta(x, a))]
    )
    tops = [0.5, -0.5, -3, -3.5, 0, 5, 7.25, 1e15, 1000, -200]
    with mp.workdps(60):
        for top in tops:
            for count in (0, 1, 2, 3, 6, 0.5, -1.5, 2.25) + (150,) * (abs(top) < 1e4):
                if top >= 0 or top % 1 or count % 1 == 0:
                    assert module.choose(top, count) == pytest.approx(
                        float(mp.binomial(top, count)), rel=1e-12
                    ), (top, count)
        for first in (0.5, -0.5, -2.5, 3, 400, 1e12):
            for second in (2, 0.25, -1.25, 700):
                assert module.beta(first, second) == pytest.approx(
                    float(mp.beta(first, second)), rel=1e-12, abs=1e-292
                )
    assert [module.choose(*each) for each in ((5, 2), (-3, 2), (5, -1), (5, 7))] == [10, 6, 0, 0]
    assert module.beta(-3, 2) == pytest.approx(1 / 6, rel=1e-15)


def test_derivatives_vanish_before_a_location(compile_together):
    t, shape, scale, location = arguments = symbols("t shape scale location", real=True)
    failed = 1 - exp(-((Max(t - location, 0) / scale) ** shape))
    by_sympy = [*map(failed.diff, arguments), failed.diff(t, 2)]
    module = compile_together(
        [
            Kernel("stated", arguments, by_sympy),
            Kernel("reverse", arguments, failed, gradient=arguments),
        ]
    )
    for power in (0.5, 1.0, 2.5):
        assert (
            module.checked.stated(1, power, 2, 3)
            == module.checked.reverse(1, power, 2, 3)
            == (0,) * 5
        )
        with mp.workdps(40):
            orders = np.eye(4, dtype=int).tolist()
            expected = [
                float(
                    mp.diff(
                        lambda t, k, s, g: -mp.expm1(-(((t - g) / s) ** k)), (4, power, 2, 3), n
                    )
                )
                for n in orders
            ]
        assert module.stated(4, power, 2, 3)[:4] == pytest.approx(expected, rel=1e-12)
        assert module.reverse(4, power, 2, 3)[1:] == pytest.approx(expected, rel=1e-12)


def test_derivatives_of_the_incomplete_gamma_function_and_its_inverse(compile_together):
    module = compile_together(
        [
            Kernel("tail", [a, x], special.gammaincc(a, x), gradient=[a, x]),
            Kernel("upper", [a, x], sympy.uppergamma(a, x).diff(a)),
            Kernel("quantile", [a, x], special.gammaincinv(a, x), gradient=[a, x]),
        ]
    )

    def lower(a, x):
        return mp.gammainc(a, 0, x, regularized=True)

    with mp.workdps(50):
        for at in ((0.02, 0.5), (3, 1), (2.5, 40), (300, 290)):
            by_shape, by_x = (mp.diff(lower, at, n) for n in ((1, 0), (0, 1)))
            assert module.tail(*at)[1:] == pytest.approx(
                [-float(by_shape), -float(by_x)], rel=1e-12
            )
        assert module.upper(2.5, 3) == pytest.approx(
            float(mp.diff(lambda a: mp.gammainc(a, 3), 2.5)), rel=1e-12
        )
        found, *slopes = module.quantile(3, 0.25)
        by_shape, by_x = (mp.diff(lower, (3, found), n) for n in ((1, 0), (0, 1)))
        assert slopes == pytest.approx([-float(by_shape / by_x), float(1 / by_x)], rel=1e-12)
