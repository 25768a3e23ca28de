/* Written by relsym from derivations/basic_events/repair.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* glm: 54 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_glm_fixed, rv x_on_demand, rv x_rate, rv x_repair_rate, rv *fixed) {
    const rv v0 = rv_add(x_rate, x_repair_rate);
    const rv v1 = rv_divide(rv_set(1.0), v0);
    const rv v2 = rv_multiply(x_repair_rate, v1);
    const rv v3 = rv_fabs(v2);
    const rv v5 = rv_negate(v0);
    const rv v8 = rv_multiply(x_rate, v1);
    const rv v9 = rv_subtract(x_on_demand, v8);
    const rv v10 = rv_negate(v9);
    const rv v14 = rv_subtract(rv_set(1.0), x_on_demand);
    const rv v20 = rv_negate(v2);
    const rv v30 = rv_fabs(v8);
    const rv v37 = rv_negate(v8);
    fixed[0] = x_rate;
    fixed[1] = x_repair_rate;
    fixed[2] = x_on_demand;
    fixed[3] = v0;
    fixed[4] = v2;
    fixed[5] = v3;
    fixed[6] = v5;
    fixed[7] = v8;
    fixed[8] = v9;
    fixed[9] = v10;
    fixed[10] = v14;
    fixed[11] = v20;
    fixed[12] = v30;
    fixed[13] = v37;
}
RV_INLINE void RV_FUNCTION(k_glm_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_repair_rate = fixed[1];
    const rv x_on_demand = fixed[2];
    const rv v0 = fixed[3];
    const rv v2 = fixed[4];
    const rv v3 = fixed[5];
    const rv v5 = fixed[6];
    const rv v8 = fixed[7];
    const rv v9 = fixed[8];
    const rv v10 = fixed[9];
    const rv v14 = fixed[10];
    const rv v20 = fixed[11];
    const rv v30 = fixed[12];
    const rv v37 = fixed[13];
    const rv v4 = rv_lesser(rv_set(1e+300), x_t);
    const rv v6 = rv_multiply(v4, v5);
    rv v19 = rv_set(0.0);
    const rv v7 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_exp_and_expm1(v6, &v19) : rv_set(0.0);
    const rv v11 = rv_multiply(v7, v10);
    const rv v12 = rv_fabs(v11);
    const rv v15 = rv_multiply(v7, v14);
    const rv v16 = rv_fabs(v15);
    const rv v17 = rv_fabs(v6);
    const rv v22 = rv_select(rv_less(v17, rv_set(8.673617379884035e-19)), rv_multiply(x_repair_rate, v4), rv_multiply(v19, v20));
    const rv v23 = rv_fabs(v22);
    const rv v27 = rv_select(rv_less(rv_add(v3, v12), rv_add(v16, v23)), rv_add(v2, v11), rv_add(v15, v22));
    const rv v28 = rv_select(rv_less(rv_set(0.0), v0), v27, v14);
    const rv v29 = rv_select(rv_or(rv_isnan(x_rate), rv_isnan(x_repair_rate)), rv_set(NAN), v28);
    const rv v31 = rv_multiply(v7, v9);
    const rv v32 = rv_fabs(v31);
    const rv v34 = rv_multiply(x_on_demand, v7);
    const rv v35 = rv_fabs(v34);
    const rv v39 = rv_select(rv_less(v17, rv_set(8.673617379884035e-19)), rv_multiply(x_rate, v4), rv_multiply(v19, v37));
    const rv v40 = rv_fabs(v39);
    const rv v44 = rv_select(rv_less(rv_add(v30, v32), rv_add(v35, v40)), rv_add(v8, v31), rv_add(v34, v39));
    const rv v45 = rv_select(rv_less(rv_set(0.0), v0), v44, x_on_demand);
    const rv v46 = rv_select(rv_or(rv_isnan(x_rate), rv_isnan(x_repair_rate)), rv_set(NAN), v45);
    out[0] = v29;
    out[1] = v46;
}
RV_ENTRY(k_glm_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    double *const out1 = operands[5];
    rv fixed[14], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_glm_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_glm_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void glm_inline(double x_t, double x_on_demand, double x_rate, double x_repair_rate, double *out0, double *out1, int fused) {
    rv fixed[14], out[2];
    RV_CALL(k_glm_fixed, x_on_demand, x_rate, x_repair_rate, fixed);
    RV_CALL(k_glm_each, x_t, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void glm_at(double x_t, double x_on_demand, double x_rate, double x_repair_rate, double *out0, double *out1) {
    glm_inline(x_t, x_on_demand, x_rate, x_repair_rate, out0, out1, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
#endif

/* periodic_phase: 55 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_periodic_phase_fixed, rv x_rate, rv x_test_rate, rv x_repair_rate, rv x_on_demand, rv x_coverage, rv x_bad_restart, rv *fixed) {
    const rv v0 = rv_subtract(rv_set(1.0), x_on_demand);
    const rv v1 = rv_negate(x_test_rate);
    const rv v5 = rv_subtract(rv_set(1.0), x_coverage);
    const rv v11 = rv_negate(x_rate);
    const rv v17 = rv_subtract(x_rate, x_repair_rate);
    const rv v22 = rv_divide(rv_set(1.0), v17);
    const rv v29 = rv_multiply(x_repair_rate, rv_subtract(rv_set(1.0), x_bad_restart));
    const rv v39 = rv_negate(rv_multiply(x_repair_rate, rv_multiply(x_bad_restart, v22)));
    const rv v48 = rv_multiply(x_rate, x_repair_rate);
    fixed[0] = x_on_demand;
    fixed[1] = x_coverage;
    fixed[2] = x_repair_rate;
    fixed[3] = x_bad_restart;
    fixed[4] = v0;
    fixed[5] = v1;
    fixed[6] = v5;
    fixed[7] = v11;
    fixed[8] = v17;
    fixed[9] = v22;
    fixed[10] = v29;
    fixed[11] = v39;
    fixed[12] = v48;
}
RV_INLINE void RV_FUNCTION(k_periodic_phase_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_on_demand = fixed[0];
    const rv x_coverage = fixed[1];
    const rv x_repair_rate = fixed[2];
    const rv x_bad_restart = fixed[3];
    const rv v0 = fixed[4];
    const rv v1 = fixed[5];
    const rv v5 = fixed[6];
    const rv v11 = fixed[7];
    const rv v17 = fixed[8];
    const rv v22 = fixed[9];
    const rv v29 = fixed[10];
    const rv v39 = fixed[11];
    const rv v48 = fixed[12];
    const rv v2 = rv_multiply(x_t, v1);
    rv v6 = rv_set(0.0);
    const rv v3 = rv_exp_and_expm1(v2, &v6);
    const rv v8 = rv_fma(rv_negate(v0), v6, x_on_demand);
    const rv v12 = rv_multiply(x_t, v11);
    const rv v13 = rv_multiply(x_t, x_repair_rate);
    const rv v14 = rv_negate(v13);
    const rv v15 = rv_max(v12, v14);
    const rv v16 = rv_exp(v15);
    const rv v18 = rv_multiply(x_t, v17);
    const rv v19 = rv_negate(v18);
    const rv v20 = rv_fabs(v19);
    const rv v21 = rv_sign(v19);
    const rv v24 = rv_needs(rv_not(rv_less(v20, rv_set(8.673617379884035e-19)))) ? rv_expm1(rv_negate(v20)) : rv_set(0.0);
    const rv v27 = rv_select(rv_less(v20, rv_set(8.673617379884035e-19)), x_t, rv_multiply(v21, rv_multiply(v22, v24)));
    const rv v32 = rv_fabs(v18);
    const rv v34 = rv_sign(v18);
    const rv v36 = rv_needs(rv_not(rv_less(v32, rv_set(8.673617379884035e-19)))) ? rv_expm1(rv_negate(v32)) : rv_set(0.0);
    const rv v42 = rv_select(rv_less(v32, rv_set(8.673617379884035e-19)), rv_multiply(x_bad_restart, v13), rv_multiply(v34, rv_multiply(v36, v39)));
    const rv v43 = rv_max(v14, v12);
    const rv v44 = rv_exp(v43);
    rv v46;
    RV_BY_LANE(v46, rv_true(), rs_exp_difference(3, (const double[]){RV_LANE(0), RV_LANE(1), RV_LANE(2)}), v14, v12, rv_set(0.0));
    const rv v52 = rv_exp(v14);
    out[0] = rv_multiply(v0, v3);
    out[1] = rv_multiply(v5, v8);
    out[2] = rv_multiply(x_coverage, v8);
    out[3] = rv_set(0.0);
    out[4] = v5;
    out[5] = x_coverage;
    out[6] = rv_multiply(v16, rv_multiply(v27, v29));
    out[7] = rv_fma(v46, rv_multiply(rv_multiply(x_t, x_t), v48), rv_multiply(v42, v44));
    out[8] = v52;
}
RV_ENTRY(k_periodic_phase_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    const double *const in6 = operands[6];
    double *const out0 = operands[7];
    double *const out1 = operands[8];
    double *const out2 = operands[9];
    double *const out3 = operands[10];
    double *const out4 = operands[11];
    double *const out5 = operands[12];
    double *const out6 = operands[13];
    double *const out7 = operands[14];
    double *const out8 = operands[15];
    rv fixed[13], out[9];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_periodic_phase_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), fixed);
        do {
            RV_CALL(k_periodic_phase_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void periodic_phase_inline(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, int fused) {
    rv fixed[13], out[9];
    RV_CALL(k_periodic_phase_fixed, x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, fixed);
    RV_CALL(k_periodic_phase_each, x_t, fixed, out);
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
#endif
