/* The functions of the normal and gamma laws. Included once for each layer. */
#include "fitted_special.h"
#include "vector/called.h"

#include "vector/normal.h"
#include "vector/loggamma.h"
#include "vector/incomplete_gamma.h"
