/* Defines what relsym_module.h declares. */
#ifndef RELSYM_SUPPORT_H
#define RELSYM_SUPPORT_H

#include "relsym_inspection.h"
#include "relsym_settings.h"
#include "relsym_ufunc.h"

RS_SUPPORT int rs_set_up(PyObject *module, PyObject *names) {
    static const rs_kernel screen = {4, 1, {rs_screen_loop, 1, 4}, {NULL, 1, 0}, "\1\1\1\1", NULL, NULL, NULL, NULL, NULL, 0};
    rl_set_up();
    if (_import_array() < 0 || _import_umath() < 0) return -1;
    if (rs_choose_instruction_set() < 0 || rs_find_thread_count() < 0 || rs_find_result_allocator() < 0) return -1;
    rs_screen = rs_ufunc(&screen, "_screen", "", module);
    return rs_screen ? PyDict_SetItemString(names, "_screen", rs_screen) : -1;
}

RS_SUPPORT int rs_borrow(rs_special *special, PyObject *function) {
    /* With SCIPY_ARRAY_API set, each ufunc is inside a Python function. */
    if (!PyObject_TypeCheck(function, &PyUFunc_Type) && PyObject_HasAttrString(function, "__wrapped__")) {
        PyObject *inner = PyObject_GetAttrString(function, "__wrapped__");
        const int status = inner ? rs_borrow(special, inner) : -1;
        Py_XDECREF(inner);
        return status;
    }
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

/* Under scipy.special.errstate, a loop sets an exception and goes on to give its usual value. Such an
   underflow is a step of a kernel and not its result, so it is dropped, as NumPy's flags are. A thread
   may look at its own state without the GIL. */
RS_SUPPORT void rs_drop_special_error(void) {
    const PyThreadState *own = PyGILState_GetThisThreadState();
#if PY_VERSION_HEX >= 0x030C0000
    if (!own || !own->current_exception) return;
#else
    if (!own || !own->curexc_type) return;
#endif
    const PyGILState_STATE held = PyGILState_Ensure();
    if (strstr(PyExceptionClass_Name(PyErr_Occurred()), "SpecialFunction")) PyErr_Clear();
    PyGILState_Release(held);
}

RS_SUPPORT void *rs_array_data(PyObject *given, int type) {
    PyArrayObject *array = (PyArrayObject *)given;
    if (PyArray_Check(given) && PyArray_EquivTypenums(PyArray_TYPE(array), type) && PyArray_ISCARRAY_RO(array))
        return PyArray_DATA(array);
    PyErr_Format(PyExc_TypeError, "expected a C-contiguous array of %s",
                 type == NPY_DOUBLE ? "float64" : type == NPY_INT32 ? "int32" : "int64");
    return NULL;
}

RS_SUPPORT npy_intp rs_array_length(PyObject *given) {
    if (PyArray_Check(given)) return PyArray_SIZE((PyArrayObject *)given);
    PyErr_SetString(PyExc_TypeError, "expected an array");
    return -1;
}

#endif
