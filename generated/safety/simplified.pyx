# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/safety/simplified.py; do not edit.
#   overlap: 23 operations
#   figures: 32 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* overlap: 23 operations */
#define K_overlap
RS_INLINE void k_overlap_fixed(double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time, double *fixed, int fused) {
    const double v0 = 1.0 - x_hidden;
    const double v5 = lgamma((x_count + 1.0) - x_hidden);
    const double v6 = 1.0 - x_count;
    const double v16 = rs_pow((1.0 - x_detected_beta) * (x_detected_rate * x_repair_time), x_count - x_hidden, fused);
    const double v19 = rs_pow(x_undetected_rate * (1.0 - x_beta), x_hidden, fused);
    const double v21 = v16 * (x_ages * v19);
    fixed[0] = v0;
    fixed[1] = v5;
    fixed[2] = v6;
    fixed[3] = v21;
}
RS_INLINE void k_overlap_each(double x_units, double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v5 = fixed[1];
    const double v6 = fixed[2];
    const double v21 = fixed[3];
    const double v2 = lgamma(x_units + v0);
    const double v8 = lgamma(x_units + v6);
    const double v11 = rs_exp(v2 - (v5 + v8), fused);
    out[0] = v11 * v21;
}
RS_INLINE double overlap_inline(double x_units, double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time, int fused) {
    double fixed[4], out[1];
    k_overlap_fixed(x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, fixed, fused);
    k_overlap_each(x_units, x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, fixed, out, fused);
    return out[0];
}
RS_LOCAL double overlap_at(double x_units, double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time) {
    return overlap_inline(x_units, x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, RS_FUSED);
}

