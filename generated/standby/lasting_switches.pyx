# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/standby/lasting_switches.py; do not edit.
#   lasting_sf: 53 operations, guarded
#   lasting_cdf: 53 operations, guarded
#   lasting_pdf: 58 operations, guarded

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "standby/lasting_switches.kernels.h"

static void k_lasting_sf_general(npy_intp n, double *const *operands) {
    rs_k_lasting_sf_loop(n, operands, 0, RS_FUSED);
}
static const char k_lasting_sf_varying[] = {1, 0, 0, 0};
static const rs_limits k_lasting_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_lasting_sf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_lasting_sf_varying, .ladder = &k_lasting_sf_ladder,
    .general = {k_lasting_sf_general, 1, 16280},
    .limits = k_lasting_sf_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_lasting_cdf_general(npy_intp n, double *const *operands) {
    rs_k_lasting_cdf_loop(n, operands, 0, RS_FUSED);
}
static const char k_lasting_cdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_lasting_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_lasting_cdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_lasting_cdf_varying, .ladder = &k_lasting_cdf_ladder,
    .general = {k_lasting_cdf_general, 1, 16280},
    .limits = k_lasting_cdf_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};

static void k_lasting_pdf_general(npy_intp n, double *const *operands) {
    rs_k_lasting_pdf_loop(n, operands, 0, RS_FUSED);
}
static const char k_lasting_pdf_varying[] = {1, 0, 0, 0};
static const rs_limits k_lasting_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const rs_kernel k_lasting_pdf_kernel = {
    .inputs = 4, .outputs = 1, .varying = k_lasting_pdf_varying, .ladder = &k_lasting_pdf_ladder,
    .general = {k_lasting_pdf_general, 1, 1373},
    .limits = k_lasting_pdf_limits, .accuracy = "guarded", .vectorised = 0,
    .layout = "[[-1,-1,-1,-1],[[0,0,-1]]]"};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_lasting_sf_kernel
    const rs_kernel k_lasting_cdf_kernel
    const rs_kernel k_lasting_pdf_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["lasting_sf"] = rs_ufunc(
    &k_lasting_sf_kernel,
    b"lasting_sf",
    b'The sf of cold standby whose switches must last the whole mission.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 50.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 10.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 10.\n'
    b'm : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lasting_sf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lasting_sf"] = rs_checked(&k_lasting_sf_kernel, _names["lasting_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'm must be a whole number of at least 0',
    'lasting_sf',
    ('t', 'rate', 'switch_rate', 'm'),
))

_names["lasting_cdf"] = rs_ufunc(
    &k_lasting_cdf_kernel,
    b"lasting_cdf",
    b'The cdf of cold standby whose switches must last the whole mission.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 50.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 10.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 10.\n'
    b'm : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lasting_cdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lasting_cdf"] = rs_checked(&k_lasting_cdf_kernel, _names["lasting_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'm must be a whole number of at least 0',
    'lasting_cdf',
    ('t', 'rate', 'switch_rate', 'm'),
))

_names["lasting_pdf"] = rs_ufunc(
    &k_lasting_pdf_kernel,
    b"lasting_pdf",
    b'The pdf of cold standby whose switches must last the whole mission.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 50.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 10.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 1e-09 to 10.\n'
    b'm : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 30.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lasting_pdf : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b"Accuracy: guarded at run time. A result is within 1e-12 of the formula's value, down to 1e-280, or it is NaN.",
    __name__,
)
_checked["lasting_pdf"] = rs_checked(&k_lasting_pdf_kernel, _names["lasting_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'm must be a whole number of at least 0',
    'lasting_pdf',
    ('t', 'rate', 'switch_rate', 'm'),
))

checked = _Namespace(**_checked)
