include "markov/graph.pxi"
include "markov/wide.pxi"
include "markov/long_run.pxi"
include "markov/elimination.pxi"
include "markov/sweep.pxi"
include "markov/squaring.pxi"
include "markov/uniformisation.pxi"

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
        if not abs(_numpy.sum(initial) - 1) <= SUM_TOLERANCE:
            raise ValueError("the initial probabilities must add up to 1")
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
        cdef double total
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
            total = 0
            for i in range(n):
                # A wide NaN would narrow to 0.
                total += narrow(limit[i]) if limit[i].m >= 0 else limit[i].m
            _require_whole(total)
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

    def carry(self, rates, rows, spans, bint averaged=False):
        """Distributions of shape (sets, count, states) after finite `spans` of shape (sets, count).

        They come along a first axis, on which their means over the spans follow if `averaged`.
        """
        cdef Py_ssize_t n = self.graph.states, sets, count, batch, each, first, done, i, j
        rates, _, sets = self.checked_rates(rates)
        rows = _numpy.ascontiguousarray(rows, dtype=_numpy.float64)
        spans = _numpy.ascontiguousarray(spans, dtype=_numpy.float64)
        if spans.ndim != 2 or len(spans) != sets or rows.shape != (*spans.shape, n):
            raise ValueError("rows and spans must have one entry for each set of rates")
        if not (((spans >= 0) & (spans < INFINITY)).all() and (rows >= 0).all()):
            raise ValueError("rows and spans must be non-negative and finite")
        count, result = spans.shape[1], _numpy.empty((1 + averaged, *rows.shape))
        cdef _Squaring squaring = _Squaring()
        cdef double *rate = squaring.reals(self.graph.arrows)
        cdef double *row
        squaring.prepare(&self.graph, min(count, MOST_SQUARED), averaged)
        for each in range(sets):
            self.gather(doubles(rates) + each, sets, rate)
            squaring.set_rates(rate)
            done = 0
            while done < count:
                first, batch = each * count + done, min(count - done, MOST_SQUARED)
                squaring.carry(doubles(rows) + first * n, doubles(spans) + first, batch)
                for j in range(1 + averaged):
                    for i in range(batch):
                        row = (squaring.mean_rows if j else squaring.rows) + i * squaring.width
                        _require_whole(_normalise(row, n, n) / squaring.mass(i))
                        memcpy(
                            doubles(result) + (j * sets * count + first + i) * n, row,
                            n * sizeof(double),
                        )
                done += batch
                PyErr_CheckSignals()
        return result

    def half_life(self, rates, alive):
        """The longest doubled step over which some one of the states `alive` is likely to survive.

        With it come those states' transition matrix over that step, and their rates of failing.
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
        squaring.set_rates(rate)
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


include "markov/passes.pxi"
