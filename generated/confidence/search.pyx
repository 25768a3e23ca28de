# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/confidence/search.py; do not edit.
#   binomial_tail: 7 operations, guarded
#   term_ratio: 3 operations, bounded
#   tail_fall: 2 operations, bounded
#   tail_inflection: 3 operations, bounded
#   rank_estimate: 5 operations, bounded
#   unit_chances: 4 operations, bounded
#   unit_hazard: 9 operations, guarded
#   log_complement: 10 operations, guarded
#   log_complement_fall: 4 operations, bounded
#   odds_scaled: 5 operations, bounded
#   log_odds_floor: 5 operations, guarded
#   hazard_of_log_odds: 6 operations, bounded
#   scaled_log_odds: 6 operations, guarded

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_betaincc;
static rs_special rs_scipy_betainc;
#include "confidence/search.kernels.h"

static void k_binomial_tail_general(npy_intp n, double *const *operands) {
    rs_k_binomial_tail_loop(n, operands, 0, RS_FUSED);
}
static const char k_binomial_tail_varying[] = {1, 0, 0, 0};
static const rs_limits k_binomial_tail_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_binomial_tail_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_binomial_tail_varying, .ladder = &k_binomial_tail_ladder,
    .general = {k_binomial_tail_general, 1, 3245},
    .limits = k_binomial_tail_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_term_ratio_general(npy_intp n, double *const *operands) {
    rs_k_term_ratio_loop(n, operands, 0, RS_FUSED);
}
static const char k_term_ratio_varying[] = {1, 0, 0};
static const rs_limits k_term_ratio_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_term_ratio_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_term_ratio_varying, .ladder = &k_term_ratio_ladder,
    .general = {k_term_ratio_general, 1, 46},
    .limits = k_term_ratio_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_tail_fall_general(npy_intp n, double *const *operands) {
    rs_k_tail_fall_loop(n, operands, 0, RS_FUSED);
}
static const char k_tail_fall_varying[] = {1, 0, 0};
static const rs_limits k_tail_fall_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_tail_fall_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_tail_fall_varying, .ladder = &k_tail_fall_ladder,
    .general = {k_tail_fall_general, 1, 45},
    .limits = k_tail_fall_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_tail_inflection_general(npy_intp n, double *const *operands) {
    rs_k_tail_inflection_loop(n, operands, 0, RS_FUSED);
}
static const char k_tail_inflection_varying[] = {1, 0};
static const rs_limits k_tail_inflection_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_tail_inflection_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_tail_inflection_varying, .ladder = &k_tail_inflection_ladder,
    .general = {k_tail_inflection_general, 1, 38},
    .limits = k_tail_inflection_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_rank_estimate_general(npy_intp n, double *const *operands) {
    rs_k_rank_estimate_loop(n, operands, 0, RS_FUSED);
}
static const char k_rank_estimate_varying[] = {1, 0};
static const rs_limits k_rank_estimate_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_rank_estimate_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_rank_estimate_varying, .ladder = &k_rank_estimate_ladder,
    .general = {k_rank_estimate_general, 1, 48},
    .limits = k_rank_estimate_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_unit_chances_general(npy_intp n, double *const *operands) {
    rs_k_unit_chances_loop(n, operands, 0, RS_FUSED);
}
static const char k_unit_chances_varying[] = {1};
static const rs_limits k_unit_chances_limits[] = {
    {0.0, INFINITY, 0},
};
static const rs_kernel k_unit_chances_kernel = {
    .inputs = 1, .outputs = 2, .varying = k_unit_chances_varying, .ladder = &k_unit_chances_ladder,
    .general = {k_unit_chances_general, 1, 76},
    .limits = k_unit_chances_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1],[0,1,-1]]]"};

