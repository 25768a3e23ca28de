# Branch and bound over boxes of unit unreliabilities.
#
# In a box the system's unreliability lies below the hull of its Bernstein coefficients, and the
# slack below a multilinear function. Any multiple of the second added to the first is therefore
# greatest at a corner, which bounds the maximum over the confidence set to second order.

from cpython.exc cimport PyErr_CheckSignals

# exp(-700) is still a normal double, and as good as zero.
cdef double MOST_HAZARD = 700
cdef double NEGLIGIBLE = 1e-280
cdef double POLISHED = 1e-12
cdef double MOST_BYTES = 4e8

ctypedef struct Box:
    Interval *spans[MOST_TYPES]
    # The relaxed optimum mixes two corners, `weight` of it the worse, and leaves slack `offset`.
    int better
    int worse
    int axis
    double weight
    double offset
    double multiplier

ctypedef struct Entry:
    double bound
    Py_ssize_t box


cdef void turn(double *table, Py_ssize_t size, double *laws, int r, double *out) noexcept nogil:
    """Restrict the first axis of a table to an interval, and make it the last."""
    cdef Py_ssize_t c, rest = size // (r + 1)
    cdef double a = laws[0], b = laws[1], d = laws[2], e = laws[3], total
    cdef int j, k
    if r == 1:
        for c in range(rest):
            out[2 * c] = a * table[c] + b * table[rest + c]
            out[2 * c + 1] = d * table[c] + e * table[rest + c]
        return
    for c in range(rest):
        for j in range(r + 1):
            total = 0
            for k in range(r + 1):
                total += laws[j * (r + 1) + k] * table[k * rest + c]
            out[c * (r + 1) + j] = total


