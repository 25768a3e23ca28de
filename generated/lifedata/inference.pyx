# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/inference.py; do not edit.
#   log_between: 11 operations, guarded
#   between_terms: 41 operations, guarded
#   beta_fit: 5 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "lifedata/inference.kernels.h"

static void k_log_between_general(npy_intp n, double *const *operands) {
    rs_k_log_between_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_between_varying[] = {1, 0};
static const rs_limits k_log_between_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_log_between_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_log_between_varying, .ladder = &k_log_between_ladder,
    .general = {k_log_between_general, 1, 98},
    .limits = k_log_between_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_between_terms_general(npy_intp n, double *const *operands) {
    rs_k_between_terms_loop(n, operands, 0, RS_FUSED);
}
static const char k_between_terms_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_limits k_between_terms_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-INFINITY, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_between_terms_kernel = {
    .inputs = 12, .outputs = 6, .varying = k_between_terms_varying, .ladder = &k_between_terms_ladder,
    .general = {k_between_terms_general, 1, 318},
    .limits = k_between_terms_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1]]]"};

static void k_beta_fit_general(npy_intp n, double *const *operands) {
    rs_k_beta_fit_loop(n, operands, 0, RS_FUSED);
}
static const char k_beta_fit_varying[] = {1, 0, 0};
static const rs_limits k_beta_fit_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_beta_fit_kernel = {
    .inputs = 3, .outputs = 2, .varying = k_beta_fit_varying, .ladder = &k_beta_fit_ladder,
    .general = {k_beta_fit_general, 1, 56},
    .limits = k_beta_fit_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_log_between_kernel
    const rs_kernel k_between_terms_kernel
    const rs_kernel k_beta_fit_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["log_between"] = rs_ufunc(
    &k_log_between_kernel,
    b"log_between",
    b'The logarithm of a difference of two probabilities, from their logarithms.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'wide : array_like\n'
    b'    Accuracy is checked over: -3 to 0.\n'
    b'narrow : array_like\n'
    b'    Accuracy is checked over: -700 to -3.5.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_between : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["log_between"] = rs_checked(&k_log_between_kernel, _names["log_between"], (
    'wide must be a number',
    'narrow must be a number',
    'log_between',
    ('wide', 'narrow'),
))

_names["between_terms"] = rs_ufunc(
    &k_between_terms_kernel,
    b"between_terms",
    b'log_between with its gradient and Hessian, from those of its arguments.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'wide : array_like\n'
    b'    Accuracy is checked over: -3 to 0.\n'
    b'wide_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow : array_like\n'
    b'    Accuracy is checked over: -700 to -3.5.\n'
    b'narrow_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["between_terms"] = rs_checked(&k_between_terms_kernel, _names["between_terms"], (
    'wide must be a number',
    'wide_a must be a finite number',
    'wide_b must be a finite number',
    'wide_aa must be a finite number',
    'wide_ab must be a finite number',
    'wide_bb must be a finite number',
    'narrow must be a number',
    'narrow_a must be a finite number',
    'narrow_b must be a finite number',
    'narrow_aa must be a finite number',
    'narrow_ab must be a finite number',
    'narrow_bb must be a finite number',
    'between_terms',
    ('wide', 'wide_a', 'wide_b', 'wide_aa', 'wide_ab', 'wide_bb', 'narrow', 'narrow_a', 'narrow_b', 'narrow_aa', 'narrow_ab', 'narrow_bb'),
))

_names["beta_fit"] = rs_ufunc(
    &k_beta_fit_kernel,
    b"beta_fit",
    b'The shapes of the beta law with these moments; complement is 1 \xe2\x88\x92 mean.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1.\n'
    b'complement : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1.\n'
    b'variance : array_like\n'
    b'    Accuracy is checked over: 1e-30 to 5e-07.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'beta : float or ndarray\n'
    b'eta : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["beta_fit"] = rs_checked(&k_beta_fit_kernel, _names["beta_fit"], (
    'mean must be a probability in [0, 1]',
    'complement must be a probability in [0, 1]',
    'variance must be positive and finite',
    'beta_fit',
    ('mean', 'complement', 'variance'),
))

checked = _Namespace(**_checked)
