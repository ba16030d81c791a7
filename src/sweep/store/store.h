/* In: a path. Out: the open store of a sweep, as schema.sql lays it out, or why the file cannot be one.
 *
 * An exhibit's rows are written in one transaction, and the comparisons in one that ends the run, so the
 * store is sound wherever a run is cut short. Failures are left in `database.error`. */
#ifndef RFA_SWEEP_STORE_STORE_H
#define RFA_SWEEP_STORE_STORE_H

#include "sweep/store/sql.h"

enum { STORE_VERSION = 1 };

typedef enum { STORE_READ, STORE_WRITE } StoreAccess;

typedef struct {
    Database database;
    int descriptor; /* holds a writer's lock */
    bool logging;   /* in write-ahead mode, which lets others read during a sweep */
    bool in_transaction;
    bool changed; /* exhibits were added, replaced or removed */
} Store;

/* A writer creates a missing store, and shuts out other writers. Call store_close either way. */
bool store_open(Store *store, const char *path, StoreAccess access);
/* After the last commit: makes the store one file again, which can be copied, or read in a protected folder.
 */
void store_settle(Store *store);
/* Drops what is not committed. */
void store_close(Store *store);

/* Each starts a transaction unless one is open; the second is for changes that outdate the comparisons. */
void store_begin(Store *store);
void store_begin_change(Store *store);
bool store_commit(Store *store);

/* Whether the last sweep or merge ran to its end, so that the comparisons cover every exhibit. */
bool store_is_compared(Store *store);
/* Whether `path` is the store's file, or one that SQLite keeps beside it. */
bool store_owns_file(const Store *store, Arena *arena, const char *path);

#endif
