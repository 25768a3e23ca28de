# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/confidence/timed.py; do not edit.
#   poisson_limit: 2 operations
#   unit_spending: 11 operations
#   unit_unreliability: 3 operations
#   newton_step: 4 operations
#   pooled_hazard: 2 operations
#   identical_bound: 8 operations
#   missions_needed: 18 operations

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_gammaincinv;

/* poisson_limit: 2 operations */
#define K_poisson_limit
RS_INLINE void k_poisson_limit_each(double x_D, double x_gamma, const double *fixed, double *out, int fused) {
    const double v1 = rs_call_special(&rs_scipy_gammaincinv, 2, x_D + 1.0, x_gamma, 0.0);
    out[0] = v1;
}
RS_INLINE double poisson_limit_inline(double x_D, double x_gamma, int fused) {
    double fixed[1] = {0}, out[1];
    k_poisson_limit_each(x_D, x_gamma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double poisson_limit_at(double x_D, double x_gamma) {
    return poisson_limit_inline(x_D, x_gamma, RS_FUSED);
}

/* unit_spending: 11 operations */
#define K_unit_spending
RS_INLINE void k_unit_spending_each(double x_beta, double x_ratio, const double *fixed, double *out, int fused) {
    const double v0 = x_beta * x_ratio;
    const double v1 = rs_log1p(v0, fused);
    const double v3 = (v0 < 1e-17) ? x_beta : (v1 / x_ratio);
    const double v4 = ((x_ratio != x_ratio) | (x_beta != x_beta)) ? NAN : v3;
    out[0] = v4;
    out[1] = x_beta / (v0 + 1.0);
}
RS_INLINE void unit_spending_inline(double x_beta, double x_ratio, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_unit_spending_each(x_beta, x_ratio, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void unit_spending_at(double x_beta, double x_ratio, double *out0, double *out1) {
    unit_spending_inline(x_beta, x_ratio, out0, out1, RS_FUSED);
}

/* unit_unreliability: 3 operations */
#define K_unit_unreliability
RS_INLINE void k_unit_unreliability_each(double x_beta, double x_ratio, const double *fixed, double *out, int fused) {
    const double v0 = x_beta * x_ratio;
    out[0] = v0 / (1.0 + v0);
}
RS_INLINE double unit_unreliability_inline(double x_beta, double x_ratio, int fused) {
    double fixed[1] = {0}, out[1];
    k_unit_unreliability_each(x_beta, x_ratio, fixed, out, fused);
    return out[0];
}
RS_LOCAL double unit_unreliability_at(double x_beta, double x_ratio) {
    return unit_unreliability_inline(x_beta, x_ratio, RS_FUSED);
}

/* newton_step: 4 operations */
#define K_newton_step
RS_INLINE void k_newton_step_fixed(double x_spent, double x_slope, double x_Delta, double *fixed, int fused) {
    const double v2 = rs_exp((x_Delta - x_spent) / x_slope, fused);
    fixed[0] = v2;
}
RS_INLINE void k_newton_step_each(double x_beta, double x_spent, double x_slope, double x_Delta, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    out[0] = x_beta * v2;
}
RS_INLINE double newton_step_inline(double x_beta, double x_spent, double x_slope, double x_Delta, int fused) {
    double fixed[1], out[1];
    k_newton_step_fixed(x_spent, x_slope, x_Delta, fixed, fused);
    k_newton_step_each(x_beta, x_spent, x_slope, x_Delta, fixed, out, fused);
    return out[0];
}
RS_LOCAL double newton_step_at(double x_beta, double x_spent, double x_slope, double x_Delta) {
    return newton_step_inline(x_beta, x_spent, x_slope, x_Delta, RS_FUSED);
}

/* pooled_hazard: 2 operations */
#define K_pooled_hazard
RS_INLINE void k_pooled_hazard_fixed(double x_Delta, double x_T, double *fixed, int fused) {
    const double v0 = x_Delta / x_T;
    fixed[0] = v0;
}
RS_INLINE void k_pooled_hazard_each(double x_t, double x_Delta, double x_T, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    out[0] = x_t * v0;
}
RS_INLINE double pooled_hazard_inline(double x_t, double x_Delta, double x_T, int fused) {
    double fixed[1], out[1];
    k_pooled_hazard_fixed(x_Delta, x_T, fixed, fused);
    k_pooled_hazard_each(x_t, x_Delta, x_T, fixed, out, fused);
    return out[0];
}
RS_LOCAL double pooled_hazard_at(double x_t, double x_Delta, double x_T) {
    return pooled_hazard_inline(x_t, x_Delta, x_T, RS_FUSED);
}

/* identical_bound: 8 operations */
#define K_identical_bound
RS_INLINE void k_identical_bound_fixed(double x_Delta, double x_T, double x_n, double *fixed, int fused) {
    const double v1 = -(x_Delta / x_T);
    fixed[0] = v1;
}
RS_INLINE void k_identical_bound_each(double x_t, double x_Delta, double x_T, double x_n, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v2 = x_t * v1;
    const double v3 = rs_expm1(v2, fused);
    const double v5 = rs_exp(v2, fused);
    const double v7 = rs_pow_near_one(-v3, -v5, x_n, fused);
    out[0] = v7;
}
RS_INLINE double identical_bound_inline(double x_t, double x_Delta, double x_T, double x_n, int fused) {
    double fixed[1], out[1];
    k_identical_bound_fixed(x_Delta, x_T, x_n, fixed, fused);
    k_identical_bound_each(x_t, x_Delta, x_T, x_n, fixed, out, fused);
    return out[0];
}
RS_LOCAL double identical_bound_at(double x_t, double x_Delta, double x_T, double x_n) {
    return identical_bound_inline(x_t, x_Delta, x_T, x_n, RS_FUSED);
}

/* missions_needed: 18 operations */
#define K_missions_needed
RS_INLINE void k_missions_needed_fixed(double x_n, double *fixed, int fused) {
    const double v0 = 1.0 / x_n;
    fixed[0] = v0;
}
RS_INLINE void k_missions_needed_each(double x_Q, double x_n, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = rs_log(x_Q, fused);
    const double v2 = v0 * v1;
    const double v3 = rs_exp(v2, fused);
    const double v5 = rs_log1p(-v3, fused);
    const double v7 = rs_expm1(v2, fused);
    const double v9 = rs_log(-v7, fused);
    const double v11 = (v2 < (-1.0)) ? ((-1.0) / v5) : ((-1.0) / v9);
    const double v12 = ((x_n != x_n) | (x_Q != x_Q)) ? NAN : v11;
    out[0] = v0 * v12;
}
RS_INLINE double missions_needed_inline(double x_Q, double x_n, int fused) {
    double fixed[1], out[1];
    k_missions_needed_fixed(x_n, fixed, fused);
    k_missions_needed_each(x_Q, x_n, fixed, out, fused);
    return out[0];
}
RS_LOCAL double missions_needed_at(double x_Q, double x_n) {
    return missions_needed_inline(x_Q, x_n, RS_FUSED);
}

RS_INLINE void k_poisson_limit_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_D = in0[i];
        const double x_gamma = in1[i];
        k_poisson_limit_each(x_D, x_gamma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_poisson_limit_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_poisson_limit_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
};
static const char k_poisson_limit_varying[] = {1, 0};
static const rs_kernel k_poisson_limit_kernel = {
    2, 1,
    {k_poisson_limit_general, 1, 1625},
    {NULL, 1, 0},
    k_poisson_limit_varying, k_poisson_limit_limits};

RS_INLINE void k_unit_spending_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_beta = in0[i];
        const double x_ratio = in1[i];
        k_unit_spending_each(x_beta, x_ratio, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_unit_spending_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_unit_spending_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_unit_spending_varying[] = {1, 0};
static const rs_kernel k_unit_spending_kernel = {
    2, 2,
    {k_unit_spending_general, 1, 104},
    {NULL, 1, 0},
    k_unit_spending_varying, k_unit_spending_limits};

RS_INLINE void k_unit_unreliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_beta = in0[i];
        const double x_ratio = in1[i];
        k_unit_unreliability_each(x_beta, x_ratio, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_unit_unreliability_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_unit_unreliability_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_unit_unreliability_varying[] = {1, 0};
static const rs_kernel k_unit_unreliability_kernel = {
    2, 1,
    {k_unit_unreliability_general, 1, 38},
    {NULL, 1, 0},
    k_unit_unreliability_varying, k_unit_unreliability_limits};

RS_INLINE void k_newton_step_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_beta = in0[i];
        const double x_spent = in1[i];
        const double x_slope = in2[i];
        const double x_Delta = in3[i];
        k_newton_step_fixed(x_spent, x_slope, x_Delta, fixed, fused);
        k_newton_step_each(x_beta, x_spent, x_slope, x_Delta, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_newton_step_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_newton_step_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_newton_step_varying[] = {1, 0, 0, 0};
static const rs_kernel k_newton_step_kernel = {
    4, 1,
    {k_newton_step_general, 1, 79},
    {NULL, 1, 0},
    k_newton_step_varying, k_newton_step_limits};

RS_INLINE void k_pooled_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_Delta = in1[i];
        const double x_T = in2[i];
        k_pooled_hazard_fixed(x_Delta, x_T, fixed, fused);
        k_pooled_hazard_each(x_t, x_Delta, x_T, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_pooled_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_pooled_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_pooled_hazard_varying[] = {1, 0, 0};
static const rs_kernel k_pooled_hazard_kernel = {
    3, 1,
    {k_pooled_hazard_general, 1, 45},
    {NULL, 1, 0},
    k_pooled_hazard_varying, k_pooled_hazard_limits};

RS_INLINE void k_identical_bound_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_Delta = in1[i];
        const double x_T = in2[i];
        const double x_n = in3[i];
        k_identical_bound_fixed(x_Delta, x_T, x_n, fixed, fused);
        k_identical_bound_each(x_t, x_Delta, x_T, x_n, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_identical_bound_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_identical_bound_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_identical_bound_varying[] = {1, 0, 0, 0};
static const rs_kernel k_identical_bound_kernel = {
    4, 1,
    {k_identical_bound_general, 1, 226},
    {NULL, 1, 0},
    k_identical_bound_varying, k_identical_bound_limits};

RS_INLINE void k_missions_needed_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_Q = in0[i];
        const double x_n = in1[i];
        k_missions_needed_fixed(x_n, fixed, fused);
        k_missions_needed_each(x_Q, x_n, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_missions_needed_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_missions_needed_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_missions_needed_varying[] = {1, 0};
static const rs_kernel k_missions_needed_kernel = {
    2, 1,
    {k_missions_needed_general, 1, 240},
    {NULL, 1, 0},
    k_missions_needed_varying, k_missions_needed_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_poisson_limit_kernel
    const rs_kernel k_unit_spending_kernel
    const rs_kernel k_unit_unreliability_kernel
    const rs_kernel k_newton_step_kernel
    const rs_kernel k_pooled_hazard_kernel
    const rs_kernel k_identical_bound_kernel
    const rs_kernel k_missions_needed_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_gammaincinv

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double poisson_limit_at(double x_D, double x_gamma)
    void unit_spending_at(double x_beta, double x_ratio, double *out0, double *out1)
    double unit_unreliability_at(double x_beta, double x_ratio)
    double newton_step_at(double x_beta, double x_spent, double x_slope, double x_Delta)
    double pooled_hazard_at(double x_t, double x_Delta, double x_T)
    double identical_bound_at(double x_t, double x_Delta, double x_T, double x_n)
    double missions_needed_at(double x_Q, double x_n)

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
rs_borrow(&rs_scipy_gammaincinv, _special.gammaincinv)

from types import SimpleNamespace as _Namespace

_names["poisson_limit"] = rs_ufunc(
    &k_poisson_limit_kernel,
    b"poisson_limit",
    b'The upper confidence limit of a Poisson mean, after D events.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 10000.\n'
    b'gamma : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'poisson_limit : float or ndarray',
    __name__,
)
_checked["poisson_limit"] = rs_checked(&k_poisson_limit_kernel, _names["poisson_limit"], (
    'D must be a whole number of at least 0',
    'gamma must be a probability in [0, 1]',
))

_names["unit_spending"] = rs_ufunc(
    &k_unit_spending_kernel,
    b"unit_spending",
    b"A unit's term in the equation for \xce\xb2, and its derivative by ln \xce\xb2. The ratio is t / T.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1e+30.\n'
    b'ratio : array_like\n'
    b'    Accuracy is checked over: 1e-300 to 1e+30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'spent : float or ndarray\n'
    b'slope : float or ndarray',
    __name__,
)
_checked["unit_spending"] = rs_checked(&k_unit_spending_kernel, _names["unit_spending"], (
    'beta must be positive and finite',
    'ratio must be non-negative and finite',
))

_names["unit_unreliability"] = rs_ufunc(
    &k_unit_unreliability_kernel,
    b"unit_unreliability",
    b"A unit's factor in the bound. The ratio is t / T.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1e+30.\n'
    b'ratio : array_like\n'
    b'    Accuracy is checked over: 1e-300 to 1e+30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unit_unreliability : float or ndarray',
    __name__,
)
_checked["unit_unreliability"] = rs_checked(&k_unit_unreliability_kernel, _names["unit_unreliability"], (
    'beta must be positive and finite',
    'ratio must be non-negative and finite',
))

_names["newton_step"] = rs_ufunc(
    &k_newton_step_kernel,
    b"newton_step",
    b'The next \xce\xb2, from the sum of the terms and its derivative by ln \xce\xb2.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1e+30.\n'
    b'spent : array_like\n'
    b'    Accuracy is checked over: 0.1 to 30.\n'
    b'slope : array_like\n'
    b'    Accuracy is checked over: 0.1 to 30.\n'
    b'Delta : array_like\n'
    b'    Accuracy is checked over: 0.1 to 30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'newton_step : float or ndarray',
    __name__,
)
_checked["newton_step"] = rs_checked(&k_newton_step_kernel, _names["newton_step"], (
    'beta must be positive and finite',
    'spent must be a number',
    'slope must be a number',
    'Delta must be a number',
))

_names["pooled_hazard"] = rs_ufunc(
    &k_pooled_hazard_kernel,
    b"pooled_hazard",
    b'The greatest cumulative hazard at t of identical units, tested for the time T in all.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'Delta : array_like\n'
    b'    Accuracy is checked over: 0.01 to 10000.\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'pooled_hazard : float or ndarray',
    __name__,
)
_checked["pooled_hazard"] = rs_checked(&k_pooled_hazard_kernel, _names["pooled_hazard"], (
    't must be a non-negative time',
    'Delta must be positive and finite',
    'T must be positive and finite',
))

_names["identical_bound"] = rs_ufunc(
    &k_identical_bound_kernel,
    b"identical_bound",
    b'The bound for n identical units in parallel, tested for the time T in all.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'Delta : array_like\n'
    b'    Accuracy is checked over: 0.01 to 10000.\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 50.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'identical_bound : float or ndarray',
    __name__,
)
_checked["identical_bound"] = rs_checked(&k_identical_bound_kernel, _names["identical_bound"], (
    't must be a non-negative time',
    'Delta must be positive and finite',
    'T must be positive and finite',
    'n must be a whole number of at least 0',
))

_names["missions_needed"] = rs_ufunc(
    &k_missions_needed_kernel,
    b"missions_needed",
    b'The test time of each of n parallel units that shows Q, in mission times and for \xce\x94 = 1.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'Q : array_like\n'
    b'    Accuracy is checked over: 1e-250 to 0.999.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'missions_needed : float or ndarray',
    __name__,
)
_checked["missions_needed"] = rs_checked(&k_missions_needed_kernel, _names["missions_needed"], (
    'Q must be a probability in [0, 1]',
    'n must be a whole number of at least 0',
))

checked = _Namespace(**_checked)


include "confidence/multiplier.pxi"
