"""Running the checks of a page, and testing the links between its parts."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Protocol

from relsym.codegen import Kernel
from relsym.derivations.framework.checks import Evidence, Outcome
from relsym.derivations.framework.errata import Erratum
from relsym.derivations.framework.links import functions, kernels, premises, results
from relsym.derivations.framework.page import Page, Result
from relsym.derivations.framework.sources import Source
from relsym.derivations.framework.steps import step_text
from relsym.models.display import html_table


class Written(Protocol):
    """A derivation, as far as it is needed to verify and to show it."""

    @property
    def title(self) -> str: ...
    @property
    def source(self) -> Source | None: ...
    @property
    def page(self) -> Page: ...
    @property
    def write(self) -> Callable[[Page], None]: ...
    @property
    def replacements(self) -> Mapping[str, Any]: ...


@dataclass(eq=False, repr=False)
class Verification:
    """The outcomes for each result, kernel, runtime call and erratum.

    `failures` are what is wrong. `gaps` are what could be wrong with no failure: they fail only a
    `strict` verification, and are not looked for until they are asked for.
    """

    derivation: Written
    strict: bool = False
    runtime: bool = True
    results: dict[str, list[Outcome]] = field(default_factory=dict)
    calls: dict[str, list[Outcome]] = field(default_factory=dict)
    kernels: dict[str, Outcome] = field(default_factory=dict)
    untied: dict[str, str] = field(default_factory=dict)
    """Why each kernel or export that is compared with nothing is not."""
    errata: list[tuple[Erratum, Outcome]] = field(default_factory=list)
    _evidence: dict[str, Evidence] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return self.derivation.title

    def check_result(self, result: Result) -> None:
        gathered = self._evidence[result.name] = Evidence()
        outcomes = self.results[result.name] = []
        for check in result.checks:
            gathered.steps.clear()
            outcome = check.run(gathered)
            if outcome.passed and gathered.steps:
                steps = ", ".join(dict.fromkeys(map(step_text, dict.fromkeys(gathered.steps))))
                outcome = replace(outcome, detail=f"by the step {steps}")
            outcomes.append(outcome)
        # A public function offers the result of the page's own premises.
        if result.calls and self.runtime and not self.derivation.replacements:
            checks = (functions.call_check(each, result.formula) for each in result.calls)
            self.calls[result.name] = [each.run() for each in checks]

    def check_kernel(self, kernel: Kernel) -> None:
        try:
            self.kernels[kernel.name] = kernels.tie_of(self.derivation.page, kernel).run()
        except kernels.Untied as reason:
            self.untied[kernel.name] = str(reason)

    def result_gaps(self, result: Result) -> Iterator[str]:
        gathered = self._evidence[result.name]
        if all(each.passed for each in self.results[result.name]):
            yield from results.gaps(result, gathered.sides)
        for step in dict.fromkeys(map(step_text, gathered.untested_steps)):
            yield f"its residual has no value at any point tried, so the step {step} is untested"
        if result.runtime and not result.calls:
            yield f"{result.runtime} is never called; give runtime=calls(...)"
        for call in result.calls:
            if functions.ignores(call, result.formula):
                yield f"what {call.name} is compared with does not depend on the result"

    @cached_property
    def gaps(self) -> list[str]:
        """One message for each premise, result, kernel and function that nothing holds."""
        page, write = self.derivation.page, self.derivation.write
        found = [
            f"premise {name}: nonsense in its place changes nothing; go on with the value that "
            "page.premise returns, or show it with page.describe"
            for name, each in page.premises.items()
            if each.replaceable
            and not premises.matters(name, page, write, self.derivation.replacements)
        ]
        for name in self.results:
            found += [f"result {name}: {gap}" for gap in self.result_gaps(page.results[name])]
        found += [f"kernel {name}: {reason}" for name, reason in self.untied.items()]
        return [f"{self.title}, unchecked {each}" for each in found]

    @property
    def outcomes(self) -> list[tuple[str, Outcome]]:
        """Each outcome but those of the errata, with what it is about."""
        listed = (*self.results.items(), *self.calls.items())
        named = [(name, each) for name, outcomes in listed for each in outcomes]
        return named + [(f"kernel {name}", each) for name, each in self.kernels.items()]

    @property
    def failures(self) -> list[str]:
        """One message for each check that failed and each erratum that was not refuted."""
        failed = [
            f"{self.title}, {name}: “{outcome.claim}” is {outcome.verdict}: {outcome.detail}"
            for name, outcome in self.outcomes
            if not outcome.passed
        ]
        failed += [
            f"{self.title}, erratum {erratum.place}: the printed form was not refuted: "
            f"{outcome.detail or 'its check holds'}"
            for erratum, outcome in self.errata
            if outcome.verdict != "refuted"
        ]
        return failed + self.gaps if self.strict else failed

    @property
    def passed(self) -> bool:
        return not self.failures

    def __repr__(self) -> str:
        return f"<verification of {self.title!r}: {len(self.failures)} failed>"

    def _repr_html_(self) -> str:
        named = self.outcomes + [
            (f"erratum {each.place}", outcome) for each, outcome in self.errata
        ]
        rows: list[Any] = [
            (name, each.claim, each.kind, each.verdict, each.detail) for name, each in named
        ]
        rows += [(f"kernel {name}", "", "", "unchecked", why) for name, why in self.untied.items()]
        return html_table(rows, ("Result", "Claim", "Kind", "Verdict", "Detail"), self.title)


def verify(
    derivation: Written, progress: Callable[[str], None] | None, strict: bool, runtime: bool
) -> Verification:
    page, verification = derivation.page, Verification(derivation, strict, runtime)
    for result in page.results.values():
        if progress:
            progress(f"{derivation.title}: {result.name}")
        verification.check_result(result)
    for kernel in page.kernels:
        if progress:
            progress(f"{derivation.title}: kernel {kernel.name}")
        verification.check_kernel(kernel)
    expected = {each.name for each in page.expectations}
    for export in (each for each in page.exports if each.name not in expected):
        verification.untied[export.name] = "nothing says what it should return; use page.expect"
    verification.errata = [(each, each.check.run()) for each in page.errata]
    return verification
