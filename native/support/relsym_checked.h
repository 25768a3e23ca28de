/* Calls that refuse arguments outside their limits. */
#ifndef RELSYM_CHECKED_H
#define RELSYM_CHECKED_H

#include "relsym_operands.h"
#include <numpy/arrayscalars.h>

enum { RS_KERNEL, RS_UFUNC, RS_DEMANDS };

static PyObject *rs_refuse(PyObject *self, int input, PyObject *value) {
    PyObject *demand = PyTuple_GET_ITEM(PyTuple_GET_ITEM(self, RS_DEMANDS), input);
    if (value) PyErr_Format(PyExc_ValueError, "%U; got %.80R", demand, value);
    Py_XDECREF(value);
    return NULL;
}

#define rs_kernel_of(self) ((const rs_kernel *)PyLong_AsVoidPtr(PyTuple_GET_ITEM(self, RS_KERNEL)))

RS_SET_UP PyObject *rs_refuse_point(PyObject *self, const rs_fault *fault) {
    const int inputs = fault->kernel->inputs;
    PyObject *demands = PyTuple_GET_ITEM(self, RS_DEMANDS), *names = PyTuple_GET_ITEM(demands, inputs + 1);
    PyObject *place = PyUnicode_FromString("");
    for (int j = 0; place && j < inputs && inputs <= RS_SHOWN_INPUTS; j++) {
        if (PyTuple_GET_ITEM(names, j) == Py_None) continue;
        PyObject *value = PyFloat_FromDouble(fault->point[j]);
        const char *joint = PyUnicode_GET_LENGTH(place) ? "," : " at";
        Py_SETREF(place, value ? PyUnicode_FromFormat("%U%s %U = %R", place, joint, PyTuple_GET_ITEM(names, j), value) : NULL);
        Py_XDECREF(value);
    }
    if (place) PyErr_Format(PyExc_ValueError, "%U has no value%U: %s", PyTuple_GET_ITEM(demands, inputs), place, fault->reason);
    Py_XDECREF(place);
    return NULL;
}

/* For an argument that holds something other than numbers. */
RS_SET_UP void rs_refuse_type(PyObject *self, int input, PyObject *given) {
    const char kind = rs_kind(given);
    if (kind != 'm' && kind != 'M') rs_refuse(self, input, Py_NewRef(given));
    else PyErr_Format(PyExc_ValueError, "%U; got a %s by the unit of time in use, such as numpy.timedelta64(1, 'h')",
                      PyTuple_GET_ITEM(PyTuple_GET_ITEM(self, RS_DEMANDS), input),
                      kind == 'm' ? "time difference: divide it" : "date: subtract the start, and divide");
}

/* Another library's array is only found to hold no numbers when the ufunc cannot take it. */
RS_SET_UP void rs_explain_type_error(PyObject *self, const rs_kernel *kernel, PyObject *const *given) {
    PyObject *type, *value, *trace;
    PyErr_Fetch(&type, &value, &trace);
    int input = 0;
    while (input < kernel->inputs && (rs_has_mask(given[input]) || strchr("biuf", rs_kind(given[input])))) input++;
    PyErr_Restore(type, value, trace);
    if (input == kernel->inputs) return;
    PyErr_Clear();
    rs_refuse_type(self, input, given[input]);
}

/* `values` has the inputs, and room for the outputs after them. */
static PyObject *rs_call_on_scalars(PyObject *self, const rs_kernel *kernel, double *values) {
    char *data[RS_MOST_OPERANDS];
    for (int j = 0; j < kernel->inputs + kernel->outputs; j++) {
        if (j < kernel->inputs && !rs_admits(kernel->limits + j, values[j]))
            return rs_refuse(self, j, PyFloat_FromDouble(values[j]));
        data[j] = (char *)(values + j);
    }
    rs_fault fault;
    fault.kernel = kernel, fault.input = -1;
    rs_run_once(kernel, data, &fault);
    if (PyErr_Occurred()) return NULL;
    if (fault.input >= 0) return rs_refuse_point(self, &fault);
    if (kernel->outputs == 1) return PyFloat_FromDouble(values[kernel->inputs]);
    PyObject *results = PyTuple_New(kernel->outputs);
    for (int j = 0; results && j < kernel->outputs; j++) {
        PyObject *result = PyFloat_FromDouble(values[kernel->inputs + j]);
        if (result) PyTuple_SET_ITEM(results, j, result);
        else Py_CLEAR(results);
    }
    return results;
}

/* The ufunc (x, low, high, whole) that gives x if those limits admit it, and NaN if not. */
static PyObject *rs_screen;

RS_SET_UP void rs_screen_loop(npy_intp n, double *const *operands) {
    for (npy_intp i = 0; i < n; i++) {
        const rs_limits limits = {operands[1][i], operands[2][i], operands[3][i] != 0};
        operands[4][i] = rs_admits(&limits, operands[0][i]) ? operands[0][i] : NAN;
    }
}

/* A Dask array has no values yet, so what its limits do not admit becomes NaN when it gets them.
   Returns whether there was one, or -1. */
