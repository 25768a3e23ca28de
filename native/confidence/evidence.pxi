# What tests say about the units: the binomial tail, and lines that bound it over an interval.

from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Realloc
from libc.math cimport INFINITY, fabs, log, sqrt

import numpy

cdef enum:
    MOST_TYPES = 12
    # Up to this many failures, adding the terms is quicker than the incomplete beta function.
    SHORT_SUM = 200

ctypedef struct Chance:
    # Both are kept, so that neither is formed as one minus the other.
    double p
    double q

ctypedef struct Line:
    # A bound that is linear in q: its ends, and its error at the ends and in the middle.
    double low
    double high
    double error[3]

ctypedef struct Interval:
    Chance low
    Chance high
    int depth
    Interval *halves[2]
    # Row j: the law of the number of failed positions when j of them are at the high end.
    double *laws
    Line *lines


cdef inline double lesser(double a, double b) noexcept nogil:
    return a if a < b else b


cdef inline double greater(double a, double b) noexcept nogil:
    return a if a > b else b


cdef void *allocate(size_t count, size_t size) except NULL:
    cdef void *memory = PyMem_Calloc(count + 1, size)
    if memory == NULL:
        raise MemoryError
    return memory


cdef inline double hazard_of(Chance at) noexcept nogil:
    return unit_hazard_at(at.p, at.q) if at.p > 0 else INFINITY


cdef inline Chance chance_of(double hazard) noexcept nogil:
    cdef Chance at
    unit_chances_at(hazard, &at.p, &at.q)
    return at


cdef inline Chance between(Chance low, Chance high, double share) noexcept nogil:
    return Chance((1 - share) * low.p + share * high.p, (1 - share) * low.q + share * high.q)


cdef inline double width_of(Interval *span) noexcept nogil:
    return span.high.q - span.low.q if span.high.q < 0.5 else span.low.p - span.high.p


cdef inline double error_at(Line *line, double share) noexcept nogil:
    if share < 0.5:
        return line.error[0] + 2 * share * (line.error[1] - line.error[0])
    return line.error[2] + 2 * (1 - share) * (line.error[1] - line.error[2])


cdef void add_positions(double *law, int present, int added, Chance at) noexcept nogil:
    """Extend the law of the number failed among `present` positions by `added` more."""
    cdef int count, k
    for count in range(present, present + added):
        law[count + 1] = law[count] * at.q
        for k in range(count, 0, -1):
            law[k] = law[k] * at.p + law[k - 1] * at.q
        law[0] *= at.p


cdef double tail(double n, double k, Chance at, double *mass) noexcept nogil:
    """P(at most k of n trials fail), for k below n; `mass` is P(exactly k do)."""
    cdef double exponent = n * hazard_of(at), total, odds
    cdef int j
    if at.p <= 0:
        mass[0] = total = 0
    elif k <= SHORT_SUM and exponent < 600:
        mass[0] = total = chance_of(exponent).p
        odds = at.q / at.p
        for j in range(<int> k):
            mass[0] *= term_ratio_at(n - j, j, odds)
            total += mass[0]
    else:
        mass[0] = total = binomial_tail_at(n - k, k, at.p, at.q)
        if k > 0:
            mass[0] = greater(0, total - binomial_tail_at(n - k + 1, k - 1, at.p, at.q))
    return lesser(total, 1)


cdef inline double work_to_count(double steps) noexcept nogil:
    """The work of moving a tail on by so many failures."""
    return 20 + 5 * steps if steps <= SHORT_SUM else 2e4


cdef double cost(double n, double k, Chance at, double *rise) noexcept nogil:
    """Minus the logarithm of the tail, and its derivative in q. Without failures n may be real."""
    cdef double value, mass
    if k == 0:
        rise[0] = tail_fall_at(n, at.p, 1) if at.p > 0 else INFINITY
        return n * hazard_of(at)
    value = tail(n, k, at, &mass)
    if value <= 0:
        rise[0] = 0
        return INFINITY
    rise[0] = tail_fall_at(n - k, at.p, mass / value)
    return -log(value)


