# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifetimes/elementary.py; do not edit.
#   exponential_cumulative_hazard: 5 operations, bounded
#   exponential_sf: 7 operations, bounded
#   exponential_cdf: 8 operations, bounded
#   exponential_pdf: 8 operations, bounded
#   exponential_hazard: 0 operations, bounded
#   exponential_time_at: 5 operations, bounded
#   exponential_moments: 3 operations, bounded
#   level_of: 9 operations, guarded
#   density_of: 7 operations, bounded
#   lasts_from: 3 operations, bounded
#   mixed_variance: 8 operations, bounded
#   weibull_cumulative_hazard: 4 operations, guarded
#   weibull_sf: 6 operations, guarded
#   weibull_cdf: 7 operations, guarded
#   weibull_pdf: 23 operations, guarded
#   weibull_hazard: 13 operations, guarded
#   weibull_time_at: 4 operations, bounded
#   weibull_moments: 72 operations, guarded
#   rayleigh_scale: 1 operations, bounded
#   rayleigh_sf: 4 operations, bounded
#   rayleigh_cdf: 5 operations, bounded
#   rayleigh_pdf: 7 operations, bounded
#   rayleigh_hazard: 2 operations, bounded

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
static const char k_exponential_cumulative_hazard_varying[] = {1, 0};
static const rs_limits k_exponential_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_exponential_cumulative_hazard_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_exponential_cumulative_hazard_varying, .ladder = &k_exponential_cumulative_hazard_ladder,
    .general = {k_exponential_cumulative_hazard_general, 1, 29},
    .limits = k_exponential_cumulative_hazard_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_exponential_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_sf_loop, n, operands, 0);
}
static void k_exponential_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_sf_loop, n, operands, 1);
}
static const char k_exponential_sf_varying[] = {1, 0};
static const rs_limits k_exponential_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_exponential_sf_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_exponential_sf_varying, .ladder = &k_exponential_sf_ladder,
    .general = {k_exponential_sf_general, RS_LANES, 55},
    .hoisted = {k_exponential_sf_hoisted, RS_LANES, 44},
    .limits = k_exponential_sf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_exponential_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_cdf_loop, n, operands, 0);
}
static void k_exponential_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_cdf_loop, n, operands, 1);
}
static const char k_exponential_cdf_varying[] = {1, 0};
static const rs_limits k_exponential_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_exponential_cdf_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_exponential_cdf_varying, .ladder = &k_exponential_cdf_ladder,
    .general = {k_exponential_cdf_general, RS_LANES, 56},
    .hoisted = {k_exponential_cdf_hoisted, RS_LANES, 45},
    .limits = k_exponential_cdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_exponential_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_pdf_loop, n, operands, 0);
}
static void k_exponential_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_pdf_loop, n, operands, 1);
}
static const char k_exponential_pdf_varying[] = {1, 0};
static const rs_limits k_exponential_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_exponential_pdf_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_exponential_pdf_varying, .ladder = &k_exponential_pdf_ladder,
    .general = {k_exponential_pdf_general, RS_LANES, 56},
    .hoisted = {k_exponential_pdf_hoisted, RS_LANES, 45},
    .limits = k_exponential_pdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_exponential_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_hazard_loop, n, operands, 0);
}
static void k_exponential_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_exponential_hazard_loop, n, operands, 1);
}
static const char k_exponential_hazard_varying[] = {1, 0};
static const rs_limits k_exponential_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_exponential_hazard_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_exponential_hazard_varying, .ladder = &k_exponential_hazard_ladder,
    .general = {k_exponential_hazard_general, RS_LANES, 24},
    .hoisted = {k_exponential_hazard_hoisted, RS_LANES, 16},
    .limits = k_exponential_hazard_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_exponential_time_at_general(npy_intp n, double *const *operands) {
    rs_k_exponential_time_at_loop(n, operands, 0, RS_FUSED);
}
static const char k_exponential_time_at_varying[] = {1, 0};
static const rs_limits k_exponential_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_exponential_time_at_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_exponential_time_at_varying, .ladder = &k_exponential_time_at_ladder,
    .general = {k_exponential_time_at_general, 1, 40},
    .limits = k_exponential_time_at_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_exponential_moments_general(npy_intp n, double *const *operands) {
    rs_k_exponential_moments_loop(n, operands, 0, RS_FUSED);
}
static const char k_exponential_moments_varying[] = {1};
static const rs_limits k_exponential_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_exponential_moments_kernel = {
    .inputs = 1, .outputs = 2, .varying = k_exponential_moments_varying, .ladder = &k_exponential_moments_ladder,
    .general = {k_exponential_moments_general, 1, 49},
    .limits = k_exponential_moments_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1],[0,1,-1]]]"};

