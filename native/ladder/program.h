/* What a kernel carries for the points that doubles cannot be trusted with. */
#ifndef RELSYM_LADDER_PROGRAM_H
#define RELSYM_LADDER_PROGRAM_H

#include "relsym_platform.h"

/* An element of an array, whose address a kernel holds in a double. Zero stands for none. */
RS_INLINE double rs_at_address(double address) { return address > 0 ? *(const double *)(intptr_t)address : NAN; }

/* The state of a value, and a point's verdict. Of two states, the later one prevails.
   RL_BEYOND is too large for even the wide exponent. RL_UNKNOWN is a NaN that the formula states.
   A kernel's own failures follow RL_FAILED. */
enum { RL_FINE, RL_BEYOND, RL_DOUBT, RL_UNKNOWN, RL_UNREAL, RL_EXHAUSTED, RL_NO_LIMIT, RL_NO_BALLS,
       RL_FAILED };

enum {
    RL_INPUT, RL_CONSTANT, RL_ROUNDED, RL_FAILURE, RL_COPY, RL_LOAD, RL_MID, RL_WIDEN, RL_ERROR, RL_ZERO,
    RL_ADD, RL_SUBTRACT, RL_MULTIPLY, RL_DIVIDE, RL_NEGATE, RL_LESS, RL_AT_MOST, RL_EQUAL,
    RL_ROUGH_LESS, RL_ROUGH_AT_MOST, RL_ROUGH_EQUAL, RL_ISNAN, RL_AND, RL_OR, RL_NOT, RL_SELECT,
    RL_ABS, RL_MIN, RL_MAX, RL_SIGN, RL_FLOOR, RL_SQRT, RL_EXP, RL_EXPM1, RL_LOG, RL_LOG1P, RL_POW,
    RL_SIN, RL_COS, RL_ATAN, RL_LOGGAMMA, RL_ARGUMENT, RL_CALL, RL_WHEN, RL_UNLESS, RL_REPEAT, RL_END
};

/* `to` is the register that is set, or the place that is jumped to. */
typedef struct { int operation, to, a, b, c; } rl_instruction;

/* A function in plain doubles, and the relative error that is assumed for it. */
typedef struct { double (*call)(const double *); double error; } rl_function;

typedef struct { const char *reason; int retry; } rl_failure;

typedef struct {
    const rl_instruction *program; /* for double-double; NULL if the kernel has no guard */
    const double *constants;
    const rl_function *functions;
    const rl_failure *failures;
    const int *outputs;
    int registers;
    double tolerance, floor;
    const char *const *stated; /* the formula for balls, as lines of JSON and then NULL */
    const char *package;       /* where the module `balls` is */
} rl_ladder;

#endif
