/* For functions that are too long to copy, with one lane too. They branch on rv_any, so a single
   value takes only the steps of its own range. Included once or more for each layer. */
#undef RV_CALLED_1
#undef RV_CALLED_2

#if RV_ONE_LANE
#define RV_CALLED_1(name) RV_LOCAL rv RV_FUNCTION(name, rv x) { return RV_CALL(name##_here, x); }
#define RV_CALLED_2(name) RV_LOCAL rv RV_FUNCTION(name, rv x, rv y) { return RV_CALL(name##_here, x, y); }
#else
#define RV_CALLED_1 RV_APART_1
#define RV_CALLED_2 RV_APART_2
#endif

/* Gives `result` the `value` in the lanes of the mask `where`, and computes it only if there is one. */
#define RV_WHERE(where, result, value) \
    if (rv_any(where)) result = rv_select(where, value, result)

/* The same from a function of the C library, for arguments that are rare. */
#define RV_BY_LIBRARY(where, result, function, x) \
    if (rv_any(where)) { \
        rv rv_rare; \
        RV_BY_LANE(rv_rare, where, function(RV_LANE(0)), x); \
        result = rv_select(where, rv_rare, result); \
    }

#define rv_quotient(x, name) rv_divide(rv_horner(x, name##_above), rv_horner(x, name##_below))
