"""Running the checks of a page."""

from collections.abc import Callable
from dataclasses import dataclass

from relsym.derivations.framework.checks import Outcome
from relsym.derivations.framework.page import Erratum, Page
from relsym.models.display import html_table


@dataclass(frozen=True)
class Verification:
    """The outcomes for each result, by its name, and for the printed form of each erratum."""

    title: str
    results: dict[str, list[Outcome]]
    errata: list[tuple[Erratum, Outcome]]

    @property
    def failures(self) -> list[str]:
        """One message for each check that failed and each erratum that was not refuted."""
        failed = [
            f"{self.title}, {name}: “{outcome.claim}” is {outcome.verdict}: {outcome.detail}"
            for name, outcomes in self.results.items()
            for outcome in outcomes
            if not outcome.passed
        ]
        return failed + [
            f"{self.title}, erratum {erratum.place}: the printed form was not refuted: "
            f"{outcome.detail or 'its check holds'}"
            for erratum, outcome in self.errata
            if outcome.verdict != "refuted"
        ]

    @property
    def passed(self) -> bool:
        return not self.failures

    def _repr_html_(self) -> str:
        named = [(name, each) for name, outcomes in self.results.items() for each in outcomes]
        named += [(f"erratum {erratum.place}", outcome) for erratum, outcome in self.errata]
        rows = [(name, each.claim, each.kind, each.verdict, each.detail) for name, each in named]
        return html_table(rows, ("Result", "Claim", "Kind", "Verdict", "Detail"), self.title)


def verify(title: str, page: Page, progress: Callable[[str], None] | None) -> Verification:
    results = {}
    for name, result in page.results.items():
        if progress:
            progress(f"{title}: {name}")
        results[name] = [check.run() for check in result.checks]
    return Verification(title, results, [(each, each.check.run()) for each in page.errata])
