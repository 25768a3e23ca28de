"""How much each component matters."""

import sys
from typing import Any

import numpy as np

from relsym.diagrams import is_monotone
from relsym.diagrams.build import is_free_of_negation
from relsym.diagrams.circuit import Quantity
from relsym.generated.structure import measures as kernels
from relsym.models.errors import InputError
from relsym.models.structure import Structure
from relsym.structure._components import ByComponent, ByMeasure, Numbers, by_component, numbers
from relsym.structure._logarithms import logarithms, proportions, underflows
from relsym.structure._minimal import minimal_cuts
from relsym.structure._walk import Side, evaluate


def birnbaum(s: Structure, p: Numbers) -> ByComponent:
    """Birnbaum's importance: the derivative of the reliability with respect to each component's.

    `p` holds the components' reliabilities. When those are very near 1, give the probabilities of
    failure to `importance` instead.

    Examples
    --------
    >>> birnbaum(Structure.parse("pump & (left | right)"), {"pump": 1, "left": 0.5, "right": 0.75})
    {'pump': 0.875, 'left': 0.25, 'right': 0.5}
    """
    return by_component(s, evaluate(s, ["birnbaum"], numbers(s, "p", p), None))


def structural_importance(s: Structure) -> ByComponent:
    """Birnbaum's importance when every component works with probability one half.

    Examples
    --------
    >>> structural_importance(Structure.parse("pump & (left | right)"))
    {'pump': 0.75, 'left': 0.25, 'right': 0.25}
    """
    return birnbaum(s, 0.5)


def _stacked(values: Any, shape: tuple[int, ...]) -> Any:
    return np.reshape([np.broadcast_to(each, shape) for each in values], (len(values), *shape))


def measures(s: Structure, p: Side, q: list[Any]) -> ByMeasure:
    """`importance` from lists, in which `p` need not be one minus `q` as a double."""
    wanted: list[Quantity] = ["unreliability", "birnbaum", "if_working", "if_failed"]
    rows = evaluate(s, wanted, p, q)
    slopes = rows[1 : 1 + len(q)]
    if is_free_of_negation(s):
        rows = proportions(s, wanted, p, q, rows)
    slope, if_working, if_failed = np.split(rows[1:], 3)
    # An infinite slope, relative to the risk, would make a q of 0 undefined.
    slope = np.minimum(slope, sys.float_info.max)
    chances = _stacked(q, rows.shape[1:])
    criticality, raw, rrw = kernels.importance(chances, slope, rows[0], if_working, if_failed)
    return ByMeasure(
        birnbaum=by_component(s, slopes),
        criticality=by_component(s, criticality),
        fussell_vesely=by_component(s, criticality.copy()),
        raw=by_component(s, raw),
        rrw=by_component(s, rrw),
    )


def importance(s: Structure, q: Numbers) -> ByMeasure:
    """Five measures of every component, from one pass over the diagram.

    Parameters
    ----------
    s
        When the system works.
    q
        Each component's probability of being failed.

    Returns
    -------
    dict
        ``{measure: {component: value}}``. With Q the unreliability, and Q₁ and Q₀ its values when
        the component has failed and when it works:

        - ``birnbaum``: Q₁ − Q₀.
        - ``criticality``: q(Q₁ − Q₀)/Q.
        - ``fussell_vesely``: (Q − Q₀)/Q, as in probabilistic safety assessment, which equals
          criticality. `cut_set_importance` is the measure's other definition.
        - ``raw``: the risk achievement worth Q₁/Q.
        - ``rrw``: the risk reduction worth Q/Q₀, infinite for a component that is in every cut.

    Examples
    --------
    >>> found = importance(Structure.parse("a | (b & c)"), 0.5)
    >>> found["rrw"]
    {'a': inf, 'b': 1.5, 'c': 1.5}
    """
    return measures(s, None, numbers(s, "q", q))


def cut_set_importance(s: Structure, q: Numbers) -> ByComponent:
    """Fussell and Vesely's importance by its definition on cut sets, exactly.

    It is the probability that some minimal cut with the component in it has failed, given that the
    system has. It needs a diagram for each component, so it is far slower than `importance`, whose
    ``fussell_vesely`` it approaches as failures get rare.

    Examples
    --------
    >>> cut_set_importance(Structure.parse("a & b"), {"a": 1, "b": 0.5})
    {'a': 1.0, 'b': 0.5}
    """
    chances = numbers(s, "q", q)
    if not is_monotone(s):
        raise InputError("importance by cut sets needs a monotone structure")
    risk, cuts = evaluate(s, ["unreliability"], None, chances)[0], minimal_cuts(s)
    points = underflows(s, "unreliability", None, chances, risk)
    shares = np.zeros((len(chances), *risk.shape))
    for row, name in enumerate(s.components):
        # In this structure a name means that the component has failed.
        union, share = cuts._any_containing(name), shares[row, ...]
        np.divide(evaluate(union, ["reliability"], chances, None)[0], risk, share, where=risk > 0)
        if points:
            lost, log_p, log_q = points
            above = logarithms(union, ["reliability"], log_q, log_p)[0]
            share[lost] = np.exp(above - logarithms(s, ["unreliability"], log_p, log_q)[0])
    return by_component(s, shares.clip(max=1))