static void k_level_of_general(npy_intp n, double *const *operands) {
    rs_k_level_of_loop(n, operands, 0, RS_FUSED);
}
static const char k_level_of_varying[] = {1, 0};
static const rs_limits k_level_of_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_level_of_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_level_of_varying, .ladder = &k_level_of_ladder,
    .general = {k_level_of_general, 1, 111},
    .limits = k_level_of_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_density_of_general(npy_intp n, double *const *operands) {
    rs_k_density_of_loop(n, operands, 0, RS_FUSED);
}
static const char k_density_of_varying[] = {1, 0};
static const rs_limits k_density_of_limits[] = {
    {-INFINITY, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const rs_kernel k_density_of_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_density_of_varying, .ladder = &k_density_of_ladder,
    .general = {k_density_of_general, 1, 55},
    .limits = k_density_of_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_lasts_from_general(npy_intp n, double *const *operands) {
    rs_k_lasts_from_loop(n, operands, 0, RS_FUSED);
}
static const char k_lasts_from_varying[] = {1, 0};
static const rs_limits k_lasts_from_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const rs_kernel k_lasts_from_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_lasts_from_varying, .ladder = &k_lasts_from_ladder,
    .general = {k_lasts_from_general, 1, 51},
    .limits = k_lasts_from_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_mixed_variance_general(npy_intp n, double *const *operands) {
    rs_k_mixed_variance_loop(n, operands, 0, RS_FUSED);
}
static const char k_mixed_variance_varying[] = {1, 0, 0, 0};
static const rs_limits k_mixed_variance_limits[] = {
    {0.0, 1.0, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const rs_kernel k_mixed_variance_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_mixed_variance_varying, .ladder = &k_mixed_variance_ladder,
    .general = {k_mixed_variance_general, 1, 48},
    .limits = k_mixed_variance_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_weibull_cumulative_hazard_general(npy_intp n, double *const *operands) {
    rs_k_weibull_cumulative_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_weibull_cumulative_hazard_varying[] = {1, 0, 0, 0};
static const rs_limits k_weibull_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_weibull_cumulative_hazard_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_weibull_cumulative_hazard_varying, .ladder = &k_weibull_cumulative_hazard_ladder,
    .general = {k_weibull_cumulative_hazard_general, 1, 154},
    .limits = k_weibull_cumulative_hazard_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_weibull_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_sf_loop, n, operands, 0);
}
static void k_weibull_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_sf_loop, n, operands, 1);
}
static const char k_weibull_sf_varying[] = {1, 0, 0, 0};
static const rs_limits k_weibull_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_weibull_sf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_weibull_sf_varying, .ladder = &k_weibull_sf_ladder,
    .general = {k_weibull_sf_general, RS_LANES, 180},
    .hoisted = {k_weibull_sf_hoisted, RS_LANES, 156},
    .limits = k_weibull_sf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_weibull_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_cdf_loop, n, operands, 0);
}
static void k_weibull_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_cdf_loop, n, operands, 1);
}
static const char k_weibull_cdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_weibull_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_weibull_cdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_weibull_cdf_varying, .ladder = &k_weibull_cdf_ladder,
    .general = {k_weibull_cdf_general, RS_LANES, 181},
    .hoisted = {k_weibull_cdf_hoisted, RS_LANES, 157},
    .limits = k_weibull_cdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_weibull_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_pdf_loop, n, operands, 0);
}
static void k_weibull_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_pdf_loop, n, operands, 1);
}
static const char k_weibull_pdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_weibull_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_weibull_pdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_weibull_pdf_varying, .ladder = &k_weibull_pdf_ladder,
    .general = {k_weibull_pdf_general, RS_LANES, 307},
    .hoisted = {k_weibull_pdf_hoisted, RS_LANES, 267},
    .limits = k_weibull_pdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_weibull_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_hazard_loop, n, operands, 0);
}
static void k_weibull_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_weibull_hazard_loop, n, operands, 1);
}
static const char k_weibull_hazard_varying[] = {1, 0, 0, 0};
static const rs_limits k_weibull_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_weibull_hazard_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_weibull_hazard_varying, .ladder = &k_weibull_hazard_ladder,
    .general = {k_weibull_hazard_general, RS_LANES, 174},
    .hoisted = {k_weibull_hazard_hoisted, RS_LANES, 136},
    .limits = k_weibull_hazard_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_weibull_time_at_general(npy_intp n, double *const *operands) {
    rs_k_weibull_time_at_loop(n, operands, 0, RS_FUSED);
}
static const char k_weibull_time_at_varying[] = {1, 0, 0, 0};
static const rs_limits k_weibull_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_weibull_time_at_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_weibull_time_at_varying, .ladder = &k_weibull_time_at_ladder,
    .general = {k_weibull_time_at_general, 1, 154},
    .limits = k_weibull_time_at_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_weibull_moments_general(npy_intp n, double *const *operands) {
    rs_k_weibull_moments_loop(n, operands, 0, RS_FUSED);
}
static const char k_weibull_moments_varying[] = {1, 0, 0};
static const rs_limits k_weibull_moments_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_weibull_moments_kernel = {
    .inputs = 3, .outputs = 2, .varying = k_weibull_moments_varying, .ladder = &k_weibull_moments_ladder,
    .general = {k_weibull_moments_general, 1, 744},
    .limits = k_weibull_moments_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_rayleigh_scale_general(npy_intp n, double *const *operands) {
    rs_k_rayleigh_scale_loop(n, operands, 0, RS_FUSED);
}
static const char k_rayleigh_scale_varying[] = {1};
static const rs_limits k_rayleigh_scale_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_rayleigh_scale_kernel = {
    .inputs = 1, .outputs = 1, .varying = k_rayleigh_scale_varying, .ladder = &k_rayleigh_scale_ladder,
    .general = {k_rayleigh_scale_general, 1, 17},
    .limits = k_rayleigh_scale_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1],[[0,0,-1]]]"};

