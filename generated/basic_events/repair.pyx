# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/basic_events/repair.py; do not edit.
#   glm: 58 operations, guarded
#   periodic_phase: 59 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "basic_events/repair.kernels.h"

static void k_glm_general(npy_intp n, double *const *operands) {
    rs_k_glm_loop(n, operands, 0, RS_FUSED);
}
static const char k_glm_varying[] = {1, 0, 0, 0};
static const rs_limits k_glm_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_glm_kernel = {
    .inputs = 4, .outputs = 2, .varying = k_glm_varying, .ladder = &k_glm_ladder,
    .general = {k_glm_general, 1, 161},
    .limits = k_glm_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_periodic_phase_general(npy_intp n, double *const *operands) {
    rs_k_periodic_phase_loop(n, operands, 0, RS_FUSED);
}
static const char k_periodic_phase_varying[] = {1, 0, 0, 0, 0, 0, 0};
static const rs_limits k_periodic_phase_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_periodic_phase_kernel = {
    .inputs = 7, .outputs = 9, .varying = k_periodic_phase_varying, .ladder = &k_periodic_phase_ladder,
    .general = {k_periodic_phase_general, 1, 1961},
    .limits = k_periodic_phase_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1],[0,6,-1],[0,7,-1],[0,8,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_glm_kernel
    const rs_kernel k_periodic_phase_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["glm"] = rs_ufunc(
    &k_glm_kernel,
    b"glm",
    b'The availability and unavailability of a repairable component.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'on_demand : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'repair_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'availability : float or ndarray\n'
    b'unavailability : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["glm"] = rs_checked(&k_glm_kernel, _names["glm"], (
    't must be a non-negative time',
    'on_demand must be a probability in [0, 1]',
    'rate must be non-negative and finite',
    'repair_rate must be non-negative and finite',
    'glm',
    ('t', 'on_demand', 'rate', 'repair_rate'),
))

_names["periodic_phase"] = rs_ufunc(
    &k_periodic_phase_kernel,
    b"periodic_phase",
    b'The transition matrix, row by row, over one phase of a periodically tested component.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'test_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'repair_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'on_demand : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'coverage : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'bad_restart : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'available_to_available : float or ndarray\n'
    b'available_to_failed : float or ndarray\n'
    b'available_to_in_repair : float or ndarray\n'
    b'failed_to_available : float or ndarray\n'
    b'failed_to_failed : float or ndarray\n'
    b'failed_to_in_repair : float or ndarray\n'
    b'in_repair_to_available : float or ndarray\n'
    b'in_repair_to_failed : float or ndarray\n'
    b'in_repair_to_in_repair : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of ExpDifference.",
    __name__,
)
_checked["periodic_phase"] = rs_checked(&k_periodic_phase_kernel, _names["periodic_phase"], (
    't must be non-negative and finite',
    'rate must be non-negative and finite',
    'test_rate must be non-negative and finite',
    'repair_rate must be non-negative and finite',
    'on_demand must be a probability in [0, 1]',
    'coverage must be a probability in [0, 1]',
    'bad_restart must be a probability in [0, 1]',
    'periodic_phase',
    ('t', 'rate', 'test_rate', 'repair_rate', 'on_demand', 'coverage', 'bad_restart'),
))

checked = _Namespace(**_checked)
