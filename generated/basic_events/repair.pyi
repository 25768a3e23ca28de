# Type stubs.
#
# Written by relsym from derivations/basic_events/repair.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def glm(
    t: _numpy_typing.ArrayLike,
    on_demand: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    repair_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The availability and unavailability of a repairable component.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+09.
    on_demand : array_like
        Accuracy is checked over: 0 to 1.
    rate : array_like
        Accuracy is checked over: 0 to 1000.
    repair_rate : array_like
        Accuracy is checked over: 0 to 1000.

    Returns
    -------
    availability : float or ndarray
    unavailability : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def periodic_phase(
    t: _numpy_typing.ArrayLike,
    rate: _numpy_typing.ArrayLike,
    test_rate: _numpy_typing.ArrayLike,
    repair_rate: _numpy_typing.ArrayLike,
    on_demand: _numpy_typing.ArrayLike,
    coverage: _numpy_typing.ArrayLike,
    bad_restart: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The transition matrix, row by row, over one phase of a periodically tested component.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+06.
    rate : array_like
        Accuracy is checked over: 0 to 1000.
    test_rate : array_like
        Accuracy is checked over: 0 to 1000.
    repair_rate : array_like
        Accuracy is checked over: 0 to 1000.
    on_demand : array_like
        Accuracy is checked over: 0 to 1.
    coverage : array_like
        Accuracy is checked over: 0 to 1.
    bad_restart : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    available_to_available : float or ndarray
    available_to_failed : float or ndarray
    available_to_in_repair : float or ndarray
    failed_to_available : float or ndarray
    failed_to_failed : float or ndarray
    failed_to_in_repair : float or ndarray
    in_repair_to_available : float or ndarray
    in_repair_to_failed : float or ndarray
    in_repair_to_in_repair : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of ExpDifference.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def glm(
        t: _numpy_typing.ArrayLike,
        on_demand: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        repair_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def periodic_phase(
        t: _numpy_typing.ArrayLike,
        rate: _numpy_typing.ArrayLike,
        test_rate: _numpy_typing.ArrayLike,
        repair_rate: _numpy_typing.ArrayLike,
        on_demand: _numpy_typing.ArrayLike,
        coverage: _numpy_typing.ArrayLike,
        bad_restart: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
