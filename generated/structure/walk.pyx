# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/structure/walk.py; do not edit.
#   log_pivot: 9 operations
#   pivot: 3 operations

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"

/* log_pivot: 9 operations */
RS_INLINE void k_log_pivot_fixed(double x_log_high, double x_log_q, double x_log_low, double *fixed, int fused) {
    const double v1 = x_log_q + x_log_low;
    fixed[0] = v1;
}
RS_INLINE void k_log_pivot_each(double x_log_p, double x_log_high, double x_log_q, double x_log_low, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v0 = x_log_p + x_log_high;
    const double v2 = rs_max(v0, v1);
    const double v4 = fabs(v1 - v0);
    const double v6 = rs_exp(-v4, fused);
    const double v7 = rs_log1p(v6, fused);
    out[0] = v2 + v7;
}
RS_INLINE double log_pivot_inline(double x_log_p, double x_log_high, double x_log_q, double x_log_low, int fused) {
    double fixed[1], out[1];
    k_log_pivot_fixed(x_log_high, x_log_q, x_log_low, fixed, fused);
    k_log_pivot_each(x_log_p, x_log_high, x_log_q, x_log_low, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_pivot_at(double x_log_p, double x_log_high, double x_log_q, double x_log_low) {
    return log_pivot_inline(x_log_p, x_log_high, x_log_q, x_log_low, RS_FUSED);
}

/* pivot: 3 operations */
RS_INLINE void k_pivot_fixed(double x_high, double x_q, double x_low, double *fixed, int fused) {
    const double v1 = x_q * x_low;
    fixed[0] = v1;
}
RS_INLINE void k_pivot_each(double x_p, double x_high, double x_q, double x_low, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    out[0] = rs_fma(x_p, x_high, v1, fused);
}
RS_INLINE double pivot_inline(double x_p, double x_high, double x_q, double x_low, int fused) {
    double fixed[1], out[1];
    k_pivot_fixed(x_high, x_q, x_low, fixed, fused);
    k_pivot_each(x_p, x_high, x_q, x_low, fixed, out, fused);
    return out[0];
}
RS_LOCAL double pivot_at(double x_p, double x_high, double x_q, double x_low) {
    return pivot_inline(x_p, x_high, x_q, x_low, RS_FUSED);
}

RS_INLINE void k_log_pivot_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_log_p = in0[i];
        const double x_log_high = in1[i];
        const double x_log_q = in2[i];
        const double x_log_low = in3[i];
        k_log_pivot_fixed(x_log_high, x_log_q, x_log_low, fixed, fused);
        k_log_pivot_each(x_log_p, x_log_high, x_log_q, x_log_low, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_pivot_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_pivot_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_log_pivot_varying[] = {1, 0, 0, 0};
static const rs_kernel k_log_pivot_kernel = {
    4, 1,
    {k_log_pivot_general, 1, 112},
    {NULL, 1, 0},
    k_log_pivot_varying, k_log_pivot_limits};

RS_INLINE void k_pivot_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_p = in0[i];
        const double x_high = in1[i];
        const double x_q = in2[i];
        const double x_low = in3[i];
        k_pivot_fixed(x_high, x_q, x_low, fixed, fused);
        k_pivot_each(x_p, x_high, x_q, x_low, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_pivot_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_pivot_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_pivot_varying[] = {1, 0, 0, 0};
static const rs_kernel k_pivot_kernel = {
    4, 1,
    {k_pivot_general, 1, 43},
    {NULL, 1, 0},
    k_pivot_varying, k_pivot_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_log_pivot_kernel
    const rs_kernel k_pivot_kernel

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double log_pivot_at(double x_log_p, double x_log_high, double x_log_q, double x_log_low)
    double pivot_at(double x_p, double x_high, double x_q, double x_low)

cdef extern from *:
    void *rs_array_data(object array, int type) except NULL
    npy_intp length "rs_array_length"(object array) except -1
    object new_result "rs_result_of_shape"(tuple shape)

cdef inline double *doubles(object array) except NULL:
    return <double *>rs_array_data(array, NPY_DOUBLE)

cdef inline int32_t *int32s(object array) except NULL:
    return <int32_t *>rs_array_data(array, NPY_INT32)

cdef inline int64_t *int64s(object array) except NULL:
    return <int64_t *>rs_array_data(array, NPY_INT64)

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["log_pivot"] = rs_ufunc(
    &k_log_pivot_kernel,
    b"log_pivot",
    b'One step of a diagram walk on logarithms.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'log_p : array_like\n'
    b'    Accuracy is checked over: -10000 to -1.\n'
    b'log_high : array_like\n'
    b'    Accuracy is checked over: -10000 to -1.\n'
    b'log_q : array_like\n'
    b'    Accuracy is checked over: -10000 to -1.\n'
    b'log_low : array_like\n'
    b'    Accuracy is checked over: -10000 to -1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_pivot : float or ndarray',
    __name__,
)
_checked["log_pivot"] = rs_checked(&k_log_pivot_kernel, _names["log_pivot"], (
    'log_p must be a number',
    'log_high must be a number',
    'log_q must be a number',
    'log_low must be a number',
))

_names["pivot"] = rs_ufunc(
    &k_pivot_kernel,
    b"pivot",
    b'One step of a diagram walk.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'high : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'low : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'pivot : float or ndarray',
    __name__,
)
_checked["pivot"] = rs_checked(&k_pivot_kernel, _names["pivot"], (
    'p must be a probability in [0, 1]',
    'high must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
    'low must be a probability in [0, 1]',
))

checked = _Namespace(**_checked)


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
    rows, known, results = _np.empty((size + 1, 5), _np.int32), _unseen(values, given), outputs.copy()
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


cdef extern from * nogil:
    r"""
typedef struct {
    const int32_t *rows, *outputs;
    npy_intp steps, wanted, components, points;
    /* For each p and then each q: its array, or NULL if it is a scalar or one minus the other. */
    const double *const *sources;
    const double *scalars;
    int derived_side, logarithms;
    double *out;
    /* Every array that is read or written, and then NULL. */
    const double *const *streams;
} walk_job;

#if defined(__GNUC__) && !defined(RS_PORTABLE)
#define WALK_UNROLLED _Pragma("GCC unroll 8")
#else
#define WALK_UNROLLED
#endif
#define WALK_EACH(i, count) RS_INDEPENDENT WALK_UNROLLED for (npy_intp i = 0; i < (count); i++)
#define WALK_AHEAD 112

/* Asks for a later block of one array. Asking for all at once would stall until most had come. */
RS_INLINE void walk_fetch(const double *stream, const npy_intp width, npy_intp start) {
    WALK_UNROLLED for (npy_intp i = 0; i + 8 <= width; i += 8)
        RS_PREFETCH((uintptr_t)(stream + start) + (WALK_AHEAD + i) * sizeof(double));
}

/* Copies a block of probabilities in, with their complements if asked; counts those out of range. */
RS_INLINE int64_t walk_load(
    const walk_job *job, double *work, const npy_intp width, npy_intp start, const npy_intp count
) {
    const npy_intp n = job->components;
    int64_t outside = 0;
    for (npy_intp j = 0; j < 2 * n; j++) {
        if (!job->sources[j]) continue;
        const double *from = job->sources[j] + start;
        double *to = work + (3 + j) * width, *other = to + (j < n ? n : -n) * width;
        WALK_EACH(i, count) {
            to[i] = from[i];
            outside += (from[i] >= 0.0) & (from[i] <= 1.0) ? 0 : 1;
        }
        if (job->derived_side >= 0) {
            WALK_EACH(i, width) other[i] = 1.0 - to[i];
        }
    }
    return outside;
}

RS_INLINE void walk_store(
    const walk_job *job, const double *work, const npy_intp width, npy_intp start, const npy_intp count
) {
    for (npy_intp j = 0; j < job->wanted; j++) {
        const double *from = work + job->outputs[j] * width;
        double *to = job->out + j * job->points + start;
        /* Rounding can carry a sum of probabilities just past one. */
        WALK_EACH(i, count) to[i] = from[i] > 1.0 ? 1.0 : from[i];
    }
}

RS_LOCAL int64_t walk_load_part(
    const walk_job *job, double *work, npy_intp width, npy_intp start, npy_intp count
) {
    return walk_load(job, work, width, start, count);
}

RS_LOCAL void walk_store_part(
    const walk_job *job, const double *work, npy_intp width, npy_intp start, npy_intp count
) {
    walk_store(job, work, width, start, count);
}

/* A constant width lets the compiler turn each loop into a few vector instructions. No width is
   a power of two, because slots 4096 bytes apart stall each other's loads. */
RS_INLINE int64_t walk_points(
    const walk_job *job, double *work, const npy_intp width, npy_intp start, npy_intp stop, int fused
) {
    int64_t bad = 0;
    for (; start < stop; start += width) {
        const npy_intp left = stop - start;
        if (left >= width) bad += walk_load(job, work, width, start, width);
        else bad += walk_load_part(job, work, width, start, left);
        const double *const *stream = job->streams;
        for (const int32_t *row = job->rows, *end = row + 5 * job->steps; row < end; row += 5) {
            if (width > 1 && *stream) walk_fetch(*stream++, width, start);
            double *to = work + row[0] * width;
            const double *a = work + row[1] * width, *b = work + row[2] * width;
            /* A lone product, whose other slots are the constant zero, needs half the loads. */
            if (width == 56 && !row[3]) {
                WALK_EACH(i, width) to[i] = pivot_inline(a[i], b[i], 0.0, 0.0, fused);
                continue;
            }
            const double *c = work + row[3] * width, *d = work + row[4] * width;
            WALK_EACH(i, width) to[i] = pivot_inline(a[i], b[i], c[i], d[i], fused);
        }
        while (width > 1 && *stream) walk_fetch(*stream++, width, start);
        if (left >= width) walk_store(job, work, width, start, width);
        else walk_store_part(job, work, width, start, left);
    }
    return bad;
}

RS_INLINE void walk_blocks_body(
    const walk_job *job, double *work, npy_intp width, npy_intp start, npy_intp stop, int64_t *bad,
    int fused
) {
    if (width == 56) *bad += walk_points(job, work, 56, start, stop, fused);
    else if (width == 24) *bad += walk_points(job, work, 24, start, stop, fused);
    else *bad += walk_points(job, work, 1, start, stop, fused);
}
RS_DISPATCHED(walk_blocks,
    (const walk_job *job, double *work, npy_intp width, npy_intp start, npy_intp stop, int64_t *bad),
    (job, work, width, start, stop, bad))

static void walk_logarithms(const walk_job *job, double *work, npy_intp start, npy_intp stop) {
    work[0] = -1e300;
    work[1] = 0.0;
    for (; start < stop; start++) {
        walk_load_part(job, work, 1, start, 1);
        for (const int32_t *row = job->rows, *end = row + 5 * job->steps; row < end; row += 5)
            work[row[0]] = log_pivot_at(work[row[1]], work[row[2]], work[row[3]], work[row[4]]);
        walk_store_part(job, work, 1, start, 1);
    }
}

/* Evaluates the points from start to stop, and returns how many inputs were no probabilities. */
static int64_t walk_range(
    const walk_job *job, double *memory, npy_intp width, npy_intp start, npy_intp stop
) {
    double *work = (double *)(((uintptr_t)memory + 63) & ~(uintptr_t)63);
    const double constants[] = {0.0, 1.0, -1.0};
    const npy_intp n = job->components;
    int64_t bad = 0;
    for (npy_intp j = -3; j < 2 * n; j++) {
        const double x = j < 0 ? constants[j + 3] : job->scalars[j];
        if (j >= 0 && j / n != job->derived_side) bad += !(x >= 0.0 && x <= 1.0);
        for (npy_intp i = 0; i < width; i++) work[(3 + j) * width + i] = x;
    }
    if (job->logarithms) {
        walk_logarithms(job, work, start, stop);
        return 0;
    }
    walk_blocks(job, work, width, start, stop, &bad);
    return bad;
}
    """
    int *rs_thread_count
    ctypedef struct walk_job:
        const int32_t *rows
        const int32_t *outputs
        npy_intp steps, wanted, components, points
        const double *const *sources
        const double *scalars
        int derived_side, logarithms
        double *out
        const double *const *streams
    int64_t walk_range(
        const walk_job *job, double *memory, npy_intp width, npy_intp start, npy_intp stop
    )

cdef enum:
    # Doubles of working memory that the second-level cache holds, and that a thread may take.
    CACHED = 1 << 16
    MOST_MEMORY = 1 << 25
    # Steps × points between two looks for Ctrl-C, and before a second thread pays.
    WORK_PER_TURN = 1 << 28
    WORK_PER_THREAD = 1 << 22


cdef class _Job:
    cdef walk_job job
    cdef npy_intp width, slots

    def run(self, npy_intp start, npy_intp stop):
        cdef int64_t bad
        work = _np.empty(self.slots * self.width + 8)
        cdef double *memory = doubles(work)
        with nogil:
            bad = walk_range(&self.job, memory, self.width, start, stop)
        return bad


cdef class Program:
    """A circuit of sums of products, put in order and given as little memory as it needs."""

    cdef object rows, outputs
    cdef readonly npy_intp components, slots, steps

    def __init__(self, components, values, target, left, right, outputs):
        self.rows, self.outputs, self.slots = _link(components, values, target, left, right, outputs)
        self.components, self.steps = components, len(self.rows)

    def __call__(self, p, q, bint logarithms=False):
        cdef npy_intp j, n = self.components
        cdef _Job task = _Job()
        cdef walk_job *job = &task.job
        job.derived_side = 0 if p is None else 1 if q is None else -1
        given = [*([0.0] * n if p is None else p), *([0.0] * n if q is None else q)]
        if len(given) != 2 * n or (p is None and q is None):
            raise ValueError(f"the program takes {n} components")
        shapes = {each.shape for each in given if not isinstance(each, float)}
        shape = _np.broadcast_shapes(*shapes) if shapes else ()
        job.points = 1
        for j in shape:
            job.points *= j
        out = new_result((len(self.outputs), *shape))
        scalars = _np.zeros(2 * n + 1)
        addresses = _np.zeros(4 * n + len(out) + 1, _np.int64)
        cdef double *scalar = doubles(scalars)
        cdef const double **source = <const double **>int64s(addresses)
        cdef const double **stream = source + 2 * n
        job.streams = stream
        for j in range(2 * n):
            if j // n == job.derived_side:
                continue
            each = given[j]
            if isinstance(each, float) or each.size == 1:
                scalar[j] = each if isinstance(each, float) else each.item()
                if job.derived_side >= 0:
                    scalar[(j + n) % (2 * n)] = 1.0 - scalar[j]
            else:
                spread = each if each.shape == shape else _np.broadcast_to(each, shape)
                given[j] = _np.require(spread, _np.float64, "CA")
                source[j] = stream[0] = doubles(given[j])
                stream += 1

        job.rows, job.outputs, job.out = int32s(self.rows), int32s(self.outputs), doubles(out)
        job.steps, job.wanted, job.components = self.steps, len(self.outputs), n
        job.sources, job.scalars, job.logarithms = source, scalar, logarithms
        for j in range(job.wanted):
            stream[j] = job.out + j * job.points
        task.slots = self.slots
        if job.points < 4 or logarithms or 24 * self.slots > MOST_MEMORY:
            task.width = 1
        else:
            task.width = 56 if job.points >= 56 and 56 * self.slots <= CACHED else 24
        return out if _share_out(task) == 0 else None


cdef int64_t _share_out(_Job task) except -1:
    cdef npy_intp points = task.job.points, threads = rs_thread_count[0]
    cdef npy_intp cost = task.job.steps + 8 * (task.job.components + task.job.wanted) + 1
    if points <= task.width or points * cost < WORK_PER_THREAD:
        return task.run(0, points)
    cdef npy_intp turn = min(WORK_PER_TURN // cost, points // threads) // 168 * 168 + 168
    starts = range(0, points, turn)
    stops = [*starts[1:], points]
    if threads == 1:
        return sum(map(task.run, starts, stops))
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(threads) as pool:
        return sum(pool.map(task.run, starts, stops))
