# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/standby/groups.py; do not edit.
#   group_sf: 1 operations, sampled
#   group_cdf: 1 operations, sampled
#   group_pdf: 1 operations, sampled
#   group_hazard: 1 operations, sampled
#   group_cumulative_hazard: 1 operations, sampled
#   group_moments: 2 operations, sampled
#   few_warm_sf: 94 operations, guarded
#   few_cold_sf: 63 operations, bounded
#   switched_sf: 1 operations, sampled
#   switched_cdf: 1 operations, sampled
#   switched_pdf: 1 operations, sampled
#   switched_hazard: 1 operations, sampled
#   switched_moments: 19 operations, sampled
#   k_out_of_n_as_warm: 2 operations, bounded
#   switched_as_warm: 1 operations, bounded
#   split_rate: 3 operations, bounded
#   reached: 4 operations, guarded

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "standby/groups.kernels.h"

#define RV_WANTS_INTERLEAVED 1
#define RV_KERNELS "standby/groups.kernels.h"
#include "vector/each_set.h"

static void k_group_sf_general(npy_intp n, double *const *operands) {
    rs_k_group_sf_loop(n, operands, 0, RS_FUSED);
}
static const char k_group_sf_varying[] = {1, 0, 0, 0};
static const rs_limits k_group_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_group_sf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_group_sf_varying, .ladder = &k_group_sf_ladder,
    .general = {k_group_sf_general, 1, 1640},
    .limits = k_group_sf_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_group_cdf_general(npy_intp n, double *const *operands) {
    rs_k_group_cdf_loop(n, operands, 0, RS_FUSED);
}
static const char k_group_cdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_group_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_group_cdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_group_cdf_varying, .ladder = &k_group_cdf_ladder,
    .general = {k_group_cdf_general, 1, 1640},
    .limits = k_group_cdf_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_group_pdf_general(npy_intp n, double *const *operands) {
    rs_k_group_pdf_loop(n, operands, 0, RS_FUSED);
}
static const char k_group_pdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_group_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_group_pdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_group_pdf_varying, .ladder = &k_group_pdf_ladder,
    .general = {k_group_pdf_general, 1, 1640},
    .limits = k_group_pdf_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_group_hazard_general(npy_intp n, double *const *operands) {
    rs_k_group_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_group_hazard_varying[] = {1, 0, 0, 0};
static const rs_limits k_group_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_group_hazard_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_group_hazard_varying, .ladder = &k_group_hazard_ladder,
    .general = {k_group_hazard_general, 1, 1640},
    .limits = k_group_hazard_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_group_cumulative_hazard_general(npy_intp n, double *const *operands) {
    rs_k_group_cumulative_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_group_cumulative_hazard_varying[] = {1, 0, 0, 0};
static const rs_limits k_group_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_group_cumulative_hazard_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_group_cumulative_hazard_varying, .ladder = &k_group_cumulative_hazard_ladder,
    .general = {k_group_cumulative_hazard_general, 1, 1640},
    .limits = k_group_cumulative_hazard_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_group_moments_general(npy_intp n, double *const *operands) {
    rs_k_group_moments_loop(n, operands, 0, RS_FUSED);
}
static const char k_group_moments_varying[] = {1, 0, 0};
static const rs_limits k_group_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_group_moments_kernel = {
    .inputs = 3, .outputs = 2, .varying = k_group_moments_varying, .ladder = &k_group_moments_ladder,
    .general = {k_group_moments_general, 1, 3240},
    .limits = k_group_moments_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_few_warm_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_warm_sf_loop, n, operands, 0);
}
static void k_few_warm_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_warm_sf_loop, n, operands, 1);
}
static const char k_few_warm_sf_varying[] = {1, 0, 0, 0};
static const rs_limits k_few_warm_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_warm_sf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_few_warm_sf_varying, .ladder = &k_few_warm_sf_ladder,
    .general = {k_few_warm_sf_general, RS_LANES, 202},
    .hoisted = {k_few_warm_sf_hoisted, RS_LANES, 118},
    .limits = k_few_warm_sf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_few_cold_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_cold_sf_loop, n, operands, 0);
}
static void k_few_cold_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_cold_sf_loop, n, operands, 1);
}
static const char k_few_cold_sf_varying[] = {1, 0, 0};
static const rs_limits k_few_cold_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_cold_sf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_few_cold_sf_varying, .ladder = &k_few_cold_sf_ladder,
    .general = {k_few_cold_sf_general, RS_LANES, 130},
    .hoisted = {k_few_cold_sf_hoisted, RS_LANES, 69},
    .limits = k_few_cold_sf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_switched_sf_general(npy_intp n, double *const *operands) {
    rs_k_switched_sf_loop(n, operands, 0, RS_FUSED);
}
static const char k_switched_sf_varying[] = {1, 0, 0, 0};
static const rs_limits k_switched_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_switched_sf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_switched_sf_varying, .ladder = &k_switched_sf_ladder,
    .general = {k_switched_sf_general, 1, 1640},
    .limits = k_switched_sf_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_switched_cdf_general(npy_intp n, double *const *operands) {
    rs_k_switched_cdf_loop(n, operands, 0, RS_FUSED);
}
static const char k_switched_cdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_switched_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_switched_cdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_switched_cdf_varying, .ladder = &k_switched_cdf_ladder,
    .general = {k_switched_cdf_general, 1, 1640},
    .limits = k_switched_cdf_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_switched_pdf_general(npy_intp n, double *const *operands) {
    rs_k_switched_pdf_loop(n, operands, 0, RS_FUSED);
}
static const char k_switched_pdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_switched_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_switched_pdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_switched_pdf_varying, .ladder = &k_switched_pdf_ladder,
    .general = {k_switched_pdf_general, 1, 1640},
    .limits = k_switched_pdf_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_switched_hazard_general(npy_intp n, double *const *operands) {
    rs_k_switched_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_switched_hazard_varying[] = {1, 0, 0, 0};
static const rs_limits k_switched_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_switched_hazard_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_switched_hazard_varying, .ladder = &k_switched_hazard_ladder,
    .general = {k_switched_hazard_general, 1, 1640},
    .limits = k_switched_hazard_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_switched_moments_general(npy_intp n, double *const *operands) {
    rs_k_switched_moments_loop(n, operands, 0, RS_FUSED);
}
static const char k_switched_moments_varying[] = {1, 0, 0};
static const rs_limits k_switched_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_switched_moments_kernel = {
    .inputs = 3, .outputs = 2, .varying = k_switched_moments_varying, .ladder = &k_switched_moments_ladder,
    .general = {k_switched_moments_general, 1, 6455},
    .limits = k_switched_moments_limits, .accuracy = "sampled", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_k_out_of_n_as_warm_general(npy_intp n, double *const *operands) {
    rs_k_k_out_of_n_as_warm_loop(n, operands, 0, RS_FUSED);
}
static const char k_k_out_of_n_as_warm_varying[] = {1, 0, 0};
static const rs_limits k_k_out_of_n_as_warm_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_k_out_of_n_as_warm_kernel = {
    .inputs = 3, .outputs = 3, .varying = k_k_out_of_n_as_warm_varying, .ladder = &k_k_out_of_n_as_warm_ladder,
    .general = {k_k_out_of_n_as_warm_general, 1, 50},
    .limits = k_k_out_of_n_as_warm_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1],[0,2,-1]]]"};

