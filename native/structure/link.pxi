# From a circuit, whose terms come in any order, to a program: rows (slot, a, b, c, d).
import numpy as _np

cdef enum:
    ZERO = 0
    ONE = 1
    CONSTANTS = 3
    UNSEEN = -1
    OPEN = -2


cdef struct Terms:
    int32_t *first
    int32_t *left
    int32_t *right


cdef struct Steps:
    int32_t *rows
    int32_t count
    int32_t given


cdef int32_t _step(Steps *steps, int32_t a, int32_t b, int32_t c, int32_t d) noexcept nogil:
    cdef int32_t *row = steps.rows + 5 * <npy_intp>steps.count
    row[1], row[2], row[3], row[4] = a, b, c, d
    steps.count += 1
    return steps.given + steps.count - 1


cdef int32_t _sum(Terms *terms, int32_t value, const int32_t *known, Steps *steps) noexcept nogil:
    """Emit the steps of one value. Summing by pairs keeps the rounding of a long sum small."""
    cdef int32_t *left = terms.left + terms.first[value]
    cdef int32_t *right = terms.right + terms.first[value]
    cdef int32_t i, a, b, count = 0
    for i in range(terms.first[value + 1] - terms.first[value]):
        a, b = known[left[i]], known[right[i]]
        if a != ZERO and b != ZERO:
            left[count], right[count] = (b, a) if a == ONE else (a, b)
            count += 1
    while count > 1:
        for i in range(count // 2):
            left[i] = _step(steps, left[2 * i], right[2 * i], left[2 * i + 1], right[2 * i + 1])
            right[i] = ONE
        if count % 2:
            left[count // 2], right[count // 2] = left[count - 1], right[count - 1]
        count = (count + 1) // 2
    if count == 0:
        return ZERO
    return left[0] if right[0] == ONE else _step(steps, left[0], right[0], ZERO, ZERO)


cdef int32_t _visit(
    Terms *terms, int32_t output, int32_t *known, int32_t *stack, int32_t *cursors, Steps *steps
) noexcept nogil:
    """Emit all that `output` needs, depth first."""
    cdef int32_t value, term, needed, top = 0
    if known[output] == UNSEEN:
        stack[0], cursors[0], top = output, terms.first[output], 1
    while top:
        value, term = stack[top - 1], cursors[top - 1]
        if term == terms.first[value + 1]:
            known[value] = _sum(terms, value, known, steps)
            top -= 1
            continue
        needed = terms.left[term] if known[terms.left[term]] == UNSEEN else terms.right[term]
        if known[needed] == UNSEEN:
            known[needed] = OPEN
            stack[top], cursors[top] = needed, terms.first[needed]
            top += 1
        else:
            cursors[top - 1] += 1
    return known[output]


cdef int32_t _allot(
    Steps *steps, int32_t *outputs, npy_intp wanted, int32_t *slot, int32_t *free
) noexcept nogil:
    """Give out slots backwards, from a value's last use to its step. A dead step gets none."""
    cdef int32_t slots = steps.given, spare = 0
    cdef int32_t *row
    cdef npy_intp i, j
    for i in range(wanted):
        if slot[outputs[i]] == UNSEEN:
            slot[outputs[i]] = slots
            slots += 1
        outputs[i] = slot[outputs[i]]
    for i in range(steps.count - 1, -1, -1):
        row = steps.rows + 5 * i
        row[0] = slot[steps.given + i]
        if row[0] == UNSEEN:
            continue
        for j in range(1, 5):
            if slot[row[j]] == UNSEEN and spare:
                spare -= 1
                slot[row[j]] = free[spare]
            elif slot[row[j]] == UNSEEN:
                slot[row[j]] = slots
                slots += 1
            row[j] = slot[row[j]]
        # Freed only now, so that no step writes over its own operand.
        free[spare] = row[0]
        spare += 1
    return slots


cdef object _unseen(npy_intp size, int32_t given):
    marks = _np.full(size, UNSEEN, _np.int32)
    marks[:given] = _np.arange(given)
    return marks


cdef tuple _link(int32_t components, int32_t values, target, left, right, outputs):
    """The rows, the slots of the outputs, and the number of slots."""
    cdef npy_intp i, size = length(target), wanted = length(outputs)
    cdef int32_t place, slots, given = CONSTANTS + 2 * components
    if not (length(left) == length(right) == size < 2**31 - given) or not 0 <= given <= values:
        raise ValueError("the circuit is malformed")
    for column in (target, left, right, outputs):
        if column.size and not 0 <= column.min() <= column.max() < values:
            raise ValueError("the circuit refers to a value that it does not have")

    first = _np.zeros(values + 2, _np.int32)
    sorted_terms, stacks = _np.empty((2, size + 1), _np.int32), _np.empty((2, values), _np.int32)
    rows = _np.empty((size + 1, 5), _np.int32)
    known, results = _unseen(values, given), outputs.copy()
    cdef Terms terms = Terms(int32s(first), int32s(sorted_terms), int32s(sorted_terms) + size)
    cdef Steps steps = Steps(int32s(rows), 0, given)
    cdef int32_t *targets = int32s(target)
    cdef int32_t *lefts = int32s(left)
    cdef int32_t *rights = int32s(right)
    cdef int32_t *stack = int32s(stacks)
    cdef int32_t *marks = int32s(known)
    cdef int32_t *result = int32s(results)
    with nogil:
        for i in range(size):
            terms.first[targets[i] + 2] += 1
        for i in range(values):
            terms.first[i + 2] += terms.first[i + 1]
        for i in range(size):
            place = terms.first[targets[i] + 1]
            terms.first[targets[i] + 1] += 1
            terms.left[place], terms.right[place] = lefts[i], rights[i]
        for i in range(wanted):
            result[i] = _visit(&terms, result[i], marks, stack, stack + values, &steps)
    first = sorted_terms = stacks = None

    known, free = _unseen(given + steps.count, given), _np.empty(steps.count + 1, _np.int32)
    slots = _allot(&steps, result, wanted, int32s(known), int32s(free))
    rows = rows[: steps.count]
    return rows.compress(rows[:, 0] != UNSEEN, axis=0), results, slots
