include "dynamic/records.pxi"
include "dynamic/rules.pxi"


cpdef enum Node:
    # How a state is left: never, after a time, by a draw, or in an order that the tree leaves open.
    DOWN, TIMED, CHANCE, CHOICE


cdef enum:
    # The states that have these numbers: the top event has failed, and it never will.
    LOST = 0
    SAVED = 1


cdef inline int64_t _arrow(int64_t target, int64_t weight) noexcept nogil:
    return target << 32 | weight


cdef class Explorer(_Rules):
    """Finds the states of a tree, breadth first, and then merges those that behave alike.

    `swaps` are symmetries of the program: each lists pairs of elements that change places.
    """

    cdef _Records states
    # For each state that has been expanded: its kind of node, and where its arrows start.
    cdef _Words nodes, starts, arrows
    cdef Py_ssize_t width, initial
    cdef bint dropping
    cdef int32_t *active_weight
    cdef int32_t *dormant_weight
    cdef int64_t *conflicts
    cdef uint16_t *now
    cdef uint16_t *following

    def __init__(self, program, swaps, conflicts, bint dropping):
        cdef int64_t mark
        cdef Py_ssize_t i
        self.prepare(program, swaps)
        self.dropping, self.width = dropping, self.size // 4 + 1
        self.active_weight = self.held(program.active_weights)
        self.dormant_weight = self.held(program.dormant_weights)
        self.arrays.append(_numpy.array(conflicts, _numpy.uint64).view(_numpy.int64))
        self.conflicts = int64s(self.arrays[len(self.arrays) - 1])
        self.now = <uint16_t *>self.held([0] * (2 * self.width))
        self.following = <uint16_t *>self.held([0] * (2 * self.width))
        self.states, self.nodes, self.starts, self.arrows = _Records(), _Words(), _Words(), _Words()
        self.starts.add(0)
        for i in range(2):
            # No cell has all its bits set, so these are no state's words.
            mark = -1 - (i << 4)
            self.states.number(&mark, 1)
            self.nodes.add(DOWN if i == LOST else TIMED)
            self.starts.add(0)
        for i in range(self.size):
            self.following[i] = program.initial[i]
        self.settle(self.following, -1)
        self.initial = self.reached()

    @property
    def count(self):
        """How many states have been found."""
        return self.states.count

    @property
    def bytes_used(self):
        return 8 * (self.states.words.size + self.arrows.size)

    @property
    def contest(self):
        """A spare and two gates that claim it at one instant, if there is such a step."""
        return None if self.race[0] < 0 else (self.race[0], self.race[1], self.race[2])

    cdef Py_ssize_t unopposed(self, uint16_t *state) noexcept nogil:
        """A dependency that is due, that nothing can hold back, and whose turn is no choice."""
        cdef Py_ssize_t i
        cdef int64_t once = 0, twice = 0
        for i in range(self.first_dependency, self.first_restriction):
            if state[i] == FAILED:
                twice |= once & self.conflicts[i]
                once |= self.conflicts[i]
            elif state[i] == OPEN and self.trigger_status(state, i) == FAILED:
                return -1
        for i in range(self.first_dependency, self.first_restriction):
            if state[i] == FAILED and not self.conflicts[i] & twice and not self.is_restricted(i):
                return i
        return -1

    cdef bint is_restricted(self, Py_ssize_t dependency) noexcept nogil:
        cdef Py_ssize_t event = self.dependent(dependency), k
        for k in range(self.causes.first[event], self.causes.first[event + 1]):
            if self.causes.item[k] >= self.first_restriction:
                return True
        return False

    cdef Py_ssize_t reached(self) except -1 nogil:
        """The number of the state in `following`, once all that needs no choice has happened."""
        cdef Py_ssize_t due
        while self.following[self.top] & STATUS == OPEN:
            due = self.unopposed(self.following)
            if due < 0:
                break
            self.settle(self.following, self.dependent(due))
        cdef int status = self.following[self.top] & STATUS
        if status != OPEN:
            return LOST if status == FAILED else SAVED
        if self.dropping:
            self.drop(self.following)
        self.sort(self.following)
        return self.states.number(<int64_t *>self.following, self.width)

    cdef inline uint16_t *copy(self) noexcept nogil:
        return <uint16_t *>memcpy(self.following, self.now, self.width * sizeof(int64_t))

    cdef bint draw(self) except -1 nogil:
        """Decide whether a probabilistic dependency acts, as soon as its trigger has failed."""
        cdef Py_ssize_t i
        for i in range(self.first_dependency, self.first_restriction):
            if self.now[i] == OPEN and self.trigger_status(self.now, i) == FAILED:
                self.copy()[i] = FAILED
                self.arrows.add(_arrow(self.reached(), self.active_weight[i]))
                self.copy()[i] = GONE
                self.arrows.add(_arrow(self.reached(), self.dormant_weight[i]))
                return True
        return False

    cdef bint fire(self, Py_ssize_t dependency) except -1 nogil:
        if not self.settle(self.copy(), self.dependent(dependency)):
            return False
        self.arrows.add(_arrow(self.reached(), 0))
        return True

    cdef bint choose(self) except -1 nogil:
        """Let a dependency that is due act, or in its place any with which it may not commute."""
        cdef Py_ssize_t first, i
        cdef int64_t shared = 0, grown
        for first in range(self.first_dependency, self.first_restriction):
            if self.now[first] == FAILED and self.fire(first):
                break
        else:
            return False
        grown = self.conflicts[first]
        while grown != shared:
            shared = grown
            for i in range(self.first_dependency, self.first_restriction):
                if self.now[i] == FAILED and self.conflicts[i] & shared:
                    grown |= self.conflicts[i]
        for i in range(first + 1, self.first_restriction):
            if self.now[i] == FAILED and self.conflicts[i] & shared:
                self.fire(i)
        return True

    cdef int wait(self) except -1 nogil:
        cdef Py_ssize_t i
        cdef int32_t weight
        for i in range(self.first_dependency):
            if self.role[i] == EVENT and self.now[i] & STATUS == OPEN:
                weight = self.active_weight[i] if self.now[i] & ACTIVE else self.dormant_weight[i]
                if weight < 0:
                    continue
                if self.now[i] // UNIT + 1 < self.needed[i]:
                    self.copy()[i] += UNIT
                elif not self.settle(self.copy(), i):
                    continue
                self.arrows.add(_arrow(self.reached(), weight))
        return 0

    def advance(self, Py_ssize_t work, Py_ssize_t most_states):
        """Expand states for about `work` visits of elements. Returns whether all are expanded."""
        cdef Py_ssize_t node, before
        with nogil:
            while self.nodes.size < self.states.count <= most_states and work > 0:
                memcpy(self.now, self.states.record(self.nodes.size), self.width * sizeof(int64_t))
                before = self.arrows.size
                node = CHANCE if self.draw() else CHOICE if self.choose() else TIMED
                if node == TIMED:
                    self.wait()
                self.nodes.add(node)
                self.starts.add(self.arrows.size)
                work -= (1 + self.arrows.size - before) * self.size
        return self.nodes.size == self.states.count

    cdef Py_ssize_t classify(
        self, Py_ssize_t state, int64_t *class_of, _Records classes, _Words signature, bint lumping
    ) except -1 nogil:
        """The class of a state whose targets have theirs: its kind of node and sorted arrows."""
        cdef Py_ssize_t node = self.nodes.at[state], k, place, count = 1
        cdef int64_t arrow, latest
        signature.reserve(self.starts.at[state + 1] - self.starts.at[state] + 1)
        cdef int64_t *words = signature.at
        words[0] = _arrow(0 if lumping else state, node)
        for k in range(self.starts.at[state], self.starts.at[state + 1]):
            arrow = _arrow(class_of[self.arrows.at[k] >> 32], self.arrows.at[k] & 0xFFFFFFFFLL)
            place = count
            while place > 1 and words[place - 1] > arrow:
                words[place] = words[place - 1]
                place -= 1
            words[place] = arrow
            count += 1
        if node == CHOICE:
            place = 2
            for k in range(2, count):
                words[place] = words[k]
                place += words[k] != words[place - 1]
            count = place
        if count > 1:
            latest, place = words[count - 1] >> 32, count
            while place > 1 and words[place - 1] >> 32 == latest:
                place -= 1
            # A step into a class that has all the other arrows already changes nothing.
            if classes.holds(latest, words, place) if node == TIMED else place == 1:
                return latest
        return classes.number(words, count)

    def merged(self, bint lumping):
        """The initial class, and for each class its kind of node and where its arrows start, and
        for each arrow its target and the number of its weight. Arrows lead to earlier classes."""
        if self.nodes.size < self.states.count:
            raise ValueError("some states have not been expanded")
        found = _numpy.full(self.states.count, -1, _numpy.int64)
        cdef int64_t *class_of = int64s(found)
        cdef _Records classes = _Records()
        cdef _Words signature = _Words(), path = _Words()
        cdef Py_ssize_t state, k
        cdef bint ready
        with nogil:
            path.add(self.initial)
            path.add(SAVED)
            path.add(LOST)
            while path.size:
                state, ready = path.at[path.size - 1], True
                for k in range(self.starts.at[state], self.starts.at[state + 1]):
                    if class_of[self.arrows.at[k] >> 32] < 0:
                        path.add(self.arrows.at[k] >> 32)
                        ready = False
                if ready:
                    path.size -= 1
                if ready and class_of[state] < 0:
                    class_of[state] = self.classify(state, class_of, classes, signature, lumping)
        words, starts = classes.words.array(), classes.starts.array()
        heads = starts[: classes.count]
        arrows = _numpy.delete(words, heads)
        starts = starts - _numpy.arange(len(starts))
        return class_of[self.initial], words[heads] & 3, starts, arrows >> 32, arrows & 0xFFFFFFFF
