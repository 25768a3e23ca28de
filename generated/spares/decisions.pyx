# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/spares/decisions.py; do not edit.
#   death_rate: 6 operations, bounded
#   cost_rate: 5 operations, bounded
#   marginal_cost: 4 operations, guarded
#   loss: 11 operations, guarded
#   from_loss: 4 operations, bounded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "spares/decisions.kernels.h"

static void k_death_rate_general(npy_intp n, double *const *operands) {
    rs_k_death_rate_loop(n, operands, 0, RS_FUSED);
}
static const char k_death_rate_varying[] = {1, 0, 0, 0};
static const rs_limits k_death_rate_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_death_rate_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_death_rate_varying, .ladder = &k_death_rate_ladder,
    .general = {k_death_rate_general, 1, 46},
    .limits = k_death_rate_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_cost_rate_general(npy_intp n, double *const *operands) {
    rs_k_cost_rate_loop(n, operands, 0, RS_FUSED);
}
static const char k_cost_rate_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_limits k_cost_rate_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_cost_rate_kernel = {
    .inputs = 6, .outputs = 1, .varying = k_cost_rate_varying, .ladder = &k_cost_rate_ladder,
    .general = {k_cost_rate_general, 1, 72},
    .limits = k_cost_rate_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_marginal_cost_general(npy_intp n, double *const *operands) {
    rs_k_marginal_cost_loop(n, operands, 0, RS_FUSED);
}
static const char k_marginal_cost_varying[] = {1, 0, 0, 0, 0};
static const rs_limits k_marginal_cost_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_marginal_cost_kernel = {
    .inputs = 5, .outputs = 1, .varying = k_marginal_cost_varying, .ladder = &k_marginal_cost_ladder,
    .general = {k_marginal_cost_general, 1, 63},
    .limits = k_marginal_cost_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_loss_general(npy_intp n, double *const *operands) {
    rs_k_loss_loop(n, operands, 0, RS_FUSED);
}
static const char k_loss_varying[] = {1, 0};
static const rs_limits k_loss_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_loss_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_loss_varying, .ladder = &k_loss_ladder,
    .general = {k_loss_general, 1, 113},
    .limits = k_loss_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_from_loss_general(npy_intp n, double *const *operands) {
    rs_k_from_loss_loop(n, operands, 0, RS_FUSED);
}
static const char k_from_loss_varying[] = {1};
static const rs_limits k_from_loss_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_from_loss_kernel = {
    .inputs = 1, .outputs = 2, .varying = k_from_loss_varying, .ladder = &k_from_loss_ladder,
    .general = {k_from_loss_general, 1, 76},
    .limits = k_from_loss_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1],[0,1,-1]]]"};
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
    b'death_rate : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["death_rate"] = rs_checked(&k_death_rate_kernel, _names["death_rate"], (
    'good must be a whole number of at least 0',
    'installed must be a whole number of at least 0',
    'rate must be a number',
    'standby_rate must be a number',
    'death_rate',
    ('good', 'installed', 'rate', 'standby_rate'),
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
    b'cost_rate : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["cost_rate"] = rs_checked(&k_cost_rate_kernel, _names["cost_rate"], (
    'restock_cost must be a number',
    'emergency_cost must be a number',
    'downtime_cost must be a number',
    'emergency_chance must be a number',
    'down_time must be a number',
    'length must be a number',
    'cost_rate',
    ('restock_cost', 'emergency_cost', 'downtime_cost', 'emergency_chance', 'down_time', 'length'),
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
    b'marginal_cost : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["marginal_cost"] = rs_checked(&k_marginal_cost_kernel, _names["marginal_cost"], (
    'emergency_cost must be a number',
    'downtime_cost must be a number',
    'density must be a number',
    'between must be a number',
    'alive must be a number',
    'marginal_cost',
    ('emergency_cost', 'downtime_cost', 'density', 'between', 'alive'),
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
    b'loss : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["loss"] = rs_checked(&k_loss_kernel, _names["loss"], (
    'unavailability must be a number',
    'availability must be a number',
    'loss',
    ('unavailability', 'availability'),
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
    b'availability : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["from_loss"] = rs_checked(&k_from_loss_kernel, _names["from_loss"], (
    'loss must be a number',
    'from_loss',
    ('loss',),
))

checked = _Namespace(**_checked)
