cdef extern from *:
    """
    /* A non-negative number m * 2^(512 e) with m in [2^-256, 2^256), or zero. The weights of a
       chain's states are products of many rates, which leave the range of a double. */
    typedef struct { double m; int64_t e; } Wide;
    #define WIDE_ZERO_EXPONENT (-((int64_t)1 << 40))

    static Wide wide_rescaled(Wide x) {
        if (!(x.m > 0)) x.e = WIDE_ZERO_EXPONENT;
        for (int i = 0; i < 2 && x.m >= 0x1p256; i++) x.m *= 0x1p-512, x.e++;
        for (int i = 0; i < 2 && x.m < 0x1p-256; i++) x.m *= 0x1p512, x.e--;
        return x;
    }
    static inline Wide wide_of(double m, int64_t e) {
        Wide x = {m, e};
        if (m >= 0x1p-256 && m < 0x1p256) return x;
        if (m == 0) { x.e = WIDE_ZERO_EXPONENT; return x; }
        return wide_rescaled(x);
    }
    static inline Wide wide(double x) { return wide_of(x, 0); }
    static inline Wide wide_times(Wide x, Wide y) { return wide_of(x.m * y.m, x.e + y.e); }
    static inline Wide wide_over(Wide x, Wide y) { return wide_of(x.m / y.m, x.e - y.e); }
    static inline Wide wide_plus(Wide x, Wide y) {
        if (x.e == y.e) return wide_of(x.m + y.m, x.e);
        if (x.e < y.e) { Wide swapped = x; x = y; y = swapped; }
        return x.e - y.e > 1 ? x : wide_of(x.m + y.m * 0x1p-512, x.e);
    }
    static inline double narrow(Wide x) {
        if (x.e == 0) return x.m;
        return x.e < -2 ? 0 : x.e > 2 ? INFINITY : ldexp(x.m, 512 * (int)x.e);
    }
    """
    ctypedef struct Wide:
        double m
        int64_t e
    Wide wide(double) noexcept nogil
    Wide wide_times(Wide, Wide) noexcept nogil
    Wide wide_over(Wide, Wide) noexcept nogil
    Wide wide_plus(Wide, Wide) noexcept nogil
    double narrow(Wide) noexcept nogil


cdef inline void _add(Wide *total, Wide x) noexcept nogil:
    total[0] = wide_plus(total[0], x)


cdef inline void _add_product(Wide *total, Wide x, Wide y) noexcept nogil:
    total[0] = wide_plus(total[0], wide_times(x, y))


cdef inline void _clear(Wide *values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t i
    for i in range(count):
        values[i] = wide(0)