static void k_unit_hazard_general(npy_intp n, double *const *operands) {
    rs_k_unit_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_unit_hazard_varying[] = {1, 0};
static const rs_limits k_unit_hazard_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_unit_hazard_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_unit_hazard_varying, .ladder = &k_unit_hazard_ladder,
    .general = {k_unit_hazard_general, 1, 111},
    .limits = k_unit_hazard_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_log_complement_general(npy_intp n, double *const *operands) {
    rs_k_log_complement_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_complement_varying[] = {1};
static const rs_limits k_log_complement_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_log_complement_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_log_complement_varying, .ladder = &k_log_complement_ladder,
    .general = {k_log_complement_general, 1, 152},
    .limits = k_log_complement_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};

static void k_log_complement_fall_general(npy_intp n, double *const *operands) {
    rs_k_log_complement_fall_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_complement_fall_varying[] = {1};
static const rs_limits k_log_complement_fall_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_log_complement_fall_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_log_complement_fall_varying, .ladder = &k_log_complement_fall_ladder,
    .general = {k_log_complement_fall_general, 1, 79},
    .limits = k_log_complement_fall_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};

static void k_odds_scaled_general(npy_intp n, double *const *operands) {
    rs_k_odds_scaled_loop(n, operands, 0, RS_FUSED);
}
static const char k_odds_scaled_varying[] = {1, 0, 0};
static const rs_limits k_odds_scaled_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_odds_scaled_kernel = {
    .inputs = 3, .outputs = 2, .varying = k_odds_scaled_varying, .ladder = &k_odds_scaled_ladder,
    .general = {k_odds_scaled_general, 1, 56},
    .limits = k_odds_scaled_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_log_odds_floor_general(npy_intp n, double *const *operands) {
    rs_k_log_odds_floor_loop(n, operands, 0, RS_FUSED);
}
static const char k_log_odds_floor_varying[] = {1, 0, 0, 0};
static const rs_limits k_log_odds_floor_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_log_odds_floor_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_log_odds_floor_varying, .ladder = &k_log_odds_floor_ladder,
    .general = {k_log_odds_floor_general, 1, 106},
    .limits = k_log_odds_floor_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_hazard_of_log_odds_general(npy_intp n, double *const *operands) {
    rs_k_hazard_of_log_odds_loop(n, operands, 0, RS_FUSED);
}
static const char k_hazard_of_log_odds_varying[] = {1};
static const rs_limits k_hazard_of_log_odds_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_hazard_of_log_odds_kernel = {
    .inputs = 1, .outputs = 2, .varying = k_hazard_of_log_odds_varying, .ladder = &k_hazard_of_log_odds_ladder,
    .general = {k_hazard_of_log_odds_general, 1, 128},
    .limits = k_hazard_of_log_odds_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1],[0,1,-1]]]"};

static void k_scaled_log_odds_general(npy_intp n, double *const *operands) {
    rs_k_scaled_log_odds_loop(n, operands, 0, RS_FUSED);
}
static const char k_scaled_log_odds_varying[] = {1, 0};
static const rs_limits k_scaled_log_odds_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_scaled_log_odds_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_scaled_log_odds_varying, .ladder = &k_scaled_log_odds_ladder,
    .general = {k_scaled_log_odds_general, 1, 175},
    .limits = k_scaled_log_odds_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_binomial_tail_kernel
    const rs_kernel k_term_ratio_kernel
    const rs_kernel k_tail_fall_kernel
    const rs_kernel k_tail_inflection_kernel
    const rs_kernel k_rank_estimate_kernel
    const rs_kernel k_unit_chances_kernel
    const rs_kernel k_unit_hazard_kernel
    const rs_kernel k_log_complement_kernel
    const rs_kernel k_log_complement_fall_kernel
    const rs_kernel k_odds_scaled_kernel
    const rs_kernel k_log_odds_floor_kernel
    const rs_kernel k_hazard_of_log_odds_kernel
    const rs_kernel k_scaled_log_odds_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_betaincc
    rs_special rs_scipy_betainc

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double binomial_tail_at(double x_successes, double x_D, double x_p, double x_q)
    double term_ratio_at(double x_successes, double x_D, double x_odds)
    double tail_fall_at(double x_successes, double x_p, double x_mass)
    double tail_inflection_at(double x_successes, double x_D)
    void rank_estimate_at(double x_successes, double x_D, double *out0, double *out1)
    void unit_chances_at(double x_x, double *out0, double *out1)
    double unit_hazard_at(double x_p, double x_q)
    double log_complement_at(double x_y)
    double log_complement_fall_at(double x_y)
    void odds_scaled_at(double x_p, double x_q, double x_scale, double *out0, double *out1)
    double log_odds_floor_at(double x_p, double x_q, double x_p_0, double x_q_0)
    void hazard_of_log_odds_at(double x_z, double *out0, double *out1)
    void scaled_log_odds_at(double x_x, double x_scale, double *out0, double *out1)

