# Runs a circuit over blocks of points. Needs the kernel `pivot`; see also structure/logarithms.

include "structure/link.pxi"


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

/* Copies a block of probabilities in, with complements if asked; counts those out of range. */
RS_INLINE int64_t walk_load(
    const walk_job *job, double *work, const npy_intp width, npy_intp start,
    const npy_intp count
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
    const walk_job *job, const double *work, const npy_intp width, npy_intp start,
    const npy_intp count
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
    const walk_job *job, double *work, const npy_intp width, npy_intp start, npy_intp stop,
    int fused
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
    (const walk_job *job, double *work, npy_intp width, npy_intp start, npy_intp stop,
     int64_t *bad),
    (job, work, width, start, stop, bad))
#ifdef WALK_LOGARITHMS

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
#endif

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
#ifdef WALK_LOGARITHMS
    if (job->logarithms) {
        walk_logarithms(job, work, start, stop);
        return 0;
    }
#endif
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
        self.rows, self.outputs, self.slots = _link(
            components, values, target, left, right, outputs
        )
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
