"""Functions of time from their transforms, by residues at linear and quadratic factors."""

import math
import random
from collections import Counter
from collections.abc import Callable, Iterator

import sympy
from sympy import Expr

from relsym.derivations.markov.kolmogorov import t
from relsym.derivations.markov.polynomials import Polynomial, factorise, quotient, ratio, value_at
from relsym.derivations.markov.transform import NoClosedForm, Transform


def _refuse(degree: int) -> NoClosedForm:
    return NoClosedForm(
        f"the transient has no closed form: the characteristic polynomial has an irreducible "
        f"factor of degree {degree}; relsym.markov has the numbers"
    )


def invert(chain: Transform, numerators_of: Callable[[Transform], list[Polynomial]]) -> list[Expr]:
    """The functions of `t` whose transforms have these numerators."""
    # A factor that stays whole for some parameters cannot split for general ones.
    special = chain.at_random_parameters()
    samples = numerators_of(special)
    for block in special.blocks:
        for factor, _ in block.factor_list()[1]:
            if factor.degree() > 2 and any(each.rem(factor) for each in samples):
                raise _refuse(factor.degree())
    poles = Counter[Polynomial]()
    for block in chain.blocks:
        poles.update(dict(factorise(block)) if block.degree(0) > 1 else [block])
    return [_invert_one(chain, each, poles.copy()) for each in numerators_of(chain)]


def _invert_one(chain: Transform, numerator: Polynomial, poles: Counter[Polynomial]) -> Expr:
    if not numerator:
        return sympy.S.Zero
    for factor in poles:
        while poles[factor] and (rest := quotient(numerator, factor)) is not None:
            numerator, poles[factor] = rest, poles[factor] - 1
    poles = +poles
    if (degree := max(factor.degree(0) for factor in poles)) > 2:
        raise _refuse(degree)
    return sympy.Add(*(_Pole(chain, factor).mode(numerator, poles) for factor in poles))


def _either_root(square: Expr, sign: int) -> Expr:
    """A square root of `sign` × `square`, with whole squares taken outside."""
    content, rest = square.as_content_primitive()
    powers = [each.as_base_exp() for each in sympy.Mul.make_args(rest)]
    outside = sympy.Mul(*(base ** (power // 2) for base, power in powers if power.is_Integer))
    return sympy.sqrt(content) * outside * sympy.sqrt(sign * rest / outside**2)


class _Pole:
    """A root of a linear or quadratic factor: `centre`, or `centre` + √`discriminant`."""

    def __init__(self, chain: Transform, factor: Polynomial) -> None:
        self.chain, self.factor = chain, factor
        self.quadratic = factor.degree(0) == 2
        constant = factor.coeff_wrt(0, 0)
        self.centre = -factor.coeff_wrt(0, 1).quo_ground(2) if self.quadratic else -constant
        self.discriminant = self.centre * self.centre - constant
        self.place = self.centre + chain.root if self.quadratic else self.centre

    def times(self, one: Polynomial, other: Polynomial) -> Polynomial:
        product = one * other
        if not self.quadratic:
            return product
        square = product.coeff_wrt(1, 2)
        return product + square * (self.discriminant - self.chain.root**2)

    def expansion(self, polynomial: Polynomial, count: int) -> list[Polynomial]:
        """The first Taylor coefficients at the root, by Horner's rule."""
        series = [self.chain.ring.zero] * count
        for power in range(polynomial.degree(0), -1, -1):
            lower = [polynomial.coeff_wrt(0, power), *series[:-1]]
            series = [self.times(a, self.place) + b for a, b in zip(series, lower, strict=True)]
        return series

    def laurent(
        self, numerator: Polynomial, poles: Counter[Polynomial]
    ) -> Iterator[tuple[Polynomial, list[Polynomial]]]:
        """The coefficients of 1/(s − root)^k from the highest k down, each as a quotient."""
        count = poles[self.factor]
        others = [self.expansion(each, 3) for each in poles.elements() if each != self.factor]
        if self.quadratic:
            others += [self.expansion(self.factor, 4)[1:] for _ in range(count)]
        # Conjugates clear the root from the denominator.
        series, below = self.expansion(numerator, count), []
        for other in others:
            if other[0].degree(1) > 0:
                conjugate = 2 * other[0].coeff_wrt(1, 0) - other[0]
                other[:] = [self.times(each, conjugate) for each in other]
                series = [self.times(each, conjugate) for each in series]
            below.append(other[0])
        # Term k of the series is kept multiplied by step^k, so that division is exact.
        distinct = list(dict.fromkeys(below))
        if count > 1:
            step = math.prod(distinct, start=self.chain.ring.one)
            series = [each * step**k for k, each in enumerate(series)]
            for constant, linear, square in others:
                unit = step.exquo(constant)
                for k in range(1, count):
                    series[k] -= self.times(series[k - 1], linear * unit)
                    if k > 1:
                        series[k] -= self.times(series[k - 2], square * unit * step)
        for k, above in enumerate(series):
            yield above, below + distinct * k

    def mode(self, numerator: Polynomial, poles: Counter[Polynomial]) -> Expr:
        """What the factor's roots add to the function of time."""
        scale, mass = self.chain.scale, self.chain.mass
        even, odd = [], []
        powers = range(poles[self.factor] - 1, -1, -1)
        for power, (above, below) in zip(powers, self.laurent(numerator, poles), strict=True):
            below = [*below, mass * math.factorial(power), *[scale] * power]
            even.append(ratio([above.coeff_wrt(1, 0)], below) * t**power)
            odd.append(ratio([above.coeff_wrt(1, 1), scale], below) * t**power)
        decay = ratio([self.centre], [scale])
        if not self.quadratic:
            return sympy.Add(*even) * sympy.exp(decay * t)
        return self.pair(decay, sympy.Add(*even), sympy.Add(*odd))

    def pair(self, decay: Expr, even: Expr, odd: Expr) -> Expr:
        """(even ± odd·δ) exp((decay ± δ) t), added up. Either form holds for any sign of δ²."""
        square = ratio([self.discriminant], [self.chain.scale] * 2)
        gap, frequency = _either_root(square, 1), _either_root(square, -1)
        real = sum((even + odd * each) * sympy.exp((decay + each) * t) for each in (gap, -gap))
        waves = even * sympy.cos(frequency * t) - odd * frequency * sympy.sin(frequency * t)
        oscillating = 2 * waves * sympy.exp(decay * t)
        signs = self.signs_of_discriminant()
        if len(signs) == 2:
            return sympy.Piecewise((real, square > 0), (oscillating, True))
        return oscillating if signs == {False} else real

    def signs_of_discriminant(self) -> set[bool]:
        """Whether the roots were real, over a sample of parameters that are all admissible."""
        source, signs = random.Random(0), set()
        for trial in range(300):
            spread = 10.0 ** (trial % 4)
            point = [
                sympy.QQ(round(1000 * (3 * spread) ** source.uniform(-1, 1)) + 1, 1000)
                for _ in self.chain.ring.gens
            ]
            scale = value_at(self.chain.scale, point)
            if all(value_at(rate, point) * scale > 0 for rate in set(self.chain.rates.values())):
                signs |= {value > 0} if (value := value_at(self.discriminant, point)) else set()
            if len(signs) == 2:
                break
        return signs
