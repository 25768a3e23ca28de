/* Keeps the memory of large results for the next call.

   The C library returns freed memory to the system once it has 128 KiB of it, and faulting the pages
   in again takes several times as long as a light kernel does. NumPy holds the GIL when it calls an
   allocator. */
#ifndef RELSYM_RESULTS_H
#define RELSYM_RESULTS_H

#include "relsym_loop.h"

#define RS_SMALLEST_KEPT ((size_t)128 << 10) /* all the results of one call together */
#define RS_MOST_KEPT ((size_t)64 << 20)
#define RS_MOST_BLOCKS 64

static struct {
    struct { void *data; size_t size; } blocks[RS_MOST_BLOCKS];
    size_t count, total;
    PyDataMemAllocator numpy;
} rs_kept;

/* The capsule of the allocator in use, which may be another module's. */
static PyObject *rs_result_allocator;

RS_SET_UP void *rs_take_kept(size_t place) {
    void *const data = rs_kept.blocks[place].data;
    rs_kept.total -= rs_kept.blocks[place].size;
    memmove(rs_kept.blocks + place, rs_kept.blocks + place + 1, (--rs_kept.count - place) * sizeof *rs_kept.blocks);
    return data;
}

RS_SET_UP void *rs_allocate_result(void *context, size_t size) {
    for (size_t place = rs_kept.count; place--;)
        if (rs_kept.blocks[place].size == size) return rs_take_kept(place);
    return rs_kept.numpy.malloc(context, size);
}

RS_SET_UP void rs_free_result(void *context, void *data, size_t size) {
    if (!data || size > RS_MOST_KEPT) {
        rs_kept.numpy.free(context, data, size);
        return;
    }
    while (rs_kept.count == RS_MOST_BLOCKS || rs_kept.total + size > RS_MOST_KEPT) {
        const size_t oldest = rs_kept.blocks[0].size;
        rs_kept.numpy.free(context, rs_take_kept(0), oldest);
    }
    rs_kept.blocks[rs_kept.count].data = data;
    rs_kept.blocks[rs_kept.count++].size = size;
    rs_kept.total += size;
}

/* One allocator serves all modules of a process. The first to load owns it. */
RS_SET_UP int rs_find_result_allocator(void) {
    static PyDataMem_Handler own = {"relsym", 1, {NULL, NULL, NULL, NULL, NULL}};
    static const char key[] = "relsym.result_allocator";
    PyObject *shared = PyInterpreterState_GetDict(PyInterpreterState_Get());
    if ((rs_result_allocator = Py_XNewRef(PyDict_GetItemString(shared, key)))) return 0;
    const PyDataMem_Handler *numpy = (PyDataMem_Handler *)PyCapsule_GetPointer(PyDataMem_DefaultHandler, "mem_handler");
    if (!numpy) return -1;
    own.allocator = rs_kept.numpy = numpy->allocator;
    own.allocator.malloc = rs_allocate_result;
    own.allocator.free = rs_free_result;
    rs_result_allocator = PyCapsule_New(&own, "mem_handler", NULL);
    return rs_result_allocator ? PyDict_SetItemString(shared, key, rs_result_allocator) : -1;
}

/* Fills `results` with empty float64 arrays, or returns -1. A program's own allocator is left in charge. */
static int rs_new_results(int count, PyObject **results, int axes, const npy_intp *shape) {
    double bytes = count * sizeof(double);
    for (int axis = 0; axis < axes; axis++) bytes *= shape[axis];
    PyObject *usual = bytes < RS_SMALLEST_KEPT ? NULL : PyDataMem_GetHandler();
    const int keeps = usual == PyDataMem_DefaultHandler;
    int made = 0;
    if (keeps) Py_XDECREF(PyDataMem_SetHandler(rs_result_allocator));
    while (made < count && (results[made] = PyArray_SimpleNew(axes, shape, NPY_DOUBLE))) made++;
    if (keeps) Py_XDECREF(PyDataMem_SetHandler(usual));
    Py_XDECREF(usual);
    if (made == count) return 0;
    while (made--) Py_CLEAR(results[made]);
    return -1;
}

RS_SUPPORT PyObject *rs_result_of_shape(PyObject *sequence) {
    npy_intp shape[NPY_MAXDIMS];
    const int axes = PyArray_IntpFromSequence(sequence, shape, NPY_MAXDIMS);
    if (axes > NPY_MAXDIMS) return PyErr_Format(PyExc_ValueError, "a result may have %d axes", NPY_MAXDIMS);
    PyObject *result;
    return axes < 0 || rs_new_results(1, &result, axes, shape) < 0 ? NULL : result;
}

#endif
