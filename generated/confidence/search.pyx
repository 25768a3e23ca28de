# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/confidence/search.py; do not edit.
#   binomial_tail: 7 operations
#   term_ratio: 3 operations
#   tail_fall: 2 operations
#   tail_inflection: 3 operations
#   rank_estimate: 5 operations
#   unit_chances: 4 operations
#   unit_hazard: 9 operations
#   log_complement: 10 operations
#   log_complement_fall: 4 operations

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_betaincc;
static rs_special rs_scipy_betainc;

/* binomial_tail: 7 operations */
RS_INLINE void k_binomial_tail_fixed(double x_D, double x_p, double x_q, double *fixed, int fused) {
    const double v0 = x_D + 1.0;
    fixed[0] = v0;
}
RS_INLINE void k_binomial_tail_each(double x_successes, double x_D, double x_p, double x_q, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = !(x_q != x_q) && (x_q < 0.5) ? rs_call_special(&rs_scipy_betaincc, 3, v0, x_successes, x_q) : 0.0;
    const double v2 = !(x_q != x_q) && !(x_q < 0.5) ? rs_call_special(&rs_scipy_betainc, 3, x_successes, v0, x_p) : 0.0;
    const double v3 = (x_q < 0.5) ? v1 : v2;
    const double v4 = (x_q != x_q) ? NAN : v3;
    out[0] = v4;
}
RS_INLINE double binomial_tail_inline(double x_successes, double x_D, double x_p, double x_q, int fused) {
    double fixed[1], out[1];
    k_binomial_tail_fixed(x_D, x_p, x_q, fixed, fused);
    k_binomial_tail_each(x_successes, x_D, x_p, x_q, fixed, out, fused);
    return out[0];
}
RS_LOCAL double binomial_tail_at(double x_successes, double x_D, double x_p, double x_q) {
    return binomial_tail_inline(x_successes, x_D, x_p, x_q, RS_FUSED);
}

/* term_ratio: 3 operations */
RS_INLINE void k_term_ratio_fixed(double x_D, double x_odds, double *fixed, int fused) {
    const double v1 = x_odds / (x_D + 1.0);
    fixed[0] = v1;
}
RS_INLINE void k_term_ratio_each(double x_successes, double x_D, double x_odds, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    out[0] = x_successes * v1;
}
RS_INLINE double term_ratio_inline(double x_successes, double x_D, double x_odds, int fused) {
    double fixed[1], out[1];
    k_term_ratio_fixed(x_D, x_odds, fixed, fused);
    k_term_ratio_each(x_successes, x_D, x_odds, fixed, out, fused);
    return out[0];
}
RS_LOCAL double term_ratio_at(double x_successes, double x_D, double x_odds) {
    return term_ratio_inline(x_successes, x_D, x_odds, RS_FUSED);
}

/* tail_fall: 2 operations */
RS_INLINE void k_tail_fall_fixed(double x_p, double x_mass, double *fixed, int fused) {
    const double v0 = x_mass / x_p;
    fixed[0] = v0;
}
RS_INLINE void k_tail_fall_each(double x_successes, double x_p, double x_mass, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    out[0] = x_successes * v0;
}
RS_INLINE double tail_fall_inline(double x_successes, double x_p, double x_mass, int fused) {
    double fixed[1], out[1];
    k_tail_fall_fixed(x_p, x_mass, fixed, fused);
    k_tail_fall_each(x_successes, x_p, x_mass, fixed, out, fused);
    return out[0];
}
RS_LOCAL double tail_fall_at(double x_successes, double x_p, double x_mass) {
    return tail_fall_inline(x_successes, x_p, x_mass, RS_FUSED);
}

/* tail_inflection: 3 operations */
RS_INLINE void k_tail_inflection_fixed(double x_D, double *fixed, int fused) {
    const double v0 = x_D - 1.0;
    fixed[0] = v0;
}
RS_INLINE void k_tail_inflection_each(double x_successes, double x_D, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    out[0] = x_D / (x_successes + v0);
}
RS_INLINE double tail_inflection_inline(double x_successes, double x_D, int fused) {
    double fixed[1], out[1];
    k_tail_inflection_fixed(x_D, fixed, fused);
    k_tail_inflection_each(x_successes, x_D, fixed, out, fused);
    return out[0];
}
RS_LOCAL double tail_inflection_at(double x_successes, double x_D) {
    return tail_inflection_inline(x_successes, x_D, RS_FUSED);
}

