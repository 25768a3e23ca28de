# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/standby/closed_forms.py; do not edit.
#   few_warm_pdf: 127 operations, guarded
#   few_warm_hazard: 155 operations, guarded
#   few_cold_pdf: 94 operations, guarded
#   few_cold_hazard: 122 operations, guarded
#   few_hot_sf: 51 operations, bounded
#   few_hot_cdf: 68 operations, bounded
#   hot_sf: 22 operations, guarded
#   hot_cdf: 21 operations, guarded
#   hot_pdf: 28 operations, guarded
#   hot_hazard: 32 operations, guarded
#   one_switched_sf: 13 operations, bounded
#   one_switched_cdf: 53 operations, guarded
#   one_switched_pdf: 18 operations, bounded
#   one_switched_hazard: 16 operations, bounded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "standby/closed_forms.kernels.h"

#define RV_WANTS_INTERLEAVED 1
#define RV_WANTS_SINGLE 1
#define RV_KERNELS "standby/closed_forms.kernels.h"
#include "vector/each_set.h"

static void k_few_warm_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_warm_pdf_loop, n, operands, 0);
}
static void k_few_warm_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_warm_pdf_loop, n, operands, 1);
}
static const char k_few_warm_pdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_few_warm_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_warm_pdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_few_warm_pdf_varying, .ladder = &k_few_warm_pdf_ladder,
    .general = {k_few_warm_pdf_general, RS_LANES, 323},
    .hoisted = {k_few_warm_pdf_hoisted, RS_LANES, 113},
    .limits = k_few_warm_pdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_few_warm_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_warm_hazard_loop, n, operands, 0);
}
static void k_few_warm_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_warm_hazard_loop, n, operands, 1);
}
static const char k_few_warm_hazard_varying[] = {1, 0, 0, 0};
static const rs_limits k_few_warm_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_warm_hazard_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_few_warm_hazard_varying, .ladder = &k_few_warm_hazard_ladder,
    .general = {k_few_warm_hazard_general, RS_LANES, 338},
    .hoisted = {k_few_warm_hazard_hoisted, RS_LANES, 113},
    .limits = k_few_warm_hazard_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_few_cold_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_cold_pdf_loop, n, operands, 0);
}
static void k_few_cold_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_cold_pdf_loop, n, operands, 1);
}
static const char k_few_cold_pdf_varying[] = {1, 0, 0};
static const rs_limits k_few_cold_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_cold_pdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_few_cold_pdf_varying, .ladder = &k_few_cold_pdf_ladder,
    .general = {k_few_cold_pdf_general, RS_LANES, 249},
    .hoisted = {k_few_cold_pdf_hoisted, RS_LANES, 64},
    .limits = k_few_cold_pdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_few_cold_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_cold_hazard_loop, n, operands, 0);
}
static void k_few_cold_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_cold_hazard_loop, n, operands, 1);
}
static const char k_few_cold_hazard_varying[] = {1, 0, 0};
static const rs_limits k_few_cold_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_cold_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_few_cold_hazard_varying, .ladder = &k_few_cold_hazard_ladder,
    .general = {k_few_cold_hazard_general, RV_WIDEST_REGISTER, 264},
    .hoisted = {k_few_cold_hazard_hoisted, RV_WIDEST_REGISTER, 64},
    .limits = k_few_cold_hazard_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_few_hot_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_hot_sf_loop, n, operands, 0);
}
static void k_few_hot_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_hot_sf_loop, n, operands, 1);
}
static const char k_few_hot_sf_varying[] = {1, 0, 0};
static const rs_limits k_few_hot_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_hot_sf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_few_hot_sf_varying, .ladder = &k_few_hot_sf_ladder,
    .general = {k_few_hot_sf_general, RS_LANES, 142},
    .hoisted = {k_few_hot_sf_hoisted, RS_LANES, 88},
    .limits = k_few_hot_sf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_few_hot_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_hot_cdf_loop, n, operands, 0);
}
static void k_few_hot_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_few_hot_cdf_loop, n, operands, 1);
}
static const char k_few_hot_cdf_varying[] = {1, 0, 0};
static const rs_limits k_few_hot_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_few_hot_cdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_few_hot_cdf_varying, .ladder = &k_few_hot_cdf_ladder,
    .general = {k_few_hot_cdf_general, RS_LANES, 135},
    .hoisted = {k_few_hot_cdf_hoisted, RS_LANES, 62},
    .limits = k_few_hot_cdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_hot_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_sf_loop, n, operands, 0);
}
static void k_hot_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_sf_loop, n, operands, 1);
}
static const char k_hot_sf_varying[] = {1, 0, 0};
static const rs_limits k_hot_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_hot_sf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_hot_sf_varying, .ladder = &k_hot_sf_ladder,
    .general = {k_hot_sf_general, RS_LANES, 215},
    .hoisted = {k_hot_sf_hoisted, RS_LANES, 184},
    .limits = k_hot_sf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_hot_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_cdf_loop, n, operands, 0);
}
static void k_hot_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_cdf_loop, n, operands, 1);
}
static const char k_hot_cdf_varying[] = {1, 0, 0};
static const rs_limits k_hot_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_hot_cdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_hot_cdf_varying, .ladder = &k_hot_cdf_ladder,
    .general = {k_hot_cdf_general, RS_LANES, 274},
    .hoisted = {k_hot_cdf_hoisted, RS_LANES, 243},
    .limits = k_hot_cdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_hot_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_pdf_loop, n, operands, 0);
}
static void k_hot_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_pdf_loop, n, operands, 1);
}
static const char k_hot_pdf_varying[] = {1, 0, 0};
static const rs_limits k_hot_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_hot_pdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_hot_pdf_varying, .ladder = &k_hot_pdf_ladder,
    .general = {k_hot_pdf_general, RS_LANES, 281},
    .hoisted = {k_hot_pdf_hoisted, RS_LANES, 248},
    .limits = k_hot_pdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_hot_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_hazard_loop, n, operands, 0);
}
static void k_hot_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_hot_hazard_loop, n, operands, 1);
}
static const char k_hot_hazard_varying[] = {1, 0, 0};
static const rs_limits k_hot_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_hot_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_hot_hazard_varying, .ladder = &k_hot_hazard_ladder,
    .general = {k_hot_hazard_general, RS_LANES, 359},
    .hoisted = {k_hot_hazard_hoisted, RS_LANES, 327},
    .limits = k_hot_hazard_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_one_switched_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_sf_loop, n, operands, 0);
}
static void k_one_switched_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_sf_loop, n, operands, 1);
}
static const char k_one_switched_sf_varying[] = {1, 0, 0};
static const rs_limits k_one_switched_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_one_switched_sf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_one_switched_sf_varying, .ladder = &k_one_switched_sf_ladder,
    .general = {k_one_switched_sf_general, RS_LANES, 93},
    .hoisted = {k_one_switched_sf_hoisted, RS_LANES, 77},
    .limits = k_one_switched_sf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_one_switched_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_cdf_loop, n, operands, 0);
}
static void k_one_switched_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_cdf_loop, n, operands, 1);
}
static const char k_one_switched_cdf_varying[] = {1, 0, 0};
static const rs_limits k_one_switched_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_one_switched_cdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_one_switched_cdf_varying, .ladder = &k_one_switched_cdf_ladder,
    .general = {k_one_switched_cdf_general, RS_LANES, 131},
    .hoisted = {k_one_switched_cdf_hoisted, RS_LANES, 115},
    .limits = k_one_switched_cdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_one_switched_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_pdf_loop, n, operands, 0);
}
static void k_one_switched_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_pdf_loop, n, operands, 1);
}
static const char k_one_switched_pdf_varying[] = {1, 0, 0};
static const rs_limits k_one_switched_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_one_switched_pdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_one_switched_pdf_varying, .ladder = &k_one_switched_pdf_ladder,
    .general = {k_one_switched_pdf_general, RS_LANES, 122},
    .hoisted = {k_one_switched_pdf_hoisted, RS_LANES, 106},
    .limits = k_one_switched_pdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_one_switched_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_hazard_loop, n, operands, 0);
}
static void k_one_switched_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_one_switched_hazard_loop, n, operands, 1);
}
static const char k_one_switched_hazard_varying[] = {1, 0, 0};
static const rs_limits k_one_switched_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_one_switched_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_one_switched_hazard_varying, .ladder = &k_one_switched_hazard_ladder,
    .general = {k_one_switched_hazard_general, RS_LANES, 107},
    .hoisted = {k_one_switched_hazard_hoisted, RS_LANES, 91},
    .limits = k_one_switched_hazard_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_few_warm_pdf_kernel
    const rs_kernel k_few_warm_hazard_kernel
    const rs_kernel k_few_cold_pdf_kernel
    const rs_kernel k_few_cold_hazard_kernel
    const rs_kernel k_few_hot_sf_kernel
    const rs_kernel k_few_hot_cdf_kernel
    const rs_kernel k_hot_sf_kernel
    const rs_kernel k_hot_cdf_kernel
    const rs_kernel k_hot_pdf_kernel
    const rs_kernel k_hot_hazard_kernel
    const rs_kernel k_one_switched_sf_kernel
    const rs_kernel k_one_switched_cdf_kernel
    const rs_kernel k_one_switched_pdf_kernel
    const rs_kernel k_one_switched_hazard_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["few_warm_pdf"] = rs_ufunc(
    &k_few_warm_pdf_kernel,
    b"few_warm_pdf",
    b'The pdf of a warm standby group with at most 8 spares.\n'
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
    b'few_warm_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["few_warm_pdf"] = rs_checked(&k_few_warm_pdf_kernel, _names["few_warm_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_warm_pdf',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["few_warm_hazard"] = rs_ufunc(
    &k_few_warm_hazard_kernel,
    b"few_warm_hazard",
    b'The hazard of a warm standby group with at most 8 spares.\n'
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
    b'few_warm_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["few_warm_hazard"] = rs_checked(&k_few_warm_hazard_kernel, _names["few_warm_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_warm_hazard',
    ('t', 'rate', 'standby_rate', 'spares'),
))

