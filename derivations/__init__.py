"""The mathematics, in SymPy: premises, results, checks, and the kernels to emit.

Each subject is a module or a folder here. The names below are all it takes to state a derivation.
"""

from relsym.derivations.framework.checks import Check, Outcome
from relsym.derivations.framework.derivation import Derivation, derivation
from relsym.derivations.framework.errata import CHANGES_A_RESULT, MISPRINT, UNDECIDABLE
from relsym.derivations.framework.lagrange import lagrange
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
from relsym.derivations.framework.tactics import substituting
from relsym.derivations.framework.ties import calls, of

__all__ = [
    "CHANGES_A_RESULT",
    "LIFE_DATA",
    "MISPRINT",
    "PASS_FAIL_TESTS",
    "SPARE_PARTS",
    "TEXTBOOK",
    "TIMED_TESTS",
    "UNDECIDABLE",
    "Check",
    "Derivation",
    "Outcome",
    "Page",
    "Source",
    "calls",
    "derivation",
    "lagrange",
    "matches_print",
    "numeric",
    "of",
    "proved",
    "proved_sign",
    "proved_up_to",
    "simulated",
    "substituting",
]
