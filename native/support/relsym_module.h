/* What a generated module uses of the support code. */
#ifndef RELSYM_MODULE_H
#define RELSYM_MODULE_H

/* With RS_SUPPORT_APART, relsym_support.h is compiled by itself and linked in, so one build of it
   serves many modules. A module with more operands than that build has room for keeps its own. */
#ifdef RS_MOST_OPERANDS
#undef RS_SUPPORT_APART
#else
#define RS_MOST_OPERANDS 64
#endif

#include <Python.h>
#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#define NPY_TARGET_VERSION NPY_2_0_API_VERSION
#include <numpy/ndarraytypes.h>

#include "ladder/program.h"
#include "relsym_math.h"

#define RS_MOST_THREADS 256
#define RS_BLOCK 256
/* A vector loop is only given multiples of this, so it needs no scalar twin for what is left. */
#define RS_LANES 16

typedef struct { double low, high; int whole; } rs_limits;

typedef struct {
    void (*run)(npy_intp n, double *const *operands);
    int lanes;   /* RS_LANES, or 1 if it calls functions that take one value at a time */
    double cost; /* operations for each element */
} rs_loop;

typedef struct rs_kernel rs_kernel;

typedef struct {
    const char *signature;
    const int *length_of;          /* for each operand: which of the signature's lengths, or -1 */
    const rs_kernel *const *parts; /* that of the numbers, one for each array that it gives, NULL */
} rs_arrays;

/* A guarded loop gets one more operand, which is all zero. It writes the verdicts of the lanes that
   it doubts there, and then also sets the element before it. */
struct rs_kernel {
    int inputs, outputs;
    rs_loop general;
    rs_loop hoisted;     /* for when only the varying inputs are arrays; may have no `run` */
    const char *varying; /* a flag for each input */
    const rs_limits *limits;
    const rl_ladder *ladder;
    const rs_arrays *arrays;
    const char *accuracy, *layout;
    int vectorised;
};

/* At least |log |x||: the distance of its exponent from that of 1, and one more. */
#define rv_log_size(x) rv_fma(rv_fabs(rv_plus(rv_bits_or(rv_shift_right(rv_fabs(x), 52), rv_set(RS_TWO_52)), \
    -RS_TWO_52 - 1023)), rv_set(0.6932), rv_set(0.6932))

/* The float64 loop of a scipy.special ufunc. Borrowing it ties a build to no version of SciPy. */
typedef struct { void (*loop)(char **, const npy_intp *, const npy_intp *, void *); void *data; } rs_special;

RS_SHARED volatile int *rs_thread_count;
static const char *const rs_instruction_set_names[] = {"baseline", "avx2", "avx512"};

RS_SUPPORT int rs_set_up(PyObject *module, PyObject *names);
RS_SUPPORT PyObject *rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, PyObject *module);
RS_SUPPORT PyObject *rs_checked(const rs_kernel *kernel, PyObject *ufunc, PyObject *demands);
RS_SUPPORT int rs_borrow(rs_special *special, PyObject *function);
RS_SUPPORT void rs_drop_special_error(void);

/* For the algorithms. The data is that of a C-contiguous array of the given type. */
RS_SUPPORT void *rs_array_data(PyObject *given, int type);
RS_SUPPORT npy_intp rs_array_length(PyObject *given);
RS_SUPPORT PyObject *rs_result_of_shape(PyObject *sequence);

RS_LOCAL double rs_call_special(const rs_special *special, int count, double a, double b, double c) {
    double values[4] = {a, b, c, 0.0};
    char *data[4] = {(char *)values, (char *)(values + 1), (char *)(values + 2), (char *)(values + 3)};
    const npy_intp size[2] = {1, 1}, steps[4] = {0, 0, 0, 0};
    special->loop(data, size, steps, special->data);
    rs_drop_special_error();
    return values[count];
}

#ifndef RS_SUPPORT_APART
#include "relsym_support.h"
#endif

#endif
