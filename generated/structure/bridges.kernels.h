/* Written by relsym from derivations/structure/bridges.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* bridge: 43 operations */
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_each, rv x_p1, rv x_p2, rv x_p3, rv x_p4, rv x_p5, const rv *fixed, rv *out) {
    const rv v0 = rv_subtract(rv_set(1.0), x_p4);
    const rv v1 = rv_multiply(x_p5, v0);
    const rv v2 = rv_add(x_p4, v1);
    const rv v4 = rv_subtract(rv_set(1.0), x_p2);
    const rv v5 = rv_multiply(x_p3, v2);
    const rv v6 = rv_subtract(rv_set(1.0), x_p3);
    const rv v9 = rv_multiply(v4, rv_fma(x_p4, v6, v5));
    const rv v12 = rv_subtract(rv_set(1.0), x_p1);
    const rv v14 = rv_fma(x_p5, v6, v5);
    const rv v18 = rv_subtract(rv_set(1.0), x_p5);
    const rv v19 = rv_multiply(x_p4, v18);
    const rv v27 = rv_multiply(x_p2, v12);
    const rv v29 = rv_multiply(x_p1, v4);
    const rv v37 = rv_fma(x_p3, v27, rv_fma(x_p3, v29, rv_multiply(x_p1, x_p2)));
    out[0] = rv_fma(v12, rv_multiply(x_p2, v14), rv_multiply(x_p1, rv_fma(x_p2, v2, v9)));
    out[1] = rv_fma(x_p2, rv_multiply(v6, v19), v9);
    out[2] = rv_fma(v12, v14, rv_multiply(x_p1, rv_multiply(v6, v1)));
    out[3] = rv_fma(v1, v29, rv_multiply(v19, v27));
    out[4] = rv_fma(v18, v37, rv_multiply(v6, v29));
    out[5] = rv_fma(v0, v37, rv_multiply(v6, v27));
}
RV_ENTRY(k_bridge_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    double *const out1 = operands[6];
    double *const out2 = operands[7];
    double *const out3 = operands[8];
    double *const out4 = operands[9];
    double *const out5 = operands[10];
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_bridge_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void bridge_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv *const fixed = NULL, out[6];
    RV_CALL(k_bridge_each, x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void bridge_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    bridge_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
#endif

/* bridge_unreliability: 17 operations */
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_unreliability_each, rv x_q1, rv x_q2, rv x_q3, rv x_q4, rv x_q5, const rv *fixed, rv *out) {
    const rv v0 = rv_subtract(rv_set(1.0), x_q2);
    const rv v2 = rv_multiply(x_q4, x_q5);
    const rv v3 = rv_multiply(rv_subtract(rv_set(1.0), x_q3), v2);
    const rv v16 = rv_fma(rv_subtract(rv_set(1.0), x_q1), rv_fma(v0, v2, rv_multiply(x_q2, rv_fma(x_q3, x_q4, v3))), rv_multiply(x_q1, rv_fma(v0, rv_fma(x_q3, x_q5, v3), x_q2)));
    out[0] = v16;
}
RV_ENTRY(k_bridge_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_bridge_unreliability_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double bridge_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_bridge_unreliability_each, x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out);
    return out[0];
}
RS_LOCAL double bridge_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return bridge_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}
#endif

