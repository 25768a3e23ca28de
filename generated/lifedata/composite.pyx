# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/composite.py; do not edit.
#   shifted_terms: 18 operations, guarded
#   shifted_between_terms: 102 operations, guarded
#   log_mixed: 22 operations, guarded
#   mixed_terms: 99 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "lifedata/composite.kernels.h"

static void k_shifted_terms_general(npy_intp n, double *const *operands) {
    rs_k_shifted_terms_loop(n, operands, 0, RS_FUSED);
}
static const char k_shifted_terms_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_limits k_shifted_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_shifted_terms_kernel = {
    .inputs = 9, .outputs = 10, .varying = k_shifted_terms_varying, .ladder = &k_shifted_terms_ladder,
    .general = {k_shifted_terms_general, 1, 170},
    .limits = k_shifted_terms_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1],[0,6,-1],[0,7,-1],[0,8,-1],[0,9,-1]]]"};

static void k_shifted_between_terms_general(npy_intp n, double *const *operands) {
    rs_k_shifted_between_terms_loop(n, operands, 0, RS_FUSED);
}
static const char k_shifted_between_terms_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_limits k_shifted_between_terms_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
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
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_shifted_between_terms_kernel = {
    .inputs = 20, .outputs = 10, .varying = k_shifted_between_terms_varying, .ladder = &k_shifted_between_terms_ladder,
    .general = {k_shifted_between_terms_general, 1, 440},
    .limits = k_shifted_between_terms_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1],[0,6,-1],[0,7,-1],[0,8,-1],[0,9,-1]]]"};

static void k_log_mixed_general(npy_intp n, double *const *operands) {
    rs_k_log_mixed_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_mixed_varying[] = {1, 0, 0};
static const rs_limits k_log_mixed_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_log_mixed_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_log_mixed_varying, .ladder = &k_log_mixed_ladder,
    .general = {k_log_mixed_general, 1, 180},
    .limits = k_log_mixed_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_mixed_terms_general(npy_intp n, double *const *operands) {
    rs_k_mixed_terms_loop(n, operands, 0, RS_FUSED);
}
static const char k_mixed_terms_varying[] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
static const rs_limits k_mixed_terms_limits[] = {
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
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_mixed_terms_kernel = {
    .inputs = 13, .outputs = 21, .varying = k_mixed_terms_varying, .ladder = &k_mixed_terms_ladder,
    .general = {k_mixed_terms_general, 1, 637},
    .limits = k_mixed_terms_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1],[0,6,-1],[0,7,-1],[0,8,-1],[0,9,-1],[0,10,-1],[0,11,-1],[0,12,-1],[0,13,-1],[0,14,-1],[0,15,-1],[0,16,-1],[0,17,-1],[0,18,-1],[0,19,-1],[0,20,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_shifted_terms_kernel
    const rs_kernel k_shifted_between_terms_kernel
    const rs_kernel k_log_mixed_kernel
    const rs_kernel k_mixed_terms_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["shifted_terms"] = rs_ufunc(
    &k_shifted_terms_kernel,
    b"shifted_terms",
    b"The terms of a row in a, b and the location's u, from those in a and b.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'row : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'row_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'row_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'row_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'row_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'row_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'log_since : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'share : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'density : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_u : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_au : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'd_bu : float or ndarray\n'
    b'd_uu : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["shifted_terms"] = rs_checked(&k_shifted_terms_kernel, _names["shifted_terms"], (
    'row must be a finite number',
    'row_a must be a finite number',
    'row_b must be a finite number',
    'row_aa must be a finite number',
    'row_ab must be a finite number',
    'row_bb must be a finite number',
    'log_since must be a finite number',
    'share must be a finite number',
    'density must be a finite number',
    'shifted_terms',
    ('row', 'row_a', 'row_b', 'row_aa', 'row_ab', 'row_bb', 'log_since', 'share', 'density'),
))

_names["shifted_between_terms"] = rs_ufunc(
    &k_shifted_between_terms_kernel,
    b"shifted_between_terms",
    b'The terms of an interval in a, b and u, from those of its two tails.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'wide : array_like\n'
    b'    Accuracy is checked over: -3 to 0.\n'
    b'wide_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_u : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_au : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_bu : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'wide_uu : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow : array_like\n'
    b'    Accuracy is checked over: -700 to -3.5.\n'
    b'narrow_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_u : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_au : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_bu : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'narrow_uu : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_u : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_au : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'd_bu : float or ndarray\n'
    b'd_uu : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["shifted_between_terms"] = rs_checked(&k_shifted_between_terms_kernel, _names["shifted_between_terms"], (
    'wide must be a number',
    'wide_a must be a finite number',
    'wide_b must be a finite number',
    'wide_u must be a finite number',
    'wide_aa must be a finite number',
    'wide_ab must be a finite number',
    'wide_au must be a finite number',
    'wide_bb must be a finite number',
    'wide_bu must be a finite number',
    'wide_uu must be a finite number',
    'narrow must be a number',
    'narrow_a must be a finite number',
    'narrow_b must be a finite number',
    'narrow_u must be a finite number',
    'narrow_aa must be a finite number',
    'narrow_ab must be a finite number',
    'narrow_au must be a finite number',
    'narrow_bb must be a finite number',
    'narrow_bu must be a finite number',
    'narrow_uu must be a finite number',
    'shifted_between_terms',
    ('wide', 'wide_a', 'wide_b', 'wide_u', 'wide_aa', 'wide_ab', 'wide_au', 'wide_bb', 'wide_bu', 'wide_uu', 'narrow', 'narrow_a', 'narrow_b', 'narrow_u', 'narrow_aa', 'narrow_ab', 'narrow_au', 'narrow_bb', 'narrow_bu', 'narrow_uu'),
))

_names["log_mixed"] = rs_ufunc(
    &k_log_mixed_kernel,
    b"log_mixed",
    b'The log-likelihood of a row under a mixture, from those under its two laws.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'one : array_like\n'
    b'    Accuracy is checked over: -60 to 3.\n'
    b'two : array_like\n'
    b'    Accuracy is checked over: -60 to 3.\n'
    b'c : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_mixed : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["log_mixed"] = rs_checked(&k_log_mixed_kernel, _names["log_mixed"], (
    'one must be a number',
    'two must be a number',
    'c must be a finite number',
    'log_mixed',
    ('one', 'two', 'c'),
))

