# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/design/formulas.py; do not edit.
#   grouped_mean: 4 operations, bounded
#   grouped_rates: 14 operations, guarded
#   unit_reliability: 3 operations, bounded
#   parallel_spares: 2 operations, bounded
#   parallel_loss: 4 operations, bounded
#   duplication: 9 operations, guarded
#   series_bounds: 7 operations, bounded
#   efficiency: 5 operations, bounded
#   cost_rate: 3 operations, bounded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "design/formulas.kernels.h"

static void k_grouped_mean_general(npy_intp n, double *const *operands) {
    rs_k_grouped_mean_loop(n, operands, 0, RS_FUSED);
}
static const char k_grouped_mean_varying[] = {1, 0, 0};
static const rs_limits k_grouped_mean_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_grouped_mean_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_grouped_mean_varying, .ladder = &k_grouped_mean_ladder,
    .general = {k_grouped_mean_general, 1, 36},
    .limits = k_grouped_mean_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_grouped_rates_general(npy_intp n, double *const *operands) {
    rs_k_grouped_rates_loop(n, operands, 0, RS_FUSED);
}
static const char k_grouped_rates_varying[] = {1, 0, 0, 0};
static const rs_limits k_grouped_rates_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_grouped_rates_kernel = {
    .inputs = 4, .outputs = 5, .varying = k_grouped_rates_varying, .ladder = &k_grouped_rates_ladder,
    .general = {k_grouped_rates_general, 1, 130},
    .limits = k_grouped_rates_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1]]]"};

