/* Written by relsym from derivations/lifetimes/elementary.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* exponential_cumulative_hazard: 5 operations, bounded */
#define K_exponential_cumulative_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_exponential_cumulative_hazard_fixed, rv x_rate, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_rate);
    const rv_mask v4 = rv_less_or_equal(rv_set(5e-324), x_rate);
    fixed[0] = x_rate;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v4, rv_set(1.0), rv_set(0.0));
}
RV_INLINE void RV_FUNCTION(k_exponential_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[2]);
    const rv v7 = rv_select(v4, x_t, rv_set(0.0));
    const rv v8 = rv_select(v1, rv_set(NAN), v7);
    out[0] = rv_multiply(x_rate, v8);
}
RV_ENTRY(k_exponential_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_cumulative_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_exponential_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_cumulative_hazard_inline(double x_t, double x_rate, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_exponential_cumulative_hazard_fixed, x_rate, fixed);
    RV_CALL(k_exponential_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_cumulative_hazard_at(double x_t, double x_rate) {
    return exponential_cumulative_hazard_inline(x_t, x_rate, RS_FUSED);
}
static const char *const k_exponential_cumulative_hazard_stated[] = {
    "{'name':'exponential_cumulative_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':",
    "10,'outputs':[9],'instructions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['co",
    "nstant',3,[],'5e-324'],['<=',4,[3,0],0],['input',5,[],0],['constant',6,[],'0.0'],['select',7,[4,",
    "5,6],0],['select',8,[1,2,7],0],['*',9,[0,8],0]]}",
    NULL};
static const rl_ladder k_exponential_cumulative_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_exponential_cumulative_hazard_stated, "relsym.native.ladder"};
#endif

/* exponential_sf: 7 operations, bounded */
#define K_exponential_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_sf_fixed, rv x_rate, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_rate);
    const rv_mask v4 = rv_less_or_equal(rv_set(5e-324), x_rate);
    const rv v9 = rv_negate(x_rate);
    fixed[0] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[2] = v9;
}
RV_INLINE void RV_FUNCTION(k_exponential_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[1]);
    const rv v9 = fixed[2];
    const rv v7 = rv_select(v4, x_t, rv_set(0.0));
    const rv v8 = rv_select(v1, rv_set(NAN), v7);
    const rv v11 = rv_exp(rv_multiply(v8, v9));
    out[0] = v11;
}
RV_ENTRY(k_exponential_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_sf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_sf_inline(double x_t, double x_rate, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_exponential_sf_fixed, x_rate, fixed);
    RV_CALL(k_exponential_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_sf_at(double x_t, double x_rate) {
    return exponential_sf_inline(x_t, x_rate, RS_FUSED);
}
static const char *const k_exponential_sf_stated[] = {
    "{'name':'exponential_sf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':12,'outputs':[1",
    "1],'instructions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'",
    "5e-324'],['<=',4,[3,0],0],['input',5,[],0],['constant',6,[],'0.0'],['select',7,[4,5,6],0],['sele",
    "ct',8,[1,2,7],0],['negate',9,[0],0],['*',10,[8,9],0],['call',11,[10],'exp']]}",
    NULL};
static const rl_ladder k_exponential_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_exponential_sf_stated, "relsym.native.ladder"};
#endif

/* exponential_cdf: 8 operations, bounded */
#define K_exponential_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_cdf_fixed, rv x_rate, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_rate);
    const rv_mask v4 = rv_less_or_equal(rv_set(5e-324), x_rate);
    const rv v9 = rv_negate(x_rate);
    fixed[0] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[2] = v9;
}
RV_INLINE void RV_FUNCTION(k_exponential_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[1]);
    const rv v9 = fixed[2];
    const rv v7 = rv_select(v4, x_t, rv_set(0.0));
    const rv v8 = rv_select(v1, rv_set(NAN), v7);
    const rv v11 = rv_expm1(rv_multiply(v8, v9));
    out[0] = rv_negate(v11);
}
RV_ENTRY(k_exponential_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_cdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_cdf_inline(double x_t, double x_rate, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_exponential_cdf_fixed, x_rate, fixed);
    RV_CALL(k_exponential_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_cdf_at(double x_t, double x_rate) {
    return exponential_cdf_inline(x_t, x_rate, RS_FUSED);
}
static const char *const k_exponential_cdf_stated[] = {
    "{'name':'exponential_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':14,'outputs':[",
    "13],'instructions':[['constant',0,[],'1.0'],['input',1,[],1],['isnan',2,[1],0],['constant',3,[],",
    "'nan'],['constant',4,[],'5e-324'],['<=',5,[4,1],0],['input',6,[],0],['constant',7,[],'0.0'],['se",
    "lect',8,[5,6,7],0],['select',9,[2,3,8],0],['negate',10,[1],0],['*',11,[9,10],0],['call',12,[11],",
    "'exp'],['-',13,[0,12],0]]}",
    NULL};
static const rl_ladder k_exponential_cdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_exponential_cdf_stated, "relsym.native.ladder"};
#endif

/* exponential_pdf: 8 operations, bounded */
#define K_exponential_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_pdf_fixed, rv x_rate, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_rate);
    const rv_mask v4 = rv_less_or_equal(rv_set(5e-324), x_rate);
    const rv v9 = rv_negate(x_rate);
    fixed[0] = x_rate;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[3] = v9;
}
RV_INLINE void RV_FUNCTION(k_exponential_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[2]);
    const rv v9 = fixed[3];
    const rv v7 = rv_select(v4, x_t, rv_set(0.0));
    const rv v8 = rv_select(v1, rv_set(NAN), v7);
    const rv v11 = rv_exp(rv_multiply(v8, v9));
    out[0] = rv_multiply(x_rate, v11);
}
RV_ENTRY(k_exponential_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_pdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_pdf_inline(double x_t, double x_rate, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_exponential_pdf_fixed, x_rate, fixed);
    RV_CALL(k_exponential_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_pdf_at(double x_t, double x_rate) {
    return exponential_pdf_inline(x_t, x_rate, RS_FUSED);
}
static const char *const k_exponential_pdf_stated[] = {
    "{'name':'exponential_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':13,'outputs':[",
    "12],'instructions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],",
    "'5e-324'],['<=',4,[3,0],0],['input',5,[],0],['constant',6,[],'0.0'],['select',7,[4,5,6],0],['sel",
    "ect',8,[1,2,7],0],['negate',9,[0],0],['*',10,[8,9],0],['call',11,[10],'exp'],['*',12,[0,11],0]]}",
    NULL};
static const rl_ladder k_exponential_pdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_exponential_pdf_stated, "relsym.native.ladder"};
#endif

/* exponential_hazard: 0 operations, bounded */
#define K_exponential_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_hazard_fixed, rv x_rate, rv *fixed) {
    fixed[0] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_exponential_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    out[0] = x_rate;
}
RV_ENTRY(k_exponential_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_hazard_inline(double x_t, double x_rate, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_exponential_hazard_fixed, x_rate, fixed);
    RV_CALL(k_exponential_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_hazard_at(double x_t, double x_rate) {
    return exponential_hazard_inline(x_t, x_rate, RS_FUSED);
}
static const char *const k_exponential_hazard_stated[] = {
    "{'name':'exponential_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':1,'outputs'",
    ":[0],'instructions':[['input',0,[],1]]}",
    NULL};
static const rl_ladder k_exponential_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_exponential_hazard_stated, "relsym.native.ladder"};
#endif

/* exponential_time_at: 5 operations, bounded */
#define K_exponential_time_at
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_exponential_time_at_fixed, rv x_rate, rv *fixed) {
    fixed[0] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_exponential_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v7 = rv_select(rv_less(rv_set(0.0), x_cumulative_hazard), rv_divide(x_cumulative_hazard, x_rate), rv_set(0.0));
    const rv v8 = rv_select(rv_isnan(x_cumulative_hazard), rv_set(NAN), v7);
    out[0] = v8;
}
RV_ENTRY(k_exponential_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_time_at_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_exponential_time_at_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_time_at_inline(double x_cumulative_hazard, double x_rate, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_exponential_time_at_fixed, x_rate, fixed);
    RV_CALL(k_exponential_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_time_at_at(double x_cumulative_hazard, double x_rate) {
    return exponential_time_at_inline(x_cumulative_hazard, x_rate, RS_FUSED);
}
static const char *const k_exponential_time_at_stated[] = {
    "{'name':'exponential_time_at','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':9,'outputs",
    "':[8],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[",
    "],'0.0'],['<',4,[3,0],0],['input',5,[],1],['/',6,[0,5],0],['select',7,[4,6,3],0],['select',8,[1,",
    "2,7],0]]}",
    NULL};
static const rl_ladder k_exponential_time_at_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_exponential_time_at_stated, "relsym.native.ladder"};
#endif

/* exponential_moments: 3 operations, bounded */
#define K_exponential_moments
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_exponential_moments_each, rv x_rate, const rv *fixed, rv *out) {
    out[0] = rv_divide(rv_set(1.0), x_rate);
    out[1] = rv_divide(rv_set(1.0), rv_multiply(x_rate, x_rate));
}
RV_ENTRY(k_exponential_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_exponential_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void exponential_moments_inline(double x_rate, double *out0, double *out1, int fused) {
    rv *const fixed = NULL, out[2];
    RV_CALL(k_exponential_moments_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void exponential_moments_at(double x_rate, double *out0, double *out1) {
    exponential_moments_inline(x_rate, out0, out1, RS_FUSED);
}
static const char *const k_exponential_moments_stated[] = {
    "{'name':'exponential_moments','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs",
    "':[2,4],'instructions':[['constant',0,[],'1.0'],['input',1,[],0],['/',2,[0,1],0],['*',3,[1,1],0]",
    ",['/',4,[0,3],0]]}",
    NULL};
static const rl_ladder k_exponential_moments_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_exponential_moments_stated, "relsym.native.ladder"};
#endif

/* level_of: 9 operations, guarded */
#define K_level_of
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_level_of_fixed, rv x_cdf, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_cdf);
    const rv_mask v4 = rv_less(x_cdf, rv_set(0.5));
    const rv v6 = rv_needs(v4) ? rv_log1p(rv_negate(x_cdf)) : rv_set(0.0);
    const rv v7 = rv_negate(v6);
    fixed[0] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[2] = v7;
}
RV_INLINE rv_mask RV_FUNCTION(k_level_of_each, rv x_sf, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[1]);
    const rv v7 = fixed[2];
    const rv v9 = rv_needs(rv_not(v4)) ? rv_log(x_sf) : rv_set(0.0);
    const rv v11 = rv_select(v4, v7, rv_negate(v9));
    const rv v12 = rv_select(v1, rv_set(NAN), v11);
    const rv v13 = rv_fabs(v12);
    out[0] = v12;
    return rv_not(rv_less(v13, rv_set(INFINITY)));
}
RV_ENTRY(k_level_of_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_level_of_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_level_of_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[3] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[3][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double level_of_inline(double x_sf, double x_cdf, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_level_of_fixed, x_cdf, fixed);
    RV_CALL(k_level_of_each, x_sf, fixed, out);
    return out[0];
}
RS_LOCAL double level_of_at(double x_sf, double x_cdf) {
    return level_of_inline(x_sf, x_cdf, RS_FUSED);
}
static const rl_function k_level_of_functions[] = {{NULL, 0}};
static const rl_instruction k_level_of_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_NEGATE, 5, 0, 0, 0},
    {RL_WHEN, 9, 1, 0, 0}, {RL_UNLESS, 9, 4, 0, 0}, {RL_LOG1P, 6, 5, 0, 0},
    {RL_NEGATE, 7, 6, 0, 0}, {RL_INPUT, 8, 0, 0, 0}, {RL_WHEN, 14, 1, 0, 0},
    {RL_WHEN, 14, 4, 0, 0}, {RL_LOG, 9, 8, 0, 0}, {RL_NEGATE, 10, 9, 0, 0},
    {RL_SELECT, 11, 4, 7, 10}, {RL_SELECT, 12, 1, 2, 11}, {RL_END, 0, 0, 0, 0},
};
static const double k_level_of_constants[] = {
    NAN, 0.5,
};
static const int k_level_of_outputs[] = {12};
static const rl_failure k_level_of_failures[] = {
    {NULL, 0}};
