# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/structure/bridges.py; do not edit.
#   bridge: 43 operations, bounded
#   bridge_unreliability: 17 operations, bounded
#   bridge_of_exponentials: 33 operations, guarded
#   bridge_of_exponentials_unreliability: 37 operations, guarded
#   voted_series: 24 operations, bounded
#   voted_series_unreliability: 14 operations, bounded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "structure/bridges.kernels.h"

#define RV_WANTS_INTERLEAVED 1
#define RV_WANTS_SINGLE 1
#define RV_KERNELS "structure/bridges.kernels.h"
#include "vector/each_set.h"

static void k_bridge_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_bridge_loop, n, operands, 0);
}
static const char k_bridge_varying[] = {1, 1, 1, 1, 1};
static const rs_limits k_bridge_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_bridge_kernel = {
    .inputs = 5, .outputs = 6, .varying = k_bridge_varying, .ladder = &k_bridge_ladder,
    .general = {k_bridge_general, RV_WIDEST_REGISTER, 131},
    .limits = k_bridge_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1]]]"};

static void k_bridge_unreliability_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_bridge_unreliability_loop, n, operands, 0);
}
static const char k_bridge_unreliability_varying[] = {1, 1, 1, 1, 1};
static const rs_limits k_bridge_unreliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_bridge_unreliability_kernel = {
    .inputs = 5, .outputs = 1, .varying = k_bridge_unreliability_varying, .ladder = &k_bridge_unreliability_ladder,
    .general = {k_bridge_unreliability_general, RV_WIDEST_REGISTER, 65},
    .limits = k_bridge_unreliability_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_bridge_of_exponentials_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_bridge_of_exponentials_loop, n, operands, 0);
}
static void k_bridge_of_exponentials_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_bridge_of_exponentials_loop, n, operands, 1);
}
static const char k_bridge_of_exponentials_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_limits k_bridge_of_exponentials_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_bridge_of_exponentials_kernel = {
    .inputs = 6, .outputs = 1, .varying = k_bridge_of_exponentials_varying, .ladder = &k_bridge_of_exponentials_ladder,
    .general = {k_bridge_of_exponentials_general, RS_LANES, 209},
    .hoisted = {k_bridge_of_exponentials_hoisted, RS_LANES, 164},
    .limits = k_bridge_of_exponentials_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_bridge_of_exponentials_unreliability_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_bridge_of_exponentials_unreliability_loop, n, operands, 0);
}
static void k_bridge_of_exponentials_unreliability_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_bridge_of_exponentials_unreliability_loop, n, operands, 1);
}
static const char k_bridge_of_exponentials_unreliability_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_limits k_bridge_of_exponentials_unreliability_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_bridge_of_exponentials_unreliability_kernel = {
    .inputs = 6, .outputs = 1, .varying = k_bridge_of_exponentials_unreliability_varying, .ladder = &k_bridge_of_exponentials_unreliability_ladder,
    .general = {k_bridge_of_exponentials_unreliability_general, RS_LANES, 213},
    .hoisted = {k_bridge_of_exponentials_unreliability_hoisted, RS_LANES, 168},
    .limits = k_bridge_of_exponentials_unreliability_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_voted_series_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_voted_series_loop, n, operands, 0);
}
static const char k_voted_series_varying[] = {1, 1, 1, 1, 1};
static const rs_limits k_voted_series_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_voted_series_kernel = {
    .inputs = 5, .outputs = 6, .varying = k_voted_series_varying, .ladder = &k_voted_series_ladder,
    .general = {k_voted_series_general, RV_WIDEST_REGISTER, 112},
    .limits = k_voted_series_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1],[0,3,-1],[0,4,-1],[0,5,-1]]]"};

static void k_voted_series_unreliability_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_voted_series_unreliability_loop, n, operands, 0);
}
static const char k_voted_series_unreliability_varying[] = {1, 1, 1, 1, 1};
static const rs_limits k_voted_series_unreliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_voted_series_unreliability_kernel = {
    .inputs = 5, .outputs = 1, .varying = k_voted_series_unreliability_varying, .ladder = &k_voted_series_unreliability_ladder,
    .general = {k_voted_series_unreliability_general, RV_WIDEST_REGISTER, 62},
    .limits = k_voted_series_unreliability_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_bridge_kernel
    const rs_kernel k_bridge_unreliability_kernel
    const rs_kernel k_bridge_of_exponentials_kernel
    const rs_kernel k_bridge_of_exponentials_unreliability_kernel
    const rs_kernel k_voted_series_kernel
    const rs_kernel k_voted_series_unreliability_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["bridge"] = rs_ufunc(
    &k_bridge_kernel,
    b"bridge",
    b"The reliability and each unit's Birnbaum importance, from the units' reliabilities.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray\n'
    b'birnbaum[p1] : float or ndarray\n'
    b'birnbaum[p2] : float or ndarray\n'
    b'birnbaum[p3] : float or ndarray\n'
    b'birnbaum[p4] : float or ndarray\n'
    b'birnbaum[p5] : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["bridge"] = rs_checked(&k_bridge_kernel, _names["bridge"], (
    'p1 must be a probability in [0, 1]',
    'p2 must be a probability in [0, 1]',
    'p3 must be a probability in [0, 1]',
    'p4 must be a probability in [0, 1]',
    'p5 must be a probability in [0, 1]',
    'bridge',
    ('p1', 'p2', 'p3', 'p4', 'p5'),
))

