"""Mistakes of a source, each with its class and the checks that refute what is printed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from relsym.derivations.framework.checks import Check, Refuted

CHANGES_A_RESULT = "changes a result"
MISPRINT = "misprint"
UNDECIDABLE = "undecidable from our copy"
UNCLASSED = "not classed"
CLASSES = (CHANGES_A_RESULT, MISPRINT, UNDECIDABLE, UNCLASSED)


@dataclass(frozen=True)
class Erratum:
    place: str
    says: str
    printed: Any
    derived: Any
    check: Check
    kind: str = UNCLASSED

    def __post_init__(self) -> None:
        if self.kind not in CLASSES:
            raise ValueError(f"an erratum's kind must be one of {CLASSES[:-1]}; got {self.kind!r}")


def any_of(checks: Sequence[Check]) -> Check:
    """A check that is refuted only if each of these is: one cause may spoil several places."""
    if not checks:
        raise ValueError("an erratum needs a check of the printed form")

    def test() -> None:
        refutations = []
        for check in checks:
            try:
                check.require()
            except Refuted as refutation:
                refutations.append(f"{check.claim}: {refutation}")
            else:
                return
        raise Refuted("; ".join(refutations))

    return Check("; ".join(each.claim for each in checks), checks[0].kind, test)
