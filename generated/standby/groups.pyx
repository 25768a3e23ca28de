# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/standby/groups.py; do not edit.
#   group_sf: 1 operations, sampled
#   group_cdf: 1 operations, sampled
#   group_pdf: 1 operations, sampled
#   group_hazard: 1 operations, sampled
#   group_cumulative_hazard: 1 operations, sampled
#   group_moments: 35 operations, guarded
#   few_warm_sf: 94 operations, guarded
#   few_cold_sf: 63 operations, bounded
#   switched_sf: 1 operations, sampled
#   switched_cdf: 1 operations, sampled
#   switched_pdf: 1 operations, sampled
#   switched_hazard: 1 operations, sampled
#   switched_moments: 83 operations, guarded
#   k_out_of_n_as_warm: 2 operations, bounded
#   switched_as_warm: 1 operations, bounded
#   split_rate: 3 operations, bounded
#   reached: 4 operations, guarded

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
    .hoisted = {warm_sf_in_blocks, RS_LANES, 200},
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
    .hoisted = {warm_cdf_in_blocks, RS_LANES, 200},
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
    .hoisted = {warm_pdf_in_blocks, RS_LANES, 200},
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
    .hoisted = {warm_hazard_in_blocks, RS_LANES, 200},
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
    .hoisted = {warm_cumulative_hazard_in_blocks, RS_LANES, 200},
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
    .general = {k_group_moments_general, 1, 1112},
    .limits = k_group_moments_limits, .accuracy = "guarded", .vectorised = 0,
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
    .general = {k_switched_moments_general, 1, 3227},
    .limits = k_switched_moments_limits, .accuracy = "guarded", .vectorised = 0,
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
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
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
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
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
