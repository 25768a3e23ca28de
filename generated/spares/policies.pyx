# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/spares/policies.py; do not edit.
#   planned_cycle: 7 operations
#   emergency_cycle: 7 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* planned_cycle: 7 operations */
RS_INLINE void planned_cycle_inline(double x_W, double x_T, double x_down, double x_up, double *out0, double *out1, double *out2, double *out3, int fused) {
    (void)fused;
    const double v0 = x_W + x_T;
    const double v1 = x_T / v0;
    const double v2 = x_T * x_down;
    *out0 = x_down * v1;
    *out1 = rs_fma(x_up, v1, x_W / v0, fused);
    *out2 = v0;
    *out3 = v2;
}

RS_LOCAL void planned_cycle_at(double x_W, double x_T, double x_down, double x_up, double *out0, double *out1, double *out2, double *out3) {
    planned_cycle_inline(x_W, x_T, x_down, x_up, out0, out1, out2, out3, RS_FUSED);
}

/* emergency_cycle: 7 operations */
RS_INLINE void emergency_cycle_inline(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, double *out0, double *out1, double *out2, double *out3, int fused) {
    (void)fused;
    const double v0 = rs_fma(x_early_up, x_T - x_T_1, x_T_1, fused);
    const double v1 = x_T / v0;
    *out0 = x_window * v1;
    *out1 = x_up * v1;
    *out2 = v0;
    *out3 = x_T * x_window;
}

RS_LOCAL void emergency_cycle_at(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, double *out0, double *out1, double *out2, double *out3) {
    emergency_cycle_inline(x_T, x_T_1, x_window, x_early_up, x_up, out0, out1, out2, out3, RS_FUSED);
}

RS_INLINE void planned_cycle_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double *RS_RESTRICT out1 = operands[5];
    double *RS_RESTRICT out2 = operands[6];
    double *RS_RESTRICT out3 = operands[7];
    for (npy_intp i = 0; i < n; i++)
        planned_cycle_inline(in0[i], in1[i], in2[i], in3[i], out0 + i, out1 + i, out2 + i, out3 + i, fused);
}
RS_PLAIN(planned_cycle_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits planned_cycle_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char planned_cycle_varying[] = {1, 0, 0, 0};
static const rs_kernel planned_cycle_kernel = {
    4, 4, {planned_cycle_general, 1, 69}, {NULL, 1, 0},
    planned_cycle_varying, planned_cycle_limits};

RS_INLINE void emergency_cycle_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double *RS_RESTRICT out3 = operands[8];
    for (npy_intp i = 0; i < n; i++)
        emergency_cycle_inline(in0[i], in1[i], in2[i], in3[i], in4[i], out0 + i, out1 + i, out2 + i, out3 + i, fused);
}
RS_PLAIN(emergency_cycle_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits emergency_cycle_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char emergency_cycle_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel emergency_cycle_kernel = {
    5, 4, {emergency_cycle_general, 1, 58}, {NULL, 1, 0},
    emergency_cycle_varying, emergency_cycle_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up() except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel _planned_cycle_kernel "planned_cycle_kernel"
    const rs_kernel _emergency_cycle_kernel "emergency_cycle_kernel"

rs_set_up()
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

# Names are bound as text, because a kernel may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

_names["planned_cycle"] = rs_ufunc(
    &_planned_cycle_kernel,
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
_checked["planned_cycle"] = rs_checked(&_planned_cycle_kernel, _names["planned_cycle"], (
    'W must be a number',
    'T must be a number',
    'down must be a number',
    'up must be a number',
))

_names["emergency_cycle"] = rs_ufunc(
    &_emergency_cycle_kernel,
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
_checked["emergency_cycle"] = rs_checked(&_emergency_cycle_kernel, _names["emergency_cycle"], (
    'T must be a number',
    'T_1 must be a number',
    'window must be a number',
    'early_up must be a number',
    'up must be a number',
))

checked = _Namespace(**_checked)
