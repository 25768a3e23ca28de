"""The paper's rule for cutting off the Weibull posterior, and the figures that it gives."""

from functools import cache
from typing import Any

import numpy as np
import sympy

from relsym.derivations import LIFE_DATA, UNDECIDABLE, Page, calls, derivation, numeric
from relsym.derivations.lifedata.tensor_rule import TensorPosterior
from relsym.derivations.lifedata.weibull import weibull_family
from relsym.derivations.lifedata.worked_example import FIRST, SECOND

SHAPES, LEAST_SCALE = (0.3, 8.0), 0.5
# The mean and deviation of the shape, and then of the scale.
PRINTED = {FIRST: (1.64, 0.47, 4.75, 1.46), SECOND: (1.86, 0.65, 7.83, 3.83)}


def _up_to(data: Any, top: float) -> TensorPosterior:
    failures, periods = data
    return TensorPosterior(weibull_family, failures, periods, (SHAPES, (LEAST_SCALE, top)))


@cache
def _moments(data: Any, top: float) -> list[float]:
    posterior = _up_to(data, top)
    return [moment for each in posterior.parameters for moment in posterior.moments(each)]


@cache
def _by_the_rule(data: Any, outer: float, kept: float) -> list[float]:
    """The cut-off, and the moments within it."""
    from scipy.optimize import brentq

    whole = _up_to(data, outer)
    top = brentq(lambda x: whole.above(whole.parameters[1], x) - (1 - kept), 5, outer, rtol=1e-6)
    return [top, *_moments(data, top)]


def _miss(data: Any, moments: Any) -> float:
    return float(np.abs(np.array(moments, float) / PRINTED[data] - 1).max())


def _by_runtime(relsym: Any, data: Any, outer: float, kept: float) -> list[float]:
    whole = relsym.lifedata.posterior(*data, prior="flat", box=(SHAPES, (LEAST_SCALE, outer)))
    cut = relsym.lifedata.trimmed(whole, kept, "scale")
    return [cut.box[1][1], cut.shape.mean, cut.shape.std, cut.scale.mean, cut.scale.std]


@derivation("Life data: the paper's cut-off rule", LIFE_DATA)
def cut_off(page: Page) -> None:
    """The scale is cut off where it has a given probability of lying below.

    The whole integral diverges, so that probability needs an outer box, which the paper does not
    state. That hardly matters for the first system's ten failures. It does for the second's seven.
    """
    kept = float(page.premise("kept", 0.999, "The probability kept.", equation="§5.1.1"))
    outer = float(page.premise("outer", 100, "The scale at which our outer box ends."))
    for name, data in (("system_1", FIRST), ("system_2", SECOND)):
        found = _by_the_rule(data, outer, kept)
        near = [
            numeric("It is within 1 % of the print", _miss(data, found[1:]), 0.01, relation="<=")
        ]
        page.result(
            name,
            [sympy.Float(each, 4) for each in found],
            "The cut-off; then the mean and deviation of the shape, and of the scale.",
            equation="§5.1.1" if data is FIRST else "§5.2.1",
            checks=[
                numeric("The rule cuts inside the outer box", found[0], outer, relation="<="),
                numeric(
                    "The cut lowers the scale's moments",
                    found[3:],
                    _moments(data, outer)[2:],
                    relation="<=",
                ),
                numeric(
                    "It raises the mean shape and narrows it",
                    [_moments(data, outer)[0], found[2]],
                    [found[1], _moments(data, outer)[1]],
                    relation="<=",
                ),
                *near * (data is FIRST),
            ],
            runtime=calls(
                "lifedata.trimmed", lambda relsym, x=data: _by_runtime(relsym, x, outer, kept)
            ),
        )

    def least_miss() -> float:
        return min(_miss(SECOND, _moments(SECOND, top)) for top in np.geomspace(10, 1e4, 19))

    page.erratum(
        "§5.2.1",
        "No cut-off of the scale gives the second system's four figures from the stated data; the "
        "nearest, at about 90, is 5 % off. The mean shape stays near 1.93, and a cut that gives "
        "the printed mean scale gives over twice the printed deviation. The failure-free periods "
        "6, 6, 7, 7 come within 2 %, but so do several other lists, so the cause is not known.",
        printed=[sympy.Float(each, 3) for each in PRINTED[SECOND]],
        derived=[sympy.Float(each, 3) for each in _by_the_rule(SECOND, outer, kept)[1:]],
        check=numeric("Some cut-off comes within 4 %", least_miss, 0.04, relation="<="),
        kind=UNDECIDABLE,
    )
