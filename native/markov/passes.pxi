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
        return steps * size > min(MOST_UPDATES / 4, n * (20 * size + levels * n * n / 32))

    cdef int solve(
        self, double *initial, double *times, Py_ssize_t count, bint states, bint averaged,
        double *out, Py_ssize_t stride, int64_t *place,
    ) except -1:
        cdef Py_ssize_t n = self.graph.states, done = 0, batch, i
        cdef double[MOMENTARY_MEASURES] measures
        cdef double *rows
        cdef double *row
        cdef double total
        if not self.squaring_is_cheaper(times, count):
            return self.uniformise(initial, times, count, states, averaged, out, stride, place)
        cdef _Squaring squaring = self.squarings[averaged]
        if squaring is None:
            squaring = self.squarings[averaged] = _Squaring()
            squaring.prepare(self.graph, self.batch, averaged)
        with nogil:
            squaring.set_rates(self.rate)
            squaring.expand(initial)
            while done < count:
                batch = min(self.batch, count - done)
                rows = squaring.advance(times + done, batch)
                for i in range(batch):
                    row = rows + i * squaring.width
                    if not states:
                        _measure(self.graph, self.failing, row, 0, n, measures)
                    total = self.file(
                        row if states else measures, states, out + place[done + i], stride
                    )
                    _require_whole(total / squaring.mass(i))
                done += batch
        return 0

    cdef int uniformise(
        self, double *initial, double *times, Py_ssize_t count, bint states, bint averaged,
        double *out, Py_ssize_t stride, int64_t *place,
    ) except -1:
        cdef _Uniformisation walk = _Uniformisation()
        cdef Py_ssize_t i
        cdef double total
        walk.prepare(self.graph, self.rate, initial, NULL if states else self.failing, averaged)
        ascending = _numpy.empty(count)
        memcpy(doubles(ascending), times, count * sizeof(double))
        cdef int32_t *order = walk.copy_of(ascending.argsort())
        ascending.sort()
        cdef double *rows = walk.advance(doubles(ascending), count, self.limit)
        for i in range(count):
            total = self.file(rows + i * walk.columns, states, out + place[order[i]], stride)
            _require_whole(total / walk.mass[i])
        return 0

    cdef double file(self, double *row, bint states, double *out, Py_ssize_t stride) noexcept nogil:
        """Returns the sum by which the row was divided."""
        cdef Py_ssize_t columns = self.graph.states if states else MOMENTARY_MEASURES, i
        cdef double total = _normalise(row, columns, columns if states else 2)
        for i in range(columns):
            out[i * stride] = row[i]
        return total
