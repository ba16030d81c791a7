/* In: an audit. Out: its rows in the store. Any thread may make the rows, which copy all that they need, so
 * that the one writer has only to bind them. */
#ifndef RFA_SWEEP_STORE_ROWS_H
#define RFA_SWEEP_STORE_ROWS_H

#include "rfaudit.h"
#include "sweep/store/store.h"

/* Those with an exhibit_id follow TABLE_EXHIBITS. */
typedef enum {
    TABLE_EXHIBITS,
    TABLE_FCC_IDS,
    TABLE_CLAIMS,
    TABLE_FINDINGS,
    TABLE_TRANSMITTERS,
    TABLE_UNKNOWN_HEADINGS,
    TABLE_STAMPS,
    TABLE_COUNT
} StoreTable;

extern const char *const STORE_TABLE_NAMES[TABLE_COUNT];

/* What the store says of an exhibit besides its audit. */
typedef struct {
    int64_t id;
    const char *records_file, *record_id; /* NULL for a file */
    const char *content_hash;             /* NULL if there were no bytes */
    int64_t auditor;
} ExhibitOrigin;

typedef struct Row Row;

/* Start one with `Rows rows = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    Row *first, *last;
} Rows;

/* `origin`'s strings and the audit's `file` must live as long as the rows. */
void rows_add_audit(Rows *rows, const ExhibitOrigin *origin, const rfa_audit *audit);
void rows_add_stamp(Rows *rows, int64_t exhibit_id, int64_t stamp);

/* Start one with `RowWriter writer = {.store = store}`. */
typedef struct {
    Store *store;
    sqlite3_stmt *inserts[TABLE_COUNT], *removal;
} RowWriter;

/* Both need an open transaction. */
void rows_write(RowWriter *writer, const Rows *rows);
void rows_remove_exhibit(RowWriter *writer, int64_t id);

#endif
