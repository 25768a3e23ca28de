/* The functions that every layer has. Their coefficients are in the generated relsym_math.h. */
#include "vector/arithmetic.h"
#include "vector/exp.h"
#include "vector/log.h"
#include "vector/pow.h"