cdef double hazard_bought(double n, double k, double budget, double x, double *rise) noexcept nogil:
    """The greatest hazard that costs at most `budget`, and its derivative in the budget.

    The hazard is concave in the cost, so every Newton step lands on the safe side. The steps start
    from `x`, if that is positive.
    """
    cdef double low = 0, high = INFINITY, safe = INFINITY, spent, slope
    cdef Chance at
    cdef int attempt
    rise[0] = INFINITY if k > 0 else 1 / n
    if k == 0 or budget <= 0:
        return budget / n
    if not 0 < x < INFINITY:
        rank_estimate_at(n - k, k, &at.p, &at.q)
        x = hazard_of(at)
    for attempt in range(200):
        at = chance_of(x)
        spent = cost(n, k, at, &slope)
        if spent < budget:
            low = x
        else:
            high = x
        if slope * at.p > 0 and spent < INFINITY:
            rise[0] = 1 / (slope * at.p)
            safe = x + (budget - spent) * rise[0]
            if fabs(safe - x) < 1e-10 * x or fabs(budget - spent) < 2e-15:
                break
            x = lesser(safe, 2 * x)
        if not low < x < high:
            x = (low + high) / 2 if high < INFINITY else 2 * low
    return greater(safe, 0)


def hazards_bought(double trials, double failures, budgets):
    """The greatest hazard of one unit for each budget, and its derivative in the budget."""
    hazards, rises = numpy.empty_like(budgets), numpy.empty_like(budgets)
    cdef const double *budget = doubles(budgets)
    cdef double *hazard = <double *> doubles(hazards)
    cdef double *rise = <double *> doubles(rises)
    cdef double last = 0
    cdef Py_ssize_t i
    for i in range(length(budgets)):
        last = hazard[i] = hazard_bought(trials, failures, budget[i], last, rise + i)
    return hazards, rises


cdef void release(Interval *span) noexcept:
    if span != NULL:
        release(span.halves[0])
        release(span.halves[1])
        PyMem_Free(span)


cdef class Evidence:
    """A confidence set: the points whose slack, which falls in every q, is not negative."""

    cdef int types
    cdef Py_ssize_t corners
    cdef int positions[MOST_TYPES]
    cdef int line_count[MOST_TYPES]
    cdef double trials[MOST_TYPES]
    # Exchanging two types with the same label leaves the set as it is.
    cdef int labels[MOST_TYPES]
    cdef Interval *whole[MOST_TYPES]
    # Where the set ends along each axis, if its slack does not say so.
    cdef double most_hazards[MOST_TYPES]
    cdef readonly double work_per_box
    # The work of one unit's tails at one point; that not yet charged; the intervals' memory.
    cdef double tail_work[MOST_TYPES]
    cdef double uncharged, held

    cdef int describe(self, trials, positions, labels) except -1:
        cdef int i
        if not 0 < len(trials) == len(positions) == len(labels) <= MOST_TYPES:
            raise ValueError(f"a search takes from 1 to {MOST_TYPES} types of unit")
        self.types = len(trials)
        self.corners = 1
        for i in range(self.types):
            self.trials[i], self.labels[i] = trials[i], labels[i]
            self.positions[i], self.most_hazards[i] = positions[i], INFINITY
            self.corners *= self.positions[i] + 1
            if self.positions[i] < 1 or self.corners > 1 << 20:
                raise ValueError("a search takes from 2 to 2^20 corners")
        self.work_per_box = 200 + self.corners * (10 + sum(positions) + self.types)
        return 0

    def __dealloc__(self):
        cdef int i
        for i in range(self.types):
            release(self.whole[i])

    cdef Interval *interval(self, int unit, Chance low, Chance high, int depth) except NULL:
        cdef int j, r = self.positions[unit]
        cdef size_t size = sizeof(Interval) + self.line_count[unit] * sizeof(Line)
        size += (r + 1) * (r + 1) * sizeof(double)
        cdef Interval *span = <Interval *> allocate(size, 1)
        self.held += size
        self.uncharged += 4 * self.tail_work[unit]
        span.low, span.high, span.depth = low, high, depth
        span.lines = <Line *> (span + 1)
        span.laws = <double *> (span.lines + self.line_count[unit])
        for j in range(r + 1):
            span.laws[j * (r + 1)] = 1
            add_positions(span.laws + j * (r + 1), 0, r - j, low)
            add_positions(span.laws + j * (r + 1), r - j, j, high)
        self.draw_lines(unit, span)
        return span

    cdef Interval *half(self, int unit, Interval *span, int side) except NULL:
        """One half of an interval. Boxes share intervals, so each is worked out only once."""
        cdef Chance cut
        if span.halves[side] == NULL:
            cut = between(span.low, span.high, 0.5)
            if 0 < 64 * span.high.p < span.low.p:
                cut.p = sqrt(span.low.p) * sqrt(span.high.p)
                cut.q = 1 - cut.p
            span.halves[side] = self.interval(
                unit, cut if side else span.low, span.high if side else cut, span.depth + 1
            )
        return span.halves[side]

    cdef Interval *start(self, int unit, double reach) except NULL:
        """An interval that holds every point whose slack is at least minus `reach`."""
        return self.whole[unit]

    cdef void draw_lines(self, int unit, Interval *span) noexcept:
        pass

    cdef void bound_slack(self, Interval **box, double *slack) noexcept:
        """The corner values of a multilinear function that is at least the slack in the box."""

    cdef void blame(self, Interval **box, double *shares, double *excess) noexcept:
        """How much each unit's lines overstate the slack at one point of the box."""

    cdef double slack_at(self, Chance *point) noexcept:
        """The true slack, or a function of it with the same sign that is closer to linear."""
        return 0


