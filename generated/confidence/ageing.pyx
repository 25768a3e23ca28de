# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/confidence/ageing.py; do not edit.
#   ageing_reach: 2 operations, bounded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "confidence/ageing.kernels.h"

static void k_ageing_reach_general(npy_intp n, double *const *operands) {
    rs_k_ageing_reach_loop(n, operands, 0, RS_FUSED);
}
static const char k_ageing_reach_varying[] = {1, 0};
static const rs_limits k_ageing_reach_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_ageing_reach_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_ageing_reach_varying, .ladder = &k_ageing_reach_ladder,
    .general = {k_ageing_reach_general, 1, 37},
    .limits = k_ageing_reach_limits, .accuracy = "bounded", .vectorised = 0,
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
    const rs_kernel k_ageing_reach_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["ageing_reach"] = rs_ufunc(
    &k_ageing_reach_kernel,
    b"ageing_reach",
    b'The latest time at which a test of length T tells of an ageing unit; D failed in all.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'ageing_reach : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["ageing_reach"] = rs_checked(&k_ageing_reach_kernel, _names["ageing_reach"], (
    'T must be non-negative and finite',
    'D must be a whole number of at least 0',
    'ageing_reach',
    ('T', 'D'),
))

checked = _Namespace(**_checked)
