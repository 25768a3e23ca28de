# Type stubs.
#
# Written by relsym from derivations/structure/measures.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def importance(
    q: _numpy_typing.ArrayLike,
    birnbaum: _numpy_typing.ArrayLike,
    Q: _numpy_typing.ArrayLike,
    Q_working: _numpy_typing.ArrayLike,
    Q_failed: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Criticality and the two risk worths. Where the risk is zero, no unit has a share of it.

    Parameters
    ----------
    q : array_like
        Accuracy is checked over: 0 to 1.
    birnbaum : array_like
        Accuracy is checked over: -1 to 1.
    Q : array_like
        Accuracy is checked over: 0 to 1.
    Q_working : array_like
        Accuracy is checked over: 0 to 1.
    Q_failed : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    criticality : float or ndarray
    raw : float or ndarray
    rrw : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def repairable_unit(
    failure_rate: _numpy_typing.ArrayLike,
    repair_rate: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A unit in its steady state.

    Parameters
    ----------
    failure_rate : array_like
        Accuracy is checked over: 0 to 1e+06.
    repair_rate : array_like
        Accuracy is checked over: 1e-12 to 1e+12.

    Returns
    -------
    up : float or ndarray
    down : float or ndarray
    frequency : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def mean_spell(
    share: _numpy_typing.ArrayLike,
    frequency: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The mean length of a stay in a state.

    Parameters
    ----------
    share : array_like
        Accuracy is checked over: 0 to 1.
    frequency : array_like
        Accuracy is checked over: 0 to 1e+06.

    Returns
    -------
    mean_spell : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def importance(
        q: _numpy_typing.ArrayLike,
        birnbaum: _numpy_typing.ArrayLike,
        Q: _numpy_typing.ArrayLike,
        Q_working: _numpy_typing.ArrayLike,
        Q_failed: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def repairable_unit(
        failure_rate: _numpy_typing.ArrayLike,
        repair_rate: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def mean_spell(
        share: _numpy_typing.ArrayLike,
        frequency: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
