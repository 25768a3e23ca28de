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
    # By time: the mean number of steps, the first that counts, its weight, the sum of the weights
    # so far, and the mixture.
    cdef double *mean
    cdef double *opening
    cdef double *weight
    cdef double *mass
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
            self.mass[i] += self.weight[i]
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
            early, self.mass[i] = self.averaged / self.mean[i], 1
            for j in range(self.columns):
                self.rows[i * self.columns + j] = (
                    early * self.running[j] + (1 - early * k) * limit[j]
                )

    cdef double *advance(self, double *times, Py_ssize_t count, find_limit) except NULL:
        """A row of `columns` for each of the ascending finite times: the truth times `mass`."""
        cdef Py_ssize_t first = 0, end = 0
        cdef double k = 0, cost = 0, check = 1024
        cdef double *limit = NULL
        self.mean, self.opening, self.mass = self.reals(count), self.reals(count), self.reals(count)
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