_names["few_cold_pdf"] = rs_ufunc(
    &k_few_cold_pdf_kernel,
    b"few_cold_pdf",
    b'The pdf of a cold standby group with at most 8 spares.\n'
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
    b'few_cold_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["few_cold_pdf"] = rs_checked(&k_few_cold_pdf_kernel, _names["few_cold_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_cold_pdf',
    ('t', 'rate', 'spares'),
))

_names["few_cold_hazard"] = rs_ufunc(
    &k_few_cold_hazard_kernel,
    b"few_cold_hazard",
    b'The hazard of a cold standby group with at most 8 spares.\n'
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
    b'few_cold_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["few_cold_hazard"] = rs_checked(&k_few_cold_hazard_kernel, _names["few_cold_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_cold_hazard',
    ('t', 'rate', 'spares'),
))

_names["few_hot_sf"] = rs_ufunc(
    &k_few_hot_sf_kernel,
    b"few_hot_sf",
    b'The sf of a hot standby group with at most 8 spares.\n'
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
    b'few_hot_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["few_hot_sf"] = rs_checked(&k_few_hot_sf_kernel, _names["few_hot_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_hot_sf',
    ('t', 'rate', 'spares'),
))

_names["few_hot_cdf"] = rs_ufunc(
    &k_few_hot_cdf_kernel,
    b"few_hot_cdf",
    b'The cdf of a hot standby group with at most 8 spares.\n'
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
    b'few_hot_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["few_hot_cdf"] = rs_checked(&k_few_hot_cdf_kernel, _names["few_hot_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'few_hot_cdf',
    ('t', 'rate', 'spares'),
))

