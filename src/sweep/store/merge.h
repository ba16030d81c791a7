/* In: finished stores. Out: their exhibits in one store, numbered as one sweep of their folder would have. */
#ifndef RFA_SWEEP_STORE_MERGE_H
#define RFA_SWEEP_STORE_MERGE_H

#include "sweep/store/store.h"

/* NULL if `path` can be merged, else why not. */
const char *merge_refusal(Arena *arena, const char *path);
/* An exhibit replaces an earlier one of the same path. The comparisons are left to the caller. */
void merge_stores(Store *store, const char *const *paths, size_t count);

#endif