static void k_rayleigh_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_sf_loop, n, operands, 0);
}
static void k_rayleigh_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_sf_loop, n, operands, 1);
}
static const char k_rayleigh_sf_varying[] = {1, 0};
static const rs_limits k_rayleigh_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_rayleigh_sf_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_rayleigh_sf_varying, .ladder = &k_rayleigh_sf_ladder,
    .general = {k_rayleigh_sf_general, RS_LANES, 63},
    .hoisted = {k_rayleigh_sf_hoisted, RS_LANES, 55},
    .limits = k_rayleigh_sf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_rayleigh_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_cdf_loop, n, operands, 0);
}
static void k_rayleigh_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_cdf_loop, n, operands, 1);
}
static const char k_rayleigh_cdf_varying[] = {1, 0};
static const rs_limits k_rayleigh_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_rayleigh_cdf_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_rayleigh_cdf_varying, .ladder = &k_rayleigh_cdf_ladder,
    .general = {k_rayleigh_cdf_general, RS_LANES, 64},
    .hoisted = {k_rayleigh_cdf_hoisted, RS_LANES, 56},
    .limits = k_rayleigh_cdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_rayleigh_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_pdf_loop, n, operands, 0);
}
static void k_rayleigh_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_pdf_loop, n, operands, 1);
}
static const char k_rayleigh_pdf_varying[] = {1, 0};
static const rs_limits k_rayleigh_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_rayleigh_pdf_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_rayleigh_pdf_varying, .ladder = &k_rayleigh_pdf_ladder,
    .general = {k_rayleigh_pdf_general, RS_LANES, 77},
    .hoisted = {k_rayleigh_pdf_hoisted, RS_LANES, 69},
    .limits = k_rayleigh_pdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1],[[0,0,-1]]]"};

