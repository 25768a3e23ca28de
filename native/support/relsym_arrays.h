/* Kernels with arrays among their arguments, as generalised ufuncs.

   The loops see an array as its address, held in a double. An output that is an array has a kernel
   of its own, which runs along it. */
#ifndef RELSYM_ARRAYS_H
#define RELSYM_ARRAYS_H

#include "relsym_loop.h"

#define RS_ROWS 65536

static int rs_rows_have_fault(const rs_kernel *kernel, int input, const char *row, npy_intp rows, npy_intp step,
                              npy_intp length, npy_intp stride, rs_fault *fault) {
    for (npy_intp i = 0; i < (step ? rows : 1); i++, row += step)
        for (npy_intp k = 0; k < length; k++)
            if (rs_find_fault(kernel, input, 1, (const double *)(row + k * stride), fault)) return 1;
    return 0;
}

static void rs_run_arrays(char **given, const npy_intp *sizes, const npy_intp *strides, void *description) {
    const rs_kernel *kernel = (const rs_kernel *)description;
    const rs_arrays *arrays = kernel->arrays;
    const int arguments = kernel->inputs, operands = arguments + kernel->outputs, inputs = arrays->parts[0]->inputs;
    rs_fault *const fault = rs_checking && rs_checking->kernel == kernel ? rs_checking : NULL;
    npy_intp along[64], steps[128] = {0}, longest = 0, count = 0, *const tallies = rs_counting;
    double hidden[64] = {0};
    char *data[128];
    if (sizes[0] == 0) return;
    for (int j = 0, core = operands; j < operands; j++) {
        const int which = arrays->length_of[j];
        const npy_intp length = which < 0 ? 1 : sizes[1 + which];
        along[j] = which < 0 ? 0 : strides[core++];
        if (j >= arguments && length > longest) longest = length;
        if (j < arguments && which >= 0) hidden[count++] = (double)along[j];
        if (j < arguments && fault && rs_rows_have_fault(kernel, j, given[j], sizes[0], strides[j], length, along[j], fault)) return;
    }
    for (int j = arguments; j < inputs; j++) {
        if (j - arguments >= count && j < inputs - 1) hidden[j - arguments] = (double)sizes[1 + j - arguments - count];
        data[j] = (char *)(hidden + j - arguments);
    }
    const npy_intp room = sizes[0] < RS_ROWS ? sizes[0] : RS_ROWS;
    double *const addresses = (double *)malloc((count * room + longest) * sizeof(double));
    if (!addresses) {
        const PyGILState_STATE held = PyGILState_Ensure();
        PyErr_NoMemory();
        PyGILState_Release(held);
        return;
    }
    double *const indices = addresses + count * room;
    for (npy_intp k = 0; k < longest; k++) indices[k] = (double)k;

    for (npy_intp at = 0; at < sizes[0] && !(fault && fault->input >= 0); at += room) {
        const npy_intp rows = sizes[0] - at < room ? sizes[0] - at : room;
        for (int j = 0, array = 0; j < arguments; j++) {
            data[j] = given[j] + at * strides[j], steps[j] = strides[j];
            if (arrays->length_of[j] < 0) continue;
            double *const own = addresses + array++ * room;
            for (npy_intp i = 0; i < rows; i++) own[i] = (double)(uintptr_t)(data[j] + i * strides[j]);
            data[j] = (char *)own, steps[j] = sizeof(double);
        }
        int numbers = 0, part = 0;
        for (int j = arguments; j < operands; j++)
            if (arrays->length_of[j] < 0) data[inputs + numbers] = given[j] + at * strides[j], steps[inputs + numbers++] = strides[j];
        if (numbers) rs_run_checked(arrays->parts[part++], data, rows, steps, fault, tallies);
        for (int j = arguments; j < operands; j++) {
            if (arrays->length_of[j] < 0) continue;
            npy_intp row_steps[128] = {0};
            char *row[128];
            row_steps[inputs - 1] = sizeof(double), row_steps[inputs] = along[j];
            for (npy_intp i = 0; i < rows; i++) {
                for (int k = 0; k < inputs - 1; k++) row[k] = data[k] + i * steps[k];
                row[inputs - 1] = (char *)indices, row[inputs] = given[j] + (at + i) * strides[j];
                rs_run_checked(arrays->parts[part], row, sizes[1 + arrays->length_of[j]], row_steps, fault, tallies);
            }
            part++;
        }
    }
    /* The parts have more inputs than the kernel, which names a failure by its own count. */
    if (fault && fault->input >= 0) fault->input = arguments;
    free(addresses);
}

#endif
