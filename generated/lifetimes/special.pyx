# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifetimes/special.py; do not edit.
#   gamma_cumulative_hazard: 103 operations, guarded
#   gamma_sf: 3 operations, guarded
#   gamma_cdf: 3 operations, guarded
#   gamma_pdf: 53 operations, guarded
#   gamma_hazard: 132 operations, guarded
#   gamma_time_at: 11 operations, guarded
#   gamma_moments: 3 operations, bounded
#   normal_cumulative_hazard: 5 operations, bounded
#   normal_sf: 4 operations, bounded
#   normal_cdf: 3 operations, bounded
#   normal_pdf: 9 operations, bounded
#   normal_hazard: 8 operations, guarded
#   normal_time_at: 14 operations, guarded
#   normal_moments: 33 operations, guarded
#   lognormal_cumulative_hazard: 6 operations, guarded
#   lognormal_sf: 5 operations, guarded
#   lognormal_cdf: 4 operations, guarded
#   lognormal_pdf: 17 operations, guarded
#   lognormal_hazard: 16 operations, guarded
#   lognormal_time_at: 14 operations, guarded
#   lognormal_moments: 9 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_gammaincinv;
static rs_special rs_scipy_gammainccinv;
#include "lifetimes/special.kernels.h"

#define RV_WANTS_INTERLEAVED 1
#define RV_KERNELS "lifetimes/special.kernels.h"
#include "vector/each_set.h"

