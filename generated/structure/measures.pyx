# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/structure/measures.py; do not edit.
#   importance: 29 operations, guarded
#   repairable_unit: 5 operations, bounded
#   mean_spell: 9 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "structure/measures.kernels.h"

#define RV_WANTS_SINGLE 1
#define RV_KERNELS "structure/measures.kernels.h"
#include "vector/each_set.h"

static void k_importance_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_importance_loop, n, operands, 0);
}
static const char k_importance_varying[] = {1, 1, 1, 1, 1};
static const rs_limits k_importance_limits[] = {
    {0.0, 1.0, 0},
    {-INFINITY, INFINITY, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_importance_kernel = {
    .inputs = 5, .outputs = 3, .varying = k_importance_varying, .ladder = &k_importance_ladder,
    .general = {k_importance_general, RV_WIDEST_REGISTER, 126},
    .limits = k_importance_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1]]]"};

static void k_repairable_unit_general(npy_intp n, double *const *operands) {
    rs_k_repairable_unit_loop(n, operands, 0, RS_FUSED);
}
static const char k_repairable_unit_varying[] = {1, 0};
static const rs_limits k_repairable_unit_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_repairable_unit_kernel = {
    .inputs = 2, .outputs = 3, .varying = k_repairable_unit_varying, .ladder = &k_repairable_unit_ladder,
    .general = {k_repairable_unit_general, 1, 56},
    .limits = k_repairable_unit_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1]]]"};

static void k_mean_spell_general(npy_intp n, double *const *operands) {
    rs_k_mean_spell_loop(n, operands, 0, RS_FUSED);
}
static const char k_mean_spell_varying[] = {1, 0};
static const rs_limits k_mean_spell_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_mean_spell_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_mean_spell_varying, .ladder = &k_mean_spell_ladder,
    .general = {k_mean_spell_general, 1, 44},
    .limits = k_mean_spell_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_importance_kernel
    const rs_kernel k_repairable_unit_kernel
    const rs_kernel k_mean_spell_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["importance"] = rs_ufunc(
    &k_importance_kernel,
    b"importance",
    b'Criticality and the two risk worths. Where the risk is zero, no unit has a share of it.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'birnbaum : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'Q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'Q_working : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'Q_failed : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'criticality : float or ndarray\n'
    b'raw : float or ndarray\n'
    b'rrw : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["importance"] = rs_checked(&k_importance_kernel, _names["importance"], (
    'q must be a probability in [0, 1]',
    'birnbaum must be a number',
    'Q must be a probability in [0, 1]',
    'Q_working must be a probability in [0, 1]',
    'Q_failed must be a probability in [0, 1]',
    'importance',
    ('q', 'birnbaum', 'Q', 'Q_working', 'Q_failed'),
))

_names["repairable_unit"] = rs_ufunc(
    &k_repairable_unit_kernel,
    b"repairable_unit",
    b'A unit in its steady state.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'failure_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'repair_rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1e+12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'up : float or ndarray\n'
    b'down : float or ndarray\n'
    b'frequency : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["repairable_unit"] = rs_checked(&k_repairable_unit_kernel, _names["repairable_unit"], (
    'failure_rate must be non-negative and finite',
    'repair_rate must be positive and finite',
    'repairable_unit',
    ('failure_rate', 'repair_rate'),
))

_names["mean_spell"] = rs_ufunc(
    &k_mean_spell_kernel,
    b"mean_spell",
    b'The mean length of a stay in a state.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'share : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'frequency : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean_spell : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["mean_spell"] = rs_checked(&k_mean_spell_kernel, _names["mean_spell"], (
    'share must be a probability in [0, 1]',
    'frequency must be non-negative and finite',
    'mean_spell',
    ('share', 'frequency'),
))

checked = _Namespace(**_checked)
