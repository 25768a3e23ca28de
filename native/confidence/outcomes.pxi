# Buehler's confidence set: the points at which an outcome as good as the observed one is likely.

# A tail this small is nothing beside any risk that a double can hold as 1 - confidence.
cdef double REMOTE = 1e-40
cdef int MOST_COUNTS = 30000

ctypedef struct Edge:
    # Taken by the counts of failures above the previous edge's, up to the count in this slot.
    int slot
    int child

ctypedef struct Layer:
    int nodes
    int *first_edge
    Edge *edges
    double *counts
    # Scratch: eight rows of tails at the counts; and for each node its corner values, its value
    # and its chance of being reached.
    double *tails
    double *corners
    double *values
    double *reached


cdef void sweep_tails(
    double n, const double *counts, int size, Chance at, double *tails, double *masses
) noexcept nogil:
    """The tail and the mass at each of some rising counts, each from the last if it is near."""
    cdef int first = 0, last, middle, slot
    cdef double k = -INFINITY, total = 0, mass = 0, odds = at.q / at.p
    if counts[size - 1] == n:
        size -= 1
        tails[size], masses[size] = 1, 0
    last = size
    if size > 0 and tail(n, counts[0], at, &mass) < REMOTE:
        while first < last:
            middle = (first + last) // 2
            if tail(n, counts[middle], at, &mass) < REMOTE:
                first = middle + 1
            else:
                last = middle
    for slot in range(size):
        if slot < first:
            total = mass = 0
        elif counts[slot] - k > SHORT_SUM:
            k = counts[slot]
            total = tail(n, k, at, &mass)
        while slot >= first and k < counts[slot]:
            # Dropping a mass that can only shrink keeps clear of slow subnormal numbers.
            mass = mass * term_ratio_at(n - k, k, odds) if mass > 1e-200 else 0
            total, k = total + mass, k + 1
        tails[slot], masses[slot] = lesser(total, 1), mass


