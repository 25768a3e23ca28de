# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/markov/solver.py; do not edit.

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)

cdef extern from *:
    void *rs_array_data(object array, int type) except NULL
    npy_intp length "rs_array_length"(object array) except -1
    object new_result "rs_result_of_shape"(tuple shape)

cdef inline double *doubles(object array) except NULL:
    return <double *>rs_array_data(array, NPY_DOUBLE)

cdef inline int32_t *int32s(object array) except NULL:
    return <int32_t *>rs_array_data(array, NPY_INT32)

cdef inline int64_t *int64s(object array) except NULL:
    return <int64_t *>rs_array_data(array, NPY_INT64)

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

checked = _Namespace(**_checked)


import numpy as _numpy

from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, fabs, floor, frexp, ldexp, sqrt
from libc.stdint cimport int32_t, int64_t
from libc.string cimport memcpy, memset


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


cdef inline void _normalise(double *p, Py_ssize_t count, Py_ssize_t summed) noexcept nogil:
    """Scale `count` values so that the first `summed` add up to 1."""
    cdef double total = 0
    cdef Py_ssize_t i
    for i in range(summed):
        total += p[i]
    for i in range(count):
        p[i] /= total


cdef extern from *:
    """
    /* A non-negative number m * 2^(512 e) with m in [2^-256, 2^256), or zero. The weights of a
       chain's states are products of many rates, which leave the range of a double. */
    typedef struct { double m; int64_t e; } Wide;
    #define WIDE_ZERO_EXPONENT (-((int64_t)1 << 40))

    static Wide wide_rescaled(Wide x) {
        if (!(x.m > 0)) x.e = WIDE_ZERO_EXPONENT;
        for (int i = 0; i < 2 && x.m >= 0x1p256; i++) x.m *= 0x1p-512, x.e++;
        for (int i = 0; i < 2 && x.m < 0x1p-256; i++) x.m *= 0x1p512, x.e--;
        return x;
    }
    static inline Wide wide_of(double m, int64_t e) {
        Wide x = {m, e};
        if (m >= 0x1p-256 && m < 0x1p256) return x;
        if (m == 0) { x.e = WIDE_ZERO_EXPONENT; return x; }
        return wide_rescaled(x);
    }
    static inline Wide wide(double x) { return wide_of(x, 0); }
    static inline Wide wide_times(Wide x, Wide y) { return wide_of(x.m * y.m, x.e + y.e); }
    static inline Wide wide_over(Wide x, Wide y) { return wide_of(x.m / y.m, x.e - y.e); }
    static inline Wide wide_plus(Wide x, Wide y) {
        if (x.e == y.e) return wide_of(x.m + y.m, x.e);
        if (x.e < y.e) { Wide swapped = x; x = y; y = swapped; }
        return x.e - y.e > 1 ? x : wide_of(x.m + y.m * 0x1p-512, x.e);
    }
    static inline double narrow(Wide x) {
        if (x.e == 0) return x.m;
        return x.e < -2 ? 0 : x.e > 2 ? INFINITY : ldexp(x.m, 512 * (int)x.e);
    }
    """
    ctypedef struct Wide:
        double m
        int64_t e
    Wide wide(double) noexcept nogil
    Wide wide_times(Wide, Wide) noexcept nogil
    Wide wide_over(Wide, Wide) noexcept nogil
    Wide wide_plus(Wide, Wide) noexcept nogil
    double narrow(Wide) noexcept nogil


cdef inline void _add(Wide *total, Wide x) noexcept nogil:
    total[0] = wide_plus(total[0], x)


cdef inline void _add_product(Wide *total, Wide x, Wide y) noexcept nogil:
    total[0] = wide_plus(total[0], wide_times(x, y))


