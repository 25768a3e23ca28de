cdef extern from *:
    const int RS_MOST_THREADS
    int *rs_thread_count

MOST = RS_MOST_THREADS


def get_count():
    return rs_thread_count[0]


def set_count(int count):
    rs_thread_count[0] = max(1, min(count, RS_MOST_THREADS))
