# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/passage/evaluation.py; do not edit.
#   tick_shares: 3 operations, bounded
#   tick: 3 operations, bounded
#   no_tick: 2 operations, bounded
#   poisson_step: 4 operations, bounded
#   averaged_weight: 2 operations, bounded
#   outflow: 2 operations, guarded
#   accumulated_hazard: 2 operations, bounded
#   late_up_share: 2 operations, guarded
#   last_part: 4 operations, guarded
#   symmetric_step: 2 operations, bounded
#   term_ratio: 1 operations, bounded
#   alternating_sums: 95 operations, guarded
#   mean_stay: 1 operations, bounded
#   stay_variance: 2 operations, bounded

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "passage/evaluation.kernels.h"

static void k_tick_shares_general(npy_intp n, double *const *operands) {
    rs_k_tick_shares_loop(n, operands, 0, RS_FUSED);
}
static const char k_tick_shares_varying[] = {1, 0};
static const rs_limits k_tick_shares_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_tick_shares_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_tick_shares_varying, .ladder = &k_tick_shares_ladder,
    .general = {k_tick_shares_general, 1, 57},
    .limits = k_tick_shares_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_tick_general(npy_intp n, double *const *operands) {
    rs_k_tick_loop(n, operands, 0, RS_FUSED);
}
static const char k_tick_varying[] = {1, 0, 0, 0};
static const rs_limits k_tick_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_tick_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_tick_varying, .ladder = &k_tick_ladder,
    .general = {k_tick_general, 1, 43},
    .limits = k_tick_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_no_tick_general(npy_intp n, double *const *operands) {
    rs_k_no_tick_loop(n, operands, 0, RS_FUSED);
}
static const char k_no_tick_varying[] = {1};
static const rs_limits k_no_tick_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_no_tick_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_no_tick_varying, .ladder = &k_no_tick_ladder,
    .general = {k_no_tick_general, 1, 42},
    .limits = k_no_tick_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};

