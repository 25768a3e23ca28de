"""Result to kernel: a kernel is held against what it computes, not against its own expression."""

import math
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import mpmath
import sympy
from sympy import Expr, Rational, Symbol

from relsym.codegen import CodegenError, Kernel
from relsym.codegen.measuring.reference import true_values
from relsym.codegen.measuring.sampling import sample_points
from relsym.derivations.framework.checks import NUMERIC, PROVED, Check, Refuted, Undecided
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.ties import Tie
from relsym.derivations.framework.values import has_more_nodes, is_deferred, items, spoilt

DRAWN_POINTS, CORNERS = 10, 3
# So that each branch is likely to be reached.
DRAWN_POINTS_WITH_BRANCHES = 24
_MOST_STEPS_WRITTEN_IN, _MOST_NODES_WRITTEN_IN = 12, 100
_MOST_CANDIDATES = 200
_FOREVER = 1e40


class Untied(Exception):
    """Nothing says what the kernel should compute. The message says why."""


def _outputs(kernel: Kernel) -> list[Expr]:
    stated = list(map(sympy.S, items(kernel.outputs)))
    short = not has_more_nodes(stated, _MOST_NODES_WRITTEN_IN)
    if short and len(kernel.steps) <= _MOST_STEPS_WRITTEN_IN:
        for name, value in reversed(kernel.steps):
            stated = [each.xreplace({name: sympy.S(value)}) for each in stated]
    return stated


def _in_arguments(kernel: Kernel, formula: Any) -> Expr:
    """A symbol stands for the argument of its name, whatever its assumptions."""
    named = {str(each): each for each in kernel.symbols if isinstance(each, Symbol)}
    formula = sympy.S(formula)
    plain = (each for each in formula.free_symbols if isinstance(each, Symbol))
    return formula.xreplace({each: named[each.name] for each in plain if each.name in named})


def _expected(kernel: Kernel, formula: Any) -> list[Expr]:
    by_name = isinstance(formula, Mapping) and isinstance(kernel.outputs, Mapping)
    if by_name and formula.keys() >= kernel.outputs.keys():
        formula = [formula[key] for key in kernel.outputs]
    return [_in_arguments(kernel, each) for each in items(formula)]


def _stating(kernel: Kernel, expected: Sequence[Expr] | Callable[..., Any]) -> Kernel:
    """A kernel with the same arguments that computes what is expected."""
    if callable(expected):
        return replace(kernel, reference=expected)
    if len(expected) != len(items(kernel.outputs)):
        count = len(items(kernel.outputs))
        raise CodegenError(f"it has {count} outputs, and what it computes has {len(expected)}")
    return replace(kernel, outputs=list(expected), steps=(), reference=None)


def _points(kernel: Kernel) -> list[tuple[Any, ...]]:
    parts = [sympy.S(each) for each in (*items(kernel.outputs), *(x for _, x in kernel.steps))]
    branches = any(each.has(sympy.Piecewise, sympy.Min, sympy.Max) for each in parts)
    every = sample_points(kernel, DRAWN_POINTS_WITH_BRANCHES if branches else DRAWN_POINTS)
    fixed = sample_points(kernel, 0)
    own, corners = fixed[: len(kernel.points)], fixed[len(kernel.points) :]
    chosen = random.Random(0).sample(corners, min(CORNERS, len(corners)))
    # The drawn points lead, because they make the plainest counterexamples.
    return [*every[len(fixed) :], *own, *chosen]


def _differs(kernel: Kernel, found: Any, true: Any) -> bool:
    allowed = kernel.tolerance * max(abs(true), kernel.floor)
    if found == true or (math.isinf(float(true)) and float(found) == float(true)):
        return False
    return not (mpmath.isfinite(true) and abs(found - true) <= allowed)


