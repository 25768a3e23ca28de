/* The vector layer in plain C, with one lane, and its exp, log and pow as rs_exp(x, fused) and kin. */
#ifndef RELSYM_VECTOR_SCALAR_H
#define RELSYM_VECTOR_SCALAR_H

#include "relsym_platform.h"
#include "vector/names.h"

typedef double rs_vector;
typedef int rs_mask;
#define rs_lanes 1

RS_INLINE uint64_t rs_bits(double x) { uint64_t u; memcpy(&u, &x, sizeof u); return u; }
RS_INLINE double rs_double(uint64_t u) { double x; memcpy(&x, &u, sizeof x); return x; }

#define rs_set(value) ((double)(value))
#define rs_load(from) (*(from))
#define rs_store(to, x) (void)(*(to) = (x))

#define rs_add(x, y) ((x) + (y))
#define rs_subtract(x, y) ((x) - (y))
#define rs_multiply(x, y) ((x) * (y))
#define rs_divide(x, y) ((x) / (y))
#define rs_negate(x) (-(x))
#define rs_fabs fabs
#define rs_sqrt sqrt
#define rs_floor floor
RS_INLINE double rs_fma(double x, double y, double z, int fused) { return fused ? fma(x, y, z) : x * y + z; }
RS_INLINE double rs_lesser(double x, double y) { return x < y ? x : y; }
RS_INLINE double rs_greater(double x, double y) { return x > y ? x : y; }

#define rs_bits_and(x, y) rs_double(rs_bits(x) & rs_bits(y))
#define rs_bits_or(x, y) rs_double(rs_bits(x) | rs_bits(y))
#define rs_bits_xor(x, y) rs_double(rs_bits(x) ^ rs_bits(y))
#define rs_bits_add(x, y) rs_double(rs_bits(x) + rs_bits(y))
#define rs_bits_subtract(x, y) rs_double(rs_bits(x) - rs_bits(y))
#define rs_shift_left(x, count) rs_double(rs_bits(x) << (count))
#define rs_shift_right(x, count) rs_double(rs_bits(x) >> (count))

#define rs_less(x, y) ((x) < (y))
#define rs_less_or_equal(x, y) ((x) <= (y))
#define rs_equal(x, y) ((x) == (y))
RS_INLINE int rs_is_nan(double x) { return x != x; }
#define rs_both(a, b) ((a) & (b))
#define rs_either(a, b) ((a) | (b))
#define rs_opposite(a) (!(a))
RS_INLINE double rs_select(int test, double x, double y) { return test ? x : y; }
#define rs_any(test) (test)
#define rs_all(test) (test)
#define rs_lane_bits(test) ((unsigned)(test))

#include "vector/one_lane.h"
#include "vector/elementary.h"

#endif
