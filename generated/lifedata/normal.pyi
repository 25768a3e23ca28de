# Type stubs.
#
# Written by relsym from derivations/lifedata/normal.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def log_clipped_mean(
    r: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The logarithm of the mean life over sigma at r = mu / sigma, and its slope.

    Parameters
    ----------
    r : array_like
        Accuracy is checked over: -20 to 40.

    Returns
    -------
    value : float or ndarray
    slope : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def log_clipped_mean(
        r: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
