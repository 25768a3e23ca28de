# Type stubs.
#
# Written by relsym from derivations/spares/decisions.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def death_rate(
    good: _numpy_typing.ArrayLike,
    installed: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The death rate with so many good units, of which some are installed.

    Parameters
    ----------
    good : array_like
        Accuracy is checked over: whole, 1 to 1e+06.
    installed : array_like
        Accuracy is checked over: whole, 1 to 1e+06.
    rate : array_like
        Accuracy is checked over: 1e-12 to 1000.
    standby_rate : array_like
        Accuracy is checked over: 0 to 1000.

    Returns
    -------
    death_rate : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def cost_rate(
    restock_cost: _numpy_typing.ArrayLike,
    emergency_cost: _numpy_typing.ArrayLike,
    downtime_cost: _numpy_typing.ArrayLike,
    emergency_chance: _numpy_typing.ArrayLike,
    down_time: _numpy_typing.ArrayLike,
    length: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The long-run cost per unit of time.

    Parameters
    ----------
    restock_cost : array_like
        Accuracy is checked over: 0 to 1e+09.
    emergency_cost : array_like
        Accuracy is checked over: 0 to 1e+09.
    downtime_cost : array_like
        Accuracy is checked over: 0 to 1e+09.
    emergency_chance : array_like
        Accuracy is checked over: 0 to 1.
    down_time : array_like
        Accuracy is checked over: 1e-09 to 1e+09.
    length : array_like
        Accuracy is checked over: 1e-09 to 1e+09.

    Returns
    -------
    cost_rate : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def marginal_cost(
    emergency_cost: _numpy_typing.ArrayLike,
    downtime_cost: _numpy_typing.ArrayLike,
    density: _numpy_typing.ArrayLike,
    between: _numpy_typing.ArrayLike,
    alive: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """What a longer period adds to the cost of a cycle, per unit that it adds to its length.

    Parameters
    ----------
    emergency_cost : array_like
        Accuracy is checked over: 0 to 1e+09.
    downtime_cost : array_like
        Accuracy is checked over: 0 to 1e+09.
    density : array_like
        Accuracy is checked over: 1e-09 to 1e+09.
    between : array_like
        Accuracy is checked over: 0 to 1.
    alive : array_like
        Accuracy is checked over: 1e-200 to 1.

    Returns
    -------
    marginal_cost : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def loss(
    unavailability: _numpy_typing.ArrayLike,
    availability: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Minus the logarithm of an availability, which adds up over the types of a kit.

    Parameters
    ----------
    unavailability : array_like
        Accuracy is checked over: 0 to 1.
    availability : array_like
        Accuracy is checked over: 1e-280 to 1.

    Returns
    -------
    loss : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def from_loss(
    loss: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The inverse of `loss`.

    Parameters
    ----------
    loss : array_like
        Accuracy is checked over: 0 to 600.

    Returns
    -------
    unavailability : float or ndarray
    availability : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def death_rate(
        good: _numpy_typing.ArrayLike,
        installed: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def cost_rate(
        restock_cost: _numpy_typing.ArrayLike,
        emergency_cost: _numpy_typing.ArrayLike,
        downtime_cost: _numpy_typing.ArrayLike,
        emergency_chance: _numpy_typing.ArrayLike,
        down_time: _numpy_typing.ArrayLike,
        length: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def marginal_cost(
        emergency_cost: _numpy_typing.ArrayLike,
        downtime_cost: _numpy_typing.ArrayLike,
        density: _numpy_typing.ArrayLike,
        between: _numpy_typing.ArrayLike,
        alive: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def loss(
        unavailability: _numpy_typing.ArrayLike,
        availability: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def from_loss(
        loss: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
