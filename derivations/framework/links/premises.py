"""Premise to result: a premise that can be nonsense with nothing changing is decoration."""

from collections.abc import Callable, Mapping
from typing import Any

from sympy import Rational

from relsym.codegen import Kernel
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.time_limit import OutOfTime, time_limit
from relsym.derivations.framework.values import items, spoilt

SECONDS_TO_REWRITE = 20


class _Changed(BaseException):
    """Not an Exception, so that a derivation that catches those lets it pass."""


class _Rewritten(Page):
    """A page that is given up as soon as it differs from the first."""

    def __init__(self, first: Page, replacements: Mapping[str, Any]) -> None:
        super().__init__(replacements)
        self._first = first

    def result(self, name: str, formula: Any, says: str, **options: Any) -> Any:
        before = self._first.results.get(name)
        if before is None or before.formula != formula:
            raise _Changed
        return super().result(name, formula, says, **options)

    def kernel(self, *arguments: Any, **options: Any) -> Kernel:
        made = super().kernel(*arguments, **options)
        same = (each for each in self._first.kernels if each.name == made.name)
        if not any((each.outputs, each.steps) == (made.outputs, made.steps) for each in same):
            raise _Changed
        return made


def _noticed(page: Page, write: Callable[[Page], None], replacements: Mapping[str, Any]) -> bool:
    other = _Rewritten(page, replacements)
    try:
        with time_limit(SECONDS_TO_REWRITE):
            write(other)
    except (_Changed, OutOfTime, Exception):
        return True
    if other.results.keys() != page.results.keys():
        return True
    return any(not check.run().passed for each in other.results.values() for check in each.checks)


def matters(
    name: str, page: Page, write: Callable[[Page], None], replacements: Mapping[str, Any]
) -> bool:
    """Whether nonsense in its place changes a result or a kernel, or fails a step or a check."""
    formula = page.premises[name].formula
    nonsense = [spoilt(formula), spoilt(formula, shift=Rational(1, 7))] if items(formula) else [42]
    return any(_noticed(page, write, {**replacements, name: each}) for each in nonsense)
