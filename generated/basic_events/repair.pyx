# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/basic_events/repair.py; do not edit.
#   glm: 54 operations
#   periodic_phase: 55 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* glm: 54 operations */
#define K_glm
RS_INLINE void k_glm_fixed(double x_on_demand, double x_rate, double x_repair_rate, double *fixed, int fused) {
    const double v0 = x_rate + x_repair_rate;
    const double v1 = 1.0 / v0;
    const double v2 = x_repair_rate * v1;
    const double v3 = fabs(v2);
    const double v5 = -v0;
    const double v8 = x_rate * v1;
    const double v9 = x_on_demand - v8;
    const double v10 = -v9;
    const double v14 = 1.0 - x_on_demand;
    const double v20 = -v2;
    const double v30 = fabs(v8);
    const double v37 = -v8;
    fixed[0] = v0;
    fixed[1] = v2;
    fixed[2] = v3;
    fixed[3] = v5;
    fixed[4] = v8;
    fixed[5] = v9;
    fixed[6] = v10;
    fixed[7] = v14;
    fixed[8] = v20;
    fixed[9] = v30;
    fixed[10] = v37;
}
RS_INLINE void k_glm_each(double x_t, double x_on_demand, double x_rate, double x_repair_rate, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v2 = fixed[1];
    const double v3 = fixed[2];
    const double v5 = fixed[3];
    const double v8 = fixed[4];
    const double v9 = fixed[5];
    const double v10 = fixed[6];
    const double v14 = fixed[7];
    const double v20 = fixed[8];
    const double v30 = fixed[9];
    const double v37 = fixed[10];
    const double v4 = rs_min(1e+300, x_t);
    const double v6 = v4 * v5;
    const double v7 = rs_exp(v6, fused);
    const double v11 = v7 * v10;
    const double v12 = fabs(v11);
    const double v15 = v7 * v14;
    const double v16 = fabs(v15);
    const double v17 = fabs(v6);
    const double v19 = rs_expm1(v6, fused);
    const double v22 = (v17 < 8.673617379884035e-19) ? (x_repair_rate * v4) : (v19 * v20);
    const double v23 = fabs(v22);
    const double v27 = ((v3 + v12) < (v16 + v23)) ? (v2 + v11) : (v15 + v22);
    const double v28 = (0.0 < v0) ? v27 : v14;
    const double v29 = ((x_rate != x_rate) | (x_repair_rate != x_repair_rate)) ? NAN : v28;
    const double v31 = v7 * v9;
    const double v32 = fabs(v31);
    const double v34 = x_on_demand * v7;
    const double v35 = fabs(v34);
    const double v39 = (v17 < 8.673617379884035e-19) ? (x_rate * v4) : (v19 * v37);
    const double v40 = fabs(v39);
    const double v44 = ((v30 + v32) < (v35 + v40)) ? (v8 + v31) : (v34 + v39);
    const double v45 = (0.0 < v0) ? v44 : x_on_demand;
    const double v46 = ((x_rate != x_rate) | (x_repair_rate != x_repair_rate)) ? NAN : v45;
    out[0] = v29;
    out[1] = v46;
}
RS_INLINE void glm_inline(double x_t, double x_on_demand, double x_rate, double x_repair_rate, double *out0, double *out1, int fused) {
    double fixed[11], out[2];
    k_glm_fixed(x_on_demand, x_rate, x_repair_rate, fixed, fused);
    k_glm_each(x_t, x_on_demand, x_rate, x_repair_rate, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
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

/* periodic_phase: 55 operations */
#define K_periodic_phase
RS_INLINE void k_periodic_phase_fixed(double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *fixed, int fused) {
    const double v0 = 1.0 - x_on_demand;
    const double v1 = -x_test_rate;
    const double v5 = 1.0 - x_coverage;
    const double v11 = -x_rate;
    const double v17 = x_rate - x_repair_rate;
    const double v22 = 1.0 / v17;
    const double v29 = x_repair_rate * (1.0 - x_bad_restart);
    const double v39 = -(x_repair_rate * (x_bad_restart * v22));
    const double v48 = x_rate * x_repair_rate;
    fixed[0] = v0;
    fixed[1] = v1;
    fixed[2] = v5;
    fixed[3] = v11;
    fixed[4] = v17;
    fixed[5] = v22;
    fixed[6] = v29;
    fixed[7] = v39;
    fixed[8] = v48;
}
RS_INLINE void k_periodic_phase_each(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = fixed[1];
    const double v5 = fixed[2];
    const double v11 = fixed[3];
    const double v17 = fixed[4];
    const double v22 = fixed[5];
    const double v29 = fixed[6];
    const double v39 = fixed[7];
    const double v48 = fixed[8];
    const double v2 = x_t * v1;
    const double v3 = rs_exp(v2, fused);
    const double v6 = rs_expm1(v2, fused);
    const double v8 = rs_fma(-v0, v6, x_on_demand, fused);
    const double v12 = x_t * v11;
    const double v13 = x_t * x_repair_rate;
    const double v14 = -v13;
    const double v15 = rs_max(v12, v14);
    const double v16 = rs_exp(v15, fused);
    const double v18 = x_t * v17;
    const double v19 = -v18;
    const double v20 = fabs(v19);
    const double v21 = rs_sign(v19);
    const double v24 = rs_expm1(-v20, fused);
    const double v27 = (v20 < 8.673617379884035e-19) ? x_t : (v21 * (v22 * v24));
    const double v32 = fabs(v18);
    const double v34 = rs_sign(v18);
    const double v36 = rs_expm1(-v32, fused);
    const double v42 = (v32 < 8.673617379884035e-19) ? (x_bad_restart * v13) : (v34 * (v36 * v39));
    const double v43 = rs_max(v14, v12);
    const double v44 = rs_exp(v43, fused);
    const double v46 = rs_exp_difference(3, (const double[]){v14, v12, 0.0});
    const double v52 = rs_exp(v14, fused);
    out[0] = v0 * v3;
    out[1] = v5 * v8;
    out[2] = x_coverage * v8;
    out[3] = 0.0;
    out[4] = v5;
    out[5] = x_coverage;
    out[6] = v16 * (v27 * v29);
    out[7] = rs_fma(v46, (x_t * x_t) * v48, v42 * v44, fused);
    out[8] = v52;
}
RS_INLINE void periodic_phase_inline(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, int fused) {
    double fixed[9], out[9];
    k_periodic_phase_fixed(x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, fixed, fused);
    k_periodic_phase_each(x_t, x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
}
RS_LOCAL void periodic_phase_at(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8) {
    periodic_phase_inline(x_t, x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, out0, out1, out2, out3, out4, out5, out6, out7, out8, RS_FUSED);
}

RS_INLINE void k_glm_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double *RS_RESTRICT out1 = operands[5];
    double fixed[11], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_on_demand = in1[i];
        const double x_rate = in2[i];
        const double x_repair_rate = in3[i];
        k_glm_fixed(x_on_demand, x_rate, x_repair_rate, fixed, fused);
        k_glm_each(x_t, x_on_demand, x_rate, x_repair_rate, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_glm_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_glm_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_glm_varying[] = {1, 0, 0, 0};
static const rs_kernel k_glm_kernel = {
    4, 2,
    {k_glm_general, 1, 161},
    {NULL, 1, 0},
    k_glm_varying, k_glm_limits};

RS_INLINE void k_periodic_phase_general_body(npy_intp n, double *const *operands, int fused) {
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
    double fixed[9], out[9];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_test_rate = in2[i];
        const double x_repair_rate = in3[i];
        const double x_on_demand = in4[i];
        const double x_coverage = in5[i];
        const double x_bad_restart = in6[i];
        k_periodic_phase_fixed(x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, fixed, fused);
        k_periodic_phase_each(x_t, x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
        out6[i] = out[6];
        out7[i] = out[7];
        out8[i] = out[8];
    }
}
RS_PLAIN(k_periodic_phase_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_periodic_phase_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_periodic_phase_varying[] = {1, 0, 0, 0, 0, 0, 0};
static const rs_kernel k_periodic_phase_kernel = {
    7, 9,
    {k_periodic_phase_general, 1, 1961},
    {NULL, 1, 0},
    k_periodic_phase_varying, k_periodic_phase_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_glm_kernel
    const rs_kernel k_periodic_phase_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["glm"] = rs_ufunc(
    &k_glm_kernel,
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
_checked["glm"] = rs_checked(&k_glm_kernel, _names["glm"], (
    't must be a non-negative time',
    'on_demand must be a probability in [0, 1]',
    'rate must be non-negative and finite',
    'repair_rate must be non-negative and finite',
))

_names["periodic_phase"] = rs_ufunc(
    &k_periodic_phase_kernel,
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
_checked["periodic_phase"] = rs_checked(&k_periodic_phase_kernel, _names["periodic_phase"], (
    't must be non-negative and finite',
    'rate must be non-negative and finite',
    'test_rate must be non-negative and finite',
    'repair_rate must be non-negative and finite',
    'on_demand must be a probability in [0, 1]',
    'coverage must be a probability in [0, 1]',
    'bad_restart must be a probability in [0, 1]',
))

checked = _Namespace(**_checked)
