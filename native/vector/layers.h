/* The two layers of the instruction set that was just described, each followed by the kernels. */
#include "vector/forget.h"
#include "vector/apart.h"

#define RV_ONE_LANE 0
#define RV_FUSED RV_SET_FUSES
#define RV_INLINE RV_TARGET RS_INLINE
#define RV_LOCAL RV_TARGET RS_LOCAL
#define RV_LAST_PARAMETER
#define RV_LAST_ARGUMENT
#define RV_REGISTER RV_PASTE(RV_SET, vector)

#define RV_LAYER RV_SET
#include "vector/single.h"
#if RV_WANTS_SINGLE
#define RV_INTERLEAVED 0
#define RV_PARTS(x) RV_REGISTER x
#define RV_SPLIT(x) x
#define RV_JOINED(x) x
#include "vector/elementary.h"
#include RV_KERNELS
#undef RV_INTERLEAVED
#undef RV_PARTS
#undef RV_SPLIT
#undef RV_JOINED
#endif

#if RV_WANTS_INTERLEAVED
#undef RV_LAYER
#define RV_LAYER RV_PASTE(RV_SET, interleaved)
#define RV_INTERLEAVED 1
#include "vector/interleaved.h"
#include "vector/elementary.h"
#include RV_KERNELS
#undef RV_PARTS
#undef RV_SPLIT
#undef RV_JOINED
#endif

#undef RV_SET
#undef RV_SET_FUSES
#undef RV_TARGET
#undef RV_WAYS
