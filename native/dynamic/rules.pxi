cpdef enum Role:
    EVENT, VOTE, PAND, PAND_EXCL, POR, POR_EXCL, SPARE, DEPENDENCY, SEQ, MUTEX


cpdef enum Cell:
    # A state has a cell for each element. An element is open until it has failed, can no longer
    # fail, or no longer matters. A dependency is FAILED while it is due, and GONE once it is spent.
    OPEN = 0
    FAILED = 1
    SAFE = 2
    GONE = 3
    STATUS = 3
    ACTIVE = 4
    # In use by a spare gate.
    TAKEN = 8
    # The rest counts an event's phases, or is the place of the input that a spare gate uses.
    UNIT = 16


cdef struct Lists:
    int32_t *first
    int32_t *item


cdef inline bint _is_available(uint16_t cell) noexcept nogil:
    return not cell & (FAILED | TAKEN)


cdef class _Rules:
    """What a failure does to the state of a tree; see `relsym.dynamic._program.Program`."""

    cdef list arrays
    cdef Py_ssize_t size, first_dependency, first_restriction, top, swap_count
    cdef int32_t *role
    cdef int32_t *needed
    cdef Lists inputs, readers, members, owners, causes, swaps
    # By element, for one pass: it has been stirred, it has just failed, who has just claimed it.
    cdef uint8_t *stirred
    cdef uint8_t *fresh
    cdef int32_t *claimant
    cdef uint8_t *kept
    cdef int32_t *stack
    cdef Py_ssize_t height
    cdef int32_t[3] race

    cdef int32_t *held(self, values) except NULL:
        self.arrays.append(_numpy.array([*values, 0], _numpy.int32))
        return int32s(self.arrays[len(self.arrays) - 1])

    cdef Lists lists(self, rows) except *:
        cdef Lists made
        first, items = [0], []
        for row in rows:
            items += row
            first.append(len(items))
        made.first, made.item = self.held(first), self.held(items)
        return made

    cdef int prepare(self, program, swaps) except -1:
        self.arrays, self.size, self.top = [], len(program.roles), program.top
        self.first_dependency = sum([each < DEPENDENCY for each in program.roles])
        self.first_restriction = sum([each < SEQ for each in program.roles])
        self.role, self.needed = self.held(program.roles), self.held(program.needed)
        self.inputs, self.readers = self.lists(program.inputs), self.lists(program.readers)
        self.members, self.owners = self.lists(program.members), self.lists(program.owners)
        self.causes, self.swaps = self.lists(program.causes), self.lists(swaps)
        self.swap_count = len(swaps)
        blank = [0] * self.size
        self.stirred, self.fresh = <uint8_t *>self.held(blank), <uint8_t *>self.held(blank)
        self.claimant, self.stack = self.held(blank), self.held(blank)
        self.kept, self.race[0] = <uint8_t *>self.held(blank), -1
        return 0

    cdef inline int32_t in_use(self, uint16_t *state, Py_ssize_t gate) noexcept nogil:
        return self.inputs.item[self.inputs.first[gate] + state[gate] // UNIT]

    cdef inline int32_t dependent(self, Py_ssize_t dependency) noexcept nogil:
        return self.inputs.item[self.inputs.first[dependency]]

    cdef inline int trigger_status(self, uint16_t *state, Py_ssize_t dependency) noexcept nogil:
        """A dependency with no trigger acts at the start."""
        cdef Py_ssize_t place = self.inputs.first[dependency] + 1
        if place == self.inputs.first[dependency + 1]:
            return FAILED
        return state[self.inputs.item[place]] & STATUS

    cdef inline void decide(self, uint16_t *state, Py_ssize_t i, int status) noexcept nogil:
        cdef Py_ssize_t k
        state[i] = FAILED if status == FAILED else SAFE | state[i] & TAKEN
        self.fresh[i] = status == FAILED
        for k in range(self.readers.first[i], self.readers.first[i + 1]):
            self.stirred[self.readers.item[k]] = True

    cdef void activate(self, uint16_t *state, Py_ssize_t module) noexcept nogil:
        cdef Py_ssize_t k, i, height = 1
        self.stack[0] = module
        while height:
            height -= 1
            module = self.stack[height]
            for k in range(self.members.first[module], self.members.first[module + 1]):
                i = self.members.item[k]
                if not state[i] & (STATUS | ACTIVE):
                    state[i] |= ACTIVE
                    if self.role[i] == SPARE:
                        self.stack[height] = self.in_use(state, i)
                        height += 1

    cdef int spare_status(self, uint16_t *state, Py_ssize_t gate) noexcept nogil:
        cdef Py_ssize_t first = self.inputs.first[gate], k, used = self.in_use(state, gate)
        if state[used] & STATUS == FAILED:
            for k in range(first + state[gate] // UNIT + 1, self.inputs.first[gate + 1]):
                used = self.inputs.item[k]
                if self.claimant[used]:
                    self.race[0], self.race[1], self.race[2] = used, self.claimant[used] - 1, gate
                if _is_available(state[used]):
                    break
            else:
                return FAILED
            state[used] |= TAKEN
            state[gate] = state[gate] % UNIT + (k - first) * UNIT
            self.claimant[used] = gate + 1
            if state[gate] & ACTIVE:
                self.activate(state, used)
        # A waiting gate stays open, since it has yet to wake what it uses.
        return SAFE if state[gate] & ACTIVE and state[used] & STATUS == SAFE else OPEN

    cdef int gate_status(self, uint16_t *state, Py_ssize_t gate) noexcept nogil:
        cdef int32_t *inputs = self.inputs.item + self.inputs.first[gate]
        cdef Py_ssize_t count = self.inputs.first[gate + 1] - self.inputs.first[gate], k
        cdef Py_ssize_t failed = 0, safe = 0, fresh = 0
        cdef bint in_order = True
        cdef int role = self.role[gate], status
        for k in range(count):
            status = state[inputs[k]] & STATUS
            in_order &= status != FAILED or failed == k
            failed += status == FAILED
            safe += status == SAFE
            fresh += self.fresh[inputs[k]]
        if role == VOTE:
            if failed >= self.needed[gate]:
                return FAILED
            return SAFE if count - safe < self.needed[gate] else OPEN
        if role == SEQ:
            return OPEN if in_order else FAILED
        if role == MUTEX:
            return OPEN if failed < 2 else FAILED
        if role == PAND or role == PAND_EXCL:
            if safe or not in_order or (role == PAND_EXCL and fresh > 1):
                return SAFE
            return FAILED if failed == count else OPEN
        status = state[inputs[0]] & STATUS
        if status == FAILED:
            return SAFE if role == POR_EXCL and failed > 1 else FAILED
        return SAFE if failed else status

    cdef bint settle(self, uint16_t *state, Py_ssize_t event) noexcept nogil:
        """Fail `event` and what follows from it at once. False if a restriction forbids that.

        With an `event` of -1, every gate of an initial state is looked at.
        """
        cdef Py_ssize_t i
        cdef int status
        memset(self.stirred, event < 0, self.size)
        memset(self.fresh, 0, self.size)
        memset(self.claimant, 0, self.size * sizeof(int32_t))
        if event >= 0:
            self.decide(state, event, FAILED)
        for i in range(event + 1, self.first_dependency):
            if self.stirred[i] and state[i] & STATUS == OPEN and self.role[i] != EVENT:
                if self.role[i] == SPARE:
                    status = self.spare_status(state, i)
                else:
                    status = self.gate_status(state, i)
                if status != OPEN:
                    self.decide(state, i, status)
        for i in range(self.first_restriction, self.size):
            if self.stirred[i] and state[i] == OPEN and self.gate_status(state, i) == FAILED:
                return False
        for i in range(self.first_dependency, self.first_restriction):
            if self.stirred[i] and state[i] != GONE:
                status = self.trigger_status(state, i) if state[i] == OPEN else OPEN
                if status == SAFE or state[self.dependent(i)] == FAILED:
                    state[i] = GONE
                elif status == FAILED and self.needed[i]:
                    state[i] = FAILED
        return True

    cdef inline void keep(self, uint16_t *state, Py_ssize_t i) noexcept nogil:
        if not self.kept[i]:
            self.kept[i] = True
            if state[i] & STATUS == OPEN:
                self.stack[self.height] = i
                self.height += 1

    cdef inline void keep_each(self, uint16_t *state, Lists *lists, Py_ssize_t i) noexcept nogil:
        cdef Py_ssize_t k
        for k in range(lists.first[i], lists.first[i + 1]):
            self.keep(state, lists.item[k])

    cdef void keep_users(self, uint16_t *state, Py_ssize_t module) noexcept nogil:
        """The spare gates that use a module, or may still claim it."""
        cdef Py_ssize_t k, gate
        if self.stirred[module]:
            return
        self.stirred[module] = True
        for k in range(self.readers.first[module], self.readers.first[module + 1]):
            gate = self.readers.item[k]
            if self.role[gate] == SPARE and state[gate] & STATUS == OPEN:
                if _is_available(state[module]) or self.in_use(state, gate) == module:
                    self.keep(state, gate)

    cdef void drop(self, uint16_t *state) noexcept nogil:
        """Forget each element that can no longer affect the top event."""
        cdef Py_ssize_t i, k
        memset(self.kept, 0, self.size)
        memset(self.stirred, 0, self.size)
        self.height = 0
        self.keep(state, self.top)
        while self.height:
            self.height -= 1
            i = self.stack[self.height]
            if self.role[i] == EVENT:
                self.keep_each(state, &self.causes, i)
            elif self.role[i] == SPARE:
                self.keep(state, self.in_use(state, i))
                for k in range(self.inputs.first[i], self.inputs.first[i + 1]):
                    if _is_available(state[self.inputs.item[k]]):
                        self.keep(state, self.inputs.item[k])
                        self.keep_users(state, self.inputs.item[k])
            else:
                self.keep_each(state, &self.inputs, i)
            if not state[i] & ACTIVE:
                for k in range(self.owners.first[i], self.owners.first[i + 1]):
                    self.keep_users(state, self.owners.item[k])
        for i in range(self.size):
            if not self.kept[i]:
                state[i] = GONE

    cdef inline bint exchange(self, uint16_t *state, Py_ssize_t swap) noexcept nogil:
        """Exchange two parts that are alike, if that makes the state come earlier."""
        cdef int32_t *pairs = self.swaps.item
        cdef Py_ssize_t k = self.swaps.first[swap], end = self.swaps.first[swap + 1]
        while k < end and state[pairs[k]] == state[pairs[k + 1]]:
            k += 2
        if k == end or state[pairs[k]] < state[pairs[k + 1]]:
            return False
        while k < end:
            state[pairs[k]], state[pairs[k + 1]] = state[pairs[k + 1]], state[pairs[k]]
            k += 2
        return True

    cdef void sort(self, uint16_t *state) noexcept nogil:
        """Passes go up and down in turn, so that one part can travel far in either direction."""
        cdef Py_ssize_t swap
        cdef bint changed = True, upward = True
        while changed:
            changed, upward = False, not upward
            for swap in range(self.swap_count):
                changed |= self.exchange(state, swap if upward else self.swap_count - 1 - swap)
