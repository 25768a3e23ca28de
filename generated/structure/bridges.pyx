# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/structure/bridges.py; do not edit.
#   bridge: 43 operations
#   bridge_unreliability: 17 operations
#   bridge_of_exponentials: 33 operations
#   bridge_of_exponentials_unreliability: 37 operations
#   voted_series: 24 operations
#   voted_series_unreliability: 14 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* bridge: 43 operations */
RS_INLINE void bridge_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    (void)fused;
    const double v0 = 1.0 - x_p4;
    const double v1 = x_p5 * v0;
    const double v2 = x_p4 + v1;
    const double v3 = 1.0 - x_p2;
    const double v4 = x_p3 * v2;
    const double v5 = 1.0 - x_p3;
    const double v6 = v3 * rs_fma(x_p4, v5, v4, fused);
    const double v7 = 1.0 - x_p1;
    const double v8 = rs_fma(x_p5, v5, v4, fused);
    const double v9 = rs_fma(v7, x_p2 * v8, x_p1 * rs_fma(x_p2, v2, v6, fused), fused);
    const double v10 = 1.0 - x_p5;
    const double v11 = x_p4 * v10;
    const double v12 = x_p2 * v7;
    const double v13 = x_p1 * v3;
    const double v14 = rs_fma(x_p3, v13, rs_fma(x_p3, v12, x_p1 * x_p2, fused), fused);
    *out0 = v9;
    *out1 = rs_fma(x_p2, v5 * v11, v6, fused);
    *out2 = rs_fma(v7, v8, x_p1 * (v5 * v1), fused);
    *out3 = rs_fma(v1, v13, v11 * v12, fused);
    *out4 = rs_fma(v10, v14, v5 * v13, fused);
    *out5 = rs_fma(v0, v14, v5 * v12, fused);
}

RS_LOCAL void bridge_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    bridge_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* bridge_unreliability: 17 operations */
RS_INLINE double bridge_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    (void)fused;
    const double v0 = 1.0 - x_q2;
    const double v1 = x_q4 * x_q5;
    const double v2 = (1.0 - x_q3) * v1;
    const double v3 = rs_fma(1.0 - x_q1, rs_fma(v0, v1, x_q2 * rs_fma(x_q3, x_q4, v2, fused), fused), x_q1 * rs_fma(v0, rs_fma(x_q3, x_q5, v2, fused), x_q2, fused), fused);
    return v3;
}

RS_LOCAL double bridge_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return bridge_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}

/* bridge_of_exponentials: 33 operations */
RS_INLINE double bridge_of_exponentials_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    (void)fused;
    const double v0 = -x_lambda_1;
    const double v1 = rs_exp(x_t * v0, fused);
    const double v2 = -x_lambda_2;
    const double v3 = rs_exp(x_t * v2, fused);
    const double v4 = -x_lambda_4;
    const double v5 = rs_exp(x_t * v4, fused);
    const double v6 = -x_lambda_5;
    const double v7 = rs_exp(x_t * v6, fused);
    const double v8 = rs_fma(1.0 - v5, v7, v5, fused);
    const double v9 = -x_lambda_3;
    const double v10 = rs_exp(x_t * v9, fused);
    const double v11 = v10 * v8;
    const double v12 = 1.0 - v10;
    const double v13 = rs_fma(1.0 - v3, rs_fma(v12, v5, v11, fused), v3 * v8, fused);
    const double v14 = rs_fma(1.0 - v1, v3 * rs_fma(v12, v7, v11, fused), v1 * v13, fused);
    return v14;
}

RS_LOCAL double bridge_of_exponentials_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}

/* bridge_of_exponentials_unreliability: 37 operations */
RS_INLINE double bridge_of_exponentials_unreliability_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    (void)fused;
    const double v0 = -x_lambda_1;
    const double v1 = rs_expm1(x_t * v0, fused);
    const double v2 = -v1;
    const double v3 = -x_lambda_2;
    const double v4 = rs_expm1(x_t * v3, fused);
    const double v5 = -v4;
    const double v6 = 1.0 - v5;
    const double v7 = -x_lambda_3;
    const double v8 = rs_expm1(x_t * v7, fused);
    const double v9 = -v8;
    const double v10 = -x_lambda_4;
    const double v11 = rs_expm1(x_t * v10, fused);
    const double v12 = -v11;
    const double v13 = -x_lambda_5;
    const double v14 = rs_expm1(x_t * v13, fused);
    const double v15 = -v14;
    const double v16 = v12 * v15;
    const double v17 = (1.0 - v9) * v16;
    const double v18 = rs_fma(1.0 - v2, rs_fma(v5, rs_fma(v9, v12, v17, fused), v6 * v16, fused), v2 * rs_fma(v6, rs_fma(v9, v15, v17, fused), v5, fused), fused);
    return v18;
}

