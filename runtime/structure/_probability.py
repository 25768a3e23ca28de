"""The probability that a structure works, and that it does not."""

from relsym._arguments import Real, scalar_or_array
from relsym.models.structure import Structure
from relsym.structure._components import Numbers, numbers
from relsym.structure._walk import evaluate


def reliability(s: Structure, p: Numbers) -> Real:
    """The probability that the system works.

    Parameters
    ----------
    s
        When the system works.
    p
        Each component's probability of working.

    Examples
    --------
    >>> s = Structure.parse("pump & (left | right)")
    >>> reliability(s, {"pump": 0.75, "left": 0.5, "right": [0, 0.5]})
    array([0.375 , 0.5625])
    """
    return scalar_or_array(evaluate(s, ["reliability"], numbers(s, "p", p), None)[0])


def unreliability(s: Structure, q: Numbers) -> Real:
    """The probability that the system is failed, accurate however small it is.

    Parameters
    ----------
    s
        When the system works.
    q
        Each component's probability of being failed.

    Examples
    --------
    >>> f"{unreliability(Structure.parse('a | b | c'), 1e-17):.12e}"
    '1.000000000000e-51'
    """
    return scalar_or_array(evaluate(s, ["unreliability"], None, numbers(s, "q", q))[0])
