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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
    {RL_CONSTANT, 10, 2, 0, 0}, {RL_MID, 11, 2, 0, 0}, {RL_DIVIDE, 12, 10, 11, 0},
    {RL_CONSTANT, 13, 3, 0, 0}, {RL_ADD, 14, 12, 13, 0}, {RL_WHEN, 19, 7, 0, 0},
    {RL_LOG, 15, 9, 0, 0}, {RL_ABS, 16, 15, 0, 0}, {RL_CONSTANT, 17, 4, 0, 0},
    {RL_MIN, 18, 16, 17, 0}, {RL_CONSTANT, 19, 5, 0, 0}, {RL_MULTIPLY, 20, 18, 19, 0},
    {RL_ADD, 21, 14, 20, 0}, {RL_CONSTANT, 22, 6, 0, 0}, {RL_MULTIPLY, 23, 21, 22, 0},
    {RL_MULTIPLY, 24, 9, 23, 0}, {RL_CONSTANT, 25, 7, 0, 0}, {RL_MULTIPLY, 26, 24, 25, 0},
    {RL_SELECT, 27, 7, 6, 26}, {RL_WIDEN, 28, 4, 27, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_poisson_limit_constants[] = {
    1.0, 0.0, 4.0, 8.0, 710.0, 0.15, 32.0, 1.1102230246251565e-16,
};
static const int k_poisson_limit_outputs[] = {28};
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
    k_poisson_limit_program, k_poisson_limit_constants, k_poisson_limit_functions, k_poisson_limit_failures, k_poisson_limit_outputs, 29,
    1e-12, 1e-280, k_poisson_limit_stated, "relsym.native.ladder"};
#endif

