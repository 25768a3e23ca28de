"""Random deviates, which stand for their means. The derivations check these against integrals."""

from collections.abc import Sequence
from itertools import pairwise

from relsym.models.errors import InputError
from relsym.models.terms import Term, apply, number

_COUNTS = {
    "uniform-deviate": (2,),
    "normal-deviate": (2,),
    "lognormal-deviate": (2, 3),
    "gamma-deviate": (2,),
    "beta-deviate": (2,),
}
NAMES = (*_COUNTS, "histogram")


def mean(name: str, x: Sequence[Term]) -> Term:
    """A histogram's operands are its lower bound, and then each bin's upper bound and value."""
    if name == "uniform-deviate":
        return apply("mean", *x)
    if name == "gamma-deviate":
        return apply("mul", *x)
    if name == "beta-deviate":
        return apply("div", x[0], apply("add", *x))
    if name == "lognormal-deviate" and len(x) == 2:
        return apply("exp", apply("add", x[0], apply("div", apply("mul", x[1], x[1]), number(2))))
    if name == "histogram":
        bounds = [x[0], *x[1::2]]
        widths = [apply("sub", upper, lower) for lower, upper in pairwise(bounds)]
        areas = [apply("mul", *each) for each in zip(widths, x[2::2], strict=True)]
        return apply("div", apply("add", *areas), apply("add", *widths))
    return x[0]


def check(name: str, operands: Sequence[Term]) -> None:
    """Refuse arguments that describe no distribution."""
    if name != "histogram" and len(operands) not in _COUNTS[name]:
        wanted = " or ".join(map(str, _COUNTS[name]))
        raise InputError(f"<{name}> takes {wanted} arguments; got {len(operands)}")
    x = [each.value for each in operands if each.value is not None]
    if len(x) < len(operands):
        return
    if name == "histogram":
        valid = len(x) > 1 and all(low < high for low, high in pairwise([x[0], *x[1::2]]))
        wanted = "one or more bins with rising bounds"
    elif name == "uniform-deviate":
        valid, wanted = x[0] <= x[1], "its lower bound first"
    elif name in ("gamma-deviate", "beta-deviate"):
        valid, wanted = min(x) > 0, "positive arguments"
    elif len(x) == 2:
        valid, wanted = x[1] >= 0, "a non-negative standard deviation"
    else:
        valid = x[0] > 0 and x[1] >= 1 and 0 < x[2] < 1
        wanted = "a positive mean, an error factor of at least 1 and a level between 0 and 1"
    if not valid:
        raise InputError(f"<{name}> needs {wanted}")