static const char *const k_level_of_stated[] = {
    "{'name':'level_of','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':14,'outputs':[13],'in",
    "structions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'0.5'],",
    "['<',4,[0,3],0],['constant',5,[],'1.0'],['-',6,[5,0],0],['when',10,[1],0],['unless',10,[4],0],['",
    "call',7,[6],'log'],['negate',8,[7],0],['input',9,[],0],['when',15,[1],0],['when',15,[4],0],['cal",
    "l',10,[9],'log'],['negate',11,[10],0],['select',12,[4,8,11],0],['select',13,[1,2,12],0]]}",
    NULL};
static const rl_ladder k_level_of_ladder = {
    k_level_of_program, k_level_of_constants, k_level_of_functions, k_level_of_failures, k_level_of_outputs, 13,
    1e-12, 1e-280, k_level_of_stated, "relsym.native.ladder"};
#endif

/* density_of: 7 operations, bounded */
#define K_density_of
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_of_fixed, rv x_cumulative_hazard, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_cumulative_hazard);
    const rv_mask v4 = rv_less(x_cumulative_hazard, rv_set(745.0));
    const rv v7 = rv_needs(v4) ? rv_exp(rv_negate(x_cumulative_hazard)) : rv_set(0.0);
    fixed[0] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[2] = v7;
}
RV_INLINE void RV_FUNCTION(k_density_of_each, rv x_hazard, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[1]);
    const rv v7 = fixed[2];
    const rv v10 = rv_select(v4, rv_multiply(x_hazard, v7), rv_set(0.0));
    const rv v11 = rv_select(v1, rv_set(NAN), v10);
    out[0] = v11;
}
RV_ENTRY(k_density_of_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_density_of_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_density_of_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double density_of_inline(double x_hazard, double x_cumulative_hazard, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_density_of_fixed, x_cumulative_hazard, fixed);
    RV_CALL(k_density_of_each, x_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double density_of_at(double x_hazard, double x_cumulative_hazard) {
    return density_of_inline(x_hazard, x_cumulative_hazard, RS_FUSED);
}
static const char *const k_density_of_stated[] = {
    "{'name':'density_of','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':12,'outputs':[11],'",
    "instructions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'745.",
    "0'],['<',4,[0,3],0],['input',5,[],0],['negate',6,[0],0],['when',10,[1],0],['unless',10,[4],0],['",
    "call',7,[6],'exp'],['*',8,[5,7],0],['constant',9,[],'0.0'],['select',10,[4,8,9],0],['select',11,",
    "[1,2,10],0]]}",
    NULL};
static const rl_ladder k_density_of_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_density_of_stated, "relsym.native.ladder"};
#endif

/* lasts_from: 3 operations, bounded */
#define K_lasts_from
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lasts_from_fixed, rv x_cumulative_hazard, rv *fixed) {
    fixed[0] = x_cumulative_hazard;
}
RV_INLINE void RV_FUNCTION(k_lasts_from_each, rv x_before, const rv *fixed, rv *out) {
    const rv x_cumulative_hazard = fixed[0];
    const rv v4 = rv_exp(rv_subtract(x_before, x_cumulative_hazard));
    const rv v5 = rv_lesser(rv_set(1.0), v4);
    out[0] = v5;
}
RV_ENTRY(k_lasts_from_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lasts_from_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_lasts_from_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lasts_from_inline(double x_before, double x_cumulative_hazard, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_lasts_from_fixed, x_cumulative_hazard, fixed);
    RV_CALL(k_lasts_from_each, x_before, fixed, out);
    return out[0];
}
RS_LOCAL double lasts_from_at(double x_before, double x_cumulative_hazard) {
    return lasts_from_inline(x_before, x_cumulative_hazard, RS_FUSED);
}
static const char *const k_lasts_from_stated[] = {
    "{'name':'lasts_from','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':6,'outputs':[5],'in",
    "structions':[['constant',0,[],'1.0'],['input',1,[],0],['input',2,[],1],['-',3,[1,2],0],['call',4",
    ",[3],'exp'],['call',5,[0,4],'min']]}",
    NULL};
static const rl_ladder k_lasts_from_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_lasts_from_stated, "relsym.native.ladder"};
#endif

/* mixed_variance: 8 operations, bounded */
#define K_mixed_variance
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mixed_variance_fixed, rv x_mean, rv x_variance, rv x_centre, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_centre);
    const rv_mask v4 = rv_less(x_centre, rv_set(1e+308));
    const rv v8 = rv_subtract(x_mean, x_centre);
    const rv v10 = rv_fma(v8, v8, x_variance);
    fixed[0] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[2] = v10;
}
RV_INLINE void RV_FUNCTION(k_mixed_variance_each, rv x_weight, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[1]);
    const rv v10 = fixed[2];
    const rv v13 = rv_select(v4, rv_multiply(x_weight, v10), rv_set(INFINITY));
    const rv v14 = rv_select(v1, rv_set(NAN), v13);
    out[0] = v14;
}
RV_ENTRY(k_mixed_variance_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_mixed_variance_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_mixed_variance_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double mixed_variance_inline(double x_weight, double x_mean, double x_variance, double x_centre, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_mixed_variance_fixed, x_mean, x_variance, x_centre, fixed);
    RV_CALL(k_mixed_variance_each, x_weight, fixed, out);
    return out[0];
}
RS_LOCAL double mixed_variance_at(double x_weight, double x_mean, double x_variance, double x_centre) {
    return mixed_variance_inline(x_weight, x_mean, x_variance, x_centre, RS_FUSED);
}
static const char *const k_mixed_variance_stated[] = {
    "{'name':'mixed_variance','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':15,'outputs':[1",
    "4],'instructions':[['input',0,[],3],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'",
    "1e+308'],['<',4,[0,3],0],['input',5,[],0],['input',6,[],2],['input',7,[],1],['-',8,[7,0],0],['*'",
    ",9,[8,8],0],['+',10,[6,9],0],['*',11,[5,10],0],['constant',12,[],'inf'],['select',13,[4,11,12],0",
    "],['select',14,[1,2,13],0]]}",
    NULL};
