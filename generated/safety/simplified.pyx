# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/safety/simplified.py; do not edit.
#   overlap: 133 operations, guarded
#   figures: 32 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "safety/simplified.kernels.h"

static void k_overlap_general(npy_intp n, double *const *operands) {
    rs_k_overlap_loop(n, operands, 0, RS_FUSED);
}
static const char k_overlap_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_limits k_overlap_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_overlap_kernel = {
    .inputs = 9, .outputs = 1, .varying = k_overlap_varying, .ladder = &k_overlap_ladder,
    .general = {k_overlap_general, 1, 1240},
    .limits = k_overlap_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_figures_general(npy_intp n, double *const *operands) {
    rs_k_figures_loop(n, operands, 0, RS_FUSED);
}
static const char k_figures_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_limits k_figures_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_figures_kernel = {
    .inputs = 16, .outputs = 3, .varying = k_figures_varying, .ladder = &k_figures_ladder,
    .general = {k_figures_general, 1, 184},
    .limits = k_figures_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_overlap_kernel
    const rs_kernel k_figures_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["overlap"] = rs_ufunc(
    &k_overlap_kernel,
    b"overlap",
    b'The chance that several units of a group are down independently, to leading order.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'count : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'hidden : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'ages : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'undetected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'detected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'detected_beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'repair_time : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'overlap : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["overlap"] = rs_checked(&k_overlap_kernel, _names["overlap"], (
    'units must be a whole number of at least 0',
    'count must be a whole number of at least 0',
    'hidden must be a whole number of at least 0',
    'ages must be non-negative and finite',
    'undetected_rate must be non-negative and finite',
    'beta must be a probability in [0, 1]',
    'detected_rate must be non-negative and finite',
    'detected_beta must be a probability in [0, 1]',
    'repair_time must be non-negative and finite',
    'overlap',
    ('units', 'count', 'hidden', 'ages', 'undetected_rate', 'beta', 'detected_rate', 'detected_beta', 'repair_time'),
))

_names["figures"] = rs_ufunc(
    &k_figures_kernel,
    b"figures",
    b'The simplified average PFD, PFH and spurious-trip rate of a group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'needed : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'fatal : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'shutdown : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 1.\n'
    b'undetected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'detected_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'detected_beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'safe_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 0.01.\n'
    b'safe_beta : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'fatal_hidden : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'fatal_known : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'critical_hidden : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'critical_known : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'near_trip : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'common_age : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'restoration : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'pfd_average : float or ndarray\n'
    b'pfh : float or ndarray\n'
    b'spurious_trip_rate : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["figures"] = rs_checked(&k_figures_kernel, _names["figures"], (
    'needed must be a whole number of at least 0',
    'fatal must be a whole number of at least 0',
    'shutdown must be a whole number of at least 0',
    'undetected_rate must be non-negative and finite',
    'beta must be a probability in [0, 1]',
    'detected_rate must be non-negative and finite',
    'detected_beta must be a probability in [0, 1]',
    'safe_rate must be non-negative and finite',
    'safe_beta must be a probability in [0, 1]',
    'fatal_hidden must be non-negative and finite',
    'fatal_known must be non-negative and finite',
    'critical_hidden must be non-negative and finite',
    'critical_known must be non-negative and finite',
    'near_trip must be non-negative and finite',
    'common_age must be non-negative and finite',
    'restoration must be non-negative and finite',
    'figures',
    ('needed', 'fatal', 'shutdown', 'undetected_rate', 'beta', 'detected_rate', 'detected_beta', 'safe_rate', 'safe_beta', 'fatal_hidden', 'fatal_known', 'critical_hidden', 'critical_known', 'near_trip', 'common_age', 'restoration'),
))

checked = _Namespace(**_checked)
