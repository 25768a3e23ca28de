# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/spares/decisions.py; do not edit.
#   death_rate: 6 operations
#   cost_rate: 5 operations
#   marginal_cost: 4 operations
#   loss: 11 operations
#   from_loss: 4 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* death_rate: 6 operations */
#define K_death_rate
RS_INLINE void k_death_rate_each(double x_good, double x_installed, double x_rate, double x_standby_rate, const double *fixed, double *out, int fused) {
    const double v0 = rs_min(x_good, x_installed);
    const double v3 = rs_max(0.0, x_good - x_installed);
    out[0] = rs_fma(x_standby_rate, v3, x_rate * v0, fused);
}
RS_INLINE double death_rate_inline(double x_good, double x_installed, double x_rate, double x_standby_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_death_rate_each(x_good, x_installed, x_rate, x_standby_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double death_rate_at(double x_good, double x_installed, double x_rate, double x_standby_rate) {
    return death_rate_inline(x_good, x_installed, x_rate, x_standby_rate, RS_FUSED);
}

/* cost_rate: 5 operations */
#define K_cost_rate
RS_INLINE void k_cost_rate_fixed(double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length, double *fixed, int fused) {
    const double v0 = x_emergency_cost * x_emergency_chance;
    const double v1 = x_downtime_cost * x_down_time;
    fixed[0] = v0;
    fixed[1] = v1;
}
RS_INLINE void k_cost_rate_each(double x_restock_cost, double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = fixed[1];
    out[0] = (v0 + (x_restock_cost + v1)) / x_length;
}
RS_INLINE double cost_rate_inline(double x_restock_cost, double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length, int fused) {
    double fixed[2], out[1];
    k_cost_rate_fixed(x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, fixed, fused);
    k_cost_rate_each(x_restock_cost, x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, fixed, out, fused);
    return out[0];
}
RS_LOCAL double cost_rate_at(double x_restock_cost, double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length) {
    return cost_rate_inline(x_restock_cost, x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, RS_FUSED);
}

/* marginal_cost: 4 operations */
#define K_marginal_cost
RS_INLINE void k_marginal_cost_fixed(double x_downtime_cost, double x_density, double x_between, double x_alive, double *fixed, int fused) {
    const double v0 = x_downtime_cost * x_between;
    fixed[0] = v0;
}
RS_INLINE void k_marginal_cost_each(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    out[0] = rs_fma(x_emergency_cost, x_density, v0, fused) / x_alive;
}
RS_INLINE double marginal_cost_inline(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive, int fused) {
    double fixed[1], out[1];
    k_marginal_cost_fixed(x_downtime_cost, x_density, x_between, x_alive, fixed, fused);
    k_marginal_cost_each(x_emergency_cost, x_downtime_cost, x_density, x_between, x_alive, fixed, out, fused);
    return out[0];
}
RS_LOCAL double marginal_cost_at(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive) {
    return marginal_cost_inline(x_emergency_cost, x_downtime_cost, x_density, x_between, x_alive, RS_FUSED);
}

/* loss: 11 operations */
#define K_loss
RS_INLINE void k_loss_fixed(double x_availability, double *fixed, int fused) {
    const double v3 = rs_log(x_availability, fused);
    const double v4 = -v3;
    fixed[0] = v4;
}
RS_INLINE void k_loss_each(double x_unavailability, double x_availability, const double *fixed, double *out, int fused) {
    const double v4 = fixed[0];
    const double v1 = rs_log1p(-x_unavailability, fused);
    const double v5 = (x_unavailability < x_availability) ? (-v1) : v4;
    const double v6 = ((x_availability != x_availability) | (x_unavailability != x_unavailability)) ? NAN : v5;
    out[0] = v6;
}
RS_INLINE double loss_inline(double x_unavailability, double x_availability, int fused) {
    double fixed[1], out[1];
    k_loss_fixed(x_availability, fixed, fused);
    k_loss_each(x_unavailability, x_availability, fixed, out, fused);
    return out[0];
}
RS_LOCAL double loss_at(double x_unavailability, double x_availability) {
    return loss_inline(x_unavailability, x_availability, RS_FUSED);
}

/* from_loss: 4 operations */
#define K_from_loss
RS_INLINE void k_from_loss_each(double x_loss, const double *fixed, double *out, int fused) {
    const double v0 = -x_loss;
    const double v1 = rs_expm1(v0, fused);
    const double v3 = rs_exp(v0, fused);
    out[0] = -v1;
    out[1] = v3;
}
RS_INLINE void from_loss_inline(double x_loss, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_from_loss_each(x_loss, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void from_loss_at(double x_loss, double *out0, double *out1) {
    from_loss_inline(x_loss, out0, out1, RS_FUSED);
}

RS_INLINE void k_death_rate_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_good = in0[i];
        const double x_installed = in1[i];
        const double x_rate = in2[i];
        const double x_standby_rate = in3[i];
        k_death_rate_each(x_good, x_installed, x_rate, x_standby_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_death_rate_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_death_rate_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_death_rate_varying[] = {1, 0, 0, 0};
static const rs_kernel k_death_rate_kernel = {
    4, 1,
    {k_death_rate_general, 1, 46},
    {NULL, 1, 0},
    k_death_rate_varying, k_death_rate_limits};

RS_INLINE void k_cost_rate_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_restock_cost = in0[i];
        const double x_emergency_cost = in1[i];
        const double x_downtime_cost = in2[i];
        const double x_emergency_chance = in3[i];
        const double x_down_time = in4[i];
        const double x_length = in5[i];
        k_cost_rate_fixed(x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, fixed, fused);
        k_cost_rate_each(x_restock_cost, x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_cost_rate_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_cost_rate_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_cost_rate_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_kernel k_cost_rate_kernel = {
    6, 1,
    {k_cost_rate_general, 1, 72},
    {NULL, 1, 0},
    k_cost_rate_varying, k_cost_rate_limits};

RS_INLINE void k_marginal_cost_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_emergency_cost = in0[i];
        const double x_downtime_cost = in1[i];
        const double x_density = in2[i];
        const double x_between = in3[i];
        const double x_alive = in4[i];
        k_marginal_cost_fixed(x_downtime_cost, x_density, x_between, x_alive, fixed, fused);
        k_marginal_cost_each(x_emergency_cost, x_downtime_cost, x_density, x_between, x_alive, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_marginal_cost_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_marginal_cost_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_marginal_cost_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel k_marginal_cost_kernel = {
    5, 1,
    {k_marginal_cost_general, 1, 63},
    {NULL, 1, 0},
    k_marginal_cost_varying, k_marginal_cost_limits};

RS_INLINE void k_loss_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_unavailability = in0[i];
        const double x_availability = in1[i];
        k_loss_fixed(x_availability, fixed, fused);
        k_loss_each(x_unavailability, x_availability, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_loss_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_loss_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_loss_varying[] = {1, 0};
static const rs_kernel k_loss_kernel = {
    2, 1,
    {k_loss_general, 1, 113},
    {NULL, 1, 0},
    k_loss_varying, k_loss_limits};

RS_INLINE void k_from_loss_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double *RS_RESTRICT out1 = operands[2];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_loss = in0[i];
        k_from_loss_each(x_loss, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_from_loss_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_from_loss_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const char k_from_loss_varying[] = {1};
static const rs_kernel k_from_loss_kernel = {
    1, 2,
    {k_from_loss_general, 1, 76},
    {NULL, 1, 0},
    k_from_loss_varying, k_from_loss_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_death_rate_kernel
    const rs_kernel k_cost_rate_kernel
    const rs_kernel k_marginal_cost_kernel
    const rs_kernel k_loss_kernel
    const rs_kernel k_from_loss_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["death_rate"] = rs_ufunc(
    &k_death_rate_kernel,
    b"death_rate",
    b'The death rate with so many good units, of which some are installed.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'good : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'installed : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'death_rate : float or ndarray',
    __name__,
)
_checked["death_rate"] = rs_checked(&k_death_rate_kernel, _names["death_rate"], (
    'good must be a whole number of at least 0',
    'installed must be a whole number of at least 0',
    'rate must be a number',
    'standby_rate must be a number',
))

_names["cost_rate"] = rs_ufunc(
    &k_cost_rate_kernel,
    b"cost_rate",
    b'The long-run cost per unit of time.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'restock_cost : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'emergency_cost : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'downtime_cost : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'emergency_chance : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'down_time : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'length : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'cost_rate : float or ndarray',
    __name__,
)
_checked["cost_rate"] = rs_checked(&k_cost_rate_kernel, _names["cost_rate"], (
    'restock_cost must be a number',
    'emergency_cost must be a number',
    'downtime_cost must be a number',
    'emergency_chance must be a number',
    'down_time must be a number',
    'length must be a number',
))

_names["marginal_cost"] = rs_ufunc(
    &k_marginal_cost_kernel,
    b"marginal_cost",
    b'What a longer period adds to the cost of a cycle, per unit that it adds to its length.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'emergency_cost : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'downtime_cost : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'density : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'between : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'alive : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'marginal_cost : float or ndarray',
    __name__,
)
_checked["marginal_cost"] = rs_checked(&k_marginal_cost_kernel, _names["marginal_cost"], (
    'emergency_cost must be a number',
    'downtime_cost must be a number',
    'density must be a number',
    'between must be a number',
    'alive must be a number',
))

_names["loss"] = rs_ufunc(
    &k_loss_kernel,
    b"loss",
    b'Minus the logarithm of an availability, which adds up over the types of a kit.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'unavailability : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'availability : array_like\n'
    b'    Accuracy is checked over: 1e-280 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'loss : float or ndarray',
    __name__,
)
_checked["loss"] = rs_checked(&k_loss_kernel, _names["loss"], (
    'unavailability must be a number',
    'availability must be a number',
))

_names["from_loss"] = rs_ufunc(
    &k_from_loss_kernel,
    b"from_loss",
    b'The inverse of `loss`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'loss : array_like\n'
    b'    Accuracy is checked over: 0 to 600.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unavailability : float or ndarray\n'
    b'availability : float or ndarray',
    __name__,
)
_checked["from_loss"] = rs_checked(&k_from_loss_kernel, _names["from_loss"], (
    'loss must be a number',
))

checked = _Namespace(**_checked)
