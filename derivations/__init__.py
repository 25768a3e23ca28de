"""The mathematics, in SymPy: premises, results, checks, and the kernels to emit.

Each subject is a module or a folder here. The names below are all it takes to state a derivation.
"""

from relsym.derivations.framework.checks import Check, Outcome
from relsym.derivations.framework.derivation import Derivation, derivation
from relsym.derivations.framework.numeric import matches_print, numeric, simulated
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_sign, proved_up_to
from relsym.derivations.framework.sources import (
    LIFE_DATA,
    PASS_FAIL_TESTS,
    SPARE_PARTS,
    TEXTBOOK,
    TIMED_TESTS,
    Source,
)

__all__ = [
    "LIFE_DATA",
    "PASS_FAIL_TESTS",
    "SPARE_PARTS",
    "TEXTBOOK",
    "TIMED_TESTS",
    "Check",
    "Derivation",
    "Outcome",
    "Page",
    "Source",
    "derivation",
    "matches_print",
    "numeric",
    "proved",
    "proved_sign",
    "proved_up_to",
    "simulated",
]
