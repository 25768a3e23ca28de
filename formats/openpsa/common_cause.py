"""Common-cause groups: each set of members that can fail together becomes an event of its own."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import combinations
from math import comb

from relsym.formats.openpsa.definitions import warn
from relsym.formats.openpsa.elements import Element
from relsym.formats.openpsa.expressions import Expressions
from relsym.models.common_cause import MODELS, shares
from relsym.models.errors import InputError
from relsym.models.terms import Term, apply

MAX_EVENTS = 4095

_PARTS = ("members", "distribution", "factors", "factor")
_ROUNDING = Decimal("1e-4")


def group_events(
    group: Element, scope: str, members: Sequence[str], expressions: Expressions
) -> dict[tuple[str, ...], Term]:
    """The probability of each set of members that fails together, and for no other cause."""
    for each in group.children:
        if each.tag not in _PARTS:
            raise each.unexpected("part of a common-cause group", _PARTS)
    model = group.get("model", *MODELS)
    distributions = [each for each in group.children if each.tag == "distribution"]
    if len(members) < 2 or len(distributions) != 1:
        raise group.error("a common-cause group needs two or more members and one <distribution>")
    total = expressions.inside(distributions[0], scope)
    if total.value is not None and not 0 <= total.value <= 1:
        raise distributions[0].error(f"the distribution must be a probability; got {total}")
    factors = _factors(group, model, len(members), scope, expressions)
    try:
        possible = {k: x for k, x in shares(model, len(members), factors).items() if x.value != 0}
        count = sum(comb(len(members), k) for k in possible)
        if count > max(MAX_EVENTS, len(members) + 1):
            raise InputError(f"the group makes more than the limit of {MAX_EVENTS} events")
        levels = {k: apply("mul", share, total) for k, share in possible.items()}
    except InputError as error:
        raise group.error(error.reason) from None
    return {each: term for k, term in levels.items() for each in combinations(members, k)}


def _factors(
    group: Element, model: str, size: int, scope: str, expressions: Expressions
) -> list[Term]:
    """The factors by rising level. Only the highest levels may be left out."""
    elements = [each for each in group.children if each.tag == "factor"]
    elements += [x for each in group.children if each.tag == "factors" for x in each.children]
    first = {"beta-factor": size, "MGL": 2}.get(model, 1)
    found: dict[int, Term] = {}
    level = first - 1
    for element in elements:
        if element.tag != "factor":
            raise element.unexpected("a factor", ["factor"])
        element.allow("level")
        level = element.whole_number("level") if "level" in element.attributes else level + 1
        if not first <= level <= size or level in found:
            span = f"{first} to {size}" if first < size else size
            raise element.error(f"this {model} group takes one factor for each level of {span}")
        found[level] = factor = expressions.inside(element, scope)
        if factor.value is not None and not 0 <= factor.value <= 1:
            raise element.error(f"a factor must lie in [0, 1]; got {factor}")
    if not found:
        raise group.error("a common-cause group needs a <factor>")
    if max(found) - first >= MAX_EVENTS.bit_length():
        raise group.error(f"the group makes more than the limit of {MAX_EVENTS} events")
    levels, name = range(first, max(found) + 1), group.attributes.get("name", "")[:60]
    for missing in (level for level in levels if level not in found):
        raise group.error(f"the {model} group {name!r} has no factor for level {missing}")
    factors = [found[level] for level in levels]
    # Phi factors add up to 1, and a last MGL factor of 0 ends the group, so nothing is assumed.
    if max(found) < size and model != "phi-factor" and (model, factors[-1].value) != ("MGL", 0):
        message = f"the {model} group {name!r} has no factor for level {max(found) + 1}"
        warn(group, f"{message}, so no more than {max(found)} of its {size} members fail together")
    total = apply("add", *factors).value
    if model == "phi-factor" and total is not None and abs(total - 1) > _ROUNDING:
        raise group.error(f"phi factors must add up to 1; these give {float(total):g}")
    return factors
