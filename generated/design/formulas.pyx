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
#include "design/formulas.kernels.h"

static void k_grouped_mean_general(npy_intp n, double *const *operands) {
    rs_k_grouped_mean_loop(n, operands, 0, RS_FUSED);
}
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

static void k_grouped_rates_general(npy_intp n, double *const *operands) {
    rs_k_grouped_rates_loop(n, operands, 0, RS_FUSED);
}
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

static void k_unit_reliability_general(npy_intp n, double *const *operands) {
    rs_k_unit_reliability_loop(n, operands, 0, RS_FUSED);
}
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

static void k_parallel_spares_general(npy_intp n, double *const *operands) {
    rs_k_parallel_spares_loop(n, operands, 0, RS_FUSED);
}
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

static void k_parallel_loss_general(npy_intp n, double *const *operands) {
    rs_k_parallel_loss_loop(n, operands, 0, RS_FUSED);
}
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

static void k_duplication_general(npy_intp n, double *const *operands) {
    rs_k_duplication_loop(n, operands, 0, RS_FUSED);
}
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

static void k_series_bounds_general(npy_intp n, double *const *operands) {
    rs_k_series_bounds_loop(n, operands, 0, RS_FUSED);
}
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

static void k_efficiency_general(npy_intp n, double *const *operands) {
    rs_k_efficiency_loop(n, operands, 0, RS_FUSED);
}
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

static void k_cost_rate_general(npy_intp n, double *const *operands) {
    rs_k_cost_rate_loop(n, operands, 0, RS_FUSED);
}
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
