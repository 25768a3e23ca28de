/* The instruction set and the number of threads. */
#ifndef RELSYM_SETTINGS_H
#define RELSYM_SETTINGS_H

#include "relsym_module.h"
#include "relsym_quota.h"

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

RS_SET_UP long rs_usable_processors(void) {
    long count = 1;
#if defined(_SC_NPROCESSORS_ONLN)
    count = sysconf(_SC_NPROCESSORS_ONLN);
#endif
#if defined(CPU_COUNT)
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) count = CPU_COUNT(&allowed);
#endif
    return (long)fmin((double)count, ceil(rs_processor_quota("/proc/self")));
}

/* The first of its list, or 0. The variable is not ours, so a value that we cannot read is no error. */
RS_SET_UP long rs_openmp_thread_count(void) {
    const char *asked = getenv("OMP_NUM_THREADS");
    char *end;
    if (!asked) return 0;
    const long count = strtol(asked, &end, 10);
    end += strspn(end, " \t");
    return count > 0 && (!*end || *end == ',') ? count : 0;
}

RS_SET_UP long rs_default_thread_count(void) {
    const char *asked = getenv("RELSYM_THREADS");
    long count;
    if (asked && *asked) {
        char *end;
        count = strtol(asked, &end, 10);
        if (!*end && count >= 1 && count <= RS_MOST_THREADS) return count;
        PyErr_Format(PyExc_ValueError, "RELSYM_THREADS must be a whole number from 1 to %d; got '%s'",
                     RS_MOST_THREADS, asked);
        return -1;
    }
    if (!(count = rs_openmp_thread_count())) count = rs_usable_processors();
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

#endif
