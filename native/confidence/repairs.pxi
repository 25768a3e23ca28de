# What times up and times of repair say about units that are repaired.
#
# Such a unit is like a pass/fail test whose trials are its failures and its repairs, except that
# its odds of being down are `scale` times the odds of that test.


cdef inline Chance with_odds_times(Chance at, double factor) noexcept nogil:
    odds_scaled_at(at.p, at.q, factor, &at.p, &at.q)
    return at


cdef class Repairs(Budget):
    """The points at which the costs add up to at most a budget, and none passes `ceiling`."""

    cdef double scales[MOST_TYPES]

    def __init__(self, trials, failures, positions, scales, double budget, double ceiling):
        cdef double rise, hazard
        cdef Chance top
        cdef int i
        tests = list(zip(trials, failures, scales, strict=True))
        self.describe(trials, positions, [tests.index(each) for each in tests])
        self.budget = budget
        for i in range(self.types):
            self.failures[i], self.scales[i] = failures[i], scales[i]
            self.line_count[i], self.tail_work[i] = 1, work_to_count(self.failures[i])
            hazard = hazard_bought(self.trials[i], self.failures[i], ceiling, 0, &rise)
            top = with_odds_times(chance_of(hazard), self.scales[i])
            self.most_hazards[i] = hazard_of(top)
            self.whole[i] = self.interval(i, Chance(1, 0), top, 0)

    cdef double unit_cost(self, int unit, Chance at, double *rise) noexcept:
        """The cost, and its derivative in the logarithm of the odds."""
        cdef Chance test = with_odds_times(at, 1 / self.scales[unit])
        cdef double spent = cost(self.trials[unit], self.failures[unit], test, rise)
        rise[0] *= test.p * test.q
        return spent

    cdef void draw_lines(self, int unit, Interval *span) noexcept:
        # The cost is convex in the logarithm of the odds, which lies above a line if q > 0.
        cdef Chance low = span.low, high = span.high, middle = between(low, high, 0.5)
        cdef double rise, spent = self.unit_cost(unit, middle, &rise)
        cdef Line *line = span.lines
        if span.low.q > 0:
            line.low = spent + rise * log_odds_floor_at(low.p, low.q, middle.p, middle.q)
            line.high = spent + rise * log_odds_floor_at(high.p, high.q, middle.p, middle.q)
        self.note_errors(unit, span)
