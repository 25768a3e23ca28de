# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifetimes/elementary.py; do not edit.
#   exponential_cumulative_hazard: 5 operations
#   exponential_sf: 7 operations
#   exponential_cdf: 8 operations
#   exponential_pdf: 8 operations
#   exponential_hazard: 0 operations
#   exponential_time_at: 5 operations
#   exponential_moments: 3 operations
#   level_of: 9 operations
#   density_of: 7 operations
#   lasts_from: 3 operations
#   mixed_variance: 8 operations
#   weibull_cumulative_hazard: 4 operations
#   weibull_sf: 6 operations
#   weibull_cdf: 7 operations
#   weibull_pdf: 23 operations
#   weibull_hazard: 13 operations
#   weibull_time_at: 4 operations
#   weibull_moments: 72 operations
#   rayleigh_scale: 1 operations
#   rayleigh_sf: 4 operations
#   rayleigh_cdf: 5 operations
#   rayleigh_pdf: 7 operations
#   rayleigh_hazard: 2 operations

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "lifetimes/elementary.kernels.h"

#define RV_WANTS_INTERLEAVED 1
#define RV_KERNELS "lifetimes/elementary.kernels.h"
#include "vector/each_set.h"

static void k_exponential_cumulative_hazard_general(npy_intp n, double *const *operands) {
    rs_k_exponential_cumulative_hazard_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_exponential_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_cumulative_hazard_varying[] = {1, 0};
static const rs_kernel k_exponential_cumulative_hazard_kernel = {
    2, 1,
    {k_exponential_cumulative_hazard_general, 1, 29},
    {NULL, 1, 0},
    k_exponential_cumulative_hazard_varying, k_exponential_cumulative_hazard_limits};

static void k_exponential_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_sf_loop, n, operands, 0);
}
static void k_exponential_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_sf_loop, n, operands, 1);
}
static const rs_limits k_exponential_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_sf_varying[] = {1, 0};
static const rs_kernel k_exponential_sf_kernel = {
    2, 1,
    {k_exponential_sf_general, RS_LANES, 55},
    {k_exponential_sf_hoisted, RS_LANES, 44},
    k_exponential_sf_varying, k_exponential_sf_limits};

static void k_exponential_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_cdf_loop, n, operands, 0);
}
static void k_exponential_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_cdf_loop, n, operands, 1);
}
static const rs_limits k_exponential_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_cdf_varying[] = {1, 0};
static const rs_kernel k_exponential_cdf_kernel = {
    2, 1,
    {k_exponential_cdf_general, RS_LANES, 56},
    {k_exponential_cdf_hoisted, RS_LANES, 45},
    k_exponential_cdf_varying, k_exponential_cdf_limits};

static void k_exponential_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_pdf_loop, n, operands, 0);
}
static void k_exponential_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_pdf_loop, n, operands, 1);
}
static const rs_limits k_exponential_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_pdf_varying[] = {1, 0};
static const rs_kernel k_exponential_pdf_kernel = {
    2, 1,
    {k_exponential_pdf_general, RS_LANES, 56},
    {k_exponential_pdf_hoisted, RS_LANES, 45},
    k_exponential_pdf_varying, k_exponential_pdf_limits};

static void k_exponential_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_hazard_loop, n, operands, 0);
}
static void k_exponential_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_hazard_loop, n, operands, 1);
}
static const rs_limits k_exponential_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_hazard_varying[] = {1, 0};
static const rs_kernel k_exponential_hazard_kernel = {
    2, 1,
    {k_exponential_hazard_general, RS_LANES, 24},
    {k_exponential_hazard_hoisted, RS_LANES, 16},
    k_exponential_hazard_varying, k_exponential_hazard_limits};

