"""Inference from failures and failure-free periods, for any family stated by its survival."""

from relsym.derivations.lifedata.family import new_family
from relsym.derivations.lifedata.notation import mu, rate, scale, shape, sigma, t

__all__ = ["mu", "new_family", "rate", "scale", "shape", "sigma", "t"]
