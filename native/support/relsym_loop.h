/* Feeds a kernel blocks of contiguous doubles from any strides. */
#ifndef RELSYM_LOOP_H
#define RELSYM_LOOP_H

#include "relsym_ladder.h"
#include <fenv.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#define RS_LONG_BLOCK 1024
#define RS_SCRATCH (RS_MOST_OPERANDS * RS_LANES > 4096 ? RS_MOST_OPERANDS * RS_LANES : 4096)
/* The work, in arithmetic operations, that repays starting a thread. */
#define RS_WORK_PER_THREAD 4e6
#define RS_PIECES_PER_THREAD 16

static RS_THREAD_LOCAL rs_fault *rs_checking;
static RS_THREAD_LOCAL npy_intp *rs_counting;

RS_INLINE int rs_admits(const rs_limits *limits, double x) {
    return x >= limits->low && x <= limits->high && (!limits->whole || x == floor(x));
}

/* Sets `found` to zero if all of x is within the limits. It may also suspect a -0 that is. */
RS_INLINE void rs_scan_body(npy_intp n, const double *x, double low, double high, double *found, int fused) {
    const uint64_t least = rs_bits(low), most = rs_bits(high), sign = (uint64_t)1 << 63;
    uint64_t outside = 0;
    (void)fused;
    /* Without a sign, doubles are ordered as their bits are, and a borrow sets the top bit. */
    if ((least | most) & sign) {
        for (npy_intp i = 0; i < n; i++) outside |= rs_bits((x[i] >= low) & (x[i] <= high) ? 0.0 : -1.0);
    } else {
        RS_UNROLLED for (npy_intp i = 0; i < n; i++) outside |= (rs_bits(x[i]) - least) | (most - rs_bits(x[i]));
    }
    *found = outside & sign ? 1.0 : 0.0;
}
RS_DISPATCHED(rs_scan, (npy_intp n, const double *x, double low, double high, double *found),
              (n, x, low, high, found))

/* Stores as wide as the loads that follow, which would otherwise wait for them to reach the cache. */
RS_INLINE void rs_fill_body(double *lanes, double value, int fused) {
    (void)fused;
    for (int i = 0; i < RS_LANES; i++) lanes[i] = value;
}
RS_DISPATCHED(rs_fill, (double *lanes, double value), (lanes, value))

static int rs_find_fault(const rs_kernel *kernel, int input, npy_intp n, const double *x, rs_fault *fault) {
    const rs_limits *limits = kernel->limits + input;
    double suspect = 1.0;
    if (n > 1 && !limits->whole) rs_scan(n, x, limits->low, limits->high, &suspect);
    for (npy_intp i = 0; suspect != 0 && i < n; i++) {
        if (rs_admits(limits, x[i])) continue;
        fault->input = input;
        fault->value = x[i];
        return 1;
    }
    return 0;
}

/* A stretch of one call. */
typedef struct {
    const rs_kernel *kernel;
    const rs_loop *loop;
    char *const *data;
    const npy_intp *steps;
    npy_intp start, stop;
    int checked, overlaps, recurrent;
    rs_fault fault;
    rs_leftovers leftovers;
} rs_job;

static int rs_block_has_fault(rs_job *job, npy_intp n, double *const *operands) {
    for (int j = 0; j < job->kernel->inputs && job->kernel->limits; j++)
        if (job->steps[j] && rs_find_fault(job->kernel, j, n, operands[j], &job->fault)) return 1;
    return 0;
}