cdef class Search:
    """Maximises a system's unreliability over a confidence set.

    `fails` and `works` are the signature: the chances of each, given how many positions of each
    type have failed. Where the system mostly fails, minus its reliability is maximised instead, so
    the smaller probability keeps its digits.
    """

    cdef Evidence evidence
    cdef Py_ssize_t size, queued, used, room, spare
    cdef Py_ssize_t strides[MOST_TYPES]
    # For each corner and axis, how many of that type's positions are at the high end.
    cdef int *steps
    # The last earlier type that can be exchanged with each, in the set and in the system; or -1.
    cdef int twins[MOST_TYPES]
    cdef double *memory
    cdef double *signature
    cdef double *values
    cdef double *slacks
    cdef double *scratch
    cdef Box *boxes
    cdef Entry *heap
    cdef bint mirrored
    # The slack may be anywhere within `reach` of zero, and is worth `price` for each unit of it.
    cdef double reach, price
    cdef double best
    cdef bint has_goal
    cdef Chance goal
    cdef double best_hazards[MOST_TYPES]
    cdef readonly double work

    def __cinit__(self, Evidence evidence not None, fails, works):
        cdef Py_ssize_t c, size = evidence.corners
        cdef int i
        if evidence.types == 0 or not length(fails) == length(works) == size:
            raise ValueError("the signature does not fit the evidence")
        self.evidence, self.size = evidence, size
        self.memory = <double *> allocate(6 * size, sizeof(double))
        self.values, self.slacks = self.memory + 2 * size, self.memory + 3 * size
        self.scratch = self.memory + 4 * size
        self.steps = <int *> allocate(size * MOST_TYPES, sizeof(int))
        cdef const double *failing = doubles(fails)
        cdef const double *working = doubles(works)
        for c in range(size):
            self.memory[c], self.memory[size + c] = failing[c], -working[c]
        for i in range(evidence.types):
            size //= evidence.positions[i] + 1
            self.strides[i] = size
            for c in range(self.size):
                self.steps[c * MOST_TYPES + i] = c // size % (evidence.positions[i] + 1)
        for i in range(evidence.types):
            self.twins[i] = i - 1
            while self.twins[i] >= 0 and not self.exchangeable(self.twins[i], i):
                self.twins[i] -= 1

    cdef bint exchangeable(self, int one, int other) noexcept:
        cdef Py_ssize_t c, image, stride = self.strides[one] - self.strides[other]
        if (
            self.evidence.labels[one] != self.evidence.labels[other]
            or self.evidence.positions[one] != self.evidence.positions[other]
        ):
            return False
        for c in range(self.size):
            image = c + (self.step_along(c, other) - self.step_along(c, one)) * stride
            if self.memory[c] != self.memory[image]:
                return False
        return True

    cdef bint disordered(self, Box *box) noexcept:
        """Whether a type is worse than an earlier twin all over a box, whose mirror will do."""
        cdef Chance limits[MOST_TYPES]
        cdef Chance limit, low
        cdef int i
        for i in range(self.evidence.types):
            limits[i], low = box.spans[i].high, box.spans[i].low
            if self.twins[i] >= 0:
                limit = limits[self.twins[i]]
                if low.q >= limit.q and low.p <= limit.p and width_of(box.spans[i]) > 0:
                    return True
                if limit.q < limits[i].q:
                    limits[i] = limit
        return False

    def __dealloc__(self):
        PyMem_Free(self.memory)
        PyMem_Free(self.steps)
        PyMem_Free(self.boxes)
        PyMem_Free(self.heap)

    cdef inline double lagrangian(self, Py_ssize_t corner, double multiplier) noexcept:
        return self.values[corner] + multiplier * self.slacks[corner]

    cdef inline int top_corner(self, double multiplier) noexcept:
        cdef double value, top = -INFINITY
        cdef int c, found = 0
        for c in range(self.size):
            value = self.lagrangian(c, multiplier)
            if value > top:
                top, found = value, c
        return found

    cdef double relax(self, Box *box) noexcept:
        """An upper bound over the box: the least, over multipliers, of the greatest corner."""
        cdef double *table = self.signature
        cdef double *out
        cdef double *slack = self.slacks
        cdef int i, types = self.evidence.types, corner, better = 0, worse = self.size - 1
        cdef double offset = 0, multiplier = 0, bound
        self.work += self.evidence.work_per_box + self.evidence.uncharged
        self.evidence.uncharged = 0
        self.evidence.bound_slack(box.spans, slack)
        if slack[0] < -self.reach:
            return -INFINITY
        for i in range(types):
            out = self.values if (types - i) % 2 else self.scratch
            turn(table, self.size, box.spans[i].laws, self.evidence.positions[i], out)
            table = out
        if box.multiplier > 0:
            # The multiplier of the box that was split is often enough to drop this half.
            bound = self.lagrangian(self.top_corner(box.multiplier), box.multiplier)
            if bound + self.reach * fabs(self.price - box.multiplier) <= self.best:
                return -INFINITY
        corner = worse
        if self.reach > 0:
            corner = self.top_corner(self.price)
            offset = greater(-self.reach, lesser(self.reach, slack[corner]))
        if self.reach > 0 and offset == slack[corner]:
            better, worse, multiplier = corner, corner, self.price
        elif slack[worse] >= offset:
            better = corner = worse
        else:
            for i in range(64):
                multiplier = self.values[worse] - self.values[better]
                multiplier = greater(0, multiplier / (slack[better] - slack[worse]))
                corner = self.top_corner(multiplier)
                if corner == better or corner == worse:
                    break
                if slack[corner] >= offset:
                    better = corner
                else:
                    worse = corner
        box.better, box.worse, box.offset, box.multiplier = better, worse, offset, multiplier
        box.weight = 0
        if better != worse:
            box.weight = (slack[better] - offset) / (slack[better] - slack[worse])
        bound = self.values[corner] + multiplier * (slack[corner] - offset) + self.price * offset
        return bound if self.reach > 0 else lesser(bound, self.values[self.size - 1])

    cdef inline int step_along(self, int corner, int axis) noexcept:
        return self.steps[corner * MOST_TYPES + axis]

    cdef void locate(self, Box *box, double *shares) noexcept:
        """Where the relaxed optimum lies along each side of the box, from 0 to 1."""
        cdef int i, near, far
        for i in range(self.evidence.types):
            near, far = self.step_along(box.better, i), self.step_along(box.worse, i)
            shares[i] = (near + box.weight * (far - near)) / self.evidence.positions[i]

    cdef void choose_axis(self, Box *box, double gap) noexcept:
        """Choose the side most to blame for the bound's excess at the relaxed optimum."""
        cdef double shares[MOST_TYPES]
        cdef double excess[MOST_TYPES]
        cdef double score, bend, floor, top = -INFINITY, multiplier = box.multiplier
        cdef double *line
        cdef Py_ssize_t stride, move, last = self.size - 1
        cdef double coarse = 0.3 * lesser(1, gap / self.smaller_side())
        cdef int i, j, near, r
        self.locate(box, shares)
        if gap < INFINITY and self.slacks[0] > box.offset:
            # Slack matters even where it has no price: without it the box would be dropped.
            multiplier = greater(multiplier, gap / (self.slacks[0] - box.offset))
        self.evidence.blame(box.spans, shares, excess)
        for i in range(self.evidence.types):
            near, stride = self.step_along(box.better, i), self.strides[i]
            r = self.evidence.positions[i]
            move = (self.step_along(box.worse, i) - near) * stride
            score = fabs(
                self.lagrangian(box.better, multiplier) + self.lagrangian(box.worse, multiplier)
                - self.lagrangian(box.better + move, multiplier)
                - self.lagrangian(box.worse - move, multiplier)
            ) * box.weight * (1 - box.weight) + multiplier * excess[i]
            line = self.values + box.better - near * stride
            for j in range(1, r):
                bend = line[(j - 1) * stride] - 2 * line[j * stride] + line[(j + 1) * stride]
                score += fabs(bend) / 8
            # While the gap is wide, the worst corner matters more than the curvature.
            score += (self.values[last] - self.values[last - r * stride]) * coarse
            # No side stays wide for ever, even if it matters only together with others.
            floor = line[r * stride] - line[0] + lesser(gap, self.values[last] - self.values[0])
            score += floor * 1e-3 / (1LL << min(box.spans[i].depth, 60))
            score /= 1 + 0.05 * box.spans[i].depth
            if score > top:
                top, box.axis = score, i

    cdef int offer(self, Box *box) except -1:
        """Queue a box if it may hold a better point."""
        if self.disordered(box):
            return 0
        cdef Entry entry = Entry(self.relax(box), self.used)
        cdef Py_ssize_t place = self.queued
        if entry.bound <= self.best:
            return 0
        if entry.bound != entry.bound:
            raise ArithmeticError("the bound over a box is not a number")
        box.axis = 0
        self.choose_axis(box, entry.bound - self.best)
        if self.spare >= 0:
            entry.box, self.spare = self.spare, self.boxes[self.spare].better
        else:
            if self.used == self.room:
                self.grow()
            self.used += 1
        self.boxes[entry.box] = box[0]
        while place > 0 and self.heap[(place - 1) // 2].bound < entry.bound:
            self.heap[place] = self.heap[(place - 1) // 2]
            place = (place - 1) // 2
        self.heap[place] = entry
        self.queued += 1
        return 0

    cdef int grow(self) except -1:
        cdef Py_ssize_t room = 2 * self.room + 64
        cdef void *boxes = PyMem_Realloc(self.boxes, room * sizeof(Box))
        if boxes != NULL:
            self.boxes = <Box *> boxes
        cdef void *heap = PyMem_Realloc(self.heap, room * sizeof(Entry))
        if heap != NULL:
            self.heap = <Entry *> heap
        if boxes == NULL or heap == NULL:
            raise MemoryError
        self.room = room
        return 0

    cdef Box take(self) noexcept:
        """Remove the box with the greatest bound. Spare places are linked through `better`."""
        cdef Py_ssize_t taken = self.heap[0].box, place = 0, child = 1
        cdef Box box = self.boxes[taken]
        self.boxes[taken].better, self.spare = self.spare, taken
        self.queued -= 1
        while child < self.queued:
            child += child + 1 < self.queued and self.heap[child + 1].bound > self.heap[child].bound
            if self.heap[child].bound <= self.heap[self.queued].bound:
                break
            self.heap[place] = self.heap[child]
            place, child = child, 2 * child + 1
        self.heap[place] = self.heap[self.queued]
        return box

    cdef double value_at(self, Chance *point) noexcept:
        cdef double *table = self.signature
        cdef double *law = self.scratch + self.size
        cdef Py_ssize_t c, rest
        cdef int i, j
        cdef double total
        for i in range(self.evidence.types):
            law[0], rest = 1, self.strides[i]
            add_positions(law, 0, self.evidence.positions[i], point[i])
            for c in range(rest):
                total = 0
                for j in range(self.evidence.positions[i] + 1):
                    total += law[j] * table[j * rest + c]
                self.scratch[c] = total
            table = self.scratch
        return table[0]

    cdef inline double allowed(self, int unit, double hazard) noexcept:
        return lesser(hazard, self.evidence.most_hazards[unit])

    cdef void try_point(self, Box *box, double precision) noexcept:
        """Scale the hazards of a box's relaxed optimum onto the edge of the confidence set."""
        cdef double hazards[MOST_TYPES]
        cdef Chance point[MOST_TYPES]
        cdef int i, attempt, types = self.evidence.types
        cdef double inside = 0, outside = INFINITY, scale = 1, before = 0, left_before = 0
        cdef double left, step, value
        self.locate(box, hazards)
        for i in range(types):
            point[i] = between(box.spans[i].low, box.spans[i].high, hazards[i])
            hazards[i] = lesser(hazard_of(point[i]), MOST_HAZARD)
        for attempt in range(24):
            for i in range(types):
                point[i] = chance_of(self.allowed(i, scale * hazards[i]))
                self.work += self.evidence.tail_work[i]
            left = self.evidence.slack_at(point) - box.offset
            if left >= 0:
                inside = scale
            else:
                outside = scale
            # The secant method, aimed just inside, and kept within the bracket.
            step = scale * (1e-4 if left > 0 else -1e-4)
            if attempt > 0:
                step = left * (scale - before) / (left_before - left)
            if left == 0 or (left > 0 and lesser(fabs(step), outside - inside) < precision * scale):
                break
            before, left_before, scale = scale, left, scale + step - precision / 4 * scale
            if not inside < scale < lesser(outside, 4 * before):
                scale = (inside + outside) / 2 if outside < INFINITY else 2 * inside
        for i in range(types):
            point[i] = chance_of(self.allowed(i, inside * hazards[i]))
        value = self.value_at(point) + self.price * box.offset
        if value > self.best:
            self.best = value
            for i in range(types):
                self.best_hazards[i] = self.allowed(i, inside * hazards[i])

    cdef inline double smaller_side(self) noexcept:
        return greater(lesser(fabs(self.best), 1 - fabs(self.best)), NEGLIGIBLE)

    cdef double run(
        self, double tolerance, double scale, double work, double polish, report
    ) except? -9:
        """The least upper bound found. The gap is relative to `scale`, if that is positive."""
        cdef Box box
        cdef Interval *whole
        cdef double gap, size, stop = self.work + work, due = self.work + 2e8
        cdef double precision = 2e-13 if polish else greater(2e-13, 1e-4 * tolerance)
        cdef Py_ssize_t splits = 0, next_try = 0
        cdef int i, axis
        self.signature = self.memory + self.mirrored * self.size
        self.queued, self.used, self.spare, self.best = 0, 0, -1, -INFINITY
        for i in range(self.evidence.types):
            box.spans[i] = self.evidence.start(i, self.reach)
        box.multiplier = 0
        self.offer(&box)
        while self.queued:
            if splits >= next_try:
                self.try_point(self.boxes + self.heap[0].box, precision)
                next_try = splits + 4 + splits // 8
                if self.reach == 0 and not self.mirrored and self.best > 0.75:
                    self.mirrored = True
                    return self.run(tolerance, scale, stop - self.work, polish, report)
            gap, size = self.heap[0].bound - self.best, scale if scale > 0 else self.smaller_side()
            if gap <= tolerance * size:
                stop = lesser(stop, self.work + polish)
            if self.has_goal and not self.best <= self.as_value(self.goal) < self.heap[0].bound:
                stop = 0
            if self.evidence.held + self.used * sizeof(Box) > MOST_BYTES:
                stop = 0
            if self.work >= stop or gap <= lesser(tolerance, POLISHED) * size:
                return greater(self.heap[0].bound, self.best)
            if self.work >= due:
                due = self.work + 2e8
                PyErr_CheckSignals()
                if report is not None:
                    report(gap / size)
            box = self.take()
            axis, whole = box.axis, box.spans[box.axis]
            for i in range(2):
                box.spans[axis] = self.evidence.half(axis, whole, i)
                self.offer(&box)
            splits += 1
        return self.best

    cdef Chance as_chance(self, double value) noexcept:
        return Chance(-value, 1 + value) if self.mirrored else Chance(1 - value, value)

    cdef double as_value(self, Chance chance) noexcept:
        return -chance.p if self.mirrored else chance.q

    def bracket(self, double tolerance, double work, double polish=0, report=None, goal=None):
        """(R, Q) at the bound, (R, Q) at the worst point found, and that point's hazards.

        It stops when `work` is spent, or `polish` more once the gap is within `tolerance`, or
        when the answer is known to lie on one side of the (R, Q) of `goal`.
        """
        self.has_goal = goal is not None
        if self.has_goal:
            self.goal.p, self.goal.q = goal
        self.reach = self.price = 0
        self.mirrored = False
        cdef Chance bound = self.as_chance(self.run(tolerance, 0, work, polish, report))
        cdef Chance found = self.as_chance(self.best)
        hazards = [self.best_hazards[i] for i in range(self.evidence.types)]
        return (bound.p, bound.q), (found.p, found.q), hazards

    def spend(self, double budget):
        """Use a smaller budget than the one that the evidence was made with."""
        (<Budget?> self.evidence).budget = budget

    cdef double worth_of_slack(self) noexcept:
        """What a unit of slack adds at the best point, by a difference along its hazards."""
        cdef Chance point[MOST_TYPES]
        cdef double gained = 0, spent = 0
        cdef int i, side, free
        for side in range(-1, 2, 2):
            for i in range(self.evidence.types):
                free = self.best_hazards[i] < 0.999 * self.evidence.most_hazards[i]
                point[i] = chance_of((1 + free * side * 1e-4) * self.best_hazards[i])
            gained += side * self.value_at(point)
            spent -= side * self.evidence.slack_at(point)
        return gained / spent if gained > 0 and 1e-300 < spent < INFINITY else 0

    def line(self, double reach, double tolerance, double work):
        """A line above the greatest Q, for budgets within `reach`: its middle (R, Q) and slope."""
        # A slope that is a little off costs only its error times the reach.
        self.bracket(lesser(0.5, 16 * tolerance), work)
        cdef double scale = self.smaller_side()
        self.reach, self.price = reach, self.worth_of_slack()
        cdef Chance middle = self.as_chance(self.run(tolerance, scale, work, 0, None))
        return middle.p, middle.q, self.price