static void k_switched_as_warm_general(npy_intp n, double *const *operands) {
    rs_k_switched_as_warm_loop(n, operands, 0, RS_FUSED);
}
static const char k_switched_as_warm_varying[] = {1, 0};
static const rs_limits k_switched_as_warm_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_switched_as_warm_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_switched_as_warm_varying, .ladder = &k_switched_as_warm_ladder,
    .general = {k_switched_as_warm_general, 1, 33},
    .limits = k_switched_as_warm_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_split_rate_general(npy_intp n, double *const *operands) {
    rs_k_split_rate_loop(n, operands, 0, RS_FUSED);
}
static const char k_split_rate_varying[] = {1, 0};
static const rs_limits k_split_rate_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
};
static const rs_kernel k_split_rate_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_split_rate_varying, .ladder = &k_split_rate_ladder,
    .general = {k_split_rate_general, 1, 35},
    .limits = k_split_rate_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_reached_general(npy_intp n, double *const *operands) {
    rs_k_reached_loop(n, operands, 0, RS_FUSED);
}
static const char k_reached_varying[] = {1, 0};
static const rs_limits k_reached_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
};
static const rs_kernel k_reached_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_reached_varying, .ladder = &k_reached_ladder,
    .general = {k_reached_general, 1, 155},
    .limits = k_reached_limits, .accuracy = "guarded", .vectorised = 0,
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
    const rs_kernel k_group_sf_kernel
    const rs_kernel k_group_cdf_kernel
    const rs_kernel k_group_pdf_kernel
    const rs_kernel k_group_hazard_kernel
    const rs_kernel k_group_cumulative_hazard_kernel
    const rs_kernel k_group_moments_kernel
    const rs_kernel k_few_warm_sf_kernel
    const rs_kernel k_few_cold_sf_kernel
    const rs_kernel k_switched_sf_kernel
    const rs_kernel k_switched_cdf_kernel
    const rs_kernel k_switched_pdf_kernel
    const rs_kernel k_switched_hazard_kernel
    const rs_kernel k_switched_moments_kernel
    const rs_kernel k_k_out_of_n_as_warm_kernel
    const rs_kernel k_switched_as_warm_kernel
    const rs_kernel k_split_rate_kernel
    const rs_kernel k_reached_kernel

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double group_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_cdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_pdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_cumulative_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    void group_moments_at(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1)
    double few_warm_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double few_cold_sf_at(double x_t, double x_rate, double x_spares)
    double switched_sf_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    double switched_cdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    double switched_pdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    double switched_hazard_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    void switched_moments_at(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1)
    void k_out_of_n_as_warm_at(double x_rate, double x_needed, double x_units, double *out0, double *out1, double *out2)
    void switched_as_warm_at(double x_rate, double x_switch_rate, double *out0, double *out1)
    void split_rate_at(double x_rate, double x_lost, double *out0, double *out1)
    void reached_at(double x_n, double x_lost, double *out0, double *out1)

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

