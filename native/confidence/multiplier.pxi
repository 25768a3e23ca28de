# Newton's method for the multiplier of a parallel system's bound.

import numpy


cdef double bound_at(
    double t, double budget, const double *tested, Py_ssize_t units
) noexcept nogil:
    """The bound for units tested for these positive times, the longest first."""
    cdef double multiplier = budget / units, most, spent, slope, one, rise, step, bound = 1
    cdef Py_ssize_t i
    cdef int attempt
    if units == 0 or t == 0:
        return units == 0
    # Past this multiplier every unit fails to within rounding.
    most = 1e18 * (tested[0] / t)
    # The sum is convex in the multiplier's logarithm: after one step the iterates only fall.
    for attempt in range(200):
        if multiplier >= most:
            if attempt == 0:
                return 1
            multiplier = most
        spent = slope = 0
        for i in range(units):
            unit_spending_at(multiplier, t / tested[i], &one, &rise)
            spent += one
            slope += rise
        if multiplier == most and spent <= budget:
            return 1
        step = newton_step_at(multiplier, spent, slope, budget) / multiplier
        multiplier *= step
        if 1 - 1e-9 < step < 1 + 1e-9:
            break
    for i in range(units):
        bound *= unit_unreliability_at(multiplier, t / tested[i])
    return bound


def parallel_bounds(times, budgets, test_times, kept):
    """The bound at each time, from that many of the longest tests as `kept` says."""
    bounds = numpy.empty_like(times)
    if not length(times) == length(budgets) == length(kept):
        raise ValueError("times, budgets and kept must have one length")
    if length(kept) and not 0 <= kept.min() <= kept.max() <= length(test_times):
        raise ValueError("kept must count some of the test times")
    cdef double *bound = <double *> doubles(bounds)
    cdef const double *t = doubles(times)
    cdef const double *budget = doubles(budgets)
    cdef const double *tested = doubles(test_times)
    cdef const long long *units = <const long long *> int64s(kept)
    cdef Py_ssize_t i, count = length(times)
    with nogil:
        for i in range(count):
            bound[i] = bound_at(t[i], budget[i], tested, units[i])
    return bounds
