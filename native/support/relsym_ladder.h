/* Redoes the points that a kernel's guard doubts: at once in double-double, and later in balls. */
#ifndef RELSYM_LADDER_H
#define RELSYM_LADDER_H

#include "relsym_stack.h"
#include "ladder/interpreter.h"

#define RS_SHOWN_INPUTS 8
enum { RS_DOUBLE_DOUBLE, RS_BALL, RS_REFUSED, RS_SEEN, RS_TALLIES };

/* What a checked call found first: an input outside its limits, or else a point without a value. */
typedef struct {
    const rs_kernel *kernel;
    int input;
    double value, point[RS_SHOWN_INPUTS];
    const char *reason;
} rs_fault;

/* A point that waits for the GIL. Its inputs follow it, and then where each missing output goes. */
typedef struct rs_waiting { struct rs_waiting *next; int state; double inputs[]; } rs_waiting;

typedef struct { rs_waiting *first, *last; npy_intp tallies[RS_TALLIES]; } rs_leftovers;

static const char *rs_reason(const rl_ladder *ladder, int state) {
    if (state >= RL_FAILED) return ladder->failures[state - RL_FAILED].reason;
    return state == RL_UNREAL ? "the formula has no real value"
        : state == RL_EXHAUSTED ? "its loops would take too long at the precision that is needed"
        : state == RL_NO_LIMIT ? "the formula is indeterminate, and has no single limit"
        : state == RL_NO_BALLS ? "it needs more than double-double, which takes python-flint and no Routine"
        : "no precision within the limit gives it to the tolerance";
}

static void rs_note_failure(const rs_kernel *kernel, int state, const double *inputs, rs_fault *fault) {
    if (!fault || fault->input >= 0) return;
    fault->input = kernel->inputs;
    fault->reason = rs_reason(kernel->ladder, state);
    memcpy(fault->point, inputs, sizeof(double) * (kernel->inputs < RS_SHOWN_INPUTS ? kernel->inputs : RS_SHOWN_INPUTS));
}

static void rs_keep(rs_leftovers *kept, rs_waiting *first, rs_waiting *last) {
    if (!first) return;
    if (kept->last) kept->last->next = first;
    else kept->first = first;
    kept->last = last;
}

/* The block starts at `at` of the call's arrays. Clears the verdicts for the next block. */
RL_APART void rs_redo(
    const rs_kernel *kernel, double *const *operands, int hoisted, npy_intp n, npy_intp padded,
    char *const *data, const npy_intp *steps, npy_intp at, rs_fault *fault, rs_leftovers *kept
) {
    const rl_ladder *ladder = kernel->ladder;
    const int inputs = kernel->inputs, outputs = kernel->outputs;
    const size_t size = sizeof(rs_waiting) + inputs * sizeof(double) + outputs * sizeof(double *);
    double *const verdicts = operands[inputs + outputs];
    rl_number *const registers = (rl_number *)calloc(ladder->registers + 1, sizeof(rl_number));
    rs_waiting *point = NULL;
    for (npy_intp i = 0; i < n && !(fault && fault->input >= 0); i++) {
        if (verdicts[i] == 0) continue;
        if (!point) point = (rs_waiting *)malloc(size);
        int unknown = 0, waits = 0, failed = 0;
        if (!point || !registers) {
            for (int j = 0; j < outputs; j++) operands[inputs + j][i] = NAN;
            continue;
        }
        for (int j = 0; j < inputs; j++) {
            point->inputs[j] = operands[j][hoisted && !kernel->varying[j] ? 0 : i];
            unknown |= isnan(point->inputs[j]);
        }
        if (unknown) continue;
        double **const missing = (double **)(point->inputs + inputs);
        const int whole = verdicts[i] >= RL_FAILED ? (int)verdicts[i] : rl_run(ladder, point->inputs, registers);
        for (int j = 0; j < outputs; j++) {
            double *const result = operands[inputs + j] + i;
            const int state = whole ? whole : rl_result(ladder, registers[ladder->outputs[j]], result);
            const int retry = state == RL_DOUBT || (state >= RL_FAILED && ladder->failures[state - RL_FAILED].retry);
            if (whole) *result = NAN;
            missing[j] = retry ? (double *)(data[inputs + j] + (steps ? (at + i) * steps[inputs + j] : 0)) : NULL;
            waits |= retry;
            if (!retry && state && state != RL_UNKNOWN) failed = state;
        }
        if (failed) rs_note_failure(kernel, failed, point->inputs, fault);
        if (!waits) {
            kept->tallies[failed ? RS_REFUSED : RS_DOUBLE_DOUBLE]++;
            continue;
        }
        point->next = NULL, point->state = failed;
        rs_keep(kept, point, point);
        point = NULL;
    }
    memset(verdicts - 1, 0, (padded + 1) * sizeof(double));
    free(registers);
    free(point);
}