static void k_gamma_cumulative_hazard_general(npy_intp n, double *const *operands) {
    rs_k_gamma_cumulative_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_gamma_cumulative_hazard_varying[] = {1, 0, 0};
static const rs_limits k_gamma_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_gamma_cumulative_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_gamma_cumulative_hazard_varying, .ladder = &k_gamma_cumulative_hazard_ladder,
    .general = {k_gamma_cumulative_hazard_general, 1, 1531},
    .limits = k_gamma_cumulative_hazard_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_gamma_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_sf_loop, n, operands, 0);
}
static void k_gamma_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_sf_loop, n, operands, 1);
}
static const char k_gamma_sf_varying[] = {1, 0, 0};
static const rs_limits k_gamma_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_gamma_sf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_gamma_sf_varying, .ladder = &k_gamma_sf_ladder,
    .general = {k_gamma_sf_general, RS_LANES, 534},
    .hoisted = {k_gamma_sf_hoisted, RS_LANES, 518},
    .limits = k_gamma_sf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_gamma_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_cdf_loop, n, operands, 0);
}
static void k_gamma_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_cdf_loop, n, operands, 1);
}
static const char k_gamma_cdf_varying[] = {1, 0, 0};
static const rs_limits k_gamma_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_gamma_cdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_gamma_cdf_varying, .ladder = &k_gamma_cdf_ladder,
    .general = {k_gamma_cdf_general, RS_LANES, 534},
    .hoisted = {k_gamma_cdf_hoisted, RS_LANES, 518},
    .limits = k_gamma_cdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_gamma_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_pdf_loop, n, operands, 0);
}
static void k_gamma_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_pdf_loop, n, operands, 1);
}
static const char k_gamma_pdf_varying[] = {1, 0, 0};
static const rs_limits k_gamma_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_gamma_pdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_gamma_pdf_varying, .ladder = &k_gamma_pdf_ladder,
    .general = {k_gamma_pdf_general, RS_LANES, 540},
    .hoisted = {k_gamma_pdf_hoisted, RS_LANES, 274},
    .limits = k_gamma_pdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_gamma_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_hazard_loop, n, operands, 0);
}
static void k_gamma_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_gamma_hazard_loop, n, operands, 1);
}
static const char k_gamma_hazard_varying[] = {1, 0, 0};
static const rs_limits k_gamma_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_gamma_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_gamma_hazard_varying, .ladder = &k_gamma_hazard_ladder,
    .general = {k_gamma_hazard_general, RS_LANES, 1272},
    .hoisted = {k_gamma_hazard_hoisted, RS_LANES, 971},
    .limits = k_gamma_hazard_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_gamma_time_at_general(npy_intp n, double *const *operands) {
    rs_k_gamma_time_at_loop(n, operands, 0, RS_FUSED);
}
static const char k_gamma_time_at_varying[] = {1, 0, 0};
static const rs_limits k_gamma_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_gamma_time_at_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_gamma_time_at_varying, .ladder = &k_gamma_time_at_ladder,
    .general = {k_gamma_time_at_general, 1, 3300},
    .limits = k_gamma_time_at_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_gamma_moments_general(npy_intp n, double *const *operands) {
    rs_k_gamma_moments_loop(n, operands, 0, RS_FUSED);
}
static const char k_gamma_moments_varying[] = {1, 0};
static const rs_limits k_gamma_moments_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_gamma_moments_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_gamma_moments_varying, .ladder = &k_gamma_moments_ladder,
    .general = {k_gamma_moments_general, 1, 57},
    .limits = k_gamma_moments_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_normal_cumulative_hazard_general(npy_intp n, double *const *operands) {
    rs_k_normal_cumulative_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_normal_cumulative_hazard_varying[] = {1, 0, 0};
static const rs_limits k_normal_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_normal_cumulative_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_normal_cumulative_hazard_varying, .ladder = &k_normal_cumulative_hazard_ladder,
    .general = {k_normal_cumulative_hazard_general, 1, 177},
    .limits = k_normal_cumulative_hazard_limits, .accuracy = "bounded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_normal_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_sf_loop, n, operands, 0);
}
static void k_normal_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_sf_loop, n, operands, 1);
}
static const char k_normal_sf_varying[] = {1, 0, 0};
static const rs_limits k_normal_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_normal_sf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_normal_sf_varying, .ladder = &k_normal_sf_ladder,
    .general = {k_normal_sf_general, RS_LANES, 116},
    .hoisted = {k_normal_sf_hoisted, RS_LANES, 100},
    .limits = k_normal_sf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_normal_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_cdf_loop, n, operands, 0);
}
static void k_normal_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_cdf_loop, n, operands, 1);
}
static const char k_normal_cdf_varying[] = {1, 0, 0};
static const rs_limits k_normal_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_normal_cdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_normal_cdf_varying, .ladder = &k_normal_cdf_ladder,
    .general = {k_normal_cdf_general, RS_LANES, 115},
    .hoisted = {k_normal_cdf_hoisted, RS_LANES, 99},
    .limits = k_normal_cdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_normal_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_pdf_loop, n, operands, 0);
}
static void k_normal_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_pdf_loop, n, operands, 1);
}
static const char k_normal_pdf_varying[] = {1, 0, 0};
static const rs_limits k_normal_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_normal_pdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_normal_pdf_varying, .ladder = &k_normal_pdf_ladder,
    .general = {k_normal_pdf_general, RS_LANES, 87},
    .hoisted = {k_normal_pdf_hoisted, RS_LANES, 57},
    .limits = k_normal_pdf_limits, .accuracy = "bounded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_normal_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_hazard_loop, n, operands, 0);
}
static void k_normal_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_normal_hazard_loop, n, operands, 1);
}
static const char k_normal_hazard_varying[] = {1, 0, 0};
static const rs_limits k_normal_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_normal_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_normal_hazard_varying, .ladder = &k_normal_hazard_ladder,
    .general = {k_normal_hazard_general, RS_LANES, 117},
    .hoisted = {k_normal_hazard_hoisted, RS_LANES, 87},
    .limits = k_normal_hazard_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_normal_time_at_general(npy_intp n, double *const *operands) {
    rs_k_normal_time_at_loop(n, operands, 0, RS_FUSED);
}
static const char k_normal_time_at_varying[] = {1, 0, 0};
static const rs_limits k_normal_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_normal_time_at_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_normal_time_at_varying, .ladder = &k_normal_time_at_ladder,
    .general = {k_normal_time_at_general, 1, 352},
    .limits = k_normal_time_at_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_normal_moments_general(npy_intp n, double *const *operands) {
    rs_k_normal_moments_loop(n, operands, 0, RS_FUSED);
}
static const char k_normal_moments_varying[] = {1, 0};
static const rs_limits k_normal_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_normal_moments_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_normal_moments_varying, .ladder = &k_normal_moments_ladder,
    .general = {k_normal_moments_general, 1, 260},
    .limits = k_normal_moments_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1],[[0,0,-1],[0,1,-1]]]"};

