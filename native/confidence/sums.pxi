# The best way to share a budget between two parts whose values add.

ctypedef struct Curve:
    # Lines over some cells of equal width, in rising order, and how far each may overstate.
    Py_ssize_t count
    const long long *cells
    const double *low
    const double *high
    const double *error

ctypedef struct Pair:
    # A pair of cells spans two cells of the sum: `second` says which this is.
    Py_ssize_t left
    Py_ssize_t right
    int second
    double ends[2]


cdef Curve curve_of(part) except *:
    cdef Py_ssize_t count = length(part.cells)
    if length(part.ends) != 2 * count or length(part.error) != count:
        raise ValueError("a part needs two ends and an error for each cell")
    cdef const double *ends = doubles(part.ends)
    cdef const long long *cells = <const long long *> int64s(part.cells)
    return Curve(count, cells, ends, ends + count, doubles(part.error))


cdef class Pairing:
    """Lines above the greatest sum of two parts, over those of `cells` that they can reach."""

    cdef Curve left, right
    cdef Pair *pairs
    cdef object held
    cdef readonly object cells, ends, error

    def __cinit__(self, left, right, cells):
        self.held = [(part.cells, part.ends, part.error) for part in (left, right)]
        self.left, self.right = curve_of(left), curve_of(right)
        self.pairs = <Pair *> allocate(2 * self.left.count, sizeof(Pair))
        cdef Py_ssize_t count = length(cells), kept = 0, slot, found, k
        reached, lines = numpy.empty_like(cells), numpy.empty((3, count))
        cdef const long long *wanted = <const long long *> int64s(cells)
        cdef long long *cell = <long long *> int64s(reached)
        cdef double *out = <double *> doubles(lines)
        cdef double low, high, error
        cdef Pair *pair
        for slot in range(count):
            found = self.find(wanted[slot])
            low, high, error = -INFINITY, -INFINITY, INFINITY
            for k in range(found):
                low = greater(low, self.pairs[k].ends[0])
                high = greater(high, self.pairs[k].ends[1])
            for k in range(found):
                pair = self.pairs + k
                error = lesser(
                    greater(low - pair.ends[0], high - pair.ends[1])
                    + self.left.error[pair.left] + self.right.error[pair.right],
                    error,
                )
            cell[kept] = wanted[slot]
            out[kept], out[count + kept], out[2 * count + kept] = low, high, error
            kept += found > 0
        self.cells, self.ends, self.error = reached[:kept], lines[:2, :kept].copy(), lines[2, :kept]

    def __dealloc__(self):
        PyMem_Free(self.pairs)

    cdef Py_ssize_t find(self, long long cell) noexcept:
        """List the pairs that reach a cell. Within a pair the steeper line is spent on first."""
        cdef Py_ssize_t found = 0, i, j
        cdef double bend
        cdef int second
        cdef Pair *pair
        for second in range(2):
            j = self.right.count - 1
            for i in range(self.left.count):
                while j >= 0 and self.left.cells[i] + self.right.cells[j] > cell - second:
                    j -= 1
                if j < 0:
                    break
                if self.left.cells[i] + self.right.cells[j] == cell - second:
                    bend = greater(
                        self.left.low[i] + self.right.high[j], self.left.high[i] + self.right.low[j]
                    )
                    pair, found = self.pairs + found, found + 1
                    pair.left, pair.right, pair.second = i, j, second
                    pair.ends[0] = bend if second else self.left.low[i] + self.right.low[j]
                    pair.ends[1] = self.left.high[i] + self.right.high[j] if second else bend
        return found

    def slacks(self, slack):
        """The slack of each part's cells, from that of the sum's. A cell below 0 is out."""
        cdef Curve own = curve_of(self)
        if length(slack) != own.count:
            raise ValueError("each cell needs a slack")
        slacks = numpy.full(self.left.count + self.right.count, -1.0)
        cdef double *left = <double *> doubles(slacks)
        cdef double *right = left + self.left.count
        cdef const double *given = doubles(slack)
        cdef double allowed, rest
        cdef Py_ssize_t slot, k
        cdef Pair *pair
        for slot in range(own.count):
            if given[slot] < 0:
                continue
            # At the system's worst point each part is at its own worst, within its error.
            allowed = lesser(given[slot], greater(own.error[slot], 0))
            allowed += 1e-15 * fabs(own.high[slot])
            for k in range(self.find(own.cells[slot])):
                pair = self.pairs + k
                rest = allowed - lesser(own.low[slot] - pair.ends[0], own.high[slot] - pair.ends[1])
                left[pair.left] = greater(rest, left[pair.left])
                right[pair.right] = greater(rest, right[pair.right])
        return slacks[: self.left.count], slacks[self.left.count :]

    def source(self, long long cell, bint end):
        """The slot and end of each part that give the line at one end of a cell."""
        cdef Pair *best = self.pairs
        cdef Py_ssize_t k, found = self.find(cell)
        if found == 0:
            raise ValueError("the parts do not reach this cell")
        for k in range(found):
            if self.pairs[k].ends[end] > best.ends[end]:
                best = self.pairs + k
        cdef int steps = best.second + end
        cdef int left_end = steps == 2 or steps == 1 and (
            self.left.high[best.left] + self.right.low[best.right]
            > self.left.low[best.left] + self.right.high[best.right]
        )
        return (best.left, left_end), (best.right, steps - left_end)
