# Type stubs.
#
# Written by relsym from derivations/lifedata/composite.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def shifted_terms(
    row: _numpy_typing.ArrayLike,
    row_a: _numpy_typing.ArrayLike,
    row_b: _numpy_typing.ArrayLike,
    row_aa: _numpy_typing.ArrayLike,
    row_ab: _numpy_typing.ArrayLike,
    row_bb: _numpy_typing.ArrayLike,
    log_since: _numpy_typing.ArrayLike,
    share: _numpy_typing.ArrayLike,
    density: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The terms of a row in a, b and the location's u, from those in a and b.

    Parameters
    ----------
    row : array_like
        Accuracy is checked over: -3 to 3.
    row_a : array_like
        Accuracy is checked over: -3 to 3.
    row_b : array_like
        Accuracy is checked over: -3 to 3.
    row_aa : array_like
        Accuracy is checked over: -3 to 3.
    row_ab : array_like
        Accuracy is checked over: -3 to 3.
    row_bb : array_like
        Accuracy is checked over: -3 to 3.
    log_since : array_like
        Accuracy is checked over: -3 to 3.
    share : array_like
        Accuracy is checked over: 0 to 1.
    density : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    value : float or ndarray
    d_a : float or ndarray
    d_b : float or ndarray
    d_u : float or ndarray
    d_aa : float or ndarray
    d_ab : float or ndarray
    d_au : float or ndarray
    d_bb : float or ndarray
    d_bu : float or ndarray
    d_uu : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def shifted_between_terms(
    wide: _numpy_typing.ArrayLike,
    wide_a: _numpy_typing.ArrayLike,
    wide_b: _numpy_typing.ArrayLike,
    wide_u: _numpy_typing.ArrayLike,
    wide_aa: _numpy_typing.ArrayLike,
    wide_ab: _numpy_typing.ArrayLike,
    wide_au: _numpy_typing.ArrayLike,
    wide_bb: _numpy_typing.ArrayLike,
    wide_bu: _numpy_typing.ArrayLike,
    wide_uu: _numpy_typing.ArrayLike,
    narrow: _numpy_typing.ArrayLike,
    narrow_a: _numpy_typing.ArrayLike,
    narrow_b: _numpy_typing.ArrayLike,
    narrow_u: _numpy_typing.ArrayLike,
    narrow_aa: _numpy_typing.ArrayLike,
    narrow_ab: _numpy_typing.ArrayLike,
    narrow_au: _numpy_typing.ArrayLike,
    narrow_bb: _numpy_typing.ArrayLike,
    narrow_bu: _numpy_typing.ArrayLike,
    narrow_uu: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The terms of an interval in a, b and u, from those of its two tails.

    Parameters
    ----------
    wide : array_like
        Accuracy is checked over: -3 to 0.
    wide_a : array_like
        Accuracy is checked over: -3 to 3.
    wide_b : array_like
        Accuracy is checked over: -3 to 3.
    wide_u : array_like
        Accuracy is checked over: -3 to 3.
    wide_aa : array_like
        Accuracy is checked over: -3 to 3.
    wide_ab : array_like
        Accuracy is checked over: -3 to 3.
    wide_au : array_like
        Accuracy is checked over: -3 to 3.
    wide_bb : array_like
        Accuracy is checked over: -3 to 3.
    wide_bu : array_like
        Accuracy is checked over: -3 to 3.
    wide_uu : array_like
        Accuracy is checked over: -3 to 3.
    narrow : array_like
        Accuracy is checked over: -700 to -3.5.
    narrow_a : array_like
        Accuracy is checked over: -3 to 3.
    narrow_b : array_like
        Accuracy is checked over: -3 to 3.
    narrow_u : array_like
        Accuracy is checked over: -3 to 3.
    narrow_aa : array_like
        Accuracy is checked over: -3 to 3.
    narrow_ab : array_like
        Accuracy is checked over: -3 to 3.
    narrow_au : array_like
        Accuracy is checked over: -3 to 3.
    narrow_bb : array_like
        Accuracy is checked over: -3 to 3.
    narrow_bu : array_like
        Accuracy is checked over: -3 to 3.
    narrow_uu : array_like
        Accuracy is checked over: -3 to 3.

    Returns
    -------
    value : float or ndarray
    d_a : float or ndarray
    d_b : float or ndarray
    d_u : float or ndarray
    d_aa : float or ndarray
    d_ab : float or ndarray
    d_au : float or ndarray
    d_bb : float or ndarray
    d_bu : float or ndarray
    d_uu : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def log_mixed(
    one: _numpy_typing.ArrayLike,
    two: _numpy_typing.ArrayLike,
    c: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a row under a mixture, from those under its two laws.

    Parameters
    ----------
    one : array_like
        Accuracy is checked over: -60 to 3.
    two : array_like
        Accuracy is checked over: -60 to 3.
    c : array_like
        Accuracy is checked over: -20 to 20.

    Returns
    -------
    log_mixed : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def mixed_terms(
    one: _numpy_typing.ArrayLike,
    one_a: _numpy_typing.ArrayLike,
    one_b: _numpy_typing.ArrayLike,
    one_aa: _numpy_typing.ArrayLike,
    one_ab: _numpy_typing.ArrayLike,
    one_bb: _numpy_typing.ArrayLike,
    two: _numpy_typing.ArrayLike,
    two_e: _numpy_typing.ArrayLike,
    two_f: _numpy_typing.ArrayLike,
    two_ee: _numpy_typing.ArrayLike,
    two_ef: _numpy_typing.ArrayLike,
    two_ff: _numpy_typing.ArrayLike,
    c: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The log-likelihood of a row under a mixture, from those under its two laws, with its gradient and Hessian.

    Parameters
    ----------
    one : array_like
        Accuracy is checked over: -60 to 3.
    one_a : array_like
        Accuracy is checked over: -3 to 3.
    one_b : array_like
        Accuracy is checked over: -3 to 3.
    one_aa : array_like
        Accuracy is checked over: -3 to 3.
    one_ab : array_like
        Accuracy is checked over: -3 to 3.
    one_bb : array_like
        Accuracy is checked over: -3 to 3.
    two : array_like
        Accuracy is checked over: -60 to 3.
    two_e : array_like
        Accuracy is checked over: -3 to 3.
    two_f : array_like
        Accuracy is checked over: -3 to 3.
    two_ee : array_like
        Accuracy is checked over: -3 to 3.
    two_ef : array_like
        Accuracy is checked over: -3 to 3.
    two_ff : array_like
        Accuracy is checked over: -3 to 3.
    c : array_like
        Accuracy is checked over: -20 to 20.

    Returns
    -------
    value : float or ndarray
    d_a : float or ndarray
    d_b : float or ndarray
    d_e : float or ndarray
    d_f : float or ndarray
    d_c : float or ndarray
    d_aa : float or ndarray
    d_ab : float or ndarray
    d_ae : float or ndarray
    d_af : float or ndarray
    d_ac : float or ndarray
    d_bb : float or ndarray
    d_be : float or ndarray
    d_bf : float or ndarray
    d_bc : float or ndarray
    d_ee : float or ndarray
    d_ef : float or ndarray
    d_ec : float or ndarray
    d_ff : float or ndarray
    d_fc : float or ndarray
    d_cc : float or ndarray

    Notes
    -----
    A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def shifted_terms(
        row: _numpy_typing.ArrayLike,
        row_a: _numpy_typing.ArrayLike,
        row_b: _numpy_typing.ArrayLike,
        row_aa: _numpy_typing.ArrayLike,
        row_ab: _numpy_typing.ArrayLike,
        row_bb: _numpy_typing.ArrayLike,
        log_since: _numpy_typing.ArrayLike,
        share: _numpy_typing.ArrayLike,
        density: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def shifted_between_terms(
        wide: _numpy_typing.ArrayLike,
        wide_a: _numpy_typing.ArrayLike,
        wide_b: _numpy_typing.ArrayLike,
        wide_u: _numpy_typing.ArrayLike,
        wide_aa: _numpy_typing.ArrayLike,
        wide_ab: _numpy_typing.ArrayLike,
        wide_au: _numpy_typing.ArrayLike,
        wide_bb: _numpy_typing.ArrayLike,
        wide_bu: _numpy_typing.ArrayLike,
        wide_uu: _numpy_typing.ArrayLike,
        narrow: _numpy_typing.ArrayLike,
        narrow_a: _numpy_typing.ArrayLike,
        narrow_b: _numpy_typing.ArrayLike,
        narrow_u: _numpy_typing.ArrayLike,
        narrow_aa: _numpy_typing.ArrayLike,
        narrow_ab: _numpy_typing.ArrayLike,
        narrow_au: _numpy_typing.ArrayLike,
        narrow_bb: _numpy_typing.ArrayLike,
        narrow_bu: _numpy_typing.ArrayLike,
        narrow_uu: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_mixed(
        one: _numpy_typing.ArrayLike,
        two: _numpy_typing.ArrayLike,
        c: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def mixed_terms(
        one: _numpy_typing.ArrayLike,
        one_a: _numpy_typing.ArrayLike,
        one_b: _numpy_typing.ArrayLike,
        one_aa: _numpy_typing.ArrayLike,
        one_ab: _numpy_typing.ArrayLike,
        one_bb: _numpy_typing.ArrayLike,
        two: _numpy_typing.ArrayLike,
        two_e: _numpy_typing.ArrayLike,
        two_f: _numpy_typing.ArrayLike,
        two_ee: _numpy_typing.ArrayLike,
        two_ef: _numpy_typing.ArrayLike,
        two_ff: _numpy_typing.ArrayLike,
        c: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