static void k_exponential_time_at_general(npy_intp n, double *const *operands) {
    rs_k_exponential_time_at_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_exponential_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_time_at_varying[] = {1, 0};
static const rs_kernel k_exponential_time_at_kernel = {
    2, 1,
    {k_exponential_time_at_general, 1, 40},
    {NULL, 1, 0},
    k_exponential_time_at_varying, k_exponential_time_at_limits};

static void k_exponential_moments_general(npy_intp n, double *const *operands) {
    rs_k_exponential_moments_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_exponential_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_moments_varying[] = {1};
static const rs_kernel k_exponential_moments_kernel = {
    1, 2,
    {k_exponential_moments_general, 1, 49},
    {NULL, 1, 0},
    k_exponential_moments_varying, k_exponential_moments_limits};

static void k_level_of_general(npy_intp n, double *const *operands) {
    rs_k_level_of_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_level_of_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_level_of_varying[] = {1, 0};
static const rs_kernel k_level_of_kernel = {
    2, 1,
    {k_level_of_general, 1, 111},
    {NULL, 1, 0},
    k_level_of_varying, k_level_of_limits};

static void k_density_of_general(npy_intp n, double *const *operands) {
    rs_k_density_of_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_density_of_limits[] = {
    {-INFINITY, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const char k_density_of_varying[] = {1, 0};
static const rs_kernel k_density_of_kernel = {
    2, 1,
    {k_density_of_general, 1, 55},
    {NULL, 1, 0},
    k_density_of_varying, k_density_of_limits};

static void k_lasts_from_general(npy_intp n, double *const *operands) {
    rs_k_lasts_from_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_lasts_from_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const char k_lasts_from_varying[] = {1, 0};
static const rs_kernel k_lasts_from_kernel = {
    2, 1,
    {k_lasts_from_general, 1, 51},
    {NULL, 1, 0},
    k_lasts_from_varying, k_lasts_from_limits};

static void k_mixed_variance_general(npy_intp n, double *const *operands) {
    rs_k_mixed_variance_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_mixed_variance_limits[] = {
    {0.0, 1.0, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_mixed_variance_varying[] = {1, 0, 0, 0};
static const rs_kernel k_mixed_variance_kernel = {
    4, 1,
    {k_mixed_variance_general, 1, 48},
    {NULL, 1, 0},
    k_mixed_variance_varying, k_mixed_variance_limits};

static void k_weibull_cumulative_hazard_general(npy_intp n, double *const *operands) {
    rs_k_weibull_cumulative_hazard_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_weibull_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_cumulative_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_cumulative_hazard_kernel = {
    4, 1,
    {k_weibull_cumulative_hazard_general, 1, 154},
    {NULL, 1, 0},
    k_weibull_cumulative_hazard_varying, k_weibull_cumulative_hazard_limits};

static void k_weibull_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_sf_loop, n, operands, 0);
}
static void k_weibull_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_sf_loop, n, operands, 1);
}
static const rs_limits k_weibull_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_sf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_sf_kernel = {
    4, 1,
    {k_weibull_sf_general, RS_LANES, 180},
    {k_weibull_sf_hoisted, RS_LANES, 156},
    k_weibull_sf_varying, k_weibull_sf_limits};

static void k_weibull_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_cdf_loop, n, operands, 0);
}
static void k_weibull_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_cdf_loop, n, operands, 1);
}
static const rs_limits k_weibull_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_cdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_cdf_kernel = {
    4, 1,
    {k_weibull_cdf_general, RS_LANES, 181},
    {k_weibull_cdf_hoisted, RS_LANES, 157},
    k_weibull_cdf_varying, k_weibull_cdf_limits};

static void k_weibull_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_pdf_loop, n, operands, 0);
}
static void k_weibull_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_pdf_loop, n, operands, 1);
}
static const rs_limits k_weibull_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_pdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_pdf_kernel = {
    4, 1,
    {k_weibull_pdf_general, RS_LANES, 307},
    {k_weibull_pdf_hoisted, RS_LANES, 267},
    k_weibull_pdf_varying, k_weibull_pdf_limits};

static void k_weibull_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_hazard_loop, n, operands, 0);
}
static void k_weibull_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_hazard_loop, n, operands, 1);
}
static const rs_limits k_weibull_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_hazard_kernel = {
    4, 1,
    {k_weibull_hazard_general, RS_LANES, 174},
    {k_weibull_hazard_hoisted, RS_LANES, 136},
    k_weibull_hazard_varying, k_weibull_hazard_limits};

