"""Open-PSA expressions in SymPy."""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Expr, Piecewise, Rational, Symbol

from relsym.codegen.domain import NON_NEGATIVE, POSITIVE, Domain
from relsym.derivations.basic_events import model_laws, repair
from relsym.derivations.basic_events.model_laws import SymbolicLaw
from relsym.models import terms
from relsym.models.laws import Law
from relsym.models.terms import Term

_ALGEBRA = terms.algebra(
    {name: getattr(sympy, name) for name in terms.FUNCTIONS if name not in ("log10", "ceil")}
    | {"log10": lambda x: sympy.log(x, 10), "ceil": sympy.ceiling, "pow": sympy.Pow}
    | {"fmod": lambda x, y: x - sympy.sign(x / y) * sympy.floor(abs(x / y)) * y}
    | {"min": sympy.Min, "max": sympy.Max, "eq": sympy.Eq, "df": sympy.Ne}
    | {"where": lambda condition, yes, no: Piecewise((yes, condition), (no, True))}
)
_POSITIVE = ("scale", "shape", "interval")


class _NoClosedForm(Exception):
    pass


def symbolic(behaviour: Law | Term, name: str, t: Symbol) -> SymbolicLaw | None:
    """A component's probabilities at time `t`, with a symbol like ``pump_rate`` for each number.

    None stands for a periodic test with a time to repair, which has no closed form.
    """
    if isinstance(behaviour, Law):
        return model_laws.symbolic(behaviour, name, t)
    keys = behaviour.parameters
    symbols = {key: Symbol(f"{name}_{key}", nonnegative=True) for key in keys}
    numbers = behaviour.numbers
    # By place, because one number may be an argument of several laws.
    places = {place: symbols[key] for key, place in keys.items()}
    try:
        survival, failure = _sides(behaviour, t, places)
    except _NoClosedForm:
        return None
    return SymbolicLaw(
        survival=survival,
        failure=failure,
        parameters={symbols[key]: value for key, value in numbers.items()},
        domains={symbols[key]: _domain(role, numbers[key]) for key, (_, role) in keys.items()},
    )


def _domain(argument: str, value: float) -> Domain:
    """A range around the file's number, over which a built kernel is compared with mpmath."""
    if argument == "on_demand":
        return repair.CHANCES
    return Domain(value / 2, value * 2, POSITIVE if argument in _POSITIVE else NON_NEGATIVE)


def as_expression(term: Term, t: Symbol, places: Mapping[Any, Expr]) -> Expr:
    """The term in SymPy. `places` maps terms, or a law and an argument's name, to symbols."""
    if term in places:
        return places[term]
    if term.value is not None:
        return Rational(repr(float(term.value)))
    if term.operator == "time":
        return t
    if term.operator in terms.BUILT_INS:
        return _sides(term, t, places)[1]
    operands = [as_expression(each, t, places) for each in term.operands]
    return sympy.S(terms.OPERATIONS[term.operator][1](_ALGEBRA, operands))


def _sides(term: Term, t: Symbol, places: Mapping[Any, Expr]) -> tuple[Expr, Expr]:
    """One minus the term, and the term."""
    if term.operator == "ite":
        # Branch by branch, so that a law's survival is never one minus its failure.
        condition = as_expression(term.operands[0], t, places)
        branches = zip(*(_sides(each, t, places) for each in term.operands[1:]), strict=True)
        survival, failure = (
            terms.OPERATIONS["ite"][1](_ALGEBRA, [condition, *x]) for x in branches
        )
        return survival, failure
    if term.operator not in terms.BUILT_INS:
        value = as_expression(term, t, places)
        return 1 - value, value
    given = {
        key: places[term, key] if (term, key) in places else as_expression(each, t, places)
        for key, each in term.arguments.items()
    }
    time = given.pop("time")
    if term.operator == "GLM":
        values = {getattr(repair, key): each for key, each in given.items()} | {repair.t: time}
        survival, failure = repair.glm["availability"], repair.glm["unavailability"]
        return survival.xreplace(values), failure.xreplace(values)
    if "repair_rate" in given:
        raise _NoClosedForm
    if term.operator == "periodic-test":
        interval, first = given.pop("interval"), given.pop("first_test")
        last_test = first + interval * (sympy.ceiling((time - first) / interval) - 1)
        time = Piecewise((time, time <= first), (time - last_test, True))
    family = "weibull" if term.operator == "Weibull" else "exponential"
    law = model_laws.symbolic(Law(family, dict.fromkeys(given, 1.0)), "law", t)
    values = {each: given[each.name.removeprefix("law_")] for each in law.parameters} | {t: time}
    return law.survival.xreplace(values), law.failure.xreplace(values)
