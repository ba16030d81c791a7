/* The values of each row stand in the order of schema.sql. */
#include "sweep/store/rows.h"

#include "report/escape.h"
#include "report/json.h"
#include "report/phrases.h"

const char *const STORE_TABLE_NAMES[TABLE_COUNT] = {"exhibits",     "fcc_ids",          "claims", "findings",
                                                    "transmitters", "unknown_headings", "stamps"};

struct Row {
    Row *next;
    StoreTable table;
    size_t count;
    SqlValue values[];
};

static void add_row(Rows *rows, StoreTable table, const SqlValue *values, size_t count) {
    Row *row = arena_reserve(rows->arena, sizeof *row + count * sizeof *values);
    *row = (Row){NULL, table, count};
    memcpy(row->values, values, count * sizeof *values);
    *(rows->last ? &rows->last->next : &rows->first) = row;
    rows->last = row;
}

static SqlValue copy(Rows *rows, const char *text) {
    SqlValue value = sql_text(text);
    if (value.type == SQLITE_TEXT)
        value.text = arena_copy(rows->arena, text, (size_t)value.length);
    return value;
}

static SqlValue count_of(size_t count) {
    return sql_integer((int64_t)count);
}

/* Programs that read the store trust its text to be UTF-8, which a file's name need not be. */
static SqlValue file_name(const char *path) {
    SqlValue value = sql_text(path);
    for (size_t at = 0, length = (size_t)value.length; at < length;) {
        if ((unsigned char)path[at] < 0x80) {
            at++;
            continue;
        }
        Character character = escape_read_character(path + at, length - at);
        if (character.code < 0)
            value.type = SQLITE_BLOB;
        at += character.size;
    }
    return value;
}

static SqlValue list_methods(Rows *rows, const rfa_audit *audit) {
    Buffer list = {.arena = rows->arena};
    json_put_strings(&list, audit->methods, audit->method_count);
    return sql_text(buffer_string(&list));
}

static SqlValue list_measured(Rows *rows, const rfa_audit *audit) {
    Buffer list = {.arena = rows->arena};
    for (size_t i = 0; i < audit->quantity_count; i++) {
        const rfa_quantity *quantity = &audit->quantities[i];
        if (!quantity->measured)
            continue;
        buffer_puts(&list, list.length ? ", " : "");
        buffer_put_fixed(&list, quantity->value, quantity->decimals > 0 ? quantity->decimals : 0);
        buffer_putc(&list, ' ');
        buffer_puts(&list, quantity->unit);
    }
    return sql_text(list.data ? buffer_string(&list) : NULL);
}

static void add_exhibit(Rows *rows, const ExhibitOrigin *origin, const rfa_audit *audit) {
    const rfa_fcc_id *first = audit->fcc_id_count ? audit->fcc_ids : NULL;
    const size_t *claims = audit->status_counts;
    ReportTotals totals = report_totals_of(audit);
    add_row(rows, TABLE_EXHIBITS,
            SQL_VALUES(
                sql_integer(origin->id), file_name(audit->file), file_name(origin->records_file),
                sql_text(origin->record_id), origin->content_hash ? count_of(audit->byte_count) : sql_null(),
                sql_text(origin->content_hash), sql_integer(origin->auditor), copy(rows, audit->error),
                copy(rows, first ? first->id : NULL),
                copy(rows, first && first->well_formed ? first->grantee : NULL), list_methods(rows, audit),
                sql_text(audit->error ? NULL : rfa_verdict_name(audit->verdict)),
                audit->worst ? sql_real(audit->worst->share) : sql_null(), count_of(claims[RFA_OK]),
                count_of(claims[RFA_ROUNDING]), count_of(claims[RFA_WRONG]), count_of(claims[RFA_UNCHECKED]),
                count_of(totals.findings[RFA_ERROR]), count_of(totals.findings[RFA_WARNING]),
                count_of(totals.findings[RFA_NOTE]), list_measured(rows, audit)));
}

static void add_fcc_id(Rows *rows, SqlValue exhibit, size_t number, const rfa_fcc_id *id) {
    add_row(rows, TABLE_FCC_IDS,
            SQL_VALUES(exhibit, count_of(number), copy(rows, id->id), copy(rows, id->grantee),
                       sql_integer(id->well_formed), sql_position(id->place.line)));
}

