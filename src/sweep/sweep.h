/* In: sources, scanners and an open store. Out: the store, holding the current audit of every exhibit.
 *
 * sources.c names the exhibits in a fixed order, and ledger.c says what the store has of each. The workers
 * audit what has changed and make its rows, which are written in that same order. So the store depends
 * neither on the number of threads nor on how often the run was killed. compare/ then holds exhibits against
 * each other. */
#ifndef RFA_SWEEP_SWEEP_H
#define RFA_SWEEP_SWEEP_H

#include "house/house.h"
#include "sweep/sources.h"
#include "sweep/store/store.h"

#include <stdint.h>

typedef struct {
    size_t audited, unchanged, removed;
    size_t elsewhere; /* left to other shards, or named twice */
    size_t unopened;  /* paths that were named, and gave no bytes */
} SweepCounts;

typedef struct {
    Sources *sources;
    unsigned shard, shard_count; /* `shard` counts from 0 */
    rfa_scanner **scanners;
    unsigned threads;
    const HouseRules *house;
    int64_t auditor;

    /* Called after each exhibit, one call at a time. `error` is NULL unless it was just found unreadable. */
    void (*observe)(void *observer, const SweepCounts *counts, const char *path, const char *error);
    void *observer;
} SweepPlan;

/* Failures are left in the store. */
SweepCounts sweep_run(const SweepPlan *plan, Store *store);

#endif
