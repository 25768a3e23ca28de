# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/spares/policies.py; do not edit.
#   gap: 6 operations, guarded
#   planned_cycle: 9 operations, bounded
#   emergency_cycle: 9 operations, guarded
#   emergency_bound: 12 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "spares/policies.kernels.h"

static void k_gap_general(npy_intp n, double *const *operands) {
    rs_k_gap_loop(n, operands, 0, RS_FUSED);
}
static const char k_gap_varying[] = {1, 0};
static const rs_limits k_gap_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_gap_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_gap_varying, .ladder = &k_gap_ladder,
    .general = {k_gap_general, 1, 41},
    .limits = k_gap_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_planned_cycle_general(npy_intp n, double *const *operands) {
    rs_k_planned_cycle_loop(n, operands, 0, RS_FUSED);
}
static const char k_planned_cycle_varying[] = {1, 0, 0, 0};
static const rs_limits k_planned_cycle_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_planned_cycle_kernel = {
    .inputs = 4, .outputs = 4, .varying = k_planned_cycle_varying, .ladder = &k_planned_cycle_ladder,
    .general = {k_planned_cycle_general, 1, 95},
    .limits = k_planned_cycle_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1]]]"};

static void k_emergency_cycle_general(npy_intp n, double *const *operands) {
    rs_k_emergency_cycle_loop(n, operands, 0, RS_FUSED);
}
static const char k_emergency_cycle_varying[] = {1, 0, 0, 0, 0};
static const rs_limits k_emergency_cycle_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_emergency_cycle_kernel = {
    .inputs = 5, .outputs = 4, .varying = k_emergency_cycle_varying, .ladder = &k_emergency_cycle_ladder,
    .general = {k_emergency_cycle_general, 1, 92},
    .limits = k_emergency_cycle_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1]]]"};

static void k_emergency_bound_general(npy_intp n, double *const *operands) {
    rs_k_emergency_bound_loop(n, operands, 0, RS_FUSED);
}
static const char k_emergency_bound_varying[] = {1, 0, 0, 0};
static const rs_limits k_emergency_bound_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_emergency_bound_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_emergency_bound_varying, .ladder = &k_emergency_bound_ladder,
    .general = {k_emergency_bound_general, 1, 63},
    .limits = k_emergency_bound_limits, .accuracy = "guarded", .vectorised = 0,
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
    const rs_kernel k_gap_kernel
    const rs_kernel k_planned_cycle_kernel
    const rs_kernel k_emergency_cycle_kernel
    const rs_kernel k_emergency_bound_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["gap"] = rs_ufunc(
    &k_gap_kernel,
    b"gap",
    b'The relative gap of two bounds.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'lower : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'upper : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gap : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["gap"] = rs_checked(&k_gap_kernel, _names["gap"], (
    'lower must be a number',
    'upper must be a number',
    'gap',
    ('lower', 'upper'),
))

_names["planned_cycle"] = rs_ufunc(
    &k_planned_cycle_kernel,
    b"planned_cycle",
    b'A wait and then a delivery, from the averages of Q and 1 \xe2\x88\x92 Q over the delivery.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'W : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'down : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'up : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unavailability : float or ndarray\n'
    b'availability : float or ndarray\n'
    b'length : float or ndarray\n'
    b'down : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["planned_cycle"] = rs_checked(&k_planned_cycle_kernel, _names["planned_cycle"], (
    'W must be a number',
    'T must be a number',
    'down must be a number',
    'up must be a number',
    'planned_cycle',
    ('W', 'T', 'down', 'up'),
))

_names["emergency_cycle"] = rs_ufunc(
    &k_emergency_cycle_kernel,
    b"emergency_cycle",
    b"From the last T_1's part of the average of Q, and those of 1 \xe2\x88\x92 Q to T \xe2\x88\x92 T_1 and to T.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'T_1 : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'window : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'early_up : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'up : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unavailability : float or ndarray\n'
    b'availability : float or ndarray\n'
    b'length : float or ndarray\n'
    b'down : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["emergency_cycle"] = rs_checked(&k_emergency_cycle_kernel, _names["emergency_cycle"], (
    'T must be a number',
    'T_1 must be a number',
    'window must be a number',
    'early_up must be a number',
    'up must be a number',
    'emergency_cycle',
    ('T', 'T_1', 'window', 'early_up', 'up'),
))

_names["emergency_bound"] = rs_ufunc(
    &k_emergency_bound_kernel,
    b"emergency_bound",
    b"A bound on the unavailability, from those on that part and on Q's average before it.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'T_1 : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1e+09.\n'
    b'window : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'down : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'emergency_bound : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["emergency_bound"] = rs_checked(&k_emergency_bound_kernel, _names["emergency_bound"], (
    'T must be a number',
    'T_1 must be a number',
    'window must be a number',
    'down must be a number',
    'emergency_bound',
    ('T', 'T_1', 'window', 'down'),
))

checked = _Namespace(**_checked)
