"""The posterior at fixed shapes: its mass there, and the law of the log scale b."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from relsym.lifedata._families import Family, find_family
from relsym.lifedata._panels import tabulate

_ARRAYS = ("log_mass", "centre", "step", "power", "order", "offset")


@dataclass(frozen=True)
class ClosedSlices:
    """Slices in which offset − power·b has the standard `law` of shape `order`.

    It answers as a `Table` does.
    """

    law: Family
    log_mass: Any
    centre: Any
    step: Any
    power: Any
    order: Any
    offset: Any

    def joined(self, other: "ClosedSlices") -> "ClosedSlices":
        both = (np.append(getattr(self, name), getattr(other, name)) for name in _ARRAYS)
        return ClosedSlices(self.law, *both)

    def points(self) -> tuple[Any, Any, Any]:
        """Panels of nodes in b: their owners, the nodes and their probabilities."""
        orders, first, kind = np.unique(self.order, return_index=True, return_inverse=True)
        peaks, steps = (
            (self.offset - self.power * self.centre)[first],
            (self.power * self.step)[first],
        )
        density = self.law.kernels.log_density
        standard = tabulate(
            lambda owner, x: density(x, orders[owner]), peaks, steps, noise=4e-15 * orders.max()
        )
        owner, panel = np.nonzero(kind[:, None] == standard.owner)
        _, x, masses = standard.points()
        return owner, (self.offset[owner, None] - x[panel]) / self.power[owner, None], masses[panel]

    def tail(self, owner: Any, b: Any, upper: Any) -> tuple[Any, Any]:
        """The probability above `b` where `upper`, else below it; and the density there."""
        kernels, power, order = self.law.kernels, self.power[owner], self.order[owner]
        x = np.clip(self.offset[owner] - power * b, -1e100, 1e100)
        logs = np.empty_like(x)
        logs[upper] = kernels.log_failure(x[upper], order[upper])
        logs[~upper] = kernels.log_survival(x[~upper], order[~upper])
        return np.exp(np.fmin(logs, 0)), power * np.exp(kernels.log_density(x, order))


def closed_slices(likelihood: Any, a: Any, tilts: tuple[float, float]) -> ClosedSlices:
    """For a prior exp(tilts · (a, b)). The mass is the joint density over the conditional one."""
    family, k = likelihood.family, np.exp(a)
    assert family.conjugate
    law, power = find_family(family.conjugate), family.kernels.power(k)
    sample = (k, likelihood.exact, likelihood.mean, likelihood.statistic(k))
    order, offset, peak = family.kernels.conditional(*sample, tilts[1])
    joint = family.kernels.log_summed(peak, *sample) + tilts[0] * a + tilts[1] * peak
    conditional = law.kernels.log_density(offset - power * peak, order) + np.log(power)
    return ClosedSlices(
        law, joint - conditional, peak, np.exp(-conditional) / 2, power, order, offset
    )
