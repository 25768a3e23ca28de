"""A check, and what came of running it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from relsym.derivations.framework.time_limit import OutOfTime, time_limit

PROVED = "proved"
NUMERIC = "numeric"
SECONDS_PER_CHECK = 60


class Refuted(Exception):
    """The claim is false. The message gives the residual or a counterexample."""


class Undecided(Exception):
    """The claim was neither shown nor refuted, which counts as a failure."""


@dataclass(frozen=True)
class Outcome:
    claim: str
    kind: str
    verdict: Literal["holds", "refuted", "undecided"]
    detail: str = ""

    @property
    def passed(self) -> bool:
        return self.verdict == "holds"


@dataclass(frozen=True)
class Check:
    """A claim, its kind, and a test that returns if it holds and raises if it does not."""

    claim: str
    kind: str
    test: Callable[[], None]

    def run(self) -> Outcome:
        try:
            with time_limit(SECONDS_PER_CHECK):
                self.test()
        except Refuted as refutation:
            return Outcome(self.claim, self.kind, "refuted", str(refutation))
        except Undecided as doubt:
            return Outcome(self.claim, self.kind, "undecided", str(doubt))
        except OutOfTime:
            return Outcome(self.claim, self.kind, "undecided", "ran out of time")
        except Exception as error:
            detail = f"raised {type(error).__name__}: {error}"
            return Outcome(self.claim, self.kind, "undecided", detail)
        return Outcome(self.claim, self.kind, "holds")
