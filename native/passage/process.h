#include <math.h>

/* A death process: its rates, and what every method needs to know of them. */
typedef struct {
    const double *rates;
    int levels;
    double fastest, slowest, mean, variance;
} process;

static process process_of(const double *rates, int levels) {
    process p = {rates, levels, 0.0, INFINITY, 0.0, 0.0};
    double lost = 0.0;
    for (int k = 0; k < levels; k++) {
        double stay = mean_stay_inline(rates[k], RS_FUSED), sum = p.mean + stay;
        /* A compensated sum, since the time spent down is a small difference from the mean. */
        lost += p.mean > stay ? p.mean - sum + stay : stay - sum + p.mean;
        p.mean = sum;
        p.variance += stay_variance_inline(rates[k], RS_FUSED);
        if (rates[k] > p.fastest) p.fastest = rates[k];
        if (rates[k] < p.slowest) p.slowest = rates[k];
    }
    if (p.mean < INFINITY) p.mean += lost;
    return p;
}

/* How often the density is integrated over time to give this quantity. */
static inline int integrations(int quantity) {
    return quantity == PDF ? 0 : quantity == DOWN_SHARE || quantity == UP_SHARE ? 2 : 1;
}