cdef class Budget(Evidence):
    """The points at which the units' costs add up to at most a budget."""

    cdef double budget
    cdef double failures[MOST_TYPES]

    def __init__(self, trials, failures, positions, double budget):
        cdef double rise, top
        cdef int i
        tests = list(zip(trials, failures, strict=True))
        self.describe(trials, positions, [tests.index(each) for each in tests])
        self.budget = budget
        for i in range(self.types):
            self.failures[i] = failures[i]
            self.line_count[i], self.tail_work[i] = 1, work_to_count(self.failures[i])
            top = hazard_bought(self.trials[i], self.failures[i], budget, 0, &rise)
            self.whole[i] = self.interval(i, Chance(1, 0), chance_of(top), 0)

    cdef Interval *start(self, int unit, double reach) except NULL:
        cdef Interval *span = self.whole[unit]
        cdef Line *line = self.half(unit, span, 0).lines
        while line.high + line.error[2] > self.budget + reach and span.depth < 60:
            span = span.halves[0]
            line = self.half(unit, span, 0).lines
        return span

    cdef void draw_lines(self, int unit, Interval *span) noexcept:
        # The cost is convex, so every tangent lies below it. Many optima have a unit at or near
        # q = 0, so there it touches at that end, or near it if failures make the cost flat there.
        cdef double n = self.trials[unit], k = self.failures[unit], rise, unused
        cdef double share = 0.5 if span.low.q > 0 else 0 if k == 0 else 0.3
        cdef double spent = cost(n, k, between(span.low, span.high, share), &rise)
        cdef Line *line = span.lines
        rise *= width_of(span)
        if not spent + rise < INFINITY:
            spent, rise = lesser(cost(n, k, span.low, &unused), 1e300), 0
        line.low, line.high = spent - share * rise, spent + (1 - share) * rise
        self.note_errors(unit, span)

    cdef double unit_cost(self, int unit, Chance at, double *rise) noexcept:
        return cost(self.trials[unit], self.failures[unit], at, rise)

    cdef void note_errors(self, int unit, Interval *span) noexcept:
        cdef Line *line = span.lines
        cdef double spent, unused
        cdef int j
        for j in range(3):
            spent = self.unit_cost(unit, between(span.low, span.high, j / 2.0), &unused)
            line.error[j] = lesser(spent, 1e300) - line.low - (line.high - line.low) * j / 2

    cdef void bound_slack(self, Interval **box, double *slack) noexcept:
        cdef Py_ssize_t size = 1, c
        cdef int i, j
        cdef double spent
        cdef Line *line
        slack[0] = self.budget
        for i in range(self.types - 1, -1, -1):
            line = box[i].lines
            for j in range(self.positions[i], -1, -1):
                spent = line.low + (line.high - line.low) * j / self.positions[i]
                for c in range(size):
                    slack[j * size + c] = slack[c] - spent
            size *= self.positions[i] + 1

    cdef void blame(self, Interval **box, double *shares, double *excess) noexcept:
        cdef int i
        for i in range(self.types):
            excess[i] = error_at(box[i].lines, shares[i])

    cdef double slack_at(self, Chance *point) noexcept:
        cdef double left = self.budget, unused
        cdef int i
        for i in range(self.types):
            left -= self.unit_cost(i, point[i], &unused)
        return left
