/* What a checked call makes of arguments that are not plain arrays of doubles. */
#ifndef RELSYM_OPERANDS_H
#define RELSYM_OPERANDS_H

#include "relsym_loop.h"
#include <numpy/arrayscalars.h>

/* Among other objects, NumPy's time difference would be read as a count of its own unit. */
RS_SET_UP int rs_holds_time_difference(PyArrayObject *array) {
    if (PyArray_TYPE(array) != NPY_OBJECT || !PyArray_ISONESEGMENT(array)) return 0;
    for (npy_intp i = 0; i < PyArray_SIZE(array); i++) {
        PyObject *each = ((PyObject **)PyArray_DATA(array))[i];
        if (!each || PyFloat_Check(each) || PyLong_Check(each)) continue;
        if (PyArray_IsScalar(each, Timedelta) || PyObject_HasAttrString(each, "total_seconds")) return 1;
    }
    return 0;
}

/* An argument that a float64 ufunc can take, or NULL. Other libraries' arrays stay as they are. */
static PyObject *rs_operand(PyObject *given) {
    if (PyFloat_CheckExact(given)) return Py_NewRef(given);
    if (PyArray_Check(given) ? PyArray_TYPE((PyArrayObject *)given) == NPY_DOUBLE
                             : !PyLong_Check(given) && PyObject_HasAttrString(given, "__array_ufunc__"))
        return Py_NewRef(given);
    if (given == Py_None) return NULL;
    PyArrayObject *array = (PyArrayObject *)PyArray_FROM_O(given);
    if (!array) return NULL;
    PyObject *operand = NULL;
    if (strchr("biufO", PyArray_DESCR(array)->kind) && !rs_holds_time_difference(array))
        operand = PyArray_FROM_OTF((PyObject *)array, NPY_DOUBLE, NPY_ARRAY_FORCECAST);
    Py_DECREF(array);
    return operand;
}

/* NumPy's letter for what `given` holds, with 'm' for any library's time differences. */
RS_SET_UP char rs_kind(PyObject *given) {
    PyObject *type = PyObject_GetAttrString(given, "dtype");
    char kind = type && PyArray_DescrCheck(type) ? ((PyArray_Descr *)type)->kind : 'O';
    Py_XDECREF(type);
    PyErr_Clear();
    PyArrayObject *array = kind == 'O' ? (PyArrayObject *)PyArray_FROM_O(given) : NULL;
    if (array) kind = rs_holds_time_difference(array) ? 'm' : PyArray_DESCR(array)->kind;
    Py_XDECREF(array);
    PyErr_Clear();
    return kind;
}

RS_SET_UP int rs_is_masked_array(PyObject *given) {
    return PyArray_Check(given) && PyObject_HasAttrString(given, "compressed");
}

/* Whether it is a masked array, or has one of pandas' types that keep a mask of missing values. */
static int rs_has_mask(PyObject *given) {
    if (PyFloat_Check(given) || PyArray_CheckExact(given)) return 0;
    if (PyArray_Check(given)) return rs_is_masked_array(given);
    PyObject *type = PyObject_GetAttrString(given, "dtype");
    if (!type) PyErr_Clear();
    const int masks = type && PyObject_HasAttrString(type, "na_value") && PyObject_HasAttrString(type, "numpy_dtype");
    Py_XDECREF(type);
    return masks;
}

/* The values that no mask hides, as contiguous doubles. */
RS_SET_UP PyArrayObject *rs_visible_values(PyObject *given) {
    PyObject *visible = !rs_has_mask(given) ? Py_NewRef(given)
        : PyObject_CallMethod(given, PyArray_Check(given) ? "compressed" : "dropna", NULL);
    PyObject *values = visible ? PyArray_FROM_OTF(visible, NPY_DOUBLE, NPY_ARRAY_IN_ARRAY) : NULL;
    Py_XDECREF(visible);
    return (PyArrayObject *)values;
}

/* A masked array with NaN under its mask, so that nothing that looks like a result comes from there. */
RS_SET_UP PyObject *rs_blanked(PyObject *given) {
    PyObject *library = PyImport_ImportModule("numpy.ma");
    PyObject *filled = library ? PyObject_CallMethod(given, "filled", "d", (double)NAN) : NULL;
    PyObject *mask = filled ? PyObject_GetAttrString(given, "mask") : NULL;
    PyObject *blanked = mask ? PyObject_CallMethod(library, "MaskedArray", "OO", filled, mask) : NULL;
    Py_XDECREF(library);
    Py_XDECREF(filled);
    Py_XDECREF(mask);
    return blanked;
}

#endif
