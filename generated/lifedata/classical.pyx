# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/classical.py; do not edit.
#   log_scale_limit: 5 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_gammaincinv;
#include "lifedata/classical.kernels.h"

static void k_log_scale_limit_general(npy_intp n, double *const *operands) {
    rs_k_log_scale_limit_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_scale_limit_varying[] = {1, 0, 0, 0};
static const rs_limits k_log_scale_limit_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_log_scale_limit_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_log_scale_limit_varying, .ladder = &k_log_scale_limit_ladder,
    .general = {k_log_scale_limit_general, 1, 1694},
    .limits = k_log_scale_limit_limits, .accuracy = "guarded", .vectorised = 0,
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
    const rs_kernel k_log_scale_limit_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_gammaincinv

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

import scipy.special as _special
rs_borrow(&rs_scipy_gammaincinv, _special.gammaincinv)

from types import SimpleNamespace as _Namespace

_names["log_scale_limit"] = rs_ufunc(
    &k_log_scale_limit_kernel,
    b"log_scale_limit",
    b"The logarithm of the scale's lower limit, from that of the exposure.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: -5 to 30.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'r : array_like\n'
    b'    Accuracy is checked over: 0 to 200.\n'
    b'confidence : array_like\n'
    b'    Accuracy is checked over: 0.5 to 0.999.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_scale_limit : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN. It assumes the stated errors of gammaincinv.",
    __name__,
)
_checked["log_scale_limit"] = rs_checked(&k_log_scale_limit_kernel, _names["log_scale_limit"], (
    'statistic must be a finite number',
    'k must be positive and finite',
    'r must be non-negative and finite',
    'confidence must be a probability in [0, 1]',
    'log_scale_limit',
    ('statistic', 'k', 'r', 'confidence'),
))

checked = _Namespace(**_checked)
