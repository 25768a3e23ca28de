/* What the vector extensions give for one register of any instruction set. */
enum { RV_NAME(lanes) = sizeof(rv) / sizeof(double) };
typedef uint64_t RV_NAME(integers) __attribute__((vector_size(sizeof(rv))));

RV_INLINE rv RV_NAME(add)(rv x, rv y) { return x + y; }
RV_INLINE rv RV_NAME(subtract)(rv x, rv y) { return x - y; }
RV_INLINE rv RV_NAME(multiply)(rv x, rv y) { return x * y; }
RV_INLINE rv RV_NAME(divide)(rv x, rv y) { return x / y; }
RV_INLINE rv RV_NAME(negate)(rv x) { return -x; }

#define RV_INTEGERS(x) (RV_NAME(integers))(x)
RV_INLINE rv RV_NAME(bits_and)(rv x, rv y) { return (rv)(RV_INTEGERS(x) & RV_INTEGERS(y)); }
RV_INLINE rv RV_NAME(bits_or)(rv x, rv y) { return (rv)(RV_INTEGERS(x) | RV_INTEGERS(y)); }
RV_INLINE rv RV_NAME(bits_xor)(rv x, rv y) { return (rv)(RV_INTEGERS(x) ^ RV_INTEGERS(y)); }
RV_INLINE rv RV_NAME(bits_add)(rv x, rv y) { return (rv)(RV_INTEGERS(x) + RV_INTEGERS(y)); }
RV_INLINE rv RV_NAME(bits_subtract)(rv x, rv y) { return (rv)(RV_INTEGERS(x) - RV_INTEGERS(y)); }
RV_INLINE rv RV_NAME(shift_left)(rv x, int count) { return (rv)(RV_INTEGERS(x) << count); }
RV_INLINE rv RV_NAME(shift_right)(rv x, int count) { return (rv)(RV_INTEGERS(x) >> count); }
RV_INLINE rv RV_NAME(fabs)(rv x) { return (rv)(RV_INTEGERS(x) & (UINT64_MAX >> 1)); }

RV_INLINE int RV_NAME(any)(rv_mask test) { return rv_lane_bits(test) != 0; }
RV_INLINE int RV_NAME(all)(rv_mask test) { return rv_lane_bits(test) == (1u << RV_LANES) - 1; }
