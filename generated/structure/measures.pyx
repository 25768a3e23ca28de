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
RS_INLINE void importance_inline(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2, int fused) {
    (void)fused;
    const double v0 = (x_Q == 0.0) ? 0.0 : (x_q / x_Q);
    const double v1 = (x_Q != x_Q) ? NAN : v0;
    const double v2 = (x_Q == 0.0) ? INFINITY : (x_Q_failed / x_Q);
    const double v3 = (x_Q != x_Q) ? NAN : v2;
    const double v4 = ((x_Q == x_Q_failed) | (x_birnbaum == 0.0)) ? 1.0 : v3;
    const double v5 = (((x_Q != x_Q) | (x_Q_failed != x_Q_failed)) | (x_birnbaum != x_birnbaum)) ? NAN : v4;
    const double v6 = (x_Q_working == 0.0) ? INFINITY : (x_Q / x_Q_working);
    const double v7 = (x_Q_working != x_Q_working) ? NAN : v6;
    const double v8 = ((x_Q == x_Q_working) | (x_birnbaum == 0.0)) ? 1.0 : v7;
    const double v9 = (((x_Q != x_Q) | (x_Q_working != x_Q_working)) | (x_birnbaum != x_birnbaum)) ? NAN : v8;
    *out0 = x_birnbaum * v1;
    *out1 = v5;
    *out2 = v9;
}

RS_LOCAL void importance_at(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2) {
    importance_inline(x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, out0, out1, out2, RS_FUSED);
}

/* repairable_unit: 5 operations */
RS_INLINE void repairable_unit_inline(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2, int fused) {
    (void)fused;
    const double v0 = 1.0 / (x_failure_rate + x_repair_rate);
    const double v1 = x_repair_rate * v0;
    *out0 = v1;
    *out1 = x_failure_rate * v0;
    *out2 = x_failure_rate * v1;
}

RS_LOCAL void repairable_unit_at(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2) {
    repairable_unit_inline(x_failure_rate, x_repair_rate, out0, out1, out2, RS_FUSED);
}

/* mean_spell: 9 operations */
RS_INLINE double mean_spell_inline(double x_share, double x_frequency, int fused) {
    (void)fused;
    const double v0 = (x_frequency == 0.0) ? INFINITY : (x_share / x_frequency);
    const double v1 = (x_frequency != x_frequency) ? NAN : v0;
    const double v2 = (x_share == 0.0) ? 0.0 : v1;
    const double v3 = (x_share != x_share) ? NAN : v2;
    return v3;
}

RS_LOCAL double mean_spell_at(double x_share, double x_frequency) {
    return mean_spell_inline(x_share, x_frequency, RS_FUSED);
}

RS_INLINE void importance_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        importance_inline(in0[i], in1[i], in2[i], in3[i], in4[i], out0 + i, out1 + i, out2 + i, fused);
}
RS_DISPATCHED(importance_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits importance_limits[] = {
    {0.0, 1.0, 0},
    {-INFINITY, INFINITY, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char importance_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel importance_kernel = {
    5, 3, {importance_general, RS_LANES, 94}, {NULL, 1, 0},
    importance_varying, importance_limits};

RS_INLINE void repairable_unit_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    for (npy_intp i = 0; i < n; i++)
        repairable_unit_inline(in0[i], in1[i], out0 + i, out1 + i, out2 + i, fused);
}
RS_PLAIN(repairable_unit_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits repairable_unit_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char repairable_unit_varying[] = {1, 0};
static const rs_kernel repairable_unit_kernel = {
    2, 3, {repairable_unit_general, 1, 48}, {NULL, 1, 0},
    repairable_unit_varying, repairable_unit_limits};

RS_INLINE void mean_spell_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = mean_spell_inline(in0[i], in1[i], fused);
}
RS_PLAIN(mean_spell_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits mean_spell_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char mean_spell_varying[] = {1, 0};
static const rs_kernel mean_spell_kernel = {
    2, 1, {mean_spell_general, 1, 36}, {NULL, 1, 0},
    mean_spell_varying, mean_spell_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up() except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel _importance_kernel "importance_kernel"
    const rs_kernel _repairable_unit_kernel "repairable_unit_kernel"
    const rs_kernel _mean_spell_kernel "mean_spell_kernel"

rs_set_up()
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

# Names are bound as text, because a kernel may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

_names["importance"] = rs_ufunc(
    &_importance_kernel,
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
_checked["importance"] = rs_checked(&_importance_kernel, _names["importance"], (
    'q must be a probability in [0, 1]',
    'birnbaum must be a number',
    'Q must be a probability in [0, 1]',
    'Q_working must be a probability in [0, 1]',
    'Q_failed must be a probability in [0, 1]',
))

_names["repairable_unit"] = rs_ufunc(
    &_repairable_unit_kernel,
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
_checked["repairable_unit"] = rs_checked(&_repairable_unit_kernel, _names["repairable_unit"], (
    'failure_rate must be non-negative and finite',
    'repair_rate must be positive and finite',
))

_names["mean_spell"] = rs_ufunc(
    &_mean_spell_kernel,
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
_checked["mean_spell"] = rs_checked(&_mean_spell_kernel, _names["mean_spell"], (
    'share must be a probability in [0, 1]',
    'frequency must be non-negative and finite',
))

checked = _Namespace(**_checked)
