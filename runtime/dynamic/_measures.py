"""The numbers of a dynamic fault tree."""

import warnings
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.diagrams import TooLargeError
from relsym.dynamic import _bounds
from relsym.dynamic._lifetime import TreeLifetime
from relsym.dynamic._plan import Parameters, Values, plan_of
from relsym.dynamic._settings import exploring
from relsym.dynamic._states import OrderMattersError, StateSpace
from relsym.lifetimes import Lifetime
from relsym.models.dynamic import DynamicTree, Modules
from relsym.models.dynamic_assumptions import listed
from relsym.models.errors import InputError
from relsym.models.model import Fixed, Model
from relsym.structure._walk import evaluate

# Integrating the survival of a chain this large is slow, and out of reach if it is stiff. The mean
# then comes from the chain of the whole tree, unless that has too many times its states.
_LARGE, _GROWTH = 300, 20


class Bounds(NamedTuple):
    """The extremes over every order of simultaneous failures."""

    least: Real
    greatest: Real


def parse(text: str) -> DynamicTree:
    """The tree in a text of the Galileo format. `relsym.load` reads files.

    Examples
    --------
    >>> parse("toplevel S; param x; S csp A B; A lambda=x; B lambda=x dorm=0;")
    <DynamicTree 'S': 2 events, 1 gates, parameters ['x']>
    """
    from relsym.formats.galileo.reader import read_galileo

    if not isinstance(text, str):
        raise InputError(f"text must be a string; got {text!r:.60}")
    tree: DynamicTree = read_galileo(text).system  # type: ignore[assignment]
    return tree


def _mean_of_the_whole(tree: DynamicTree, parameters: Parameters, budget: int) -> Real | None:
    try:
        with exploring(budget, without="modules"):
            return mttf(tree, parameters)
    except (TooLargeError, OrderMattersError):
        return None


def lifetime(tree: DynamicTree, parameters: Parameters = None) -> Lifetime:
    """The time until the top event, as a `Lifetime` that nests in others.

    Raises
    ------
    OrderMattersError
        If it depends on the order of simultaneous failures; see `unreliability_bounds`.

    Examples
    --------
    >>> pumps = parse("toplevel S; param x; S csp A B; A lambda=x; B lambda=x dorm=0;")
    >>> lifetime(pumps, {"x": [0.5, 0.25]}).mean().tolist()
    [4.0, 8.0]
    """
    plan, values = plan_of(tree), Values(tree, parameters)
    life = plan.lifetime(values)
    if isinstance(life, TreeLifetime) and (part := plan.largest) and len(part.nodes) > _LARGE:
        budget = min(_GROWTH * part.explored, plan.settings.max_states)
        life.direct_mean = partial(_mean_of_the_whole, tree, values.named, budget)
    if values.shape and life._shape != values.shape:
        # A parameter that has no effect still gives the results its shape.
        from relsym.dynamic._laws import Weighted

        shape = _arguments.common_shape({"parameters": values.shape, "laws": life._shape})
        return Weighted([(np.ones(shape), life)])
    return life


def _checked(life: Lifetime, t: ArrayLike) -> Any:
    t = _arguments.time("t", t)
    if np.ndim(t):
        _arguments.common_shape({"the parameters": life._shape, "t": t.shape})
    return t


def reliability(tree: DynamicTree, parameters: Parameters, t: ArrayLike) -> Real:
    """The probability that the top event has not occurred by time `t`.

    Examples
    --------
    >>> round(reliability(parse("toplevel S; S pand A B; A lambda=1; B lambda=1;"), {}, 1), 6)
    0.800212
    """
    life = lifetime(tree, parameters)
    return life.sf(_checked(life, t))


def unreliability(tree: DynamicTree, parameters: Parameters, t: ArrayLike) -> Real:
    """The probability that the top event has occurred by time `t`, computed directly.

    Examples
    --------
    >>> tree = parse("toplevel S; S pand A B; A lambda=2e-9; B lambda=2e-9;")
    >>> f"{unreliability(tree, {}, 1):.9e}"
    '1.999999996e-18'
    """
    life = lifetime(tree, parameters)
    return life.cdf(_checked(life, t))


def mttf(tree: DynamicTree, parameters: Parameters = None) -> Real:
    """The mean time until the top event; infinite if it may never come.

    Examples
    --------
    >>> mttf(parse("toplevel S; S wsp A B; A lambda=1; B lambda=1 dorm=0.25;"))
    1.8
    """
    return lifetime(tree, parameters).mean()