RS_SET_UP int rs_screen_lazy(PyObject *self, const rs_kernel *kernel, PyObject **operands) {
    int lazy = 0;
    for (int j = 0; j < kernel->inputs && !lazy; j++) {
        if (PyArray_Check(operands[j]) || PyFloat_Check(operands[j])) continue;
        if (!PyObject_HasAttrString(operands[j], "__dask_graph__")) continue;
        PyObject *graph = PyObject_CallMethod(operands[j], "__dask_graph__", NULL);
        if (!graph) return -1;
        lazy = graph != Py_None;
        Py_DECREF(graph);
    }
    for (int j = 0; j < kernel->inputs && lazy; j++) {
        const rs_limits *limits = kernel->limits + j;
        PyObject *given = operands[j];
        if ((PyFloat_Check(given) || PyArray_IsZeroDim(given)) && !rs_admits(limits, PyFloat_AsDouble(given))) {
            rs_refuse(self, j, PyNumber_Float(given));
            return -1;
        }
        PyObject *screened = PyObject_CallFunction(rs_screen, "Oddi", given, limits->low, limits->high, limits->whole);
        if (!screened) return -1;
        Py_SETREF(operands[j], screened);
    }
    return lazy;
}

/* The loop cannot see masks, so a call that has one is checked beforehand. Returns whether it has, or -1. */
static int rs_check_unmasked(PyObject *self, const rs_kernel *kernel, PyObject **operands) {
    int masked = 0;
    for (int j = 0; j < kernel->inputs && !masked; j++) masked = rs_has_mask(operands[j]);
    for (int j = 0; j < kernel->inputs && masked; j++) {
        rs_fault fault = {kernel, -1, 0.0, {0}, NULL};
        PyArrayObject *values = rs_visible_values(operands[j]);
        if (!values) return -1;
        rs_find_fault(kernel, j, PyArray_SIZE(values), (const double *)PyArray_DATA(values), &fault);
        Py_DECREF(values);
        if (fault.input >= 0) {
            rs_refuse(self, j, PyFloat_FromDouble(fault.value));
            return -1;
        }
        if (!rs_is_masked_array(operands[j])) continue;
        PyObject *blanked = rs_blanked(operands[j]);
        if (!blanked) return -1;
        Py_SETREF(operands[j], blanked);
    }
    return masked;
}

static PyObject *rs_unwrap(PyObject *result) {
    if (!PyArray_IsScalar(result, Double)) return result;
    PyObject *number = PyFloat_FromDouble(PyFloat_AS_DOUBLE(result));
    Py_DECREF(result);
    return number;
}

static PyObject *rs_call_on_arrays(PyObject *self, const rs_kernel *kernel, PyObject *const *given, PyObject *keywords) {
    const Py_ssize_t count = kernel->inputs + (keywords ? PyTuple_GET_SIZE(keywords) : 0);
    PyObject *operands[RS_MOST_OPERANDS + 1], *result = NULL;
    int ready = 0, seen_to;
    if (count > kernel->inputs + 1) return PyErr_Format(PyExc_TypeError, "only out= may be given by name");
    while (ready < kernel->inputs && (operands[ready] = rs_operand(given[ready]))) ready++;
    if (ready < kernel->inputs) {
        PyErr_Clear();
        rs_refuse_type(self, ready, given[ready]);
    } else if ((seen_to = rs_screen_lazy(self, kernel, operands)) > 0
               || (!seen_to && (seen_to = rs_check_unmasked(self, kernel, operands)) >= 0)) {
        rs_fault fault = {kernel, -1, 0.0, {0}, NULL}, *const outer = rs_checking;
        if (count > ready) operands[ready] = given[ready];
        rs_checking = seen_to ? NULL : &fault;
        result = PyObject_Vectorcall(PyTuple_GET_ITEM(self, RS_UFUNC), operands, ready, keywords);
        rs_checking = outer;
        if (result && fault.input >= 0) {
            Py_CLEAR(result);
            if (fault.input == kernel->inputs) rs_refuse_point(self, &fault);
            else rs_refuse(self, fault.input, PyFloat_FromDouble(fault.value));
        }
    }
    while (ready) Py_DECREF(operands[--ready]);
    if (!result && PyErr_ExceptionMatches(PyExc_TypeError)) rs_explain_type_error(self, kernel, given);
    if (!result || !PyTuple_CheckExact(result)) return result ? rs_unwrap(result) : NULL;
    for (Py_ssize_t j = 0; j < PyTuple_GET_SIZE(result); j++)
        PyTuple_SET_ITEM(result, j, rs_unwrap(PyTuple_GET_ITEM(result, j)));
    return result;
}

static PyObject *rs_checked_call(PyObject *self, PyObject *const *given, Py_ssize_t count, PyObject *keywords) {
    const rs_kernel *kernel = rs_kernel_of(self);
    double values[RS_MOST_OPERANDS];
    if (count != kernel->inputs)
        return PyErr_Format(PyExc_TypeError, "expected %d arguments, got %zd", kernel->inputs, count);
    for (int j = 0; j < count; j++) {
        if (keywords || kernel->arrays || !(PyFloat_Check(given[j]) || PyLong_Check(given[j])))
            return rs_call_on_arrays(self, kernel, given, keywords);
        values[j] = PyFloat_AsDouble(given[j]);
        if (values[j] == -1.0 && PyErr_Occurred()) {
            PyErr_Clear();
            return rs_refuse(self, j, PyFloat_FromDouble(INFINITY));
        }
    }
    return rs_call_on_scalars(self, kernel, values);
}

#endif