static const rl_ladder k_mixed_variance_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_mixed_variance_stated, "relsym.native.ladder"};
#endif

/* weibull_cumulative_hazard: 4 operations, guarded */
#define K_weibull_cumulative_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_weibull_cumulative_hazard_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv_mask v20 = rv_less(rv_fma(x_shape, rv_set(2.0), rv_set(4.0)), rv_set(8989.211841845461));
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = x_shape;
    fixed[3] = rv_select(v20, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_weibull_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv x_shape = fixed[2];
    const rv_mask v20 = rv_less(rv_set(0.0), fixed[3]);
    const rv v4 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v6 = rv_divide(v4, x_scale);
    const rv v8 = rv_pow(v6, x_shape);
    const rv_mask v14 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v6), rv_equal(v4, rv_set(0.0)));
    out[0] = v8;
    return rv_not(rv_and(rv_less(v6, rv_set(INFINITY)), rv_and(v14, v20)));
}
RV_ENTRY(k_weibull_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_weibull_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_cumulative_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_weibull_cumulative_hazard_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_cumulative_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cumulative_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
static const rl_function k_weibull_cumulative_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_weibull_cumulative_hazard_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_MAX, 4, 0, 3, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_INPUT, 7, 1, 0, 0}, {RL_POW, 8, 6, 7, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_weibull_cumulative_hazard_constants[] = {
    0.0,
};
static const int k_weibull_cumulative_hazard_outputs[] = {8};
static const rl_failure k_weibull_cumulative_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_weibull_cumulative_hazard_stated[] = {
    "{'name':'weibull_cumulative_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':9,'o",
    "utputs':[8],'instructions':[['constant',0,[],'0.0'],['input',1,[],0],['input',2,[],3],['-',3,[1,",
    "2],0],['call',4,[0,3],'max'],['input',5,[],2],['/',6,[4,5],0],['input',7,[],1],['call',8,[6,7],'",
    "pow']]}",
    NULL};
static const rl_ladder k_weibull_cumulative_hazard_ladder = {
    k_weibull_cumulative_hazard_program, k_weibull_cumulative_hazard_constants, k_weibull_cumulative_hazard_functions, k_weibull_cumulative_hazard_failures, k_weibull_cumulative_hazard_outputs, 9,
    1e-12, 1e-280, k_weibull_cumulative_hazard_stated, "relsym.native.ladder"};
#endif

/* weibull_sf: 6 operations, guarded */
#define K_weibull_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_sf_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv v16 = rv_fma(x_shape, rv_set(2.0), rv_set(4.0));
    const rv_mask v31 = rv_less(v16, rv_set(1073741824.0));
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = x_shape;
    fixed[3] = v16;
    fixed[4] = rv_select(v31, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_weibull_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv x_shape = fixed[2];
    const rv v16 = fixed[3];
    const rv_mask v31 = rv_less(rv_set(0.0), fixed[4]);
    const rv v4 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v6 = rv_divide(v4, x_scale);
    const rv v8 = rv_pow(v6, x_shape);
    const rv v10 = rv_exp(rv_negate(v8));
    const rv v19 = rv_select(rv_less(v8, rv_set(750.0)), v8, rv_set(0.0));
    const rv_mask v29 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v6), rv_equal(v4, rv_set(0.0)));
    const rv_mask v33 = rv_and(rv_less(rv_fma(v16, v19, rv_set(3.0)), rv_set(8989.211841845461)), rv_and(v29, v31));
    out[0] = v10;
    return rv_not(rv_and(rv_less(v6, rv_set(INFINITY)), v33));
}
RV_ENTRY(k_weibull_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_weibull_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_sf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_weibull_sf_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_sf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_sf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
static const rl_function k_weibull_sf_functions[] = {{NULL, 0}};
static const rl_instruction k_weibull_sf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_MAX, 4, 0, 3, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_INPUT, 7, 1, 0, 0}, {RL_POW, 8, 6, 7, 0},
    {RL_NEGATE, 9, 8, 0, 0}, {RL_EXP, 10, 9, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_weibull_sf_constants[] = {
    0.0,
};
static const int k_weibull_sf_outputs[] = {10};
static const rl_failure k_weibull_sf_failures[] = {
    {NULL, 0}};
static const char *const k_weibull_sf_stated[] = {
    "{'name':'weibull_sf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':11,'outputs':[10],'",
    "instructions':[['constant',0,[],'0.0'],['input',1,[],0],['input',2,[],3],['-',3,[1,2],0],['call'",
    ",4,[0,3],'max'],['input',5,[],2],['/',6,[4,5],0],['input',7,[],1],['call',8,[6,7],'pow'],['negat",
    "e',9,[8],0],['call',10,[9],'exp']]}",
    NULL};
static const rl_ladder k_weibull_sf_ladder = {
    k_weibull_sf_program, k_weibull_sf_constants, k_weibull_sf_functions, k_weibull_sf_failures, k_weibull_sf_outputs, 11,
    1e-12, 1e-280, k_weibull_sf_stated, "relsym.native.ladder"};
#endif

/* weibull_cdf: 7 operations, guarded */
#define K_weibull_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_cdf_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv_mask v28 = rv_and(rv_less(rv_fma(x_shape, rv_set(2.0), rv_set(4.0)), rv_set(1073741824.0)), rv_less(rv_fma(x_shape, rv_set(2.0), rv_set(8.0)), rv_set(8989.211841845461)));
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = x_shape;
    fixed[3] = rv_select(v28, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_weibull_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv x_shape = fixed[2];
    const rv_mask v28 = rv_less(rv_set(0.0), fixed[3]);
    const rv v4 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v6 = rv_divide(v4, x_scale);
    const rv v8 = rv_pow(v6, x_shape);
    const rv v10 = rv_expm1(rv_negate(v8));
    const rv_mask v17 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v6), rv_equal(v4, rv_set(0.0)));
    out[0] = rv_negate(v10);
    return rv_not(rv_and(rv_less(v6, rv_set(INFINITY)), rv_and(v17, v28)));
}
RV_ENTRY(k_weibull_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_weibull_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_cdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_weibull_cdf_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_cdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
static const rl_function k_weibull_cdf_functions[] = {{NULL, 0}};
static const rl_instruction k_weibull_cdf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_MAX, 4, 0, 3, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_INPUT, 7, 1, 0, 0}, {RL_POW, 8, 6, 7, 0},
    {RL_NEGATE, 9, 8, 0, 0}, {RL_EXPM1, 10, 9, 0, 0}, {RL_NEGATE, 11, 10, 0, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_weibull_cdf_constants[] = {
    0.0,
};
static const int k_weibull_cdf_outputs[] = {11};
static const rl_failure k_weibull_cdf_failures[] = {
    {NULL, 0}};
static const char *const k_weibull_cdf_stated[] = {
    "{'name':'weibull_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':13,'outputs':[12],",
    "'instructions':[['constant',0,[],'1.0'],['constant',1,[],'0.0'],['input',2,[],0],['input',3,[],3",
    "],['-',4,[2,3],0],['call',5,[1,4],'max'],['input',6,[],2],['/',7,[5,6],0],['input',8,[],1],['cal",
    "l',9,[7,8],'pow'],['negate',10,[9],0],['call',11,[10],'exp'],['-',12,[0,11],0]]}",
    NULL};
static const rl_ladder k_weibull_cdf_ladder = {
    k_weibull_cdf_program, k_weibull_cdf_constants, k_weibull_cdf_functions, k_weibull_cdf_failures, k_weibull_cdf_outputs, 12,
    1e-12, 1e-280, k_weibull_cdf_stated, "relsym.native.ladder"};
#endif

/* weibull_pdf: 23 operations, guarded */
#define K_weibull_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_pdf_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv_mask v12 = rv_or(rv_isnan(x_location), rv_isnan(x_shape));
    const rv v24 = rv_subtract(x_shape, rv_set(1.0));
    const rv v26 = rv_divide(x_shape, x_scale);
    const rv v36 = rv_fma(x_shape, rv_set(2.0), rv_set(4.0));
    const rv v43 = rv_fabs(v24);
    const rv v46 = rv_fma(v43, rv_set(2.0), rv_set(10.0));
    const rv v54 = rv_multiply(rv_set(10.0), rv_greater(v26, rv_set(1.0)));
    const rv_mask v70 = rv_not(v12);
    const rv_mask v88 = rv_less(v36, rv_set(1073741824.0));
    const rv v94 = rv_fma(v43, rv_set(2.0), rv_set(4.0));
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = x_shape;
    fixed[3] = rv_select(v12, rv_set(1.0), rv_set(0.0));
    fixed[4] = v24;
    fixed[5] = v26;
    fixed[6] = v36;
    fixed[7] = v46;
    fixed[8] = v54;
    fixed[9] = rv_select(v70, rv_set(1.0), rv_set(0.0));
    fixed[10] = rv_select(v88, rv_set(1.0), rv_set(0.0));
    fixed[11] = v94;
}
RV_INLINE rv_mask RV_FUNCTION(k_weibull_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv x_shape = fixed[2];
    const rv_mask v12 = rv_less(rv_set(0.0), fixed[3]);
    const rv v24 = fixed[4];
    const rv v26 = fixed[5];
    const rv v36 = fixed[6];
    const rv v46 = fixed[7];
    const rv v54 = fixed[8];
    const rv_mask v70 = rv_less(rv_set(0.0), fixed[9]);
    const rv_mask v88 = rv_less(rv_set(0.0), fixed[10]);
    const rv v94 = fixed[11];
    const rv_mask v1 = rv_isnan(x_t);
    const rv v5 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v7 = rv_divide(v5, x_scale);
    const rv_mask v8 = rv_isnan(v7);
    const rv_mask v14 = rv_or(v1, rv_or(v8, v12));
    const rv_mask v16 = rv_less_or_equal(x_location, x_t);
    const rv v17 = rv_pow(v7, x_shape);
    const rv_mask v20 = rv_and(v16, rv_less(v17, rv_set(745.0)));
    const rv v22 = rv_needs(v20) ? rv_exp(rv_negate(v17)) : rv_set(0.0);
    const rv v25 = rv_needs(v20) ? rv_pow(v7, v24) : rv_set(0.0);
    const rv v29 = rv_select(v20, rv_multiply(v22, rv_multiply(v25, v26)), rv_set(0.0));
    const rv v30 = rv_select(v14, rv_set(NAN), v29);
    const rv v39 = rv_select(rv_less(v17, rv_set(750.0)), v17, rv_set(0.0));
    const rv v42 = rv_log_size(v25);
    const rv v49 = rv_select(v20, rv_fma(v36, v39, rv_add(v42, v46)), rv_set(0.0));
    const rv v57 = rv_select(v20, rv_multiply(v54, rv_greater(v25, rv_set(1.0))), rv_set(0.0));
    const rv_mask v65 = rv_less(rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v57, rv_set(1.0))), rv_fma(v30, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v67 = rv_and(rv_less(v30, rv_set(INFINITY)), rv_and(rv_less(v49, rv_set(8090.290657660915)), v65));
    const rv_mask v69 = rv_not(v1);
    const rv_mask v72 = rv_or(rv_and(v70, v8), rv_and(rv_not(v70), rv_false()));
    const rv_mask v74 = rv_less(v7, rv_set(INFINITY));
    const rv v79 = rv_multiply(rv_fma(v17, v36, rv_set(1.7800590868057611e-307)), rv_set(1.1113332476497816e-16));
    const rv v81 = rv_fabs(rv_subtract(v17, rv_set(745.0)));
    const rv_mask v86 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v7), rv_equal(v5, rv_set(0.0)));
    const rv_mask v89 = rv_and(v86, v88);
    const rv_mask v92 = rv_not(rv_and(v74, rv_and(rv_less(v79, v81), v89)));
    const rv_mask v99 = rv_not(rv_and(v74, rv_and(rv_less(rv_add(v42, v94), rv_set(1073741824.0)), v89)));
    const rv_mask v101 = rv_or(rv_or(rv_and(v16, v92), rv_and(rv_not(v16), rv_false())), rv_or(rv_and(v20, v99), rv_and(rv_not(v20), rv_false())));
    const rv_mask v103 = rv_or(rv_or(rv_and(v69, v72), rv_and(rv_not(v69), rv_false())), rv_or(rv_and(v14, rv_false()), rv_and(rv_not(v14), v101)));
    out[0] = v30;
    return rv_or(rv_not(v67), v103);
}
RV_ENTRY(k_weibull_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[12], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_weibull_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_pdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[12], out[1];
    RV_CALL(k_weibull_pdf_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_pdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_pdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
static const rl_function k_weibull_pdf_functions[] = {{NULL, 0}};
static const rl_instruction k_weibull_pdf_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_INPUT, 3, 3, 0, 0}, {RL_SUBTRACT, 4, 0, 3, 0}, {RL_MAX, 5, 2, 4, 0},
    {RL_INPUT, 6, 2, 0, 0}, {RL_DIVIDE, 7, 5, 6, 0}, {RL_ISNAN, 8, 7, 0, 0},
    {RL_ISNAN, 9, 3, 0, 0}, {RL_INPUT, 10, 1, 0, 0}, {RL_ISNAN, 11, 10, 0, 0},
    {RL_OR, 12, 9, 11, 0}, {RL_OR, 13, 8, 12, 0}, {RL_OR, 14, 1, 13, 0},
    {RL_CONSTANT, 15, 1, 0, 0}, {RL_AT_MOST, 16, 3, 0, 0}, {RL_WHEN, 19, 14, 0, 0},
    {RL_POW, 17, 7, 10, 0}, {RL_CONSTANT, 18, 2, 0, 0}, {RL_LESS, 19, 17, 18, 0},
    {RL_AND, 20, 16, 19, 0}, {RL_NEGATE, 21, 17, 0, 0}, {RL_WHEN, 26, 14, 0, 0},
    {RL_UNLESS, 26, 20, 0, 0}, {RL_EXP, 22, 21, 0, 0}, {RL_CONSTANT, 23, 3, 0, 0},
    {RL_SUBTRACT, 24, 10, 23, 0}, {RL_WHEN, 31, 14, 0, 0}, {RL_UNLESS, 31, 20, 0, 0},
    {RL_POW, 25, 7, 24, 0}, {RL_DIVIDE, 26, 10, 6, 0}, {RL_MULTIPLY, 27, 25, 26, 0},
    {RL_MULTIPLY, 28, 22, 27, 0}, {RL_SELECT, 29, 20, 28, 2}, {RL_SELECT, 30, 14, 15, 29},
    {RL_END, 0, 0, 0, 0},
};
static const double k_weibull_pdf_constants[] = {
    0.0, NAN, 745.0, 1.0,
};
static const int k_weibull_pdf_outputs[] = {30};
static const rl_failure k_weibull_pdf_failures[] = {
    {NULL, 0}};
