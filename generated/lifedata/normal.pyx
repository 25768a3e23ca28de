# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/normal.py; do not edit.
#   log_clipped_mean: 66 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "lifedata/normal.kernels.h"

static void k_log_clipped_mean_general(npy_intp n, double *const *operands) {
    rs_k_log_clipped_mean_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_clipped_mean_varying[] = {1};
static const rs_limits k_log_clipped_mean_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_log_clipped_mean_kernel = {
    .inputs = 1, .outputs = 2, .varying = k_log_clipped_mean_varying, .ladder = &k_log_clipped_mean_ladder,
    .general = {k_log_clipped_mean_general, 1, 448},
    .limits = k_log_clipped_mean_limits, .accuracy = "guarded", .vectorised = 0,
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
    const rs_kernel k_log_clipped_mean_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["log_clipped_mean"] = rs_ufunc(
    &k_log_clipped_mean_kernel,
    b"log_clipped_mean",
    b'The logarithm of the mean life over sigma at r = mu / sigma, and its slope.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'r : array_like\n'
    b'    Accuracy is checked over: -20 to 40.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'slope : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["log_clipped_mean"] = rs_checked(&k_log_clipped_mean_kernel, _names["log_clipped_mean"], (
    'r must be a finite number',
    'log_clipped_mean',
    ('r',),
))

checked = _Namespace(**_checked)