cdef class Outcomes(Evidence):
    """The points at which the outcomes of a listing have probability at least `risk`."""

    cdef Layer layers[MOST_TYPES + 1]
    cdef double risk
    cdef readonly double work_per_interval

    def __init__(self, trials, positions, labels, layers, double risk):
        cdef Py_ssize_t size
        cdef double most, top, unused
        cdef int i
        self.describe(trials, positions, labels)
        if len(layers) != self.types:
            raise ValueError("a listing needs a layer for each type")
        self.risk = risk
        size = self.corners
        for i, nodes in enumerate([*layers, {(): 0}]):
            self.store(i, nodes, size)
            if i < self.types:
                size //= self.positions[i] + 1
        self.layers[self.types].corners[0] = self.layers[self.types].values[0] = 1
        for i in range(self.types):
            most, top = self.layers[i].counts[self.line_count[i] - 1], INFINITY
            if most < self.trials[i]:
                top = hazard_bought(self.trials[i], most, -log(risk), 0, &unused)
            self.work_per_interval = greater(self.work_per_interval, self.tail_work[i])
            self.whole[i] = self.interval(i, Chance(1, 0), chance_of(top), 0)

    cdef int store(self, int unit, dict nodes, Py_ssize_t size) except -1:
        cdef Layer *layer = self.layers + unit
        cdef int edge = 0, j, number
        counts = sorted({count for runs in nodes for count in runs[::2]})
        if len(counts) > MOST_COUNTS:
            raise TooManyOutcomes
        slots = {count: slot for slot, count in enumerate(counts)}
        layer.nodes = len(nodes)
        layer.first_edge = <int *> allocate(len(nodes) + 1, sizeof(int))
        layer.edges = <Edge *> allocate(sum(map(len, nodes)) // 2, sizeof(Edge))
        layer.counts = <double *> allocate(
            9 * len(counts) + len(nodes) * (size + 2), sizeof(double)
        )
        layer.tails = layer.counts + len(counts)
        layer.values = layer.tails + 8 * len(counts)
        layer.reached = layer.values + layer.nodes
        layer.corners = layer.reached + layer.nodes
        for j in range(len(counts)):
            layer.counts[j] = counts[j]
            self.tail_work[unit] += work_to_count(counts[j] - (counts[j - 1] if j else 0))
        for runs, number in nodes.items():
            for j in range(0, len(runs), 2):
                layer.edges[edge] = Edge(slots[runs[j]], runs[j + 1])
                edge += 1
            layer.first_edge[number + 1] = edge
        if unit < self.types:
            self.line_count[unit] = len(counts)
            self.work_per_box += edge * (size + 12) + 30 * len(counts)
        return 0

    def __dealloc__(self):
        cdef int i
        for i in range(MOST_TYPES + 1):
            PyMem_Free(self.layers[i].first_edge)
            PyMem_Free(self.layers[i].edges)
            PyMem_Free(self.layers[i].counts)

    cdef void draw_lines(self, int unit, Interval *span) noexcept:
        """Lines above the tails that are at most 1 and grow with the count, as tails do."""
        cdef Layer *layer = self.layers + unit
        cdef int slot, j, size = self.line_count[unit]
        cdef double n = self.trials[unit], width = width_of(span), k, turn, value, fall
        cdef double *shares = [0, 0.25, 0.5, 1]
        cdef double *masses = layer.tails + 4 * size
        cdef Line *line
        for j in range(4):
            sweep_tails(
                n, layer.counts, size, between(span.low, span.high, shares[j]),
                layer.tails + j * size, masses + j * size,
            )
        for slot in range(size):
            line, k = span.lines + slot, layer.counts[slot]
            line.low, line.high = layer.tails[slot], layer.tails[3 * size + slot]
            line.error[0], line.error[2] = -line.low, -line.high
            line.error[1] = -layer.tails[2 * size + slot]
            turn = (tail_inflection_at(n - k, k) - span.low.q) / width if 0 < k < n else 0
            if turn > 0 and line.low > line.high:
                # A tangent is above the concave part, and a chord above the convex rest.
                for j in range(2 if turn > 0.65 else 1 if turn > 0.45 else 0, -1, -1):
                    value = layer.tails[j * size + slot]
                    fall = width * tail_fall_at(
                        n - k, between(span.low, span.high, shares[j]).p, masses[j * size + slot]
                    )
                    line.low = value + shares[j] * fall
                    if line.low <= 1:
                        break
                line.high = greater(line.high, line.low - fall)
            if slot > 0:
                line.low = greater(line.low, line[-1].low)
                line.high = greater(line.high, line[-1].high)
            for j in range(3):
                line.error[j] += line.low + (line.high - line.low) * j / 2

    cdef void bound_slack(self, Interval **box, double *slack) noexcept:
        cdef Py_ssize_t size = 1, c
        cdef int i
        for i in range(self.types - 1, -1, -1):
            # Constant sizes let the compiler unroll the layers that hold most edges.
            if size == 2:
                spread(self.layers + i, box[i].lines, self.positions[i], 2)
            elif size == 4:
                spread(self.layers + i, box[i].lines, self.positions[i], 4)
            else:
                spread(self.layers + i, box[i].lines, self.positions[i], size)
            size *= self.positions[i] + 1
        for c in range(size):
            slack[c] = self.layers[0].corners[c] - self.risk

    cdef double chance(self) noexcept:
        """The probability of the listed outcomes, from each layer's `tails`."""
        cdef Layer *layer
        cdef double before, total, now
        cdef int i, node, e
        for i in range(self.types - 1, -1, -1):
            layer = self.layers + i
            for node in range(layer.nodes):
                before = total = 0
                for e in range(layer.first_edge[node], layer.first_edge[node + 1]):
                    now = layer.tails[layer.edges[e].slot]
                    total += (now - before) * layer[1].values[layer.edges[e].child]
                    before = now
                layer.values[node] = total
        return self.layers[0].values[0]

    cdef void blame(self, Interval **box, double *shares, double *excess) noexcept:
        cdef Layer *layer
        cdef Line *line
        cdef Edge edge
        cdef double before, earlier, error, total, reached
        cdef int i, node, e, slot
        for i in range(self.types):
            for slot in range(self.line_count[i]):
                line = box[i].lines + slot
                self.layers[i].tails[slot] = line.low + shares[i] * (line.high - line.low)
        self.chance()
        self.layers[0].reached[0] = 1
        for i in range(self.types):
            layer, total = self.layers + i, 0
            for node in range(layer[1].nodes):
                layer[1].reached[node] = 0
            for node in range(layer.nodes):
                before, earlier, reached = 0, 0, layer.reached[node]
                # The split is only a heuristic, so unlikely nodes may be passed over.
                if reached * layer.values[node] < 1e-5 * self.risk:
                    continue
                for e in range(layer.first_edge[node], layer.first_edge[node + 1]):
                    edge = layer.edges[e]
                    error = error_at(box[i].lines + edge.slot, shares[i])
                    layer[1].reached[edge.child] += reached * (layer.tails[edge.slot] - before)
                    total += reached * (error - earlier) * layer[1].values[edge.child]
                    before, earlier = layer.tails[edge.slot], error
            excess[i] = total

    cdef double slack_at(self, Chance *point) noexcept:
        cdef Layer *layer
        cdef int i, size
        for i in range(self.types):
            layer, size = self.layers + i, self.line_count[i]
            sweep_tails(
                self.trials[i], layer.counts, size, point[i], layer.tails, layer.tails + size
            )
        return log(greater(self.chance(), 1e-300) / self.risk)


cdef inline void spread(Layer *layer, Line *lines, int r, Py_ssize_t size) noexcept nogil:
    """Each node's corner values, from the `size` corner values of each of its children."""
    cdef double *low
    cdef double *high
    cdef double *child
    cdef Line *line
    cdef double low_before, high_before, low_mass, high_mass
    cdef Py_ssize_t c
    cdef int node, e, j
    for node in range(layer.nodes):
        low = layer.corners + node * size * (r + 1)
        high = low + r * size
        for c in range(size):
            low[c] = high[c] = 0
        low_before = high_before = 0
        for e in range(layer.first_edge[node], layer.first_edge[node + 1]):
            line = lines + layer.edges[e].slot
            child = layer[1].corners + layer.edges[e].child * size
            low_mass, high_mass = line.low - low_before, line.high - high_before
            low_before, high_before = line.low, line.high
            for c in range(size):
                low[c] += low_mass * child[c]
                high[c] += high_mass * child[c]
        for j in range(1, r):
            for c in range(size):
                low[j * size + c] = (low[c] * (r - j) + high[c] * j) / r
