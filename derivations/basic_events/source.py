"""The specification that defines these laws."""

from relsym.derivations import Source

OPEN_PSA = Source(
    "Open-PSA format",
    "Open-PSA Initiative, “The Open-PSA Model Exchange Format”, chapters “Stochastic Layer” and "
    "“Meta-Logical Layer”",
)
