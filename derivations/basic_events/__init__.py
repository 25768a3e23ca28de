"""The probabilities of basic events in the Open-PSA Model Exchange Format."""

from relsym.derivations.basic_events.expressions import symbolic

__all__ = ["symbolic"]