_names["bridge_unreliability"] = rs_ufunc(
    &k_bridge_unreliability_kernel,
    b"bridge_unreliability",
    b"The unreliability, from the units' probabilities of failure.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'bridge_unreliability : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["bridge_unreliability"] = rs_checked(&k_bridge_unreliability_kernel, _names["bridge_unreliability"], (
    'q1 must be a probability in [0, 1]',
    'q2 must be a probability in [0, 1]',
    'q3 must be a probability in [0, 1]',
    'q4 must be a probability in [0, 1]',
    'q5 must be a probability in [0, 1]',
    'bridge_unreliability',
    ('q1', 'q2', 'q3', 'q4', 'q5'),
))

_names["bridge_of_exponentials"] = rs_ufunc(
    &k_bridge_of_exponentials_kernel,
    b"bridge_of_exponentials",
    b'The reliability at time t of a bridge of units with constant failure rates.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 100000.\n'
    b'lambda_1 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_2 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_3 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_4 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_5 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'bridge_of_exponentials : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["bridge_of_exponentials"] = rs_checked(&k_bridge_of_exponentials_kernel, _names["bridge_of_exponentials"], (
    't must be a non-negative time',
    'lambda_1 must be non-negative and finite',
    'lambda_2 must be non-negative and finite',
    'lambda_3 must be non-negative and finite',
    'lambda_4 must be non-negative and finite',
    'lambda_5 must be non-negative and finite',
    'bridge_of_exponentials',
    ('t', 'lambda_1', 'lambda_2', 'lambda_3', 'lambda_4', 'lambda_5'),
))

_names["bridge_of_exponentials_unreliability"] = rs_ufunc(
    &k_bridge_of_exponentials_unreliability_kernel,
    b"bridge_of_exponentials_unreliability",
    b'The unreliability at time t of a bridge of units with constant failure rates.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 100000.\n'
    b'lambda_1 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_2 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_3 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_4 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_5 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'bridge_of_exponentials_unreliability : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["bridge_of_exponentials_unreliability"] = rs_checked(&k_bridge_of_exponentials_unreliability_kernel, _names["bridge_of_exponentials_unreliability"], (
    't must be a non-negative time',
    'lambda_1 must be non-negative and finite',
    'lambda_2 must be non-negative and finite',
    'lambda_3 must be non-negative and finite',
    'lambda_4 must be non-negative and finite',
    'lambda_5 must be non-negative and finite',
    'bridge_of_exponentials_unreliability',
    ('t', 'lambda_1', 'lambda_2', 'lambda_3', 'lambda_4', 'lambda_5'),
))

_names["voted_series"] = rs_ufunc(
    &k_voted_series_kernel,
    b"voted_series",
    b"The reliability and each unit's Birnbaum importance, from the units' reliabilities.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray\n'
    b'birnbaum[p1] : float or ndarray\n'
    b'birnbaum[p2] : float or ndarray\n'
    b'birnbaum[p3] : float or ndarray\n'
    b'birnbaum[p4] : float or ndarray\n'
    b'birnbaum[p5] : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["voted_series"] = rs_checked(&k_voted_series_kernel, _names["voted_series"], (
    'p1 must be a probability in [0, 1]',
    'p2 must be a probability in [0, 1]',
    'p3 must be a probability in [0, 1]',
    'p4 must be a probability in [0, 1]',
    'p5 must be a probability in [0, 1]',
    'voted_series',
    ('p1', 'p2', 'p3', 'p4', 'p5'),
))

_names["voted_series_unreliability"] = rs_ufunc(
    &k_voted_series_unreliability_kernel,
    b"voted_series_unreliability",
    b"The unreliability, from the units' probabilities of failure.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'voted_series_unreliability : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["voted_series_unreliability"] = rs_checked(&k_voted_series_unreliability_kernel, _names["voted_series_unreliability"], (
    'q1 must be a probability in [0, 1]',
    'q2 must be a probability in [0, 1]',
    'q3 must be a probability in [0, 1]',
    'q4 must be a probability in [0, 1]',
    'q5 must be a probability in [0, 1]',
    'voted_series_unreliability',
    ('q1', 'q2', 'q3', 'q4', 'q5'),
))

checked = _Namespace(**_checked)