static const char *const k_weibull_pdf_stated[] = {
    "{'name':'weibull_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':31,'outputs':[30],",
    "'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'0.0'],['input',3,[],3],['-'",
    ",4,[0,3],0],['call',5,[2,4],'max'],['input',6,[],2],['/',7,[5,6],0],['isnan',8,[7],0],['isnan',9",
    ",[3],0],['input',10,[],1],['isnan',11,[10],0],['or',12,[9,11],0],['or',13,[8,12],0],['or',14,[1,",
    "13],0],['constant',15,[],'nan'],['<=',16,[3,0],0],['when',19,[14],0],['call',17,[7,10],'pow'],['",
    "constant',18,[],'745.0'],['<',19,[17,18],0],['and',20,[16,19],0],['negate',21,[17],0],['when',26",
    ",[14],0],['unless',26,[20],0],['call',22,[21],'exp'],['constant',23,[],'1.0'],['-',24,[10,23],0]",
    ",['when',31,[14],0],['unless',31,[20],0],['call',25,[7,24],'pow'],['*',26,[10,25],0],['*',27,[22",
    ",26],0],['/',28,[27,6],0],['select',29,[20,28,2],0],['select',30,[14,15,29],0]]}",
    NULL};
static const rl_ladder k_weibull_pdf_ladder = {
    k_weibull_pdf_program, k_weibull_pdf_constants, k_weibull_pdf_functions, k_weibull_pdf_failures, k_weibull_pdf_outputs, 31,
    1e-12, 1e-280, k_weibull_pdf_stated, "relsym.native.ladder"};
#endif

