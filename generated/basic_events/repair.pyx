# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/basic_events/repair.py; do not edit.
#   glm: 23 operations
#   periodic_phase: 38 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* glm: 23 operations */
RS_INLINE void glm_inline(double x_t, double x_on_demand, double x_rate, double x_repair_rate, double *out0, double *out1, int fused) {
    (void)fused;
    const double v0 = x_rate + x_repair_rate;
    const double v1 = 1.0 - x_on_demand;
    const double v2 = -v0;
    const double v3 = rs_min(1e+300, x_t);
    const double v4 = v2 * v3;
    const double v5 = rs_exp(v4, fused);
    const double v6 = rs_expm1(v4, fused);
    const double v7 = x_repair_rate / v0;
    const double v8 = (0.0 < v0) ? ((v1 * v5) - (v6 * v7)) : v1;
    const double v9 = ((x_rate != x_rate) | (x_repair_rate != x_repair_rate)) ? NAN : v8;
    const double v10 = x_rate / v0;
    const double v11 = (0.0 < v0) ? ((x_on_demand * v5) - (v6 * v10)) : x_on_demand;
    const double v12 = ((x_rate != x_rate) | (x_repair_rate != x_repair_rate)) ? NAN : v11;
    *out0 = v9;
    *out1 = v12;
}

RS_LOCAL void glm_at(double x_t, double x_on_demand, double x_rate, double x_repair_rate, double *out0, double *out1) {
    glm_inline(x_t, x_on_demand, x_rate, x_repair_rate, out0, out1, RS_FUSED);
}

/* The divided difference of exp over `count` sorted nodes that lie close together. Measured from
   the least node, every term of its Taylor series is positive. */
static double rs_close_exp_difference(int count, const double *nodes) {
    double terms[12], sum = 1.0, factorial = 1.0;
    const double spread = nodes[count - 1] - nodes[0];
    for (int i = 0; i < count; i++) terms[i] = 1.0;
    for (int degree = 1; degree < 400; degree++) {
        /* terms[i] is the complete symmetric polynomial of the first nodes, over a factorial. */
        double running = 0.0;
        for (int i = 0; i < count; i++)
            terms[i] = running += terms[i] * (nodes[i] - nodes[0]) / (degree + count - 1);
        sum += running;
        if (degree > spread && running < 1e-18 * sum) break;
    }
    for (int i = 2; i < count; i++) factorial *= i;
    const double root = rs_exp(0.5 * nodes[0], RS_FUSED);
    return sum / factorial * root * root;
}

static double rs_sorted_exp_difference(int first, int last, const double *nodes, double (*known)[12]) {
    const double spread = nodes[last] - nodes[first];
    if (known[first][last] >= 0) return known[first][last];
    if (spread <= 3.0 * (last - first))
        return known[first][last] = rs_close_exp_difference(last - first + 1, nodes + first);
    /* This far apart, the second term is a small part of the first. */
    return known[first][last] = (rs_sorted_exp_difference(first + 1, last, nodes, known)
        - rs_sorted_exp_difference(first, last - 1, nodes, known)) / spread;
}

static double rs_exp_difference(int count, const double *given) {
    double nodes[12], known[12][12];
    for (int i = 0; i < count; i++) {
        int place = i;
        if (!isfinite(given[i])) return NAN;
        for (; place > 0 && nodes[place - 1] > given[i]; place--) nodes[place] = nodes[place - 1];
        nodes[place] = given[i];
        for (int j = 0; j < count; j++) known[i][j] = -1.0;
    }
    return rs_sorted_exp_difference(0, count - 1, nodes, known);
}

/* periodic_phase: 38 operations */
RS_INLINE void periodic_phase_inline(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, int fused) {
    (void)fused;
    const double v0 = 1.0 - x_on_demand;
    const double v1 = -x_test_rate;
    const double v2 = x_t * v1;
    const double v3 = rs_exp(v2, fused);
    const double v4 = 1.0 - x_coverage;
    const double v5 = rs_expm1(v2, fused);
    const double v6 = rs_fma(-v0, v5, x_on_demand, fused);
    const double v7 = fabs(x_rate - x_repair_rate);
    const double v8 = -v7;
    const double v9 = rs_exprel(x_t * v8, fused);
    const double v10 = -x_rate;
    const double v11 = x_t * v10;
    const double v12 = x_t * x_repair_rate;
    const double v13 = -v12;
    const double v14 = rs_max(v11, v13);
    const double v15 = rs_exp(v14, fused);
    const double v16 = 1.0 - x_bad_restart;
    const double v17 = rs_max(v13, v11);
    const double v18 = rs_exp(v17, fused);
    const double v19 = rs_exp_difference(3, (const double[]){v13, v11, 0.0});
    const double v20 = x_rate * x_repair_rate;
    const double v21 = rs_fma(v19, (x_t * x_t) * v20, v9 * (v18 * (x_bad_restart * v12)), fused);
    const double v22 = rs_exp(v13, fused);
    *out0 = v0 * v3;
    *out1 = v4 * v6;
    *out2 = x_coverage * v6;
    *out3 = 0.0;
    *out4 = v4;
    *out5 = x_coverage;
    *out6 = v9 * (v15 * (v12 * v16));
    *out7 = v21;
    *out8 = v22;
}