static void k_weibull_time_at_general(npy_intp n, double *const *operands) {
    rs_k_weibull_time_at_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_weibull_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_time_at_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_time_at_kernel = {
    4, 1,
    {k_weibull_time_at_general, 1, 154},
    {NULL, 1, 0},
    k_weibull_time_at_varying, k_weibull_time_at_limits};

static void k_weibull_moments_general(npy_intp n, double *const *operands) {
    rs_k_weibull_moments_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_weibull_moments_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_moments_varying[] = {1, 0, 0};
static const rs_kernel k_weibull_moments_kernel = {
    3, 2,
    {k_weibull_moments_general, 1, 744},
    {NULL, 1, 0},
    k_weibull_moments_varying, k_weibull_moments_limits};

static void k_rayleigh_scale_general(npy_intp n, double *const *operands) {
    rs_k_rayleigh_scale_loop(n, operands, 0, RS_FUSED);
}
static const rs_limits k_rayleigh_scale_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_rayleigh_scale_varying[] = {1};
static const rs_kernel k_rayleigh_scale_kernel = {
    1, 1,
    {k_rayleigh_scale_general, 1, 17},
    {NULL, 1, 0},
    k_rayleigh_scale_varying, k_rayleigh_scale_limits};

static void k_rayleigh_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_sf_loop, n, operands, 0);
}
static void k_rayleigh_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_sf_loop, n, operands, 1);
}
static const rs_limits k_rayleigh_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_rayleigh_sf_varying[] = {1, 0};
static const rs_kernel k_rayleigh_sf_kernel = {
    2, 1,
    {k_rayleigh_sf_general, RS_LANES, 63},
    {k_rayleigh_sf_hoisted, RS_LANES, 55},
    k_rayleigh_sf_varying, k_rayleigh_sf_limits};

static void k_rayleigh_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_cdf_loop, n, operands, 0);
}
static void k_rayleigh_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_cdf_loop, n, operands, 1);
}
static const rs_limits k_rayleigh_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_rayleigh_cdf_varying[] = {1, 0};
static const rs_kernel k_rayleigh_cdf_kernel = {
    2, 1,
    {k_rayleigh_cdf_general, RS_LANES, 64},
    {k_rayleigh_cdf_hoisted, RS_LANES, 56},
    k_rayleigh_cdf_varying, k_rayleigh_cdf_limits};

static void k_rayleigh_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_pdf_loop, n, operands, 0);
}
static void k_rayleigh_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_pdf_loop, n, operands, 1);
}
static const rs_limits k_rayleigh_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_rayleigh_pdf_varying[] = {1, 0};
static const rs_kernel k_rayleigh_pdf_kernel = {
    2, 1,
    {k_rayleigh_pdf_general, RS_LANES, 77},
    {k_rayleigh_pdf_hoisted, RS_LANES, 69},
    k_rayleigh_pdf_varying, k_rayleigh_pdf_limits};

