/* Written by relsym from derivations/lifedata/classical.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_scale_limit: 5 operations, guarded */
#define K_log_scale_limit
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_scale_limit_fixed, rv x_k, rv x_r, rv x_confidence, rv *fixed) {
    const rv v3 = rv_add(x_r, rv_set(1.0));
    rv v5;
    RV_BY_LANE(v5, rv_true(), rs_call_special(&rs_scipy_gammaincinv, 2, RV_LANE(0), RV_LANE(1), 0.0), v3, x_confidence);
    const rv v6 = rv_log(v5);
    const rv v10 = rv_fabs(v6);
    const rv v11 = rv_add(rv_set(1.0), v10);
    const rv v14 = rv_divide(rv_set(1.0), x_k);
    const rv v23 = rv_fma(rv_log_size(v5), rv_set(0.15), rv_add(rv_divide(rv_set(4.0), v3), rv_set(8.0)));
    const rv v27 = rv_fma(v23, rv_set(32.0), rv_set(6.0));
    const rv v37 = rv_floor(x_r);
    const rv_mask v44 = rv_and(rv_and(rv_equal(v37, x_r), rv_less(v3, rv_set(4503599627370496.0))), rv_less_or_equal(rv_set(1.0507614211323843e-286), v5));
    const rv_mask v45 = rv_and(rv_less(v5, rv_set(INFINITY)), v44);
    fixed[0] = v6;
    fixed[1] = x_k;
    fixed[2] = v11;
    fixed[3] = v14;
    fixed[4] = v27;
    fixed[5] = rv_select(v45, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_scale_limit_each, rv x_statistic, const rv *fixed, rv *out) {
    const rv v6 = fixed[0];
    const rv x_k = fixed[1];
    const rv v11 = fixed[2];
    const rv v14 = fixed[3];
    const rv v27 = fixed[4];
    const rv_mask v45 = rv_less(rv_set(0.0), fixed[5]);
    const rv v9 = rv_divide(rv_subtract(x_statistic, v6), x_k);
    const rv v12 = rv_fabs(x_statistic);
    const rv v29 = rv_fabs(v9);
    const rv_mask v33 = rv_less(rv_multiply(rv_multiply(rv_add(v11, v12), v14), v27), rv_multiply(rv_greater(rv_set(1.0), v29), rv_set(8989.211841845461)));
    out[0] = v9;
    return rv_not(rv_and(v33, v45));
}
RV_ENTRY(k_log_scale_limit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[6], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_scale_limit_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_scale_limit_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_scale_limit_inline(double x_statistic, double x_k, double x_r, double x_confidence, int fused) {
    rv fixed[6], out[1];
    RV_CALL(k_log_scale_limit_fixed, x_k, x_r, x_confidence, fixed);
    RV_CALL(k_log_scale_limit_each, x_statistic, fixed, out);
    return out[0];
}
RS_LOCAL double log_scale_limit_at(double x_statistic, double x_k, double x_r, double x_confidence) {
    return log_scale_limit_inline(x_statistic, x_k, x_r, x_confidence, RS_FUSED);
}
static double k_log_scale_limit_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_gammaincinv, 2, x[0], x[1], 0.0); }
static const rl_function k_log_scale_limit_functions[] = {{k_log_scale_limit_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_log_scale_limit_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 2, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_ADD, 3, 1, 2, 0}, {RL_INPUT, 4, 3, 0, 0}, {RL_ARGUMENT, 0, 3, 0, 0},
    {RL_ARGUMENT, 0, 4, 0, 0}, {RL_CALL, 5, 0, 2, 0}, {RL_ERROR, 6, 5, 0, 0},
    {RL_CONSTANT, 7, 1, 0, 0}, {RL_ROUGH_EQUAL, 8, 6, 7, 0}, {RL_MID, 9, 5, 0, 0},
    {RL_ABS, 10, 9, 0, 0}, {RL_CONSTANT, 11, 2, 0, 0}, {RL_MID, 12, 3, 0, 0},
    {RL_DIVIDE, 13, 11, 12, 0}, {RL_CONSTANT, 14, 3, 0, 0}, {RL_ADD, 15, 13, 14, 0},
    {RL_WHEN, 20, 8, 0, 0}, {RL_LOG, 16, 10, 0, 0}, {RL_ABS, 17, 16, 0, 0},
    {RL_CONSTANT, 18, 4, 0, 0}, {RL_MIN, 19, 17, 18, 0}, {RL_CONSTANT, 20, 5, 0, 0},
    {RL_MULTIPLY, 21, 19, 20, 0}, {RL_ADD, 22, 15, 21, 0}, {RL_CONSTANT, 23, 6, 0, 0},
    {RL_MULTIPLY, 24, 22, 23, 0}, {RL_MULTIPLY, 25, 10, 24, 0}, {RL_CONSTANT, 26, 7, 0, 0},
    {RL_MULTIPLY, 27, 25, 26, 0}, {RL_SELECT, 28, 8, 7, 27}, {RL_WIDEN, 29, 5, 28, 0},
    {RL_LOG, 30, 29, 0, 0}, {RL_SUBTRACT, 31, 0, 30, 0}, {RL_INPUT, 32, 1, 0, 0},
    {RL_DIVIDE, 33, 31, 32, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_scale_limit_constants[] = {
    1.0, 0.0, 4.0, 8.0, 710.0, 0.15, 32.0, 1.1102230246251565e-16,
};
static const int k_log_scale_limit_outputs[] = {33};
static const rl_failure k_log_scale_limit_failures[] = {
    {"the equation for x has no sign change in its bracket", 0},
    {"the equation for x has no value at a point inside its bracket", 1},
    {"the equation for x has a jump or a pole, and no root", 0},
    {NULL, 0}};
static const char *const k_log_scale_limit_stated[] = {
    "{'name':'log_scale_limit','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':358,'outputs':[35",
    "7],'instructions':[['input',0,[],0],['constant',1,[],'0.0'],['constant',2,[],'2.0'],['constant',",
    "3,[],'1.0'],['input',4,[],2],['+',5,[4,3],0],['constant',6,[],'inf'],['call',7,[1,6],'min'],['pr",
    "ecision',8,[],'epsilon'],['*',9,[8,8],0],['*',10,[8,9],0],['*',11,[8,10],0],['*',12,[8,11],0],['",
    "*',13,[8,12],0],['*',14,[8,13],0],['*',15,[8,14],0],['*',16,[8,15],0],['*',17,[8,16],0],['*',18,",
    "[8,17],0],['*',19,[8,18],0],['*',20,[8,19],0],['*',21,[8,20],0],['*',22,[8,21],0],['*',23,[8,22]",
    ",0],['*',24,[8,23],0],['*',25,[8,24],0],['*',26,[8,25],0],['mid',27,[26],0],['/',28,[3,27],0],['",
    "negate',29,[28],0],['call',30,[7,29],'max'],['mid',31,[30],0],['call',32,[1,6],'max'],['call',33",
    ",[32,28],'min'],['mid',34,[33],0],['input',35,[],3],['copy',36,[1],0],['copy',37,[1],0],['copy',",
    "38,[1],0],['copy',39,[1],0],['copy',40,[1],0],['rough<',41,[36,2],0],['unless',61,[41],0],['+',4",
    "2,[3,36],0],['mid',43,[42],0],['mid',44,[39],0],['mid',45,[40],0],['rough==',46,[36,1],0],['sele",
    "ct',47,[46,31,34],0],['mid',48,[47],0],['call',49,[5,48],'gammainc'],['-',50,[49,35],0],['mid',5",
    "1,[50],0],['error',52,[50],0],['mid',53,[52],0],['copy',36,[43],0],['copy',37,[44],0],['copy',38",
    ",[45],0],['copy',39,[51],0],['copy',40,[53],0],['repeat',41,[],0],['call',54,[37],'abs'],['rough",
    "<',55,[38,54],0],['call',56,[39],'abs'],['rough<',57,[40,56],0],['and',58,[55,57],0],['rough==',",
    "59,[37,37],0],['not',60,[59],0],['rough==',61,[37,1],0],['call',62,[31],'abs'],['rough<=',63,[28",
    ",62],0],['and',64,[61,63],0],['or',65,[60,64],0],['rough<',66,[39,1],0],['constant',67,[],'-inf'",
    "],['select',68,[66,6,67],0],['select',69,[65,68,37],0],['rough<=',70,[69,1],0],['rough==',71,[39",
    ",39],0],['not',72,[71],0],['rough==',73,[39,1],0],['call',74,[34],'abs'],['rough<=',75,[28,74],0",
    "],['and',76,[73,75],0],['or',77,[72,76],0],['rough<',78,[37,1],0],['select',79,[78,6,67],0],['se",
    "lect',80,[77,79,39],0],['rough<=',81,[1,80],0],['and',82,[70,81],0],['rough<=',83,[1,69],0],['ro",
    "ugh<=',84,[80,1],0],['and',85,[83,84],0],['or',86,[82,85],0],['rough<=',87,[31,34],0],['and',88,",
    "[86,87],0],['not',89,[88],0],['and',90,[58,89],0],['failure',91,[],[8,false]],['failure',92,[],[",
    "2,false]],['mid',93,[31],0],['mid',94,[34],0],['mid',95,[69],0],['mid',96,[80],0],['constant',97",
    ",[],'nan'],['constant',98,[],'4.0'],['*',99,[8,98],0],['*',100,[27,98],0],['precision',101,[],'b",
    "its'],['*',102,[98,101],0],['constant',103,[],'100.0'],['+',104,[102,103],0],['constant',105,[],",
    "'16.0'],['constant',106,[],'0.5'],['constant',107,[],'-2.0'],['*',108,[27,107],0],['*',109,[27,2",
    "],0],['/',110,[106,27],0],['constant',111,[],'1e+100'],['when',254,[89],0],['when',254,[90],0],[",
    "'copy',112,[93],0],['copy',113,[94],0],['copy',114,[95],0],['copy',115,[96],0],['copy',116,[97],",
    "0],['copy',117,[97],0],['copy',118,[2],0],['copy',119,[1],0],['call',120,[112,113],'min'],['call",
    "',121,[120],'abs'],['*',122,[99,121],0],['+',123,[120,122],0],['+',124,[123,100],0],['call',125,",
    "[112,113],'max'],['call',126,[125],'abs'],['*',127,[99,126],0],['-',128,[125,127],0],['rough<',1",
    "29,[124,128],0],['and',130,[88,129],0],['call',131,[114],'abs'],['rough<',132,[1,131],0],['and',",
    "133,[130,132],0],['call',134,[115],'abs'],['rough<',135,[1,134],0],['and',136,[133,135],0],['rou",
    "gh<',137,[119,104],0],['and',138,[136,137],0],['unless',254,[138],0],['-',139,[114,115],0],['-',",
    "140,[117,115],0],['/',141,[139,140],0],['*',142,[141,141],0],['-',143,[112,113],0],['-',144,[116",
    ",113],0],['/',145,[143,144],0],['rough<',146,[142,145],0],['-',147,[3,141],0],['*',148,[147,147]",
    ",0],['-',149,[3,145],0],['rough<',150,[148,149],0],['and',151,[146,150],0],['rough<',152,[119,10",
    "5],0],['*',153,[119,106],0],['call',154,[153],'floor'],['rough==',155,[154,153],0],['or',156,[15",
    "2,155],0],['and',157,[151,156],0],['-',158,[113,112],0],['/',159,[114,140],0],['/',160,[117,139]",
    ",0],['-',161,[116,112],0],['/',162,[161,158],0],['*',163,[115,162],0],['-',164,[117,114],0],['/'",
    ",165,[163,164],0],['+',166,[160,165],0],['*',167,[159,166],0],['*',168,[158,167],0],['+',169,[11",
    "2,168],0],['call',170,[169,123],'max'],['call',171,[170,128],'min'],['call',172,[171],'abs'],['r",
    "ough<',173,[172,6],0],['rough<',174,[120,171],0],['and',175,[173,174],0],['rough<',176,[171,125]",
    ",0],['and',177,[175,176],0],['and',178,[157,177],0],['rough<',179,[120,108],0],['rough<',180,[10",
    "9,125],0],['and',181,[179,180],0],['call',182,[121,126],'max'],['call',183,[121,126],'min'],['*'",
    ",184,[98,183],0],['rough<=',185,[182,184],0],['*',186,[120,106],0],['*',187,[125,106],0],['+',18",
    "8,[186,187],0],['+',189,[120,125],0],['rough<',190,[189,1],0],['rough<=',191,[110,182],0],['roug",
    "h<=',192,[183,109],0],['*',193,[118,183],0],['call',194,[183,27],'max'],['call',195,[194],'sqrt'",
    "],['call',196,[182],'sqrt'],['*',197,[195,196],0],['call',198,[193,197],'min'],['select',199,[19",
    "2,3,198],0],['/',200,[182,118],0],['call',201,[200,197],'max'],['select',202,[192,201,197],0],['",
    "select',203,[191,199,202],0],['negate',204,[203],0],['select',205,[190,204,203],0],['select',206",
    ",[185,188,205],0],['select',207,[181,27,206],0],['select',208,[178,171,207],0],['mid',209,[208],",
    "0],['mid',210,[209],0],['when',224,[89],0],['when',224,[90],0],['call',211,[5,209],'gammainc'],[",
    "'-',212,[211,35],0],['mid',213,[212],0],['rough<',214,[213,1],0],['rough<',215,[114,1],0],['roug",
    "h<',216,[1,114],0],['pick',217,[214,215,216],0],['select',218,[217,113,112],0],['mid',219,[218],",
    "0],['mid',220,[213],0],['select',221,[217,115,114],0],['mid',222,[221],0],['select',223,[217,112",
    ",113],0],['mid',224,[223],0],['select',225,[217,114,115],0],['mid',226,[225],0],['*',227,[118,11",
    "8],0],['call',228,[227,111],'min'],['select',229,[178,118,228],0],['mid',230,[229],0],['+',231,[",
    "3,119],0],['mid',232,[231],0],['copy',112,[210],0],['copy',113,[219],0],['copy',114,[220],0],['c",
    "opy',115,[222],0],['copy',116,[224],0],['copy',117,[226],0],['copy',118,[230],0],['copy',119,[23",
    "2],0],['repeat',129,[],0],['rough==',233,[114,114],0],['not',234,[233],0],['failure',235,[],[9,t",
    "rue]],['call',236,[114],'abs'],['rough<',237,[236,6],0],['call',238,[115],'abs'],['rough<',239,[",
    "238,6],0],['and',240,[237,239],0],['not',241,[240],0],['or',242,[65,77],0],['and',243,[241,242],",
    "0],['and',244,[243,233],0],['rough==',245,[114,1],0],['not',246,[245],0],['rough<',247,[238,236]",
    ",0],['select',248,[247,113,112],0],['call',249,[248],'abs'],['rough<=',250,[249,100],0],['select",
    "',251,[250,1,248],0],['mid',252,[251],0],['rough==',253,[252,1],0],['not',254,[253],0],['and',25",
    "5,[246,254],0],['and',256,[244,255],0],['constant',257,[],'8.0'],['*',258,[8,257],0],['call',259",
    ",[252],'abs'],['*',260,[258,259],0],['*',261,[27,257],0],['+',262,[260,261],0],['mid',263,[262],",
    "0],['and',264,[88,233],0],['constant',265,[],'9.5367431640625e-07'],['*',266,[259,265],0],['cons",
    "tant',267,[],'1000000000.0'],['*',268,[27,267],0],['+',269,[266,268],0],['constant',270,[],'1638",
    "4.0'],['constant',271,[],'3.0'],['constant',272,[],'1000.0'],['constant',273,[],'-1.0'],['when',",
    "386,[234],0],['when',386,[89],0],['when',386,[90],0],['copy',274,[263],0],['copy',275,[1],0],['c",
    "opy',276,[1],0],['copy',277,[1],0],['rough<',278,[277,2],0],['and',279,[264,278],0],['rough<=',2",
    "80,[274,269],0],['and',281,[279,280],0],['unless',386,[281],0],['rough==',282,[277,1],0],['rough",
    "==',283,[277,3],0],['*',284,[274,270],0],['select',285,[283,284,274],0],['-',286,[252,285],0],['",
    "call',287,[286,31],'max'],['+',288,[252,285],0],['call',289,[288,34],'min'],['when',346,[234],0]",
    ",['when',346,[89],0],['when',346,[90],0],['copy',290,[1],0],['copy',291,[1],0],['copy',292,[1],0",
    "],['copy',293,[1],0],['copy',294,[1],0],['rough<',295,[290,2],0],['unless',346,[295],0],['+',296",
    ",[3,290],0],['mid',297,[296],0],['mid',298,[293],0],['mid',299,[294],0],['rough==',300,[290,1],0",
    "],['select',301,[300,287,289],0],['mid',302,[301],0],['when',336,[234],0],['when',336,[89],0],['",
    "when',336,[90],0],['call',303,[5,302],'gammainc'],['-',304,[303,35],0],['mid',305,[304],0],['err",
    "or',306,[304],0],['mid',307,[306],0],['copy',290,[297],0],['copy',291,[298],0],['copy',292,[299]",
    ",0],['copy',293,[305],0],['copy',294,[307],0],['repeat',323,[],0],['call',308,[291],'abs'],['rou",
    "gh<=',309,[292,308],0],['call',310,[293],'abs'],['rough<=',311,[294,310],0],['and',312,[309,311]",
    ",0],['rough<=',313,[291,1],0],['rough<=',314,[1,293],0],['and',315,[313,314],0],['rough<=',316,[",
    "1,291],0],['rough<=',317,[293,1],0],['and',318,[316,317],0],['or',319,[315,318],0],['and',320,[3",
    "12,319],0],['not',321,[320],0],['and',322,[282,321],0],['+',323,[292,294],0],['*',324,[323,271],",
    "0],['-',325,[293,291],0],['call',326,[325],'abs'],['/',327,[324,326],0],['rough<',328,[327,272],",
    "0],['call',329,[327,271],'max'],['select',330,[328,329,272],0],['*',331,[274,330],0],['select',3",
    "32,[322,331,274],0],['mid',333,[332],0],['*',334,[2,276],0],['rough<=',335,[334,326],0],['select",
    "',336,[335,3,273],0],['select',337,[282,1,336],0],['mid',338,[337],0],['mid',339,[326],0],['sele",
    "ct',340,[320,3,1],0],['select',341,[282,340,2],0],['mid',342,[341],0],['copy',274,[333],0],['cop",
    "y',275,[338],0],['copy',276,[339],0],['copy',277,[342],0],['repeat',302,[],0],['rough==',343,[27",
    "5,1],0],['and',344,[256,343],0],['rough<',345,[275,1],0],['failure',346,[],[10,false]],['widen',",
    "347,[252,274],0],['select',348,[345,346,347],0],['select',349,[343,92,348],0],['select',350,[344",
    ",91,349],0],['select',351,[234,235,350],0],['select',352,[89,92,351],0],['select',353,[90,91,352",
    "],0],['call',354,[353],'log'],['-',355,[0,354],0],['input',356,[],1],['/',357,[355,356],0]]}",
    NULL};
static const rl_ladder k_log_scale_limit_ladder = {
    k_log_scale_limit_program, k_log_scale_limit_constants, k_log_scale_limit_functions, k_log_scale_limit_failures, k_log_scale_limit_outputs, 34,
    1e-12, 1.0, k_log_scale_limit_stated, "relsym.native.ladder"};
#endif
