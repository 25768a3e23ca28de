/* Ends a layer. */
#undef RV_LAYER
#undef RV_ONE_LANE
#undef RV_INTERLEAVED
#undef RV_FUSED
#undef RV_INLINE
#undef RV_LOCAL
#undef RV_LAST_PARAMETER
#undef RV_LAST_ARGUMENT
#undef RV_APART_1
#undef RV_APART_2
#undef RV_APART_3
#undef RV_APART_PAIR