def _has_no_limit(stated: Kernel, point: Sequence[Any], truth: Sequence[Any]) -> bool:
    """Whether it is 0/0 here and depends on the way in, so that a kernel may choose a value."""
    if stated.reference is not None:
        return False
    # The reference nears a point along a line that it takes from the order of the arguments.
    turned = replace(stated, arguments=dict(reversed(list(stated.domains.items()))))
    other = true_values(turned, point[::-1])
    return not other or any(_differs(stated, *each) for each in zip(other, truth, strict=True))


def _require_agreement(own: Kernel, stated: Kernel, points: Sequence[tuple[Any, ...]]) -> None:
    compared = 0
    for point in points:
        if (truth := true_values(stated, point)) is None:
            continue
        compared += 1
        place = ", ".join(f"{x} = {value!r}" for x, value in zip(own.symbols, point, strict=False))
        values = true_values(own, point)
        agrees = values and not any(
            _differs(own, *each) for each in zip(values, truth, strict=True)
        )
        if agrees or _has_no_limit(stated, point, truth):
            continue
        if values is None:
            raise Refuted(f"the kernel has no value at {place}")
        for name, found, true in zip(own.output_names, values, truth, strict=True):
            if _differs(own, found, true):
                shown = [mpmath.nstr(each, 15) for each in (found, true)]
                raise Refuted(f"{name} is {shown[0]} and should be {shown[1]} at {place}")
    if 2 * compared <= len(points):
        raise Undecided(f"what it computes has a value at only {compared} of {len(points)} points")


def _agree(own: Kernel, stated: Kernel, points: Sequence[tuple[Any, ...]]) -> bool:
    return Check("", NUMERIC, partial(_require_agreement, own, stated, points)).run().passed


def _narrowed(kernel: Kernel, tie: Tie) -> tuple[Kernel, list[tuple[Any, ...]]]:
    """The kernel as a function of the arguments that are not `given`, and where to compare it."""
    kept = [each not in tie.given for each in kernel.symbols]

    def without_given(point: Sequence[Any]) -> tuple[Any, ...]:
        return tuple(x for x, keep in zip(point, kept, strict=True) if keep)

    def allowed(*point: Any) -> bool:
        inside = kernel.where is None or kernel.where(*point)
        return bool(inside and (tie.where is None or tie.where(*without_given(point))))

    own_points = [each for each in kernel.points if not tie.where or allowed(*each)]
    points = _points(replace(kernel, where=allowed, points=own_points))
    arguments = {x: domain for x, domain in kernel.domains.items() if x not in tie.given}
    steps = [*((x, _in_arguments(kernel, value)) for x, value in tie.given.items()), *kernel.steps]
    own = replace(kernel, arguments=arguments, steps=steps, varying=None, reference=None)
    return own, list(map(without_given, points))


def _check(kernel: Kernel, tie: Tie, claim: str, expected: Any) -> Check:
    if not callable(expected) and not tie.given and expected == _outputs(kernel):
        return Check(claim, PROVED, lambda: None)

    def test() -> None:
        own, points = _narrowed(kernel, tie)
        _require_agreement(own, _stating(own, expected), points)

    return Check(claim, NUMERIC, test)


def _formula(page: Page, stated: Any) -> Any:
    if not isinstance(stated, str):
        derivation, name = stated
        return derivation[name]
    found: dict[str, Any] = {**page.premises, **page.results}
    if stated not in found:
        raise ValueError(f"the page states no {stated!r}")
    return found[stated].formula


