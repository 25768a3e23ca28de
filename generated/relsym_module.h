/* Written by relsym; do not edit. Presents kernels to Python: ufuncs, checked calls, settings. */
#ifndef RELSYM_MODULE_H
#define RELSYM_MODULE_H

#include "relsym_results.h"
#include <numpy/arrayscalars.h>

static const char *const rs_instruction_set_names[] = {"baseline", "avx2", "avx512"};

RS_SET_UP int rs_choose_instruction_set(void) {
    const char *asked = getenv("RELSYM_CPU");
    rs_instruction_set = rs_best_instruction_set();
    if (!asked || !*asked) return 0;
    for (int set = RS_BASELINE; set <= RS_AVX512; set++) {
        if (strcmp(asked, rs_instruction_set_names[set])) continue;
        if (set < rs_instruction_set) rs_instruction_set = set;
        return 0;
    }
    PyErr_Format(PyExc_ValueError, "RELSYM_CPU must be baseline, avx2 or avx512; got '%s'", asked);
    return -1;
}

RS_SET_UP long rs_default_thread_count(void) {
    const char *asked = getenv("RELSYM_THREADS");
    long count = 1;
    if (asked && *asked) {
        char *end;
        count = strtol(asked, &end, 10);
        if (!*end && count >= 1 && count <= RS_MOST_THREADS) return count;
        PyErr_Format(PyExc_ValueError, "RELSYM_THREADS must be a whole number from 1 to %d; got '%s'",
                     RS_MOST_THREADS, asked);
        return -1;
    }
#if defined(CPU_COUNT)
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) count = CPU_COUNT(&allowed);
#elif defined(_SC_NPROCESSORS_ONLN)
    count = sysconf(_SC_NPROCESSORS_ONLN);
#endif
    return count < 1 ? 1 : count > RS_MOST_THREADS ? RS_MOST_THREADS : count;
}

/* All modules of a process share one count, built packages included. The first to load owns it. */
RS_SET_UP int rs_find_thread_count(void) {
    static int own;
    static const char key[] = "relsym.thread_count";
    PyObject *shared = PyInterpreterState_GetDict(PyInterpreterState_Get());
    PyObject *capsule = PyDict_GetItemString(shared, key);
    if (!capsule) {
        if ((own = (int)rs_default_thread_count()) < 0) return -1;
        if (!(capsule = PyCapsule_New(&own, key, NULL))) return -1;
        const int failed = PyDict_SetItemString(shared, key, capsule);
        Py_DECREF(capsule);
        if (failed) return -1;
    }
    rs_thread_count = (int *)PyCapsule_GetPointer(capsule, key);
    return rs_thread_count ? 0 : -1;
}

static vectorcallfunc rs_numpy_call;

/* NumPy takes a microsecond to work out types and broadcasting. Floats and contiguous float64 arrays
   of one shape need neither, so such a call goes straight to the loop, and any other to NumPy. */
static PyObject *rs_quick_call(PyObject *ufunc, PyObject *const *given, size_t flags, PyObject *keywords) {
    const rs_kernel *kernel = (const rs_kernel *)((PyUFuncObject *)ufunc)->data[0];
    const int inputs = kernel->inputs, outputs = kernel->outputs;
    if (PyVectorcall_NARGS(flags) != inputs) return rs_numpy_call(ufunc, given, flags, keywords);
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
            return rs_numpy_call(ufunc, given, flags, NULL);
        }
    }
    PyObject *results[64], *several = outputs > 1 ? PyTuple_New(outputs) : NULL;
    if (outputs > 1 && !several) return NULL;
    for (int j = 0; j < outputs; j++) {
        results[j] = model ? rs_new_result(PyArray_NDIM(model), PyArray_DIMS(model)) : PyArrayScalar_New(Double);
        if (!results[j]) {
            Py_XDECREF(several);
            return NULL;
        }
        if (several) PyTuple_SET_ITEM(several, j, results[j]);
        data[inputs + j] = model ? PyArray_BYTES((PyArrayObject *)results[j]) : (char *)&PyArrayScalar_VAL(results[j], Double);
        steps[inputs + j] = sizeof(double);
    }
    const npy_intp size = model ? PyArray_SIZE(model) : 1;
    PyThreadState *released = size > 500 ? PyEval_SaveThread() : NULL;
    rs_run(data, &size, steps, (void *)kernel);
    if (released) PyEval_RestoreThread(released);
    if (!PyErr_Occurred()) return several ? several : results[0];
    Py_DECREF(several ? several : results[0]);
    return NULL;
}

