# A bound for structures too large to search: let each node of the diagram spend on its own.


def discounted_failure(variable, high, low, failing, discount):
    """An upper bound on Q times the units' discounts, whatever each unit spends.

    Row i of `failing` and `discount` is unit i's unreliability at the end of each cell of
    spending, and its discount at the start. The diagram's rows come children first.
    """
    known = 0 <= variable[2:].min() <= variable.max() < len(failing)
    if not known or failing.shape != discount.shape:
        raise ValueError("the tables do not fit the diagram")
    bounds = numpy.zeros(len(variable))
    cdef double *bound = <double *> doubles(bounds)
    cdef const double *q = doubles(failing)
    cdef const double *worth = doubles(discount)
    cdef const int *unit = <const int *> int32s(variable)
    cdef const int *working = <const int *> int32s(high)
    cdef const int *failed = <const int *> int32s(low)
    cdef Py_ssize_t node, c, cells = failing.shape[1], nodes = length(variable)
    cdef double top, base, gain
    bound[0] = 1
    for node in range(2, nodes):
        base = bound[working[node]]
        gain = greater(0, bound[failed[node]] - base)
        top = 0
        for c in range(unit[node] * cells, (unit[node] + 1) * cells):
            top = greater(top, (base + gain * q[c]) * worth[c])
        bound[node] = top
    return bound[nodes - 1]