static void k_lognormal_cumulative_hazard_general(npy_intp n, double *const *operands) {
    rs_k_lognormal_cumulative_hazard_loop(n, operands, 0, RS_FUSED);
}
static const char k_lognormal_cumulative_hazard_varying[] = {1, 0, 0};
static const rs_limits k_lognormal_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_lognormal_cumulative_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_lognormal_cumulative_hazard_varying, .ladder = &k_lognormal_cumulative_hazard_ladder,
    .general = {k_lognormal_cumulative_hazard_general, 1, 217},
    .limits = k_lognormal_cumulative_hazard_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_lognormal_sf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_sf_loop, n, operands, 0);
}
static void k_lognormal_sf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_sf_loop, n, operands, 1);
}
static const char k_lognormal_sf_varying[] = {1, 0, 0};
static const rs_limits k_lognormal_sf_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_lognormal_sf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_lognormal_sf_varying, .ladder = &k_lognormal_sf_ladder,
    .general = {k_lognormal_sf_general, RS_LANES, 156},
    .hoisted = {k_lognormal_sf_hoisted, RS_LANES, 140},
    .limits = k_lognormal_sf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_lognormal_cdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_cdf_loop, n, operands, 0);
}
static void k_lognormal_cdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_cdf_loop, n, operands, 1);
}
static const char k_lognormal_cdf_varying[] = {1, 0, 0};
static const rs_limits k_lognormal_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_lognormal_cdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_lognormal_cdf_varying, .ladder = &k_lognormal_cdf_ladder,
    .general = {k_lognormal_cdf_general, RS_LANES, 155},
    .hoisted = {k_lognormal_cdf_hoisted, RS_LANES, 139},
    .limits = k_lognormal_cdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_lognormal_pdf_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_pdf_loop, n, operands, 0);
}
static void k_lognormal_pdf_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_pdf_loop, n, operands, 1);
}
static const char k_lognormal_pdf_varying[] = {1, 0, 0};
static const rs_limits k_lognormal_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_lognormal_pdf_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_lognormal_pdf_varying, .ladder = &k_lognormal_pdf_ladder,
    .general = {k_lognormal_pdf_general, RS_LANES, 145},
    .hoisted = {k_lognormal_pdf_hoisted, RS_LANES, 115},
    .limits = k_lognormal_pdf_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_lognormal_hazard_general(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_hazard_loop, n, operands, 0);
}
static void k_lognormal_hazard_hoisted(npy_intp n, double *const *operands) {
    RV_DISPATCH(k_lognormal_hazard_loop, n, operands, 1);
}
static const char k_lognormal_hazard_varying[] = {1, 0, 0};
static const rs_limits k_lognormal_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_lognormal_hazard_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_lognormal_hazard_varying, .ladder = &k_lognormal_hazard_ladder,
    .general = {k_lognormal_hazard_general, RS_LANES, 164},
    .hoisted = {k_lognormal_hazard_hoisted, RS_LANES, 134},
    .limits = k_lognormal_hazard_limits, .accuracy = "guarded", .vectorised = 1,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_lognormal_time_at_general(npy_intp n, double *const *operands) {
    rs_k_lognormal_time_at_loop(n, operands, 0, RS_FUSED);
}
static const char k_lognormal_time_at_varying[] = {1, 0, 0};
static const rs_limits k_lognormal_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_lognormal_time_at_kernel = {
    .inputs = 3, .outputs = 1, .varying = k_lognormal_time_at_varying, .ladder = &k_lognormal_time_at_ladder,
    .general = {k_lognormal_time_at_general, 1, 376},
    .limits = k_lognormal_time_at_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1],[[0,0,-1]]]"};

