# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/gamma.py; do not edit.
#   log_mean: 1 operations, bounded
#   log_density: 5 operations, guarded
#   density_terms: 15 operations, guarded
#   log_survival: 142 operations, guarded
#   survival_terms: 280 operations, sampled
#   log_failure: 123 operations, guarded
#   failure_terms: 230 operations, sampled
#   power: 0 operations, bounded
#   conditional: 4 operations, guarded
#   log_summed: 8 operations, guarded
#   summed_terms: 20 operations, guarded

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_psi;
#include "lifedata/gamma.kernels.h"

#define RV_WANTS_SINGLE 1
#define RV_KERNELS "lifedata/gamma.kernels.h"
#include "vector/each_set.h"

static void k_log_mean_general(npy_intp n, double *const *operands) {
    rs_k_log_mean_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_mean_varying[] = {1};
static const rs_limits k_log_mean_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_log_mean_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_log_mean_varying, .ladder = &k_log_mean_ladder,
    .general = {k_log_mean_general, 1, 56},
    .limits = k_log_mean_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};

static void k_log_density_general(npy_intp n, double *const *operands) {
    rs_k_log_density_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_density_varying[] = {1, 0};
static const rs_limits k_log_density_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_log_density_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_log_density_varying, .ladder = &k_log_density_ladder,
    .general = {k_log_density_general, 1, 152},
    .limits = k_log_density_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_density_terms_general(npy_intp n, double *const *operands) {
    rs_k_density_terms_loop(n, operands, 0, RS_FUSED);
}
static const char k_density_terms_varying[] = {1, 0};
static const rs_limits k_density_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_density_terms_kernel = {
    .inputs = 2, .outputs = 6, .varying = k_density_terms_varying, .ladder = &k_density_terms_ladder,
    .general = {k_density_terms_general, 1, 3400},
    .limits = k_density_terms_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1]]]"};

static void k_log_survival_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_log_survival_loop, n, operands, 0);
}
static void k_log_survival_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_log_survival_loop, n, operands, 1);
}
static const char k_log_survival_varying[] = {1, 0};
static const rs_limits k_log_survival_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_log_survival_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_log_survival_varying, .ladder = &k_log_survival_ladder,
    .general = {k_log_survival_general, RV_WIDEST_REGISTER, 3238},
    .hoisted = {k_log_survival_hoisted, RV_WIDEST_REGISTER, 2819},
    .limits = k_log_survival_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_survival_terms_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_survival_terms_loop, n, operands, 0);
}
static void k_survival_terms_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_survival_terms_loop, n, operands, 1);
}
static const char k_survival_terms_varying[] = {1, 0};
static const rs_limits k_survival_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_survival_terms_kernel = {
    .inputs = 2, .outputs = 6, .varying = k_survival_terms_varying, .ladder = &k_survival_terms_ladder,
    .general = {k_survival_terms_general, RV_WIDEST_REGISTER, 9518},
    .hoisted = {k_survival_terms_hoisted, RV_WIDEST_REGISTER, 5973},
    .limits = k_survival_terms_limits, .accuracy = "sampled", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1]]]"};

static void k_log_failure_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_log_failure_loop, n, operands, 0);
}
static void k_log_failure_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_log_failure_loop, n, operands, 1);
}
static const char k_log_failure_varying[] = {1, 0};
static const rs_limits k_log_failure_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_log_failure_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_log_failure_varying, .ladder = &k_log_failure_ladder,
    .general = {k_log_failure_general, RV_WIDEST_REGISTER, 3004},
    .hoisted = {k_log_failure_hoisted, RV_WIDEST_REGISTER, 2585},
    .limits = k_log_failure_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_failure_terms_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_failure_terms_loop, n, operands, 0);
}
static void k_failure_terms_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_failure_terms_loop, n, operands, 1);
}
static const char k_failure_terms_varying[] = {1, 0};
static const rs_limits k_failure_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_failure_terms_kernel = {
    .inputs = 2, .outputs = 6, .varying = k_failure_terms_varying, .ladder = &k_failure_terms_ladder,
    .general = {k_failure_terms_general, RV_WIDEST_REGISTER, 9291},
    .hoisted = {k_failure_terms_hoisted, RV_WIDEST_REGISTER, 5746},
    .limits = k_failure_terms_limits, .accuracy = "sampled", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1]]]"};

