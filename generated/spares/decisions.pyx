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
RS_INLINE double death_rate_inline(double x_good, double x_installed, double x_rate, double x_standby_rate, int fused) {
    (void)fused;
    const double v0 = rs_min(x_good, x_installed);
    const double v1 = rs_max(0.0, x_good - x_installed);
    return rs_fma(x_standby_rate, v1, x_rate * v0, fused);
}

RS_LOCAL double death_rate_at(double x_good, double x_installed, double x_rate, double x_standby_rate) {
    return death_rate_inline(x_good, x_installed, x_rate, x_standby_rate, RS_FUSED);
}

/* cost_rate: 5 operations */
RS_INLINE double cost_rate_inline(double x_restock_cost, double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length, int fused) {
    (void)fused;
    const double v0 = x_emergency_cost * x_emergency_chance;
    const double v1 = x_downtime_cost * x_down_time;
    return (v0 + (x_restock_cost + v1)) / x_length;
}

RS_LOCAL double cost_rate_at(double x_restock_cost, double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length) {
    return cost_rate_inline(x_restock_cost, x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, RS_FUSED);
}

/* marginal_cost: 4 operations */
RS_INLINE double marginal_cost_inline(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive, int fused) {
    (void)fused;
    const double v0 = x_downtime_cost * x_between;
    return rs_fma(x_emergency_cost, x_density, v0, fused) / x_alive;
}

RS_LOCAL double marginal_cost_at(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive) {
    return marginal_cost_inline(x_emergency_cost, x_downtime_cost, x_density, x_between, x_alive, RS_FUSED);
}

/* loss: 11 operations */
RS_INLINE double loss_inline(double x_unavailability, double x_availability, int fused) {
    (void)fused;
    const double v0 = rs_log1p(-x_unavailability, fused);
    const double v1 = rs_log(x_availability, fused);
    const double v2 = -v1;
    const double v3 = (x_unavailability < x_availability) ? (-v0) : v2;
    const double v4 = ((x_availability != x_availability) | (x_unavailability != x_unavailability)) ? NAN : v3;
    return v4;
}

RS_LOCAL double loss_at(double x_unavailability, double x_availability) {
    return loss_inline(x_unavailability, x_availability, RS_FUSED);
}

/* from_loss: 4 operations */
RS_INLINE void from_loss_inline(double x_loss, double *out0, double *out1, int fused) {
    (void)fused;
    const double v0 = -x_loss;
    const double v1 = rs_expm1(v0, fused);
    const double v2 = rs_exp(v0, fused);
    *out0 = -v1;
    *out1 = v2;
}

RS_LOCAL void from_loss_at(double x_loss, double *out0, double *out1) {
    from_loss_inline(x_loss, out0, out1, RS_FUSED);
}

RS_INLINE void death_rate_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = death_rate_inline(in0[i], in1[i], in2[i], in3[i], fused);
}
RS_PLAIN(death_rate_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits death_rate_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char death_rate_varying[] = {1, 0, 0, 0};
static const rs_kernel death_rate_kernel = {
    4, 1, {death_rate_general, 1, 22}, {NULL, 1, 0},
    death_rate_varying, death_rate_limits};

RS_INLINE void cost_rate_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = cost_rate_inline(in0[i], in1[i], in2[i], in3[i], in4[i], in5[i], fused);
}
RS_PLAIN(cost_rate_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits cost_rate_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char cost_rate_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_kernel cost_rate_kernel = {
    6, 1, {cost_rate_general, 1, 32}, {NULL, 1, 0},
    cost_rate_varying, cost_rate_limits};

RS_INLINE void marginal_cost_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = marginal_cost_inline(in0[i], in1[i], in2[i], in3[i], in4[i], fused);
}
RS_PLAIN(marginal_cost_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits marginal_cost_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char marginal_cost_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel marginal_cost_kernel = {
    5, 1, {marginal_cost_general, 1, 31}, {NULL, 1, 0},
    marginal_cost_varying, marginal_cost_limits};

RS_INLINE void loss_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = loss_inline(in0[i], in1[i], fused);
}
RS_PLAIN(loss_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits loss_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char loss_varying[] = {1, 0};
static const rs_kernel loss_kernel = {
    2, 1, {loss_general, 1, 105}, {NULL, 1, 0},
    loss_varying, loss_limits};

RS_INLINE void from_loss_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double *RS_RESTRICT out1 = operands[2];
    for (npy_intp i = 0; i < n; i++)
        from_loss_inline(in0[i], out0 + i, out1 + i, fused);
}
RS_PLAIN(from_loss_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits from_loss_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const char from_loss_varying[] = {1};
static const rs_kernel from_loss_kernel = {
    1, 2, {from_loss_general, 1, 76}, {NULL, 1, 0},
    from_loss_varying, from_loss_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up() except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel _death_rate_kernel "death_rate_kernel"
    const rs_kernel _cost_rate_kernel "cost_rate_kernel"
    const rs_kernel _marginal_cost_kernel "marginal_cost_kernel"
    const rs_kernel _loss_kernel "loss_kernel"
    const rs_kernel _from_loss_kernel "from_loss_kernel"

rs_set_up()
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

# Names are bound as text, because a kernel may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

_names["death_rate"] = rs_ufunc(
    &_death_rate_kernel,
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
_checked["death_rate"] = rs_checked(&_death_rate_kernel, _names["death_rate"], (
    'good must be a whole number of at least 0',
    'installed must be a whole number of at least 0',
    'rate must be a number',
    'standby_rate must be a number',
))

_names["cost_rate"] = rs_ufunc(
    &_cost_rate_kernel,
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
_checked["cost_rate"] = rs_checked(&_cost_rate_kernel, _names["cost_rate"], (
    'restock_cost must be a number',
    'emergency_cost must be a number',
    'downtime_cost must be a number',
    'emergency_chance must be a number',
    'down_time must be a number',
    'length must be a number',
))

_names["marginal_cost"] = rs_ufunc(
    &_marginal_cost_kernel,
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
_checked["marginal_cost"] = rs_checked(&_marginal_cost_kernel, _names["marginal_cost"], (
    'emergency_cost must be a number',
    'downtime_cost must be a number',
    'density must be a number',
    'between must be a number',
    'alive must be a number',
))

_names["loss"] = rs_ufunc(
    &_loss_kernel,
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
_checked["loss"] = rs_checked(&_loss_kernel, _names["loss"], (
    'unavailability must be a number',
    'availability must be a number',
))

_names["from_loss"] = rs_ufunc(
    &_from_loss_kernel,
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
_checked["from_loss"] = rs_checked(&_from_loss_kernel, _names["from_loss"], (
    'loss must be a number',
))

checked = _Namespace(**_checked)
