"""The band of safety integrity in which a figure falls."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym.models.errors import InputError

NO_CERTIFICATION = (
    "A SIL band only says where the figure falls. It is not a certification, which also depends on "
    "the architecture, on systematic capability and on the evidence for the rates."
)
_LIMITS = {"low": (1e-1, 1e-2, 1e-3, 1e-4), "high": (1e-5, 1e-6, 1e-7, 1e-8)}


def require_demand(demand: str) -> None:
    if not (isinstance(demand, str) and demand in _LIMITS):
        raise InputError(f"demand must be 'low' or 'high'; got {demand!r}")


def sil_band(figure: ArrayLike, demand: str = "low") -> Any:
    """The band from 1 to 4 in which a figure falls, or 0 if in none. It is not a certification.

    Parameters
    ----------
    figure
        The average PFD for a "low" `demand`, or for a "high" one the dangerous failures per hour.

    Examples
    --------
    >>> sil_band(3e-3), sil_band(0.1), sil_band(5e-8, demand="high")
    (2, 0, 3)
    """
    require_demand(demand)
    figure = _arguments.non_negative("figure", figure)
    bands = np.less.outer(figure, _LIMITS[demand]).sum(axis=-1)
    return bands if bands.ndim else int(bands)
