"""The probabilities of a model's components: laws of a model file, and Open-PSA basic events."""

from relsym.derivations.basic_events.expressions import symbolic

__all__ = ["symbolic"]
