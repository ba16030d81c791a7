/* In: a store. Out: what it holds under each path, in memory, so that deciding what to audit never waits for
 * the writer. An entry takes about 80 bytes. One thread at a time may use it. */
#ifndef RFA_SWEEP_LEDGER_H
#define RFA_SWEEP_LEDGER_H

#include "sweep/identity.h"
#include "sweep/store/store.h"

typedef struct LedgerEntry {
    struct LedgerEntry *next; /* in its bucket */
    Digest path, content;
    int64_t id; /* 0 if the store does not hold the path */
    int64_t stamp;
    uint32_t visits;
    uint32_t passing_error; /* ledger_hash_error of an error that may go away by itself, else 0 */
    bool is_current;        /* audited by the auditor of this run */
} LedgerEntry;

typedef struct {
    Arena arena;
    LedgerEntry **buckets;
    size_t bucket_count, count;
    int64_t last_id;
} Ledger;

void ledger_load(Ledger *ledger, Store *store, int64_t auditor);
/* Makes the entry if there is none. It stays in its place. */
LedgerEntry *ledger_entry(Ledger *ledger, const char *path);
/* Never 0, but for NULL. */
uint32_t ledger_hash_error(const char *error);
void ledger_free(Ledger *ledger);

#endif