_names["mixed_terms"] = rs_ufunc(
    &k_mixed_terms_kernel,
    b"mixed_terms",
    b'The log-likelihood of a row under a mixture, from those under its two laws, with its gradient and Hessian.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'one : array_like\n'
    b'    Accuracy is checked over: -60 to 3.\n'
    b'one_a : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'one_b : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'one_aa : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'one_ab : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'one_bb : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'two : array_like\n'
    b'    Accuracy is checked over: -60 to 3.\n'
    b'two_e : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'two_f : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'two_ee : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'two_ef : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'two_ff : array_like\n'
    b'    Accuracy is checked over: -3 to 3.\n'
    b'c : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_e : float or ndarray\n'
    b'd_f : float or ndarray\n'
    b'd_c : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_ae : float or ndarray\n'
    b'd_af : float or ndarray\n'
    b'd_ac : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'd_be : float or ndarray\n'
    b'd_bf : float or ndarray\n'
    b'd_bc : float or ndarray\n'
    b'd_ee : float or ndarray\n'
    b'd_ef : float or ndarray\n'
    b'd_ec : float or ndarray\n'
    b'd_ff : float or ndarray\n'
    b'd_fc : float or ndarray\n'
    b'd_cc : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others. An absolute error in a logarithm is a relative one in the likelihood, and a score is sought where it is 0, so nothing uses more digits: below 1 in size the error is absolute.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["mixed_terms"] = rs_checked(&k_mixed_terms_kernel, _names["mixed_terms"], (
    'one must be a number',
    'one_a must be a finite number',
    'one_b must be a finite number',
    'one_aa must be a finite number',
    'one_ab must be a finite number',
    'one_bb must be a finite number',
    'two must be a number',
    'two_e must be a finite number',
    'two_f must be a finite number',
    'two_ee must be a finite number',
    'two_ef must be a finite number',
    'two_ff must be a finite number',
    'c must be a finite number',
    'mixed_terms',
    ('one', 'one_a', 'one_b', 'one_aa', 'one_ab', 'one_bb', 'two', 'two_e', 'two_f', 'two_ee', 'two_ef', 'two_ff', 'c'),
))

checked = _Namespace(**_checked)
