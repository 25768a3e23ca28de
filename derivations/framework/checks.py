"""A check, and what came of running it."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, Literal

from relsym.derivations.framework.time_limit import OutOfTime, time_limit

PROVED = "proved"
NUMERIC = "numeric"
PRINTED = "printed figure"
SECONDS_PER_CHECK = 60


class Refuted(Exception):
    """The claim is false. The message gives the residual or a counterexample."""


class Undecided(Exception):
    """The claim was neither shown nor refuted, which counts as a failure."""


@dataclass(frozen=True)
class Outcome:
    """`detail` says why a check failed, or by which step it was proved."""

    claim: str
    kind: str
    verdict: Literal["holds", "refuted", "undecided"]
    detail: str = ""

    @property
    def passed(self) -> bool:
        return self.verdict == "holds"


@dataclass
class Evidence:
    """What checks came across as they ran: the sides compared, and the steps that were taken."""

    sides: list[Any] = field(default_factory=list)
    steps: list[Callable[..., Any]] = field(default_factory=list)
    untested_steps: list[Callable[..., Any]] = field(default_factory=list)


_EVIDENCE: ContextVar[Evidence | None] = ContextVar("evidence", default=None)


def evidence() -> Evidence:
    """That of the running check."""
    return _EVIDENCE.get() or Evidence()


@dataclass(frozen=True)
class Check:
    """A claim, its kind, and a test that raises, or returns False, if it does not hold."""

    claim: str
    kind: str
    test: Callable[[], Any]

    def require(self) -> None:
        """Raise `Refuted` or `Undecided` unless the claim holds."""
        answer = self.test()
        if answer is None:
            return
        # NumPy's and SymPy's truth values are not Python's.
        if str(answer) == "False":
            raise Refuted("its test returned False")
        if str(answer) != "True":
            raise Undecided(f"its test returned a {type(answer).__name__}, not True or False")

    def run(self, gathered: Evidence | None = None) -> Outcome:
        token = _EVIDENCE.set(gathered)
        try:
            with time_limit(SECONDS_PER_CHECK):
                self.require()
        except Refuted as refutation:
            return Outcome(self.claim, self.kind, "refuted", str(refutation))
        except Undecided as doubt:
            return Outcome(self.claim, self.kind, "undecided", str(doubt))
        except OutOfTime:
            return Outcome(self.claim, self.kind, "undecided", "ran out of time")
        except Exception as error:
            detail = f"raised {type(error).__name__}: {error}"
            return Outcome(self.claim, self.kind, "undecided", detail)
        finally:
            _EVIDENCE.reset(token)
        return Outcome(self.claim, self.kind, "holds")
