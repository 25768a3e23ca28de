# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/spares/policies.py; do not edit.
#   gap: 6 operations
#   planned_cycle: 9 operations
#   emergency_cycle: 9 operations
#   emergency_bound: 12 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* gap: 6 operations */
#define K_gap
RS_INLINE void k_gap_each(double x_lower, double x_upper, const double *fixed, double *out, int fused) {
    const double v2 = (0.0 < x_upper) ? ((x_upper - x_lower) / x_upper) : 0.0;
    const double v3 = (x_upper != x_upper) ? NAN : v2;
    out[0] = v3;
}
RS_INLINE double gap_inline(double x_lower, double x_upper, int fused) {
    double fixed[1] = {0}, out[1];
    k_gap_each(x_lower, x_upper, fixed, out, fused);
    return out[0];
}
RS_LOCAL double gap_at(double x_lower, double x_upper) {
    return gap_inline(x_lower, x_upper, RS_FUSED);
}

/* planned_cycle: 9 operations */
#define K_planned_cycle
RS_INLINE void k_planned_cycle_fixed(double x_T, double x_down, double x_up, double *fixed, int fused) {
    const double v8 = x_T * x_down;
    fixed[0] = v8;
}
RS_INLINE void k_planned_cycle_each(double x_W, double x_T, double x_down, double x_up, const double *fixed, double *out, int fused) {
    const double v8 = fixed[0];
    const double v0 = x_W + x_T;
    const double v1 = x_T / v0;
    const double v3 = rs_min(1.0, x_down * v1);
    const double v7 = rs_min(1.0, rs_fma(x_up, v1, x_W / v0, fused));
    out[0] = v3;
    out[1] = v7;
    out[2] = v0;
    out[3] = v8;
}
RS_INLINE void planned_cycle_inline(double x_W, double x_T, double x_down, double x_up, double *out0, double *out1, double *out2, double *out3, int fused) {
    double fixed[1], out[4];
    k_planned_cycle_fixed(x_T, x_down, x_up, fixed, fused);
    k_planned_cycle_each(x_W, x_T, x_down, x_up, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
}
RS_LOCAL void planned_cycle_at(double x_W, double x_T, double x_down, double x_up, double *out0, double *out1, double *out2, double *out3) {
    planned_cycle_inline(x_W, x_T, x_down, x_up, out0, out1, out2, out3, RS_FUSED);
}

/* emergency_cycle: 9 operations */
#define K_emergency_cycle
RS_INLINE void k_emergency_cycle_each(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, const double *fixed, double *out, int fused) {
    const double v2 = rs_fma(x_early_up, x_T - x_T_1, x_T_1, fused);
    const double v3 = x_T / v2;
    const double v5 = rs_min(1.0, x_window * v3);
    const double v7 = rs_min(1.0, x_up * v3);
    out[0] = v5;
    out[1] = v7;
    out[2] = v2;
    out[3] = x_T * x_window;
}
RS_INLINE void emergency_cycle_inline(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, double *out0, double *out1, double *out2, double *out3, int fused) {
    double fixed[1] = {0}, out[4];
    k_emergency_cycle_each(x_T, x_T_1, x_window, x_early_up, x_up, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
}
RS_LOCAL void emergency_cycle_at(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, double *out0, double *out1, double *out2, double *out3) {
    emergency_cycle_inline(x_T, x_T_1, x_window, x_early_up, x_up, out0, out1, out2, out3, RS_FUSED);
}

/* emergency_bound: 12 operations */
#define K_emergency_bound
RS_INLINE void k_emergency_bound_fixed(double x_T_1, double x_window, double x_down, double *fixed, int fused) {
    const double v1 = rs_max(0.0, 1.0 - x_down);
    fixed[0] = v1;
}
RS_INLINE void k_emergency_bound_each(double x_T, double x_T_1, double x_window, double x_down, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v7 = rs_min(1.0, x_window * (x_T / rs_fma(v1, x_T - x_T_1, x_T_1, fused)));
    const double v8 = (5e-324 <= x_T_1) ? v7 : 0.0;
    const double v9 = (x_T_1 != x_T_1) ? NAN : v8;
    out[0] = v9;
}
RS_INLINE double emergency_bound_inline(double x_T, double x_T_1, double x_window, double x_down, int fused) {
    double fixed[1], out[1];
    k_emergency_bound_fixed(x_T_1, x_window, x_down, fixed, fused);
    k_emergency_bound_each(x_T, x_T_1, x_window, x_down, fixed, out, fused);
    return out[0];
}
RS_LOCAL double emergency_bound_at(double x_T, double x_T_1, double x_window, double x_down) {
    return emergency_bound_inline(x_T, x_T_1, x_window, x_down, RS_FUSED);
}

RS_INLINE void k_gap_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_lower = in0[i];
        const double x_upper = in1[i];
        k_gap_each(x_lower, x_upper, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_gap_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gap_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_gap_varying[] = {1, 0};
static const rs_kernel k_gap_kernel = {
    2, 1,
    {k_gap_general, 1, 41},
    {NULL, 1, 0},
    k_gap_varying, k_gap_limits};

RS_INLINE void k_planned_cycle_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double *RS_RESTRICT out1 = operands[5];
    double *RS_RESTRICT out2 = operands[6];
    double *RS_RESTRICT out3 = operands[7];
    double fixed[1], out[4];
    for (npy_intp i = 0; i < n; i++) {
        const double x_W = in0[i];
        const double x_T = in1[i];
        const double x_down = in2[i];
        const double x_up = in3[i];
        k_planned_cycle_fixed(x_T, x_down, x_up, fixed, fused);
        k_planned_cycle_each(x_W, x_T, x_down, x_up, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
    }
}
RS_PLAIN(k_planned_cycle_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_planned_cycle_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_planned_cycle_varying[] = {1, 0, 0, 0};
static const rs_kernel k_planned_cycle_kernel = {
    4, 4,
    {k_planned_cycle_general, 1, 95},
    {NULL, 1, 0},
    k_planned_cycle_varying, k_planned_cycle_limits};

RS_INLINE void k_emergency_cycle_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double *RS_RESTRICT out3 = operands[8];
    double fixed[1] = {0}, out[4];
    for (npy_intp i = 0; i < n; i++) {
        const double x_T = in0[i];
        const double x_T_1 = in1[i];
        const double x_window = in2[i];
        const double x_early_up = in3[i];
        const double x_up = in4[i];
        k_emergency_cycle_each(x_T, x_T_1, x_window, x_early_up, x_up, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
    }
}
RS_PLAIN(k_emergency_cycle_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_emergency_cycle_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_emergency_cycle_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel k_emergency_cycle_kernel = {
    5, 4,
    {k_emergency_cycle_general, 1, 92},
    {NULL, 1, 0},
    k_emergency_cycle_varying, k_emergency_cycle_limits};

RS_INLINE void k_emergency_bound_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_T = in0[i];
        const double x_T_1 = in1[i];
        const double x_window = in2[i];
        const double x_down = in3[i];
        k_emergency_bound_fixed(x_T_1, x_window, x_down, fixed, fused);
        k_emergency_bound_each(x_T, x_T_1, x_window, x_down, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_emergency_bound_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_emergency_bound_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_emergency_bound_varying[] = {1, 0, 0, 0};
static const rs_kernel k_emergency_bound_kernel = {
    4, 1,
    {k_emergency_bound_general, 1, 63},
    {NULL, 1, 0},
    k_emergency_bound_varying, k_emergency_bound_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_gap_kernel
    const rs_kernel k_planned_cycle_kernel
    const rs_kernel k_emergency_cycle_kernel
    const rs_kernel k_emergency_bound_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["gap"] = rs_ufunc(
    &k_gap_kernel,
    b"gap",
    b'The relative gap of two bounds.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'lower : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'upper : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gap : float or ndarray',
    __name__,
)
_checked["gap"] = rs_checked(&k_gap_kernel, _names["gap"], (
    'lower must be a number',
    'upper must be a number',
))

_names["planned_cycle"] = rs_ufunc(
    &k_planned_cycle_kernel,
    b"planned_cycle",
    b'A wait and then a delivery, from the averages of Q and 1 \xe2\x88\x92 Q over the delivery.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'W : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'down : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'up : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unavailability : float or ndarray\n'
    b'availability : float or ndarray\n'
    b'length : float or ndarray\n'
    b'down : float or ndarray',
    __name__,
)
_checked["planned_cycle"] = rs_checked(&k_planned_cycle_kernel, _names["planned_cycle"], (
    'W must be a number',
    'T must be a number',
    'down must be a number',
    'up must be a number',
))

_names["emergency_cycle"] = rs_ufunc(
    &k_emergency_cycle_kernel,
    b"emergency_cycle",
    b"From the last T_1's part of the average of Q, and those of 1 \xe2\x88\x92 Q to T \xe2\x88\x92 T_1 and to T.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'T_1 : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'window : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'early_up : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'up : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unavailability : float or ndarray\n'
    b'availability : float or ndarray\n'
    b'length : float or ndarray\n'
    b'down : float or ndarray',
    __name__,
)
_checked["emergency_cycle"] = rs_checked(&k_emergency_cycle_kernel, _names["emergency_cycle"], (
    'T must be a number',
    'T_1 must be a number',
    'window must be a number',
    'early_up must be a number',
    'up must be a number',
))

_names["emergency_bound"] = rs_ufunc(
    &k_emergency_bound_kernel,
    b"emergency_bound",
    b"A bound on the unavailability, from those on that part and on Q's average before it.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'T_1 : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'window : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'down : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'emergency_bound : float or ndarray',
    __name__,
)
_checked["emergency_bound"] = rs_checked(&k_emergency_bound_kernel, _names["emergency_bound"], (
    'T must be a number',
    'T_1 must be a number',
    'window must be a number',
    'down must be a number',
))

checked = _Namespace(**_checked)
