cdef inline Wide _total(Graph *graph, Wide *values, bint down) noexcept nogil:
    """The sum over the up states, or over the down states."""
    cdef Wide total = wide(0)
    cdef Py_ssize_t i
    for i in range(graph.states):
        if graph.failed[i] == down:
            _add(&total, values[i])
    return total


cdef inline Wide _flow(Graph *graph, double *rate, Wide *values, bint down) noexcept nogil:
    """The flow from outside into the up states, or into the down states."""
    cdef Wide total = wide(0)
    cdef Py_ssize_t i
    for i in range(graph.arrows):
        if graph.failed[graph.target[i]] == down and graph.failed[graph.source[i]] != down:
            _add_product(&total, values[graph.source[i]], wide(rate[i]))
    return total


cdef double _mean_of_few_periods(
    Graph *graph, double *rate, Wide *initial, Wide *time, bint down
) noexcept nogil:
    """The mean length of periods that end for good: their total time over their number."""
    cdef Wide periods = wide_plus(_total(graph, initial, down), _flow(graph, rate, time, down))
    return narrow(wide_over(_total(graph, time, down), periods)) if periods.m else 0


cdef void _long_run_measures(
    Graph *graph, double *rate, Wide *initial, Wide *time, Wide *limit, double *measures
) noexcept nogil:
    cdef Wide[2] share
    share[0], share[1] = _total(graph, limit, False), _total(graph, limit, True)
    cdef Wide frequency = _flow(graph, rate, limit, True), whole = wide_plus(share[0], share[1])
    cdef int down
    measures[2] = narrow(frequency)
    for down in range(2):
        measures[down] = narrow(wide_over(share[down], whole))
        if frequency.m:
            measures[3 + down] = narrow(wide_over(share[down], frequency))
        elif share[down].m:
            measures[3 + down] = INFINITY
        else:
            measures[3 + down] = _mean_of_few_periods(graph, rate, initial, time, down)


cdef void _moments(
    Graph *graph, Wide *time, Wide *timed_twice, Wide *limit, double *moments
) noexcept nogil:
    """The mean and variance of the time spent up, in a chain that never leaves a down state."""
    cdef Wide mean = _total(graph, time, False), square = wide_times(mean, mean), half
    if _total(graph, limit, False).m:
        moments[0] = moments[1] = INFINITY
    elif not mean.m:
        moments[0] = moments[1] = 0
    else:
        # With n states the variance is at least mean² / n, so this difference loses at most n ulp.
        half = wide_over(_total(graph, timed_twice, False), square)
        moments[0] = narrow(mean)
        moments[1] = narrow(wide_times(square, wide(2 * narrow(half) - 1)))
