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

    That serves a set whose one closed class holds the last state, and whose rates are too alike to
    leave a double's range.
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
            # An anchor before the last state has no outflow to divide by, which leaves NaN.
            self.served[lane] = (
                fabs(whole[lane] - 1) <= SUM_TOLERANCE
                and (states or frequency[lane] > 0)
                and 1e-50 < least[lane] < 1e50
                and total[lane] < self.widest * least[lane]
            )
