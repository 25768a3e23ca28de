# Type stubs.
#
# Written by relsym from derivations/standby/lasting_switches.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def lasting_sf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    m: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The sf of cold standby whose switches must last the whole mission.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 50.
    rate : array_like
        Accuracy is checked over: 1e-09 to 10.
    switch_rate : array_like
        Accuracy is checked over: 1e-09 to 10.
    m : array_like
        Accuracy is checked over: whole, 0 to 30.

    Returns
    -------
    lasting_sf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lasting_cdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    m: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cdf of cold standby whose switches must last the whole mission.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 50.
    rate : array_like
        Accuracy is checked over: 1e-09 to 10.
    switch_rate : array_like
        Accuracy is checked over: 1e-09 to 10.
    m : array_like
        Accuracy is checked over: whole, 0 to 30.

    Returns
    -------
    lasting_cdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def lasting_pdf(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    switch_rate: _numpy_typing.ArrayLike,
    m: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pdf of cold standby whose switches must last the whole mission.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 50.
    rate : array_like
        Accuracy is checked over: 1e-09 to 10.
    switch_rate : array_like
        Accuracy is checked over: 1e-09 to 10.
    m : array_like
        Accuracy is checked over: whole, 0 to 30.

    Returns
    -------
    lasting_pdf : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def lasting_sf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        m: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lasting_cdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        m: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def lasting_pdf(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        switch_rate: _numpy_typing.ArrayLike,
        m: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