/* figures: 32 operations */
#define K_figures
RS_INLINE void k_figures_fixed(double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, double *fixed, int fused) {
    const double v0 = 1.0 - x_shutdown;
    const double v1 = x_detected_rate * x_detected_beta;
    const double v5 = x_undetected_rate * x_beta;
    const double v8 = rs_fma(v0, rs_fma(x_restoration, v1, x_fatal_known, fused), rs_fma(x_common_age, v5, x_fatal_hidden, fused), fused);
    const double v10 = x_detected_rate * (1.0 - x_detected_beta);
    const double v16 = rs_fma(x_critical_hidden + x_critical_known, x_undetected_rate * (1.0 - x_beta), x_critical_hidden * v10, fused);
    const double v18 = x_critical_known * v10;
    const double v30 = rs_fma(1.0 - x_safe_beta, x_safe_rate * (x_fatal * x_near_trip), x_safe_rate * x_safe_beta, fused);
    fixed[0] = v0;
    fixed[1] = v1;
    fixed[2] = v5;
    fixed[3] = v8;
    fixed[4] = v16;
    fixed[5] = v18;
    fixed[6] = v30;
}
RS_INLINE void k_figures_each(double x_needed, double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = fixed[1];
    const double v5 = fixed[2];
    const double v8 = fixed[3];
    const double v16 = fixed[4];
    const double v18 = fixed[5];
    const double v30 = fixed[6];
    const double v20 = rs_fma(x_needed, v18, v1, fused);
    out[0] = v8;
    out[1] = rs_fma(x_needed, v16, rs_fma(v0, v20, v5, fused), fused);
    out[2] = rs_fma(x_shutdown, v20, v30, fused);
}
RS_INLINE void figures_inline(double x_needed, double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, double *out0, double *out1, double *out2, int fused) {
    double fixed[7], out[3];
    k_figures_fixed(x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, fixed, fused);
    k_figures_each(x_needed, x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void figures_at(double x_needed, double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, double *out0, double *out1, double *out2) {
    figures_inline(x_needed, x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, out0, out1, out2, RS_FUSED);
}

RS_INLINE void k_overlap_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    const double *RS_RESTRICT in6 = operands[6];
    const double *RS_RESTRICT in7 = operands[7];
    const double *RS_RESTRICT in8 = operands[8];
    double *RS_RESTRICT out0 = operands[9];
    double fixed[4], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_units = in0[i];
        const double x_count = in1[i];
        const double x_hidden = in2[i];
        const double x_ages = in3[i];
        const double x_undetected_rate = in4[i];
        const double x_beta = in5[i];
        const double x_detected_rate = in6[i];
        const double x_detected_beta = in7[i];
        const double x_repair_time = in8[i];
        k_overlap_fixed(x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, fixed, fused);
        k_overlap_each(x_units, x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_overlap_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_overlap_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_overlap_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_kernel k_overlap_kernel = {
    9, 1,
    {k_overlap_general, 1, 1522},
    {NULL, 1, 0},
    k_overlap_varying, k_overlap_limits};

RS_INLINE void k_figures_general_body(npy_intp n, double *const *operands, int fused) {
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
    const double *RS_RESTRICT in12 = operands[12];
    const double *RS_RESTRICT in13 = operands[13];
    const double *RS_RESTRICT in14 = operands[14];
    const double *RS_RESTRICT in15 = operands[15];
    double *RS_RESTRICT out0 = operands[16];
    double *RS_RESTRICT out1 = operands[17];
    double *RS_RESTRICT out2 = operands[18];
    double fixed[7], out[3];
    for (npy_intp i = 0; i < n; i++) {
        const double x_needed = in0[i];
        const double x_fatal = in1[i];
        const double x_shutdown = in2[i];
        const double x_undetected_rate = in3[i];
        const double x_beta = in4[i];
        const double x_detected_rate = in5[i];
        const double x_detected_beta = in6[i];
        const double x_safe_rate = in7[i];
        const double x_safe_beta = in8[i];
        const double x_fatal_hidden = in9[i];
        const double x_fatal_known = in10[i];
        const double x_critical_hidden = in11[i];
        const double x_critical_known = in12[i];
        const double x_near_trip = in13[i];
        const double x_common_age = in14[i];
        const double x_restoration = in15[i];
        k_figures_fixed(x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, fixed, fused);
        k_figures_each(x_needed, x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
    }
}
RS_PLAIN(k_figures_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_figures_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_figures_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_kernel k_figures_kernel = {
    16, 3,
    {k_figures_general, 1, 184},
    {NULL, 1, 0},
    k_figures_varying, k_figures_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_overlap_kernel
    const rs_kernel k_figures_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["overlap"] = rs_ufunc(
    &k_overlap_kernel,
    b"overlap",
    b'The chance that several units of a group are down independently, to leading order.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'count : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'hidden : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'ages : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'undetected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'detected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'detected_beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'repair_time : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'overlap : float or ndarray',
    __name__,
)
_checked["overlap"] = rs_checked(&k_overlap_kernel, _names["overlap"], (
    'units must be a whole number of at least 0',
    'count must be a whole number of at least 0',
    'hidden must be a whole number of at least 0',
    'ages must be non-negative and finite',
    'undetected_rate must be non-negative and finite',
    'beta must be a probability in [0, 1]',
    'detected_rate must be non-negative and finite',
    'detected_beta must be a probability in [0, 1]',
    'repair_time must be non-negative and finite',
))

_names["figures"] = rs_ufunc(
    &k_figures_kernel,
    b"figures",
    b'The simplified average PFD, PFH and spurious-trip rate of a group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'needed : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'fatal : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'shutdown : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 1.\n'
    b'undetected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'detected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'detected_beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'safe_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'safe_beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'fatal_hidden : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'fatal_known : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'critical_hidden : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'critical_known : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'near_trip : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'common_age : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'restoration : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'pfd_average : float or ndarray\n'
    b'pfh : float or ndarray\n'
    b'spurious_trip_rate : float or ndarray',
    __name__,
)
_checked["figures"] = rs_checked(&k_figures_kernel, _names["figures"], (
    'needed must be a whole number of at least 0',
    'fatal must be a whole number of at least 0',
    'shutdown must be a whole number of at least 0',
    'undetected_rate must be non-negative and finite',
    'beta must be a probability in [0, 1]',
    'detected_rate must be non-negative and finite',
    'detected_beta must be a probability in [0, 1]',
    'safe_rate must be non-negative and finite',
    'safe_beta must be a probability in [0, 1]',
    'fatal_hidden must be non-negative and finite',
    'fatal_known must be non-negative and finite',
    'critical_hidden must be non-negative and finite',
    'critical_known must be non-negative and finite',
    'near_trip must be non-negative and finite',
    'common_age must be non-negative and finite',
    'restoration must be non-negative and finite',
))

checked = _Namespace(**_checked)