static void rs_work(rs_job *job) {
    const int inputs = job->kernel->inputs, count = inputs + job->kernel->outputs;
    const int lanes = job->loop->lanes, hoisted = job->loop == &job->kernel->hoisted;
    double scratch[RS_SCRATCH + RS_LANES], verdicts[1 + RS_LONG_BLOCK], *operands[RS_MOST_OPERANDS + 1];
    const int guarded = job->kernel->ladder && job->kernel->ladder->program;
    const npy_intp most = job->stop - job->start < RS_LONG_BLOCK - RS_LANES ? job->stop - job->start + RS_LANES : RS_LONG_BLOCK;
    memset(verdicts, 0, sizeof(double) * (1 + guarded * most));
    operands[count] = verdicts + 1;
    double *const buffers = scratch + -(uintptr_t)scratch % 64 / sizeof(double);
    npy_intp room = RS_SCRATCH / count / RS_LANES * RS_LANES;
    if (room > RS_BLOCK) room = RS_BLOCK;
    int buffered = job->overlaps;
    for (int j = 0; j < count; j++)
        buffered |= job->steps[j] != sizeof(double) && !(hoisted && j < inputs && !job->kernel->varying[j]);
    const npy_intp block = job->recurrent ? 1 : buffered ? room : RS_LONG_BLOCK;
    /* A short first block brings the first output, and arrays allocated like it, to a cache line. */
    const npy_intp lead = buffered || lanes == 1 || job->stop - job->start < RS_LONG_BLOCK ? 0
        : (npy_intp)(-((uintptr_t)job->data[inputs] + job->start * sizeof(double)) % 64 / sizeof(double));

    for (npy_intp at = job->start; at < job->stop;) {
        const npy_intp left = at == job->start && lead ? lead : job->stop - at;
        const npy_intp n = left >= block ? block : left > lanes ? left / lanes * lanes : left;
        const npy_intp padded = n < lanes ? lanes : n;
        for (int j = 0; j < count; j++) {
            const npy_intp step = job->steps[j];
            char *const from = job->data[j] + at * step;
            double *const buffer = buffers + j * room;
            const int in_place = step == sizeof(double) && n == padded && (j < inputs || !job->overlaps);
            const int by_value = hoisted && j < inputs && !job->kernel->varying[j];
            operands[j] = in_place || by_value ? (double *)from : buffer;
            if (in_place || by_value || j >= inputs) continue;
            if (step == 0 && at > job->start && !job->recurrent) continue; /* filled already */
            for (npy_intp i = 0; i < n; i++) buffer[i] = *(const double *)(from + i * step);
            for (npy_intp i = n; i < padded; i++) buffer[i] = buffer[0];
        }
        /* A vector loop is harmless on bad input, and leaves it in the cache for the check. */
        if (job->checked && lanes == 1 && rs_block_has_fault(job, n, operands)) break;
        job->loop->run(padded, operands);
        if (job->checked && lanes > 1 && rs_block_has_fault(job, n, operands)) break;
        if (verdicts[0] != 0)
            rs_redo(job->kernel, operands, hoisted, n, padded, job->data, job->steps, at,
                    job->checked ? &job->fault : NULL, &job->leftovers);
        for (int j = inputs; j < count; j++) {
            const npy_intp step = job->steps[j];
            char *const to = job->data[j] + at * step;
            if (operands[j] != buffers + j * room) continue;
            for (npy_intp i = 0; i < n; i++) *(double *)(to + i * step) = operands[j][i];
        }
        /* The next round of a reduction reads this result. */
        if (job->recurrent && job->leftovers.first) rs_settle(job->kernel, &job->leftovers, NULL);
        if (job->fault.input >= 0) break;
        at += n;
    }
}

/* Notes how the outputs overlap the inputs, and returns whether the order of the work matters. */
static int rs_survey_overlap(rs_job *job) {
    const int inputs = job->kernel->inputs, count = inputs + job->kernel->outputs;
    int ordered = 0;
    for (int out = inputs; out < count; out++) {
        const npy_intp step = job->steps[out], span = step * (job->stop - 1);
        ordered |= step == 0;
        for (int in = 0; in < inputs; in++) {
            const npy_intp gap = (npy_intp)((uintptr_t)job->data[out] - (uintptr_t)job->data[in]);
            const npy_intp in_span = job->steps[in] * (job->stop - 1);
            if (gap + (span < 0 ? span : 0) > (in_span > 0 ? in_span : 0)) continue;
            if (gap + (span > 0 ? span : 0) < (in_span < 0 ? in_span : 0)) continue;
            job->overlaps = 1;
            ordered |= gap != 0 || step != job->steps[in];
            /* reduce and accumulate read what they have just written. */
            job->recurrent |= step == 0 || (step == job->steps[in] && gap == step);
        }
    }
    return ordered;
}

static npy_intp rs_least_piece(const rs_job *job) { return job->loop->cost * RS_BLOCK > RS_WORK_PER_THREAD ? RS_LANES : RS_BLOCK; }

static void *rs_work_alone(void *job) {
    rs_work((rs_job *)job);
    return NULL;
}

#if defined(_WIN32)
static void rs_share_work(rs_job *whole, int threads) {
    (void)threads;
    rs_work(whole);
}
#else
/* One call's work, which threads take in pieces so that a slow one holds up no other. */
typedef struct { pthread_mutex_t lock; rs_job *whole; npy_intp piece, next, faulty; } rs_pile;

static void *rs_take_pieces(void *shared) {
    rs_pile *pile = (rs_pile *)shared;
    pthread_mutex_lock(&pile->lock);
    while (pile->next < pile->faulty) {
        rs_job job = *pile->whole;
        job.start = pile->next, pile->next += pile->piece;
        job.fault.input = -1, job.leftovers = (rs_leftovers){NULL, NULL, {0}};
        if (pile->next < job.stop) job.stop = pile->next;
        pthread_mutex_unlock(&pile->lock);
        rs_work(&job);
        pthread_mutex_lock(&pile->lock);
        rs_keep(&pile->whole->leftovers, job.leftovers.first, job.leftovers.last);
        for (int k = 0; k < RS_TALLIES; k++) pile->whole->leftovers.tallies[k] += job.leftovers.tallies[k];
        if (job.fault.input >= 0 && job.start < pile->faulty) pile->faulty = job.start, pile->whole->fault = job.fault;
    }
    pthread_mutex_unlock(&pile->lock);
    return NULL;
}

