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
        cdef Py_ssize_t n = self.graph.states, k
        cdef bint timed = self.eliminate(rate) > 1 or twice
        if timed:
            self.spend(initial, rows + n)
        else:
            # The one anchor takes everything. It is the last state of its class, not of the chain.
            for k in range(n):
                self.absorbed[k] = wide(1)
        self.settle(rows)
        if twice:
            self.spend(rows + n, rows + 2 * n)
        elif not timed and not _flow(self.graph, rate, rows, True).m:
            self.spend(initial, rows + n)