static void k_lognormal_moments_general(npy_intp n, double *const *operands) {
    rs_k_lognormal_moments_loop(n, operands, 0, RS_FUSED);
}
static const char k_lognormal_moments_varying[] = {1, 0};
static const rs_limits k_lognormal_moments_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const rs_kernel k_lognormal_moments_kernel = {
    .inputs = 2, .outputs = 2, .varying = k_lognormal_moments_varying, .ladder = &k_lognormal_moments_ladder,
    .general = {k_lognormal_moments_general, 1, 113},
    .limits = k_lognormal_moments_limits, .accuracy = "guarded", .vectorised = 0,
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
    const rs_kernel k_gamma_cumulative_hazard_kernel
    const rs_kernel k_gamma_sf_kernel
    const rs_kernel k_gamma_cdf_kernel
    const rs_kernel k_gamma_pdf_kernel
    const rs_kernel k_gamma_hazard_kernel
    const rs_kernel k_gamma_time_at_kernel
    const rs_kernel k_gamma_moments_kernel
    const rs_kernel k_normal_cumulative_hazard_kernel
    const rs_kernel k_normal_sf_kernel
    const rs_kernel k_normal_cdf_kernel
    const rs_kernel k_normal_pdf_kernel
    const rs_kernel k_normal_hazard_kernel
    const rs_kernel k_normal_time_at_kernel
    const rs_kernel k_normal_moments_kernel
    const rs_kernel k_lognormal_cumulative_hazard_kernel
    const rs_kernel k_lognormal_sf_kernel
    const rs_kernel k_lognormal_cdf_kernel
    const rs_kernel k_lognormal_pdf_kernel
    const rs_kernel k_lognormal_hazard_kernel
    const rs_kernel k_lognormal_time_at_kernel
    const rs_kernel k_lognormal_moments_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_gammaincinv
    rs_special rs_scipy_gammainccinv

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

import scipy.special as _special
rs_borrow(&rs_scipy_gammaincinv, _special.gammaincinv)
rs_borrow(&rs_scipy_gammainccinv, _special.gammainccinv)

from types import SimpleNamespace as _Namespace

_names["gamma_cumulative_hazard"] = rs_ufunc(
    &k_gamma_cumulative_hazard_kernel,
    b"gamma_cumulative_hazard",
    b'The cumulative_hazard of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_cumulative_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["gamma_cumulative_hazard"] = rs_checked(&k_gamma_cumulative_hazard_kernel, _names["gamma_cumulative_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
    'gamma_cumulative_hazard',
    ('t', 'shape', 'rate'),
))

_names["gamma_sf"] = rs_ufunc(
    &k_gamma_sf_kernel,
    b"gamma_sf",
    b'The sf of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["gamma_sf"] = rs_checked(&k_gamma_sf_kernel, _names["gamma_sf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
    'gamma_sf',
    ('t', 'shape', 'rate'),
))

_names["gamma_cdf"] = rs_ufunc(
    &k_gamma_cdf_kernel,
    b"gamma_cdf",
    b'The cdf of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["gamma_cdf"] = rs_checked(&k_gamma_cdf_kernel, _names["gamma_cdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
    'gamma_cdf',
    ('t', 'shape', 'rate'),
))

_names["gamma_pdf"] = rs_ufunc(
    &k_gamma_pdf_kernel,
    b"gamma_pdf",
    b'The pdf of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["gamma_pdf"] = rs_checked(&k_gamma_pdf_kernel, _names["gamma_pdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
    'gamma_pdf',
    ('t', 'shape', 'rate'),
))

_names["gamma_hazard"] = rs_ufunc(
    &k_gamma_hazard_kernel,
    b"gamma_hazard",
    b'The hazard of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["gamma_hazard"] = rs_checked(&k_gamma_hazard_kernel, _names["gamma_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
    'gamma_hazard',
    ('t', 'shape', 'rate'),
))

_names["gamma_time_at"] = rs_ufunc(
    &k_gamma_time_at_kernel,
    b"gamma_time_at",
    b'The time at which the gamma law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_time_at : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN. It assumes the stated errors of gammainccinv, gammaincinv.",
    __name__,
)
_checked["gamma_time_at"] = rs_checked(&k_gamma_time_at_kernel, _names["gamma_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
    'gamma_time_at',
    ('cumulative_hazard', 'shape', 'rate'),
))

_names["gamma_moments"] = rs_ufunc(
    &k_gamma_moments_kernel,
    b"gamma_moments",
    b'The mean and variance of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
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
_checked["gamma_moments"] = rs_checked(&k_gamma_moments_kernel, _names["gamma_moments"], (
    'shape must be positive and finite',
    'rate must be positive and finite',
    'gamma_moments',
    ('shape', 'rate'),
))

_names["normal_cumulative_hazard"] = rs_ufunc(
    &k_normal_cumulative_hazard_kernel,
    b"normal_cumulative_hazard",
    b'The cumulative_hazard of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_cumulative_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["normal_cumulative_hazard"] = rs_checked(&k_normal_cumulative_hazard_kernel, _names["normal_cumulative_hazard"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
    'normal_cumulative_hazard',
    ('t', 'mu', 'sigma'),
))

_names["normal_sf"] = rs_ufunc(
    &k_normal_sf_kernel,
    b"normal_sf",
    b'The sf of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["normal_sf"] = rs_checked(&k_normal_sf_kernel, _names["normal_sf"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
    'normal_sf',
    ('t', 'mu', 'sigma'),
))