_names["group_sf"] = rs_ufunc(
    &k_group_sf_kernel,
    b"group_sf",
    b'The sf of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["group_sf"] = rs_checked(&k_group_sf_kernel, _names["group_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'group_sf',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["group_cdf"] = rs_ufunc(
    &k_group_cdf_kernel,
    b"group_cdf",
    b'The cdf of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["group_cdf"] = rs_checked(&k_group_cdf_kernel, _names["group_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'group_cdf',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["group_pdf"] = rs_ufunc(
    &k_group_pdf_kernel,
    b"group_pdf",
    b'The pdf of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["group_pdf"] = rs_checked(&k_group_pdf_kernel, _names["group_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'group_pdf',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["group_hazard"] = rs_ufunc(
    &k_group_hazard_kernel,
    b"group_hazard",
    b'The hazard of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["group_hazard"] = rs_checked(&k_group_hazard_kernel, _names["group_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'group_hazard',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["group_cumulative_hazard"] = rs_ufunc(
    &k_group_cumulative_hazard_kernel,
    b"group_cumulative_hazard",
    b'The cumulative_hazard of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_cumulative_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["group_cumulative_hazard"] = rs_checked(&k_group_cumulative_hazard_kernel, _names["group_cumulative_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'group_cumulative_hazard',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["group_moments"] = rs_ufunc(
    &k_group_moments_kernel,
    b"group_moments",
    b'The mean and variance of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["group_moments"] = rs_checked(&k_group_moments_kernel, _names["group_moments"], (
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'group_moments',
    ('rate', 'standby_rate', 'spares'),
))

_names["few_warm_sf"] = rs_ufunc(
    &k_few_warm_sf_kernel,
    b"few_warm_sf",
    b'The survival of a warm standby group with at most 8 spares.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'few_warm_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["few_warm_sf"] = rs_checked(&k_few_warm_sf_kernel, _names["few_warm_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_warm_sf',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["few_cold_sf"] = rs_ufunc(
    &k_few_cold_sf_kernel,
    b"few_cold_sf",
    b'The survival of a cold standby group with at most 8 spares.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'few_cold_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["few_cold_sf"] = rs_checked(&k_few_cold_sf_kernel, _names["few_cold_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_cold_sf',
    ('t', 'rate', 'spares'),
))

_names["switched_sf"] = rs_ufunc(
    &k_switched_sf_kernel,
    b"switched_sf",
    b'The sf of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["switched_sf"] = rs_checked(&k_switched_sf_kernel, _names["switched_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'switched_sf',
    ('t', 'rate', 'switch_rate', 'spares'),
))

_names["switched_cdf"] = rs_ufunc(
    &k_switched_cdf_kernel,
    b"switched_cdf",
    b'The cdf of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["switched_cdf"] = rs_checked(&k_switched_cdf_kernel, _names["switched_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'switched_cdf',
    ('t', 'rate', 'switch_rate', 'spares'),
))

_names["switched_pdf"] = rs_ufunc(
    &k_switched_pdf_kernel,
    b"switched_pdf",
    b'The pdf of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["switched_pdf"] = rs_checked(&k_switched_pdf_kernel, _names["switched_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'switched_pdf',
    ('t', 'rate', 'switch_rate', 'spares'),
))

