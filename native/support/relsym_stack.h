/* Threads with room for a kernel, whose frame grows with its operands. musl gives a thread 128 KiB. */
#ifndef RELSYM_STACK_H
#define RELSYM_STACK_H

#include "relsym_module.h"

#define RS_STACK ((size_t)4 << 20)

#if !defined(_WIN32)
#include <pthread.h>

static int rs_start_thread(pthread_t *thread, void *(*task)(void *), void *argument) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes)) return 0;
    const int started = !pthread_attr_setstacksize(&attributes, RS_STACK)
        && !pthread_create(thread, &attributes, task, argument);
    pthread_attr_destroy(&attributes);
    return started;
}
#endif

#if RS_MOST_OPERANDS > 64 && (defined(__linux__) || defined(__APPLE__))
static size_t rs_own_stack(void) {
    static RS_THREAD_LOCAL size_t size;
#if defined(__APPLE__)
    if (!size) size = pthread_get_stacksize_np(pthread_self());
#else
    pthread_attr_t attributes;
    if (!size && !pthread_getattr_np(pthread_self(), &attributes)) {
        pthread_attr_getstacksize(&attributes, &size);
        pthread_attr_destroy(&attributes);
    }
#endif
    return size;
}

/* Runs the task here if this thread's stack is ample, and else waits for a thread whose stack is.
   `task` is volatile so that its frame is never inlined into this one. */
static void rs_with_room(void *(*volatile task)(void *), void *argument) {
    pthread_t thread;
    if (rs_own_stack() >= RS_STACK || !rs_start_thread(&thread, task, argument)) {
        task(argument);
        return;
    }
    PyThreadState *released = PyGILState_Check() ? PyEval_SaveThread() : NULL;
    pthread_join(thread, NULL);
    if (released) PyEval_RestoreThread(released);
}
#else
#define rs_with_room(task, argument) (void)task(argument)
#endif

#endif
