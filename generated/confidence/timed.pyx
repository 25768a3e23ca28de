# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/confidence/timed.py; do not edit.
#   poisson_limit: 2 operations, guarded
#   parallel_bound: 538 operations, guarded
#   unit_spending: 11 operations, guarded
#   unit_unreliability: 3 operations, bounded
#   newton_step: 4 operations, bounded
#   pooled_hazard: 2 operations, bounded
#   identical_bound: 8 operations, guarded
#   missions_needed: 18 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_gammaincinv;
#include "confidence/timed.kernels.h"

#define RV_WANTS_INTERLEAVED 1
#define RV_KERNELS "confidence/timed.kernels.h"
#include "vector/each_set.h"

static void k_poisson_limit_general(npy_intp n, double *const *operands) {
    rs_k_poisson_limit_loop(n, operands, 0, RS_FUSED);
}
static const char k_poisson_limit_varying[] = {1, 0};
static const rs_limits k_poisson_limit_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
};
static const rs_kernel k_poisson_limit_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_poisson_limit_varying, .ladder = &k_poisson_limit_ladder,
    .general = {k_poisson_limit_general, 1, 1625},
    .limits = k_poisson_limit_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_0_parallel_bound_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_0_parallel_bound_loop, n, operands, 0);
}
static const char k_0_parallel_bound_varying[] = {1, 1, 1, 1, 1, 1};
static const rs_kernel k_0_parallel_bound_kernel = {
    .inputs = 6, .outputs = 1, .varying = k_0_parallel_bound_varying, .ladder = &k_0_parallel_bound_ladder,
    .general = {k_0_parallel_bound_general, RS_LANES, 381242},
};
static const int k_parallel_bound_lengths[] = {-1, 0, -1, -1};
static const rs_kernel *const k_parallel_bound_parts[] = {&k_0_parallel_bound_kernel, NULL};
static const rs_arrays k_parallel_bound_arrays = {"(),(n),()->()", k_parallel_bound_lengths, k_parallel_bound_parts};
static const rs_limits k_parallel_bound_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_parallel_bound_kernel = {
    .inputs = 3, .outputs = 1, .arrays = &k_parallel_bound_arrays,
    .limits = k_parallel_bound_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,0,-1],[[0,0,-1]]]"};

static void k_unit_spending_general(npy_intp n, double *const *operands) {
    rs_k_unit_spending_loop(n, operands, 0, RS_FUSED);
}
static const char k_unit_spending_varying[] = {1, 0};
static const rs_limits k_unit_spending_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_unit_spending_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_unit_spending_varying, .ladder = &k_unit_spending_ladder,
    .general = {k_unit_spending_general, 1, 104},
    .limits = k_unit_spending_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_unit_unreliability_general(npy_intp n, double *const *operands) {
    rs_k_unit_unreliability_loop(n, operands, 0, RS_FUSED);
}
static const char k_unit_unreliability_varying[] = {1, 0};
static const rs_limits k_unit_unreliability_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_unit_unreliability_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_unit_unreliability_varying, .ladder = &k_unit_unreliability_ladder,
    .general = {k_unit_unreliability_general, 1, 38},
    .limits = k_unit_unreliability_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_newton_step_general(npy_intp n, double *const *operands) {
    rs_k_newton_step_loop(n, operands, 0, RS_FUSED);
}
static const char k_newton_step_varying[] = {1, 0, 0, 0};
static const rs_limits k_newton_step_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_newton_step_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_newton_step_varying, .ladder = &k_newton_step_ladder,
    .general = {k_newton_step_general, 1, 79},
    .limits = k_newton_step_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_pooled_hazard_general(npy_intp n, double *const *operands) {
    rs_k_pooled_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_pooled_hazard_varying[] = {1, 0, 0};
static const rs_limits k_pooled_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_pooled_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_pooled_hazard_varying, .ladder = &k_pooled_hazard_ladder,
    .general = {k_pooled_hazard_general, 1, 45},
    .limits = k_pooled_hazard_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_identical_bound_general(npy_intp n, double *const *operands) {
    rs_k_identical_bound_loop(n, operands, 0, RS_FUSED);
}
static const char k_identical_bound_varying[] = {1, 0, 0, 0};
static const rs_limits k_identical_bound_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_identical_bound_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_identical_bound_varying, .ladder = &k_identical_bound_ladder,
    .general = {k_identical_bound_general, 1, 226},
    .limits = k_identical_bound_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_missions_needed_general(npy_intp n, double *const *operands) {
    rs_k_missions_needed_loop(n, operands, 0, RS_FUSED);
}
static const char k_missions_needed_varying[] = {1, 0};
static const rs_limits k_missions_needed_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_missions_needed_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_missions_needed_varying, .ladder = &k_missions_needed_ladder,
    .general = {k_missions_needed_general, 1, 240},
    .limits = k_missions_needed_limits, .accuracy = "guarded", .vectorised = 0,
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
    const rs_kernel k_poisson_limit_kernel
    const rs_kernel k_parallel_bound_kernel
    const rs_kernel k_unit_spending_kernel
    const rs_kernel k_unit_unreliability_kernel
    const rs_kernel k_newton_step_kernel
    const rs_kernel k_pooled_hazard_kernel
    const rs_kernel k_identical_bound_kernel
    const rs_kernel k_missions_needed_kernel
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

_names["poisson_limit"] = rs_ufunc(
    &k_poisson_limit_kernel,
    b"poisson_limit",
    b'The upper confidence limit of a Poisson mean, after D events.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 10000.\n'
    b'gamma : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'poisson_limit : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of gammaincinv.",
    __name__,
)
_checked["poisson_limit"] = rs_checked(&k_poisson_limit_kernel, _names["poisson_limit"], (
    'D must be a whole number of at least 0',
    'gamma must be a probability in [0, 1]',
    'poisson_limit',
    ('D', 'gamma'),
))

_names["parallel_bound"] = rs_ufunc(
    &k_parallel_bound_kernel,
    b"parallel_bound",
    b'The upper bound on the probability that all units in parallel fail by t. Their test times lie along the last axis of T.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 10000.\n'
    b'T : array_like, with n values on its last axis\n'
    b'    Accuracy is checked over: 1 to 1e+06.\n'
    b'Delta : array_like\n'
    b'    Accuracy is checked over: 0.01 to 50.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'parallel_bound : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Each unit adds the root's proved error again; the true errors stay below 1e-12.\n"
    b"Accuracy: guarded at run time. A result is within 1e-10 of the formula's value, down to 1e-280, or it is NaN. It assumes one more Newton step bounds the error in the equations for v.",
    __name__,
)
_checked["parallel_bound"] = rs_checked(&k_parallel_bound_kernel, _names["parallel_bound"], (
    't must be positive and finite',
    'T must be positive and finite',
    'Delta must be positive and finite',
    'parallel_bound',
    ('t', None, 'Delta'),
))

_names["unit_spending"] = rs_ufunc(
    &k_unit_spending_kernel,
    b"unit_spending",
    b"A unit's term in the equation for \xce\xb2, and its derivative by ln \xce\xb2. The ratio is t / T.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1e+30.\n'
    b'ratio : array_like\n'
    b'    Accuracy is checked over: 1e-300 to 1e+30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'spent : float or ndarray\n'
    b'slope : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["unit_spending"] = rs_checked(&k_unit_spending_kernel, _names["unit_spending"], (
    'beta must be positive and finite',
    'ratio must be non-negative and finite',
    'unit_spending',
    ('beta', 'ratio'),
))

