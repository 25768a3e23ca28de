"""The parameters that a family of lifetimes may have, and their place in working coordinates.

Every family is fitted in two coordinates: the logarithm of a shape, which grows as lifetimes draw
together, and the logarithm of a scale, which stretches time.
"""

from dataclasses import dataclass

SHAPE, SCALE = 0, 1


@dataclass(frozen=True)
class Role:
    """A parameter is ``exp(power * coordinate)``, or the coordinate itself if `power` is 0."""

    coordinate: int
    power: int


ROLES = {
    "shape": Role(SHAPE, 1),
    "sigma": Role(SHAPE, -1),
    "scale": Role(SCALE, 1),
    "rate": Role(SCALE, -1),
    "mu": Role(SCALE, 0),
}
