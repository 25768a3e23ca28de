# Type stubs.
#
# Written by relsym from derivations/confidence/timed.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def poisson_limit(
    D: _numpy_typing.ArrayLike,
    gamma: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The upper confidence limit of a Poisson mean, after D events.

    Parameters
    ----------
    D : array_like
        Accuracy is checked over: whole, 0 to 10000.
    gamma : array_like
        Accuracy is checked over: 1e-06 to 1.

    Returns
    -------
    poisson_limit : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of gammaincinv.
    """

def parallel_bound(
    t: _numpy_typing.ArrayLike,
    T: _numpy_typing.ArrayLike,
    Delta: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The upper bound on the probability that all units in parallel fail by t. Their test times lie along the last axis of T.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 1e-09 to 10000.
    T : array_like, with n values on its last axis
        Accuracy is checked over: 1 to 1e+06.
    Delta : array_like
        Accuracy is checked over: 0.01 to 50.

    Returns
    -------
    parallel_bound : float or ndarray

    Notes
    -----
    Each unit adds the root's proved error again; the true errors stay below 1e-12.
    Accuracy: guarded at run time. A result is within 1e-10 of the formula's value, down to 1e-280, or it is NaN. It assumes one more Newton step bounds the error in the equations for v.
    """

def unit_spending(
    beta: _numpy_typing.ArrayLike,
    ratio: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A unit's term in the equation for β, and its derivative by ln β. The ratio is t / T.

    Parameters
    ----------
    beta : array_like
        Accuracy is checked over: 1e-06 to 1e+30.
    ratio : array_like
        Accuracy is checked over: 1e-300 to 1e+30.

    Returns
    -------
    spent : float or ndarray
    slope : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def unit_unreliability(
    beta: _numpy_typing.ArrayLike,
    ratio: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A unit's factor in the bound. The ratio is t / T.

    Parameters
    ----------
    beta : array_like
        Accuracy is checked over: 1e-06 to 1e+30.
    ratio : array_like
        Accuracy is checked over: 1e-300 to 1e+30.

    Returns
    -------
    unit_unreliability : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def newton_step(
    beta: _numpy_typing.ArrayLike,
    spent: _numpy_typing.ArrayLike,
    slope: _numpy_typing.ArrayLike,
    Delta: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The next β of Newton's method, from the sum of the terms and its derivative by ln β.

    Parameters
    ----------
    beta : array_like
        Accuracy is checked over: 1e-06 to 1e+30.
    spent : array_like
        Accuracy is checked over: 0.1 to 30.
    slope : array_like
        Accuracy is checked over: 0.1 to 30.
    Delta : array_like
        Accuracy is checked over: 0.1 to 30.

    Returns
    -------
    newton_step : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def pooled_hazard(
    t: _numpy_typing.ArrayLike,
    Delta: _numpy_typing.ArrayLike,
    T: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The greatest cumulative hazard at t of identical units, tested for the time T in all.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+06.
    Delta : array_like
        Accuracy is checked over: 0.01 to 10000.
    T : array_like
        Accuracy is checked over: 0.001 to 1e+09.

    Returns
    -------
    pooled_hazard : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def identical_bound(
    t: _numpy_typing.ArrayLike,
    Delta: _numpy_typing.ArrayLike,
    T: _numpy_typing.ArrayLike,
    n: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The bound for n identical units in parallel, tested for the time T in all.

    Parameters
    ----------
    t : array_like
        Accuracy is checked over: 0 to 1e+06.
    Delta : array_like
        Accuracy is checked over: 0.01 to 10000.
    T : array_like
        Accuracy is checked over: 0.001 to 1e+09.
    n : array_like
        Accuracy is checked over: whole, 1 to 50.

    Returns
    -------
    identical_bound : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def missions_needed(
    Q: _numpy_typing.ArrayLike,
    n: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The test time of each of n parallel units that shows Q, in mission times and for Δ = 1.

    Parameters
    ----------
    Q : array_like
        Accuracy is checked over: 1e-250 to 0.999.
    n : array_like
        Accuracy is checked over: whole, 1 to 100.

    Returns
    -------
    missions_needed : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def poisson_limit(
        D: _numpy_typing.ArrayLike,
        gamma: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def parallel_bound(
        t: _numpy_typing.ArrayLike,
        T: _numpy_typing.ArrayLike,
        Delta: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def unit_spending(
        beta: _numpy_typing.ArrayLike,
        ratio: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def unit_unreliability(
        beta: _numpy_typing.ArrayLike,
        ratio: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def newton_step(
        beta: _numpy_typing.ArrayLike,
        spent: _numpy_typing.ArrayLike,
        slope: _numpy_typing.ArrayLike,
        Delta: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def pooled_hazard(
        t: _numpy_typing.ArrayLike,
        Delta: _numpy_typing.ArrayLike,
        T: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def identical_bound(
        t: _numpy_typing.ArrayLike,
        Delta: _numpy_typing.ArrayLike,
        T: _numpy_typing.ArrayLike,
        n: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def missions_needed(
        Q: _numpy_typing.ArrayLike,
        n: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...