static void k_rayleigh_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_hazard_loop, n, operands, 0);
}
static void k_rayleigh_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_hazard_loop, n, operands, 1);
}
static const rs_limits k_rayleigh_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_rayleigh_hazard_varying[] = {1, 0};
static const rs_kernel k_rayleigh_hazard_kernel = {
    2, 1,
    {k_rayleigh_hazard_general, RS_LANES, 48},
    {k_rayleigh_hazard_hoisted, RS_LANES, 40},
    k_rayleigh_hazard_varying, k_rayleigh_hazard_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_exponential_cumulative_hazard_kernel
    const rs_kernel k_exponential_sf_kernel
    const rs_kernel k_exponential_cdf_kernel
    const rs_kernel k_exponential_pdf_kernel
    const rs_kernel k_exponential_hazard_kernel
    const rs_kernel k_exponential_time_at_kernel
    const rs_kernel k_exponential_moments_kernel
    const rs_kernel k_level_of_kernel
    const rs_kernel k_density_of_kernel
    const rs_kernel k_lasts_from_kernel
    const rs_kernel k_mixed_variance_kernel
    const rs_kernel k_weibull_cumulative_hazard_kernel
    const rs_kernel k_weibull_sf_kernel
    const rs_kernel k_weibull_cdf_kernel
    const rs_kernel k_weibull_pdf_kernel
    const rs_kernel k_weibull_hazard_kernel
    const rs_kernel k_weibull_time_at_kernel
    const rs_kernel k_weibull_moments_kernel
    const rs_kernel k_rayleigh_scale_kernel
    const rs_kernel k_rayleigh_sf_kernel
    const rs_kernel k_rayleigh_cdf_kernel
    const rs_kernel k_rayleigh_pdf_kernel
    const rs_kernel k_rayleigh_hazard_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["exponential_cumulative_hazard"] = rs_ufunc(
    &k_exponential_cumulative_hazard_kernel,
    b"exponential_cumulative_hazard",
    b'The cumulative_hazard of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["exponential_cumulative_hazard"] = rs_checked(&k_exponential_cumulative_hazard_kernel, _names["exponential_cumulative_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_sf"] = rs_ufunc(
    &k_exponential_sf_kernel,
    b"exponential_sf",
    b'The sf of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_sf : float or ndarray',
    __name__,
)
_checked["exponential_sf"] = rs_checked(&k_exponential_sf_kernel, _names["exponential_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_cdf"] = rs_ufunc(
    &k_exponential_cdf_kernel,
    b"exponential_cdf",
    b'The cdf of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_cdf : float or ndarray',
    __name__,
)
_checked["exponential_cdf"] = rs_checked(&k_exponential_cdf_kernel, _names["exponential_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_pdf"] = rs_ufunc(
    &k_exponential_pdf_kernel,
    b"exponential_pdf",
    b'The pdf of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_pdf : float or ndarray',
    __name__,
)
_checked["exponential_pdf"] = rs_checked(&k_exponential_pdf_kernel, _names["exponential_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_hazard"] = rs_ufunc(
    &k_exponential_hazard_kernel,
    b"exponential_hazard",
    b'The hazard of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_hazard : float or ndarray',
    __name__,
)
_checked["exponential_hazard"] = rs_checked(&k_exponential_hazard_kernel, _names["exponential_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_time_at"] = rs_ufunc(
    &k_exponential_time_at_kernel,
    b"exponential_time_at",
    b'The time at which the exponential law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_time_at : float or ndarray',
    __name__,
)
_checked["exponential_time_at"] = rs_checked(&k_exponential_time_at_kernel, _names["exponential_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_moments"] = rs_ufunc(
    &k_exponential_moments_kernel,
    b"exponential_moments",
    b'The mean and variance of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["exponential_moments"] = rs_checked(&k_exponential_moments_kernel, _names["exponential_moments"], (
    'rate must be non-negative and finite',
))

_names["level_of"] = rs_ufunc(
    &k_level_of_kernel,
    b"level_of",
    b'The cumulative hazard, from the smaller of the two probabilities.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'sf : array_like\n'
    b'    Accuracy is checked over: 1e-280 to 1.\n'
    b'cdf : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'level_of : float or ndarray',
    __name__,
)
_checked["level_of"] = rs_checked(&k_level_of_kernel, _names["level_of"], (
    'sf must be a number',
    'cdf must be a number',
))

_names["density_of"] = rs_ufunc(
    &k_density_of_kernel,
    b"density_of",
    b'The density, from the hazard and the cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'density_of : float or ndarray',
    __name__,
)
_checked["density_of"] = rs_checked(&k_density_of_kernel, _names["density_of"], (
    'hazard must be a number',
    'cumulative_hazard must be a non-negative time',
))

_names["lasts_from"] = rs_ufunc(
    &k_lasts_from_kernel,
    b"lasts_from",
    b'The chance of lasting while the cumulative hazard rises from `before`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'before : array_like\n'
    b'    Accuracy is checked over: 0 to 100.\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lasts_from : float or ndarray',
    __name__,
)
_checked["lasts_from"] = rs_checked(&k_lasts_from_kernel, _names["lasts_from"], (
    'before must be a non-negative time',
    'cumulative_hazard must be a non-negative time',
))

_names["mixed_variance"] = rs_ufunc(
    &k_mixed_variance_kernel,
    b"mixed_variance",
    b"One law's part of the variance of a mixture.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'weight : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'variance : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'centre : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mixed_variance : float or ndarray',
    __name__,
)
_checked["mixed_variance"] = rs_checked(&k_mixed_variance_kernel, _names["mixed_variance"], (
    'weight must be a probability in [0, 1]',
    'mean must be a number',
    'variance must be a number',
    'centre must be a number',
))

_names["weibull_cumulative_hazard"] = rs_ufunc(
    &k_weibull_cumulative_hazard_kernel,
    b"weibull_cumulative_hazard",
    b'The cumulative_hazard of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["weibull_cumulative_hazard"] = rs_checked(&k_weibull_cumulative_hazard_kernel, _names["weibull_cumulative_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_sf"] = rs_ufunc(
    &k_weibull_sf_kernel,
    b"weibull_sf",
    b'The sf of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_sf : float or ndarray',
    __name__,
)
_checked["weibull_sf"] = rs_checked(&k_weibull_sf_kernel, _names["weibull_sf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_cdf"] = rs_ufunc(
    &k_weibull_cdf_kernel,
    b"weibull_cdf",
    b'The cdf of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_cdf : float or ndarray',
    __name__,
)
_checked["weibull_cdf"] = rs_checked(&k_weibull_cdf_kernel, _names["weibull_cdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_pdf"] = rs_ufunc(
    &k_weibull_pdf_kernel,
    b"weibull_pdf",
    b'The pdf of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_pdf : float or ndarray',
    __name__,
)
_checked["weibull_pdf"] = rs_checked(&k_weibull_pdf_kernel, _names["weibull_pdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_hazard"] = rs_ufunc(
    &k_weibull_hazard_kernel,
    b"weibull_hazard",
    b'The hazard of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_hazard : float or ndarray',
    __name__,
)
_checked["weibull_hazard"] = rs_checked(&k_weibull_hazard_kernel, _names["weibull_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_time_at"] = rs_ufunc(
    &k_weibull_time_at_kernel,
    b"weibull_time_at",
    b'The time at which the Weibull law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_time_at : float or ndarray',
    __name__,
)
_checked["weibull_time_at"] = rs_checked(&k_weibull_time_at_kernel, _names["weibull_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_moments"] = rs_ufunc(
    &k_weibull_moments_kernel,
    b"weibull_moments",
    b'The mean and variance of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.05 to 1e+06.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["weibull_moments"] = rs_checked(&k_weibull_moments_kernel, _names["weibull_moments"], (
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["rayleigh_scale"] = rs_ufunc(
    &k_rayleigh_scale_kernel,
    b"rayleigh_scale",
    b'The Weibull scale of a Rayleigh law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'rayleigh_scale : float or ndarray',
    __name__,
)
_checked["rayleigh_scale"] = rs_checked(&k_rayleigh_scale_kernel, _names["rayleigh_scale"], (
    'sigma must be positive and finite',
))

_names["rayleigh_sf"] = rs_ufunc(
    &k_rayleigh_sf_kernel,
    b"rayleigh_sf",
    b'The sf of the Rayleigh law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'rayleigh_sf : float or ndarray',
    __name__,
)
_checked["rayleigh_sf"] = rs_checked(&k_rayleigh_sf_kernel, _names["rayleigh_sf"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
))

_names["rayleigh_cdf"] = rs_ufunc(
    &k_rayleigh_cdf_kernel,
    b"rayleigh_cdf",
    b'The cdf of the Rayleigh law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'rayleigh_cdf : float or ndarray',
    __name__,
)
_checked["rayleigh_cdf"] = rs_checked(&k_rayleigh_cdf_kernel, _names["rayleigh_cdf"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
))

_names["rayleigh_pdf"] = rs_ufunc(
    &k_rayleigh_pdf_kernel,
    b"rayleigh_pdf",
    b'The pdf of the Rayleigh law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'rayleigh_pdf : float or ndarray',
    __name__,
)
_checked["rayleigh_pdf"] = rs_checked(&k_rayleigh_pdf_kernel, _names["rayleigh_pdf"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
))

_names["rayleigh_hazard"] = rs_ufunc(
    &k_rayleigh_hazard_kernel,
    b"rayleigh_hazard",
    b'The hazard of the Rayleigh law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'rayleigh_hazard : float or ndarray',
    __name__,
)
_checked["rayleigh_hazard"] = rs_checked(&k_rayleigh_hazard_kernel, _names["rayleigh_hazard"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
))

checked = _Namespace(**_checked)