static void k_power_general(npy_intp n, double *const *operands) {
    rs_k_power_loop(n, operands, 0, RS_FUSED);
}
static const char k_power_varying[] = {1};
static const rs_limits k_power_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_power_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_power_varying, .ladder = &k_power_ladder,
    .general = {k_power_general, 1, 16},
    .limits = k_power_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};

static void k_conditional_general(npy_intp n, double *const *operands) {
    rs_k_conditional_loop(n, operands, 0, RS_FUSED);
}
static const char k_conditional_varying[] = {1, 0, 0, 0, 0};
static const rs_limits k_conditional_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_conditional_kernel = {
    .inputs = 5, .outputs = 3, .varying = k_conditional_varying, .ladder = &k_conditional_ladder,
    .general = {k_conditional_general, 1, 107},
    .limits = k_conditional_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1]]]"};

static void k_log_summed_general(npy_intp n, double *const *operands) {
    rs_k_log_summed_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_summed_varying[] = {1, 0, 0, 0, 0};
static const rs_limits k_log_summed_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_log_summed_kernel = {
    .inputs = 5, .outputs = 1, .varying = k_log_summed_varying, .ladder = &k_log_summed_ladder,
    .general = {k_log_summed_general, 1, 179},
    .limits = k_log_summed_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_summed_terms_general(npy_intp n, double *const *operands) {
    rs_k_summed_terms_loop(n, operands, 0, RS_FUSED);
}
static const char k_summed_terms_varying[] = {1, 0, 0, 0, 0, 0, 0};
static const rs_limits k_summed_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_summed_terms_kernel = {
    .inputs = 7, .outputs = 6, .varying = k_summed_terms_varying, .ladder = &k_summed_terms_ladder,
    .general = {k_summed_terms_general, 1, 3445},
    .limits = k_summed_terms_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_log_mean_kernel
    const rs_kernel k_log_density_kernel
    const rs_kernel k_density_terms_kernel
    const rs_kernel k_log_survival_kernel
    const rs_kernel k_survival_terms_kernel
    const rs_kernel k_log_failure_kernel
    const rs_kernel k_failure_terms_kernel
    const rs_kernel k_power_kernel
    const rs_kernel k_conditional_kernel
    const rs_kernel k_log_summed_kernel
    const rs_kernel k_summed_terms_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_psi

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double log_mean_at(double x_k)
    double log_density_at(double x_x, double x_k)
    void density_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double log_survival_at(double x_x, double x_k)
    void survival_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double log_failure_at(double x_x, double x_k)
    void failure_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double power_at(double x_k)
    void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2)
    double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic)
    void summed_terms_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)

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

import scipy.special as _special
rs_borrow(&rs_scipy_psi, _special.psi)

from types import SimpleNamespace as _Namespace

_names["log_mean"] = rs_ufunc(
    &k_log_mean_kernel,
    b"log_mean",
    b'The logarithm of the mean at unit scale and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_mean : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1.",
    __name__,
)
_checked["log_mean"] = rs_checked(&k_log_mean_kernel, _names["log_mean"], (
    'k must be positive and finite',
    'log_mean',
    ('k',),
))

_names["log_density"] = rs_ufunc(
    &k_log_density_kernel,
    b"log_density",
    b'The log-likelihood of a failure, whose logarithm has the density \xe2\x88\x92\xe2\x88\x82R/\xe2\x88\x82x, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_density : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["log_density"] = rs_checked(&k_log_density_kernel, _names["log_density"], (
    'x must be a finite number',
    'k must be positive and finite',
    'log_density',
    ('x', 'k'),
))

