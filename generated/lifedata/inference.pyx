# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/inference.py; do not edit.
#   log_between: 11 operations
#   between_terms: 41 operations
#   beta_fit: 5 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* log_between: 11 operations */
#define K_log_between
RS_INLINE void k_log_between_each(double x_wide, double x_narrow, const double *fixed, double *out, int fused) {
    const double v1 = rs_expm1(x_narrow - x_wide, fused);
    const double v3 = rs_log(-v1, fused);
    const double v5 = (x_narrow < x_wide) ? (x_wide + v3) : (-INFINITY);
    const double v6 = ((x_narrow != x_narrow) | (x_wide != x_wide)) ? NAN : v5;
    out[0] = v6;
}
RS_INLINE double log_between_inline(double x_wide, double x_narrow, int fused) {
    double fixed[1] = {0}, out[1];
    k_log_between_each(x_wide, x_narrow, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_between_at(double x_wide, double x_narrow) {
    return log_between_inline(x_wide, x_narrow, RS_FUSED);
}

/* between_terms: 41 operations */
#define K_between_terms
RS_INLINE void k_between_terms_fixed(double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, double *fixed, int fused) {
    const double v5 = x_narrow_a - x_wide_a;
    const double v10 = x_narrow_b - x_wide_b;
    const double v13 = x_narrow_aa - x_wide_aa;
    const double v15 = v5 * v5;
    const double v26 = x_narrow_ab - x_wide_ab;
    const double v30 = v5 * v10;
    const double v33 = x_narrow_bb - x_wide_bb;
    const double v35 = v10 * v10;
    fixed[0] = v5;
    fixed[1] = v10;
    fixed[2] = v13;
    fixed[3] = v15;
    fixed[4] = v26;
    fixed[5] = v30;
    fixed[6] = v33;
    fixed[7] = v35;
}
RS_INLINE void k_between_terms_each(double x_wide, double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, const double *fixed, double *out, int fused) {
    const double v5 = fixed[0];
    const double v10 = fixed[1];
    const double v13 = fixed[2];
    const double v15 = fixed[3];
    const double v26 = fixed[4];
    const double v30 = fixed[5];
    const double v33 = fixed[6];
    const double v35 = fixed[7];
    const double v0 = x_narrow - x_wide;
    const double v1 = rs_expm1(v0, fused);
    const double v3 = rs_log(-v1, fused);
    const double v6 = rs_exp(v0, fused);
    const double v7 = v6 / v1;
    const double v8 = v5 * v7;
    const double v20 = rs_exp(v0 * 2.0, fused);
    const double v22 = v20 / (v1 * v1);
    const double v24 = rs_fma(-v15, v22, rs_fma(v7, v13, rs_fma(v7, v15, x_wide_aa, fused), fused), fused);
    const double v32 = rs_fma(-v22, v30, rs_fma(v8, v10, rs_fma(v7, v26, x_wide_ab, fused), fused), fused);
    const double v40 = rs_fma(-v22, v35, rs_fma(v7, v33, rs_fma(v7, v35, x_wide_bb, fused), fused), fused);
    out[0] = x_wide + v3;
    out[1] = x_wide_a + v8;
    out[2] = rs_fma(v7, v10, x_wide_b, fused);
    out[3] = v24;
    out[4] = v32;
    out[5] = v40;
}
RS_INLINE void between_terms_inline(double x_wide, double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[8], out[6];
    k_between_terms_fixed(x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, fixed, fused);
    k_between_terms_each(x_wide, x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void between_terms_at(double x_wide, double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    between_terms_inline(x_wide, x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* beta_fit: 5 operations */
#define K_beta_fit
RS_INLINE void k_beta_fit_fixed(double x_complement, double x_variance, double *fixed, int fused) {
    const double v0 = x_complement / x_variance;
    fixed[0] = v0;
}
RS_INLINE void k_beta_fit_each(double x_mean, double x_complement, double x_variance, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v2 = rs_fma(x_mean, v0, -1.0, fused);
    out[0] = x_mean * v2;
    out[1] = x_complement * v2;
}
RS_INLINE void beta_fit_inline(double x_mean, double x_complement, double x_variance, double *out0, double *out1, int fused) {
    double fixed[1], out[2];
    k_beta_fit_fixed(x_complement, x_variance, fixed, fused);
    k_beta_fit_each(x_mean, x_complement, x_variance, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void beta_fit_at(double x_mean, double x_complement, double x_variance, double *out0, double *out1) {
    beta_fit_inline(x_mean, x_complement, x_variance, out0, out1, RS_FUSED);
}

RS_INLINE void k_log_between_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_wide = in0[i];
        const double x_narrow = in1[i];
        k_log_between_each(x_wide, x_narrow, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_between_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_between_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_log_between_varying[] = {1, 0};
static const rs_kernel k_log_between_kernel = {
    2, 1,
    {k_log_between_general, 1, 98},
    {NULL, 1, 0},
    k_log_between_varying, k_log_between_limits};

RS_INLINE void k_between_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    const double *RS_RESTRICT in6 = operands[6];
    const double *RS_RESTRICT in7 = operands[7];
    const double *RS_RESTRICT in8 = operands[8];
    const double *RS_RESTRICT in9 = operands[9];
    const double *RS_RESTRICT in10 = operands[10];
    const double *RS_RESTRICT in11 = operands[11];
    double *RS_RESTRICT out0 = operands[12];
    double *RS_RESTRICT out1 = operands[13];
    double *RS_RESTRICT out2 = operands[14];
    double *RS_RESTRICT out3 = operands[15];
    double *RS_RESTRICT out4 = operands[16];
    double *RS_RESTRICT out5 = operands[17];
    double fixed[8], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_wide = in0[i];
        const double x_wide_a = in1[i];
        const double x_wide_b = in2[i];
        const double x_wide_aa = in3[i];
        const double x_wide_ab = in4[i];
        const double x_wide_bb = in5[i];
        const double x_narrow = in6[i];
        const double x_narrow_a = in7[i];
        const double x_narrow_b = in8[i];
        const double x_narrow_aa = in9[i];
        const double x_narrow_ab = in10[i];
        const double x_narrow_bb = in11[i];
        k_between_terms_fixed(x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, fixed, fused);
        k_between_terms_each(x_wide, x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_between_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_between_terms_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-INFINITY, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const char k_between_terms_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_kernel k_between_terms_kernel = {
    12, 6,
    {k_between_terms_general, 1, 318},
    {NULL, 1, 0},
    k_between_terms_varying, k_between_terms_limits};

RS_INLINE void k_beta_fit_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double *RS_RESTRICT out1 = operands[4];
    double fixed[1], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_mean = in0[i];
        const double x_complement = in1[i];
        const double x_variance = in2[i];
        k_beta_fit_fixed(x_complement, x_variance, fixed, fused);
        k_beta_fit_each(x_mean, x_complement, x_variance, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_beta_fit_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_beta_fit_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_beta_fit_varying[] = {1, 0, 0};
static const rs_kernel k_beta_fit_kernel = {
    3, 2,
    {k_beta_fit_general, 1, 56},
    {NULL, 1, 0},
    k_beta_fit_varying, k_beta_fit_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_log_between_kernel
    const rs_kernel k_between_terms_kernel
    const rs_kernel k_beta_fit_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["log_between"] = rs_ufunc(
    &k_log_between_kernel,
    b"log_between",
    b'The logarithm of a difference of two probabilities, from their logarithms.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'wide : array_like\n'
    b'    Accuracy is checked over: -3 to 0.\n'
    b'narrow : array_like\n'
    b'    Accuracy is checked over: -700 to -3.5.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_between : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["log_between"] = rs_checked(&k_log_between_kernel, _names["log_between"], (
    'wide must be a number',
    'narrow must be a number',
))

_names["between_terms"] = rs_ufunc(
    &k_between_terms_kernel,
    b"between_terms",
    b'log_between with its gradient and Hessian, from those of its arguments.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'wide : array_like\n'
    b'    Accuracy is checked over: -3 to 0.\n'
    b'wide_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow : array_like\n'
    b'    Accuracy is checked over: -700 to -3.5.\n'
    b'narrow_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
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
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["between_terms"] = rs_checked(&k_between_terms_kernel, _names["between_terms"], (
    'wide must be a number',
    'wide_a must be a finite number',
    'wide_b must be a finite number',
    'wide_aa must be a finite number',
    'wide_ab must be a finite number',
    'wide_bb must be a finite number',
    'narrow must be a number',
    'narrow_a must be a finite number',
    'narrow_b must be a finite number',
    'narrow_aa must be a finite number',
    'narrow_ab must be a finite number',
    'narrow_bb must be a finite number',
))

_names["beta_fit"] = rs_ufunc(
    &k_beta_fit_kernel,
    b"beta_fit",
    b'The shapes of the beta law with these moments; complement is 1 \xe2\x88\x92 mean.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1.\n'
    b'complement : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1.\n'
    b'variance : array_like\n'
    b'    Accuracy is checked over: 1e-30 to 5e-07.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'beta : float or ndarray\n'
    b'eta : float or ndarray',
    __name__,
)
_checked["beta_fit"] = rs_checked(&k_beta_fit_kernel, _names["beta_fit"], (
    'mean must be a probability in [0, 1]',
    'complement must be a probability in [0, 1]',
    'variance must be positive and finite',
))

checked = _Namespace(**_checked)
