"""Formulas of proof-tested groups, as SymPy expressions in the arguments of `safety.voted`.

Examples
--------
>>> from relsym import safety
>>> from relsym.derivations.safety import simplified_figures
>>> simplified_figures(safety.voted(1, 2, 1e-6, 8760, staggered=True).description)["pfd_average"]
5*test_interval**2*undetected_rate**2/24
"""

from relsym.derivations.safety.exact import exact_average
from relsym.derivations.safety.formulas import simplified_figures
from relsym.derivations.safety.model import for_model

__all__ = ["exact_average", "for_model", "simplified_figures"]
