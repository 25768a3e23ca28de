"""Cold standby whose switches must last the whole mission."""

from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, non_negative
from relsym.generated.standby.lasting_switches import checked
from relsym.lifetimes import Lifetime
from relsym.lifetimes._compiled import kept, parameter

MOST_SPARES = 200


class _LastingSwitches(Lifetime):
    rate = parameter(0, "The failure rate of the working unit.")
    switch_rate = parameter(1, "The failure rate of a switch.")
    spares = parameter(2, "The number of spares.")

    def __init__(self, *parameters: Real) -> None:
        self._parameters = parameters

    def __repr__(self) -> str:
        given = (f"{name}={getattr(self, name)!r}" for name in ("rate", "switch_rate", "spares"))
        return f"lasting_switches({', '.join(given)})"

    def sf(self, t: ArrayLike) -> Real:
        return checked.lasting_sf(t, *self._parameters)

    def cdf(self, t: ArrayLike) -> Real:
        return checked.lasting_cdf(t, *self._parameters)

    def pdf(self, t: ArrayLike) -> Real:
        return checked.lasting_pdf(t, *self._parameters)


def lasting_switches(rate: ArrayLike, switch_rate: ArrayLike, spares: ArrayLike) -> Lifetime:
    """Cold standby in which a spare counts only if its switch lasts the whole mission.

    The main unit has no switch. This is the model of the textbook's (6.38) to (6.43). It is never
    above ``switched(..., main_switched=False)``, where a switch may fail once its spare has.

    Parameters
    ----------
    rate
        The failure rate of the working unit.
    switch_rate
        The failure rate of each switch.
    spares
        The number of spares, besides the main unit; at most 200.

    Examples
    --------
    >>> group = lasting_switches(1.0, 0.5, spares=2)
    >>> round(group.sf(1.0), 6), round(group.mean(), 4)
    (0.746472, 1.7639)
    """
    return _LastingSwitches(
        *kept(
            rate=non_negative("rate", rate),
            switch_rate=non_negative("switch_rate", switch_rate),
            spares=_arguments.count("spares", spares, most=MOST_SPARES),
        )
    )
