/* Uniformisation. Let a Poisson clock tick at the fastest rate: then each quantity is the mean,
   over the number of ticks, of a weight that does not depend on the time. No term is negative.
   A quantity is summed beside its complement, and the smaller of the two gives the other.
   The steps are derived kernels. The loops are here because the state has a value for each level,
   and because all times share the weights. */
#define SERIES_LEVELS 128
#define LANES 256

typedef struct {
    int known;
    double absorbed, down_total, up_total;
    double stay[SERIES_LEVELS], arrive[SERIES_LEVELS + 1], occupied[2][SERIES_LEVELS + 1];
    double inverse[SERIES_TERMS], failing[SERIES_TERMS], lasting[SERIES_TERMS];
} series;

/* Past the levels, terms fall at least as fast as Poisson's. Those left out would change no bit,
   so a value does not depend on the other times of its block. */
static inline int series_terms(const process *p, double ticks) {
    return (p->levels + (int)(ticks + 9.0 * sqrt(ticks)) + 14) / 4 * 4;
}

static void series_start(series *s, const process *p) {
    s->absorbed = s->down_total = s->up_total = 0.0;
    for (int k = 0; k < p->levels; k++) {
        tick_shares_inline(p->rates[k], p->fastest, s->stay + k, s->arrive + k + 1, 0);
        s->occupied[0][k + 1] = k == 0;
    }
    s->arrive[0] = s->occupied[0][0] = s->occupied[1][0] = 0.0;
}

RS_INLINE void series_extend(series *s, const process *p, int quantity, int terms) {
    int last = p->levels - 1;
    if (s->known == 0) series_start(s, p);
    for (int n = s->known; n < terms; s->known = ++n) {
        const double *RS_RESTRICT now = s->occupied[n & 1] + 1;
        double *RS_RESTRICT next = s->occupied[~n & 1] + 1;
        double alive = 1.0 - s->absorbed;
        if (alive < 0.5) {
            alive = 0.0;
            for (int k = 0; k <= last; k++) alive += now[k];
        }
        s->inverse[n] = 1.0 / (n + 1);
        s->failing[n] = quantity == PDF || quantity == HAZARD ? now[last] : s->absorbed;
        s->lasting[n] = alive;
        if (integrations(quantity) == 2) {
            double *down = &s->down_total, *up = &s->up_total;
            averaged_weight_inline(*down, s->absorbed, s->inverse[n], down, s->failing + n, 0);
            averaged_weight_inline(*up, alive, s->inverse[n], up, s->lasting + n, 0);
        }
        s->absorbed = tick_inline(s->absorbed, now[last], 1.0, s->arrive[last + 1], 0);
        for (int k = 0; k <= last; k++)
            next[k] = tick_inline(now[k], now[k - 1], s->stay[k], s->arrive[k], 0);
    }
}

/* Term n of a quantity and of its complement, which share the chance. */
RS_INLINE void add_term(
    const series *s, int n, double ticks, double *chance, double *failing, double *lasting,
    int fused
) {
    const double now = *chance;
    poisson_step_inline(now, *failing, s->failing[n], ticks, s->inverse[n], chance, failing, fused);
    poisson_step_inline(now, *lasting, s->lasting[n], ticks, s->inverse[n], chance, lasting, fused);
}

/* The quantity at up to LANES times; negative at those that the series does not reach. */
RS_INLINE void by_series_body(
    series *RS_RESTRICT s, const process *RS_RESTRICT p, int quantity,
    const double *RS_RESTRICT t, int count, double *RS_RESTRICT out, int fused
) {
    double ticks[LANES], chance[LANES], failing[LANES], lasting[LANES];
    const double fastest = p->fastest;
    const double reach = p->levels && p->levels <= SERIES_LEVELS ? SERIES_TICKS : -1.0;
    int most = -1, terms;
    for (int i = 0; i < count; i++) {
        double x = fastest * t[i];
        int quarters = (int)(x <= reach ? 4.0 * x : -1.0);
        most = quarters > most ? quarters : most;
        ticks[i] = x <= reach ? x : 0.0;
        out[i] = -1.0;
    }
    if (most < 0) return;
    terms = series_terms(p, (most + 1) / 4.0);
    series_extend(s, p, quantity, terms);
    for (int i = 0; i < count; i++) {
        chance[i] = no_tick_inline(ticks[i], fused);
        failing[i] = lasting[i] = 0.0;
    }
    for (int n = 0; n < terms; n += 4)
        for (int i = 0; i < count; i++) {
            add_term(s, n, ticks[i], chance + i, failing + i, lasting + i, fused);
            add_term(s, n + 1, ticks[i], chance + i, failing + i, lasting + i, fused);
            add_term(s, n + 2, ticks[i], chance + i, failing + i, lasting + i, fused);
            add_term(s, n + 3, ticks[i], chance + i, failing + i, lasting + i, fused);
        }
    if (quantity == PDF || quantity == HAZARD) {
        const double last = p->rates[p->levels - 1];
        if (quantity == PDF) for (int i = 0; i < count; i++) lasting[i] = 1.0;
        /* A rate can be large enough to bring an underflowed chance back into range. */
        for (int i = 0; i < count; i++) {
            const double flow = outflow_inline(last, failing[i], lasting[i], fused);
            out[i] = failing[i] < 1e-290 ? -1.0 : flow;
        }
    } else if (quantity == CUMULATIVE_HAZARD) {
        for (int i = 0; i < count; i++)
            out[i] = accumulated_hazard_inline(failing[i], lasting[i], fused);
    } else {
        const int fails = quantity == CDF || quantity == DOWN_SHARE;
        const double *own = fails ? failing : lasting, *other = fails ? lasting : failing;
        for (int i = 0; i < count; i++) out[i] = own[i] < other[i] ? own[i] : 1.0 - other[i];
    }
    for (int i = 0; i < count; i++) out[i] = fastest * t[i] <= reach ? out[i] : -1.0;
}

RS_DISPATCHED(
    by_series,
    (series *RS_RESTRICT s, const process *RS_RESTRICT p, int quantity,
     const double *RS_RESTRICT t, int count, double *RS_RESTRICT out),
    (s, p, quantity, t, count, out))
