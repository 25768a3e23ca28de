"""A few weighted points that stand for many in the sum of any smooth function."""

from typing import Any

import numpy as np

_POINTS = 8


def merged(x: Any, counts: Any) -> tuple[Any, Any]:
    """Distinct rows, in order, with their counts added."""
    distinct, place = np.unique(x, return_inverse=True, axis=0 if x.ndim > 1 else None)
    return distinct, np.bincount(place.ravel(), counts, len(distinct))


def condensed(x: Any, counts: Any, width: float) -> tuple[Any, Any]:
    """Sorted points, with those of each stretch of `width` replaced by their Gauss rule.

    That keeps the sum of every polynomial up to degree 15 within a stretch.
    """
    if len(x) <= 2 * _POINTS:
        return x, counts
    cuts = np.flatnonzero(np.diff(np.floor((x - x[0]) / width))) + 1
    rules = map(_gauss_rule, np.split(x, cuts), np.split(counts, cuts))
    points, weights = map(np.concatenate, zip(*rules, strict=True))
    return points, weights


def _gauss_rule(x: Any, counts: Any) -> tuple[Any, Any]:
    """By Lanczos's recurrence for the orthogonal polynomials, and Golub and Welsch's method."""
    if len(x) <= 2 * _POINTS:
        return x, counts
    middle, half = (x[-1] + x[0]) / 2, (x[-1] - x[0]) / 2
    scaled = (x - middle) / half
    matrix = np.zeros((_POINTS + 1, _POINTS + 1))
    previous, current = 0 * x, np.sqrt(counts / counts.sum())
    for size in range(1, _POINTS + 1):
        following = scaled * current - matrix[size - 1, size - 2] * previous
        matrix[size - 1, size - 1] = following @ current
        following -= matrix[size - 1, size - 1] * current
        norm = np.sqrt(following @ following)
        if norm < 1e-10:
            break
        matrix[size, size - 1] = norm
        previous, current = current, following / norm
    points, vectors = np.linalg.eigh(matrix[:size, :size])
    return middle + half * points, counts.sum() * vectors[0] ** 2
