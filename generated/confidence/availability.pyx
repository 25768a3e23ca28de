# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/confidence/availability.py; do not edit.
#   cost_ceiling: 7 operations, guarded
#   budget_risk: 1 operations, guarded
#   ceiling_term: 24 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "confidence/availability.kernels.h"

static void k_cost_ceiling_general(npy_intp n, double *const *operands) {
    rs_k_cost_ceiling_loop(n, operands, 0, RS_FUSED);
}
static const char k_cost_ceiling_varying[] = {1, 0};
static const rs_limits k_cost_ceiling_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
};
static const rs_kernel k_cost_ceiling_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_cost_ceiling_varying, .ladder = &k_cost_ceiling_ladder,
    .general = {k_cost_ceiling_general, 1, 144},
    .limits = k_cost_ceiling_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_budget_risk_general(npy_intp n, double *const *operands) {
    rs_k_budget_risk_loop(n, operands, 0, RS_FUSED);
}
static const char k_budget_risk_varying[] = {1, 0};
static const rs_limits k_budget_risk_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_budget_risk_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_budget_risk_varying, .ladder = &k_budget_risk_ladder,
    .general = {k_budget_risk_general, 1, 524},
    .limits = k_budget_risk_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_ceiling_term_general(npy_intp n, double *const *operands) {
    rs_k_ceiling_term_loop(n, operands, 0, RS_FUSED);
}
static const char k_ceiling_term_varying[] = {1, 0, 0, 0};
static const rs_limits k_ceiling_term_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_ceiling_term_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_ceiling_term_varying, .ladder = &k_ceiling_term_ladder,
    .general = {k_ceiling_term_general, 1, 908},
    .limits = k_ceiling_term_limits, .accuracy = "guarded", .vectorised = 0,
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
    const rs_kernel k_cost_ceiling_kernel
    const rs_kernel k_budget_risk_kernel
    const rs_kernel k_ceiling_term_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["cost_ceiling"] = rs_ufunc(
    &k_cost_ceiling_kernel,
    b"cost_ceiling",
    b'The most that one of s repaired units may cost.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b's : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 400.\n'
    b'gamma : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'cost_ceiling : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["cost_ceiling"] = rs_checked(&k_cost_ceiling_kernel, _names["cost_ceiling"], (
    's must be a whole number of at least 0',
    'gamma must be a probability in [0, 1]',
    'cost_ceiling',
    ('s', 'gamma'),
))

_names["budget_risk"] = rs_ufunc(
    &k_budget_risk_kernel,
    b"budget_risk",
    b'The probability that s costs add up to more than B.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b's : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 400.\n'
    b'B : array_like\n'
    b'    Accuracy is checked over: 0.001 to 500.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'budget_risk : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["budget_risk"] = rs_checked(&k_budget_risk_kernel, _names["budget_risk"], (
    's must be a whole number of at least 0',
    'B must be positive and finite',
    'budget_risk',
    ('s', 'B'),
))

_names["ceiling_term"] = rs_ufunc(
    &k_ceiling_term_kernel,
    b"ceiling_term",
    b'Term k of what the ceiling adds to the risk. The terms alternate in sign.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 8.\n'
    b's : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 400.\n'
    b'c : array_like\n'
    b'    Accuracy is checked over: 1 to 30.\n'
    b'B : array_like\n'
    b'    Accuracy is checked over: 1 to 700.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'ceiling_term : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["ceiling_term"] = rs_checked(&k_ceiling_term_kernel, _names["ceiling_term"], (
    'k must be a whole number of at least 0',
    's must be a whole number of at least 0',
    'c must be positive and finite',
    'B must be positive and finite',
    'ceiling_term',
    ('k', 's', 'c', 'B'),
))

checked = _Namespace(**_checked)
