/* Feeds the derived recurrence for the polynomial bounds. What it cannot state is here: a state for
   each level, and a leading term that leaves the range of a double. */
typedef struct {
    wide leading;
    double unit;
    int power, degree, order;
    /* Over term 2i, and per power of unit·t: term 2i + 1, and term 2i + 2. */
    double odd[MOST_ORDER], pair[MOST_ORDER];
} polynomial;

static void polynomial_start(
    polynomial *s, const process *p, int quantity, int order, double *work
) {
    wide product = {1.0, 0}, factorial = {1.0, 0};
    double lower = 1.0;
    /* A power of two, so that rates and times are scaled without rounding. */
    const double unit = s->unit = p->levels ? ldexp(1.0, ilogb(p->fastest)) : 0.0;
    s->power = p->levels - (quantity == PDF);
    s->degree = p->levels - 1 + integrations(quantity);
    s->order = p->levels ? order : 1;
    for (int k = 0; k < p->levels; k++) product = wide_times(product, wide_of(p->rates[k]));
    for (int k = 2; k <= s->degree; k++) factorial = wide_times(factorial, wide_of(k));
    s->leading = wide_over(product, factorial);
    s->odd[0] = 0.0;
    for (int k = 0; k < p->levels; k++) work[k] = 1.0;
    for (int n = 0; p->levels && n < 2 * order - 1; n++) {
        double sum = 0.0;
        for (int k = 0; k < p->levels; k++)
            work[k] = sum = symmetric_step_inline(sum, work[k] / lower, p->rates[k] / unit, 0);
        const double ratio = term_ratio_inline(sum, s->degree + n + 1, 0);
        if (n & 1) s->pair[n / 2] = s->odd[n / 2] * ratio; else s->odd[n / 2] = ratio;
        lower = sum;
    }
}

/* A kernel takes its arrays as addresses, followed by their strides, their length and an index. */
RS_INLINE void sum_terms(
    const polynomial *s, const process *p, double t, double fraction, double *sums, int fused
) {
    const double first = fraction < 1.0 ? last_part_inline(fraction, s->degree, fused) : 1.0;
    const double odd = (double)(uintptr_t)s->odd, pair = (double)(uintptr_t)s->pair;
    /* Term n is at most (fastest·t)ⁿ/n!, so later ones vanish in the allowance for rounding. */
    const double enough = 13.0 + 2.0 * p->fastest * t;
    const int order = enough < s->order ? (int)enough : s->order;
    RV_CALL(
        k_0_alternating_sums_each, s->unit * t, fraction, first, p->levels, odd, pair,
        sizeof(double), sizeof(double), order, 0, NULL, sums);
}

/* Of an integral over time, only the last `fraction` of (0, t) is counted. */
static void polynomial_bounds(
    const polynomial *s, const process *p, double t, double fraction, double *lower, double *upper
) {
    const wide leading = wide_times(s->leading, wide_power(t, s->power));
    double sums[2];
    /* With the whole of (0, t) as a constant, the compiler drops the shares from the loop. */
    if (fraction < 1.0) sum_terms(s, p, t, fraction, sums, RS_FUSED);
    else sum_terms(s, p, t, 1.0, sums, RS_FUSED);
    const double low = sums[0], high = sums[1];
    *lower = low > 0.0 ? wide_value(wide_times(leading, wide_of(low))) : 0.0;
    *upper = INFINITY;
    if (high >= 0.0 && high < INFINITY) *upper = wide_value(wide_times(leading, wide_of(high)));
    if (*upper < LEAST_BOUND) *lower = 0.0, *upper = t > 0.0 && fraction > 0.0 ? LEAST_BOUND : 0.0;
}