/* parallel_bound: 538 operations, guarded */
#define K_parallel_bound
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_0_parallel_bound_fixed, rv *fixed) {
    const rv v164 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), rv_set(1.1102230246251565e-16)));
    const rv v166 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v164));
    const rv v168 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v166));
    const rv v170 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v168));
    const rv v172 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v170));
    const rv v174 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v172));
    const rv v176 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v174));
    const rv v178 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v176));
    const rv v180 = rv_multiply(rv_set(1.1102230246251565e-16), rv_multiply(rv_set(1.1102230246251565e-16), v178));
    const rv v289 = rv_multiply(rv_set(1.1102230246251565e-16), rv_set(4.0));
    const rv_mask v357 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv_mask v358 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv_mask v1333 = rv_equal(rv_set(NAN), rv_set(0.0));
    fixed[0] = v180;
    fixed[1] = v289;
    fixed[2] = rv_select(v357, rv_set(1.0), rv_set(0.0));
    fixed[3] = rv_select(v358, rv_set(1.0), rv_set(0.0));
    fixed[4] = rv_select(v1333, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_0_parallel_bound_each, rv x_t, rv x_T, rv x_Delta, rv x_hidden, rv x_hidden_4, rv x_hidden_5, const rv *fixed, rv *out) {
    const rv v180 = fixed[0];
    const rv v289 = fixed[1];
    const rv_mask v357 = rv_less(rv_set(0.0), fixed[2]);
    const rv_mask v358 = rv_less(rv_set(0.0), fixed[3]);
    const rv_mask v1333 = rv_less(rv_set(0.0), fixed[4]);
    const rv_mask v1 = rv_isnan(x_Delta);
    const rv v3 = rv_floor(x_hidden_4);
    const rv_mask v4 = rv_equal(v3, x_hidden_4);
    const rv_mask v5 = rv_not(v4);
    const rv v7 = rv_fabs(x_hidden_4);
    const rv_mask v9 = rv_less_or_equal(v7, rv_set(10000000.0));
    const rv_mask v10 = rv_not(v9);
    const rv_mask v13 = rv_less(rv_set(0.0), x_hidden_4);
    const rv v17 = rv_select(rv_and(v4, v9), x_hidden_4, rv_set(-INFINITY));
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(0.0);
    rv s0_2 = rv_set(0.0);
    for (rv_mask going0 = v13;;) {
        const rv_mask v18 = rv_less(s0_0, v17);
        going0 = rv_and(going0, v18);
        if (!rv_any(going0)) break;
        const rv v20 = rv_add(s0_0, rv_set(1.0));
        const rv_mask v25 = rv_and(rv_less_or_equal(rv_set(0.0), s0_0), rv_less(s0_0, x_hidden_4));
        const rv_mask v26 = rv_not(v25);
        const rv v33 = rv_select(v25, rv_fma(x_hidden, s0_0, x_T), rv_set(0.0));
        rv v35;
        RV_IN_ALL_LANES(v35, rs_at_address(RV_LANE(0)), v33);
        const rv v36 = rv_select(v26, rv_set(NAN), v35);
        const rv v37 = rv_add(s0_1, v36);
        const rv v41 = rv_fabs(v37);
        const rv v43 = rv_select(v26, rv_set(INFINITY), rv_add(s0_2, v41));
        const rv next_s0_0 = v20;
        const rv next_s0_1 = v37;
        const rv next_s0_2 = v43;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
        }
    }
    const rv v45 = s0_1;
    const rv v47 = rv_divide(rv_set(1.0), x_t);
    const rv v49 = rv_select(v13, rv_multiply(v45, v47), rv_set(0.0));
    const rv v50 = rv_select(v10, rv_set(NAN), v49);
    const rv v51 = rv_select(v5, rv_set(NAN), v50);
    const rv_mask v52 = rv_isnan(v51);
    const rv_mask v53 = rv_or(v1, v52);
    const rv v56 = rv_multiply(v51, rv_set(75.0));
    const rv_mask v57 = rv_less(v56, x_Delta);
    const rv v76 = rv_divide(x_Delta, v51);
    const rv v77 = rv_lesser(rv_set(75.0), v76);
    const rv v78 = rv_needs(rv_not(v57)) ? rv_expm1(v77) : rv_set(0.0);
    const rv v79 = rv_multiply(v51, v78);
    const rv v80 = rv_divide(v79, x_hidden_4);
    const rv v82 = rv_multiply(v51, rv_set(8.0));
    const rv_mask v83 = rv_less(v82, x_Delta);
    const rv_mask v106 = rv_isnan(v80);
    const rv_mask v107 = rv_isnan(x_t);
    const rv_mask v108 = rv_or(v106, v107);
    const rv v113 = rv_multiply(x_t, v80);
    const rv v237 = rv_multiply(x_t, x_t);
    const rv v238 = rv_multiply(v80, v237);
    rv s1_0 = rv_set(1.0);
    rv s1_1 = rv_set(0.0);
    rv s1_2 = rv_set(0.0);
    rv s1_3 = rv_set(1.0);
    rv s1_4 = rv_set(INFINITY);
    rv s1_5 = rv_set(0.0);
    rv s1_6 = rv_set(0.0);
    for (rv_mask going1 = rv_and(rv_not(v57), v83);;) {
        const rv_mask v93 = rv_and(rv_and(rv_equal(s1_6, rv_set(0.0)), rv_less(s1_5, rv_set(400.0))), rv_less(rv_set(1e-12), s1_3));
        going1 = rv_and(going1, v93);
        if (!rv_any(going1)) break;
        const rv v103 = rv_fma(rv_negate(s1_1), s1_3, s1_0);
        const rv_mask v109 = rv_or(rv_isnan(v103), v108);
        const rv v112 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), v83), going1)) ? rv_exp(rv_subtract(v103, rv_set(1.0))) : rv_set(0.0);
        const rv v114 = rv_multiply(v112, v113);
        const rv v136 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), v83), going1)) ? rv_exp(rv_subtract(rv_set(1.0), v103)) : rv_set(0.0);
        rv s2_0 = rv_set(0.0);
        rv s2_1 = rv_set(0.0);
        for (rv_mask going2 = rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), v83), going1);;) {
            const rv_mask v95 = rv_less(s2_0, v17);
            going2 = rv_and(going2, v95);
            if (!rv_any(going2)) break;
            const rv v96 = rv_add(rv_set(1.0), s2_0);
            const rv_mask v110 = rv_or(rv_isnan(s2_0), v109);
            const rv_mask v117 = rv_and(rv_less_or_equal(rv_set(0.0), s2_0), rv_less(s2_0, x_hidden_4));
            const rv v122 = rv_select(v117, rv_fma(x_hidden, s2_0, x_T), rv_set(0.0));
            rv v124;
            RV_IN_ALL_LANES(v124, rs_at_address(RV_LANE(0)), v122);
            const rv v125 = rv_select(rv_not(v117), rv_set(NAN), v124);
            const rv v126 = rv_divide(v114, v125);
            const rv_mask v128 = rv_less(v126, rv_set(10000.0));
            const rv v129 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), v83), v128), going2)) ? rv_log1p(v126) : rv_set(0.0);
            const rv_mask v133 = rv_less(v126, rv_set(1e+17));
            const rv v134 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), v83), rv_not(v128)), going2)) ? rv_log(v126) : rv_set(0.0);
            const rv v139 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), v83), rv_not(v128)), v133), going2)) ? rv_log1p(rv_divide(rv_multiply(v125, v136), v113)) : rv_set(0.0);
            const rv v145 = rv_select(v133, rv_divide(rv_multiply(v125, rv_add(v134, v139)), x_t), rv_divide(rv_multiply(v125, v134), x_t));
            const rv v146 = rv_select(v110, rv_set(NAN), v145);
            const rv v147 = rv_select(v128, rv_divide(rv_multiply(v125, v129), x_t), v146);
            const rv v148 = rv_select(v110, rv_set(NAN), v147);
            const rv v149 = rv_add(s2_1, v148);
            const rv next_s2_0 = v96;
            const rv next_s2_1 = v149;
            if (rv_all(going2)) {
                s2_0 = next_s2_0;
                s2_1 = next_s2_1;
            } else {
                s2_0 = rv_select(going2, next_s2_0, s2_0);
                s2_1 = rv_select(going2, next_s2_1, s2_1);
            }
        }
        const rv v152 = rv_select(v13, s2_1, rv_set(0.0));
        const rv v153 = rv_select(v10, rv_set(NAN), v152);
        const rv v154 = rv_select(v5, rv_set(NAN), v153);
        const rv v155 = rv_subtract(v154, x_Delta);
        const rv v158 = rv_fabs(rv_divide(v155, s1_2));
        const rv v159 = rv_fabs(s1_0);
        const rv v160 = rv_fabs(s1_1);
        const rv v186 = rv_divide(s1_3, rv_set(4.0));
        const rv_mask v189 = rv_less_or_equal(rv_divide(v158, rv_add(rv_add(v159, v160), v180)), rv_multiply(s1_4, rv_subtract(rv_set(1.0), v186)));
        const rv_mask v193 = rv_less(s1_4, rv_set(1e-07));
        const rv v229 = rv_multiply(v112, v136);
        const rv v242 = rv_negate(v136);
        const rv v246 = rv_multiply(v80, v112);
        rv s3_0 = rv_set(0.0);
        rv s3_1 = rv_set(0.0);
        for (rv_mask going3 = rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), v83), going1);;) {
            const rv_mask v196 = rv_less(s3_0, v17);
            going3 = rv_and(going3, v196);
            if (!rv_any(going3)) break;
            const rv v197 = rv_add(rv_set(1.0), s3_0);
            const rv_mask v201 = rv_or(v109, rv_isnan(s3_0));
            const rv_mask v204 = rv_and(rv_less_or_equal(rv_set(0.0), s3_0), rv_less(s3_0, x_hidden_4));
            const rv v209 = rv_select(v204, rv_fma(x_hidden, s3_0, x_T), rv_set(0.0));
            rv v211;
            RV_IN_ALL_LANES(v211, rs_at_address(RV_LANE(0)), v209);
            const rv v212 = rv_select(rv_not(v204), rv_set(NAN), v211);
            const rv v213 = rv_divide(v114, v212);
            const rv_mask v214 = rv_less_or_equal(rv_set(10000.0), v213);
            const rv_mask v215 = rv_less(v213, rv_set(1e+17));
            const rv_mask v216 = rv_and(v214, v215);
            const rv_mask v217 = rv_less_or_equal(rv_set(1e+17), v213);
            const rv_mask v218 = rv_and(v214, v217);
            const rv_mask v219 = rv_less(v213, rv_set(10000.0));
            const rv_mask v221 = rv_or(v216, rv_or(v218, v219));
            const rv_mask v222 = rv_or(v218, v216);
            const rv_mask v223 = rv_or(v214, v215);
            const rv_mask v224 = rv_or(v214, v217);
            const rv v231 = rv_divide(rv_multiply(v212, v229), x_t);
            const rv v232 = rv_multiply(v212, v212);
            const rv v239 = rv_multiply(rv_add(rv_set(1.0), rv_divide(rv_multiply(v136, v212), v113)), v238);
            const rv v252 = rv_select(rv_and(v221, rv_and(v222, rv_and(v224, v223))), v231, rv_set(0.0));
            const rv v253 = rv_select(v201, rv_set(NAN), v252);
            const rv v254 = rv_select(rv_and(v219, v221), rv_divide(v246, rv_add(rv_set(1.0), v213)), v253);
            const rv v255 = rv_select(v201, rv_set(NAN), v254);
            const rv v256 = rv_select(v216, rv_divide(rv_multiply(v232, v242), v239), v255);
            const rv v257 = rv_select(v201, rv_set(NAN), v256);
            const rv v258 = rv_select(rv_and(v221, rv_and(v222, rv_and(v223, rv_and(v224, v216)))), rv_subtract(v231, rv_divide(rv_multiply(v136, v232), v239)), v257);
            const rv v259 = rv_select(v201, rv_set(NAN), v258);
            const rv v260 = rv_add(s3_1, v259);
            const rv next_s3_0 = v197;
            const rv next_s3_1 = v260;
            if (rv_all(going3)) {
                s3_0 = next_s3_0;
                s3_1 = next_s3_1;
            } else {
                s3_0 = rv_select(going3, next_s3_0, s3_0);
                s3_1 = rv_select(going3, next_s3_1, s3_1);
            }
        }
        const rv v263 = rv_select(v13, s3_1, rv_set(0.0));
        const rv v264 = rv_select(v10, rv_set(NAN), v263);
        const rv v265 = rv_select(v5, rv_set(NAN), v264);
        const rv v266 = rv_divide(v155, v265);
        const rv v267 = rv_fabs(v266);
        const rv_mask v269 = rv_and(rv_or(rv_or(v189, rv_equal(s1_5, rv_set(0.0))), v193), rv_less(v267, rv_set(INFINITY)));
        const rv v270 = rv_select(v269, v103, s1_0);
        const rv v272 = rv_select(v269, v266, s1_1);
        const rv v274 = rv_select(v269, v265, s1_2);
        const rv v278 = rv_lesser(rv_set(1.0), rv_multiply(s1_3, rv_set(2.0)));
        const rv v279 = rv_select(v269, v278, v186);
        const rv v281 = rv_fabs(v103);
        const rv v284 = rv_divide(v267, rv_add(v180, rv_add(v267, v281)));
        const rv v285 = rv_select(v269, v284, s1_4);
        const rv v287 = rv_add(rv_set(1.0), s1_5);
        const rv_mask v294 = rv_or(rv_less_or_equal(v284, v289), rv_and(v193, rv_less(rv_divide(s1_4, rv_set(2.0)), v284)));
        const rv_mask v299 = rv_or(v294, rv_and(rv_less(rv_set(100.0), s1_5), rv_less_or_equal(rv_set(1.0), s1_3)));
        const rv v301 = rv_select(rv_and(v269, v299), rv_set(1.0), rv_set(0.0));
        const rv next_s1_0 = v270;
        const rv next_s1_1 = v272;
        const rv next_s1_2 = v274;
        const rv next_s1_3 = v279;
        const rv next_s1_4 = v285;
        const rv next_s1_5 = v287;
        const rv next_s1_6 = v301;
        if (rv_all(going1)) {
            s1_0 = next_s1_0;
            s1_1 = next_s1_1;
            s1_2 = next_s1_2;
            s1_3 = next_s1_3;
            s1_4 = next_s1_4;
            s1_5 = next_s1_5;
            s1_6 = next_s1_6;
        } else {
            s1_0 = rv_select(going1, next_s1_0, s1_0);
            s1_1 = rv_select(going1, next_s1_1, s1_1);
            s1_2 = rv_select(going1, next_s1_2, s1_2);
            s1_3 = rv_select(going1, next_s1_3, s1_3);
            s1_4 = rv_select(going1, next_s1_4, s1_4);
            s1_5 = rv_select(going1, next_s1_5, s1_5);
            s1_6 = rv_select(going1, next_s1_6, s1_6);
        }
    }
    const rv_mask v305 = rv_equal(s1_6, rv_set(0.0));
    const rv v307 = s1_0;
    const rv_mask v314 = rv_isnan(v307);
    const rv_mask v315 = rv_or(v108, v314);
    const rv v317 = rv_subtract(v307, rv_set(1.0));
    const rv v318 = rv_needs(rv_and(rv_and(v13, rv_not(v57)), v83)) ? rv_exp(v317) : rv_set(0.0);
    const rv v319 = rv_multiply(v113, v318);
    const rv v338 = rv_subtract(rv_set(1.0), v307);
    const rv v339 = rv_needs(rv_and(rv_and(v13, rv_not(v57)), v83)) ? rv_exp(v338) : rv_set(0.0);
    const rv_mask v359 = rv_not(v13);
    const rv_mask v360 = rv_or(rv_and(v10, v358), rv_and(rv_not(v10), v359));
    const rv_mask v361 = rv_or(rv_and(v5, v357), rv_and(rv_not(v5), v360));
    const rv v365 = rv_select(v13, rv_multiply(v47, s0_2), rv_set(0.0));
    const rv v366 = rv_fabs(v78);
    const rv v368 = rv_divide(rv_multiply(v365, v366), x_hidden_4);
    const rv v369 = rv_multiply(x_t, v368);
    const rv v370 = rv_fabs(v113);
    const rv v375 = rv_fabs(v51);
    const rv v379 = rv_select(v361, rv_set(0.0), rv_divide(rv_fma(rv_set(2.0), v375, v365), v375));
    const rv v380 = rv_add(rv_set(1.0), v379);
    const rv v381 = rv_multiply(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v77))), v380);
    const rv v383 = rv_add(v381, rv_set(9.0));
    const rv v387 = rv_select(v361, rv_set(0.0), rv_divide(rv_fma(v370, v383, v369), v370));
    const rv v389 = rv_fabs(v338);
    const rv v390 = rv_lesser(rv_set(750.0), v389);
    const rv v393 = rv_add(v387, rv_add(v390, rv_set(5.0)));
    const rv v395 = rv_multiply(v318, v369);
    const rv v398 = rv_fabs(v317);
    const rv v399 = rv_lesser(rv_set(750.0), v398);
    const rv v401 = rv_add(v381, rv_set(14.0));
    const rv v402 = rv_add(v399, v401);
    const rv_mask v417 = rv_not(v314);
    const rv_mask v418 = rv_not(v107);
    const rv_mask v420 = rv_or(rv_and(v418, v106), rv_and(rv_not(v418), rv_false()));
    const rv_mask v421 = rv_or(rv_and(v417, v420), rv_and(rv_not(v417), rv_false()));
    const rv v425 = rv_fabs(v80);
    const rv v426 = rv_fabs(v45);
    const rv v429 = rv_select(v13, rv_multiply(rv_set(2.0), rv_greater(v426, rv_set(1.0))), rv_set(0.0));
    const rv v434 = rv_greater(v366, rv_greater(v375, rv_greater(v429, rv_greater(x_t, rv_set(1.0)))));
    const rv v435 = rv_greater(v425, v434);
    const rv v436 = rv_greater(v318, v435);
    const rv v437 = rv_multiply(v436, v436);
    const rv v438 = rv_multiply(v437, v437);
    const rv v440 = rv_fabs(v319);
    const rv_mask v441 = rv_less_or_equal(rv_multiply(rv_set(7.645301031119884e-298), v438), v440);
    const rv v446 = rv_fabs(v76);
    const rv v447 = rv_add(v375, v446);
    const rv_mask v448 = rv_less(v447, rv_set(INFINITY));
    const rv_mask v449 = rv_less(v380, rv_set(1073741824.0));
    const rv_mask v450 = rv_less(v379, rv_set(1073741824.0));
    const rv v451 = rv_greater(v429, rv_set(1.0));
    const rv_mask v455 = rv_or(rv_less_or_equal(rv_multiply(v451, rv_set(9.113902524445497e-305)), v375), v361);
    const rv v457 = rv_greater(v375, v451);
    const rv v458 = rv_greater(v366, v457);
    const rv v461 = rv_fabs(v79);
    const rv_mask v462 = rv_less_or_equal(rv_multiply(rv_set(7.291122019556398e-304), rv_multiply(v458, v458)), v461);
    const rv_mask v465 = rv_or(v361, rv_or(v462, rv_less_or_equal(rv_set(9.5367431640625e-07), x_hidden_4)));
    const rv_mask v466 = rv_and(v455, v465);
    const rv_mask v468 = rv_and(v449, rv_and(v450, v466));
    const rv_mask v470 = rv_and(v468, rv_less(v402, rv_set(1073741824.0)));
    const rv_mask v471 = rv_and(v448, v470);
    const rv v476 = rv_multiply(v438, rv_set(3.9143941279338255e-295));
    const rv_mask v487 = rv_or(rv_and(v5, rv_true()), rv_and(rv_not(v5), v10));
    const rv_mask v492 = rv_less_or_equal(rv_set(9.5367431640625e-07), x_t);
    const rv v504 = rv_multiply(v438, rv_set(8.016679174008475e-292));
    const rv_mask v507 = rv_and(v448, rv_and(v470, rv_less(v504, rv_set(1.0))));
    const rv_mask v545 = rv_less_or_equal(rv_set(9.5367431640625e-07), v370);
    const rv_mask v549 = rv_less(v387, rv_set(1073741824.0));
    const rv v553 = rv_multiply(rv_multiply(v434, rv_set(7.645297385558874e-298)), rv_multiply(v434, v434));
    const rv_mask v555 = rv_or(v361, rv_less_or_equal(v553, v370));
    const rv_mask v556 = rv_less(v383, rv_set(1073741824.0));
    const rv_mask v560 = rv_and(rv_less(v370, rv_set(INFINITY)), rv_and(rv_less(v393, rv_set(1073741824.0)), rv_and(v549, rv_and(v555, v556))));
    rv s4_0 = rv_set(0.0);
    rv s4_1 = rv_set(0.0);
    rv s4_2 = rv_set(0.0);
    for (rv_mask going4 = rv_and(rv_and(v13, rv_not(v57)), v83);;) {
        const rv_mask v309 = rv_less(s4_0, v17);
        going4 = rv_and(going4, v309);
        if (!rv_any(going4)) break;
        const rv v310 = rv_add(rv_set(1.0), s4_0);
        const rv_mask v313 = rv_isnan(s4_0);
        const rv_mask v316 = rv_or(v313, v315);
        const rv_mask v322 = rv_and(rv_less_or_equal(rv_set(0.0), s4_0), rv_less(s4_0, x_hidden_4));
        const rv v327 = rv_select(v322, rv_fma(x_hidden, s4_0, x_T), rv_set(0.0));
        rv v329;
        RV_IN_ALL_LANES(v329, rs_at_address(RV_LANE(0)), v327);
        const rv v330 = rv_select(rv_not(v322), rv_set(NAN), v329);
        const rv v331 = rv_divide(v319, v330);
        const rv_mask v332 = rv_less(v331, rv_set(10000.0));
        const rv v333 = rv_needs(rv_and(rv_and(rv_and(rv_and(v13, rv_not(v57)), v83), v332), going4)) ? rv_log1p(v331) : rv_set(0.0);
        const rv v334 = rv_multiply(v330, v333);
        const rv v335 = rv_divide(v334, x_t);
        const rv_mask v336 = rv_less(v331, rv_set(1e+17));
        const rv v337 = rv_needs(rv_and(rv_and(rv_and(rv_and(v13, rv_not(v57)), v83), rv_not(v332)), going4)) ? rv_log(v331) : rv_set(0.0);
        const rv v340 = rv_multiply(v330, v339);
        const rv v341 = rv_divide(v340, v113);
        const rv v342 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(v13, rv_not(v57)), v83), rv_not(v332)), v336), going4)) ? rv_log1p(v341) : rv_set(0.0);
        const rv v348 = rv_select(v336, rv_divide(rv_multiply(v330, rv_add(v337, v342)), x_t), rv_divide(rv_multiply(v330, v337), x_t));
        const rv v349 = rv_select(v316, rv_set(NAN), v348);
        const rv v350 = rv_select(v332, v335, v349);
        const rv v351 = rv_select(v316, rv_set(NAN), v350);
        const rv v352 = rv_add(s4_1, v351);
        const rv v396 = rv_divide(v395, v330);
        const rv v397 = rv_fabs(v331);
        const rv v404 = rv_fma(v397, v402, v396);
        const rv v406 = rv_select(v361, rv_set(0.0), rv_divide(v404, v397));
        const rv v409 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v341))), v393, rv_add(v406, rv_set(7.0)));
        const rv v411 = rv_select(v336, v409, rv_add(v406, rv_set(6.0)));
        const rv v412 = rv_select(v332, rv_set(6.0), v411);
        const rv_mask v416 = rv_not(v313);
        const rv_mask v422 = rv_or(rv_and(v416, v421), rv_and(rv_not(v416), rv_false()));
        const rv_mask v423 = rv_less(v397, rv_set(INFINITY));
        const rv_mask v445 = rv_or(v361, rv_or(v441, rv_less_or_equal(rv_set(9.5367431640625e-07), v330)));
        const rv_mask v473 = rv_and(v445, rv_and(v322, v471));
        const rv v479 = rv_multiply(rv_set(1.1113332476497816e-16), rv_add(v396, rv_fma(v397, v402, v476)));
        const rv v481 = rv_fabs(rv_subtract(v331, rv_set(10000.0)));
        const rv v490 = rv_multiply(v404, rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v331)));
        const rv v494 = rv_greater(v330, v436);
        const rv v496 = rv_multiply(v494, v494);
        const rv v497 = rv_multiply(v496, v496);
        const rv v499 = rv_fabs(v334);
        const rv_mask v500 = rv_less_or_equal(rv_multiply(rv_multiply(rv_set(1.6033358348021506e-291), v494), v497), v499);
        const rv_mask v511 = rv_and(rv_less(v490, rv_set(1073741824.0)), rv_and(rv_or(v361, rv_or(v492, v500)), rv_and(v445, rv_and(v322, v507))));
        const rv_mask v514 = rv_or(v487, rv_not(rv_and(v423, v511)));
        const rv v517 = rv_fabs(rv_subtract(v331, rv_set(1e+17)));
        const rv_mask v522 = rv_and(rv_less(v479, v517), rv_and(rv_or(v361, rv_less_or_equal(v504, v397)), v473));
        const rv v526 = rv_fabs(v341);
        const rv v528 = rv_greater(v330, rv_set(1.0));
        const rv v532 = rv_multiply(v528, v528);
        const rv v535 = rv_fabs(v337);
        const rv v536 = rv_add(rv_set(1.0), v535);
        const rv v537 = rv_fabs(v342);
        const rv v539 = rv_multiply(v330, rv_add(v536, v537));
        const rv_mask v541 = rv_or(v492, rv_less_or_equal(rv_multiply(v532, rv_set(7.645301942510136e-298)), v539));
        const rv_mask v546 = rv_or(rv_less_or_equal(rv_multiply(rv_set(3.645561009778199e-304), v528), v340), v545);
        const rv_mask v563 = rv_and(rv_less(rv_multiply(v528, rv_set(3.822648692779437e-298)), rv_set(1.0)), rv_and(v541, rv_and(v546, v560)));
        const rv_mask v565 = rv_not(rv_and(rv_less(v526, rv_set(INFINITY)), v563));
        const rv v566 = rv_multiply(v330, v536);
        const rv_mask v569 = rv_not(rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v566), v492));
        const rv_mask v572 = rv_or(rv_not(rv_and(v423, rv_and(rv_less(v406, rv_set(1073741824.0)), v522))), rv_or(v487, rv_or(rv_and(v336, v565), rv_and(rv_not(v336), v569))));
        const rv_mask v574 = rv_or(v422, rv_or(rv_and(v316, rv_false()), rv_and(rv_not(v316), v572)));
        const rv_mask v577 = rv_or(rv_not(rv_and(v423, rv_and(v473, rv_less(v479, v481)))), rv_or(v487, rv_or(rv_and(v332, v514), rv_and(rv_not(v332), v574))));
        const rv_mask v580 = rv_or(rv_not(rv_less(v412, rv_set(1073741824.0))), rv_or(v422, rv_or(rv_and(v316, rv_false()), rv_and(rv_not(v316), v577))));
        const rv v585 = rv_select(v332, rv_divide(rv_multiply(v330, v490), x_t), rv_set(0.0));
        const rv v586 = rv_fabs(v335);
        const rv v589 = rv_select(v336, rv_divide(v539, x_t), rv_divide(v566, x_t));
        const rv v590 = rv_select(v332, v586, v589);
        const rv v601 = rv_select(v336, rv_multiply(v532, rv_set(8796100362241.0)), rv_set(1048577.0));
        const rv v604 = rv_select(v332, rv_multiply(v497, rv_multiply(v494, rv_set(1.8446757267856425e+19))), rv_greater(v601, rv_set(1.0)));
        const rv v608 = rv_fabs(v352);
        const rv v610 = rv_add(rv_add(s4_2, rv_fma(v412, v590, v585)), rv_fma(rv_set(4.450147717014403e-308), rv_greater(v604, rv_set(1.0)), v608));
        const rv v611 = rv_select(v580, rv_set(INFINITY), v610);
        const rv next_s4_0 = v310;
        const rv next_s4_1 = v352;
        const rv next_s4_2 = v611;
        if (rv_all(going4)) {
            s4_0 = next_s4_0;
            s4_1 = next_s4_1;
            s4_2 = next_s4_2;
        } else {
            s4_0 = rv_select(going4, next_s4_0, s4_0);
            s4_1 = rv_select(going4, next_s4_1, s4_1);
            s4_2 = rv_select(going4, next_s4_2, s4_2);
        }
    }
    const rv v614 = rv_select(v13, s4_1, rv_set(0.0));
    const rv v615 = rv_select(v10, rv_set(NAN), v614);
    const rv v616 = rv_select(v5, rv_set(NAN), v615);
    const rv v652 = rv_multiply(v318, v339);
    const rv v663 = rv_negate(v339);
    const rv v667 = rv_multiply(v80, v318);
    const rv v684 = rv_add(v381, rv_set(10.0));
    const rv v685 = rv_fabs(v238);
    const rv v687 = rv_fma(v684, v685, rv_multiply(v237, v368));
    const rv v692 = rv_add(v390, rv_set(6.0));
    const rv v693 = rv_add(v387, v692);
    const rv v697 = rv_fma(rv_set(1.1102230246251565e-16), v687, v685);
    const rv v705 = rv_add(v399, rv_add(v390, rv_set(10.0)));
    const rv v716 = rv_add(v381, rv_set(13.0));
    const rv v717 = rv_add(v716, v399);
    const rv v720 = rv_add(v399, rv_add(v390, rv_set(9.0)));
    const rv v760 = rv_greater(v339, rv_set(1.0));
    const rv v780 = rv_greater(v339, rv_greater(v318, rv_set(1.0)));
    const rv_mask v795 = rv_and(rv_less(v684, rv_set(1073741824.0)), rv_and(v549, rv_and(v556, rv_and(v449, rv_and(v450, rv_and(v466, v555))))));
    const rv_mask v797 = rv_and(rv_less(rv_add(v447, v370), rv_set(INFINITY)), rv_and(rv_less(v693, rv_set(1073741824.0)), v795));
    const rv v823 = rv_greater(v318, rv_greater(v425, v458));
    const rv v825 = rv_multiply(v823, v823);
    const rv v827 = rv_fabs(v667);
    const rv_mask v828 = rv_less_or_equal(rv_multiply(rv_multiply(rv_set(7.645300119729631e-298), v823), v825), v827);
    const rv v864 = rv_multiply(v318, v368);
    const rv v882 = rv_multiply(v825, rv_multiply(v823, rv_set(8796098265089.0)));
    rv s5_0 = rv_set(0.0);
    rv s5_1 = rv_set(0.0);
    rv s5_2 = rv_set(0.0);
    for (rv_mask going5 = rv_and(rv_and(v13, rv_not(v57)), v83);;) {
        const rv_mask v619 = rv_less(s5_0, v17);
        going5 = rv_and(going5, v619);
        if (!rv_any(going5)) break;
        const rv v620 = rv_add(rv_set(1.0), s5_0);
        const rv_mask v623 = rv_isnan(s5_0);
        const rv_mask v624 = rv_or(v315, v623);
        const rv_mask v627 = rv_and(rv_less_or_equal(rv_set(0.0), s5_0), rv_less(s5_0, x_hidden_4));
        const rv v632 = rv_select(v627, rv_fma(x_hidden, s5_0, x_T), rv_set(0.0));
        rv v634;
        RV_IN_ALL_LANES(v634, rs_at_address(RV_LANE(0)), v632);
        const rv v635 = rv_select(rv_not(v627), rv_set(NAN), v634);
        const rv v636 = rv_divide(v319, v635);
        const rv_mask v637 = rv_less_or_equal(rv_set(10000.0), v636);
        const rv_mask v638 = rv_less(v636, rv_set(1e+17));
        const rv_mask v639 = rv_and(v637, v638);
        const rv_mask v640 = rv_less_or_equal(rv_set(1e+17), v636);
        const rv_mask v641 = rv_and(v637, v640);
        const rv_mask v642 = rv_less(v636, rv_set(10000.0));
        const rv_mask v644 = rv_or(v639, rv_or(v641, v642));
        const rv_mask v645 = rv_or(v641, v639);
        const rv_mask v646 = rv_or(v637, v638);
        const rv_mask v647 = rv_or(v637, v640);
        const rv_mask v651 = rv_and(v644, rv_and(v645, rv_and(v646, rv_and(v647, v639))));
        const rv v653 = rv_multiply(v635, v652);
        const rv v654 = rv_divide(v653, x_t);
        const rv v655 = rv_multiply(v635, v635);
        const rv v656 = rv_multiply(v339, v655);
        const rv v657 = rv_multiply(v339, v635);
        const rv v658 = rv_divide(v657, v113);
        const rv v659 = rv_add(rv_set(1.0), v658);
        const rv v660 = rv_multiply(v238, v659);
        const rv v661 = rv_divide(v656, v660);
        const rv v664 = rv_multiply(v655, v663);
        const rv_mask v666 = rv_and(v642, v644);
        const rv v668 = rv_add(rv_set(1.0), v636);
        const rv_mask v672 = rv_and(v644, rv_and(v645, rv_and(v647, v646)));
        const rv v673 = rv_select(v672, v654, rv_set(0.0));
        const rv v674 = rv_select(v624, rv_set(NAN), v673);
        const rv v675 = rv_select(v666, rv_divide(v667, v668), v674);
        const rv v676 = rv_select(v624, rv_set(NAN), v675);
        const rv v677 = rv_select(v639, rv_divide(v664, v660), v676);
        const rv v678 = rv_select(v624, rv_set(NAN), v677);
        const rv v679 = rv_select(v651, rv_subtract(v654, v661), v678);
        const rv v680 = rv_select(v624, rv_set(NAN), v679);
        const rv v681 = rv_add(s5_1, v680);
        const rv v688 = rv_fabs(v659);
        const rv v690 = rv_fabs(v658);
        const rv v699 = rv_fma(rv_multiply(rv_add(rv_set(1.0), v690), v693), v697, rv_multiply(v687, v688));
        const rv v700 = rv_fabs(v660);
        const rv v703 = rv_select(v361, rv_set(0.0), rv_divide(rv_add(v699, v700), v700));
        const rv v708 = rv_divide(v395, v635);
        const rv v709 = rv_fabs(v636);
        const rv v712 = rv_fabs(v668);
        const rv v714 = rv_divide(rv_add(rv_fma(v402, v709, v708), v712), v712);
        const rv v721 = rv_select(v672, v720, rv_set(0.0));
        const rv v722 = rv_select(v666, rv_add(v714, v717), v721);
        const rv v723 = rv_select(v639, rv_add(v692, v703), v722);
        const rv v724 = rv_select(v651, rv_add(v703, v705), v723);
        const rv_mask v727 = rv_not(v623);
        const rv_mask v728 = rv_or(rv_and(v727, v421), rv_and(rv_not(v727), rv_false()));
        const rv_mask v729 = rv_less(v709, rv_set(INFINITY));
        const rv v732 = rv_multiply(rv_set(1.1113332476497816e-16), rv_add(v708, rv_fma(v402, v709, v476)));
        const rv v734 = rv_fabs(rv_subtract(v636, rv_set(10000.0)));
        const rv v737 = rv_fabs(rv_subtract(rv_set(1e+17), v636));
        const rv v740 = rv_fabs(rv_subtract(rv_set(10000.0), v636));
        const rv v743 = rv_fabs(rv_subtract(v636, rv_set(1e+17)));
        const rv_mask v749 = rv_and(rv_or(v361, rv_or(v441, rv_less_or_equal(rv_set(9.5367431640625e-07), v635))), rv_and(v627, v471));
        const rv_mask v751 = rv_and(rv_less(v732, v740), rv_and(rv_less(v732, v743), v749));
        const rv_mask v755 = rv_not(rv_and(v729, rv_and(rv_less(v732, v734), rv_and(rv_less(v732, v737), v751))));
        const rv_mask v756 = rv_less(v700, rv_set(INFINITY));
        const rv_mask v757 = rv_less(v703, rv_set(1073741824.0));
        const rv_mask v758 = rv_less_or_equal(rv_set(9.5367431640625e-07), v700);
        const rv v761 = rv_greater(v635, v760);
        const rv v762 = rv_multiply(v761, v761);
        const rv v763 = rv_multiply(rv_set(4.5569512622227484e-304), v762);
        const rv v768 = rv_greater(v690, rv_greater(v635, v435));
        const rv v770 = rv_multiply(v768, v768);
        const rv v772 = rv_multiply(rv_multiply(rv_set(1.9113246198067942e-297), v768), rv_multiply(v770, v770));
        const rv_mask v774 = rv_or(v361, rv_less_or_equal(v772, v700));
        const rv_mask v777 = rv_less_or_equal(rv_multiply(rv_set(3.645561009778199e-304), rv_greater(v635, rv_set(1.0))), v657);
        const rv_mask v778 = rv_or(v545, v777);
        const rv v781 = rv_greater(v635, v780);
        const rv v782 = rv_multiply(v781, v781);
        const rv_mask v785 = rv_or(v492, rv_less_or_equal(rv_multiply(rv_set(7.291122019556398e-304), v782), v653));
        const rv_mask v798 = rv_and(v627, v797);
        const rv_mask v802 = rv_and(rv_or(v758, rv_less_or_equal(v763, v656)), rv_and(v774, rv_and(v778, rv_and(v785, v798))));
        const rv_mask v806 = rv_or(v487, rv_not(rv_and(v756, rv_and(v757, v802))));
        const rv v809 = rv_fabs(v664);
        const rv_mask v814 = rv_and(rv_or(rv_less_or_equal(v763, v809), v758), rv_and(v774, rv_and(v778, v798)));
        const rv_mask v818 = rv_or(v487, rv_not(rv_and(v756, rv_and(v757, v814))));
        const rv_mask v834 = rv_and(rv_or(v361, rv_or(v828, rv_less_or_equal(rv_set(9.5367431640625e-07), v712))), rv_and(v749, rv_less_or_equal(v504, v712)));
        const rv_mask v836 = rv_and(rv_less(v712, rv_set(INFINITY)), rv_and(rv_less(v714, rv_set(1073741824.0)), v834));
        const rv_mask v838 = rv_or(v487, rv_not(v836));
        const rv_mask v840 = rv_not(rv_and(v627, v785));
        const rv_mask v843 = rv_or(v755, rv_or(v487, rv_or(rv_and(v672, v840), rv_and(rv_not(v672), rv_false()))));
        const rv_mask v845 = rv_or(v728, rv_or(rv_and(v624, rv_false()), rv_and(rv_not(v624), v843)));
        const rv_mask v848 = rv_or(v755, rv_or(v487, rv_or(rv_and(v666, v838), rv_and(rv_not(v666), v845))));
        const rv_mask v850 = rv_or(v728, rv_or(rv_and(v624, rv_false()), rv_and(rv_not(v624), v848)));
        const rv_mask v853 = rv_or(rv_not(rv_and(v729, v751)), rv_or(v487, rv_or(rv_and(v639, v818), rv_and(rv_not(v639), v850))));
        const rv_mask v855 = rv_or(v728, rv_or(rv_and(v624, rv_false()), rv_and(rv_not(v624), v853)));
        const rv_mask v858 = rv_or(v755, rv_or(v487, rv_or(rv_and(v651, v806), rv_and(rv_not(v651), v855))));
        const rv_mask v861 = rv_or(rv_not(rv_less(v724, rv_set(1073741824.0))), rv_or(v728, rv_or(rv_and(v624, rv_false()), rv_and(rv_not(v624), v858))));
        const rv v866 = rv_select(v666, rv_divide(v864, v712), rv_set(0.0));
        const rv v867 = rv_select(v639, rv_set(0.0), v866);
        const rv v868 = rv_select(v651, rv_set(0.0), v867);
        const rv v869 = rv_fabs(v661);
        const rv v871 = rv_fabs(v678);
        const rv v872 = rv_select(v651, rv_add(v654, v869), v871);
        const rv v885 = rv_select(v672, rv_multiply(v782, rv_set(8388609.0)), rv_set(0.0));
        const rv v888 = rv_select(v666, v882, rv_greater(v885, rv_set(1.0)));
        const rv v891 = rv_select(v639, rv_multiply(v762, rv_set(5242881.0)), rv_greater(v888, rv_set(1.0)));
        const rv v894 = rv_select(v651, rv_multiply(v782, rv_set(13631490.0)), rv_greater(v891, rv_set(1.0)));
        const rv v898 = rv_fabs(v681);
        const rv v900 = rv_add(rv_add(s5_2, rv_fma(v724, v872, v868)), rv_fma(rv_set(4.450147717014403e-308), rv_greater(v894, rv_set(1.0)), v898));
        const rv v901 = rv_select(v861, rv_set(INFINITY), v900);
        const rv next_s5_0 = v620;
        const rv next_s5_1 = v681;
        const rv next_s5_2 = v901;
        if (rv_all(going5)) {
            s5_0 = next_s5_0;
            s5_1 = next_s5_1;
            s5_2 = next_s5_2;
        } else {
            s5_0 = rv_select(going5, next_s5_0, s5_0);
            s5_1 = rv_select(going5, next_s5_1, s5_1);
            s5_2 = rv_select(going5, next_s5_2, s5_2);
        }
    }
    const rv v904 = rv_select(v13, s5_1, rv_set(0.0));
    const rv v905 = rv_select(v10, rv_set(NAN), v904);
    const rv v906 = rv_select(v5, rv_set(NAN), v905);
    const rv v907 = rv_divide(rv_subtract(v616, x_Delta), v906);
    const rv v910 = rv_select(v305, rv_set(NAN), rv_subtract(v307, v907));
    rv s6_0 = rv_set(1.0);
    rv s6_1 = rv_set(0.0);
    rv s6_2 = rv_set(0.0);
    rv s6_3 = rv_set(1.0);
    rv s6_4 = rv_set(INFINITY);
    rv s6_5 = rv_set(0.0);
    rv s6_6 = rv_set(0.0);
    for (rv_mask going6 = rv_and(rv_not(v57), rv_not(v83));;) {
        const rv_mask v918 = rv_and(rv_and(rv_equal(s6_6, rv_set(0.0)), rv_less(s6_5, rv_set(400.0))), rv_less(rv_set(1e-12), s6_3));
        going6 = rv_and(going6, v918);
        if (!rv_any(going6)) break;
        const rv v938 = rv_fma(rv_negate(s6_1), s6_3, s6_0);
        const rv v940 = rv_subtract(v938, rv_set(1.0));
        const rv v941 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), rv_not(v83)), going6)) ? rv_exp(v940) : rv_set(0.0);
        const rv v942 = rv_multiply(v113, v941);
        rv s7_0 = rv_set(0.0);
        rv s7_1 = rv_set(0.0);
        for (rv_mask going7 = rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), rv_not(v83)), going6);;) {
            const rv_mask v920 = rv_less(s7_0, v17);
            going7 = rv_and(going7, v920);
            if (!rv_any(going7)) break;
            const rv v921 = rv_add(rv_set(1.0), s7_0);
            const rv_mask v926 = rv_and(rv_less_or_equal(rv_set(0.0), s7_0), rv_less(s7_0, x_hidden_4));
            const rv v931 = rv_select(v926, rv_fma(x_hidden, s7_0, x_T), rv_set(0.0));
            rv v933;
            RV_IN_ALL_LANES(v933, rs_at_address(RV_LANE(0)), v931);
            const rv v934 = rv_select(rv_not(v926), rv_set(NAN), v933);
            const rv v944 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), rv_not(v83)), going7)) ? rv_log1p(rv_divide(v942, v934)) : rv_set(0.0);
            const rv v946 = rv_fma(v934, v944, s7_1);
            const rv next_s7_0 = v921;
            const rv next_s7_1 = v946;
            if (rv_all(going7)) {
                s7_0 = next_s7_0;
                s7_1 = next_s7_1;
            } else {
                s7_0 = rv_select(going7, next_s7_0, s7_0);
                s7_1 = rv_select(going7, next_s7_1, s7_1);
            }
        }
        const rv v950 = rv_select(v13, rv_multiply(v47, s7_1), rv_set(0.0));
        const rv v951 = rv_select(v10, rv_set(NAN), v950);
        const rv v952 = rv_select(v5, rv_set(NAN), v951);
        const rv v953 = rv_subtract(v952, x_Delta);
        const rv v956 = rv_fabs(rv_divide(v953, s6_2));
        const rv v957 = rv_fabs(s6_0);
        const rv v958 = rv_fabs(s6_1);
        const rv v963 = rv_divide(s6_3, rv_set(4.0));
        const rv_mask v966 = rv_less_or_equal(rv_divide(v956, rv_add(v180, rv_add(v957, v958))), rv_multiply(s6_4, rv_subtract(rv_set(1.0), v963)));
        const rv_mask v969 = rv_less(s6_4, rv_set(1e-07));
        rv s8_0 = rv_set(0.0);
        rv s8_1 = rv_set(1.0);
        rv s8_2 = rv_set(0.0);
        rv s8_3 = rv_set(0.0);
        rv s8_4 = rv_set(1.0);
        for (rv_mask going8 = rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), rv_not(v83)), going6);;) {
            const rv_mask v972 = rv_less(rv_set(0.0), s8_4);
            going8 = rv_and(going8, v972);
            if (!rv_any(going8)) break;
            rv s9_0 = s8_0;
            rv s9_1 = s8_1;
            rv s9_2 = s8_2;
            for (rv_mask going9 = rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), rv_not(v83)), going8);;) {
                const rv v980 = rv_fabs(s9_1);
                const rv_mask v983 = rv_and(rv_less(s9_0, v17), rv_less_or_equal(v980, rv_set(1.5114276650041035e+111)));
                going9 = rv_and(going9, v983);
                if (!rv_any(going9)) break;
                const rv v984 = rv_add(rv_set(1.0), s9_0);
                const rv_mask v989 = rv_and(rv_less_or_equal(rv_set(0.0), s9_0), rv_less(s9_0, x_hidden_4));
                const rv v994 = rv_select(v989, rv_fma(x_hidden, s9_0, x_T), rv_set(0.0));
                rv v996;
                RV_IN_ALL_LANES(v996, rs_at_address(RV_LANE(0)), v994);
                const rv v997 = rv_select(rv_not(v989), rv_set(NAN), v996);
                const rv v1002 = rv_fma(s9_1, rv_divide(rv_set(1.0), rv_add(rv_set(1.0), rv_divide(v942, v997))), s9_2);
                const rv next_s9_0 = v984;
                const rv next_s9_1 = s9_1;
                const rv next_s9_2 = v1002;
                if (rv_all(going9)) {
                    s9_0 = next_s9_0;
                    s9_1 = next_s9_1;
                    s9_2 = next_s9_2;
                } else {
                    s9_0 = rv_select(going9, next_s9_0, s9_0);
                    s9_1 = rv_select(going9, next_s9_1, s9_1);
                    s9_2 = rv_select(going9, next_s9_2, s9_2);
                }
            }
            const rv v1004 = s9_0;
            const rv v1006 = s9_1;
            const rv v1007 = rv_fabs(v1006);
            const rv_mask v1010 = rv_and(rv_less(rv_set(1.5114276650041035e+111), v1007), rv_less(v1007, rv_set(INFINITY)));
            const rv v1012 = rv_select(v1010, rv_set(6.616261056709485e-112), rv_set(1.0));
            const rv v1013 = rv_multiply(v1006, v1012);
            const rv v1015 = rv_multiply(s9_2, v1012);
            const rv v1018 = rv_select(v1010, rv_set(256.0), rv_set(0.0));
            const rv v1019 = rv_add(s8_3, v1018);
            const rv v1021 = rv_select(v1010, rv_set(1.0), rv_set(0.0));
            const rv next_s8_0 = v1004;
            const rv next_s8_1 = v1013;
            const rv next_s8_2 = v1015;
            const rv next_s8_3 = v1019;
            const rv next_s8_4 = v1021;
            if (rv_all(going8)) {
                s8_0 = next_s8_0;
                s8_1 = next_s8_1;
                s8_2 = next_s8_2;
                s8_3 = next_s8_3;
                s8_4 = next_s8_4;
            } else {
                s8_0 = rv_select(going8, next_s8_0, s8_0);
                s8_1 = rv_select(going8, next_s8_1, s8_1);
                s8_2 = rv_select(going8, next_s8_2, s8_2);
                s8_3 = rv_select(going8, next_s8_3, s8_3);
                s8_4 = rv_select(going8, next_s8_4, s8_4);
            }
        }
        const rv v1025 = rv_fabs(s8_1);
        const rv v1030 = rv_select(rv_not(rv_less(v1025, rv_set(INFINITY))), rv_set(NAN), s8_2);
        const rv v1033 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v10), rv_not(v5)), v13), rv_not(v57)), rv_not(v83)), going6)) ? rv_exp(rv_add(v940, s8_3)) : rv_set(0.0);
        const rv v1036 = rv_select(v13, rv_multiply(v80, rv_multiply(v1030, v1033)), rv_set(0.0));
        const rv v1037 = rv_select(v10, rv_set(NAN), v1036);
        const rv v1038 = rv_select(v5, rv_set(NAN), v1037);
        const rv v1039 = rv_divide(v953, v1038);
        const rv v1040 = rv_fabs(v1039);
        const rv_mask v1042 = rv_and(rv_or(rv_or(v966, rv_equal(s6_5, rv_set(0.0))), v969), rv_less(v1040, rv_set(INFINITY)));
        const rv v1043 = rv_select(v1042, v938, s6_0);
        const rv v1045 = rv_select(v1042, v1039, s6_1);
        const rv v1047 = rv_select(v1042, v1038, s6_2);
        const rv v1050 = rv_lesser(rv_set(1.0), rv_multiply(rv_set(2.0), s6_3));
        const rv v1051 = rv_select(v1042, v1050, v963);
        const rv v1053 = rv_fabs(v938);
        const rv v1056 = rv_divide(v1040, rv_add(v180, rv_add(v1040, v1053)));
        const rv v1057 = rv_select(v1042, v1056, s6_4);
        const rv v1059 = rv_add(rv_set(1.0), s6_5);
        const rv_mask v1065 = rv_or(rv_less_or_equal(v1056, v289), rv_and(v969, rv_less(rv_divide(s6_4, rv_set(2.0)), v1056)));
        const rv_mask v1069 = rv_or(v1065, rv_and(rv_less(rv_set(100.0), s6_5), rv_less_or_equal(rv_set(1.0), s6_3)));
        const rv v1071 = rv_select(rv_and(v1042, v1069), rv_set(1.0), rv_set(0.0));
        const rv next_s6_0 = v1043;
        const rv next_s6_1 = v1045;
        const rv next_s6_2 = v1047;
        const rv next_s6_3 = v1051;
        const rv next_s6_4 = v1057;
        const rv next_s6_5 = v1059;
        const rv next_s6_6 = v1071;
        if (rv_all(going6)) {
            s6_0 = next_s6_0;
            s6_1 = next_s6_1;
            s6_2 = next_s6_2;
            s6_3 = next_s6_3;
            s6_4 = next_s6_4;
            s6_5 = next_s6_5;
            s6_6 = next_s6_6;
        } else {
            s6_0 = rv_select(going6, next_s6_0, s6_0);
            s6_1 = rv_select(going6, next_s6_1, s6_1);
            s6_2 = rv_select(going6, next_s6_2, s6_2);
            s6_3 = rv_select(going6, next_s6_3, s6_3);
            s6_4 = rv_select(going6, next_s6_4, s6_4);
            s6_5 = rv_select(going6, next_s6_5, s6_5);
            s6_6 = rv_select(going6, next_s6_6, s6_6);
        }
    }
    const rv_mask v1075 = rv_equal(s6_6, rv_set(0.0));
    const rv v1076 = s6_0;
    const rv v1093 = rv_subtract(v1076, rv_set(1.0));
    const rv v1094 = rv_needs(rv_and(rv_and(v13, rv_not(v57)), rv_not(v83))) ? rv_exp(v1093) : rv_set(0.0);
    const rv v1095 = rv_multiply(v113, v1094);
    const rv v1102 = rv_multiply(v1094, v369);
    const rv v1104 = rv_fabs(v1093);
    const rv v1106 = rv_add(v401, rv_lesser(rv_set(750.0), v1104));
    const rv v1113 = rv_greater(v1094, v435);
    const rv v1114 = rv_multiply(v1113, v1113);
    const rv v1115 = rv_multiply(v1114, v1114);
    const rv v1117 = rv_fabs(v1095);
    const rv_mask v1118 = rv_less_or_equal(rv_multiply(rv_set(7.645301031119884e-298), v1115), v1117);
    const rv_mask v1122 = rv_less(v1106, rv_set(1073741824.0));
    const rv v1123 = rv_multiply(rv_set(8.016679174008475e-292), v1115);
    const rv_mask v1127 = rv_and(v448, rv_and(v1122, rv_and(v468, rv_less(v1123, rv_set(1.0)))));
    rv s10_0 = rv_set(0.0);
    rv s10_1 = rv_set(0.0);
    rv s10_2 = rv_set(0.0);
    for (rv_mask going10 = rv_and(rv_and(v13, rv_not(v57)), rv_not(v83));;) {
        const rv_mask v1078 = rv_less(s10_0, v17);
        going10 = rv_and(going10, v1078);
        if (!rv_any(going10)) break;
        const rv v1079 = rv_add(rv_set(1.0), s10_0);
        const rv_mask v1084 = rv_and(rv_less_or_equal(rv_set(0.0), s10_0), rv_less(s10_0, x_hidden_4));
        const rv v1089 = rv_select(v1084, rv_fma(x_hidden, s10_0, x_T), rv_set(0.0));
        rv v1091;
        RV_IN_ALL_LANES(v1091, rs_at_address(RV_LANE(0)), v1089);
        const rv v1092 = rv_select(rv_not(v1084), rv_set(NAN), v1091);
        const rv v1096 = rv_divide(v1095, v1092);
        const rv v1097 = rv_needs(rv_and(rv_and(rv_and(v13, rv_not(v57)), rv_not(v83)), going10)) ? rv_log1p(v1096) : rv_set(0.0);
        const rv v1098 = rv_multiply(v1092, v1097);
        const rv v1099 = rv_add(s10_1, v1098);
        const rv v1100 = rv_fabs(v1096);
        const rv v1111 = rv_multiply(rv_fma(v1100, v1106, rv_divide(v1102, v1092)), rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v1096)));
        const rv_mask v1129 = rv_and(rv_or(v361, rv_or(v1118, rv_less_or_equal(rv_set(9.5367431640625e-07), v1092))), rv_and(v1084, v1127));
        const rv_mask v1131 = rv_and(rv_less(v1100, rv_set(INFINITY)), rv_and(rv_less(v1111, rv_set(1073741824.0)), v1129));
        const rv v1137 = rv_fabs(v1098);
        const rv v1142 = rv_greater(v1092, v1113);
        const rv v1144 = rv_multiply(v1142, v1142);
        const rv v1147 = rv_fabs(v1099);
        const rv v1148 = rv_fma(rv_multiply(rv_set(7.828788255869876e-295), v1142), rv_multiply(v1144, v1144), v1147);
        const rv v1149 = rv_add(rv_add(s10_2, rv_fma(rv_set(5.0), v1137, rv_multiply(v1092, v1111))), v1148);
        const rv v1150 = rv_select(rv_or(v487, rv_not(v1131)), rv_set(INFINITY), v1149);
        const rv next_s10_0 = v1079;
        const rv next_s10_1 = v1099;
        const rv next_s10_2 = v1150;
        if (rv_all(going10)) {
            s10_0 = next_s10_0;
            s10_1 = next_s10_1;
            s10_2 = next_s10_2;
        } else {
            s10_0 = rv_select(going10, next_s10_0, s10_0);
            s10_1 = rv_select(going10, next_s10_1, s10_1);
            s10_2 = rv_select(going10, next_s10_2, s10_2);
        }
    }
    const rv v1152 = s10_1;
    const rv v1154 = rv_select(v13, rv_multiply(v47, v1152), rv_set(0.0));
    const rv v1155 = rv_select(v10, rv_set(NAN), v1154);
    const rv v1156 = rv_select(v5, rv_set(NAN), v1155);
    const rv v1157 = rv_subtract(v1156, x_Delta);
    const rv_mask v1209 = rv_and(v448, rv_and(v468, v1122));
    rv s11_0 = rv_set(0.0);
    rv s11_1 = rv_set(1.0);
    rv s11_2 = rv_set(0.0);
    rv s11_3 = rv_set(0.0);
    rv s11_4 = rv_set(1.0);
    rv s11_5 = rv_set(0.0);
    rv s11_6 = rv_set(0.0);
    for (rv_mask going11 = rv_and(rv_and(v13, rv_not(v57)), rv_not(v83));;) {
        const rv_mask v1159 = rv_less(rv_set(0.0), s11_4);
        going11 = rv_and(going11, v1159);
        if (!rv_any(going11)) break;
        rv s12_0 = s11_0;
        rv s12_1 = s11_1;
        rv s12_2 = s11_2;
        rv s12_3 = s11_5;
        rv s12_4 = s11_6;
        for (rv_mask going12 = rv_and(rv_and(rv_and(v13, rv_not(v57)), rv_not(v83)), going11);;) {
            const rv v1171 = rv_fabs(s12_1);
            const rv_mask v1173 = rv_and(rv_less(s12_0, v17), rv_less_or_equal(v1171, rv_set(1.5114276650041035e+111)));
            going12 = rv_and(going12, v1173);
            if (!rv_any(going12)) break;
            const rv v1174 = rv_add(rv_set(1.0), s12_0);
            const rv_mask v1179 = rv_and(rv_less_or_equal(rv_set(0.0), s12_0), rv_less(s12_0, x_hidden_4));
            const rv v1184 = rv_select(v1179, rv_fma(x_hidden, s12_0, x_T), rv_set(0.0));
            rv v1186;
            RV_IN_ALL_LANES(v1186, rs_at_address(RV_LANE(0)), v1184);
            const rv v1187 = rv_select(rv_not(v1179), rv_set(NAN), v1186);
            const rv v1188 = rv_divide(v1095, v1187);
            const rv v1189 = rv_add(rv_set(1.0), v1188);
            const rv v1190 = rv_divide(rv_set(1.0), v1189);
            const rv v1191 = rv_multiply(s12_1, v1190);
            const rv v1192 = rv_add(s12_2, v1191);
            const rv v1193 = rv_fabs(v1189);
            const rv v1196 = rv_fabs(v1188);
            const rv v1200 = rv_divide(rv_add(rv_fma(v1106, v1196, rv_divide(v1102, v1187)), v1193), v1193);
            const rv v1201 = rv_add(rv_set(2.0), v1200);
            const rv_mask v1211 = rv_and(rv_or(v361, rv_or(v1118, rv_less_or_equal(rv_set(9.5367431640625e-07), v1187))), rv_and(v1179, v1209));
            const rv_mask v1213 = rv_and(rv_less(v1200, rv_set(1073741824.0)), rv_and(rv_less_or_equal(v1123, v1193), v1211));
            const rv_mask v1215 = rv_and(rv_less(v1193, rv_set(INFINITY)), rv_and(rv_less(v1201, rv_set(1073741824.0)), v1213));
            const rv v1220 = rv_fabs(v1190);
            const rv v1224 = rv_fabs(v1191);
            const rv v1231 = rv_fabs(v1192);
            const rv v1233 = rv_add(rv_add(s12_3, rv_fma(v1201, v1224, rv_multiply(v1220, s12_4))), rv_fma(rv_set(8.900295434028806e-308), rv_greater(v1171, rv_set(1.0)), v1231));
            const rv v1234 = rv_select(rv_or(v487, rv_not(v1215)), rv_set(INFINITY), v1233);
            const rv next_s12_0 = v1174;
            const rv next_s12_1 = s12_1;
            const rv next_s12_2 = v1192;
            const rv next_s12_3 = v1234;
            const rv next_s12_4 = s12_4;
            if (rv_all(going12)) {
                s12_0 = next_s12_0;
                s12_1 = next_s12_1;
                s12_2 = next_s12_2;
                s12_3 = next_s12_3;
                s12_4 = next_s12_4;
            } else {
                s12_0 = rv_select(going12, next_s12_0, s12_0);
                s12_1 = rv_select(going12, next_s12_1, s12_1);
                s12_2 = rv_select(going12, next_s12_2, s12_2);
                s12_3 = rv_select(going12, next_s12_3, s12_3);
                s12_4 = rv_select(going12, next_s12_4, s12_4);
            }
        }
        const rv v1236 = s12_0;
        const rv v1238 = s12_1;
        const rv v1239 = rv_fabs(v1238);
        const rv_mask v1242 = rv_and(rv_less(rv_set(1.5114276650041035e+111), v1239), rv_less(v1239, rv_set(INFINITY)));
        const rv v1243 = rv_select(v1242, rv_set(6.616261056709485e-112), rv_set(1.0));
        const rv v1244 = rv_multiply(v1238, v1243);
        const rv v1246 = rv_multiply(s12_2, v1243);
        const rv v1248 = rv_select(v1242, rv_set(256.0), rv_set(0.0));
        const rv v1249 = rv_add(s11_3, v1248);
        const rv v1251 = rv_select(v1242, rv_set(1.0), rv_set(0.0));
        const rv v1256 = rv_fabs(v1246);
        const rv v1259 = rv_fma(v1243, s12_3, rv_fma(rv_set(2.0), v1256, rv_set(4.450147717014403e-308)));
        const rv v1263 = rv_fabs(v1244);
        const rv v1266 = rv_fma(v1243, s12_4, rv_fma(rv_set(2.0), v1263, rv_set(4.450147717014403e-308)));
        const rv next_s11_0 = v1236;
        const rv next_s11_1 = v1244;
        const rv next_s11_2 = v1246;
        const rv next_s11_3 = v1249;
        const rv next_s11_4 = v1251;
        const rv next_s11_5 = v1259;
        const rv next_s11_6 = v1266;
        if (rv_all(going11)) {
            s11_0 = next_s11_0;
            s11_1 = next_s11_1;
            s11_2 = next_s11_2;
            s11_3 = next_s11_3;
            s11_4 = next_s11_4;
            s11_5 = next_s11_5;
            s11_6 = next_s11_6;
        } else {
            s11_0 = rv_select(going11, next_s11_0, s11_0);
            s11_1 = rv_select(going11, next_s11_1, s11_1);
            s11_2 = rv_select(going11, next_s11_2, s11_2);
            s11_3 = rv_select(going11, next_s11_3, s11_3);
            s11_4 = rv_select(going11, next_s11_4, s11_4);
            s11_5 = rv_select(going11, next_s11_5, s11_5);
            s11_6 = rv_select(going11, next_s11_6, s11_6);
        }
    }
    const rv v1269 = rv_fabs(s11_1);
    const rv_mask v1271 = rv_not(rv_less(v1269, rv_set(INFINITY)));
    const rv v1273 = rv_select(v1271, rv_set(NAN), s11_2);
    const rv v1274 = s11_3;
    const rv v1275 = rv_add(v1093, v1274);
    const rv v1276 = rv_needs(rv_and(rv_and(v13, rv_not(v57)), rv_not(v83))) ? rv_exp(v1275) : rv_set(0.0);
    const rv v1277 = rv_multiply(v1273, v1276);
    const rv v1279 = rv_select(v13, rv_multiply(v80, v1277), rv_set(0.0));
    const rv v1280 = rv_select(v10, rv_set(NAN), v1279);
    const rv v1281 = rv_select(v5, rv_set(NAN), v1280);
    const rv v1282 = rv_divide(v1157, v1281);
    const rv v1285 = rv_select(v1075, rv_set(NAN), rv_subtract(v1076, v1282));
    const rv v1286 = rv_select(v83, v910, v1285);
    const rv v1287 = rv_select(v53, rv_set(NAN), v1286);
    const rv v1288 = rv_select(v57, rv_set(1.0), v1287);
    const rv v1289 = rv_select(v53, rv_set(NAN), v1288);
    const rv v1290 = rv_subtract(v1289, rv_set(1.0));
    const rv v1291 = rv_needs(rv_not(v57)) ? rv_exp(v1290) : rv_set(0.0);
    const rv v1293 = rv_multiply(x_t, rv_multiply(v80, v1291));
    const rv v1304 = rv_fabs(v1293);
    const rv v1308 = rv_select(v13, s4_2, rv_set(0.0));
    const rv v1309 = rv_fabs(v906);
    const rv v1311 = rv_fabs(v907);
    const rv v1314 = rv_select(v13, s5_2, rv_set(0.0));
    const rv v1316 = rv_select(v361, rv_set(0.0), rv_divide(v1314, v1309));
    const rv v1317 = rv_add(rv_set(2.0), v1316);
    const rv v1322 = rv_fma(v1311, rv_set(9007199254740992.0), rv_fma(v1311, v1317, rv_divide(v1308, v1309)));
    const rv v1326 = rv_select(v13, rv_multiply(v47, s10_2), rv_set(0.0));
    const rv v1327 = rv_fabs(v1156);
    const rv v1330 = rv_fabs(v1281);
    const rv v1332 = rv_fabs(v1282);
    const rv_mask v1335 = rv_or(v361, rv_or(rv_and(v1271, v1333), rv_and(rv_not(v1271), rv_false())));
    const rv_mask v1336 = rv_or(rv_and(v13, v1335), rv_and(rv_not(v13), rv_true()));
    const rv_mask v1337 = rv_or(rv_and(v10, v358), rv_and(rv_not(v10), v1336));
    const rv_mask v1338 = rv_or(rv_and(v5, v357), rv_and(rv_not(v5), v1337));
    const rv v1339 = rv_add(rv_set(8.0), v381);
    const rv v1341 = rv_fma(v425, v1339, v368);
    const rv v1342 = rv_fabs(v1277);
    const rv v1348 = rv_multiply(rv_set(2.0), rv_add(v1274, v1104));
    const rv v1353 = rv_select(rv_less(rv_fma(v1348, rv_set(2.220446049250313e-16), v1275), rv_set(-750.0)), rv_set(0.0), v1348);
    const rv v1354 = rv_add(rv_set(4.0), v1353);
    const rv v1360 = rv_fma(rv_fma(v1354, v1342, rv_multiply(v1276, s11_5)), rv_fma(v1341, rv_set(1.1102230246251565e-16), v425), rv_multiply(v1341, v1342));
    const rv v1361 = rv_select(v13, v1360, rv_set(0.0));
    const rv v1364 = rv_select(v1338, rv_set(0.0), rv_divide(rv_add(v1361, v1330), v1330));
    const rv v1365 = rv_add(rv_set(2.0), v1364);
    const rv v1369 = rv_fma(v1332, rv_set(9007199254740992.0), rv_fma(v1332, v1365, rv_divide(rv_fma(rv_set(2.0), v1327, v1326), v1330)));
    const rv v1370 = rv_select(v83, v1322, v1369);
    const rv v1371 = rv_select(v57, rv_set(0.0), v1370);
    const rv v1372 = rv_fabs(v1289);
    const rv v1374 = rv_fabs(v1290);
    const rv v1375 = rv_add(rv_add(v1371, v1372), v1374);
    const rv v1379 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v1375, v1290), rv_set(-750.0)), rv_set(0.0), v1375);
    const rv v1380 = rv_add(v1379, v716);
    const rv v1383 = rv_divide(rv_fma(v1304, v1380, rv_multiply(x_t, rv_multiply(v1291, v368))), v1304);
    const rv v1384 = rv_select(v361, rv_set(0.0), v1383);
    const rv v1385 = rv_add(rv_set(2.0), v1384);
    const rv v1398 = rv_fabs(v1152);
    const rv v1401 = rv_select(v13, rv_multiply(rv_set(2.0), rv_greater(v1398, rv_set(1.0))), rv_set(0.0));
    const rv v1403 = rv_greater(v1401, rv_set(1.0));
    const rv v1405 = rv_select(v83, rv_set(1.0), rv_multiply(v1403, rv_set(1048577.0)));
    const rv v1408 = rv_select(v57, rv_set(0.0), rv_greater(v1405, rv_set(1.0)));
    const rv_mask v1412 = rv_less(rv_multiply(rv_set(9.113902524445497e-305), rv_greater(v1408, rv_set(1.0))), rv_set(1.0));
    const rv v1413 = rv_greater(v1291, v435);
    const rv v1414 = rv_multiply(v1413, v1413);
    const rv_mask v1417 = rv_less_or_equal(rv_multiply(rv_set(7.645301031119884e-298), rv_multiply(v1414, v1414)), v1304);
    const rv_mask v1423 = rv_and(rv_less(v1380, rv_set(1073741824.0)), rv_and(v1412, rv_and(v449, rv_and(v450, rv_and(v466, rv_or(v361, v1417))))));
    const rv_mask v1425 = rv_and(rv_less(v1385, rv_set(1073741824.0)), rv_and(rv_less(v1384, rv_set(1073741824.0)), v1423));
    const rv_mask v1426 = rv_and(rv_less(rv_add(v1304, rv_add(v1374, v447)), rv_set(INFINITY)), v1425);
    const rv v1433 = rv_fabs(v56);
    const rv v1441 = rv_fma(rv_set(75.0), v365, rv_fma(v1433, rv_set(3.0), rv_multiply(rv_set(3.337610787760802e-306), v451)));
    const rv v1444 = rv_fabs(rv_subtract(v56, x_Delta));
    const rv_mask v1446 = rv_and(rv_less(v1433, rv_set(INFINITY)), rv_less(rv_multiply(v1441, rv_set(1.1113332476497816e-16)), v1444));
    const rv_mask v1447 = rv_not(v1446);
    const rv_mask v1448 = rv_not(v1);
    const rv_mask v1449 = rv_or(rv_and(v1448, v52), rv_and(rv_not(v1448), rv_false()));
    const rv v1450 = rv_fabs(v82);
    const rv v1457 = rv_fma(rv_set(8.0), v365, rv_fma(rv_set(2.0), v1450, rv_multiply(v451, rv_set(3.5601181736115222e-307))));
    const rv v1460 = rv_fabs(rv_subtract(v82, x_Delta));
    const rv_mask v1462 = rv_and(rv_less(v1450, rv_set(INFINITY)), rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v1457), v1460));
    const rv_mask v1467 = rv_and(rv_less(v1316, rv_set(1073741824.0)), rv_less(v1317, rv_set(1073741824.0)));
    const rv_mask v1470 = rv_or(v487, rv_not(rv_and(rv_less(v1309, rv_set(INFINITY)), v1467)));
    const rv_mask v1471 = rv_or(rv_and(v305, rv_true()), rv_and(rv_not(v305), v1470));
    const rv v1476 = rv_fabs(v1273);
    const rv v1480 = rv_greater(v425, rv_greater(v366, rv_greater(v1476, rv_greater(v1276, v457))));
    const rv v1481 = rv_multiply(v1480, v1480);
    const rv v1484 = rv_select(v13, rv_multiply(rv_set(8388614.0), rv_multiply(v1481, v1481)), rv_set(0.0));
    const rv_mask v1488 = rv_less_or_equal(rv_multiply(rv_set(9.113902524445497e-305), rv_greater(v1484, rv_set(1.0))), v1330);
    const rv v1491 = rv_fabs(v1157);
    const rv_mask v1494 = rv_or(rv_less_or_equal(rv_multiply(rv_set(9.113902524445497e-305), v1403), v1491), rv_less_or_equal(rv_set(9.5367431640625e-07), v1330));
    const rv_mask v1497 = rv_and(rv_less(v1365, rv_set(1073741824.0)), rv_and(rv_less(v1364, rv_set(1073741824.0)), rv_and(rv_or(v1488, v1338), v1494)));
    const rv v1500 = rv_fabs(v1275);
    const rv_mask v1508 = rv_and(rv_less(v1354, rv_set(1073741824.0)), rv_and(rv_less(v1339, rv_set(1073741824.0)), v468));
    const rv_mask v1509 = rv_and(rv_less(rv_add(v446, rv_add(v375, rv_add(v1269, v1500))), rv_set(INFINITY)), v1508);
    const rv_mask v1511 = rv_or(v487, rv_not(v1509));
    const rv_mask v1512 = rv_or(rv_and(v13, v1511), rv_and(rv_not(v13), rv_false()));
    const rv_mask v1513 = rv_or(rv_and(v10, rv_true()), rv_and(rv_not(v10), v1512));
    const rv_mask v1516 = rv_or(rv_not(rv_and(rv_less(v1330, rv_set(INFINITY)), v1497)), rv_or(v487, rv_or(rv_and(v5, rv_true()), rv_and(rv_not(v5), v1513))));
    const rv_mask v1517 = rv_or(rv_and(v1075, rv_true()), rv_and(rv_not(v1075), v1516));
    const rv_mask v1520 = rv_or(rv_not(v1462), rv_or(v487, rv_or(rv_and(v83, v1471), rv_and(rv_not(v83), v1517))));
    const rv_mask v1522 = rv_or(v1449, rv_or(rv_and(v53, rv_false()), rv_and(rv_not(v53), v1520)));
    const rv_mask v1525 = rv_or(v1447, rv_or(v487, rv_or(rv_and(v57, rv_false()), rv_and(rv_not(v57), v1522))));
    const rv_mask v1528 = rv_or(rv_or(rv_and(v53, rv_false()), rv_and(rv_not(v53), v1525)), rv_or(v487, v1449));
    rv s13_0 = rv_set(0.0);
    rv s13_1 = rv_set(1.0);
    rv s13_2 = rv_set(0.0);
    for (rv_mask going13 = rv_not(v57);;) {
        const rv_mask v61 = rv_less(s13_0, v17);
        going13 = rv_and(going13, v61);
        if (!rv_any(going13)) break;
        const rv v62 = rv_add(rv_set(1.0), s13_0);
        const rv_mask v67 = rv_and(rv_less_or_equal(rv_set(0.0), s13_0), rv_less(s13_0, x_hidden_4));
        const rv v72 = rv_select(v67, rv_fma(x_hidden, s13_0, x_T), rv_set(0.0));
        rv v74;
        RV_IN_ALL_LANES(v74, rs_at_address(RV_LANE(0)), v72);
        const rv v75 = rv_select(rv_not(v67), rv_set(NAN), v74);
        const rv v1294 = rv_divide(v75, v1293);
        const rv v1295 = rv_add(rv_set(1.0), v1294);
        const rv v1296 = rv_divide(rv_set(1.0), v1295);
        const rv v1297 = rv_multiply(s13_1, v1296);
        const rv v1298 = rv_fabs(v1295);
        const rv v1300 = rv_fabs(v1294);
        const rv v1387 = rv_divide(rv_multiply(rv_add(rv_set(1.0), v1300), v1385), v1298);
        const rv v1388 = rv_add(rv_set(2.0), v1387);
        const rv_mask v1428 = rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v1298), rv_and(v67, v1426));
        const rv_mask v1430 = rv_and(rv_less(v1388, rv_set(1073741824.0)), rv_and(rv_less(v1387, rv_set(1073741824.0)), v1428));
        const rv v1530 = rv_fabs(v1296);
        const rv v1534 = rv_fabs(s13_1);
        const rv v1537 = rv_fabs(v1297);
        const rv v1539 = rv_fma(v1388, v1537, rv_multiply(rv_set(8.900295434028806e-308), rv_greater(v1534, rv_set(1.0))));
        const rv v1541 = rv_select(rv_or(rv_not(rv_and(rv_less(v1298, rv_set(INFINITY)), v1430)), v1528), rv_set(INFINITY), rv_fma(v1530, s13_2, v1539));
        const rv next_s13_0 = v62;
        const rv next_s13_1 = v1297;
        const rv next_s13_2 = v1541;
        if (rv_all(going13)) {
            s13_0 = next_s13_0;
            s13_1 = next_s13_1;
            s13_2 = next_s13_2;
        } else {
            s13_0 = rv_select(going13, next_s13_0, s13_0);
            s13_1 = rv_select(going13, next_s13_1, s13_1);
            s13_2 = rv_select(going13, next_s13_2, s13_2);
        }
    }
    const rv v1544 = rv_select(v10, rv_set(NAN), s13_1);
    const rv v1545 = rv_select(v5, rv_set(NAN), v1544);
    const rv v1546 = rv_select(v57, rv_set(1.0), v1545);
    const rv v1547 = rv_select(v53, rv_set(NAN), v1546);
    const rv v1548 = rv_fabs(v1547);
    const rv v1552 = rv_select(v57, rv_set(0.0), s13_2);
    const rv_mask v1557 = rv_less(v1552, rv_fma(v1548, rv_set(898921.1841845462), rv_set(4.494605920922731e-278)));
    const rv_mask v1562 = rv_or(v1447, rv_or(v487, rv_or(rv_and(v57, rv_false()), rv_and(rv_not(v57), v487))));
    const rv_mask v1565 = rv_or(rv_not(rv_and(rv_less(v1548, rv_set(INFINITY)), v1557)), rv_or(v1449, rv_or(rv_and(v53, rv_false()), rv_and(rv_not(v53), v1562))));
    out[0] = v1547;
    return v1565;
}
RV_ENTRY(k_0_parallel_bound_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    const double *const in4 = operands[4];
    (void)in4;
    const double *const in5 = operands[5];
    (void)in5;
    double *const out0 = operands[6];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_0_parallel_bound_fixed, fixed);
        do {
            const rv_mask doubt = RV_CALL(k_0_parallel_bound_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), rv_load(in5 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[7] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[7][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
static const rl_function k_0_parallel_bound_functions[] = {{NULL, 0}};
static const rl_instruction k_0_parallel_bound_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 4, 0, 0},
    {RL_FLOOR, 3, 2, 0, 0}, {RL_EQUAL, 4, 3, 2, 0}, {RL_NOT, 5, 4, 0, 0},
    {RL_FAILURE, 6, 8, 0, 0}, {RL_ABS, 7, 2, 0, 0}, {RL_CONSTANT, 8, 0, 0, 0},
    {RL_ROUGH_AT_MOST, 9, 7, 8, 0}, {RL_NOT, 10, 9, 0, 0}, {RL_FAILURE, 11, 9, 0, 0},
    {RL_CONSTANT, 12, 1, 0, 0}, {RL_ROUGH_LESS, 13, 12, 2, 0}, {RL_AND, 14, 4, 9, 0},
    {RL_CONSTANT, 15, 2, 0, 0}, {RL_SELECT, 16, 14, 2, 15}, {RL_CONSTANT, 17, 3, 0, 0},
    {RL_FAILURE, 18, 10, 0, 0}, {RL_INPUT, 19, 1, 0, 0}, {RL_INPUT, 20, 3, 0, 0},
    {RL_WHEN, 45, 10, 0, 0}, {RL_WHEN, 45, 5, 0, 0}, {RL_UNLESS, 45, 13, 0, 0},
    {RL_COPY, 21, 12, 0, 0}, {RL_COPY, 22, 12, 0, 0}, {RL_ROUGH_LESS, 23, 21, 16, 0},
    {RL_UNLESS, 45, 23, 0, 0}, {RL_ADD, 24, 21, 17, 0}, {RL_MID, 25, 24, 0, 0},
    {RL_ROUGH_AT_MOST, 26, 12, 21, 0}, {RL_ROUGH_LESS, 27, 21, 2, 0}, {RL_AND, 28, 26, 27, 0},
    {RL_NOT, 29, 28, 0, 0}, {RL_MID, 30, 21, 0, 0}, {RL_MULTIPLY, 31, 20, 30, 0},
    {RL_ADD, 32, 19, 31, 0}, {RL_SELECT, 33, 28, 32, 12}, {RL_MID, 34, 33, 0, 0},
    {RL_LOAD, 35, 34, 0, 0}, {RL_SELECT, 36, 29, 18, 35}, {RL_ADD, 37, 22, 36, 0},
    {RL_COPY, 21, 25, 0, 0}, {RL_COPY, 22, 37, 0, 0}, {RL_REPEAT, 26, 0, 0, 0},
    {RL_INPUT, 38, 0, 0, 0}, {RL_DIVIDE, 39, 17, 38, 0}, {RL_MULTIPLY, 40, 22, 39, 0},
    {RL_SELECT, 41, 13, 40, 12}, {RL_SELECT, 42, 10, 11, 41}, {RL_SELECT, 43, 5, 6, 42},
    {RL_ISNAN, 44, 43, 0, 0}, {RL_OR, 45, 1, 44, 0}, {RL_CONSTANT, 46, 4, 0, 0},
    {RL_CONSTANT, 47, 5, 0, 0}, {RL_MULTIPLY, 48, 43, 47, 0}, {RL_LESS, 49, 48, 0, 0},
    {RL_FAILURE, 50, 11, 0, 0}, {RL_FAILURE, 51, 12, 0, 0}, {RL_DIVIDE, 52, 0, 43, 0},
    {RL_MIN, 53, 47, 52, 0}, {RL_WHEN, 66, 10, 0, 0}, {RL_WHEN, 66, 5, 0, 0},
    {RL_WHEN, 66, 45, 0, 0}, {RL_WHEN, 66, 49, 0, 0}, {RL_EXPM1, 54, 53, 0, 0},
    {RL_MULTIPLY, 55, 43, 54, 0}, {RL_DIVIDE, 56, 55, 2, 0}, {RL_CONSTANT, 57, 6, 0, 0},
    {RL_MULTIPLY, 58, 43, 57, 0}, {RL_LESS, 59, 58, 0, 0}, {RL_CONSTANT, 60, 7, 0, 0},
    {RL_CONSTANT, 61, 8, 0, 0}, {RL_CONSTANT, 62, 9, 0, 0}, {RL_ISNAN, 63, 56, 0, 0},
    {RL_ISNAN, 64, 38, 0, 0}, {RL_OR, 65, 63, 64, 0}, {RL_MULTIPLY, 66, 38, 56, 0},
    {RL_CONSTANT, 67, 10, 0, 0}, {RL_CONSTANT, 68, 11, 0, 0}, {RL_CONSTANT, 69, 12, 0, 0},
    {RL_MULTIPLY, 70, 69, 69, 0}, {RL_MULTIPLY, 71, 69, 70, 0}, {RL_MULTIPLY, 72, 69, 71, 0},
    {RL_MULTIPLY, 73, 69, 72, 0}, {RL_MULTIPLY, 74, 69, 73, 0}, {RL_MULTIPLY, 75, 69, 74, 0},
    {RL_MULTIPLY, 76, 69, 75, 0}, {RL_MULTIPLY, 77, 69, 76, 0}, {RL_MULTIPLY, 78, 69, 77, 0},
    {RL_MULTIPLY, 79, 69, 78, 0}, {RL_MULTIPLY, 80, 69, 79, 0}, {RL_MULTIPLY, 81, 69, 80, 0},
    {RL_MULTIPLY, 82, 69, 81, 0}, {RL_MULTIPLY, 83, 69, 82, 0}, {RL_MULTIPLY, 84, 69, 83, 0},
    {RL_MULTIPLY, 85, 69, 84, 0}, {RL_MULTIPLY, 86, 69, 85, 0}, {RL_MULTIPLY, 87, 69, 86, 0},
    {RL_MID, 88, 87, 0, 0}, {RL_CONSTANT, 89, 13, 0, 0}, {RL_CONSTANT, 90, 14, 0, 0},
    {RL_MULTIPLY, 91, 38, 38, 0}, {RL_MULTIPLY, 92, 56, 91, 0}, {RL_CONSTANT, 93, 15, 0, 0},
    {RL_MULTIPLY, 94, 69, 89, 0}, {RL_CONSTANT, 95, 16, 0, 0}, {RL_WHEN, 358, 10, 0, 0},
    {RL_WHEN, 358, 5, 0, 0}, {RL_WHEN, 358, 45, 0, 0}, {RL_WHEN, 358, 49, 0, 0},
    {RL_UNLESS, 358, 59, 0, 0}, {RL_COPY, 96, 17, 0, 0}, {RL_COPY, 97, 12, 0, 0},
    {RL_COPY, 98, 12, 0, 0}, {RL_COPY, 99, 17, 0, 0}, {RL_COPY, 100, 60, 0, 0},
    {RL_COPY, 101, 12, 0, 0}, {RL_COPY, 102, 12, 0, 0}, {RL_ROUGH_EQUAL, 103, 102, 12, 0},
    {RL_ROUGH_LESS, 104, 101, 61, 0}, {RL_AND, 105, 103, 104, 0}, {RL_ROUGH_LESS, 106, 62, 99, 0},
    {RL_AND, 107, 105, 106, 0}, {RL_UNLESS, 358, 107, 0, 0}, {RL_MULTIPLY, 108, 97, 99, 0},
    {RL_SUBTRACT, 109, 96, 108, 0}, {RL_MID, 110, 109, 0, 0}, {RL_ISNAN, 111, 110, 0, 0},
    {RL_OR, 112, 111, 65, 0}, {RL_SUBTRACT, 113, 110, 17, 0}, {RL_WHEN, 138, 10, 0, 0},
    {RL_WHEN, 138, 5, 0, 0}, {RL_UNLESS, 138, 13, 0, 0}, {RL_WHEN, 138, 45, 0, 0},
    {RL_WHEN, 138, 49, 0, 0}, {RL_UNLESS, 138, 59, 0, 0}, {RL_EXP, 114, 113, 0, 0},
    {RL_MULTIPLY, 115, 114, 66, 0}, {RL_SUBTRACT, 116, 17, 110, 0}, {RL_WHEN, 147, 10, 0, 0},
    {RL_WHEN, 147, 5, 0, 0}, {RL_UNLESS, 147, 13, 0, 0}, {RL_WHEN, 147, 45, 0, 0},
    {RL_WHEN, 147, 49, 0, 0}, {RL_UNLESS, 147, 59, 0, 0}, {RL_EXP, 117, 116, 0, 0},
    {RL_WHEN, 220, 10, 0, 0}, {RL_WHEN, 220, 5, 0, 0}, {RL_UNLESS, 220, 13, 0, 0},
    {RL_WHEN, 220, 45, 0, 0}, {RL_WHEN, 220, 49, 0, 0}, {RL_UNLESS, 220, 59, 0, 0},
    {RL_COPY, 118, 12, 0, 0}, {RL_COPY, 119, 12, 0, 0}, {RL_ROUGH_LESS, 120, 118, 16, 0},
    {RL_UNLESS, 220, 120, 0, 0}, {RL_ADD, 121, 17, 118, 0}, {RL_MID, 122, 121, 0, 0},
    {RL_ISNAN, 123, 118, 0, 0}, {RL_OR, 124, 123, 112, 0}, {RL_ROUGH_AT_MOST, 125, 12, 118, 0},
    {RL_ROUGH_LESS, 126, 118, 2, 0}, {RL_AND, 127, 125, 126, 0}, {RL_NOT, 128, 127, 0, 0},
    {RL_MID, 129, 118, 0, 0}, {RL_MULTIPLY, 130, 20, 129, 0}, {RL_ADD, 131, 19, 130, 0},
    {RL_SELECT, 132, 127, 131, 12}, {RL_MID, 133, 132, 0, 0}, {RL_LOAD, 134, 133, 0, 0},
    {RL_SELECT, 135, 128, 18, 134}, {RL_DIVIDE, 136, 115, 135, 0}, {RL_LESS, 137, 136, 67, 0},
    {RL_WHEN, 183, 10, 0, 0}, {RL_WHEN, 183, 5, 0, 0}, {RL_UNLESS, 183, 13, 0, 0},
    {RL_WHEN, 183, 45, 0, 0}, {RL_WHEN, 183, 49, 0, 0}, {RL_UNLESS, 183, 59, 0, 0},
    {RL_WHEN, 183, 124, 0, 0}, {RL_UNLESS, 183, 137, 0, 0}, {RL_LOG1P, 138, 136, 0, 0},
    {RL_MULTIPLY, 139, 135, 138, 0}, {RL_DIVIDE, 140, 139, 38, 0}, {RL_LESS, 141, 136, 68, 0},
    {RL_WHEN, 195, 10, 0, 0}, {RL_WHEN, 195, 5, 0, 0}, {RL_UNLESS, 195, 13, 0, 0},
    {RL_WHEN, 195, 45, 0, 0}, {RL_WHEN, 195, 49, 0, 0}, {RL_UNLESS, 195, 59, 0, 0},
    {RL_WHEN, 195, 124, 0, 0}, {RL_WHEN, 195, 137, 0, 0}, {RL_LOG, 142, 136, 0, 0},
    {RL_MULTIPLY, 143, 135, 117, 0}, {RL_DIVIDE, 144, 143, 66, 0}, {RL_WHEN, 207, 10, 0, 0},
    {RL_WHEN, 207, 5, 0, 0}, {RL_UNLESS, 207, 13, 0, 0}, {RL_WHEN, 207, 45, 0, 0},
    {RL_WHEN, 207, 49, 0, 0}, {RL_UNLESS, 207, 59, 0, 0}, {RL_WHEN, 207, 124, 0, 0},
    {RL_WHEN, 207, 137, 0, 0}, {RL_UNLESS, 207, 141, 0, 0}, {RL_LOG1P, 145, 144, 0, 0},
    {RL_ADD, 146, 142, 145, 0}, {RL_MULTIPLY, 147, 135, 146, 0}, {RL_DIVIDE, 148, 147, 38, 0},
    {RL_MULTIPLY, 149, 135, 142, 0}, {RL_DIVIDE, 150, 149, 38, 0},
    {RL_SELECT, 151, 141, 148, 150}, {RL_SELECT, 152, 124, 46, 151},
    {RL_SELECT, 153, 137, 140, 152}, {RL_SELECT, 154, 124, 46, 153}, {RL_ADD, 155, 119, 154, 0},
    {RL_COPY, 118, 122, 0, 0}, {RL_COPY, 119, 155, 0, 0}, {RL_REPEAT, 155, 0, 0, 0},
    {RL_SELECT, 156, 13, 119, 12}, {RL_SELECT, 157, 10, 11, 156}, {RL_SELECT, 158, 5, 6, 157},
    {RL_SUBTRACT, 159, 158, 0, 0}, {RL_DIVIDE, 160, 159, 98, 0}, {RL_ABS, 161, 160, 0, 0},
    {RL_ABS, 162, 96, 0, 0}, {RL_ABS, 163, 97, 0, 0}, {RL_ADD, 164, 162, 163, 0},
    {RL_ADD, 165, 164, 88, 0}, {RL_DIVIDE, 166, 161, 165, 0}, {RL_DIVIDE, 167, 99, 89, 0},
    {RL_SUBTRACT, 168, 17, 167, 0}, {RL_MULTIPLY, 169, 100, 168, 0},
    {RL_ROUGH_AT_MOST, 170, 166, 169, 0}, {RL_ROUGH_EQUAL, 171, 101, 12, 0},
    {RL_OR, 172, 170, 171, 0}, {RL_ROUGH_LESS, 173, 100, 90, 0}, {RL_OR, 174, 172, 173, 0},
    {RL_MULTIPLY, 175, 114, 117, 0}, {RL_NEGATE, 176, 117, 0, 0}, {RL_MULTIPLY, 177, 56, 114, 0},
    {RL_WHEN, 313, 10, 0, 0}, {RL_WHEN, 313, 5, 0, 0}, {RL_UNLESS, 313, 13, 0, 0},
    {RL_WHEN, 313, 45, 0, 0}, {RL_WHEN, 313, 49, 0, 0}, {RL_UNLESS, 313, 59, 0, 0},
    {RL_COPY, 178, 12, 0, 0}, {RL_COPY, 179, 12, 0, 0}, {RL_ROUGH_LESS, 180, 178, 16, 0},
    {RL_UNLESS, 313, 180, 0, 0}, {RL_ADD, 181, 17, 178, 0}, {RL_MID, 182, 181, 0, 0},
    {RL_ISNAN, 183, 178, 0, 0}, {RL_OR, 184, 112, 183, 0}, {RL_ROUGH_AT_MOST, 185, 12, 178, 0},
    {RL_ROUGH_LESS, 186, 178, 2, 0}, {RL_AND, 187, 185, 186, 0}, {RL_NOT, 188, 187, 0, 0},
    {RL_MID, 189, 178, 0, 0}, {RL_MULTIPLY, 190, 20, 189, 0}, {RL_ADD, 191, 19, 190, 0},
    {RL_SELECT, 192, 187, 191, 12}, {RL_MID, 193, 192, 0, 0}, {RL_LOAD, 194, 193, 0, 0},
    {RL_SELECT, 195, 188, 18, 194}, {RL_DIVIDE, 196, 115, 195, 0}, {RL_AT_MOST, 197, 67, 196, 0},
    {RL_LESS, 198, 196, 68, 0}, {RL_AND, 199, 197, 198, 0}, {RL_AT_MOST, 200, 68, 196, 0},
    {RL_AND, 201, 197, 200, 0}, {RL_LESS, 202, 196, 67, 0}, {RL_OR, 203, 201, 202, 0},
    {RL_OR, 204, 199, 203, 0}, {RL_OR, 205, 201, 199, 0}, {RL_OR, 206, 197, 198, 0},
    {RL_OR, 207, 197, 200, 0}, {RL_AND, 208, 207, 199, 0}, {RL_AND, 209, 206, 208, 0},
    {RL_AND, 210, 205, 209, 0}, {RL_AND, 211, 204, 210, 0}, {RL_MULTIPLY, 212, 195, 175, 0},
    {RL_DIVIDE, 213, 212, 38, 0}, {RL_MULTIPLY, 214, 195, 195, 0},
    {RL_MULTIPLY, 215, 117, 214, 0}, {RL_MULTIPLY, 216, 117, 195, 0},
    {RL_DIVIDE, 217, 216, 66, 0}, {RL_ADD, 218, 17, 217, 0}, {RL_MULTIPLY, 219, 218, 92, 0},
    {RL_DIVIDE, 220, 215, 219, 0}, {RL_SUBTRACT, 221, 213, 220, 0},
    {RL_MULTIPLY, 222, 214, 176, 0}, {RL_DIVIDE, 223, 222, 219, 0}, {RL_AND, 224, 202, 204, 0},
    {RL_ADD, 225, 17, 196, 0}, {RL_DIVIDE, 226, 177, 225, 0}, {RL_AND, 227, 207, 206, 0},
    {RL_AND, 228, 205, 227, 0}, {RL_AND, 229, 204, 228, 0}, {RL_SELECT, 230, 229, 213, 12},
    {RL_SELECT, 231, 184, 46, 230}, {RL_SELECT, 232, 224, 226, 231},
    {RL_SELECT, 233, 184, 46, 232}, {RL_SELECT, 234, 199, 223, 233},
    {RL_SELECT, 235, 184, 46, 234}, {RL_SELECT, 236, 211, 221, 235},
    {RL_SELECT, 237, 184, 46, 236}, {RL_ADD, 238, 179, 237, 0}, {RL_COPY, 178, 182, 0, 0},
    {RL_COPY, 179, 238, 0, 0}, {RL_REPEAT, 250, 0, 0, 0}, {RL_SELECT, 239, 13, 179, 12},
    {RL_SELECT, 240, 10, 11, 239}, {RL_SELECT, 241, 5, 6, 240}, {RL_DIVIDE, 242, 159, 241, 0},
    {RL_ABS, 243, 242, 0, 0}, {RL_ROUGH_LESS, 244, 243, 60, 0}, {RL_AND, 245, 174, 244, 0},
    {RL_SELECT, 246, 245, 110, 96}, {RL_MID, 247, 246, 0, 0}, {RL_SELECT, 248, 245, 242, 97},
    {RL_MID, 249, 248, 0, 0}, {RL_SELECT, 250, 245, 241, 98}, {RL_MID, 251, 250, 0, 0},
    {RL_MULTIPLY, 252, 99, 93, 0}, {RL_MIN, 253, 252, 17, 0}, {RL_SELECT, 254, 245, 253, 167},
    {RL_MID, 255, 254, 0, 0}, {RL_ABS, 256, 110, 0, 0}, {RL_ADD, 257, 243, 256, 0},
    {RL_ADD, 258, 88, 257, 0}, {RL_DIVIDE, 259, 243, 258, 0}, {RL_SELECT, 260, 245, 259, 100},
    {RL_MID, 261, 260, 0, 0}, {RL_ADD, 262, 17, 101, 0}, {RL_MID, 263, 262, 0, 0},
    {RL_ROUGH_AT_MOST, 264, 259, 94, 0}, {RL_DIVIDE, 265, 100, 93, 0},
    {RL_ROUGH_LESS, 266, 265, 259, 0}, {RL_AND, 267, 173, 266, 0}, {RL_OR, 268, 264, 267, 0},
    {RL_ROUGH_LESS, 269, 95, 101, 0}, {RL_ROUGH_AT_MOST, 270, 17, 99, 0},
    {RL_AND, 271, 269, 270, 0}, {RL_OR, 272, 268, 271, 0}, {RL_AND, 273, 245, 272, 0},
    {RL_SELECT, 274, 273, 17, 12}, {RL_MID, 275, 274, 0, 0}, {RL_COPY, 96, 247, 0, 0},
    {RL_COPY, 97, 249, 0, 0}, {RL_COPY, 98, 251, 0, 0}, {RL_COPY, 99, 255, 0, 0},
    {RL_COPY, 100, 261, 0, 0}, {RL_COPY, 101, 263, 0, 0}, {RL_COPY, 102, 275, 0, 0},
    {RL_REPEAT, 119, 0, 0, 0}, {RL_ROUGH_EQUAL, 276, 102, 12, 0}, {RL_FAILURE, 277, 13, 0, 0},
    {RL_ISNAN, 278, 96, 0, 0}, {RL_OR, 279, 65, 278, 0}, {RL_SUBTRACT, 280, 96, 17, 0},
    {RL_WHEN, 371, 10, 0, 0}, {RL_WHEN, 371, 5, 0, 0}, {RL_UNLESS, 371, 13, 0, 0},
    {RL_WHEN, 371, 45, 0, 0}, {RL_WHEN, 371, 49, 0, 0}, {RL_UNLESS, 371, 59, 0, 0},
    {RL_WHEN, 371, 276, 0, 0}, {RL_EXP, 281, 280, 0, 0}, {RL_MULTIPLY, 282, 66, 281, 0},
    {RL_SUBTRACT, 283, 17, 96, 0}, {RL_WHEN, 381, 10, 0, 0}, {RL_WHEN, 381, 5, 0, 0},
    {RL_UNLESS, 381, 13, 0, 0}, {RL_WHEN, 381, 45, 0, 0}, {RL_WHEN, 381, 49, 0, 0},
    {RL_UNLESS, 381, 59, 0, 0}, {RL_WHEN, 381, 276, 0, 0}, {RL_EXP, 284, 283, 0, 0},
    {RL_WHEN, 458, 10, 0, 0}, {RL_WHEN, 458, 5, 0, 0}, {RL_UNLESS, 458, 13, 0, 0},
    {RL_WHEN, 458, 45, 0, 0}, {RL_WHEN, 458, 49, 0, 0}, {RL_UNLESS, 458, 59, 0, 0},
    {RL_WHEN, 458, 276, 0, 0}, {RL_COPY, 285, 12, 0, 0}, {RL_COPY, 286, 12, 0, 0},
    {RL_ROUGH_LESS, 287, 285, 16, 0}, {RL_UNLESS, 458, 287, 0, 0}, {RL_ADD, 288, 17, 285, 0},
    {RL_MID, 289, 288, 0, 0}, {RL_ISNAN, 290, 285, 0, 0}, {RL_OR, 291, 290, 279, 0},
    {RL_ROUGH_AT_MOST, 292, 12, 285, 0}, {RL_ROUGH_LESS, 293, 285, 2, 0},
    {RL_AND, 294, 292, 293, 0}, {RL_NOT, 295, 294, 0, 0}, {RL_MID, 296, 285, 0, 0},
    {RL_MULTIPLY, 297, 20, 296, 0}, {RL_ADD, 298, 19, 297, 0}, {RL_SELECT, 299, 294, 298, 12},
    {RL_MID, 300, 299, 0, 0}, {RL_LOAD, 301, 300, 0, 0}, {RL_SELECT, 302, 295, 18, 301},
    {RL_DIVIDE, 303, 282, 302, 0}, {RL_LESS, 304, 303, 67, 0}, {RL_WHEN, 419, 10, 0, 0},
    {RL_WHEN, 419, 5, 0, 0}, {RL_UNLESS, 419, 13, 0, 0}, {RL_WHEN, 419, 45, 0, 0},
    {RL_WHEN, 419, 49, 0, 0}, {RL_UNLESS, 419, 59, 0, 0}, {RL_WHEN, 419, 291, 0, 0},
    {RL_UNLESS, 419, 304, 0, 0}, {RL_WHEN, 419, 276, 0, 0}, {RL_LOG1P, 305, 303, 0, 0},
    {RL_MULTIPLY, 306, 302, 305, 0}, {RL_DIVIDE, 307, 306, 38, 0}, {RL_LESS, 308, 303, 68, 0},
    {RL_WHEN, 432, 10, 0, 0}, {RL_WHEN, 432, 5, 0, 0}, {RL_UNLESS, 432, 13, 0, 0},
    {RL_WHEN, 432, 45, 0, 0}, {RL_WHEN, 432, 49, 0, 0}, {RL_UNLESS, 432, 59, 0, 0},
    {RL_WHEN, 432, 291, 0, 0}, {RL_WHEN, 432, 304, 0, 0}, {RL_WHEN, 432, 276, 0, 0},
    {RL_LOG, 309, 303, 0, 0}, {RL_MULTIPLY, 310, 302, 284, 0}, {RL_DIVIDE, 311, 310, 66, 0},
    {RL_WHEN, 445, 10, 0, 0}, {RL_WHEN, 445, 5, 0, 0}, {RL_UNLESS, 445, 13, 0, 0},
    {RL_WHEN, 445, 45, 0, 0}, {RL_WHEN, 445, 49, 0, 0}, {RL_UNLESS, 445, 59, 0, 0},
    {RL_WHEN, 445, 291, 0, 0}, {RL_WHEN, 445, 304, 0, 0}, {RL_UNLESS, 445, 308, 0, 0},
    {RL_WHEN, 445, 276, 0, 0}, {RL_LOG1P, 312, 311, 0, 0}, {RL_ADD, 313, 309, 312, 0},
    {RL_MULTIPLY, 314, 302, 313, 0}, {RL_DIVIDE, 315, 314, 38, 0},
    {RL_MULTIPLY, 316, 302, 309, 0}, {RL_DIVIDE, 317, 316, 38, 0},
    {RL_SELECT, 318, 308, 315, 317}, {RL_SELECT, 319, 291, 46, 318},
    {RL_SELECT, 320, 304, 307, 319}, {RL_SELECT, 321, 291, 46, 320}, {RL_ADD, 322, 286, 321, 0},
    {RL_COPY, 285, 289, 0, 0}, {RL_COPY, 286, 322, 0, 0}, {RL_REPEAT, 390, 0, 0, 0},
    {RL_SELECT, 323, 13, 286, 12}, {RL_SELECT, 324, 10, 11, 323}, {RL_SELECT, 325, 5, 6, 324},
    {RL_SUBTRACT, 326, 325, 0, 0}, {RL_MULTIPLY, 327, 281, 284, 0}, {RL_NEGATE, 328, 284, 0, 0},
    {RL_MULTIPLY, 329, 56, 281, 0}, {RL_WHEN, 537, 10, 0, 0}, {RL_WHEN, 537, 5, 0, 0},
    {RL_UNLESS, 537, 13, 0, 0}, {RL_WHEN, 537, 45, 0, 0}, {RL_WHEN, 537, 49, 0, 0},
    {RL_UNLESS, 537, 59, 0, 0}, {RL_WHEN, 537, 276, 0, 0}, {RL_COPY, 330, 12, 0, 0},
    {RL_COPY, 331, 12, 0, 0}, {RL_ROUGH_LESS, 332, 330, 16, 0}, {RL_UNLESS, 537, 332, 0, 0},
    {RL_ADD, 333, 17, 330, 0}, {RL_MID, 334, 333, 0, 0}, {RL_ISNAN, 335, 330, 0, 0},
    {RL_OR, 336, 279, 335, 0}, {RL_ROUGH_AT_MOST, 337, 12, 330, 0},
    {RL_ROUGH_LESS, 338, 330, 2, 0}, {RL_AND, 339, 337, 338, 0}, {RL_NOT, 340, 339, 0, 0},
    {RL_MID, 341, 330, 0, 0}, {RL_MULTIPLY, 342, 20, 341, 0}, {RL_ADD, 343, 19, 342, 0},
    {RL_SELECT, 344, 339, 343, 12}, {RL_MID, 345, 344, 0, 0}, {RL_LOAD, 346, 345, 0, 0},
    {RL_SELECT, 347, 340, 18, 346}, {RL_DIVIDE, 348, 282, 347, 0}, {RL_AT_MOST, 349, 67, 348, 0},
    {RL_LESS, 350, 348, 68, 0}, {RL_AND, 351, 349, 350, 0}, {RL_AT_MOST, 352, 68, 348, 0},
    {RL_AND, 353, 349, 352, 0}, {RL_LESS, 354, 348, 67, 0}, {RL_OR, 355, 353, 354, 0},
    {RL_OR, 356, 351, 355, 0}, {RL_OR, 357, 353, 351, 0}, {RL_OR, 358, 349, 350, 0},
    {RL_OR, 359, 349, 352, 0}, {RL_AND, 360, 359, 351, 0}, {RL_AND, 361, 358, 360, 0},
    {RL_AND, 362, 357, 361, 0}, {RL_AND, 363, 356, 362, 0}, {RL_MULTIPLY, 364, 347, 327, 0},
    {RL_DIVIDE, 365, 364, 38, 0}, {RL_MULTIPLY, 366, 347, 347, 0},
    {RL_MULTIPLY, 367, 284, 366, 0}, {RL_MULTIPLY, 368, 284, 347, 0},
    {RL_DIVIDE, 369, 368, 66, 0}, {RL_ADD, 370, 17, 369, 0}, {RL_MULTIPLY, 371, 92, 370, 0},
    {RL_DIVIDE, 372, 367, 371, 0}, {RL_SUBTRACT, 373, 365, 372, 0},
    {RL_MULTIPLY, 374, 366, 328, 0}, {RL_DIVIDE, 375, 374, 371, 0}, {RL_AND, 376, 354, 356, 0},
    {RL_ADD, 377, 17, 348, 0}, {RL_DIVIDE, 378, 329, 377, 0}, {RL_AND, 379, 359, 358, 0},
    {RL_AND, 380, 357, 379, 0}, {RL_AND, 381, 356, 380, 0}, {RL_SELECT, 382, 381, 365, 12},
    {RL_SELECT, 383, 336, 46, 382}, {RL_SELECT, 384, 376, 378, 383},
    {RL_SELECT, 385, 336, 46, 384}, {RL_SELECT, 386, 351, 375, 385},
    {RL_SELECT, 387, 336, 46, 386}, {RL_SELECT, 388, 363, 373, 387},
    {RL_SELECT, 389, 336, 46, 388}, {RL_ADD, 390, 331, 389, 0}, {RL_COPY, 330, 334, 0, 0},
    {RL_COPY, 331, 390, 0, 0}, {RL_REPEAT, 474, 0, 0, 0}, {RL_SELECT, 391, 13, 331, 12},
    {RL_SELECT, 392, 10, 11, 391}, {RL_SELECT, 393, 5, 6, 392}, {RL_DIVIDE, 394, 326, 393, 0},
    {RL_SUBTRACT, 395, 96, 394, 0}, {RL_ABS, 396, 394, 0, 0}, {RL_WIDEN, 397, 395, 396, 0},
    {RL_SELECT, 398, 276, 277, 397}, {RL_WHEN, 712, 10, 0, 0}, {RL_WHEN, 712, 5, 0, 0},
    {RL_WHEN, 712, 45, 0, 0}, {RL_WHEN, 712, 49, 0, 0}, {RL_WHEN, 712, 59, 0, 0},
    {RL_COPY, 399, 17, 0, 0}, {RL_COPY, 400, 12, 0, 0}, {RL_COPY, 401, 12, 0, 0},
    {RL_COPY, 402, 17, 0, 0}, {RL_COPY, 403, 60, 0, 0}, {RL_COPY, 404, 12, 0, 0},
    {RL_COPY, 405, 12, 0, 0}, {RL_ROUGH_EQUAL, 406, 405, 12, 0}, {RL_ROUGH_LESS, 407, 404, 61, 0},
    {RL_AND, 408, 406, 407, 0}, {RL_ROUGH_LESS, 409, 62, 402, 0}, {RL_AND, 410, 408, 409, 0},
    {RL_UNLESS, 712, 410, 0, 0}, {RL_MULTIPLY, 411, 400, 402, 0}, {RL_SUBTRACT, 412, 399, 411, 0},
    {RL_MID, 413, 412, 0, 0}, {RL_SUBTRACT, 414, 413, 17, 0}, {RL_WHEN, 574, 10, 0, 0},
    {RL_WHEN, 574, 5, 0, 0}, {RL_UNLESS, 574, 13, 0, 0}, {RL_WHEN, 574, 45, 0, 0},
    {RL_WHEN, 574, 49, 0, 0}, {RL_WHEN, 574, 59, 0, 0}, {RL_EXP, 415, 414, 0, 0},
    {RL_MULTIPLY, 416, 66, 415, 0}, {RL_WHEN, 611, 10, 0, 0}, {RL_WHEN, 611, 5, 0, 0},
    {RL_UNLESS, 611, 13, 0, 0}, {RL_WHEN, 611, 45, 0, 0}, {RL_WHEN, 611, 49, 0, 0},
    {RL_WHEN, 611, 59, 0, 0}, {RL_COPY, 417, 12, 0, 0}, {RL_COPY, 418, 12, 0, 0},
    {RL_ROUGH_LESS, 419, 417, 16, 0}, {RL_UNLESS, 611, 419, 0, 0}, {RL_ADD, 420, 17, 417, 0},
    {RL_MID, 421, 420, 0, 0}, {RL_ROUGH_AT_MOST, 422, 12, 417, 0},
    {RL_ROUGH_LESS, 423, 417, 2, 0}, {RL_AND, 424, 422, 423, 0}, {RL_NOT, 425, 424, 0, 0},
    {RL_MID, 426, 417, 0, 0}, {RL_MULTIPLY, 427, 20, 426, 0}, {RL_ADD, 428, 19, 427, 0},
    {RL_SELECT, 429, 424, 428, 12}, {RL_MID, 430, 429, 0, 0}, {RL_LOAD, 431, 430, 0, 0},
    {RL_SELECT, 432, 425, 18, 431}, {RL_DIVIDE, 433, 416, 432, 0}, {RL_WHEN, 606, 10, 0, 0},
    {RL_WHEN, 606, 5, 0, 0}, {RL_UNLESS, 606, 13, 0, 0}, {RL_WHEN, 606, 45, 0, 0},
    {RL_WHEN, 606, 49, 0, 0}, {RL_WHEN, 606, 59, 0, 0}, {RL_LOG1P, 434, 433, 0, 0},
    {RL_MULTIPLY, 435, 432, 434, 0}, {RL_ADD, 436, 418, 435, 0}, {RL_COPY, 417, 421, 0, 0},
    {RL_COPY, 418, 436, 0, 0}, {RL_REPEAT, 583, 0, 0, 0}, {RL_MULTIPLY, 437, 39, 418, 0},
    {RL_SELECT, 438, 13, 437, 12}, {RL_SELECT, 439, 10, 11, 438}, {RL_SELECT, 440, 5, 6, 439},
    {RL_SUBTRACT, 441, 440, 0, 0}, {RL_DIVIDE, 442, 441, 401, 0}, {RL_ABS, 443, 442, 0, 0},
    {RL_ABS, 444, 399, 0, 0}, {RL_ABS, 445, 400, 0, 0}, {RL_ADD, 446, 444, 445, 0},
    {RL_ADD, 447, 88, 446, 0}, {RL_DIVIDE, 448, 443, 447, 0}, {RL_DIVIDE, 449, 402, 89, 0},
    {RL_SUBTRACT, 450, 17, 449, 0}, {RL_MULTIPLY, 451, 403, 450, 0},
    {RL_ROUGH_AT_MOST, 452, 448, 451, 0}, {RL_ROUGH_EQUAL, 453, 404, 12, 0},
    {RL_OR, 454, 452, 453, 0}, {RL_ROUGH_LESS, 455, 403, 90, 0}, {RL_OR, 456, 454, 455, 0},
    {RL_WHEN, 665, 10, 0, 0}, {RL_WHEN, 665, 5, 0, 0}, {RL_UNLESS, 665, 13, 0, 0},
    {RL_WHEN, 665, 45, 0, 0}, {RL_WHEN, 665, 49, 0, 0}, {RL_WHEN, 665, 59, 0, 0},
    {RL_COPY, 457, 12, 0, 0}, {RL_COPY, 458, 17, 0, 0}, {RL_COPY, 459, 12, 0, 0},
    {RL_ROUGH_LESS, 460, 457, 16, 0}, {RL_UNLESS, 665, 460, 0, 0}, {RL_ADD, 461, 17, 457, 0},
    {RL_MID, 462, 461, 0, 0}, {RL_ROUGH_AT_MOST, 463, 12, 457, 0},
    {RL_ROUGH_LESS, 464, 457, 2, 0}, {RL_AND, 465, 463, 464, 0}, {RL_NOT, 466, 465, 0, 0},
    {RL_MID, 467, 457, 0, 0}, {RL_MULTIPLY, 468, 20, 467, 0}, {RL_ADD, 469, 19, 468, 0},
    {RL_SELECT, 470, 465, 469, 12}, {RL_MID, 471, 470, 0, 0}, {RL_LOAD, 472, 471, 0, 0},
    {RL_SELECT, 473, 466, 18, 472}, {RL_DIVIDE, 474, 416, 473, 0}, {RL_ADD, 475, 17, 474, 0},
    {RL_DIVIDE, 476, 17, 475, 0}, {RL_MULTIPLY, 477, 458, 476, 0}, {RL_ADD, 478, 459, 477, 0},
    {RL_COPY, 479, 458, 0, 0}, {RL_COPY, 457, 462, 0, 0}, {RL_COPY, 458, 479, 0, 0},
    {RL_COPY, 459, 478, 0, 0}, {RL_REPEAT, 640, 0, 0, 0}, {RL_MULTIPLY, 480, 415, 459, 0},
    {RL_MULTIPLY, 481, 56, 480, 0}, {RL_SELECT, 482, 13, 481, 12}, {RL_SELECT, 483, 10, 11, 482},
    {RL_SELECT, 484, 5, 6, 483}, {RL_DIVIDE, 485, 441, 484, 0}, {RL_ABS, 486, 485, 0, 0},
    {RL_ROUGH_LESS, 487, 486, 60, 0}, {RL_AND, 488, 456, 487, 0}, {RL_SELECT, 489, 488, 413, 399},
    {RL_MID, 490, 489, 0, 0}, {RL_SELECT, 491, 488, 485, 400}, {RL_MID, 492, 491, 0, 0},
    {RL_SELECT, 493, 488, 484, 401}, {RL_MID, 494, 493, 0, 0}, {RL_MULTIPLY, 495, 93, 402, 0},
    {RL_MIN, 496, 495, 17, 0}, {RL_SELECT, 497, 488, 496, 449}, {RL_MID, 498, 497, 0, 0},
    {RL_ABS, 499, 413, 0, 0}, {RL_ADD, 500, 486, 499, 0}, {RL_ADD, 501, 88, 500, 0},
    {RL_DIVIDE, 502, 486, 501, 0}, {RL_SELECT, 503, 488, 502, 403}, {RL_MID, 504, 503, 0, 0},
    {RL_ADD, 505, 17, 404, 0}, {RL_MID, 506, 505, 0, 0}, {RL_ROUGH_AT_MOST, 507, 502, 94, 0},
    {RL_DIVIDE, 508, 403, 93, 0}, {RL_ROUGH_LESS, 509, 508, 502, 0}, {RL_AND, 510, 455, 509, 0},
    {RL_OR, 511, 507, 510, 0}, {RL_ROUGH_LESS, 512, 95, 404, 0},
    {RL_ROUGH_AT_MOST, 513, 17, 402, 0}, {RL_AND, 514, 512, 513, 0}, {RL_OR, 515, 511, 514, 0},
    {RL_AND, 516, 488, 515, 0}, {RL_SELECT, 517, 516, 17, 12}, {RL_MID, 518, 517, 0, 0},
    {RL_COPY, 399, 490, 0, 0}, {RL_COPY, 400, 492, 0, 0}, {RL_COPY, 401, 494, 0, 0},
    {RL_COPY, 402, 498, 0, 0}, {RL_COPY, 403, 504, 0, 0}, {RL_COPY, 404, 506, 0, 0},
    {RL_COPY, 405, 518, 0, 0}, {RL_REPEAT, 557, 0, 0, 0}, {RL_ROUGH_EQUAL, 519, 405, 12, 0},
    {RL_SUBTRACT, 520, 399, 17, 0}, {RL_WHEN, 722, 10, 0, 0}, {RL_WHEN, 722, 5, 0, 0},
    {RL_UNLESS, 722, 13, 0, 0}, {RL_WHEN, 722, 45, 0, 0}, {RL_WHEN, 722, 49, 0, 0},
    {RL_WHEN, 722, 59, 0, 0}, {RL_WHEN, 722, 519, 0, 0}, {RL_EXP, 521, 520, 0, 0},
    {RL_MULTIPLY, 522, 66, 521, 0}, {RL_WHEN, 761, 10, 0, 0}, {RL_WHEN, 761, 5, 0, 0},
    {RL_UNLESS, 761, 13, 0, 0}, {RL_WHEN, 761, 45, 0, 0}, {RL_WHEN, 761, 49, 0, 0},
    {RL_WHEN, 761, 59, 0, 0}, {RL_WHEN, 761, 519, 0, 0}, {RL_COPY, 523, 12, 0, 0},
    {RL_COPY, 524, 12, 0, 0}, {RL_ROUGH_LESS, 525, 523, 16, 0}, {RL_UNLESS, 761, 525, 0, 0},
    {RL_ADD, 526, 17, 523, 0}, {RL_MID, 527, 526, 0, 0}, {RL_ROUGH_AT_MOST, 528, 12, 523, 0},
    {RL_ROUGH_LESS, 529, 523, 2, 0}, {RL_AND, 530, 528, 529, 0}, {RL_NOT, 531, 530, 0, 0},
    {RL_MID, 532, 523, 0, 0}, {RL_MULTIPLY, 533, 20, 532, 0}, {RL_ADD, 534, 19, 533, 0},
    {RL_SELECT, 535, 530, 534, 12}, {RL_MID, 536, 535, 0, 0}, {RL_LOAD, 537, 536, 0, 0},
    {RL_SELECT, 538, 531, 18, 537}, {RL_DIVIDE, 539, 522, 538, 0}, {RL_WHEN, 756, 10, 0, 0},
    {RL_WHEN, 756, 5, 0, 0}, {RL_UNLESS, 756, 13, 0, 0}, {RL_WHEN, 756, 45, 0, 0},
    {RL_WHEN, 756, 49, 0, 0}, {RL_WHEN, 756, 59, 0, 0}, {RL_WHEN, 756, 519, 0, 0},
    {RL_LOG1P, 540, 539, 0, 0}, {RL_MULTIPLY, 541, 538, 540, 0}, {RL_ADD, 542, 524, 541, 0},
    {RL_COPY, 523, 527, 0, 0}, {RL_COPY, 524, 542, 0, 0}, {RL_REPEAT, 732, 0, 0, 0},
    {RL_MULTIPLY, 543, 39, 524, 0}, {RL_SELECT, 544, 13, 543, 12}, {RL_SELECT, 545, 10, 11, 544},
    {RL_SELECT, 546, 5, 6, 545}, {RL_SUBTRACT, 547, 546, 0, 0}, {RL_WHEN, 801, 10, 0, 0},
    {RL_WHEN, 801, 5, 0, 0}, {RL_UNLESS, 801, 13, 0, 0}, {RL_WHEN, 801, 45, 0, 0},
    {RL_WHEN, 801, 49, 0, 0}, {RL_WHEN, 801, 59, 0, 0}, {RL_WHEN, 801, 519, 0, 0},
    {RL_COPY, 548, 12, 0, 0}, {RL_COPY, 549, 17, 0, 0}, {RL_COPY, 550, 12, 0, 0},
    {RL_ROUGH_LESS, 551, 548, 16, 0}, {RL_UNLESS, 801, 551, 0, 0}, {RL_ADD, 552, 17, 548, 0},
    {RL_MID, 553, 552, 0, 0}, {RL_ROUGH_AT_MOST, 554, 12, 548, 0},
    {RL_ROUGH_LESS, 555, 548, 2, 0}, {RL_AND, 556, 554, 555, 0}, {RL_NOT, 557, 556, 0, 0},
    {RL_MID, 558, 548, 0, 0}, {RL_MULTIPLY, 559, 20, 558, 0}, {RL_ADD, 560, 19, 559, 0},
    {RL_SELECT, 561, 556, 560, 12}, {RL_MID, 562, 561, 0, 0}, {RL_LOAD, 563, 562, 0, 0},
    {RL_SELECT, 564, 557, 18, 563}, {RL_DIVIDE, 565, 522, 564, 0}, {RL_ADD, 566, 17, 565, 0},
    {RL_DIVIDE, 567, 17, 566, 0}, {RL_MULTIPLY, 568, 549, 567, 0}, {RL_ADD, 569, 550, 568, 0},
    {RL_COPY, 570, 549, 0, 0}, {RL_COPY, 548, 553, 0, 0}, {RL_COPY, 549, 570, 0, 0},
    {RL_COPY, 550, 569, 0, 0}, {RL_REPEAT, 776, 0, 0, 0}, {RL_MULTIPLY, 571, 521, 550, 0},
    {RL_MULTIPLY, 572, 56, 571, 0}, {RL_SELECT, 573, 13, 572, 12}, {RL_SELECT, 574, 10, 11, 573},
    {RL_SELECT, 575, 5, 6, 574}, {RL_DIVIDE, 576, 547, 575, 0}, {RL_SUBTRACT, 577, 399, 576, 0},
    {RL_ABS, 578, 576, 0, 0}, {RL_WIDEN, 579, 577, 578, 0}, {RL_SELECT, 580, 519, 277, 579},
    {RL_SELECT, 581, 59, 398, 580}, {RL_SELECT, 582, 45, 46, 581}, {RL_SELECT, 583, 49, 17, 582},
    {RL_SELECT, 584, 45, 46, 583}, {RL_SUBTRACT, 585, 584, 17, 0}, {RL_WHEN, 821, 10, 0, 0},
    {RL_WHEN, 821, 5, 0, 0}, {RL_WHEN, 821, 45, 0, 0}, {RL_WHEN, 821, 49, 0, 0},
    {RL_EXP, 586, 585, 0, 0}, {RL_MULTIPLY, 587, 56, 586, 0}, {RL_MULTIPLY, 588, 38, 587, 0},
    {RL_WHEN, 851, 10, 0, 0}, {RL_WHEN, 851, 5, 0, 0}, {RL_WHEN, 851, 45, 0, 0},
    {RL_WHEN, 851, 49, 0, 0}, {RL_COPY, 589, 12, 0, 0}, {RL_COPY, 590, 17, 0, 0},
    {RL_ROUGH_LESS, 591, 589, 16, 0}, {RL_UNLESS, 851, 591, 0, 0}, {RL_ADD, 592, 17, 589, 0},
    {RL_MID, 593, 592, 0, 0}, {RL_ROUGH_AT_MOST, 594, 12, 589, 0},
    {RL_ROUGH_LESS, 595, 589, 2, 0}, {RL_AND, 596, 594, 595, 0}, {RL_NOT, 597, 596, 0, 0},
    {RL_MID, 598, 589, 0, 0}, {RL_MULTIPLY, 599, 20, 598, 0}, {RL_ADD, 600, 19, 599, 0},
    {RL_SELECT, 601, 596, 600, 12}, {RL_MID, 602, 601, 0, 0}, {RL_LOAD, 603, 602, 0, 0},
    {RL_SELECT, 604, 597, 18, 603}, {RL_DIVIDE, 605, 604, 588, 0}, {RL_ADD, 606, 17, 605, 0},
    {RL_DIVIDE, 607, 17, 606, 0}, {RL_MULTIPLY, 608, 590, 607, 0}, {RL_COPY, 589, 593, 0, 0},
    {RL_COPY, 590, 608, 0, 0}, {RL_REPEAT, 829, 0, 0, 0}, {RL_SELECT, 609, 10, 51, 590},
    {RL_SELECT, 610, 5, 50, 609}, {RL_SELECT, 611, 49, 17, 610}, {RL_SELECT, 612, 45, 46, 611},
    {RL_END, 0, 0, 0, 0},
};
static const double k_0_parallel_bound_constants[] = {
    10000000.0, 0.0, -INFINITY, 1.0, NAN, 75.0, 8.0, INFINITY, 400.0, 1e-12, 10000.0, 1e+17,
    1.9721522630525295e-31, 4.0, 1e-07, 2.0, 100.0,
};
static const int k_0_parallel_bound_outputs[] = {612};
static const rl_failure k_0_parallel_bound_failures[] = {
    {"the limits of the sum over i are not whole numbers", 0},
    {"the sum over i would take more than 10,000,000 steps", 0},
    {"the index of T[i] lies outside the array", 0},
    {"the limits of the product over i are not whole numbers", 0},
    {"the product over i would take more than 10,000,000 steps", 0},
    {"Newton's method does not converge on the equations for v from the given start", 0},
    {NULL, 0}};
static const char *const k_0_parallel_bound_stated[] = {
    "{'name':'parallel_bound','tolerance':1e-10,'floor':1e-280,'fixed':[1,3,4,5],'registers':639,'out",
    "puts':[638],'instructions':[['input',0,[],2],['isnan',1,[0],0],['constant',2,[],'0.0'],['input',",
    "3,[],4],['call',4,[2,3],'min'],['call',5,[4],'floor'],['==',6,[5,4],0],['call',7,[2,3],'max'],['",
    "call',8,[7],'floor'],['==',9,[8,7],0],['and',10,[6,9],0],['not',11,[10],0],['failure',12,[],[8,f",
    "alse]],['-',13,[7,4],0],['call',14,[13],'abs'],['constant',15,[],'10000000.0'],['rough<=',16,[14",
    ",15],0],['call',17,[4],'abs'],['constant',18,[],'1125899906842624.0'],['rough<=',19,[17,18],0],[",
    "'and',20,[16,19],0],['not',21,[20],0],['failure',22,[],[9,false]],['rough<',23,[3,2],0],['rough<",
    "',24,[4,7],0],['mid',25,[4],0],['and',26,[10,20],0],['constant',27,[],'-inf'],['select',28,[26,7",
    ",27],0],['constant',29,[],'1.0'],['failure',30,[],[10,false]],['input',31,[],1],['input',32,[],3",
    "],['when',57,[21],0],['when',57,[11],0],['unless',57,[24],0],['copy',33,[25],0],['copy',34,[2],0",
    "],['rough<',35,[33,28],0],['unless',57,[35],0],['+',36,[33,29],0],['mid',37,[36],0],['rough<=',3",
    "8,[2,33],0],['rough<',39,[33,3],0],['and',40,[38,39],0],['not',41,[40],0],['mid',42,[33],0],['*'",
    ",43,[32,42],0],['+',44,[31,43],0],['select',45,[40,44,2],0],['mid',46,[45],0],['load',47,[46],0]",
    ",['select',48,[41,30,47],0],['+',49,[34,48],0],['copy',33,[37],0],['copy',34,[49],0],['repeat',3",
    "8,[],0],['input',50,[],0],['/',51,[29,50],0],['*',52,[34,51],0],['select',53,[24,52,2],0],['nega",
    "te',54,[53],0],['select',55,[23,54,53],0],['select',56,[21,22,55],0],['select',57,[11,12,56],0],",
    "['isnan',58,[57],0],['or',59,[1,58],0],['constant',60,[],'nan'],['constant',61,[],'75.0'],['*',6",
    "2,[57,61],0],['<',63,[62,0],0],['failure',64,[],[11,false]],['failure',65,[],[12,false]],['/',66",
    ",[0,57],0],['call',67,[61,66],'min'],['when',80,[21],0],['when',80,[11],0],['when',80,[59],0],['",
    "when',80,[63],0],['call',68,[67],'expm1'],['*',69,[57,68],0],['/',70,[69,3],0],['constant',71,[]",
    ",'8.0'],['*',72,[57,71],0],['<',73,[72,0],0],['constant',74,[],'inf'],['constant',75,[],'400.0']",
    ",['constant',76,[],'1e-12'],['isnan',77,[70],0],['isnan',78,[50],0],['or',79,[77,78],0],['*',80,",
    "[50,70],0],['constant',81,[],'10000.0'],['constant',82,[],'1e+17'],['precision',83,[],'epsilon']",
    ",['*',84,[83,83],0],['*',85,[83,84],0],['*',86,[83,85],0],['*',87,[83,86],0],['*',88,[83,87],0],",
    "['*',89,[83,88],0],['*',90,[83,89],0],['*',91,[83,90],0],['*',92,[83,91],0],['*',93,[83,92],0],[",
    "'*',94,[83,93],0],['*',95,[83,94],0],['*',96,[83,95],0],['*',97,[83,96],0],['*',98,[83,97],0],['",
    "*',99,[83,98],0],['*',100,[83,99],0],['*',101,[83,100],0],['mid',102,[101],0],['constant',103,[]",
    ",'4.0'],['constant',104,[],'1e-07'],['*',105,[50,50],0],['*',106,[70,105],0],['constant',107,[],",
    "'2.0'],['*',108,[83,103],0],['constant',109,[],'100.0'],['when',376,[21],0],['when',376,[11],0],",
    "['when',376,[59],0],['when',376,[63],0],['unless',376,[73],0],['copy',110,[29],0],['copy',111,[2",
    "],0],['copy',112,[2],0],['copy',113,[29],0],['copy',114,[74],0],['copy',115,[2],0],['copy',116,[",
    "2],0],['rough==',117,[116,2],0],['rough<',118,[115,75],0],['and',119,[117,118],0],['rough<',120,",
    "[76,113],0],['and',121,[119,120],0],['unless',376,[121],0],['*',122,[111,113],0],['-',123,[110,1",
    "22],0],['mid',124,[123],0],['isnan',125,[124],0],['or',126,[125,79],0],['-',127,[124,29],0],['wh",
    "en',152,[21],0],['when',152,[11],0],['unless',152,[24],0],['when',152,[59],0],['when',152,[63],0",
    "],['unless',152,[73],0],['call',128,[127],'exp'],['*',129,[128,80],0],['-',130,[29,124],0],['whe",
    "n',161,[21],0],['when',161,[11],0],['unless',161,[24],0],['when',161,[59],0],['when',161,[63],0]",
    ",['unless',161,[73],0],['call',131,[130],'exp'],['when',234,[21],0],['when',234,[11],0],['unless",
    "',234,[24],0],['when',234,[59],0],['when',234,[63],0],['unless',234,[73],0],['copy',132,[25],0],",
    "['copy',133,[2],0],['rough<',134,[132,28],0],['unless',234,[134],0],['+',135,[29,132],0],['mid',",
    "136,[135],0],['isnan',137,[132],0],['or',138,[137,126],0],['rough<=',139,[2,132],0],['rough<',14",
    "0,[132,3],0],['and',141,[139,140],0],['not',142,[141],0],['mid',143,[132],0],['*',144,[32,143],0",
    "],['+',145,[31,144],0],['select',146,[141,145,2],0],['mid',147,[146],0],['load',148,[147],0],['s",
    "elect',149,[142,30,148],0],['/',150,[129,149],0],['<',151,[150,81],0],['when',197,[21],0],['when",
    "',197,[11],0],['unless',197,[24],0],['when',197,[59],0],['when',197,[63],0],['unless',197,[73],0",
    "],['when',197,[138],0],['unless',197,[151],0],['call',152,[150],'log1p'],['*',153,[149,152],0],[",
    "'/',154,[153,50],0],['<',155,[150,82],0],['when',209,[21],0],['when',209,[11],0],['unless',209,[",
    "24],0],['when',209,[59],0],['when',209,[63],0],['unless',209,[73],0],['when',209,[138],0],['when",
    "',209,[151],0],['call',156,[150],'log'],['*',157,[149,131],0],['/',158,[157,80],0],['when',221,[",
    "21],0],['when',221,[11],0],['unless',221,[24],0],['when',221,[59],0],['when',221,[63],0],['unles",
    "s',221,[73],0],['when',221,[138],0],['when',221,[151],0],['unless',221,[155],0],['call',159,[158",
    "],'log1p'],['+',160,[156,159],0],['*',161,[149,160],0],['/',162,[161,50],0],['*',163,[149,156],0",
    "],['/',164,[163,50],0],['select',165,[155,162,164],0],['select',166,[138,60,165],0],['select',16",
    "7,[151,154,166],0],['select',168,[138,60,167],0],['+',169,[133,168],0],['copy',132,[136],0],['co",
    "py',133,[169],0],['repeat',169,[],0],['select',170,[24,133,2],0],['negate',171,[170],0],['select",
    "',172,[23,171,170],0],['select',173,[21,22,172],0],['select',174,[11,12,173],0],['-',175,[174,0]",
    ",0],['/',176,[175,112],0],['call',177,[176],'abs'],['call',178,[110],'abs'],['call',179,[111],'a",
    "bs'],['+',180,[178,179],0],['+',181,[180,102],0],['/',182,[177,181],0],['/',183,[113,103],0],['-",
    "',184,[29,183],0],['*',185,[114,184],0],['rough<=',186,[182,185],0],['rough==',187,[115,2],0],['",
    "or',188,[186,187],0],['rough<',189,[114,104],0],['or',190,[188,189],0],['*',191,[128,131],0],['n",
    "egate',192,[131],0],['*',193,[70,128],0],['when',329,[21],0],['when',329,[11],0],['unless',329,[",
    "24],0],['when',329,[59],0],['when',329,[63],0],['unless',329,[73],0],['copy',194,[25],0],['copy'",
    ",195,[2],0],['rough<',196,[194,28],0],['unless',329,[196],0],['+',197,[29,194],0],['mid',198,[19",
    "7],0],['isnan',199,[194],0],['or',200,[126,199],0],['rough<=',201,[2,194],0],['rough<',202,[194,",
    "3],0],['and',203,[201,202],0],['not',204,[203],0],['mid',205,[194],0],['*',206,[32,205],0],['+',",
    "207,[31,206],0],['select',208,[203,207,2],0],['mid',209,[208],0],['load',210,[209],0],['select',",
    "211,[204,30,210],0],['/',212,[129,211],0],['<=',213,[81,212],0],['<',214,[212,82],0],['and',215,",
    "[213,214],0],['<=',216,[82,212],0],['and',217,[213,216],0],['<',218,[212,81],0],['or',219,[217,2",
    "18],0],['or',220,[215,219],0],['or',221,[217,215],0],['or',222,[213,214],0],['or',223,[213,216],",
    "0],['and',224,[223,215],0],['and',225,[222,224],0],['and',226,[221,225],0],['and',227,[220,226],",
    "0],['*',228,[211,191],0],['/',229,[228,50],0],['*',230,[211,211],0],['*',231,[131,230],0],['*',2",
    "32,[131,211],0],['/',233,[232,80],0],['+',234,[29,233],0],['*',235,[234,106],0],['/',236,[231,23",
    "5],0],['-',237,[229,236],0],['*',238,[230,192],0],['/',239,[238,235],0],['and',240,[218,220],0],",
    "['+',241,[29,212],0],['/',242,[193,241],0],['and',243,[223,222],0],['and',244,[221,243],0],['and",
    "',245,[220,244],0],['select',246,[245,229,2],0],['select',247,[200,60,246],0],['select',248,[240",
    ",242,247],0],['select',249,[200,60,248],0],['select',250,[215,239,249],0],['select',251,[200,60,",
    "250],0],['select',252,[227,237,251],0],['select',253,[200,60,252],0],['+',254,[195,253],0],['cop",
    "y',194,[198],0],['copy',195,[254],0],['repeat',266,[],0],['select',255,[24,195,2],0],['negate',2",
    "56,[255],0],['select',257,[23,256,255],0],['select',258,[21,22,257],0],['select',259,[11,12,258]",
    ",0],['/',260,[175,259],0],['call',261,[260],'abs'],['rough<',262,[261,74],0],['and',263,[190,262",
    "],0],['select',264,[263,124,110],0],['mid',265,[264],0],['select',266,[263,260,111],0],['mid',26",
    "7,[266],0],['select',268,[263,259,112],0],['mid',269,[268],0],['*',270,[113,107],0],['call',271,",
    "[270,29],'min'],['select',272,[263,271,183],0],['mid',273,[272],0],['call',274,[124],'abs'],['+'",
    ",275,[261,274],0],['+',276,[102,275],0],['/',277,[261,276],0],['select',278,[263,277,114],0],['m",
    "id',279,[278],0],['+',280,[29,115],0],['mid',281,[280],0],['rough<=',282,[277,108],0],['/',283,[",
    "114,107],0],['rough<',284,[283,277],0],['and',285,[189,284],0],['or',286,[282,285],0],['rough<',",
    "287,[109,115],0],['rough<=',288,[29,113],0],['and',289,[287,288],0],['or',290,[286,289],0],['and",
    "',291,[263,290],0],['select',292,[291,29,2],0],['mid',293,[292],0],['copy',110,[265],0],['copy',",
    "111,[267],0],['copy',112,[269],0],['copy',113,[273],0],['copy',114,[279],0],['copy',115,[281],0]",
    ",['copy',116,[293],0],['repeat',133,[],0],['rough==',294,[116,2],0],['failure',295,[],[13,false]",
    "],['isnan',296,[110],0],['or',297,[79,296],0],['-',298,[110,29],0],['when',389,[21],0],['when',3",
    "89,[11],0],['unless',389,[24],0],['when',389,[59],0],['when',389,[63],0],['unless',389,[73],0],[",
    "'when',389,[294],0],['call',299,[298],'exp'],['*',300,[80,299],0],['-',301,[29,110],0],['when',3",
    "99,[21],0],['when',399,[11],0],['unless',399,[24],0],['when',399,[59],0],['when',399,[63],0],['u",
    "nless',399,[73],0],['when',399,[294],0],['call',302,[301],'exp'],['when',476,[21],0],['when',476",
    ",[11],0],['unless',476,[24],0],['when',476,[59],0],['when',476,[63],0],['unless',476,[73],0],['w",
    "hen',476,[294],0],['copy',303,[25],0],['copy',304,[2],0],['rough<',305,[303,28],0],['unless',476",
    ",[305],0],['+',306,[29,303],0],['mid',307,[306],0],['isnan',308,[303],0],['or',309,[308,297],0],",
    "['rough<=',310,[2,303],0],['rough<',311,[303,3],0],['and',312,[310,311],0],['not',313,[312],0],[",
    "'mid',314,[303],0],['*',315,[32,314],0],['+',316,[31,315],0],['select',317,[312,316,2],0],['mid'",
    ",318,[317],0],['load',319,[318],0],['select',320,[313,30,319],0],['/',321,[300,320],0],['<',322,",
    "[321,81],0],['when',437,[21],0],['when',437,[11],0],['unless',437,[24],0],['when',437,[59],0],['",
    "when',437,[63],0],['unless',437,[73],0],['when',437,[309],0],['unless',437,[322],0],['when',437,",
    "[294],0],['call',323,[321],'log1p'],['*',324,[320,323],0],['/',325,[324,50],0],['<',326,[321,82]",
    ",0],['when',450,[21],0],['when',450,[11],0],['unless',450,[24],0],['when',450,[59],0],['when',45",
    "0,[63],0],['unless',450,[73],0],['when',450,[309],0],['when',450,[322],0],['when',450,[294],0],[",
    "'call',327,[321],'log'],['*',328,[320,302],0],['/',329,[328,80],0],['when',463,[21],0],['when',4",
    "63,[11],0],['unless',463,[24],0],['when',463,[59],0],['when',463,[63],0],['unless',463,[73],0],[",
    "'when',463,[309],0],['when',463,[322],0],['unless',463,[326],0],['when',463,[294],0],['call',330",
    ",[329],'log1p'],['+',331,[327,330],0],['*',332,[320,331],0],['/',333,[332,50],0],['*',334,[320,3",
    "27],0],['/',335,[334,50],0],['select',336,[326,333,335],0],['select',337,[309,60,336],0],['selec",
    "t',338,[322,325,337],0],['select',339,[309,60,338],0],['+',340,[304,339],0],['copy',303,[307],0]",
    ",['copy',304,[340],0],['repeat',408,[],0],['select',341,[24,304,2],0],['negate',342,[341],0],['s",
    "elect',343,[23,342,341],0],['select',344,[21,22,343],0],['select',345,[11,12,344],0],['-',346,[3",
    "45,0],0],['*',347,[299,302],0],['negate',348,[302],0],['*',349,[70,299],0],['when',557,[21],0],[",
    "'when',557,[11],0],['unless',557,[24],0],['when',557,[59],0],['when',557,[63],0],['unless',557,[",
    "73],0],['when',557,[294],0],['copy',350,[25],0],['copy',351,[2],0],['rough<',352,[350,28],0],['u",
    "nless',557,[352],0],['+',353,[29,350],0],['mid',354,[353],0],['isnan',355,[350],0],['or',356,[29",
    "7,355],0],['rough<=',357,[2,350],0],['rough<',358,[350,3],0],['and',359,[357,358],0],['not',360,",
    "[359],0],['mid',361,[350],0],['*',362,[32,361],0],['+',363,[31,362],0],['select',364,[359,363,2]",
    ",0],['mid',365,[364],0],['load',366,[365],0],['select',367,[360,30,366],0],['/',368,[300,367],0]",
    ",['<=',369,[81,368],0],['<',370,[368,82],0],['and',371,[369,370],0],['<=',372,[82,368],0],['and'",
    ",373,[369,372],0],['<',374,[368,81],0],['or',375,[373,374],0],['or',376,[371,375],0],['or',377,[",
    "373,371],0],['or',378,[369,370],0],['or',379,[369,372],0],['and',380,[379,371],0],['and',381,[37",
    "8,380],0],['and',382,[377,381],0],['and',383,[376,382],0],['*',384,[367,347],0],['/',385,[384,50",
    "],0],['*',386,[367,367],0],['*',387,[302,386],0],['*',388,[302,367],0],['/',389,[388,80],0],['+'",
    ",390,[29,389],0],['*',391,[106,390],0],['/',392,[387,391],0],['-',393,[385,392],0],['*',394,[386",
    ",348],0],['/',395,[394,391],0],['and',396,[374,376],0],['+',397,[29,368],0],['/',398,[349,397],0",
    "],['and',399,[379,378],0],['and',400,[377,399],0],['and',401,[376,400],0],['select',402,[401,385",
    ",2],0],['select',403,[356,60,402],0],['select',404,[396,398,403],0],['select',405,[356,60,404],0",
    "],['select',406,[371,395,405],0],['select',407,[356,60,406],0],['select',408,[383,393,407],0],['",
    "select',409,[356,60,408],0],['+',410,[351,409],0],['copy',350,[354],0],['copy',351,[410],0],['re",
    "peat',494,[],0],['select',411,[24,351,2],0],['negate',412,[411],0],['select',413,[23,412,411],0]",
    ",['select',414,[21,22,413],0],['select',415,[11,12,414],0],['/',416,[346,415],0],['-',417,[110,4",
    "16],0],['call',418,[416],'abs'],['widen',419,[417,418],0],['select',420,[294,295,419],0],['when'",
    ",734,[21],0],['when',734,[11],0],['when',734,[59],0],['when',734,[63],0],['when',734,[73],0],['c",
    "opy',421,[29],0],['copy',422,[2],0],['copy',423,[2],0],['copy',424,[29],0],['copy',425,[74],0],[",
    "'copy',426,[2],0],['copy',427,[2],0],['rough==',428,[427,2],0],['rough<',429,[426,75],0],['and',",
    "430,[428,429],0],['rough<',431,[76,424],0],['and',432,[430,431],0],['unless',734,[432],0],['*',4",
    "33,[422,424],0],['-',434,[421,433],0],['mid',435,[434],0],['-',436,[435,29],0],['when',596,[21],",
    "0],['when',596,[11],0],['unless',596,[24],0],['when',596,[59],0],['when',596,[63],0],['when',596",
    ",[73],0],['call',437,[436],'exp'],['*',438,[80,437],0],['when',633,[21],0],['when',633,[11],0],[",
    "'unless',633,[24],0],['when',633,[59],0],['when',633,[63],0],['when',633,[73],0],['copy',439,[25",
    "],0],['copy',440,[2],0],['rough<',441,[439,28],0],['unless',633,[441],0],['+',442,[29,439],0],['",
    "mid',443,[442],0],['rough<=',444,[2,439],0],['rough<',445,[439,3],0],['and',446,[444,445],0],['n",
    "ot',447,[446],0],['mid',448,[439],0],['*',449,[32,448],0],['+',450,[31,449],0],['select',451,[44",
    "6,450,2],0],['mid',452,[451],0],['load',453,[452],0],['select',454,[447,30,453],0],['/',455,[438",
    ",454],0],['when',628,[21],0],['when',628,[11],0],['unless',628,[24],0],['when',628,[59],0],['whe",
    "n',628,[63],0],['when',628,[73],0],['call',456,[455],'log1p'],['*',457,[454,456],0],['+',458,[44",
    "0,457],0],['copy',439,[443],0],['copy',440,[458],0],['repeat',605,[],0],['*',459,[51,440],0],['s",
    "elect',460,[24,459,2],0],['negate',461,[460],0],['select',462,[23,461,460],0],['select',463,[21,",
    "22,462],0],['select',464,[11,12,463],0],['-',465,[464,0],0],['/',466,[465,423],0],['call',467,[4",
    "66],'abs'],['call',468,[421],'abs'],['call',469,[422],'abs'],['+',470,[468,469],0],['+',471,[102",
    ",470],0],['/',472,[467,471],0],['/',473,[424,103],0],['-',474,[29,473],0],['*',475,[425,474],0],",
    "['rough<=',476,[472,475],0],['rough==',477,[426,2],0],['or',478,[476,477],0],['rough<',479,[425,",
    "104],0],['or',480,[478,479],0],['when',686,[21],0],['when',686,[11],0],['unless',686,[24],0],['w",
    "hen',686,[59],0],['when',686,[63],0],['when',686,[73],0],['copy',481,[25],0],['copy',482,[2],0],",
    "['rough<',483,[481,28],0],['unless',686,[483],0],['+',484,[29,481],0],['mid',485,[484],0],['roug",
    "h<=',486,[2,481],0],['rough<',487,[481,3],0],['and',488,[486,487],0],['not',489,[488],0],['mid',",
    "490,[481],0],['*',491,[32,490],0],['+',492,[31,491],0],['select',493,[488,492,2],0],['mid',494,[",
    "493],0],['load',495,[494],0],['select',496,[489,30,495],0],['/',497,[438,496],0],['+',498,[29,49",
    "7],0],['/',499,[29,498],0],['*',500,[437,499],0],['+',501,[482,500],0],['copy',481,[485],0],['co",
    "py',482,[501],0],['repeat',663,[],0],['*',502,[70,482],0],['select',503,[24,502,2],0],['negate',",
    "504,[503],0],['select',505,[23,504,503],0],['select',506,[21,22,505],0],['select',507,[11,12,506",
    "],0],['/',508,[465,507],0],['call',509,[508],'abs'],['rough<',510,[509,74],0],['and',511,[480,51",
    "0],0],['select',512,[511,435,421],0],['mid',513,[512],0],['select',514,[511,508,422],0],['mid',5",
    "15,[514],0],['select',516,[511,507,423],0],['mid',517,[516],0],['*',518,[107,424],0],['call',519",
    ",[518,29],'min'],['select',520,[511,519,473],0],['mid',521,[520],0],['call',522,[435],'abs'],['+",
    "',523,[509,522],0],['+',524,[102,523],0],['/',525,[509,524],0],['select',526,[511,525,425],0],['",
    "mid',527,[526],0],['+',528,[29,426],0],['mid',529,[528],0],['rough<=',530,[525,108],0],['/',531,",
    "[425,107],0],['rough<',532,[531,525],0],['and',533,[479,532],0],['or',534,[530,533],0],['rough<'",
    ",535,[109,426],0],['rough<=',536,[29,424],0],['and',537,[535,536],0],['or',538,[534,537],0],['an",
    "d',539,[511,538],0],['select',540,[539,29,2],0],['mid',541,[540],0],['copy',421,[513],0],['copy'",
    ",422,[515],0],['copy',423,[517],0],['copy',424,[521],0],['copy',425,[527],0],['copy',426,[529],0",
    "],['copy',427,[541],0],['repeat',579,[],0],['rough==',542,[427,2],0],['-',543,[421,29],0],['when",
    "',744,[21],0],['when',744,[11],0],['unless',744,[24],0],['when',744,[59],0],['when',744,[63],0],",
    "['when',744,[73],0],['when',744,[542],0],['call',544,[543],'exp'],['*',545,[80,544],0],['when',7",
    "83,[21],0],['when',783,[11],0],['unless',783,[24],0],['when',783,[59],0],['when',783,[63],0],['w",
    "hen',783,[73],0],['when',783,[542],0],['copy',546,[25],0],['copy',547,[2],0],['rough<',548,[546,",
    "28],0],['unless',783,[548],0],['+',549,[29,546],0],['mid',550,[549],0],['rough<=',551,[2,546],0]",
    ",['rough<',552,[546,3],0],['and',553,[551,552],0],['not',554,[553],0],['mid',555,[546],0],['*',5",
    "56,[32,555],0],['+',557,[31,556],0],['select',558,[553,557,2],0],['mid',559,[558],0],['load',560",
    ",[559],0],['select',561,[554,30,560],0],['/',562,[545,561],0],['when',778,[21],0],['when',778,[1",
    "1],0],['unless',778,[24],0],['when',778,[59],0],['when',778,[63],0],['when',778,[73],0],['when',",
    "778,[542],0],['call',563,[562],'log1p'],['*',564,[561,563],0],['+',565,[547,564],0],['copy',546,",
    "[550],0],['copy',547,[565],0],['repeat',754,[],0],['*',566,[51,547],0],['select',567,[24,566,2],",
    "0],['negate',568,[567],0],['select',569,[23,568,567],0],['select',570,[21,22,569],0],['select',5",
    "71,[11,12,570],0],['-',572,[571,0],0],['when',822,[21],0],['when',822,[11],0],['unless',822,[24]",
    ",0],['when',822,[59],0],['when',822,[63],0],['when',822,[73],0],['when',822,[542],0],['copy',573",
    ",[25],0],['copy',574,[2],0],['rough<',575,[573,28],0],['unless',822,[575],0],['+',576,[29,573],0",
    "],['mid',577,[576],0],['rough<=',578,[2,573],0],['rough<',579,[573,3],0],['and',580,[578,579],0]",
    ",['not',581,[580],0],['mid',582,[573],0],['*',583,[32,582],0],['+',584,[31,583],0],['select',585",
    ",[580,584,2],0],['mid',586,[585],0],['load',587,[586],0],['select',588,[581,30,587],0],['/',589,",
    "[545,588],0],['+',590,[29,589],0],['/',591,[29,590],0],['*',592,[544,591],0],['+',593,[574,592],",
    "0],['copy',573,[577],0],['copy',574,[593],0],['repeat',799,[],0],['*',594,[70,574],0],['select',",
    "595,[24,594,2],0],['negate',596,[595],0],['select',597,[23,596,595],0],['select',598,[21,22,597]",
    ",0],['select',599,[11,12,598],0],['/',600,[572,599],0],['-',601,[421,600],0],['call',602,[600],'",
    "abs'],['widen',603,[601,602],0],['select',604,[542,295,603],0],['select',605,[73,420,604],0],['s",
    "elect',606,[59,60,605],0],['select',607,[63,29,606],0],['select',608,[59,60,607],0],['-',609,[60",
    "8,29],0],['when',843,[21],0],['when',843,[11],0],['when',843,[59],0],['when',843,[63],0],['call'",
    ",610,[609],'exp'],['*',611,[70,610],0],['*',612,[50,611],0],['when',873,[21],0],['when',873,[11]",
    ",0],['when',873,[59],0],['when',873,[63],0],['copy',613,[25],0],['copy',614,[29],0],['rough<',61",
    "5,[613,28],0],['unless',873,[615],0],['+',616,[29,613],0],['mid',617,[616],0],['rough<=',618,[2,",
    "613],0],['rough<',619,[613,3],0],['and',620,[618,619],0],['not',621,[620],0],['mid',622,[613],0]",
    ",['*',623,[32,622],0],['+',624,[31,623],0],['select',625,[620,624,2],0],['mid',626,[625],0],['lo",
    "ad',627,[626],0],['select',628,[621,30,627],0],['/',629,[628,612],0],['+',630,[29,629],0],['/',6",
    "31,[29,630],0],['*',632,[614,631],0],['copy',613,[617],0],['copy',614,[632],0],['repeat',851,[],",
    "0],['/',633,[29,614],0],['select',634,[23,633,614],0],['select',635,[21,65,634],0],['select',636",
    ",[11,64,635],0],['select',637,[63,29,636],0],['select',638,[59,60,637],0]]}",
    NULL};
static const rl_ladder k_0_parallel_bound_ladder = {
    k_0_parallel_bound_program, k_0_parallel_bound_constants, k_0_parallel_bound_functions, k_0_parallel_bound_failures, k_0_parallel_bound_outputs, 613,
    1e-10, 1e-280, k_0_parallel_bound_stated, "relsym.native.ladder"};
#endif

/* unit_spending: 11 operations, guarded */
#define K_unit_spending
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_spending_fixed, rv x_ratio, rv *fixed) {
    const rv_mask v3 = rv_isnan(x_ratio);
    const rv v36 = rv_multiply(rv_set(7.0), rv_greater(rv_divide(rv_set(1.0), x_ratio), rv_set(1.0)));
    fixed[0] = x_ratio;
    fixed[1] = rv_select(v3, rv_set(1.0), rv_set(0.0));
    fixed[2] = v36;
}
RV_INLINE rv_mask RV_FUNCTION(k_unit_spending_each, rv x_beta, const rv *fixed, rv *out) {
    const rv x_ratio = fixed[0];
    const rv_mask v3 = rv_less(rv_set(0.0), fixed[1]);
    const rv v36 = fixed[2];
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
    const rv v37 = rv_select(v8, rv_set(0.0), v36);
    const rv_mask v45 = rv_less(rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v37, rv_set(1.0))), rv_fma(v12, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v50 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v30)), rv_not(rv_and(v45, rv_less(rv_add(v12, v14), rv_set(INFINITY)))));
    out[0] = v12;
    out[1] = rv_divide(x_beta, v14);
    return v50;
}
RV_ENTRY(k_unit_spending_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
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
    const rv v44 = rv_multiply(rv_set(6.0), rv_set(2.5));
    fixed[0] = v4;
    fixed[1] = x_n;
    fixed[2] = v44;
}
RV_INLINE rv_mask RV_FUNCTION(k_identical_bound_each, rv x_t, const rv *fixed, rv *out) {
    const rv v4 = fixed[0];
    const rv x_n = fixed[1];
    const rv v44 = fixed[2];
    const rv v5 = rv_multiply(x_t, v4);
    rv v6 = rv_set(0.0);
    const rv v8 = rv_exp_and_expm1(v5, &v6);
    const rv v11 = rv_pow_near_one(rv_negate(v6), rv_negate(v8), x_n);
    const rv_mask v13 = rv_less(v8, rv_set(0.5));
    const rv v16 = rv_greater(x_t, rv_set(1.0));
    const rv v19 = rv_fabs(v6);
    const rv_mask v23 = rv_or(rv_less_or_equal(rv_multiply(v16, rv_set(7.291122019556398e-304)), v19), rv_equal(x_t, rv_set(0.0)));
    const rv_mask v24 = rv_not(v23);
    const rv v26 = rv_fabs(v5);
    const rv v42 = rv_multiply(rv_fma(rv_lesser(rv_set(750.0), v26), rv_set(2.0), rv_set(3.0)), rv_set(1.5));
    const rv v45 = rv_select(v13, v42, v44);
    const rv_mask v51 = rv_less(rv_fma(rv_log_size(v11), rv_add(rv_set(6.0), v45), rv_set(8.0)), rv_set(8989.211841845461));
    const rv_mask v52 = rv_and(rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v16), rv_set(1.0)), v51);
    const rv_mask v55 = rv_or(rv_or(rv_and(v13, rv_false()), rv_and(rv_not(v13), v24)), rv_not(rv_and(rv_less(rv_add(v11, v26), rv_set(INFINITY)), v52)));
    out[0] = v11;
    return v55;
}
RV_ENTRY(k_identical_bound_loop, npy_intp n, double *const *operands, int hoisted) {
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
    const rv v94 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v2, rv_set(1.0)));
    fixed[0] = v2;
    fixed[1] = rv_select(v5, rv_set(1.0), rv_set(0.0));
    fixed[2] = v94;
}
RV_INLINE rv_mask RV_FUNCTION(k_missions_needed_each, rv x_Q, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv_mask v5 = rv_less(rv_set(0.0), fixed[1]);
    const rv v94 = fixed[2];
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
    const rv v33 = rv_fabs(v8);
    const rv v34 = rv_greater(v33, rv_set(1.0));
    const rv v37 = rv_fabs(v16);
    const rv_mask v41 = rv_or(rv_less_or_equal(rv_multiply(v34, rv_set(7.291122019556398e-304)), v37), rv_equal(v8, rv_set(0.0)));
    const rv v45 = rv_divide(rv_multiply(rv_add(rv_set(1.0), v31), rv_set(10.0)), v31);
    const rv_mask v49 = rv_and(rv_less(v31, rv_set(INFINITY)), rv_and(v41, rv_less(v45, rv_set(1073741824.0))));
    const rv_mask v50 = rv_not(v49);
    const rv v52 = rv_fabs(v9);
    const rv v63 = rv_multiply(rv_fma(v52, rv_set(6.0), rv_multiply(v34, rv_set(8.900295434028806e-308))), rv_set(1.1113332476497816e-16));
    const rv v65 = rv_fabs(rv_subtract(v9, rv_set(-1.0)));
    const rv_mask v67 = rv_and(rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v34), rv_set(1.0)), rv_less(v63, v65));
    const rv_mask v70 = rv_or(rv_or(rv_and(v11, v30), rv_and(rv_not(v11), v50)), rv_not(rv_and(rv_less(v52, rv_set(INFINITY)), v67)));
    const rv v79 = rv_select(rv_less(v52, rv_set(750.0)), v52, rv_set(0.0));
    const rv v85 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v13))), rv_fma(v79, rv_set(6.0), rv_set(3.0)), rv_set(5.0));
    const rv v87 = rv_select(v11, v85, rv_add(rv_set(1.0), v45));
    const rv_mask v101 = rv_less(rv_multiply(v94, rv_greater(v21, rv_set(1.0))), rv_fma(v22, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v103 = rv_and(rv_less(v22, rv_set(INFINITY)), rv_and(rv_less(rv_add(v87, rv_set(2.0)), rv_set(8090.290657660915)), v101));
    out[0] = v22;
    return rv_or(rv_or(rv_and(v6, rv_false()), rv_and(rv_not(v6), v70)), rv_not(v103));
}
RV_ENTRY(k_missions_needed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