static void k_unit_reliability_general(npy_intp n, double *const *operands) {
    rs_k_unit_reliability_loop(n, operands, 0, RS_FUSED);
}
static const char k_unit_reliability_varying[] = {1, 0};
static const rs_limits k_unit_reliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_unit_reliability_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_unit_reliability_varying, .ladder = &k_unit_reliability_ladder,
    .general = {k_unit_reliability_general, 1, 101},
    .limits = k_unit_reliability_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_parallel_spares_general(npy_intp n, double *const *operands) {
    rs_k_parallel_spares_loop(n, operands, 0, RS_FUSED);
}
static const char k_parallel_spares_varying[] = {1, 0, 0};
static const rs_limits k_parallel_spares_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_parallel_spares_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_parallel_spares_varying, .ladder = &k_parallel_spares_ladder,
    .general = {k_parallel_spares_general, 1, 45},
    .limits = k_parallel_spares_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_parallel_loss_general(npy_intp n, double *const *operands) {
    rs_k_parallel_loss_loop(n, operands, 0, RS_FUSED);
}
static const char k_parallel_loss_varying[] = {1, 0};
static const rs_limits k_parallel_loss_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_parallel_loss_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_parallel_loss_varying, .ladder = &k_parallel_loss_ladder,
    .general = {k_parallel_loss_general, 1, 166},
    .limits = k_parallel_loss_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_duplication_general(npy_intp n, double *const *operands) {
    rs_k_duplication_loop(n, operands, 0, RS_FUSED);
}
static const char k_duplication_varying[] = {1, 0};
static const rs_limits k_duplication_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_duplication_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_duplication_varying, .ladder = &k_duplication_ladder,
    .general = {k_duplication_general, 1, 279},
    .limits = k_duplication_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_series_bounds_general(npy_intp n, double *const *operands) {
    rs_k_series_bounds_loop(n, operands, 0, RS_FUSED);
}
static const char k_series_bounds_varying[] = {1, 0, 0};
static const rs_limits k_series_bounds_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 9007199254740992.0, 1},
    {0.0, INFINITY, 0},
};
static const rs_kernel k_series_bounds_kernel = {
    .inputs = 3, .outputs = 2, .varying = k_series_bounds_varying, .ladder = &k_series_bounds_ladder,
    .general = {k_series_bounds_general, 1, 95},
    .limits = k_series_bounds_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_efficiency_general(npy_intp n, double *const *operands) {
    rs_k_efficiency_loop(n, operands, 0, RS_FUSED);
}
static const char k_efficiency_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_limits k_efficiency_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const rs_kernel k_efficiency_kernel = {
    .inputs = 6, .outputs = 1, .varying = k_efficiency_varying, .ladder = &k_efficiency_ladder,
    .general = {k_efficiency_general, 1, 72},
    .limits = k_efficiency_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_cost_rate_general(npy_intp n, double *const *operands) {
    rs_k_cost_rate_loop(n, operands, 0, RS_FUSED);
}
static const char k_cost_rate_varying[] = {1, 0, 0, 0};
static const rs_limits k_cost_rate_limits[] = {
    {-INFINITY, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const rs_kernel k_cost_rate_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_cost_rate_varying, .ladder = &k_cost_rate_ladder,
    .general = {k_cost_rate_general, 1, 54},
    .limits = k_cost_rate_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};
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
    b'grouped_mean : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["grouped_mean"] = rs_checked(&k_grouped_mean_kernel, _names["grouped_mean"], (
    'density must be a number',
    'start must be a number',
    'width must be a number',
    'grouped_mean',
    ('density', 'start', 'width'),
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
    b'midpoint_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["grouped_rates"] = rs_checked(&k_grouped_rates_kernel, _names["grouped_rates"], (
    'failed must be a whole number of at least 0',
    'running must be a whole number of at least 0',
    'units must be a whole number of at least 0',
    'width must be positive and finite',
    'grouped_rates',
    ('failed', 'running', 'units', 'width'),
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
    b'unit_reliability : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["unit_reliability"] = rs_checked(&k_unit_reliability_kernel, _names["unit_reliability"], (
    'target must be a probability in [0, 1]',
    'units must be a whole number of at least 0',
    'unit_reliability',
    ('target', 'units'),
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
    b'parallel_spares : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["parallel_spares"] = rs_checked(&k_parallel_spares_kernel, _names["parallel_spares"], (
    'main must be a number',
    'spare must be a number',
    'goal must be a number',
    'parallel_spares',
    ('main', 'spare', 'goal'),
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
    b'parallel_loss : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["parallel_loss"] = rs_checked(&k_parallel_loss_kernel, _names["parallel_loss"], (
    'q must be a probability in [0, 1]',
    'units must be a whole number of at least 0',
    'parallel_loss',
    ('q', 'units'),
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
    b'whole_system : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["duplication"] = rs_checked(&k_duplication_kernel, _names["duplication"], (
    'q must be a probability in [0, 1]',
    'units must be a whole number of at least 0',
    'duplication',
    ('q', 'units'),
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
    b'upper : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["series_bounds"] = rs_checked(&k_series_bounds_kernel, _names["series_bounds"], (
    'worst must be a non-negative time',
    'units must be a whole number of at least 0',
    'known must be a non-negative time',
    'series_bounds',
    ('worst', 'units', 'known'),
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
    b'efficiency : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["efficiency"] = rs_checked(&k_efficiency_kernel, _names["efficiency"], (
    'sf must be a probability in [0, 1]',
    'cdf must be a probability in [0, 1]',
    'price must be a non-negative time',
    'income must be a non-negative time',
    'rent must be a non-negative time',
    'upkeep must be a non-negative time',
    'efficiency',
    ('sf', 'cdf', 'price', 'income', 'rent', 'upkeep'),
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
    b'cost_rate : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["cost_rate"] = rs_checked(&k_cost_rate_kernel, _names["cost_rate"], (
    'cdf must be a number',
    'replacement_cost must be a non-negative time',
    'failure_cost must be a non-negative time',
    'cycle must be a non-negative time',
    'cost_rate',
    ('cdf', 'replacement_cost', 'failure_cost', 'cycle'),
))

checked = _Namespace(**_checked)
