/* Written by relsym from derivations/confidence/timed.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* poisson_limit: 2 operations, guarded */
#define K_poisson_limit
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_poisson_limit_fixed, rv x_gamma, rv *fixed) {
    fixed[0] = x_gamma;
}
RV_INLINE rv_mask RV_FUNCTION(k_poisson_limit_each, rv x_D, const rv *fixed, rv *out) {
    const rv x_gamma = fixed[0];
    const rv v2 = rv_add(x_D, rv_set(1.0));
    rv v4;
    RV_BY_LANE(v4, rv_true(), rs_call_special(&rs_scipy_gammaincinv, 2, RV_LANE(0), RV_LANE(1), 0.0), v2, x_gamma);
    const rv_mask v10 = rv_not(rv_and(rv_less(v2, rv_set(4503599627370496.0)), rv_less(v4, rv_set(INFINITY))));
    out[0] = v4;
    return v10;
}
RV_ENTRY(k_poisson_limit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_poisson_limit_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_poisson_limit_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double poisson_limit_inline(double x_D, double x_gamma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_poisson_limit_fixed, x_gamma, fixed);
    RV_CALL(k_poisson_limit_each, x_D, fixed, out);
    return out[0];
}
RS_LOCAL double poisson_limit_at(double x_D, double x_gamma) {
    return poisson_limit_inline(x_D, x_gamma, RS_FUSED);
}
static double k_poisson_limit_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_gammaincinv, 2, x[0], x[1], 0.0); }
static const rl_function k_poisson_limit_functions[] = {{k_poisson_limit_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_poisson_limit_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_ADD, 2, 0, 1, 0},
    {RL_INPUT, 3, 1, 0, 0}, {RL_ARGUMENT, 0, 2, 0, 0}, {RL_ARGUMENT, 0, 3, 0, 0},
    {RL_CALL, 4, 0, 2, 0}, {RL_ERROR, 5, 4, 0, 0}, {RL_CONSTANT, 6, 1, 0, 0},
    {RL_ROUGH_EQUAL, 7, 5, 6, 0}, {RL_MID, 8, 4, 0, 0}, {RL_ABS, 9, 8, 0, 0},
    {RL_MID, 10, 3, 0, 0}, {RL_ABS, 11, 10, 0, 0}, {RL_WHEN, 16, 7, 0, 0}, {RL_LOG, 12, 11, 0, 0},
    {RL_ABS, 13, 12, 0, 0}, {RL_CONSTANT, 14, 2, 0, 0}, {RL_MIN, 15, 13, 14, 0},
    {RL_CONSTANT, 16, 3, 0, 0}, {RL_MULTIPLY, 17, 15, 16, 0}, {RL_CONSTANT, 18, 4, 0, 0},
    {RL_ADD, 19, 17, 18, 0}, {RL_MID, 20, 2, 0, 0}, {RL_DIVIDE, 21, 19, 20, 0},
    {RL_CONSTANT, 22, 5, 0, 0}, {RL_ADD, 23, 21, 22, 0}, {RL_WHEN, 29, 7, 0, 0},
    {RL_LOG, 24, 9, 0, 0}, {RL_ABS, 25, 24, 0, 0}, {RL_MIN, 26, 25, 14, 0},
    {RL_CONSTANT, 27, 6, 0, 0}, {RL_MULTIPLY, 28, 26, 27, 0}, {RL_ADD, 29, 23, 28, 0},
    {RL_CONSTANT, 30, 7, 0, 0}, {RL_MULTIPLY, 31, 29, 30, 0}, {RL_MULTIPLY, 32, 9, 31, 0},
    {RL_CONSTANT, 33, 8, 0, 0}, {RL_MULTIPLY, 34, 32, 33, 0}, {RL_SELECT, 35, 7, 6, 34},
    {RL_WIDEN, 36, 4, 35, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_poisson_limit_constants[] = {
    1.0, 0.0, 710.0, 0.2, 4.0, 8.0, 0.1, 32.0, 1.1102230246251565e-16,
};
static const int k_poisson_limit_outputs[] = {36};
static const rl_failure k_poisson_limit_failures[] = {
    {"the equation for x has no sign change in its bracket", 0},
    {"the equation for x has no value at a point inside its bracket", 1},
    {"the equation for x has a jump or a pole, and no root", 0},
    {NULL, 0}};
static const char *const k_poisson_limit_stated[] = {
    "{'name':'poisson_limit','tolerance':1e-12,'floor':1e-280,'fixed':[0],'registers':353,'outputs':[",
    "352],'instructions':[['constant',0,[],'0.0'],['constant',1,[],'2.0'],['constant',2,[],'1.0'],['i",
    "nput',3,[],0],['+',4,[3,2],0],['constant',5,[],'inf'],['call',6,[0,5],'min'],['precision',7,[],'",
    "epsilon'],['*',8,[7,7],0],['*',9,[7,8],0],['*',10,[7,9],0],['*',11,[7,10],0],['*',12,[7,11],0],[",
    "'*',13,[7,12],0],['*',14,[7,13],0],['*',15,[7,14],0],['*',16,[7,15],0],['*',17,[7,16],0],['*',18",
    ",[7,17],0],['*',19,[7,18],0],['*',20,[7,19],0],['*',21,[7,20],0],['*',22,[7,21],0],['*',23,[7,22",
    "],0],['*',24,[7,23],0],['*',25,[7,24],0],['mid',26,[25],0],['/',27,[2,26],0],['negate',28,[27],0",
    "],['call',29,[6,28],'max'],['mid',30,[29],0],['call',31,[0,5],'max'],['call',32,[31,27],'min'],[",
    "'mid',33,[32],0],['input',34,[],1],['copy',35,[0],0],['copy',36,[0],0],['copy',37,[0],0],['copy'",
    ",38,[0],0],['copy',39,[0],0],['rough<',40,[35,1],0],['unless',60,[40],0],['+',41,[2,35],0],['mid",
    "',42,[41],0],['mid',43,[38],0],['mid',44,[39],0],['rough==',45,[35,0],0],['select',46,[45,30,33]",
    ",0],['mid',47,[46],0],['call',48,[4,47],'gammainc'],['-',49,[48,34],0],['mid',50,[49],0],['error",
    "',51,[49],0],['mid',52,[51],0],['copy',35,[42],0],['copy',36,[43],0],['copy',37,[44],0],['copy',",
    "38,[50],0],['copy',39,[52],0],['repeat',40,[],0],['call',53,[36],'abs'],['rough<',54,[37,53],0],",
    "['call',55,[38],'abs'],['rough<',56,[39,55],0],['and',57,[54,56],0],['rough==',58,[36,36],0],['n",
    "ot',59,[58],0],['rough==',60,[36,0],0],['call',61,[30],'abs'],['rough<=',62,[27,61],0],['and',63",
    ",[60,62],0],['or',64,[59,63],0],['rough<',65,[38,0],0],['constant',66,[],'-inf'],['select',67,[6",
    "5,5,66],0],['select',68,[64,67,36],0],['rough<=',69,[68,0],0],['rough==',70,[38,38],0],['not',71",
    ",[70],0],['rough==',72,[38,0],0],['call',73,[33],'abs'],['rough<=',74,[27,73],0],['and',75,[72,7",
    "4],0],['or',76,[71,75],0],['rough<',77,[36,0],0],['select',78,[77,5,66],0],['select',79,[76,78,3",
    "8],0],['rough<=',80,[0,79],0],['and',81,[69,80],0],['rough<=',82,[0,68],0],['rough<=',83,[79,0],",
    "0],['and',84,[82,83],0],['or',85,[81,84],0],['rough<=',86,[30,33],0],['and',87,[85,86],0],['not'",
    ",88,[87],0],['and',89,[57,88],0],['failure',90,[],[8,false]],['failure',91,[],[2,false]],['mid',",
    "92,[30],0],['mid',93,[33],0],['mid',94,[68],0],['mid',95,[79],0],['constant',96,[],'nan'],['cons",
    "tant',97,[],'4.0'],['*',98,[7,97],0],['*',99,[26,97],0],['precision',100,[],'bits'],['*',101,[97",
    ",100],0],['constant',102,[],'100.0'],['+',103,[101,102],0],['constant',104,[],'16.0'],['constant",
    "',105,[],'0.5'],['constant',106,[],'-2.0'],['*',107,[26,106],0],['*',108,[26,1],0],['/',109,[105",
    ",26],0],['constant',110,[],'1e+100'],['when',253,[88],0],['when',253,[89],0],['copy',111,[92],0]",
    ",['copy',112,[93],0],['copy',113,[94],0],['copy',114,[95],0],['copy',115,[96],0],['copy',116,[96",
    "],0],['copy',117,[1],0],['copy',118,[0],0],['call',119,[111,112],'min'],['call',120,[119],'abs']",
    ",['*',121,[98,120],0],['+',122,[119,121],0],['+',123,[122,99],0],['call',124,[111,112],'max'],['",
    "call',125,[124],'abs'],['*',126,[98,125],0],['-',127,[124,126],0],['rough<',128,[123,127],0],['a",
    "nd',129,[87,128],0],['call',130,[113],'abs'],['rough<',131,[0,130],0],['and',132,[129,131],0],['",
    "call',133,[114],'abs'],['rough<',134,[0,133],0],['and',135,[132,134],0],['rough<',136,[118,103],",
    "0],['and',137,[135,136],0],['unless',253,[137],0],['-',138,[113,114],0],['-',139,[116,114],0],['",
    "/',140,[138,139],0],['*',141,[140,140],0],['-',142,[111,112],0],['-',143,[115,112],0],['/',144,[",
    "142,143],0],['rough<',145,[141,144],0],['-',146,[2,140],0],['*',147,[146,146],0],['-',148,[2,144",
    "],0],['rough<',149,[147,148],0],['and',150,[145,149],0],['rough<',151,[118,104],0],['*',152,[118",
    ",105],0],['call',153,[152],'floor'],['rough==',154,[153,152],0],['or',155,[151,154],0],['and',15",
    "6,[150,155],0],['-',157,[112,111],0],['/',158,[113,139],0],['/',159,[116,138],0],['-',160,[115,1",
    "11],0],['/',161,[160,157],0],['*',162,[114,161],0],['-',163,[116,113],0],['/',164,[162,163],0],[",
    "'+',165,[159,164],0],['*',166,[158,165],0],['*',167,[157,166],0],['+',168,[111,167],0],['call',1",
    "69,[168,122],'max'],['call',170,[169,127],'min'],['call',171,[170],'abs'],['rough<',172,[171,5],",
    "0],['rough<',173,[119,170],0],['and',174,[172,173],0],['rough<',175,[170,124],0],['and',176,[174",
    ",175],0],['and',177,[156,176],0],['rough<',178,[119,107],0],['rough<',179,[108,124],0],['and',18",
    "0,[178,179],0],['call',181,[120,125],'max'],['call',182,[120,125],'min'],['*',183,[97,182],0],['",
    "rough<=',184,[181,183],0],['*',185,[119,105],0],['*',186,[124,105],0],['+',187,[185,186],0],['+'",
    ",188,[119,124],0],['rough<',189,[188,0],0],['rough<=',190,[109,181],0],['rough<=',191,[182,108],",
    "0],['*',192,[117,182],0],['call',193,[182,26],'max'],['call',194,[193],'sqrt'],['call',195,[181]",
    ",'sqrt'],['*',196,[194,195],0],['call',197,[192,196],'min'],['select',198,[191,2,197],0],['/',19",
    "9,[181,117],0],['call',200,[199,196],'max'],['select',201,[191,200,196],0],['select',202,[190,19",
    "8,201],0],['negate',203,[202],0],['select',204,[189,203,202],0],['select',205,[184,187,204],0],[",
    "'select',206,[180,26,205],0],['select',207,[177,170,206],0],['mid',208,[207],0],['mid',209,[208]",
    ",0],['when',223,[88],0],['when',223,[89],0],['call',210,[4,208],'gammainc'],['-',211,[210,34],0]",
    ",['mid',212,[211],0],['rough<',213,[212,0],0],['rough<',214,[113,0],0],['rough<',215,[0,113],0],",
    "['pick',216,[213,214,215],0],['select',217,[216,112,111],0],['mid',218,[217],0],['mid',219,[212]",
    ",0],['select',220,[216,114,113],0],['mid',221,[220],0],['select',222,[216,111,112],0],['mid',223",
    ",[222],0],['select',224,[216,113,114],0],['mid',225,[224],0],['*',226,[117,117],0],['call',227,[",
    "226,110],'min'],['select',228,[177,117,227],0],['mid',229,[228],0],['+',230,[2,118],0],['mid',23",
    "1,[230],0],['copy',111,[209],0],['copy',112,[218],0],['copy',113,[219],0],['copy',114,[221],0],[",
    "'copy',115,[223],0],['copy',116,[225],0],['copy',117,[229],0],['copy',118,[231],0],['repeat',128",
    ",[],0],['rough==',232,[113,113],0],['not',233,[232],0],['failure',234,[],[9,true]],['call',235,[",
    "113],'abs'],['rough<',236,[235,5],0],['call',237,[114],'abs'],['rough<',238,[237,5],0],['and',23",
    "9,[236,238],0],['not',240,[239],0],['or',241,[64,76],0],['and',242,[240,241],0],['and',243,[242,",
    "232],0],['rough==',244,[113,0],0],['not',245,[244],0],['rough<',246,[237,235],0],['select',247,[",
    "246,112,111],0],['call',248,[247],'abs'],['rough<=',249,[248,99],0],['select',250,[249,0,247],0]",
    ",['mid',251,[250],0],['rough==',252,[251,0],0],['not',253,[252],0],['and',254,[245,253],0],['and",
    "',255,[243,254],0],['constant',256,[],'8.0'],['*',257,[7,256],0],['call',258,[251],'abs'],['*',2",
    "59,[257,258],0],['*',260,[26,256],0],['+',261,[259,260],0],['mid',262,[261],0],['and',263,[87,23",
    "2],0],['constant',264,[],'9.5367431640625e-07'],['*',265,[258,264],0],['constant',266,[],'100000",
    "0000.0'],['*',267,[26,266],0],['+',268,[265,267],0],['constant',269,[],'16384.0'],['constant',27",
    "0,[],'3.0'],['constant',271,[],'1000.0'],['constant',272,[],'-1.0'],['when',385,[233],0],['when'",
    ",385,[88],0],['when',385,[89],0],['copy',273,[262],0],['copy',274,[0],0],['copy',275,[0],0],['co",
    "py',276,[0],0],['rough<',277,[276,1],0],['and',278,[263,277],0],['rough<=',279,[273,268],0],['an",
    "d',280,[278,279],0],['unless',385,[280],0],['rough==',281,[276,0],0],['rough==',282,[276,2],0],[",
    "'*',283,[273,269],0],['select',284,[282,283,273],0],['-',285,[251,284],0],['call',286,[285,30],'",
    "max'],['+',287,[251,284],0],['call',288,[287,33],'min'],['when',345,[233],0],['when',345,[88],0]",
    ",['when',345,[89],0],['copy',289,[0],0],['copy',290,[0],0],['copy',291,[0],0],['copy',292,[0],0]",
    ",['copy',293,[0],0],['rough<',294,[289,1],0],['unless',345,[294],0],['+',295,[2,289],0],['mid',2",
    "96,[295],0],['mid',297,[292],0],['mid',298,[293],0],['rough==',299,[289,0],0],['select',300,[299",
    ",286,288],0],['mid',301,[300],0],['when',335,[233],0],['when',335,[88],0],['when',335,[89],0],['",
    "call',302,[4,301],'gammainc'],['-',303,[302,34],0],['mid',304,[303],0],['error',305,[303],0],['m",
    "id',306,[305],0],['copy',289,[296],0],['copy',290,[297],0],['copy',291,[298],0],['copy',292,[304",
    "],0],['copy',293,[306],0],['repeat',322,[],0],['call',307,[290],'abs'],['rough<=',308,[291,307],",
    "0],['call',309,[292],'abs'],['rough<=',310,[293,309],0],['and',311,[308,310],0],['rough<=',312,[",
    "290,0],0],['rough<=',313,[0,292],0],['and',314,[312,313],0],['rough<=',315,[0,290],0],['rough<='",
    ",316,[292,0],0],['and',317,[315,316],0],['or',318,[314,317],0],['and',319,[311,318],0],['not',32",
    "0,[319],0],['and',321,[281,320],0],['+',322,[291,293],0],['*',323,[322,270],0],['-',324,[292,290",
    "],0],['call',325,[324],'abs'],['/',326,[323,325],0],['rough<',327,[326,271],0],['call',328,[326,",
    "270],'max'],['select',329,[327,328,271],0],['*',330,[273,329],0],['select',331,[321,330,273],0],",
    "['mid',332,[331],0],['*',333,[1,275],0],['rough<=',334,[333,325],0],['select',335,[334,2,272],0]",
    ",['select',336,[281,0,335],0],['mid',337,[336],0],['mid',338,[325],0],['select',339,[319,2,0],0]",
    ",['select',340,[281,339,1],0],['mid',341,[340],0],['copy',273,[332],0],['copy',274,[337],0],['co",
    "py',275,[338],0],['copy',276,[341],0],['repeat',301,[],0],['rough==',342,[274,0],0],['and',343,[",
    "255,342],0],['rough<',344,[274,0],0],['failure',345,[],[10,false]],['widen',346,[251,273],0],['s",
    "elect',347,[344,345,346],0],['select',348,[342,91,347],0],['select',349,[343,90,348],0],['select",
    "',350,[233,234,349],0],['select',351,[88,91,350],0],['select',352,[89,90,351],0]]}",
    NULL};
static const rl_ladder k_poisson_limit_ladder = {
    k_poisson_limit_program, k_poisson_limit_constants, k_poisson_limit_functions, k_poisson_limit_failures, k_poisson_limit_outputs, 37,
    1e-12, 1e-280, k_poisson_limit_stated, "relsym.native.ladder"};
#endif

/* unit_spending: 11 operations, guarded */
#define K_unit_spending
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_spending_fixed, rv x_ratio, rv *fixed) {
    const rv_mask v3 = rv_isnan(x_ratio);
    const rv v38 = rv_multiply(rv_set(7.0), rv_greater(rv_divide(rv_set(1.0), x_ratio), rv_set(1.0)));
    fixed[0] = x_ratio;
    fixed[1] = rv_select(v3, rv_set(1.0), rv_set(0.0));
    fixed[2] = v38;
}
RV_INLINE rv_mask RV_FUNCTION(k_unit_spending_each, rv x_beta, const rv *fixed, rv *out) {
    const rv x_ratio = fixed[0];
    const rv_mask v3 = rv_less(rv_set(0.0), fixed[1]);
    const rv v38 = fixed[2];
    const rv_mask v4 = rv_or(rv_isnan(x_beta), v3);
    const rv v6 = rv_multiply(x_beta, x_ratio);
    const rv_mask v8 = rv_less(v6, rv_set(1e-17));
    const rv v9 = rv_needs(rv_not(v8)) ? rv_log1p(v6) : rv_set(0.0);
    const rv v11 = rv_select(v8, x_beta, rv_divide(v9, x_ratio));
    const rv v12 = rv_select(v4, rv_set(NAN), v11);
    const rv v14 = rv_add(v6, rv_set(1.0));
    const rv v21 = rv_multiply(rv_add(rv_set(1e-17), rv_add(v6, rv_set(4.450147717014403e-308))), rv_set(1.1113332476497816e-16));
    const rv v23 = rv_fabs(rv_subtract(v6, rv_set(1e-17)));
    const rv_mask v28 = rv_not(rv_less(v6, rv_set(INFINITY)));
    const rv_mask v30 = rv_or(rv_not(rv_less(v21, v23)), rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v28)));
    const rv v39 = rv_select(v8, rv_set(0.0), v38);
    const rv_mask v48 = rv_less(rv_multiply(rv_greater(v39, rv_set(1.0)), rv_set(8.900295434028806e-308)), rv_multiply(rv_greater(rv_set(1e-280), v12), rv_set(8998.201053687306)));
    const rv_mask v50 = rv_and(rv_less(v14, rv_set(INFINITY)), rv_and(rv_less(v12, rv_set(INFINITY)), v48));
    out[0] = v12;
    out[1] = rv_divide(x_beta, v14);
    return rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v30)), rv_not(v50));
}
RV_ENTRY(k_unit_spending_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[3], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_unit_spending_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_unit_spending_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void unit_spending_inline(double x_beta, double x_ratio, double *out0, double *out1, int fused) {
    rv fixed[3], out[2];
    RV_CALL(k_unit_spending_fixed, x_ratio, fixed);
    RV_CALL(k_unit_spending_each, x_beta, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void unit_spending_at(double x_beta, double x_ratio, double *out0, double *out1) {
    unit_spending_inline(x_beta, x_ratio, out0, out1, RS_FUSED);
}
static const rl_function k_unit_spending_functions[] = {{NULL, 0}};
static const rl_instruction k_unit_spending_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 1, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0},
    {RL_MULTIPLY, 6, 0, 2, 0}, {RL_ROUNDED, 7, 1, 2, 0}, {RL_LESS, 8, 6, 7, 0},
    {RL_WHEN, 12, 4, 0, 0}, {RL_WHEN, 12, 8, 0, 0}, {RL_LOG1P, 9, 6, 0, 0},
    {RL_DIVIDE, 10, 9, 2, 0}, {RL_SELECT, 11, 8, 0, 10}, {RL_SELECT, 12, 4, 5, 11},
    {RL_CONSTANT, 13, 3, 0, 0}, {RL_ADD, 14, 6, 13, 0}, {RL_DIVIDE, 15, 0, 14, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_unit_spending_constants[] = {
    NAN, 1e-17, -7.154242405462192e-34, 1.0,
};
static const int k_unit_spending_outputs[] = {12, 15};
static const rl_failure k_unit_spending_failures[] = {
    {NULL, 0}};
static const char *const k_unit_spending_stated[] = {
    "{'name':'unit_spending','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':16,'outputs':[14",
    ",15],'instructions':[['input',0,[],0],['isnan',1,[0],0],['input',2,[],1],['isnan',3,[2],0],['or'",
    ",4,[1,3],0],['constant',5,[],'nan'],['*',6,[0,2],0],['ratio',7,[],['0x1','0x16345785d8a0000']],[",
    "'<',8,[6,7],0],['constant',9,[],'1.0'],['+',10,[6,9],0],['when',14,[4],0],['when',14,[8],0],['ca",
    "ll',11,[10],'log'],['/',12,[11,2],0],['select',13,[8,0,12],0],['select',14,[4,5,13],0],['/',15,[",
    "0,10],0]]}",
    NULL};
static const rl_ladder k_unit_spending_ladder = {
    k_unit_spending_program, k_unit_spending_constants, k_unit_spending_functions, k_unit_spending_failures, k_unit_spending_outputs, 16,
    1e-12, 1e-280, k_unit_spending_stated, "relsym.native.ladder"};
#endif

/* unit_unreliability: 3 operations, bounded */
#define K_unit_unreliability
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_unreliability_fixed, rv x_ratio, rv *fixed) {
    fixed[0] = x_ratio;
}
RV_INLINE void RV_FUNCTION(k_unit_unreliability_each, rv x_beta, const rv *fixed, rv *out) {
    const rv x_ratio = fixed[0];
    const rv v2 = rv_multiply(x_beta, x_ratio);
    out[0] = rv_divide(v2, rv_add(rv_set(1.0), v2));
}
RV_ENTRY(k_unit_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_unit_unreliability_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_unit_unreliability_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double unit_unreliability_inline(double x_beta, double x_ratio, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_unit_unreliability_fixed, x_ratio, fixed);
    RV_CALL(k_unit_unreliability_each, x_beta, fixed, out);
    return out[0];
}
RS_LOCAL double unit_unreliability_at(double x_beta, double x_ratio) {
    return unit_unreliability_inline(x_beta, x_ratio, RS_FUSED);
}
static const char *const k_unit_unreliability_stated[] = {
    "{'name':'unit_unreliability','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':6,'outputs'",
    ":[5],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['constant',3,[],'1.0'],[",
    "'+',4,[3,2],0],['/',5,[2,4],0]]}",
    NULL};
static const rl_ladder k_unit_unreliability_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_unit_unreliability_stated, "relsym.native.ladder"};
#endif

/* newton_step: 4 operations, bounded */
#define K_newton_step
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_newton_step_fixed, rv x_spent, rv x_slope, rv x_Delta, rv *fixed) {
    const rv v6 = rv_exp(rv_divide(rv_subtract(x_Delta, x_spent), x_slope));
    fixed[0] = v6;
}
RV_INLINE void RV_FUNCTION(k_newton_step_each, rv x_beta, const rv *fixed, rv *out) {
    const rv v6 = fixed[0];
    out[0] = rv_multiply(x_beta, v6);
}
RV_ENTRY(k_newton_step_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_newton_step_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_newton_step_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double newton_step_inline(double x_beta, double x_spent, double x_slope, double x_Delta, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_newton_step_fixed, x_spent, x_slope, x_Delta, fixed);
    RV_CALL(k_newton_step_each, x_beta, fixed, out);
    return out[0];
}
RS_LOCAL double newton_step_at(double x_beta, double x_spent, double x_slope, double x_Delta) {
    return newton_step_inline(x_beta, x_spent, x_slope, x_Delta, RS_FUSED);
}
static const char *const k_newton_step_stated[] = {
    "{'name':'newton_step','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':8,'outputs':[7],'i",
    "nstructions':[['input',0,[],0],['input',1,[],3],['input',2,[],1],['-',3,[1,2],0],['input',4,[],2",
    "],['/',5,[3,4],0],['call',6,[5],'exp'],['*',7,[0,6],0]]}",
    NULL};
