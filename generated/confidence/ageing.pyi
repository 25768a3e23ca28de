# Type stubs.
#
# Written by relsym from derivations/confidence/ageing.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def ageing_reach(
    T: _numpy_typing.ArrayLike,
    D: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The latest time at which a test of length T tells of an ageing unit; D failed in all.

    Parameters
    ----------
    T : array_like
        Accuracy is checked over: 0 to 1e+09.
    D : array_like
        Accuracy is checked over: whole, 0 to 1e+06.

    Returns
    -------
    ageing_reach : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def ageing_reach(
        T: _numpy_typing.ArrayLike,
        D: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