cdef inline void _clear(Wide *values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t i
    for i in range(count):
        values[i] = wide(0)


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
    cdef Wide[2] share = [_total(graph, limit, False), _total(graph, limit, True)]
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


cdef class _Pattern(_Memory):
    """Which pairs of states are linked while the states are eliminated in the order `position`.

    State k is linked with the later states later[start[k]] to later[start[k + 1] - 1].
    """

    cdef readonly bint affordable
    cdef readonly double work
    cdef Py_ssize_t links
    cdef int32_t *position
    cdef int32_t *start
    cdef int32_t *later
    cdef int32_t *slot

    def __init__(self, sources, targets, position, double most_links, double most_work):
        cdef Py_ssize_t n = len(position), arrows = len(sources), k
        ends = position[sources], position[targets]
        cdef int32_t *low = self.copy_of(_numpy.minimum(*ends))
        cdef int32_t *high = self.copy_of(_numpy.maximum(*ends))
        cdef int32_t *order = self.copy_of(_numpy.argsort(_numpy.maximum(*ends)))
        cdef int32_t *filled = self.indices(n)
        self.position = self.copy_of(position)
        self.start = self.indices(n + 1)
        self.slot = self.indices(arrows)
        self.trace(n, arrows, low, high, order, filled, most_links)
        for k in range(n):
            self.work += <double>filled[k] * filled[k]
            self.start[k + 1] = self.start[k] + filled[k]
            filled[k] = self.start[k]
        self.affordable = self.links <= most_links and self.work <= most_work
        if self.affordable:
            self.later = self.indices(self.links)
            self.trace(n, arrows, low, high, order, filled, most_links)

    cdef int trace(
        self, Py_ssize_t n, Py_ssize_t arrows, int32_t *low, int32_t *high, int32_t *order,
        int32_t *filled, double most_links,
    ) except -1:
        """Count the links, or list them: a link passes on to its state's first later neighbour."""
        cdef int32_t *parent = self.indices(n)
        cdef int32_t *linked_to = self.indices(n)
        cdef Py_ssize_t index, arrow
        cdef int32_t i, k
        self.links = 0
        for index in range(arrows):
            arrow = order[index]
            i, k = high[arrow], low[arrow]
            while k != i and linked_to[k] != i:
                linked_to[k] = i
                if self.later != NULL:
                    self.later[filled[k]] = i
                filled[k] += 1
                self.links += 1
                if not parent[k]:
                    parent[k] = i
                k = parent[k]
            self.slot[arrow] = filled[low[arrow]] - 1
            if self.links > most_links:
                break
        return 0


cdef class _Elimination(_Memory):
    """State reduction after Grassmann, Taksar and Heyman, for any chain.

    A state's outflow is the sum of what leaves it, never a difference. One with no outflow left
    is the last of a closed class, and stays as that class's anchor.
    """

    cdef _Pattern pattern
    cdef Graph *graph
    # By link: the chance of going to the later state, and the rate of coming from it.
    cdef Wide *forward
    cdef Wide *backward
    # By position: the rate into earlier anchors, and the mean stay, which is zero for an anchor.
    cdef Wide *leak
    cdef Wide *stay
    cdef Wide *time
    cdef Wide *absorbed
    cdef Wide *weight
    cdef Wide *total
    cdef int32_t *anchor

    cdef int prepare(self, Graph *graph, _Pattern pattern) except -1:
        cdef Py_ssize_t n = graph.states
        self.graph, self.pattern = graph, pattern
        self.forward = <Wide *>self.reals(4 * pattern.links + 13 * n)
        self.backward = self.forward + pattern.links
        self.leak = self.backward + pattern.links
        self.stay, self.time, self.absorbed = self.leak + n, self.leak + 2 * n, self.leak + 3 * n
        self.weight, self.total = self.leak + 4 * n, self.leak + 5 * n
        self.anchor = <int32_t *>(self.leak + 6 * n)
        return 0

    cdef Py_ssize_t eliminate(self, double *rate) noexcept nogil:
        """Returns the number of anchors."""
        cdef int32_t *start = self.pattern.start
        cdef int32_t *later = self.pattern.later
        cdef int32_t *position = self.pattern.position
        cdef Wide *forward = self.forward
        cdef Wide *backward = self.backward
        cdef Wide outflow, leaking, to_first, from_first
        cdef Py_ssize_t k, a, b, link, anchors = 0
        _clear(forward, 2 * self.pattern.links + self.graph.states)
        for a in range(self.graph.arrows):
            if position[self.graph.source[a]] < position[self.graph.target[a]]:
                _add(forward + self.pattern.slot[a], wide(rate[a]))
            else:
                _add(backward + self.pattern.slot[a], wide(rate[a]))
        for k in range(self.graph.states):
            outflow = self.leak[k]
            for a in range(start[k], start[k + 1]):
                _add(&outflow, forward[a])
            anchors += not outflow.m
            self.stay[k] = wide_over(wide(1), outflow) if outflow.m else outflow
            leaking = wide_times(self.leak[k], self.stay[k]) if outflow.m else wide(1)
            for a in range(start[k], start[k + 1]):
                forward[a] = wide_times(forward[a], self.stay[k])
                if leaking.m:
                    _add_product(self.leak + later[a], backward[a], leaking)
            for a in range(start[k], start[k + 1] - 1):
                link, to_first, from_first = start[later[a]], forward[a], backward[a]
                if not (to_first.m or from_first.m):
                    continue
                for b in range(a + 1, start[k + 1]):
                    while later[link] != later[b]:
                        link += 1
                    _add_product(forward + link, from_first, forward[b])
                    _add_product(backward + link, backward[b], to_first)
        return anchors

    cdef void spend(self, Wide *entering, Wide *time) noexcept nogil:
        """The time that mass `entering` the states spends in each, until it reaches an anchor."""
        cdef int32_t *start = self.pattern.start
        cdef int32_t *later = self.pattern.later
        cdef Wide *x = self.time
        cdef Py_ssize_t n = self.graph.states, k, a
        for k in range(n):
            x[self.pattern.position[k]] = entering[k]
        for k in range(n):
            for a in range(start[k], start[k + 1]):
                _add_product(x + later[a], x[k], self.forward[a])
        for k in range(n - 1, -1, -1):
            for a in range(start[k], start[k + 1]):
                _add_product(x + k, x[later[a]], self.backward[a])
            self.absorbed[k] = x[k]
            x[k] = wide_times(x[k], self.stay[k])
        for k in range(n):
            time[k] = x[self.pattern.position[k]]

    cdef void settle(self, Wide *limit) noexcept nogil:
        """The limiting distribution: each closed class shares out what `spend` brought it."""
        cdef int32_t *later = self.pattern.later
        cdef Py_ssize_t n = self.graph.states, k, a
        cdef Wide inflow, mass = wide(0)
        for k in range(n - 1, -1, -1):
            self.anchor[k], self.weight[k], self.total[k] = k, wide(1), wide(1)
            if not self.stay[k].m:
                _add(&mass, self.absorbed[k])
                continue
            inflow = wide(0)
            for a in range(self.pattern.start[k], self.pattern.start[k + 1]):
                if self.weight[later[a]].m and self.backward[a].m:
                    _add_product(&inflow, self.weight[later[a]], self.backward[a])
                    self.anchor[k] = self.anchor[later[a]]
            self.weight[k] = wide_times(inflow, self.stay[k])
            _add(self.total + self.anchor[k], self.weight[k])
        for k in range(n):
            if not self.stay[k].m:
                self.absorbed[k] = wide_over(self.absorbed[k], wide_times(mass, self.total[k]))
        for k in range(n):
            a = self.pattern.position[k]
            limit[k] = wide_times(self.weight[a], self.absorbed[self.anchor[a]])

    cdef void solve(self, double *rate, Wide *initial, Wide *rows, bint twice) noexcept nogil:
        """Three rows: the limit, the time spent before an anchor, and that time spent again.

        The times are left out when nothing will read them: the limit has failures and repairs.
        """
        cdef Py_ssize_t n = self.graph.states
        cdef bint timed = self.eliminate(rate) > 1 or twice
        if timed:
            self.spend(initial, rows + n)
        else:
            self.absorbed[n - 1] = wide(1)
        self.settle(rows)
        if twice:
            self.spend(rows + n, rows + 2 * n)
        elif not timed and not _flow(self.graph, rate, rows, True).m:
            self.spend(initial, rows + n)


cdef extern from *:
    r"""
    /* Arithmetic on one number from each of SWEPT sets of rates. */
    #define SWEPT 32
    #define SWEPT_OPERATION(name, statement) \
        static void name(double *RS_RESTRICT x, const double *RS_RESTRICT a, \
                         const double *RS_RESTRICT b) { \
            for (int l = 0; l < SWEPT; l++) statement; \
        }
    SWEPT_OPERATION(swept_add, x[l] += a[l])
    SWEPT_OPERATION(swept_add_product, x[l] += a[l] * b[l])
    SWEPT_OPERATION(swept_scale, x[l] *= a[l])
    SWEPT_OPERATION(swept_invert, x[l] = 1 / x[l])
    SWEPT_OPERATION(swept_divide, x[l] = a[l] / b[l])
    SWEPT_OPERATION(swept_least, x[l] = a[l] > 0 && a[l] < x[l] ? a[l] : x[l])
    """
    enum: SWEPT
    void swept_add(double *, double *, double *) noexcept nogil
    void swept_add_product(double *, double *, double *) noexcept nogil
    void swept_scale(double *, double *, double *) noexcept nogil
    void swept_invert(double *, double *, double *) noexcept nogil
    void swept_divide(double *, double *, double *) noexcept nogil
    void swept_least(double *, double *, double *) noexcept nogil


cdef class _Sweep(_Memory):
    """The steps of `_Elimination` on many sets at once, in plain doubles, to the same bits.

    That serves a set with one closed class, whose rates are too alike to leave a double's range.
    """

    cdef _Pattern pattern
    cdef Graph *graph
    cdef int32_t *kind
    cdef Py_ssize_t size
    cdef double widest
    cdef double *forward
    cdef double *stay
    cdef double *weight
    cdef double *sums
    cdef bint[SWEPT] served

    cdef int prepare(self, Graph *graph, _Pattern pattern, int32_t *kind) except -1:
        self.graph, self.pattern, self.kind = graph, pattern, kind
        self.size = SWEPT * (2 * pattern.links + 2 * graph.states + 7)
        self.forward = self.reals(self.size)
        self.stay = self.forward + 2 * SWEPT * pattern.links
        self.weight = self.stay + SWEPT * graph.states
        self.sums = self.weight + SWEPT * graph.states
        # No step multiplies more than twice as many ratios of rates as there are states.
        self.widest = ldexp(1, 400 // graph.states)
        return 0

    cdef void weigh(self, double *rates, Py_ssize_t sets) noexcept nogil:
        cdef Graph *graph = self.graph
        cdef int32_t *start = self.pattern.start
        cdef int32_t *later = self.pattern.later
        cdef int32_t *position = self.pattern.position
        cdef double *forward = self.forward
        cdef double *backward = forward + SWEPT * self.pattern.links
        cdef double *stay
        cdef double *weight
        cdef double *to_first
        cdef double *from_first
        cdef Py_ssize_t n = graph.states, k, a, b, link
        for a in range(graph.arrows):
            weight = forward if position[graph.source[a]] < position[graph.target[a]] else backward
            swept_add(weight + SWEPT * self.pattern.slot[a], rates + self.kind[a] * sets, NULL)
        for k in range(n - 1):
            stay = self.stay + SWEPT * k
            for a in range(start[k], start[k + 1]):
                swept_add(stay, forward + SWEPT * a, NULL)
            swept_invert(stay, NULL, NULL)
            for a in range(start[k], start[k + 1]):
                swept_scale(forward + SWEPT * a, stay, NULL)
            for a in range(start[k], start[k + 1] - 1):
                link = start[later[a]]
                to_first, from_first = forward + SWEPT * a, backward + SWEPT * a
                for b in range(a + 1, start[k + 1]):
                    while later[link] != later[b]:
                        link += 1
                    swept_add_product(forward + SWEPT * link, from_first, forward + SWEPT * b)
                    swept_add_product(backward + SWEPT * link, backward + SWEPT * b, to_first)
        for a in range(SWEPT):
            self.weight[SWEPT * (n - 1) + a] = self.sums[a] = 1
        for k in range(n - 2, -1, -1):
            weight = self.weight + SWEPT * k
            for a in range(start[k], start[k + 1]):
                swept_add_product(weight, self.weight + SWEPT * later[a], backward + SWEPT * a)
            swept_scale(weight, self.stay + SWEPT * k, NULL)
            swept_add(self.sums, weight, NULL)
        swept_invert(self.sums, NULL, NULL)

    cdef void solve(self, double *rates, Py_ssize_t sets, bint states, double *out) noexcept nogil:
        """Write the results of the next SWEPT sets, and note which of them are `served`."""
        cdef Graph *graph = self.graph
        cdef double *share = self.sums + SWEPT
        cdef double *whole = share + 2 * SWEPT
        cdef double *frequency = whole + SWEPT
        cdef double *least = frequency + SWEPT
        cdef double *total = least + SWEPT
        cdef double *limit
        cdef double *rate
        cdef Py_ssize_t i, lane
        memset(self.forward, 0, self.size * sizeof(double))
        self.weigh(rates, sets)
        for i in range(graph.states):
            limit = self.weight + SWEPT * self.pattern.position[i]
            swept_scale(limit, self.sums, NULL)
            swept_add(share + SWEPT * graph.failed[i], limit, NULL)
            for lane in range(SWEPT * states):
                out[i * sets + lane] = min(limit[lane], 1.0)
        for lane in range(SWEPT):
            least[lane], whole[lane] = INFINITY, share[lane] + share[SWEPT + lane]
        for i in range(graph.arrows):
            rate = rates + self.kind[i] * sets
            swept_least(least, rate, NULL)
            swept_add(total, rate, NULL)
            if graph.failed[graph.target[i]] and not graph.failed[graph.source[i]]:
                limit = self.weight + SWEPT * self.pattern.position[graph.source[i]]
                swept_add_product(frequency, limit, rate)
        if not states:
            memcpy(out + 2 * sets, frequency, SWEPT * sizeof(double))
            for i in range(2):
                swept_divide(out + i * sets, share + i * SWEPT, whole)
                swept_divide(out + (3 + i) * sets, share + i * SWEPT, frequency)
        for lane in range(SWEPT):
            # A second anchor has no outflow to divide by, which leaves NaN in the shares.
            self.served[lane] = (
                whole[lane] > 0
                and (states or frequency[lane] > 0)
                and 1e-50 < least[lane] < 1e50
                and total[lane] < self.widest * least[lane]
            )


cdef extern from *:
    """
    /* Rows are padded to whole vectors of this many doubles. */
    #define MARKOV_LANES 8

    RS_INLINE void four_rows_add(
        npy_intp width, double a0, double a1, double a2, double a3, const double *RS_RESTRICT b,
        double *RS_RESTRICT s0, double *RS_RESTRICT s1, double *RS_RESTRICT s2,
        double *RS_RESTRICT s3, int fused
    ) {
        for (npy_intp j = 0; j < width; j += MARKOV_LANES)
            for (int l = 0; l < MARKOV_LANES; l++) {
                s0[j + l] = rs_fma(a0, b[j + l], s0[j + l], fused);
                s1[j + l] = rs_fma(a1, b[j + l], s1[j + l], fused);
                s2[j + l] = rs_fma(a2, b[j + l], s2[j + l], fused);
                s3[j + l] = rs_fma(a3, b[j + l], s3[j + l], fused);
            }
    }

    /* Multiplies the chosen rows by the matrix, in place, four at a time. */
    RS_INLINE void multiply_rows_body(
        npy_intp count, const int32_t *chosen, npy_intp n, npy_intp width, double *rows,
        const double *matrix, double *sums, int fused
    ) {
        for (npy_intp i = 0; i < count; i += 4) {
            double *a[4];
            for (int r = 0; r < 4; r++) a[r] = rows + width * chosen[i + r < count ? i + r : i];
            memset(sums, 0, 4 * width * sizeof(double));
            for (npy_intp k = 0; k < n; k++)
                if (a[0][k] + a[1][k] + a[2][k] + a[3][k] > 0)
                    four_rows_add(
                        width, a[0][k], a[1][k], a[2][k], a[3][k], matrix + k * width,
                        sums, sums + width, sums + 2 * width, sums + 3 * width, fused);
            for (int r = 0; r < 4; r++) memcpy(a[r], sums + r * width, width * sizeof(double));
        }
    }
    RS_DISPATCHED(
        multiply_rows,
        (npy_intp count, const int32_t *chosen, npy_intp n, npy_intp width, double *rows,
         const double *matrix, double *sums),
        (count, chosen, n, width, rows, matrix, sums))

    /* Row i of the result is the polynomial with these rows as coefficients, at x[i]. */
    RS_INLINE void polynomial_rows_body(
        npy_intp count, const double *RS_RESTRICT x, npy_intp terms, npy_intp width,
        const double *RS_RESTRICT coefficients, double *RS_RESTRICT rows, int fused
    ) {
        for (npy_intp i = 0; i < count; i++)
            for (npy_intp j = 0; j < width; j += MARKOV_LANES) {
                double sum[MARKOV_LANES] = {0};
                for (npy_intp k = terms - 1; k >= 0; k--) {
                    const double *RS_RESTRICT c = coefficients + k * width + j;
                    for (int l = 0; l < MARKOV_LANES; l++)
                        sum[l] = rs_fma(sum[l], x[i], c[l], fused);
                }
                memcpy(rows + i * width + j, sum, sizeof sum);
            }
    }
    RS_DISPATCHED(
        polynomial_rows,
        (npy_intp count, const double *x, npy_intp terms, npy_intp width,
         const double *coefficients, double *rows),
        (count, x, terms, width, coefficients, rows))
    """
    enum: MARKOV_LANES
    void multiply_rows(
        Py_ssize_t, int32_t *, Py_ssize_t, Py_ssize_t, double *, double *, double *
    ) noexcept nogil
    void polynomial_rows(
        Py_ssize_t, double *, Py_ssize_t, Py_ssize_t, double *, double *
    ) noexcept nogil


cdef enum:
    # Term k is at most 2**k / k!, which has underflowed by then.
    MOST_TERMS = 200
    MANTISSA_BITS = 53

cdef double UNDERFLOW = 1e-307
cdef double NEGLIGIBLE_TERM = 2.0**-56
cdef double UNCHANGED = 1e-13


cdef inline bint _add_term(double *total, double *term, Py_ssize_t count) noexcept nogil:
    """Add a term of a series, and say whether any entry of the sum still felt it."""
    cdef Py_ssize_t i, felt = 0
    for i in range(count):
        term[i] = term[i] if term[i] > UNDERFLOW else 0
        total[i] += term[i]
        felt += term[i] > NEGLIGIBLE_TERM * total[i]
    return felt > 0


cdef class _Squaring(_Memory):
    """The distribution at any time, by a non-negative series for a short step, and squaring.

    The step is a power of two, so a time is exactly a part of a step and some doubled steps. Each
    matrix is scaled back to row sums of 1, without which every squaring would double the error.
    With `averaged`, the same steps also give the mean of the distribution up to that time.
    """

    cdef Graph *graph
    cdef Py_ssize_t width, size, terms
    cdef bint averaged
    cdef int exponent
    cdef double pace
    cdef double *jump
    cdef double *remain
    cdef double *scratch
    # One row, or one term of the vector series, for each time; then the same for the mean.
    cdef double *rows
    cdef double *mean_rows
    cdef double *series
    cdef double *mean_series
    cdef double *matrix
    cdef double *mean_matrix
    cdef double *spare
    cdef double *part
    cdef int64_t *mantissa
    cdef int32_t *shift
    cdef int32_t *chosen
    cdef int32_t *every_state

    cdef int prepare(self, Graph *graph, Py_ssize_t batch, bint averaged) except -1:
        cdef Py_ssize_t n = graph.states, i
        cdef Py_ssize_t width = (n + MARKOV_LANES - 1) // MARKOV_LANES * MARKOV_LANES
        cdef Py_ssize_t rows = 2 * MOST_TERMS + 6 + (1 + averaged) * (batch + n)
        self.graph, self.averaged, self.width, self.size = graph, averaged, width, n * width
        self.scratch = self.reals(width * (rows + max(3 * n, batch)))
        self.scratch += (-<size_t>self.scratch // sizeof(double)) % MARKOV_LANES
        self.remain = self.scratch + 4 * width
        self.series = self.remain + width
        self.mean_series = self.series + MOST_TERMS * width
        self.rows = self.mean_series + MOST_TERMS * width
        self.matrix = self.rows + batch * width
        self.mean_rows = self.matrix + self.size
        self.mean_matrix = self.mean_rows + averaged * batch * width
        self.spare = self.mean_matrix + averaged * self.size
        self.jump = self.reals(graph.arrows + 2 * batch)
        self.part = self.jump + graph.arrows
        self.mantissa = <int64_t *>(self.part + batch)
        self.shift = self.indices(2 * batch + n)
        self.chosen, self.every_state = self.shift + batch, self.shift + 2 * batch
        for i in range(n):
            self.every_state[i] = i
        return 0

    cdef void expand(self, double *rate, double *initial) noexcept nogil:
        """The terms of exp((Q + pace) step), applied to `initial`."""
        cdef Graph *graph = self.graph
        cdef Py_ssize_t n = graph.states, width = self.width, i, k
        cdef double *term = self.series
        cdef double *mean = self.mean_series
        cdef bint felt
        self.pace = _exit_rates(graph, rate, self.jump, self.remain, &self.exponent)
        for i in range(n):
            self.remain[i] = self.pace - self.remain[i]
            term[i] = mean[i] = self.scratch[i] = self.scratch[width + i] = initial[i]
        for k in range(1, MOST_TERMS):
            term, mean, self.terms = term + width, mean + width, k + 1
            for i in range(n):
                term[i] = term[i - width] * self.remain[i]
            for i in range(graph.arrows):
                term[graph.target[i]] += term[graph.source[i] - width] * self.jump[i]
            for i in range(n):
                term[i] /= k
            felt = _add_term(self.scratch, term, n)
            if self.averaged:
                for i in range(n):
                    mean[i] = (self.pace * mean[i - width] + term[i]) / (k + 1)
                felt |= _add_term(self.scratch + width, mean, n)
            if not felt:
                break

    cdef void first_step(self) noexcept nogil:
        """The same series for every initial state at once."""
        cdef Graph *graph = self.graph
        cdef Py_ssize_t n = graph.states, width = self.width, size = self.size, i, j, k, arrow
        cdef double *term = self.spare
        cdef double *last = term + size
        cdef double *mean = last + size
        cdef double *row
        cdef double *other
        cdef double factor
        cdef bint felt
        memset(term, 0, size * sizeof(double))
        for i in range(n):
            term[i * width + i] = 1
        memcpy(self.matrix, term, size * sizeof(double))
        if self.averaged:
            memcpy(mean, term, size * sizeof(double))
            memcpy(self.mean_matrix, term, size * sizeof(double))
        for k in range(1, MOST_TERMS):
            term, last = last, term
            for i in range(n):
                row, other, factor = term + i * width, last + i * width, self.remain[i] / k
                for j in range(width):
                    row[j] = factor * other[j]
                for arrow in range(graph.first[i], graph.first[i + 1]):
                    other, factor = last + graph.target[arrow] * width, self.jump[arrow] / k
                    for j in range(width):
                        row[j] += factor * other[j]
            felt = _add_term(self.matrix, term, size)
            if self.averaged:
                for i in range(size):
                    mean[i] = (self.pace * mean[i] + term[i]) / (k + 1)
                felt |= _add_term(self.mean_matrix, mean, size)
            if not felt:
                break
        self.restore_row_sums(self.matrix, n)
        if self.averaged:
            self.restore_row_sums(self.mean_matrix, n)

    cdef void restore_row_sums(self, double *rows, Py_ssize_t count) noexcept nogil:
        cdef Py_ssize_t i
        for i in range(count):
            _normalise(rows + i * self.width, self.width, self.graph.states)

    cdef void multiply(
        self, Py_ssize_t count, int32_t *chosen, double *rows, double *matrix
    ) noexcept nogil:
        multiply_rows(count, chosen, self.graph.states, self.width, rows, matrix, self.scratch)

    cdef bint double_step(self) noexcept nogil:
        """Square the matrix, and say whether that changed it."""
        cdef Py_ssize_t n = self.graph.states, i, changed = 0
        cdef double *before = self.spare
        cdef double *later_mean = self.spare + self.size
        memcpy(before, self.matrix, self.size * sizeof(double))
        if self.averaged:
            memcpy(later_mean, before, self.size * sizeof(double))
            self.multiply(n, self.every_state, later_mean, self.mean_matrix)
            for i in range(self.size):
                self.mean_matrix[i] += later_mean[i]
            self.restore_row_sums(self.mean_matrix, n)
        self.multiply(n, self.every_state, self.matrix, before)
        self.restore_row_sums(self.matrix, n)
        for i in range(self.size):
            self.matrix[i] = self.matrix[i] if self.matrix[i] > UNDERFLOW else 0
            changed += fabs(self.matrix[i] - before[i]) > UNCHANGED * before[i]
        return changed > 0

    cdef int split(self, double *times, Py_ssize_t count) noexcept nogil:
        """Write each time as mantissa × 2**shift steps. Returns the bits of the most steps."""
        cdef Py_ssize_t i
        cdef int power, levels = 0
        cdef double steps
        for i in range(count):
            self.mantissa[i] = <int64_t>(frexp(times[i], &power) * 2.0**53)
            power = power + self.exponent if times[i] and self.pace else -2000
            self.shift[i] = power - MANTISSA_BITS
            steps = ldexp(self.mantissa[i], min(self.shift[i], 0))
            self.part[i] = steps - floor(steps)
            levels = max(levels, power)
        return levels

    cdef void take_step(self, int level, Py_ssize_t count) noexcept nogil:
        """Move on by the present matrix, for each time whose count of steps has that bit."""
        cdef Py_ssize_t width = self.width, taken = 0, i, j, row
        cdef unsigned int bit
        cdef double share
        for i in range(count):
            bit = level - self.shift[i]
            self.chosen[taken] = i
            taken += (self.mantissa[i] >> min(bit, 63)) & 1
        if self.averaged:
            for i in range(taken):
                row = self.chosen[i]
                share = ldexp(1.0 / self.mantissa[row], level - self.shift[row])
                for j in range(row * width, (row + 1) * width):
                    self.spare[j] = share * self.rows[j]
            self.multiply(taken, self.chosen, self.spare, self.mean_matrix)
            for i in range(taken):
                for j in range(self.chosen[i] * width, (self.chosen[i] + 1) * width):
                    self.mean_rows[j] += self.spare[j]
        self.multiply(taken, self.chosen, self.rows, self.matrix)

    cdef double *advance(self, double *times, Py_ssize_t count) except NULL nogil:
        """A row for each finite time, proportional to the distribution or to its mean."""
        cdef int levels = self.split(times, count), level
        cdef Py_ssize_t width = self.width, i, j
        cdef bint changing = True
        cdef double share
        polynomial_rows(count, self.part, self.terms, width, self.series, self.rows)
        if self.averaged:
            polynomial_rows(count, self.part, self.terms, width, self.mean_series, self.mean_rows)
            for i in range(count):
                if self.shift[i] + MANTISSA_BITS > 0:
                    share = ldexp(self.part[i] / self.mantissa[i], -self.shift[i])
                    for j in range(i * width, (i + 1) * width):
                        self.mean_rows[j] *= share
        for level in range(levels):
            if level == 0:
                self.first_step()
            elif changing:
                changing = self.double_step() or self.averaged
            self.take_step(level, count)
            if self.graph.states > 200:
                with gil:
                    PyErr_CheckSignals()
        return self.mean_rows if self.averaged else self.rows


cdef double LEAST_WEIGHT = 1e-305
cdef double SETTLED = 1e-11
cdef double MOST_UPDATES = 1e10


cdef class _Uniformisation(_Memory):
    """The distribution of a large chain, as a Poisson mixture of the steps of a jump chain.

    One pass over the steps serves all times. Once a step is within SETTLED of the limit in every
    state, so is each later one, and the pass ends.
    """

    cdef Graph *graph
    cdef double pace
    cdef int exponent
    cdef bint averaged
    # The states `low` to `high` hold all of `now`.
    cdef Py_ssize_t columns, low, high
    cdef double *jump
    cdef double *remain
    cdef double *now
    cdef double *following
    cdef double *failing
    cdef double *running
    # By time: the mean number of steps, the first that counts, its weight, and the mixture.
    cdef double *mean
    cdef double *opening
    cdef double *weight
    cdef double *rows

    cdef int prepare(
        self, Graph *graph, double *rate, double *initial, double *failing, bint averaged
    ) except -1:
        """`failing` is NULL to report every state instead of the measures."""
        cdef Py_ssize_t n = graph.states, i
        self.graph, self.failing, self.averaged = graph, failing, averaged
        self.columns = n if failing == NULL else MOMENTARY_MEASURES
        self.jump, self.running = self.reals(graph.arrows), self.reals(self.columns)
        self.remain, self.now, self.following = self.reals(n), self.reals(n), self.reals(n)
        # A pace above every exit rate lets each state remain, so that the steps cannot cycle.
        self.pace = 1.0625 * (_exit_rates(graph, rate, self.jump, self.remain, &self.exponent) or 1)
        for i in range(graph.arrows):
            self.jump[i] /= self.pace
        for i in range(n):
            self.remain[i] = (self.pace - self.remain[i]) / self.pace
        memcpy(self.now, initial, n * sizeof(double))
        self.low, self.high = 0, n
        return 0

    cdef double step(self) noexcept nogil:
        """One step of the jump chain. Returns its cost."""
        cdef Graph *graph = self.graph
        cdef Py_ssize_t low = graph.states, high = 0, i, arrow, j
        cdef double cost = self.high - self.low + graph.first[self.high] - graph.first[self.low]
        cdef double mass
        for i in range(self.low, self.high):
            mass, self.now[i] = self.now[i], 0
            if mass > UNDERFLOW:
                self.following[i] += mass * self.remain[i]
                low, high = min(low, i), max(high, i + 1)
                for arrow in range(graph.first[i], graph.first[i + 1]):
                    j = graph.target[arrow]
                    self.following[j] += mass * self.jump[arrow]
                    low, high = min(low, j), max(high, j + 1)
        self.now, self.following, self.low, self.high = self.following, self.now, low, high
        return cost

    cdef void open_windows(self, double *times, Py_ssize_t count) noexcept nogil:
        """Walk down from each Poisson law's mode to its first weight that counts."""
        cdef Py_ssize_t i
        cdef double k, weight
        for i in range(count):
            self.mean[i] = min(ldexp(times[i], self.exponent) * self.pace, 1e300)
            k, weight = floor(self.mean[i]), 1
            while 0 < k < 2 * MOST_UPDATES and weight * k > LEAST_WEIGHT * self.mean[i]:
                weight, k = weight * k / self.mean[i], k - 1
            self.opening[i], self.weight[i] = k, weight

    cdef void mix(self, double k, Py_ssize_t first, Py_ssize_t end) noexcept nogil:
        """Add step `k`, or the mean of the steps so far, to the times `first` to `end`."""
        cdef double[MOMENTARY_MEASURES] measures
        cdef double *values = self.now
        cdef Py_ssize_t low = self.low, high = self.high, i, j
        cdef double weight
        if self.failing != NULL:
            _measure(self.graph, self.failing, values, low, high, measures)
            values, low, high = measures, 0, self.columns
        if self.averaged:
            for j in range(low, high):
                self.running[j] += values[j]
            values, low, high = self.running, 0, self.columns
        for i in range(first, end):
            weight = self.weight[i] / (k + 1) if self.averaged else self.weight[i]
            for j in range(low, high):
                self.rows[i * self.columns + j] += weight * values[j]
            self.weight[i] *= self.mean[i] / (k + 1)

    cdef bint has_closed(self, Py_ssize_t i, double k) noexcept nogil:
        return k > self.mean[i] and self.weight[i] < LEAST_WEIGHT

    cdef bint has_settled(self, double *limit) noexcept nogil:
        cdef Py_ssize_t i
        _normalise(self.now + self.low, self.high - self.low, self.high - self.low)
        for i in range(self.graph.states):
            if fabs(self.now[i] - limit[i]) > SETTLED * limit[i] + 1e-300:
                return False
        return True

    cdef void extend(
        self, double k, Py_ssize_t first, Py_ssize_t end, double *limit
    ) noexcept nogil:
        """Finish the times whose steps all come after the first `k`, which have settled."""
        cdef double[MOMENTARY_MEASURES] measures
        cdef Py_ssize_t i, j
        cdef double early
        if self.failing != NULL:
            _measure(self.graph, self.failing, limit, 0, self.graph.states, measures)
            limit = measures
        for i in range(first, end):
            early = self.averaged / self.mean[i]
            for j in range(self.columns):
                self.rows[i * self.columns + j] = (
                    early * self.running[j] + (1 - early * k) * limit[j]
                )

    cdef double *advance(self, double *times, Py_ssize_t count, find_limit) except NULL:
        """A row of `columns` for each of the ascending finite times, in proportion to the truth."""
        cdef Py_ssize_t first = 0, end = 0
        cdef double k = 0, cost = 0, check = 1024
        cdef double *limit = NULL
        self.mean, self.opening = self.reals(count), self.reals(count)
        self.weight, self.rows = self.reals(count), self.reals(count * self.columns)
        self.open_windows(times, count)
        while first < count:
            with nogil:
                while first < count and k < check:
                    while end < count and self.opening[end] <= k:
                        end += 1
                    if self.averaged or first < end:
                        self.mix(k, first, end)
                    while first < end and self.has_closed(first, k):
                        first += 1
                    cost += 20 + self.step()
                    k += 1
            check += 256
            PyErr_CheckSignals()
            if end < count and self.opening[count - 1] > 2 * k:
                if limit == NULL:
                    self.arrays.append(find_limit())
                    limit = doubles(self.arrays[len(self.arrays) - 1])
                if self.has_settled(limit):
                    self.extend(k, end, count, limit)
                    count = end
            if cost > MOST_UPDATES and first < count:
                raise ValueError(
                    f"t = {times[count - 1]!r} is out of reach for this chain of "
                    f"{self.graph.states} states: it takes {self.mean[count - 1]:.3g} steps, and "
                    f"after {k:.3g} the chain had not settled"
                )
        return self.rows


cdef enum:
    ALWAYS_SQUARED = 100
    MOST_SQUARED = 2048
    BATCH = 1024

cdef object _FIRST_PLACE = _numpy.zeros(1, _numpy.int64)


cdef class Solver(_Memory):
    """A Markov chain whose rates are given with each call.

    Parameters
    ----------
    sources, targets, kinds
        For each transition, its two states and the row of `rates` that holds its rate.
    initial, failed
        For each state, its probability at time 0 and whether the system is down in it.

    Each method takes `rates`, non-negative and finite, of shape (kinds, ...), and returns its
    results along a first axis. Those are the states' probabilities if `states` is true.
    """

    cdef Graph graph
    cdef int32_t *kind
    cdef Py_ssize_t kinds
    cdef _Pattern pattern
    cdef readonly object sources, targets

    def __init__(self, sources, targets, kinds, initial, failed):
        order = _numpy.argsort(sources, kind="stable")
        self.sources = _numpy.asarray(sources, dtype=_numpy.intp)[order]
        self.targets = _numpy.asarray(targets, dtype=_numpy.intp)[order]
        n = len(initial)
        ends = _numpy.concatenate([self.sources, self.targets, [0]])
        if len(failed) != n or ends.min() < 0 or ends.max() >= n or min(kinds, default=0) < 0:
            raise ValueError("a transition names a state or a rate that does not exist")
        if (self.sources == self.targets).any():
            raise ValueError("a transition leads from a state to itself")
        self.graph.states, self.graph.arrows = n, len(order)
        self.graph.first = self.copy_of(self.sources.searchsorted(_numpy.arange(n + 1)))
        self.graph.source = self.copy_of(self.sources)
        self.graph.target = self.copy_of(self.targets)
        self.graph.failed = self.copy_of(_numpy.asarray(failed, dtype=bool))
        self.kind = self.copy_of(_numpy.asarray(kinds)[order])
        self.kinds = max(kinds, default=-1) + 1
        self.arrays.append(_numpy.array(initial, dtype=_numpy.float64))
        self.graph.initial = doubles(self.arrays[len(self.arrays) - 1])

    def plan(self, position, double most_links=12e6, double most_work=2e9):
        """Eliminate state i as number position[i], unless that costs more than these limits.

        A link takes 36 bytes, and a unit of work a few nanoseconds.
        """
        position = _numpy.asarray(position)
        if not _numpy.array_equal(_numpy.sort(position), _numpy.arange(self.graph.states)):
            raise ValueError("position must be a permutation of the states")
        pattern = _Pattern(self.sources, self.targets, position, most_links, most_work)
        if pattern.affordable:
            self.pattern = pattern
        return pattern.affordable

    def without_elimination(self, rates, bint moments):
        """None to eliminate in the states' own order. For a large chain a subclass may call `plan`
        first, or return the rows (limit, time, timed twice) for the `rates` of the transitions."""
        return None

    cdef tuple checked_rates(self, rates):
        rates = _numpy.asarray(rates, dtype=_numpy.float64, order="C")
        if rates.ndim == 0 or len(rates) < self.kinds:
            raise ValueError(f"rates must have at least {self.kinds} rows")
        shape, sets = rates.shape[1:], 1
        for extent in shape:
            sets *= extent
        return rates, shape, sets

    cdef void gather(self, double *rates, Py_ssize_t sets, double *rate) noexcept nogil:
        cdef Py_ssize_t i
        for i in range(self.graph.arrows):
            rate[i] = rates[self.kind[i] * sets]

    def long_run(self, rates, bint states=False):
        """Availability, unavailability, failure frequency, mean up time and mean down time."""
        return self.eliminated(rates, states, False)

    def moments(self, rates):
        """The mean and variance of the time to failure, if no transition leaves a failed state."""
        return self.eliminated(rates, False, True)

    cdef eliminated(self, given, bint states, bint moments):
        cdef Graph *graph = &self.graph
        cdef Py_ssize_t n = graph.states, sets, each, i
        cdef Py_ssize_t columns = n if states else 2 if moments else LONG_RUN_MEASURES
        rates, shape, sets = self.checked_rates(given)
        result = _numpy.empty((columns, *shape))
        cdef double *out = doubles(result)
        cdef double *values = doubles(rates)
        cdef double *row
        cdef double[LONG_RUN_MEASURES] measures
        cdef _Elimination work = _Elimination()
        cdef Wide *initial = <Wide *>work.reals(8 * n)
        cdef Wide *limit = initial + n
        cdef Wide *time = limit + n
        cdef double *rate = work.reals(graph.arrows)
        arrow_rates = work.arrays[1][: graph.arrows]
        for i in range(n):
            initial[i] = wide(graph.initial[i])
        cdef _Sweep sweep = None
        cdef Py_ssize_t swept = 0
        if sets >= SWEPT and n <= ALWAYS_SQUARED and not moments:
            if self.pattern is None:
                self.plan(_numpy.arange(n))
            sweep, swept = _Sweep(), sets - sets % SWEPT
            sweep.prepare(graph, self.pattern, self.kind)
        for each in range(sets):
            if n > ALWAYS_SQUARED or each % 1024 == 0:
                PyErr_CheckSignals()
            if each < swept:
                if each % SWEPT == 0:
                    sweep.solve(values + each, sets, states, out + each)
                if sweep.served[each % SWEPT]:
                    continue
            self.gather(values + each, sets, rate)
            found = None
            if self.pattern is None:
                found = self.without_elimination(arrow_rates, moments)
            if found is not None:
                found = _numpy.array(found, dtype=_numpy.float64).reshape(3 * n)
                row = doubles(found)
                for i in range(3 * n):
                    limit[i] = wide(row[i])
            else:
                if self.pattern is None and not self.plan(_numpy.arange(n)):
                    raise ValueError("this chain has too many links to eliminate in its own order")
                if work.pattern is None:
                    work.prepare(graph, self.pattern)
                if n > ALWAYS_SQUARED:
                    with nogil:
                        work.solve(rate, initial, limit, moments)
                else:
                    work.solve(rate, initial, limit, moments)
            if moments:
                _moments(graph, time, time + n, limit, measures)
            elif not states:
                _long_run_measures(graph, rate, initial, time, limit, measures)
            for i in range(columns):
                out[i * sets + each] = min(narrow(limit[i]), 1.0) if states else measures[i]
        return result

    def transient(self, rates, t, bint states=False, start=None):
        """Availability, unavailability and failure frequency at `t`, which may be infinite.

        With a finite `start`, no later than `t`, their means over the time from `start` to `t`.
        """
        cdef Py_ssize_t sets, each, low = 0, high
        rates, shape, sets = self.checked_rates(rates)
        averaged = start is not None
        since = start if averaged else 0.0
        if not shape and type(t) is type(since) is float and 0 <= since <= t < INFINITY:
            return self.at_one_time(rates, t, states, since, averaged)
        which, start, t = _numpy.broadcast_arrays(
            _numpy.arange(sets).reshape(shape), since, t
        )
        result = _numpy.empty((self.graph.states if states else MOMENTARY_MEASURES, *t.shape))
        flat = result.reshape(len(result), t.size)
        which, start, span = which.ravel(), start.ravel(), (t - start).astype(float).ravel()
        if not ((span >= 0) & (start >= 0) & (start < INFINITY)).all():
            raise ValueError("t must be a non-negative time, and no earlier than start")
        endless = span == INFINITY
        if endless.any():
            settled = self.long_run(rates, states).reshape(-1, sets)
            flat[:, endless] = settled[: len(flat), which[endless]]
        # Times that share their rates and their start share their matrices.
        order = _numpy.flatnonzero(~endless).astype(_numpy.int64)
        if sets > 1 or averaged:
            order = order[_numpy.lexsort((start[order], which[order]))]
        which, start = which[order].astype(_numpy.int64), start[order].astype(float)
        rates = rates.reshape(len(rates), sets)
        cdef _Passes passes = _Passes(self, rates, flat, order, span[order])
        cdef int64_t *set_of = <int64_t *>int64s(which)
        cdef double *start_of = doubles(start)
        cdef Py_ssize_t count = len(order)
        for high in range(1, count + 1):
            if high == count or set_of[high] != set_of[low] or start_of[high] != start_of[low]:
                passes.run(set_of[low], start_of[low], low, high, states, averaged)
                low = high
                PyErr_CheckSignals()
        return result

    def half_life(self, rates, alive):
        """The longest doubled step over which some one of the states `alive` is likely to survive.

        With it come the transition matrix over that step and the rates of failing, for those states.
        """
        cdef Py_ssize_t n = self.graph.states
        rates, shape, _ = self.checked_rates(rates)
        if shape:
            raise ValueError("half_life takes one set of rates")
        cdef _Squaring squaring = _Squaring()
        cdef double *rate = squaring.reals(self.graph.arrows)
        squaring.prepare(&self.graph, 1, False)
        failing, padded = _numpy.empty(n), _numpy.empty((n, squaring.width))
        self.gather(doubles(rates), 1, rate)
        _failure_rates(&self.graph, rate, doubles(failing))
        squaring.expand(rate, self.graph.initial)
        squaring.first_step()
        cdef double step = ldexp(1, -squaring.exponent)
        among, found = _numpy.ix_(alive, alive), None
        while True:
            memcpy(doubles(padded), squaring.matrix, squaring.size * sizeof(double))
            matrix = padded[among]
            if found is not None and matrix.sum(axis=1).max() < 0.5:
                return found
            found = step, matrix, failing[alive]
            step *= 2
            if not (step < INFINITY and squaring.double_step()):
                return found
            PyErr_CheckSignals()

    cdef at_one_time(self, rates, double t, bint states, double start, bint averaged):
        """`transient` with nothing to broadcast or sort, which would take most of its time."""
        result = _numpy.empty(self.graph.states if states else MOMENTARY_MEASURES)
        cdef _Passes passes = _Passes(
            self, rates[:, None], result[:, None], _FIRST_PLACE, _numpy.array([t - start])
        )
        passes.run(0, start, 0, 1, states, averaged)
        return result


cdef class _Passes(_Memory):
    """One call of `Solver.transient`: picks a method for each set of rates, and files results."""

    cdef Solver solver
    cdef Graph *graph
    cdef object rates, spans
    cdef list squarings
    cdef Py_ssize_t sets, results, batch, current
    cdef int64_t *place
    cdef double *out
    cdef double *rate
    cdef double *failing
    cdef double *opening
    cdef double *scaled

    def __init__(self, Solver solver, rates, result, order, spans):
        cdef Py_ssize_t n = solver.graph.states, arrows = solver.graph.arrows
        self.solver, self.graph, self.rates, self.spans = solver, &solver.graph, rates, spans
        self.sets, self.results, self.squarings = rates.shape[1], result.shape[1], [None, None]
        self.batch = min(len(spans), max(BATCH, min(16 * n, 4096)))
        self.out, self.place = doubles(result), <int64_t *>int64s(order)
        self.arrays += [result, order]
        self.rate = self.reals(2 * arrows + 3 * n)
        self.failing = self.rate + arrows
        self.opening, self.scaled = self.failing + n, self.failing + 2 * n

    def limit(self):
        return self.solver.long_run(self.rates[:, self.current], True)

    cdef int run(
        self, Py_ssize_t which, double start, Py_ssize_t low, Py_ssize_t high, bint states,
        bint averaged,
    ) except -1:
        """The results `low` to `high`, all from one set of rates and one start."""
        cdef double *initial = self.graph.initial
        cdef int64_t first = 0
        self.current = which
        self.solver.gather(doubles(self.rates) + which, self.sets, self.rate)
        _failure_rates(self.graph, self.rate, self.failing)
        if start > 0:
            self.solve(initial, &start, 1, True, False, self.opening, 1, &first)
            initial = self.opening
        return self.solve(
            initial, doubles(self.spans) + low, high - low, states, averaged,
            self.out, self.results, self.place + low,
        )

    cdef bint squaring_is_cheaper(self, double *times, Py_ssize_t count) noexcept nogil:
        cdef double n = self.graph.states, size = n + self.graph.arrows, longest = 0, steps
        cdef Py_ssize_t i
        cdef int exponent, levels
        if n <= ALWAYS_SQUARED or n > MOST_SQUARED:
            return n <= ALWAYS_SQUARED
        for i in range(count):
            longest = max(longest, times[i])
        _exit_rates(self.graph, self.rate, self.scaled, self.scaled + self.graph.arrows, &exponent)
        steps = min(ldexp(longest, exponent + 1), 1e300)
        frexp(steps + 1, &levels)
        return steps * size > min(MOST_UPDATES / 4, n * (20 * size + levels * n * n / 16))

    cdef int solve(
        self, double *initial, double *times, Py_ssize_t count, bint states, bint averaged,
        double *out, Py_ssize_t stride, int64_t *place,
    ) except -1:
        cdef Py_ssize_t n = self.graph.states, done = 0, batch, i
        cdef double[MOMENTARY_MEASURES] measures
        cdef double *rows
        cdef double *row
        if not self.squaring_is_cheaper(times, count):
            return self.uniformise(initial, times, count, states, averaged, out, stride, place)
        cdef _Squaring squaring = self.squarings[averaged]
        if squaring is None:
            squaring = self.squarings[averaged] = _Squaring()
            squaring.prepare(self.graph, self.batch, averaged)
        with nogil:
            squaring.expand(self.rate, initial)
            while done < count:
                batch = min(self.batch, count - done)
                rows = squaring.advance(times + done, batch)
                for i in range(batch):
                    row = rows + i * squaring.width
                    if not states:
                        _measure(self.graph, self.failing, row, 0, n, measures)
                    self.file(row if states else measures, states, out + place[done + i], stride)
                done += batch
        return 0

    cdef int uniformise(
        self, double *initial, double *times, Py_ssize_t count, bint states, bint averaged,
        double *out, Py_ssize_t stride, int64_t *place,
    ) except -1:
        cdef _Uniformisation walk = _Uniformisation()
        cdef Py_ssize_t i
        walk.prepare(self.graph, self.rate, initial, NULL if states else self.failing, averaged)
        ascending = _numpy.empty(count)
        memcpy(doubles(ascending), times, count * sizeof(double))
        cdef int32_t *order = walk.copy_of(ascending.argsort())
        ascending.sort()
        cdef double *rows = walk.advance(doubles(ascending), count, self.limit)
        for i in range(count):
            self.file(rows + i * walk.columns, states, out + place[order[i]], stride)
        return 0

    cdef void file(self, double *row, bint states, double *out, Py_ssize_t stride) noexcept nogil:
        cdef Py_ssize_t columns = self.graph.states if states else MOMENTARY_MEASURES, i
        _normalise(row, columns, columns if states else 2)
        for i in range(columns):
            out[i * stride] = row[i]