RS_LOCAL void periodic_phase_at(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8) {
    periodic_phase_inline(x_t, x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, out0, out1, out2, out3, out4, out5, out6, out7, out8, RS_FUSED);
}

RS_INLINE void glm_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double *RS_RESTRICT out1 = operands[5];
    for (npy_intp i = 0; i < n; i++)
        glm_inline(in0[i], in1[i], in2[i], in3[i], out0 + i, out1 + i, fused);
}
RS_PLAIN(glm_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits glm_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char glm_varying[] = {1, 0, 0, 0};
static const rs_kernel glm_kernel = {
    4, 2, {glm_general, 1, 117}, {NULL, 1, 0},
    glm_varying, glm_limits};

RS_INLINE void periodic_phase_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    const double *RS_RESTRICT in6 = operands[6];
    double *RS_RESTRICT out0 = operands[7];
    double *RS_RESTRICT out1 = operands[8];
    double *RS_RESTRICT out2 = operands[9];
    double *RS_RESTRICT out3 = operands[10];
    double *RS_RESTRICT out4 = operands[11];
    double *RS_RESTRICT out5 = operands[12];
    double *RS_RESTRICT out6 = operands[13];
    double *RS_RESTRICT out7 = operands[14];
    double *RS_RESTRICT out8 = operands[15];
    for (npy_intp i = 0; i < n; i++)
        periodic_phase_inline(in0[i], in1[i], in2[i], in3[i], in4[i], in5[i], in6[i], out0 + i, out1 + i, out2 + i, out3 + i, out4 + i, out5 + i, out6 + i, out7 + i, out8 + i, fused);
}
RS_PLAIN(periodic_phase_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits periodic_phase_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char periodic_phase_varying[] = {1, 0, 0, 0, 0, 0, 0};
static const rs_kernel periodic_phase_kernel = {
    7, 9, {periodic_phase_general, 1, 1876}, {NULL, 1, 0},
    periodic_phase_varying, periodic_phase_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up() except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel _glm_kernel "glm_kernel"
    const rs_kernel _periodic_phase_kernel "periodic_phase_kernel"

rs_set_up()
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

# Names are bound as text, because a kernel may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

_names["glm"] = rs_ufunc(
    &_glm_kernel,
    b"glm",
    b'The availability and unavailability of a repairable component.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'on_demand : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'repair_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'availability : float or ndarray\n'
    b'unavailability : float or ndarray',
    __name__,
)
_checked["glm"] = rs_checked(&_glm_kernel, _names["glm"], (
    't must be a non-negative time',
    'on_demand must be a probability in [0, 1]',
    'rate must be non-negative and finite',
    'repair_rate must be non-negative and finite',
))

_names["periodic_phase"] = rs_ufunc(
    &_periodic_phase_kernel,
    b"periodic_phase",
    b'The transition matrix, row by row, over one phase of a periodically tested component.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'test_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'repair_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'on_demand : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'coverage : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'bad_restart : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'available_to_available : float or ndarray\n'
    b'available_to_failed : float or ndarray\n'
    b'available_to_in_repair : float or ndarray\n'
    b'failed_to_available : float or ndarray\n'
    b'failed_to_failed : float or ndarray\n'
    b'failed_to_in_repair : float or ndarray\n'
    b'in_repair_to_available : float or ndarray\n'
    b'in_repair_to_failed : float or ndarray\n'
    b'in_repair_to_in_repair : float or ndarray',
    __name__,
)
_checked["periodic_phase"] = rs_checked(&_periodic_phase_kernel, _names["periodic_phase"], (
    't must be non-negative and finite',
    'rate must be non-negative and finite',
    'test_rate must be non-negative and finite',
    'repair_rate must be non-negative and finite',
    'on_demand must be a probability in [0, 1]',
    'coverage must be a probability in [0, 1]',
    'bad_restart must be a probability in [0, 1]',
))

checked = _Namespace(**_checked)