cdef extern from *:
    void *rs_array_data(object array, int type) except NULL
    npy_intp length "rs_array_length"(object array) except -1
    object new_result "rs_result_of_shape"(tuple shape)

cdef inline double *doubles(object array) except NULL:
    return <double *>rs_array_data(array, NPY_DOUBLE)

cdef inline int32_t *int32s(object array) except NULL:
    return <int32_t *>rs_array_data(array, NPY_INT32)

cdef inline int64_t *int64s(object array) except NULL:
    return <int64_t *>rs_array_data(array, NPY_INT64)

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

import scipy.special as _special
rs_borrow(&rs_scipy_betaincc, _special.betaincc)
rs_borrow(&rs_scipy_betainc, _special.betainc)

from types import SimpleNamespace as _Namespace

_names["binomial_tail"] = rs_ufunc(
    &k_binomial_tail_kernel,
    b"binomial_tail",
    b'P(at most D failures in D + successes trials), from the smaller of p and q.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'binomial_tail : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of betainc, betaincc.",
    __name__,
)
_checked["binomial_tail"] = rs_checked(&k_binomial_tail_kernel, _names["binomial_tail"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
    'p must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
    'binomial_tail',
    ('successes', 'D', 'p', 'q'),
))

_names["term_ratio"] = rs_ufunc(
    &k_term_ratio_kernel,
    b"term_ratio",
    b'The probability of one more failure over that of D failures. The odds are q / p.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'odds : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+06.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'term_ratio : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["term_ratio"] = rs_checked(&k_term_ratio_kernel, _names["term_ratio"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
    'odds must be non-negative and finite',
    'term_ratio',
    ('successes', 'D', 'odds'),
))

_names["tail_fall"] = rs_ufunc(
    &k_tail_fall_kernel,
    b"tail_fall",
    b'Minus the derivative of the tail by q, from the probability of exactly D failures.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 1.\n'
    b'mass : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'tail_fall : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["tail_fall"] = rs_checked(&k_tail_fall_kernel, _names["tail_fall"], (
    'successes must be a whole number of at least 0',
    'p must be a probability in [0, 1]',
    'mass must be a probability in [0, 1]',
    'tail_fall',
    ('successes', 'p', 'mass'),
))

_names["tail_inflection"] = rs_ufunc(
    &k_tail_inflection_kernel,
    b"tail_inflection",
    b'The q at which the tail turns from concave to convex.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'tail_inflection : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["tail_inflection"] = rs_checked(&k_tail_inflection_kernel, _names["tail_inflection"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
    'tail_inflection',
    ('successes', 'D'),
))

_names["rank_estimate"] = rs_ufunc(
    &k_rank_estimate_kernel,
    b"rank_estimate",
    b'The reliability and unreliability with which a unit enters the rank of an outcome.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'successes : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1e+06.\n'
    b'D : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'p : float or ndarray\n'
    b'q : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["rank_estimate"] = rs_checked(&k_rank_estimate_kernel, _names["rank_estimate"], (
    'successes must be a whole number of at least 0',
    'D must be a whole number of at least 0',
    'rank_estimate',
    ('successes', 'D'),
))

_names["unit_chances"] = rs_ufunc(
    &k_unit_chances_kernel,
    b"unit_chances",
    b'The reliability and unreliability at a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: 0 to 600.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'p : float or ndarray\n'
    b'q : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["unit_chances"] = rs_checked(&k_unit_chances_kernel, _names["unit_chances"], (
    'x must be a non-negative time',
    'unit_chances',
    ('x',),
))

