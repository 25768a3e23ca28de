/* Written by relsym from derivations/standby/lasting_switches.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* lasting_sf: 53 operations, guarded */
#define K_lasting_sf
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lasting_sf_fixed, rv x_rate, rv x_switch_rate, rv x_m, rv *fixed) {
    const rv v2 = rv_add(x_m, rv_set(1.0));
    const rv v3 = rv_floor(v2);
    const rv_mask v4 = rv_equal(v3, v2);
    const rv_mask v5 = rv_not(v4);
    const rv v7 = rv_fabs(v2);
    const rv_mask v9 = rv_less_or_equal(v7, rv_set(10000000.0));
    const rv_mask v10 = rv_not(v9);
    const rv_mask v13 = rv_less(rv_set(0.0), v2);
    const rv v27 = rv_select(rv_and(v4, v9), v2, rv_set(-INFINITY));
    const rv v41 = rv_negate(x_switch_rate);
    const rv_mask v74 = rv_equal(x_rate, rv_set(0.0));
    const rv_mask v96 = rv_equal(v41, rv_set(0.0));
    const rv v105 = rv_greater(x_m, rv_set(1.0));
    const rv v106 = rv_multiply(rv_set(5.468341514667298e-304), v105);
    const rv v120 = rv_multiply(v105, rv_set(2.7997917455392e-301));
    const rv v220 = rv_multiply(rv_set(5.0), rv_set(2.5));
    const rv v237 = rv_multiply(v2, rv_set(1.1113332476497816e-16));
    const rv v239 = rv_floor(rv_add(v2, rv_set(0.5)));
    const rv v241 = rv_fabs(rv_subtract(v2, v239));
    const rv_mask v246 = rv_less(v2, rv_set(4503599627370496.0));
    const rv v249 = rv_fabs(rv_subtract(v3, v2));
    const rv_mask v252 = rv_and(rv_or(rv_and(rv_less_or_equal(v237, v241), rv_less(rv_set(0.0), v241)), v246), rv_or(v246, rv_less(v237, v249)));
    fixed[0] = x_m;
    fixed[1] = rv_select(v5, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v10, rv_set(1.0), rv_set(0.0));
    fixed[3] = rv_select(v13, rv_set(1.0), rv_set(0.0));
    fixed[4] = v27;
    fixed[5] = v41;
    fixed[6] = x_rate;
    fixed[7] = rv_select(v74, rv_set(1.0), rv_set(0.0));
    fixed[8] = rv_select(v96, rv_set(1.0), rv_set(0.0));
    fixed[9] = v106;
    fixed[10] = v120;
    fixed[11] = v220;
    fixed[12] = rv_select(v252, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_lasting_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_m = fixed[0];
    const rv_mask v5 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v10 = rv_less(rv_set(0.0), fixed[2]);
    const rv_mask v13 = rv_less(rv_set(0.0), fixed[3]);
    const rv v27 = fixed[4];
    const rv v41 = fixed[5];
    const rv x_rate = fixed[6];
    const rv_mask v74 = rv_less(rv_set(0.0), fixed[7]);
    const rv_mask v96 = rv_less(rv_set(0.0), fixed[8]);
    const rv v106 = fixed[9];
    const rv v120 = fixed[10];
    const rv v220 = fixed[11];
    const rv_mask v252 = rv_less(rv_set(0.0), fixed[12]);
    const rv v39 = rv_lesser(rv_set(1e+308), x_t);
    const rv v42 = rv_multiply(v39, v41);
    rv v46 = rv_set(0.0);
    const rv v43 = rv_needs(v13) ? rv_exp_and_expm1(v42, &v46) : rv_set(0.0);
    const rv v44 = rv_negate(v43);
    const rv v52 = rv_multiply(x_rate, v39);
    const rv_mask v73 = rv_equal(v39, rv_set(0.0));
    const rv_mask v77 = rv_and(rv_less(v52, rv_set(INFINITY)), rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v52), rv_or(v73, v74)));
    const rv_mask v97 = rv_or(v73, v96);
    const rv v125 = rv_fabs(v42);
    const rv v126 = rv_lesser(rv_set(750.0), v125);
    const rv v128 = rv_add(v126, rv_set(13.0));
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    rv s0_3 = rv_set(0.0);
    rv s0_4 = rv_set(1.0);
    rv s0_5 = rv_set(0.0);
    rv s0_6 = rv_set(0.0);
    for (rv_mask going0 = v13;;) {
        const rv_mask v15 = rv_less(rv_set(0.0), s0_4);
        going0 = rv_and(going0, v15);
        if (!rv_any(going0)) break;
        rv s1_0 = s0_0;
        rv s1_1 = s0_1;
        rv s1_2 = s0_2;
        rv s1_3 = s0_5;
        rv s1_4 = s0_6;
        for (rv_mask going1 = rv_and(v13, going0);;) {
            const rv v30 = rv_fabs(s1_1);
            const rv_mask v33 = rv_and(rv_less(s1_0, v27), rv_less_or_equal(v30, rv_set(1.5114276650041035e+111)));
            going1 = rv_and(going1, v33);
            if (!rv_any(going1)) break;
            const rv v34 = rv_add(rv_set(1.0), s1_0);
            const rv v36 = rv_subtract(x_m, s1_0);
            const rv v45 = rv_multiply(v36, v44);
            const rv v47 = rv_multiply(v34, v46);
            const rv v48 = rv_divide(v45, v47);
            const rv v49 = rv_multiply(s1_1, v48);
            const rv v53 = rv_needs(rv_and(v13, going1)) ? rv_gammaincc(v34, v52) : rv_set(0.0);
            const rv v54 = rv_multiply(s1_1, v53);
            const rv v55 = rv_add(s1_2, v54);
            const rv v60 = rv_sqrt(v34);
            const rv v63 = rv_add(rv_set(2.0), rv_fma(rv_set(2.0), v60, rv_greater(rv_set(0.0), rv_subtract(v52, v34))));
            const rv v64 = rv_select(rv_less(rv_set(0.0), v53), v63, rv_set(0.0));
            const rv v66 = rv_add(v64, rv_set(129.0));
            const rv v85 = rv_fabs(v54);
            const rv v92 = rv_fabs(v55);
            const rv v94 = rv_add(rv_add(s1_3, rv_fma(v66, v85, rv_multiply(v53, s1_4))), rv_fma(rv_set(5.74069055494858e-306), rv_greater(v30, rv_set(1.0)), v92));
            const rv v95 = rv_select(rv_not(rv_and(rv_less(v66, rv_set(1073741824.0)), v77)), rv_set(INFINITY), v94);
            const rv v99 = rv_greater(s1_0, rv_set(1.0));
            const rv v101 = rv_fabs(v47);
            const rv_mask v103 = rv_or(v97, rv_less_or_equal(rv_multiply(rv_set(1.0936683029334596e-303), v99), v101));
            const rv v108 = rv_fabs(v45);
            const rv_mask v112 = rv_or(rv_less_or_equal(rv_multiply(v99, v106), v108), rv_less_or_equal(rv_set(9.5367431640625e-07), v101));
            const rv v117 = rv_fabs(v48);
            const rv v121 = rv_greater(v30, v99);
            const rv v129 = rv_fabs(v49);
            const rv v132 = rv_fma(s1_4, v117, rv_fma(v128, v129, rv_multiply(v120, rv_multiply(v121, v121))));
            const rv v133 = rv_select(rv_not(rv_and(v103, rv_or(v112, rv_equal(v36, rv_set(0.0))))), rv_set(INFINITY), v132);
            const rv next_s1_0 = v34;
            const rv next_s1_1 = v49;
            const rv next_s1_2 = v55;
            const rv next_s1_3 = v95;
            const rv next_s1_4 = v133;
            if (rv_all(going1)) {
                s1_0 = next_s1_0;
                s1_1 = next_s1_1;
                s1_2 = next_s1_2;
                s1_3 = next_s1_3;
                s1_4 = next_s1_4;
            } else {
                s1_0 = rv_select(going1, next_s1_0, s1_0);
                s1_1 = rv_select(going1, next_s1_1, s1_1);
                s1_2 = rv_select(going1, next_s1_2, s1_2);
                s1_3 = rv_select(going1, next_s1_3, s1_3);
                s1_4 = rv_select(going1, next_s1_4, s1_4);
            }
        }
        const rv v135 = s1_0;
        const rv v137 = s1_1;
        const rv v138 = rv_fabs(v137);
        const rv_mask v141 = rv_and(rv_less(rv_set(1.5114276650041035e+111), v138), rv_less(v138, rv_set(INFINITY)));
        const rv v143 = rv_select(v141, rv_set(6.616261056709485e-112), rv_set(1.0));
        const rv v144 = rv_multiply(v137, v143);
        const rv v146 = rv_multiply(s1_2, v143);
        const rv v149 = rv_select(v141, rv_set(256.0), rv_set(0.0));
        const rv v150 = rv_add(s0_3, v149);
        const rv v152 = rv_select(v141, rv_set(1.0), rv_set(0.0));
        const rv v158 = rv_fabs(v146);
        const rv v161 = rv_fma(v143, s1_3, rv_fma(rv_set(2.0), v158, rv_set(4.450147717014403e-308)));
        const rv v165 = rv_fabs(v144);
        const rv v168 = rv_fma(v143, s1_4, rv_fma(rv_set(2.0), v165, rv_set(4.450147717014403e-308)));
        const rv next_s0_0 = v135;
        const rv next_s0_1 = v144;
        const rv next_s0_2 = v146;
        const rv next_s0_3 = v150;
        const rv next_s0_4 = v152;
        const rv next_s0_5 = v161;
        const rv next_s0_6 = v168;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
            s0_3 = next_s0_3;
            s0_4 = next_s0_4;
            s0_5 = next_s0_5;
            s0_6 = next_s0_6;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
            s0_3 = rv_select(going0, next_s0_3, s0_3);
            s0_4 = rv_select(going0, next_s0_4, s0_4);
            s0_5 = rv_select(going0, next_s0_5, s0_5);
            s0_6 = rv_select(going0, next_s0_6, s0_6);
        }
    }
    const rv v171 = rv_fabs(s0_1);
    const rv_mask v173 = rv_not(rv_less(v171, rv_set(INFINITY)));
    const rv v176 = rv_select(v173, rv_set(NAN), s0_2);
    const rv v178 = rv_needs(v13) ? rv_pow_near_one(rv_negate(v46), v44, x_m) : rv_set(0.0);
    const rv v180 = rv_needs(v13) ? rv_exp(s0_3) : rv_set(0.0);
    const rv v181 = rv_multiply(v178, v180);
    const rv v183 = rv_select(v13, rv_multiply(v176, v181), rv_set(0.0));
    const rv v184 = rv_select(v10, rv_set(NAN), v183);
    const rv v185 = rv_select(v5, rv_set(NAN), v184);
    const rv_mask v188 = rv_less(v43, rv_set(0.5));
    const rv v190 = rv_fabs(v46);
    const rv_mask v193 = rv_not(rv_or(rv_less_or_equal(rv_set(5.468341514667298e-304), v190), v97));
    const rv_mask v195 = rv_or(v173, rv_or(rv_and(v188, rv_false()), rv_and(rv_not(v188), v193)));
    const rv_mask v196 = rv_or(rv_and(v13, v195), rv_and(rv_not(v13), rv_false()));
    const rv_mask v197 = rv_or(rv_and(v10, rv_true()), rv_and(rv_not(v10), v196));
    const rv v202 = rv_select(v13, rv_multiply(v181, s0_5), rv_set(0.0));
    const rv v204 = rv_fabs(v176);
    const rv v206 = rv_greater(v204, rv_greater(v180, rv_set(1.0)));
    const rv v209 = rv_select(v13, rv_multiply(rv_set(9.0), rv_multiply(v206, v206)), rv_set(0.0));
    const rv v221 = rv_select(v188, rv_multiply(rv_add(v126, rv_set(3.0)), rv_set(1.5)), v220);
    const rv v226 = rv_select(v13, rv_fma(rv_log_size(v178), rv_add(v221, rv_set(6.0)), rv_set(13.0)), rv_set(0.0));
    const rv v227 = rv_fabs(v185);
    const rv v229 = rv_fma(v226, v227, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v209, rv_set(1.0))));
    const rv_mask v235 = rv_less(rv_add(v202, v229), rv_fma(v227, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v255 = rv_or(rv_or(rv_and(v5, rv_true()), rv_and(rv_not(v5), v197)), rv_not(rv_and(v235, v252)));
    out[0] = v185;
    return v255;
}
RV_ENTRY(k_lasting_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[13], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lasting_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_lasting_sf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lasting_sf_inline(double x_t, double x_rate, double x_switch_rate, double x_m, int fused) {
    rv fixed[13], out[1];
    RV_CALL(k_lasting_sf_fixed, x_rate, x_switch_rate, x_m, fixed);
    RV_CALL(k_lasting_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lasting_sf_at(double x_t, double x_rate, double x_switch_rate, double x_m) {
    return lasting_sf_inline(x_t, x_rate, x_switch_rate, x_m, RS_FUSED);
}
static double k_lasting_sf_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammaincc(x[0], x[1]); }
static const rl_function k_lasting_sf_functions[] = {{k_lasting_sf_function0, 1.4210854715202004e-14}, {NULL, 0}};
static const rl_instruction k_lasting_sf_program[] = {
    {RL_INPUT, 0, 3, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_ADD, 2, 0, 1, 0},
    {RL_FLOOR, 3, 2, 0, 0}, {RL_EQUAL, 4, 3, 2, 0}, {RL_NOT, 5, 4, 0, 0},
    {RL_FAILURE, 6, 8, 0, 0}, {RL_ABS, 7, 2, 0, 0}, {RL_CONSTANT, 8, 1, 0, 0},
    {RL_ROUGH_AT_MOST, 9, 7, 8, 0}, {RL_NOT, 10, 9, 0, 0}, {RL_FAILURE, 11, 9, 0, 0},
    {RL_CONSTANT, 12, 2, 0, 0}, {RL_ROUGH_LESS, 13, 12, 2, 0}, {RL_AND, 14, 4, 9, 0},
    {RL_CONSTANT, 15, 3, 0, 0}, {RL_SELECT, 16, 14, 2, 15}, {RL_CONSTANT, 17, 4, 0, 0},
    {RL_INPUT, 18, 0, 0, 0}, {RL_MIN, 19, 17, 18, 0}, {RL_INPUT, 20, 2, 0, 0},
    {RL_NEGATE, 21, 20, 0, 0}, {RL_MULTIPLY, 22, 19, 21, 0}, {RL_WHEN, 27, 10, 0, 0},
    {RL_WHEN, 27, 5, 0, 0}, {RL_UNLESS, 27, 13, 0, 0}, {RL_EXP, 23, 22, 0, 0},
    {RL_NEGATE, 24, 23, 0, 0}, {RL_WHEN, 32, 10, 0, 0}, {RL_WHEN, 32, 5, 0, 0},
    {RL_UNLESS, 32, 13, 0, 0}, {RL_EXPM1, 25, 22, 0, 0}, {RL_INPUT, 26, 1, 0, 0},
    {RL_MULTIPLY, 27, 26, 19, 0}, {RL_WHEN, 61, 10, 0, 0}, {RL_WHEN, 61, 5, 0, 0},
    {RL_UNLESS, 61, 13, 0, 0}, {RL_COPY, 28, 12, 0, 0}, {RL_COPY, 29, 1, 0, 0},
    {RL_COPY, 30, 12, 0, 0}, {RL_ROUGH_LESS, 31, 28, 16, 0}, {RL_UNLESS, 61, 31, 0, 0},
    {RL_ADD, 32, 1, 28, 0}, {RL_MID, 33, 32, 0, 0}, {RL_SUBTRACT, 34, 0, 28, 0},
    {RL_MULTIPLY, 35, 34, 24, 0}, {RL_MULTIPLY, 36, 32, 25, 0}, {RL_DIVIDE, 37, 35, 36, 0},
    {RL_MULTIPLY, 38, 29, 37, 0}, {RL_WHEN, 55, 10, 0, 0}, {RL_WHEN, 55, 5, 0, 0},
    {RL_UNLESS, 55, 13, 0, 0}, {RL_ARGUMENT, 0, 32, 0, 0}, {RL_ARGUMENT, 0, 27, 0, 0},
    {RL_CALL, 39, 0, 2, 0}, {RL_MULTIPLY, 40, 29, 39, 0}, {RL_ADD, 41, 30, 40, 0},
    {RL_COPY, 28, 33, 0, 0}, {RL_COPY, 29, 38, 0, 0}, {RL_COPY, 30, 41, 0, 0},
    {RL_REPEAT, 40, 0, 0, 0}, {RL_ABS, 42, 24, 0, 0}, {RL_CONSTANT, 43, 5, 0, 0},
    {RL_ROUGH_LESS, 44, 42, 43, 0}, {RL_WHEN, 69, 10, 0, 0}, {RL_WHEN, 69, 5, 0, 0},
    {RL_UNLESS, 69, 44, 0, 0}, {RL_UNLESS, 69, 13, 0, 0}, {RL_LOG1P, 45, 24, 0, 0},
    {RL_ZERO, 46, 45, 0, 0}, {RL_ZERO, 47, 0, 0, 0}, {RL_OR, 48, 46, 47, 0},
    {RL_MULTIPLY, 49, 0, 45, 0}, {RL_SELECT, 50, 48, 12, 49}, {RL_WHEN, 79, 10, 0, 0},
    {RL_WHEN, 79, 5, 0, 0}, {RL_UNLESS, 79, 44, 0, 0}, {RL_UNLESS, 79, 13, 0, 0},
    {RL_EXP, 51, 50, 0, 0}, {RL_NEGATE, 52, 25, 0, 0}, {RL_WHEN, 85, 10, 0, 0},
    {RL_WHEN, 85, 5, 0, 0}, {RL_WHEN, 85, 44, 0, 0}, {RL_UNLESS, 85, 13, 0, 0},
    {RL_POW, 53, 52, 0, 0}, {RL_SELECT, 54, 44, 51, 53}, {RL_MULTIPLY, 55, 30, 54, 0},
    {RL_SELECT, 56, 13, 55, 12}, {RL_SELECT, 57, 10, 11, 56}, {RL_SELECT, 58, 5, 6, 57},
    {RL_END, 0, 0, 0, 0},
};
static const double k_lasting_sf_constants[] = {
    1.0, 10000000.0, 0.0, -INFINITY, 1e+308, 0.5,
};
static const int k_lasting_sf_outputs[] = {58};
static const rl_failure k_lasting_sf_failures[] = {
    {"the limits of the sum over j are not whole numbers", 0},
    {"the sum over j would take more than 10,000,000 steps", 0},
    {"the recurrence over \342\210\202j has a negative count", 0},
    {"the limits of the recurrence over \342\210\202j are not whole numbers", 0},
    {"the recurrence over \342\210\202j would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_lasting_sf_stated[] = {
    "{'name':'lasting_sf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':119,'outputs':[118",
    "],'instructions':[['constant',0,[],'0.0'],['input',1,[],3],['constant',2,[],'1.0'],['+',3,[1,2],",
    "0],['call',4,[0,3],'min'],['call',5,[4],'floor'],['==',6,[5,4],0],['call',7,[0,3],'max'],['call'",
    ",8,[7],'floor'],['==',9,[8,7],0],['and',10,[6,9],0],['not',11,[10],0],['failure',12,[],[8,false]",
    "],['-',13,[7,4],0],['call',14,[13],'abs'],['constant',15,[],'10000000.0'],['rough<=',16,[14,15],",
    "0],['call',17,[4],'abs'],['constant',18,[],'1125899906842624.0'],['rough<=',19,[17,18],0],['and'",
    ",20,[16,19],0],['not',21,[20],0],['failure',22,[],[9,false]],['rough<',23,[3,0],0],['rough<',24,",
    "[4,7],0],['mid',25,[4],0],['and',26,[10,20],0],['constant',27,[],'-inf'],['select',28,[26,7,27],",
    "0],['constant',29,[],'1e+308'],['input',30,[],0],['call',31,[29,30],'min'],['input',32,[],2],['n",
    "egate',33,[32],0],['*',34,[31,33],0],['when',39,[21],0],['when',39,[11],0],['unless',39,[24],0],",
    "['call',35,[34],'exp'],['-',36,[2,35],0],['isnan',37,[1],0],['constant',38,[],'nan'],['constant'",
    ",39,[],'128.0'],['failure',40,[],[10,false]],['failure',41,[],[11,false]],['failure',42,[],[12,f",
    "alse]],['constant',43,[],'0.5'],['constant',44,[],'2.0'],['/',45,[1,44],0],['+',46,[43,45],0],['",
    "constant',47,[],'4.0'],['*',48,[1,44],0],['+',49,[2,48],0],['when',57,[21],0],['when',57,[11],0]",
    ",['unless',57,[24],0],['call',50,[3],'loggamma'],['input',51,[],1],['*',52,[51,31],0],['when',16",
    "7,[21],0],['when',167,[11],0],['unless',167,[24],0],['copy',53,[25],0],['copy',54,[0],0],['rough",
    "<',55,[53,28],0],['unless',167,[55],0],['+',56,[2,53],0],['mid',57,[56],0],['*',58,[53,34],0],['",
    "when',73,[21],0],['when',73,[11],0],['unless',73,[24],0],['call',59,[58],'exp'],['-',60,[1,53],0",
    "],['when',78,[21],0],['when',78,[11],0],['unless',78,[24],0],['call',61,[36,60],'pow'],['isnan',",
    "62,[53],0],['or',63,[62,37],0],['call',64,[53,60],'min'],['<',65,[64,0],0],['<=',66,[64,39],0],[",
    "'rough<',67,[64,0],0],['call',68,[64],'floor'],['==',69,[68,64],0],['not',70,[69],0],['call',71,",
    "[64],'abs'],['rough<=',72,[71,15],0],['not',73,[72],0],['and',74,[69,72],0],['select',75,[74,64,",
    "0],0],['when',113,[21],0],['when',113,[11],0],['when',113,[63],0],['when',113,[65],0],['unless',",
    "113,[66],0],['when',113,[73],0],['when',113,[70],0],['when',113,[67],0],['unless',113,[24],0],['",
    "copy',76,[0],0],['copy',77,[2],0],['rough<',78,[76,75],0],['unless',113,[78],0],['+',79,[2,76],0",
    "],['mid',80,[79],0],['-',81,[1,76],0],['*',82,[77,81],0],['/',83,[82,79],0],['copy',76,[80],0],[",
    "'copy',77,[83],0],['repeat',103,[],0],['select',84,[73,42,77],0],['select',85,[70,41,84],0],['se",
    "lect',86,[67,40,85],0],['-',87,[53,1],0],['<=',88,[87,2],0],['/',89,[53,44],0],['-',90,[46,89],0",
    "],['call',91,[90],'floor'],['*',92,[91,47],0],['*',93,[53,44],0],['-',94,[93,49],0],['+',95,[92,",
    "94],0],['select',96,[88,2,95],0],['select',97,[63,38,96],0],['when',134,[21],0],['when',134,[11]",
    ",0],['when',134,[63],0],['when',134,[65],0],['when',134,[66],0],['unless',134,[24],0],['call',98",
    ",[56],'loggamma'],['-',99,[50,98],0],['-',100,[3,53],0],['when',143,[21],0],['when',143,[11],0],",
    "['when',143,[63],0],['when',143,[65],0],['when',143,[66],0],['unless',143,[24],0],['call',101,[1",
    "00],'loggamma'],['-',102,[99,101],0],['when',151,[21],0],['when',151,[11],0],['when',151,[63],0]",
    ",['when',151,[65],0],['when',151,[66],0],['unless',151,[24],0],['call',103,[102],'exp'],['*',104",
    ",[97,103],0],['select',105,[66,86,104],0],['select',106,[63,38,105],0],['select',107,[65,0,106],",
    "0],['select',108,[63,38,107],0],['*',109,[61,108],0],['*',110,[59,109],0],['when',162,[21],0],['",
    "when',162,[11],0],['unless',162,[24],0],['call',111,[56,52],'gammaincc'],['*',112,[110,111],0],[",
    "'+',113,[54,112],0],['copy',53,[57],0],['copy',54,[113],0],['repeat',64,[],0],['select',114,[24,",
    "54,0],0],['negate',115,[114],0],['select',116,[23,115,114],0],['select',117,[21,22,116],0],['sel",
    "ect',118,[11,12,117],0]]}",
    NULL};
static const rl_ladder k_lasting_sf_ladder = {
    k_lasting_sf_program, k_lasting_sf_constants, k_lasting_sf_functions, k_lasting_sf_failures, k_lasting_sf_outputs, 59,
    1e-12, 1e-280, k_lasting_sf_stated, "relsym.native.ladder"};
#endif

/* lasting_cdf: 53 operations, guarded */
#define K_lasting_cdf
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lasting_cdf_fixed, rv x_rate, rv x_switch_rate, rv x_m, rv *fixed) {
    const rv v2 = rv_add(x_m, rv_set(1.0));
    const rv v3 = rv_floor(v2);
    const rv_mask v4 = rv_equal(v3, v2);
    const rv_mask v5 = rv_not(v4);
    const rv v7 = rv_fabs(v2);
    const rv_mask v9 = rv_less_or_equal(v7, rv_set(10000000.0));
    const rv_mask v10 = rv_not(v9);
    const rv_mask v13 = rv_less(rv_set(0.0), v2);
    const rv v27 = rv_select(rv_and(v4, v9), v2, rv_set(-INFINITY));
    const rv v41 = rv_negate(x_switch_rate);
    const rv_mask v76 = rv_equal(x_rate, rv_set(0.0));
    const rv_mask v98 = rv_equal(v41, rv_set(0.0));
    const rv v107 = rv_greater(x_m, rv_set(1.0));
    const rv v108 = rv_multiply(rv_set(5.468341514667298e-304), v107);
    const rv v122 = rv_multiply(v107, rv_set(2.7997917455392e-301));
    const rv v222 = rv_multiply(rv_set(5.0), rv_set(2.5));
    const rv v239 = rv_multiply(v2, rv_set(1.1113332476497816e-16));
    const rv v241 = rv_floor(rv_add(v2, rv_set(0.5)));
    const rv v243 = rv_fabs(rv_subtract(v2, v241));
    const rv_mask v248 = rv_less(v2, rv_set(4503599627370496.0));
    const rv v251 = rv_fabs(rv_subtract(v3, v2));
    const rv_mask v254 = rv_and(rv_or(rv_and(rv_less_or_equal(v239, v243), rv_less(rv_set(0.0), v243)), v248), rv_or(v248, rv_less(v239, v251)));
    fixed[0] = x_m;
    fixed[1] = rv_select(v5, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v10, rv_set(1.0), rv_set(0.0));
    fixed[3] = rv_select(v13, rv_set(1.0), rv_set(0.0));
    fixed[4] = v27;
    fixed[5] = v41;
    fixed[6] = x_rate;
    fixed[7] = rv_select(v76, rv_set(1.0), rv_set(0.0));
    fixed[8] = rv_select(v98, rv_set(1.0), rv_set(0.0));
    fixed[9] = v108;
    fixed[10] = v122;
    fixed[11] = v222;
    fixed[12] = rv_select(v254, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_lasting_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_m = fixed[0];
    const rv_mask v5 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v10 = rv_less(rv_set(0.0), fixed[2]);
    const rv_mask v13 = rv_less(rv_set(0.0), fixed[3]);
    const rv v27 = fixed[4];
    const rv v41 = fixed[5];
    const rv x_rate = fixed[6];
    const rv_mask v76 = rv_less(rv_set(0.0), fixed[7]);
    const rv_mask v98 = rv_less(rv_set(0.0), fixed[8]);
    const rv v108 = fixed[9];
    const rv v122 = fixed[10];
    const rv v222 = fixed[11];
    const rv_mask v254 = rv_less(rv_set(0.0), fixed[12]);
    const rv v39 = rv_lesser(rv_set(1e+308), x_t);
    const rv v42 = rv_multiply(v39, v41);
    rv v46 = rv_set(0.0);
    const rv v43 = rv_needs(v13) ? rv_exp_and_expm1(v42, &v46) : rv_set(0.0);
    const rv v44 = rv_negate(v43);
    const rv v52 = rv_multiply(x_rate, v39);
    const rv_mask v75 = rv_equal(v39, rv_set(0.0));
    const rv_mask v79 = rv_and(rv_less(v52, rv_set(INFINITY)), rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v52), rv_or(v75, v76)));
    const rv_mask v99 = rv_or(v75, v98);
    const rv v127 = rv_fabs(v42);
    const rv v128 = rv_lesser(rv_set(750.0), v127);
    const rv v130 = rv_add(v128, rv_set(13.0));
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    rv s0_3 = rv_set(0.0);
    rv s0_4 = rv_set(1.0);
    rv s0_5 = rv_set(0.0);
    rv s0_6 = rv_set(0.0);
    for (rv_mask going0 = v13;;) {
        const rv_mask v15 = rv_less(rv_set(0.0), s0_4);
        going0 = rv_and(going0, v15);
        if (!rv_any(going0)) break;
        rv s1_0 = s0_0;
        rv s1_1 = s0_1;
        rv s1_2 = s0_2;
        rv s1_3 = s0_5;
        rv s1_4 = s0_6;
        for (rv_mask going1 = rv_and(v13, going0);;) {
            const rv v30 = rv_fabs(s1_1);
            const rv_mask v33 = rv_and(rv_less(s1_0, v27), rv_less_or_equal(v30, rv_set(1.5114276650041035e+111)));
            going1 = rv_and(going1, v33);
            if (!rv_any(going1)) break;
            const rv v34 = rv_add(rv_set(1.0), s1_0);
            const rv v36 = rv_subtract(x_m, s1_0);
            const rv v45 = rv_multiply(v36, v44);
            const rv v47 = rv_multiply(v34, v46);
            const rv v48 = rv_divide(v45, v47);
            const rv v49 = rv_multiply(s1_1, v48);
            const rv v53 = rv_needs(rv_and(v13, going1)) ? rv_gammainc(v34, v52) : rv_set(0.0);
            const rv v54 = rv_multiply(s1_1, v53);
            const rv v55 = rv_add(s1_2, v54);
            const rv v62 = rv_sqrt(v34);
            const rv v64 = rv_fma(rv_set(2.0), v62, rv_greater(rv_set(0.0), rv_multiply(rv_subtract(v52, v34), rv_set(-1.0))));
            const rv v66 = rv_select(rv_less(rv_set(0.0), v53), rv_add(rv_set(2.0), v64), rv_set(0.0));
            const rv v68 = rv_add(v66, rv_set(129.0));
            const rv v87 = rv_fabs(v54);
            const rv v94 = rv_fabs(v55);
            const rv v96 = rv_add(rv_add(s1_3, rv_fma(v68, v87, rv_multiply(v53, s1_4))), rv_fma(rv_set(5.74069055494858e-306), rv_greater(v30, rv_set(1.0)), v94));
            const rv v97 = rv_select(rv_not(rv_and(rv_less(v68, rv_set(1073741824.0)), v79)), rv_set(INFINITY), v96);
            const rv v101 = rv_greater(s1_0, rv_set(1.0));
            const rv v103 = rv_fabs(v47);
            const rv_mask v105 = rv_or(v99, rv_less_or_equal(rv_multiply(rv_set(1.0936683029334596e-303), v101), v103));
            const rv v110 = rv_fabs(v45);
            const rv_mask v114 = rv_or(rv_less_or_equal(rv_multiply(v101, v108), v110), rv_less_or_equal(rv_set(9.5367431640625e-07), v103));
            const rv v119 = rv_fabs(v48);
            const rv v123 = rv_greater(v30, v101);
            const rv v131 = rv_fabs(v49);
            const rv v134 = rv_fma(s1_4, v119, rv_fma(v130, v131, rv_multiply(v122, rv_multiply(v123, v123))));
            const rv v135 = rv_select(rv_not(rv_and(v105, rv_or(v114, rv_equal(v36, rv_set(0.0))))), rv_set(INFINITY), v134);
            const rv next_s1_0 = v34;
            const rv next_s1_1 = v49;
            const rv next_s1_2 = v55;
            const rv next_s1_3 = v97;
            const rv next_s1_4 = v135;
            if (rv_all(going1)) {
                s1_0 = next_s1_0;
                s1_1 = next_s1_1;
                s1_2 = next_s1_2;
                s1_3 = next_s1_3;
                s1_4 = next_s1_4;
            } else {
                s1_0 = rv_select(going1, next_s1_0, s1_0);
                s1_1 = rv_select(going1, next_s1_1, s1_1);
                s1_2 = rv_select(going1, next_s1_2, s1_2);
                s1_3 = rv_select(going1, next_s1_3, s1_3);
                s1_4 = rv_select(going1, next_s1_4, s1_4);
            }
        }
        const rv v137 = s1_0;
        const rv v139 = s1_1;
        const rv v140 = rv_fabs(v139);
        const rv_mask v143 = rv_and(rv_less(rv_set(1.5114276650041035e+111), v140), rv_less(v140, rv_set(INFINITY)));
        const rv v145 = rv_select(v143, rv_set(6.616261056709485e-112), rv_set(1.0));
        const rv v146 = rv_multiply(v139, v145);
        const rv v148 = rv_multiply(s1_2, v145);
        const rv v151 = rv_select(v143, rv_set(256.0), rv_set(0.0));
        const rv v152 = rv_add(s0_3, v151);
        const rv v154 = rv_select(v143, rv_set(1.0), rv_set(0.0));
        const rv v160 = rv_fabs(v148);
        const rv v163 = rv_fma(v145, s1_3, rv_fma(rv_set(2.0), v160, rv_set(4.450147717014403e-308)));
        const rv v167 = rv_fabs(v146);
        const rv v170 = rv_fma(v145, s1_4, rv_fma(rv_set(2.0), v167, rv_set(4.450147717014403e-308)));
        const rv next_s0_0 = v137;
        const rv next_s0_1 = v146;
        const rv next_s0_2 = v148;
        const rv next_s0_3 = v152;
        const rv next_s0_4 = v154;
        const rv next_s0_5 = v163;
        const rv next_s0_6 = v170;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
            s0_3 = next_s0_3;
            s0_4 = next_s0_4;
            s0_5 = next_s0_5;
            s0_6 = next_s0_6;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
            s0_3 = rv_select(going0, next_s0_3, s0_3);
            s0_4 = rv_select(going0, next_s0_4, s0_4);
            s0_5 = rv_select(going0, next_s0_5, s0_5);
            s0_6 = rv_select(going0, next_s0_6, s0_6);
        }
    }
    const rv v173 = rv_fabs(s0_1);
    const rv_mask v175 = rv_not(rv_less(v173, rv_set(INFINITY)));
    const rv v178 = rv_select(v175, rv_set(NAN), s0_2);
    const rv v180 = rv_needs(v13) ? rv_pow_near_one(rv_negate(v46), v44, x_m) : rv_set(0.0);
    const rv v182 = rv_needs(v13) ? rv_exp(s0_3) : rv_set(0.0);
    const rv v183 = rv_multiply(v180, v182);
    const rv v185 = rv_select(v13, rv_multiply(v178, v183), rv_set(0.0));
    const rv v186 = rv_select(v10, rv_set(NAN), v185);
    const rv v187 = rv_select(v5, rv_set(NAN), v186);
    const rv_mask v190 = rv_less(v43, rv_set(0.5));
    const rv v192 = rv_fabs(v46);
    const rv_mask v195 = rv_not(rv_or(rv_less_or_equal(rv_set(5.468341514667298e-304), v192), v99));
    const rv_mask v197 = rv_or(v175, rv_or(rv_and(v190, rv_false()), rv_and(rv_not(v190), v195)));
    const rv_mask v198 = rv_or(rv_and(v13, v197), rv_and(rv_not(v13), rv_false()));
    const rv_mask v199 = rv_or(rv_and(v10, rv_true()), rv_and(rv_not(v10), v198));
    const rv v204 = rv_select(v13, rv_multiply(v183, s0_5), rv_set(0.0));
    const rv v206 = rv_fabs(v178);
    const rv v208 = rv_greater(v206, rv_greater(v182, rv_set(1.0)));
    const rv v211 = rv_select(v13, rv_multiply(rv_set(9.0), rv_multiply(v208, v208)), rv_set(0.0));
    const rv v223 = rv_select(v190, rv_multiply(rv_add(v128, rv_set(3.0)), rv_set(1.5)), v222);
    const rv v228 = rv_select(v13, rv_fma(rv_log_size(v180), rv_add(v223, rv_set(6.0)), rv_set(13.0)), rv_set(0.0));
    const rv v229 = rv_fabs(v187);
    const rv v231 = rv_fma(v228, v229, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v211, rv_set(1.0))));
    const rv_mask v237 = rv_less(rv_add(v204, v231), rv_fma(v229, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v257 = rv_or(rv_or(rv_and(v5, rv_true()), rv_and(rv_not(v5), v199)), rv_not(rv_and(v237, v254)));
    out[0] = v187;
    return v257;
}
RV_ENTRY(k_lasting_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[13], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lasting_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_lasting_cdf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lasting_cdf_inline(double x_t, double x_rate, double x_switch_rate, double x_m, int fused) {
    rv fixed[13], out[1];
    RV_CALL(k_lasting_cdf_fixed, x_rate, x_switch_rate, x_m, fixed);
    RV_CALL(k_lasting_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lasting_cdf_at(double x_t, double x_rate, double x_switch_rate, double x_m) {
    return lasting_cdf_inline(x_t, x_rate, x_switch_rate, x_m, RS_FUSED);
}
static double k_lasting_cdf_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammainc(x[0], x[1]); }
static const rl_function k_lasting_cdf_functions[] = {{k_lasting_cdf_function0, 1.4210854715202004e-14}, {NULL, 0}};
static const rl_instruction k_lasting_cdf_program[] = {
    {RL_INPUT, 0, 3, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_ADD, 2, 0, 1, 0},
    {RL_FLOOR, 3, 2, 0, 0}, {RL_EQUAL, 4, 3, 2, 0}, {RL_NOT, 5, 4, 0, 0},
    {RL_FAILURE, 6, 8, 0, 0}, {RL_ABS, 7, 2, 0, 0}, {RL_CONSTANT, 8, 1, 0, 0},
    {RL_ROUGH_AT_MOST, 9, 7, 8, 0}, {RL_NOT, 10, 9, 0, 0}, {RL_FAILURE, 11, 9, 0, 0},
    {RL_CONSTANT, 12, 2, 0, 0}, {RL_ROUGH_LESS, 13, 12, 2, 0}, {RL_AND, 14, 4, 9, 0},
    {RL_CONSTANT, 15, 3, 0, 0}, {RL_SELECT, 16, 14, 2, 15}, {RL_CONSTANT, 17, 4, 0, 0},
    {RL_INPUT, 18, 0, 0, 0}, {RL_MIN, 19, 17, 18, 0}, {RL_INPUT, 20, 2, 0, 0},
    {RL_NEGATE, 21, 20, 0, 0}, {RL_MULTIPLY, 22, 19, 21, 0}, {RL_WHEN, 27, 10, 0, 0},
    {RL_WHEN, 27, 5, 0, 0}, {RL_UNLESS, 27, 13, 0, 0}, {RL_EXP, 23, 22, 0, 0},
    {RL_NEGATE, 24, 23, 0, 0}, {RL_WHEN, 32, 10, 0, 0}, {RL_WHEN, 32, 5, 0, 0},
    {RL_UNLESS, 32, 13, 0, 0}, {RL_EXPM1, 25, 22, 0, 0}, {RL_INPUT, 26, 1, 0, 0},
    {RL_MULTIPLY, 27, 26, 19, 0}, {RL_WHEN, 61, 10, 0, 0}, {RL_WHEN, 61, 5, 0, 0},
    {RL_UNLESS, 61, 13, 0, 0}, {RL_COPY, 28, 12, 0, 0}, {RL_COPY, 29, 1, 0, 0},
    {RL_COPY, 30, 12, 0, 0}, {RL_ROUGH_LESS, 31, 28, 16, 0}, {RL_UNLESS, 61, 31, 0, 0},
    {RL_ADD, 32, 1, 28, 0}, {RL_MID, 33, 32, 0, 0}, {RL_SUBTRACT, 34, 0, 28, 0},
    {RL_MULTIPLY, 35, 34, 24, 0}, {RL_MULTIPLY, 36, 32, 25, 0}, {RL_DIVIDE, 37, 35, 36, 0},
    {RL_MULTIPLY, 38, 29, 37, 0}, {RL_WHEN, 55, 10, 0, 0}, {RL_WHEN, 55, 5, 0, 0},
    {RL_UNLESS, 55, 13, 0, 0}, {RL_ARGUMENT, 0, 32, 0, 0}, {RL_ARGUMENT, 0, 27, 0, 0},
    {RL_CALL, 39, 0, 2, 0}, {RL_MULTIPLY, 40, 29, 39, 0}, {RL_ADD, 41, 30, 40, 0},
    {RL_COPY, 28, 33, 0, 0}, {RL_COPY, 29, 38, 0, 0}, {RL_COPY, 30, 41, 0, 0},
    {RL_REPEAT, 40, 0, 0, 0}, {RL_ABS, 42, 24, 0, 0}, {RL_CONSTANT, 43, 5, 0, 0},
    {RL_ROUGH_LESS, 44, 42, 43, 0}, {RL_WHEN, 69, 10, 0, 0}, {RL_WHEN, 69, 5, 0, 0},
    {RL_UNLESS, 69, 44, 0, 0}, {RL_UNLESS, 69, 13, 0, 0}, {RL_LOG1P, 45, 24, 0, 0},
    {RL_ZERO, 46, 45, 0, 0}, {RL_ZERO, 47, 0, 0, 0}, {RL_OR, 48, 46, 47, 0},
    {RL_MULTIPLY, 49, 0, 45, 0}, {RL_SELECT, 50, 48, 12, 49}, {RL_WHEN, 79, 10, 0, 0},
    {RL_WHEN, 79, 5, 0, 0}, {RL_UNLESS, 79, 44, 0, 0}, {RL_UNLESS, 79, 13, 0, 0},
    {RL_EXP, 51, 50, 0, 0}, {RL_NEGATE, 52, 25, 0, 0}, {RL_WHEN, 85, 10, 0, 0},
    {RL_WHEN, 85, 5, 0, 0}, {RL_WHEN, 85, 44, 0, 0}, {RL_UNLESS, 85, 13, 0, 0},
    {RL_POW, 53, 52, 0, 0}, {RL_SELECT, 54, 44, 51, 53}, {RL_MULTIPLY, 55, 30, 54, 0},
    {RL_SELECT, 56, 13, 55, 12}, {RL_SELECT, 57, 10, 11, 56}, {RL_SELECT, 58, 5, 6, 57},
    {RL_END, 0, 0, 0, 0},
};
static const double k_lasting_cdf_constants[] = {
    1.0, 10000000.0, 0.0, -INFINITY, 1e+308, 0.5,
};
static const int k_lasting_cdf_outputs[] = {58};
static const rl_failure k_lasting_cdf_failures[] = {
    {"the limits of the sum over j are not whole numbers", 0},
    {"the sum over j would take more than 10,000,000 steps", 0},
    {"the recurrence over \342\210\202j has a negative count", 0},
    {"the limits of the recurrence over \342\210\202j are not whole numbers", 0},
    {"the recurrence over \342\210\202j would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_lasting_cdf_stated[] = {
    "{'name':'lasting_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':119,'outputs':[11",
    "8],'instructions':[['constant',0,[],'0.0'],['input',1,[],3],['constant',2,[],'1.0'],['+',3,[1,2]",
    ",0],['call',4,[0,3],'min'],['call',5,[4],'floor'],['==',6,[5,4],0],['call',7,[0,3],'max'],['call",
    "',8,[7],'floor'],['==',9,[8,7],0],['and',10,[6,9],0],['not',11,[10],0],['failure',12,[],[8,false",
    "]],['-',13,[7,4],0],['call',14,[13],'abs'],['constant',15,[],'10000000.0'],['rough<=',16,[14,15]",
    ",0],['call',17,[4],'abs'],['constant',18,[],'1125899906842624.0'],['rough<=',19,[17,18],0],['and",
    "',20,[16,19],0],['not',21,[20],0],['failure',22,[],[9,false]],['rough<',23,[3,0],0],['rough<',24",
    ",[4,7],0],['mid',25,[4],0],['and',26,[10,20],0],['constant',27,[],'-inf'],['select',28,[26,7,27]",
    ",0],['constant',29,[],'1e+308'],['input',30,[],0],['call',31,[29,30],'min'],['input',32,[],2],['",
    "negate',33,[32],0],['*',34,[31,33],0],['when',39,[21],0],['when',39,[11],0],['unless',39,[24],0]",
    ",['call',35,[34],'exp'],['-',36,[2,35],0],['isnan',37,[1],0],['constant',38,[],'nan'],['constant",
    "',39,[],'128.0'],['failure',40,[],[10,false]],['failure',41,[],[11,false]],['failure',42,[],[12,",
    "false]],['constant',43,[],'0.5'],['constant',44,[],'2.0'],['/',45,[1,44],0],['+',46,[43,45],0],[",
    "'constant',47,[],'4.0'],['*',48,[1,44],0],['+',49,[2,48],0],['when',57,[21],0],['when',57,[11],0",
    "],['unless',57,[24],0],['call',50,[3],'loggamma'],['input',51,[],1],['*',52,[51,31],0],['when',1",
    "67,[21],0],['when',167,[11],0],['unless',167,[24],0],['copy',53,[25],0],['copy',54,[0],0],['roug",
    "h<',55,[53,28],0],['unless',167,[55],0],['+',56,[2,53],0],['mid',57,[56],0],['*',58,[53,34],0],[",
    "'when',73,[21],0],['when',73,[11],0],['unless',73,[24],0],['call',59,[58],'exp'],['-',60,[1,53],",
    "0],['when',78,[21],0],['when',78,[11],0],['unless',78,[24],0],['call',61,[36,60],'pow'],['isnan'",
    ",62,[53],0],['or',63,[62,37],0],['call',64,[53,60],'min'],['<',65,[64,0],0],['<=',66,[64,39],0],",
    "['rough<',67,[64,0],0],['call',68,[64],'floor'],['==',69,[68,64],0],['not',70,[69],0],['call',71",
    ",[64],'abs'],['rough<=',72,[71,15],0],['not',73,[72],0],['and',74,[69,72],0],['select',75,[74,64",
    ",0],0],['when',113,[21],0],['when',113,[11],0],['when',113,[63],0],['when',113,[65],0],['unless'",
    ",113,[66],0],['when',113,[73],0],['when',113,[70],0],['when',113,[67],0],['unless',113,[24],0],[",
    "'copy',76,[0],0],['copy',77,[2],0],['rough<',78,[76,75],0],['unless',113,[78],0],['+',79,[2,76],",
    "0],['mid',80,[79],0],['-',81,[1,76],0],['*',82,[77,81],0],['/',83,[82,79],0],['copy',76,[80],0],",
    "['copy',77,[83],0],['repeat',103,[],0],['select',84,[73,42,77],0],['select',85,[70,41,84],0],['s",
    "elect',86,[67,40,85],0],['-',87,[53,1],0],['<=',88,[87,2],0],['/',89,[53,44],0],['-',90,[46,89],",
    "0],['call',91,[90],'floor'],['*',92,[91,47],0],['*',93,[53,44],0],['-',94,[93,49],0],['+',95,[92",
    ",94],0],['select',96,[88,2,95],0],['select',97,[63,38,96],0],['when',134,[21],0],['when',134,[11",
    "],0],['when',134,[63],0],['when',134,[65],0],['when',134,[66],0],['unless',134,[24],0],['call',9",
    "8,[56],'loggamma'],['-',99,[50,98],0],['-',100,[3,53],0],['when',143,[21],0],['when',143,[11],0]",
    ",['when',143,[63],0],['when',143,[65],0],['when',143,[66],0],['unless',143,[24],0],['call',101,[",
    "100],'loggamma'],['-',102,[99,101],0],['when',151,[21],0],['when',151,[11],0],['when',151,[63],0",
    "],['when',151,[65],0],['when',151,[66],0],['unless',151,[24],0],['call',103,[102],'exp'],['*',10",
    "4,[97,103],0],['select',105,[66,86,104],0],['select',106,[63,38,105],0],['select',107,[65,0,106]",
    ",0],['select',108,[63,38,107],0],['*',109,[61,108],0],['*',110,[59,109],0],['when',162,[21],0],[",
    "'when',162,[11],0],['unless',162,[24],0],['call',111,[56,52],'gammainc'],['*',112,[110,111],0],[",
    "'+',113,[54,112],0],['copy',53,[57],0],['copy',54,[113],0],['repeat',64,[],0],['select',114,[24,",
    "54,0],0],['negate',115,[114],0],['select',116,[23,115,114],0],['select',117,[21,22,116],0],['sel",
    "ect',118,[11,12,117],0]]}",
    NULL};
static const rl_ladder k_lasting_cdf_ladder = {
    k_lasting_cdf_program, k_lasting_cdf_constants, k_lasting_cdf_functions, k_lasting_cdf_failures, k_lasting_cdf_outputs, 59,
    1e-12, 1e-280, k_lasting_cdf_stated, "relsym.native.ladder"};
#endif

/* lasting_pdf: 58 operations, guarded */
#define K_lasting_pdf
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lasting_pdf_fixed, rv x_rate, rv x_switch_rate, rv x_m, rv *fixed) {
    const rv v2 = rv_add(x_m, rv_set(1.0));
    const rv v3 = rv_floor(v2);
    const rv_mask v4 = rv_equal(v3, v2);
    const rv_mask v5 = rv_not(v4);
    const rv v7 = rv_fabs(v2);
    const rv_mask v9 = rv_less_or_equal(v7, rv_set(10000000.0));
    const rv_mask v10 = rv_not(v9);
    const rv_mask v13 = rv_less(rv_set(0.0), v2);
    const rv v27 = rv_select(rv_and(v4, v9), v2, rv_set(-INFINITY));
    const rv v41 = rv_negate(x_switch_rate);
    const rv v45 = rv_negate(x_rate);
    const rv_mask v74 = rv_equal(v41, rv_set(0.0));
    const rv v85 = rv_greater(x_m, rv_greater(x_rate, rv_set(1.0)));
    const rv v86 = rv_multiply(v85, v85);
    const rv v87 = rv_multiply(rv_set(9.113902524445497e-304), v86);
    const rv_mask v98 = rv_equal(v45, rv_set(0.0));
    const rv v108 = rv_multiply(v86, rv_set(4.666318982545638e-301));
    const rv v201 = rv_multiply(rv_set(5.0), rv_set(2.5));
    const rv v244 = rv_multiply(v2, rv_set(1.1113332476497816e-16));
    const rv v246 = rv_floor(rv_add(v2, rv_set(0.5)));
    const rv v248 = rv_fabs(rv_subtract(v2, v246));
    const rv_mask v253 = rv_less(v2, rv_set(4503599627370496.0));
    const rv v256 = rv_fabs(rv_subtract(v3, v2));
    const rv_mask v259 = rv_and(rv_or(rv_and(rv_less_or_equal(v244, v248), rv_less(rv_set(0.0), v248)), v253), rv_or(v253, rv_less(v244, v256)));
    fixed[0] = x_m;
    fixed[1] = rv_select(v5, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v10, rv_set(1.0), rv_set(0.0));
    fixed[3] = rv_select(v13, rv_set(1.0), rv_set(0.0));
    fixed[4] = v27;
    fixed[5] = x_switch_rate;
    fixed[6] = v41;
    fixed[7] = x_rate;
    fixed[8] = v45;
    fixed[9] = rv_select(v74, rv_set(1.0), rv_set(0.0));
    fixed[10] = v87;
    fixed[11] = rv_select(v98, rv_set(1.0), rv_set(0.0));
    fixed[12] = v108;
    fixed[13] = v201;
    fixed[14] = rv_select(v259, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_lasting_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_m = fixed[0];
    const rv_mask v5 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v10 = rv_less(rv_set(0.0), fixed[2]);
    const rv_mask v13 = rv_less(rv_set(0.0), fixed[3]);
    const rv v27 = fixed[4];
    const rv x_switch_rate = fixed[5];
    const rv v41 = fixed[6];
    const rv x_rate = fixed[7];
    const rv v45 = fixed[8];
    const rv_mask v74 = rv_less(rv_set(0.0), fixed[9]);
    const rv v87 = fixed[10];
    const rv_mask v98 = rv_less(rv_set(0.0), fixed[11]);
    const rv v108 = fixed[12];
    const rv v201 = fixed[13];
    const rv_mask v259 = rv_less(rv_set(0.0), fixed[14]);
    const rv v39 = rv_lesser(rv_set(1e+308), x_t);
    const rv v42 = rv_multiply(v39, v41);
    rv v50 = rv_set(0.0);
    const rv v43 = rv_needs(v13) ? rv_exp_and_expm1(v42, &v50) : rv_set(0.0);
    const rv v46 = rv_multiply(v39, v45);
    const rv v47 = rv_multiply(v43, v46);
    const rv_mask v73 = rv_equal(v39, rv_set(0.0));
    const rv_mask v75 = rv_or(v73, v74);
    const rv v88 = rv_greater(v39, rv_set(1.0));
    const rv_mask v99 = rv_or(v73, v98);
    const rv v114 = rv_fabs(v42);
    const rv v115 = rv_lesser(rv_set(750.0), v114);
    const rv v117 = rv_add(v115, rv_set(16.0));
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    rv s0_3 = rv_set(0.0);
    rv s0_4 = rv_set(1.0);
    rv s0_5 = rv_set(0.0);
    rv s0_6 = rv_set(0.0);
    for (rv_mask going0 = v13;;) {
        const rv_mask v15 = rv_less(rv_set(0.0), s0_4);
        going0 = rv_and(going0, v15);
        if (!rv_any(going0)) break;
        rv s1_0 = s0_0;
        rv s1_1 = s0_1;
        rv s1_2 = s0_2;
        rv s1_3 = s0_5;
        rv s1_4 = s0_6;
        for (rv_mask going1 = rv_and(v13, going0);;) {
            const rv v30 = rv_fabs(s1_1);
            const rv_mask v33 = rv_and(rv_less(s1_0, v27), rv_less_or_equal(v30, rv_set(1.5114276650041035e+111)));
            going1 = rv_and(going1, v33);
            if (!rv_any(going1)) break;
            const rv v34 = rv_add(rv_set(1.0), s1_0);
            const rv v36 = rv_subtract(x_m, s1_0);
            const rv v48 = rv_multiply(v36, v47);
            const rv v51 = rv_multiply(rv_multiply(v34, v34), v50);
            const rv v52 = rv_divide(v48, v51);
            const rv v53 = rv_multiply(s1_1, v52);
            const rv v56 = rv_fma(x_switch_rate, s1_0, x_rate);
            const rv v57 = rv_multiply(s1_1, v56);
            const rv v58 = rv_add(s1_2, v57);
            const rv v65 = rv_fabs(v57);
            const rv v70 = rv_fabs(v58);
            const rv v72 = rv_add(rv_add(s1_3, rv_fma(rv_set(3.0), v65, rv_multiply(v56, s1_4))), rv_add(rv_set(4.450147717014403e-308), v70));
            const rv v77 = rv_greater(s1_0, rv_set(1.0));
            const rv v80 = rv_fabs(v51);
            const rv_mask v81 = rv_less_or_equal(rv_multiply(rv_set(2.1873366058669192e-303), rv_multiply(v77, v77)), v80);
            const rv v89 = rv_greater(s1_0, v88);
            const rv v92 = rv_fabs(v48);
            const rv_mask v96 = rv_or(rv_less_or_equal(rv_multiply(v87, rv_multiply(v89, v89)), v92), rv_less_or_equal(rv_set(9.5367431640625e-07), v80));
            const rv_mask v103 = rv_not(rv_and(rv_or(v75, v81), rv_or(v96, rv_or(rv_equal(v36, rv_set(0.0)), v99))));
            const rv v105 = rv_fabs(v52);
            const rv v109 = rv_greater(v30, v89);
            const rv v118 = rv_fabs(v53);
            const rv v120 = rv_fma(v117, v118, rv_multiply(rv_multiply(v108, v109), rv_multiply(v109, v109)));
            const rv v122 = rv_select(v103, rv_set(INFINITY), rv_fma(s1_4, v105, v120));
            const rv next_s1_0 = v34;
            const rv next_s1_1 = v53;
            const rv next_s1_2 = v58;
            const rv next_s1_3 = v72;
            const rv next_s1_4 = v122;
            if (rv_all(going1)) {
                s1_0 = next_s1_0;
                s1_1 = next_s1_1;
                s1_2 = next_s1_2;
                s1_3 = next_s1_3;
                s1_4 = next_s1_4;
            } else {
                s1_0 = rv_select(going1, next_s1_0, s1_0);
                s1_1 = rv_select(going1, next_s1_1, s1_1);
                s1_2 = rv_select(going1, next_s1_2, s1_2);
                s1_3 = rv_select(going1, next_s1_3, s1_3);
                s1_4 = rv_select(going1, next_s1_4, s1_4);
            }
        }
        const rv v124 = s1_0;
        const rv v126 = s1_1;
        const rv v127 = rv_fabs(v126);
        const rv_mask v130 = rv_and(rv_less(rv_set(1.5114276650041035e+111), v127), rv_less(v127, rv_set(INFINITY)));
        const rv v132 = rv_select(v130, rv_set(6.616261056709485e-112), rv_set(1.0));
        const rv v133 = rv_multiply(v126, v132);
        const rv v135 = rv_multiply(s1_2, v132);
        const rv v138 = rv_select(v130, rv_set(256.0), rv_set(0.0));
        const rv v139 = rv_add(s0_3, v138);
        const rv v141 = rv_select(v130, rv_set(1.0), rv_set(0.0));
        const rv v147 = rv_fabs(v135);
        const rv v150 = rv_fma(v132, s1_3, rv_fma(rv_set(2.0), v147, rv_set(4.450147717014403e-308)));
        const rv v154 = rv_fabs(v133);
        const rv v157 = rv_fma(v132, s1_4, rv_fma(rv_set(2.0), v154, rv_set(4.450147717014403e-308)));
        const rv next_s0_0 = v124;
        const rv next_s0_1 = v133;
        const rv next_s0_2 = v135;
        const rv next_s0_3 = v139;
        const rv next_s0_4 = v141;
        const rv next_s0_5 = v150;
        const rv next_s0_6 = v157;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
            s0_3 = next_s0_3;
            s0_4 = next_s0_4;
            s0_5 = next_s0_5;
            s0_6 = next_s0_6;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
            s0_3 = rv_select(going0, next_s0_3, s0_3);
            s0_4 = rv_select(going0, next_s0_4, s0_4);
            s0_5 = rv_select(going0, next_s0_5, s0_5);
            s0_6 = rv_select(going0, next_s0_6, s0_6);
        }
    }
    const rv v160 = rv_fabs(s0_1);
    const rv v165 = rv_select(rv_not(rv_less(v160, rv_set(INFINITY))), rv_set(NAN), s0_2);
    const rv v168 = rv_needs(v13) ? rv_pow_near_one(rv_negate(v50), rv_negate(v43), x_m) : rv_set(0.0);
    const rv v169 = s0_3;
    const rv v170 = rv_add(v46, v169);
    const rv v171 = rv_needs(v13) ? rv_exp(v170) : rv_set(0.0);
    const rv v172 = rv_multiply(v168, v171);
    const rv v174 = rv_select(v13, rv_multiply(v165, v172), rv_set(0.0));
    const rv v175 = rv_select(v10, rv_set(NAN), v174);
    const rv v176 = rv_select(v5, rv_set(NAN), v175);
    const rv_mask v179 = rv_less(v43, rv_set(0.5));
    const rv v182 = rv_fabs(v50);
    const rv_mask v185 = rv_not(rv_or(rv_less_or_equal(rv_set(5.468341514667298e-304), v182), v75));
    const rv v187 = rv_fabs(v170);
    const rv_mask v191 = rv_or(rv_or(rv_and(v179, rv_false()), rv_and(rv_not(v179), v185)), rv_not(rv_less(rv_add(v160, v187), rv_set(INFINITY))));
    const rv_mask v192 = rv_or(rv_and(v13, v191), rv_and(rv_not(v13), rv_false()));
    const rv_mask v193 = rv_or(rv_and(v10, rv_true()), rv_and(rv_not(v10), v192));
    const rv v202 = rv_select(v179, rv_multiply(rv_add(v115, rv_set(3.0)), rv_set(1.5)), v201);
    const rv v206 = rv_fabs(v46);
    const rv v208 = rv_multiply(rv_add(v169, v206), rv_set(2.0));
    const rv v214 = rv_select(rv_less(rv_fma(v208, rv_set(2.220446049250313e-16), v170), rv_set(-750.0)), rv_set(0.0), v208);
    const rv v218 = rv_select(v13, rv_fma(rv_log_size(v168), rv_add(v202, rv_set(6.0)), rv_add(v214, rv_set(13.0))), rv_set(0.0));
    const rv v224 = rv_select(v13, rv_multiply(v172, s0_5), rv_set(0.0));
    const rv v225 = rv_fabs(v165);
    const rv v227 = rv_greater(v225, rv_greater(v171, rv_set(1.0)));
    const rv v230 = rv_select(v13, rv_multiply(rv_set(13.0), rv_multiply(v227, v227)), rv_set(0.0));
    const rv v234 = rv_fabs(v176);
    const rv v236 = rv_fma(v218, v234, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v230, rv_set(1.0))));
    const rv_mask v242 = rv_less(rv_add(v224, v236), rv_fma(v234, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v263 = rv_or(rv_or(rv_and(v5, rv_true()), rv_and(rv_not(v5), v193)), rv_not(rv_and(rv_less(v218, rv_set(1073741824.0)), rv_and(v242, v259))));
    out[0] = v176;
    return v263;
}
RV_ENTRY(k_lasting_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[15], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lasting_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_lasting_pdf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lasting_pdf_inline(double x_t, double x_rate, double x_switch_rate, double x_m, int fused) {
    rv fixed[15], out[1];
    RV_CALL(k_lasting_pdf_fixed, x_rate, x_switch_rate, x_m, fixed);
    RV_CALL(k_lasting_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lasting_pdf_at(double x_t, double x_rate, double x_switch_rate, double x_m) {
    return lasting_pdf_inline(x_t, x_rate, x_switch_rate, x_m, RS_FUSED);
}
static const rl_function k_lasting_pdf_functions[] = {{NULL, 0}};
static const rl_instruction k_lasting_pdf_program[] = {
    {RL_INPUT, 0, 3, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_ADD, 2, 0, 1, 0},
    {RL_FLOOR, 3, 2, 0, 0}, {RL_EQUAL, 4, 3, 2, 0}, {RL_NOT, 5, 4, 0, 0},
    {RL_FAILURE, 6, 8, 0, 0}, {RL_ABS, 7, 2, 0, 0}, {RL_CONSTANT, 8, 1, 0, 0},
    {RL_ROUGH_AT_MOST, 9, 7, 8, 0}, {RL_NOT, 10, 9, 0, 0}, {RL_FAILURE, 11, 9, 0, 0},
    {RL_CONSTANT, 12, 2, 0, 0}, {RL_ROUGH_LESS, 13, 12, 2, 0}, {RL_AND, 14, 4, 9, 0},
    {RL_CONSTANT, 15, 3, 0, 0}, {RL_SELECT, 16, 14, 2, 15}, {RL_CONSTANT, 17, 4, 0, 0},
    {RL_INPUT, 18, 0, 0, 0}, {RL_MIN, 19, 17, 18, 0}, {RL_INPUT, 20, 2, 0, 0},
    {RL_NEGATE, 21, 20, 0, 0}, {RL_MULTIPLY, 22, 19, 21, 0}, {RL_WHEN, 27, 10, 0, 0},
    {RL_WHEN, 27, 5, 0, 0}, {RL_UNLESS, 27, 13, 0, 0}, {RL_EXP, 23, 22, 0, 0},
    {RL_INPUT, 24, 1, 0, 0}, {RL_NEGATE, 25, 24, 0, 0}, {RL_MULTIPLY, 26, 19, 25, 0},
    {RL_MULTIPLY, 27, 23, 26, 0}, {RL_WHEN, 35, 10, 0, 0}, {RL_WHEN, 35, 5, 0, 0},
    {RL_UNLESS, 35, 13, 0, 0}, {RL_EXPM1, 28, 22, 0, 0}, {RL_WHEN, 59, 10, 0, 0},
    {RL_WHEN, 59, 5, 0, 0}, {RL_UNLESS, 59, 13, 0, 0}, {RL_COPY, 29, 12, 0, 0},
    {RL_COPY, 30, 1, 0, 0}, {RL_COPY, 31, 12, 0, 0}, {RL_ROUGH_LESS, 32, 29, 16, 0},
    {RL_UNLESS, 59, 32, 0, 0}, {RL_ADD, 33, 1, 29, 0}, {RL_MID, 34, 33, 0, 0},
    {RL_SUBTRACT, 35, 0, 29, 0}, {RL_MULTIPLY, 36, 35, 27, 0}, {RL_MULTIPLY, 37, 33, 33, 0},
    {RL_MULTIPLY, 38, 37, 28, 0}, {RL_DIVIDE, 39, 36, 38, 0}, {RL_MULTIPLY, 40, 30, 39, 0},
    {RL_MULTIPLY, 41, 20, 29, 0}, {RL_ADD, 42, 24, 41, 0}, {RL_MULTIPLY, 43, 30, 42, 0},
    {RL_ADD, 44, 31, 43, 0}, {RL_COPY, 29, 34, 0, 0}, {RL_COPY, 30, 40, 0, 0},
    {RL_COPY, 31, 44, 0, 0}, {RL_REPEAT, 41, 0, 0, 0}, {RL_NEGATE, 45, 23, 0, 0},
    {RL_ABS, 46, 45, 0, 0}, {RL_CONSTANT, 47, 5, 0, 0}, {RL_ROUGH_LESS, 48, 46, 47, 0},
    {RL_WHEN, 68, 10, 0, 0}, {RL_WHEN, 68, 5, 0, 0}, {RL_UNLESS, 68, 48, 0, 0},
    {RL_UNLESS, 68, 13, 0, 0}, {RL_LOG1P, 49, 45, 0, 0}, {RL_ZERO, 50, 49, 0, 0},
    {RL_ZERO, 51, 0, 0, 0}, {RL_OR, 52, 50, 51, 0}, {RL_MULTIPLY, 53, 0, 49, 0},
    {RL_SELECT, 54, 52, 12, 53}, {RL_WHEN, 78, 10, 0, 0}, {RL_WHEN, 78, 5, 0, 0},
    {RL_UNLESS, 78, 48, 0, 0}, {RL_UNLESS, 78, 13, 0, 0}, {RL_EXP, 55, 54, 0, 0},
    {RL_NEGATE, 56, 28, 0, 0}, {RL_WHEN, 84, 10, 0, 0}, {RL_WHEN, 84, 5, 0, 0},
    {RL_WHEN, 84, 48, 0, 0}, {RL_UNLESS, 84, 13, 0, 0}, {RL_POW, 57, 56, 0, 0},
    {RL_SELECT, 58, 48, 55, 57}, {RL_WHEN, 89, 10, 0, 0}, {RL_WHEN, 89, 5, 0, 0},
    {RL_UNLESS, 89, 13, 0, 0}, {RL_EXP, 59, 26, 0, 0}, {RL_MULTIPLY, 60, 58, 59, 0},
    {RL_MULTIPLY, 61, 31, 60, 0}, {RL_SELECT, 62, 13, 61, 12}, {RL_SELECT, 63, 10, 11, 62},
    {RL_SELECT, 64, 5, 6, 63}, {RL_END, 0, 0, 0, 0},
};
static const double k_lasting_pdf_constants[] = {
    1.0, 10000000.0, 0.0, -INFINITY, 1e+308, 0.5,
};
static const int k_lasting_pdf_outputs[] = {64};
static const rl_failure k_lasting_pdf_failures[] = {
    {"the limits of the sum over j are not whole numbers", 0},
    {"the sum over j would take more than 10,000,000 steps", 0},
    {"the recurrence over \342\210\202j has a negative count", 0},
    {"the limits of the recurrence over \342\210\202j are not whole numbers", 0},
    {"the recurrence over \342\210\202j would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_lasting_pdf_stated[] = {
    "{'name':'lasting_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':128,'outputs':[12",
    "7],'instructions':[['constant',0,[],'0.0'],['input',1,[],3],['constant',2,[],'1.0'],['+',3,[1,2]",
    ",0],['call',4,[0,3],'min'],['call',5,[4],'floor'],['==',6,[5,4],0],['call',7,[0,3],'max'],['call",
    "',8,[7],'floor'],['==',9,[8,7],0],['and',10,[6,9],0],['not',11,[10],0],['failure',12,[],[8,false",
    "]],['-',13,[7,4],0],['call',14,[13],'abs'],['constant',15,[],'10000000.0'],['rough<=',16,[14,15]",
    ",0],['call',17,[4],'abs'],['constant',18,[],'1125899906842624.0'],['rough<=',19,[17,18],0],['and",
    "',20,[16,19],0],['not',21,[20],0],['failure',22,[],[9,false]],['rough<',23,[3,0],0],['rough<',24",
    ",[4,7],0],['mid',25,[4],0],['and',26,[10,20],0],['constant',27,[],'-inf'],['select',28,[26,7,27]",
    ",0],['constant',29,[],'1e+308'],['input',30,[],0],['call',31,[29,30],'min'],['input',32,[],2],['",
    "negate',33,[32],0],['*',34,[31,33],0],['isnan',35,[1],0],['constant',36,[],'nan'],['constant',37",
    ",[],'128.0'],['failure',38,[],[10,false]],['failure',39,[],[11,false]],['failure',40,[],[12,fals",
    "e]],['constant',41,[],'0.5'],['constant',42,[],'2.0'],['/',43,[1,42],0],['+',44,[41,43],0],['con",
    "stant',45,[],'4.0'],['*',46,[1,42],0],['+',47,[2,46],0],['when',52,[21],0],['when',52,[11],0],['",
    "unless',52,[24],0],['call',48,[3],'loggamma'],['when',56,[21],0],['when',56,[11],0],['unless',56",
    ",[24],0],['call',49,[34],'exp'],['-',50,[2,49],0],['input',51,[],1],['*',52,[51,31],0],['negate'",
    ",53,[51],0],['*',54,[31,53],0],['when',65,[21],0],['when',65,[11],0],['unless',65,[24],0],['call",
    "',55,[54],'exp'],['when',182,[21],0],['when',182,[11],0],['unless',182,[24],0],['copy',56,[25],0",
    "],['copy',57,[0],0],['rough<',58,[56,28],0],['unless',182,[58],0],['+',59,[2,56],0],['mid',60,[5",
    "9],0],['*',61,[56,34],0],['when',79,[21],0],['when',79,[11],0],['unless',79,[24],0],['call',62,[",
    "61],'exp'],['isnan',63,[56],0],['or',64,[63,35],0],['-',65,[1,56],0],['call',66,[56,65],'min'],[",
    "'<',67,[66,0],0],['<=',68,[66,37],0],['rough<',69,[66,0],0],['call',70,[66],'floor'],['==',71,[7",
    "0,66],0],['not',72,[71],0],['call',73,[66],'abs'],['rough<=',74,[73,15],0],['not',75,[74],0],['a",
    "nd',76,[71,74],0],['select',77,[76,66,0],0],['when',115,[21],0],['when',115,[11],0],['when',115,",
    "[64],0],['when',115,[67],0],['unless',115,[68],0],['when',115,[75],0],['when',115,[72],0],['when",
    "',115,[69],0],['unless',115,[24],0],['copy',78,[0],0],['copy',79,[2],0],['rough<',80,[78,77],0],",
    "['unless',115,[80],0],['+',81,[2,78],0],['mid',82,[81],0],['-',83,[1,78],0],['*',84,[79,83],0],[",
    "'/',85,[84,81],0],['copy',78,[82],0],['copy',79,[85],0],['repeat',105,[],0],['select',86,[75,40,",
    "79],0],['select',87,[72,39,86],0],['select',88,[69,38,87],0],['-',89,[56,1],0],['<=',90,[89,2],0",
    "],['/',91,[56,42],0],['-',92,[44,91],0],['call',93,[92],'floor'],['*',94,[93,45],0],['*',95,[56,",
    "42],0],['-',96,[95,47],0],['+',97,[94,96],0],['select',98,[90,2,97],0],['select',99,[64,36,98],0",
    "],['when',136,[21],0],['when',136,[11],0],['when',136,[64],0],['when',136,[67],0],['when',136,[6",
    "8],0],['unless',136,[24],0],['call',100,[59],'loggamma'],['-',101,[48,100],0],['-',102,[3,56],0]",
    ",['when',145,[21],0],['when',145,[11],0],['when',145,[64],0],['when',145,[67],0],['when',145,[68",
    "],0],['unless',145,[24],0],['call',103,[102],'loggamma'],['-',104,[101,103],0],['when',153,[21],",
    "0],['when',153,[11],0],['when',153,[64],0],['when',153,[67],0],['when',153,[68],0],['unless',153",
    ",[24],0],['call',105,[104],'exp'],['*',106,[99,105],0],['select',107,[68,88,106],0],['select',10",
    "8,[64,36,107],0],['select',109,[67,0,108],0],['select',110,[64,36,109],0],['when',162,[21],0],['",
    "when',162,[11],0],['unless',162,[24],0],['call',111,[50,65],'pow'],['when',166,[21],0],['when',1",
    "66,[11],0],['unless',166,[24],0],['call',112,[52,56],'pow'],['*',113,[112,55],0],['*',114,[111,1",
    "13],0],['*',115,[110,114],0],['*',116,[62,115],0],['when',174,[21],0],['when',174,[11],0],['unle",
    "ss',174,[24],0],['call',117,[59],'gamma'],['/',118,[116,117],0],['*',119,[32,56],0],['+',120,[51",
    ",119],0],['*',121,[118,120],0],['+',122,[57,121],0],['copy',56,[60],0],['copy',57,[122],0],['rep",
    "eat',70,[],0],['select',123,[24,57,0],0],['negate',124,[123],0],['select',125,[23,124,123],0],['",
    "select',126,[21,22,125],0],['select',127,[11,12,126],0]]}",
    NULL};
static const rl_ladder k_lasting_pdf_ladder = {
    k_lasting_pdf_program, k_lasting_pdf_constants, k_lasting_pdf_functions, k_lasting_pdf_failures, k_lasting_pdf_outputs, 65,
    1e-12, 1e-280, k_lasting_pdf_stated, "relsym.native.ladder"};
#endif
