# Type stubs.
#
# Written by relsym from derivations/standby/groups.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def group_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of a warm standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    standby_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    group_sf : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def group_cdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of a warm standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    standby_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    group_cdf : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def group_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of a warm standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    standby_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    group_pdf : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def group_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of a warm standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    standby_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    group_hazard : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def group_cumulative_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative_hazard of a warm standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    standby_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    group_cumulative_hazard : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def group_moments(
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean and variance of a warm standby group.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    standby_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    mean : float or ndarray
    variance : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def few_warm_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The survival of a warm standby group with at most 8 spares.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    standby_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 8.

    Returns
    -------
    few_warm_sf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def few_cold_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The survival of a cold standby group with at most 8 spares.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 8.

    Returns
    -------
    few_cold_sf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def switched_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of a cold standby group whose main unit has no switch.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 12.

    Returns
    -------
    switched_sf : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def switched_cdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of a cold standby group whose main unit has no switch.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 12.

    Returns
    -------
    switched_cdf : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def switched_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of a cold standby group whose main unit has no switch.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 12.

    Returns
    -------
    switched_pdf : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def switched_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of a cold standby group whose main unit has no switch.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 12.

    Returns
    -------
    switched_hazard : float or ndarray

    Notes
    -----
    Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.
    """

def switched_moments(
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean and variance of a cold standby group whose main unit has no switch.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 12.

    Returns
    -------
    mean : float or ndarray
    variance : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def k_out_of_n_as_warm(
    rate: _numpy_typing.ArrayLike,
    needed: _numpy_typing.ArrayLike,
    units: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The rate, standby rate and spares of the warm group that is k out of n.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    needed : array_like
        Accuracy is checked over: whole, 1 to 1000.
    units : array_like
        Accuracy is checked over: whole, 1 to 1000.

    Returns
    -------
    k_out_of_n_as_warm[0] : float or ndarray
    k_out_of_n_as_warm[1] : float or ndarray
    k_out_of_n_as_warm[2] : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def switched_as_warm(
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The rate and standby rate of the warm group that has a switch on every unit.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0.001 to 2.

    Returns
    -------
    switched_as_warm[0] : float or ndarray
    switched_as_warm[1] : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def split_rate(
    rate: _numpy_typing.ArrayLike,
    lost: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The rates of the failures whose changeover is lost, and of the others.

    Parameters
    ----------
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    lost : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    split_rate[0] : float or ndarray
    split_rate[1] : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def reached(
    n: _numpy_typing.ArrayLike,
    lost: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The chances that n changeovers work, and that the next is then lost.

    Parameters
    ----------
    n : array_like
        Accuracy is checked over: whole, 0 to 1000.
    lost : array_like
        Accuracy is checked over: 0 to 0.4.

    Returns
    -------
    reached[0] : float or ndarray
    reached[1] : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def group_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def group_cdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def group_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def group_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def group_cumulative_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def group_moments(
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def few_warm_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def few_cold_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def switched_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def switched_cdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def switched_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def switched_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def switched_moments(
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def k_out_of_n_as_warm(
        rate: _numpy_typing.ArrayLike,
        needed: _numpy_typing.ArrayLike,
        units: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def switched_as_warm(
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def split_rate(
        rate: _numpy_typing.ArrayLike,
        lost: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def reached(
        n: _numpy_typing.ArrayLike,
        lost: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
