/* The vector layer: what kernels and the functions beside this file are written in.

   `rv` holds RV_LANES doubles, and `rv_mask` a truth for each. Code over them is included once for
   each layer, and every name here then stands for that layer's own. A lane's result never depends
   on the other lanes, and all layers that fuse a multiply-add give the same bits.

   The layer in force is one_lane.h, except while each_set.h includes a module's kernels. */
#ifndef RELSYM_VECTOR_NAMES_H
#define RELSYM_VECTOR_NAMES_H

#define RV_PASTED(layer, name) layer##_##name
#define RV_PASTE(layer, name) RV_PASTED(layer, name)
#define RV_NAME(name) RV_PASTE(RV_LAYER, name)
#define RV_LANES RV_NAME(lanes)
#define RV_WIDEST_REGISTER 8

/* A function that may fuse is defined as RV_FUNCTION(name, parameters) and called by RV_CALL. With
   one lane that adds a last `int fused`, so rv_exp(x) is rs_exp(x, fused). */
#define RV_FUNCTION(name, ...) RV_NAME(name)(__VA_ARGS__ RV_LAST_PARAMETER)
#define RV_CALL(name, ...) RV_NAME(name)(__VA_ARGS__ RV_LAST_ARGUMENT)

/* A function that is defined in one layer of each instruction set, for RV_DISPATCH. */
#define RV_ENTRY(name, ...) RV_LOCAL void RV_PASTE(RV_SET, name)(__VA_ARGS__ RV_LAST_PARAMETER)

#define rv RV_NAME(vector)
#define rv_mask RV_NAME(mask)

#define rv_set(value) RV_NAME(set)(value)
#define rv_load(from) RV_NAME(load)(from)
#define rv_store(to, x) RV_NAME(store)(to, x)

/* In a kernel's loop: an input that is one value if the loop is hoisted. */
#define RV_OPERAND(from) (hoisted ? rv_set(*(from)) : rv_load((from) + i))
/* Asks for the memory that comes 2 KiB later. The processor's own guess stays too close. */
#define rv_prefetch(now) (RV_LANES > 8 ? rs_prefetch(now) : RS_PREFETCH((uintptr_t)(now) + 2048))

#define rv_add(x, y) RV_NAME(add)(x, y)
#define rv_subtract(x, y) RV_NAME(subtract)(x, y)
#define rv_multiply(x, y) RV_NAME(multiply)(x, y)
#define rv_divide(x, y) RV_NAME(divide)(x, y)
#define rv_negate(x) RV_NAME(negate)(x)
/* x y + z, rounded once if RV_FUSED. */
#define rv_fma(x, y, z) RV_CALL(fma, x, y, z)
#define rv_fabs(x) RV_NAME(fabs)(x)
#define rv_sqrt(x) RV_NAME(sqrt)(x)
#define rv_floor(x) RV_NAME(floor)(x)
/* x < y ? x : y, and x > y ? x : y. One instruction, but only a NaN in y is passed on. */
#define rv_lesser(x, y) RV_NAME(lesser)(x, y)
#define rv_greater(x, y) RV_NAME(greater)(x, y)

/* Each lane's bits, as an unsigned 64-bit integer. */
#define rv_from_bits(bits) rv_set(rs_double(bits))
#define rv_bits_and(x, y) RV_NAME(bits_and)(x, y)
#define rv_bits_or(x, y) RV_NAME(bits_or)(x, y)
#define rv_bits_xor(x, y) RV_NAME(bits_xor)(x, y)
#define rv_bits_add(x, y) RV_NAME(bits_add)(x, y)
#define rv_bits_subtract(x, y) RV_NAME(bits_subtract)(x, y)
#define rv_shift_left(x, count) RV_NAME(shift_left)(x, count)
#define rv_shift_right(x, count) RV_NAME(shift_right)(x, count)

#define rv_less(x, y) RV_NAME(less)(x, y)
#define rv_less_or_equal(x, y) RV_NAME(less_or_equal)(x, y)
#define rv_equal(x, y) RV_NAME(equal)(x, y)
#define rv_isnan(x) RV_NAME(is_nan)(x)
#define rv_true() rv_equal(rv_set(0.0), rv_set(0.0))
#define rv_false() rv_not(rv_true())
#define rv_and(a, b) RV_NAME(both)(a, b)
#define rv_or(a, b) RV_NAME(either)(a, b)
#define rv_not(a) RV_NAME(opposite)(a)
#define rv_select(test, x, y) RV_NAME(select)(test, x, y)
#define rv_any(test) RV_NAME(any)(test)
#define rv_all(test) RV_NAME(all)(test)
/* An unsigned whose bit i is the truth of lane i. */
#define rv_lane_bits(test) RV_NAME(lane_bits)(test)

/* For skipping work that changes no lane. One lane never skips, so that a compiler can vectorise a
   plain loop over rs_exp. */
#define rv_usually(test) (RV_LANES > 1 && RS_LIKELY(rv_all(test)))
#define rv_needs(test) (RV_LANES == 1 || rv_any(test))

/* Sets `result` to `call` in the wanted lanes, and to zero in the rest. In `call`, RV_LANE(j) is the
   j-th of the operands that follow it. A lane that repeats the last is not computed again, since a
   scalar fills them all. */
#define RV_BY_LANE(result, wanted, call, ...) \
    do { \
        RV_SPILL(__VA_ARGS__) \
        const unsigned rv_wanted = rv_lane_bits(wanted); \
        double rv_value = 0.0; \
        for (int rv_lane = 0, rv_last = -1; rv_lane < RV_LANES; rv_lane++) { \
            int rv_repeats = rv_last >= 0; \
            if (!(rv_wanted >> rv_lane & 1)) continue; \
            for (int j = 0; j < rv_count && rv_repeats; j++) \
                rv_repeats = rs_bits(RV_LANE(j)) == rs_bits(rv_spilt[j][rv_last]); \
            if (!rv_repeats) rv_value = call; \
            rv_found[rv_lane] = rv_value; \
            rv_last = rv_lane; \
        } \
        result = rv_load(rv_found); \
    } while (0)

/* The same in every lane, for a branch-free `call` that the compiler can vectorise. */
#define RV_IN_ALL_LANES(result, call, ...) \
    do { \
        RV_SPILL(__VA_ARGS__) \
        RS_ROLLED for (int rv_lane = 0; rv_lane < RV_LANES; rv_lane++) rv_found[rv_lane] = call; \
        result = rv_load(rv_found); \
    } while (0)

#define RV_LANE(j) rv_spilt[j][rv_lane]
#define RV_SPILL(...) \
    const rv rv_given[] = {__VA_ARGS__}; \
    enum { rv_count = sizeof rv_given / sizeof(rv) }; \
    double rv_spilt[rv_count][RV_LANES], rv_found[RV_LANES] = {0}; \
    for (int j = 0; j < rv_count; j++) rv_store(rv_spilt[j], rv_given[j]);

#endif
