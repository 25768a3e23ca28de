# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/dynamic/explorer.py; do not edit.

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)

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

checked = _Namespace(**_checked)


include "dynamic/explorer.pxi"