/* NumPy keeps the pointers that it is given, so these allocations last as long as the process. */
RS_SET_UP PyObject *rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, PyObject *module) {
    static PyUFuncGenericFunction loops[] = {rs_run};
    static char types[64];
    void **data = (void **)PyMem_RawMalloc(sizeof *data);
    if (!data) return PyErr_NoMemory();
    *data = (void *)kernel;
    memset(types, NPY_DOUBLE, sizeof types);
    PyObject *ufunc = PyUFunc_FromFuncAndData(
        loops, data, types, 1, kernel->inputs, kernel->outputs, PyUFunc_None, name, doc, 0);
    if (!ufunc) return NULL;
    rs_numpy_call = ((PyUFuncObject *)ufunc)->vectorcall;
    ((PyUFuncObject *)ufunc)->vectorcall = rs_quick_call;
    /* Pickle finds a ufunc by its module. */
    if (PyObject_SetAttrString(ufunc, "__module__", module) < 0) Py_CLEAR(ufunc);
    return ufunc;
}

enum { RS_KERNEL, RS_UFUNC, RS_DEMANDS };

static PyObject *rs_refuse(PyObject *self, int input, PyObject *value) {
    PyObject *demand = PyTuple_GET_ITEM(PyTuple_GET_ITEM(self, RS_DEMANDS), input);
    if (value) PyErr_Format(PyExc_ValueError, "%U; got %.80R", demand, value);
    Py_XDECREF(value);
    return NULL;
}