/* rank_estimate: 5 operations */
RS_INLINE void k_rank_estimate_fixed(double x_D, double *fixed, int fused) {
    const double v0 = x_D + 2.0;
    fixed[0] = v0;
}
RS_INLINE void k_rank_estimate_each(double x_successes, double x_D, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v2 = 1.0 / (x_successes + v0);
    out[0] = x_successes * v2;
    out[1] = v0 * v2;
}
RS_INLINE void rank_estimate_inline(double x_successes, double x_D, double *out0, double *out1, int fused) {
    double fixed[1], out[2];
    k_rank_estimate_fixed(x_D, fixed, fused);
    k_rank_estimate_each(x_successes, x_D, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void rank_estimate_at(double x_successes, double x_D, double *out0, double *out1) {
    rank_estimate_inline(x_successes, x_D, out0, out1, RS_FUSED);
}

/* unit_chances: 4 operations */
RS_INLINE void k_unit_chances_each(double x_x, const double *fixed, double *out, int fused) {
    const double v0 = -x_x;
    const double v1 = rs_exp(v0, fused);
    const double v2 = rs_expm1(v0, fused);
    out[0] = v1;
    out[1] = -v2;
}
RS_INLINE void unit_chances_inline(double x_x, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_unit_chances_each(x_x, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void unit_chances_at(double x_x, double *out0, double *out1) {
    unit_chances_inline(x_x, out0, out1, RS_FUSED);
}

/* unit_hazard: 9 operations */
RS_INLINE void k_unit_hazard_fixed(double x_q, double *fixed, int fused) {
    const double v1 = rs_log1p(-x_q, fused);
    const double v2 = -v1;
    fixed[0] = v2;
}
RS_INLINE void k_unit_hazard_each(double x_p, double x_q, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v3 = rs_log(x_p, fused);
    const double v5 = (x_q < 0.5) ? v2 : (-v3);
    const double v6 = (x_q != x_q) ? NAN : v5;
    out[0] = v6;
}
RS_INLINE double unit_hazard_inline(double x_p, double x_q, int fused) {
    double fixed[1], out[1];
    k_unit_hazard_fixed(x_q, fixed, fused);
    k_unit_hazard_each(x_p, x_q, fixed, out, fused);
    return out[0];
}
RS_LOCAL double unit_hazard_at(double x_p, double x_q) {
    return unit_hazard_inline(x_p, x_q, RS_FUSED);
}

/* log_complement: 10 operations */
RS_INLINE void k_log_complement_each(double x_y, const double *fixed, double *out, int fused) {
    const double v0 = rs_exp(x_y, fused);
    const double v2 = rs_log1p(-v0, fused);
    const double v3 = rs_expm1(x_y, fused);
    const double v5 = rs_log(-v3, fused);
    const double v6 = (x_y < (-1.0)) ? v2 : v5;
    const double v7 = (x_y != x_y) ? NAN : v6;
    out[0] = v7;
}
RS_INLINE double log_complement_inline(double x_y, int fused) {
    double fixed[1] = {0}, out[1];
    k_log_complement_each(x_y, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_complement_at(double x_y) {
    return log_complement_inline(x_y, RS_FUSED);
}

/* log_complement_fall: 4 operations */
RS_INLINE void k_log_complement_fall_each(double x_y, const double *fixed, double *out, int fused) {
    const double v0 = rs_exp(x_y, fused);
    const double v2 = rs_expm1(x_y, fused);
    out[0] = (-v0) / v2;
}
RS_INLINE double log_complement_fall_inline(double x_y, int fused) {
    double fixed[1] = {0}, out[1];
    k_log_complement_fall_each(x_y, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_complement_fall_at(double x_y) {
    return log_complement_fall_inline(x_y, RS_FUSED);
}

RS_INLINE void k_binomial_tail_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_successes = in0[i];
        const double x_D = in1[i];
        const double x_p = in2[i];
        const double x_q = in3[i];
        k_binomial_tail_fixed(x_D, x_p, x_q, fixed, fused);
        k_binomial_tail_each(x_successes, x_D, x_p, x_q, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_binomial_tail_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_binomial_tail_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_binomial_tail_varying[] = {1, 0, 0, 0};
static const rs_kernel k_binomial_tail_kernel = {
    4, 1,
    {k_binomial_tail_general, 1, 3245},
    {NULL, 1, 0},
    k_binomial_tail_varying, k_binomial_tail_limits};

RS_INLINE void k_term_ratio_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_successes = in0[i];
        const double x_D = in1[i];
        const double x_odds = in2[i];
        k_term_ratio_fixed(x_D, x_odds, fixed, fused);
        k_term_ratio_each(x_successes, x_D, x_odds, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_term_ratio_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_term_ratio_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_term_ratio_varying[] = {1, 0, 0};
static const rs_kernel k_term_ratio_kernel = {
    3, 1,
    {k_term_ratio_general, 1, 46},
    {NULL, 1, 0},
    k_term_ratio_varying, k_term_ratio_limits};

RS_INLINE void k_tail_fall_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_successes = in0[i];
        const double x_p = in1[i];
        const double x_mass = in2[i];
        k_tail_fall_fixed(x_p, x_mass, fixed, fused);
        k_tail_fall_each(x_successes, x_p, x_mass, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_tail_fall_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_tail_fall_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_tail_fall_varying[] = {1, 0, 0};
static const rs_kernel k_tail_fall_kernel = {
    3, 1,
    {k_tail_fall_general, 1, 45},
    {NULL, 1, 0},
    k_tail_fall_varying, k_tail_fall_limits};

RS_INLINE void k_tail_inflection_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_successes = in0[i];
        const double x_D = in1[i];
        k_tail_inflection_fixed(x_D, fixed, fused);
        k_tail_inflection_each(x_successes, x_D, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_tail_inflection_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_tail_inflection_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
};
static const char k_tail_inflection_varying[] = {1, 0};
static const rs_kernel k_tail_inflection_kernel = {
    2, 1,
    {k_tail_inflection_general, 1, 38},
    {NULL, 1, 0},
    k_tail_inflection_varying, k_tail_inflection_limits};

RS_INLINE void k_rank_estimate_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[1], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_successes = in0[i];
        const double x_D = in1[i];
        k_rank_estimate_fixed(x_D, fixed, fused);
        k_rank_estimate_each(x_successes, x_D, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_rank_estimate_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_rank_estimate_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
};
static const char k_rank_estimate_varying[] = {1, 0};
static const rs_kernel k_rank_estimate_kernel = {
    2, 2,
    {k_rank_estimate_general, 1, 48},
    {NULL, 1, 0},
    k_rank_estimate_varying, k_rank_estimate_limits};

RS_INLINE void k_unit_chances_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double *RS_RESTRICT out1 = operands[2];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        k_unit_chances_each(x_x, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_unit_chances_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_unit_chances_limits[] = {
    {0.0, INFINITY, 0},
};
static const char k_unit_chances_varying[] = {1};
static const rs_kernel k_unit_chances_kernel = {
    1, 2,
    {k_unit_chances_general, 1, 76},
    {NULL, 1, 0},
    k_unit_chances_varying, k_unit_chances_limits};

RS_INLINE void k_unit_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_p = in0[i];
        const double x_q = in1[i];
        k_unit_hazard_fixed(x_q, fixed, fused);
        k_unit_hazard_each(x_p, x_q, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_unit_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_unit_hazard_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_unit_hazard_varying[] = {1, 0};
static const rs_kernel k_unit_hazard_kernel = {
    2, 1,
    {k_unit_hazard_general, 1, 111},
    {NULL, 1, 0},
    k_unit_hazard_varying, k_unit_hazard_limits};

RS_INLINE void k_log_complement_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_y = in0[i];
        k_log_complement_each(x_y, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_complement_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_complement_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const char k_log_complement_varying[] = {1};
static const rs_kernel k_log_complement_kernel = {
    1, 1,
    {k_log_complement_general, 1, 152},
    {NULL, 1, 0},
    k_log_complement_varying, k_log_complement_limits};

RS_INLINE void k_log_complement_fall_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_y = in0[i];
        k_log_complement_fall_each(x_y, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_complement_fall_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_complement_fall_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const char k_log_complement_fall_varying[] = {1};
static const rs_kernel k_log_complement_fall_kernel = {
    1, 1,
    {k_log_complement_fall_general, 1, 79},
    {NULL, 1, 0},
    k_log_complement_fall_varying, k_log_complement_fall_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_binomial_tail_kernel
    const rs_kernel k_term_ratio_kernel
    const rs_kernel k_tail_fall_kernel
    const rs_kernel k_tail_inflection_kernel
    const rs_kernel k_rank_estimate_kernel
    const rs_kernel k_unit_chances_kernel
    const rs_kernel k_unit_hazard_kernel
    const rs_kernel k_log_complement_kernel
    const rs_kernel k_log_complement_fall_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_betaincc
    rs_special rs_scipy_betainc

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double binomial_tail_at(double x_successes, double x_D, double x_p, double x_q)
    double term_ratio_at(double x_successes, double x_D, double x_odds)
    double tail_fall_at(double x_successes, double x_p, double x_mass)
    double tail_inflection_at(double x_successes, double x_D)
    void rank_estimate_at(double x_successes, double x_D, double *out0, double *out1)
    void unit_chances_at(double x_x, double *out0, double *out1)
    double unit_hazard_at(double x_p, double x_q)
    double log_complement_at(double x_y)
    double log_complement_fall_at(double x_y)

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
rs_borrow(&rs_scipy_betaincc, _special.betaincc)
rs_borrow(&rs_scipy_betainc, _special.betainc)

from types import SimpleNamespace as _Namespace

_names["binomial_tail"] = rs_ufunc(
    &k_binomial_tail_kernel,
    b"binomial_tail",
    b'P(at most D failures in D + successes trials), from the smaller of p and q.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'binomial_tail : float or ndarray',
    __name__,
)
_checked["binomial_tail"] = rs_checked(&k_binomial_tail_kernel, _names["binomial_tail"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
    'p must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
))

_names["term_ratio"] = rs_ufunc(
    &k_term_ratio_kernel,
    b"term_ratio",
    b'The probability of one more failure over that of D failures. The odds are q / p.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'odds : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'term_ratio : float or ndarray',
    __name__,
)
_checked["term_ratio"] = rs_checked(&k_term_ratio_kernel, _names["term_ratio"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
    'odds must be non-negative and finite',
))

_names["tail_fall"] = rs_ufunc(
    &k_tail_fall_kernel,
    b"tail_fall",
    b'Minus the derivative of the tail by q, from the probability of exactly D failures.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 1.\n'
    b'mass : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'tail_fall : float or ndarray',
    __name__,
)
_checked["tail_fall"] = rs_checked(&k_tail_fall_kernel, _names["tail_fall"], (
    'successes must be a whole number of at least 0',
    'p must be a probability in [0, 1]',
    'mass must be a probability in [0, 1]',
))

_names["tail_inflection"] = rs_ufunc(
    &k_tail_inflection_kernel,
    b"tail_inflection",
    b'The q at which the tail turns from concave to convex.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'tail_inflection : float or ndarray',
    __name__,
)
_checked["tail_inflection"] = rs_checked(&k_tail_inflection_kernel, _names["tail_inflection"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
))

_names["rank_estimate"] = rs_ufunc(
    &k_rank_estimate_kernel,
    b"rank_estimate",
    b'The reliability and unreliability with which a unit enters the rank of an outcome.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'p : float or ndarray\n'
    b'q : float or ndarray',
    __name__,
)
_checked["rank_estimate"] = rs_checked(&k_rank_estimate_kernel, _names["rank_estimate"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
))

_names["unit_chances"] = rs_ufunc(
    &k_unit_chances_kernel,
    b"unit_chances",
    b'The reliability and unreliability at a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: 0 to 600.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'p : float or ndarray\n'
    b'q : float or ndarray',
    __name__,
)
_checked["unit_chances"] = rs_checked(&k_unit_chances_kernel, _names["unit_chances"], (
    'x must be a non-negative time',
))

_names["unit_hazard"] = rs_ufunc(
    &k_unit_hazard_kernel,
    b"unit_hazard",
    b'The cumulative hazard, from the smaller of p and q.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 1e-280 to 1.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unit_hazard : float or ndarray',
    __name__,
)
_checked["unit_hazard"] = rs_checked(&k_unit_hazard_kernel, _names["unit_hazard"], (
    'p must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
))

_names["log_complement"] = rs_ufunc(
    &k_log_complement_kernel,
    b"log_complement",
    b"The logarithm of a probability's complement, from its own.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'y : array_like\n'
    b'    Accuracy is checked over: -600 to -1e-200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_complement : float or ndarray',
    __name__,
)
_checked["log_complement"] = rs_checked(&k_log_complement_kernel, _names["log_complement"], (
    'y must be a number',
))

_names["log_complement_fall"] = rs_ufunc(
    &k_log_complement_fall_kernel,
    b"log_complement_fall",
    b'Minus the derivative of `log_complement`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'y : array_like\n'
    b'    Accuracy is checked over: -600 to -1e-200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_complement_fall : float or ndarray',
    __name__,
)
_checked["log_complement_fall"] = rs_checked(&k_log_complement_fall_kernel, _names["log_complement_fall"], (
    'y must be a number',
))

checked = _Namespace(**_checked)


# What tests say about the units: the binomial tail, and lines that bound it over an interval.

from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Realloc
from libc.math cimport INFINITY, fabs, log, sqrt

import numpy

cdef enum:
    MOST_TYPES = 12
    # Up to this many failures, adding the terms is quicker than the incomplete beta function.
    SHORT_SUM = 200

ctypedef struct Chance:
    # Both are kept, so that neither is formed as one minus the other.
    double p
    double q

ctypedef struct Line:
    # A bound that is linear in q: its ends, and its error at the ends and in the middle.
    double low
    double high
    double error[3]

ctypedef struct Interval:
    Chance low
    Chance high
    int depth
    Interval *halves[2]
    # Row j: the law of the number of failed positions when j of them are at the high end.
    double *laws
    Line *lines


cdef inline double lesser(double a, double b) noexcept nogil:
    return a if a < b else b


cdef inline double greater(double a, double b) noexcept nogil:
    return a if a > b else b


cdef void *allocate(size_t count, size_t size) except NULL:
    cdef void *memory = PyMem_Calloc(count + 1, size)
    if memory == NULL:
        raise MemoryError
    return memory


cdef inline double hazard_of(Chance at) noexcept nogil:
    return unit_hazard_at(at.p, at.q) if at.p > 0 else INFINITY


cdef inline Chance chance_of(double hazard) noexcept nogil:
    cdef Chance at
    unit_chances_at(hazard, &at.p, &at.q)
    return at


cdef inline Chance between(Chance low, Chance high, double share) noexcept nogil:
    return Chance((1 - share) * low.p + share * high.p, (1 - share) * low.q + share * high.q)


cdef inline double width_of(Interval *span) noexcept nogil:
    return span.high.q - span.low.q if span.high.q < 0.5 else span.low.p - span.high.p


cdef inline double error_at(Line *line, double share) noexcept nogil:
    if share < 0.5:
        return line.error[0] + 2 * share * (line.error[1] - line.error[0])
    return line.error[2] + 2 * (1 - share) * (line.error[1] - line.error[2])


cdef void add_positions(double *law, int present, int added, Chance at) noexcept nogil:
    """Extend the law of the number failed among `present` positions by `added` more."""
    cdef int count, k
    for count in range(present, present + added):
        law[count + 1] = law[count] * at.q
        for k in range(count, 0, -1):
            law[k] = law[k] * at.p + law[k - 1] * at.q
        law[0] *= at.p


cdef double tail(double n, double k, Chance at, double *mass) noexcept nogil:
    """P(at most k of n trials fail), for k below n; `mass` is P(exactly k do)."""
    cdef double exponent = n * hazard_of(at), total, odds
    cdef int j
    if at.p <= 0:
        mass[0] = total = 0
    elif k <= SHORT_SUM and exponent < 600:
        mass[0] = total = chance_of(exponent).p
        odds = at.q / at.p
        for j in range(<int> k):
            mass[0] *= term_ratio_at(n - j, j, odds)
            total += mass[0]
    else:
        mass[0] = total = binomial_tail_at(n - k, k, at.p, at.q)
        if k > 0:
            mass[0] = greater(0, total - binomial_tail_at(n - k + 1, k - 1, at.p, at.q))
    return lesser(total, 1)


cdef inline double work_to_count(double steps) noexcept nogil:
    """The work of moving a tail on by so many failures."""
    return 20 + 5 * steps if steps <= SHORT_SUM else 2e4


cdef double cost(double n, double k, Chance at, double *rise) noexcept nogil:
    """Minus the logarithm of the tail, and its derivative in q. Without failures n may be real."""
    cdef double value, mass
    if k == 0:
        rise[0] = tail_fall_at(n, at.p, 1) if at.p > 0 else INFINITY
        return n * hazard_of(at)
    value = tail(n, k, at, &mass)
    if value <= 0:
        return INFINITY
    rise[0] = tail_fall_at(n - k, at.p, mass / value)
    return -log(value)


cdef double hazard_bought(double n, double k, double budget, double x, double *rise) noexcept nogil:
    """The greatest hazard that costs at most `budget`, and its derivative in the budget.

    The hazard is concave in the cost, so every Newton step lands on the safe side. The steps start
    from `x`, if that is positive.
    """
    cdef double low = 0, high = INFINITY, safe = INFINITY, spent, slope
    cdef Chance at
    cdef int attempt
    rise[0] = INFINITY if k > 0 else 1 / n
    if k == 0 or budget <= 0:
        return budget / n
    if not 0 < x < INFINITY:
        rank_estimate_at(n - k, k, &at.p, &at.q)
        x = hazard_of(at)
    for attempt in range(200):
        at = chance_of(x)
        spent = cost(n, k, at, &slope)
        if spent < budget:
            low = x
        else:
            high = x
        if slope * at.p > 0 and spent < INFINITY:
            rise[0] = 1 / (slope * at.p)
            safe = x + (budget - spent) * rise[0]
            if fabs(safe - x) < 1e-10 * x or fabs(budget - spent) < 2e-15:
                break
            x = lesser(safe, 2 * x)
        if not low < x < high:
            x = (low + high) / 2 if high < INFINITY else 2 * low
    return greater(safe, 0)


def hazards_bought(double trials, double failures, budgets):
    """The greatest hazard of one unit for each budget, and its derivative in the budget."""
    hazards, rises = numpy.empty_like(budgets), numpy.empty_like(budgets)
    cdef const double *budget = doubles(budgets)
    cdef double *hazard = <double *> doubles(hazards)
    cdef double *rise = <double *> doubles(rises)
    cdef double last = 0
    cdef Py_ssize_t i
    for i in range(length(budgets)):
        last = hazard[i] = hazard_bought(trials, failures, budget[i], last, rise + i)
    return hazards, rises


cdef void release(Interval *span) noexcept:
    if span != NULL:
        release(span.halves[0])
        release(span.halves[1])
        PyMem_Free(span)


cdef class Evidence:
    """A confidence set: the points whose slack, which falls in every q, is not negative."""

    cdef int types
    cdef Py_ssize_t corners
    cdef int positions[MOST_TYPES]
    cdef int line_count[MOST_TYPES]
    cdef double trials[MOST_TYPES]
    cdef double failures[MOST_TYPES]
    cdef Interval *whole[MOST_TYPES]
    cdef double work_per_box
    # The work of one unit's tails at one point; that not yet charged; the intervals' memory.
    cdef double tail_work[MOST_TYPES]
    cdef double uncharged, held

    cdef int describe(self, trials, failures, positions) except -1:
        cdef int i
        if not 0 < len(trials) == len(failures) == len(positions) <= MOST_TYPES:
            raise ValueError(f"a search takes from 1 to {MOST_TYPES} types of unit")
        self.types = len(trials)
        self.corners = 1
        for i in range(self.types):
            self.trials[i], self.failures[i] = trials[i], failures[i]
            self.positions[i] = positions[i]
            self.corners *= self.positions[i] + 1
            if self.positions[i] < 1 or self.corners > 1 << 20:
                raise ValueError("a search takes from 2 to 2^20 corners")
        self.work_per_box = 200 + self.corners * (10 + sum(positions) + self.types)
        return 0

    def __dealloc__(self):
        cdef int i
        for i in range(self.types):
            release(self.whole[i])

    cdef Interval *interval(self, int unit, Chance low, Chance high, int depth) except NULL:
        cdef int j, r = self.positions[unit]
        cdef size_t size = sizeof(Interval) + self.line_count[unit] * sizeof(Line)
        size += (r + 1) * (r + 1) * sizeof(double)
        cdef Interval *span = <Interval *> allocate(size, 1)
        self.held += size
        self.uncharged += 4 * self.tail_work[unit]
        span.low, span.high, span.depth = low, high, depth
        span.lines = <Line *> (span + 1)
        span.laws = <double *> (span.lines + self.line_count[unit])
        for j in range(r + 1):
            span.laws[j * (r + 1)] = 1
            add_positions(span.laws + j * (r + 1), 0, r - j, low)
            add_positions(span.laws + j * (r + 1), r - j, j, high)
        self.draw_lines(unit, span)
        return span

    cdef Interval *half(self, int unit, Interval *span, int side) except NULL:
        """One half of an interval. Boxes share intervals, so each is worked out only once."""
        cdef Chance cut
        if span.halves[side] == NULL:
            cut = between(span.low, span.high, 0.5)
            if 0 < 64 * span.high.p < span.low.p:
                cut.p = sqrt(span.low.p) * sqrt(span.high.p)
                cut.q = 1 - cut.p
            span.halves[side] = self.interval(
                unit, cut if side else span.low, span.high if side else cut, span.depth + 1
            )
        return span.halves[side]

    cdef Interval *start(self, int unit, double reach) except NULL:
        """An interval that holds every point whose slack is at least minus `reach`."""
        return self.whole[unit]

    cdef void draw_lines(self, int unit, Interval *span) noexcept:
        pass

    cdef void bound_slack(self, Interval **box, double *slack) noexcept:
        """The corner values of a multilinear function that is at least the slack in the box."""

    cdef void blame(self, Interval **box, double *shares, double *excess) noexcept:
        """How much each unit's lines overstate the slack at one point of the box."""

    cdef double slack_at(self, Chance *point) noexcept:
        """The true slack, or a function of it with the same sign that is closer to linear."""
        return 0


cdef class Budget(Evidence):
    """The points at which the units' costs add up to at most a budget."""

    cdef double budget

    def __init__(self, trials, failures, positions, double budget):
        cdef double rise, top
        cdef int i
        self.describe(trials, failures, positions)
        self.budget = budget
        for i in range(self.types):
            self.line_count[i], self.tail_work[i] = 1, work_to_count(self.failures[i])
            top = hazard_bought(self.trials[i], self.failures[i], budget, 0, &rise)
            self.whole[i] = self.interval(i, Chance(1, 0), chance_of(top), 0)

    cdef Interval *start(self, int unit, double reach) except NULL:
        cdef Interval *span = self.whole[unit]
        cdef Line *line = self.half(unit, span, 0).lines
        while line.high + line.error[2] > self.budget + reach and span.depth < 60:
            span = span.halves[0]
            line = self.half(unit, span, 0).lines
        return span

    cdef void draw_lines(self, int unit, Interval *span) noexcept:
        # The cost is convex, so every tangent lies below it. Many optima have a unit at or near
        # q = 0, so there it touches at that end, or near it if failures make the cost flat there.
        cdef double n = self.trials[unit], k = self.failures[unit], rise, unused
        cdef double share = 0.5 if span.low.q > 0 else 0 if k == 0 else 0.3
        cdef double spent = cost(n, k, between(span.low, span.high, share), &rise)
        cdef Line *line = span.lines
        cdef int j
        rise *= width_of(span)
        if not spent + rise < INFINITY:
            spent, rise = lesser(cost(n, k, span.low, &unused), 1e300), 0
        line.low, line.high = spent - share * rise, spent + (1 - share) * rise
        for j in range(3):
            spent = lesser(cost(n, k, between(span.low, span.high, j / 2.0), &unused), 1e300)
            line.error[j] = spent - line.low - rise * j / 2

    cdef void bound_slack(self, Interval **box, double *slack) noexcept:
        cdef Py_ssize_t size = 1, c
        cdef int i, j
        cdef double spent
        cdef Line *line
        slack[0] = self.budget
        for i in range(self.types - 1, -1, -1):
            line = box[i].lines
            for j in range(self.positions[i], -1, -1):
                spent = line.low + (line.high - line.low) * j / self.positions[i]
                for c in range(size):
                    slack[j * size + c] = slack[c] - spent
            size *= self.positions[i] + 1

    cdef void blame(self, Interval **box, double *shares, double *excess) noexcept:
        cdef int i
        for i in range(self.types):
            excess[i] = error_at(box[i].lines, shares[i])

    cdef double slack_at(self, Chance *point) noexcept:
        cdef double left = self.budget, unused
        cdef int i
        for i in range(self.types):
            left -= cost(self.trials[i], self.failures[i], point[i], &unused)
        return left


# Buehler's confidence set: the points at which an outcome as good as the observed one is likely.

# Ranks this close count as tied, so that rounding never leaves a tied outcome out.
cdef double TIE = 1e-12
# A tail this small is nothing beside any risk that a double can hold as 1 - confidence.
cdef double REMOTE = 1e-40
cdef int MOST_COUNTS = 30000

ctypedef struct Edge:
    # Taken by the counts of failures above the previous edge's, up to the count in this slot.
    int slot
    int child

ctypedef struct Layer:
    int nodes
    int *first_edge
    Edge *edges
    double *counts
    # Scratch: eight rows of tails at the counts; and for each node its corner values, its value
    # and its chance of being reached.
    double *tails
    double *corners
    double *values
    double *reached


class TooManyOutcomes(Exception):
    """The outcomes that rank as well as the observed one are too many to list."""


cdef class Ranking:
    """Lists the outcomes that rank as well as the observed one, as a reduced diagram.

    `layers[i]` maps each node of unit i to its number. A node is a flat tuple of pairs: the last
    count of failures of a run, and the child that the run leads to.

    With a `grain`, counts are rounded to a fixed grid whose steps are at most that share of the
    count. A positive one lists more outcomes than the exact ranking, and a negative one fewer.
    """

    cdef Evidence plan
    cdef list layers
    cdef double *tables
    cdef double *law
    cdef double limit, steps_left, grain

    def __cinit__(self, Evidence plan, double steps, double grain):
        self.plan, self.steps_left, self.grain = plan, steps, grain
        self.layers = [{} for _ in range(plan.types)]
        self.tables = <double *> allocate(2 * plan.corners, sizeof(double))
        self.law = <double *> allocate(plan.corners, sizeof(double))

    def __dealloc__(self):
        PyMem_Free(self.tables)
        PyMem_Free(self.law)

    cdef Py_ssize_t fix(self, int unit, double count, double *table, Py_ssize_t size) noexcept:
        """Write behind `table` what is left of it once the unit's failures are known."""
        cdef int j, r = self.plan.positions[unit]
        cdef Py_ssize_t c, rest = size // (r + 1)
        cdef Chance at
        rank_estimate_at(self.plan.trials[unit] - count, count, &at.p, &at.q)
        self.law[0] = 1
        add_positions(self.law, 0, r, at)
        for c in range(rest):
            table[size + c] = 0
            for j in range(r + 1):
                table[size + c] += self.law[j] * table[j * rest + c]
        return rest

    cdef double rank(self, int unit, double *counts, double *table, Py_ssize_t size) noexcept:
        """The rank when the units from `unit` on have these counts, or else no failures."""
        cdef int i
        cdef Py_ssize_t rest
        for i in range(unit, self.plan.types):
            rest = self.fix(i, counts[i] if counts != NULL else 0, table, size)
            table, size = table + size, rest
        return table[0]

    cdef int child(self, int unit, double count, double *table, Py_ssize_t size) except -2:
        """The node for the later units when this one has `count` failures; -1 if none will do."""
        cdef Py_ssize_t rest = self.fix(unit, count, table, size)
        self.steps_left -= 1
        if self.steps_left < 0:
            raise TooManyOutcomes
        if self.rank(unit + 1, NULL, table + size, rest) > self.limit:
            return -1
        return 0 if unit + 1 == self.plan.types else self.node(unit + 1, table + size, rest)

    cdef int node(self, int unit, double *table, Py_ssize_t size) except -2:
        cdef double n = self.plan.trials[unit]
        cdef list runs = []
        cdef int last = self.child(unit, n, table, size)
        self.divide(unit, table, size, 0, self.child(unit, 0, table, size), n, last, runs)
        if last >= 0:
            runs += (n, last)
        cdef dict layer = self.layers[unit]
        return layer.setdefault(tuple(runs), len(layer))

    cdef int divide(
        self, int unit, double *table, Py_ssize_t size, double few, int at_few, double many,
        int at_many, list runs,
    ) except -2:
        """Note where the child changes. Children are nested, so equal ends mean no change."""
        cdef double middle = <long long> ((few + many) / 2)
        cdef int at_middle
        if at_few == at_many or at_few < 0:
            return 0
        if many - few <= greater(1, fabs(self.grain) * few):
            runs += (many - 1 if self.grain > 0 else few, at_few)
            return 0
        at_middle = self.child(unit, middle, table, size)
        self.divide(unit, table, size, few, at_few, middle, at_middle, runs)
        return self.divide(unit, table, size, middle, at_middle, many, at_many, runs)

    cdef list listed(self, const double *fails, const double *works):
        cdef Py_ssize_t c, size = self.plan.corners
        for c in range(size):
            self.tables[c] = fails[c]
        if self.rank(0, self.plan.failures, self.tables, size) > 0.5:
            for c in range(size):
                self.tables[c] = -works[c]
        self.limit = self.rank(0, self.plan.failures, self.tables, size)
        self.limit += TIE * fabs(self.limit)
        self.node(0, self.tables, size)
        return self.layers


cdef void sweep_tails(
    double n, const double *counts, int size, Chance at, double *tails, double *masses
) noexcept nogil:
    """The tail and the mass at each of some rising counts, each from the last if it is near."""
    cdef int first = 0, last, middle, slot
    cdef double k = -INFINITY, total = 0, mass = 0, odds = at.q / at.p
    if counts[size - 1] == n:
        size -= 1
        tails[size], masses[size] = 1, 0
    last = size
    if size > 0 and tail(n, counts[0], at, &mass) < REMOTE:
        while first < last:
            middle = (first + last) // 2
            if tail(n, counts[middle], at, &mass) < REMOTE:
                first = middle + 1
            else:
                last = middle
    for slot in range(size):
        if slot < first:
            total = mass = 0
        elif counts[slot] - k > SHORT_SUM:
            k = counts[slot]
            total = tail(n, k, at, &mass)
        while slot >= first and k < counts[slot]:
            # Dropping a mass that can only shrink keeps clear of slow subnormal numbers.
            mass = mass * term_ratio_at(n - k, k, odds) if mass > 1e-200 else 0
            total, k = total + mass, k + 1
        tails[slot], masses[slot] = lesser(total, 1), mass


cdef class Outcomes(Evidence):
    """The points at which an outcome ranks as well as the observed one with probability `risk`."""

    cdef Layer layers[MOST_TYPES + 1]
    cdef double risk

    def __init__(
        self, trials, failures, positions, fails, works, double risk, double steps, double grain
    ):
        cdef Py_ssize_t size
        cdef double most, top, unused
        cdef int i
        self.describe(trials, failures, positions)
        if not length(fails) == length(works) == self.corners:
            raise ValueError("the signature does not fit the positions")
        self.risk = risk
        layers = Ranking(self, steps, grain).listed(doubles(fails), doubles(works))
        size = self.corners
        for i, nodes in enumerate([*layers, {(): 0}]):
            self.store(i, nodes, size)
            if i < self.types:
                size //= self.positions[i] + 1
        self.layers[self.types].corners[0] = self.layers[self.types].values[0] = 1
        for i in range(self.types):
            most, top = self.layers[i].counts[self.line_count[i] - 1], INFINITY
            if most < self.trials[i]:
                top = hazard_bought(self.trials[i], most, -log(risk), 0, &unused)
            self.whole[i] = self.interval(i, Chance(1, 0), chance_of(top), 0)

    cdef int store(self, int unit, dict nodes, Py_ssize_t size) except -1:
        cdef Layer *layer = self.layers + unit
        cdef int edge = 0, j, number
        counts = sorted({count for runs in nodes for count in runs[::2]})
        if len(counts) > MOST_COUNTS:
            raise TooManyOutcomes
        slots = {count: slot for slot, count in enumerate(counts)}
        layer.nodes = len(nodes)
        layer.first_edge = <int *> allocate(len(nodes) + 1, sizeof(int))
        layer.edges = <Edge *> allocate(sum(map(len, nodes)) // 2, sizeof(Edge))
        layer.counts = <double *> allocate(
            9 * len(counts) + len(nodes) * (size + 2), sizeof(double)
        )
        layer.tails = layer.counts + len(counts)
        layer.values = layer.tails + 8 * len(counts)
        layer.reached = layer.values + layer.nodes
        layer.corners = layer.reached + layer.nodes
        for j in range(len(counts)):
            layer.counts[j] = counts[j]
            self.tail_work[unit] += work_to_count(counts[j] - (counts[j - 1] if j else 0))
        for runs, number in nodes.items():
            for j in range(0, len(runs), 2):
                layer.edges[edge] = Edge(slots[runs[j]], runs[j + 1])
                edge += 1
            layer.first_edge[number + 1] = edge
        if unit < self.types:
            self.line_count[unit] = len(counts)
            self.work_per_box += edge * (size + 12) + 30 * len(counts)
        return 0

    def __dealloc__(self):
        cdef int i
        for i in range(MOST_TYPES + 1):
            PyMem_Free(self.layers[i].first_edge)
            PyMem_Free(self.layers[i].edges)
            PyMem_Free(self.layers[i].counts)

    cdef void draw_lines(self, int unit, Interval *span) noexcept:
        """Lines above the tails that are at most 1 and grow with the count, as tails do."""
        cdef Layer *layer = self.layers + unit
        cdef int slot, j, size = self.line_count[unit]
        cdef double n = self.trials[unit], width = width_of(span), k, turn, value, fall
        cdef double *shares = [0, 0.25, 0.5, 1]
        cdef double *masses = layer.tails + 4 * size
        cdef Line *line
        for j in range(4):
            sweep_tails(
                n, layer.counts, size, between(span.low, span.high, shares[j]),
                layer.tails + j * size, masses + j * size,
            )
        for slot in range(size):
            line, k = span.lines + slot, layer.counts[slot]
            line.low, line.high = layer.tails[slot], layer.tails[3 * size + slot]
            line.error[0], line.error[2] = -line.low, -line.high
            line.error[1] = -layer.tails[2 * size + slot]
            turn = (tail_inflection_at(n - k, k) - span.low.q) / width if 0 < k < n else 0
            if turn > 0 and line.low > line.high:
                # A tangent is above the concave part, and a chord above the convex rest.
                for j in range(2 if turn > 0.65 else 1 if turn > 0.45 else 0, -1, -1):
                    value = layer.tails[j * size + slot]
                    fall = width * tail_fall_at(
                        n - k, between(span.low, span.high, shares[j]).p, masses[j * size + slot]
                    )
                    line.low = value + shares[j] * fall
                    if line.low <= 1:
                        break
                line.high = greater(line.high, line.low - fall)
            if slot > 0:
                line.low = greater(line.low, line[-1].low)
                line.high = greater(line.high, line[-1].high)
            for j in range(3):
                line.error[j] += line.low + (line.high - line.low) * j / 2

    cdef void bound_slack(self, Interval **box, double *slack) noexcept:
        cdef Py_ssize_t size = 1, c
        cdef int i
        for i in range(self.types - 1, -1, -1):
            # Constant sizes let the compiler unroll the layers that hold most edges.
            if size == 2:
                spread(self.layers + i, box[i].lines, self.positions[i], 2)
            elif size == 4:
                spread(self.layers + i, box[i].lines, self.positions[i], 4)
            else:
                spread(self.layers + i, box[i].lines, self.positions[i], size)
            size *= self.positions[i] + 1
        for c in range(size):
            slack[c] = self.layers[0].corners[c] - self.risk

    cdef double chance(self) noexcept:
        """The probability of the listed outcomes, from each layer's `tails`."""
        cdef Layer *layer
        cdef double before, total, now
        cdef int i, node, e
        for i in range(self.types - 1, -1, -1):
            layer = self.layers + i
            for node in range(layer.nodes):
                before = total = 0
                for e in range(layer.first_edge[node], layer.first_edge[node + 1]):
                    now = layer.tails[layer.edges[e].slot]
                    total += (now - before) * layer[1].values[layer.edges[e].child]
                    before = now
                layer.values[node] = total
        return self.layers[0].values[0]

    cdef void blame(self, Interval **box, double *shares, double *excess) noexcept:
        cdef Layer *layer
        cdef Line *line
        cdef Edge edge
        cdef double before, earlier, error, total, reached
        cdef int i, node, e, slot
        for i in range(self.types):
            for slot in range(self.line_count[i]):
                line = box[i].lines + slot
                self.layers[i].tails[slot] = line.low + shares[i] * (line.high - line.low)
        self.chance()
        self.layers[0].reached[0] = 1
        for i in range(self.types):
            layer, total = self.layers + i, 0
            for node in range(layer[1].nodes):
                layer[1].reached[node] = 0
            for node in range(layer.nodes):
                before, earlier, reached = 0, 0, layer.reached[node]
                # The split is only a heuristic, so unlikely nodes may be passed over.
                if reached * layer.values[node] < 1e-5 * self.risk:
                    continue
                for e in range(layer.first_edge[node], layer.first_edge[node + 1]):
                    edge = layer.edges[e]
                    error = error_at(box[i].lines + edge.slot, shares[i])
                    layer[1].reached[edge.child] += reached * (layer.tails[edge.slot] - before)
                    total += reached * (error - earlier) * layer[1].values[edge.child]
                    before, earlier = layer.tails[edge.slot], error
            excess[i] = total

    cdef double slack_at(self, Chance *point) noexcept:
        cdef Layer *layer
        cdef int i, size
        for i in range(self.types):
            layer, size = self.layers + i, self.line_count[i]
            sweep_tails(
                self.trials[i], layer.counts, size, point[i], layer.tails, layer.tails + size
            )
        return log(greater(self.chance(), 1e-300) / self.risk)


cdef inline void spread(Layer *layer, Line *lines, int r, Py_ssize_t size) noexcept nogil:
    """Each node's corner values, from the `size` corner values of each of its children."""
    cdef double *low
    cdef double *high
    cdef double *child
    cdef Line *line
    cdef double low_before, high_before, low_mass, high_mass
    cdef Py_ssize_t c
    cdef int node, e, j
    for node in range(layer.nodes):
        low = layer.corners + node * size * (r + 1)
        high = low + r * size
        for c in range(size):
            low[c] = high[c] = 0
        low_before = high_before = 0
        for e in range(layer.first_edge[node], layer.first_edge[node + 1]):
            line = lines + layer.edges[e].slot
            child = layer[1].corners + layer.edges[e].child * size
            low_mass, high_mass = line.low - low_before, line.high - high_before
            low_before, high_before = line.low, line.high
            for c in range(size):
                low[c] += low_mass * child[c]
                high[c] += high_mass * child[c]
        for j in range(1, r):
            for c in range(size):
                low[j * size + c] = (low[c] * (r - j) + high[c] * j) / r


# Branch and bound over boxes of unit unreliabilities.
#
# In a box the system's unreliability lies below the hull of its Bernstein coefficients, and the
# slack below a multilinear function. Any multiple of the second added to the first is therefore
# greatest at a corner, which bounds the maximum over the confidence set to second order.

from cpython.exc cimport PyErr_CheckSignals

# exp(-700) is still a normal double, and as good as zero.
cdef double MOST_HAZARD = 700
cdef double NEGLIGIBLE = 1e-280
cdef double POLISHED = 1e-12
cdef double MOST_BYTES = 4e8

ctypedef struct Box:
    Interval *spans[MOST_TYPES]
    # The relaxed optimum mixes two corners, `weight` of it the worse, and leaves slack `offset`.
    int better
    int worse
    int axis
    double weight
    double offset
    double multiplier

ctypedef struct Entry:
    double bound
    Py_ssize_t box


cdef void turn(double *table, Py_ssize_t size, double *laws, int r, double *out) noexcept nogil:
    """Restrict the first axis of a table to an interval, and make it the last."""
    cdef Py_ssize_t c, rest = size // (r + 1)
    cdef double a = laws[0], b = laws[1], d = laws[2], e = laws[3], total
    cdef int j, k
    if r == 1:
        for c in range(rest):
            out[2 * c] = a * table[c] + b * table[rest + c]
            out[2 * c + 1] = d * table[c] + e * table[rest + c]
        return
    for c in range(rest):
        for j in range(r + 1):
            total = 0
            for k in range(r + 1):
                total += laws[j * (r + 1) + k] * table[k * rest + c]
            out[c * (r + 1) + j] = total


cdef class Search:
    """Maximises a system's unreliability over a confidence set.

    `fails` and `works` are the signature: the chances of each, given how many positions of each
    type have failed. Where the system mostly fails, minus its reliability is maximised instead, so
    the smaller probability keeps its digits.
    """

    cdef Evidence evidence
    cdef Py_ssize_t size, queued, used, room, spare
    cdef Py_ssize_t strides[MOST_TYPES]
    # For each corner and axis, how many of that type's positions are at the high end.
    cdef int *steps
    cdef double *memory
    cdef double *signature
    cdef double *values
    cdef double *slacks
    cdef double *scratch
    cdef Box *boxes
    cdef Entry *heap
    cdef bint mirrored
    # The slack may be anywhere within `reach` of zero, and is worth `price` for each unit of it.
    cdef double reach, price
    cdef double best
    cdef double best_hazards[MOST_TYPES]
    cdef readonly double work

    def __cinit__(self, Evidence evidence not None, fails, works):
        cdef Py_ssize_t c, size = evidence.corners
        cdef int i
        if evidence.types == 0 or not length(fails) == length(works) == size:
            raise ValueError("the signature does not fit the evidence")
        self.evidence, self.size = evidence, size
        self.memory = <double *> allocate(6 * size, sizeof(double))
        self.values, self.slacks = self.memory + 2 * size, self.memory + 3 * size
        self.scratch = self.memory + 4 * size
        self.steps = <int *> allocate(size * MOST_TYPES, sizeof(int))
        cdef const double *failing = doubles(fails)
        cdef const double *working = doubles(works)
        for c in range(size):
            self.memory[c], self.memory[size + c] = failing[c], -working[c]
        for i in range(evidence.types):
            size //= evidence.positions[i] + 1
            self.strides[i] = size
            for c in range(self.size):
                self.steps[c * MOST_TYPES + i] = c // size % (evidence.positions[i] + 1)

    def __dealloc__(self):
        PyMem_Free(self.memory)
        PyMem_Free(self.steps)
        PyMem_Free(self.boxes)
        PyMem_Free(self.heap)

    cdef inline double lagrangian(self, Py_ssize_t corner, double multiplier) noexcept:
        return self.values[corner] + multiplier * self.slacks[corner]

    cdef inline int top_corner(self, double multiplier) noexcept:
        cdef double value, top = -INFINITY
        cdef int c, found = 0
        for c in range(self.size):
            value = self.lagrangian(c, multiplier)
            if value > top:
                top, found = value, c
        return found

    cdef double relax(self, Box *box) noexcept:
        """An upper bound over the box: the least, over multipliers, of the greatest corner."""
        cdef double *table = self.signature
        cdef double *out
        cdef double *slack = self.slacks
        cdef int i, types = self.evidence.types, corner, better = 0, worse = self.size - 1
        cdef double offset = 0, multiplier = 0, bound
        self.work += self.evidence.work_per_box + self.evidence.uncharged
        self.evidence.uncharged = 0
        self.evidence.bound_slack(box.spans, slack)
        if slack[0] < -self.reach:
            return -INFINITY
        for i in range(types):
            out = self.values if (types - i) % 2 else self.scratch
            turn(table, self.size, box.spans[i].laws, self.evidence.positions[i], out)
            table = out
        if box.multiplier > 0:
            # The multiplier of the box that was split is often enough to drop this half.
            bound = self.lagrangian(self.top_corner(box.multiplier), box.multiplier)
            if bound + self.reach * fabs(self.price - box.multiplier) <= self.best:
                return -INFINITY
        corner = worse
        if self.reach > 0:
            corner = self.top_corner(self.price)
            offset = greater(-self.reach, lesser(self.reach, slack[corner]))
        if self.reach > 0 and offset == slack[corner]:
            better, worse, multiplier = corner, corner, self.price
        elif slack[worse] >= offset:
            better = corner = worse
        else:
            for i in range(64):
                multiplier = self.values[worse] - self.values[better]
                multiplier = greater(0, multiplier / (slack[better] - slack[worse]))
                corner = self.top_corner(multiplier)
                if corner == better or corner == worse:
                    break
                if slack[corner] >= offset:
                    better = corner
                else:
                    worse = corner
        box.better, box.worse, box.offset, box.multiplier = better, worse, offset, multiplier
        box.weight = 0
        if better != worse:
            box.weight = (slack[better] - offset) / (slack[better] - slack[worse])
        bound = self.values[corner] + multiplier * (slack[corner] - offset) + self.price * offset
        return bound if self.reach > 0 else lesser(bound, self.values[self.size - 1])

    cdef inline int step_along(self, int corner, int axis) noexcept:
        return self.steps[corner * MOST_TYPES + axis]

    cdef void locate(self, Box *box, double *shares) noexcept:
        """Where the relaxed optimum lies along each side of the box, from 0 to 1."""
        cdef int i, near, far
        for i in range(self.evidence.types):
            near, far = self.step_along(box.better, i), self.step_along(box.worse, i)
            shares[i] = (near + box.weight * (far - near)) / self.evidence.positions[i]

    cdef void choose_axis(self, Box *box, double gap) noexcept:
        """Choose the side most to blame for the bound's excess at the relaxed optimum."""
        cdef double shares[MOST_TYPES]
        cdef double excess[MOST_TYPES]
        cdef double score, bend, top = -INFINITY, multiplier = box.multiplier
        cdef double *line
        cdef Py_ssize_t stride, move
        cdef int i, j, near, r
        self.locate(box, shares)
        if gap < INFINITY and self.slacks[0] > box.offset:
            # Slack matters even where it has no price: without it the box would be dropped.
            multiplier = greater(multiplier, gap / (self.slacks[0] - box.offset))
        self.evidence.blame(box.spans, shares, excess)
        for i in range(self.evidence.types):
            near, stride = self.step_along(box.better, i), self.strides[i]
            r = self.evidence.positions[i]
            move = (self.step_along(box.worse, i) - near) * stride
            score = fabs(
                self.lagrangian(box.better, multiplier) + self.lagrangian(box.worse, multiplier)
                - self.lagrangian(box.better + move, multiplier)
                - self.lagrangian(box.worse - move, multiplier)
            ) * box.weight * (1 - box.weight) + multiplier * excess[i]
            line = self.values + box.better - near * stride
            for j in range(1, r):
                bend = line[(j - 1) * stride] - 2 * line[j * stride] + line[(j + 1) * stride]
                score += fabs(bend) / 8
            # No side that matters stays wide for ever, and ties go to the wider side.
            score += (line[r * stride] - line[0]) * 1e-3 / (1LL << min(box.spans[i].depth, 60))
            score /= 1 + 0.05 * box.spans[i].depth
            if score > top:
                top, box.axis = score, i

    cdef int offer(self, Box *box) except -1:
        """Queue a box if it may hold a better point."""
        cdef Entry entry = Entry(self.relax(box), self.used)
        cdef Py_ssize_t place = self.queued
        if entry.bound <= self.best:
            return 0
        if entry.bound != entry.bound:
            raise ArithmeticError("the bound over a box is not a number")
        box.axis = 0
        self.choose_axis(box, entry.bound - self.best)
        if self.spare >= 0:
            entry.box, self.spare = self.spare, self.boxes[self.spare].better
        else:
            if self.used == self.room:
                self.grow()
            self.used += 1
        self.boxes[entry.box] = box[0]
        while place > 0 and self.heap[(place - 1) // 2].bound < entry.bound:
            self.heap[place] = self.heap[(place - 1) // 2]
            place = (place - 1) // 2
        self.heap[place] = entry
        self.queued += 1
        return 0

    cdef int grow(self) except -1:
        cdef Py_ssize_t room = 2 * self.room + 64
        cdef void *boxes = PyMem_Realloc(self.boxes, room * sizeof(Box))
        if boxes != NULL:
            self.boxes = <Box *> boxes
        cdef void *heap = PyMem_Realloc(self.heap, room * sizeof(Entry))
        if heap != NULL:
            self.heap = <Entry *> heap
        if boxes == NULL or heap == NULL:
            raise MemoryError
        self.room = room
        return 0

    cdef Box take(self) noexcept:
        """Remove the box with the greatest bound. Spare places are linked through `better`."""
        cdef Py_ssize_t taken = self.heap[0].box, place = 0, child = 1
        cdef Box box = self.boxes[taken]
        self.boxes[taken].better, self.spare = self.spare, taken
        self.queued -= 1
        while child < self.queued:
            child += child + 1 < self.queued and self.heap[child + 1].bound > self.heap[child].bound
            if self.heap[child].bound <= self.heap[self.queued].bound:
                break
            self.heap[place] = self.heap[child]
            place, child = child, 2 * child + 1
        self.heap[place] = self.heap[self.queued]
        return box

    cdef double value_at(self, Chance *point) noexcept:
        cdef double *table = self.signature
        cdef double *law = self.scratch + self.size
        cdef Py_ssize_t c, rest
        cdef int i, j
        cdef double total
        for i in range(self.evidence.types):
            law[0], rest = 1, self.strides[i]
            add_positions(law, 0, self.evidence.positions[i], point[i])
            for c in range(rest):
                total = 0
                for j in range(self.evidence.positions[i] + 1):
                    total += law[j] * table[j * rest + c]
                self.scratch[c] = total
            table = self.scratch
        return table[0]

    cdef void try_point(self, Box *box, double precision) noexcept:
        """Scale the hazards of a box's relaxed optimum onto the edge of the confidence set."""
        cdef double hazards[MOST_TYPES]
        cdef Chance point[MOST_TYPES]
        cdef int i, attempt, types = self.evidence.types
        cdef double inside = 0, outside = INFINITY, scale = 1, before = 0, left_before = 0
        cdef double left, step, value
        self.locate(box, hazards)
        for i in range(types):
            point[i] = between(box.spans[i].low, box.spans[i].high, hazards[i])
            hazards[i] = lesser(hazard_of(point[i]), MOST_HAZARD)
        for attempt in range(24):
            for i in range(types):
                point[i] = chance_of(scale * hazards[i])
                self.work += self.evidence.tail_work[i]
            left = self.evidence.slack_at(point) - box.offset
            if left >= 0:
                inside = scale
            else:
                outside = scale
            # The secant method, aimed just inside, and kept within the bracket.
            step = scale * (1e-4 if left > 0 else -1e-4)
            if attempt > 0:
                step = left * (scale - before) / (left_before - left)
            if left == 0 or (left > 0 and lesser(fabs(step), outside - inside) < precision * scale):
                break
            before, left_before, scale = scale, left, scale + step - precision / 4 * scale
            if not inside < scale < lesser(outside, 4 * before):
                scale = (inside + outside) / 2 if outside < INFINITY else 2 * inside
        for i in range(types):
            point[i] = chance_of(inside * hazards[i])
        value = self.value_at(point) + self.price * box.offset
        if value > self.best:
            self.best = value
            for i in range(types):
                self.best_hazards[i] = inside * hazards[i]

    cdef inline double smaller_side(self) noexcept:
        return greater(lesser(fabs(self.best), 1 - fabs(self.best)), NEGLIGIBLE)

    cdef double run(
        self, double tolerance, double scale, double work, double polish, report
    ) except? -9:
        """The least upper bound found. The gap is relative to `scale`, if that is positive."""
        cdef Box box
        cdef Interval *whole
        cdef double gap, size, stop = self.work + work, due = self.work + 2e8
        cdef double precision = 2e-13 if polish else greater(2e-13, 1e-4 * tolerance)
        cdef Py_ssize_t splits = 0, next_try = 0
        cdef int i, axis
        self.signature = self.memory + self.mirrored * self.size
        self.queued, self.used, self.spare, self.best = 0, 0, -1, -INFINITY
        for i in range(self.evidence.types):
            box.spans[i] = self.evidence.start(i, self.reach)
        box.multiplier = 0
        self.offer(&box)
        while self.queued:
            if splits >= next_try:
                self.try_point(self.boxes + self.heap[0].box, precision)
                next_try = splits + 4 + splits // 8
                if self.reach == 0 and not self.mirrored and self.best > 0.75:
                    self.mirrored = True
                    return self.run(tolerance, scale, stop - self.work, polish, report)
            gap, size = self.heap[0].bound - self.best, scale if scale > 0 else self.smaller_side()
            if gap <= tolerance * size:
                stop = lesser(stop, self.work + polish)
            if self.evidence.held + self.used * sizeof(Box) > MOST_BYTES:
                stop = 0
            if self.work >= stop or gap <= lesser(tolerance, POLISHED) * size:
                return greater(self.heap[0].bound, self.best)
            if self.work >= due:
                due = self.work + 2e8
                PyErr_CheckSignals()
                if report is not None:
                    report(gap / size)
            box = self.take()
            axis, whole = box.axis, box.spans[box.axis]
            for i in range(2):
                box.spans[axis] = self.evidence.half(axis, whole, i)
                self.offer(&box)
            splits += 1
        return self.best

    cdef Chance as_chance(self, double value) noexcept:
        return Chance(-value, 1 + value) if self.mirrored else Chance(1 - value, value)

    def bracket(self, double tolerance, double work, double polish=0, report=None):
        """(R, Q) at the bound, (R, Q) at the worst point found, and that point's hazards.

        It stops when `work` is spent, or `polish` more once the gap is within `tolerance`.
        """
        self.reach = self.price = 0
        self.mirrored = False
        cdef Chance bound = self.as_chance(self.run(tolerance, 0, work, polish, report))
        cdef Chance found = self.as_chance(self.best)
        hazards = [self.best_hazards[i] for i in range(self.evidence.types)]
        return (bound.p, bound.q), (found.p, found.q), hazards

    def spend(self, double budget):
        """Use a smaller budget than the one that the evidence was made with."""
        (<Budget?> self.evidence).budget = budget

    cdef double worth_of_slack(self) noexcept:
        """What a unit of slack adds at the best point, by a difference along its hazards."""
        cdef Chance point[MOST_TYPES]
        cdef double gained = 0, spent = 0
        cdef int i, side
        for side in range(-1, 2, 2):
            for i in range(self.evidence.types):
                point[i] = chance_of((1 + side * 1e-4) * self.best_hazards[i])
            gained += side * self.value_at(point)
            spent -= side * self.evidence.slack_at(point)
        return gained / spent if gained > 0 and 1e-300 < spent < INFINITY else 0

    def line(self, double reach, double tolerance, double work):
        """A line above the greatest Q, for budgets within `reach`: its middle (R, Q) and slope."""
        # A slope that is a little off costs only its error times the reach.
        self.bracket(lesser(0.5, 16 * tolerance), work)
        cdef double scale = self.smaller_side()
        self.reach, self.price = reach, self.worth_of_slack()
        cdef Chance middle = self.as_chance(self.run(tolerance, scale, work, 0, None))
        return middle.p, middle.q, self.price


# The best way to share a budget between two parts whose values add.

ctypedef struct Curve:
    # Lines over some cells of equal width, in rising order, and how far each may overstate.
    Py_ssize_t count
    const long long *cells
    const double *low
    const double *high
    const double *error

ctypedef struct Pair:
    # A pair of cells spans two cells of the sum: `second` says which this is.
    Py_ssize_t left
    Py_ssize_t right
    int second
    double ends[2]


cdef Curve curve_of(part) except *:
    cdef Py_ssize_t count = length(part.cells)
    if length(part.ends) != 2 * count or length(part.error) != count:
        raise ValueError("a part needs two ends and an error for each cell")
    cdef const double *ends = doubles(part.ends)
    cdef const long long *cells = <const long long *> int64s(part.cells)
    return Curve(count, cells, ends, ends + count, doubles(part.error))


cdef class Pairing:
    """Lines above the greatest sum of two parts, over those of `cells` that they can reach."""

    cdef Curve left, right
    cdef Pair *pairs
    cdef object held
    cdef readonly object cells, ends, error

    def __cinit__(self, left, right, cells):
        self.held = [(part.cells, part.ends, part.error) for part in (left, right)]
        self.left, self.right = curve_of(left), curve_of(right)
        self.pairs = <Pair *> allocate(2 * self.left.count, sizeof(Pair))
        cdef Py_ssize_t count = length(cells), kept = 0, slot, found, k
        reached, lines = numpy.empty_like(cells), numpy.empty((3, count))
        cdef const long long *wanted = <const long long *> int64s(cells)
        cdef long long *cell = <long long *> int64s(reached)
        cdef double *out = <double *> doubles(lines)
        cdef double low, high, error
        cdef Pair *pair
        for slot in range(count):
            found = self.find(wanted[slot])
            low, high, error = -INFINITY, -INFINITY, INFINITY
            for k in range(found):
                low = greater(low, self.pairs[k].ends[0])
                high = greater(high, self.pairs[k].ends[1])
            for k in range(found):
                pair = self.pairs + k
                error = lesser(
                    greater(low - pair.ends[0], high - pair.ends[1])
                    + self.left.error[pair.left] + self.right.error[pair.right],
                    error,
                )
            cell[kept] = wanted[slot]
            out[kept], out[count + kept], out[2 * count + kept] = low, high, error
            kept += found > 0
        self.cells, self.ends, self.error = reached[:kept], lines[:2, :kept].copy(), lines[2, :kept]

    def __dealloc__(self):
        PyMem_Free(self.pairs)

    cdef Py_ssize_t find(self, long long cell) noexcept:
        """List the pairs that reach a cell. Within a pair the steeper line is spent on first."""
        cdef Py_ssize_t found = 0, i, j
        cdef double bend
        cdef int second
        cdef Pair *pair
        for second in range(2):
            j = self.right.count - 1
            for i in range(self.left.count):
                while j >= 0 and self.left.cells[i] + self.right.cells[j] > cell - second:
                    j -= 1
                if j < 0:
                    break
                if self.left.cells[i] + self.right.cells[j] == cell - second:
                    bend = greater(
                        self.left.low[i] + self.right.high[j], self.left.high[i] + self.right.low[j]
                    )
                    pair, found = self.pairs + found, found + 1
                    pair.left, pair.right, pair.second = i, j, second
                    pair.ends[0] = bend if second else self.left.low[i] + self.right.low[j]
                    pair.ends[1] = self.left.high[i] + self.right.high[j] if second else bend
        return found

    def slacks(self, slack):
        """The slack of each part's cells, from that of the sum's. A cell below 0 is out."""
        cdef Curve own = curve_of(self)
        if length(slack) != own.count:
            raise ValueError("each cell needs a slack")
        slacks = numpy.full(self.left.count + self.right.count, -1.0)
        cdef double *left = <double *> doubles(slacks)
        cdef double *right = left + self.left.count
        cdef const double *given = doubles(slack)
        cdef double allowed, rest
        cdef Py_ssize_t slot, k
        cdef Pair *pair
        for slot in range(own.count):
            if given[slot] < 0:
                continue
            # At the system's worst point each part is at its own worst, within its error.
            allowed = lesser(given[slot], greater(own.error[slot], 0))
            allowed += 1e-15 * fabs(own.high[slot])
            for k in range(self.find(own.cells[slot])):
                pair = self.pairs + k
                rest = allowed - lesser(own.low[slot] - pair.ends[0], own.high[slot] - pair.ends[1])
                left[pair.left] = greater(rest, left[pair.left])
                right[pair.right] = greater(rest, right[pair.right])
        return slacks[: self.left.count], slacks[self.left.count :]

    def source(self, long long cell, bint end):
        """The slot and end of each part that give the line at one end of a cell."""
        cdef Pair *best = self.pairs
        cdef Py_ssize_t k, found = self.find(cell)
        if found == 0:
            raise ValueError("the parts do not reach this cell")
        for k in range(found):
            if self.pairs[k].ends[end] > best.ends[end]:
                best = self.pairs + k
        cdef int steps = best.second + end
        cdef int left_end = steps == 2 or steps == 1 and (
            self.left.high[best.left] + self.right.low[best.right]
            > self.left.low[best.left] + self.right.high[best.right]
        )
        return (best.left, left_end), (best.right, steps - left_end)


# A bound for structures too large to search: let each node of the diagram spend on its own.


def discounted_failure(variable, high, low, failing, discount):
    """An upper bound on Q times the units' discounts, whatever each unit spends.

    Row i of `failing` and `discount` is unit i's unreliability at the end of each cell of
    spending, and its discount at the start. The diagram's rows come children first.
    """
    known = 0 <= variable[2:].min() <= variable.max() < len(failing)
    if not known or failing.shape != discount.shape:
        raise ValueError("the tables do not fit the diagram")
    bounds = numpy.zeros(len(variable))
    cdef double *bound = <double *> doubles(bounds)
    cdef const double *q = doubles(failing)
    cdef const double *worth = doubles(discount)
    cdef const int *unit = <const int *> int32s(variable)
    cdef const int *working = <const int *> int32s(high)
    cdef const int *failed = <const int *> int32s(low)
    cdef Py_ssize_t node, c, cells = failing.shape[1], nodes = length(variable)
    cdef double top, base, gain
    bound[0] = 1
    for node in range(2, nodes):
        base = bound[working[node]]
        gain = greater(0, bound[failed[node]] - base)
        top = 0
        for c in range(unit[node] * cells, (unit[node] + 1) * cells):
            top = greater(top, (base + gain * q[c]) * worth[c])
        bound[node] = top
    return bound[nodes - 1]
