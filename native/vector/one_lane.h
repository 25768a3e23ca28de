/* Puts the layer of scalar.h in force. */
#include "vector/forget.h"

#define RV_SET rs
#define RV_LAYER rs
#define RV_ONE_LANE 1
#define RV_INTERLEAVED 0
#define RV_FUSED fused
#define RV_INLINE RS_INLINE
#define RV_LOCAL RS_LOCAL
#define RV_LAST_PARAMETER , int fused
#define RV_LAST_ARGUMENT , fused

/* See apart.h. With one lane the function stays inline. */
#define RV_APART_1(name) \
    RV_INLINE rv RV_FUNCTION(name, rv x) { return RV_CALL(name##_here, x); }
#define RV_APART_2(name) \
    RV_INLINE rv RV_FUNCTION(name, rv x, rv y) { return RV_CALL(name##_here, x, y); }
#define RV_APART_3(name) \
    RV_INLINE rv RV_FUNCTION(name, rv x, rv y, rv z) { return RV_CALL(name##_here, x, y, z); }
#define RV_APART_PAIR(name) \
    RV_INLINE rv RV_FUNCTION(name, rv x, rv *second) { return RV_CALL(name##_here, x, second); }
