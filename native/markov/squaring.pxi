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
    # From these sizes on, NumPy's product of matrices is the faster.
    BLOCKED_STATES = 64
    BLOCKED_ROWS = 32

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


cdef _matrix_at(double *first, Py_ssize_t rows, Py_ssize_t width):
    memory = PyMemoryView_FromMemory(<char *>first, rows * width * sizeof(double), PyBUF_WRITE)
    return _numpy.frombuffer(memory).reshape(rows, width)


cdef int _multiply_blocked(
    Py_ssize_t count, int32_t *chosen, Py_ssize_t n, Py_ssize_t width, double *rows, double *matrix
) except -1:
    """As `multiply_rows`, for `chosen` rows in ascending order."""
    every = _matrix_at(rows, chosen[count - 1] + 1, width)
    places = _numpy.empty(count, _numpy.int32)
    memcpy(int32s(places), chosen, count * sizeof(int32_t))
    with _numpy.errstate(all="ignore"):
        every[places] = every[places, :n] @ _matrix_at(matrix, n, width)
    return 0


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

    cdef void set_rates(self, double *rate) noexcept nogil:
        cdef Py_ssize_t i
        self.pace = _exit_rates(self.graph, rate, self.jump, self.remain, &self.exponent)
        for i in range(self.graph.states):
            self.remain[i] = self.pace - self.remain[i]

    cdef void expand(self, double *initial) noexcept nogil:
        """The terms of exp((Q + pace) step), applied to `initial`."""
        cdef Graph *graph = self.graph
        cdef Py_ssize_t n = graph.states, width = self.width, i, k
        cdef double *term = self.series
        cdef double *mean = self.mean_series
        cdef bint felt
        for i in range(n):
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

    cdef int multiply(
        self, Py_ssize_t count, int32_t *chosen, double *rows, double *matrix
    ) except -1 nogil:
        cdef Py_ssize_t n = self.graph.states
        if n >= BLOCKED_STATES and count >= BLOCKED_ROWS:
            with gil:
                return _multiply_blocked(count, chosen, n, self.width, rows, matrix)
        multiply_rows(count, chosen, n, self.width, rows, matrix, self.scratch)
        return 0

    cdef bint double_step(self) except -1 nogil:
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

    cdef int take_step(self, int level, Py_ssize_t count) except -1 nogil:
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
        return self.multiply(taken, self.chosen, self.rows, self.matrix)

    cdef double mass(self, Py_ssize_t row) noexcept nogil:
        """What a row adds up to, since the series leaves out its factor exp(-pace part)."""
        return exp(self.pace * self.part[row])

    cdef double *advance(self, double *times, Py_ssize_t count) except NULL nogil:
        """A row for each finite time: the distribution or its mean, times `mass`."""
        cdef int levels = self.split(times, count)
        self.take_parts(0, count)
        self.take_steps(levels, count)
        return self.mean_rows if self.averaged else self.rows

    cdef int carry(self, double *initial, double *times, Py_ssize_t count) except -1 nogil:
        """As `advance`, with a row of `initial` for each time."""
        cdef Py_ssize_t n = self.graph.states, i
        cdef int levels = self.split(times, count)
        for i in range(count):
            if i == 0 or memcmp(initial + i * n, initial + (i - 1) * n, n * sizeof(double)):
                self.expand(initial + i * n)
            self.take_parts(i, 1)
        return self.take_steps(levels, count)

    cdef void take_parts(self, Py_ssize_t first, Py_ssize_t count) noexcept nogil:
        """Begin some rows with the part of a step that their times hold."""
        cdef Py_ssize_t width = self.width, place = first * width, i, j
        cdef double *part = self.part + first
        cdef double share
        polynomial_rows(count, part, self.terms, width, self.series, self.rows + place)
        if self.averaged:
            polynomial_rows(
                count, part, self.terms, width, self.mean_series, self.mean_rows + place
            )
            for i in range(first, first + count):
                if self.shift[i] + MANTISSA_BITS > 0:
                    share = ldexp(self.part[i] / self.mantissa[i], -self.shift[i])
                    for j in range(i * width, (i + 1) * width):
                        self.mean_rows[j] *= share

    cdef int take_steps(self, int levels, Py_ssize_t count) except -1 nogil:
        cdef bint changing = True
        cdef int level
        for level in range(levels):
            if level == 0:
                self.first_step()
            elif changing:
                changing = self.double_step() or self.averaged
            self.take_step(level, count)
            if self.graph.states > 200:
                with gil:
                    PyErr_CheckSignals()
        return 0
