/* Presents a kernel to Python as a ufunc. */
#ifndef RELSYM_UFUNC_H
#define RELSYM_UFUNC_H

#include "relsym_arrays.h"
#include "relsym_results.h"
#include <numpy/arrayscalars.h>

static vectorcallfunc rs_numpy_call;

/* pandas takes a ufunc named "power" or "add" for NumPy's own and applies that operator, unless the
   call has a keyword. */
static PyObject *rs_call_through_numpy(PyObject *ufunc, PyObject *const *given, int inputs) {
    int pandas = 0;
    for (int j = 0; inputs <= 2 && j < inputs; j++)
        pandas |= PyMapping_Check(given[j]) && !PyArray_Check(given[j]) && !PyList_Check(given[j])
            && PyObject_HasAttrString(given[j], "__pandas_priority__");
    if (!pandas) return rs_numpy_call(ufunc, given, inputs, NULL);
    PyObject *arguments[3] = {given[0], given[inputs - 1]}, *keywords = Py_BuildValue("(s)", "subok");
    arguments[inputs] = Py_True;
    PyObject *result = keywords ? rs_numpy_call(ufunc, arguments, inputs, keywords) : NULL;
    Py_XDECREF(keywords);
    return result;
}

/* NumPy takes a microsecond to work out types and broadcasting. Floats and contiguous float64 arrays
   of one shape need neither, so such a call goes straight to the loop, and any other to NumPy. */
static PyObject *rs_quickest_call(PyObject *ufunc, PyObject *const *given, size_t flags, PyObject *keywords) {
    const rs_kernel *kernel = (const rs_kernel *)((PyUFuncObject *)ufunc)->data[0];
    const int inputs = kernel->inputs, outputs = kernel->outputs;
    if (PyVectorcall_NARGS(flags) != inputs || kernel->arrays) return rs_numpy_call(ufunc, given, flags, keywords);
    if (keywords && (PyTuple_GET_SIZE(keywords) != 1 || given[inputs] != Py_None
                     || PyUnicode_CompareWithASCIIString(PyTuple_GET_ITEM(keywords, 0), "out")))
        return rs_numpy_call(ufunc, given, flags, keywords);
    double scalars[64];
    char *data[64];
    npy_intp steps[64];
    PyArrayObject *model = NULL;
    for (int j = 0; j < inputs; j++) {
        PyArrayObject *array = (PyArrayObject *)given[j];
        if (PyFloat_CheckExact(given[j])) {
            scalars[j] = PyFloat_AS_DOUBLE(given[j]);
            data[j] = (char *)(scalars + j), steps[j] = 0;
        } else if (PyArray_CheckExact(given[j]) && PyArray_TYPE(array) == NPY_DOUBLE && PyArray_ISCARRAY_RO(array)
                   && (!PyArray_NDIM(array) || !model || PyArray_SAMESHAPE(array, model))) {
            data[j] = PyArray_BYTES(array), steps[j] = PyArray_NDIM(array) ? sizeof(double) : 0;
            if (steps[j]) model = array;
        } else {
            return rs_call_through_numpy(ufunc, given, inputs);
        }
    }
    PyObject *only = NULL, *several = outputs > 1 ? PyTuple_New(outputs) : NULL;
    if (outputs > 1 && !several) return NULL;
    PyObject **const results = several ? PySequence_Fast_ITEMS(several) : &only;
    int failed = model && rs_new_results(outputs, results, PyArray_NDIM(model), PyArray_DIMS(model)) < 0;
    for (int j = 0; j < outputs && !failed; j++) {
        if (!model && (failed = !(results[j] = PyArrayScalar_New(Double)))) break;
        data[inputs + j] = model ? PyArray_BYTES((PyArrayObject *)results[j]) : (char *)&PyArrayScalar_VAL(results[j], Double);
        steps[inputs + j] = sizeof(double);
    }
    if (failed) {
        Py_XDECREF(several);
        return NULL;
    }
    npy_intp size = 1;
    for (int axis = 0; model && axis < PyArray_NDIM(model); axis++) size *= PyArray_DIM(model, axis);
    if (size == 1 && !rs_checking && !rs_counting) {
        rs_run_once(kernel, data, NULL);
    } else {
        PyThreadState *released = size > 500 ? PyEval_SaveThread() : NULL;
        rs_run(data, &size, steps, (void *)kernel);
        if (released) PyEval_RestoreThread(released);
    }
    if (!PyErr_Occurred()) return several ? several : only;
    Py_DECREF(several ? several : only);
    return NULL;
}

/* NumPy does not expect a loop on doubles to leave an exception, as Ctrl-C does on the last rung. */
static PyObject *rs_quick_call(PyObject *ufunc, PyObject *const *given, size_t flags, PyObject *keywords) {
    PyObject *result = rs_quickest_call(ufunc, given, flags, keywords);
    if (result && PyErr_Occurred()) Py_CLEAR(result);
    return result;
}

/* NumPy keeps the pointers that it is given, so these allocations last as long as the process. */
RS_SUPPORT PyObject *rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, PyObject *module) {
    static PyUFuncGenericFunction loops[] = {rs_run, rs_run_arrays};
    static char types[64];
    void **data = (void **)PyMem_RawMalloc(sizeof *data);
    if (!data) return PyErr_NoMemory();
    *data = (void *)kernel;
    memset(types, NPY_DOUBLE, sizeof types);
    PyObject *ufunc = PyUFunc_FromFuncAndDataAndSignature(
        loops + (kernel->arrays != NULL), data, types, 1, kernel->inputs, kernel->outputs, PyUFunc_None, name, doc, 0,
        kernel->arrays ? kernel->arrays->signature : NULL);
    if (!ufunc) return NULL;
    rs_numpy_call = ((PyUFuncObject *)ufunc)->vectorcall;
    ((PyUFuncObject *)ufunc)->vectorcall = rs_quick_call;
    /* Pickle finds a ufunc by its module. */
    if (PyObject_SetAttrString(ufunc, "__module__", module) < 0) Py_CLEAR(ufunc);
    return ufunc;
}

#endif