RS_LOCAL double bridge_of_exponentials_unreliability_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_unreliability_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}

/* voted_series: 24 operations */
RS_INLINE void voted_series_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    (void)fused;
    const double v0 = 1.0 - x_p2;
    const double v1 = x_p5 * v0;
    const double v2 = 1.0 - x_p1;
    const double v3 = rs_fma(v2, x_p2 * x_p5, x_p1 * (x_p2 + v1), fused);
    const double v4 = x_p4 * v3;
    const double v5 = 1.0 - x_p5;
    const double v6 = x_p3 * x_p4;
    *out0 = x_p3 * v4;
    *out1 = rs_fma(x_p2, v5, v1, fused) * v6;
    *out2 = v6 * rs_fma(x_p5, v2, x_p1 * v5, fused);
    *out3 = v4;
    *out4 = x_p3 * v3;
    *out5 = v6 * rs_fma(x_p2, v2, x_p1 * v0, fused);
}

RS_LOCAL void voted_series_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    voted_series_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* voted_series_unreliability: 14 operations */
RS_INLINE double voted_series_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    (void)fused;
    const double v0 = rs_fma(1.0 - x_q1, x_q2 * x_q5, x_q1 * rs_fma(x_q5, 1.0 - x_q2, x_q2, fused), fused);
    const double v1 = rs_fma(1.0 - x_q3, rs_fma(1.0 - x_q4, v0, x_q4, fused), x_q3, fused);
    return v1;
}

RS_LOCAL double voted_series_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return voted_series_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}

