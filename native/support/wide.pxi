# Kernels with more than the 64 operands that NumPy allows a ufunc.
include "support/elementwise.pxi"

cdef extern from *:
    """
    #define rs_first_element(array) PyArray_BYTES((PyArrayObject *)(array))
    #define rs_pending() (PyErr_Occurred() ? -1 : 0)
    """
    int _raise_pending "rs_pending"() except -1
    void rs_run(char **data, const npy_intp *size, const npy_intp *steps, void *kernel) nogil
    char *rs_first_element(object array)


cdef class _WideLoop:
    cdef const rs_kernel *kernel

    def __call__(self, *arguments):
        inputs = [
            _numpy.asarray(each).astype(_numpy.float64, casting="safe", copy=False)
            for each in arguments
        ]
        shape = _numpy.broadcast_shapes(*{each.shape for each in inputs})
        results = [_numpy.empty(shape) for _ in range(self.kernel.outputs)]
        # Flattening copies only an array that no single stride can walk.
        flat = [
            _numpy.require(_numpy.broadcast_to(each, shape).reshape(-1), requirements="A")
            for each in inputs
        ] + [each.reshape(-1) for each in results]
        # On the heap, since the calling thread may have little stack.
        addresses, strides = _numpy.empty((2, len(flat)), _numpy.intp)
        cdef char **data = <char **>rs_first_element(addresses)
        cdef npy_intp *steps = <npy_intp *>rs_first_element(strides)
        cdef npy_intp size = results[0].size
        for index, array in enumerate(flat):
            data[index] = rs_first_element(array)
            steps[index] = array.strides[0]
        with nogil:
            rs_run(data, &size, steps, <void *>self.kernel)
        _raise_pending()
        return results[0][()] if len(results) == 1 else tuple([each[()] for each in results])


cdef object _wide_kernel(const rs_kernel *kernel, bytes name, bytes doc, object module):
    cdef _WideLoop loop = _WideLoop()
    loop.kernel = kernel
    return _Elementwise(loop, name.decode(), module, kernel.inputs, kernel.outputs, doc.decode())
