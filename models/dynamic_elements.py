"""The events and gates of a dynamic fault tree."""

import re
from dataclasses import dataclass
from numbers import Integral
from typing import Any

from relsym.models.errors import InputError, suggestion
from relsym.models.laws import Law
from relsym.models.rates import Rate, parse_rate

__all__ = ["Event", "Gate"]

MOST_PHASES = 1000
MOST_SPARE_INPUTS = 1000

SPARES = ("spare", "csp", "wsp", "hsp")
DEPENDENCIES = ("fdep", "pdep")
RESTRICTIONS = ("seq", "mutex")
PRIORITIES = ("pand", "pand-excl", "por", "por-excl")
KINDS = ("and", "or", *PRIORITIES, *SPARES, *DEPENDENCIES, *RESTRICTIONS)
_SPELLINGS = {
    f"{kind}{ending}": kind + meaning
    for kind in ("pand", "por")
    for ending, meaning in (("-incl", ""), ("<=", ""), ("<", "-excl"))
}
_VOTE = re.compile(r"vot([0-9]{1,9})|([0-9]{1,9})of([0-9]{1,9})")


def _quantity(what: str, value: Any, most: float = float("inf")) -> Rate:
    """A number, held as the decimal that it prints as, or arithmetic on parameters."""
    try:
        found = parse_rate(value)
        found = found if found.names else parse_rate(found.text)
    except InputError as error:
        raise InputError(f"{what}: {error.reason}") from None
    if not found.names and found.evaluate({}, float) > most:
        raise InputError(f"{what} must be from 0 to {most:g}; got {found.text[:60]}")
    return found


@dataclass(frozen=True, init=False)
class Event:
    """A basic event. Give one of `rate`, `probability` and `law`.

    Parameters
    ----------
    rate
        A constant failure rate: a number, or arithmetic on parameters such as ``"2*lambda"``.
    dormancy
        The pace at which it ages while it waits as a spare: 0 is cold and 1, the default, is hot.
    phases
        It fails after this many stages, each left at `rate`.
    probability
        It is failed from the start with this probability, and otherwise never fails by itself.
    law
        Any `Lifetime` or SciPy distribution.

    Examples
    --------
    >>> print(Event("2*lambda", dormancy=0.1))
    lambda=2*lambda dorm=0.1
    """

    rate: Rate | None
    dormancy: Rate | None
    phases: int
    probability: Rate | None
    law: Any

    def __init__(
        self,
        rate: Any = None,
        dormancy: Any = None,
        *,
        phases: int = 1,
        probability: Any = None,
        law: Any = None,
    ) -> None:
        if sum(each is not None for each in (rate, probability, law)) != 1:
            raise InputError("an event needs one of a rate, a probability and a law")
        if not isinstance(phases, Integral) or not 1 <= int(phases) <= MOST_PHASES:
            shown = repr(phases)[:60]
            raise InputError(f"phases must be a whole number from 1 to {MOST_PHASES}; got {shown}")
        if phases != 1 and rate is None:
            raise InputError("only an event with a rate has phases")
        if not (law is None or isinstance(law, Law) or hasattr(law, "cdf")):
            raise InputError(f"law must be a lifetime or a distribution; got {repr(law)[:60]}")
        vars(self).update(
            rate=None if rate is None else _quantity("rate", rate),
            dormancy=None if dormancy is None else _quantity("dormancy", dormancy),
            phases=int(phases),
            probability=None if probability is None else _quantity("probability", probability, 1),
            law=law,
        )

    def __str__(self) -> str:
        phases = self.phases if self.phases > 1 else None
        given = {"lambda": self.rate, "phases": phases, "prob": self.probability}
        given |= {"law": self.law, "dorm": self.dormancy}
        return " ".join(f"{key}={value}" for key, value in given.items() if value is not None)

    def __repr__(self) -> str:
        return f"<Event {self}>"


@dataclass(frozen=True, init=False)
class Gate:
    """A gate of the Galileo format, over the names of its inputs.

    Parameters
    ----------
    kind
        "and", "or", a vote such as "2of3" or "vot2", "pand", "por", "pand-excl", "por-excl",
        "spare" (or "csp", "wsp", "hsp"), "seq", "mutex", "fdep" or "pdep".
    *inputs
        A spare gate's first input is its primary, and a dependency's is its trigger.
    probability
        For "pdep", the chance that the trigger takes its dependents with it.

    Examples
    --------
    >>> Gate("vot2", "a", "b", "c")
    <Gate 2of3 a b c>
    """

    kind: str
    """One of `KINDS`, or "vote"."""
    inputs: tuple[str, ...]
    needed: int
    """For a vote, how many inputs must fail."""
    probability: Rate | None

    def __init__(self, kind: str, *inputs: str, probability: Any = None) -> None:
        word, needed = str(kind).casefold(), 0
        word = _SPELLINGS.get(word, word)
        for each in inputs:
            require_name(each)
        if vote := _VOTE.fullmatch(word):
            word, needed = "vote", int(vote[1] or vote[2])
            if vote[3] and int(vote[3]) != len(inputs):
                raise InputError(f"a {kind} gate needs {vote[3]} inputs; got {len(inputs)}")
            if not 1 <= needed <= len(inputs):
                raise InputError(f"a vote needs from 1 to all of its {len(inputs)} inputs to fail")
        elif word not in KINDS:
            raise InputError(f"unknown gate {repr(kind)[:60]}{suggestion(kind, KINDS)}")
        least = 2 if word in DEPENDENCIES else 1
        if len(inputs) < least:
            raise InputError(
                f"a gate of kind {word} needs at least {least} input{'s' * (least > 1)}"
            )
        if word in SPARES and len(inputs) > MOST_SPARE_INPUTS:
            raise InputError(f"a spare gate may have at most {MOST_SPARE_INPUTS} inputs")
        if word not in ("and", "or") and len(set(inputs)) < len(inputs):
            seen: set[str] = set()
            twice = next(each for each in inputs if each in seen or seen.add(each))  # type: ignore[func-returns-value]
            raise InputError(f"the input {twice!r} is listed twice")
        if (probability is None) == (word == "pdep"):
            raise InputError("a pdep gate needs a probability, and no other gate takes one")
        chance = None if probability is None else _quantity("probability", probability, 1)
        vars(self).update(kind=word, inputs=tuple(inputs), needed=needed, probability=chance)

    @property
    def spelling(self) -> str:
        if self.kind == "vote":
            return f"{self.needed}of{len(self.inputs)}"
        return self.kind if self.probability is None else f"pdep={self.probability}"

    def __str__(self) -> str:
        return " ".join([self.spelling, *self.inputs])

    def __repr__(self) -> str:
        return f"<Gate {self}>"


def require_name(name: object) -> None:
    if not (isinstance(name, str) and name.strip() and name.isprintable() and len(name) <= 200):
        raise InputError(
            f"a name must be printable text of 1 to 200 characters; got {repr(name)[:60]}"
        )