_names["density_terms"] = rs_ufunc(
    &k_density_terms_kernel,
    b"density_terms",
    b'The log-likelihood of a failure, whose logarithm has the density \xe2\x88\x92\xe2\x88\x82R/\xe2\x88\x82x, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN. It assumes the stated errors of hurwitz_zeta, psi.",
    __name__,
)
_checked["density_terms"] = rs_checked(&k_density_terms_kernel, _names["density_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
    'density_terms',
    ('x', 'k'),
))

_names["log_survival"] = rs_ufunc(
    &k_log_survival_kernel,
    b"log_survival",
    b'The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_survival : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["log_survival"] = rs_checked(&k_log_survival_kernel, _names["log_survival"], (
    'x must be a finite number',
    'k must be positive and finite',
    'log_survival',
    ('x', 'k'),
))

_names["survival_terms"] = rs_ufunc(
    &k_survival_terms_kernel,
    b"survival_terms",
    b'The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since its guard is off.',
    __name__,
)
_checked["survival_terms"] = rs_checked(&k_survival_terms_kernel, _names["survival_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
    'survival_terms',
    ('x', 'k'),
))

_names["log_failure"] = rs_ufunc(
    &k_log_failure_kernel,
    b"log_failure",
    b'The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_failure : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["log_failure"] = rs_checked(&k_log_failure_kernel, _names["log_failure"], (
    'x must be a finite number',
    'k must be positive and finite',
    'log_failure',
    ('x', 'k'),
))

_names["failure_terms"] = rs_ufunc(
    &k_failure_terms_kernel,
    b"failure_terms",
    b'The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since its guard is off.',
    __name__,
)
_checked["failure_terms"] = rs_checked(&k_failure_terms_kernel, _names["failure_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
    'failure_terms',
    ('x', 'k'),
))

_names["power"] = rs_ufunc(
    &k_power_kernel,
    b"power",
    b'The power of the times in the statistic.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'power : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["power"] = rs_checked(&k_power_kernel, _names["power"], (
    'k must be positive and finite',
    'power',
    ('k',),
))

_names["conditional"] = rs_ufunc(
    &k_conditional_kernel,
    b"conditional",
    b'Given the shape, offset \xe2\x88\x92 power\xc2\xb7b has the conjugate standard law of shape `order`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'tilt : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'order : float or ndarray\n'
    b'offset : float or ndarray\n'
    b'peak : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["conditional"] = rs_checked(&k_conditional_kernel, _names["conditional"], (
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
    'tilt must be a finite number',
    'conditional',
    ('k', 'n', 'mean', 'statistic', 'tilt'),
))

_names["log_summed"] = rs_ufunc(
    &k_log_summed_kernel,
    b"log_summed",
    b'The log-likelihood from the sufficient statistics.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'b : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_summed : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["log_summed"] = rs_checked(&k_log_summed_kernel, _names["log_summed"], (
    'b must be a finite number',
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
    'log_summed',
    ('b', 'k', 'n', 'mean', 'statistic'),
))

_names["summed_terms"] = rs_ufunc(
    &k_summed_terms_kernel,
    b"summed_terms",
    b'The log-likelihood from the sufficient statistics, with its gradient and Hessian. The last two arguments are the derivatives of the statistic by the power.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'b : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'slope : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'curvature : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN. It assumes the stated errors of hurwitz_zeta, psi.",
    __name__,
)
_checked["summed_terms"] = rs_checked(&k_summed_terms_kernel, _names["summed_terms"], (
    'b must be a finite number',
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
    'slope must be a finite number',
    'curvature must be a finite number',
    'summed_terms',
    ('b', 'k', 'n', 'mean', 'statistic', 'slope', 'curvature'),
))

checked = _Namespace(**_checked)


# What relsym.lifedata needs to know of this family, besides its kernels.
FAMILY = {
    "name": 'gamma',
    "parameters": ('shape', 'rate'),
    "stretches_log_time": False,
    "conjugate": 'gamma',
    "sums_censored": False,
}