static void k_rayleigh_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_hazard_loop, n, operands, 0);
}
static void k_rayleigh_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_rayleigh_hazard_loop, n, operands, 1);
}
static const char k_rayleigh_hazard_varying[] = {1, 0};
static const rs_limits k_rayleigh_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_rayleigh_hazard_kernel = {
    .inputs = 2, .outputs = 1, .varying = k_rayleigh_hazard_varying, .ladder = &k_rayleigh_hazard_ladder,
    .general = {k_rayleigh_hazard_general, RS_LANES, 48},
    .hoisted = {k_rayleigh_hazard_hoisted, RS_LANES, 40},
    .limits = k_rayleigh_hazard_limits, .accuracy = "bounded", .vectorised = 1,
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
    b'exponential_cumulative_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["exponential_cumulative_hazard"] = rs_checked(&k_exponential_cumulative_hazard_kernel, _names["exponential_cumulative_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'exponential_cumulative_hazard',
    ('t', 'rate'),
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
    b'exponential_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["exponential_sf"] = rs_checked(&k_exponential_sf_kernel, _names["exponential_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'exponential_sf',
    ('t', 'rate'),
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
    b'exponential_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["exponential_cdf"] = rs_checked(&k_exponential_cdf_kernel, _names["exponential_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'exponential_cdf',
    ('t', 'rate'),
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
    b'exponential_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["exponential_pdf"] = rs_checked(&k_exponential_pdf_kernel, _names["exponential_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'exponential_pdf',
    ('t', 'rate'),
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
    b'exponential_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["exponential_hazard"] = rs_checked(&k_exponential_hazard_kernel, _names["exponential_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'exponential_hazard',
    ('t', 'rate'),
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
    b'exponential_time_at : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["exponential_time_at"] = rs_checked(&k_exponential_time_at_kernel, _names["exponential_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'rate must be non-negative and finite',
    'exponential_time_at',
    ('cumulative_hazard', 'rate'),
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
    b'variance : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["exponential_moments"] = rs_checked(&k_exponential_moments_kernel, _names["exponential_moments"], (
    'rate must be non-negative and finite',
    'exponential_moments',
    ('rate',),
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
    b'level_of : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["level_of"] = rs_checked(&k_level_of_kernel, _names["level_of"], (
    'sf must be a number',
    'cdf must be a number',
    'level_of',
    ('sf', 'cdf'),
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
    b'density_of : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["density_of"] = rs_checked(&k_density_of_kernel, _names["density_of"], (
    'hazard must be a number',
    'cumulative_hazard must be a non-negative time',
    'density_of',
    ('hazard', 'cumulative_hazard'),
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
    b'lasts_from : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["lasts_from"] = rs_checked(&k_lasts_from_kernel, _names["lasts_from"], (
    'before must be a non-negative time',
    'cumulative_hazard must be a non-negative time',
    'lasts_from',
    ('before', 'cumulative_hazard'),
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
    b'mixed_variance : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["mixed_variance"] = rs_checked(&k_mixed_variance_kernel, _names["mixed_variance"], (
    'weight must be a probability in [0, 1]',
    'mean must be a number',
    'variance must be a number',
    'centre must be a number',
    'mixed_variance',
    ('weight', 'mean', 'variance', 'centre'),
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
    b'weibull_cumulative_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["weibull_cumulative_hazard"] = rs_checked(&k_weibull_cumulative_hazard_kernel, _names["weibull_cumulative_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
    'weibull_cumulative_hazard',
    ('t', 'shape', 'scale', 'location'),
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
    b'weibull_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["weibull_sf"] = rs_checked(&k_weibull_sf_kernel, _names["weibull_sf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
    'weibull_sf',
    ('t', 'shape', 'scale', 'location'),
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
    b'weibull_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["weibull_cdf"] = rs_checked(&k_weibull_cdf_kernel, _names["weibull_cdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
    'weibull_cdf',
    ('t', 'shape', 'scale', 'location'),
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
    b'weibull_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["weibull_pdf"] = rs_checked(&k_weibull_pdf_kernel, _names["weibull_pdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
    'weibull_pdf',
    ('t', 'shape', 'scale', 'location'),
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
    b'weibull_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["weibull_hazard"] = rs_checked(&k_weibull_hazard_kernel, _names["weibull_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
    'weibull_hazard',
    ('t', 'shape', 'scale', 'location'),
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
    b'weibull_time_at : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["weibull_time_at"] = rs_checked(&k_weibull_time_at_kernel, _names["weibull_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
    'weibull_time_at',
    ('cumulative_hazard', 'shape', 'scale', 'location'),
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
    b'variance : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the C library's ulps for gamma.",
    __name__,
)
_checked["weibull_moments"] = rs_checked(&k_weibull_moments_kernel, _names["weibull_moments"], (
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
    'weibull_moments',
    ('shape', 'scale', 'location'),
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
    b'rayleigh_scale : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["rayleigh_scale"] = rs_checked(&k_rayleigh_scale_kernel, _names["rayleigh_scale"], (
    'sigma must be positive and finite',
    'rayleigh_scale',
    ('sigma',),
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
    b'rayleigh_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["rayleigh_sf"] = rs_checked(&k_rayleigh_sf_kernel, _names["rayleigh_sf"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
    'rayleigh_sf',
    ('t', 'sigma'),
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
    b'rayleigh_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["rayleigh_cdf"] = rs_checked(&k_rayleigh_cdf_kernel, _names["rayleigh_cdf"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
    'rayleigh_cdf',
    ('t', 'sigma'),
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
    b'rayleigh_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["rayleigh_pdf"] = rs_checked(&k_rayleigh_pdf_kernel, _names["rayleigh_pdf"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
    'rayleigh_pdf',
    ('t', 'sigma'),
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
    b'rayleigh_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["rayleigh_hazard"] = rs_checked(&k_rayleigh_hazard_kernel, _names["rayleigh_hazard"], (
    't must be a non-negative time',
    'sigma must be positive and finite',
    'rayleigh_hazard',
    ('t', 'sigma'),
))

checked = _Namespace(**_checked)
