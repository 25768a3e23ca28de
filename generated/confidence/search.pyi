# Type stubs.
#
# Written by relsym from derivations/confidence/search.py; do not edit.

import typing as _typing

import numpy.typing as _numpy_typing

_instruction_set: str

def binomial_tail(
    successes: _numpy_typing.ArrayLike,
    D: _numpy_typing.ArrayLike,
    p: _numpy_typing.ArrayLike,
    q: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """P(at most D failures in D + successes trials), from the smaller of p and q.

    Parameters
    ----------
    successes : array_like
        Accuracy is checked over: whole, 1 to 1e+06.
    D : array_like
        Accuracy is checked over: whole, 0 to 200.
    p : array_like
        Accuracy is checked over: 0 to 1.
    q : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    binomial_tail : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of betainc, betaincc.
    """

def term_ratio(
    successes: _numpy_typing.ArrayLike,
    D: _numpy_typing.ArrayLike,
    odds: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The probability of one more failure over that of D failures. The odds are q / p.

    Parameters
    ----------
    successes : array_like
        Accuracy is checked over: whole, 1 to 1e+06.
    D : array_like
        Accuracy is checked over: whole, 0 to 200.
    odds : array_like
        Accuracy is checked over: 0 to 1e+06.

    Returns
    -------
    term_ratio : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def tail_fall(
    successes: _numpy_typing.ArrayLike,
    p: _numpy_typing.ArrayLike,
    mass: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Minus the derivative of the tail by q, from the probability of exactly D failures.

    Parameters
    ----------
    successes : array_like
        Accuracy is checked over: whole, 1 to 1e+06.
    p : array_like
        Accuracy is checked over: 1e-200 to 1.
    mass : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    tail_fall : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def tail_inflection(
    successes: _numpy_typing.ArrayLike,
    D: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The q at which the tail turns from concave to convex.

    Parameters
    ----------
    successes : array_like
        Accuracy is checked over: whole, 1 to 1e+06.
    D : array_like
        Accuracy is checked over: whole, 1 to 200.

    Returns
    -------
    tail_inflection : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def rank_estimate(
    successes: _numpy_typing.ArrayLike,
    D: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The reliability and unreliability with which a unit enters the rank of an outcome.

    Parameters
    ----------
    successes : array_like
        Accuracy is checked over: whole, 1 to 1e+06.
    D : array_like
        Accuracy is checked over: whole, 0 to 200.

    Returns
    -------
    p : float or ndarray
    q : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def unit_chances(
    x: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The reliability and unreliability at a cumulative hazard.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: 0 to 600.

    Returns
    -------
    p : float or ndarray
    q : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def unit_hazard(
    p: _numpy_typing.ArrayLike,
    q: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The cumulative hazard, from the smaller of p and q.

    Parameters
    ----------
    p : array_like
        Accuracy is checked over: 1e-280 to 1.
    q : array_like
        Accuracy is checked over: 0 to 1.

    Returns
    -------
    unit_hazard : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def log_complement(
    y: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The logarithm of a probability's complement, from its own.

    Parameters
    ----------
    y : array_like
        Accuracy is checked over: -600 to -1e-200.

    Returns
    -------
    log_complement : float or ndarray

    Notes
    -----
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.
    """

def log_complement_fall(
    y: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Minus the derivative of `log_complement`.

    Parameters
    ----------
    y : array_like
        Accuracy is checked over: -600 to -1e-200.

    Returns
    -------
    log_complement_fall : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def odds_scaled(
    p: _numpy_typing.ArrayLike,
    q: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The pair of probabilities whose odds are q / p times `scale`.

    Parameters
    ----------
    p : array_like
        Accuracy is checked over: 1e-100 to 1.
    q : array_like
        Accuracy is checked over: 1e-100 to 1.
    scale : array_like
        Accuracy is checked over: 1e-50 to 1e+50.

    Returns
    -------
    p : float or ndarray
    q : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def log_odds_floor(
    p: _numpy_typing.ArrayLike,
    q: _numpy_typing.ArrayLike,
    p_0: _numpy_typing.ArrayLike,
    q_0: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """A floor for the growth of the log odds.

    Parameters
    ----------
    p : array_like
        Accuracy is checked over: 1e-100 to 1.
    q : array_like
        Accuracy is checked over: 1e-100 to 1.
    p_0 : array_like
        Accuracy is checked over: 1e-100 to 1.
    q_0 : array_like
        Accuracy is checked over: 1e-100 to 1.

    Returns
    -------
    log_odds_floor : float or ndarray

    Notes
    -----
    A logarithm near 0 is only added to others.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

def hazard_of_log_odds(
    z: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """Minus the logarithm of availability, and its derivative by the log odds.

    Parameters
    ----------
    z : array_like
        Accuracy is checked over: -300 to 300.

    Returns
    -------
    hazard : float or ndarray
    slope : float or ndarray

    Notes
    -----
    Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.
    """

def scaled_log_odds(
    x: _numpy_typing.ArrayLike,
    scale: _numpy_typing.ArrayLike,
    /,
    out: _typing.Any = None,
) -> _typing.Any:
    """The logarithm of `scale` times the odds at a hazard x, and its derivative by x.

    Parameters
    ----------
    x : array_like
        Accuracy is checked over: 1e-200 to 300.
    scale : array_like
        Accuracy is checked over: 1e-50 to 1e+50.

    Returns
    -------
    log_odds : float or ndarray
    slope : float or ndarray

    Notes
    -----
    A logarithm near 0 is only added to others.
    Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.
    """

class checked:
    """The same kernels, refusing arguments outside their limits and giving floats for scalars."""

    @staticmethod
    def binomial_tail(
        successes: _numpy_typing.ArrayLike,
        D: _numpy_typing.ArrayLike,
        p: _numpy_typing.ArrayLike,
        q: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def term_ratio(
        successes: _numpy_typing.ArrayLike,
        D: _numpy_typing.ArrayLike,
        odds: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def tail_fall(
        successes: _numpy_typing.ArrayLike,
        p: _numpy_typing.ArrayLike,
        mass: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def tail_inflection(
        successes: _numpy_typing.ArrayLike,
        D: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def rank_estimate(
        successes: _numpy_typing.ArrayLike,
        D: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def unit_chances(
        x: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def unit_hazard(
        p: _numpy_typing.ArrayLike,
        q: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_complement(
        y: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_complement_fall(
        y: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def odds_scaled(
        p: _numpy_typing.ArrayLike,
        q: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def log_odds_floor(
        p: _numpy_typing.ArrayLike,
        q: _numpy_typing.ArrayLike,
        p_0: _numpy_typing.ArrayLike,
        q_0: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def hazard_of_log_odds(
        z: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

    @staticmethod
    def scaled_log_odds(
        x: _numpy_typing.ArrayLike,
        scale: _numpy_typing.ArrayLike,
        /,
        *,
        out: _typing.Any = None,
    ) -> _typing.Any: ...

from relsym.native.confidence.evidence import *

from relsym.native.confidence.repairs import *

from relsym.native.confidence.ranking import *

from relsym.native.confidence.outcomes import *

from relsym.native.confidence.boxes import *

from relsym.native.confidence.sums import *

from relsym.native.confidence.adaptive import *
