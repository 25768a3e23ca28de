# Listing the outcomes of a plan that rank well.


class TooManyOutcomes(Exception):
    """The outcomes that rank as well as the observed one are too many to list."""


cdef class Ranking:
    """Lists the outcomes whose rank is at most `limit`, as a reduced diagram.

    `ranks` is the signature that gives the rank, when each unit is at its estimate.

    `layers[i]` maps each node of unit i to its number. A node is a flat tuple of pairs: the last
    count of failures of a run, and the child that the run leads to.

    With a `grain`, counts are rounded to a fixed grid whose steps are at most that share of the
    count. A positive one lists more outcomes than the exact ranking, and a negative one fewer.
    """

    cdef int types
    cdef int positions[MOST_TYPES]
    cdef double trials[MOST_TYPES]
    cdef double most[MOST_TYPES]
    cdef Py_ssize_t corners
    cdef list layers
    cdef double *tables
    cdef double *law
    cdef double limit, steps_left, grain

    def __cinit__(self, trials, positions, ranks, double limit):
        cdef const double *given = doubles(ranks)
        cdef Py_ssize_t c
        cdef int i
        if not 0 < len(trials) == len(positions) <= MOST_TYPES or min(positions) < 1:
            raise ValueError(f"a ranking takes from 1 to {MOST_TYPES} types of unit")
        self.types, self.limit, self.corners = len(trials), limit, length(ranks)
        if self.corners != numpy.prod(numpy.add(positions, 1.0)):
            raise ValueError("the signature does not fit the positions")
        for i in range(self.types):
            self.trials[i], self.positions[i] = trials[i], positions[i]
        self.tables = <double *> allocate(2 * self.corners, sizeof(double))
        self.law = <double *> allocate(self.corners, sizeof(double))
        for c in range(self.corners):
            self.tables[c] = given[c]

    def __dealloc__(self):
        PyMem_Free(self.tables)
        PyMem_Free(self.law)

    cdef Py_ssize_t fix(self, int unit, double count, double *table, Py_ssize_t size) noexcept:
        """Write behind `table` what is left of it once the unit's failures are known."""
        cdef int j, r = self.positions[unit]
        cdef Py_ssize_t c, rest = size // (r + 1)
        cdef Chance at
        rank_estimate_at(self.trials[unit] - count, count, &at.p, &at.q)
        self.law[0] = 1
        add_positions(self.law, 0, r, at)
        for c in range(rest):
            table[size + c] = 0
            for j in range(r + 1):
                table[size + c] += self.law[j] * table[j * rest + c]
        return rest

    cdef double rank(self, int unit, double *counts, double *table, Py_ssize_t size) noexcept:
        """The rank when the units from `unit` on have these counts, or else no failures."""
        cdef int i
        cdef Py_ssize_t rest
        for i in range(unit, self.types):
            rest = self.fix(i, counts[i] if counts != NULL else 0, table, size)
            table, size = table + size, rest
        return table[0]

    cdef int child(self, int unit, double count, double *table, Py_ssize_t size) except -2:
        """The node for the later units when this one has `count` failures; -1 if none will do."""
        cdef Py_ssize_t rest = self.fix(unit, count, table, size)
        self.steps_left -= 1
        if self.steps_left < 0:
            raise TooManyOutcomes
        if self.rank(unit + 1, NULL, table + size, rest) > self.limit:
            return -1
        return 0 if unit + 1 == self.types else self.node(unit + 1, table + size, rest)

    cdef int node(self, int unit, double *table, Py_ssize_t size) except -2:
        cdef double n = self.most[unit]
        cdef list runs = []
        cdef int last = self.child(unit, n, table, size)
        self.divide(unit, table, size, 0, self.child(unit, 0, table, size), n, last, runs)
        if last >= 0:
            runs += (n, last)
        cdef dict layer = self.layers[unit]
        return layer.setdefault(tuple(runs), len(layer))

    cdef int divide(
        self, int unit, double *table, Py_ssize_t size, double few, int at_few, double many,
        int at_many, list runs,
    ) except -2:
        """Note where the child changes. Children are nested, so equal ends mean no change."""
        cdef double middle = <long long> ((few + many) / 2)
        cdef int at_middle
        if at_few == at_many or at_few < 0:
            return 0
        if many - few <= greater(1, fabs(self.grain) * few):
            runs += (many - 1 if self.grain > 0 else few, at_few)
            return 0
        at_middle = self.child(unit, middle, table, size)
        self.divide(unit, table, size, few, at_few, middle, at_middle, runs)
        return self.divide(unit, table, size, middle, at_middle, many, at_many, runs)

    def extents(self):
        """The most failures of each unit in any outcome within the limit."""
        cdef double counts[MOST_TYPES]
        cdef double few, many
        cdef int i
        for i in range(self.types):
            counts[i] = 0
        found = []
        for i in range(self.types):
            few, many = 0, self.trials[i] + 1
            while many - few > 1:
                counts[i] = <long long> ((few + many) / 2)
                if self.rank(0, counts, self.tables, self.corners) > self.limit:
                    many = counts[i]
                else:
                    few = counts[i]
            counts[i] = 0
            found.append(few)
        return found

    def listed(self, double most, double steps, double grain):
        """The layers of those outcomes in which no unit has more than `most` failures."""
        cdef int i
        for i, extent in enumerate(self.extents()):
            self.most[i] = lesser(extent, most)
        self.steps_left, self.grain = steps, grain
        self.layers = [{} for _ in range(self.types)]
        self.node(0, self.tables, self.corners)
        return self.layers