static const rl_ladder k_newton_step_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_newton_step_stated, "relsym.native.ladder"};
#endif

/* pooled_hazard: 2 operations, bounded */
#define K_pooled_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_pooled_hazard_fixed, rv x_Delta, rv x_T, rv *fixed) {
    const rv v3 = rv_divide(x_Delta, x_T);
    fixed[0] = v3;
}
RV_INLINE void RV_FUNCTION(k_pooled_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    out[0] = rv_multiply(x_t, v3);
}
RV_ENTRY(k_pooled_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_pooled_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_pooled_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double pooled_hazard_inline(double x_t, double x_Delta, double x_T, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_pooled_hazard_fixed, x_Delta, x_T, fixed);
    RV_CALL(k_pooled_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double pooled_hazard_at(double x_t, double x_Delta, double x_T) {
    return pooled_hazard_inline(x_t, x_Delta, x_T, RS_FUSED);
}
static const char *const k_pooled_hazard_stated[] = {
    "{'name':'pooled_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[4],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['input',3,[],2],['/',4,[2,3],",
    "0]]}",
    NULL};
static const rl_ladder k_pooled_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_pooled_hazard_stated, "relsym.native.ladder"};
#endif

/* identical_bound: 8 operations, guarded */
#define K_identical_bound
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_identical_bound_fixed, rv x_Delta, rv x_T, rv x_n, rv *fixed) {
    const rv v4 = rv_negate(rv_divide(x_Delta, x_T));
    const rv v40 = rv_multiply(rv_set(6.0), rv_set(2.5));
    fixed[0] = v4;
    fixed[1] = x_n;
    fixed[2] = v40;
}
RV_INLINE rv_mask RV_FUNCTION(k_identical_bound_each, rv x_t, const rv *fixed, rv *out) {
    const rv v4 = fixed[0];
    const rv x_n = fixed[1];
    const rv v40 = fixed[2];
    const rv v5 = rv_multiply(x_t, v4);
    rv v6 = rv_set(0.0);
    const rv v8 = rv_exp_and_expm1(v5, &v6);
    const rv v11 = rv_pow_near_one(rv_negate(v6), rv_negate(v8), x_n);
    const rv_mask v13 = rv_less(v8, rv_set(0.5));
    const rv v16 = rv_greater(x_t, rv_set(1.0));
    const rv v19 = rv_fabs(v6);
    const rv_mask v23 = rv_or(rv_less_or_equal(rv_multiply(v16, rv_set(7.291122019556398e-304)), v19), rv_equal(x_t, rv_set(0.0)));
    const rv_mask v24 = rv_not(v23);
    const rv v29 = rv_fabs(v5);
    const rv v32 = rv_select(rv_less(v29, rv_set(750.0)), v29, rv_set(0.0));
    const rv v41 = rv_select(v13, rv_multiply(rv_fma(v32, rv_set(2.0), rv_set(3.0)), rv_set(1.5)), v40);
    const rv v46 = rv_multiply(v11, rv_fma(rv_log_size(v11), rv_add(rv_set(6.0), v41), rv_set(8.0)));
    const rv_mask v51 = rv_less(v46, rv_multiply(rv_greater(rv_set(1e-280), v11), rv_set(8998.201053687306)));
    const rv_mask v57 = rv_and(rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v16), rv_set(1.0)), rv_less(v29, rv_set(INFINITY)));
    const rv_mask v60 = rv_or(rv_or(rv_and(v13, rv_false()), rv_and(rv_not(v13), v24)), rv_not(rv_and(v51, v57)));
    out[0] = v11;
    return v60;
}
RV_ENTRY(k_identical_bound_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_identical_bound_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_identical_bound_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double identical_bound_inline(double x_t, double x_Delta, double x_T, double x_n, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_identical_bound_fixed, x_Delta, x_T, x_n, fixed);
    RV_CALL(k_identical_bound_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double identical_bound_at(double x_t, double x_Delta, double x_T, double x_n) {
    return identical_bound_inline(x_t, x_Delta, x_T, x_n, RS_FUSED);
}
static const rl_function k_identical_bound_functions[] = {{NULL, 0}};
static const rl_instruction k_identical_bound_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 2, 0, 0},
    {RL_DIVIDE, 3, 1, 2, 0}, {RL_NEGATE, 4, 3, 0, 0}, {RL_MULTIPLY, 5, 0, 4, 0},
    {RL_EXP, 6, 5, 0, 0}, {RL_NEGATE, 7, 6, 0, 0}, {RL_ABS, 8, 7, 0, 0},
    {RL_CONSTANT, 9, 0, 0, 0}, {RL_ROUGH_LESS, 10, 8, 9, 0}, {RL_UNLESS, 13, 10, 0, 0},
    {RL_LOG1P, 11, 7, 0, 0}, {RL_ZERO, 12, 11, 0, 0}, {RL_INPUT, 13, 3, 0, 0},
    {RL_ZERO, 14, 13, 0, 0}, {RL_OR, 15, 12, 14, 0}, {RL_CONSTANT, 16, 1, 0, 0},
    {RL_MULTIPLY, 17, 13, 11, 0}, {RL_SELECT, 18, 15, 16, 17}, {RL_UNLESS, 22, 10, 0, 0},
    {RL_EXP, 19, 18, 0, 0}, {RL_WHEN, 24, 10, 0, 0}, {RL_EXPM1, 20, 5, 0, 0},
    {RL_NEGATE, 21, 20, 0, 0}, {RL_WHEN, 27, 10, 0, 0}, {RL_POW, 22, 21, 13, 0},
    {RL_SELECT, 23, 10, 19, 22}, {RL_END, 0, 0, 0, 0},
};
static const double k_identical_bound_constants[] = {
    0.5, 0.0,
};
static const int k_identical_bound_outputs[] = {23};
static const rl_failure k_identical_bound_failures[] = {
    {NULL, 0}};
