# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/structure/walk.py; do not edit.
#   log_pivot: 9 operations, guarded
#   pivot: 3 operations, bounded

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "structure/walk.kernels.h"

static void k_log_pivot_general(npy_intp n, double *const *operands) {
    rs_k_log_pivot_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_pivot_varying[] = {1, 0, 0, 0};
static const rs_limits k_log_pivot_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_log_pivot_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_log_pivot_varying, .ladder = &k_log_pivot_ladder,
    .general = {k_log_pivot_general, 1, 112},
    .limits = k_log_pivot_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_pivot_general(npy_intp n, double *const *operands) {
    rs_k_pivot_loop(n, operands, 0, RS_FUSED);
}
static const char k_pivot_varying[] = {1, 0, 0, 0};
static const rs_limits k_pivot_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_pivot_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_pivot_varying, .ladder = &k_pivot_ladder,
    .general = {k_pivot_general, 1, 43},
    .limits = k_pivot_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};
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
    b'log_pivot : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["log_pivot"] = rs_checked(&k_log_pivot_kernel, _names["log_pivot"], (
    'log_p must be a number',
    'log_high must be a number',
    'log_q must be a number',
    'log_low must be a number',
    'log_pivot',
    ('log_p', 'log_high', 'log_q', 'log_low'),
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
    b'pivot : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["pivot"] = rs_checked(&k_pivot_kernel, _names["pivot"], (
    'p must be a probability in [0, 1]',
    'high must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
    'low must be a probability in [0, 1]',
    'pivot',
    ('p', 'high', 'q', 'low'),
))

checked = _Namespace(**_checked)


include "structure/logarithms.pxi"


include "structure/walk.pxi"