_names["hot_sf"] = rs_ufunc(
    &k_hot_sf_kernel,
    b"hot_sf",
    b'The sf of a hot standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'hot_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["hot_sf"] = rs_checked(&k_hot_sf_kernel, _names["hot_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'hot_sf',
    ('t', 'rate', 'spares'),
))

_names["hot_cdf"] = rs_ufunc(
    &k_hot_cdf_kernel,
    b"hot_cdf",
    b'The cdf of a hot standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'hot_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["hot_cdf"] = rs_checked(&k_hot_cdf_kernel, _names["hot_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'hot_cdf',
    ('t', 'rate', 'spares'),
))

_names["hot_pdf"] = rs_ufunc(
    &k_hot_pdf_kernel,
    b"hot_pdf",
    b'The pdf of a hot standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'hot_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["hot_pdf"] = rs_checked(&k_hot_pdf_kernel, _names["hot_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'hot_pdf',
    ('t', 'rate', 'spares'),
))

_names["hot_hazard"] = rs_ufunc(
    &k_hot_hazard_kernel,
    b"hot_hazard",
    b'The hazard of a hot standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'hot_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["hot_hazard"] = rs_checked(&k_hot_hazard_kernel, _names["hot_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
    'hot_hazard',
    ('t', 'rate', 'spares'),
))

_names["one_switched_sf"] = rs_ufunc(
    &k_one_switched_sf_kernel,
    b"one_switched_sf",
    b'The sf of a main unit without a switch and one cold spare with one.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'one_switched_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["one_switched_sf"] = rs_checked(&k_one_switched_sf_kernel, _names["one_switched_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'one_switched_sf',
    ('t', 'rate', 'switch_rate'),
))

_names["one_switched_cdf"] = rs_ufunc(
    &k_one_switched_cdf_kernel,
    b"one_switched_cdf",
    b'The cdf of a main unit without a switch and one cold spare with one.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'one_switched_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["one_switched_cdf"] = rs_checked(&k_one_switched_cdf_kernel, _names["one_switched_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'one_switched_cdf',
    ('t', 'rate', 'switch_rate'),
))

_names["one_switched_pdf"] = rs_ufunc(
    &k_one_switched_pdf_kernel,
    b"one_switched_pdf",
    b'The pdf of a main unit without a switch and one cold spare with one.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'one_switched_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["one_switched_pdf"] = rs_checked(&k_one_switched_pdf_kernel, _names["one_switched_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'one_switched_pdf',
    ('t', 'rate', 'switch_rate'),
))

_names["one_switched_hazard"] = rs_ufunc(
    &k_one_switched_hazard_kernel,
    b"one_switched_hazard",
    b'The hazard of a main unit without a switch and one cold spare with one.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'one_switched_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["one_switched_hazard"] = rs_checked(&k_one_switched_hazard_kernel, _names["one_switched_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'one_switched_hazard',
    ('t', 'rate', 'switch_rate'),
))

checked = _Namespace(**_checked)