/* Threads last for one call only, so a fork never inherits a pool or a held lock. */
static void rs_share_work(rs_job *whole, int threads) {
    const npy_intp piece = (whole->stop / threads / RS_PIECES_PER_THREAD / rs_least_piece(whole) + 1) * rs_least_piece(whole);
    rs_pile pile = {PTHREAD_MUTEX_INITIALIZER, whole, piece, 0, whole->stop};
    pthread_t helpers[RS_MOST_THREADS];
    int started = 0;
    while (started < threads - 1 && rs_start_thread(helpers + started, rs_take_pieces, &pile)) started++;
    rs_with_room(rs_take_pieces, &pile);
    while (started) pthread_join(helpers[--started], NULL);
    pthread_mutex_destroy(&pile.lock);
}
#endif

/* Branches not taken raise flags too, which NumPy would report as warnings. */
static void rs_clear_flags(void) {
    const int flags = fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
    if (flags) feclearexcept(flags);
}

typedef struct { const rs_kernel *kernel; char *const *data; rs_fault *fault; rs_leftovers leftovers; } rs_point;

static void *rs_work_on_point(void *point) {
    const rs_kernel *kernel = ((rs_point *)point)->kernel;
    char *const *data = ((rs_point *)point)->data;
    const rs_loop *loop = kernel->hoisted.run ? &kernel->hoisted : &kernel->general;
    const int inputs = kernel->inputs, count = inputs + kernel->outputs;
    double room[(RS_MOST_OPERANDS + 1) * RS_LANES], verdicts[1 + RS_LANES], *operands[RS_MOST_OPERANDS + 1];
    double *const buffers = room + -(uintptr_t)room % 64 / sizeof(double);
    for (int j = 0; j < count; j++) {
        const int by_value = j < inputs && loop == &kernel->hoisted && !kernel->varying[j];
        operands[j] = by_value ? (double *)data[j] : buffers + j * RS_LANES;
        if (j < inputs && !by_value) rs_fill(operands[j], *(const double *)data[j]);
    }
    verdicts[0] = 0, operands[count] = verdicts + 1;
    loop->run(loop->lanes, operands);
    if (verdicts[0] != 0)
        rs_redo(kernel, operands, loop == &kernel->hoisted, 1, 1, data, NULL, 0, ((rs_point *)point)->fault,
                &((rs_point *)point)->leftovers);
    for (int j = inputs; j < count; j++) *(double *)data[j] = *operands[j];
    return NULL;
}

/* One value of each operand. It goes through the loop of arrays, so that it gets their bits. */
static void rs_run_once(const rs_kernel *kernel, char *const *data, rs_fault *fault) {
    rs_point point = {kernel, data, fault, {NULL, NULL, {0}}};
    rs_with_room(rs_work_on_point, &point);
    if (point.leftovers.first) rs_settle(kernel, &point.leftovers, fault);
    rs_clear_flags();
}

static void rs_run_checked(const rs_kernel *kernel, char *const *data, npy_intp size, const npy_intp *steps,
                           rs_fault *fault, npy_intp *tallies) {
    rs_job job = {kernel, &kernel->hoisted, data, steps, 0, size, fault != NULL, 0, 0,
                  {fault ? fault->kernel : kernel, -1, 0.0, {0}, NULL}, {NULL, NULL, {0}}};
    if (job.stop == 0 || (fault && fault->input >= 0)) return;
    for (int j = 0; j < kernel->inputs; j++) {
        if (steps[j] && !kernel->varying[j]) job.loop = &kernel->general;
        if (!steps[j] && fault && kernel->limits && rs_find_fault(kernel, j, 1, (double *)data[j], fault)) return;
    }
    if (!job.loop->run) job.loop = &kernel->general;

    /* A kernel too wide to be a ufunc always gets fresh outputs. */
    job.overlaps = job.stop == 1;
    const int ordered = job.stop > 1 && kernel->inputs + kernel->outputs <= 64 && rs_survey_overlap(&job);
    const double worthwhile = fmin(job.loop->cost / RS_WORK_PER_THREAD, 1.0 / rs_least_piece(&job)) * job.stop;
    const int threads = worthwhile < *rs_thread_count ? (int)worthwhile : *rs_thread_count;
    if (threads > 1 && !ordered && !PyGILState_Check()) rs_share_work(&job, threads);
    else rs_with_room(rs_work_alone, &job);
    if (fault) *fault = job.fault;
    if (job.leftovers.first) rs_settle(kernel, &job.leftovers, fault);
    job.leftovers.tallies[RS_SEEN] = size;
    for (int k = 0; tallies && k < RS_TALLIES; k++) tallies[k] += job.leftovers.tallies[k];
    rs_clear_flags();
}

/* The inner loop of every ufunc. */
static void rs_run(char **data, const npy_intp *size, const npy_intp *steps, void *description) {
    const rs_kernel *kernel = (const rs_kernel *)description;
    rs_run_checked(kernel, data, size[0], steps, rs_checking && rs_checking->kernel == kernel ? rs_checking : NULL, rs_counting);
}

#endif