/* weibull_hazard: 13 operations, guarded */
#define K_weibull_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_hazard_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_location);
    const rv v14 = rv_subtract(x_shape, rv_set(1.0));
    const rv v16 = rv_divide(x_shape, x_scale);
    const rv v29 = rv_fabs(v14);
    const rv v32 = rv_fma(v29, rv_set(2.0), rv_set(4.0));
    const rv v43 = rv_fma(v29, rv_set(2.0), rv_set(6.0));
    const rv v50 = rv_multiply(rv_set(6.0), rv_greater(v16, rv_set(1.0)));
    fixed[0] = x_location;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = x_scale;
    fixed[3] = v14;
    fixed[4] = v16;
    fixed[5] = v32;
    fixed[6] = v43;
    fixed[7] = v50;
}
RV_INLINE rv_mask RV_FUNCTION(k_weibull_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv x_scale = fixed[2];
    const rv v14 = fixed[3];
    const rv v16 = fixed[4];
    const rv v32 = fixed[5];
    const rv v43 = fixed[6];
    const rv v50 = fixed[7];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_t));
    const rv_mask v6 = rv_less(x_t, x_location);
    const rv v9 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v11 = rv_divide(v9, x_scale);
    const rv v15 = rv_needs(rv_not(v6)) ? rv_pow(v11, v14) : rv_set(0.0);
    const rv v18 = rv_select(v6, rv_set(0.0), rv_multiply(v15, v16));
    const rv v19 = rv_select(v4, rv_set(NAN), v18);
    const rv_mask v26 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v11), rv_equal(v9, rv_set(0.0)));
    const rv v27 = rv_log_size(v15);
    const rv_mask v37 = rv_and(rv_less(v11, rv_set(INFINITY)), rv_and(v26, rv_less(rv_add(v27, v32), rv_set(1073741824.0))));
    const rv_mask v38 = rv_not(v37);
    const rv_mask v39 = rv_or(rv_and(v6, rv_false()), rv_and(rv_not(v6), v38));
    const rv v45 = rv_select(v6, rv_set(0.0), rv_add(v27, v43));
    const rv v53 = rv_select(v6, rv_set(0.0), rv_multiply(v50, rv_greater(v15, rv_set(1.0))));
    const rv_mask v61 = rv_less(rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v53, rv_set(1.0))), rv_fma(v19, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v63 = rv_and(rv_less(v19, rv_set(INFINITY)), rv_and(rv_less(v45, rv_set(8090.290657660915)), v61));
    out[0] = v19;
    return rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v39)), rv_not(v63));
}
RV_ENTRY(k_weibull_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[8], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_weibull_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[8], out[1];
    RV_CALL(k_weibull_hazard_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
static const rl_function k_weibull_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_weibull_hazard_program[] = {
    {RL_INPUT, 0, 3, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0}, {RL_LESS, 6, 2, 0, 0},
    {RL_CONSTANT, 7, 1, 0, 0}, {RL_SUBTRACT, 8, 2, 0, 0}, {RL_MAX, 9, 7, 8, 0},
    {RL_INPUT, 10, 2, 0, 0}, {RL_DIVIDE, 11, 9, 10, 0}, {RL_INPUT, 12, 1, 0, 0},
    {RL_CONSTANT, 13, 2, 0, 0}, {RL_SUBTRACT, 14, 12, 13, 0}, {RL_WHEN, 18, 4, 0, 0},
    {RL_WHEN, 18, 6, 0, 0}, {RL_POW, 15, 11, 14, 0}, {RL_DIVIDE, 16, 12, 10, 0},
    {RL_MULTIPLY, 17, 15, 16, 0}, {RL_SELECT, 18, 6, 7, 17}, {RL_SELECT, 19, 4, 5, 18},
    {RL_END, 0, 0, 0, 0},
};
static const double k_weibull_hazard_constants[] = {
    NAN, 0.0, 1.0,
};
static const int k_weibull_hazard_outputs[] = {19};
static const rl_failure k_weibull_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_weibull_hazard_stated[] = {
    "{'name':'weibull_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':20,'outputs':[1",
    "9],'instructions':[['input',0,[],3],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2],0],['or',4",
    ",[1,3],0],['constant',5,[],'nan'],['<',6,[2,0],0],['constant',7,[],'0.0'],['input',8,[],1],['-',",
    "9,[2,0],0],['call',10,[7,9],'max'],['input',11,[],2],['/',12,[10,11],0],['constant',13,[],'1.0']",
    ",['-',14,[8,13],0],['when',18,[4],0],['when',18,[6],0],['call',15,[12,14],'pow'],['*',16,[8,15],",
    "0],['/',17,[16,11],0],['select',18,[6,7,17],0],['select',19,[4,5,18],0]]}",
    NULL};
static const rl_ladder k_weibull_hazard_ladder = {
    k_weibull_hazard_program, k_weibull_hazard_constants, k_weibull_hazard_functions, k_weibull_hazard_failures, k_weibull_hazard_outputs, 20,
    1e-12, 1e-280, k_weibull_hazard_stated, "relsym.native.ladder"};
#endif

/* weibull_time_at: 4 operations, bounded */
#define K_weibull_time_at
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_weibull_time_at_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1.0), x_shape);
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = v5;
}
RV_INLINE void RV_FUNCTION(k_weibull_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv v5 = fixed[2];
    const rv v6 = rv_pow(x_cumulative_hazard, v5);
    out[0] = rv_fma(x_scale, v6, x_location);
}
RV_ENTRY(k_weibull_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_weibull_time_at_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_time_at_inline(double x_cumulative_hazard, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_weibull_time_at_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_time_at_at(double x_cumulative_hazard, double x_shape, double x_scale, double x_location) {
    return weibull_time_at_inline(x_cumulative_hazard, x_shape, x_scale, x_location, RS_FUSED);
}
static const char *const k_weibull_time_at_stated[] = {
    "{'name':'weibull_time_at','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':9,'outputs':[8",
    "],'instructions':[['input',0,[],3],['input',1,[],2],['input',2,[],0],['constant',3,[],'1.0'],['i",
    "nput',4,[],1],['/',5,[3,4],0],['call',6,[2,5],'pow'],['*',7,[1,6],0],['+',8,[0,7],0]]}",
    NULL};
static const rl_ladder k_weibull_time_at_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_weibull_time_at_stated, "relsym.native.ladder"};
#endif

/* weibull_moments: 72 operations, guarded */
#define K_weibull_moments
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_weibull_moments_fixed, rv x_scale, rv x_location, rv *fixed) {
    const rv v101 = rv_multiply(x_scale, x_scale);
    const rv v234 = rv_multiply(rv_set(4.0051329453129625e-307), rv_greater(v101, rv_set(1.0)));
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = v101;
    fixed[3] = v234;
}
RV_INLINE rv_mask RV_FUNCTION(k_weibull_moments_each, rv x_shape, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv v101 = fixed[2];
    const rv v234 = fixed[3];
    const rv v4 = rv_divide(rv_set(1.0), x_shape);
    const rv v5 = rv_add(rv_set(1.0), v4);
    rv v6;
    RV_BY_LANE(v6, rv_true(), tgamma(RV_LANE(0)), v5);
    const rv v8 = rv_fma(x_scale, v6, x_location);
    const rv_mask v9 = rv_isnan(x_shape);
    const rv_mask v12 = rv_less_or_equal(rv_set(8.0), x_shape);
    const rv v13 = rv_multiply(v4, v4);
    const rv v32 = rv_fma(v4, rv_fma(rv_negate(v4), rv_set(4971026.925926577), rv_set(2581110.11538563)), rv_negate(rv_set(1342177.240001583)));
    const rv v37 = rv_fma(v4, rv_fma(v4, v32, rv_set(699050.6250024727)), rv_negate(rv_set(364722.0434821298)));
    const rv v42 = rv_fma(v4, rv_fma(v4, v37, rv_set(190650.13636970092)), rv_negate(rv_set(99864.33334285778)));
    const rv v47 = rv_fma(v4, rv_fma(v4, v42, rv_set(52428.75001498929)), rv_negate(rv_set(27594.0526552217)));
    const rv v52 = rv_fma(v4, rv_fma(v4, v47, rv_set(14563.500037382837)), rv_negate(rv_set(7710.058882793788)));
    const rv v57 = rv_fma(v4, rv_fma(v4, v52, rv_set(4095.9375942242555)), rv_negate(rv_set(2184.466816943389)));
    const rv v62 = rv_fma(v4, rv_fma(v4, v57, rv_set(1170.2145262106094)), rv_negate(rv_set(630.0773094089744)));
    const rv v67 = rv_fma(v4, rv_fma(v4, v62, rv_set(341.2506231957703)), rv_negate(rv_set(186.0919190803662)));
    const rv v72 = rv_fma(v4, rv_fma(v4, v67, rv_set(102.301645578063)), rv_negate(rv_set(56.780475593477995)));
    const rv v77 = rv_fma(v4, rv_fma(v4, v72, rv_set(31.87945605928473)), rv_negate(rv_set(18.150286992874612)));
    const rv v82 = rv_fma(v4, rv_fma(v4, v77, rv_set(10.512544973839308)), rv_negate(rv_set(6.22156653086022)));
    const rv v87 = rv_fma(v4, rv_fma(v4, v82, rv_set(3.7881313179889835)), rv_negate(rv_set(2.4041138063191885)));
    const rv v93 = rv_fma(v4, rv_set(2.0), rv_set(1.0));
    const rv v94 = rv_needs(rv_not(v12)) ? rv_loggamma(v93) : rv_set(0.0);
    const rv v95 = rv_needs(rv_not(v12)) ? rv_loggamma(v5) : rv_set(0.0);
    const rv v96 = rv_multiply(v95, rv_set(2.0));
    const rv v97 = rv_subtract(v94, v96);
    const rv v98 = rv_select(v12, rv_multiply(v13, rv_fma(v4, v87, rv_set(1.6449340668482264))), v97);
    const rv v99 = rv_select(v9, rv_set(NAN), v98);
    const rv v100 = rv_expm1(v99);
    const rv v103 = rv_multiply(v101, rv_multiply(v6, v6));
    const rv v104 = rv_multiply(v100, v103);
    const rv_mask v109 = rv_not(rv_less(rv_add(v5, v93), rv_set(INFINITY)));
    const rv_mask v110 = rv_or(rv_and(v12, rv_false()), rv_and(rv_not(v12), v109));
    const rv v112 = rv_fabs(v99);
    const rv_mask v118 = rv_less(rv_set(0.0), v5);
    const rv v122 = rv_select(v118, rv_fma(v5, rv_set(5.2), rv_set(1.0)), rv_set(INFINITY));
    const rv v125 = rv_fma(v122, rv_set(4.002), rv_set(72.0));
    const rv v134 = rv_select(rv_less(rv_set(0.0), v93), rv_add(rv_divide(rv_set(1.0), v93), rv_log_size(v93)), rv_set(INFINITY));
    const rv v137 = rv_fabs(v94);
    const rv v144 = rv_select(v118, rv_add(rv_divide(rv_set(1.0), v5), rv_log_size(v5)), rv_set(INFINITY));
    const rv v147 = rv_fabs(v96);
    const rv v149 = rv_fma(rv_set(32.0), v147, rv_multiply(rv_set(2.0), rv_multiply(rv_multiply(v5, rv_set(2.001)), v144)));
    const rv v150 = rv_add(rv_fma(rv_set(32.0), v137, rv_multiply(rv_multiply(v93, rv_set(2.001)), v134)), v149);
    const rv v151 = rv_select(v12, rv_set(0.0), v150);
    const rv v154 = rv_fma(v4, rv_fma(v4, rv_set(4971026.925926577), rv_set(2581110.11538563)), rv_set(1342177.240001583));
    const rv v158 = rv_fma(v4, rv_fma(v4, v154, rv_set(699050.6250024727)), rv_set(364722.0434821298));
    const rv v162 = rv_fma(v4, rv_fma(v4, v158, rv_set(190650.13636970092)), rv_set(99864.33334285778));
    const rv v166 = rv_fma(v4, rv_fma(v4, v162, rv_set(52428.75001498929)), rv_set(27594.0526552217));
    const rv v170 = rv_fma(v4, rv_fma(v4, v166, rv_set(14563.500037382837)), rv_set(7710.058882793788));
    const rv v174 = rv_fma(v4, rv_fma(v4, v170, rv_set(4095.9375942242555)), rv_set(2184.466816943389));
    const rv v178 = rv_fma(v4, rv_fma(v4, v174, rv_set(1170.2145262106094)), rv_set(630.0773094089744));
    const rv v182 = rv_fma(v4, rv_fma(v4, v178, rv_set(341.2506231957703)), rv_set(186.0919190803662));
    const rv v186 = rv_fma(v4, rv_fma(v4, v182, rv_set(102.301645578063)), rv_set(56.780475593477995));
    const rv v190 = rv_fma(v4, rv_fma(v4, v186, rv_set(31.87945605928473)), rv_set(18.150286992874612));
    const rv v194 = rv_fma(v4, rv_fma(v4, v190, rv_set(10.512544973839308)), rv_set(6.22156653086022));
    const rv v198 = rv_fma(v4, rv_fma(v4, v194, rv_set(3.7881313179889835)), rv_set(2.4041138063191885));
    const rv v202 = rv_fabs(v97);
    const rv v203 = rv_select(v12, rv_multiply(v13, rv_fma(v4, v198, rv_set(1.6449340668482264))), v202);
    const rv v206 = rv_fma(v203, rv_set(80.0), v151);
    const rv v210 = rv_greater(v4, rv_set(1.0));
    const rv v211 = rv_multiply(v210, v210);
    const rv v213 = rv_multiply(v211, v211);
    const rv v214 = rv_multiply(v213, v213);
    const rv v217 = rv_multiply(rv_multiply(rv_multiply(rv_set(278795191.50301015), v211), v214), rv_multiply(v214, v214));
    const rv v218 = rv_select(v12, v217, rv_set(0.0));
    const rv_mask v222 = rv_less(rv_multiply(rv_set(9.113902524445497e-305), rv_greater(v218, rv_set(1.0))), rv_set(1.0));
    const rv v229 = rv_fabs(rv_add(rv_set(1.0), v100));
    const rv v235 = rv_fabs(v100);
    const rv v238 = rv_greater(v235, rv_greater(v218, rv_greater(v6, rv_set(1.0))));
    const rv v242 = rv_fabs(v104);
    const rv v244 = rv_fma(v242, v125, rv_multiply(rv_multiply(v234, v238), rv_multiply(v238, v238)));
    const rv_mask v249 = rv_less(rv_fma(v103, rv_multiply(v206, v229), v244), rv_fma(rv_set(8989.211841845461), v242, rv_set(4.494605920922731e-280)));
    const rv_mask v250 = rv_and(rv_less(rv_fma(v122, rv_set(2.001), rv_set(34.0)), rv_set(8989.211841845461)), v249);
    const rv_mask v253 = rv_and(rv_less(v125, rv_set(1073741824.0)), rv_and(rv_less(v206, rv_set(1073741824.0)), rv_and(v222, v250)));
    const rv_mask v256 = rv_or(rv_or(rv_and(v9, rv_false()), rv_and(rv_not(v9), v110)), rv_not(rv_and(rv_less(rv_add(v112, rv_add(v5, v8)), rv_set(INFINITY)), v253)));
    out[0] = v8;
    out[1] = v104;
    return v256;
}
RV_ENTRY(k_weibull_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[4], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_moments_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_weibull_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void weibull_moments_inline(double x_shape, double x_scale, double x_location, double *out0, double *out1, int fused) {
    rv fixed[4], out[2];
    RV_CALL(k_weibull_moments_fixed, x_scale, x_location, fixed);
    RV_CALL(k_weibull_moments_each, x_shape, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void weibull_moments_at(double x_shape, double x_scale, double x_location, double *out0, double *out1) {
    weibull_moments_inline(x_shape, x_scale, x_location, out0, out1, RS_FUSED);
}
static double k_weibull_moments_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_weibull_moments_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return tgamma(x[0]); }
static const rl_function k_weibull_moments_functions[] = {{k_weibull_moments_function0, 3.552713678800501e-15}, {k_weibull_moments_function1, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_weibull_moments_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_INPUT, 4, 0, 0, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_ADD, 6, 3, 5, 0}, {RL_ROUGH_LESS, 7, 2, 6, 0}, {RL_LOGGAMMA, 8, 6, 0, 0},
    {RL_UNLESS, 11, 7, 0, 0}, {RL_EXP, 9, 8, 0, 0}, {RL_WHEN, 14, 7, 0, 0},
    {RL_ARGUMENT, 0, 6, 0, 0}, {RL_CALL, 10, 1, 1, 0}, {RL_SELECT, 11, 7, 9, 10},
    {RL_MULTIPLY, 12, 1, 11, 0}, {RL_ADD, 13, 0, 12, 0}, {RL_ISNAN, 14, 4, 0, 0},
    {RL_CONSTANT, 15, 2, 0, 0}, {RL_CONSTANT, 16, 3, 0, 0}, {RL_AT_MOST, 17, 16, 4, 0},
    {RL_MULTIPLY, 18, 5, 5, 0}, {RL_ROUNDED, 19, 4, 5, 0}, {RL_ROUNDED, 20, 6, 7, 0},
    {RL_ROUNDED, 21, 8, 9, 0}, {RL_ROUNDED, 22, 10, 11, 0}, {RL_ROUNDED, 23, 12, 13, 0},
    {RL_ROUNDED, 24, 14, 15, 0}, {RL_ROUNDED, 25, 16, 17, 0}, {RL_ROUNDED, 26, 18, 19, 0},
    {RL_ROUNDED, 27, 20, 21, 0}, {RL_ROUNDED, 28, 22, 23, 0}, {RL_ROUNDED, 29, 24, 25, 0},
    {RL_ROUNDED, 30, 26, 27, 0}, {RL_ROUNDED, 31, 28, 29, 0}, {RL_ROUNDED, 32, 30, 31, 0},
    {RL_MULTIPLY, 33, 5, 32, 0}, {RL_SUBTRACT, 34, 31, 33, 0}, {RL_MULTIPLY, 35, 5, 34, 0},
    {RL_ROUNDED, 36, 32, 33, 0}, {RL_SUBTRACT, 37, 35, 36, 0}, {RL_MULTIPLY, 38, 5, 37, 0},
    {RL_ADD, 39, 30, 38, 0}, {RL_MULTIPLY, 40, 5, 39, 0}, {RL_ROUNDED, 41, 34, 35, 0},
    {RL_SUBTRACT, 42, 40, 41, 0}, {RL_MULTIPLY, 43, 5, 42, 0}, {RL_ADD, 44, 29, 43, 0},
    {RL_MULTIPLY, 45, 5, 44, 0}, {RL_ROUNDED, 46, 36, 37, 0}, {RL_SUBTRACT, 47, 45, 46, 0},
    {RL_MULTIPLY, 48, 5, 47, 0}, {RL_ADD, 49, 28, 48, 0}, {RL_MULTIPLY, 50, 5, 49, 0},
    {RL_ROUNDED, 51, 38, 39, 0}, {RL_SUBTRACT, 52, 50, 51, 0}, {RL_MULTIPLY, 53, 5, 52, 0},
    {RL_ADD, 54, 27, 53, 0}, {RL_MULTIPLY, 55, 5, 54, 0}, {RL_ROUNDED, 56, 40, 41, 0},
    {RL_SUBTRACT, 57, 55, 56, 0}, {RL_MULTIPLY, 58, 5, 57, 0}, {RL_ADD, 59, 26, 58, 0},
    {RL_MULTIPLY, 60, 5, 59, 0}, {RL_ROUNDED, 61, 42, 43, 0}, {RL_SUBTRACT, 62, 60, 61, 0},
    {RL_MULTIPLY, 63, 5, 62, 0}, {RL_ADD, 64, 25, 63, 0}, {RL_MULTIPLY, 65, 5, 64, 0},
    {RL_ROUNDED, 66, 44, 45, 0}, {RL_SUBTRACT, 67, 65, 66, 0}, {RL_MULTIPLY, 68, 5, 67, 0},
    {RL_ADD, 69, 24, 68, 0}, {RL_MULTIPLY, 70, 5, 69, 0}, {RL_ROUNDED, 71, 46, 47, 0},
    {RL_SUBTRACT, 72, 70, 71, 0}, {RL_MULTIPLY, 73, 5, 72, 0}, {RL_ADD, 74, 23, 73, 0},
    {RL_MULTIPLY, 75, 5, 74, 0}, {RL_ROUNDED, 76, 48, 49, 0}, {RL_SUBTRACT, 77, 75, 76, 0},
    {RL_MULTIPLY, 78, 5, 77, 0}, {RL_ADD, 79, 22, 78, 0}, {RL_MULTIPLY, 80, 5, 79, 0},
    {RL_ROUNDED, 81, 50, 51, 0}, {RL_SUBTRACT, 82, 80, 81, 0}, {RL_MULTIPLY, 83, 5, 82, 0},
    {RL_ADD, 84, 21, 83, 0}, {RL_MULTIPLY, 85, 5, 84, 0}, {RL_ROUNDED, 86, 52, 53, 0},
    {RL_SUBTRACT, 87, 85, 86, 0}, {RL_MULTIPLY, 88, 5, 87, 0}, {RL_ADD, 89, 20, 88, 0},
    {RL_MULTIPLY, 90, 5, 89, 0}, {RL_ROUNDED, 91, 54, 55, 0}, {RL_SUBTRACT, 92, 90, 91, 0},
    {RL_MULTIPLY, 93, 5, 92, 0}, {RL_ADD, 94, 19, 93, 0}, {RL_MULTIPLY, 95, 18, 94, 0},
    {RL_CONSTANT, 96, 56, 0, 0}, {RL_MULTIPLY, 97, 5, 96, 0}, {RL_ADD, 98, 3, 97, 0},
    {RL_WHEN, 105, 14, 0, 0}, {RL_WHEN, 105, 17, 0, 0}, {RL_LOGGAMMA, 99, 98, 0, 0},
    {RL_MULTIPLY, 100, 8, 96, 0}, {RL_SUBTRACT, 101, 99, 100, 0}, {RL_SELECT, 102, 17, 95, 101},
    {RL_SELECT, 103, 14, 15, 102}, {RL_EXPM1, 104, 103, 0, 0}, {RL_MULTIPLY, 105, 1, 1, 0},
    {RL_MULTIPLY, 106, 11, 11, 0}, {RL_MULTIPLY, 107, 105, 106, 0},
    {RL_MULTIPLY, 108, 104, 107, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_weibull_moments_constants[] = {
    0.0, 1.0, NAN, 8.0, 1.6449340668482264, 3.0406788740534874e-17, 3.7881313179889835,
    1.6619802864666078e-16, 10.512544973839308, -1.9422126667362205e-16, 31.87945605928473,
    1.6354918721400713e-15, 102.301645578063, 5.804059489966651e-15, 341.2506231957703,
    -2.5542935822020496e-14, 1170.2145262106094, 1.495678580987203e-14, 4095.9375942242555,
    -5.0921072913823195e-14, 14563.500037382837, 3.8585801220847316e-13, 52428.75001498929,
    -2.2857826742495035e-12, 190650.13636970092, 9.519496302345942e-12, 699050.6250024727,
    -3.7569947153315297e-13, 2581110.11538563, 8.43698444441543e-11, 4971026.925926577,
    2.376907559664687e-10, 1342177.240001583, -1.0874678935124393e-10, 364722.0434821298,
    2.6610713632635452e-11, 99864.33334285778, -1.847522135278723e-12, 27594.0526552217,
    -9.81159598012482e-13, 7710.058882793788, 6.385170170375432e-14, 2184.466816943389,
    1.0670977990123731e-13, 630.0773094089744, 1.9101040193980623e-14, 186.0919190803662,
    9.970756859045693e-15, 56.780475593477995, -2.62756396501862e-15, 18.150286992874612,
    -1.3409954570386962e-15, 6.22156653086022, -3.76604400876418e-16, 2.4041138063191885,
    9.751720915149309e-17, 2.0,
};
static const int k_weibull_moments_outputs[] = {13, 108};
static const rl_failure k_weibull_moments_failures[] = {
    {NULL, 0}};
static const char *const k_weibull_moments_stated[] = {
    "{'name':'weibull_moments','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':107,'outputs':",
    "[8,106],'instructions':[['input',0,[],2],['input',1,[],1],['constant',2,[],'1.0'],['input',3,[],",
    "0],['/',4,[2,3],0],['+',5,[2,4],0],['call',6,[5],'gamma'],['*',7,[1,6],0],['+',8,[0,7],0],['isna",
    "n',9,[3],0],['constant',10,[],'nan'],['constant',11,[],'8.0'],['<=',12,[11,3],0],['*',13,[4,4],0",
    "],['ratio',14,[],['0x34a34cc4a60fa6461d','0x200000000000000000']],['ratio',15,[],['0x3c9c2f95bb7",
    "4fcbf9d','0x100000000000000000']],['ratio',16,[],['0x2a0cd896f179dbc805','0x40000000000000000']]",
    ",['ratio',17,[],['0x3fc2481089cb3eebb3','0x20000000000000000']],['ratio',18,[],['0x33269c528261b",
    "ed11d','0x8000000000000000']],['ratio',19,[],['0x1554028d77d73c8cf7','0x1000000000000000']],['ra",
    "tio',20,[],['0x1248dbacc24acf10d7','0x400000000000000']],['ratio',21,[],['0x3fffc018b34861c6ab',",
    "'0x400000000000000']],['ratio',22,[],['0xe38e0009ccb841b27','0x40000000000000']],['ratio',23,[],",
    "['0x333330003ede9f5f27','0x40000000000000']],['ratio',24,[],['0x5d17445d23fdb54ef','0x2000000000",
    "000']],['ratio',25,[],['0x2aaaaa8000a5effe59','0x4000000000000']],['ratio',26,[],['0x9d89d87627a",
    "691731','0x400000000000']],['ratio',27,[],['0x97b425da130c620ab','0x1']],['*',28,[4,27],0],['con",
    "stant',29,[],'35184372088832.0'],['/',30,[28,29],0],['-',31,[26,30],0],['*',32,[4,31],0],['ratio",
    "',33,[],['0x28f5c27ae17ccb10dd','0x2000000000000']],['-',34,[32,33],0],['*',35,[4,34],0],['+',36",
    ",[25,35],0],['*',37,[4,36],0],['ratio',38,[],['0x1642c82c8694567509','0x4000000000000']],['-',39",
    ",[37,38],0],['*',40,[4,39],0],['+',41,[24,40],0],['*',42,[4,41],0],['ratio',43,[],['0x30c30aaabe",
    "a40fbeff','0x20000000000000']],['-',44,[42,43],0],['*',45,[4,44],0],['+',46,[23,45],0],['*',47,[",
    "4,46],0],['ratio',48,[],['0x1af2835eb401cabaf5','0x40000000000000']],['-',49,[47,48],0],['*',50,",
    "[4,49],0],['+',51,[22,50],0],['*',52,[4,51],0],['ratio',53,[],['0x1e1e0f12f1599e11f9','0x1000000",
    "00000000']],['-',54,[52,53],0],['*',55,[4,54],0],['+',56,[21,55],0],['*',57,[4,56],0],['ratio',5",
    "8,[],['0x2221de0542c44c7825','0x400000000000000']],['-',59,[57,58],0],['*',60,[4,59],0],['+',61,",
    "[20,60],0],['*',62,[4,61],0],['ratio',63,[],['0x13b09e546539bf2b03','0x800000000000000']],['-',6",
    "4,[62,63],0],['*',65,[4,64],0],['+',66,[19,65],0],['*',67,[4,66],0],['ratio',68,[],['0x1742f1004",
    "881a459cf','0x2000000000000000']],['-',69,[67,68],0],['*',70,[4,69],0],['+',71,[18,70],0],['*',7",
    "2,[4,71],0],['ratio',73,[],['0x1c63e69fcea836a155','0x8000000000000000']],['-',74,[72,73],0],['*",
    "',75,[4,74],0],['+',76,[17,75],0],['*',77,[4,76],0],['ratio',78,[],['0x1226793557691f9f5f','0x10",
    "000000000000000']],['-',79,[77,78],0],['*',80,[4,79],0],['+',81,[16,80],0],['*',82,[4,81],0],['r",
    "atio',83,[],['0x31c5c4ac5f766926e7','0x80000000000000000']],['-',84,[82,83],0],['*',85,[4,84],0]",
    ",['+',86,[15,85],0],['*',87,[4,86],0],['ratio',88,[],['0x133ba004f006213837','0x8000000000000000",
    "0']],['-',89,[87,88],0],['*',90,[4,89],0],['+',91,[14,90],0],['*',92,[13,91],0],['constant',93,[",
    "],'2.0'],['*',94,[4,93],0],['+',95,[2,94],0],['when',99,[9],0],['when',99,[12],0],['call',96,[95",
    "],'loggamma'],['when',102,[9],0],['when',102,[12],0],['call',97,[5],'loggamma'],['*',98,[97,93],",
    "0],['-',99,[96,98],0],['select',100,[12,92,99],0],['select',101,[9,10,100],0],['call',102,[101],",
    "'expm1'],['*',103,[1,1],0],['*',104,[6,6],0],['*',105,[103,104],0],['*',106,[102,105],0]]}",
    NULL};
static const rl_ladder k_weibull_moments_ladder = {
    k_weibull_moments_program, k_weibull_moments_constants, k_weibull_moments_functions, k_weibull_moments_failures, k_weibull_moments_outputs, 109,
    1e-12, 1e-280, k_weibull_moments_stated, "relsym.native.ladder"};
#endif

/* rayleigh_scale: 1 operations, bounded */
#define K_rayleigh_scale
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_rayleigh_scale_each, rv x_sigma, const rv *fixed, rv *out) {
    out[0] = rv_multiply(x_sigma, rv_set(1.4142135623730951));
}
RV_ENTRY(k_rayleigh_scale_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_rayleigh_scale_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_scale_inline(double x_sigma, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_rayleigh_scale_each, x_sigma, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_scale_at(double x_sigma) {
    return rayleigh_scale_inline(x_sigma, RS_FUSED);
}
static const char *const k_rayleigh_scale_stated[] = {
    "{'name':'rayleigh_scale','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':4,'outputs':[3]",
    ",'instructions':[['input',0,[],0],['constant',1,[],'2.0'],['call',2,[1],'sqrt'],['*',3,[0,2],0]]",
    "}",
    NULL};
static const rl_ladder k_rayleigh_scale_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_rayleigh_scale_stated, "relsym.native.ladder"};
#endif

/* rayleigh_sf: 4 operations, bounded */
#define K_rayleigh_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_sf_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v2 = rv_divide(x_t, x_sigma);
    const rv v6 = rv_exp(rv_multiply(rv_multiply(v2, v2), rv_set(-0.5)));
    out[0] = v6;
}
RV_ENTRY(k_rayleigh_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_sf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_sf_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_sf_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_sf_at(double x_t, double x_sigma) {
    return rayleigh_sf_inline(x_t, x_sigma, RS_FUSED);
}
static const char *const k_rayleigh_sf_stated[] = {
    "{'name':'rayleigh_sf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':8,'outputs':[7],'i",
    "nstructions':[['input',0,[],0],['input',1,[],1],['/',2,[0,1],0],['*',3,[2,2],0],['negate',4,[3],",
    "0],['constant',5,[],'2.0'],['/',6,[4,5],0],['call',7,[6],'exp']]}",
    NULL};
static const rl_ladder k_rayleigh_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_rayleigh_sf_stated, "relsym.native.ladder"};
#endif

/* rayleigh_cdf: 5 operations, bounded */
#define K_rayleigh_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_cdf_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v2 = rv_divide(x_t, x_sigma);
    const rv v6 = rv_expm1(rv_multiply(rv_multiply(v2, v2), rv_set(-0.5)));
    out[0] = rv_negate(v6);
}
RV_ENTRY(k_rayleigh_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_cdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_cdf_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_cdf_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_cdf_at(double x_t, double x_sigma) {
    return rayleigh_cdf_inline(x_t, x_sigma, RS_FUSED);
}
static const char *const k_rayleigh_cdf_stated[] = {
    "{'name':'rayleigh_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':10,'outputs':[9],",
    "'instructions':[['constant',0,[],'1.0'],['input',1,[],0],['input',2,[],1],['/',3,[1,2],0],['*',4",
    ",[3,3],0],['negate',5,[4],0],['constant',6,[],'2.0'],['/',7,[5,6],0],['call',8,[7],'exp'],['-',9",
    ",[0,8],0]]}",
    NULL};
static const rl_ladder k_rayleigh_cdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_rayleigh_cdf_stated, "relsym.native.ladder"};
#endif

/* rayleigh_pdf: 7 operations, bounded */
#define K_rayleigh_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_pdf_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v4 = rv_min(rv_divide(x_t, x_sigma), rv_set(77.20103626247513));
    const rv v8 = rv_exp(rv_multiply(rv_multiply(v4, v4), rv_set(-0.5)));
    out[0] = rv_divide(rv_multiply(v4, v8), x_sigma);
}
RV_ENTRY(k_rayleigh_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_pdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_pdf_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_pdf_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_pdf_at(double x_t, double x_sigma) {
    return rayleigh_pdf_inline(x_t, x_sigma, RS_FUSED);
}
static const char *const k_rayleigh_pdf_stated[] = {
    "{'name':'rayleigh_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':14,'outputs':[13]",
    ",'instructions':[['input',0,[],0],['input',1,[],1],['/',2,[0,1],0],['constant',3,[],'1490.0'],['",
    "call',4,[3],'sqrt'],['constant',5,[],'2.0'],['*',6,[4,5],0],['call',7,[2,6],'min'],['*',8,[7,7],",
    "0],['negate',9,[8],0],['/',10,[9,5],0],['call',11,[10],'exp'],['*',12,[7,11],0],['/',13,[12,1],0",
    "]]}",
    NULL};
static const rl_ladder k_rayleigh_pdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_rayleigh_pdf_stated, "relsym.native.ladder"};
#endif

/* rayleigh_hazard: 2 operations, bounded */
#define K_rayleigh_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_hazard_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    out[0] = rv_divide(rv_divide(x_t, x_sigma), x_sigma);
}
RV_ENTRY(k_rayleigh_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_hazard_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_hazard_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_hazard_at(double x_t, double x_sigma) {
    return rayleigh_hazard_inline(x_t, x_sigma, RS_FUSED);
}
static const char *const k_rayleigh_hazard_stated[] = {
    "{'name':'rayleigh_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':4,'outputs':[3",
    "],'instructions':[['input',0,[],0],['input',1,[],1],['/',2,[0,1],0],['/',3,[2,1],0]]}",
    NULL};
static const rl_ladder k_rayleigh_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_rayleigh_hazard_stated, "relsym.native.ladder"};
#endif
