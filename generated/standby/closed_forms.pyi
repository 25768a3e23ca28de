# Type stubs.
#
# Written by relsym from derivations/standby/closed_forms.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def few_warm_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of a warm standby group with at most 8 spares.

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
    few_warm_pdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def few_warm_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    standby_rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of a warm standby group with at most 8 spares.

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
    few_warm_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def few_cold_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of a cold standby group with at most 8 spares.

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
    few_cold_pdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def few_cold_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of a cold standby group with at most 8 spares.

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
    few_cold_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def few_hot_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of a hot standby group with at most 8 spares.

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
    few_hot_sf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def few_hot_cdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of a hot standby group with at most 8 spares.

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
    few_hot_cdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def hot_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of a hot standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    hot_sf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def hot_cdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of a hot standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    hot_cdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def hot_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of a hot standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    hot_pdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def hot_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    spares: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of a hot standby group.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    spares : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    hot_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def one_switched_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of a main unit without a switch and one cold spare with one.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.

    Returns
    -------
    one_switched_sf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def one_switched_cdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of a main unit without a switch and one cold spare with one.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.

    Returns
    -------
    one_switched_cdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def one_switched_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of a main unit without a switch and one cold spare with one.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.

    Returns
    -------
    one_switched_pdf : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def one_switched_hazard(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The hazard of a main unit without a switch and one cold spare with one.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1000.
    rate : array_like
        Accuracy is checked over: 0.001 to 2.
    switch_rate : array_like
        Accuracy is checked over: 0 to 2.

    Returns
    -------
    one_switched_hazard : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def few_warm_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def few_warm_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        standby_rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def few_cold_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def few_cold_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def few_hot_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def few_hot_cdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def hot_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def hot_cdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def hot_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def hot_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        spares: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def one_switched_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def one_switched_cdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def one_switched_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def one_switched_hazard(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
