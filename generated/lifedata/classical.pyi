# Type stubs.
#
# Written by relsym from derivations/lifedata/classical.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def log_scale_limit(
    statistic: _numpy_typing.ArrayLike,
    k: _numpy_typing.ArrayLike,
    r: _numpy_typing.ArrayLike,
    confidence: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The logarithm of the scale's lower limit, from that of the exposure.

    Parameters
    ----------
    statistic : array_like
        Accuracy is checked over: -5 to 30.
    k : array_like
        Accuracy is checked over: 0.2 to 8.
    r : array_like
        Accuracy is checked over: 0 to 200.
    confidence : array_like
        Accuracy is checked over: 0.5 to 0.999.

    Returns
    -------
    log_scale_limit : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN. It assumes the stated errors of gammaincinv.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def log_scale_limit(
        statistic: _numpy_typing.ArrayLike,
        k: _numpy_typing.ArrayLike,
        r: _numpy_typing.ArrayLike,
        confidence: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