_names["switched_hazard"] = rs_ufunc(
    &k_switched_hazard_kernel,
    b"switched_hazard",
    b'The hazard of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["switched_hazard"] = rs_checked(&k_switched_hazard_kernel, _names["switched_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'switched_hazard',
    ('t', 'rate', 'switch_rate', 'spares'),
))

_names["switched_moments"] = rs_ufunc(
    &k_switched_moments_kernel,
    b"switched_moments",
    b'The mean and variance of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'Accuracy: sampled. Only comparisons with mpmath speak for it, since it calls a Routine.',
    __name__,
)
_checked["switched_moments"] = rs_checked(&k_switched_moments_kernel, _names["switched_moments"], (
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'switched_moments',
    ('rate', 'switch_rate', 'spares'),
))

_names["k_out_of_n_as_warm"] = rs_ufunc(
    &k_k_out_of_n_as_warm_kernel,
    b"k_out_of_n_as_warm",
    b'The rate, standby rate and spares of the warm group that is k out of n.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'needed : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'k_out_of_n_as_warm[0] : float or ndarray\n'
    b'k_out_of_n_as_warm[1] : float or ndarray\n'
    b'k_out_of_n_as_warm[2] : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["k_out_of_n_as_warm"] = rs_checked(&k_k_out_of_n_as_warm_kernel, _names["k_out_of_n_as_warm"], (
    'rate must be non-negative and finite',
    'needed must be a whole number of at least 0',
    'units must be a whole number of at least 0',
    'k_out_of_n_as_warm',
    ('rate', 'needed', 'units'),
))

_names["switched_as_warm"] = rs_ufunc(
    &k_switched_as_warm_kernel,
    b"switched_as_warm",
    b'The rate and standby rate of the warm group that has a switch on every unit.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_as_warm[0] : float or ndarray\n'
    b'switched_as_warm[1] : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["switched_as_warm"] = rs_checked(&k_switched_as_warm_kernel, _names["switched_as_warm"], (
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'switched_as_warm',
    ('rate', 'switch_rate'),
))

_names["split_rate"] = rs_ufunc(
    &k_split_rate_kernel,
    b"split_rate",
    b'The rates of the failures whose changeover is lost, and of the others.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'lost : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'split_rate[0] : float or ndarray\n'
    b'split_rate[1] : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["split_rate"] = rs_checked(&k_split_rate_kernel, _names["split_rate"], (
    'rate must be non-negative and finite',
    'lost must be a probability in [0, 1]',
    'split_rate',
    ('rate', 'lost'),
))

_names["reached"] = rs_ufunc(
    &k_reached_kernel,
    b"reached",
    b'The chances that n changeovers work, and that the next is then lost.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 1000.\n'
    b'lost : array_like\n'
    b'    Accuracy is checked over: 0 to 0.4.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reached[0] : float or ndarray\n'
    b'reached[1] : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["reached"] = rs_checked(&k_reached_kernel, _names["reached"], (
    'n must be a whole number of at least 0',
    'lost must be a probability in [0, 1]',
    'reached',
    ('n', 'lost'),
))

checked = _Namespace(**_checked)


