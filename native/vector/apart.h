/* RV_APART_n(name) defines `name` of n vectors from the inline `name_here`, and RV_APART_PAIR one with
   a second result. The work is compiled once for a module and called: it needs all the registers
   anyway, and copies of it would multiply the time to compile.

   Operands go as single registers and results through aligned stores, because a compiler may copy a
   struct in pieces that the next load has to wait for. */
#define RV_APART_BODY(name, parameters, operands) \
    RV_LOCAL __attribute__((noinline)) void RV_NAME(name##_apart)(double *to, RS_SPREAD parameters) { \
        rv_store(to, RV_NAME(name##_here) operands); \
    }
#define RV_APART_CALL(name, ...) \
    double result[RV_LANES] __attribute__((aligned(sizeof(RV_REGISTER)))); \
    RV_NAME(name##_apart)(result, __VA_ARGS__); \
    return rv_load(result);

#define RV_APART_1(name) \
    RV_APART_BODY(name, (RV_PARTS(x)), (RV_JOINED(x))) \
    RV_INLINE rv RV_NAME(name)(rv x) { RV_APART_CALL(name, RV_SPLIT(x)) }
#define RV_APART_2(name) \
    RV_APART_BODY(name, (RV_PARTS(x), RV_PARTS(y)), (RV_JOINED(x), RV_JOINED(y))) \
    RV_INLINE rv RV_NAME(name)(rv x, rv y) { RV_APART_CALL(name, RV_SPLIT(x), RV_SPLIT(y)) }
#define RV_APART_3(name) \
    RV_APART_BODY(name, (RV_PARTS(x), RV_PARTS(y), RV_PARTS(z)), (RV_JOINED(x), RV_JOINED(y), RV_JOINED(z))) \
    RV_INLINE rv RV_NAME(name)(rv x, rv y, rv z) { RV_APART_CALL(name, RV_SPLIT(x), RV_SPLIT(y), RV_SPLIT(z)) }
#define RV_APART_PAIR(name) \
    RV_LOCAL __attribute__((noinline)) void RV_NAME(name##_apart)(double *to, RV_PARTS(x)) { \
        rv second; \
        rv_store(to, RV_NAME(name##_here)(RV_JOINED(x), &second)); \
        rv_store(to + RV_LANES, second); \
    } \
    RV_INLINE rv RV_NAME(name)(rv x, rv *second) { \
        double results[2 * RV_LANES] __attribute__((aligned(sizeof(RV_REGISTER)))); \
        RV_NAME(name##_apart)(results, RV_SPLIT(x)); \
        *second = rv_load(results + RV_LANES); \
        return rv_load(results); \
    }