def _extremes(
    measure: Callable[..., float], space: StateSpace, values: Values, *times: Any
) -> list[Any]:
    shape = _arguments.common_shape({"the parameters": values.shape, "t": np.shape(times)[1:]})
    weights = np.reshape(
        [np.broadcast_to(values.of(x), shape) for x in space.weights], (-1, *shape)
    )
    found = np.empty((2, *shape))
    for point in np.ndindex(shape):
        at = [float(np.broadcast_to(each, shape)[point]) for each in times]
        for side, best in enumerate((np.minimum, np.maximum)):
            found[side, *point] = measure(space, weights[:, *point], best, *at)
    return [scalar_or_array(each) for each in np.sort(found, axis=0)]


def order_matters(tree: DynamicTree) -> bool:
    """Whether the order of simultaneous failures can change what happens to the top event.

    Examples
    --------
    >>> order_matters(parse("toplevel S; S and A B; F fdep A B; A lambda=1; B lambda=1;"))
    False
    """
    plan = plan_of(tree)
    return any(map(plan.is_open, plan.parts))


def unreliability_bounds(tree: DynamicTree, parameters: Parameters, t: ArrayLike) -> Bounds:
    """The least and the greatest unreliability over every order of simultaneous failures.

    Examples
    --------
    >>> text = "toplevel S; S pand A B; F fdep T A B; T lambda=1; A lambda=1; B lambda=1;"
    >>> [round(each, 6) for each in unreliability_bounds(parse(text), {}, 1)]
    [0.231189, 0.547927]
    """
    if not order_matters(tree):
        return Bounds(*[unreliability(tree, parameters, t)] * 2)
    plan, values, t = plan_of(tree), Values(tree, parameters), _arguments.time("t", t)
    known: dict[StateSpace, list[Any]] = {}

    def sides(name: str) -> list[Any]:
        if not plan.is_open(name):
            return [plan.life_of(name, values).cdf(t)] * 2
        if (space := plan.space(name)) not in known:
            known[space] = _extremes(_bounds.unreliability, space, values, t)
        return known[space]

    _arguments.common_shape({"the parameters": values.shape, "t": np.shape(t)})
    both = zip(*map(sides, plan.structure.components), strict=True)
    found = (evaluate(plan.structure, ["unreliability"], None, list(q))[0] for q in both)
    return Bounds(*map(scalar_or_array, found))


def mttf_bounds(tree: DynamicTree, parameters: Parameters = None) -> Bounds:
    """The least and the greatest mean time to failure over every order of simultaneous failures.

    Where order matters, this needs the states of the whole tree.

    Examples
    --------
    >>> text = "toplevel S; S por A B; F fdep T A B; T lambda=1; A lambda=1; B lambda=0;"
    >>> mttf_bounds(parse(text))
    Bounds(least=0.5, greatest=inf)
    """
    if not order_matters(tree):
        return Bounds(*[mttf(tree, parameters)] * 2)
    whole = plan_of(tree, whole=True)
    return Bounds(*_extremes(_bounds.mttf, whole.space(tree.top), Values(tree, parameters)))


def modules(tree: DynamicTree) -> Modules:
    """The tree as a `Structure` of independent parts: events, and a `MarkovChain` for each module.

    Examples
    --------
    >>> tree = parse("toplevel S; S or P C; P pand A B; A lambda=1; B lambda=2; C lambda=3;")
    >>> found = modules(tree)
    >>> print(found.structure)
    P & C
    >>> found.parts["P"].states
    (0, 1, 'safe', 'failed')
    """
    plan, parts = plan_of(tree), {}
    for name in plan.structure.components:
        gate = plan.graph.elements[plan.parts[name]].name
        if name in plan.groups:
            raise tree.error(f"the spare gate {gate!r} has laws below it, so it has no chain", gate)
        if not (part := plan.plain_event(name)):
            start, *_ = plan.determined(name).starts
            if start.chance:
                message = (
                    f"the initial state of {gate!r} depends on parameters, so it has no one chain"
                )
                raise tree.error(message, gate)
        parts[name] = part or start.chain
    return Modules(plan.structure, parts)


def static_model(tree: DynamicTree, parameters: Parameters, t: Any) -> Model:
    """The structure over the tree's parts, each with its probability at one time."""
    plan, values = plan_of(tree), Values(tree, parameters)
    lives = {name: plan.life_of(name, values) for name in plan.structure.components}
    if np.ndim(t) or any(life._shape for life in lives.values()):
        raise InputError("t and each parameter must be one number")
    fixed = {name: Fixed(float(life.sf(t)), float(life.cdf(t))) for name, life in lives.items()}
    if frozen := [name for name in lives if not plan.plain_event(name)]:
        remark = f"each dynamic module is one event, with its probability at t = {t:g}"
        warnings.warn(f"{remark}: {listed(frozen)}", stacklevel=3)
    return Model(plan.structure, fixed)
