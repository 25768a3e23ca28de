"""Proof-tested safety systems: the exact PFD, PFH and spurious-trip rate of voted groups.

A SIL band only says where a figure falls. It is not a certification.

Examples
--------
>>> from relsym import safety
>>> valves = safety.voted(1, 2, undetected_rate=2e-6, test_interval=8760, beta=0.1)
>>> f"{valves.pfd_average():.3e}", valves.sil_band()
('9.573e-04', 3)
"""

from relsym.safety._bands import sil_band
from relsym.safety._function import (
    Comparison,
    Figures,
    SafetyFunction,
    VotedGroup,
    function,
    voted,
)

__all__ = ["Comparison", "Figures", "SafetyFunction", "VotedGroup", "function", "sil_band", "voted"]
