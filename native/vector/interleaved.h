/* RV_WAYS registers that act as one vector. A chain of multiply-adds in one register waits on
   itself, and the processor does not look far enough ahead to start the next. */
#undef RV_EACH
#undef RV_FOLD

#if RV_WAYS == 4
#define RV_EACH(part, ...) part(0, __VA_ARGS__), part(1, __VA_ARGS__), part(2, __VA_ARGS__), part(3, __VA_ARGS__)
#define RV_FOLD(join, x) RV_OWN(join)(RV_OWN(join)(x.r0, x.r1), RV_OWN(join)(x.r2, x.r3))
#else
#define RV_EACH(part, ...) part(0, __VA_ARGS__), part(1, __VA_ARGS__)
#define RV_FOLD(join, x) RV_OWN(join)(x.r0, x.r1)
#endif

#define RV_OWN(name) RV_PASTE(RV_SET, name)
#define RV_NUMBERED(i, name) name##i
#define RV_MEMBER(i, x) x.r##i
#define RV_PARAMETER(i, x) RV_REGISTER x##i
#define RV_PARTS(x) RV_EACH(RV_PARAMETER, x)
#define RV_SPLIT(x) RV_EACH(RV_MEMBER, x)
#define RV_JOINED(x) ((rv){RV_EACH(RV_NUMBERED, x)})

enum { RV_NAME(lanes) = RV_WAYS * RV_OWN(lanes) };
typedef struct { RV_REGISTER RV_EACH(RV_NUMBERED, r); } rv;
typedef struct { RV_OWN(mask) RV_EACH(RV_NUMBERED, r); } rv_mask;

#define RV_OF_ALL(i, name) RV_OWN(name)(x)
#define RV_OF_1(i, name) RV_OWN(name)(x.r##i)
#define RV_OF_2(i, name) RV_OWN(name)(x.r##i, y.r##i)
#define RV_OF_3(i, name) RV_OWN(name)(x.r##i, y.r##i, z.r##i)
#define RV_OF_COUNT(i, name) RV_OWN(name)(x.r##i, count)
#define RV_OF_MEMORY(i, name) RV_OWN(name)(from + i * RV_OWN(lanes))
#define RV_TO_MEMORY(i, name) RV_OWN(name)(to + i * RV_OWN(lanes), x.r##i)
#define RV_OF_MASK(i, name) RV_OWN(name)(x.r##i) << i * RV_OWN(lanes)
#define RV_LIFT(type, name, part, ...) \
    RV_INLINE type RV_NAME(name)(__VA_ARGS__) { return (type){RV_EACH(part, name)}; }

RV_LIFT(rv, set, RV_OF_ALL, double x)
RV_LIFT(rv, load, RV_OF_MEMORY, const double *from)
RV_LIFT(rv, add, RV_OF_2, rv x, rv y)
RV_LIFT(rv, subtract, RV_OF_2, rv x, rv y)
RV_LIFT(rv, multiply, RV_OF_2, rv x, rv y)
RV_LIFT(rv, divide, RV_OF_2, rv x, rv y)
RV_LIFT(rv, negate, RV_OF_1, rv x)
RV_LIFT(rv, fma, RV_OF_3, rv x, rv y, rv z)
RV_LIFT(rv, fabs, RV_OF_1, rv x)
RV_LIFT(rv, sqrt, RV_OF_1, rv x)
RV_LIFT(rv, floor, RV_OF_1, rv x)
RV_LIFT(rv, lesser, RV_OF_2, rv x, rv y)
RV_LIFT(rv, greater, RV_OF_2, rv x, rv y)
RV_LIFT(rv, bits_and, RV_OF_2, rv x, rv y)
RV_LIFT(rv, bits_or, RV_OF_2, rv x, rv y)
RV_LIFT(rv, bits_xor, RV_OF_2, rv x, rv y)
RV_LIFT(rv, bits_add, RV_OF_2, rv x, rv y)
RV_LIFT(rv, bits_subtract, RV_OF_2, rv x, rv y)
RV_LIFT(rv, shift_left, RV_OF_COUNT, rv x, int count)
RV_LIFT(rv, shift_right, RV_OF_COUNT, rv x, int count)
RV_LIFT(rv_mask, less, RV_OF_2, rv x, rv y)
RV_LIFT(rv_mask, less_or_equal, RV_OF_2, rv x, rv y)
RV_LIFT(rv_mask, equal, RV_OF_2, rv x, rv y)
RV_LIFT(rv_mask, is_nan, RV_OF_1, rv x)
RV_LIFT(rv_mask, both, RV_OF_2, rv_mask x, rv_mask y)
RV_LIFT(rv_mask, either, RV_OF_2, rv_mask x, rv_mask y)
RV_LIFT(rv_mask, opposite, RV_OF_1, rv_mask x)
RV_LIFT(rv, select, RV_OF_3, rv_mask x, rv y, rv z)

RV_INLINE void RV_NAME(store)(double *to, rv x) { RV_EACH(RV_TO_MEMORY, store); }
RV_INLINE int RV_NAME(any)(rv_mask x) { return RV_OWN(any)(RV_FOLD(either, x)); }
RV_INLINE int RV_NAME(all)(rv_mask x) { return RV_OWN(all)(RV_FOLD(both, x)); }

RV_INLINE unsigned RV_NAME(lane_bits)(rv_mask x) {
    const unsigned parts[4] = {RV_EACH(RV_OF_MASK, lane_bits)};
    return parts[0] | parts[1] | parts[2] | parts[3];
}