static const char *const k_identical_bound_stated[] = {
    "{'name':'identical_bound','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':11,'outputs':",
    "[10],'instructions':[['constant',0,[],'1.0'],['input',1,[],0],['input',2,[],1],['negate',3,[2],0",
    "],['*',4,[1,3],0],['input',5,[],2],['/',6,[4,5],0],['call',7,[6],'exp'],['-',8,[0,7],0],['input'",
    ",9,[],3],['call',10,[8,9],'pow']]}",
    NULL};
static const rl_ladder k_identical_bound_ladder = {
    k_identical_bound_program, k_identical_bound_constants, k_identical_bound_functions, k_identical_bound_failures, k_identical_bound_outputs, 24,
    1e-12, 1e-280, k_identical_bound_stated, "relsym.native.ladder"};
#endif

/* missions_needed: 18 operations, guarded */
#define K_missions_needed
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_missions_needed_fixed, rv x_n, rv *fixed) {
    const rv v2 = rv_divide(rv_set(1.0), x_n);
    const rv_mask v5 = rv_isnan(x_n);
    const rv v93 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v2, rv_set(1.0)));
    fixed[0] = v2;
    fixed[1] = rv_select(v5, rv_set(1.0), rv_set(0.0));
    fixed[2] = v93;
}
RV_INLINE rv_mask RV_FUNCTION(k_missions_needed_each, rv x_Q, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv_mask v5 = rv_less(rv_set(0.0), fixed[1]);
    const rv v93 = fixed[2];
    const rv_mask v6 = rv_or(rv_isnan(x_Q), v5);
    const rv v8 = rv_log(x_Q);
    const rv v9 = rv_multiply(v2, v8);
    const rv_mask v11 = rv_less(v9, rv_set(-1.0));
    rv v16 = rv_set(0.0);
    const rv v12 = rv_exp_and_expm1(v9, &v16);
    const rv v13 = rv_negate(v12);
    const rv v14 = rv_needs(v11) ? rv_log1p(v13) : rv_set(0.0);
    const rv v18 = rv_needs(rv_not(v11)) ? rv_log(rv_negate(v16)) : rv_set(0.0);
    const rv v20 = rv_select(v11, rv_divide(rv_set(-1.0), v14), rv_divide(rv_set(-1.0), v18));
    const rv v21 = rv_select(v6, rv_set(NAN), v20);
    const rv v22 = rv_multiply(v2, v21);
    const rv v24 = rv_fabs(v14);
    const rv_mask v29 = rv_and(rv_less(v24, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-304), v24));
    const rv_mask v30 = rv_not(v29);
    const rv v31 = rv_fabs(v18);
    const rv v35 = rv_divide(rv_multiply(rv_add(rv_set(1.0), v31), rv_set(10.0)), v31);
    const rv v38 = rv_fabs(v8);
    const rv v39 = rv_greater(v38, rv_set(1.0));
    const rv v42 = rv_fabs(v16);
    const rv_mask v46 = rv_or(rv_less_or_equal(rv_multiply(v39, rv_set(7.291122019556398e-304)), v42), rv_equal(v8, rv_set(0.0)));
    const rv_mask v49 = rv_and(rv_less(v35, rv_set(1073741824.0)), rv_and(v46, rv_less(v31, rv_set(INFINITY))));
    const rv_mask v50 = rv_not(v49);
    const rv v52 = rv_fabs(v9);
    const rv v59 = rv_multiply(rv_fma(v39, rv_set(8.900295434028806e-308), rv_multiply(v52, rv_set(6.0))), rv_set(1.1113332476497816e-16));
    const rv v61 = rv_fabs(rv_subtract(v9, rv_set(-1.0)));
    const rv_mask v67 = rv_and(rv_less(v52, rv_set(INFINITY)), rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v39), rv_set(1.0)));
    const rv_mask v70 = rv_or(rv_or(rv_and(v11, v30), rv_and(rv_not(v11), v50)), rv_not(rv_and(rv_less(v59, v61), v67)));
    const rv v78 = rv_select(rv_less(v52, rv_set(750.0)), v52, rv_set(0.0));
    const rv v84 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v13))), rv_fma(v78, rv_set(6.0), rv_set(3.0)), rv_set(5.0));
    const rv v86 = rv_select(v11, v84, rv_add(rv_set(1.0), v35));
    const rv v88 = rv_add(v86, rv_set(2.0));
    const rv_mask v101 = rv_less(rv_fma(v93, rv_greater(v21, rv_set(1.0)), rv_multiply(v22, v88)), rv_multiply(rv_greater(rv_set(1e-280), v22), rv_set(8998.201053687306)));
    const rv_mask v104 = rv_or(rv_or(rv_and(v6, rv_false()), rv_and(rv_not(v6), v70)), rv_not(rv_and(rv_less(v88, rv_set(1073741824.0)), v101)));
    out[0] = v22;
    return v104;
}
RV_ENTRY(k_missions_needed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_missions_needed_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_missions_needed_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double missions_needed_inline(double x_Q, double x_n, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_missions_needed_fixed, x_n, fixed);
    RV_CALL(k_missions_needed_each, x_Q, fixed, out);
    return out[0];
}
RS_LOCAL double missions_needed_at(double x_Q, double x_n) {
    return missions_needed_inline(x_Q, x_n, RS_FUSED);
}
static const rl_function k_missions_needed_functions[] = {{NULL, 0}};
static const rl_instruction k_missions_needed_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_DIVIDE, 2, 0, 1, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_ISNAN, 4, 3, 0, 0}, {RL_ISNAN, 5, 1, 0, 0}, {RL_OR, 6, 4, 5, 0},
    {RL_CONSTANT, 7, 1, 0, 0}, {RL_WHEN, 10, 6, 0, 0}, {RL_LOG, 8, 3, 0, 0},
    {RL_MULTIPLY, 9, 2, 8, 0}, {RL_CONSTANT, 10, 2, 0, 0}, {RL_LESS, 11, 9, 10, 0},
    {RL_WHEN, 16, 6, 0, 0}, {RL_UNLESS, 16, 11, 0, 0}, {RL_EXP, 12, 9, 0, 0},
    {RL_NEGATE, 13, 12, 0, 0}, {RL_WHEN, 20, 6, 0, 0}, {RL_UNLESS, 20, 11, 0, 0},
    {RL_LOG1P, 14, 13, 0, 0}, {RL_DIVIDE, 15, 10, 14, 0}, {RL_WHEN, 24, 6, 0, 0},
    {RL_WHEN, 24, 11, 0, 0}, {RL_EXPM1, 16, 9, 0, 0}, {RL_NEGATE, 17, 16, 0, 0},
    {RL_WHEN, 28, 6, 0, 0}, {RL_WHEN, 28, 11, 0, 0}, {RL_LOG, 18, 17, 0, 0},
    {RL_DIVIDE, 19, 10, 18, 0}, {RL_SELECT, 20, 11, 15, 19}, {RL_SELECT, 21, 6, 7, 20},
    {RL_MULTIPLY, 22, 2, 21, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_missions_needed_constants[] = {
    1.0, NAN, -1.0,
};
static const int k_missions_needed_outputs[] = {22};
static const rl_failure k_missions_needed_failures[] = {
    {NULL, 0}};
static const char *const k_missions_needed_stated[] = {
    "{'name':'missions_needed','tolerance':1e-12,'floor':1e-280,'fixed':[1],'registers':21,'outputs':",
    "[20],'instructions':[['input',0,[],0],['isnan',1,[0],0],['input',2,[],1],['isnan',3,[2],0],['or'",
    ",4,[1,3],0],['constant',5,[],'nan'],['when',8,[4],0],['call',6,[0],'log'],['/',7,[6,2],0],['cons",
    "tant',8,[],'-1.0'],['<',9,[7,8],0],['when',14,[4],0],['unless',14,[9],0],['call',10,[7],'exp'],[",
    "'negate',11,[10],0],['when',18,[4],0],['unless',18,[9],0],['call',12,[11],'log1p'],['/',13,[8,12",
    "],0],['when',22,[4],0],['when',22,[9],0],['call',14,[7],'expm1'],['negate',15,[14],0],['when',26",
    ",[4],0],['when',26,[9],0],['call',16,[15],'log'],['/',17,[8,16],0],['select',18,[9,13,17],0],['s",
    "elect',19,[4,5,18],0],['/',20,[19,2],0]]}",
    NULL};
static const rl_ladder k_missions_needed_ladder = {
    k_missions_needed_program, k_missions_needed_constants, k_missions_needed_functions, k_missions_needed_failures, k_missions_needed_outputs, 23,
    1e-12, 1e-280, k_missions_needed_stated, "relsym.native.ladder"};
#endif
