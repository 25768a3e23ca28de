import numpy as _numpy

from cpython.buffer cimport PyBUF_WRITE
from cpython.exc cimport PyErr_CheckSignals
from cpython.memoryview cimport PyMemoryView_FromMemory
from libc.math cimport INFINITY, exp, fabs, floor, frexp, ldexp, sqrt
from libc.stdint cimport int32_t, int64_t
from libc.string cimport memcmp, memcpy, memset


cdef struct Graph:
    Py_ssize_t states
    Py_ssize_t arrows
    # The arrows are sorted by source; those of state i are first[i] to first[i + 1].
    int32_t *first
    int32_t *source
    int32_t *target
    int32_t *failed
    double *initial


cdef enum:
    # What is reported of a distribution: the chances of being up and down, and the flow from up
    # to down. The long run adds the mean up and down times.
    MOMENTARY_MEASURES = 3
    LONG_RUN_MEASURES = 5

# Above the error of every method, of which iteration has the largest.
cdef double SUM_TOLERANCE = 1e-7


cdef int _require_whole(double total) except -1 nogil:
    """The last guard: no distribution that has lost or gained probability is handed out."""
    if not fabs(total - 1) <= SUM_TOLERANCE:
        with gil:
            raise ArithmeticError(f"the solver's probabilities add up to {total!r}, and not to 1")
    return 0


cdef class _Memory:
    """Zeroed arrays that live as long as their owner."""

    cdef list arrays

    def __cinit__(self):
        self.arrays = []

    cdef double *reals(self, Py_ssize_t count) except NULL:
        self.arrays.append(_numpy.zeros(count + 1))
        return doubles(self.arrays[len(self.arrays) - 1])

    cdef int32_t *indices(self, Py_ssize_t count) except NULL:
        return <int32_t *>self.reals(count // 2 + 1)

    cdef int32_t *copy_of(self, values) except NULL:
        self.arrays.append(_numpy.array(values, dtype=_numpy.int32))
        return <int32_t *>int32s(self.arrays[len(self.arrays) - 1])


cdef double _exit_rates(
    Graph *graph, double *rate, double *scaled, double *leaving, int *exponent
) noexcept nogil:
    """The rates, and their sums by state, in units of 2**exponent. Returns the largest sum.

    The unit puts that sum in [1, 2), unless it is 0.
    """
    cdef Py_ssize_t i
    cdef double largest = 0
    cdef int more
    for i in range(graph.arrows):
        largest = max(largest, rate[i])
    frexp(largest, exponent)
    memset(leaving, 0, graph.states * sizeof(double))
    largest = 0
    for i in range(graph.arrows):
        leaving[graph.source[i]] += ldexp(rate[i], -exponent[0])
        largest = max(largest, leaving[graph.source[i]])
    largest = 2 * frexp(largest, &more)
    exponent[0] += more - 1
    for i in range(graph.arrows):
        scaled[i] = ldexp(rate[i], -exponent[0])
    for i in range(graph.states):
        leaving[i] = ldexp(leaving[i], 1 - more)
    return largest


cdef void _failure_rates(Graph *graph, double *rate, double *failing) noexcept nogil:
    """The rate at which each up state goes down."""
    cdef Py_ssize_t i
    memset(failing, 0, graph.states * sizeof(double))
    for i in range(graph.arrows):
        if graph.failed[graph.target[i]] and not graph.failed[graph.source[i]]:
            failing[graph.source[i]] += rate[i]


cdef inline void _measure(
    Graph *graph, double *failing, double *p, Py_ssize_t low, Py_ssize_t high, double *measures
) noexcept nogil:
    """The momentary measures of `p`, which is zero outside the states `low` to `high`."""
    cdef double up = 0, down = 0, flow = 0
    cdef Py_ssize_t i
    for i in range(low, high):
        if graph.failed[i]:
            down += p[i]
        else:
            up += p[i]
            flow += p[i] * failing[i]
    measures[0], measures[1], measures[2] = up, down, flow


cdef inline double _normalise(double *p, Py_ssize_t count, Py_ssize_t summed) noexcept nogil:
    """Scale `count` values so that the first `summed` add up to 1. Returns their sum before."""
    cdef double total = 0
    cdef Py_ssize_t i
    for i in range(summed):
        total += p[i]
    for i in range(count):
        p[i] /= total
    return total
