"""Availability with spare parts under three restocking policies, as SymPy expressions."""

from relsym.derivations.spares.policies import Restocking, emergency, periodic, reorder_level

__all__ = ["Restocking", "emergency", "periodic", "reorder_level"]
