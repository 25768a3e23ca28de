"""A few weighted points that stand for many in the sum of any smooth function."""

from typing import Any

import numpy as np

_POINTS, _SKETCH_POINTS = 8, 4


def merged(x: Any, counts: Any) -> tuple[Any, Any]:
    """Distinct rows, in order, with their counts added."""
    distinct, place = np.unique(x, return_inverse=True, axis=0 if x.ndim > 1 else None)
    totals = np.bincount(place.ravel(), counts, len(distinct))
    # An entry cancels a suspension at the same age.
    return (distinct, totals) if totals.all() else (distinct[totals != 0], totals[totals != 0])


def condensed(x: Any, counts: Any, width: float) -> tuple[Any, Any]:
    """Sorted points, with those of each stretch of `width` replaced by their Gauss rule.

    That keeps the sum of every polynomial up to degree 15 within a stretch.
    """
    if len(x) <= 2 * _POINTS:
        return x, counts
    if (negative := counts < 0).any():
        added = condensed(x[~negative], counts[~negative], width)
        taken = condensed(x[negative], -counts[negative], width)
        return np.append(added[0], taken[0]), np.append(added[1], -taken[1])
    cuts = np.flatnonzero(np.diff(np.floor((x - x[0]) / width))) + 1
    rules = map(_gauss_rule, np.split(x, cuts), np.split(counts, cuts))
    points, weights = map(np.concatenate, zip(*rules, strict=True))
    return points, weights


def sketched(x: Any, counts: Any) -> tuple[Any, Any]:
    """A handful of rows with about the same sum. Intervals get one width."""
    if (negative := counts < 0).any() and not negative.all():
        added, taken = (sketched(x[each], counts[each]) for each in (~negative, negative))
        return np.append(added[0], taken[0]), np.append(added[1], taken[1])
    if x.ndim == 1:
        points, weights = _gauss_rule(*merged(x, np.abs(counts)), _SKETCH_POINTS)
        return points, np.copysign(weights, counts[0])
    middles, weights = sketched(x.mean(axis=1), counts)
    half = np.sqrt(np.average((x[:, 1] - x[:, 0]) ** 2, weights=counts)) / 2
    return middles[:, None] + [-half, half], weights


def _gauss_rule(x: Any, counts: Any, most: int = _POINTS) -> tuple[Any, Any]:
    """By Lanczos's recurrence for the orthogonal polynomials, and Golub and Welsch's method."""
    if len(x) <= 2 * most:
        return x, counts
    middle, half = (x[-1] + x[0]) / 2, (x[-1] - x[0]) / 2
    scaled = (x - middle) / half
    matrix = np.zeros((most + 1, most + 1))
    previous, current = 0 * x, np.sqrt(counts / counts.sum())
    for size in range(1, most + 1):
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