def _declared(page: Page, kernel: Kernel, tie: Tie) -> Check:
    def expected(formulas: Sequence[Any]) -> Any:
        made = tie.how(*formulas)
        return made if is_deferred(made) else _expected(kernel, made)

    claim = f"it computes {tie.names}"
    try:
        formulas = [_formula(page, each) for each in tie.stated]
        true = expected(formulas)
    except Exception as error:
        detail = f"computes= raised {type(error).__name__}: {error}"
        return Check(claim, NUMERIC, partial(_give_up, detail))
    try:
        false = expected([spoilt(each, shift=Rational(1, 7)) for each in formulas])
        if callable(true):
            own, points = _narrowed(kernel, tie)
            sides = [_stating(own, each) for each in (true, false)]
            ignores = all(true_values(sides[0], x) == true_values(sides[1], x) for x in points)
        else:
            ignores = any(one == other for one, other in zip(true, false, strict=True))
    except Exception:
        ignores = False
    if ignores:
        raise Untied(f"its computes= gives the same when {tie.names} is spoilt")
    return _check(kernel, tie, claim, true)


def _give_up(detail: str) -> None:
    raise Undecided(detail)


def _takes(kernel: Kernel, expected: Sequence[Expr]) -> Kernel | None:
    try:
        return _stating(kernel, expected)
    except CodegenError:
        return None


def _has_as_limit(kernel: Kernel, stated: Kernel) -> bool:
    """Whether the result is what the kernel tends to in time, and so another function."""
    used = set().union(*(each.free_symbols for each in stated.expressions))
    times = [x not in used and x.name == "t" for x in kernel.symbols if isinstance(x, Symbol)]
    if not any(times) or len(times) < len(kernel.symbols):
        return False
    points = [
        tuple(_FOREVER if is_time else x for x, is_time in zip(point, times, strict=True))
        for point in _points(kernel)[:3]
    ]
    own = replace(kernel, reference=None)
    return _agree(own, stated, points)


def _namesake(page: Page, kernel: Kernel) -> Check | None:
    if kernel.name not in page.results:
        return None
    expected = _expected(kernel, page.results[kernel.name].formula)
    stated = _takes(kernel, expected)
    if stated is None or (expected != _outputs(kernel) and _has_as_limit(kernel, stated)):
        return None
    return _check(kernel, Tie((kernel.name,)), f"it computes {kernel.name}", expected)


def _candidates(page: Page, kernel: Kernel) -> Iterator[tuple[str, Expr]]:
    everything: list[Any] = [*page.results.values(), *page.premises.values()]
    for stated in everything:
        for item in items(stated.formula)[:_MOST_CANDIDATES]:
            if isinstance(item, Expr) and getattr(stated, "replaceable", True):
                item = _in_arguments(kernel, item)
                yield from ((stated.name, item), (f"1 − {stated.name}", 1 - item))


def _recognised(page: Page, kernel: Kernel) -> Check:
    """Each output is a stated formula or its complement: as written, or else by its values."""
    candidates, own = list(_candidates(page, kernel)), replace(kernel, reference=None)
    names = {item: name for name, item in reversed(candidates)}
    outputs = _outputs(kernel)

    def by_value(place: int) -> Expr:
        single = replace(own, outputs=items(own.outputs)[place])
        points = _points(kernel)[:6]
        for item in names:
            stated = _takes(single, [item])
            if stated is not None and _agree(single, stated, points):
                return item
        raise Untied("it is no result of the page; say what it computes with computes=")

    expected = [each if each in names else by_value(place) for place, each in enumerate(outputs)]
    claim = f"it computes {', '.join(dict.fromkeys(names[each] for each in expected))}"
    return _check(kernel, Tie(()), claim, expected)


def same_values(one: Kernel, other: Kernel, samples: int) -> bool:
    """Whether two versions of a kernel agree over its whole domain, as far as it is sampled."""
    one, other = (replace(each, reference=None) for each in (one, other))
    return _agree(one, other, sample_points(other, samples))


def tie_of(page: Page, kernel: Kernel) -> Check:
    """The check that the kernel computes what the page states. Raises `Untied` if there is none."""
    # The derivatives that `gradient=` adds are the generator's work, and are measured with it.
    kernel = page.without_gradient.get(kernel.name, kernel)
    if kernel.name in page.ties:
        return _declared(page, kernel, page.ties[kernel.name])
    return _namesake(page, kernel) or _recognised(page, kernel)
