"""Stress against strength, when both follow Weibull laws of their own shapes.

The chance of failure has no closed form, so the kernel is an integral::

    relsym build examples/stress_strength.py -o stress_package --strict

It is stated as the chance of failure, not of survival, because that is the small one.
"""

from sympy import Integral, Rational, exp, oo, symbols

from relsym.codegen import POSITIVE, Domain
from relsym.derivations import Page, derivation, numeric, proved

margin, stress_shape, strength_shape = symbols("margin stress_shape strength_shape", positive=True)
level = symbols("level", positive=True)


@derivation("Stress against strength")
def interference(page: Page) -> None:
    """The margin is the scale of the strength over that of the stress."""
    stress = page.premise(
        "stress",
        level ** (1 / stress_shape),
        "The stress, in units of its scale, that is exceeded with the probability exp(−level).",
    )
    weaker = page.premise(
        "weaker", 1 - exp(-((stress / margin) ** strength_shape)), "The strength is below that."
    )
    failure = page.result(
        "failure",
        Integral(weaker * exp(-level), (level, 0, oo)),
        "The probability that the stress exceeds the strength.",
        checks=lambda failure: [
            proved(
                "with equal shapes it is a race of two exponential times",
                failure.subs(strength_shape, stress_shape),
                1 / (1 + margin**stress_shape),
            ),
            numeric(
                "stress and strength change places: one or the other is the larger",
                failure.subs({margin: 3, stress_shape: 2, strength_shape: 4}),
                1 - failure.subs({margin: Rational(1, 3), stress_shape: 4, strength_shape: 2}),
            ),
        ],
    )
    shapes = Domain(1, 10, POSITIVE)
    arguments = {margin: Domain(0.5, 100, POSITIVE), stress_shape: shapes, strength_shape: shapes}
    page.kernel("failure", arguments, failure, "The probability that the part breaks.")