static PyObject *rs_call_on_scalars(PyObject *self, const rs_kernel *kernel, const double *values) {
    const rs_loop *loop = kernel->hoisted.run ? &kernel->hoisted : &kernel->general;
    const int count = kernel->inputs + kernel->outputs;
    double lanes[RS_MOST_OPERANDS][RS_LANES], *operands[RS_MOST_OPERANDS];
    for (int j = 0; j < count; j++) operands[j] = lanes[j];
    for (int j = 0; j < kernel->inputs; j++) {
        if (!rs_admits(kernel->limits + j, values[j]))
            return rs_refuse(self, j, PyFloat_FromDouble(values[j]));
        for (int i = 0; i < RS_LANES; i++) lanes[j][i] = values[j];
    }
    loop->run(loop->lanes, operands);
    if (kernel->outputs == 1) return PyFloat_FromDouble(lanes[kernel->inputs][0]);
    PyObject *results = PyTuple_New(kernel->outputs);
    for (int j = 0; results && j < kernel->outputs; j++) {
        PyObject *result = PyFloat_FromDouble(lanes[kernel->inputs + j][0]);
        if (result) PyTuple_SET_ITEM(results, j, result);
        else Py_CLEAR(results);
    }
    return results;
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
    if (strchr("biufO", PyArray_DESCR(array)->kind))
        operand = PyArray_FROM_OTF((PyObject *)array, NPY_DOUBLE, NPY_ARRAY_FORCECAST);
    Py_DECREF(array);
    return operand;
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

static PyObject *rs_unwrap(PyObject *result) {
    if (!PyArray_IsScalar(result, Double)) return result;
    PyObject *number = PyFloat_FromDouble(PyFloat_AS_DOUBLE(result));
    Py_DECREF(result);
    return number;
}

static PyObject *rs_call_on_arrays(PyObject *self, const rs_kernel *kernel, PyObject *const *given, PyObject *keywords) {
    const Py_ssize_t count = kernel->inputs + (keywords ? PyTuple_GET_SIZE(keywords) : 0);
    PyObject *operands[RS_MOST_OPERANDS + 1], *result = NULL;
    int ready = 0, lazy;
    if (count > kernel->inputs + 1) return PyErr_Format(PyExc_TypeError, "only out= may be given by name");
    while (ready < kernel->inputs && (operands[ready] = rs_operand(given[ready]))) ready++;
    if (ready < kernel->inputs) {
        PyErr_Clear();
        rs_refuse(self, ready, Py_NewRef(given[ready]));
    } else if ((lazy = rs_screen_lazy(self, kernel, operands)) >= 0) {
        rs_fault fault = {kernel, -1, 0.0}, *const outer = rs_checking;
        if (count > ready) operands[ready] = given[ready];
        rs_checking = lazy ? NULL : &fault;
        result = PyObject_Vectorcall(PyTuple_GET_ITEM(self, RS_UFUNC), operands, ready, keywords);
        rs_checking = outer;
        if (result && fault.input >= 0) {
            Py_CLEAR(result);
            rs_refuse(self, fault.input, PyFloat_FromDouble(fault.value));
        }
    }
    while (ready) Py_DECREF(operands[--ready]);
    if (!result || !PyTuple_CheckExact(result)) return result ? rs_unwrap(result) : NULL;
    for (Py_ssize_t j = 0; j < PyTuple_GET_SIZE(result); j++)
        PyTuple_SET_ITEM(result, j, rs_unwrap(PyTuple_GET_ITEM(result, j)));
    return result;
}

static PyObject *rs_checked_call(PyObject *self, PyObject *const *given, Py_ssize_t count, PyObject *keywords) {
    const rs_kernel *kernel = (const rs_kernel *)PyLong_AsVoidPtr(PyTuple_GET_ITEM(self, RS_KERNEL));
    double values[RS_MOST_OPERANDS];
    if (count != kernel->inputs)
        return PyErr_Format(PyExc_TypeError, "expected %d arguments, got %zd", kernel->inputs, count);
    for (int j = 0; j < count; j++) {
        if (keywords || !(PyFloat_Check(given[j]) || PyLong_Check(given[j])))
            return rs_call_on_arrays(self, kernel, given, keywords);
        values[j] = PyFloat_AsDouble(given[j]);
        if (values[j] == -1.0 && PyErr_Occurred()) {
            PyErr_Clear();
            return rs_refuse(self, j, PyFloat_FromDouble(INFINITY));
        }
    }
    return rs_call_on_scalars(self, kernel, values);
}

/* `demands` has a sentence for each input, such as "t must be a non-negative time". */
RS_SET_UP PyObject *rs_checked(const rs_kernel *kernel, PyObject *ufunc, PyObject *demands) {
    static PyMethodDef call = {
        "checked", (PyCFunction)(void (*)(void))rs_checked_call, METH_FASTCALL | METH_KEYWORDS,
        "The kernel, refusing arguments outside their limits and giving floats for scalars."};
    PyObject *self = Py_BuildValue("NOO", PyLong_FromVoidPtr((void *)kernel), ufunc, demands);
    PyObject *function = self ? PyCFunction_New(&call, self) : NULL;
    Py_XDECREF(self);
    return function;
}

RS_SET_UP int rs_set_up(PyObject *module, PyObject *names) {
    static const rs_kernel screen = {4, 1, {rs_screen_loop, 1, 4}, {NULL, 1, 0}, "\1\1\1\1", NULL};
    if (_import_array() < 0 || _import_umath() < 0) return -1;
    if (rs_choose_instruction_set() < 0 || rs_find_thread_count() < 0 || rs_find_result_allocator() < 0) return -1;
    rs_screen = rs_ufunc(&screen, "_screen", "", module);
    return rs_screen ? PyDict_SetItemString(names, "_screen", rs_screen) : -1;
}

/* The float64 loop of a scipy.special ufunc. Borrowing it ties a build to no version of SciPy. */
typedef struct { PyUFuncGenericFunction loop; void *data; } rs_special;

RS_SET_UP int rs_borrow(rs_special *special, PyObject *function) {
    const PyUFuncObject *ufunc = (const PyUFuncObject *)function;
    for (int i = 0; PyObject_TypeCheck(function, &PyUFunc_Type) && i < ufunc->ntypes; i++) {
        int doubles = 0;
        for (int j = 0; j < ufunc->nargs; j++) doubles += ufunc->types[i * ufunc->nargs + j] == NPY_DOUBLE;
        if (doubles < ufunc->nargs) continue;
        Py_INCREF(function);
        special->loop = ufunc->functions[i];
        special->data = ufunc->data ? ufunc->data[i] : NULL;
        return 0;
    }
    PyErr_Format(PyExc_ImportError, "%R has no float64 loop", function);
    return -1;
}

RS_LOCAL double rs_call_special(const rs_special *special, int count, double a, double b, double c) {
    double values[4] = {a, b, c, 0.0};
    char *data[4] = {(char *)values, (char *)(values + 1), (char *)(values + 2), (char *)(values + 3)};
    const npy_intp size[2] = {1, 1}, steps[4] = {0, 0, 0, 0};
    special->loop(data, size, steps, special->data);
    return values[count];
}

/* The data of a C-contiguous array of the given type, for the algorithms. */
RS_LOCAL void *rs_array_data(PyObject *given, int type) {
    PyArrayObject *array = (PyArrayObject *)given;
    if (PyArray_Check(given) && PyArray_EquivTypenums(PyArray_TYPE(array), type) && PyArray_ISCARRAY_RO(array))
        return PyArray_DATA(array);
    PyErr_Format(PyExc_TypeError, "expected a C-contiguous array of %s",
                 type == NPY_DOUBLE ? "float64" : type == NPY_INT32 ? "int32" : "int64");
    return NULL;
}

RS_LOCAL npy_intp rs_array_length(PyObject *given) {
    if (PyArray_Check(given)) return PyArray_SIZE((PyArrayObject *)given);
    PyErr_SetString(PyExc_TypeError, "expected an array");
    return -1;
}

#endif
