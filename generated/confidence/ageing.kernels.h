/* Written by relsym from derivations/confidence/ageing.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* ageing_reach: 2 operations, bounded */
#define K_ageing_reach
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_ageing_reach_fixed, rv x_D, rv *fixed) {
    const rv v3 = rv_add(x_D, rv_set(1.0));
    fixed[0] = v3;
}
RV_INLINE void RV_FUNCTION(k_ageing_reach_each, rv x_T, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    out[0] = rv_divide(x_T, v3);
}
RV_ENTRY(k_ageing_reach_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_ageing_reach_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_ageing_reach_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double ageing_reach_inline(double x_T, double x_D, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_ageing_reach_fixed, x_D, fixed);
    RV_CALL(k_ageing_reach_each, x_T, fixed, out);
    return out[0];
}
RS_LOCAL double ageing_reach_at(double x_T, double x_D) {
    return ageing_reach_inline(x_T, x_D, RS_FUSED);
}
static const char *const k_ageing_reach_stated[] = {
    "{'name':'ageing_reach','tolerance':1e-12,'floor':1e-280,'fixed':[1],'registers':5,'outputs':[4],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['constant',2,[],'1.0'],['+',3,[1,2],0],['/',4",
    ",[0,3],0]]}",
    NULL};
static const rl_ladder k_ageing_reach_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_ageing_reach_stated, "relsym.native.ladder"};
#endif