_names["unit_hazard"] = rs_ufunc(
    &k_unit_hazard_kernel,
    b"unit_hazard",
    b'The cumulative hazard, from the smaller of p and q.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 1e-280 to 1.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'unit_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["unit_hazard"] = rs_checked(&k_unit_hazard_kernel, _names["unit_hazard"], (
    'p must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
    'unit_hazard',
    ('p', 'q'),
))

_names["log_complement"] = rs_ufunc(
    &k_log_complement_kernel,
    b"log_complement",
    b"The logarithm of a probability's complement, from its own.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'y : array_like\n'
    b'    Accuracy is checked over: -600 to -1e-200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_complement : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["log_complement"] = rs_checked(&k_log_complement_kernel, _names["log_complement"], (
    'y must be a number',
    'log_complement',
    ('y',),
))

_names["log_complement_fall"] = rs_ufunc(
    &k_log_complement_fall_kernel,
    b"log_complement_fall",
    b'Minus the derivative of `log_complement`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'y : array_like\n'
    b'    Accuracy is checked over: -600 to -1e-200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_complement_fall : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["log_complement_fall"] = rs_checked(&k_log_complement_fall_kernel, _names["log_complement_fall"], (
    'y must be a number',
    'log_complement_fall',
    ('y',),
))

_names["odds_scaled"] = rs_ufunc(
    &k_odds_scaled_kernel,
    b"odds_scaled",
    b'The pair of probabilities whose odds are q / p times `scale`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 1e-50 to 1e+50.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'p : float or ndarray\n'
    b'q : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["odds_scaled"] = rs_checked(&k_odds_scaled_kernel, _names["odds_scaled"], (
    'p must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
    'scale must be positive and finite',
    'odds_scaled',
    ('p', 'q', 'scale'),
))

_names["log_odds_floor"] = rs_ufunc(
    &k_log_odds_floor_kernel,
    b"log_odds_floor",
    b'A floor for the growth of the log odds.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'p_0 : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'q_0 : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_odds_floor : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm near 0 is only added to others.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["log_odds_floor"] = rs_checked(&k_log_odds_floor_kernel, _names["log_odds_floor"], (
    'p must be a probability in [0, 1]',
    'q must be a probability in [0, 1]',
    'p_0 must be a probability in [0, 1]',
    'q_0 must be a probability in [0, 1]',
    'log_odds_floor',
    ('p', 'q', 'p_0', 'q_0'),
))

_names["hazard_of_log_odds"] = rs_ufunc(
    &k_hazard_of_log_odds_kernel,
    b"hazard_of_log_odds",
    b'Minus the logarithm of availability, and its derivative by the log odds.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'z : array_like\n'
    b'    Accuracy is checked over: -300 to 300.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'hazard : float or ndarray\n'
    b'slope : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["hazard_of_log_odds"] = rs_checked(&k_hazard_of_log_odds_kernel, _names["hazard_of_log_odds"], (
    'z must be a number',
    'hazard_of_log_odds',
    ('z',),
))

_names["scaled_log_odds"] = rs_ufunc(
    &k_scaled_log_odds_kernel,
    b"scaled_log_odds",
    b'The logarithm of `scale` times the odds at a hazard x, and its derivative by x.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 300.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 1e-50 to 1e+50.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_odds : float or ndarray\n'
    b'slope : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm near 0 is only added to others.\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1, or it is NaN.",
    __name__,
)
_checked["scaled_log_odds"] = rs_checked(&k_scaled_log_odds_kernel, _names["scaled_log_odds"], (
    'x must be positive and finite',
    'scale must be positive and finite',
    'scaled_log_odds',
    ('x', 'scale'),
))

checked = _Namespace(**_checked)


include "confidence/evidence.pxi"


include "confidence/repairs.pxi"


include "confidence/ranking.pxi"


include "confidence/outcomes.pxi"


include "confidence/boxes.pxi"


include "confidence/sums.pxi"


include "confidence/adaptive.pxi"
