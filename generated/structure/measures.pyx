# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/structure/measures.py; do not edit.
#   importance: 29 operations
#   repairable_unit: 5 operations
#   mean_spell: 9 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* importance: 29 operations */
#define K_importance
RS_INLINE void k_importance_each(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, const double *fixed, double *out, int fused) {
    const double v1 = (x_Q == 0.0) ? 0.0 : (x_q / x_Q);
    const double v2 = (x_Q != x_Q) ? NAN : v1;
    const double v5 = (x_Q == 0.0) ? INFINITY : (x_Q_failed / x_Q);
    const double v6 = (x_Q != x_Q) ? NAN : v5;
    const double v7 = ((x_Q == x_Q_failed) | (x_birnbaum == 0.0)) ? 1.0 : v6;
    const double v8 = (((x_Q != x_Q) | (x_Q_failed != x_Q_failed)) | (x_birnbaum != x_birnbaum)) ? NAN : v7;
    const double v10 = (x_Q_working == 0.0) ? INFINITY : (x_Q / x_Q_working);
    const double v11 = (x_Q_working != x_Q_working) ? NAN : v10;
    const double v12 = ((x_Q == x_Q_working) | (x_birnbaum == 0.0)) ? 1.0 : v11;
    const double v13 = (((x_Q != x_Q) | (x_Q_working != x_Q_working)) | (x_birnbaum != x_birnbaum)) ? NAN : v12;
    out[0] = x_birnbaum * v2;
    out[1] = v8;
    out[2] = v13;
}
RS_INLINE void importance_inline(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2, int fused) {
    double fixed[1] = {0}, out[3];
    k_importance_each(x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void importance_at(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2) {
    importance_inline(x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, out0, out1, out2, RS_FUSED);
}

/* repairable_unit: 5 operations */
#define K_repairable_unit
RS_INLINE void k_repairable_unit_each(double x_failure_rate, double x_repair_rate, const double *fixed, double *out, int fused) {
    const double v1 = 1.0 / (x_failure_rate + x_repair_rate);
    const double v2 = x_repair_rate * v1;
    out[0] = v2;
    out[1] = x_failure_rate * v1;
    out[2] = x_failure_rate * v2;
}
RS_INLINE void repairable_unit_inline(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2, int fused) {
    double fixed[1] = {0}, out[3];
    k_repairable_unit_each(x_failure_rate, x_repair_rate, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void repairable_unit_at(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2) {
    repairable_unit_inline(x_failure_rate, x_repair_rate, out0, out1, out2, RS_FUSED);
}

/* mean_spell: 9 operations */
#define K_mean_spell
RS_INLINE void k_mean_spell_each(double x_share, double x_frequency, const double *fixed, double *out, int fused) {
    const double v1 = (x_frequency == 0.0) ? INFINITY : (x_share / x_frequency);
    const double v2 = (x_frequency != x_frequency) ? NAN : v1;
    const double v3 = (x_share == 0.0) ? 0.0 : v2;
    const double v4 = (x_share != x_share) ? NAN : v3;
    out[0] = v4;
}
RS_INLINE double mean_spell_inline(double x_share, double x_frequency, int fused) {
    double fixed[1] = {0}, out[1];
    k_mean_spell_each(x_share, x_frequency, fixed, out, fused);
    return out[0];
}
RS_LOCAL double mean_spell_at(double x_share, double x_frequency) {
    return mean_spell_inline(x_share, x_frequency, RS_FUSED);
}

RS_INLINE void k_importance_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double fixed[1] = {0}, out[3];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_q = in0[i];
        const double x_birnbaum = in1[i];
        const double x_Q = in2[i];
        const double x_Q_working = in3[i];
        const double x_Q_failed = in4[i];
        k_importance_each(x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
    }
}
RS_DISPATCHED(k_importance_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_importance_limits[] = {
    {0.0, 1.0, 0},
    {-INFINITY, INFINITY, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_importance_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel k_importance_kernel = {
    5, 3,
    {k_importance_general, RS_LANES, 126},
    {NULL, 1, 0},
    k_importance_varying, k_importance_limits};

RS_INLINE void k_repairable_unit_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    double fixed[1] = {0}, out[3];
    for (npy_intp i = 0; i < n; i++) {
        const double x_failure_rate = in0[i];
        const double x_repair_rate = in1[i];
        k_repairable_unit_each(x_failure_rate, x_repair_rate, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
    }
}
RS_PLAIN(k_repairable_unit_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_repairable_unit_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_repairable_unit_varying[] = {1, 0};
static const rs_kernel k_repairable_unit_kernel = {
    2, 3,
    {k_repairable_unit_general, 1, 56},
    {NULL, 1, 0},
    k_repairable_unit_varying, k_repairable_unit_limits};

RS_INLINE void k_mean_spell_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_share = in0[i];
        const double x_frequency = in1[i];
        k_mean_spell_each(x_share, x_frequency, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_mean_spell_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_mean_spell_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_mean_spell_varying[] = {1, 0};
static const rs_kernel k_mean_spell_kernel = {
    2, 1,
    {k_mean_spell_general, 1, 44},
    {NULL, 1, 0},
    k_mean_spell_varying, k_mean_spell_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_importance_kernel
    const rs_kernel k_repairable_unit_kernel
    const rs_kernel k_mean_spell_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["importance"] = rs_ufunc(
    &k_importance_kernel,
    b"importance",
    b'Criticality and the two risk worths. Where the risk is zero, no unit has a share of it.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'birnbaum : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'Q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'Q_working : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'Q_failed : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'criticality : float or ndarray\n'
    b'raw : float or ndarray\n'
    b'rrw : float or ndarray',
    __name__,
)
_checked["importance"] = rs_checked(&k_importance_kernel, _names["importance"], (
    'q must be a probability in [0, 1]',
    'birnbaum must be a number',
    'Q must be a probability in [0, 1]',
    'Q_working must be a probability in [0, 1]',
    'Q_failed must be a probability in [0, 1]',
))

_names["repairable_unit"] = rs_ufunc(
    &k_repairable_unit_kernel,
    b"repairable_unit",
    b'A unit in its steady state.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'failure_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'repair_rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1e+12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'up : float or ndarray\n'
    b'down : float or ndarray\n'
    b'frequency : float or ndarray',
    __name__,
)
_checked["repairable_unit"] = rs_checked(&k_repairable_unit_kernel, _names["repairable_unit"], (
    'failure_rate must be non-negative and finite',
    'repair_rate must be positive and finite',
))

_names["mean_spell"] = rs_ufunc(
    &k_mean_spell_kernel,
    b"mean_spell",
    b'The mean length of a stay in a state.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'share : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'frequency : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean_spell : float or ndarray',
    __name__,
)
_checked["mean_spell"] = rs_checked(&k_mean_spell_kernel, _names["mean_spell"], (
    'share must be a probability in [0, 1]',
    'frequency must be non-negative and finite',
))

checked = _Namespace(**_checked)