/* bridge_of_exponentials: 33 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_of_exponentials_fixed, rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, rv *fixed) {
    const rv v0 = rv_negate(x_lambda_1);
    const rv v3 = rv_negate(x_lambda_2);
    const rv v6 = rv_negate(x_lambda_4);
    const rv v10 = rv_negate(x_lambda_5);
    const rv v17 = rv_negate(x_lambda_3);
    fixed[0] = v0;
    fixed[1] = v3;
    fixed[2] = v6;
    fixed[3] = v10;
    fixed[4] = v17;
}
RV_INLINE void RV_FUNCTION(k_bridge_of_exponentials_each, rv x_t, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v3 = fixed[1];
    const rv v6 = fixed[2];
    const rv v10 = fixed[3];
    const rv v17 = fixed[4];
    const rv v2 = rv_exp(rv_multiply(x_t, v0));
    const rv v5 = rv_exp(rv_multiply(x_t, v3));
    const rv v8 = rv_exp(rv_multiply(x_t, v6));
    const rv v12 = rv_exp(rv_multiply(x_t, v10));
    const rv v14 = rv_fma(rv_subtract(rv_set(1.0), v8), v12, v8);
    const rv v19 = rv_exp(rv_multiply(x_t, v17));
    const rv v20 = rv_multiply(v19, v14);
    const rv v21 = rv_subtract(rv_set(1.0), v19);
    const rv v32 = rv_fma(rv_subtract(rv_set(1.0), v2), rv_multiply(v5, rv_fma(v21, v12, v20)), rv_multiply(v2, rv_fma(rv_subtract(rv_set(1.0), v5), rv_fma(v21, v8, v20), rv_multiply(v5, v14))));
    out[0] = v32;
}
RV_ENTRY(k_bridge_of_exponentials_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    double *const out0 = operands[6];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_bridge_of_exponentials_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_bridge_of_exponentials_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double bridge_of_exponentials_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_bridge_of_exponentials_fixed, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
    RV_CALL(k_bridge_of_exponentials_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double bridge_of_exponentials_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}
#endif

/* bridge_of_exponentials_unreliability: 37 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_of_exponentials_unreliability_fixed, rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, rv *fixed) {
    const rv v0 = rv_negate(x_lambda_1);
    const rv v4 = rv_negate(x_lambda_2);
    const rv v9 = rv_negate(x_lambda_3);
    const rv v14 = rv_negate(x_lambda_4);
    const rv v18 = rv_negate(x_lambda_5);
    fixed[0] = v0;
    fixed[1] = v4;
    fixed[2] = v9;
    fixed[3] = v14;
    fixed[4] = v18;
}
RV_INLINE void RV_FUNCTION(k_bridge_of_exponentials_unreliability_each, rv x_t, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v4 = fixed[1];
    const rv v9 = fixed[2];
    const rv v14 = fixed[3];
    const rv v18 = fixed[4];
    const rv v2 = rv_expm1(rv_multiply(x_t, v0));
    const rv v3 = rv_negate(v2);
    const rv v6 = rv_expm1(rv_multiply(x_t, v4));
    const rv v7 = rv_negate(v6);
    const rv v8 = rv_subtract(rv_set(1.0), v7);
    const rv v11 = rv_expm1(rv_multiply(x_t, v9));
    const rv v12 = rv_negate(v11);
    const rv v16 = rv_expm1(rv_multiply(x_t, v14));
    const rv v17 = rv_negate(v16);
    const rv v20 = rv_expm1(rv_multiply(x_t, v18));
    const rv v21 = rv_negate(v20);
    const rv v22 = rv_multiply(v17, v21);
    const rv v23 = rv_multiply(rv_subtract(rv_set(1.0), v12), v22);
    const rv v36 = rv_fma(rv_subtract(rv_set(1.0), v3), rv_fma(v7, rv_fma(v12, v17, v23), rv_multiply(v8, v22)), rv_multiply(v3, rv_fma(v8, rv_fma(v12, v21, v23), v7)));
    out[0] = v36;
}
RV_ENTRY(k_bridge_of_exponentials_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    double *const out0 = operands[6];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_bridge_of_exponentials_unreliability_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_bridge_of_exponentials_unreliability_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double bridge_of_exponentials_unreliability_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_bridge_of_exponentials_unreliability_fixed, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
    RV_CALL(k_bridge_of_exponentials_unreliability_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double bridge_of_exponentials_unreliability_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_unreliability_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}
#endif

/* voted_series: 24 operations */
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_voted_series_each, rv x_p1, rv x_p2, rv x_p3, rv x_p4, rv x_p5, const rv *fixed, rv *out) {
    const rv v0 = rv_subtract(rv_set(1.0), x_p2);
    const rv v1 = rv_multiply(x_p5, v0);
    const rv v4 = rv_subtract(rv_set(1.0), x_p1);
    const rv v7 = rv_fma(v4, rv_multiply(x_p2, x_p5), rv_multiply(x_p1, rv_add(x_p2, v1)));
    const rv v8 = rv_multiply(x_p4, v7);
    const rv v10 = rv_subtract(rv_set(1.0), x_p5);
    const rv v13 = rv_multiply(x_p3, x_p4);
    out[0] = rv_multiply(x_p3, v8);
    out[1] = rv_multiply(rv_fma(x_p2, v10, v1), v13);
    out[2] = rv_multiply(v13, rv_fma(x_p5, v4, rv_multiply(x_p1, v10)));
    out[3] = v8;
    out[4] = rv_multiply(x_p3, v7);
    out[5] = rv_multiply(v13, rv_fma(x_p2, v4, rv_multiply(x_p1, v0)));
}
RV_ENTRY(k_voted_series_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    double *const out1 = operands[6];
    double *const out2 = operands[7];
    double *const out3 = operands[8];
    double *const out4 = operands[9];
    double *const out5 = operands[10];
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_voted_series_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void voted_series_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv *const fixed = NULL, out[6];
    RV_CALL(k_voted_series_each, x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void voted_series_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    voted_series_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
#endif

/* voted_series_unreliability: 14 operations */
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_voted_series_unreliability_each, rv x_q1, rv x_q2, rv x_q3, rv x_q4, rv x_q5, const rv *fixed, rv *out) {
    const rv v9 = rv_fma(rv_subtract(rv_set(1.0), x_q1), rv_multiply(x_q2, x_q5), rv_multiply(x_q1, rv_fma(x_q5, rv_subtract(rv_set(1.0), x_q2), x_q2)));
    const rv v13 = rv_fma(rv_subtract(rv_set(1.0), x_q3), rv_fma(rv_subtract(rv_set(1.0), x_q4), v9, x_q4), x_q3);
    out[0] = v13;
}
RV_ENTRY(k_voted_series_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_voted_series_unreliability_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double voted_series_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_voted_series_unreliability_each, x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out);
    return out[0];
}
RS_LOCAL double voted_series_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return voted_series_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}
#endif