cdef extern from *:
    """
    /* The series of warm.c at many times of one group. Its ratios are then shared, so each step is a
       vector loop over the times. A value does not depend on the other times of its block. */
    enum { SF, CDF, PDF, HAZARD, CUMULATIVE_HAZARD };

    /* Up to this rate·t no term overflows, so none needs rescaling. */
    #define BLOCK_REACH 700.0
    #define TAIL_STEPS 8
    /* Marks a time that is left to the routine for one value. */
    #define LEFT_OVER (-1.0)

    typedef struct { double rate, standby_rate, spares; } warm_group;
    typedef struct { double wait[RS_BLOCK], term[RS_BLOCK], sum[RS_BLOCK]; } warm_lanes;

    /* Takes each lane from term `from` to term `to`, and adds the new terms to its sum. */
    RS_INLINE void advance_body(
        warm_lanes *RS_RESTRICT s, int count, warm_group g, double from, double to, int fused
    ) {
        for (; from + 4 <= to; from += 4) {
            double ratio[4];
            for (int k = 0; k < 4; k++)
                ratio[k] = warm_ratio_inline(from + k, g.rate, g.standby_rate, 1.0, fused);
            for (int i = 0; i < (count & -RS_LANES); i++) {
                s->sum[i] += s->term[i] *= ratio[0] * s->wait[i];
                s->sum[i] += s->term[i] *= ratio[1] * s->wait[i];
                s->sum[i] += s->term[i] *= ratio[2] * s->wait[i];
                s->sum[i] += s->term[i] *= ratio[3] * s->wait[i];
            }
        }
        for (; from < to; from++) {
            const double ratio = warm_ratio_inline(from, g.rate, g.standby_rate, 1.0, fused);
            for (int i = 0; i < (count & -RS_LANES); i++) s->sum[i] += s->term[i] *= ratio * s->wait[i];
        }
    }
    RS_DISPATCHED(
        advance, (warm_lanes *RS_RESTRICT s, int count, warm_group g, double from, double to),
        (s, count, g, from, to))

    /* Multiplies `values` at the `places` by the sum of the terms after `spares`, over that term.
       Lanes that have converged make way, since a few times can take many more terms than the rest. */
    RS_INLINE void add_tails(warm_lanes *RS_RESTRICT s, int *places, int count, warm_group g, double *values) {
        for (int i = 0; i < count; i++) s->wait[i] = s->wait[places[i]], s->term[i] = 1.0, s->sum[i] = 0.0;
        for (double from = g.spares; count;) {
            const int padded = (count + RS_LANES - 1) & -RS_LANES;
            int64_t open;
            for (int i = count; i < padded; i++) s->wait[i] = s->term[i] = s->sum[i] = 0.0;
            do {
                advance(s, padded, g, from, from + TAIL_STEPS);
                from += TAIL_STEPS, open = 0;
                for (int i = 0; i < (padded & -RS_LANES); i++) open += warm_is_open(s->term[i], s->sum[i]);
            } while (2 * open > count);
            open = 0;
            for (int i = 0; i < count; i++) {
                const int stays = warm_is_open(s->term[i], s->sum[i]), place = places[i];
                values[place] *= stays ? 1.0 : s->sum[i];
                s->wait[open] = s->wait[i], s->term[open] = s->term[i], s->sum[open] = s->sum[i];
                places[open] = place;
                open += stays;
            }
            count = (int)open;
        }
    }

    #define EACH_LANE for (int i = 0; i < (count & -RS_LANES); i++)

    RS_INLINE void at_times_body(
        int function, warm_group g, const double *RS_RESTRICT t, int count, double *RS_RESTRICT out, int fused
    ) {
        const double stage_rate = warm_stage_rate_inline(g.spares, g.rate, g.standby_rate, fused);
        double exposure[RS_BLOCK], root[RS_BLOCK], total[RS_BLOCK], rest[RS_BLOCK];
        warm_lanes s;
        EACH_LANE {
            const int within = (t[i] >= 0) & (g.rate * t[i] <= BLOCK_REACH);
            exposure[i] = within ? g.rate * t[i] : LEFT_OVER;
            s.wait[i] = within ? t[i] : 0.0, s.term[i] = 1.0, s.sum[i] = 0.0;
        }
        if (g.standby_rate > 0) EACH_LANE s.wait[i] = warm_wait_inline(s.wait[i], g.standby_rate, fused);
        advance(&s, count, g, 0, g.spares);
        if (function != HAZARD) EACH_LANE {
            root[i] = rs_exp(-0.5 * exposure[i], fused);
            total[i] = rs_min((1.0 + s.sum[i]) * root[i] * root[i], 1.0);
        }
        if (function == HAZARD) EACH_LANE out[i] = stage_rate * (s.term[i] / (1.0 + s.sum[i]));
        else if (function == PDF) EACH_LANE out[i] = s.term[i] * root[i] * stage_rate * root[i];
        else if (function == SF) EACH_LANE out[i] = total[i];
        else {
            int places[RS_BLOCK], tails = 0;
            int64_t has_tail[RS_BLOCK];
            EACH_LANE {
                const int plain = warm_complement_holds(total[i], exposure[i]);
                const int early = warm_is_early(s.wait[i], g.standby_rate, g.spares + 1);
                out[i] = plain ? 1.0 - total[i] : s.term[i] * root[i] * root[i];
                exposure[i] = plain | early ? exposure[i] : LEFT_OVER;
                has_tail[i] = !plain & early, rest[i] = s.sum[i];
            }
            for (int i = 0; i < count; i++) places[tails] = i, tails += (int)has_tail[i];
            add_tails(&s, places, tails, g, out);
            if (function == CUMULATIVE_HAZARD) EACH_LANE {
                const int late = total[i] < WARM_RELIABLE;
                out[i] = (late ? exposure[i] : 0.0) - rs_log1p(late ? rest[i] : -out[i], fused);
            }
        }
        EACH_LANE out[i] = exposure[i] < 0 ? LEFT_OVER : out[i];
    }
    RS_DISPATCHED(
        at_times,
        (int function, warm_group g, const double *RS_RESTRICT t, int count, double *RS_RESTRICT out),
        (function, g, t, count, out))

    static void in_blocks(
        int function, double (*at_one_time)(double, double, double, double), npy_intp n,
        double *const *operands
    ) {
        const warm_group g = {*operands[1], *operands[2], *operands[3]};
        const double *t = operands[0];
        double *out = operands[4];
        const int suits = warm_admits(0.0, g.rate, g.standby_rate, g.spares) && g.spares == floor(g.spares);
        for (npy_intp at = 0; suits && at < n; at += RS_BLOCK)
            at_times(function, g, t + at, (int)(n - at < RS_BLOCK ? n - at : RS_BLOCK), out + at);
        for (npy_intp i = 0; i < n; i++) {
            if (suits && out[i] != LEFT_OVER) continue;
            /* A single time comes repeated in every lane. */
            out[i] = i && t[i] == t[i - 1] ? out[i - 1] : at_one_time(t[i], g.rate, g.standby_rate, g.spares);
        }
    }

    static void sf_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(SF, warm_sf, n, operands);
    }
    static rs_kernel blocked_sf;

    static void cdf_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(CDF, warm_cdf, n, operands);
    }
    static rs_kernel blocked_cdf;

    static void pdf_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(PDF, warm_pdf, n, operands);
    }
    static rs_kernel blocked_pdf;

    static void hazard_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(HAZARD, warm_hazard, n, operands);
    }
    static rs_kernel blocked_hazard;

    static void cumulative_hazard_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(CUMULATIVE_HAZARD, warm_cumulative_hazard, n, operands);
    }
    static rs_kernel blocked_cumulative_hazard;

    static void add_block_loops(void) {
        blocked_sf = k_group_sf_kernel;
        blocked_sf.hoisted = (rs_loop){sf_in_blocks, RS_LANES, 200};
        blocked_cdf = k_group_cdf_kernel;
        blocked_cdf.hoisted = (rs_loop){cdf_in_blocks, RS_LANES, 200};
        blocked_pdf = k_group_pdf_kernel;
        blocked_pdf.hoisted = (rs_loop){pdf_in_blocks, RS_LANES, 200};
        blocked_hazard = k_group_hazard_kernel;
        blocked_hazard.hoisted = (rs_loop){hazard_in_blocks, RS_LANES, 200};
        blocked_cumulative_hazard = k_group_cumulative_hazard_kernel;
        blocked_cumulative_hazard.hoisted = (rs_loop){cumulative_hazard_in_blocks, RS_LANES, 200};
    }

    """
    void add_block_loops()
    rs_kernel blocked_sf
    rs_kernel blocked_cdf
    rs_kernel blocked_pdf
    rs_kernel blocked_hazard
    rs_kernel blocked_cumulative_hazard


cdef rebind(str name, const rs_kernel *kernel, const char *text, const char *doc):
    _names[name] = rs_ufunc(kernel, text, doc, __name__)
    setattr(checked, name, rs_checked(kernel, _names[name], ('t must be a non-negative time', 'rate must be non-negative and finite', 'standby_rate must be non-negative and finite', 'spares must be a whole number of at least 0') + (name, ())))


# The same ufuncs again, with a loop for when only the time is an array.
add_block_loops()
rebind("group_sf", &blocked_sf, b"group_sf", b'The sf of a warm standby group.')
rebind("group_cdf", &blocked_cdf, b"group_cdf", b'The cdf of a warm standby group.')
rebind("group_pdf", &blocked_pdf, b"group_pdf", b'The pdf of a warm standby group.')
rebind("group_hazard", &blocked_hazard, b"group_hazard", b'The hazard of a warm standby group.')
rebind("group_cumulative_hazard", &blocked_cumulative_hazard, b"group_cumulative_hazard", b'The cumulative_hazard of a warm standby group.')
