/* What a kernel can say of itself: bounds on its true value, and which rungs its points took. */
#ifndef RELSYM_INSPECTION_H
#define RELSYM_INSPECTION_H

#include "relsym_checked.h"

RS_SET_UP PyObject *rs_enclosure(PyObject *self, PyObject *arguments) {
    const rs_kernel *kernel = rs_kernel_of(self);
    const rs_kernel *const alone[] = {kernel, NULL}, *const *parts = kernel->arrays ? kernel->arrays->parts : alone;
    PyObject *module = rs_balls(parts[0]->ladder), *formulas = module ? PyList_New(0) : NULL, *result = NULL;
    for (; formulas && *parts; parts++) {
        PyObject *formula = rs_formula(*parts);
        if (!formula || PyList_Append(formulas, formula) < 0) Py_CLEAR(formulas);
    }
    if (formulas) result = PyObject_CallMethod(module, "enclosure", "OsO", formulas, kernel->layout, arguments);
    Py_XDECREF(formulas);
    Py_XDECREF(module);
    return result;
}

RS_SET_UP PyObject *rs_rungs(PyObject *self, PyObject *arguments) {
    npy_intp tallies[RS_TALLIES] = {0}, *const outer = rs_counting;
    rs_counting = tallies;
    PyObject *result = PyObject_Call(PyTuple_GET_ITEM(self, RS_UFUNC), arguments, NULL);
    rs_counting = outer;
    if (!result) return NULL;
    Py_DECREF(result);
    const double all = tallies[RS_SEEN] ? (double)tallies[RS_SEEN] : 1.0;
    const npy_intp first = tallies[RS_SEEN] - tallies[RS_DOUBLE_DOUBLE] - tallies[RS_BALL] - tallies[RS_REFUSED];
    return Py_BuildValue("{sdsdsdsd}", "double", first / all, "double-double", tallies[RS_DOUBLE_DOUBLE] / all,
                         "ball", tallies[RS_BALL] / all, "no value", tallies[RS_REFUSED] / all);
}

RS_SET_UP int rs_attach(PyObject *ufunc, const char *name, PyObject *value) {
    const int status = value ? PyObject_SetAttrString(ufunc, name, value) : -1;
    Py_XDECREF(value);
    return status;
}

/* `demands` has a sentence for each input, such as "t must be a non-negative time". Then come the
   kernel's name, and a tuple with the names of its inputs, where an array has None. */
RS_SUPPORT PyObject *rs_checked(const rs_kernel *kernel, PyObject *ufunc, PyObject *demands) {
    static PyMethodDef call = {
        "checked", (PyCFunction)(void (*)(void))rs_checked_call, METH_FASTCALL | METH_KEYWORDS,
        "The kernel, refusing arguments outside their limits and points without a value."};
    static PyMethodDef enclosure = {
        "enclosure", rs_enclosure, METH_VARARGS, "(low, high) around the true value, for each output."};
    static PyMethodDef rungs = {
        "rungs", rs_rungs, METH_VARARGS, "The share of these points that each arithmetic settles."};
    PyObject *self = Py_BuildValue("NOO", PyLong_FromVoidPtr((void *)kernel), ufunc, demands);
    const int ready = self && !rs_attach(ufunc, "enclosure", PyCFunction_New(&enclosure, self))
        && !rs_attach(ufunc, "rungs", PyCFunction_New(&rungs, self))
        && !rs_attach(ufunc, "accuracy", PyUnicode_FromString(kernel->accuracy))
        && !rs_attach(ufunc, "vectorised", PyBool_FromLong(kernel->vectorised));
    PyObject *function = ready ? PyCFunction_New(&call, self) : NULL;
    Py_XDECREF(self);
    return function;
}

#endif
