# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/design/formulas.py; do not edit.
#   grouped_mean: 4 operations
#   grouped_rates: 14 operations
#   unit_reliability: 3 operations
#   parallel_spares: 2 operations
#   parallel_loss: 4 operations
#   duplication: 9 operations
#   series_bounds: 7 operations
#   efficiency: 5 operations
#   cost_rate: 3 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* grouped_mean: 4 operations */
#define K_grouped_mean
RS_INLINE void k_grouped_mean_fixed(double x_start, double x_width, double *fixed, int fused) {
    const double v2 = x_width * rs_fma(x_width, 0.5, x_start, fused);
    fixed[0] = v2;
}
RS_INLINE void k_grouped_mean_each(double x_density, double x_start, double x_width, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    out[0] = x_density * v2;
}
RS_INLINE double grouped_mean_inline(double x_density, double x_start, double x_width, int fused) {
    double fixed[1], out[1];
    k_grouped_mean_fixed(x_start, x_width, fixed, fused);
    k_grouped_mean_each(x_density, x_start, x_width, fixed, out, fused);
    return out[0];
}
RS_LOCAL double grouped_mean_at(double x_density, double x_start, double x_width) {
    return grouped_mean_inline(x_density, x_start, x_width, RS_FUSED);
}

/* grouped_rates: 14 operations */
#define K_grouped_rates
RS_INLINE void k_grouped_rates_fixed(double x_running, double x_units, double x_width, double *fixed, int fused) {
    const double v0 = -x_running;
    const double v2 = 1.0 / x_units;
    const double v3 = -v2;
    fixed[0] = v0;
    fixed[1] = v2;
    fixed[2] = v3;
}
RS_INLINE void k_grouped_rates_each(double x_failed, double x_running, double x_units, double x_width, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v2 = fixed[1];
    const double v3 = fixed[2];
    const double v1 = x_failed + v0;
    const double v7 = x_failed / x_width;
    out[0] = v1 * v3;
    out[1] = v2 * (x_units + v1);
    out[2] = v2 * v7;
    out[3] = v7 / x_running;
    out[4] = v7 / (-rs_fma(x_failed, 0.5, v0, fused));
}
RS_INLINE void grouped_rates_inline(double x_failed, double x_running, double x_units, double x_width, double *out0, double *out1, double *out2, double *out3, double *out4, int fused) {
    double fixed[3], out[5];
    k_grouped_rates_fixed(x_running, x_units, x_width, fixed, fused);
    k_grouped_rates_each(x_failed, x_running, x_units, x_width, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
}
RS_LOCAL void grouped_rates_at(double x_failed, double x_running, double x_units, double x_width, double *out0, double *out1, double *out2, double *out3, double *out4) {
    grouped_rates_inline(x_failed, x_running, x_units, x_width, out0, out1, out2, out3, out4, RS_FUSED);
}

/* unit_reliability: 3 operations */
#define K_unit_reliability
RS_INLINE void k_unit_reliability_each(double x_target, double x_units, const double *fixed, double *out, int fused) {
    const double v0 = rs_log(x_target, fused);
    const double v2 = rs_exp(v0 / x_units, fused);
    out[0] = v2;
}
RS_INLINE double unit_reliability_inline(double x_target, double x_units, int fused) {
    double fixed[1] = {0}, out[1];
    k_unit_reliability_each(x_target, x_units, fixed, out, fused);
    return out[0];
}
RS_LOCAL double unit_reliability_at(double x_target, double x_units) {
    return unit_reliability_inline(x_target, x_units, RS_FUSED);
}

/* parallel_spares: 2 operations */
#define K_parallel_spares
RS_INLINE void k_parallel_spares_each(double x_main, double x_spare, double x_goal, const double *fixed, double *out, int fused) {
    out[0] = (x_goal - x_main) / x_spare;
}
RS_INLINE double parallel_spares_inline(double x_main, double x_spare, double x_goal, int fused) {
    double fixed[1] = {0}, out[1];
    k_parallel_spares_each(x_main, x_spare, x_goal, fixed, out, fused);
    return out[0];
}
RS_LOCAL double parallel_spares_at(double x_main, double x_spare, double x_goal) {
    return parallel_spares_inline(x_main, x_spare, x_goal, RS_FUSED);
}

/* parallel_loss: 4 operations */
#define K_parallel_loss
RS_INLINE void k_parallel_loss_each(double x_q, double x_units, const double *fixed, double *out, int fused) {
    const double v0 = rs_pow(x_q, x_units, fused);
    const double v2 = rs_log1p(-v0, fused);
    out[0] = -v2;
}
RS_INLINE double parallel_loss_inline(double x_q, double x_units, int fused) {
    double fixed[1] = {0}, out[1];
    k_parallel_loss_each(x_q, x_units, fixed, out, fused);
    return out[0];
}
RS_LOCAL double parallel_loss_at(double x_q, double x_units) {
    return parallel_loss_inline(x_q, x_units, RS_FUSED);
}

/* duplication: 9 operations */
#define K_duplication
RS_INLINE void k_duplication_each(double x_q, double x_units, const double *fixed, double *out, int fused) {
    const double v0 = x_q * x_q;
    const double v3 = rs_pow_minus_one(1.0 - v0, -v0, x_units, fused);
    const double v7 = rs_pow_minus_one(1.0 - x_q, -x_q, x_units, fused);
    out[0] = -v3;
    out[1] = v7 * v7;
}
RS_INLINE void duplication_inline(double x_q, double x_units, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_duplication_each(x_q, x_units, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void duplication_at(double x_q, double x_units, double *out0, double *out1) {
    duplication_inline(x_q, x_units, out0, out1, RS_FUSED);
}

/* series_bounds: 7 operations */
#define K_series_bounds
RS_INLINE void k_series_bounds_each(double x_worst, double x_units, double x_known, const double *fixed, double *out, int fused) {
    const double v3 = rs_exp(-rs_fma(x_worst, x_units, x_known, fused), fused);
    const double v6 = rs_exp(-(x_worst + x_known), fused);
    out[0] = v3;
    out[1] = v6;
}
RS_INLINE void series_bounds_inline(double x_worst, double x_units, double x_known, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_series_bounds_each(x_worst, x_units, x_known, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void series_bounds_at(double x_worst, double x_units, double x_known, double *out0, double *out1) {
    series_bounds_inline(x_worst, x_units, x_known, out0, out1, RS_FUSED);
}

/* efficiency: 5 operations */
#define K_efficiency
RS_INLINE void k_efficiency_fixed(double x_cdf, double x_price, double x_income, double x_rent, double x_upkeep, double *fixed, int fused) {
    const double v3 = x_income / rs_fma(x_cdf, x_upkeep, x_price + x_rent, fused);
    fixed[0] = v3;
}
RS_INLINE void k_efficiency_each(double x_sf, double x_cdf, double x_price, double x_income, double x_rent, double x_upkeep, const double *fixed, double *out, int fused) {
    const double v3 = fixed[0];
    out[0] = x_sf * v3;
}
RS_INLINE double efficiency_inline(double x_sf, double x_cdf, double x_price, double x_income, double x_rent, double x_upkeep, int fused) {
    double fixed[1], out[1];
    k_efficiency_fixed(x_cdf, x_price, x_income, x_rent, x_upkeep, fixed, fused);
    k_efficiency_each(x_sf, x_cdf, x_price, x_income, x_rent, x_upkeep, fixed, out, fused);
    return out[0];
}
RS_LOCAL double efficiency_at(double x_sf, double x_cdf, double x_price, double x_income, double x_rent, double x_upkeep) {
    return efficiency_inline(x_sf, x_cdf, x_price, x_income, x_rent, x_upkeep, RS_FUSED);
}

/* cost_rate: 3 operations */
#define K_cost_rate
RS_INLINE void k_cost_rate_each(double x_cdf, double x_replacement_cost, double x_failure_cost, double x_cycle, const double *fixed, double *out, int fused) {
    const double v2 = rs_fma(x_cdf, x_failure_cost, x_replacement_cost, fused) / x_cycle;
    out[0] = v2;
}
RS_INLINE double cost_rate_inline(double x_cdf, double x_replacement_cost, double x_failure_cost, double x_cycle, int fused) {
    double fixed[1] = {0}, out[1];
    k_cost_rate_each(x_cdf, x_replacement_cost, x_failure_cost, x_cycle, fixed, out, fused);
    return out[0];
}
RS_LOCAL double cost_rate_at(double x_cdf, double x_replacement_cost, double x_failure_cost, double x_cycle) {
    return cost_rate_inline(x_cdf, x_replacement_cost, x_failure_cost, x_cycle, RS_FUSED);
}

RS_INLINE void k_grouped_mean_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_density = in0[i];
        const double x_start = in1[i];
        const double x_width = in2[i];
        k_grouped_mean_fixed(x_start, x_width, fixed, fused);
        k_grouped_mean_each(x_density, x_start, x_width, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_grouped_mean_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_grouped_mean_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_grouped_mean_varying[] = {1, 0, 0};
static const rs_kernel k_grouped_mean_kernel = {
    3, 1,
    {k_grouped_mean_general, 1, 36},
    {NULL, 1, 0},
    k_grouped_mean_varying, k_grouped_mean_limits};

RS_INLINE void k_grouped_rates_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double *RS_RESTRICT out1 = operands[5];
    double *RS_RESTRICT out2 = operands[6];
    double *RS_RESTRICT out3 = operands[7];
    double *RS_RESTRICT out4 = operands[8];
    double fixed[3], out[5];
    for (npy_intp i = 0; i < n; i++) {
        const double x_failed = in0[i];
        const double x_running = in1[i];
        const double x_units = in2[i];
        const double x_width = in3[i];
        k_grouped_rates_fixed(x_running, x_units, x_width, fixed, fused);
        k_grouped_rates_each(x_failed, x_running, x_units, x_width, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
    }
}
RS_PLAIN(k_grouped_rates_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_grouped_rates_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_grouped_rates_varying[] = {1, 0, 0, 0};
static const rs_kernel k_grouped_rates_kernel = {
    4, 5,
    {k_grouped_rates_general, 1, 130},
    {NULL, 1, 0},
    k_grouped_rates_varying, k_grouped_rates_limits};

RS_INLINE void k_unit_reliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_target = in0[i];
        const double x_units = in1[i];
        k_unit_reliability_each(x_target, x_units, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_unit_reliability_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_unit_reliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_unit_reliability_varying[] = {1, 0};
static const rs_kernel k_unit_reliability_kernel = {
    2, 1,
    {k_unit_reliability_general, 1, 101},
    {NULL, 1, 0},
    k_unit_reliability_varying, k_unit_reliability_limits};

RS_INLINE void k_parallel_spares_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_main = in0[i];
        const double x_spare = in1[i];
        const double x_goal = in2[i];
        k_parallel_spares_each(x_main, x_spare, x_goal, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_parallel_spares_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_parallel_spares_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_parallel_spares_varying[] = {1, 0, 0};
static const rs_kernel k_parallel_spares_kernel = {
    3, 1,
    {k_parallel_spares_general, 1, 45},
    {NULL, 1, 0},
    k_parallel_spares_varying, k_parallel_spares_limits};

RS_INLINE void k_parallel_loss_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_q = in0[i];
        const double x_units = in1[i];
        k_parallel_loss_each(x_q, x_units, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_parallel_loss_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_parallel_loss_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_parallel_loss_varying[] = {1, 0};
static const rs_kernel k_parallel_loss_kernel = {
    2, 1,
    {k_parallel_loss_general, 1, 166},
    {NULL, 1, 0},
    k_parallel_loss_varying, k_parallel_loss_limits};

RS_INLINE void k_duplication_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_q = in0[i];
        const double x_units = in1[i];
        k_duplication_each(x_q, x_units, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_duplication_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_duplication_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_duplication_varying[] = {1, 0};
static const rs_kernel k_duplication_kernel = {
    2, 2,
    {k_duplication_general, 1, 279},
    {NULL, 1, 0},
    k_duplication_varying, k_duplication_limits};

RS_INLINE void k_series_bounds_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double *RS_RESTRICT out1 = operands[4];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_worst = in0[i];
        const double x_units = in1[i];
        const double x_known = in2[i];
        k_series_bounds_each(x_worst, x_units, x_known, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_series_bounds_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_series_bounds_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 9007199254740992.0, 1},
    {0.0, INFINITY, 0},
};
static const char k_series_bounds_varying[] = {1, 0, 0};
static const rs_kernel k_series_bounds_kernel = {
    3, 2,
    {k_series_bounds_general, 1, 95},
    {NULL, 1, 0},
    k_series_bounds_varying, k_series_bounds_limits};

RS_INLINE void k_efficiency_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_sf = in0[i];
        const double x_cdf = in1[i];
        const double x_price = in2[i];
        const double x_income = in3[i];
        const double x_rent = in4[i];
        const double x_upkeep = in5[i];
        k_efficiency_fixed(x_cdf, x_price, x_income, x_rent, x_upkeep, fixed, fused);
        k_efficiency_each(x_sf, x_cdf, x_price, x_income, x_rent, x_upkeep, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_efficiency_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_efficiency_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const char k_efficiency_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_kernel k_efficiency_kernel = {
    6, 1,
    {k_efficiency_general, 1, 72},
    {NULL, 1, 0},
    k_efficiency_varying, k_efficiency_limits};

RS_INLINE void k_cost_rate_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_cdf = in0[i];
        const double x_replacement_cost = in1[i];
        const double x_failure_cost = in2[i];
        const double x_cycle = in3[i];
        k_cost_rate_each(x_cdf, x_replacement_cost, x_failure_cost, x_cycle, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_cost_rate_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_cost_rate_limits[] = {
    {-INFINITY, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const char k_cost_rate_varying[] = {1, 0, 0, 0};
static const rs_kernel k_cost_rate_kernel = {
    4, 1,
    {k_cost_rate_general, 1, 54},
    {NULL, 1, 0},
    k_cost_rate_varying, k_cost_rate_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_grouped_mean_kernel
    const rs_kernel k_grouped_rates_kernel
    const rs_kernel k_unit_reliability_kernel
    const rs_kernel k_parallel_spares_kernel
    const rs_kernel k_parallel_loss_kernel
    const rs_kernel k_duplication_kernel
    const rs_kernel k_series_bounds_kernel
    const rs_kernel k_efficiency_kernel
    const rs_kernel k_cost_rate_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["grouped_mean"] = rs_ufunc(
    &k_grouped_mean_kernel,
    b"grouped_mean",
    b"An interval's part of the mean life.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'density : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'start : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'width : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'grouped_mean : float or ndarray',
    __name__,
)
_checked["grouped_mean"] = rs_checked(&k_grouped_mean_kernel, _names["grouped_mean"], (
    'density must be a number',
    'start must be a number',
    'width must be a number',
))

_names["grouped_rates"] = rs_ufunc(
    &k_grouped_rates_kernel,
    b"grouped_rates",
    b'Reliability at the end of an interval, and the rates within it.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'failed : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 100.\n'
    b'running : array_like\n'
    b'    Accuracy is checked over: whole, 100 to 1000.\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 1000 to 1e+06.\n'
    b'width : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray\n'
    b'unreliability : float or ndarray\n'
    b'density : float or ndarray\n'
    b'hazard : float or ndarray\n'
    b'midpoint_hazard : float or ndarray',
    __name__,
)
_checked["grouped_rates"] = rs_checked(&k_grouped_rates_kernel, _names["grouped_rates"], (
    'failed must be a whole number of at least 0',
    'running must be a whole number of at least 0',
    'units must be a whole number of at least 0',
    'width must be positive and finite',
))

_names["unit_reliability"] = rs_ufunc(
    &k_unit_reliability_kernel,
    b"unit_reliability",
    b'The reliability of each of so many units in series that meets a target.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'target : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1.\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unit_reliability : float or ndarray',
    __name__,
)
_checked["unit_reliability"] = rs_checked(&k_unit_reliability_kernel, _names["unit_reliability"], (
    'target must be a probability in [0, 1]',
    'units must be a whole number of at least 0',
))

_names["parallel_spares"] = rs_ufunc(
    &k_parallel_spares_kernel,
    b"parallel_spares",
    b'The hot spares, not rounded, from minus the logarithm of each probability of failure.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'main : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'spare : array_like\n'
    b'    Accuracy is checked over: 1e-30 to 600.\n'
    b'goal : array_like\n'
    b'    Accuracy is checked over: 15 to 600.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'parallel_spares : float or ndarray',
    __name__,
)
_checked["parallel_spares"] = rs_checked(&k_parallel_spares_kernel, _names["parallel_spares"], (
    'main must be a number',
    'spare must be a number',
    'goal must be a number',
))

_names["parallel_loss"] = rs_ufunc(
    &k_parallel_loss_kernel,
    b"parallel_loss",
    b'Minus the logarithm of the reliability of so many units in parallel.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 0.99.\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'parallel_loss : float or ndarray',
    __name__,
)
_checked["parallel_loss"] = rs_checked(&k_parallel_loss_kernel, _names["parallel_loss"], (
    'q must be a probability in [0, 1]',
    'units must be a whole number of at least 0',
))

_names["duplication"] = rs_ufunc(
    &k_duplication_kernel,
    b"duplication",
    b'The unreliability with each unit duplicated, and with the whole system duplicated.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'each_unit : float or ndarray\n'
    b'whole_system : float or ndarray',
    __name__,
)
_checked["duplication"] = rs_checked(&k_duplication_kernel, _names["duplication"], (
    'q must be a probability in [0, 1]',
    'units must be a whole number of at least 0',
))

_names["series_bounds"] = rs_ufunc(
    &k_series_bounds_kernel,
    b"series_bounds",
    b'Bounds on the reliability of a series system, from cumulative hazards.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'worst : array_like\n'
    b'    Accuracy is checked over: 0 to 0.3.\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'known : array_like\n'
    b'    Accuracy is checked over: 0 to 0.3.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lower : float or ndarray\n'
    b'upper : float or ndarray',
    __name__,
)
_checked["series_bounds"] = rs_checked(&k_series_bounds_kernel, _names["series_bounds"], (
    'worst must be a non-negative time',
    'units must be a whole number of at least 0',
    'known must be a non-negative time',
))

_names["efficiency"] = rs_ufunc(
    &k_efficiency_kernel,
    b"efficiency",
    b'Expected income over expected cost, from the totals up to some time.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'sf : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'cdf : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'price : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'income : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'rent : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'upkeep : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'efficiency : float or ndarray',
    __name__,
)
_checked["efficiency"] = rs_checked(&k_efficiency_kernel, _names["efficiency"], (
    'sf must be a probability in [0, 1]',
    'cdf must be a probability in [0, 1]',
    'price must be a non-negative time',
    'income must be a non-negative time',
    'rent must be a non-negative time',
    'upkeep must be a non-negative time',
))

_names["cost_rate"] = rs_ufunc(
    &k_cost_rate_kernel,
    b"cost_rate",
    b'The cost of replacements and failures per unit of time.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cdf : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'replacement_cost : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'failure_cost : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'cycle : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'cost_rate : float or ndarray',
    __name__,
)
_checked["cost_rate"] = rs_checked(&k_cost_rate_kernel, _names["cost_rate"], (
    'cdf must be a number',
    'replacement_cost must be a non-negative time',
    'failure_cost must be a non-negative time',
    'cycle must be a non-negative time',
))

checked = _Namespace(**_checked)