static void k_poisson_step_general(npy_intp n, double *const *operands) {
    rs_k_poisson_step_loop(n, operands, 0, RS_FUSED);
}
static const char k_poisson_step_varying[] = {1, 0, 0, 0, 0};
static const rs_limits k_poisson_step_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_poisson_step_kernel = {
    .inputs = 5, .outputs = 2, .varying = k_poisson_step_varying, .ladder = &k_poisson_step_ladder,
    .general = {k_poisson_step_general, 1, 60},
    .limits = k_poisson_step_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_averaged_weight_general(npy_intp n, double *const *operands) {
    rs_k_averaged_weight_loop(n, operands, 0, RS_FUSED);
}
static const char k_averaged_weight_varying[] = {1, 0, 0};
static const rs_limits k_averaged_weight_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_averaged_weight_kernel = {
    .inputs = 3, .outputs = 2, .varying = k_averaged_weight_varying, .ladder = &k_averaged_weight_ladder,
    .general = {k_averaged_weight_general, 1, 42},
    .limits = k_averaged_weight_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_outflow_general(npy_intp n, double *const *operands) {
    rs_k_outflow_loop(n, operands, 0, RS_FUSED);
}
static const char k_outflow_varying[] = {1, 0, 0};
static const rs_limits k_outflow_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_outflow_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_outflow_varying, .ladder = &k_outflow_ladder,
    .general = {k_outflow_general, 1, 45},
    .limits = k_outflow_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_accumulated_hazard_general(npy_intp n, double *const *operands) {
    rs_k_accumulated_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_accumulated_hazard_varying[] = {1, 0};
static const rs_limits k_accumulated_hazard_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_accumulated_hazard_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_accumulated_hazard_varying, .ladder = &k_accumulated_hazard_ladder,
    .general = {k_accumulated_hazard_general, 1, 76},
    .limits = k_accumulated_hazard_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_late_up_share_general(npy_intp n, double *const *operands) {
    rs_k_late_up_share_loop(n, operands, 0, RS_FUSED);
}
static const char k_late_up_share_varying[] = {1, 0, 0};
static const rs_limits k_late_up_share_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_late_up_share_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_late_up_share_varying, .ladder = &k_late_up_share_ladder,
    .general = {k_late_up_share_general, 1, 45},
    .limits = k_late_up_share_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_last_part_general(npy_intp n, double *const *operands) {
    rs_k_last_part_loop(n, operands, 0, RS_FUSED);
}
static const char k_last_part_varying[] = {1, 0};
static const rs_limits k_last_part_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_last_part_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_last_part_varying, .ladder = &k_last_part_ladder,
    .general = {k_last_part_general, 1, 147},
    .limits = k_last_part_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_symmetric_step_general(npy_intp n, double *const *operands) {
    rs_k_symmetric_step_loop(n, operands, 0, RS_FUSED);
}
static const char k_symmetric_step_varying[] = {1, 0, 0};
static const rs_limits k_symmetric_step_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_symmetric_step_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_symmetric_step_varying, .ladder = &k_symmetric_step_ladder,
    .general = {k_symmetric_step_general, 1, 34},
    .limits = k_symmetric_step_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_term_ratio_general(npy_intp n, double *const *operands) {
    rs_k_term_ratio_loop(n, operands, 0, RS_FUSED);
}
static const char k_term_ratio_varying[] = {1, 0};
static const rs_limits k_term_ratio_limits[] = {
    {-INFINITY, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_term_ratio_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_term_ratio_varying, .ladder = &k_term_ratio_ladder,
    .general = {k_term_ratio_general, 1, 36},
    .limits = k_term_ratio_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_0_alternating_sums_general(npy_intp n, double *const *operands) {
    rs_k_0_alternating_sums_loop(n, operands, 0, RS_FUSED);
}
static const char k_0_alternating_sums_varying[] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
static const rs_kernel k_0_alternating_sums_kernel = {
    .inputs = 10, .outputs = 2, .varying = k_0_alternating_sums_varying, .ladder = &k_0_alternating_sums_ladder,
    .general = {k_0_alternating_sums_general, 1, 1177},
};
static const int k_alternating_sums_lengths[] = {-1, -1, -1, -1, 0, 0, -1, -1};
static const rs_kernel *const k_alternating_sums_parts[] = {&k_0_alternating_sums_kernel, NULL};
static const rs_arrays k_alternating_sums_arrays = {"(),(),(),(),(order),(order)->(),()", k_alternating_sums_lengths, k_alternating_sums_parts};
static const rs_limits k_alternating_sums_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_alternating_sums_kernel = {
    .inputs = 6, .outputs = 2, .arrays = &k_alternating_sums_arrays,
    .limits = k_alternating_sums_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1,0,0],[[0,0,-1],[0,1,-1]]]"};

static void k_mean_stay_general(npy_intp n, double *const *operands) {
    rs_k_mean_stay_loop(n, operands, 0, RS_FUSED);
}
static const char k_mean_stay_varying[] = {1};
static const rs_limits k_mean_stay_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_mean_stay_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_mean_stay_varying, .ladder = &k_mean_stay_ladder,
    .general = {k_mean_stay_general, 1, 28},
    .limits = k_mean_stay_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};

static void k_stay_variance_general(npy_intp n, double *const *operands) {
    rs_k_stay_variance_loop(n, operands, 0, RS_FUSED);
}
static const char k_stay_variance_varying[] = {1};
static const rs_limits k_stay_variance_limits[] = {
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_stay_variance_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_stay_variance_varying, .ladder = &k_stay_variance_ladder,
    .general = {k_stay_variance_general, 1, 29},
    .limits = k_stay_variance_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_tick_shares_kernel
    const rs_kernel k_tick_kernel
    const rs_kernel k_no_tick_kernel
    const rs_kernel k_poisson_step_kernel
    const rs_kernel k_averaged_weight_kernel
    const rs_kernel k_outflow_kernel
    const rs_kernel k_accumulated_hazard_kernel
    const rs_kernel k_late_up_share_kernel
    const rs_kernel k_last_part_kernel
    const rs_kernel k_symmetric_step_kernel
    const rs_kernel k_term_ratio_kernel
    const rs_kernel k_alternating_sums_kernel
    const rs_kernel k_mean_stay_kernel
    const rs_kernel k_stay_variance_kernel

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    void tick_shares_at(double x_rate, double x_q, double *out0, double *out1)
    double tick_at(double x_p, double x_p_above, double x_stay, double x_arrive)
    double no_tick_at(double x_ticks)
    void poisson_step_at(double x_chance, double x_total, double x_weight, double x_ticks, double x_inverse, double *out0, double *out1)
    void averaged_weight_at(double x_total, double x_weight, double x_inverse, double *out0, double *out1)
    double outflow_at(double x_rate, double x_p, double x_lasting)
    double accumulated_hazard_at(double x_failing, double x_lasting)
    double late_up_share_at(double x_t, double x_mean, double x_beyond)
    double last_part_at(double x_fraction, double x_degree)
    double symmetric_step_at(double x_fewer, double x_lower, double x_rate)
    double term_ratio_at(double x_growth, double x_degree)
    double mean_stay_at(double x_rate)
    double stay_variance_at(double x_rate)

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

from types import SimpleNamespace as _Namespace

_names["tick_shares"] = rs_ufunc(
    &k_tick_shares_kernel,
    b"tick_shares",
    b'What a level keeps at a tick, and what it passes on.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'q : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'stay : float or ndarray\n'
    b'arrive : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["tick_shares"] = rs_checked(&k_tick_shares_kernel, _names["tick_shares"], (
    'rate must be positive and finite',
    'q must be positive and finite',
    'tick_shares',
    ('rate', 'q'),
))

_names["tick"] = rs_ufunc(
    &k_tick_kernel,
    b"tick",
    b"A level's probability one tick later.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p_above : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'stay : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'arrive : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'tick : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["tick"] = rs_checked(&k_tick_kernel, _names["tick"], (
    'p must be a number',
    'p_above must be a number',
    'stay must be a number',
    'arrive must be a number',
    'tick',
    ('p', 'p_above', 'stay', 'arrive'),
))

_names["no_tick"] = rs_ufunc(
    &k_no_tick_kernel,
    b"no_tick",
    b'The chance of no tick.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'ticks : array_like\n'
    b'    Accuracy is checked over: 0 to 128.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'no_tick : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["no_tick"] = rs_checked(&k_no_tick_kernel, _names["no_tick"], (
    'ticks must be non-negative and finite',
    'no_tick',
    ('ticks',),
))

_names["poisson_step"] = rs_ufunc(
    &k_poisson_step_kernel,
    b"poisson_step",
    b'One term of a Poisson mean.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'chance : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'total : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'weight : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'ticks : array_like\n'
    b'    Accuracy is checked over: 0 to 128.\n'
    b'inverse : array_like\n'
    b'    Accuracy is checked over: 0.00260417 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'chance : float or ndarray\n'
    b'total : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["poisson_step"] = rs_checked(&k_poisson_step_kernel, _names["poisson_step"], (
    'chance must be non-negative and finite',
    'total must be non-negative and finite',
    'weight must be non-negative and finite',
    'ticks must be non-negative and finite',
    'inverse must be positive and finite',
    'poisson_step',
    ('chance', 'total', 'weight', 'ticks', 'inverse'),
))

_names["averaged_weight"] = rs_ufunc(
    &k_averaged_weight_kernel,
    b"averaged_weight",
    b'The sum of the weights so far, and their average.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'total : array_like\n'
    b'    Accuracy is checked over: 0 to 384.\n'
    b'weight : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'inverse : array_like\n'
    b'    Accuracy is checked over: 0.00260417 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'total : float or ndarray\n'
    b'average : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["averaged_weight"] = rs_checked(&k_averaged_weight_kernel, _names["averaged_weight"], (
    'total must be non-negative and finite',
    'weight must be non-negative and finite',
    'inverse must be positive and finite',
    'averaged_weight',
    ('total', 'weight', 'inverse'),
))

_names["outflow"] = rs_ufunc(
    &k_outflow_kernel,
    b"outflow",
    b'The hazard, or with `lasting` 1 the density.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'p : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'lasting : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'outflow : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["outflow"] = rs_checked(&k_outflow_kernel, _names["outflow"], (
    'rate must be positive and finite',
    'p must be non-negative and finite',
    'lasting must be positive and finite',
    'outflow',
    ('rate', 'p', 'lasting'),
))

_names["accumulated_hazard"] = rs_ufunc(
    &k_accumulated_hazard_kernel,
    b"accumulated_hazard",
    b'The cumulative hazard, from the distribution and survival functions.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'failing : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'lasting : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'accumulated_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["accumulated_hazard"] = rs_checked(&k_accumulated_hazard_kernel, _names["accumulated_hazard"], (
    'failing must be non-negative and finite',
    'lasting must be positive and finite',
    'accumulated_hazard',
    ('failing', 'lasting'),
))

_names["late_up_share"] = rs_ufunc(
    &k_late_up_share_kernel,
    b"late_up_share",
    b'The average of the survival function, from its integral beyond t.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 1 to 1e+09.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 1.\n'
    b'beyond : array_like\n'
    b'    Accuracy is checked over: 0 to 0.5.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'late_up_share : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["late_up_share"] = rs_checked(&k_late_up_share_kernel, _names["late_up_share"], (
    't must be a number',
    'mean must be a number',
    'beyond must be a number',
    'late_up_share',
    ('t', 'mean', 'beyond'),
))

_names["last_part"] = rs_ufunc(
    &k_last_part_kernel,
    b"last_part",
    b'What a window keeps of one term.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'fraction : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'degree : array_like\n'
    b'    Accuracy is checked over: 1 to 10000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'last_part : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["last_part"] = rs_checked(&k_last_part_kernel, _names["last_part"], (
    'fraction must be a number',
    'degree must be a number',
    'last_part',
    ('fraction', 'degree'),
))

_names["symmetric_step"] = rs_ufunc(
    &k_symmetric_step_kernel,
    b"symmetric_step",
    b'A complete symmetric polynomial with one more rate.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'fewer : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'lower : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'symmetric_step : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["symmetric_step"] = rs_checked(&k_symmetric_step_kernel, _names["symmetric_step"], (
    'fewer must be a number',
    'lower must be a number',
    'rate must be a number',
    'symmetric_step',
    ('fewer', 'lower', 'rate'),
))

_names["term_ratio"] = rs_ufunc(
    &k_term_ratio_kernel,
    b"term_ratio",
    b'A term over the one before it.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'growth : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'degree : array_like\n'
    b'    Accuracy is checked over: 1 to 10000.\n'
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
    'growth must be a number',
    'degree must be positive and finite',
    'term_ratio',
    ('growth', 'degree'),
))

_names["alternating_sums"] = rs_ufunc(
    &k_alternating_sums_kernel,
    b"alternating_sums",
    b'The polynomial bounds over their leading term, rounded outward.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'fraction : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'first : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'r : array_like\n'
    b'    Accuracy is checked over: 0 to 5000.\n'
    b'odd : array_like, with order values on its last axis\n'
    b'    Accuracy is checked over: 0 to 4.\n'
    b'pair : array_like, with order values on its last axis\n'
    b'    Accuracy is checked over: 0 to 4.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lower : float or ndarray\n'
    b'upper : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["alternating_sums"] = rs_checked(&k_alternating_sums_kernel, _names["alternating_sums"], (
    't must be non-negative and finite',
    'fraction must be a probability in [0, 1]',
    'first must be a probability in [0, 1]',
    'r must be non-negative and finite',
    'odd must be non-negative and finite',
    'pair must be non-negative and finite',
    'alternating_sums',
    ('t', 'fraction', 'first', 'r', None, None),
))

_names["mean_stay"] = rs_ufunc(
    &k_mean_stay_kernel,
    b"mean_stay",
    b"A level's part of the mean.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean_stay : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["mean_stay"] = rs_checked(&k_mean_stay_kernel, _names["mean_stay"], (
    'rate must be a number',
    'mean_stay',
    ('rate',),
))

_names["stay_variance"] = rs_ufunc(
    &k_stay_variance_kernel,
    b"stay_variance",
    b'Its part of the variance.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-100 to 1e+100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'stay_variance : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["stay_variance"] = rs_checked(&k_stay_variance_kernel, _names["stay_variance"], (
    'rate must be a number',
    'stay_variance',
    ('rate',),
))

checked = _Namespace(**_checked)


cdef extern from *:
    """
    enum { PDF, CDF, SF, DOWN_SHARE, UP_SHARE, HAZARD, CUMULATIVE_HAZARD };
    #define SERIES_TICKS 128
    #define SERIES_TERMS 384
    #define MOST_ORDER 50
    #define LEAST_BOUND 1e-300

    #include "passage/process.h"
    #include "passage/series.h"

    /* Positive numbers with an exponent of their own: a product over many levels leaves the range of a
       double long before the probability that it is part of does. */
    typedef struct { double digits; int exponent; } wide;

    static inline wide wide_of(double value) {
        wide result = {value, 0};
        if (!(value > 1e-150 && value < 1e150)) result.digits = frexp(value, &result.exponent);
        return result;
    }

    static inline wide wide_times(wide a, wide b) {
        wide result = wide_of(a.digits * b.digits);
        result.exponent += a.exponent + b.exponent;
        return result;
    }

    static inline wide wide_over(wide a, wide b) {
        wide result = wide_of(a.digits / b.digits);
        result.exponent += a.exponent - b.exponent;
        return result;
    }

    static inline double wide_value(wide a) {
        return a.exponent ? ldexp(a.digits, a.exponent) : a.digits;
    }

    static inline wide wide_power(double base, int power) {
        wide result = {1.0, 0}, factor = wide_of(base);
        int exponent;
        if (power <= 8) {
            while (power-- > 0) result = wide_times(result, factor);
            return result;
        }
        /* Squaring would multiply its first rounding error by the power. */
        base = frexp(base, &exponent);
        for (result.exponent = exponent * power; power > 0; power -= 1000)
            result = wide_times(result, wide_of(pow(base, power < 1000 ? power : 1000)));
        return result;
    }

    /* For |x| up to 1e6, where a multiple of the high part of log 2 is exact. */
    static inline wide wide_exp(double x) {
        double twos = floor(x / 0.6931471787393093);
        wide result = {exp(x - twos * 0.6931471787393093 - twos * 1.8206359985041462e-09), (int)twos};
        return result;
    }

    static inline double wide_log(wide a) {
        return log(a.digits) + a.exponent * 1.8206359985041462e-09 + a.exponent * 0.6931471787393093;
    }


    /* The inverse Laplace transform along a hyperbola through the saddle point. There the integrand is
       a bell of the size of the result, so a tail keeps its digits, and the cost is linear in the
       levels however the rates lie. In units of the bell's width, one hyperbola serves all. */
    #define NODES 112
    #define FIRST_PASS 64
    #define LATER_PASS 24
    /* The product over this many poles stays in range at every node that counts. */
    #define POLE_BLOCK 256

    static const double node_re[NODES] = {
        -0.00047540287388440027, -0.004281412108824212, -0.011908302642499025, -0.023385876715411688,
        -0.038758983197675116, -0.05808769283694689, -0.08144753298618113, -0.10892978272840148,
        -0.14064182955170165, -0.1767075889681888, -0.21726798871654, -0.2624815194402035,
        -0.3125248539930325, -0.36759353779230053, -0.4279027529166694, -0.49368815893483725,
        -0.5652068137504248, -0.6427381780613199, -0.7265852073584274, -0.8170755357308336,
        -0.9145627561031293, -1.019427801907447, -1.132080435589124, -1.252960849762364,
        -1.3825413872724417, -1.5213283868856358, -1.6698641618189616, -1.8287291188408519,
        -1.9985440262232173, -2.179972439406959, -2.3737232938592743, -2.5805536752544,
        -2.8012717778023384, -3.0367400622852943, -3.2878786261419255, -3.5556687987680777,
        -3.8411569760827255, -4.1454587093427655, -4.469763064183795, -4.8153372669199195,
        -5.183531656258122, -5.575784959776096, -5.993629915781526, -6.438699262520331,
        -6.912732118136847, -7.41758077631576, -7.95521794415994, -8.527744450586312,
        -9.137397455360501, -9.786559190847239, -10.47776627063509, -11.213719601409176,
        -11.997294936802748, -12.831554114466995, -13.719757020268203, -14.665374326362626,
        -15.672101052923356, -16.743871006511945, -17.884872151513033, -19.099562974696187,
        -20.392689906849853, -21.769305869562793, -23.234790019625013, -24.794868768199805,
        -26.455638156899823, -28.223587678202147, -30.10562563328117, -32.10910612634556,
        -34.241857800960275, -36.51221443064141, -38.92904748325732, -41.50180078648213,
        -44.240527429757535, -47.15592904695833, -50.2593976332593, -53.56306005960392,
        -57.07982545871614, -60.82343566781699, -64.80851892515217, -69.05064703015093,
        -73.56639619057064, -78.37341179438889, -83.49047735954049, -88.93758793092191,
        -94.73602821146383, -100.90845573257032, -107.47898938891517, -114.47330368354703,
        -121.91872905156798, -129.84435865440255, -138.2811620619584, -147.2621062668935,
        -156.82228450385657, -166.99905337706397, -177.83217883204253, -189.36399154192586,
        -201.63955231547953, -214.70682817319053, -228.61687977944217, -243.42406096316995,
        -259.18623110662907, -275.96498123218805, -293.8258746705872, -312.8387032510782,
        -333.07776001451333, -354.6221295150175, -377.55599684460185, -401.9689765882403,
        -427.9564629948078, -455.6200027321807, -485.0676916830485, -516.4145973319243,
    };
    static const double node_im[NODES] = {
        0.07196960262454295, 0.2161900306598798, 0.36125522593811815, 0.5077320338622682,
        0.6561928157424299, 0.8072176853100513, 0.9613967755249399, 1.1193325445326276,
        1.2816421297826677, 1.448959759506628, 1.6219392309786906, 1.8012564652427079,
        1.9876121482883689, 2.1817344689969325, 2.384381964555105, 2.59634648445558,
        2.818456284666141, 3.0515792640578536, 3.296626355738764, 3.554555086544816,
        3.82637331859677, 4.113143187543342, 4.4159852528793335, 4.736082876556206,
        5.074686846994627, 5.433120266567401, 5.812783721650744, 6.215160755445989,
        6.641823664956881, 7.0944396447742895, 7.574777301675298, 8.08471356549263,
        8.626241023258743, 9.201475705282974, 9.812665353585952, 10.462198205000389,
        11.1526123232584, 11.8866055165307, 12.667045879170653, 13.496982998855286,
        14.379659872915408, 15.318525580418154, 16.3172487595184, 17.379731942742065,
        18.51012680621678, 19.712850392436554, 20.99260236995133, 22.354383397423977,
        23.803514663812656, 25.345658681032337, 26.986841410343157, 28.733475808924993,
        30.592386888646995, 32.5708383849498, 34.67656114004961, 36.917783311372126,
        39.303262523256564, 41.84232008756299, 44.54487742690106, 47.42149484280441,
        50.48341278033841, 53.74259575038356, 57.21177908122169, 60.90451868210805,
        64.83524401328125, 69.01931446939277, 73.4730793966753, 78.21394197836847,
        83.26042723803549, 88.6322544264954, 94.35041407522407, 100.43725001731214,
        106.91654669647842, 113.8136221053005, 121.15542671582102, 128.9706487891028,
        137.2898264752324, 146.1454671418052, 155.57217439717076, 165.60678330478433,
        176.28850431701787, 187.65907649085474, 199.76293058416192, 212.64736266984193,
        226.36271894626543, 240.96259246613562, 256.5040325525061, 273.04776772025065,
        290.6584429740546, 309.40487241017576, 329.36030810902065, 350.60272636924077,
        373.2151324018141, 397.2858846747107, 422.90904017552646, 450.1847219412062,
        479.2195102909863, 510.1268592913083, 543.0275400800488, 578.0501127823657,
        615.3314288621802, 655.0171658722475, 697.2623966923582, 742.232195479987,
        790.1022827011506, 841.0597117619465, 895.3035999238026, 953.0459063585038,
        1014.5122603832608, 1079.9428431121714, 1149.5933259691428, 1223.7358697295367,
    };
    static const double weight_re[NODES] = {
        -0.0006053509974902301, -0.001818418414648469, -0.0030385913412786067, -0.004270637629607438,
        -0.005519371527280618, -0.0067896724891399595, -0.008086504243799265, -0.00941493418952175,
        -0.010780153195188883, -0.012187495883733338, -0.013642461477294041, -0.015150735285546172,
        -0.016718210921172285, -0.01835101332928192, -0.02005552272076775, -0.021838399503118267,
        -0.023706610306104797, -0.02566745520403873, -0.027728596240970512, -0.02989808737029331,
        -0.032184405925740886, -0.03459648574675341, -0.0371437520876492, -0.039836158447010814,
        -0.04268422546119703, -0.04569908201395809, -0.04889250872279075, -0.05227698397195722,
        -0.05586573267204278, -0.0596727779365813, -0.06371299587767616, -0.06800217373473151,
        -0.07255707156343336, -0.07739548772603136, -0.08253632843882612, -0.08799968164862021,
        -0.09380689552680686, -0.09998066188781361, -0.10654510485786027, -0.11352587514050641,
        -0.12095025024733293, -0.12884724108541132, -0.13724770531805355, -0.14618446794180198,
        -0.15569244955081665, -0.16580880278985596, -0.17657305752904331, -0.18802727532769373,
        -0.20021621379077081, -0.21318750146020102, -0.226991823924436, -0.24168312187349114,
        -0.2573188018733639, -0.273959960683438, -0.2916716239933983, -0.3105230005125267,
        -0.33058775240423716, -0.35194428312258047, -0.37467604377544445, -0.39887185921157164,
        -0.4246262751055862, -0.4520399273972717, -0.4812199355286933, -0.5122803210157449,
        -0.5453424529897011, -0.580535522449734, -0.6179970470795514, -0.6578734086007331,
        -0.7003204247624898, -0.7455039582029037, -0.793600564560792, -0.8447981823707014,
        -0.8992968674368168, -0.9573095745553634, -1.0190629896401002, -1.084798415502455,
        -1.154772714747504, -1.2292593134701817, -1.3085492696736902, -1.3929524105849715,
        -1.4827985433113295, -1.5784387435688685, -1.6802467275184845, -1.7886203120698838,
        -1.9039829693598038, -2.0267854814785893, -2.157507701911007, -2.2966604305741654,
        -2.44478740977929, -2.6024674489166215, -2.7703166861656876, -2.9489909960686265,
        -3.1391885523742156, -3.341652556166965, -3.5571741399415098, -3.786595458970019,
        -4.030812982042229, -4.290780994436717, -4.567515326811367, -4.862097324583738,
        -5.175678073311788, -5.509482896585698, -5.864816144006437, -6.243066287960167,
        -6.645711349104267, -7.074324671765173, -7.530581071815523, -8.016263381053573,
        -8.533269413657196, -9.083619381934025, -9.669463790344937, -10.293091838646982,
    };
    static const double weight_im[NODES] = {
        0.04583218554589314, 0.0460112758069083, 0.04637015612802542, 0.04691022884189821,
        0.04763360429439262, 0.04854310909080919, 0.04964229714090467, 0.05093546354587164,
        0.05242766138153973, 0.05412472144337928, 0.056033275030461294, 0.05816077985740272,
        0.06051554919554835, 0.06310678435725926, 0.06594461065024086, 0.06904011694240272,
        0.07240539899185093, 0.0760536067113258, 0.0799989955517716, 0.08425698220582094,
        0.08884420484885625, 0.09377858815304164, 0.099079413328369, 0.1047673934644049,
        0.11086475446713831, 0.1173953219071912, 0.12438461411875354, 0.13185994191302863,
        0.13985051529582151, 0.14838755760627123, 0.15750442752272723, 0.16723674941250977,
        0.17762255253489956, 0.1887024196412947, 0.20051964555319374, 0.21312040633765153,
        0.22655393974126467, 0.24087273758773642, 0.25613275089081844, 0.27239360848411304,
        0.28971885002203607, 0.3081761742623977, 0.3278377036007694, 0.34878026589031214,
        0.3710856946482821, 0.3948411488222779, 0.42013945336572206, 0.4470794619533841,
        0.47576644325426265, 0.5063124922711973, 0.5388369683545282, 0.5734669616013511,
        0.6103377894628341, 0.6495935255000983, 0.6913875623547887, 0.7358832111341553,
        0.7832543395527534, 0.8336860513243165, 0.8873754094585404, 0.944532206289076,
        1.0053797832416322, 1.0701559035454502, 1.1391136812982887, 1.2125225705152614,
        1.290669418026257, 1.37385958433616, 1.4624181368276596, 1.5566911199691122,
        1.6570469074908207, 1.7638776418133912, 1.877600766352764, 1.9986606566894318,
        2.1275303569756785, 2.2647134283658827, 2.4107459166926732, 2.566198447077668,
        2.7316784536615377, 2.9078325531661102, 3.095349071563263, 3.2949607337236175,
        3.5074475265548934, 3.7336397468177003, 3.974421245528174, 4.2307328816250305,
        4.50357619839631, 4.794017337031548, 5.103191202591634, 5.432305898675006,
        5.782647448108711, 6.15558481811055, 6.5525752695582336, 6.975170051267926,
        7.425020461532706, 7.903884300606535, 8.413632739346943, 8.95625763085582,
        9.533879293688706, 10.148754797045607, 10.803286780317954, 11.500032841454242,
        12.24171553082958, 13.031232989670459, 13.871670274604568, 14.76631141258661,
        15.718652233304999, 16.732414029212325, 17.8115580965565, 18.960301214231908,
        20.183132120934587, 21.48482905500623, 22.87047842550433, 24.345494687456124,
    };

    /* exp(i·angle), for an angle from 0 to 1e6. The C library's sine would keep its loop scalar. */
    RS_INLINE void rotation(double angle, double *cosine, double *sine, int fused) {
        const int halves = (int)(angle / 3.1415926534682512 + 0.5);
        const double x = angle - halves * 3.1415926534682512 - halves * 1.2154201013012384e-10;
        const double sign = 1 - 2 * (halves & 1);
        double even = 0.0, odd = 0.0;
        even = rs_fma(even, x * x, -8.896791392450574e-22, fused), odd = rs_fma(odd, x * x, -3.868170170630684e-23, fused);
        even = rs_fma(even, x * x, 4.110317623312165e-19, fused), odd = rs_fma(odd, x * x, 1.9572941063391263e-20, fused);
        even = rs_fma(even, x * x, -1.5619206968586225e-16, fused), odd = rs_fma(odd, x * x, -8.22063524662433e-18, fused);
        even = rs_fma(even, x * x, 4.779477332387385e-14, fused), odd = rs_fma(odd, x * x, 2.8114572543455206e-15, fused);
        even = rs_fma(even, x * x, -1.1470745597729725e-11, fused), odd = rs_fma(odd, x * x, -7.647163731819816e-13, fused);
        even = rs_fma(even, x * x, 2.08767569878681e-09, fused), odd = rs_fma(odd, x * x, 1.6059043836821613e-10, fused);
        even = rs_fma(even, x * x, -2.755731922398589e-07, fused), odd = rs_fma(odd, x * x, -2.505210838544172e-08, fused);
        even = rs_fma(even, x * x, 2.48015873015873e-05, fused), odd = rs_fma(odd, x * x, 2.7557319223985893e-06, fused);
        even = rs_fma(even, x * x, -0.001388888888888889, fused), odd = rs_fma(odd, x * x, -0.0001984126984126984, fused);
        even = rs_fma(even, x * x, 0.041666666666666664, fused), odd = rs_fma(odd, x * x, 0.008333333333333333, fused);
        even = rs_fma(even, x * x, -0.5, fused), odd = rs_fma(odd, x * x, -0.16666666666666666, fused);
        even = rs_fma(even, x * x, 1.0, fused), odd = rs_fma(odd, x * x, 1.0, fused);
        *cosine = sign * even;
        *sine = sign * odd * x;
    }

    /* At some nodes, the weighted value of exp(slope·w) / ∏(1 + nearness·w), and its size. */
    RS_INLINE void bell_body(
        const double *RS_RESTRICT nearness, int poles, double slope, int first, int count,
        double *RS_RESTRICT value, double *RS_RESTRICT size, int fused
    ) {
        const double *u = node_re + first, *v = node_im + first;
        double re[NODES], im[NODES], unspent = slope;
        for (int i = 0; i < count; i++) re[i] = 1.0, im[i] = 0.0;
        for (int k = 0; k < poles;) {
            const int end = poles - k < POLE_BLOCK ? poles : k + POLE_BLOCK;
            double spent = 0.0;
            for (; k < end; spent += nearness[k++])
                for (int i = 0; i < count; i++) {
                    const double x = rs_fma(re[i], u[i], -im[i] * v[i], fused);
                    const double y = rs_fma(im[i], u[i], re[i] * v[i], fused);
                    re[i] = rs_fma(nearness[k], x, re[i], fused);
                    im[i] = rs_fma(nearness[k], y, im[i], fused);
                }
            spent = end == poles ? unspent : spent;
            unspent -= spent;
            for (int i = 0; i < count; i++) {
                const double scale = rs_exp(-spent * u[i], fused);
                re[i] *= scale;
                im[i] *= scale;
            }
        }
        for (int i = 0; i < count; i++) {
            const double scale = 1.0 / (re[i] * re[i] + im[i] * im[i]);
            double c, s, x, y;
            rotation(slope * v[i], &c, &s, fused);
            x = (c * re[i] + s * im[i]) * scale;
            y = (s * re[i] - c * im[i]) * scale;
            value[i] = x * weight_im[first + i] + y * weight_re[first + i];
            size[i] = (fabs(x) + fabs(y)) * weight_im[first + i];
        }
    }

    RS_DISPATCHED(
        bell,
        (const double *RS_RESTRICT nearness, int poles, double slope, int first, int count,
         double *RS_RESTRICT value, double *RS_RESTRICT size),
        (nearness, poles, slope, first, count, value, size))

    /* The integral over the hyperbola, divided by 2πi. Most bells end within the first pass. */
    static double bell_area(const double *nearness, int poles, double slope) {
        double area = 0.0, value[NODES], size[NODES];
        for (int first = 0, count = FIRST_PASS; first < NODES; first += count, count = LATER_PASS) {
            bell(nearness, poles, slope, first, count, value, size);
            for (int i = 0; i < count; i++) {
                area += value[i];
                if (size[i] < 1e-18) return area;
            }
        }
        return area;
    }

    /* Where exp(z) / (∏(gap + z) · (wall − z)^walls) is least, to a fiftieth of the bell's width.
       The smallest gap is zero. Newton's method is nearly exact on the reciprocals of the two pulls. */
    static double saddle(const double *gaps, int poles, double wall, int walls) {
        double low = 0.0, high = walls && wall < poles ? wall : poles + 1.0;
        double z = high < 2.0 ? high / 2 : 1.0;
        for (int round = 0; round < 100; round++) {
            double near = walls ? 1.0 / (wall - z) : 0.0;
            double left = 0.0, left_slope = 0.0, right = 1.0 + walls * near;
            double right_slope = walls * near * near;
            for (int k = 0; k < poles; k++) {
                double pull = 1.0 / (gaps[k] + z);
                left += pull;
                left_slope += pull * pull;
            }
            if (fabs(left - right) < 0.02 * sqrt(left_slope + right_slope)) break;
            if (left > right) low = z; else high = z;
            z += (1 / right - 1 / left) / (left_slope / (left * left) + right_slope / (right * right));
            if (!(z > low && z < high)) z = (low + high) / 2;
        }
        return z;
    }

    /* rate·t + z, also where the product overflows. */
    static inline wide distance(double rate, double t, double z) {
        double sum = rate * t + z;
        return sum < INFINITY ? wide_of(sum) : wide_times(wide_of(rate), wide_of(t));
    }

    /* The density integrated `times` times, from 0 to t, or from t on if `late`; in units of t.
       A late value, and the density itself, are short of the factor exp(−slowest·t). */
    static wide invert(const process *p, double t, int times, int late, double *work) {
        double shift = late || times == 0 ? p->slowest : 0.0, curvature = 0.0, z, width;
        int poles = p->levels + times, walls = late ? times : 0;
        wide value = {1.0, 0}, time = wide_of(t);
        for (int k = 0; k < poles; k++) work[k] = k < p->levels ? (p->rates[k] - shift) * t : 0.0;
        z = saddle(work, poles - walls, shift * t, walls);
        for (int k = 0; k < poles; k++) {
            if (k < p->levels) {
                wide load = wide_times(wide_of(p->rates[k]), time);
                value = wide_times(value, wide_over(load, distance(p->rates[k] - shift, t, z)));
            } else {
                value = wide_over(value, late ? distance(shift, t, -z) : wide_of(z));
            }
            work[k] = 1.0 / (k < poles - walls ? work[k] + z : z - shift * t);
            curvature += work[k] * work[k];
        }
        width = 1.0 / sqrt(curvature);
        for (int k = 0; k < poles; k++) work[k] *= width;
        value = wide_times(value, wide_exp(z));
        return wide_times(value, wide_of(width * bell_area(work, poles, width)));
    }

    /* value·exp(−slowest·t), free of the rounding of that product. */
    static double decayed(const process *p, double t, wide value) {
        double x = p->slowest * t;
        if (x > 1e6) return 0.0;
        value.digits -= value.digits * fma(p->slowest, t, -x);
        return wide_value(wide_times(value, wide_exp(-x)));
    }

    static double at_the_ends(const process *p, int quantity, int over) {
        if (quantity == PDF || quantity == HAZARD)
            return (over ? quantity == HAZARD : p->levels == 1) ? p->slowest : 0.0;
        if (quantity == CUMULATIVE_HAZARD) return over ? INFINITY : 0.0;
        return quantity == CDF || quantity == DOWN_SHARE ? over : !over;
    }

    /* Before the mean, the chance of having failed is the one to compute; after it, its complement. */
    static double by_contour(const process *p, int quantity, double t, double *work) {
        int late = t >= p->mean;
        wide density = {0.0, 0}, tail;
        double small;
        if (p->levels == 0 || t == 0.0 || t == INFINITY) return at_the_ends(p, quantity, late);
        if (quantity == PDF || quantity == HAZARD)
            density = wide_over(invert(p, t, 0, 0, work), wide_of(t));
        if (quantity == PDF) return decayed(p, t, density);
        tail = invert(p, t, integrations(quantity), late, work);
        small = late ? decayed(p, t, tail) : wide_value(tail);
        if (quantity == HAZARD)
            return late ? wide_value(wide_over(density, tail)) : decayed(p, t, density) / (1.0 - small);
        if (quantity == CUMULATIVE_HAZARD) {
            if (!late) return -log1p(-small);
            return small > 1e-300 ? -log(small) : p->slowest * t - wide_log(tail);
        }
        if (late && integrations(quantity) == 2)
            small = late_up_share_inline(t, p->mean, small, RS_FUSED);
        return (quantity == SF || quantity == UP_SHARE) == late ? small : 1.0 - small;
    }


    #include "passage/polynomials.h"

    """
    enum: LANES
    ctypedef struct process:
        double mean, variance
    ctypedef struct series:
        int known
    ctypedef struct polynomial:
        pass
    process process_of(const double *, int) noexcept nogil
    void by_series(series *, const process *, int, const double *, int, double *) noexcept nogil
    double by_contour(const process *, int, double, double *) noexcept nogil
    void polynomial_start(polynomial *, const process *, int, int, double *) noexcept nogil
    void polynomial_bounds(
        const polynomial *, const process *, double, double, double *, double *
    ) noexcept nogil

cdef enum:
    WORK = 5000 + 2

MAX_LEVELS = 5000
MAX_ORDER = 50
BOUND_FLOOR = 1e-300
PDF = 0
CDF = 1
SF = 2
DOWN_SHARE = 3
UP_SHARE = 4
HAZARD = 5
CUMULATIVE_HAZARD = 6


cdef int require_inside(Py_ssize_t start, Py_ssize_t count, Py_ssize_t stored) except -1:
    if not (0 <= count <= 5000 and 0 <= start <= stored - count):
        raise ValueError("a process lies outside the rates")
    return 0


cdef Py_ssize_t times_each(rates, starts, counts, Py_ssize_t times) except -1:
    """How many times fall to each process, once its slice of `rates` is known to be there."""
    cdef Py_ssize_t i, processes = length(starts), stored = length(rates)
    if length(counts) != processes or (times % processes if processes else times):
        raise ValueError("each process needs a start, a count and an equal share of the times")
    start, count = int64s(starts), int64s(counts)
    for i in range(processes):
        require_inside(start[i], count[i], stored)
    return times // processes if processes else 0


cdef int require_order(int order) except -1:
    if not 1 <= order <= 50:
        raise ValueError("order must be from 1 to 50")
    return 0


cdef process one_process(rates, Py_ssize_t start, Py_ssize_t count) except *:
    require_inside(start, count, length(rates))
    return process_of(doubles(rates) + start, <int>count)


def at(int quantity, rates, Py_ssize_t start, Py_ssize_t count, double t):
    cdef series s
    cdef double value
    cdef double work[WORK]
    cdef process p = one_process(rates, start, count)
    s.known = 0
    by_series(&s, &p, quantity, &t, 1, &value)
    return by_contour(&p, quantity, t, work) if value < 0 else value


def bounds_at(
    int quantity, int order, rates, Py_ssize_t start, Py_ssize_t count, double t, double fraction
):
    cdef polynomial s
    cdef double lower, upper
    cdef double work[WORK]
    cdef process p = one_process(rates, start, count)
    require_order(order)
    polynomial_start(&s, &p, quantity, order, work)
    polynomial_bounds(&s, &p, t, fraction, &lower, &upper)
    return lower, upper


def moments_of(rates, Py_ssize_t start, Py_ssize_t count):
    cdef process p = one_process(rates, start, count)
    return p.mean, p.variance


def evaluate(int quantity, rates, starts, counts, times, out):
    cdef Py_ssize_t each = times_each(rates, starts, counts, length(times))
    cdef Py_ssize_t processes = length(starts), i, j, first, block
    cdef process p
    cdef series s
    cdef double work[WORK]
    if length(out) != length(times):
        raise ValueError("out must be as long as times")
    rate, start, count = doubles(rates), int64s(starts), int64s(counts)
    t, value = doubles(times), doubles(out)
    with nogil:
        for i in range(processes):
            p = process_of(rate + start[i], <int>count[i])
            s.known = 0
            first = i * each
            while first < (i + 1) * each:
                block = min(<Py_ssize_t>LANES, (i + 1) * each - first)
                by_series(&s, &p, quantity, t + first, <int>block, value + first)
                for j in range(first, first + block):
                    if value[j] < 0:
                        value[j] = by_contour(&p, quantity, t[j], work)
                first += block


def bound(int quantity, int order, rates, starts, counts, times, fractions, lower, upper):
    cdef Py_ssize_t each = times_each(rates, starts, counts, length(times))
    cdef Py_ssize_t processes = length(starts), i, j
    cdef process p
    cdef polynomial s
    cdef double work[WORK]
    if not length(fractions) == length(lower) == length(upper) == length(times):
        raise ValueError("fractions, lower and upper must be as long as times")
    require_order(order)
    rate, start, count = doubles(rates), int64s(starts), int64s(counts)
    t, fraction, low, high = doubles(times), doubles(fractions), doubles(lower), doubles(upper)
    with nogil:
        for i in range(processes):
            p = process_of(rate + start[i], <int>count[i])
            polynomial_start(&s, &p, quantity, order, work)
            for j in range(i * each, (i + 1) * each):
                polynomial_bounds(&s, &p, t[j], fraction[j], low + j, high + j)


def moments(rates, starts, counts, means, variances):
    cdef Py_ssize_t processes = length(starts), i
    cdef process p
    times_each(rates, starts, counts, processes)
    if not length(means) == length(variances) == processes:
        raise ValueError("means and variances must be as long as starts")
    rate, start, count = doubles(rates), int64s(starts), int64s(counts)
    mean, variance = doubles(means), doubles(variances)
    with nogil:
        for i in range(processes):
            p = process_of(rate + start[i], <int>count[i])
            mean[i], variance[i] = p.mean, p.variance