RS_INLINE void bridge_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double *RS_RESTRICT out3 = operands[8];
    double *RS_RESTRICT out4 = operands[9];
    double *RS_RESTRICT out5 = operands[10];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        bridge_inline(in0[i], in1[i], in2[i], in3[i], in4[i], out0 + i, out1 + i, out2 + i, out3 + i, out4 + i, out5 + i, fused);
}
RS_DISPATCHED(bridge_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits bridge_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char bridge_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel bridge_kernel = {
    5, 6, {bridge_general, RS_LANES, 99}, {NULL, 1, 0},
    bridge_varying, bridge_limits};

RS_INLINE void bridge_unreliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = bridge_unreliability_inline(in0[i], in1[i], in2[i], in3[i], in4[i], fused);
}
RS_DISPATCHED(bridge_unreliability_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits bridge_unreliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char bridge_unreliability_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel bridge_unreliability_kernel = {
    5, 1, {bridge_unreliability_general, RS_LANES, 33}, {NULL, 1, 0},
    bridge_unreliability_varying, bridge_unreliability_limits};

RS_INLINE void bridge_of_exponentials_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = bridge_of_exponentials_inline(in0[i], in1[i], in2[i], in3[i], in4[i], in5[i], fused);
}
RS_DISPATCHED(bridge_of_exponentials_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void bridge_of_exponentials_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_lambda_1 = *operands[1];
    const double x_lambda_2 = *operands[2];
    const double x_lambda_3 = *operands[3];
    const double x_lambda_4 = *operands[4];
    const double x_lambda_5 = *operands[5];
    double *RS_RESTRICT out0 = operands[6];
    const double v0 = -x_lambda_1;
    const double v2 = -x_lambda_2;
    const double v4 = -x_lambda_4;
    const double v6 = -x_lambda_5;
    const double v9 = -x_lambda_3;
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v1 = rs_exp(x_t * v0, fused);
        const double v3 = rs_exp(x_t * v2, fused);
        const double v5 = rs_exp(x_t * v4, fused);
        const double v7 = rs_exp(x_t * v6, fused);
        const double v8 = rs_fma(1.0 - v5, v7, v5, fused);
        const double v10 = rs_exp(x_t * v9, fused);
        const double v11 = v10 * v8;
        const double v12 = 1.0 - v10;
        const double v13 = rs_fma(1.0 - v3, rs_fma(v12, v5, v11, fused), v3 * v8, fused);
        const double v14 = rs_fma(1.0 - v1, v3 * rs_fma(v12, v7, v11, fused), v1 * v13, fused);
        out0[i] = v14;
    }
}
RS_DISPATCHED(bridge_of_exponentials_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits bridge_of_exponentials_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char bridge_of_exponentials_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_kernel bridge_of_exponentials_kernel = {
    6, 1, {bridge_of_exponentials_general, RS_LANES, 169}, {bridge_of_exponentials_hoisted, RS_LANES, 164},
    bridge_of_exponentials_varying, bridge_of_exponentials_limits};

RS_INLINE void bridge_of_exponentials_unreliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = bridge_of_exponentials_unreliability_inline(in0[i], in1[i], in2[i], in3[i], in4[i], in5[i], fused);
}
RS_DISPATCHED(bridge_of_exponentials_unreliability_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void bridge_of_exponentials_unreliability_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_lambda_1 = *operands[1];
    const double x_lambda_2 = *operands[2];
    const double x_lambda_3 = *operands[3];
    const double x_lambda_4 = *operands[4];
    const double x_lambda_5 = *operands[5];
    double *RS_RESTRICT out0 = operands[6];
    const double v0 = -x_lambda_1;
    const double v3 = -x_lambda_2;
    const double v7 = -x_lambda_3;
    const double v10 = -x_lambda_4;
    const double v13 = -x_lambda_5;
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v1 = rs_expm1(x_t * v0, fused);
        const double v2 = -v1;
        const double v4 = rs_expm1(x_t * v3, fused);
        const double v5 = -v4;
        const double v6 = 1.0 - v5;
        const double v8 = rs_expm1(x_t * v7, fused);
        const double v9 = -v8;
        const double v11 = rs_expm1(x_t * v10, fused);
        const double v12 = -v11;
        const double v14 = rs_expm1(x_t * v13, fused);
        const double v15 = -v14;
        const double v16 = v12 * v15;
        const double v17 = (1.0 - v9) * v16;
        const double v18 = rs_fma(1.0 - v2, rs_fma(v5, rs_fma(v9, v12, v17, fused), v6 * v16, fused), v2 * rs_fma(v6, rs_fma(v9, v15, v17, fused), v5, fused), fused);
        out0[i] = v18;
    }
}
RS_DISPATCHED(bridge_of_exponentials_unreliability_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits bridge_of_exponentials_unreliability_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char bridge_of_exponentials_unreliability_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_kernel bridge_of_exponentials_unreliability_kernel = {
    6, 1, {bridge_of_exponentials_unreliability_general, RS_LANES, 173}, {bridge_of_exponentials_unreliability_hoisted, RS_LANES, 168},
    bridge_of_exponentials_unreliability_varying, bridge_of_exponentials_unreliability_limits};

RS_INLINE void voted_series_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double *RS_RESTRICT out3 = operands[8];
    double *RS_RESTRICT out4 = operands[9];
    double *RS_RESTRICT out5 = operands[10];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        voted_series_inline(in0[i], in1[i], in2[i], in3[i], in4[i], out0 + i, out1 + i, out2 + i, out3 + i, out4 + i, out5 + i, fused);
}
RS_DISPATCHED(voted_series_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits voted_series_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char voted_series_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel voted_series_kernel = {
    5, 6, {voted_series_general, RS_LANES, 80}, {NULL, 1, 0},
    voted_series_varying, voted_series_limits};

RS_INLINE void voted_series_unreliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = voted_series_unreliability_inline(in0[i], in1[i], in2[i], in3[i], in4[i], fused);
}
RS_DISPATCHED(voted_series_unreliability_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits voted_series_unreliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char voted_series_unreliability_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel voted_series_unreliability_kernel = {
    5, 1, {voted_series_unreliability_general, RS_LANES, 30}, {NULL, 1, 0},
    voted_series_unreliability_varying, voted_series_unreliability_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up() except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel _bridge_kernel "bridge_kernel"
    const rs_kernel _bridge_unreliability_kernel "bridge_unreliability_kernel"
    const rs_kernel _bridge_of_exponentials_kernel "bridge_of_exponentials_kernel"
    const rs_kernel _bridge_of_exponentials_unreliability_kernel "bridge_of_exponentials_unreliability_kernel"
    const rs_kernel _voted_series_kernel "voted_series_kernel"
    const rs_kernel _voted_series_unreliability_kernel "voted_series_unreliability_kernel"

rs_set_up()
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

# Names are bound as text, because a kernel may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

_names["bridge"] = rs_ufunc(
    &_bridge_kernel,
    b"bridge",
    b"The reliability and each unit's Birnbaum importance, from the units' reliabilities.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray\n'
    b'birnbaum[p1] : float or ndarray\n'
    b'birnbaum[p2] : float or ndarray\n'
    b'birnbaum[p3] : float or ndarray\n'
    b'birnbaum[p4] : float or ndarray\n'
    b'birnbaum[p5] : float or ndarray',
    __name__,
)
_checked["bridge"] = rs_checked(&_bridge_kernel, _names["bridge"], (
    'p1 must be a probability in [0, 1]',
    'p2 must be a probability in [0, 1]',
    'p3 must be a probability in [0, 1]',
    'p4 must be a probability in [0, 1]',
    'p5 must be a probability in [0, 1]',
))

_names["bridge_unreliability"] = rs_ufunc(
    &_bridge_unreliability_kernel,
    b"bridge_unreliability",
    b"The unreliability, from the units' probabilities of failure.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unreliability : float or ndarray',
    __name__,
)
_checked["bridge_unreliability"] = rs_checked(&_bridge_unreliability_kernel, _names["bridge_unreliability"], (
    'q1 must be a probability in [0, 1]',
    'q2 must be a probability in [0, 1]',
    'q3 must be a probability in [0, 1]',
    'q4 must be a probability in [0, 1]',
    'q5 must be a probability in [0, 1]',
))

_names["bridge_of_exponentials"] = rs_ufunc(
    &_bridge_of_exponentials_kernel,
    b"bridge_of_exponentials",
    b'The reliability at time t of a bridge of units with constant failure rates.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 100000.\n'
    b'lambda_1 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_2 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_3 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_4 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_5 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray',
    __name__,
)
_checked["bridge_of_exponentials"] = rs_checked(&_bridge_of_exponentials_kernel, _names["bridge_of_exponentials"], (
    't must be a non-negative time',
    'lambda_1 must be non-negative and finite',
    'lambda_2 must be non-negative and finite',
    'lambda_3 must be non-negative and finite',
    'lambda_4 must be non-negative and finite',
    'lambda_5 must be non-negative and finite',
))

_names["bridge_of_exponentials_unreliability"] = rs_ufunc(
    &_bridge_of_exponentials_unreliability_kernel,
    b"bridge_of_exponentials_unreliability",
    b'The unreliability at time t of a bridge of units with constant failure rates.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 100000.\n'
    b'lambda_1 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_2 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_3 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_4 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_5 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unreliability : float or ndarray',
    __name__,
)
_checked["bridge_of_exponentials_unreliability"] = rs_checked(&_bridge_of_exponentials_unreliability_kernel, _names["bridge_of_exponentials_unreliability"], (
    't must be a non-negative time',
    'lambda_1 must be non-negative and finite',
    'lambda_2 must be non-negative and finite',
    'lambda_3 must be non-negative and finite',
    'lambda_4 must be non-negative and finite',
    'lambda_5 must be non-negative and finite',
))

_names["voted_series"] = rs_ufunc(
    &_voted_series_kernel,
    b"voted_series",
    b"The reliability and each unit's Birnbaum importance, from the units' reliabilities.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray\n'
    b'birnbaum[p1] : float or ndarray\n'
    b'birnbaum[p2] : float or ndarray\n'
    b'birnbaum[p3] : float or ndarray\n'
    b'birnbaum[p4] : float or ndarray\n'
    b'birnbaum[p5] : float or ndarray',
    __name__,
)
_checked["voted_series"] = rs_checked(&_voted_series_kernel, _names["voted_series"], (
    'p1 must be a probability in [0, 1]',
    'p2 must be a probability in [0, 1]',
    'p3 must be a probability in [0, 1]',
    'p4 must be a probability in [0, 1]',
    'p5 must be a probability in [0, 1]',
))

_names["voted_series_unreliability"] = rs_ufunc(
    &_voted_series_unreliability_kernel,
    b"voted_series_unreliability",
    b"The unreliability, from the units' probabilities of failure.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unreliability : float or ndarray',
    __name__,
)
_checked["voted_series_unreliability"] = rs_checked(&_voted_series_unreliability_kernel, _names["voted_series_unreliability"], (
    'q1 must be a probability in [0, 1]',
    'q2 must be a probability in [0, 1]',
    'q3 must be a probability in [0, 1]',
    'q4 must be a probability in [0, 1]',
    'q5 must be a probability in [0, 1]',
))

checked = _Namespace(**_checked)