_names["normal_cdf"] = rs_ufunc(
    &k_normal_cdf_kernel,
    b"normal_cdf",
    b'The cdf of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["normal_cdf"] = rs_checked(&k_normal_cdf_kernel, _names["normal_cdf"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
    'normal_cdf',
    ('t', 'mu', 'sigma'),
))

_names["normal_pdf"] = rs_ufunc(
    &k_normal_pdf_kernel,
    b"normal_pdf",
    b'The pdf of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: bounded at build time over its arguments' domains. A result is within 1e-12 of the formula's value, down to 1e-280.",
    __name__,
)
_checked["normal_pdf"] = rs_checked(&k_normal_pdf_kernel, _names["normal_pdf"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
    'normal_pdf',
    ('t', 'mu', 'sigma'),
))

_names["normal_hazard"] = rs_ufunc(
    &k_normal_hazard_kernel,
    b"normal_hazard",
    b'The hazard of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["normal_hazard"] = rs_checked(&k_normal_hazard_kernel, _names["normal_hazard"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
    'normal_hazard',
    ('t', 'mu', 'sigma'),
))

_names["normal_time_at"] = rs_ufunc(
    &k_normal_time_at_kernel,
    b"normal_time_at",
    b'The time at which the normal law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 640.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_time_at : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["normal_time_at"] = rs_checked(&k_normal_time_at_kernel, _names["normal_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
    'normal_time_at',
    ('cumulative_hazard', 'mu', 'sigma'),
))

_names["normal_moments"] = rs_ufunc(
    &k_normal_moments_kernel,
    b"normal_moments",
    b'The mean and variance of the normal law, with negative times taken as zero.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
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
_checked["normal_moments"] = rs_checked(&k_normal_moments_kernel, _names["normal_moments"], (
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
    'normal_moments',
    ('mu', 'sigma'),
))

_names["lognormal_cumulative_hazard"] = rs_ufunc(
    &k_lognormal_cumulative_hazard_kernel,
    b"lognormal_cumulative_hazard",
    b'The cumulative_hazard of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_cumulative_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lognormal_cumulative_hazard"] = rs_checked(&k_lognormal_cumulative_hazard_kernel, _names["lognormal_cumulative_hazard"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
    'lognormal_cumulative_hazard',
    ('t', 'mu', 'sigma'),
))

_names["lognormal_sf"] = rs_ufunc(
    &k_lognormal_sf_kernel,
    b"lognormal_sf",
    b'The sf of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lognormal_sf"] = rs_checked(&k_lognormal_sf_kernel, _names["lognormal_sf"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
    'lognormal_sf',
    ('t', 'mu', 'sigma'),
))

_names["lognormal_cdf"] = rs_ufunc(
    &k_lognormal_cdf_kernel,
    b"lognormal_cdf",
    b'The cdf of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lognormal_cdf"] = rs_checked(&k_lognormal_cdf_kernel, _names["lognormal_cdf"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
    'lognormal_cdf',
    ('t', 'mu', 'sigma'),
))

_names["lognormal_pdf"] = rs_ufunc(
    &k_lognormal_pdf_kernel,
    b"lognormal_pdf",
    b'The pdf of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lognormal_pdf"] = rs_checked(&k_lognormal_pdf_kernel, _names["lognormal_pdf"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
    'lognormal_pdf',
    ('t', 'mu', 'sigma'),
))

_names["lognormal_hazard"] = rs_ufunc(
    &k_lognormal_hazard_kernel,
    b"lognormal_hazard",
    b'The hazard of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_hazard : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lognormal_hazard"] = rs_checked(&k_lognormal_hazard_kernel, _names["lognormal_hazard"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
    'lognormal_hazard',
    ('t', 'mu', 'sigma'),
))

_names["lognormal_time_at"] = rs_ufunc(
    &k_lognormal_time_at_kernel,
    b"lognormal_time_at",
    b'The time at which the lognormal law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 640.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_time_at : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lognormal_time_at"] = rs_checked(&k_lognormal_time_at_kernel, _names["lognormal_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
    'lognormal_time_at',
    ('cumulative_hazard', 'mu', 'sigma'),
))

_names["lognormal_moments"] = rs_ufunc(
    &k_lognormal_moments_kernel,
    b"lognormal_moments",
    b'The mean and variance of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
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
_checked["lognormal_moments"] = rs_checked(&k_lognormal_moments_kernel, _names["lognormal_moments"], (
    'mu must be a finite number',
    'sigma must be positive and finite',
    'lognormal_moments',
    ('mu', 'sigma'),
))

checked = _Namespace(**_checked)
