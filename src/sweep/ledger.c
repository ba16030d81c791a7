#include "sweep/ledger.h"

#include <string.h>

static LedgerEntry **bucket_of(const Ledger *ledger, Digest path) {
    return &ledger->buckets[path.low & (ledger->bucket_count - 1)];
}

static void link_entry(Ledger *ledger, LedgerEntry *entry) {
    LedgerEntry **bucket = bucket_of(ledger, entry->path);
    entry->next = *bucket;
    *bucket = entry;
}

static void grow(Ledger *ledger) {
    LedgerEntry **old = ledger->buckets;
    size_t old_count = ledger->bucket_count;
    ledger->bucket_count = old_count ? 4 * old_count : 1024;
    ledger->buckets = ARENA_ARRAY(&ledger->arena, LedgerEntry *, ledger->bucket_count);
    for (size_t i = 0; i < old_count; i++)
        for (LedgerEntry *entry = old[i], *next = NULL; entry; entry = next) {
            next = entry->next;
            link_entry(ledger, entry);
        }
}

LedgerEntry *ledger_entry(Ledger *ledger, const char *path) {
    if (ledger->count == ledger->bucket_count)
        grow(ledger);
    Digest key = digest_of(path, strlen(path));
    LedgerEntry *entry = *bucket_of(ledger, key);
    while (entry && !digest_equal(entry->path, key))
        entry = entry->next;
    if (!entry) {
        entry = ARENA_NEW(&ledger->arena, LedgerEntry);
        entry->path = key;
        link_entry(ledger, entry);
        ledger->count++;
    }
    return entry;
}

uint32_t ledger_hash_error(const char *error) {
    return error ? (uint32_t)digest_of(error, strlen(error)).low | 1U : 0;
}

void ledger_load(Ledger *ledger, Store *store, int64_t auditor) {
    *ledger = (Ledger){0};
    Database *database = &store->database;
    sqlite3_stmt *rows =
        sql_prepare(database, "SELECT id, path, content_hash, auditor, error, stamp "
                              "FROM exhibits LEFT JOIN stamps ON exhibit_id = id ORDER BY id");
    while (sql_step(database, rows)) {
        LedgerEntry *entry = ledger_entry(ledger, sql_column_text(rows, 1));
        const char *hash = sql_column_text(rows, 2), *error = sql_column_text(rows, 4);
        entry->id = ledger->last_id = sqlite3_column_int64(rows, 0);
        entry->content = digest_read(hash);
        entry->is_current = sqlite3_column_int64(rows, 3) == auditor;
        entry->stamp = sqlite3_column_int64(rows, 5);
        /* A file that could not be opened, or a converter that was missing, slow or killed. */
        if (*error && (!*hash || strstr(error, "pdftotext")))
            entry->passing_error = ledger_hash_error(error);
    }
}

void ledger_free(Ledger *ledger) {
    arena_free(&ledger->arena);
}