_names["unit_unreliability"] = rs_ufunc(
    &k_unit_unreliability_kernel,
    b"unit_unreliability",
    b"A unit's factor in the bound. The ratio is t / T.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1e+30.\n'
    b'ratio : array_like\n'
    b'    Accuracy is checked over: 1e-300 to 1e+30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unit_unreliability : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["unit_unreliability"] = rs_checked(&k_unit_unreliability_kernel, _names["unit_unreliability"], (
    'beta must be positive and finite',
    'ratio must be non-negative and finite',
    'unit_unreliability',
    ('beta', 'ratio'),
))

_names["newton_step"] = rs_ufunc(
    &k_newton_step_kernel,
    b"newton_step",
    b"The next \xce\xb2 of Newton's method, from the sum of the terms and its derivative by ln \xce\xb2.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'beta : array_like\n'
    b'    Accuracy is checked over: 1e-06 to 1e+30.\n'
    b'spent : array_like\n'
    b'    Accuracy is checked over: 0.1 to 30.\n'
    b'slope : array_like\n'
    b'    Accuracy is checked over: 0.1 to 30.\n'
    b'Delta : array_like\n'
    b'    Accuracy is checked over: 0.1 to 30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'newton_step : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["newton_step"] = rs_checked(&k_newton_step_kernel, _names["newton_step"], (
    'beta must be positive and finite',
    'spent must be a number',
    'slope must be a number',
    'Delta must be a number',
    'newton_step',
    ('beta', 'spent', 'slope', 'Delta'),
))

_names["pooled_hazard"] = rs_ufunc(
    &k_pooled_hazard_kernel,
    b"pooled_hazard",
    b'The greatest cumulative hazard at t of identical units, tested for the time T in all.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'Delta : array_like\n'
    b'    Accuracy is checked over: 0.01 to 10000.\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'pooled_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["pooled_hazard"] = rs_checked(&k_pooled_hazard_kernel, _names["pooled_hazard"], (
    't must be a non-negative time',
    'Delta must be positive and finite',
    'T must be positive and finite',
    'pooled_hazard',
    ('t', 'Delta', 'T'),
))

_names["identical_bound"] = rs_ufunc(
    &k_identical_bound_kernel,
    b"identical_bound",
    b'The bound for n identical units in parallel, tested for the time T in all.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'Delta : array_like\n'
    b'    Accuracy is checked over: 0.01 to 10000.\n'
    b'T : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 50.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'identical_bound : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["identical_bound"] = rs_checked(&k_identical_bound_kernel, _names["identical_bound"], (
    't must be a non-negative time',
    'Delta must be positive and finite',
    'T must be positive and finite',
    'n must be a whole number of at least 0',
    'identical_bound',
    ('t', 'Delta', 'T', 'n'),
))

_names["missions_needed"] = rs_ufunc(
    &k_missions_needed_kernel,
    b"missions_needed",
    b'The test time of each of n parallel units that shows Q, in mission times and for \xce\x94 = 1.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'Q : array_like\n'
    b'    Accuracy is checked over: 1e-250 to 0.999.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'missions_needed : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["missions_needed"] = rs_checked(&k_missions_needed_kernel, _names["missions_needed"], (
    'Q must be a probability in [0, 1]',
    'n must be a whole number of at least 0',
    'missions_needed',
    ('Q', 'n'),
))

checked = _Namespace(**_checked)
