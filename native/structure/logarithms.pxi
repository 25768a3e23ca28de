# Lets the walk run on logarithms. Needs the kernel `log_pivot`, and goes before structure/walk.

cdef extern from *:
    """
#define WALK_LOGARITHMS
    """