RS_SET_UP PyObject *rs_balls(const rl_ladder *ladder) {
    PyObject *name = PyUnicode_FromFormat("%s.balls", ladder->package);
    PyObject *module = name ? PyImport_GetModule(name) : NULL;
    if (name && !module && !PyErr_Occurred()) module = PyImport_Import(name);
    Py_XDECREF(name);
    return module;
}

/* The kernel's formula as that module reads it. It is made once, and borrowed. */
RS_SET_UP PyObject *rs_formula(const rs_kernel *kernel) {
    static PyObject *made;
    if (!made && !(made = PyDict_New())) return NULL;
    PyObject *key = PyLong_FromVoidPtr((void *)kernel), *formula = key ? PyDict_GetItem(made, key) : NULL;
    if (key && !formula) {
        PyObject *module = rs_balls(kernel->ladder), *text = module ? PyByteArray_FromStringAndSize("", 0) : NULL;
        for (const char *const *line = kernel->ladder->stated; text && *line; line++) {
            const Py_ssize_t had = PyByteArray_GET_SIZE(text), more = (Py_ssize_t)strlen(*line);
            if (PyByteArray_Resize(text, had + more) < 0) Py_CLEAR(text);
            else memcpy(PyByteArray_AS_STRING(text) + had, *line, more);
        }
        PyObject *fresh = text ? PyObject_CallMethod(module, "Formula", "O", text) : NULL;
        formula = fresh ? PyDict_SetDefault(made, key, fresh) : NULL;
        Py_XDECREF(fresh);
        Py_XDECREF(text);
        Py_XDECREF(module);
    }
    Py_XDECREF(key);
    return formula;
}

/* Returns the state of an output that still has no value, or zero. An exception may be set. */
RS_SET_UP int rs_settle_point(const rs_kernel *kernel, PyObject *formula, const rs_waiting *point) {
    double *const *missing = (double *const *)(point->inputs + kernel->inputs);
    PyObject *inputs = PyTuple_New(kernel->inputs), *wanted = PyList_New(0), *found = NULL;
    int ready = inputs && wanted, failed = point->state;
    for (int j = 0; ready && j < kernel->inputs; j++) {
        PyObject *number = PyFloat_FromDouble(point->inputs[j]);
        if ((ready = number != NULL)) PyTuple_SET_ITEM(inputs, j, number);
    }
    for (int j = 0; ready && j < kernel->outputs; j++) {
        PyObject *place = missing[j] ? PyLong_FromLong(j) : NULL;
        if (missing[j]) ready = place && PyList_Append(wanted, place) == 0;
        Py_XDECREF(place);
    }
    if (ready) found = PyObject_CallMethod(formula, "settle", "OO", inputs, wanted);
    for (int j = 0, k = 0, state; found && j < kernel->outputs; j++) {
        if (!missing[j]) continue;
        if (!PyArg_ParseTuple(PyList_GET_ITEM(found, k++), "di", missing[j], &state)) break;
        if (state && state != RL_UNKNOWN) failed = state;
    }
    Py_XDECREF(inputs);
    Py_XDECREF(wanted);
    Py_XDECREF(found);
    return failed;
}

/* Takes the GIL. After an exception, such as that of Ctrl-C, the remaining points stay NaN. */
RS_SET_UP void rs_settle(const rs_kernel *kernel, rs_leftovers *kept, rs_fault *fault) {
    const PyGILState_STATE held = PyGILState_Ensure();
    PyObject *formula = PyErr_Occurred() ? NULL : rs_formula(kernel);
    if (!formula && PyErr_ExceptionMatches(PyExc_ModuleNotFoundError)) PyErr_Clear();
    while (kept->first) {
        rs_waiting *const point = kept->first;
        kept->first = point->next;
        if (!PyErr_Occurred() && !(fault && fault->input >= 0)) {
            const int failed = formula ? rs_settle_point(kernel, formula, point) : RL_NO_BALLS;
            kept->tallies[failed ? RS_REFUSED : RS_BALL]++;
            if (failed) rs_note_failure(kernel, failed, point->inputs, fault);
        }
        free(point);
    }
    kept->last = NULL;
    PyGILState_Release(held);
}

#endif