static void add_claim(Rows *rows, SqlValue exhibit, size_t number, const rfa_claim *claim) {
    add_row(rows, TABLE_CLAIMS,
            SQL_VALUES(exhibit, count_of(number), sql_position(claim->place.page),
                       sql_position(claim->place.line), sql_position(claim->place.column),
                       copy(rows, claim->kind), copy(rows, claim->stated), copy(rows, claim->unit),
                       sql_text(rfa_status_name(claim->status)), sql_real(claim->recomputed),
                       copy(rows, claim->method), copy(rows, claim->reason)));
}

static void add_finding(Rows *rows, SqlValue exhibit, size_t number, const rfa_audit *audit) {
    const rfa_finding *finding = &audit->findings[number - 1];
    add_row(rows, TABLE_FINDINGS,
            SQL_VALUES(exhibit, count_of(number), sql_position(finding->place.page),
                       sql_position(finding->place.line), sql_position(finding->place.column),
                       copy(rows, finding->rule), sql_text(rfa_severity_name(finding->severity)),
                       sql_integer(finding->changes_verdict), copy(rows, finding->message),
                       sql_text(finding->note_count ? phrase_notes(rows->arena, finding, "\n") : NULL),
                       copy(rows, finding->stated), copy(rows, finding->expected),
                       copy(rows, finding->method), copy(rows, finding->cite),
                       sql_position(finding->claim ? finding->claim - audit->claims + 1 : 0),
                       copy(rows, finding->waiver)));
}

static void add_transmitter(Rows *rows, SqlValue exhibit, size_t number, const rfa_transmitter *transmitter) {
    add_row(rows, TABLE_TRANSMITTERS,
            SQL_VALUES(exhibit, count_of(number), sql_position(transmitter->place.page),
                       sql_position(transmitter->place.line), copy(rows, transmitter->name),
                       copy(rows, transmitter->method), copy(rows, transmitter->test),
                       sql_real(transmitter->frequency_mhz), sql_real(transmitter->power_mw),
                       sql_real(transmitter->gain_dbi), sql_real(transmitter->distance_mm),
                       sql_real(transmitter->value), sql_real(transmitter->limit),
                       copy(rows, transmitter->unit), sql_real(transmitter->share)));
}

void rows_add_audit(Rows *rows, const ExhibitOrigin *origin, const rfa_audit *audit) {
    SqlValue exhibit = sql_integer(origin->id);
    add_exhibit(rows, origin, audit);
    for (size_t i = 0; i < audit->fcc_id_count; i++)
        add_fcc_id(rows, exhibit, i + 1, &audit->fcc_ids[i]);
    for (size_t i = 0; i < audit->claim_count; i++)
        add_claim(rows, exhibit, i + 1, &audit->claims[i]);
    for (size_t i = 0; i < audit->finding_count; i++)
        add_finding(rows, exhibit, i + 1, audit);
    for (size_t i = 0; i < audit->transmitter_count; i++)
        add_transmitter(rows, exhibit, i + 1, &audit->transmitters[i]);
    for (size_t i = 0; i < audit->unknown_heading_count; i++)
        add_row(rows, TABLE_UNKNOWN_HEADINGS,
                SQL_VALUES(exhibit, count_of(i + 1), copy(rows, audit->unknown_headings[i])));
}

void rows_add_stamp(Rows *rows, int64_t exhibit_id, int64_t stamp) {
    add_row(rows, TABLE_STAMPS, SQL_VALUES(sql_integer(exhibit_id), sql_integer(stamp)));
}

static sqlite3_stmt *prepare_insert(Database *database, const Row *row) {
    Buffer text = {.arena = &database->arena};
    buffer_printf(&text, "INSERT OR %s INTO %s VALUES (?", row->table == TABLE_STAMPS ? "REPLACE" : "ABORT",
                  STORE_TABLE_NAMES[row->table]);
    for (size_t i = 1; i < row->count; i++)
        buffer_puts(&text, ",?");
    buffer_putc(&text, ')');
    return sql_prepare(database, buffer_string(&text));
}

void rows_write(RowWriter *writer, const Rows *rows) {
    Database *database = &writer->store->database;
    for (const Row *row = rows->first; row; row = row->next) {
        if (!writer->inserts[row->table])
            writer->inserts[row->table] = prepare_insert(database, row);
        sql_run(database, writer->inserts[row->table], row->values, row->count);
    }
}

void rows_remove_exhibit(RowWriter *writer, int64_t id) {
    Database *database = &writer->store->database;
    if (!writer->removal)
        writer->removal = sql_prepare(database, "DELETE FROM exhibits WHERE id = ?");
    sql_run(database, writer->removal, SQL_VALUES(sql_integer(id)));
}
