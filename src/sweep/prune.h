/* In: a sweep that has seen all its sources. Out: the store, without the exhibits that have left them. */
#ifndef RFA_SWEEP_PRUNE_H
#define RFA_SWEEP_PRUNE_H

#include "sweep/ledger.h"
#include "sweep/sources.h"
#include "sweep/store/rows.h"

/* Looks only inside `roots`, the folders and records files that were read whole. Returns how many went. */
size_t prune_missing(RowWriter *writer, Ledger *ledger, SourcePaths *roots);

#endif
