"""Decision diagrams of structures, and the arithmetic that they lead to.

A structure is put in normal form (`logic`) and split into independent `modules`. Each gets a
diagram from `gates` or, if it is a network, from `frontier`; `build` joins them in one `table`,
which `sifting` can shrink.
A `circuit` turns the table into sums of products, for the compiled walk and for SymPy alike.
"""

from relsym.diagrams.budget import TooLargeError, building
from relsym.diagrams.build import diagram, flat_diagram, is_monotone, without_networks
from relsym.diagrams.sifting import sifted_diagram
from relsym.diagrams.table import Diagram

__all__ = [
    "Diagram",
    "TooLargeError",
    "building",
    "diagram",
    "flat_diagram",
    "is_monotone",
    "sifted_diagram",
    "without_networks",
]
